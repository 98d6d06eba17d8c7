//! Barrett's division by a fixed integer, whose reciprocal comes from Newton's iteration.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{mul, mul_unsigned};
use crate::cost::LONG_DIVISION_BITS;

/// A divisor prepared for many divisions, each at the cost of two products.
///
/// ```
/// # use {girard_modular::integer::Reciprocal, num_bigint::BigUint};
/// let divisor = BigUint::from(7u8).pow(5000);
/// let dividend = BigUint::from(7u8).pow(9000) + 1u8;
/// assert_eq!(Reciprocal::new(&divisor).div_rem(&dividend), (BigUint::from(7u8).pow(4000), 1u8.into()));
/// ```
#[derive(Clone, Debug)]
pub struct Reciprocal {
    divisor: BigUint,
    /// For a long divisor of n bits, 4ⁿ / divisor, too small by a few units at most.
    scaled: Option<BigUint>,
}

impl Reciprocal {
    /// Prepares to divide by `divisor`.
    ///
    /// # Panics
    /// If the divisor is zero.
    pub fn new(divisor: &BigUint) -> Self {
        assert!(!divisor.is_zero(), "division by zero");
        let scaled = (divisor.bits() > LONG_DIVISION_BITS).then(|| scaled_reciprocal(divisor));
        Self { divisor: divisor.clone(), scaled }
    }

    /// The divisor.
    pub fn divisor(&self) -> &BigUint {
        &self.divisor
    }

    /// The quotient and the remainder of `a`.
    pub fn div_rem(&self, a: &BigUint) -> (BigUint, BigUint) {
        let Some(scaled) = &self.scaled else { return a.div_rem(&self.divisor) };
        let n = self.divisor.bits();
        let (mut quotient, mut remainder) = (BigUint::ZERO, a.clone());
        // Each round removes up to n bits, and never overshoots.
        while remainder.bits() > n + 8 {
            let excess = remainder.bits().saturating_sub(2 * n);
            let top = &remainder >> (excess + n - 1);
            let unneeded = n.saturating_sub(top.bits() + 2);
            let step = mul_unsigned(&top, &(scaled >> unneeded)) >> (n + 1 - unneeded);
            remainder -= mul_unsigned(&step, &self.divisor) << excess;
            quotient += step << excess;
        }
        let (step, remainder) = remainder.div_rem(&self.divisor);
        (quotient + step, remainder)
    }
}

/// A lower bound, within a few units, on 4ⁿ / `divisor` for a divisor of n bits.
fn scaled_reciprocal(divisor: &BigUint) -> BigUint {
    let n = divisor.bits();
    if n <= LONG_DIVISION_BITS {
        return (BigUint::one() << (2 * n)) / divisor;
    }
    // Newton's step x(2 − dx) is below 1/d from either side, and squares the relative error.
    let kept = n / 2 + 16;
    let rough = BigInt::from(scaled_reciprocal(&(divisor >> (n - kept))));
    let defect = (BigInt::one() << (n + kept)) - mul(&rough, &divisor.clone().into());
    let correction = mul(&rough, &defect) >> (2 * kept);
    ((rough << (n - kept)) + correction).into_parts().1
}
