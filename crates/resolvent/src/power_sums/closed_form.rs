//! Invariants whose powers split into a factor for each variable.
//!
//! For a monomial this is so of Ψ^j itself, and for a sum of polynomials in one variable each, of exp(tΨ). A sum of
//! such products over distinct roots comes from sums over single roots by inclusion and exclusion.

use girard_poly::Univariate;
use girard_ring::{BigInt, Control, Result, Ring};
use girard_symmetric::first_blocks;
use itertools::Itertools;

use super::{divided, from_placement_sums};
use crate::cost::Outline;
use crate::problem::Problem;
use crate::route::Route;

/// A value for each j from 0 to the degree of the resolvent.
type Sequence<R> = Vec<<R as Ring>::Element>;

pub(super) fn route<R: Ring>(problem: &Problem<R>) -> Option<Route<R>> {
    match problem.summand_shapes() {
        Some(summands) => Some(Route { cost: Outline::of(problem).of_sum(&summands), run: of_sum }),
        None if problem.terms.len() == 1 => Some(Route { cost: Outline::of(problem).of_monomial(), run: of_monomial }),
        None => None,
    }
}

fn of_monomial<R: Ring>(problem: &Problem<R>, control: &Control) -> Result<Vec<R::Element>> {
    let (ring, degree) = (&problem.ring, problem.orbit.len());
    let multiply = |a: &[R::Element], b: &[R::Element]| Ok(a.iter().zip(b).map(|(a, b)| ring.mul(a, b)).collect());
    let mut sums = powers(ring, &problem.terms[0].coefficient, degree);
    for (block, f) in problem.univariates().iter().enumerate() {
        let (exponents, counts) = problem.orbit.exponents_in(&problem.terms[0].exponents, block);
        let step = |subset: &[u32]| subset.iter().zip(&exponents).map(|(&count, e)| count as usize * e).sum::<usize>();
        let power_sums = power_sums_from_zero(f, step(&counts) * degree)?;
        let on_one_root = |subset: &[u32]| Ok((0..=degree).map(|j| power_sums[j * step(subset)].clone()).collect());
        sums = multiply(
            &sums,
            &on_distinct_roots(&counts, &ring.zero(), &on_one_root, &multiply, &add_multiple(ring), control)?,
        )?;
    }
    from_placement_sums(problem, &sums[1..])
}

/// Exponential series are multiplied by D!, where D is the degree, so that no fraction appears.
fn of_sum<R: Ring>(problem: &Problem<R>, control: &Control) -> Result<Vec<R::Element>> {
    let (ring, series, degree) = (&problem.ring, problem.univariate_ring(), problem.orbit.len());
    let mut weights = vec![ring.one(); degree + 1];
    for j in (0..degree).rev() {
        weights[j] = ring.mul(&weights[j + 1], &ring.natural(j as u64 + 1));
    }
    let weighted = |values: Sequence<R>| values.iter().zip(&weights).map(|(a, w)| ring.mul(a, w)).collect_vec();
    let multiply = |a: &[R::Element], b: &[R::Element]| {
        let mut product =
            (series.polynomial(a.iter().cloned()) * series.polynomial(b.iter().cloned())).into_coefficients();
        product.resize(degree + 1, ring.zero());
        divided(ring, &product, &weights[0])
    };

    let constant = problem.terms.iter().find(|term| term.degree() == 0.0);
    let mut factors = constant.iter().map(|term| weighted(powers(ring, &term.coefficient, degree))).collect_vec();
    for (block, f) in problem.univariates().iter().enumerate() {
        let (summands, counts) = problem.summands(block);
        let on_one_root = |subset: &[u32]| {
            let parts = summands.iter().zip(subset).map(|(g, &count)| g.scale(&ring.natural(count.into())));
            traces_of_powers(&parts.fold(series.zero(), |sum, g| sum + g), f, degree, control).map(weighted)
        };
        factors.push(on_distinct_roots(&counts, &ring.zero(), &on_one_root, &multiply, &add_multiple(ring), control)?);
    }
    let product = factors[1..].iter().try_fold(factors[0].clone(), |product, factor| multiply(&product, factor))?;
    let sums: Vec<_> = product.iter().zip(&weights).skip(1).map(|(a, w)| ring.try_divide(a, w)).try_collect()?;
    from_placement_sums(problem, &sums)
}

