//! The ring Z.

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Euclid, One, Pow, Signed, ToPrimitive, Zero};

use crate::gcd::gcd;
use crate::{DivisionFailure, EuclideanDomain, GcdDomain, IntegralDomain, NumberSystem, Ring, cost};

/// The integers, of any size.
///
/// ```
/// use girard_ring::{Integers, Ring};
///
/// assert_eq!(Integers.pow(&2.into(), 70).to_string(), "1180591620717411303424");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Integers;

impl Ring for Integers {
    type Element = BigInt;

    fn zero(&self) -> BigInt {
        BigInt::ZERO
    }

    fn one(&self) -> BigInt {
        BigInt::one()
    }

    fn add(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a + b
    }

    fn neg(&self, a: &BigInt) -> BigInt {
        -a
    }

    fn mul(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a * b
    }

    fn sub(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a - b
    }

    fn pow(&self, a: &BigInt, exponent: u64) -> BigInt {
        Pow::pow(a, exponent)
    }

    #[inline]
    fn is_zero(&self, a: &BigInt) -> bool {
        a.is_zero()
    }

    #[inline]
    fn is_one(&self, a: &BigInt) -> bool {
        a.is_one()
    }

    fn add_assign(&self, sum: &mut BigInt, a: &BigInt) {
        *sum += a;
    }

    fn sub_assign(&self, sum: &mut BigInt, a: &BigInt) {
        *sum -= a;
    }

    fn natural(&self, n: u64) -> BigInt {
        n.into()
    }

    #[inline]
    fn integer(&self, n: i64) -> BigInt {
        n.into()
    }

    #[inline]
    fn big_integer(&self, n: BigInt) -> BigInt {
        n
    }

    fn inverse(&self, a: &BigInt) -> Result<BigInt, DivisionFailure> {
        self.divide(&BigInt::one(), a)
    }

    fn divide(&self, a: &BigInt, b: &BigInt) -> Result<BigInt, DivisionFailure> {
        if b.is_zero() {
            return Err(DivisionFailure::Impossible);
        }
        let (quotient, remainder) = a.div_rem(b);
        if remainder.is_zero() { Ok(quotient) } else { Err(DivisionFailure::Impossible) }
    }

    fn number_system(&self) -> Option<NumberSystem> {
        Some(NumberSystem::Integers)
    }

    fn element_size(&self, a: &BigInt) -> f64 {
        1.0 + cost::digits(a.magnitude())
    }

    fn lift(&self, a: &BigInt) -> Option<BigRational> {
        Some(BigRational::from_integer(a.clone()))
    }

    #[inline]
    fn lift_integer(&self, a: &BigInt) -> Option<BigInt> {
        Some(a.clone())
    }

    fn write(&self, a: &BigInt, out: &mut dyn fmt::Write) -> fmt::Result {
        match a.to_i128() {
            Some(small) => out.write_str(itoa::Buffer::new().format(small)),
            None => write!(out, "{a}"),
        }
    }

    fn name(&self) -> String {
        "Z".into()
    }
}

impl IntegralDomain for Integers {}

impl GcdDomain for Integers {
    fn gcd(&self, a: &BigInt, b: &BigInt) -> BigInt {
        gcd(a.magnitude(), b.magnitude()).into()
    }

    fn normalizing_unit(&self, a: &BigInt) -> BigInt {
        self.integer(if a.is_negative() { -1 } else { 1 })
    }
}

impl EuclideanDomain for Integers {
    /// The remainder is never negative.
    fn div_rem(&self, a: &BigInt, b: &BigInt) -> Option<(BigInt, BigInt)> {
        (!b.is_zero()).then(|| a.div_rem_euclid(b))
    }
}
