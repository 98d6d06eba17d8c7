//! Products of words without carries, on the instruction that the processor offers.
//!
//! As with [vectors](crate::vector), a kernel is an `#[inline(always)]` function without closures. Only [`carryless!`]
//! names [`Hardware`], and only inside `run` of its proof.
#![allow(unsafe_code)]

/// A sum of products of two polynomials over GF(2) that fit a word.
pub(crate) trait Sum: Copy {
    fn zero() -> Self;

    fn add_product(&mut self, a: u64, b: u64);

    fn get(self) -> u128;

    #[inline(always)]
    fn product(a: u64, b: u64) -> u128 {
        let mut sum = Self::zero();
        sum.add_product(a, b);
        sum.get()
    }
}

/// Ordinary products of every fifth bit, whose carries fall into the gaps.
#[derive(Clone, Copy)]
pub(crate) struct Portable(u128);

impl Sum for Portable {
    #[inline]
    fn zero() -> Self {
        Self(0)
    }

    fn add_product(&mut self, a: u64, b: u64) {
        const FIFTHS: u128 = ((u128::MAX >> 3) / 31) | (1 << 125);
        let part = |a: u64, i: usize| u128::from(a) & FIFTHS << i;
        for k in 0..5 {
            self.0 ^= (0..5).fold(0, |sum, i| sum ^ (part(a, i) * part(b, (k + 5 - i) % 5))) & FIFTHS << k;
        }
    }

    #[inline]
    fn get(self) -> u128 {
        self.0
    }
}

#[cfg(target_arch = "x86_64")]
mod hardware {
    use std::arch::x86_64::{__m128i, _mm_clmulepi64_si128, _mm_cvtsi64_si128, _mm_setzero_si128, _mm_xor_si128};

    pub(super) fn is_detected() -> bool {
        is_x86_feature_detected!("pclmulqdq") && is_x86_feature_detected!("sse4.1")
    }

    #[target_feature(enable = "pclmulqdq,sse4.1")]
    pub(super) fn enabled<T>(kernel: impl FnOnce() -> T) -> T {
        kernel()
    }

    #[derive(Clone, Copy)]
    pub(crate) struct Hardware(__m128i);

    impl super::Sum for Hardware {
        #[inline(always)]
        fn zero() -> Self {
            // SAFETY: every x86-64 has the instruction.
            Self(unsafe { _mm_setzero_si128() })
        }

        #[inline(always)]
        fn add_product(&mut self, a: u64, b: u64) {
            // SAFETY: the processor has the instruction; see the module's documentation.
            unsafe {
                let product = _mm_clmulepi64_si128::<0>(_mm_cvtsi64_si128(a as i64), _mm_cvtsi64_si128(b as i64));
                self.0 = _mm_xor_si128(self.0, product);
            }
        }

        #[inline(always)]
        fn get(self) -> u128 {
            // SAFETY: both types are 128 bits, and every pattern is valid.
            unsafe { std::mem::transmute::<__m128i, u128>(self.0) }
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod hardware {
    pub(super) fn is_detected() -> bool {
        std::arch::is_aarch64_feature_detected!("aes")
    }

    #[target_feature(enable = "aes")]
    pub(super) fn enabled<T>(kernel: impl FnOnce() -> T) -> T {
        kernel()
    }

    #[derive(Clone, Copy)]
    pub(crate) struct Hardware(u128);

    impl super::Sum for Hardware {
        #[inline(always)]
        fn zero() -> Self {
            Self(0)
        }

        #[inline(always)]
        fn add_product(&mut self, a: u64, b: u64) {
            // SAFETY: the processor has PMULL; see the module's documentation.
            self.0 ^= unsafe { std::arch::aarch64::vmull_p64(a, b) };
        }

        #[inline(always)]
        fn get(self) -> u128 {
            self.0
        }
    }
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod hardware {
    pub(crate) use super::Portable as Hardware;

    pub(super) fn is_detected() -> bool {
        false
    }

    pub(super) unsafe fn enabled<T>(kernel: impl FnOnce() -> T) -> T {
        kernel()
    }
}

pub(crate) use hardware::Hardware;

/// Exists only if the processor multiplies without carries.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HasCarryless(());

impl HasCarryless {
    pub(crate) fn detect() -> Option<Self> {
        hardware::is_detected().then_some(Self(()))
    }

    /// Runs a kernel, compiled for that instruction.
    #[inline]
    pub(crate) fn run<T>(self, kernel: impl FnOnce() -> T) -> T {
        // SAFETY: `self` comes from `detect`.
        unsafe { hardware::enabled(kernel) }
    }
}

/// Calls a kernel on the processor's instruction if there is a proof of it, and else on the portable one.
macro_rules! carryless {
    ($proof:expr, $kernel:ident($($argument:expr),*)) => {
        match $proof {
            Some(proof) => proof.run(#[inline(always)] || $kernel::<$crate::bits::Hardware>($($argument),*)),
            None => $kernel::<$crate::bits::Portable>($($argument),*),
        }
    };
}

pub(crate) use carryless;
