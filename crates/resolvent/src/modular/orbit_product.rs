//! The resolvent modulo a prime, as the product over the orbit in a splitting field.
//!
//! Frobenius permutes the values of the images. Each of its cycles gives a factor over the prime field, so only
//! those short factors are found in the extension, and the product tree stays in the prime field.

use std::cmp::Ordering;

use girard_modular::lanes::{Batch, Lanes, WIDTH};
use girard_modular::{Modulus, dense};
use girard_ring::Integers;

use super::extension::{Extension, Newton};
use super::images::{Images, Step};
use super::splitting::Factors;
use crate::problem::Problem;

/// Estimated nanoseconds for one prime whose splitting field has degree `d`, without the product tree.
pub(super) fn cost(problem: &Problem<Integers>, d: usize) -> f64 {
    let (images, d) = (problem.orbit.len() as f64, d as f64);
    let degrees = problem.polynomials.iter().map(|f| f.len() as f64 - 1.0);
    let factoring: f64 = degrees.clone().map(|n| n * (6000.0 + n * (300.0 + n))).sum();
    let roots = degrees.fold(0.0, f64::max);
    let products = |exponents: &[u64]| match exponents.iter().filter(|&&exponent| exponent > 0).count() {
        0 | 1 => 0.0,
        variables => images.min(roots.powi(variables as i32)),
    };
    let monomials: f64 = problem.terms.iter().map(|term| products(&term.exponents)).sum();
    let evaluation = monomials * d * (15.0 + 2.0 * d) + images * d * (5.0 + problem.terms.len() as f64);
    factoring + evaluation + images * (d - 1.0) * (15.0 + 5.0 * d.sqrt())
}

/// Estimated nanoseconds of [`modulo_prime`].
pub(super) fn direct_cost(problem: &Problem<Integers>, factors: &Factors) -> f64 {
    let (degree, d) = (problem.orbit.len() as f64, factors.splitting_degree());
    // One random polynomial of degree d in d is irreducible.
    let field = if factors.primitive().is_some() { 0.0 } else { (d as f64).powi(3) * (300.0 + 2.0 * d as f64) };
    field + cost(problem, d) + 8.0 * degree * degree.log2().powi(2)
}

/// The reversed resolvent modulo eight primes, whose splitting fields have degrees up to `degree`.
pub(super) fn modulo_batch(
    problem: &Problem<Integers>,
    images: &Images,
    primes: [Modulus; WIDTH],
    degree: usize,
) -> (Batch, Vec<Lanes>) {
    let lists = primes.map(|p| leaves(problem, images, &Factors::new(&problem.polynomials, p), degree));
    let len = lists.iter().map(Vec::len).max().unwrap_or(0);
    let batch = Batch::new(primes, len / (degree + 1) * degree + 1);
    // A lane with fewer leaves is filled up with the polynomial 1.
    let entry = |list: &Vec<u64>, i: usize| list.get(i).copied().unwrap_or_else(|| u64::from(i % (degree + 1) == 0));
    let leaves: Vec<Lanes> = (0..len).map(|i| batch.lanes(lists.each_ref().map(|list| entry(list, i)))).collect();
    let mut product = batch.product(&leaves, degree + 1);
    product.resize(problem.orbit.len() + 1, Lanes::ZERO);
    (batch, product)
}

/// The reversed resolvent modulo one prime, which exceeds the degree of the splitting field.
pub(super) fn modulo_prime(problem: &Problem<Integers>, images: &Images, factors: &Factors) -> Vec<u64> {
    let degree = factors.splitting_degree();
    let leaves = leaves(problem, images, factors, degree);
    let mut product = dense::product(&leaves.chunks(degree + 1).collect::<Vec<_>>(), factors.p);
    product.resize(problem.orbit.len() + 1, 0);
    product
}

/// Polynomials of `degree` + 1 terms, one after another, whose product is ∏(1 − v·x) over the values v of the images.
fn leaves(problem: &Problem<Integers>, images: &Images, factors: &Factors, degree: usize) -> Vec<u64> {
    let (field, roots) = factors.split();
    let (p, d, monomials) = (field.p, field.degree, monomials(&field, images, &roots));
    let coefficients: Vec<u64> = problem.terms.iter().map(|term| p.reduce_big(&term.coefficient)).collect();
    let (mut leaves, mut short_factors, mut cycles) = (Vec::new(), vec![1], Cycles::new(&field));
    let mut push = |leaf: &[u64]| leaves.extend(leaf.iter().chain(std::iter::repeat_n(&0, degree + 1 - leaf.len())));
    let mut value = vec![0; d];
    for image in images.iter() {
        for (j, coordinate) in value.iter_mut().enumerate() {
            let terms = image.iter().zip(&coefficients).map(|(&step, &c)| (monomials[step as usize * d + j], c));
            *coordinate = p.sum_of_products(terms);
        }
        let Some(period) = cycles.period_if_least(&value) else { continue };
        let factor = cycles.reversed_minimal_polynomial(&value, period);
        if 2 * period > degree {
            push(factor);
        } else if short_factors.len() + period > degree + 1 {
            push(&std::mem::replace(&mut short_factors, factor.to_vec()));
        } else {
            short_factors = dense::mul(&short_factors, factor, p);
        }
    }
    if short_factors.len() > 1 {
        push(&short_factors);
    }
    leaves
}

