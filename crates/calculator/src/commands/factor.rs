//! `factor`.

use std::fmt;

use girard::factor::{Factorable, Factorization, MultivariateFactorization};
use girard::poly::{Polynomial, PolynomialRing, Univariate, UnivariateRing};
use girard::ring::{Control, Quantity, Rationals, Ring};
use girard::syntax::Expression;
use girard::{ErrorKind, Result};
use itertools::Itertools;
use serde::Serialize;

use super::{Outcome, unlabelled};
use crate::answer::described;
use crate::any_ring::{AnyElement, AnyRing};
use crate::fractions::Fractions;
use crate::job::Job;

#[derive(Serialize)]
struct Fields<P> {
    constant: String,
    factors: Vec<Factor<P>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    denominator: Vec<Factor<P>>,
}

#[derive(Serialize)]
struct Factor<P> {
    factor: P,
    multiplicity: usize,
}

fn fields<P: Clone>(base: &AnyRing, constant: &AnyElement, above: &[(P, usize)], below: &[(P, usize)]) -> Fields<P> {
    let listed = |factors: &[(P, usize)]| {
        factors.iter().cloned().map(|(factor, multiplicity)| Factor { factor, multiplicity }).collect()
    };
    Fields { constant: base.display(constant).to_string(), factors: listed(above), denominator: listed(below) }
}

pub(super) fn factor(job: &Job<'_>, polynomial: &str) -> Outcome {
    let (expression, base) = (unlabelled(job, polynomial)?, job.scalars.clone());
    if job.has_moved_to_fractions() {
        return quotient(job, &expression);
    }
    let names = job.free_names(&[&expression]).into_iter().chain(job.declared.clone());
    if names.unique().count() <= 1 {
        let ring = job.univariate_ring(&expression)?;
        let whole = |piece: &Expression| dense(&ring, piece)?.factor();
        let found = piece_by_piece(&expression, whole, Factorization::checked_pow, Factorization::checked_mul)?;
        return Ok(described("factorization", found, move |found| {
            fields(&base, found.constant(), found.factors(), &[])
        }));
    }
    let ring = job.ring_of_all_names(&[&expression])?;
    let (power, product) = (MultivariateFactorization::checked_pow, MultivariateFactorization::checked_mul);
    let found = piece_by_piece(&expression, |piece| ring.interpret(piece)?.factor(), power, product)?;
    Ok(described("factorization", found, move |found| fields(&base, found.constant(), found.factors(), &[])))
}

/// `piece` as a list of coefficients, unless there is no room to factor it: even listing a long one takes seconds.
fn dense(ring: &UnivariateRing<AnyRing>, piece: &Expression) -> Result<Univariate<AnyRing>> {
    /// Factoring over Z holds about this many lists of that size.
    const COPIES: f64 = 8.0;

    let sparse = PolynomialRing::new(ring.base().clone(), [ring.variable_name()]).interpret(piece)?;
    if let AnyRing::Integers(_) | AnyRing::Rationals(_) = ring.base()
        && let Some((lowest, highest)) = sparse.terms().map(|(power, _)| power.exponent(0)).minmax().into_option()
    {
        let control = Control::current();
        control.admit(Quantity::Degree, highest as f64)?;
        control.admit(Quantity::Bytes, COPIES * size_of::<AnyElement>() as f64 * (highest - lowest) as f64)?;
    }
    sparse.to_univariate()
}

fn piece_by_piece<T>(
    expression: &Expression,
    whole: impl Fn(&Expression) -> Result<T>,
    power: fn(&T, u64) -> Result<T>,
    product: fn(&T, &T) -> Result<T>,
) -> Result<T> {
    let powers = expression.factors().into_iter().map(|(piece, exponent)| power(&whole(&piece)?, exponent));
    match powers.collect::<Result<Vec<_>>>() {
        // A piece may have no value where the whole has one, as 1/2 in (2x + 2)/2 over Z.
        Err(error) if error.kind() == ErrorKind::Undefined => whole(expression),
        // Each product sorts its factors, so they are taken in pairs.
        powers => {
            powers?.into_iter().map(Ok).tree_reduce(|a, b| product(&a?, &b?)).expect("an expression has a factor")
        }
    }
}

/// A rational function in lowest terms. The constant of its denominator is 1.
struct Quotient([MultivariateFactorization<AnyRing>; 2]);

impl fmt::Display for Quotient {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [above, below] = &self.0;
        let is_sum = |factors: &[(Polynomial<AnyRing>, usize)]| matches!(factors, [(f, 1)] if f.term_count() > 1);
        let bracketed = |part, needs_brackets| if needs_brackets { format!("({part})") } else { format!("{part}") };
        let is_bare_sum = match above.factors() {
            [] => above.to_string().contains(' '),
            factors => is_sum(factors) && factors[0].0.base().is_one(above.constant()),
        };
        match below.factors() {
            [] => above.fmt(out),
            factors => write!(
                out,
                "{}/{}",
                bracketed(above, is_bare_sum),
                bracketed(below, factors.len() > 1 || is_sum(factors))
            ),
        }
    }
}

fn quotient(job: &Job<'_>, expression: &Expression) -> Outcome {
    let scalars = if let AnyRing::Integers(_) = job.scalars { &AnyRing::Rationals(Rationals) } else { &job.scalars };
    let (fractions, ring) = (Fractions::new(scalars, &[])?, job.ring_of_all_names(&[expression])?);
    let [above, below] = fractions.read(expression, ring.variable_names())?.map(|part| fractions.widen(&part));
    let (base, ring, below) = (fractions.field, above.ring(), below.factor()?);
    let unit = ring.constant(base.try_inverse(below.constant())?).factor()?;
    let found = Quotient([above.factor()?.checked_mul(&unit)?, below.checked_mul(&unit)?]);
    Ok(described("factorization", found, move |Quotient([above, below])| {
        fields(&base, above.constant(), above.factors(), below.factors())
    }))
}
