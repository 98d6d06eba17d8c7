//! What the coefficients of an integer polynomial show of its complex roots.

use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;

/// Added to a logarithm in proportion to its size, it covers all the rounding on the way.
const ROUNDING: f64 = 1e-12;

/// Fujiwara's bound (1916), as a binary logarithm rounded up: no root of the monic `f`, given from the constant up,
/// exceeds twice the greatest |aₙ₋ₖ|^(1/k). It is −∞ for a power of x.
///
/// ```
/// let bound = girard_modular::integer::log_root_bound(&[(-16).into(), 0.into(), 1.into()]);
/// assert!((3.0..3.001).contains(&bound));
/// ```
pub fn log_root_bound(f: &[BigInt]) -> f64 {
    let log = |a: &BigInt| {
        let dropped = a.bits().saturating_sub(64);
        (a.magnitude() >> dropped).to_f64().map_or(64.0, f64::log2) + dropped as f64
    };
    let lower = f.iter().rev().enumerate().skip(1).filter(|(_, a)| a.sign() != Sign::NoSign);
    (1.0 + lower.map(|(k, a)| log(a) / k as f64).fold(f64::NEG_INFINITY, f64::max)) * (1.0 + ROUNDING)
}

/// The greatest k for which `f` is a polynomial in x^k, so that the k-th roots of unity permute its roots.
pub fn stride(f: &[BigInt]) -> usize {
    f.iter().enumerate().filter(|(_, c)| c.sign() != Sign::NoSign).fold(0, |stride, (k, _)| num_integer::gcd(stride, k))
}

/// The binary logarithm of the absolute value, to the precision of a float. That of zero is −∞.
pub fn log2(n: &BigInt) -> f64 {
    let dropped = n.bits().saturating_sub(64);
    num_traits::ToPrimitive::to_f64(&(n.magnitude() >> dropped)).unwrap_or(1.0).log2() + dropped as f64
}
