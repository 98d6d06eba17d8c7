//! `factor`.

use girard::factor::Factorization;
use girard::poly::{Univariate, UnivariateRing};
use girard::ring::Ring;
use girard::syntax::Expression;
use girard::{ErrorKind, Result};
use itertools::Itertools;
use serde::Serialize;

use super::{Outcome, unlabelled};
use crate::answer::described;
use crate::any_ring::AnyRing;
use crate::job::Job;

#[derive(Serialize)]
struct Fields {
    constant: String,
    factors: Vec<Factor>,
}

#[derive(Serialize)]
struct Factor {
    factor: Univariate<AnyRing>,
    multiplicity: usize,
}

pub(super) fn factor(job: &Job<'_>, polynomial: &str) -> Outcome {
    let expression = unlabelled(job, polynomial)?;
    let ring = job.univariate_ring(&expression)?;
    let found = match piece_by_piece(&ring, &expression) {
        // A piece may have no value where the whole has one, as 1/2 in (2x + 2)/2 over Z.
        Err(error) if error.kind() == ErrorKind::Undefined => girard::factor::factor(&ring.interpret(&expression)?)?,
        found => found?,
    };
    Ok(described("factorization", found, move |found: &Factorization<AnyRing>| Fields {
        constant: ring.base().display(found.constant()).to_string(),
        factors: found
            .factors()
            .iter()
            .cloned()
            .map(|(factor, multiplicity)| Factor { factor, multiplicity })
            .collect(),
    }))
}

fn piece_by_piece(ring: &UnivariateRing<AnyRing>, expression: &Expression) -> Result<Factorization<AnyRing>> {
    let mut powers = Vec::new();
    for (piece, exponent) in expression.factors() {
        powers.push(girard::factor::factor(&ring.interpret(&piece)?)?.checked_pow(exponent)?);
    }
    // Each product sorts its factors, so they are taken in pairs.
    let product = powers.into_iter().map(Ok).tree_reduce(|a: Result<Factorization<_>>, b| a?.checked_mul(&b?));
    product.expect("an expression has a factor")
}
