//! The resolvent modulo a prime, as the product over the orbit in a splitting field.
//!
//! Frobenius permutes the images. Each of its cycles gives a factor over the prime field from the value of one image,
//! so only those short factors are found in the extension, and the product tree stays in the prime field.

use std::sync::Arc;

use girard_modular::field::{Field, Splitting};
use girard_modular::lanes::{Batch, Lanes, WIDTH};
use girard_modular::{Modulus, dense};
use girard_poly::newton;
use girard_ring::{BigInt, Control, Integers, Result};

use super::Residue;
use super::cycles::CycleTable;
use super::extension::{Extension, PrimeWords};
use super::images::{Images, Instruction};
use crate::problem::Problem;

/// The polynomials of the problem, factored modulo a prime.
pub(super) fn splitting(
    problem: &Problem<Integers>,
    p: Modulus,
    residue: &dyn Fn(&BigInt) -> u64,
) -> Result<Splitting> {
    let polynomials: Vec<_> = problem.polynomials.iter().map(|f| f.iter().map(residue).collect()).collect();
    Splitting::new(Arc::new(p), &polynomials, &Control::current())
}

/// The longest product that [`modulo_batch`] forms: each leaf but one is more than half full.
pub(super) fn longest_product(problem: &Problem<Integers>) -> usize {
    3 * problem.orbit.len() + 1
}

/// The reversed resolvent modulo eight primes.
pub(super) fn modulo_batch(
    table: &CycleTable,
    primes: [Modulus; WIDTH],
    residue: Residue,
) -> Result<(Batch, Vec<Lanes>)> {
    let (problem, mut lists) = (table.problem, <[Vec<u64>; WIDTH]>::default());
    let splittings =
        (0..WIDTH).map(|lane| splitting(problem, primes[lane], &|c| residue(lane, c))).collect::<Result<Vec<_>>>()?;
    let degree = splittings.iter().map(Splitting::degree).fold(1, usize::max).min(problem.orbit.len());
    for (lane, splitting) in splittings.iter().enumerate() {
        let coefficients: Vec<u64> = problem.terms.iter().map(|term| residue(lane, &term.coefficient)).collect();
        lists[lane] = leaves(table, splitting, (primes[lane], &coefficients), degree)?;
    }
    let len = lists.iter().map(Vec::len).max().unwrap_or(0);
    let batch = Batch::new(primes, len / (degree + 1) * degree + 1);
    // A lane with fewer leaves is filled up with the polynomial 1.
    let entry =
        |list: &Vec<u64>, i: usize| list.get(i).copied().unwrap_or_else(|| u64::from(i.is_multiple_of(degree + 1)));
    let leaves: Vec<Lanes> = (0..len).map(|i| batch.lanes(lists.each_ref().map(|list| entry(list, i)))).collect();
    let mut product = batch.product(&leaves, degree + 1);
    product.resize(problem.orbit.len() + 1, Lanes::ZERO);
    Ok((batch, product))
}

/// Polynomials of `degree` + 1 terms, one after another, whose product is ∏(1 − v·x) over the values v of the images.
///
/// The prime exceeds the degree of the splitting field, and comes with the coefficients of the invariant.
pub(super) fn leaves(
    table: &CycleTable,
    factors: &Splitting,
    (p, coefficients): (Modulus, &[u64]),
    degree: usize,
) -> Result<Vec<u64>> {
    let (cycles, (field, roots)) = (table.get(factors.cycle_type())?, factors.roots(&Control::current())?);
    let field = Extension::new(field.base().map_or(&[], |(_, relation)| relation), p)?;
    let (d, monomials) = (field.degree, monomials(&field, &cycles.representatives, &roots));
    let mut leaves = Vec::with_capacity(cycles.lengths.len() * (degree + 1));
    let mut push = |leaf: &[u64]| leaves.extend((0..=degree).map(|k| leaf.get(k).copied().unwrap_or(0)));
    let (mut value, mut short_factors, mut conjugates) = (vec![0; d], vec![1], Conjugates::new(&field));
    for (image, &length) in cycles.representatives.iter().zip(&cycles.lengths) {
        for (j, coordinate) in value.iter_mut().enumerate() {
            let terms = image.iter().zip(coefficients).map(|(&step, &c)| (monomials[step as usize * d + j], c));
            *coordinate = p.sum_of_products(terms);
        }
        let factor = conjugates.reversed_polynomial(&value, length)?;
        if 2 * length > degree {
            push(factor);
        } else if short_factors.len() + length > degree + 1 {
            push(&std::mem::replace(&mut short_factors, factor.to_vec()));
        } else {
            short_factors = dense::mul(&short_factors, factor, p);
        }
    }
    if short_factors.len() > 1 {
        push(&short_factors);
    }
    Ok(leaves)
}

/// The value of each step, one after another.
fn monomials(field: &Extension, images: &Images, roots: &[Vec<u64>]) -> Vec<u64> {
    let mut values = Vec::with_capacity((images.steps.len() + 1) * field.degree);
    for &step in &images.steps {
        match step {
            Instruction::Power { root, exponent } => values.extend(field.pow(&roots[root as usize], exponent)),
            Instruction::Product(left, right) => field.push_product(&mut values, left as usize, right as usize),
        }
    }
    values
}

/// Finds the polynomials whose roots are the conjugates of elements, in buffers that serve for each.
struct Conjugates<'a> {
    field: &'a Extension,
    words: PrimeWords,
    /// 1/d. A trace from the subfield of degree e is e/d times the trace from the field.
    unit_share: u64,
    powers: Vec<u64>,
    form: Vec<u64>,
    sums: Vec<u64>,
    polynomial: Vec<u64>,
}

impl<'a> Conjugates<'a> {
    fn new(field: &'a Extension) -> Self {
        let unit_share = field.p.inverse(field.degree as u64).expect("the prime exceeds the degree");
        let [powers, form, sums, polynomial] = Default::default();
        Self { field, words: PrimeWords::new(field.p, field.degree), unit_share, powers, form, sums, polynomial }
    }

    /// ∏(1 − b·x) over the first `period` conjugates b of `a`, after which they repeat.
    #[inline]
    fn reversed_polynomial(&mut self, a: &[u64], period: usize) -> Result<&[u64]> {
        let (field, p) = (self.field, self.field.p);
        self.polynomial.clear();
        match (period, a) {
            (1, _) => self.polynomial.extend([1, p.neg(a[0])]),
            (_, &[u, v]) => {
                let trace = p.dot(&[u, v], &field.traces);
                self.polynomial.extend([1, p.neg(trace), field.quadratic_norm([u, v], trace)]);
            }
            _ => {
                self.find_power_sums(a, period);
                self.polynomial = newton::from_power_sums(&self.words, &self.sums)?;
            }
        }
        Ok(&self.polynomial)
    }

    /// The trace of a giant step times a baby step is a dot product, so few powers of `a` are formed.
    fn find_power_sums(&mut self, a: &[u64], period: usize) {
        let (field, p, d) = (self.field, self.field.p, self.field.degree);
        let Self { powers, form, sums, .. } = self;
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
            let share = p.mul(period as u64, self.unit_share);
            sums.iter_mut().for_each(|sum| *sum = p.mul(*sum, share));
        }
    }
}
