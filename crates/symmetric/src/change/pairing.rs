//! From Schur functions to m and p, by the Hall scalar product.
//!
//! The coefficient of m_μ in f is ⟨f, h_μ⟩, and that of p_μ is ⟨f, p_μ⟩ / z_μ. Skewing f by the generator for each
//! part of μ in turn leaves that number, and partitions with the same first parts share those steps. The same shapes
//! come back again and again, so they are numbered, sums are arrays, and each skewing is a table made once.

use std::sync::{Mutex, PoisonError};

use girard_ring::{BigInt, Result, Ring};
use hashbrown::HashMap;
use rustc_hash::FxBuildHasher;

use super::Change;
use super::scheme::SHARED_WORK;
use crate::BasisKind::Monomial;
use crate::Partition;
use crate::kernel::estimate::{admit_terms, horizontal_strips, partitions, partitions_in_box};
use crate::kernel::strips::{Images, Rule};
use crate::kernel::{IntegerJob, Kernel, Shape, Watch, parallel, widen, with_shape};
use crate::terms::{Term, Terms};

/// The cost of an entry of a table, in additions to a hash table.
const ENTRY_COST: f64 = 0.2;

/// The entries that a thread keeps before it forgets its tables.
const KEPT_ENTRIES: usize = 1 << 23;

/// The scalar products of a sum of Schur functions with all the h_μ, or all the p_μ.
pub(super) struct Pairing {
    rule: Rule,
    top: Stage,
    /// The largest part that μ can have.
    longest: u32,
    span: u64,
    cost: f64,
}

/// What is left of μ: its weight, and how many parts it may have.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Stage {
    weight: u32,
    rows: u32,
}

impl Stage {
    fn after(self, part: u32) -> Self {
        Self { weight: self.weight - part, rows: (self.rows - 1).min(self.weight - part) }
    }

    /// The least that the next part can be.
    fn least_part(self) -> u32 {
        self.weight.div_ceil(self.rows)
    }
}

impl Pairing {
    pub(super) fn plan(change: Change, shapes: &[&Partition]) -> Result<Self> {
        let greatest = |size: &dyn Fn(&Partition) -> u64| shapes.iter().map(|shape| size(shape)).max().unwrap_or(0);
        let (width, rows) = (greatest(&|shape| shape.largest_part().into()), greatest(&|shape| shape.len() as u64));
        let span = greatest(&|shape| u64::from(shape.largest_part()) + shape.len() as u64);
        let (weight, variables) = (u64::from(change.weight), u64::from(change.variables));
        let kostka = change.to == Monomial;
        let longest = if kostka { width } else { span - 1 };
        // A Kostka number is zero unless μ has as many rows as the shape.
        let outside = if kostka { greatest(&|shape| weight - shape.len() as u64) } else { weight };
        let answers =
            partitions_in_box(weight, longest, variables).min((outside + 1) as f64 * partitions(outside, longest));
        admit_terms(change.control, answers, variables)?;

        let stride = weight.div_ceil(64);
        let entries = (1..=weight).step_by(stride as usize).map(|left| {
            let prefixes = partitions_in_box(weight - left, longest, variables).min(answers) / 4.0;
            let inner = shapes.len() as f64 * partitions(weight - left, rows.min(width)) * 4.0;
            let strips = if kostka { horizontal_strips(3, left, width, rows) } else { 3.0 };
            prefixes * partitions_in_box(left, width, rows).min(inner) * strips
        });
        let each_answer = answers * partitions(weight, rows.saturating_sub(1));
        let cost = ENTRY_COST * (stride as f64 * entries.sum::<f64>()).min(30.0 * each_answer) + 4.0 * answers;
        let rule = if kostka { Rule::SchurSkewedByComplete } else { Rule::SchurSkewedByPowerSum };
        let top = Stage { weight: change.weight, rows: change.variables };
        Ok(Self { rule, top, longest: longest as u32, span, cost })
    }

    pub(super) fn cost(&self) -> f64 {
        self.cost
    }

    /// Threads take one value of μ₁ at a time, and each has tables of its own.
    fn pair<A: Ring, K: Shape>(
        &self,
        ring: &A,
        terms: &[Term<A::Element>],
        watch: &Watch,
    ) -> Result<Terms<A::Element>> {
        let coefficients: Vec<_> = terms.iter().map(|(_, coefficient)| coefficient.clone()).collect();
        let count = (self.longest + 1).saturating_sub(self.top.least_part());
        let progress = watch.control().stage("changing basis", count.into());
        let idle = Mutex::new(Vec::new());
        let with_first_part = |i: usize| -> Result<_> {
            let kept = idle.lock().unwrap_or_else(PoisonError::into_inner).pop();
            let mut lattice = kept.unwrap_or_else(|| Lattice::<A, K>::new(ring, self.rule, self.top, terms));
            let found = lattice.explore(self.top, &coefficients, self.longest - i as u32, watch)?;
            idle.lock().unwrap_or_else(PoisonError::into_inner).push(lattice);
            progress.advance(1).map(|()| found)
        };
        let mut answer = Terms::new();
        for found in parallel::map(count as usize, self.cost > SHARED_WORK, with_first_part) {
            answer.extend(found?);
        }
        Ok(answer)
    }
}

