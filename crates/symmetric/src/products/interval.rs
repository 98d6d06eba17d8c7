//! The partitions between two given ones, numbered weight by weight, so that a sum of Schur functions is a plain vector.

use std::sync::{Mutex, PoisonError};

use girard_ring::Ring;

use crate::Partition;
use crate::kernel::parallel;

/// Below this many shapes, a pass is over before a second thread has started.
const PARALLEL_SHAPES: usize = 1 << 15;

/// The shapes ν with floor ⊂ ν ⊂ ceiling and at most `height` cells above the floor.
///
/// Those with the same number of such cells form a *layer*, numbered in lexicographic order. The shapes that share
/// their first rows are then a block of consecutive numbers, and lowering a cap on the next row cuts that block's end.
#[derive(Clone)]
pub(super) struct Interval {
    floor: Vec<u32>,
    /// How many cells each row can have above the floor.
    room: Vec<usize>,
    height: usize,
    stride: usize,
    /// See [`Interval::before`]. Saturates: an interval that large is measured but never used.
    counts: Vec<usize>,
}

impl Interval {
    /// The work of [`Interval::new`], and its memory in words.
    pub(super) fn cost(floor: &[u32], ceiling: &[u32], height: u64) -> f64 {
        let room = ceiling.iter().zip(floor).map(|(top, bottom)| u64::from(top - bottom)).max().unwrap_or(0);
        (ceiling.len() + 1) as f64 * (height + 1) as f64 * (room.min(height) + 2) as f64
    }

    /// `floor` is padded with zeros to the length of `ceiling`.
    pub(super) fn new(floor: Vec<u32>, ceiling: &[u32], height: usize) -> Self {
        let mut room: Vec<_> =
            ceiling.iter().zip(&floor).map(|(top, bottom)| height.min((top - bottom) as usize)).collect();
        room.push(0);
        let stride = room.iter().max().map_or(2, |most| most + 2);
        let counts = vec![0; room.len() * (height + 1) * stride];
        let mut interval = Self { floor, room, height, stride, counts };
        interval.floor.push(0);

        let end = interval.start(ceiling.len(), 0);
        interval.counts[end + 1] = 1;
        for row in (0..ceiling.len()).rev() {
            for cells in 0..=height {
                let start = interval.start(row, cells);
                for here in 0..=interval.room[row] {
                    let tails = cells
                        .checked_sub(here)
                        .map_or(0, |rest| interval.before(row + 1, rest)[interval.cap_below(row, here) + 1]);
                    interval.counts[start + here + 1] = interval.counts[start + here].saturating_add(tails);
                }
            }
        }
        interval
    }

    pub(super) fn rows(&self) -> usize {
        self.floor.len() - 1
    }

    /// The number of shapes with `cells` cells above the floor.
    pub(super) fn layer_len(&self, cells: usize) -> usize {
        self.before(0, cells)[self.room[0] + 1]
    }

    /// The number of those with fewer than `first` of these cells in the first row.
    pub(super) fn narrower_than(&self, cells: usize, first: usize) -> usize {
        self.before(0, cells)[first.min(self.room[0] + 1)]
    }

    /// The number of a shape in its layer, which is `cells`.
    pub(super) fn rank(&self, shape: &Partition, mut cells: usize) -> usize {
        let mut rank = 0;
        for (row, part) in shape.parts().iter().enumerate() {
            let here = (part - self.floor[row]) as usize;
            rank += self.before(row, cells)[here];
            cells -= here;
        }
        rank
    }

    /// The shape with a given number in the layer `cells`.
    pub(super) fn shape(&self, mut rank: usize, mut cells: usize) -> Partition {
        let mut parts = Vec::with_capacity(self.rows());
        for row in 0..self.rows() {
            let before = self.before(row, cells);
            let here = before[1..=self.room[row]].partition_point(|&count| count <= rank);
            if here == 0 && self.floor[row] == 0 {
                break;
            }
            parts.push(self.floor[row] + here as u32);
            rank -= before[here];
            cells -= here;
        }
        Partition::from_decreasing(parts)
    }

    /// Adds to the entry of each shape of the layer `cells` that of the shape with one cell less in `row`, if any.
    pub(super) fn add_cell<A: Ring>(
        &self,
        ring: &A,
        row: usize,
        cells: usize,
        layer: &mut [A::Element],
        lower: &[A::Element],
    ) {
        let first_level_row = self.floor.partition_point(|&part| part > self.floor[row]);
        let pass = Pass { interval: self, ring, row, first_level_row };
        if layer.len() < PARALLEL_SHAPES {
            return pass.blocks(0, self.room[0], cells, layer, lower);
        }
        let before = self.before(0, cells);
        let mut rest = layer;
        let blocks: Vec<_> = (0..=self.room[0].min(cells))
            .filter_map(|here| rest.split_off_mut(..before[here + 1] - before[here]).map(Mutex::new))
            .collect();
        parallel::map(blocks.len(), true, |here| {
            pass.block(0, here, cells, &mut blocks[here].lock().unwrap_or_else(PoisonError::into_inner), lower);
        });
    }

    /// Entry x counts the ways to put `cells` cells in the rows from `row` on, fewer than x of them in `row`.
    fn before(&self, row: usize, cells: usize) -> &[usize] {
        &self.counts[self.start(row, cells)..][..self.stride]
    }

    fn start(&self, row: usize, cells: usize) -> usize {
        (row * (self.height + 1) + cells) * self.stride
    }

    /// The most cells that the next row can take when `row` has `here`.
    fn cap_below(&self, row: usize, here: usize) -> usize {
        self.room[row + 1].min(here + (self.floor[row] - self.floor[row + 1]) as usize)
    }
}

/// One call of [`Interval::add_cell`], walking down the blocks of two adjacent layers side by side.
struct Pass<'a, A> {
    interval: &'a Interval,
    ring: &'a A,
    row: usize,
    /// The rows from this one to `row` are level in the floor, so `row` grows only after all of them have.
    first_level_row: usize,
}

impl<A: Ring> Pass<'_, A> {
    /// `target` and `source` hold the shapes with the same rows above `row`, and `cells` and `cells - 1` cells below.
    fn blocks(&self, row: usize, cap: usize, cells: usize, target: &mut [A::Element], source: &[A::Element]) {
        let before = self.interval.before(row, cells);
        let reserved = (self.row + 1).saturating_sub(self.first_level_row.max(row + 1));
        let Some(available) = cells.checked_sub(reserved) else { return };
        for here in (0..=cap.min(available)).rev().take_while(|&here| before[here + 1] > 0) {
            self.block(row, here, cells, &mut target[before[here]..before[here + 1]], source);
        }
    }

    /// The part of [`Pass::blocks`] for the shapes of `target`, which have `here` cells in `row`.
    #[inline]
    fn block(&self, row: usize, here: usize, cells: usize, target: &mut [A::Element], source: &[A::Element]) {
        let before = self.interval.before(row, cells - 1);
        if row < self.row && here < cells {
            let source = &source[before[here]..before[here + 1]];
            self.blocks(row + 1, self.interval.cap_below(row, here), cells - here, target, source);
        } else if row == self.row && here > 0 {
            for (sum, term) in target.iter_mut().zip(&source[before[here - 1]..before[here]]) {
                self.ring.add_assign(sum, term);
            }
        }
    }
}
