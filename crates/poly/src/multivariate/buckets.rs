//! Lists filed by exponent.

use std::collections::BTreeMap;

/// Lists by exponent. The map holds only their positions, so it is compiled once for all rings.
pub(super) struct Buckets<T> {
    positions: Positions,
    lists: Vec<Vec<T>>,
}

#[derive(Default)]
struct Positions {
    taken: BTreeMap<u64, usize>,
    free: Vec<usize>,
}

impl Positions {
    fn of(&mut self, exponent: u64) -> usize {
        let count = self.taken.len();
        *self.taken.entry(exponent).or_insert_with(|| self.free.pop().unwrap_or(count))
    }

    fn pop_last(&mut self) -> Option<(u64, usize)> {
        self.taken.pop_last().inspect(|&(_, position)| self.free.push(position))
    }
}

impl<T> Default for Buckets<T> {
    fn default() -> Self {
        Self { positions: Positions::default(), lists: Vec::new() }
    }
}

impl<T> Buckets<T> {
    pub(super) fn at(&mut self, exponent: u64) -> &mut Vec<T> {
        let position = self.positions.of(exponent);
        if position == self.lists.len() {
            self.lists.push(Vec::new());
        }
        &mut self.lists[position]
    }

    /// Takes out the list of the highest exponent.
    pub(super) fn pop_last(&mut self) -> Option<(u64, Vec<T>)> {
        self.positions.pop_last().map(|(exponent, position)| (exponent, std::mem::take(&mut self.lists[position])))
    }
}
