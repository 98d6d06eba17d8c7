//! The arithmetic of a [`Pairing`](super::pairing::Pairing): arrays of coefficients, moved by a [`Lattice`]'s tables.

use girard_ring::{Result, Ring};

use super::lattice::{Lattice, Stage, Sweep, below};
use crate::Partition;
use crate::kernel::Watch;
use crate::terms::Terms;

/// The least degree that is worth a sweep.
const LEAST_SWEPT: u32 = 3;

/// One thread's stack of sums: each is the one below it, skewed by a generator.
pub(super) trait Stack {
    /// Skews the top sum by h_1, ..., h_`longest` ahead of time.
    fn sweep(&mut self, sweep: Sweep);

    /// Pushes the top sum, which is at `stage`, skewed by the generator of degree `part`. False if that is zero.
    fn push(&mut self, lattice: &mut dyn Lattice, stage: Stage, part: u32) -> bool;

    fn pop(&mut self);

    /// The length of the top sum.
    fn len(&self) -> usize;

    /// Notes the scalar product of the top sum with a power of the generator of degree 1, unless it is zero.
    fn pair_with_ones(&mut self, lattice: &mut dyn Lattice, stage: Stage, index: &dyn Fn() -> Partition);
}

/// Finds the scalar products for all the μ that start with `first`, greatest first.
pub(super) fn explore(
    stack: &mut dyn Stack,
    lattice: &mut dyn Lattice,
    (top, first): (Stage, u32),
    sweeps: bool,
    watch: &Watch,
) -> Result<()> {
    let (mut prefix, mut pending, mut next) = (Vec::new(), Vec::new(), Some((top, first..=first)));
    loop {
        if let Some((stage, parts)) = next.take() {
            if sweeps && stage.is_free() && *parts.end() >= LEAST_SWEPT {
                stack.sweep(lattice.sweep(stage, stack.len(), *parts.end()));
            }
            pending.push((stage, parts));
        }
        let Some((stage, parts)) = pending.last_mut() else { return Ok(()) };
        let (stage, part) = (*stage, parts.next_back());
        let index = |prefix: &[u32], part, repeats: u32| {
            Partition::from_decreasing(
                prefix.iter().copied().chain(std::iter::repeat_n(part, repeats as usize)).collect(),
            )
        };
        match part {
            None => {
                watch.check()?;
                pending.pop();
                if prefix.pop().is_some() {
                    stack.pop();
                }
            }
            Some(1) => stack.pair_with_ones(lattice, stage, &|| index(&prefix, 1, stage.weight)),
            Some(part) if !stack.push(lattice, stage, part) => {}
            Some(part) if part == stage.weight => {
                stack.pair_with_ones(lattice, stage.after(part), &|| index(&prefix, part, 1));
                stack.pop();
            }
            Some(part) => {
                let lower = stage.after(part);
                prefix.push(part);
                next = Some((lower, lower.least_part()..=part.min(lower.weight)));
            }
        }
    }
}

/// The [`Stack`] over a ring.
pub(super) struct Arrays<'a, A: Ring> {
    ring: &'a A,
    /// Each sum and, after a sweep, its images for the degrees 1, 2, ...
    sums: Vec<Vec<Vec<A::Element>>>,
    /// For the first shapes of each level, the scalar product with h₁^n, which is p₁^n. It counts standard tableaux.
    with_ones: Vec<Vec<A::Element>>,
    pub(super) found: Terms<A::Element>,
}

impl<'a, A: Ring> Arrays<'a, A> {
    pub(super) fn new(ring: &'a A, sum: Vec<A::Element>) -> Self {
        Self { ring, sums: vec![vec![sum]], with_ones: Vec::new(), found: Terms::new() }
    }

    fn top(&mut self) -> &mut Vec<Vec<A::Element>> {
        let depth = self.sums.len() - 1;
        &mut self.sums[depth]
    }

    fn known_with_ones(&mut self, level: usize) -> &mut Vec<A::Element> {
        while self.with_ones.len() <= level {
            self.with_ones.push(Vec::new());
        }
        &mut self.with_ones[level]
    }

    /// Finds the scalar product with h₁^n of every shape at `stage`, from those of the stage below.
    fn extend_with_ones(&mut self, lattice: &mut dyn Lattice, mut stage: Stage) {
        let (ring, mut chain) = (self.ring, Vec::new());
        while let (level, shapes) = lattice.level(stage)
            && self.known_with_ones(level).len() < shapes
        {
            if stage.weight == 0 {
                self.with_ones[level].push(ring.one());
                break;
            }
            lattice.table(stage, 1, shapes);
            chain.push(stage);
            stage = stage.after(1);
        }
        while let Some(stage) = chain.pop() {
            let ((level, shapes), (lower, _)) = (lattice.level(stage), lattice.level(stage.after(1)));
            let (mut values, entries) =
                (std::mem::take(&mut self.with_ones[level]), &lattice.table(stage, 1, shapes).0.added);
            let known = below(entries, values.len()).len();
            values.resize(shapes, ring.zero());
            for &(from, to) in &entries[known..] {
                ring.add_assign(&mut values[from as usize], &self.with_ones[lower][to as usize]);
            }
            self.with_ones[level] = values;
        }
    }
}

impl<A: Ring> Stack for Arrays<'_, A> {
    fn sweep(&mut self, Sweep { sizes, passes }: Sweep) {
        let (ring, sums) = (self.ring, self.top());
        sums.truncate(1);
        for &size in &sizes[1..] {
            sums.push(vec![ring.zero(); size]);
        }
        for (cells, entries) in passes {
            let [upper, lower, ..] = &mut sums[cells..] else { continue };
            for &(from, to) in entries {
                ring.add_assign(&mut lower[to as usize], &upper[from as usize]);
            }
        }
    }

    fn push(&mut self, lattice: &mut dyn Lattice, stage: Stage, part: u32) -> bool {
        let (ring, sums) = (self.ring, self.top());
        let mut skewed = match sums.get_mut(part as usize) {
            Some(swept) => std::mem::take(swept),
            None => {
                let (sum, (table, shapes)) = (&sums[0], lattice.table(stage, part, sums[0].len()));
                let mut skewed = vec![ring.zero(); shapes];
                for &(from, to) in below(&table.added, sum.len()) {
                    ring.add_assign(&mut skewed[to as usize], &sum[from as usize]);
                }
                for &(from, to) in below(&table.subtracted, sum.len()) {
                    ring.sub_assign(&mut skewed[to as usize], &sum[from as usize]);
                }
                skewed
            }
        };
        while let Some(last) = skewed.last() {
            if !ring.is_zero(last) {
                self.sums.push(vec![skewed]);
                return true;
            }
            skewed.pop();
        }
        false
    }

    fn pop(&mut self) {
        self.sums.pop();
    }

    fn len(&self) -> usize {
        self.sums[self.sums.len() - 1][0].len()
    }

    fn pair_with_ones(&mut self, lattice: &mut dyn Lattice, stage: Stage, index: &dyn Fn() -> Partition) {
        let (level, _) = lattice.level(stage);
        if self.known_with_ones(level).len() < self.len() {
            self.extend_with_ones(lattice, stage);
        }
        let value = self.ring.dot(self.sums[self.sums.len() - 1][0].iter().zip(&self.with_ones[level]));
        if !self.ring.is_zero(&value) {
            self.found.push((index(), value));
        }
    }
}
