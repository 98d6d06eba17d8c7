//! Power series: quotients, and Newton's identities in both directions.
//!
//! All three are recurrences in which a term depends on a convolution of the terms before it.

use super::field::Field;
use super::polynomial::MINUS_ONE;
use super::{Batch, Lanes, WIDTH};
use crate::cost::DIRECT_LENGTH;
use crate::vector::{Vector, dispatch};

impl Batch {
    /// `f`/`g` to as many terms as `f` has, for `g` with constant term 1.
    pub(super) fn series_quotient(&self, mut f: Vec<Lanes>, g: &[Lanes]) -> Vec<Lanes> {
        let mut weights = g[1..].to_vec();
        self.scale(&mut weights, MINUS_ONE);
        self.solve(&mut f, &weights, None);
        f
    }

    /// The power sums p₀, ..., p_(`len` − 1) of the roots of a monic `f`.
    ///
    /// The batch must allow `len` terms, or twice as many as `f` has.
    ///
    /// # Panics
    /// If `f` is empty.
    pub fn power_sums(&self, f: &[Lanes], len: usize) -> Vec<Lanes> {
        assert!(!f.is_empty(), "the polynomial must be monic");
        // Σ pₖ/xᵏ = x·f′(x)/f(x).
        let reversed: Vec<Lanes> = f.iter().rev().copied().collect();
        let mut numerator: Vec<Lanes> =
            (0..len).map(|k| Lanes([f.len().saturating_sub(k + 1) as f64; WIDTH])).collect();
        self.mul_termwise(&mut numerator, &reversed);
        self.series_quotient(numerator, &reversed)
    }

    /// The monic polynomial of degree n whose roots have the power sums p₁, ..., pₙ. The batch must allow n + 1 terms.
    pub fn with_power_sums(&self, power_sums: &[Lanes]) -> Vec<Lanes> {
        let len = power_sums.len() + 1;
        let (factorials, mut divisors) = self.factorials(len);
        self.mul_termwise(&mut divisors[1..], &factorials);
        self.scale(&mut divisors[1..], MINUS_ONE);
        let mut coefficients = vec![Lanes::ZERO; len];
        coefficients[0] = Lanes::ONE;
        self.solve(&mut coefficients, power_sums, Some(&divisors));
        coefficients.reverse();
        coefficients
    }

    /// Replaces each aₖ in turn by sₖ·(aₖ + w₀·aₖ₋₁ + w₁·aₖ₋₂ + ...), for weights w and scales s.
    ///
    /// Once the first half is known, one product gives its whole effect on the second.
    fn solve(&self, a: &mut [Lanes], weights: &[Lanes], scales: Option<&[Lanes]>) {
        if a.len().min(weights.len()) <= DIRECT_LENGTH {
            return dispatch!(self.instructions, recurrence(self, a, weights, scales));
        }
        let (known, rest) = a.split_at_mut(a.len().next_power_of_two() / 2);
        self.solve(known, weights, scales);
        let felt = &known[known.len().saturating_sub(weights.len())..];
        let reach = felt.len() + rest.len().min(weights.len());
        // Terms that wrap around land below the ones that are read.
        let effect = self.wrapped_product(felt, &weights[..weights.len().min(reach - 1)], reach.next_power_of_two(), 0);
        self.add_scaled(rest, &effect[felt.len() - 1..reach - 1], Lanes::ONE);
        self.solve(rest, weights, scales.map(|scales| &scales[known.len()..]));
    }
}

#[inline(always)]
fn recurrence<V: Vector>(batch: &Batch, a: &mut [Lanes], weights: &[Lanes], scales: Option<&[Lanes]>) {
    let field = Field::of(batch);
    for k in 0..a.len() {
        // The newest term comes last in the sum, so the others need not wait for it.
        let start = k.saturating_sub(weights.len());
        let sum = field.convolve(V::load(&a[k]), &a[start..k], &weights[..k - start]);
        a[k] = match scales {
            Some(scales) => field.mul(sum, V::load(&scales[k])).lanes(),
            None => sum.lanes(),
        };
    }
}
