//! The Littlewood–Richardson rule, row by row.
//!
//! The coefficient of s_ν in s_λ · s_(α/β) counts the semistandard fillings of α/β whose rows, read from the top as
//! lists of row numbers, add to λ one horizontal strip after another and end at ν. What the rows below can be depends
//! only on the shape reached and on the letters just above them, so fillings that agree on those are counted together.

use std::ops::Range;

use girard_ring::Result;

use crate::Partition;
use crate::cost::TABLEAU_STATE;
use crate::kernel::{Image, Operand, Sparse};
use crate::products::compositions::{Compositions, Slot};
use crate::products::states::States;

/// Each thread merges only its own states, so more threads than this may take more memory than they are worth.
const MAX_THREADS: usize = 8;

/// The two uses of the rule, on sums of Schur functions whose shapes lie under the ceiling.
pub(super) enum Rule<'a> {
    /// f · g, as far as it lies under the ceiling.
    Product { ceiling: &'a [u32] },
    /// f skewed by g, with at most that many rows.
    Skew { max_rows: usize },
}

impl Sparse for Rule<'_> {
    fn image<'a>(&self, operands: &[Operand<'a>]) -> Result<Image<'a>> {
        let (f, g, empty) = (&operands[0], &operands[1], &Partition::empty());
        let mut sums = vec![States::new(&f.column)];
        for (scale, &mu) in (0..).zip(&g.keys) {
            let mut multiply = |mut tableaux: Tableaux, shapes: &mut dyn Iterator<Item = (usize, &Partition)>| {
                let mut states = States::new(&f.column);
                let mut inflow = states.inflow(&f.column, Some(&g.column));
                for (from, shape) in shapes {
                    inflow.add(from, &tableaux.start(shape), scale)?;
                }
                drop(inflow);
                f.column.control().check()?;
                tableaux.multiply(states, &mut sums)
            };
            let mut terms = f.keys.iter().copied().enumerate();
            match *self {
                Self::Product { ceiling } => multiply(Tableaux::new(mu, empty, ceiling), &mut terms)?,
                Self::Skew { max_rows } => {
                    for (from, outer) in terms.filter(|(_, outer)| outer.contains(mu)) {
                        multiply(Tableaux::skew(outer, mu, max_rows), &mut std::iter::once((from, empty)))?;
                    }
                }
            }
        }
        States::total(sums)
    }
}

/// The fillings of one skew shape that keep within a ceiling.
///
/// A *state* is the shape reached, padded to the rows of the ceiling, followed (until the last row) by the most cells
/// that the next row may fill with the letters up to each one.
#[derive(Clone)]
pub(super) struct Tableaux<'a> {
    /// The columns of each row that has cells. The empty shape has one empty row.
    rows: Vec<Range<u32>>,
    ceiling: &'a [u32],
    strips: Compositions,
}

impl<'a> Tableaux<'a> {
    /// `outer` must contain `inner`.
    pub(super) fn new(outer: &Partition, inner: &Partition, ceiling: &'a [u32]) -> Self {
        let starts = inner.parts().iter().copied().chain(std::iter::repeat(0));
        let mut rows: Vec<_> = starts.zip(outer.parts()).map(|(start, &end)| start..end).collect();
        rows.retain(|row| !row.is_empty());
        if rows.is_empty() {
            rows.push(0..0);
        }
        Self { rows, ceiling, strips: Compositions::default() }
    }

    /// The fillings that expand a skew Schur function: their contents lie in `outer`, with no more rows than they fill.
    pub(super) fn skew(outer: &'a Partition, inner: &Partition, max_rows: usize) -> Self {
        let tableaux = Self::new(outer, inner, &[]);
        Self { ceiling: &outer.parts()[..outer.len().min(tableaux.rows.len()).min(max_rows)], ..tableaux }
    }

