//! Young diagrams as keys: the boundary path in a machine word, with [`Blocks`](super::Blocks) behind it.
//!
//! A row of length a with b rows below it is a bead at position a + b. The beads of a shape are the set bits of its
//! mask, which fits if the width and the number of rows add up to no more than the word has bits.

use super::{Block, Key};
use crate::Partition;

/// A Young diagram. Rows are addressed by the number of rows `below` them.
///
/// The caller sees to it that every result is a diagram and fits the type.
pub(crate) trait Shape: Key + 'static {
    fn empty() -> Self;

    fn rows(&self) -> u32;

    /// The length of the first row.
    fn width(&self) -> u32;

    /// With `count` more rows of length `part`.
    fn inserted(&self, below: u32, part: u32, count: u32) -> Self;

    /// Without a row of length `part`.
    fn removed(&self, below: u32, part: u32) -> Self;

    /// With `count` adjacent rows changed in length. If they become empty, the result must be [`Self::trimmed`].
    fn resized(&self, below: u32, count: u32, from: u32, to: u32) -> Self;

    fn without_first_column(&self) -> Self;

    /// Without its empty rows.
    fn trimmed(self) -> Self;

    /// Overwrites `blocks` with this shape's, largest part first.
    fn read(&self, blocks: &mut Vec<Block>);

    fn unpack(&self) -> Partition;

    /// What sorts shapes lexicographically.
    fn lexicographic_rank(&self) -> (u32, Self);

    /// Visits the shapes with one bead moved by `distance`, each with whether it jumps an odd number of beads.
    ///
    /// Down, that removes any border strip of that size; up, it adds one that makes no new row.
    fn move_beads(&self, distance: i64, visit: impl FnMut(Self, bool));

    /// Visits the shapes with a border strip of `size` cells added that makes from 1 to `room` new rows, each with
    /// whether the strip has an even number of rows.
    fn add_first_column_strips(&self, size: u32, room: u32, visit: impl FnMut(Self, bool));

    fn pack(partition: &Partition) -> Self {
        partition.multiplicities().fold(Self::empty(), |shape, (part, count)| shape.inserted(0, part, count as u32))
    }
}

macro_rules! boundary_masks {
    ($($mask:ty),*) => {$(
        impl Shape for $mask {
            #[inline]
            fn empty() -> Self {
                0
            }

            #[inline]
            fn rows(&self) -> u32 {
                self.count_ones()
            }

            #[inline]
            fn width(&self) -> u32 {
                self.count_zeros() - self.leading_zeros()
            }

            #[inline]
            fn inserted(&self, below: u32, part: u32, count: u32) -> Self {
                let lower = self & ((1 << (part + below)) - 1);
                (self ^ lower) << count | ((1 << count) - 1) << (part + below) | lower
            }

            #[inline]
            fn removed(&self, below: u32, part: u32) -> Self {
                let lower = (1 << (part + below)) - 1;
                self >> 1 & !lower | self & lower
            }

            #[inline]
            fn resized(&self, below: u32, count: u32, from: u32, to: u32) -> Self {
                let rows = ((1 << count) - 1) << below;
                self ^ rows << from ^ rows << to
            }

            #[inline]
            fn without_first_column(&self) -> Self {
                (self >> 1).trimmed()
            }

            #[inline]
            fn trimmed(self) -> Self {
                self >> self.trailing_ones()
            }

            #[inline]
            fn read(&self, blocks: &mut Vec<Block>) {
                blocks.clear();
                let (mut path, mut part) = (*self, 0);
                while path != 0 {
                    part += path.trailing_zeros();
                    path >>= path.trailing_zeros();
                    blocks.push(Block { part, count: path.trailing_ones() });
                    path >>= path.trailing_ones();
                }
                blocks.reverse();
            }

            fn unpack(&self) -> Partition {
                let (mut beads, rows) = (*self, self.count_ones());
                let part = |below| {
                    let top = beads.ilog2();
                    beads ^= 1 << top;
                    top - below
                };
                Partition::from_decreasing((0..rows).rev().map(part).collect())
            }

            /// The wider shape is the greater; between equals, the paths are compared from the first row down.
            #[inline]
            fn lexicographic_rank(&self) -> (u32, Self) {
                (self.width(), self.wrapping_shl(self.leading_zeros()))
            }

            #[inline]
            fn move_beads(&self, distance: i64, mut visit: impl FnMut(Self, bool)) {
                let span = distance.unsigned_abs() as u32;
                let shifted = self.unbounded_shr(span);
                // The lower ends of the moves: beads that go up, or gaps that are filled from above.
                let mut ends = if distance > 0 { self & !shifted } else { !self & shifted };
                while ends != 0 {
                    let low = ends & ends.wrapping_neg();
                    let jumped = self & ((low << span) - (low << 1));
                    visit((self ^ low ^ low << span).trimmed(), jumped.count_ones() % 2 == 1);
                    ends ^= low;
                }
            }

            #[inline]
            fn add_first_column_strips(&self, size: u32, room: u32, mut visit: impl FnMut(Self, bool)) {
                for new_rows in 1..=size.min(room) {
                    let bead: Self = 1 << (size - new_rows);
                    if self & bead == 0 {
                        let jumped = new_rows - 1 + (self & (bead - 1)).count_ones();
                        visit((self | bead) << new_rows | ((1 << new_rows) - 2), jumped % 2 == 1);
                    }
                }
            }
        }
    )*};
}

boundary_masks!(u64, u128);

/// Evaluates `$body` with `$shape` as the narrowest [`Shape`] for diagrams whose width and rows add up to `$span`.
macro_rules! with_shape {
    ($span:expr, $shape:ident => $body:expr) => {
        match $span {
            0..=64_u64 => {
                type $shape = u64;
                $body
            }
            65..=128 => {
                type $shape = u128;
                $body
            }
            _ => {
                type $shape = $crate::kernel::Blocks;
                $body
            }
        }
    };
}

pub(crate) use with_shape;
