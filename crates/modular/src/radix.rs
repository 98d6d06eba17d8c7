//! Integer combinations of a fixed list of big integers, as a product of a vector and a matrix of digits.
//!
//! Chinese remaindering and changes of radix both have this form. Carries wait until the end, so the quadratic part
//! of the work is fully vectorised.

use num_bigint::BigUint;

use crate::integer::{from_limbs, propagate_carries, word_at};
use crate::vector::{ExactSum, InstructionSet, Lanes, Vector, WIDTH, dispatch};

/// With multipliers below 2⁵⁰ and digits below 2⁴⁰, so many rows keep a column sum below 2⁹⁸.
pub(crate) const MAX_ROWS: usize = 256;
pub(crate) const MULTIPLIER_BITS: usize = 50;
const DIGIT_BITS: usize = 40;

/// Sums are held above this offset, hence in units of 2⁴⁶, and their rounding errors total at most 2⁵³.
const OFFSET: f64 = (1u128 << 98) as f64;
const COARSE_SHIFT: u32 = 46;

/// Columns that are summed together: two vectors hide the latency of each other's additions.
const PANEL: usize = 2 * WIDTH;

/// Up to [`MAX_ROWS`] integers, each a row of digits.
#[derive(Clone, Debug)]
pub(crate) struct DigitMatrix {
    /// Each panel of columns, without the rows at its top that are too short to reach it.
    panels: Vec<Vec<[Lanes; 2]>>,
    rows: usize,
}

impl DigitMatrix {
    /// The digits may be in any base up to 2⁴⁰.
    pub(crate) fn new(rows: &[Vec<u64>]) -> Self {
        assert!(rows.len() <= MAX_ROWS);
        let panel = |start: usize| {
            let lanes = |row: &[u64], start: usize| {
                Lanes(std::array::from_fn(|j| row.get(start + j).map_or(0.0, |&digit| digit as i64 as f64)))
            };
            let reaching = rows.iter().skip_while(|row| row.len() <= start);
            reaching.map(|row| [lanes(row, start), lanes(row, start + WIDTH)]).collect()
        };
        let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
        Self { panels: (0..columns).step_by(PANEL).map(panel).collect(), rows: rows.len() }
    }

    /// The rows in base 2⁴⁰, ready for [`binary_combination`](Self::binary_combination).
    pub(crate) fn binary(rows: impl IntoIterator<Item = BigUint>) -> Self {
        let digits = |row: BigUint| {
            let limbs = row.to_u64_digits();
            (0..row.bits() as usize).step_by(DIGIT_BITS).map(|at| word_at(&limbs, at) % (1 << DIGIT_BITS)).collect()
        };
        Self::new(&rows.into_iter().map(digits).collect::<Vec<_>>())
    }

    /// The column sums of the first rows, each row times its multiplier: an integer below 2⁵⁰.
    pub(crate) fn columns(&self, multipliers: &[f64]) -> Vec<i128> {
        dispatch!(InstructionSet::fastest(), column_sums(self, multipliers))
    }

    pub(crate) fn binary_combination(&self, multipliers: &[f64]) -> BigUint {
        from_limbs(&propagate_carries::<DIGIT_BITS>(self.columns(multipliers).into_iter()))
    }
}

#[inline(always)]
fn column_sums<V: Vector>(matrix: &DigitMatrix, multipliers: &[f64]) -> Vec<i128> {
    let mut columns = Vec::with_capacity(PANEL * matrix.panels.len());
    for panel in &matrix.panels {
        let Some(multipliers @ [_, ..]) = multipliers.get(matrix.rows - panel.len()..) else { break };
        let mut sums = [ExactSum { coarse: V::splat(OFFSET), fine: V::splat(0.0) }; 2];
        for (digits, &multiplier) in panel.iter().zip(multipliers) {
            sums[0].add_product(V::splat(multiplier), V::load(&digits[0]));
            sums[1].add_product(V::splat(multiplier), V::load(&digits[1]));
        }
        for sum in sums {
            columns.extend(sum.coarse.lanes().0.into_iter().zip(sum.fine.lanes().0).map(|(coarse, fine)| {
                (i128::from(coarse.to_bits() - OFFSET.to_bits()) << COARSE_SHIFT) + i128::from(fine as i64)
            }));
        }
    }
    columns
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_instruction_set_sums_the_largest_columns_exactly() {
        let mut random = fastrand::Rng::with_seed(1629);
        let mut near = |bits: usize| (1u64 << bits) - random.u64(1..1000);
        let rows: Vec<Vec<u64>> = (0..MAX_ROWS).map(|_| (0..PANEL).map(|_| near(DIGIT_BITS)).collect()).collect();
        let multipliers: Vec<f64> = (0..MAX_ROWS).map(|_| near(MULTIPLIER_BITS) as f64).collect();
        let column = |j: usize| rows.iter().zip(&multipliers).map(|(row, &m)| i128::from(row[j]) * m as i128).sum();
        let (matrix, expected) = (DigitMatrix::new(&rows), (0..PANEL).map(column).collect::<Vec<i128>>());
        for instructions in InstructionSet::available() {
            assert_eq!(dispatch!(instructions, column_sums(&matrix, &multipliers)), expected);
        }
    }
}
