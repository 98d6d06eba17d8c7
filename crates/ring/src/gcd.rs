//! Lehmer's greatest common divisor. num-bigint's binary one gains a bit a pass; this one gains a word.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// The bits of the leading parts: as many as leave room for the cofactors in an `i128`.
const LEADING_BITS: u64 = 122;

pub(crate) fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    let (a, b) = if a < b { (b, a) } else { (a, b) };
    if let (Some(a), Some(b)) = (a.to_u64(), b.to_u64()) {
        return a.gcd(&b).into();
    }
    if b.is_zero() {
        return a.clone();
    }
    let (mut a, mut b) = (b.clone(), a % b);
    loop {
        if let (Some(a), Some(b)) = (a.to_u128(), b.to_u128()) {
            return a.gcd(&b).into();
        }
        if b.is_zero() {
            return a;
        }
        (a, b) = match leading_steps(&a, &b) {
            Some([p, q, r, s]) => (combination(p, &a, q, &b), combination(r, &a, s, &b)),
            None => {
                let remainder = &a % &b;
                (b, remainder)
            }
        };
    }
}

/// The matrix of those steps of Euclid's algorithm that the leading bits of `a > b` decide (Knuth's algorithm L).
fn leading_steps(a: &BigUint, b: &BigUint) -> Option<[i128; 4]> {
    let shift = a.bits().saturating_sub(LEADING_BITS);
    let (mut x, mut y) = ((a >> shift).to_i128()?, (b >> shift).to_i128()?);
    let [mut p, mut q, mut r, mut s] = [1, 0, 0, 1];
    while y + r > 0 && y + s > 0 {
        let quotient = (x + p) / (y + r);
        if quotient != (x + q) / (y + s) {
            break;
        }
        (p, q, r, s) = (r, s, p - quotient * r, q - quotient * s);
        (x, y) = (y, x - quotient * y);
    }
    (q != 0).then_some([p, q, r, s])
}

/// `p*a + q*b`, known to be natural, for cofactors of opposite signs.
fn combination(p: i128, a: &BigUint, q: i128, b: &BigUint) -> BigUint {
    let (left, right) = (a * p.unsigned_abs(), b * q.unsigned_abs());
    if q <= 0 { left - right } else { right - left }
}
