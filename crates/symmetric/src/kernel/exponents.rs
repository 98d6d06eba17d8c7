//! Products of generators as keys: multiplicities packed so that the union of two partitions is a sum of words.

use std::iter::repeat_n;

use super::{Block, Blocks, Key, Shape};
use crate::Partition;

/// A way to store the monomials in e, h or p. Keys are in the lexicographic order of their partitions.
pub(crate) trait Exponents: Sync {
    type Key: Key;

    fn pack(&self, blocks: impl IntoIterator<Item = Block>) -> Self::Key;

    fn product(a: &Self::Key, b: &Self::Key) -> Self::Key;

    fn unpack(&self, key: &Self::Key) -> Partition;
}

/// A bit field for the multiplicity of each part. The parts above half the weight, of which there is one at most,
/// share the last field, which holds the part itself.
pub(crate) struct Packed {
    /// The key of each single part.
    units: Vec<u128>,
    /// For each bit, where its field starts and the part that it counts; part 0 marks the shared field.
    fields: Vec<(u32, u32)>,
}

impl Packed {
    /// The packing for partitions of at most that weight, largest part and length, if they fit.
    pub(crate) fn new(weight: u64, width: u32, rows: u32) -> Option<Self> {
        let counted = (weight / 2).min(width.into()) as u32;
        let (mut units, mut fields) = (vec![0], Vec::new());
        let mut open_field = |part: u32, greatest: u64| {
            let start = fields.len() as u32;
            fields.extend(repeat_n((start, part), greatest.max(1).ilog2() as usize + 1));
            (fields.len() <= 128).then(|| 1_u128 << start)
        };
        for part in 1..=counted {
            units.push(open_field(part, (weight / u64::from(part)).min(rows.into()))?);
        }
        if width > counted {
            let unit = open_field(0, width.into())?;
            units.extend((counted + 1..=width).map(|part| unit * u128::from(part)));
        }
        Some(Self { units, fields })
    }
}

impl Exponents for Packed {
    type Key = u128;

    #[inline]
    fn pack(&self, blocks: impl IntoIterator<Item = Block>) -> u128 {
        blocks.into_iter().map(|block| self.units[block.part as usize] * u128::from(block.count)).sum()
    }

    #[inline]
    fn product(a: &u128, b: &u128) -> u128 {
        a + b
    }

    fn unpack(&self, key: &u128) -> Partition {
        let (mut blocks, mut distinct, mut rows, mut rest) = ([(0, 0); 32], 0, 0, *key);
        let mut parts = Vec::new();
        while rest != 0 {
            let (start, part) = self.fields[rest.ilog2() as usize];
            let value = (rest >> start) as u32;
            rest &= (1 << start) - 1;
            blocks[distinct] = if part == 0 { (value, 1) } else { (part, value as usize) };
            rows += blocks[distinct].1;
            distinct += 1;
            if rest == 0 || distinct == blocks.len() {
                parts.reserve_exact(rows);
                blocks[..distinct].iter().for_each(|&(part, count)| parts.extend(repeat_n(part, count)));
                (distinct, rows) = (0, 0);
            }
        }
        Partition::from_decreasing(parts)
    }
}

/// The partitions that no [`Packed`] holds.
pub(crate) struct Unpacked;

impl Exponents for Unpacked {
    type Key = Blocks;

    fn pack(&self, blocks: impl IntoIterator<Item = Block>) -> Blocks {
        let mut key = Blocks::default();
        blocks.into_iter().for_each(|block| key.insert(block.part, block.count));
        key
    }

    fn product(a: &Blocks, b: &Blocks) -> Blocks {
        let mut key = a.clone();
        b.iter().for_each(|block| key.insert(block.part, block.count));
        key
    }

    fn unpack(&self, key: &Blocks) -> Partition {
        key.unpack()
    }
}
