//! Exact arithmetic modulo primes below 2⁵⁰, on integers held in floats.
//!
//! Residues are signed and only partly reduced. Sizes in comments are in units of p. Between kernels a residue has
//! size less than 1, and sums are exact up to size 8.

use super::{Batch, Lanes};
use crate::vector::{ROUNDER, Vector};

/// The constants of a batch, in registers.
#[derive(Clone, Copy)]
pub(crate) struct Field<V> {
    minus_p: V,
    reciprocal: V,
    rounder: V,
}

impl<V: Vector> Field<V> {
    #[inline(always)]
    pub(crate) fn of(batch: &Batch) -> Self {
        Self { minus_p: V::load(&batch.negated), reciprocal: V::load(&batch.reciprocals), rounder: V::splat(ROUNDER) }
    }

    /// `a` less the nearest multiple of p: size 1/2, plus at most one unit, for `a` of size 8.
    #[inline(always)]
    pub(crate) fn reduce(self, a: V) -> V {
        let quotient = a.mul_add(self.reciprocal, self.rounder) - self.rounder;
        quotient.mul_add(self.minus_p, a)
    }

    /// For sizes with product s < 2, a result of size 1/2 + s/4: two roundings of 2⁻⁵³ shift the quotient by s/4.
    #[inline(always)]
    pub(crate) fn mul(self, a: V, b: V) -> V {
        let rounded = a * b;
        self.reduce(rounded) + a.mul_sub(b, rounded)
    }

    /// `start` + Σ aᵢ·b₋ᵢ, with `b` read from its end, over the shorter length.
    #[inline(always)]
    pub(crate) fn convolve(self, start: V, a: &[Lanes], b: &[Lanes]) -> V {
        let mut sum = start;
        for (a, b) in a.chunks(8).zip(b.rchunks(8)) {
            for (a, b) in a.iter().zip(b.iter().rev()) {
                sum = sum + self.mul(V::load(a), V::load(b));
            }
            sum = self.reduce(sum);
        }
        sum
    }
}
