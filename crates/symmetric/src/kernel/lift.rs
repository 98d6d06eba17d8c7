//! Sums over a ring as sums over Z, and the way back.

use girard_ring::{BigInt, BigRational, Control, GcdDomain, Integers, Result, Ring};
use num_traits::{One, Zero};

use crate::Partition;
use crate::terms::{Term, Terms, map_terms, normalize};

/// A sum over some ring, as `factor * terms / denominator` with integer terms.
pub(crate) struct Lift<E> {
    pub(crate) terms: Terms<BigInt>,
    pub(crate) denominator: BigInt,
    pub(crate) factor: Option<E>,
}

impl<E: Clone + PartialEq + Send + Sync> Lift<E> {
    /// The lift of a sum whose coefficients are all numbers, or all equal.
    pub(crate) fn of<R: Ring<Element = E>>(ring: &R, terms: &[Term<E>]) -> Option<Self> {
        let (mut numbers, mut factor) = (Vec::with_capacity(terms.len()), None);
        for (index, coefficient) in terms {
            let Some(number) = ring.lift(coefficient) else { break };
            numbers.push((index, number));
        }
        if numbers.len() < terms.len() {
            numbers.clear();
            for (index, coefficient) in terms {
                if coefficient != *factor.get_or_insert(coefficient) {
                    return None;
                }
                numbers.push((index, BigRational::one()));
            }
        }
        let (terms, denominator) = over_one_denominator(numbers, ring.characteristic().unwrap_or_default().into());
        Some(Self { terms, denominator, factor: factor.cloned() })
    }

    /// The sum over `ring` that this stands for, in normal form. Each term is also divided by its own `divisor`.
    pub(crate) fn lower<R: Ring<Element = E>>(
        self,
        ring: &R,
        divisor: Option<fn(&Partition) -> BigInt>,
        control: &Control,
    ) -> Result<Terms<E>> {
        let Self { terms, denominator, factor } = self;
        let lowered = map_terms(terms, control, &|index, n| {
            let number = match divisor {
                None if denominator.is_one() => ring.big_integer(std::mem::take(n)),
                None => ring.fraction(std::mem::take(n), &denominator)?,
                Some(divisor) => ring.fraction(std::mem::take(n), &(divisor(index) * &denominator))?,
            };
            Ok(match &factor {
                Some(factor) => ring.mul(&number, factor),
                None => number,
            })
        })?;
        Ok(normalize(ring, lowered))
    }
}

/// The numerators, as the residues nearest to zero unless the `modulus` is 0, and their denominator.
fn over_one_denominator(numbers: Vec<(&Partition, BigRational)>, modulus: BigInt) -> (Terms<BigInt>, BigInt) {
    let denominator = least_common_multiple(numbers.iter().map(|(_, number)| number.denom()));
    let half = &modulus >> 1;
    let terms = numbers.into_iter().map(|(index, number)| {
        let (numerator, own) = number.into_raw();
        let cleared = if own == denominator { numerator } else { numerator * (&denominator / own) };
        (index.clone(), if !modulus.is_zero() && cleared > half { cleared - &modulus } else { cleared })
    });
    (terms.collect(), denominator)
}

/// The least common multiple of positive integers.
pub(crate) fn least_common_multiple<'a>(numbers: impl IntoIterator<Item = &'a BigInt>) -> BigInt {
    numbers.into_iter().fold(BigInt::one(), |multiple, n| {
        if n.is_one() || (&multiple % n).is_zero() { multiple } else { n / Integers.gcd(&multiple, n) * multiple }
    })
}
