//! Coefficients in Z, Q or Z/n as integers over a common denominator.

use girard_ring::{GcdDomain, Integers, NumberSystem, Ring};
use num_bigint::BigInt;
use num_traits::One;

use super::tree::Tree;

/// A denominator that makes integers of some coefficients of a ring of numbers.
pub(crate) struct Denominator {
    value: BigInt,
    /// The n of Z/n, and half of it: residues are lifted around zero, where they are shortest.
    modulus: Option<(BigInt, BigInt)>,
}

impl Denominator {
    /// The least one for `coefficients`, if `base` is a ring of numbers.
    pub(crate) fn of<'a, R: Ring<Element: 'a>>(
        base: &R,
        coefficients: impl IntoIterator<Item = &'a R::Element>,
    ) -> Option<Self> {
        let mut value = BigInt::one();
        let modulus = match base.number_system()? {
            NumberSystem::Residues(modulus) => Some((modulus.clone().into(), (modulus >> 1_u8).into())),
            NumberSystem::Integers => None,
            NumberSystem::Rationals => {
                for c in coefficients {
                    let lift = base.lift(c)?;
                    if !lift.is_integer() {
                        value *= lift.denom() / Integers.gcd(&value, lift.denom());
                    }
                }
                None
            }
        };
        Some(Self { value, modulus })
    }

    pub(crate) fn value(&self) -> &BigInt {
        &self.value
    }

    /// The integer that is `c` times the denominator.
    pub(crate) fn numerator<R: Ring>(&self, base: &R, c: &R::Element) -> BigInt {
        if !self.value.is_one() {
            let lift = base.lift(c).unwrap_or_default();
            return &self.value / lift.denom() * lift.numer();
        }
        let lift = base.lift_integer(c).unwrap_or_default();
        match &self.modulus {
            Some((modulus, half)) if lift > *half => lift - modulus,
            _ => lift,
        }
    }
}

impl<E> Tree<E> {
    /// The constant `numerator / denominator`, where the denominator is 1 unless `base` is Q.
    pub(super) fn fraction(base: &impl Ring<Element = E>, numerator: BigInt, denominator: &BigInt) -> Self {
        let c = if denominator.is_one() {
            base.big_integer(numerator)
        } else {
            base.fraction(numerator, denominator).expect("Q has every fraction")
        };
        Self::constant(base, c)
    }

    /// A polynomial over Z and its denominator, if `base` is a ring of numbers.
    pub(super) fn numerators(&self, base: &impl Ring<Element = E>) -> Option<(Tree<BigInt>, BigInt)> {
        let denominator = Denominator::of(base, self.terms().map(|(_, c)| c))?;
        Some((self.map(&Integers, |c| denominator.numerator(base, c)), denominator.value))
    }
}