impl Kernel<1> for Pairing {
    fn run<A: Ring>(&self, ring: &A, [terms]: [&[Term<A::Element>]; 1], watch: &Watch) -> Result<Terms<A::Element>> {
        with_shape!(self.span, K => self.pair::<A, K>(ring, terms, watch))
    }

    fn run_on_integers(&self, job: IntegerJob<1>) -> Result<Terms<BigInt>> {
        widen(self, job)
    }
}

/// The shapes met so far at one [`Stage`].
struct Level<K, E> {
    shapes: Vec<K>,
    numbers: HashMap<K, u32, FxBuildHasher>,
    tables: HashMap<u32, Table, FxBuildHasher>,
    /// For the first shapes, the number of standard tableaux: the scalar product with h₁^n, which is p₁^n.
    tableaux: Vec<E>,
}

/// The skewing of the first `shapes` shapes of a level by one generator, as pairs of numbers: from and to.
#[derive(Default)]
struct Table {
    shapes: usize,
    added: Vec<(u32, u32)>,
    subtracted: Vec<(u32, u32)>,
}

impl<K, E> Default for Level<K, E> {
    fn default() -> Self {
        Self { shapes: Vec::new(), numbers: HashMap::default(), tables: HashMap::default(), tableaux: Vec::new() }
    }
}

/// The part of Young's lattice that one thread has seen.
struct Lattice<'a, A: Ring, K> {
    ring: &'a A,
    rule: Rule,
    levels: HashMap<Stage, Level<K, A::Element>, FxBuildHasher>,
    entries: usize,
    images: Images<K>,
}

impl<'a, A: Ring, K: Shape> Lattice<'a, A, K> {
    fn new(ring: &'a A, rule: Rule, top: Stage, terms: &[Term<A::Element>]) -> Self {
        let first = Level { shapes: terms.iter().map(|(shape, _)| K::pack(shape)).collect(), ..Level::default() };
        Self { ring, rule, levels: [(top, first)].into_iter().collect(), entries: 0, images: Images::new() }
    }

    /// The scalar products of `sum` for all the μ that start with `first`, greatest first.
    fn explore(&mut self, top: Stage, sum: &[A::Element], first: u32, watch: &Watch) -> Result<Terms<A::Element>> {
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
        for (from, to) in before(&table.added, sum.len()) {
            ring.add_assign(&mut skewed[to], &sum[from]);
        }
        for (from, to) in before(&table.subtracted, sum.len()) {
            ring.sub_assign(&mut skewed[to], &sum[from]);
        }
        skewed
    }

    fn pair_with_ones(&mut self, stage: Stage, sum: &[A::Element]) -> A::Element {
        if self.levels[&stage].tableaux.len() < sum.len() {
            self.count_tableaux(stage);
        }
        self.ring.dot(sum.iter().zip(&self.levels[&stage].tableaux))
    }

    /// Counts the standard tableaux of every shape at `stage`, as the sum over its corners removed.
    fn count_tableaux(&mut self, mut stage: Stage) {
        let mut chain = Vec::new();
        while let level = &self.levels[&stage]
            && level.tableaux.len() < level.shapes.len()
        {
            if stage.weight == 0 {
                self.levels.entry(stage).or_default().tableaux.push(self.ring.one());
                break;
            }
            self.tabulate(stage, 1, level.shapes.len());
            chain.push(stage);
            stage = stage.after(1);
        }
        for stage in chain.into_iter().rev() {
            let [Some(level), Some(lower)] = self.levels.get_disjoint_mut([&stage, &stage.after(1)]) else { continue };
            let (known, corners) = (level.tableaux.len(), &level.tables[&1].added);
            level.tableaux.resize(level.shapes.len(), self.ring.zero());
            for &(from, to) in &corners[corners.partition_point(|&(from, _)| (from as usize) < known)..] {
                self.ring.add_assign(&mut level.tableaux[from as usize], &lower.tableaux[to as usize]);
            }
        }
    }

    /// Extends the table for `part` to the first `shapes` shapes of `stage`.
    fn tabulate(&mut self, stage: Stage, part: u32, shapes: usize) {
        let next = stage.after(part);
        self.levels.entry(next).or_default();
        let [Some(level), Some(lower)] = self.levels.get_disjoint_mut([&stage, &next]) else { return };
        let table = level.tables.entry(part).or_default();
        for from in table.shapes..shapes {
            self.images.find(self.rule, &level.shapes[from], part, next.rows);
            self.entries += self.images.small.len();
            for (image, sign) in self.images.small.drain(..) {
                let to = *lower.numbers.entry(image).or_insert_with_key(|image| {
                    lower.shapes.push(image.clone());
                    lower.shapes.len() as u32 - 1
                });
                if sign > 0 { &mut table.added } else { &mut table.subtracted }.push((from as u32, to));
            }
        }
        table.shapes = table.shapes.max(shapes);
    }
}

/// The entries for the first `shapes` shapes.
fn before(entries: &[(u32, u32)], shapes: usize) -> impl Iterator<Item = (usize, usize)> {
    let end = entries.partition_point(|&(from, _)| (from as usize) < shapes);
    entries[..end].iter().map(|&(from, to)| (from as usize, to as usize))
}
