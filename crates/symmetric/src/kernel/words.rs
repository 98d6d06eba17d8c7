//! Machine integers as a ring that notices overflow.

use std::fmt::Debug;
use std::marker::PhantomData;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use ethnum::I256;
use girard_ring::{BigInt, Result, Ring};
use num_traits::ToPrimitive;

use crate::Partition;
use crate::terms::{Term, Terms};

/// A signed integer of fixed width. An operation may report overflow a little early, but never late.
pub(super) trait Word: Copy + PartialEq + Debug + Send + Sync + From<i64> {
    const BITS: u32;

    fn plus(self, other: Self) -> Option<Self>;
    fn minus(self, other: Self) -> Option<Self>;
    fn times(self, other: Self) -> Option<Self>;
    fn remainder(self, modulus: u64) -> Self;
    fn from_integer(n: &BigInt) -> Option<Self>;
    fn to_integer(self) -> BigInt;

    #[inline]
    fn times_small(self, n: i64) -> Option<Self> {
        self.times(n.into())
    }

    /// The coefficient of a term as an integer.
    fn widened(_: &Partition, word: &mut Self) -> Result<BigInt> {
        Ok(word.to_integer())
    }
}

/// The operations that all words spell alike.
macro_rules! sums_and_remainder {
    ($word:ty) => {
        const BITS: u32 = <$word>::BITS;

        #[inline]
        fn plus(self, other: Self) -> Option<Self> {
            self.checked_add(other)
        }

        #[inline]
        fn minus(self, other: Self) -> Option<Self> {
            self.checked_sub(other)
        }

        fn remainder(self, modulus: u64) -> Self {
            Self::try_from(modulus).ok().map_or(self, |modulus| self % modulus)
        }
    };
}

impl Word for i64 {
    sums_and_remainder!(i64);

    #[inline]
    fn times(self, other: Self) -> Option<Self> {
        self.checked_mul(other)
    }

    fn from_integer(n: &BigInt) -> Option<Self> {
        n.to_i64()
    }

    #[inline]
    fn to_integer(self) -> BigInt {
        self.into()
    }
}

impl Word for i128 {
    sums_and_remainder!(i128);

    #[inline]
    fn times(self, other: Self) -> Option<Self> {
        i64::try_from(other).map_or_else(|_| self.checked_mul(other), |small| self.times_small(small))
    }

    /// Two word products, where `checked_mul` takes four and several branches.
    #[inline]
    fn times_small(self, n: i64) -> Option<Self> {
        let low = i128::from(self as u64) * i128::from(n);
        let high = (self >> 64) * i128::from(n) + (low >> 64);
        i64::try_from(high).ok().map(|high| i128::from(high) << 64 | i128::from(low as u64))
    }

    fn from_integer(n: &BigInt) -> Option<Self> {
        n.to_i128()
    }

    #[inline]
    fn to_integer(self) -> BigInt {
        self.into()
    }
}

impl Word for I256 {
    sums_and_remainder!(I256);

    #[inline]
    fn times(self, other: Self) -> Option<Self> {
        let spare_bits = |n: Self| (n ^ (n >> 255_u32)).leading_zeros();
        (spare_bits(self) + spare_bits(other) > 257).then(|| self.wrapping_mul(other))
    }

    #[inline]
    fn times_small(self, n: i64) -> Option<Self> {
        let (high, low) = self.into_words();
        let first = i128::from(low as u64) * i128::from(n);
        let second = i128::from((low >> 64) as u64) * i128::from(n) + (first >> 64);
        let high = high.times_small(n)?.checked_add(second >> 64)?;
        Some(Self::from_words(high, second << 64 | i128::from(first as u64)))
    }

    fn from_integer(n: &BigInt) -> Option<Self> {
        let horner = |high: Self, digit: u64| high << 64_u32 | Self::from(digit);
        let magnitude = (n.bits() < 256).then(|| n.iter_u64_digits().rev().fold(Self::ZERO, horner))?;
        Some(if *n < BigInt::ZERO { -magnitude } else { magnitude })
    }

    fn to_integer(self) -> BigInt {
        i128::try_from(self).map_or_else(|_| BigInt::from_signed_bytes_le(&self.to_le_bytes()), BigInt::from)
    }
}

/// The integers, for as long as they fit a `W`; after that the flag is raised and all results are void.
///
/// With a modulus of under half a word this is Z/n, reduced only where a word would overflow: it costs no more than Z,
/// and never raises the flag. Its elements are then not canonical.
#[derive(Clone, Debug)]
pub(super) struct Words<'a, W> {
    modulus: Option<u64>,
    overflowed: &'a AtomicBool,
    word: PhantomData<W>,
}

