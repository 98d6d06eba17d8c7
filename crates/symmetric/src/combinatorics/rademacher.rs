//! The number of partitions of n, by the convergent series of Hardy, Ramanujan and Rademacher (1937):
//!
//! p(n) = 4/(24n − 1) · Σₖ Sₖ · U(C/k), where C = (π/6)·√(24n − 1) and U(x) = cosh x − (sinh x)/x.
//!
//! Selberg's sum Sₖ is that of the (−1)ˡ cos(π(6l + 1)/(6k)) over the l below 2k with (3l² + l)/2 ≡ −n modulo k
//! (Johansson, "Efficient implementation of the Hardy–Ramanujan–Rademacher formula", 2012).
//!
//! The sum is rounded, so its error must be below 1/2. Rademacher's bound leaves at most 1/4 to the terms that are
//! dropped. A kept term is about e^(C/k), and is computed in fixed point with that many bits and [`GUARD`] more after the
//! point. Truncation in its series and its squarings costs fewer than 64 of those, and there are under 2^17 terms.

use std::f64::consts::{LOG2_E, PI};

use girard_ring::{BigInt, Control, Result};
use num_traits::{One, Zero};

const GUARD: u64 = 128;

/// p(`n`), for n from 2 to 2^32.
pub(super) fn partition_count(n: u64, control: &Control) -> Result<BigInt> {
    let (radicand, estimate) = (24 * n - 1, PI / 6.0 * (24.0 * n as f64).sqrt());
    let precision = |k: u64| GUARD + (LOG2_E * estimate / k as f64) as u64;
    let (bits, terms) = (precision(1), (1..).find(|&terms| remainder(n, terms) < 0.25).unwrap_or(u64::MAX));
    let pi = 16 * inverse_tangent(5, bits, control)? - 4 * inverse_tangent(239, bits, control)?;
    let c: BigInt = ((&pi * (BigInt::from(radicand) << (2 * bits)).sqrt()) >> bits) / 6;
    let term = |k: u64| {
        let point = Fixed(precision(k));
        let (x, pi) = ((&c >> (bits - point.0)) / k, &pi >> (bits - point.0));
        let mut selberg = BigInt::ZERO;
        // (3l² + l)/2 grows by 3l + 2.
        let (mut residue, mut step) = (n % k, 2 % k);
        for l in 0..2 * k {
            if residue == 0 {
                selberg += point.cosh(&(&pi * (6 * l + 1) / (6 * k)), -1) * if l % 2 == 0 { 1 } else { -1 };
            }
            (residue, step) = ((residue + step) % k, (step + 3) % k);
        }
        if selberg.is_zero() {
            return Ok(selberg);
        }
        let cosh = point.cosh(&x, 1);
        let sinh = (&cosh * &cosh - (BigInt::one() << (2 * point.0))).sqrt();
        Ok((selberg * (cosh - (sinh << point.0) / x)) >> (2 * point.0 - GUARD))
    };
    let sum: BigInt = control.workers(n as f64).map(terms as usize, |i| term(i as u64 + 1))?.into_iter().sum();
    Ok((4 * sum / radicand + (BigInt::one() << (GUARD - 1))) >> GUARD)
}

/// Rademacher's bound on what follows so many `terms`.
fn remainder(n: u64, terms: u64) -> f64 {
    let (n, terms) = (n as f64, terms as f64);
    let growing = (terms / (n - 1.0)).sqrt() * (PI / terms * (2.0 * n / 3.0).sqrt()).sinh();
    44.0 * PI * PI / (225.0 * 3_f64.sqrt()) / terms.sqrt() + PI * 2_f64.sqrt() / 75.0 * growing
}

/// arctan(1/m), with so many `bits` after the point. Machin's formula for π has two of these.
fn inverse_tangent(m: u32, bits: u64, control: &Control) -> Result<BigInt> {
    let (mut power, mut sum, mut odd) = ((BigInt::one() << bits) / m, BigInt::ZERO, 1_u32);
    while !power.is_zero() {
        control.check()?;
        sum += &power / odd;
        (power, odd) = (-power / (m * m), odd + 2);
    }
    Ok(sum)
}

/// Fixed point, with so many bits after the point.
#[derive(Clone, Copy)]
struct Fixed(u64);

impl Fixed {
    /// cosh x for the `sign` 1, and cos x for −1: Taylor's series at x/2ʳ, then r doublings, with 2r more bits.
    fn cosh(self, x: &BigInt, sign: i32) -> BigInt {
        let halvings = x.bits().saturating_sub(self.0) + self.0.isqrt() / 2;
        let bits = self.0 + 2 * halvings;
        let (one, square) = (BigInt::one() << bits, (x * x * sign) >> self.0);
        let (mut sum, mut term, mut degree) = (one.clone(), one.clone(), 0_u64);
        while !term.is_zero() {
            degree += 2;
            term = ((term * &square) >> bits) / (degree * (degree - 1));
            sum += &term;
        }
        (0..halvings).fold(sum, |half, _| ((&half * &half) >> (bits - 1)) - &one) >> (2 * halvings)
    }
}
