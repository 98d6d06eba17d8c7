//! The residues modulo an odd number of several words, in Montgomery's form.

use std::ops::Range;

use girard_ring::{BigUint, Control, Result};

use super::{Field, meeting};
use crate::cost::{self, Costs};
use crate::dense::{Plan, Shape, Spectrum};
use crate::montgomery::{Montgomery, unrolled};

impl Montgomery {
    /// Each of the `elements` times `factor`.
    fn scaled(&self, elements: &[u64], factor: &[u64]) -> Vec<u64> {
        let mut products = vec![0; elements.len()];
        self.convolve(&mut products, elements, factor, 0);
        products
    }

    fn bits(&self) -> usize {
        self.modulus().bits() as usize
    }
}

impl Field for Montgomery {
    fn width(&self) -> usize {
        self.words().len()
    }

    fn modulus(&self) -> BigUint {
        Self::modulus(self).magnitude().clone()
    }

    fn costs(&self) -> Costs {
        cost::residues(self.bits())
    }

    fn encode(&self, residues: Vec<u64>) -> Vec<u64> {
        self.scaled(&residues, self.square())
    }

    fn decode(&self, elements: Vec<u64>) -> Vec<u64> {
        self.scaled(&elements, &(0..self.width()).map(|at| u64::from(at == 0)).collect::<Vec<_>>())
    }

    fn add_to(&self, f: &mut [u64], g: &[u64]) {
        f.chunks_exact_mut(self.width())
            .zip(g.chunks_exact(self.width()))
            .for_each(|(a, b)| self.add_words(a, b, false));
    }

    fn subtract_from(&self, f: &mut [u64], g: &[u64]) {
        f.chunks_exact_mut(self.width()).zip(g.chunks_exact(self.width())).for_each(|(a, b)| self.subtract_words(a, b));
    }

    fn invert(&self, a: &[u64]) -> Option<Vec<u64>> {
        self.inverse(a)
    }

    fn convolve(&self, sum: &mut [u64], f: &[u64], g: &[u64], start: usize) {
        unrolled!(self.width(), |width, scratch| {
            for (k, sum) in (start..).zip(sum.chunks_exact_mut(width)) {
                let (f, g) = meeting(f, g, k, width);
                self.add_dot(sum, f.chunks_exact(width).zip(g.rchunks_exact(width)), scratch);
            }
        });
    }

    fn plan(&self, shape: Shape, control: &Control) -> Result<Plan> {
        Plan::transform(shape, self.bits(), &|weight| self.short_weight(weight), control)
    }

    fn forward(&self, plan: &Plan, f: &[u64], control: &Control) -> Result<Spectrum> {
        plan.values(f, control)
    }

    fn backward(
        &self,
        plan: &Plan,
        pairs: &[[&Spectrum; 2]],
        range: Range<usize>,
        control: &Control,
    ) -> Result<Vec<u64>> {
        let (multipliers, weights) = plan.multipliers(pairs, range, control)?;
        Ok(unrolled!(self.width(), |width, scratch| multipliers.combine(width, |result, y, lane| {
            self.add_short_dot(result, y.iter().map(|y| y[lane]).zip(weights.chunks_exact(width)), scratch);
        })))
    }
}
