//! Natural numbers as slices of words, least significant first.

use num_bigint::BigUint;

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

/// The 64 bits that start at `position`.
#[inline]
pub(crate) fn word_at(limbs: &[u64], position: usize) -> u64 {
    let limb = |i: usize| u128::from(limbs.get(i).copied().unwrap_or(0));
    ((limb(position / 64 + 1) << 64 | limb(position / 64)) >> (position % 64)) as u64
}

/// Σ cᵢ·2^(`BITS`·i), for columns cᵢ of either sign whose sum is not negative.
#[inline]
pub(crate) fn propagate_carries<const BITS: usize>(columns: impl ExactSizeIterator<Item = i128>) -> Vec<u64> {
    let mut limbs = Vec::with_capacity(columns.len() * BITS / 64 + 2);
    let (mut carry, mut pending, mut filled) = (0i64, 0u64, 0);
    for column in columns {
        let sum = column + i128::from(carry);
        let digit = sum as u64 & ((1 << BITS) - 1);
        carry = (sum >> BITS) as i64;
        pending |= digit << filled;
        filled += BITS;
        if filled >= 64 {
            limbs.push(pending);
            filled -= 64;
            pending = digit >> (BITS - filled);
        }
    }
    let top = (carry as u128) << filled | u128::from(pending);
    limbs.extend([top as u64, (top >> 64) as u64]);
    limbs
}
