//! The ways to share some cells among rows of bounded room: the horizontal strips of Pieri's rule and its relatives.

use crate::cost::{LEAST_SAMPLES, MOST_SAMPLES, SIZE_PER_SAMPLE};

/// The lists of naturals `c` with a given sum, a bound on each entry and bounds on each partial sum.
///
/// One value serves many problems in turn, to keep its buffers.
#[derive(Clone, Default)]
pub(super) struct Compositions {
    slots: Vec<Slot>,
    counts: Vec<u64>,
}

/// The constraints on one entry of a composition.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    /// The most that the entry can be.
    pub(super) room: u64,
    /// The least sum of the entries up to this one.
    pub(super) least: u64,
    /// The greatest sum of the entries up to this one. It does not decrease from slot to slot.
    pub(super) most: u64,
}

impl Slot {
    /// An entry of at most `room`, in a composition of `total` whose partial sums are free.
    pub(super) fn with_room(room: u64, total: u64) -> Self {
        Self { room, least: 0, most: total }
    }
}

impl Compositions {
    /// Poses a problem, and tells whether it has a solution. Only then may it be listed or sampled.
    pub(super) fn pose(&mut self, total: u64, slots: impl IntoIterator<Item = Slot>) -> bool {
        self.slots.clear();
        self.slots.extend(slots);
        self.counts.resize(self.slots.len(), 0);
        // With the lower bounds carried back to the earlier slots, no choice leads to a dead end.
        let mut needed = total;
        for slot in self.slots.iter_mut().rev() {
            slot.least = slot.least.max(needed);
            if slot.least > slot.most {
                return false;
            }
            needed = slot.least.saturating_sub(slot.room);
        }
        needed == 0
    }

    /// Visits every solution, until `visit` fails.
    pub(super) fn try_for_each<E>(&mut self, mut visit: impl FnMut(&[u64]) -> Result<(), E>) -> Result<(), E> {
        let (mut next, mut sum) = (0, 0);
        loop {
            for (count, slot) in self.counts[next..].iter_mut().zip(&self.slots[next..]) {
                *count = slot.least.saturating_sub(sum);
                sum += *count;
            }
            visit(&self.counts)?;
            next = self.slots.len();
            loop {
                let Some(last) = next.checked_sub(1) else { return Ok(()) };
                if self.counts[last] < self.slots[last].room && sum < self.slots[last].most {
                    self.counts[last] += 1;
                    sum += 1;
                    break;
                }
                sum -= self.counts[last];
                next = last;
            }
        }
    }

    /// A random solution and the inverse of its probability, whose mean is the number of solutions.
    pub(super) fn sample(&mut self, random: &mut fastrand::Rng) -> (&[u64], f64) {
        let (mut sum, mut weight) = (0, 1.0);
        for (count, slot) in self.counts.iter_mut().zip(&self.slots) {
            let (least, most) = (slot.least.saturating_sub(sum), slot.room.min(slot.most - sum));
            *count = random.u64(least..=most);
            weight *= (most - least + 1) as f64;
            sum += *count;
        }
        (&self.counts, weight)
    }
}

/// The mean of a random size, the same at every call. A size that looks small gets few samples.
pub(super) fn mean(mut sample: impl FnMut(&mut fastrand::Rng) -> f64) -> f64 {
    let mut random = fastrand::Rng::with_seed(0);
    let (mut sum, mut samples) = (0.0, 0.0);
    while samples < LEAST_SAMPLES || (samples < MOST_SAMPLES && samples * samples * SIZE_PER_SAMPLE < sum) {
        sum += sample(&mut random);
        samples += 1.0;
    }
    sum / samples
}
