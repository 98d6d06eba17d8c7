//! The transform modulo a single prime, with eight consecutive coefficients in each vector.
//!
//! The [`Batch`] of eight equal primes transforms in y = x⁸, and leaves in vector k the remainder by x⁸ − r(k).
//! Eight such vectors are transposed, so that each lane has one remainder and its own roots for the last three levels.

use std::array::from_fn;

use super::field::Field;
use super::transform::root_of_unity;
use super::{Batch, Lanes, WIDTH};
use crate::Modulus;
use crate::vector::{InstructionSet, Vector, dispatch};

/// One prime with its roots of unity.
#[derive(Debug)]
pub(crate) struct OnePrime {
    pub(crate) batch: Batch,
    roots: LastRoots,
    inverse_roots: LastRoots,
}

/// What gives the roots of the last levels, or their inverses: w(a + b) = w(a)·w(b) if a and b share no bit.
#[derive(Debug)]
struct LastRoots {
    /// w(4k) for each k, eight to a vector.
    finest: Vec<Lanes>,
    /// w(1), w(2) and w(3).
    turns: [Lanes; 3],
}

impl OnePrime {
    /// For transforms of up to `len` vectors, a power of two from [`WIDTH`] up.
    pub(crate) fn new(p: Modulus, len: usize, instructions: InstructionSet) -> Self {
        let batch = Batch::with_instructions([p; WIDTH], len, instructions);
        let last_roots = |root: u64| {
            let (of_order_64, centred) = (p.pow(root, (len / WIDTH) as u64), |a: u64| p.signed(a) as f64);
            let w = |k: usize| centred(p.pow(of_order_64, u64::from((k as u8).reverse_bits() >> 3)));
            let finest = batch.bit_reversed(Lanes(from_fn(|k| w(4 * k))), Lanes([centred(root); WIDTH]), len / WIDTH);
            LastRoots { finest, turns: [1, 2, 3].map(|k| Lanes([w(k); WIDTH])) }
        };
        let order = (WIDTH * len) as u64;
        let root = root_of_unity(p, order);
        Self { roots: last_roots(root), inverse_roots: last_roots(p.pow(root, order - 1)), batch }
    }

    pub(crate) fn prime(&self) -> Modulus {
        self.batch.primes()[0]
    }

    /// A residue in every lane.
    pub(crate) fn splat(&self, a: u64) -> Lanes {
        Lanes([self.prime().signed(a) as f64; WIDTH])
    }

    /// The values of a remainder by the modulus of this `node`. They have size 2.9.
    pub(crate) fn forward(&self, a: &mut [Lanes], node: usize) {
        self.batch.forward(a, node);
        dispatch!(self.batch.instructions, last_levels(self, a, node));
    }

    /// The inverse of `forward`, times the number of coefficients, for values of size 1/2.
    pub(crate) fn backward(&self, a: &mut [Lanes], node: usize) {
        dispatch!(self.batch.instructions, undo_last_levels(self, a, node));
        self.batch.backward(a, node);
    }
}

/// For the nodes k of one block: w(k); w(2k) and w(2k + 1); w(4k) to w(4k + 3). They have size 0.6.
#[inline(always)]
fn roots_of_block<V: Vector>(field: Field<V>, roots: &LastRoots, block: usize) -> (V, [V; 2], [V; 4]) {
    let (fine, [one, two, three]) = (V::load(&roots.finest[block]), &roots.turns);
    let (middle, one) = (field.mul(fine, fine), V::load(one));
    let fine = [fine, field.mul(fine, one), field.mul(fine, V::load(two)), field.mul(fine, V::load(three))];
    (field.mul(middle, middle), [middle, field.mul(middle, one)], fine)
}

#[inline(always)]
fn load_block<V: Vector>(block: &[Lanes; WIDTH]) -> [V; WIDTH] {
    let mut rows = [V::splat(0.0); WIDTH];
    for i in 0..WIDTH {
        rows[i] = V::load(&block[i]);
    }
    rows
}

#[inline(always)]
fn last_levels<V: Vector>(prime: &OnePrime, a: &mut [Lanes], node: usize) {
    let (field, first) = (Field::<V>::of(&prime.batch), node * a.len() / WIDTH);
    for (block, index) in a.as_chunks_mut::<WIDTH>().0.iter_mut().zip(first..) {
        let (mut c, (coarse, middle, fine)) =
            (V::transpose(load_block(block)), roots_of_block(field, &prime.roots, index));
        for i in 0..4 {
            let (x, y) = (field.reduce(c[i]), field.mul(c[i + 4], coarse));
            (c[i], c[i + 4]) = (x + y, x - y);
        }
        for i in [0, 1, 4, 5] {
            let (x, y) = (c[i], field.mul(c[i + 2], middle[i / 4]));
            (c[i], c[i + 2]) = (x + y, x - y);
        }
        for i in [0, 2, 4, 6] {
            let (x, y) = (c[i], field.mul(c[i + 1], fine[i / 2]));
            (block[i], block[i + 1]) = ((x + y).lanes(), (x - y).lanes());
        }
    }
}

#[inline(always)]
fn undo_last_levels<V: Vector>(prime: &OnePrime, a: &mut [Lanes], node: usize) {
    let (field, first) = (Field::<V>::of(&prime.batch), node * a.len() / WIDTH);
    for (block, index) in a.as_chunks_mut::<WIDTH>().0.iter_mut().zip(first..) {
        let (mut c, (coarse, middle, fine)) =
            (load_block::<V>(block), roots_of_block(field, &prime.inverse_roots, index));
        for i in [0, 2, 4, 6] {
            (c[i], c[i + 1]) = (c[i] + c[i + 1], field.mul(c[i] - c[i + 1], fine[i / 2]));
        }
        for i in [0, 1, 4, 5] {
            (c[i], c[i + 2]) = (field.reduce(c[i] + c[i + 2]), field.mul(c[i] - c[i + 2], middle[i / 4]));
        }
        for i in 0..4 {
            (c[i], c[i + 4]) = (field.reduce(c[i] + c[i + 4]), field.mul(c[i] - c[i + 4], coarse));
        }
        let rows = V::transpose(c);
        for i in 0..WIDTH {
            block[i] = rows[i].lanes();
        }
    }
}