/// A sequence that depends on a set of functions, given as how many there are of each kind.
pub(crate) type OnOneRoot<'a, T> = &'a dyn Fn(&[u32]) -> Result<Vec<T>>;
pub(crate) type Product<'a, T> = &'a dyn Fn(&[T], &[T]) -> Result<Vec<T>>;
type AddMultiple<'a, T> = &'a dyn Fn(&mut [T], &[T], BigInt);

/// The sum of a product of functions over distinct roots, where `counts` says how many functions there are of each kind.
/// It comes by [`first_blocks`] from the sums of their products `on_one_root`.
pub(crate) fn on_distinct_roots<T: Clone>(
    counts: &[u32],
    zero: &T,
    on_one_root: OnOneRoot<T>,
    multiply: Product<T>,
    add_multiple: AddMultiple<T>,
    control: &Control,
) -> Result<Vec<T>> {
    let (mut joined, mut distinct) = (vec![vec![]], vec![vec![]]);
    for set in &subsets(counts)[1..] {
        joined.push(on_one_root(set)?);
        let mut sum = vec![zero.clone(); joined[1].len()];
        for (block, rest, times) in terms_of(set, counts) {
            control.check()?;
            let term = if rest == 0 { &joined[block] } else { &multiply(&joined[block], &distinct[rest])? };
            add_multiple(&mut sum, term, times);
        }
        distinct.push(sum);
    }
    Ok(distinct.swap_remove(distinct.len() - 1))
}

pub(crate) fn subsets(counts: &[u32]) -> Vec<Vec<u32>> {
    counts.iter().map(|&count| 0..=count).multi_cartesian_product().collect()
}

/// The [`first_blocks`] of a `set`: the places of the block and of the rest among the [`subsets`], and the coefficient.
pub(crate) fn terms_of(set: &[u32], counts: &[u32]) -> Vec<(usize, usize, BigInt)> {
    let place = |set: &[u32]| {
        set.iter().zip(counts).fold(0, |place, (&digit, &count)| place * (count as usize + 1) + digit as usize)
    };
    let mut terms = vec![];
    // Every proper subset that the recurrence reaches has lost a function of the first kind.
    if set[0] < counts[0] || set == counts {
        first_blocks(set, &mut |block, times| terms.push((place(block), place(set) - place(block), times)));
    }
    terms
}

fn add_multiple<R: Ring>(ring: &R) -> impl Fn(&mut [R::Element], &[R::Element], BigInt) {
    move |sum, terms, n| {
        let n = ring.big_integer(n);
        sum.iter_mut().zip(terms).for_each(|(sum, term)| ring.add_product(sum, term, &n));
    }
}

fn powers<R: Ring>(ring: &R, c: &R::Element, last: usize) -> Sequence<R> {
    std::iter::successors(Some(ring.one()), |power| Some(ring.mul(power, c))).take(last + 1).collect()
}

fn power_sums_from_zero<R: Ring>(f: &Univariate<R>, last: usize) -> Result<Sequence<R>> {
    let count = f.base().natural(f.degree().unwrap_or(0) as u64);
    Ok([count].into_iter().chain(f.power_sums(last)?).collect())
}

/// The sums of g^0, ..., g^last over the roots of `f`.
fn traces_of_powers<R: Ring>(
    g: &Univariate<R>,
    f: &Univariate<R>,
    last: usize,
    control: &Control,
) -> Result<Sequence<R>> {
    let (ring, n) = (f.base(), f.degree().unwrap_or(0));
    let (g, power_sums) = (g.try_div_rem(f)?.1, power_sums_from_zero(f, n)?);
    let (mut power, mut traces) = (f.ring().one(), vec![]);
    for _ in 0..last.min(n) {
        control.check()?;
        power = (power * &g).try_div_rem(f)?.1;
        traces.push(ring.dot(power.coefficients().iter().zip(&power_sums)));
    }
    if last > n {
        // The first n give the polynomial whose roots are the values of g, and its recurrence gives the others.
        return power_sums_from_zero(&f.ring().from_power_sums(&traces)?, last);
    }
    Ok(power_sums.into_iter().take(1).chain(traces).collect())
}
