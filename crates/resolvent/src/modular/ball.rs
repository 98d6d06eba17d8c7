//! Complex discs with an unbounded exponent: floating point that proves what it bounds.

use std::ops::{Add, Mul, Sub};

use num_bigint::{BigInt, Sign};
use num_complex::Complex64;
use num_traits::ToPrimitive;

/// Thirty-two roundings' worth. Each operation widens its result by this share of its operands.
const SLACK: f64 = 16.0 * f64::EPSILON;

/// The numbers within `radius` of `center`, all times 2^`exponent`.
///
/// An operation on balls contains the results of that operation on their members.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ball {
    center: Complex64,
    radius: f64,
    /// |center|. Except in zero, `size + radius` is between 1 and 2, so what underflows is within the slack.
    size: f64,
    exponent: i128,
}

/// 2ⁿ for n below 1024, and zero where that would be subnormal.
fn power_of_two(n: i128) -> f64 {
    f64::from_bits(((n + 1023).max(0) as u64) << 52)
}

/// A logarithm pushed up past the errors of the floating-point functions that gave it.
pub(super) fn padded(log: f64) -> f64 {
    if log.is_finite() { log + 1e-9 * (1.0 + log.abs()) } else { log }
}

impl Ball {
    pub(super) const ZERO: Self = Self { center: Complex64::ZERO, radius: 0.0, size: 0.0, exponent: i128::MIN / 4 };
    pub(super) const ONE: Self = Self { center: Complex64::ONE, radius: 0.0, size: 1.0, exponent: 0 };

    fn new(center: Complex64, radius: f64, exponent: i128) -> Self {
        let size = center.norm_sqr().sqrt();
        if size + radius == 0.0 {
            return Self::ZERO;
        }
        let shift = i128::from((size + radius).to_bits() >> 52) - 1023;
        let scale = power_of_two(-shift);
        Self { center: center * scale, radius: radius * scale, size: size * scale, exponent: exponent + shift }
    }

    pub(super) fn integer(n: &BigInt) -> Self {
        let dropped = n.bits().saturating_sub(63);
        let size = (n.magnitude() >> dropped).to_f64().unwrap_or_default();
        let center = if n.sign() == Sign::Minus { -size } else { size };
        Self::new(center.into(), SLACK * size, dropped.into())
    }

    /// A point near the one with this binary logarithm of the modulus and this argument.
    pub(super) fn polar(log: f64, argument: f64) -> Self {
        Self::new(Complex64::from_polar(log.fract().exp2(), argument), 0.0, log as i128)
    }

    /// A disc around zero that reaches 2^`log`.
    pub(super) fn disc(log: f64) -> Self {
        let log = padded(log);
        if log.is_finite() { Self::new(Complex64::ZERO, log.fract().exp2(), log as i128) } else { Self::ZERO }
    }

    pub(super) fn center(self) -> Self {
        Self::new(self.center, 0.0, self.exponent)
    }

    /// An upper bound on the binary logarithm of the modulus of every member.
    pub(super) fn log(self) -> f64 {
        padded((self.size + self.radius).log2() + self.exponent as f64)
    }

    pub(super) fn may_be_zero(self) -> bool {
        self.size * (1.0 - SLACK) <= self.radius
    }

    /// `None` if the ball comes close to zero.
    pub(super) fn inverse(self) -> Option<Self> {
        let spread = self.radius / (self.size * (self.size - self.radius));
        (2.0 * self.radius < self.size)
            .then(|| Self::new(self.center.inv(), spread + SLACK * (spread + 1.0 / self.size), -self.exponent))
    }

    pub(super) fn pow(self, exponent: u64) -> Self {
        (0..u64::BITS - exponent.leading_zeros())
            .rev()
            .fold(Self::ONE, |power, bit| if exponent >> bit & 1 == 1 { power * power * self } else { power * power })
    }
}

impl Add for Ball {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (a, b) = if self.exponent >= other.exponent { (self, other) } else { (other, self) };
        let scale = power_of_two(b.exponent - a.exponent);
        let spread = a.radius + b.radius * scale;
        Self::new(a.center + b.center * scale, spread + SLACK * (spread + a.size + b.size * scale), a.exponent)
    }
}

impl Sub for Ball {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + Self { center: -other.center, ..other }
    }
}

impl Mul for Ball {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let spread = self.size * other.radius + self.radius * (other.size + other.radius);
        let radius = spread + SLACK * (spread + self.size * other.size);
        Self::new(self.center * other.center, radius, self.exponent + other.exponent)
    }
}
