//! Power series: inverses, Newton's identities, and the recurrence that a sequence obeys.

use girard_ring::{BigInt, Control, Result};

use crate::field::Field;

impl dyn Field + '_ {
    /// The first `len` terms of 1/`f`, zero or not, by Newton's iteration.
    pub fn series_inverse(&self, f: &[u64], len: usize, control: &Control) -> Result<Vec<u64>> {
        let mut inverse = self.try_invert(self.low(f, 1))?;
        for halvings in (0..len.next_power_of_two().ilog2()).rev() {
            let (known, next) = (self.len(&inverse), len.div_ceil(1 << halvings));
            let defect = self.mul_range(f, &inverse, known..next, control)?;
            inverse.extend(self.negation(&self.mul_range(&defect, &inverse, 0..next - known, control)?));
        }
        Ok(inverse)
    }

    /// The series ∏(1 − r·x), to the degree n, from the power `sums` p₁, …, pₙ of the r.
    pub fn with_power_sums(&self, sums: &[u64], control: &Control) -> Result<Vec<u64>> {
        let counts: Vec<u64> = (1..=self.len(sums)).flat_map(|k| self.integer(&-BigInt::from(k))).collect();
        let scales = self.inverses(&counts).map_or_else(|| self.try_invert(&vec![0; self.width()]), Ok)?;
        let mut series = sums.to_vec();
        self.solve_by_halves(&mut series, sums, &scales, control)?;
        Ok([self.one(), series].concat())
    }

    /// Adds to each term of the `series` the products of the earlier ones with the `sums`, and scales it.
    fn solve_by_halves(&self, series: &mut [u64], sums: &[u64], scales: &[u64], control: &Control) -> Result<()> {
        let (len, half) = (self.len(series), self.len(series) / 2);
        if half == 0 {
            series.copy_from_slice(&self.termwise(series, scales));
            return Ok(());
        }
        control.check()?;
        let (low, high) = series.split_at_mut(half * self.width());
        self.solve_by_halves(low, sums, scales, control)?;
        self.add_to(high, &self.mul_range(low, sums, half - 1..len - 1, control)?);
        self.solve_by_halves(high, sums, self.high(scales, half), control)
    }

    /// A multiple of ∏(1 − r·x) over the roots r of the shortest recurrence of a `sequence`, with a coefficient for each
    /// root and one more. This is Berlekamp and Massey's algorithm (1969), without inverses.
    pub fn recurrence(&self, sequence: &[u64]) -> Vec<u64> {
        let (width, mut order) = (self.width(), 0);
        let (mut current, mut failed, mut failure, mut age) = (self.one(), self.one(), self.one(), 0);
        for k in 0..self.len(sequence) {
            let mut discrepancy = vec![0; width];
            self.convolve(&mut discrepancy, &current, sequence, k);
            age += 1;
            if discrepancy.iter().all(|&word| word == 0) {
                continue;
            }
            let mut next = self.times(&current, &failure);
            next.resize(next.len().max(failed.len() + age * width), 0);
            self.convolve(&mut next[age * width..][..failed.len()], &failed, &self.negation(&discrepancy), 0);
            if 2 * order <= k {
                (failed, failure, age, order) = (current, discrepancy, 0, k + 1 - order);
            }
            current = next;
        }
        current.resize((order + 1) * width, 0);
        current
    }
}
