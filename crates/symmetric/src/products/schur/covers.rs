//! The operators u_i, which add a cell to one row of every shape in a layer of an interval.
//!
//! A layer lists its shapes in lexicographic order, so those that share their first rows form a *block*. With three
//! rows and no floor, the layers of 3 and 4 cells are, in blocks by the first row:
//!
//! ```text
//! 3 cells:  | 111 | 21     | 3  |
//! 4 cells:  |     | 211 22 | 31 | 4 |
//! ```
//!
//! u_0 lengthens the first row, so it adds each block to the start of the next one in the layer above: 111 to 211, 21
//! to 31, 3 to 4. A lower row leaves the first alone, so u_1 works within each pair of blocks that stand above one
//! another, 21 to 22 and 3 to 31, which is the same problem on the rows that are left.

use std::sync::OnceLock;

use girard_ring::{Control, Result, Ring};

use crate::cost::DENSE_ENTRY;
use crate::products::interval::Interval;

/// Up to this size, a block has its pairs of shapes listed. Its own blocks would be too short to be worth a loop.
const LISTED_SHAPES: usize = 1 << 11;

/// The number of a shape in its block, and that of the shape with one cell less in the block of the layer below.
type Pair = (u16, u16);

/// The pairs of shapes of an interval that differ by a cell in one row.
///
/// They are found by walking down the blocks of two adjacent layers side by side. A block is known by its first free
/// row and the cells left for the free rows, so one list of pairs serves all the prefixes that lead to it.
pub(super) struct Covers<'a> {
    interval: &'a Interval,
    row: usize,
    /// The rows from this one to `row` are level in the floor, so `row` grows only after all of them have.
    first_level_row: usize,
    /// For each first free row and number of cells, in increasing order.
    pairs: Vec<OnceLock<Box<[Pair]>>>,
}

impl<'a> Covers<'a> {
    pub(super) fn of_each_row(interval: &'a Interval) -> Vec<Self> {
        (0..interval.rows()).map(|row| Self::new(interval, row)).collect()
    }

    fn new(interval: &'a Interval, row: usize) -> Self {
        let first_level_row = interval.floor().partition_point(|&part| part > interval.floor()[row]);
        Self { interval, row, first_level_row, pairs: vec![OnceLock::new(); (row + 1) * (interval.height() + 1)] }
    }

    /// Adds to the entry of each shape in the layer `cells` that of the shape with one cell less in the row, if any.
    pub(super) fn add<A: Ring>(
        &self,
        ring: &A,
        cells: usize,
        layer: &mut [A::Element],
        lower: &[A::Element],
        control: &Control,
    ) -> Result<()> {
        let workers = control.workers(DENSE_ENTRY * layer.len() as f64);
        if workers.threads() == 1 {
            self.add_block(ring, 0, cells, layer, lower);
            return Ok(());
        }
        let (mut rest, mut blocks) = (layer, Vec::new());
        for ends in self.interval.before(0, cells).windows(2).take(cells + 1) {
            blocks.extend(rest.split_off_mut(..ends[1] - ends[0]));
        }
        let add = |here, block: &mut &mut [A::Element]| {
            self.add_with_row(ring, 0, here, cells, block, lower);
            Ok(())
        };
        workers.map_mut(&mut blocks, add).map(drop)
    }

    /// `target` and `source` begin the blocks with `cells` and `cells - 1` cells in the rows from `free` on.
    fn add_block<A: Ring>(
        &self,
        ring: &A,
        free: usize,
        cells: usize,
        target: &mut [A::Element],
        source: &[A::Element],
    ) {
        if self.interval.block_len(free, cells).max(self.interval.block_len(free, cells - 1)) <= LISTED_SHAPES {
            for &(to, from) in self.pairs(free, cells) {
                let Some(sum) = target.get_mut(usize::from(to)) else { break };
                ring.add_assign(sum, &source[usize::from(from)]);
            }
            return;
        }
        let before = self.interval.before(free, cells);
        for here in self.choices(free, cells) {
            let Some(block) = target.get_mut(before[here]..before[here + 1]) else { break };
            self.add_with_row(ring, free, here, cells, block, source);
        }
    }

    /// The part of [`Covers::add_block`] for the shapes of `target`, which have `here` cells in the row `free`.
    fn add_with_row<A: Ring>(
        &self,
        ring: &A,
        free: usize,
        here: usize,
        cells: usize,
        target: &mut [A::Element],
        source: &[A::Element],
    ) {
        let lower = self.interval.before(free, cells - 1);
        if free < self.row && here < cells && !target.is_empty() {
            self.add_block(ring, free + 1, cells - here, target, &source[lower[here]..lower[here + 1]]);
        } else if free == self.row && here > 0 {
            let source = &source[lower[here - 1]..lower[here]];
            target.iter_mut().zip(source).for_each(|(sum, term)| ring.add_assign(sum, term));
        }
    }

    /// The numbers of cells in the row `free` that leave enough for the rows down to the one that grows.
    fn choices(&self, free: usize, cells: usize) -> impl Iterator<Item = usize> {
        let reserved = (self.row + 1).saturating_sub(self.first_level_row.max(free + 1));
        let before = self.interval.before(free, cells);
        before.partition_point(|&count| count == 0) - 1..(before.len() - 1).min((cells + 1).saturating_sub(reserved))
    }

    /// The pairs of a small block. Those of a larger one are listed as far as their numbers fit.
    fn pairs(&self, free: usize, cells: usize) -> &[Pair] {
        self.pairs[free * (self.interval.height() + 1) + cells].get_or_init(|| {
            let (before, lower) = (self.interval.before(free, cells), self.interval.before(free, cells - 1));
            let mut pairs = Vec::new();
            for here in self.choices(free, cells).take_while(|&here| before[here + 1] <= LISTED_SHAPES) {
                let (start, len) = (before[here] as u16, (before[here + 1] - before[here]) as u16);
                if free < self.row && here < cells {
                    let inner = self.pairs(free + 1, cells - here).iter().take_while(|&&(to, _)| to < len);
                    pairs.extend(inner.map(|&(to, from)| (start + to, from.wrapping_add(lower[here] as u16))));
                } else if free == self.row && here > 0 {
                    let sources = (lower[here - 1]..lower[here]).map(|from| from as u16);
                    pairs.extend((start..).zip(sources));
                }
            }
            pairs.into()
        })
    }
}
