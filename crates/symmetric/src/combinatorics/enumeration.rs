//! The partitions of an integer, listed lazily.
//!
//! Every filter bounds the partial sums λ₁ + … + λᵢ from above or from below, and the upper bounds are concave.
//! So the greedy completion of a prefix dominates all its other completions, and one look at it tells whether the
//! prefix leads anywhere: the iterator never visits a partition that it does not return.

use std::iter::FusedIterator;

use crate::Partition;

/// The partitions of one weight that pass some filters. Filters add up: each call can only narrow the set.
///
/// ```
/// use girard_symmetric::{Partition, Partitions};
///
/// let short = Partitions::of(5).max_length(2);
/// assert_eq!(short.iter().collect::<Vec<_>>(), [Partition::new([5]), [4, 1].into(), [3, 2].into()]);
/// assert_eq!(Partitions::of(100).count()?, 190_569_292_u32.into());
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Partitions {
    pub(super) weight: u64,
    pub(super) min_length: u64,
    pub(super) max_length: u64,
    pub(super) min_largest_part: u64,
    pub(super) max_part: u64,
    /// Bounds on the sums of the first 1, 2, … parts. Past the end of either list, that side has no bound.
    pub(super) floor: Vec<u64>,
    pub(super) ceiling: Vec<u64>,
    pub(super) contradictory: bool,
}

impl Partitions {
    /// All the partitions of `weight`.
    pub fn of(weight: u32) -> Self {
        let weight = u64::from(weight);
        Self {
            weight,
            min_length: 0,
            max_length: weight,
            min_largest_part: 0,
            max_part: weight,
            floor: Vec::new(),
            ceiling: Vec::new(),
            contradictory: false,
        }
    }

    /// Keeps those with exactly `length` parts.
    pub fn length(self, length: usize) -> Self {
        self.min_length(length).max_length(length)
    }

    /// Keeps those with at least `length` parts.
    pub fn min_length(self, length: usize) -> Self {
        Self { min_length: self.min_length.max(length as u64), ..self }
    }

    /// Keeps those with at most `length` parts.
    pub fn max_length(self, length: usize) -> Self {
        Self { max_length: self.max_length.min(length as u64), ..self }
    }

    /// Keeps those whose largest part is exactly `part`.
    pub fn largest_part(self, part: u32) -> Self {
        Self { min_largest_part: self.min_largest_part.max(part.into()), ..self }.max_part(part)
    }

    /// Keeps those with no part above `part`.
    pub fn max_part(self, part: u32) -> Self {
        Self { max_part: self.max_part.min(part.into()), ..self }
    }

    /// Keeps those that [dominate](Partition::dominates) `bound`: none, if it has another weight.
    pub fn dominating(mut self, bound: &Partition) -> Self {
        self.contradictory |= bound.weight() != self.weight;
        tighten(&mut self.floor, bound, u64::max);
        self
    }

    /// Keeps those that `bound` [dominates](Partition::dominates): none, if it has another weight.
    pub fn dominated_by(mut self, bound: &Partition) -> Self {
        self.contradictory |= bound.weight() != self.weight;
        tighten(&mut self.ceiling, bound, u64::min);
        self
    }

    /// The partitions in reverse lexicographic order, from the widest to the longest.
    pub fn iter(&self) -> PartitionsIter {
        self.clone().into_iter()
    }

    /// Whether the filters contradict each other in a way that needs no search.
    pub(super) fn is_plainly_empty(&self) -> bool {
        self.contradictory
            || self.min_length > self.max_length
            || self.min_largest_part > self.max_part
            || self.max_length * self.max_part < self.weight
    }

    /// The least that the parts `0..=row` may sum to.
    pub(super) fn least_sum(&self, row: usize) -> u64 {
        let by_length = if row as u64 + 1 >= self.max_length { self.weight } else { self.min_largest_part };
        by_length.max(self.floor.get(row).copied().unwrap_or(0))
    }

    /// The most that the parts `0..=row` may sum to.
    pub(super) fn greatest_sum(&self, row: usize) -> u64 {
        let by_length = self.weight - self.min_length.saturating_sub(row as u64 + 1);
        by_length.min(self.ceiling.get(row).copied().unwrap_or(u64::MAX))
    }

    /// Whether the lower bounds can be met when the parts before `row` sum to `sum` and no later one exceeds `part`.
    fn within_reach(&self, row: usize, sum: u64, part: u64) -> bool {
        let reach = |last: usize| sum + (last + 1 - row) as u64 * part;
        sum + (self.max_length - row as u64) * part >= self.weight
            && (row..self.floor.len().max(row + 1)).all(|last| reach(last) >= self.least_sum(last))
    }
}

fn tighten(sums: &mut Vec<u64>, bound: &Partition, tighter: fn(u64, u64) -> u64) {
    for (row, sum) in bound.partial_sums().enumerate() {
        match sums.get_mut(row) {
            Some(known) => *known = tighter(*known, sum),
            None => sums.push(sum),
        }
    }
}

impl IntoIterator for Partitions {
    type Item = Partition;
    type IntoIter = PartitionsIter;

    fn into_iter(self) -> PartitionsIter {
        let mut iter = PartitionsIter { exhausted: self.is_plainly_empty(), set: self, parts: Vec::new() };
        if !iter.exhausted {
            iter.complete(0, iter.set.max_part);
            let sums = iter.parts.iter().scan(0, |sum, &part| {
                *sum += u64::from(part);
                Some(*sum)
            });
            iter.exhausted = sums.enumerate().any(|(row, sum)| sum < iter.set.least_sum(row));
        }
        iter
    }
}

impl IntoIterator for &Partitions {
    type Item = Partition;
    type IntoIter = PartitionsIter;

    fn into_iter(self) -> PartitionsIter {
        self.iter()
    }
}

/// The iterator of [`Partitions`]. It holds one partition at a time.
#[derive(Clone, Debug)]
#[must_use]
pub struct PartitionsIter {
    set: Partitions,
    parts: Vec<u32>,
    exhausted: bool,
}

impl PartitionsIter {
    /// Extends parts that sum to `sum` with the largest ones allowed, none above `part`.
    fn complete(&mut self, mut sum: u64, mut part: u64) {
        while sum < self.set.weight {
            part = part.min(self.set.greatest_sum(self.parts.len()) - sum);
            self.parts.push(part as u32);
            sum += part;
        }
    }

    /// Lowers the last part that can be lowered, and completes from there.
    fn advance(&mut self) {
        let mut sum = self.set.weight;
        while let Some(part) = self.parts.pop().map(u64::from) {
            sum -= part;
            if self.set.within_reach(self.parts.len(), sum, part - 1) {
                return self.complete(sum, part - 1);
            }
        }
        self.exhausted = true;
    }
}

impl Iterator for PartitionsIter {
    type Item = Partition;

    fn next(&mut self) -> Option<Partition> {
        if self.exhausted {
            return None;
        }
        let current = Partition::from_decreasing(self.parts.clone());
        self.advance();
        Some(current)
    }
}

impl FusedIterator for PartitionsIter {}
