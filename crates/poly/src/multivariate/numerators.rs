//! Coefficients in Z, Q or Z/n as integers over a common denominator.

use girard_ring::{BigRational, GcdDomain, Integers, Ring};
use num_bigint::BigInt;
use num_traits::One;

use super::packing::{Packed, Packing};
use super::tree::Tree;
use super::{Polynomial, PolynomialRing};
use crate::numbers::Numbers;

/// A denominator that makes integers of some coefficients of a ring of numbers.
pub(super) struct Denominator {
    value: BigInt,
    has_fractions: bool,
    /// The n of Z/n, and half of it: residues are lifted around zero, where they are shortest.
    modulus: Option<(BigInt, BigInt)>,
}

impl Denominator {
    /// 1, if `base` is a ring of numbers.
    pub(super) fn new(base: &impl Ring) -> Option<Self> {
        Some(Self::of(&Numbers::of(base)?))
    }

    fn of(numbers: &Numbers) -> Self {
        let modulus = numbers.modulus().map(|modulus| (modulus.clone(), modulus >> 1_u8));
        Self { value: BigInt::one(), has_fractions: *numbers == Numbers::Rationals, modulus }
    }

    /// Makes it the least multiple that also clears `c`.
    pub(super) fn include<R: Ring>(&mut self, base: &R, c: &R::Element) -> Option<()> {
        if self.has_fractions {
            self.clear(&base.lift(c)?);
        }
        Some(())
    }

    fn clear(&mut self, lift: &BigRational) {
        if !lift.is_integer() {
            self.value *= lift.denom() / Integers.gcd(&self.value, lift.denom());
        }
    }

    pub(super) fn value(&self) -> &BigInt {
        &self.value
    }

    /// The integer that is `c` times the denominator.
    pub(super) fn numerator<R: Ring>(&self, base: &R, c: &R::Element) -> BigInt {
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
    /// The tree of `numerators / denominator`, where the denominator is 1 unless `base` is Q.
    pub(super) fn of_fractions(
        base: &impl Ring<Element = E>,
        packing: &Packing,
        numerators: Packed<BigInt>,
        denominator: &BigInt,
    ) -> Self {
        let is_whole = denominator.is_one();
        let fraction = |n| {
            if is_whole { base.big_integer(n) } else { base.fraction(n, denominator).expect("Q has every fraction") }
        };
        packing.unpack(numerators, |n| Self::constant(base, fraction(n)))
    }
}

impl<R: Ring> Polynomial<R> {
    /// Over Z, Q or Z/n, a polynomial over Z and the least positive denominator whose quotient this is.
    /// Residues are lifted around zero. `None` over any other ring.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let f = PolynomialRing::new(girard_ring::Rationals, ["x", "y"]).parse("x/2 + y/3")?;
    /// let (numerator, denominator) = f.clear_denominators().unwrap();
    /// assert_eq!((numerator.to_string(), denominator), ("3*x + 2*y".into(), 6.into()));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn clear_denominators(&self) -> Option<(Polynomial<Integers>, BigInt)> {
        let mut denominator = Denominator::new(self.base())?;
        if denominator.has_fractions {
            for (_, c) in self.terms() {
                denominator.include(self.base(), c)?;
            }
        }
        Some((self.map_coefficients(Integers, |c| denominator.numerator(self.base(), c)), denominator.value))
    }
}

impl<R: Ring> PolynomialRing<R> {
    /// The image of a polynomial over Z in the same variables.
    pub(super) fn reduction(&self, f: &Polynomial<Integers>) -> Polynomial<R> {
        self.element(f.tree.map(self.base(), |c| self.base().big_integer(c.clone())))
    }
}
