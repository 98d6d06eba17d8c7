//! Lists of coefficients whose ring is out of sight.
//!
//! A kernel works out which term goes where, and with what integer; only the few loops of [`Shelf`] touch the ring.
//! So the kernels are compiled once, here, whatever rings a program has.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use girard_ring::{BigInt, Control, Result, Ring};
use num_traits::ToPrimitive;

use super::Watch;
use crate::cost::admit_terms;

/// The moves that wait before they are carried out. They stay in the fastest cache.
const BATCH: usize = 1024;

/// Adds `times` the entry `from` of one list to the entry `to` of another.
#[derive(Clone, Copy)]
struct Move {
    from: u32,
    to: u32,
    /// An integer or, where there is a list of factors, a place in that list.
    times: i64,
}

/// Numbered lists of elements of one ring.
trait Store: Sync {
    fn insert_integers(&self, integers: Vec<BigInt>) -> usize;
    fn release(&self, slot: usize);
    /// Fills `target` up with zeros to `len`, and carries out the moves.
    fn add(&self, target: usize, len: usize, source: usize, factors: Option<usize>, moves: &[Move]);
    /// Removes the zeros, and tells the places that they had.
    fn drop_zeros(&self, slot: usize) -> Vec<usize>;
}

/// The [`Store`] of a ring. Its lock is never held during arithmetic.
pub(super) struct Shelf<'a, A: Ring> {
    ring: &'a A,
    slots: Mutex<Slots<A::Element>>,
}

struct Slots<E> {
    lists: Vec<Option<Arc<Vec<E>>>>,
    free: Vec<usize>,
}

impl<'a, A: Ring> Shelf<'a, A> {
    pub(super) fn new(ring: &'a A) -> Self {
        Self { ring, slots: Mutex::new(Slots { lists: Vec::new(), free: Vec::new() }) }
    }

    pub(super) fn column<'s>(&'s self, elements: Vec<A::Element>, watch: &'s Watch) -> Column<'s> {
        Column { store: self, watch, len: elements.len(), slot: self.insert(elements) }
    }

    pub(super) fn elements(&self, column: Column) -> Vec<A::Element> {
        self.take(column.slot).map_or_else(Vec::new, Arc::unwrap_or_clone)
    }

    fn slots(&self) -> MutexGuard<'_, Slots<A::Element>> {
        self.slots.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn insert(&self, elements: Vec<A::Element>) -> usize {
        let list = if elements.is_empty() { None } else { Some(Arc::new(elements)) };
        let mut slots = self.slots();
        let slot = slots.free.pop().unwrap_or(slots.lists.len());
        if slot == slots.lists.len() {
            slots.lists.push(list)
        } else {
            slots.lists[slot] = list
        }
        slot
    }

    fn take(&self, slot: usize) -> Option<Arc<Vec<A::Element>>> {
        self.slots().lists[slot].take()
    }
}

impl<A: Ring> Store for Shelf<'_, A> {
    fn insert_integers(&self, integers: Vec<BigInt>) -> usize {
        let mut elements = Vec::with_capacity(integers.len());
        for n in integers {
            elements.push(self.ring.big_integer(n));
        }
        self.insert(elements)
    }

    fn release(&self, slot: usize) {
        let mut slots = self.slots();
        let _list = slots.lists[slot].take();
        slots.free.push(slot);
        drop(slots);
    }

    fn add(&self, target: usize, len: usize, source: usize, factors: Option<usize>, moves: &[Move]) {
        let (ring, mut slots) = (self.ring, self.slots());
        let (list, source) = (slots.lists[target].take(), slots.lists[source].clone());
        let factors = factors.and_then(|slot| slots.lists[slot].clone());
        drop(slots);
        let (mut list, source) = (list.unwrap_or_default(), source.unwrap_or_default());
        let sums = Arc::make_mut(&mut list);
        sums.resize(len, ring.zero());
        let (sums, source) = (&mut sums[..], &source[..]);
        if let Some(factors) = factors {
            for &Move { from, to, times } in moves {
                ring.add_product(&mut sums[to as usize], &source[from as usize], &factors[times as usize]);
            }
        } else {
            for &Move { from, to, times } in moves {
                ring.add_multiple(&mut sums[to as usize], &source[from as usize], times);
            }
        }
        self.slots().lists[target] = Some(list);
    }

    fn drop_zeros(&self, slot: usize) -> Vec<usize> {
        let Some(mut list) = self.take(slot) else { return Vec::new() };
        let (elements, mut zeros) = (Arc::make_mut(&mut list), Vec::new());
        for place in 0..elements.len() {
            if self.ring.is_zero(&elements[place]) {
                zeros.push(place);
            } else if !zeros.is_empty() {
                elements.swap(place - zeros.len(), place);
            }
        }
        elements.truncate(elements.len() - zeros.len());
        self.slots().lists[slot] = Some(list);
        zeros
    }
}

