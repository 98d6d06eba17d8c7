//! Products and remainders of polynomials.

use super::field::Field;
use super::{Batch, Lanes, WIDTH};
use crate::cost::{LONG_DIVISION_LENGTH, SCHOOLBOOK_LENGTH};
use crate::vector::{Vector, dispatch};

pub(super) const MINUS_ONE: Lanes = Lanes([-1.0; WIDTH]);

impl Batch {
    /// The product, with `f.len() + g.len() - 1` terms, or none if a factor has none.
    pub fn mul(&self, f: &[Lanes], g: &[Lanes]) -> Vec<Lanes> {
        if f.is_empty() || g.is_empty() {
            return Vec::new();
        }
        let len = f.len() + g.len() - 1;
        if f.len().min(g.len()) <= SCHOOLBOOK_LENGTH {
            return dispatch!(self.instructions, schoolbook(self, f, g, 0));
        }
        // The product is low + (xⁿ − 1)·high. When `high` is short, it is cheaper to find than to double n.
        let n = 1 << len.ilog2();
        let excess = len - n;
        if excess > n / 2 {
            let mut product = self.wrapped_product(f, g, 2 * n, 0);
            product.truncate(len);
            return product;
        }
        let mut product = self.wrapped_product(f, g, n, 0);
        let high = if excess <= 2 * SCHOOLBOOK_LENGTH {
            dispatch!(self.instructions, schoolbook(self, f, g, n))
        } else {
            // Modulo a factor of xⁿ + 1, the product is low − 2·high.
            let short = excess.next_power_of_two();
            let mut high = self.wrap(&product, short, n / short);
            self.add_scaled(&mut high, &self.wrapped_product(f, g, short, n / short), MINUS_ONE);
            high.truncate(excess);
            self.scale(&mut high, self.lanes(self.primes().map(|p| p.get().div_ceil(2))));
            high
        };
        self.add_scaled(&mut product, &high, MINUS_ONE);
        product.reserve_exact(excess);
        product.extend(high);
        product
    }

    /// The product of polynomials of `len` terms each, given one after another.
    ///
    /// # Panics
    /// If `len` is less than 2.
    pub fn product(&self, factors: &[Lanes], len: usize) -> Vec<Lanes> {
        assert!(len >= 2, "the factors must not be constants");
        let count = factors.len() / len;
        if count <= 1 {
            return if count == 0 { vec![Lanes::ONE] } else { factors.to_vec() };
        }
        // The left part fills a transform as nearly as it can.
        let left_degree = (count * (len - 1)).next_power_of_two() / 2;
        let (left, right) = factors.split_at(len * (left_degree / (len - 1)).max(1));
        self.mul(&self.product(left, len), &self.product(right, len))
    }

    /// The remainder of `f` by a monic polynomial `g`, with `g.len() - 1` terms.
    ///
    /// # Panics
    /// If `g` is empty.
    pub fn rem(&self, mut f: Vec<Lanes>, g: &[Lanes]) -> Vec<Lanes> {
        let degree = g.len().checked_sub(1).expect("the divisor must be monic");
        if degree.min(f.len().saturating_sub(degree)) <= LONG_DIVISION_LENGTH {
            dispatch!(self.instructions, long_division(self, &mut f, &g[..degree]));
        } else {
            let reversed = |f: &[Lanes]| f.iter().rev().copied().collect::<Vec<_>>();
            let quotient = reversed(&self.series_quotient(reversed(&f[degree..]), &reversed(g)));
            self.add_scaled(&mut f, &self.mul(&quotient, g), MINUS_ONE);
        }
        f.resize(degree, Lanes::ZERO);
        f
    }
}

/// The terms of the product from degree `start` on.
#[inline(always)]
fn schoolbook<V: Vector>(batch: &Batch, f: &[Lanes], g: &[Lanes], start: usize) -> Vec<Lanes> {
    let (field, degrees) = (Field::of(batch), start..f.len() + g.len() - 1);
    let mut product = Vec::with_capacity(degrees.len());
    for k in degrees {
        let top = k.min(g.len() - 1);
        product.push(field.convolve(V::splat(0.0), &f[k - top..], &g[..=top]).lanes());
    }
    product
}

/// Leaves the remainder by xⁿ + `tail` in the first n terms of `f`, and the quotient after them.
#[inline(always)]
fn long_division<V: Vector>(batch: &Batch, f: &mut [Lanes], tail: &[Lanes]) {
    let (field, zero, n) = (Field::of(batch), V::splat(0.0), tail.len());
    for k in (0..f.len()).rev() {
        let quotient = f.get(n.max(k + 1)..).unwrap_or_default();
        f[k] = (zero - field.convolve(zero - V::load(&f[k]), quotient, &tail[..n.min(k + 1)])).lanes();
    }
}
