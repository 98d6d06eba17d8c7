//! The number-theoretic transform, in radix 4.
//!
//! Node k of a binary tree stands for a modulus xⁿ − r(k), with r(0) = 1. Its children 2k and 2k + 1 stand for
//! x^(n/2) ∓ w(k), where w(k) = r(2k) is entry k of the table of roots. The transform reduces down to the leaves.

use super::field::Field;
use super::{Batch, Lanes};
use crate::Modulus;
use crate::vector::{Vector, dispatch};

/// So many terms fit the first-level cache; longer blocks are split depth first.
const CACHED_LEN: usize = 256;

/// A transform of so many terms takes long enough to ask whether the job goes on.
const CHECKED_LEN: usize = 1 << 14;

/// A root of unity whose order is `order`, a power of two above 1.
pub(super) fn root_of_unity(p: Modulus, order: u64) -> u64 {
    let mut powers = (3..p.get()).map(|a| p.pow(a, p.get() / order));
    powers.find(|&root| p.pow(root, order / 2) != 1).expect("half of all residues lead to one")
}

impl Batch {
    /// The table for transforms of length `len`. Its entries have size 1/2.
    pub(super) fn roots_of_unity(&self, len: usize) -> Vec<Lanes> {
        if len <= 2 {
            return vec![Lanes::ONE];
        }
        self.bit_reversed(Lanes::ONE, self.lanes(self.primes().map(|p| root_of_unity(p, len as u64))), len / 2)
    }

    /// `first` times the powers of `root` below the `len`-th, with the bits of each exponent reversed.
    pub(super) fn bit_reversed(&self, first: Lanes, root: Lanes, len: usize) -> Vec<Lanes> {
        let steps = std::iter::successors(Some(root), |&step| Some(self.dot(&[step], &[step])));
        let mut table = Vec::with_capacity(len);
        table.push(first);
        for step in steps.take(len.ilog2() as usize).collect::<Vec<_>>().into_iter().rev() {
            let known = table.len();
            table.extend_from_within(..);
            self.scale(&mut table[known..], step);
        }
        table
    }

    /// The values of `f` at `n` roots of unity, for a power of two that the batch allows. They multiply term by term.
    pub fn spectrum(&self, f: &[Lanes], n: usize) -> Vec<Lanes> {
        let mut values = self.wrap(f, n, 0);
        self.forward(&mut values, 0);
        values
    }

    /// The first `len` terms of the polynomial that has this [`spectrum`](Self::spectrum).
    pub fn terms(&self, mut spectrum: Vec<Lanes>, len: usize) -> Vec<Lanes> {
        let over_length = self.lanes(self.primes().map(|p| p.get() - (p.get() >> spectrum.len().ilog2())));
        self.backward(&mut spectrum, 0);
        spectrum.truncate(len);
        self.scale(&mut spectrum, over_length);
        spectrum
    }

    /// `f`·`g` modulo xⁿ − r(`node`), for an even node and a power of two n.
    pub(super) fn wrapped_product(&self, f: &[Lanes], g: &[Lanes], n: usize, node: usize) -> Vec<Lanes> {
        let values = |f: &[Lanes]| {
            let mut values = self.wrap(f, n, node);
            self.forward(&mut values, node);
            values
        };
        let mut product = values(f);
        let other = if std::ptr::eq(f, g) { product.clone() } else { values(g) };
        self.mul_termwise(&mut product, &other);
        self.backward(&mut product, node);
        self.scale(&mut product, self.lanes(self.primes().map(|p| p.get() - (p.get() >> n.ilog2()))));
        product
    }

    /// `f` modulo xⁿ − r(`node`), for an even node.
    pub(crate) fn wrap(&self, f: &[Lanes], n: usize, node: usize) -> Vec<Lanes> {
        let mut remainder = Vec::with_capacity(n);
        remainder.extend_from_slice(&f[..n.min(f.len())]);
        remainder.resize(n, Lanes::ZERO);
        for (k, block) in f.chunks(n).enumerate().skip(1) {
            self.add_scaled(&mut remainder, block, self.powers(self.roots[node / 2], k + 1)[k]);
        }
        remainder
    }

    fn is_stopped(&self, len: usize) -> bool {
        len >= CHECKED_LEN && self.control.as_ref().is_some_and(|control| control.check().is_err())
    }

    pub(super) fn forward(&self, a: &mut [Lanes], node: usize) {
        if a.len() <= CACHED_LEN {
            return dispatch!(self.instructions, forward_levels(self, a, node, 1));
        }
        if self.is_stopped(a.len()) {
            return;
        }
        let quarter = a.len() / 4;
        dispatch!(self.instructions, forward_levels(self, a, node, quarter));
        a.chunks_mut(quarter).zip(4 * node..).for_each(|(a, node)| self.forward(a, node));
    }

