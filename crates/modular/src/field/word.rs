//! The residues modulo a word.

use std::ops::Range;

use girard_ring::{BigUint, Control, Result};

use super::{Field, meeting};
use crate::cost::{self, Costs};
use crate::dense::{Plan, Shape, Spectrum};
use crate::{Modulus, bits};

impl Modulus {
    /// The bits of the greatest residue.
    fn bits(self) -> usize {
        ((self.get() - 1) | 1).ilog2() as usize + 1
    }

    /// Adds (`c` + `d`·x)·`g` to `sum`, which is no longer than `g`: nearly every step of Euclid's algorithm.
    fn add_linear_multiple(self, sum: &mut [u64], [c, d]: [u64; 2], g: &[u64]) {
        let mut previous = 0;
        let terms = sum.iter_mut().zip(g).map(|(a, &b)| (a, b, std::mem::replace(&mut previous, b)));
        if self.get() >> 31 != 0 {
            return terms.for_each(|(a, b, earlier)| *a = self.add(*a, self.dot(&[c, d], &[b, earlier])));
        }
        // The sum fits a word, and Barrett's quotient is too small by 1 at most.
        let reciprocal = u128::from(u64::MAX / self.get());
        for (a, b, earlier) in terms {
            let sum = *a + c * b + d * earlier;
            let rough = sum - ((u128::from(sum) * reciprocal) >> 64) as u64 * self.get();
            *a = rough.min(rough.wrapping_sub(self.get()));
        }
    }
}

impl Field for Modulus {
    fn modulus(&self) -> BigUint {
        self.get().into()
    }

    fn word(&self) -> Option<Modulus> {
        Some(*self)
    }

    fn costs(&self) -> Costs {
        if self.get() == 2 { cost::TWO } else { cost::residues(self.bits()) }
    }

    fn add_to(&self, f: &mut [u64], g: &[u64]) {
        f.iter_mut().zip(g).for_each(|(a, &b)| *a = self.add(*a, b));
    }

    fn subtract_from(&self, f: &mut [u64], g: &[u64]) {
        f.iter_mut().zip(g).for_each(|(a, &b)| *a = self.sub(*a, b));
    }

    fn invert(&self, a: &[u64]) -> Option<Vec<u64>> {
        Some(vec![self.inverse(a[0])?])
    }

    #[inline]
    fn convolve(&self, sum: &mut [u64], f: &[u64], g: &[u64], start: usize) {
        let m = *self;
        match (f, g) {
            (&[c], g) | (g, &[c]) => {
                sum.iter_mut().zip(g.get(start..).unwrap_or_default()).for_each(|(a, &b)| *a = m.add(*a, m.mul(b, c)));
            }
            (&[c, d], _) if start == 0 && (4..=g.len()).contains(&sum.len()) => m.add_linear_multiple(sum, [c, d], g),
            _ => {
                for (k, sum) in (start..).zip(sum) {
                    let (f, g) = meeting(f, g, k, 1);
                    *sum = m.add(*sum, m.sum_of_products(f.iter().copied().zip(g.iter().rev().copied())));
                }
            }
        }
    }

    fn plan(&self, shape: Shape, control: &Control) -> Result<Plan> {
        if self.get() == 2 {
            return Ok(Plan::Carryless);
        }
        Plan::transform(shape, self.bits(), &|weight| vec![self.reduce_big(weight)], control)
    }

    fn forward(&self, plan: &Plan, f: &[u64], control: &Control) -> Result<Spectrum> {
        if self.get() == 2 { Ok(Spectrum::Words(bits::pack(f))) } else { plan.values(f, control) }
    }

    fn backward(
        &self,
        plan: &Plan,
        pairs: &[[&Spectrum; 2]],
        range: Range<usize>,
        control: &Control,
    ) -> Result<Vec<u64>> {
        if self.get() == 2 {
            return Ok(bits::unpack(&Plan::carryless_sum(pairs, control)?, range));
        }
        let (m, (multipliers, weights)) = (*self, plan.multipliers(pairs, range, control)?);
        Ok(multipliers.combine(1, |result, y, lane| {
            // The multipliers are so short that the quotient fits a word.
            result[0] = m.div_rem(y.iter().zip(weights).map(|(y, &w)| u128::from(y[lane]) * u128::from(w)).sum()).1;
        }))
    }

    fn termwise(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        f.iter().zip(g).map(|(&a, &b)| self.mul(a, b)).collect()
    }

    /// Each coefficient of the sum is reduced once, and the longer of its two loops is the inner one.
    fn add_products(&self, sum: &mut [u64], f: &[u64], g: &[u64], len: usize) {
        if f.len() == len && g.len() == len {
            return self.convolve(sum, f, g, 0);
        }
        let pairs = || f.chunks_exact(len).zip(g.rchunks_exact(len));
        for (k, sum) in sum.iter_mut().enumerate() {
            let degrees = (k + 1).saturating_sub(len)..len.min(k + 1);
            let column = if f.len() > len * len {
                self.sum_of_products(degrees.flat_map(|i| pairs().map(move |(a, b)| (a[i], b[k - i]))))
            } else {
                let run = |(a, b): (_, _)| run_of_pairs(a, b, degrees.clone());
                self.sum_of_products(pairs().flat_map(run))
            };
            *sum = self.add(*sum, column);
        }
    }
}

#[inline(always)]
fn run_of_pairs<'a>(a: &'a [u64], b: &'a [u64], degrees: Range<usize>) -> impl Iterator<Item = (u64, u64)> + 'a {
    a[degrees.clone()].iter().copied().zip(b[degrees].iter().rev().copied())
}