impl<'a, W: Word> Words<'a, W> {
    pub(super) fn new(modulus: Option<u64>, overflowed: &'a AtomicBool) -> Self {
        Self { modulus: modulus.filter(|n| 2 * (n.ilog2() + 1) < W::BITS), overflowed, word: PhantomData }
    }

    pub(super) fn reduces(&self) -> bool {
        self.modulus.is_some()
    }

    pub(super) fn images(&self, sums: &[&[Term<BigInt>]]) -> Vec<Terms<W>> {
        let image = |(index, c): &Term<BigInt>| (index.clone(), self.big_integer(c.clone()));
        sums.iter().map(|terms| terms.iter().map(image).collect()).collect()
    }

    /// The value of an `operation` that has just overflowed.
    #[cold]
    fn recover(&self, a: W, b: W, operation: fn(W, W) -> Option<W>) -> W {
        let reduced = self.modulus.and_then(|n| Some(operation(a.remainder(n), b.remainder(n))?.remainder(n)));
        reduced.unwrap_or_else(|| self.give_up())
    }

    fn give_up(&self) -> W {
        self.overflowed.store(true, Relaxed);
        0.into()
    }
}

impl<W> PartialEq for Words<'_, W> {
    fn eq(&self, other: &Self) -> bool {
        self.modulus == other.modulus
    }
}

impl<W: Word> Ring for Words<'_, W> {
    type Element = W;

    #[inline]
    fn zero(&self) -> W {
        0.into()
    }

    fn one(&self) -> W {
        1.into()
    }

    #[inline]
    fn add(&self, &a: &W, &b: &W) -> W {
        a.plus(b).unwrap_or_else(|| self.recover(a, b, W::plus))
    }

    #[inline]
    fn sub(&self, &a: &W, &b: &W) -> W {
        a.minus(b).unwrap_or_else(|| self.recover(a, b, W::minus))
    }

    #[inline]
    fn neg(&self, a: &W) -> W {
        self.sub(&self.zero(), a)
    }

    #[inline]
    fn mul(&self, &a: &W, &b: &W) -> W {
        a.times(b).unwrap_or_else(|| self.recover(a, b, W::times))
    }

    #[inline]
    fn add_multiple(&self, sum: &mut W, &a: &W, n: i64) {
        *sum = self.add(sum, &a.times_small(n).unwrap_or_else(|| self.recover(a, n.into(), W::times)));
    }

    #[inline]
    fn integer(&self, n: i64) -> W {
        n.into()
    }

    fn natural(&self, n: u64) -> W {
        self.big_integer(n.into())
    }

    fn big_integer(&self, n: BigInt) -> W {
        W::from_integer(&n).or_else(|| W::from_integer(&(n % self.modulus?))).unwrap_or_else(|| self.give_up())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edges() -> Vec<BigInt> {
        let powers = [0_u32, 1, 31, 32, 62, 63, 64, 65, 126, 127, 128, 129, 191, 192, 254, 255];
        let near = powers.into_iter().flat_map(|bits| [-1, 0, 1].map(|offset| (BigInt::from(1) << bits) + offset));
        near.flat_map(|n| [-&n, n]).collect()
    }

    fn is_exact_or_flagged<W: Word>(modulus: Option<u64>) {
        for (a, b) in itertools::iproduct!(edges(), edges()) {
            let flag = AtomicBool::new(false);
            let ring = Words::<W>::new(modulus, &flag);
            let (x, y) = (ring.big_integer(a.clone()), ring.big_integer(b.clone()));
            let unreadable = flag.load(Relaxed);
            let check = |found: W, expected: BigInt| {
                let (error, flagged) = (found.to_integer() - expected, flag.swap(unreadable, Relaxed));
                assert!(!(flagged && ring.reduces()));
                assert!(flagged || modulus.map_or(error.clone(), |n| error % n) == BigInt::ZERO, "{a}, {b}");
            };
            check(ring.add(&x, &y), &a + &b);
            check(ring.sub(&x, &y), &a - &b);
            check(ring.mul(&x, &y), &a * &b);
            if let Some(small) = b.to_i64() {
                let mut sum = x;
                ring.add_multiple(&mut sum, &x, small);
                check(sum, &a + &a * small);
            }
        }
    }

    #[test]
    fn words_agree_with_integers_unless_they_raise_the_flag() {
        for modulus in [None, Some(2), Some((1 << 31) - 1), Some((1 << 63) - 25), Some(u64::MAX)] {
            is_exact_or_flagged::<i64>(modulus);
            is_exact_or_flagged::<i128>(modulus);
            is_exact_or_flagged::<I256>(modulus);
        }
    }
}
