//! Products of huge integers.

use num_bigint::{BigInt, BigUint};

use super::from_limbs;

/// The product of two integers.
pub fn mul(a: &BigInt, b: &BigInt) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), mul_unsigned(a.magnitude(), b.magnitude()))
}

/// The product of two natural numbers.
pub fn mul_unsigned(a: &BigUint, b: &BigUint) -> BigUint {
    a * b
}

pub(crate) fn mul_limbs(a: &[u64], b: &[u64]) -> Vec<u64> {
    (from_limbs(a) * from_limbs(b)).to_u64_digits()
}
