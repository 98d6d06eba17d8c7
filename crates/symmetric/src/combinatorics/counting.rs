//! The number of partitions that pass some filters, found without listing them.

use std::collections::BTreeMap;

use girard_ring::{Control, Quantity, Result};
use num_bigint::{BigInt, BigUint};
use num_traits::One;

use super::Partitions;
use super::rademacher::partition_count;
use crate::cost::{LONG_WORD, TERM_BYTES, TERM_PRODUCT};

/// From this weight on, Rademacher's series is faster than the generating function.
const SERIES_WEIGHT: u64 = 200;

/// p(n) has about this many bits for each √n.
const BITS_PER_ROOT: f64 = 3.8;

impl Partitions {
    /// How many there are.
    ///
    /// For weight n this takes about √n terms of a series with no filter, n² additions at most with filters on the
    /// length and the largest part (log n if one is small), and n³ at most with filters on dominance.
    ///
    /// # Errors
    /// [`Error::Limit`](girard_ring::Error::Limit) if the table of counts is too large.
    pub fn count(&self) -> Result<BigUint> {
        let control = Control::current();
        if self.is_plainly_empty() {
            return Ok(BigUint::ZERO);
        }
        if !self.floor.is_empty() || !self.ceiling.is_empty() {
            return self.count_by_partial_sums(&control);
        }
        let mut count = BigInt::ZERO;
        for (rows, row_sign) in [(Some(self.max_length), 1), (self.min_length.checked_sub(1), -1)] {
            for (columns, column_sign) in [(Some(self.max_part), 1), (self.min_largest_part.checked_sub(1), -1)] {
                if let Some((rows, columns)) = rows.zip(columns) {
                    count += count_in_box(self.weight, rows, columns, &control)? * (row_sign * column_sign);
                }
            }
        }
        Ok(count.into_parts().1)
    }

    /// Adds one row at a time, merging the prefixes that have the same sum and the same last part.
    fn count_by_partial_sums(&self, control: &Control) -> Result<BigUint> {
        let mut count = BigUint::from(self.weight == 0);
        let mut prefixes = BTreeMap::from([(0, BTreeMap::from([(self.max_part, BigUint::one())]))]);
        for row in 0..self.max_length as usize {
            let mut longer: BTreeMap<u64, BTreeMap<u64, BigUint>> = BTreeMap::new();
            let parts = |sum: u64, widest: u64| {
                let share = (self.weight - sum).div_ceil(self.max_length - row as u64);
                share.max(self.least_sum(row).saturating_sub(sum))..(widest.min(self.greatest_sum(row) - sum) + 1)
            };
            let widest = |by_last_part: &BTreeMap<u64, _>| by_last_part.last_key_value().map_or(0, |(&part, _)| part);
            let states = prefixes.iter().map(|(&sum, ends)| parts(sum, widest(ends)).size_hint().0 as f64);
            control.admit(Quantity::Bytes, TERM_BYTES * states.sum::<f64>())?;
            for (sum, mut by_last_part) in prefixes {
                control.check()?;
                let mut ways = BigUint::ZERO;
                for part in parts(sum, widest(&by_last_part)).rev() {
                    ways += by_last_part.split_off(&part).into_values().sum::<BigUint>();
                    if sum + part == self.weight {
                        count += &ways;
                    } else {
                        longer.entry(sum + part).or_default().insert(part, ways.clone());
                    }
                }
            }
            if longer.is_empty() {
                break;
            }
            prefixes = longer;
        }
        Ok(count)
    }
}

/// The partitions of `weight` in a box: a coefficient of the Gaussian binomial ∏ (1 − q^(long + i)) / (1 − q^i).
fn count_in_box(weight: u64, rows: u64, columns: u64, control: &Control) -> Result<BigInt> {
    let (short, long) = (rows.min(columns), rows.max(columns));
    let Some(complement) = (short * long).checked_sub(weight) else { return Ok(BigInt::ZERO) };
    if short <= 1 || weight == 0 {
        return Ok(BigInt::one());
    }
    let weight = weight.min(complement);
    if short >= weight && weight >= SERIES_WEIGHT {
        return partition_count(weight, control);
    }
    let short = short.min(weight);
    let size = weight as f64;
    let words = 1.0 + (BITS_PER_ROOT * size.sqrt()).min(short as f64 * (size + 1.0).log2()) / 64.0;
    // The numerator's terms lie in a cluster at each multiple of `long`.
    let terms = (1 + short.min(weight / long)) as f64 * (short as f64).powi(2);
    let (by_halving, by_table) = (TERM_PRODUCT * terms * (size + 1.0).log2(), LONG_WORD * size);
    control.admit(Quantity::Steps, by_halving.min(by_table) * words * short as f64)?;
    if by_halving < by_table {
        control.admit(Quantity::Bytes, terms * (TERM_BYTES + 8.0 * words))?;
        return coefficient_by_halving(weight, short, long, control);
    }
    control.admit(Quantity::Bytes, size * (size_of::<BigInt>() as f64 + 8.0 * words))?;
    let weight = weight as usize;
    let mut series = vec![BigInt::ZERO; weight + 1];
    series[0] = BigInt::one();
    for i in 1..=short as usize {
        control.check()?;
        let shift = (long + i as u64).min(weight as u64 + 1) as usize;
        for degree in (shift..=weight).rev() {
            let (low, high) = series.split_at_mut(degree);
            high[0] -= &low[degree - shift];
        }
        for degree in i..=weight {
            let (low, high) = series.split_at_mut(degree);
            high[0] += &low[degree - i];
        }
    }
    Ok(series.swap_remove(weight))
}

/// The same coefficient by Bostan and Mori's halving (2021): 1 + qⁱ makes an odd 1 − qⁱ even, and over an even
/// denominator only half of the numerator counts.
fn coefficient_by_halving(mut weight: u64, short: u64, long: u64, control: &Control) -> Result<BigInt> {
    let times_binomial = |numerator: &mut BTreeMap<u64, BigInt>, sign: i8, shift: u64, weight: u64| {
        for (degree, c) in numerator.clone().into_iter().take_while(|(degree, _)| degree + shift <= weight) {
            *numerator.entry(degree + shift).or_default() += c * sign;
        }
        control.check()
    };
    let (mut numerator, mut periods) = (BTreeMap::from([(0, BigInt::one())]), Vec::from_iter(1..=short));
    periods.iter().try_for_each(|i| times_binomial(&mut numerator, -1, long + i, weight))?;
    while weight > 0 {
        for period in &mut periods {
            if *period % 2 == 1 { times_binomial(&mut numerator, 1, *period, weight)? } else { *period /= 2 }
        }
        let half = numerator.into_iter().filter(|(degree, _)| degree % 2 == weight % 2);
        (numerator, weight) = (half.map(|(degree, c)| (degree / 2, c)).collect(), weight / 2);
    }
    Ok(numerator.remove(&0).unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halving_counts_the_partitions_that_are_listed() {
        for (weight, short, long) in itertools::iproduct!(0..25, 1..6, [5, 6, 9, 30]) {
            let listed = Partitions::of(weight).max_length(short).max_part(long).iter().count();
            let counted = coefficient_by_halving(weight.into(), short as u64, long.into(), &Control::new());
            assert_eq!(counted, Ok(listed.into()));
        }
    }
}
