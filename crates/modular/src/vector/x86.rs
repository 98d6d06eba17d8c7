//! Vectors in one AVX-512 register or two AVX2 registers.
//!
//! Only `dispatch!` names the vector types, and only inside `run` of the matching proof. So wherever a method of
//! theirs executes, the processor has its instructions.
#![allow(unsafe_code)]

use std::arch::x86_64::*;
use std::mem::transmute;
use std::ops::{Add, Mul, Sub};

use super::{Lanes, Vector, WIDTH};

macro_rules! instruction_set {
    (
        $proof:ident: $($feature:tt),+;
        $vector:ident: $register:ty, [$($i:tt),+];
        $splat:ident, $add:ident, $sub:ident, $mul:ident, $mul_add:ident, $mul_sub:ident
    ) => {
        /// Exists only if the processor has these instructions.
        #[derive(Clone, Copy, Debug)]
        pub(crate) struct $proof(());

        impl $proof {
            pub(super) fn detect() -> Option<Self> {
                ($(is_x86_feature_detected!($feature))&&+).then_some(Self(()))
            }

            /// Runs a kernel, compiled for these instructions.
            #[inline]
            pub(crate) fn run<T>(self, kernel: impl FnOnce() -> T) -> T {
                $(#[target_feature(enable = $feature)])+
                fn enabled<T>(kernel: impl FnOnce() -> T) -> T {
                    kernel()
                }
                // SAFETY: `self` comes from `detect`.
                unsafe { enabled(kernel) }
            }
        }

        #[derive(Clone, Copy)]
        pub(crate) struct $vector([$register; size_of::<Lanes>() / size_of::<$register>()]);

        instruction_set!(@operator $vector, Add, add, $add, $($i),+);
        instruction_set!(@operator $vector, Sub, sub, $sub, $($i),+);
        instruction_set!(@operator $vector, Mul, mul, $mul, $($i),+);

        impl Vector for $vector {
            #[inline(always)]
            fn load(lanes: &Lanes) -> Self {
                // SAFETY: both types are eight floats, and every bit pattern is valid.
                unsafe { transmute::<Lanes, Self>(*lanes) }
            }

            #[inline(always)]
            fn lanes(self) -> Lanes {
                // SAFETY: as in `load`.
                unsafe { transmute::<Self, Lanes>(self) }
            }

            #[inline(always)]
            fn splat(value: f64) -> Self {
                // SAFETY: the processor has the instruction; see the module's documentation.
                Self([unsafe { $splat(value) }; _])
            }

            #[inline(always)]
            fn mul_add(self, b: Self, c: Self) -> Self {
                // SAFETY: as in `splat`.
                unsafe { Self([$($mul_add(self.0[$i], b.0[$i], c.0[$i])),+]) }
            }

            #[inline(always)]
            fn mul_sub(self, b: Self, c: Self) -> Self {
                // SAFETY: as in `splat`.
                unsafe { Self([$($mul_sub(self.0[$i], b.0[$i], c.0[$i])),+]) }
            }

            #[inline(always)]
            fn transpose(rows: [Self; WIDTH]) -> [Self; WIDTH] {
                // SAFETY: both types are sixty-four floats, and both instruction sets include AVX.
                unsafe { transmute::<Square, [Self; WIDTH]>(transpose(transmute::<[Self; WIDTH], Square>(rows))) }
            }
        }
    };
    (@operator $vector:ident, $trait:ident, $method:ident, $instruction:ident, $($i:tt),+) => {
        impl $trait for $vector {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                // SAFETY: the processor has the instruction; see the module's documentation.
                unsafe { Self([$($instruction(self.0[$i], other.0[$i])),+]) }
            }
        }
    };
}

/// Eight rows, each in two halves.
type Square = [[__m256d; 2]; WIDTH];

/// Transposes each quarter, and exchanges the two that lie off the diagonal.
///
/// # Safety
/// The processor must have AVX.
#[inline(always)]
unsafe fn transpose(rows: Square) -> Square {
    let mut columns = rows;
    for (down, across) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        let (from, to) = (&rows[4 * down..], &mut columns[4 * across..]);
        let (a, b, c, d) = (from[0][across], from[1][across], from[2][across], from[3][across]);
        // SAFETY: the caller's promise.
        unsafe {
            let (even, odd) = (_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b));
            let (next_even, next_odd) = (_mm256_unpacklo_pd(c, d), _mm256_unpackhi_pd(c, d));
            to[0][down] = _mm256_permute2f128_pd::<0x20>(even, next_even);
            to[1][down] = _mm256_permute2f128_pd::<0x20>(odd, next_odd);
            to[2][down] = _mm256_permute2f128_pd::<0x31>(even, next_even);
            to[3][down] = _mm256_permute2f128_pd::<0x31>(odd, next_odd);
        }
    }
    columns
}

instruction_set! {
    HasAvx512: "avx512f", "avx512dq", "bmi2";
    Avx512: __m512d, [0];
    _mm512_set1_pd, _mm512_add_pd, _mm512_sub_pd, _mm512_mul_pd, _mm512_fmadd_pd, _mm512_fmsub_pd
}

instruction_set! {
    HasAvx2: "avx2", "fma", "bmi2";
    Avx2: __m256d, [0, 1];
    _mm256_set1_pd, _mm256_add_pd, _mm256_sub_pd, _mm256_mul_pd, _mm256_fmadd_pd, _mm256_fmsub_pd
}
