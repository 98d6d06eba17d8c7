//! Eight primes, and arithmetic on sequences term by term.

use std::array::from_fn;

use girard_ring::Control;
use num_bigint::{BigInt, Sign};

use super::field::Field;
use super::{Lanes, WIDTH};
use crate::Modulus;
use crate::primes::primes_with_two_adicity;
use crate::vector::{InstructionSet, Vector, dispatch};

/// The primes between 2⁴⁹ and 2⁵⁰ that suit a [`Batch`] for products of `len` terms, from the greatest down.
///
/// There are about 2⁴⁴/`len` of them.
pub fn transform_primes(len: usize) -> impl Iterator<Item = Modulus> + Clone {
    primes_with_two_adicity(len.next_power_of_two().ilog2().max(1))
}

/// Eight primes with their roots of unity.
#[derive(Clone, Debug)]
pub struct Batch {
    primes: [Modulus; WIDTH],
    pub(super) negated: Lanes,
    pub(crate) reciprocals: Lanes,
    /// The roots of unity of order up to the greatest transform length, in bit-reversed order.
    pub(super) roots: Vec<Lanes>,
    pub(crate) instructions: InstructionSet,
    /// Once it has stopped the job, long transforms are left unfinished: whoever sets it checks it after each product.
    pub(crate) control: Option<Control>,
}

impl Batch {
    /// Prepares for products of up to `len` terms. Longer ones may panic.
    ///
    /// # Panics
    /// If a prime is not among the [`transform_primes`] for that length.
    pub fn new(primes: [Modulus; WIDTH], len: usize) -> Self {
        Self::with_instructions(primes, len, InstructionSet::fastest())
    }

    pub(crate) fn with_instructions(primes: [Modulus; WIDTH], len: usize, instructions: InstructionSet) -> Self {
        let len = len.next_power_of_two();
        assert!(primes.iter().all(|p| p.get().ilog2() == 49 && (p.get() - 1).is_multiple_of(len as u64)));
        let (negated, reciprocals) = (primes.map(|p| -(p.get() as f64)), primes.map(|p| 1.0 / p.get() as f64));
        let mut batch = Self {
            primes,
            negated: Lanes(negated),
            reciprocals: Lanes(reciprocals),
            roots: Vec::new(),
            instructions,
            control: None,
        };
        batch.roots = batch.roots_of_unity(len);
        batch
    }

    /// The primes, in the order of the lanes.
    pub fn primes(&self) -> &[Modulus; WIDTH] {
        &self.primes
    }

    /// Residues in `0..p`, side by side.
    #[inline]
    pub fn lanes(&self, residues: [u64; WIDTH]) -> Lanes {
        Lanes(residues.map(|residue| residue as i64 as f64))
    }

    /// The residues in `0..p`.
    #[inline]
    pub fn residues(&self, a: Lanes) -> [u64; WIDTH] {
        from_fn(|i| {
            let (p, a) = (self.primes[i], a.0[i] as i64);
            (a + (a >> 63 & p.get() as i64)) as u64
        })
    }

    /// The image of an integer.
    pub fn integer(&self, a: &BigInt) -> Lanes {
        let mut residues = [0; WIDTH];
        Modulus::reduce_by_each(&self.primes, a.magnitude(), &mut residues);
        let magnitude = self.lanes(residues);
        if a.sign() == Sign::Minus { Lanes(magnitude.0.map(|residue| -residue)) } else { magnitude }
    }

    /// The inverse, or zero in a lane that has none.
    pub fn inverse(&self, a: Lanes) -> Lanes {
        let residues = self.residues(a);
        self.lanes(from_fn(|i| self.primes[i].inverse(residues[i]).unwrap_or(0)))
    }

    /// Multiplies each term by `c`.
    pub fn scale(&self, a: &mut [Lanes], c: Lanes) {
        dispatch!(self.instructions, scale(self, a, c));
    }

    /// Adds `c`·bᵢ to aᵢ, over the shorter length.
    pub fn add_scaled(&self, a: &mut [Lanes], b: &[Lanes], c: Lanes) {
        dispatch!(self.instructions, add_scaled(self, a, b, c));
    }

