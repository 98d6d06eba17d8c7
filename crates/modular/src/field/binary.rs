//! GF(2^k), whose elements are the bits of polynomials.

use std::ops::Range;

use girard_ring::{Control, Result};

use super::{Field, Scratch, meeting};
use crate::bits::{self, HasCarryless, Sum, add_schoolbook, carryless};
use crate::cost::{self, Costs};
use crate::dense::{Plan, Shape, Spectrum};
use crate::integer::word_at;
use crate::{Modulus, unstopped};

static TWO: Modulus = Modulus::new(2);

#[derive(Debug)]
pub(super) struct Binary {
    relation: Vec<u64>,
    degree: usize,
    /// With the k − 1 leading coefficients of its inverse.
    divisor: bits::Divisor,
    proof: Option<HasCarryless>,
}

impl Binary {
    /// For a `relation` of degree at least 2, given with one word for each coefficient.
    pub(super) fn new(relation: Vec<u64>, proof: Option<HasCarryless>) -> Self {
        let degree = relation.len() - 1;
        let divisor = unstopped(|control| bits::Divisor::new(&bits::pack(&relation), degree - 1, control));
        Self { relation, degree, divisor, proof }
    }

    /// The room that a product of two elements takes in Kronecker's substitution.
    fn stride(&self) -> usize {
        2 * self.degree - 1
    }
}

impl Field for Binary {
    fn width(&self) -> usize {
        self.degree.div_ceil(64)
    }

    fn base(&self) -> Option<(&dyn Field, &[u64])> {
        Some((&TWO, &self.relation))
    }

    fn costs(&self) -> Costs {
        cost::binary(self.degree)
    }

    fn encode(&self, coordinates: Vec<u64>) -> Vec<u64> {
        let word = |run: &[u64]| run.iter().rev().fold(0, |high, &c| high << 1 | c);
        coordinates.chunks_exact(self.degree).flat_map(|a| a.chunks(64).map(word)).collect()
    }

    fn decode(&self, elements: Vec<u64>) -> Vec<u64> {
        elements.chunks_exact(self.width()).flat_map(|a| bits::unpack(a, 0..self.degree)).collect()
    }

    fn add_to(&self, f: &mut [u64], g: &[u64]) {
        bits::add_to(f, g);
    }

    fn subtract_from(&self, f: &mut [u64], g: &[u64]) {
        bits::add_to(f, g);
    }

    fn invert(&self, a: &[u64]) -> Option<Vec<u64>> {
        let mut inverse = unstopped(|control| bits::inverse_modulo(a, &self.divisor, control))?;
        inverse.resize(a.len(), 0);
        Some(inverse)
    }

    fn convolve(&self, sum: &mut [u64], f: &[u64], g: &[u64], start: usize) {
        carryless!(self.proof, convolve(self, sum, f, g, start));
    }

    fn plan(&self, _: Shape, _: &Control) -> Result<Plan> {
        Ok(Plan::Carryless)
    }

    fn forward(&self, _: &Plan, f: &[u64], _: &Control) -> Result<Spectrum> {
        let elements = f.chunks_exact(self.width());
        let mut packed = vec![0; (elements.len() * self.stride()).div_ceil(64)];
        elements.enumerate().for_each(|(k, a)| bits::add_shifted(&mut packed, a, k * self.stride()));
        Ok(Spectrum::Words(packed))
    }

    fn backward(&self, _: &Plan, pairs: &[[&Spectrum; 2]], range: Range<usize>, control: &Control) -> Result<Vec<u64>> {
        let (packed, mut product) = (Plan::carryless_sum(pairs, control)?, vec![0; range.len() * self.width()]);
        carryless!(self.proof, unpack(self, &mut product, &packed, range.start));
        Ok(product)
    }
}

#[inline(always)]
fn convolve<S: Sum>(field: &Binary, sum: &mut [u64], f: &[u64], g: &[u64], start: usize) {
    let width = field.width();
    if width == 1 {
        for (k, sum) in (start..).zip(sum) {
            let (mut product, (f, g)) = (S::zero(), meeting(f, g, k, 1));
            for (&a, &b) in f.iter().zip(g.iter().rev()) {
                product.add_product(a, b);
            }
            *sum ^= remainder_of_word::<S>(field, product.get());
        }
        return;
    }
    let mut scratch = Scratch::from_elem(0, 5 * width);
    for (k, sum) in (start..).zip(sum.chunks_exact_mut(width)) {
        let (f, g) = meeting(f, g, k, width);
        scratch.fill(0);
        for (a, b) in f.chunks_exact(width).zip(g.rchunks_exact(width)) {
            add_schoolbook::<S>(&mut scratch[..2 * width], a, b);
        }
        add_remainder::<S>(field, sum, &mut scratch);
    }
}

/// Reduces the slots of a `packed` product from `start` on.
#[inline(always)]
fn unpack<S: Sum>(field: &Binary, product: &mut [u64], packed: &[u64], start: usize) {
    let (width, stride) = (field.width(), field.stride());
    let mut scratch = Scratch::from_elem(0, 5 * width);
    for (k, a) in (start..).zip(product.chunks_exact_mut(width)) {
        if width == 1 {
            let high = if stride > 64 { word_at(packed, k * stride + 64) } else { 0 };
            let slot = u128::from(high) << 64 | u128::from(word_at(packed, k * stride));
            a[0] = remainder_of_word::<S>(field, slot & ((1 << stride) - 1));
            continue;
        }
        scratch.fill(0);
        for at in (0..stride).step_by(64) {
            scratch[at / 64] = word_at(packed, k * stride + at) & u64::MAX >> (at + 64).saturating_sub(stride);
        }
        add_remainder::<S>(field, a, &mut scratch);
    }
}

/// Barrett's remainder, for a degree up to 64.
#[inline(always)]
fn remainder_of_word<S: Sum>(field: &Binary, product: u128) -> u64 {
    let (degree, divisor) = (field.degree, &field.divisor);
    let quotient = S::product((product >> degree) as u64, divisor.reciprocal[0]) >> (degree - 2);
    (product ^ S::product(quotient as u64, divisor.polynomial[0])) as u64
}

/// Adds to `sum` Barrett's remainder of the product in the first two fifths of `scratch`, whose rest is zero.
#[inline(always)]
fn add_remainder<S: Sum>(field: &Binary, sum: &mut [u64], scratch: &mut [u64]) {
    let (product, rest) = scratch.split_at_mut(2 * sum.len());
    let (top, estimate) = rest.split_at_mut(sum.len());
    for (at, word) in top.iter_mut().enumerate() {
        *word = word_at(product, field.degree + 64 * at);
    }
    add_schoolbook::<S>(estimate, top, &field.divisor.reciprocal);
    for (at, word) in top.iter_mut().enumerate() {
        *word = word_at(estimate, field.degree - 2 + 64 * at);
    }
    add_schoolbook::<S>(sum, top, &field.divisor.polynomial);
    bits::add_to(sum, product);
}
