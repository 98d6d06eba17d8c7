//! The field Q.

use std::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::{ContainsRationals, DivisionFailure, Field, GcdDomain, Integers, NumberSystem, Result, Ring};

/// The rational numbers.
///
/// Its arithmetic is faster than `BigRational`'s operators: integers skip the gcd, and fractions use Lehmer's.
///
/// ```
/// use girard_ring::{Rationals, Ring};
///
/// let third = Rationals.fraction(2.into(), &6.into())?;
/// assert_eq!(Rationals.add(&third, &Rationals.one()).to_string(), "4/3");
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rationals;

/// `numerator / denominator`, for a denominator that is not zero.
pub(crate) fn lowest_terms(numerator: BigInt, denominator: &BigInt) -> BigRational {
    if denominator.is_one() {
        return BigRational::from_integer(numerator);
    }
    let common = Integers.gcd(&numerator, denominator);
    let common = if denominator.is_negative() { -common } else { common };
    BigRational::new_raw(numerator / &common, denominator / common)
}

impl Ring for Rationals {
    type Element = BigRational;

    fn zero(&self) -> BigRational {
        BigRational::zero()
    }

    fn one(&self) -> BigRational {
        BigRational::one()
    }

    /// Henrici's sum: only a common factor of the denominators can cancel.
    fn add(&self, a: &BigRational, b: &BigRational) -> BigRational {
        if a.denom() == b.denom() {
            return lowest_terms(a.numer() + b.numer(), a.denom());
        }
        let common = Integers.gcd(a.denom(), b.denom());
        let (left, right) = (a.denom() / &common, b.denom() / &common);
        let (numerator, rest) = lowest_terms(a.numer() * &right + b.numer() * &left, &common).into_raw();
        BigRational::new_raw(numerator, rest * left * right)
    }

    fn neg(&self, a: &BigRational) -> BigRational {
        -a
    }

    fn mul(&self, a: &BigRational, b: &BigRational) -> BigRational {
        if a.is_integer() && b.is_integer() {
            return BigRational::from_integer(a.numer() * b.numer());
        }
        let left = lowest_terms(a.numer().clone(), b.denom());
        let right = lowest_terms(b.numer().clone(), a.denom());
        BigRational::new_raw(left.numer() * right.numer(), left.denom() * right.denom())
    }

    fn pow(&self, a: &BigRational, exponent: u64) -> BigRational {
        BigRational::new_raw(Integers.pow(a.numer(), exponent), Integers.pow(a.denom(), exponent))
    }

    #[inline]
    fn is_zero(&self, a: &BigRational) -> bool {
        a.numer().is_zero()
    }

    #[inline]
    fn is_one(&self, a: &BigRational) -> bool {
        a.numer().is_one() && a.denom().is_one()
    }

    fn natural(&self, n: u64) -> BigRational {
        BigRational::from_integer(n.into())
    }

    #[inline]
    fn integer(&self, n: i64) -> BigRational {
        BigRational::from_integer(n.into())
    }

    #[inline]
    fn big_integer(&self, n: BigInt) -> BigRational {
        BigRational::from_integer(n)
    }

    fn rational(&self, q: BigRational) -> Result<BigRational> {
        Ok(q)
    }

    fn inverse(&self, a: &BigRational) -> Result<BigRational, DivisionFailure> {
        if a.is_zero() { Err(DivisionFailure::Impossible) } else { Ok(a.recip()) }
    }

    fn number_system(&self) -> Option<NumberSystem> {
        Some(NumberSystem::Rationals)
    }

    fn element_size(&self, a: &BigRational) -> f64 {
        Integers.element_size(a.numer()) + Integers.element_size(a.denom()) - 1.0
    }

    fn lift(&self, a: &BigRational) -> Option<BigRational> {
        Some(a.clone())
    }

    #[inline]
    fn lift_integer(&self, a: &BigRational) -> Option<BigInt> {
        a.is_integer().then(|| a.numer().clone())
    }

    fn write(&self, a: &BigRational, out: &mut dyn fmt::Write) -> fmt::Result {
        Integers.write(a.numer(), out)?;
        if a.is_integer() {
            return Ok(());
        }
        out.write_char('/')?;
        Integers.write(a.denom(), out)
    }

    fn name(&self) -> String {
        "Q".into()
    }
}

impl Field for Rationals {}

impl ContainsRationals for Rationals {}
