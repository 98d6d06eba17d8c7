//! Counts of partial results, merged as soon as their futures agree.

use std::hash::BuildHasher;
use std::ops::Range;

use girard_ring::{Quantity, Result};
use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::Partition;
use crate::kernel::{Column, Flow, Image};

/// A linear combination of lists of numbers.
pub(super) struct States<'a> {
    lists: Lists,
    pub(super) column: Column<'a>,
}

/// Lists that lie end to end in the order of their arrival.
#[derive(Default)]
struct Lists {
    words: Vec<u32>,
    spans: Vec<Range<usize>>,
    /// The hash of each list, and its number.
    numbers: HashTable<(u64, u32)>,
}

/// Adds multiples of the entries of a column to the coefficients of states.
pub(super) struct Inflow<'f, 'a> {
    lists: &'f mut Lists,
    flow: Flow<'f, 'a>,
}

impl<'a> States<'a> {
    /// Zero, in the ring of `like`.
    pub(super) fn new(like: &Column<'a>) -> Self {
        Self { lists: Lists::default(), column: like.empty() }
    }

    pub(super) fn len(&self) -> usize {
        self.lists.spans.len()
    }

    /// As [`Column::flow`].
    pub(super) fn inflow<'f>(&'f mut self, source: &'f Column<'a>, factors: Option<&'f Column<'a>>) -> Inflow<'f, 'a> {
        Inflow { lists: &mut self.lists, flow: self.column.flow(source, factors) }
    }

    /// Each state, after the place of its coefficient.
    pub(super) fn iter(&self) -> impl Iterator<Item = (usize, &[u32])> {
        self.lists.spans.iter().map(|span| &self.lists.words[span.clone()]).enumerate()
    }

    /// Without the states whose coefficients are zero. Nothing more may be added.
    pub(super) fn finish(mut self) -> Self {
        self.lists.numbers = HashTable::new();
        self.column.drop_zeros(&mut self.lists.spans);
        self
    }

    /// The sum of the shares of one or more threads, whose states are partitions.
    pub(super) fn total(mut shares: Vec<Self>) -> Result<Image<'a>> {
        let mut sum = shares.swap_remove(0);
        for share in shares.into_iter().map(Self::finish) {
            let mut inflow = sum.inflow(&share.column, None);
            share.iter().try_for_each(|(from, state)| inflow.add(from, state, 1))?;
        }
        let sum = sum.finish();
        let terms = sum.iter().map(|(place, parts)| (Partition::from_decreasing(parts.to_vec()), place)).collect();
        Ok(Image { terms, column: sum.column })
    }
}

impl Inflow<'_, '_> {
    /// As [`Flow::add`].
    #[inline]
    pub(super) fn add(&mut self, from: usize, state: &[u32], times: i64) -> Result<()> {
        let Lists { words, spans, numbers } = self.lists;
        if words.len() + state.len() > words.capacity() {
            self.flow.control().admit(Quantity::Bytes, 2.0 * size_of_val(&words[..]) as f64)?;
        }
        let hash = FxBuildHasher.hash_one(state);
        let is_state = |&(known, number): &(u64, u32)| known == hash && words[spans[number as usize].clone()] == *state;
        let entry = numbers.entry(hash, is_state, |&(hash, _)| hash).or_insert_with(|| {
            spans.push(words.len()..words.len() + state.len());
            words.extend_from_slice(state);
            (hash, u32::try_from(spans.len() - 1).expect("a sum in memory has fewer than 2^32 terms"))
        });
        self.flow.add(from, entry.get().1, times)
    }
}
