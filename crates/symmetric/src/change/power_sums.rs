//! The divisions that power sums need, and what can be done in a ring that lacks them.

use girard_ring::{BigInt, NumberSystem, Result, Ring};
use num_traits::One;

use super::Change;
use crate::BasisKind::{self, Elementary, Monomial, PowerSum, Schur};
use crate::Partition;
use crate::kernel::binomial::product;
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

    /// The same sum, of the given weight, with its common denominator as the only one.
    pub(super) fn over_one_denominator<R: Ring<Element = E>>(self, ring: &R, weight: u32) -> Self {
        if !self.over_centralizers {
            return self;
        }
        let order = product(2..=weight.into());
        let times_class_size = |index: &Partition, c| ring.mul(&c, &ring.big_integer(&order / index.centralizer()));
        let numerators = parallel::map_terms(self.numerators, &times_class_size);
        Self { numerators, common: self.common * order, over_centralizers: false }
    }

    /// The quotients, in a ring where no denominator is a zero divisor.
    pub(super) fn divide<R: Ring<Element = E>>(self, ring: &R) -> Result<Terms<E>> {
        let Self { numerators, common, over_centralizers } = self;
        if common.is_one() && !over_centralizers {
            return Ok(numerators);
        }
        let inverse = ring.inverse(&ring.big_integer(common.clone())).ok().filter(|_| !over_centralizers);
        parallel::try_map_terms(ring, numerators, |index, numerator| match &inverse {
            Some(inverse) => Ok(ring.mul(&numerator, inverse)),
            None if over_centralizers => quotient(ring, &numerator, index.centralizer() * &common),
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
        lift.lower_with(ring, self.over_centralizers.then_some(Partition::centralizer))
    }
}

/// `a / n`, with an error that names the integer and not its image.
fn quotient<R: Ring>(ring: &R, a: &R::Element, n: BigInt) -> Result<R::Element> {
    match ring.divide(a, &ring.big_integer(n.clone())) {
        Ok(quotient) => Ok(quotient),
        Err(_) => Ok(ring.mul(a, &ring.fraction(BigInt::one(), &n)?)),
    }
}

/// The multiple of an element of m, e or h that a scheme writes in power sums, with integer coefficients.
pub(super) fn integral_multiple(basis: BasisKind, index: &Partition) -> BigInt {
    match basis {
        Monomial => product(index.multiplicities().flat_map(|(_, count)| 2..=count as u64)),
        _ => product(index.parts().iter().flat_map(|&part| 2..=part.into())),
    }
}

/// The integers up to this are enough to divide by, on the direct way from an element to power sums.
pub(super) fn largest_divisor(basis: BasisKind, index: &Partition) -> u32 {
    match basis {
        Monomial => index.multiplicities().map(|(_, count)| count as u32).max().unwrap_or(1),
        Schur => index.weight() as u32,
        _ => index.largest_part(),
    }
}

impl Partition {
    /// z_μ, the number of permutations that commute with one of cycle type μ.
    pub(crate) fn centralizer(&self) -> BigInt {
        product(self.multiplicities().flat_map(|(part, count)| (1..=count as u64).map(move |i| i * u64::from(part))))
    }
}

/// How far, up to `bound`, the ring is known to find every quotient by an integer that exists.
pub(super) fn cancellable<R: Ring>(ring: &R, bound: u32) -> u32 {
    /// Beyond this the test could cost more than a sparse job.
    const LARGEST_TESTED: u32 = 1000;
    if matches!(ring.number_system(), Some(NumberSystem::Integers | NumberSystem::Rationals)) {
        return bound;
    }
    let cancels = |n: R::Element| ring.divide(&n, &n).is_ok();
    (2..=bound.min(LARGEST_TESTED)).take_while(|&n| cancels(ring.natural(n.into()))).last().unwrap_or(1)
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
