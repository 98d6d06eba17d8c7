//! The divisions that power sums need, and what can be done in a ring that lacks them.

use girard_ring::{BigInt, NumberSystem, Result, Ring};
use num_traits::One;

use super::Change;
use crate::BasisKind::{Elementary, PowerSum};
use crate::Partition;
use crate::kernel::{Lift, parallel};
use crate::terms::{Term, Terms, combine};

/// A sum whose coefficients are still to be divided by integers.
pub(super) struct Fractions<E> {
    pub(super) numerators: Terms<E>,
    pub(super) common: BigInt,
    /// Whether the term for μ is also to be divided by z_μ.
    pub(super) over_centralizers: bool,
}

impl<E: Clone + Send + Sync> Fractions<E> {
    pub(super) fn whole(numerators: Terms<E>) -> Self {
        Self { numerators, common: BigInt::one(), over_centralizers: false }
    }

    /// The quotients, in a ring where no denominator is a zero divisor.
    pub(super) fn divide<R: Ring<Element = E>>(self, ring: &R) -> Result<Terms<E>> {
        let Self { numerators, common, over_centralizers } = self;
        if common.is_one() && !over_centralizers {
            return Ok(numerators);
        }
        let inverse = ring.inverse(&ring.big_integer(common.clone())).ok().filter(|_| !over_centralizers);
        parallel::map_coefficients(numerators, over_centralizers, |index, numerator| match &inverse {
            Some(inverse) => Ok(ring.mul(&numerator, inverse)),
            None if over_centralizers => quotient(ring, &numerator, centralizer(index) * &common),
            None => quotient(ring, &numerator, common.clone()),
        })
    }
}

impl Fractions<BigInt> {
    /// The image in `ring` of `factor * self / denominator`.
    pub(super) fn lower<R: Ring>(
        self,
        ring: &R,
        denominator: &BigInt,
        factor: Option<R::Element>,
    ) -> Result<Terms<R::Element>> {
        let lift = Lift { terms: self.numerators, denominator: self.common * denominator, factor };
        lift.lower_with(ring, self.over_centralizers.then_some(centralizer))
    }
}

/// `a / n`, with an error that names the integer and not its image.
fn quotient<R: Ring>(ring: &R, a: &R::Element, n: BigInt) -> Result<R::Element> {
    match ring.divide(a, &ring.big_integer(n.clone())) {
        Ok(quotient) => Ok(quotient),
        Err(_) => Ok(ring.mul(a, &ring.fraction(BigInt::one(), &n)?)),
    }
}

/// The product of many small numbers, gathered in a word before each long multiplication.
pub(super) fn product(factors: impl IntoIterator<Item = u64>) -> BigInt {
    let (mut large, mut word) = (BigInt::one(), 1_u64);
    for factor in factors {
        word = word.checked_mul(factor).unwrap_or_else(|| {
            large *= word;
            factor
        });
    }
    large * word
}

/// z_μ, the number of permutations that commute with one of cycle type μ.
fn centralizer(cycle_type: &Partition) -> BigInt {
    product(cycle_type.multiplicities().flat_map(|(part, count)| (1..=count as u64).map(move |i| i * u64::from(part))))
}

/// Whether the ring is known to find every quotient that exists by the integers up to `bound`.
pub(super) fn cancels_up_to<R: Ring>(ring: &R, bound: u32) -> bool {
    /// Beyond this the test could cost more than a sparse job.
    const LARGEST_TESTED: u32 = 1000;
    let cancels = |n: R::Element| ring.divide(&n, &n).is_ok();
    matches!(ring.number_system(), Some(NumberSystem::Integers | NumberSystem::Rationals))
        || (bound <= LARGEST_TESTED && (2..=bound).all(|n| cancels(ring.natural(n.into()))))
}

/// Writes `terms` in power sums with no division but those that are forced.
///
/// p_μ is ±μ₁μ₂… · e_μ plus terms with more parts, so the terms with the fewest parts give away their coefficients.
/// In a field of characteristic p this succeeds whenever an answer exists, since p_(pk) is a power of p_k.
pub(super) fn eliminate<R: Ring>(change: Change, ring: &R, terms: &[Term<R::Element>]) -> Result<Terms<R::Element>> {
    let mut rest = Change { to: Elementary, ..change }.convert(ring, terms)?;
    let mut answer = Terms::new();
    while let Some(fewest) = rest.iter().map(|(index, _)| index.len()).min() {
        let mut found = Terms::new();
        for (index, coefficient) in rest.iter().filter(|(index, _)| index.len() == fewest) {
            let odd = (index.weight() - fewest as u64) % 2 == 1;
            let signed = if odd { ring.neg(coefficient) } else { coefficient.clone() };
            let divided = index.parts().iter().try_fold(signed, |c, &part| quotient(ring, &c, part.into()))?;
            found.push((index.clone(), divided));
        }
        let expanded = Change { from: PowerSum, to: Elementary, ..change }.convert(ring, &found)?;
        rest = combine(ring, &rest, &expanded, true);
        answer = combine(ring, &answer, &found, false);
    }
    Ok(answer)
}
