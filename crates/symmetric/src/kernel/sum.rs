//! Linear combinations of keys, over the ring of a [`Column`].

use std::hash::Hash;
use std::ops::Range;

use girard_ring::{Result, Workers};

use super::strips::{Images, Rule};
use super::{Column, Image, Index, Operand, Shape};
use crate::Partition;
use crate::cost::TERM_PASS;

/// What a kernel may index its terms by.
pub(crate) trait Key: Clone + Ord + Hash + Send + Sync {}

impl<K: Clone + Ord + Hash + Send + Sync> Key for K {}

/// Terms in no particular order.
pub(crate) struct Combination<'a, K> {
    pub(crate) keys: Vec<K>,
    pub(crate) column: Column<'a>,
}

/// A run of terms: the key at each place i has the coefficient at `start + i`.
pub(crate) struct Run<'r, 'a, K> {
    pub(crate) keys: &'r [K],
    pub(crate) column: &'r Column<'a>,
    pub(crate) start: usize,
}

/// A sum whose terms arrive in any order.
pub(crate) struct Sum<'a, K> {
    pub(crate) index: Index<K>,
    pub(crate) column: Column<'a>,
}

/// The places among `len` that fall to one of so many `threads`.
pub(crate) fn share(len: usize, thread: usize, threads: usize) -> Range<usize> {
    let end = |thread: usize| (len as u64 * thread as u64 / threads as u64) as usize;
    end(thread)..end(thread + 1)
}

impl<'a> Operand<'a> {
    /// The same terms under other keys.
    pub(crate) fn keyed<K>(&self, key: impl Fn(&Partition) -> K) -> Result<Combination<'a, K>> {
        let mut column = self.column.empty();
        let mut flow = column.flow(&self.column, None);
        (0..self.keys.len()).try_for_each(|place| flow.add(place, place as u32, 1))?;
        drop(flow);
        Ok(Combination { keys: self.keys.iter().map(|index| key(index)).collect(), column })
    }
}

impl<'a, K> Combination<'a, K> {
    pub(crate) fn len(&self) -> usize {
        self.keys.len()
    }

    pub(crate) fn run(&self, places: Range<usize>) -> Run<'_, 'a, K> {
        Run { start: places.start, keys: &self.keys[places], column: &self.column }
    }

    pub(crate) fn whole(&self) -> Run<'_, 'a, K> {
        self.run(0..self.len())
    }

    /// The terms by decreasing `rank`, with each key replaced by its partition.
    pub(crate) fn unpack_sorted<O: Key>(
        self,
        rank: impl Fn(&K) -> O,
        unpack: impl Fn(&K) -> Partition + Sync,
    ) -> Result<Image<'a>>
    where
        K: Sync,
    {
        let workers = self.column.control().workers(TERM_PASS * self.len() as f64);
        let order = decreasing(self.keys.iter().map(rank).zip(0..).collect(), workers)?;
        let terms = workers.tabulate(order.len(), |i| (unpack(&self.keys[order[i]]), order[i]));
        Ok(Image { terms, column: self.column })
    }
}

impl<'a, K: Shape> Combination<'a, K> {
    /// The terms, greatest first.
    pub(crate) fn unpack_shapes(self) -> Result<Image<'a>> {
        self.unpack_sorted(K::lexicographic_rank, K::unpack)
    }
}

/// The places of the ranks, from the greatest down. Each thread sorts a run, and a last sort merges the runs.
fn decreasing<O: Key>(mut ranks: Vec<(O, usize)>, workers: Workers) -> Result<Vec<usize>> {
    let sort = |ranks: &mut [(O, usize)]| ranks.sort_by(|(a, _), (b, _)| b.cmp(a));
    let length = ranks.len().div_ceil(workers.threads()).max(1);
    workers.map_mut(&mut ranks.chunks_mut(length).collect::<Vec<_>>(), |_, run| {
        sort(run);
        Ok(())
    })?;
    sort(&mut ranks);
    Ok(ranks.into_iter().map(|(_, place)| place).collect())
}

impl<K> Run<'_, '_, K> {
    /// Each key, after the place of its coefficient.
    pub(crate) fn terms(&self) -> impl Iterator<Item = (usize, &K)> {
        (self.start..).zip(self.keys)
    }
}

impl<'a, K: Clone + Eq + Hash + Send + Sync> Sum<'a, K> {
    /// Zero, in the ring of `like`, with room for so many terms.
    pub(crate) fn new(like: &Column<'a>, terms: usize) -> Self {
        Self { index: Index::with_capacity(terms), column: like.empty() }
    }

    /// Adds `terms` times an integer or, if there are `factors`, times the one at that place.
    pub(crate) fn add(&mut self, terms: Run<'_, 'a, K>, factors: Option<&Column<'a>>, times: i64) -> Result<()> {
        let mut flow = self.column.flow(terms.column, factors);
        terms.terms().try_for_each(|(from, key)| flow.add(from, self.index.number(key.clone()), times))
    }

    /// The terms that are not zero.
    pub(crate) fn finish(self) -> Combination<'a, K> {
        let (mut keys, mut column) = (self.index.into_keys(), self.column);
        column.drop_zeros(&mut keys);
        Combination { keys, column }
    }

    /// The terms, other than zeros, of the sum of the shares of one or more threads.
    pub(crate) fn total(mut shares: Vec<Self>) -> Result<Combination<'a, K>> {
        // All threads look for the first share that has each key. Only the additions are left to one.
        let first_places = |later: usize| {
            let keys = shares[later].index.keys();
            let find =
                |i: usize| (0..later).find_map(|share| Some((share as u32, shares[share].index.find(&keys[i])?)));
            shares[0].column.control().workers(TERM_PASS * keys.len() as f64).tabulate(keys.len(), find)
        };
        let first_places: Vec<_> = (1..shares.len()).map(first_places).collect();
        let (others, first) = (shares.split_off(1), shares.swap_remove(0));
        let (mut keys, mut column) = (first.index.into_keys(), first.column);
        let mut numbers: Vec<Vec<u32>> = Vec::new();
        for (Self { index, column: source }, first_places) in others.into_iter().zip(first_places) {
            let (mut flow, mut own) = (column.flow(&source, None), Vec::with_capacity(first_places.len()));
            for (key, first_place) in index.into_keys().into_iter().zip(first_places) {
                let to = match first_place {
                    Some((0, number)) => number,
                    Some((share, number)) => numbers[share as usize - 1][number as usize],
                    None => {
                        keys.push(key);
                        keys.len() as u32 - 1
                    }
                };
                flow.add(own.len(), to, 1)?;
                own.push(to);
            }
            numbers.push(own);
        }
        column.drop_zeros(&mut keys);
        Ok(Combination { keys, column })
    }
}

impl<'a, K: Shape> Sum<'a, K> {
    /// Adds the image of `terms` under `rule` for the degree `k`, without the shapes of over `max_rows` rows.
    pub(crate) fn add_strips(&mut self, terms: Run<'_, 'a, K>, rule: Rule, k: u32, max_rows: u32) -> Result<()> {
        let (mut flow, mut images) = (self.column.flow(terms.column, None), Images::new());
        for (from, shape) in terms.terms() {
            images.find(rule, shape, k, max_rows);
            for (image, times) in images.small.drain(..) {
                flow.add(from, self.index.number(image), times)?;
            }
            for (image, times) in images.large.drain(..) {
                flow.add_large(from, self.index.number(image), times)?;
            }
        }
        Ok(())
    }
}
