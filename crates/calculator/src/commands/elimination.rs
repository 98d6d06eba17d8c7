//! `resultant`, `discriminant` and `gcd`.

use girard::Result;
use girard::poly::{Polynomial, PolynomialRing};
use girard::ring::Ring;
use girard::syntax::Expression;
use itertools::Itertools;

use super::Outcome;
use crate::answer::{element, formula};
use crate::any_ring::{AnyElement, AnyRing};
use crate::fractions::Fractions;
use crate::job::Job;

/// The position of the main variable in a [flat ring](Job::flat_ring).
const MAIN: usize = 0;

pub(super) fn resultant(job: &Job<'_>, first: &str, second: &str) -> Outcome {
    let [f, g] = [&job.expression(first)?, &job.expression(second)?];
    let variable = [job.main_variable(&[f, g])?];
    if job.has_fractions() {
        let fractions = job.fractions(&[f, g], &variable)?;
        let [(f, a), (g, b)] = [cleared(&fractions, f, &variable)?, cleared(&fractions, g, &variable)?];
        return over_powers(&fractions, &f.resultant(&g, last(&f))?, &[(a, degree(&g)), (b, degree(&f))]);
    }
    let ring = job.flat_ring(&[f, g], &variable)?;
    Ok(formula(ring.interpret(f)?.resultant(&ring.interpret(g)?, MAIN)?))
}

pub(super) fn discriminant(job: &Job<'_>, polynomial: &str) -> Outcome {
    let f = &job.expression(polynomial)?;
    let variable = [job.main_variable(&[f])?];
    if job.has_fractions() {
        let fractions = job.fractions(&[f], &variable)?;
        let (f, a) = cleared(&fractions, f, &variable)?;
        let exponent = degree(&f).saturating_sub(1).saturating_mul(2);
        return over_powers(&fractions, &f.discriminant(last(&f))?, &[(a, exponent)]);
    }
    Ok(formula(job.flat_ring(&[f], &variable)?.interpret(f)?.discriminant(MAIN)?))
}

/// The numerator of `f`, as a polynomial in the parameters and then the variable, and the denominator.
fn cleared(fractions: &Fractions, f: &Expression, variable: &[String]) -> Result<(Polynomial<AnyRing>, AnyElement)> {
    let (above, below) = fractions.read_polynomial(f, variable)?;
    let AnyRing::Parameters(domain) = &fractions.domain else { return Ok((above, below)) };
    let flat = PolynomialRing::try_new(domain.base().clone(), domain.variable_names().iter().chain(variable))?;
    let coordinates = above.ring().coordinates(&above).expect("the numbers are presented");
    Ok((flat.from_coordinates(&coordinates).expect("the rings have one presentation"), below))
}

fn last(f: &Polynomial<AnyRing>) -> usize {
    f.ring().variable_names().len() - 1
}

fn degree(f: &Polynomial<AnyRing>) -> u64 {
    f.degree_in(last(f)).unwrap_or(0)
}

/// The quotient by some `powers` of a polynomial from which the variable has been eliminated.
fn over_powers(fractions: &Fractions, numerator: &Polynomial<AnyRing>, powers: &[(AnyElement, u64)]) -> Outcome {
    let (domain, mut coordinates) = (&fractions.domain, numerator.ring().coordinates(numerator).unwrap_or_default());
    coordinates.iter_mut().for_each(|(exponents, _)| exponents.truncate(exponents.len() - 1));
    let numerator = domain.from_coordinates(&coordinates).expect("the rings have one presentation");
    let times = |product, (a, k): &(AnyElement, u64)| domain.checked_mul(&product, &domain.checked_pow(a, *k)?);
    Ok(element(&fractions.field, &fractions.quotient(&numerator, &powers.iter().try_fold(domain.one(), times)?)?))
}

pub(super) fn gcd(job: &Job<'_>, polynomials: &[String]) -> Outcome {
    let expressions: Vec<_> = polynomials.iter().map(|f| job.expression(f)).try_collect()?;
    let ring = job.ring_of_all_names(&expressions.iter().collect_vec())?;
    job.scalars.require_domain("gcds")?;
    let gcd = expressions.iter().try_fold(ring.zero(), |gcd, f| gcd.checked_gcd(&ring.interpret(f)?))?;
    Ok(formula(gcd))
}