    /// The inverse of `forward`, times the length.
    pub(super) fn backward(&self, a: &mut [Lanes], node: usize) {
        if a.len() <= CACHED_LEN {
            return dispatch!(self.instructions, backward_levels(self, a, node, 1));
        }
        if self.is_stopped(a.len()) {
            return;
        }
        let quarter = a.len() / 4;
        a.chunks_mut(quarter).zip(4 * node..).for_each(|(a, node)| self.backward(a, node));
        dispatch!(self.instructions, backward_levels(self, a, node, quarter));
    }

    /// −1/w(k), which the table holds too: at the mirror image of k between two powers of two.
    #[inline(always)]
    fn negated_inverse_root<V: Vector>(&self, k: usize) -> V {
        if k == 0 { V::splat(-1.0) } else { V::load(&self.roots[k ^ ((1 << k.ilog2()) - 1)]) }
    }
}

#[inline(always)]
fn quarters(block: &mut [Lanes]) -> impl Iterator<Item = ((&mut Lanes, &mut Lanes), (&mut Lanes, &mut Lanes))> {
    let (low, high) = block.split_at_mut(block.len() / 2);
    let ((a, b), (c, d)) = (low.split_at_mut(low.len() / 2), high.split_at_mut(high.len() / 2));
    a.iter_mut().zip(b).zip(c.iter_mut().zip(d))
}

/// Splits `a` until its blocks have length `shortest`. Sizes stay below 2.2.
#[inline(always)]
fn forward_levels<V: Vector>(batch: &Batch, a: &mut [Lanes], node: usize, shortest: usize) {
    let (field, roots, total) = (Field::<V>::of(batch), &batch.roots[..], a.len());
    let mut len = total;
    while len >= 4 * shortest {
        for (block, k) in a.chunks_exact_mut(len).zip(node * (total / len)..) {
            let (w, left, right) = (V::load(&roots[k]), V::load(&roots[2 * k]), V::load(&roots[2 * k + 1]));
            for ((a, b), (c, d)) in quarters(block) {
                let (x, y) = (field.reduce(V::load(a)), V::load(b));
                let (z, t) = (field.mul(V::load(c), w), field.mul(V::load(d), w));
                let (u, v) = (field.mul(y + t, left), field.mul(y - t, right));
                (*a, *b) = ((x + z + u).lanes(), (x + z - u).lanes());
                (*c, *d) = ((x - z + v).lanes(), (x - z - v).lanes());
            }
        }
        len /= 4;
    }
    if len > shortest {
        for ([a, b], w) in a.as_chunks_mut().0.iter_mut().zip(&roots[node * total / 2..]) {
            let (x, y) = (field.reduce(V::load(a)), field.mul(V::load(b), V::load(w)));
            (*a, *b) = ((x + y).lanes(), (x - y).lanes());
        }
    }
}

/// Merges blocks of length `shortest` until one is left. A size s becomes (1 + s)/2, so it stays below 1.
#[inline(always)]
fn backward_levels<V: Vector>(batch: &Batch, a: &mut [Lanes], node: usize, shortest: usize) {
    let (field, total) = (Field::<V>::of(batch), a.len());
    let mut len = shortest;
    if (total / shortest).ilog2() % 2 == 1 {
        for ([a, b], k) in a.as_chunks_mut().0.iter_mut().zip(node * total / 2..) {
            let (x, y) = (V::load(a), V::load(b));
            (*a, *b) = (field.reduce(x + y).lanes(), field.mul(y - x, batch.negated_inverse_root(k)).lanes());
        }
        len = 2;
    }
    while len < total {
        len *= 4;
        for (block, k) in a.chunks_exact_mut(len).zip(node * (total / len)..) {
            let w = batch.negated_inverse_root(k);
            let (left, right) = (batch.negated_inverse_root(2 * k), batch.negated_inverse_root(2 * k + 1));
            for ((a, b), (c, d)) in quarters(block) {
                let (x, y, z, t) = (V::load(a), V::load(b), V::load(c), V::load(d));
                let (u, v) = (field.mul(y - x, left), field.mul(t - z, right));
                (*a, *c) = (field.reduce((x + y) + (z + t)).lanes(), field.mul((z + t) - (x + y), w).lanes());
                (*b, *d) = (field.reduce(u + v).lanes(), field.mul(v - u, w).lanes());
            }
        }
    }
}
