//! Polynomials over GF(2), with sixty-four coefficients in each word, from the constant term up.
//!
//! Results never end in a zero word.

mod carryless;
mod division;
mod factor;
mod product;

pub(crate) use carryless::{Hardware, HasCarryless, Portable, Sum, carryless};
pub(crate) use division::{Divisor, gcd, inverse_modulo};
pub(crate) use factor::Bits;
pub(crate) use product::{add_schoolbook, mul};

use crate::dense::trim;
use crate::integer::word_at;

/// The number of coefficients up to the last that is 1.
#[inline]
pub(crate) fn len(f: &[u64]) -> usize {
    f.iter().rposition(|&word| word != 0).map_or(0, |top| 64 * top + f[top].ilog2() as usize + 1)
}

/// The polynomial with these coefficients, each 0 or 1.
pub(crate) fn pack(coefficients: &[u64]) -> Vec<u64> {
    trim(coefficients.chunks(64).map(|run| run.iter().rev().fold(0, |high, &c| high << 1 | c)).collect())
}

/// The coefficients of these degrees.
pub(crate) fn unpack(f: &[u64], degrees: std::ops::Range<usize>) -> Vec<u64> {
    degrees.map(|k| f.get(k / 64).map_or(0, |word| word >> (k % 64) & 1)).collect()
}

/// Adds `g` to `f`, over the shorter length.
#[inline]
pub(crate) fn add_to(f: &mut [u64], g: &[u64]) {
    f.iter_mut().zip(g).for_each(|(a, b)| *a ^= b);
}

pub(crate) fn sum(f: &[u64], g: &[u64]) -> Vec<u64> {
    let (mut sum, short) = if f.len() < g.len() { (g.to_vec(), f) } else { (f.to_vec(), g) };
    add_to(&mut sum, short);
    trim(sum)
}

/// Adds `g`·x^`shift` to `f`, as far as that reaches.
#[inline]
pub(crate) fn add_shifted(f: &mut [u64], g: &[u64], shift: usize) {
    let (f, shift) = (&mut f[shift / 64..], shift % 64);
    f.iter_mut().zip(g).for_each(|(a, b)| *a ^= b << shift);
    if shift > 0 {
        f.iter_mut().skip(1).zip(g).for_each(|(a, b)| *a ^= b >> (64 - shift));
    }
}

/// The quotient by x^`shift`.
pub(crate) fn high(f: &[u64], shift: usize) -> Vec<u64> {
    (shift..len(f)).step_by(64).map(|position| word_at(f, position)).collect()
}
