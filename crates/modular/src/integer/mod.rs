//! Products and quotients of huge integers, and products of polynomials over the integers.

mod kronecker;
mod product;
mod reciprocal;

pub use kronecker::mul_polynomials;
pub use product::{mul, mul_unsigned};
pub use reciprocal::Reciprocal;
pub(crate) use {kronecker::Packed, product::mul_limbs};

use num_bigint::BigUint;

/// The integer with these words, least significant first.
pub(crate) fn from_limbs(limbs: &[u64]) -> BigUint {
    if let [limb] = limbs {
        return BigUint::from(*limb);
    }
    let mut halves = vec![0; 2 * limbs.len()];
    for (pair, &limb) in halves.as_chunks_mut().0.iter_mut().zip(limbs) {
        *pair = [limb as u32, (limb >> 32) as u32];
    }
    BigUint::from_slice(&halves)
}

/// The 64 bits of an integer that start at `position`.
#[inline]
pub(crate) fn word_at(limbs: &[u64], position: usize) -> u64 {
    let limb = |i: usize| u128::from(limbs.get(i).copied().unwrap_or(0));
    ((limb(position / 64 + 1) << 64 | limb(position / 64)) >> (position % 64)) as u64
}
