//! Factors that name one field twice.
//!
//! If a root of g is a polynomial in a root of f, and the degrees are equal, then that polynomial takes the roots of
//! f to those of g one by one. The Galois group thus permutes both alike.

use girard_factor::{NumberField, roots};
use girard_group::{Permutation, PermutationGroup};
use girard_ring::{Rationals, Result, Ring};
use itertools::Itertools;

use super::MAX_PRODUCT;
use crate::ProofStep;
use crate::irreducible::Irreducible;

/// A factor with the field of an earlier one.
pub(crate) struct Repeat {
    pub(crate) factor: Irreducible,
    /// The number of roots before those of the earlier one.
    offset: usize,
    pub(crate) step: ProofStep,
}

/// Takes out the `factors` that repeat the field of an earlier one, where the groups are too large for a search.
pub(crate) fn take_repeats(factors: &mut Vec<Irreducible>) -> Result<Vec<Repeat>> {
    let mut repeats = Vec::new();
    for factor in std::mem::take(factors) {
        let (mut offset, mut step) = (0, None);
        for earlier in factors.iter() {
            step = same_field(earlier, &factor)?;
            if step.is_some() {
                break;
            }
            offset += earlier.group.degree();
        }
        match step {
            Some(step) => repeats.push(Repeat { factor, offset, step }),
            None => factors.push(factor),
        }
    }
    Ok(repeats)
}

fn same_field(earlier: &Irreducible, later: &Irreducible) -> Result<Option<ProofStep>> {
    let is_alike = earlier.monic.degree() == later.monic.degree() && earlier.order == later.order;
    if !is_alike || &earlier.order * &later.order <= MAX_PRODUCT.into() {
        return Ok(None);
    }
    let field = NumberField::new(&earlier.monic.map_coefficients(Rationals, |c| c.clone().into()))?;
    let found = roots(&later.monic.map_coefficients(field.clone(), |c| field.big_integer(c.clone())))?;
    let (monic, earlier) = (later.monic.clone(), earlier.monic.clone());
    Ok(found.first().map(|(root, _)| ProofStep::SameField { monic, earlier, root: root.to_string() }))
}

/// The `group`, acting also on the roots of the `repeats`, which come last.
pub(crate) fn with_repeats(group: PermutationGroup, repeats: &[Repeat]) -> Result<PermutationGroup> {
    if repeats.is_empty() {
        return Ok(group);
    }
    let extended = |generator: &Permutation| {
        let mut images = generator.images().collect_vec();
        for Repeat { factor, offset, .. } in repeats {
            let start = images.len();
            (0..factor.group.degree()).for_each(|at| images.push(images[offset + at] - offset + start));
        }
        Permutation::from_images(images)
    };
    let degree = group.degree() + repeats.iter().map(|repeat| repeat.factor.group.degree()).sum::<usize>();
    PermutationGroup::new(degree, group.generators().iter().map(extended).collect::<Result<Vec<_>>>()?)
}
