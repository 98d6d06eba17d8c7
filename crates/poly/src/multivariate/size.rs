//! Bounds on the size of results, for the limits and for the choice of methods.

use girard_ring::{Control, Error, Quantity, Result, Ring};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::Exponents;
use super::Polynomial;
use crate::cost::TERM_BYTES;

/// Refuses a polynomial of so many `terms`, with coefficients of so many `digits`, if it is over the limits.
pub(super) fn admit(terms: f64, digits: f64, control: &Control) -> Result<()> {
    control.admit(Quantity::Terms, terms)?;
    control.admit(Quantity::Digits, digits)?;
    control.admit(Quantity::Bytes, bytes(terms, digits))
}

/// The memory of such a polynomial.
pub(super) fn bytes(terms: f64, digits: f64) -> f64 {
    terms * (TERM_BYTES + digits * std::f64::consts::LOG2_10 / 8.0)
}

/// Refuses a term of so many `variables`. Each counts for ten levels of brackets.
pub(super) fn admit_depth(variables: usize, control: &Control) -> Result<()> {
    let deepest = control.limit(Quantity::Nesting) / 10.0;
    if variables as f64 <= deepest { Ok(()) } else { Err(Error::limit(Quantity::Nesting, variables as f64, deepest)) }
}

/// About the decimal digits of `c`, if it is a number.
pub(crate) fn length<R: Ring>(base: &R, c: &R::Element) -> f64 {
    base.lift(c).map_or(0.0, |q| digits(q.numer()) + digits(q.denom()))
}

/// About the decimal logarithm of `|n|`, and 0 for zero.
pub(crate) fn digits(n: &BigInt) -> f64 {
    let dropped = n.bits().saturating_sub(64);
    (n.magnitude() >> dropped).to_f64().unwrap_or(1.0).max(1.0).log10() + dropped as f64 * std::f64::consts::LOG10_2
}

/// The number of monomials of degree at most `degree` in `variables`.
pub(crate) fn monomials_up_to(degree: f64, variables: usize) -> f64 {
    let (few, many) = (degree.min(variables as f64), degree.max(variables as f64));
    (1..=few as u64).map(|k| many / k as f64 + 1.0).product()
}

/// The extent of the monomials of a polynomial.
pub(super) struct Support {
    terms: usize,
    /// For each variable whose exponent varies, how many of its common steps lie between the least and the greatest.
    widths: Vec<f64>,
    /// The greatest sum of a term's steps.
    total: f64,
    is_homogeneous: bool,
}

impl Support {
    pub(super) fn of<R: Ring>(f: &Polynomial<R>) -> Self {
        Self::new(&f.tree.monomials(), f.ring().variable_names().len())
    }

    fn new(monomials: &[Exponents], variables: usize) -> Self {
        let mut exponents = vec![Vec::new(); variables];
        monomials.iter().flat_map(|m| m.powers()).for_each(|(variable, exponent)| exponents[variable].push(exponent));
        let grid = |exponents: &Vec<u64>| {
            let least =
                if exponents.len() < monomials.len() { 0 } else { exponents.iter().copied().min().unwrap_or(0) };
            (least, exponents.iter().fold(0, |step: u64, exponent| step.gcd(&(exponent - least))).max(1))
        };
        let grids: Vec<_> = exponents.iter().map(grid).collect();
        let steps = |(variable, exponent): (usize, u64)| ((exponent - grids[variable].0) / grids[variable].1) as f64;
        let greatest = exponents.iter().enumerate().filter_map(|(at, list)| Some((at, *list.iter().max()?)));
        Self {
            terms: monomials.len(),
            widths: greatest.map(steps).filter(|&width| width > 0.0).collect(),
            total: monomials.iter().map(|m| m.powers().map(steps).sum()).fold(0.0, f64::max),
            is_homogeneous: monomials.windows(2).all(|pair| pair[0].total_degree() == pair[1].total_degree()),
        }
    }

    /// A bound on the terms of the `n`-th power: they are multisets of terms, and lie in a box and in a simplex.
    pub(super) fn terms_of_power(&self, n: u64) -> f64 {
        // In a homogeneous polynomial, one exponent follows from the others.
        let (n, free) = (n as f64, self.widths.get(usize::from(self.is_homogeneous)..).unwrap_or_default());
        let in_box = free.iter().map(|width| n * width + 1.0).product::<f64>();
        in_box.min(monomials_up_to(n, self.terms - 1)).min(monomials_up_to(n * self.total, free.len()))
    }
}

/// A lower bound on the terms of a product over a domain, from the `monomials` of each factor.
///
/// In the variables that occur in one factor alone, nothing cancels: each choice of their exponents in every factor
/// has a coefficient that is a product of polynomials, none of them zero.
pub(super) fn least_terms_of_product(factors: &[Vec<Exponents>], variables: usize) -> f64 {
    const SHARED: usize = usize::MAX;
    let mut owners = vec![None; variables];
    for (factor, monomials) in factors.iter().enumerate() {
        for (variable, _) in monomials.iter().flat_map(Exponents::powers) {
            owners[variable] = Some(if owners[variable].is_none_or(|owner| owner == factor) { factor } else { SHARED });
        }
    }
    let own_part = |monomial: &Exponents| monomial.clone().map(&|at, k| if owners[at] == Some(SHARED) { 0 } else { k });
    let choices =
        |monomials: &Vec<_>| monomials.iter().map(own_part).collect::<rustc_hash::FxHashSet<_>>().len() as f64;
    factors.iter().map(choices).product()
}