    /// Multiplies aᵢ by bᵢ, over the shorter length.
    pub fn mul_termwise(&self, a: &mut [Lanes], b: &[Lanes]) {
        dispatch!(self.instructions, mul_termwise(self, a, b));
    }

    /// Adds aᵢ·bᵢ to each term of `sum`. The factors may be transforms.
    pub fn add_products(&self, sum: &mut [Lanes], a: &[Lanes], b: &[Lanes]) {
        dispatch!(self.instructions, add_products(self, sum, a, b));
    }

    /// Σ aᵢ·bᵢ over the shorter length.
    pub fn dot(&self, a: &[Lanes], b: &[Lanes]) -> Lanes {
        dispatch!(self.instructions, dot(self, a, b))
    }

    /// The first `len` powers of `c`, from c⁰.
    pub fn powers(&self, c: Lanes, len: usize) -> Vec<Lanes> {
        // By doubling, so that no product waits for the one before.
        let (mut powers, mut step) = (Vec::with_capacity(len), c);
        powers.extend((len > 0).then_some(Lanes::ONE));
        while let known @ 1.. = powers.len()
            && known < len
        {
            powers.extend_from_within(..known.min(len - known));
            self.scale(&mut powers[known..], step);
            step = self.dot(&[step], &[step]);
        }
        powers
    }

    /// The first `len` factorials, from 0!, and their inverses.
    pub fn factorials(&self, len: usize) -> (Vec<Lanes>, Vec<Lanes>) {
        let natural = |k: usize| Lanes([k.max(1) as f64; WIDTH]);
        let factorials = self.running_products((0..len).map(natural).collect());
        let last = factorials.last().map(|&last| self.inverse(last));
        let mut inverses = self.running_products(last.into_iter().chain((1..len).rev().map(natural)).collect());
        inverses.reverse();
        (factorials, inverses)
    }

    fn running_products(&self, mut factors: Vec<Lanes>) -> Vec<Lanes> {
        dispatch!(self.instructions, running_products(self, &mut factors));
        factors
    }
}

#[inline(always)]
fn scale<V: Vector>(batch: &Batch, a: &mut [Lanes], c: Lanes) {
    let (field, c) = (Field::of(batch), V::load(&c));
    for a in a {
        *a = field.reduce(field.mul(V::load(a), c)).lanes();
    }
}

#[inline(always)]
fn add_scaled<V: Vector>(batch: &Batch, a: &mut [Lanes], b: &[Lanes], c: Lanes) {
    let (field, c) = (Field::of(batch), V::load(&c));
    for (a, b) in a.iter_mut().zip(b) {
        *a = field.reduce(V::load(a) + field.mul(V::load(b), c)).lanes();
    }
}

/// It also takes the output of a transform, of size 2.2: the result then has size 0.8.
#[inline(always)]
fn mul_termwise<V: Vector>(batch: &Batch, a: &mut [Lanes], b: &[Lanes]) {
    let field = Field::of(batch);
    for (a, b) in a.iter_mut().zip(b) {
        *a = field.mul(field.reduce(V::load(a)), V::load(b)).lanes();
    }
}

#[inline(always)]
fn add_products<V: Vector>(batch: &Batch, sum: &mut [Lanes], a: &[Lanes], b: &[Lanes]) {
    let field = Field::<V>::of(batch);
    for ((sum, a), b) in sum.iter_mut().zip(a).zip(b) {
        *sum = field.reduce(V::load(sum) + field.mul(field.reduce(V::load(a)), V::load(b))).lanes();
    }
}

#[inline(always)]
fn dot<V: Vector>(batch: &Batch, a: &[Lanes], b: &[Lanes]) -> Lanes {
    let (field, mut sum) = (Field::of(batch), V::splat(0.0));
    for (a, b) in a.iter().zip(b) {
        sum = field.reduce(sum + field.mul(V::load(a), V::load(b)));
    }
    sum.lanes()
}

#[inline(always)]
fn running_products<V: Vector>(batch: &Batch, factors: &mut [Lanes]) {
    let (field, mut product) = (Field::of(batch), V::splat(1.0));
    for factor in factors {
        product = field.mul(product, V::load(factor));
        *factor = product.lanes();
    }
}
