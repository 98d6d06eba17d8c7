//! The Galois group of several irreducible factors together, found by adding one factor at a time.

mod cayley;
mod fibre_product;
mod monomial;
pub(crate) mod same_field;

use cayley::{CayleyGraph, CayleyTable};
use fibre_product::Search;
use girard_group::{Permutation, PermutationGroup};
use girard_modular::{Modulus, primes_from};
use girard_ring::{Control, Error, Result};
use monomial::Monomial;
use num_bigint::BigUint;

use crate::ProofStep;
use crate::frobenius::splits_in_gaussians;
use crate::irreducible::Irreducible;

/// The greatest order of a product A × B that is searched. The elements of A and B are listed.
const MAX_PRODUCT: usize = 20_000;

/// The group of two or more `factors`, which come by decreasing group order, on their roots in turn.
pub(crate) fn compositum(factors: &mut [Irreducible], control: &Control) -> Result<(PermutationGroup, Vec<ProofStep>)> {
    // Primes that split a large group are rare, so one is sought only for factors whose group is known to be small.
    let (mut done, mut order) = (1, factors[0].order.clone());
    loop {
        check_size(&order, &factors[done].order)?;
        let p = common_prime(&factors[..=done], control)?;
        done = count_split(factors.iter(), p, control)?;
        let (group, steps) = combine(&mut factors[..done], p, control)?;
        if done == factors.len() {
            return Ok((group, steps));
        }
        order = group.order();
    }
}

fn combine(factors: &mut [Irreducible], p: Modulus, control: &Control) -> Result<(PermutationGroup, Vec<ProofStep>)> {
    let (mut group, mut steps) = (factors[0].group.clone(), Vec::new());
    let mut roots = Vec::new();
    for factor in factors {
        let mut added = [factor.roots_at(p, control)?];
        steps.extend(factor.proof());
        if !roots.is_empty() {
            check_size(&group.order(), &factor.order)?;
            let (left, right) = (CayleyGraph::new(&group)?, CayleyTable::new(&factor.group));
            let earlier = (&left, Monomial::new(&mut roots, &left.elements));
            let later = (&right, Monomial::new(&mut added, &right.elements));
            group = Search::new(earlier, later, &mut steps, control).run()?;
        }
        roots.extend(added);
    }
    Ok((group, steps))
}

fn check_size(earlier: &BigUint, added: &BigUint) -> Result<()> {
    if earlier * added <= MAX_PRODUCT.into() {
        return Ok(());
    }
    Err(Error::Unavailable(format!(
        "this Galois group is not supported: factors with groups of orders {earlier} and {added} are combined only \
         while the product of the orders is at most {MAX_PRODUCT}"
    )))
}

/// How many of the `factors` split in the Gaussian integers modulo `p`, before the first that does not.
fn count_split<'a>(factors: impl Iterator<Item = &'a Irreducible>, p: Modulus, control: &Control) -> Result<usize> {
    let mut count = 0;
    for factor in factors {
        if !splits_in_gaussians(factor.monic.coefficients(), p, control)? {
            break;
        }
        count += 1;
    }
    Ok(count)
}

/// A prime that splits every factor in the Gaussian integers.
fn common_prime(factors: &[Irreducible], control: &Control) -> Result<Modulus> {
    for p in primes_from(2) {
        control.check()?;
        if count_split(factors.iter().rev(), p, control)? == factors.len() {
            return Ok(p);
        }
    }
    unreachable!("the primes do not run out")
}

/// The permutation that acts on consecutive runs of points as each of the `parts` does.
pub(crate) fn side_by_side<'a>(parts: impl IntoIterator<Item = &'a Permutation>) -> Permutation {
    let mut images = Vec::new();
    for part in parts {
        let offset = images.len();
        images.extend(part.images().map(|image| offset + image));
    }
    Permutation::from_images(images).expect("each run of points is permuted")
}