/// The value of each step, one after another.
fn monomials(field: &Extension, images: &Images, roots: &[Vec<u64>]) -> Vec<u64> {
    let mut values = Vec::with_capacity((images.steps.len() + 1) * field.degree);
    for &step in &images.steps {
        match step {
            Step::Power { root, exponent } => values.extend(field.pow(&roots[root as usize], exponent)),
            Step::Product(left, right) => field.push_product(&mut values, left as usize, right as usize),
        }
    }
    values
}

/// Picks one element from each cycle of Frobenius, and finds the polynomial of that cycle.
///
/// Conjugates are values equally often, so taking the least of each cycle whenever it comes keeps multiplicities.
struct Cycles<'a> {
    field: &'a Extension,
    /// A random linear form composed with each power of Frobenius. Elements are ordered by it, then by coordinates.
    keys: Vec<Vec<u64>>,
    newton: Newton,
    /// For each period e, the ratio e/d between the trace from the subfield and the trace from the field.
    shares: Vec<u64>,
    powers: Vec<u64>,
    form: Vec<u64>,
    sums: Vec<u64>,
    polynomial: Vec<u64>,
}

impl<'a> Cycles<'a> {
    fn new(field: &'a Extension) -> Self {
        let (p, d, mut random) = (field.p, field.degree, fastrand::Rng::with_seed(!field.p.get()));
        let key = (0..d).map(|_| random.u64(..p.get())).collect();
        let keys =
            std::iter::successors(Some(key), |key: &Vec<u64>| Some(field.after_frobenius(key))).take(d).collect();
        let unit_share = p.inverse(d as u64).expect("the prime exceeds the degree");
        let shares = (0..=d as u64).map(|period| p.mul(period, unit_share)).collect();
        let [powers, form, sums, polynomial] = Default::default();
        Self { field, keys, newton: Newton::new(d, p), shares, powers, form, sums, polynomial }
    }

    /// The number of distinct conjugates of `a`, unless one of them is less than `a`.
    #[inline]
    fn period_if_least(&self, a: &[u64]) -> Option<usize> {
        if a[1..].iter().all(|&c| c == 0) {
            return Some(1);
        }
        let own = self.field.p.dot(&self.keys[0], a);
        for (i, key) in self.keys.iter().enumerate().skip(1) {
            let in_full = || self.field.conjugates(a).nth(i).as_deref().cmp(&Some(a));
            match self.field.p.dot(key, a).cmp(&own).then_with(in_full) {
                Ordering::Less => return None,
                Ordering::Equal => return Some(i),
                Ordering::Greater => {}
            }
        }
        Some(self.field.degree)
    }

    /// ∏(1 − b·x) over the distinct conjugates b of `a`, from the traces of its powers by baby and giant steps.
    #[inline]
    fn reversed_minimal_polynomial(&mut self, a: &[u64], period: usize) -> &[u64] {
        let (field, p, d) = (self.field, self.field.p, self.field.degree);
        let Self { powers, form, sums, polynomial, .. } = self;
        if period == 1 {
            polynomial.clear();
            polynomial.extend([1, p.neg(a[0])]);
            return polynomial;
        }
        let babies = (2 * period).isqrt();
        powers.clear();
        powers.extend(a);
        (1..babies).for_each(|k| field.push_product(powers, k - 1, 0));
        sums.clear();
        sums.extend(powers.chunks_exact(d).map(|power| p.dot(power, &field.traces)));
        while sums.len() < period {
            if sums.len() > babies {
                field.push_product(powers, powers.len() / d - 1, babies - 1);
            }
            form.clear();
            form.extend(field.traces.windows(d).map(|traces| p.dot(traces, &powers[powers.len() - d..])));
            sums.extend(powers.chunks_exact(d).take(babies.min(period - sums.len())).map(|power| p.dot(power, form)));
        }
        if period < d {
            sums.iter_mut().for_each(|sum| *sum = p.mul(*sum, self.shares[period]));
        }
        self.newton.reversed_polynomial(sums, polynomial);
        polynomial
    }
}
