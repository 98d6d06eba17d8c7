//! `factor`.

use girard::Error;
use girard::galois::{self, Factorization, factor_over_finite_field};
use girard::poly::{GaloisField, Univariate, UnivariateRing};
use girard::ring::{Modulus, NumberSystem, PrimeField, Ring};
use itertools::Itertools;
use serde_json::json;

use super::Outcome;
use crate::answer::{Content, described};
use crate::any_ring::AnyRing;
use crate::job::Job;

pub(super) fn factor(job: &Job<'_>, polynomial: &str) -> Outcome {
    let f = job.univariate(&job.expression(polynomial)?)?;
    if let AnyRing::Quotient(quotient) = f.base()
        && let Some(NumberSystem::Residues(p)) = quotient.base().number_system()
        && let Ok(found) = match u64::try_from(&p) {
            Ok(word) => over_extension(word, quotient.modulus(), &f),
            Err(_) => over_extension(p, quotient.modulus(), &f),
        }
    {
        return Ok(found?);
    }
    Ok(answer(f.base(), galois::factor(&f)?))
}

/// The factors of `f` over GF(p)[t]/(modulus). The outer error says that this ring is no field.
fn over_extension<M: Modulus + 'static>(
    p: M,
    modulus: &Univariate<AnyRing>,
    f: &Univariate<AnyRing>,
) -> Result<girard::Result<Box<dyn Content>>, Error> {
    let field = GaloisField::with_modulus(&reread(modulus, PrimeField::new(p)?)?)?;
    Ok(reread(f, field).and_then(|f| Ok(answer(f.base(), factor_over_finite_field(&f)?))))
}

/// `f` over another type for the same ring.
fn reread<R: Ring>(f: &Univariate<AnyRing>, base: R) -> girard::Result<Univariate<R>> {
    UnivariateRing::new(base, f.ring().variable_name()).parse(&f.to_string())
}

fn answer<R: Ring + 'static>(base: &R, factorization: Factorization<R>) -> Box<dyn Content> {
    let constant = base.display(factorization.constant()).to_string();
    described(factorization, move |found| {
        let factor = |(factor, multiplicity): &_| json!({ "factor": factor, "multiplicity": multiplicity });
        json!({
            "kind": "factorization",
            "constant": constant,
            "factors": found.factors().iter().map(factor).collect_vec(),
        })
    })
}
