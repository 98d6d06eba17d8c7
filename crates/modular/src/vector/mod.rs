//! Eight double-precision floats at a time, on the instructions that the processor offers.
//!
//! A kernel is an `#[inline(always)]` function generic over [`Vector`]. [`dispatch!`] compiles it once for each
//! instruction set and picks at run time. Kernels avoid closures, which would not inherit the instruction set.

mod portable;
#[cfg(target_arch = "x86_64")]
pub(crate) mod x86;

use std::ops::{Add, Mul, Sub};

/// The number of primes that are worked on side by side.
pub const WIDTH: usize = 8;

/// 1.5·2⁵²: adding it rounds any number up to 2⁵¹ in size to an integer, and leaves that integer in the low bits.
pub(crate) const ROUNDER: f64 = (3u64 << 51) as f64;

/// One residue for each prime of a [`Batch`](crate::lanes::Batch), which alone can read it.
#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
pub struct Lanes(pub(crate) [f64; WIDTH]);

impl Lanes {
    /// Zero modulo every prime.
    pub const ZERO: Self = Self([0.0; WIDTH]);

    /// One modulo every prime.
    pub const ONE: Self = Self([1.0; WIDTH]);
}

/// Arithmetic on each lane, rounded to nearest. The fused operations round once.
pub(crate) trait Vector: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    fn load(lanes: &Lanes) -> Self;

    fn lanes(self) -> Lanes;

    fn splat(value: f64) -> Self;

    /// `self`·`b` + `c`.
    fn mul_add(self, b: Self, c: Self) -> Self;

    /// `self`·`b` − `c`.
    fn mul_sub(self, b: Self, c: Self) -> Self;

    /// The columns of the square matrix that has these `rows`.
    fn transpose(rows: [Self; WIDTH]) -> [Self; WIDTH];
}

/// An exact sum of products, held as a coarse part above an offset and the rounding errors made on the way.
///
/// The offset fixes the exponent of the coarse part, and so the unit to which it is rounded. The caller makes sure
/// that the sum does not change that exponent and that the errors, each at most half a unit, add up exactly.
#[derive(Clone, Copy)]
pub(crate) struct ExactSum<V> {
    pub(crate) coarse: V,
    pub(crate) fine: V,
}

impl<V: Vector> ExactSum<V> {
    #[inline(always)]
    pub(crate) fn add_product(&mut self, a: V, b: V) {
        let coarse = a.mul_add(b, self.coarse);
        self.fine = self.fine + a.mul_sub(b, coarse - self.coarse);
        self.coarse = coarse;
    }
}

/// Instructions that this processor has. The vector variants hold a proof of that.
#[derive(Clone, Copy, Debug)]
pub(crate) enum InstructionSet {
    #[cfg(target_arch = "x86_64")]
    Avx512(x86::HasAvx512),
    #[cfg(target_arch = "x86_64")]
    Avx2(x86::HasAvx2),
    Portable,
}

impl InstructionSet {
    /// From the fastest to the portable one.
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        #[cfg(target_arch = "x86_64")]
        let detected = [x86::HasAvx512::detect().map(Self::Avx512), x86::HasAvx2::detect().map(Self::Avx2)];
        #[cfg(not(target_arch = "x86_64"))]
        let detected = [None];
        detected.into_iter().flatten().chain([Self::Portable])
    }

    pub(crate) fn fastest() -> Self {
        Self::available().next().unwrap_or(Self::Portable)
    }
}

/// Calls a kernel on the vectors of an [`InstructionSet`].
macro_rules! dispatch {
    ($instructions:expr, $kernel:ident($($argument:expr),*)) => {
        match $instructions {
            #[cfg(target_arch = "x86_64")]
            $crate::vector::InstructionSet::Avx512(proof) => {
                proof.run(#[inline(always)] || $kernel::<$crate::vector::x86::Avx512>($($argument),*))
            }
            #[cfg(target_arch = "x86_64")]
            $crate::vector::InstructionSet::Avx2(proof) => {
                proof.run(#[inline(always)] || $kernel::<$crate::vector::x86::Avx2>($($argument),*))
            }
            $crate::vector::InstructionSet::Portable => $kernel::<$crate::vector::Portable>($($argument),*),
        }
    };
}

pub(crate) use {dispatch, portable::Portable};
