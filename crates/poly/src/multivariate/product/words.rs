//! Products of integer polynomials in machine words.
//!
//! Coefficients beyond a word are cut into digits, whose place becomes one more variable, so that the same kernel
//! does the multiple-precision arithmetic without allocating or carrying.

use std::ops::Range;

use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;

use super::layout::Layout;
use super::windows::{Accumulator, Products};
use crate::cost::{DENSE_DIGIT_PRODUCTS, DIGITS_DENSITY, SPARSE_DIGIT_PRODUCTS};
use crate::multivariate::packing::{Key, Packed};

struct Words;

impl Accumulator for Words {
    type Factor = i64;
    type Sum = i128;

    fn zero(&self) -> i128 {
        0
    }

    fn is_zero(&self, sum: &i128) -> bool {
        *sum == 0
    }

    #[inline]
    fn add_product(&self, sum: &mut i128, a: &i64, b: &i64) {
        *sum += i128::from(*a) * i128::from(*b);
    }
}

/// A sum of products of integer polynomials, in digits so small that no sum of products overflows an `i128`.
pub(super) struct WordProducts {
    digits: Products<i64>,
    digit_bits: u64,
    /// The number of digit places in a coefficient of the result.
    places: Key,
}

/// The bits of the greatest coefficient of the first factors, and of the second.
pub(super) fn factor_bits(products: &Products<&BigInt>) -> [u64; 2] {
    let bits = |side: usize| products.pairs().iter().flat_map(move |pair| &pair[side].coefficients).map(|c| c.bits());
    [0, 1].map(|side| bits(side).max().unwrap_or(0))
}

impl WordProducts {
    /// `products`, whose factors' coefficients have `bits`, in digits, unless they are so long that big integers are faster.
    pub(super) fn new(products: &Products<&BigInt>, bits: [u64; 2]) -> Option<Self> {
        let carry_bits = u64::from(products.layout().row_count().ilog2()) + 1;
        let whole = bits[0].max(bits[1]) <= 63 && bits[0] + bits[1] + carry_bits <= 127;
        // Up to 16 products of digits share a place, which takes four more bits.
        let digit_bits = if whole { 63 } else { (127 - 4 - carry_bits) / 2 };
        let [left, right] = bits.map(|bits| bits.div_ceil(digit_bits).max(1));
        let affordable =
            if products.layout().density() > DIGITS_DENSITY { DENSE_DIGIT_PRODUCTS } else { SPARSE_DIGIT_PRODUCTS };
        if left * right > affordable {
            return None;
        }
        let places = Key::from(left + right - 1);
        let cut = |f: &Packed<&BigInt>| cut_into_digits(f, digit_bits, places);
        let digits = Products::new(products.pairs().iter().map(|pair| pair.each_ref().map(cut)).collect());
        Some(Self { digits, digit_bits, places })
    }

    pub(super) fn layout(&self) -> Layout<'_> {
        self.digits.layout()
    }

    /// The part of the sum that `window` holds. A coefficient's digits may be shared with the next window.
    pub(super) fn sum(&self, window: &Range<Key>) -> Packed<BigInt> {
        let sums = self.digits.sum(&Words, window);
        if self.places == 1 {
            return sums.map(BigInt::from);
        }
        let mut terms = Packed::with_capacity(sums.len() / 2);
        for (key, &sum) in sums.iter() {
            let (monomial, place) = (key / self.places, (key % self.places) as u64);
            let part = BigInt::from(sum) << (place * self.digit_bits);
            match terms.coefficients.last_mut() {
                Some(coefficient) if terms.keys.last() == Some(&monomial) => *coefficient += part,
                _ => terms.push(monomial, part),
            }
        }
        terms
    }
}

fn cut_into_digits(f: &Packed<&BigInt>, digit_bits: u64, places: Key) -> Packed<i64> {
    let mut digits = Packed::with_capacity(f.len());
    for (key, c) in f.iter() {
        if let Some(word) = c.to_i64().filter(|_| c.bits() <= digit_bits) {
            digits.push(key * places, word);
            continue;
        }
        for place in (0..c.bits().div_ceil(digit_bits)).rev() {
            let low_word = (c.magnitude() >> (place * digit_bits)).iter_u64_digits().next().unwrap_or(0);
            let digit = (low_word & ((1 << digit_bits) - 1)) as i64;
            if digit != 0 {
                digits.push(key * places + Key::from(place), if c.sign() == Sign::Minus { -digit } else { digit });
            }
        }
    }
    digits
}
