//! Kronecker substitution: a product of polynomials as one product of integers.

use num_bigint::{BigInt, Sign};

use super::{from_limbs, mul, mul_limbs, word_at};

/// With a factor this short, the products of coefficients are too few to repay the packing.
const SCHOOLBOOK_LENGTH: usize = 5;

/// A polynomial evaluated at 2^`width`: its coefficients side by side in one integer.
pub(crate) struct Packed {
    limbs: Vec<u64>,
    width: usize,
}

impl Packed {
    /// Room for `len` coefficients, all zero.
    pub(crate) fn zeros(len: usize, width: usize) -> Self {
        Self { limbs: vec![0; (len * width).div_ceil(64) + 1], width }
    }

    /// Fills an empty slot.
    #[inline]
    pub(crate) fn set(&mut self, slot: usize, limbs: impl IntoIterator<Item = u64>) {
        let (start, shift) = (slot * self.width / 64, slot * self.width % 64);
        for (i, limb) in (start..).zip(limbs) {
            let shifted = u128::from(limb) << shift;
            self.limbs[i] |= shifted as u64;
            self.limbs[i + 1] |= (shifted >> 64) as u64;
        }
    }

    /// The words of a slot, least significant first.
    #[inline]
    pub(crate) fn get(&self, slot: usize) -> impl DoubleEndedIterator<Item = u64> {
        (0..self.width.div_ceil(64)).map(move |i| {
            word_at(&self.limbs, slot * self.width + 64 * i) & u64::MAX >> (64 * (i + 1)).saturating_sub(self.width)
        })
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        Self { limbs: mul_limbs(&self.limbs, &other.limbs), width: self.width }
    }

    /// The absolute value of `f` at 2^`width`, and whether the value is negative.
    fn signed(f: &[BigInt], width: usize) -> (Self, bool) {
        let (mut plus, mut minus) = (Self::zeros(f.len(), width), Self::zeros(f.len(), width));
        let leading_sign = f.iter().rev().map(BigInt::sign).find(|&sign| sign != Sign::NoSign);
        for (slot, c) in f.iter().enumerate() {
            (if Some(c.sign()) == leading_sign { &mut plus } else { &mut minus }).set(slot, c.iter_u64_digits());
        }
        let mut borrow = false;
        for (a, &b) in plus.limbs.iter_mut().zip(&minus.limbs) {
            (*a, borrow) = a.borrowing_sub(b, borrow);
        }
        (plus, leading_sign == Some(Sign::Minus))
    }

    /// The first `len` digits in base 2^`width`, taken between −2^(width − 1) and 2^(width − 1).
    fn balanced_digits(&self, len: usize, negate: bool) -> Vec<BigInt> {
        let (mut limbs, mut borrowed) = (Vec::new(), false);
        let digit = |slot: usize| {
            let negative = word_at(&self.limbs, (slot + 1) * self.width - 1) & 1 == 1;
            limbs.clear();
            limbs.extend(self.get(slot));
            if negative {
                limbs.iter_mut().for_each(|limb| *limb = !*limb);
                let spare_bits = 64 * limbs.len() - self.width;
                limbs[(self.width - 1) / 64] &= u64::MAX >> spare_bits;
            }
            // A negative digit is its complement plus one, and has borrowed one from the next digit.
            let mut carry = negative != std::mem::replace(&mut borrowed, negative);
            for limb in &mut limbs {
                (*limb, carry) = limb.overflowing_add(u64::from(carry));
            }
            BigInt::from_biguint(if negative == negate { Sign::Plus } else { Sign::Minus }, from_limbs(&limbs))
        };
        (0..len).map(digit).collect()
    }
}

/// The product of two polynomials over the integers, with coefficients from low to high.
///
/// It has `f.len() + g.len() - 1` coefficients, or none if a factor has none.
///
/// ```
/// # use {girard_modular::integer::mul_polynomials, num_bigint::BigInt};
/// let [f, g] = [[1, 1], [-1, 1]].map(|f| f.map(BigInt::from));
/// assert_eq!(mul_polynomials(&f, &g), [-1, 0, 1].map(BigInt::from));
/// ```
pub fn mul_polynomials(f: &[BigInt], g: &[BigInt]) -> Vec<BigInt> {
    let shorter = f.len().min(g.len());
    if shorter == 0 {
        return Vec::new();
    }
    let len = f.len() + g.len() - 1;
    let height = |f: &[BigInt]| f.iter().map(BigInt::bits).max().unwrap_or(0) as usize;
    let width = height(f) + height(g) + shorter.ilog2() as usize + 2;
    if shorter <= SCHOOLBOOK_LENGTH || schoolbook_cost(f, g) < (len * (width + 64)) as f64 {
        return schoolbook(f, g);
    }
    let (packed_f, f_is_negative) = Packed::signed(f, width);
    if std::ptr::eq(f, g) {
        return packed_f.times(&packed_f).balanced_digits(len, false);
    }
    let (packed_g, g_is_negative) = Packed::signed(g, width);
    packed_f.times(&packed_g).balanced_digits(len, f_is_negative != g_is_negative)
}

/// Roughly in nanoseconds, as is a packed bit. It wins on sparse factors and on very uneven coefficients.
fn schoolbook_cost(f: &[BigInt], g: &[BigInt]) -> f64 {
    let weight = |f: &[BigInt]| f.iter().map(|c| c.iter_u64_digits().len()).filter(|&l| l > 0).map(|l| l + 5).sum();
    let (f, g): (usize, usize) = (weight(f), weight(g));
    f as f64 * g as f64
}

fn schoolbook(f: &[BigInt], g: &[BigInt]) -> Vec<BigInt> {
    let mut product = vec![BigInt::ZERO; f.len() + g.len() - 1];
    let nonzero = |(_, c): &(usize, &BigInt)| c.sign() != Sign::NoSign;
    let g_terms: Vec<_> = g.iter().enumerate().filter(nonzero).collect();
    for (i, a) in f.iter().enumerate().filter(nonzero) {
        for &(j, b) in &g_terms {
            product[i + j] += mul(a, b);
        }
    }
    product
}
