//! Arithmetic modulo a machine word.

use girard_ring::{Residues, Ring};
use num_bigint::{BigInt, BigUint, Sign};

/// A modulus of one machine word, with the reciprocal that turns divisions into products.
///
/// Residues are plain `u64` values in `0..n`. Every method that is not a reduction expects its arguments there.
///
/// ```
/// # use girard_modular::Modulus;
/// let p = Modulus::new(101);
/// assert_eq!(p.pow(2, 100), 1);
/// assert_eq!(p.inverse(2), Some(51));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Modulus {
    n: u64,
    /// The shift that brings the top bit of `n` to the top of the word.
    shift: u32,
    /// ⌊(2¹²⁸ − 1) / (n << shift)⌋ − 2⁶⁴.
    reciprocal: u64,
}

impl Modulus {
    /// Arithmetic modulo `n`.
    ///
    /// # Panics
    /// If `n` is zero.
    pub const fn new(n: u64) -> Self {
        assert!(n != 0, "the modulus must be positive");
        let shift = n.leading_zeros();
        Self { n, shift, reciprocal: (u128::MAX / (n << shift) as u128) as u64 }
    }

    /// The modulus itself.
    #[inline]
    pub const fn get(self) -> u64 {
        self.n
    }

    /// Möller and Granlund's division of two words by one. The quotient must fit a word.
    #[inline]
    pub(crate) fn div_rem(self, a: u128) -> (u64, u64) {
        self.div_rem_shifted(a << (self.shift & 63))
    }

    #[inline]
    fn div_rem_shifted(self, a: u128) -> (u64, u64) {
        let divisor = self.n << self.shift;
        let estimate = ((a >> 64) * u128::from(self.reciprocal)).wrapping_add(a);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let remainder = (a as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        let too_large = remainder > estimate as u64;
        let quotient = quotient.wrapping_sub(u64::from(too_large));
        let remainder = std::hint::select_unpredictable(too_large, remainder.wrapping_add(divisor), remainder);
        if remainder >= divisor {
            std::hint::cold_path();
            return (quotient + 1, (remainder - divisor) >> self.shift);
        }
        (quotient, remainder >> self.shift)
    }

    /// The residue of `high`·2⁶⁴ + `low`, where `high` is a residue.
    #[inline]
    pub(crate) fn append(self, high: u64, low: u64) -> u64 {
        self.div_rem(u128::from(high) << 64 | u128::from(low)).1
    }

    /// The residue of a word.
    #[inline]
    pub fn reduce(self, a: u64) -> u64 {
        if a < self.n { a } else { self.append(0, a) }
    }

    /// The residue of a double word.
    #[inline]
    pub fn reduce_wide(self, a: u128) -> u64 {
        self.append(self.reduce((a >> 64) as u64), a as u64)
    }

    /// The residue of an integer of any size.
    pub fn reduce_big(self, a: &BigInt) -> u64 {
        let magnitude = a.iter_u64_digits().rev().fold(0, |high, low| self.append(high, low));
        if a.sign() == Sign::Minus { self.neg(magnitude) } else { magnitude }
    }

    /// The residues of `a` for several moduli, interleaved so that no step waits for the one before.
    pub(crate) fn reduce_by_each(moduli: &[Self], a: &BigUint, residues: &mut [u64]) {
        residues.fill(0);
        for limb in a.iter_u64_digits().rev() {
            residues.iter_mut().zip(moduli).for_each(|(residue, m)| *residue = m.append(*residue, limb));
        }
    }

    /// The representative of `a` in `-n/2..=n/2`, the positive one in a tie.
    #[inline]
    pub fn signed(self, a: u64) -> i64 {
        (if a > self.n / 2 { a.wrapping_sub(self.n) } else { a }) as i64
    }

    /// The sum.
    #[inline]
    pub fn add(self, a: u64, b: u64) -> u64 {
        self.sub(a, self.n - b)
    }

    /// The difference.
    #[inline]
    pub fn sub(self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(b);
        std::hint::select_unpredictable(borrow, difference.wrapping_add(self.n), difference)
    }

    /// The opposite.
    #[inline]
    pub fn neg(self, a: u64) -> u64 {
        self.sub(0, a)
    }

    /// The product.
    #[inline]
    pub fn mul(self, a: u64, b: u64) -> u64 {
        self.div_rem_shifted(u128::from(a) * u128::from(b << self.shift)).1
    }

    /// The power, with 0⁰ = 1.
    pub fn pow(self, mut a: u64, mut exponent: u64) -> u64 {
        let mut power = self.reduce(1);
        while exponent > 0 {
            if exponent & 1 == 1 {
                power = self.mul(power, a);
            }
            a = self.mul(a, a);
            exponent >>= 1;
        }
        power
    }

    /// The inverse, if `a` is prime to the modulus.
    pub fn inverse(self, a: u64) -> Option<u64> {
        Residues::new(self.n).ok()?.inverse(&a).ok()
    }

    /// Σ aᵢ·bᵢ over the shorter length.
    #[inline]
    pub fn dot(self, a: &[u64], b: &[u64]) -> u64 {
        self.sum_of_products(a.iter().copied().zip(b.iter().copied()))
    }

    /// Σ a·b over the pairs, which may be any words, reduced once at the end.
    #[inline]
    pub fn sum_of_products(self, pairs: impl Iterator<Item = (u64, u64)>) -> u64 {
        let (sum, carries) = pairs.fold((0u128, 0u64), |(sum, carries), (a, b)| {
            let (sum, carry) = sum.overflowing_add(u128::from(a) * u128::from(b));
            (sum, carries + u64::from(carry))
        });
        if carries == 0 {
            return self.reduce_wide(sum);
        }
        self.append(self.append(self.reduce(carries), (sum >> 64) as u64), sum as u64)
    }
}