    /// Adds to `sums`, which has a share for each thread, the skew Schur function times the Schur functions that the
    /// `states` [start](Self::start) from.
    fn multiply<'c>(&mut self, mut states: States<'c>, sums: &mut Vec<States<'c>>) -> Result<()> {
        let (control, mut row) = (states.column.control(), 0);
        let workers = |states: &States| control.workers(TABLEAU_STATE * states.len() as f64);
        while row + 1 < self.rows.len() && workers(&states).threads() == 1 {
            let mut next = States::new(&states.column);
            self.fill(row, &states, (0, 1), &mut next)?;
            (states, row) = (next, row + 1);
        }
        let threads = workers(&states).threads().min(MAX_THREADS);
        sums.resize_with(threads.max(sums.len()), || States::new(&states.column));
        let finish = |thread: usize, sum: &mut States<'c>| {
            let (mut tableaux, mut own, mut turn) = (self.clone(), None, (thread, threads));
            for row in row..self.rows.len() - 1 {
                let mut next = States::new(&states.column);
                tableaux.fill(row, own.as_ref().unwrap_or(&states), turn, &mut next)?;
                (own, turn) = (Some(next), (0, 1));
            }
            tableaux.fill(self.rows.len() - 1, own.as_ref().unwrap_or(&states), turn, sum)
        };
        workers(&states).map_mut(&mut sums[..threads], finish).map(drop)
    }

    /// Adds to `next` all that one in every `step` of the `states` becomes when `row` is filled.
    fn fill<'c>(
        &mut self,
        row: usize,
        states: &States<'c>,
        (first, step): (usize, usize),
        next: &mut States<'c>,
    ) -> Result<()> {
        let (mut successor, mut inflow) = (Vec::new(), next.inflow(&states.column, None));
        for (from, state) in states.iter().skip(first).step_by(step) {
            if self.pose(row, state) {
                self.strips.try_for_each(|strip| {
                    advance(&self.rows[row..], state, strip, &mut successor);
                    inflow.add(from, &successor, 1)
                })?;
            }
        }
        Ok(())
    }

    /// A random number whose mean is the number of fillings that start from `shape`, those left unfinished included.
    pub(super) fn sample(&mut self, shape: &Partition, random: &mut fastrand::Rng) -> f64 {
        let (mut state, mut next, mut fillings) = (self.start(shape), Vec::new(), 1.0);
        for row in 0..self.rows.len() {
            if !self.pose(row, &state) {
                break;
            }
            let (strip, weight) = self.strips.sample(random);
            advance(&self.rows[row..], &state, strip, &mut next);
            std::mem::swap(&mut state, &mut next);
            fillings *= weight;
        }
        fillings
    }

    fn start(&self, shape: &Partition) -> Vec<u32> {
        let mut state = shape.parts().to_vec();
        state.resize(self.ceiling.len(), 0);
        state.resize(2 * self.ceiling.len(), self.rows[0].end - self.rows[0].start);
        state
    }

    /// Sets up the strips that `row` can add, and tells whether there are any.
    fn pose(&mut self, row: usize, state: &[u32]) -> bool {
        let (rows, letters) = (&self.rows[row..], self.ceiling.len());
        let (shape, most) = state.split_at(letters);
        let slots = (0..letters).map(|letter| {
            let above = letter.checked_sub(1).map_or(u32::MAX, |above| shape[above]);
            // A cell with d cells below it must leave d greater letters for them.
            let least = rows.get(letters - 1 - letter).map_or(0, |below| below.end.saturating_sub(rows[0].start));
            let room = above.min(self.ceiling[letter]) - shape[letter];
            Slot { room: room.into(), least: least.into(), most: most[letter].into() }
        });
        self.strips.pose((rows[0].end - rows[0].start).into(), slots)
    }
}

/// Writes to `next` the state reached by filling the first of `rows` with `strip[k]` copies of each letter k.
fn advance(rows: &[Range<u32>], state: &[u32], strip: &[u64], next: &mut Vec<u32>) {
    next.clear();
    next.extend(state.iter().zip(strip).map(|(part, &cells)| part + cells as u32));
    let [row, below, ..] = rows else {
        // Finished fillings meet those under other ceilings, so they lose their padding.
        return next.truncate(next.partition_point(|&part| part > 0));
    };
    let mut column = row.start;
    next.extend(strip.iter().map(|&cells| {
        let smaller_letters_end = column;
        column += cells as u32;
        smaller_letters_end.min(below.end) - below.start
    }));
}
