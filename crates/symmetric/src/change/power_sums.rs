//! The divisions that power sums need, and what can be done in a ring that lacks them.

use girard_ring::{BigInt, Control, Result, Ring};
use num_traits::One;

use super::Change;
use crate::BasisKind::{self, Elementary, Monomial, PowerSum, Schur};
use crate::Partition;
use crate::kernel::Lift;
use crate::kernel::binomial::product;
use crate::terms::{Term, Terms, combine, indices, map_terms};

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

    /// The same sum, with its common denominator as the only one.
    pub(super) fn over_one_denominator<R: Ring<Element = E>>(self, ring: &R, change: Change) -> Result<Self> {
        if !self.over_centralizers {
            return Ok(self);
        }
        let order = product(2..=change.weight.into());
        let times_class_size =
            |index: &Partition, c: &mut E| Ok(ring.mul(c, &ring.big_integer(&order / index.centralizer())));
        let numerators = map_terms(self.numerators, change.control, &times_class_size)?;
        Ok(Self { numerators, common: self.common * order, over_centralizers: false })
    }

    /// The quotients, in a ring where no denominator is a zero divisor.
    pub(super) fn divide<R: Ring<Element = E>>(self, ring: &R, control: &Control) -> Result<Terms<E>> {
        let Self { numerators, common, over_centralizers } = self;
        if common.is_one() && !over_centralizers {
            return Ok(numerators);
        }
        let inverse = ring.inverse(&ring.big_integer(common.clone()));
        map_terms(numerators, control, &|index, numerator| match &inverse {
            _ if over_centralizers => quotient(ring, numerator, index.centralizer() * &common),
            Ok(inverse) => Ok(ring.mul(numerator, inverse)),
            Err(_) => quotient(ring, numerator, common.clone()),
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
        control: &Control,
    ) -> Result<Terms<R::Element>> {
        let lift = Lift { terms: self.numerators, denominator: self.common * denominator, factor };
        lift.lower(ring, self.over_centralizers.then_some(Partition::centralizer), control)
    }
}

/// `a / n`, with an error that names the integer and not its image.
fn quotient<R: Ring>(ring: &R, a: &R::Element, n: BigInt) -> Result<R::Element> {
    ring.divide(a, &ring.big_integer(n.clone())).map_err(|failure| failure.into_integer_error(ring, &n))
}

/// The multiple of an element of m, e or h that a network writes in power sums, with integer coefficients.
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
pub(crate) fn cancellable<R: Ring>(ring: &R, bound: u32) -> u32 {
    /// Beyond this the test could cost more than a sparse job.
    const LARGEST_TESTED: u32 = 1000;
    if is_torsion_free(ring) {
        return bound;
    }
    let mut last = 1;
    while last < bound.min(LARGEST_TESTED)
        && let next = ring.natural(u64::from(last) + 1)
        && ring.divide(&next, &next).is_ok()
    {
        last += 1;
    }
    last
}

/// Whether the ring is Z or Q with generators, so that no integer divides zero in it.
pub(super) fn is_torsion_free<R: Ring>(ring: &R) -> bool {
    ring.presentation().is_some_and(|presentation| presentation.numbers().modulus().is_none())
}

/// Writes `terms` in power sums with no division but those that are forced.
///
/// p_μ is ±μ₁μ₂… · e_μ plus terms with more parts, so the terms with the fewest parts give away their coefficients.
/// In a field of characteristic p this succeeds whenever an answer exists, since p_(pk) is a power of p_k.
pub(super) fn eliminate<R: Ring>(change: Change, ring: &R, terms: &[Term<R::Element>]) -> Result<Terms<R::Element>> {
    let mut rest = Change { to: Elementary, ..change }.convert(ring, terms)?;
    let mut answer = Terms::new();
    while let Some(fewest) = fewest_parts(&indices(&rest)) {
        let mut found = Terms::new();
        for (index, coefficient) in &rest {
            if index.len() == fewest {
                let mut c =
                    if (index.weight() - fewest as u64) % 2 == 1 { ring.neg(coefficient) } else { coefficient.clone() };
                for &part in index.parts() {
                    c = quotient(ring, &c, part.into())?;
                }
                found.push((index.clone(), c));
            }
        }
        let expanded = Change { from: PowerSum, to: Elementary, ..change }.convert(ring, &found)?;
        rest = combine(ring, &rest, &expanded, true);
        answer = combine(ring, &answer, &found, false);
    }
    Ok(answer)
}

fn fewest_parts(indices: &[&Partition]) -> Option<usize> {
    indices.iter().map(|index| index.len()).min()
}
