//! Products of generators as keys: multiplicities packed so that the union of two partitions is a sum of words.

use std::iter::repeat_n;

use girard_ring::Result;

use super::{Block, Blocks, Combination, Image, Key};
use crate::Partition;

/// A way to store the monomials in e, h or p. Keys are in the lexicographic order of their partitions.
pub(crate) trait Exponents: Sync {
    type Key: Key;

    fn pack(&self, blocks: impl IntoIterator<Item = Block>) -> Self::Key;

    fn product(a: &Self::Key, b: &Self::Key) -> Self::Key;

    /// The blocks, largest part first.
    fn blocks(&self, key: &Self::Key) -> impl Iterator<Item = Block>;

    #[inline]
    fn rows(&self, key: &Self::Key) -> u32 {
        self.blocks(key).map(|block| block.count).sum()
    }

    fn unpack(&self, key: &Self::Key) -> Partition {
        let mut parts = Vec::with_capacity(self.rows(key) as usize);
        self.blocks(key).for_each(|block| parts.extend(repeat_n(block.part, block.count as usize)));
        Partition::from_decreasing(parts)
    }

    /// The terms with their partitions, in decreasing lexicographic order.
    fn unpack_sorted<'a>(&self, terms: Combination<'a, Self::Key>) -> Result<Image<'a>> {
        terms.unpack_sorted(Clone::clone, |key| self.unpack(key))
    }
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

    #[inline]
    fn blocks(&self, key: &u128) -> impl Iterator<Item = Block> {
        let mut rest = *key;
        std::iter::from_fn(move || {
            let (start, part) = self.fields[rest.checked_ilog2()? as usize];
            let value = (rest >> start) as u32;
            rest &= (1 << start) - 1;
            Some(if part == 0 { Block { part: value, count: 1 } } else { Block { part, count: value } })
        })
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

    fn blocks(&self, key: &Blocks) -> impl Iterator<Item = Block> {
        key.iter().copied()
    }
}
