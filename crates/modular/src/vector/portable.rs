//! Vectors as plain arrays, which the compiler maps to NEON on ARM.

use std::array::from_fn;
use std::ops::{Add, Mul, Sub};

use super::{Lanes, Vector, WIDTH};

#[derive(Clone, Copy)]
pub(crate) struct Portable([f64; WIDTH]);

macro_rules! operator {
    ($trait:ident, $method:ident) => {
        impl $trait for Portable {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                Self(from_fn(|i| self.0[i].$method(other.0[i])))
            }
        }
    };
}

operator!(Add, add);
operator!(Sub, sub);
operator!(Mul, mul);

impl Vector for Portable {
    #[inline]
    fn load(lanes: &Lanes) -> Self {
        Self(lanes.0)
    }

    #[inline]
    fn lanes(self) -> Lanes {
        Lanes(self.0)
    }

    #[inline]
    fn splat(value: f64) -> Self {
        Self([value; WIDTH])
    }

    #[inline]
    fn mul_add(self, b: Self, c: Self) -> Self {
        Self(from_fn(|i| self.0[i].mul_add(b.0[i], c.0[i])))
    }

    #[inline]
    fn mul_sub(self, b: Self, c: Self) -> Self {
        Self(from_fn(|i| self.0[i].mul_add(b.0[i], -c.0[i])))
    }

    #[inline]
    fn transpose(rows: [Self; WIDTH]) -> [Self; WIDTH] {
        from_fn(|j| Self(from_fn(|i| rows[i].0[j])))
    }
}
