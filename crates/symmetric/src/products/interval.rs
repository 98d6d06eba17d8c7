//! The partitions between two given ones, numbered weight by weight, so that a sum of Schur functions is a plain vector.

use smallvec::SmallVec;

use crate::Partition;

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
    /// The words of the tables for an interval and for its covers, and so the work of making them.
    pub(super) fn cost(floor: &[u32], ceiling: &[u32], height: u64) -> f64 {
        let room = ceiling.iter().zip(floor).map(|(top, bottom)| u64::from(top - bottom)).max().unwrap_or(0);
        (ceiling.len() + 1) as f64 * (height + 1) as f64 * (room.min(height) + 2 * ceiling.len() as u64 + 2) as f64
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

    pub(super) fn floor(&self) -> &[u32] {
        &self.floor
    }

    pub(super) fn height(&self) -> usize {
        self.height
    }

    pub(super) fn rows(&self) -> usize {
        self.floor.len() - 1
    }

    /// The number of shapes with `cells` cells above the floor.
    pub(super) fn layer_len(&self, cells: usize) -> usize {
        self.block_len(0, cells)
    }

    /// The number of ways to put `cells` cells in the rows from `row` on.
    pub(super) fn block_len(&self, row: usize, cells: usize) -> usize {
        self.before(row, cells)[self.room[row] + 1]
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
        let mut parts = SmallVec::<[u32; 32]>::new();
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
        Partition::from_decreasing(parts.to_vec())
    }

    /// Entry x counts the ways to put `cells` cells in the rows from `row` on, fewer than x of them in `row`.
    pub(super) fn before(&self, row: usize, cells: usize) -> &[usize] {
        &self.counts[self.start(row, cells)..][..self.room[row] + 2]
    }

    fn start(&self, row: usize, cells: usize) -> usize {
        (row * (self.height + 1) + cells) * self.stride
    }

    /// The most cells that the next row can take when `row` has `here`.
    fn cap_below(&self, row: usize, here: usize) -> usize {
        self.room[row + 1].min(here + (self.floor[row] - self.floor[row + 1]) as usize)
    }
}