/// The coefficients of a sum, in the ring of one run of a kernel.
pub(crate) struct Column<'a> {
    store: &'a dyn Store,
    watch: &'a Watch<'a>,
    slot: usize,
    len: usize,
}

impl<'a> Column<'a> {
    pub(crate) fn control(&self) -> &'a Control {
        self.watch.control()
    }

    /// The images of `integers` in the same ring.
    pub(crate) fn integers(&self, integers: Vec<BigInt>) -> Self {
        Self { len: integers.len(), slot: self.store.insert_integers(integers), ..*self }
    }

    /// No coefficients, in the same ring.
    pub(crate) fn empty(&self) -> Self {
        self.integers(Vec::new())
    }

    /// The entries at `places`, each times the entry `factor` of `factors`.
    pub(crate) fn scaled(&self, places: std::ops::Range<usize>, factors: &Self, factor: usize) -> Result<Self> {
        let mut scaled = self.empty();
        let mut flow = scaled.flow(self, Some(factors));
        places.enumerate().try_for_each(|(to, from)| flow.add(from, to as u32, factor as i64))?;
        drop(flow);
        Ok(scaled)
    }

    /// Removes the zeros, and with them their `keys`.
    pub(crate) fn drop_zeros<K>(&mut self, keys: &mut Vec<K>) {
        let zeros = self.store.drop_zeros(self.slot);
        if !zeros.is_empty() {
            let (mut zeros, mut places) = (zeros.iter().peekable(), 0..);
            keys.retain(|_| places.next().is_some_and(|place| zeros.next_if_eq(&&place).is_none()));
            self.len = keys.len();
        }
    }

    /// Starts adding multiples of the entries of `source`: by integers, or by the entries of `factors`.
    pub(crate) fn flow<'f>(&'f mut self, source: &'f Self, factors: Option<&'f Self>) -> Flow<'f, 'a> {
        let moves = Vec::with_capacity(BATCH.min(8 * source.len));
        Flow { target: self, source, factors, moves, large: Vec::new(), multipliers: Vec::new() }
    }
}

impl Drop for Column<'_> {
    fn drop(&mut self) {
        self.store.release(self.slot);
    }
}

/// Additions to a column, which grows to hold them. They are complete once this is dropped.
pub(crate) struct Flow<'f, 'a> {
    target: &'f mut Column<'a>,
    source: &'f Column<'a>,
    factors: Option<&'f Column<'a>>,
    moves: Vec<Move>,
    /// The moves whose integers fit no word, and those integers.
    large: Vec<Move>,
    multipliers: Vec<BigInt>,
}

impl<'a> Flow<'_, 'a> {
    pub(crate) fn control(&self) -> &'a Control {
        self.target.control()
    }

    /// Adds `times` the source's entry `from` to the entry `to`. Now and then it looks at the limits and the clock.
    #[inline]
    pub(crate) fn add(&mut self, from: usize, to: u32, times: i64) -> Result<()> {
        self.moves.push(Move { from: from as u32, to, times });
        if self.moves.len() < BATCH { Ok(()) } else { self.pause() }
    }

    /// [`add`](Self::add), for an integer of any size.
    pub(crate) fn add_large(&mut self, from: usize, to: u32, times: BigInt) -> Result<()> {
        if let Some(small) = times.to_i64() {
            return self.add(from, to, small);
        }
        self.large.push(Move { from: from as u32, to, times: self.large.len() as i64 });
        self.multipliers.push(times);
        if self.large.len() < BATCH { Ok(()) } else { self.pause() }
    }

    fn pause(&mut self) -> Result<()> {
        self.carry_out();
        admit_terms(self.target.control(), self.target.len as f64, 0)?;
        self.target.watch.check()
    }

    fn carry_out(&mut self) {
        let Self { target, source, .. } = self;
        let mut add = |moves: &mut Vec<Move>, factors: Option<&Column>| {
            let Some(last) = moves.iter().map(|step| step.to).max() else { return };
            target.len = target.len.max(last as usize + 1);
            target.store.add(target.slot, target.len, source.slot, factors.map(|factors| factors.slot), moves);
            moves.clear();
        };
        add(&mut self.moves, self.factors);
        if !self.large.is_empty() {
            add(&mut self.large, Some(&source.integers(std::mem::take(&mut self.multipliers))));
        }
    }
}

impl Drop for Flow<'_, '_> {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.carry_out();
        }
    }
}
