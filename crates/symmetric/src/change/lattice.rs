//! Repeated skewing, on arrays.
//!
//! The same partitions come back again and again, so they are numbered, a sum is an array of coefficients, and
//! skewing by a generator is a table that is made once.

use std::ops::Range;

use girard_ring::{Result, Ring};
use hashbrown::HashMap;
use rustc_hash::FxBuildHasher;

use crate::Partition;
use crate::kernel::strips::{Images, Rule};
use crate::kernel::{Shape, Watch};
use crate::terms::{Term, Terms};

/// The entries that a thread keeps before it forgets its tables.
const KEPT_ENTRIES: usize = 1 << 23;

/// What is left of the partition μ whose generators do the skewing: its weight, and how many parts it may have.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Stage {
    pub(super) weight: u32,
    pub(super) rows: u32,
}

impl Stage {
    fn after(self, part: u32) -> Self {
        Self { weight: self.weight - part, rows: (self.rows - 1).min(self.weight - part) }
    }

    /// The least that the next part can be.
    pub(super) fn least_part(self) -> u32 {
        self.weight.div_ceil(self.rows)
    }
}

/// The shapes met so far at one [`Stage`].
struct Level<K, E> {
    shapes: Vec<K>,
    numbers: HashMap<K, u32, FxBuildHasher>,
    tables: HashMap<u32, Table<E>, FxBuildHasher>,
    /// For the first shapes, the scalar product with h₁^n, which is p₁^n. For s it counts standard tableaux.
    with_ones: Vec<E>,
}

/// The skewing of the first `shapes` shapes of a level by one generator: entries (from, to, coefficient), in order.
struct Table<E> {
    shapes: usize,
    added: Vec<(u32, u32, ())>,
    subtracted: Vec<(u32, u32, ())>,
    small: Vec<(u32, u32, i64)>,
    large: Vec<(u32, u32, E)>,
}

impl<E> Table<E> {
    fn new() -> Self {
        Self { shapes: 0, added: Vec::new(), subtracted: Vec::new(), small: Vec::new(), large: Vec::new() }
    }

    /// Adds to `image` the image of `sum` under the entries for `shapes`, or under their transpose.
    #[inline]
    fn apply<const TRANSPOSE: bool>(
        &self,
        ring: &impl Ring<Element = E>,
        shapes: Range<usize>,
        sum: &[E],
        image: &mut [E],
    ) {
        fn each<T>(
            entries: &[(u32, u32, T)],
            shapes: &Range<usize>,
            transpose: bool,
            mut add: impl FnMut(usize, usize, &T),
        ) {
            let [start, end] =
                [shapes.start, shapes.end].map(|n| entries.partition_point(|entry| (entry.0 as usize) < n));
            for (from, to, coefficient) in &entries[start..end] {
                let (from, to) = if transpose { (to, from) } else { (from, to) };
                add(*from as usize, *to as usize, coefficient);
            }
        }
        each(&self.added, &shapes, TRANSPOSE, |from, to, ()| ring.add_assign(&mut image[to], &sum[from]));
        each(&self.subtracted, &shapes, TRANSPOSE, |from, to, ()| ring.sub_assign(&mut image[to], &sum[from]));
        each(&self.small, &shapes, TRANSPOSE, |from, to, &n| ring.add_multiple(&mut image[to], &sum[from], n));
        each(&self.large, &shapes, TRANSPOSE, |from, to, n| ring.add_product(&mut image[to], &sum[from], n));
    }
}

impl<K, E> Default for Level<K, E> {
    fn default() -> Self {
        Self { shapes: Vec::new(), numbers: HashMap::default(), tables: HashMap::default(), with_ones: Vec::new() }
    }
}

/// The partitions that one thread has seen, with the tables between them.
pub(super) struct Lattice<'a, A: Ring, K> {
    ring: &'a A,
    rule: Rule,
    levels: HashMap<Stage, Level<K, A::Element>, FxBuildHasher>,
    entries: usize,
    images: Images<K>,
}

impl<'a, A: Ring, K: Shape> Lattice<'a, A, K> {
    pub(super) fn new(ring: &'a A, rule: Rule, top: Stage, terms: &[Term<A::Element>]) -> Self {
        let first = Level { shapes: terms.iter().map(|(shape, _)| K::pack(shape)).collect(), ..Level::default() };
        Self { ring, rule, levels: [(top, first)].into_iter().collect(), entries: 0, images: Images::new() }
    }

