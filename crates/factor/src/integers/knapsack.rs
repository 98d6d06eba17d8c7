//! Van Hoeij's knapsack (2002): which local factors belong to one true factor.
//!
//! A true factor is a vector of zeros and ones, with an entry for each local factor. Columns of numbers whose sums
//! over true factors are nearly integers are fed to a lattice a few bits at a time (Hart, van Hoeij and Novocin, 2011),
//! which makes all other vectors long, until they can be dropped.

use girard_ring::{BigInt, Control, Error, Result};
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::lattice::Lattice;
use super::logarithmic::{Column, centered};

/// The size in bits that feeding brings an entry to, at first. The rest of an `f64` is room for the reduction.
const FED_BITS: u32 = 42;

/// How much lower feeding aims after a reduction has run out of room.
const RETREAT_BITS: u32 = 3;

/// A lattice that holds the vector of every true factor made of at most half of the local ones.
pub(crate) struct Knapsack {
    lattice: Lattice,
    count: usize,
    /// The vectors of zeros and ones are scaled by `2^unit_bits ≥ count`, to outweigh the rounding in the columns.
    unit_bits: u32,
    columns: usize,
    fed_bits: u32,
}

impl Knapsack {
    pub(crate) fn new(count: usize) -> Self {
        let unit_bits = count.next_power_of_two().ilog2();
        Self { lattice: Lattice::cubic(count, 1 << unit_bits), count, unit_bits, columns: 0, fed_bits: FED_BITS }
    }

    /// The bits by which a modulus must exceed a column's bound, for the column to repay the dimension it adds.
    pub(crate) fn margin(&self) -> u64 {
        16 + self.lattice.rank() as u64 / 8
    }

    /// The local factors, in groups that no vector of the lattice tells apart, if the groups are few enough to be
    /// the true factors. Every true factor is a union of groups: the largest too, as the complement of the others.
    pub(crate) fn groups(&self) -> Option<Vec<Vec<usize>>> {
        let (mut numbers, mut groups) = (FxHashMap::default(), Vec::<Vec<usize>>::new());
        for factor in 0..self.count {
            let number = *numbers.entry(self.lattice.coordinate(factor).collect::<Vec<_>>()).or_insert(groups.len());
            groups.resize_with(groups.len().max(number + 1), Vec::new);
            groups[number].push(factor);
        }
        (groups.len() <= self.lattice.rank() + 1).then_some(groups)
    }

    /// Feeds the column to the lattice, unless every vector of it already has a small sum.
    pub(crate) fn feed(&mut self, column: &Column, modulus: &BigInt, control: &Control) -> Result<()> {
        if self.is_satisfied_by(column, modulus) {
            return Ok(());
        }
        // The column holds 2^scale · residue / modulus, rounded. For a true factor, rounding adds up to a quarter of
        // the unit at most, and up to this scale so does the exact sum.
        let full_scale = (modulus.bits() - 1 + u64::from(self.unit_bits)).saturating_sub(column.bound_bits + 2);
        let rounded = |scale: u64| -> Vec<BigInt> {
            column.residues.iter().map(|residue| ((residue << (scale + 1)) / modulus + 1) >> 1).collect()
        };
        self.lattice.add_axis();
        self.columns += 1;
        let (mut scale, mut entries) = (0, rounded(0));
        while scale < full_scale {
            let step = self.fed_bits.saturating_sub(if scale == 0 { 0 } else { self.lattice.bits() });
            if step == 0 {
                return Err(Error::Unavailable(format!(
                    "the polynomial has {} factors modulo the best prime tried, too many to be recombined",
                    self.count
                )));
            }
            let step = u64::from(step).min(full_scale - scale);
            let finer = rounded(scale + step);
            let digits: Option<Vec<_>> =
                finer.iter().zip(&entries).map(|(fine, coarse)| (fine - (coarse << step)).to_i64()).collect();
            let refined = digits.and_then(|digits| self.refined(scale, step, &digits));
            let Some(reduced) =
                refined.map(|lattice| lattice.reduced_within(self.radius(), control)).transpose()?.flatten()
            else {
                self.fed_bits = self.fed_bits.saturating_sub(RETREAT_BITS);
                continue;
            };
            (self.lattice, scale, entries) = (reduced, scale + step, finer);
            if self.is_satisfied_by(column, modulus) {
                break;
            }
        }
        Ok(())
    }

    /// The lattice with its newest column shifted by `step` bits, to take the next digit of each factor's entry.
    fn refined(&self, scale: u64, step: u64, digits: &[i64]) -> Option<Lattice> {
        self.lattice.map_last(|vector, last| {
            let fresh: i128 = vector.zip(digits).map(|(u, &d)| i128::from(u >> self.unit_bits) * i128::from(d)).sum();
            // At first, the vector along the new axis is there to take multiples of 2^step away.
            (i128::from(last) << step) + if scale == 0 { fresh % (1 << step) } else { fresh }
        })
    }

    /// The greatest length of a true vector: `count / 2` ones, and half a unit in each column.
    fn radius(&self) -> f64 {
        (self.count as f64 / 2.0 + self.columns as f64 / 4.0 + 0.01).sqrt() * f64::from(self.unit_bits).exp2()
    }

    fn is_satisfied_by(&self, column: &Column, modulus: &BigInt) -> bool {
        self.lattice.vectors().all(|vector| {
            let weights: Vec<i64> = vector.take(self.count).map(|u| u >> self.unit_bits).collect();
            let slack = weights.iter().map(|u| u.unsigned_abs()).sum::<u64>().max(1).ilog2();
            let sum =
                weights.iter().zip(&column.residues).filter(|&(&u, _)| u != 0).map(|(&u, residue)| residue * u).sum();
            centered(sum, modulus).bits() <= column.bound_bits + u64::from(slack)
        })
    }
}
