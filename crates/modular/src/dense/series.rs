//! Truncated power series, by Newton's iteration.

use super::arithmetic::{derivative, high, kronecker_length, low, mul_truncated, product_coefficient, sub, trim};
use crate::Modulus;

/// 1/f modulo x^`len`, if the constant term is invertible.
pub fn series_inverse(f: &[u64], len: usize, m: Modulus) -> Option<Vec<u64>> {
    let first = m.inverse(f.first().copied().unwrap_or(0))?;
    if len.min(f.len()) <= 4 * kronecker_length(m) {
        let mut inverse = vec![first];
        for k in 1..len {
            inverse.push(m.mul(m.neg(first), product_coefficient(f, &inverse, k, m)));
        }
        inverse.truncate(len);
        return Some(trim(inverse));
    }
    let half = len.div_ceil(2);
    let mut inverse = series_inverse(f, half, m)?;
    let defect = mul_truncated(f, &inverse, len, m);
    let correction = mul_truncated(high(&defect, half), &inverse, len - half, m);
    inverse.resize(half, 0);
    inverse.extend(correction.iter().map(|&c| m.neg(c)));
    Some(trim(inverse))
}

/// log f modulo x^`len`, if the constant term is 1 and the positive integers below `len` are invertible.
pub fn series_log(f: &[u64], len: usize, m: Modulus) -> Option<Vec<u64>> {
    if f.first().copied().unwrap_or(0) != m.reduce(1) {
        return None;
    }
    let quotient = mul_truncated(&derivative(low(f, len), m), &series_inverse(f, len, m)?, len, m);
    let integral = quotient.iter().zip(reciprocals(len, m)?).map(|(&c, reciprocal)| m.mul(c, reciprocal));
    Some(trim(std::iter::once(0).chain(integral).collect()))
}

/// exp f modulo x^`len`, if the constant term is 0 and the positive integers below `len` are invertible.
pub fn series_exp(f: &[u64], len: usize, m: Modulus) -> Option<Vec<u64>> {
    if f.first().is_some_and(|&c| c != 0) {
        return None;
    }
    if len <= 16 * kronecker_length(m) {
        let (slope, mut exp) = (derivative(low(f, len), m), vec![m.reduce(1)]);
        for (k, reciprocal) in reciprocals(len, m)?.into_iter().enumerate() {
            exp.push(m.mul(reciprocal, product_coefficient(&slope, &exp, k, m)));
        }
        exp.truncate(len);
        return Some(trim(exp));
    }
    let half = len.div_ceil(2);
    let mut exp = series_exp(f, half, m)?;
    let defect = sub(low(f, len), &series_log(&exp, len, m)?, m);
    let correction = mul_truncated(high(&defect, half), &exp, len - half, m);
    exp.resize(half, 0);
    exp.extend(correction);
    Some(trim(exp))
}

/// The inverses of 1, ..., `len` − 1, from one inversion.
fn reciprocals(len: usize, m: Modulus) -> Option<Vec<u64>> {
    let mut factorial = m.reduce(1);
    let advance = |k: u64| {
        let next = m.mul(factorial, m.reduce(k));
        std::mem::replace(&mut factorial, next)
    };
    let mut table: Vec<u64> = (1..len as u64).map(advance).collect();
    let mut inverse = m.inverse(factorial)?;
    for (k, entry) in table.iter_mut().enumerate().rev() {
        *entry = m.mul(*entry, inverse);
        inverse = m.mul(inverse, m.reduce(k as u64 + 1));
    }
    Some(table)
}