    /// The scalar products of `sum` for all the μ that start with `first`, greatest first.
    pub(super) fn explore(
        &mut self,
        top: Stage,
        sum: &[A::Element],
        first: u32,
        watch: &Watch,
    ) -> Result<Terms<A::Element>> {
        let (mut found, mut prefix) = (Terms::new(), Vec::new());
        let mut pending = vec![(top, sum.to_vec(), first..=first)];
        while let Some((stage, sum, parts)) = pending.last_mut() {
            watch.check()?;
            let Some(part) = parts.next_back() else {
                pending.pop();
                prefix.pop();
                continue;
            };
            let (value, repeats) = if part == 1 {
                (self.pair_with_ones(*stage, sum), stage.weight)
            } else {
                let (next, mut skewed) = (stage.after(part), self.skew(*stage, sum, part));
                while skewed.pop_if(|coefficient| self.ring.is_zero(coefficient)).is_some() {}
                if next.weight > 0 && !skewed.is_empty() {
                    prefix.push(part);
                    pending.push((next, skewed, next.least_part()..=part.min(next.weight)));
                    continue;
                }
                (skewed.pop().unwrap_or_else(|| self.ring.zero()), 1)
            };
            if !self.ring.is_zero(&value) {
                let parts = prefix.iter().copied().chain(std::iter::repeat_n(part, repeats as usize));
                found.push((Partition::from_decreasing(parts.collect()), value));
            }
        }
        Ok(found)
    }

    /// `sum` skewed by the generator of degree `part`.
    fn skew(&mut self, stage: Stage, sum: &[A::Element], part: u32) -> Vec<A::Element> {
        if self.entries > KEPT_ENTRIES {
            self.levels.values_mut().for_each(|level| level.tables.clear());
            self.entries = 0;
        }
        self.tabulate(stage, part, sum.len());
        let (ring, table) = (self.ring, &self.levels[&stage].tables[&part]);
        let mut skewed = vec![ring.zero(); self.levels[&stage.after(part)].shapes.len()];
        table.apply::<false>(ring, 0..sum.len(), sum, &mut skewed);
        skewed
    }

    fn pair_with_ones(&mut self, stage: Stage, sum: &[A::Element]) -> A::Element {
        if self.levels[&stage].with_ones.len() < sum.len() {
            self.extend_with_ones(stage);
        }
        self.ring.dot(sum.iter().zip(&self.levels[&stage].with_ones))
    }

    /// Finds the scalar product with h₁^n of every shape at `stage`, from those of the stage below.
    fn extend_with_ones(&mut self, mut stage: Stage) {
        let mut chain = Vec::new();
        while let level = &self.levels[&stage]
            && level.with_ones.len() < level.shapes.len()
        {
            if stage.weight == 0 {
                self.levels.entry(stage).or_default().with_ones.push(self.ring.one());
                break;
            }
            self.tabulate(stage, 1, level.shapes.len());
            chain.push(stage);
            stage = stage.after(1);
        }
        for stage in chain.into_iter().rev() {
            let [Some(level), Some(lower)] = self.levels.get_disjoint_mut([&stage, &stage.after(1)]) else { continue };
            let unknown = level.with_ones.len()..level.shapes.len();
            level.with_ones.resize(unknown.end, self.ring.zero());
            level.tables[&1].apply::<true>(self.ring, unknown, &lower.with_ones, &mut level.with_ones);
        }
    }

    /// Extends the table for `part` to the first `shapes` shapes of `stage`.
    fn tabulate(&mut self, stage: Stage, part: u32, shapes: usize) {
        let next = stage.after(part);
        self.levels.entry(next).or_default();
        let [Some(level), Some(lower)] = self.levels.get_disjoint_mut([&stage, &next]) else { return };
        let table = level.tables.entry(part).or_insert_with(Table::new);
        let mut number = |image: K| {
            *lower.numbers.entry(image).or_insert_with_key(|image| {
                lower.shapes.push(image.clone());
                lower.shapes.len() as u32 - 1
            })
        };
        for from in table.shapes as u32..shapes as u32 {
            self.images.find(self.rule, &level.shapes[from as usize], part, next.rows);
            self.entries += self.images.small.len();
            for (image, n) in self.images.small.drain(..) {
                match n {
                    1 => table.added.push((from, number(image), ())),
                    -1 => table.subtracted.push((from, number(image), ())),
                    _ => table.small.push((from, number(image), n)),
                }
            }
            let large = self.images.large.drain(..);
            table.large.extend(large.map(|(image, n)| (from, number(image), self.ring.big_integer(n))));
        }
        table.shapes = table.shapes.max(shapes);
    }
}
