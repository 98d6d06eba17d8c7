//! Kronecker substitution: a product of polynomials as one product of integers.

use girard_ring::{Control, Quantity, Result};
use num_bigint::{BigInt, Sign};

use super::{from_limbs, mul, mul_limbs, word_at};
use crate::{Pace, cost, unstopped};

/// A polynomial evaluated at 2^`width`: its coefficients side by side in one integer.
struct Packed {
    limbs: Vec<u64>,
    width: usize,
}

impl Packed {
    /// Room for `len` coefficients, all zero.
    fn zeros(len: usize, width: usize) -> Self {
        Self { limbs: vec![0; (len * width).div_ceil(64) + 1], width }
    }

    /// Fills an empty slot.
    #[inline]
    fn set(&mut self, slot: usize, limbs: impl IntoIterator<Item = u64>) {
        let (start, shift) = (slot * self.width / 64, slot * self.width % 64);
        for (i, limb) in (start..).zip(limbs) {
            let shifted = u128::from(limb) << shift;
            self.limbs[i] |= shifted as u64;
            self.limbs[i + 1] |= (shifted >> 64) as u64;
        }
    }

    /// The words of a slot, least significant first.
    #[inline]
    fn get(&self, slot: usize) -> impl DoubleEndedIterator<Item = u64> {
        (0..self.width.div_ceil(64)).map(move |i| {
            word_at(&self.limbs, slot * self.width + 64 * i) & u64::MAX >> (64 * (i + 1)).saturating_sub(self.width)
        })
    }

    fn times(&self, other: &Self, control: &Control) -> Result<Self> {
        Ok(Self { limbs: mul_limbs(&self.limbs, &other.limbs, control)?, width: self.width })
    }

    /// Refuses a product of `len` coefficients that the memory would not hold.
    fn admit(len: usize, width: usize, control: &Control) -> Result<()> {
        control.admit(Quantity::Bytes, cost::packed_product_bytes(len as f64, width as f64))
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
    fn balanced_digits(&self, len: usize, negate: bool, control: &Control) -> Result<Vec<BigInt>> {
        let (mut limbs, mut borrowed) = (Vec::new(), false);
        let mut digit = |slot: usize| {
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
        let (mut digits, mut pace) = (Vec::with_capacity(len), Pace::new(control));
        for slot in 0..len {
            pace.advance(self.width as u64)?;
            digits.push(digit(slot));
        }
        Ok(digits)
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
    unstopped(|control| try_mul_polynomials(f, g, control))
}

/// [`mul_polynomials`], within the limits of `control`.
///
/// # Errors
/// Those of `control`.
pub fn try_mul_polynomials(f: &[BigInt], g: &[BigInt], control: &Control) -> Result<Vec<BigInt>> {
    let shorter = f.len().min(g.len());
    if shorter == 0 {
        return Ok(Vec::new());
    }
    let len = f.len() + g.len() - 1;
    let height = |f: &[BigInt]| f.iter().map(BigInt::bits).max().unwrap_or(0) as usize;
    let width = height(f) + height(g) + shorter.ilog2() as usize + 2;
    let words = |c: &BigInt| c.iter_u64_digits().len();
    // Term by term wins on sparse factors and on very uneven coefficients.
    let by_terms = || cost::schoolbook(f.iter().map(words), g.iter().map(words));
    if shorter <= cost::UNPACKED_LENGTH || by_terms() < cost::packed_product(len as f64, width as f64) {
        return schoolbook(f, g, control);
    }
    Packed::admit(len, width, control)?;
    let (packed_f, f_is_negative) = Packed::signed(f, width);
    if std::ptr::eq(f, g) {
        return packed_f.times(&packed_f, control)?.balanced_digits(len, false, control);
    }
    let (packed_g, g_is_negative) = Packed::signed(g, width);
    packed_f.times(&packed_g, control)?.balanced_digits(len, f_is_negative != g_is_negative, control)
}

fn schoolbook(f: &[BigInt], g: &[BigInt], control: &Control) -> Result<Vec<BigInt>> {
    let mut product = vec![BigInt::ZERO; f.len() + g.len() - 1];
    let nonzero = |(_, c): &(usize, &BigInt)| c.sign() != Sign::NoSign;
    let g_terms: Vec<_> = g.iter().enumerate().filter(nonzero).collect();
    let mut pace = Pace::new(control);
    for (i, a) in f.iter().enumerate().filter(nonzero) {
        for &(j, b) in &g_terms {
            product[i + j] += mul(a, b);
            pace.advance(64 + a.bits() + b.bits())?;
        }
    }
    Ok(product)
}
