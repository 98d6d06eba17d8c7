//! Counts of partial results, merged as soon as their futures agree.

use girard_ring::{Result, Ring};
use hashbrown::HashMap;
use rustc_hash::FxBuildHasher;

use crate::Partition;
use crate::kernel::Watch;
use crate::kernel::estimate::admit_terms;
use crate::terms::Terms;

/// How many words of states are looked up between two looks at the clock and the limits.
const WORDS_PER_CHECK: usize = 1 << 18;

/// A linear combination of lists of numbers. A list is copied only the first time that it comes.
pub(super) struct States<'a, E> {
    counts: HashMap<Box<[u32]>, E, FxBuildHasher>,
    watch: &'a Watch<'a>,
    unchecked: usize,
}

impl<'a, E> States<'a, E> {
    pub(super) fn new(watch: &'a Watch<'a>) -> Self {
        Self { counts: HashMap::default(), watch, unchecked: 0 }
    }

    /// The coefficient of `state`, to be added to.
    #[inline]
    pub(super) fn at(&mut self, ring: &impl Ring<Element = E>, state: &[u32]) -> Result<&mut E> {
        self.unchecked += state.len() + 1;
        if self.unchecked > WORDS_PER_CHECK {
            self.unchecked = 0;
            self.watch.check()?;
            admit_terms(self.watch.control(), self.counts.len() as f64, 2 * state.len() as u64)?;
        }
        Ok(self.counts.entry_ref(state).or_insert_with(|| ring.zero()))
    }

    /// The states whose coefficients are not zero, in no particular order.
    pub(super) fn into_vec(self, ring: &impl Ring<Element = E>) -> Vec<(Box<[u32]>, E)> {
        self.counts.into_iter().filter(|(_, count)| !ring.is_zero(count)).collect()
    }

    /// The same, for states that are partitions.
    pub(super) fn into_terms(self, ring: &impl Ring<Element = E>) -> Terms<E> {
        self.into_vec(ring)
            .into_iter()
            .map(|(parts, count)| (Partition::from_decreasing(parts.into()), count))
            .collect()
    }
}
