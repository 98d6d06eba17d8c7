//! Repeated skewing of Schur functions, as tables between numbered shapes of Young's lattice.
//!
//! The same shapes come back again and again, so they are numbered, a sum is an array of coefficients, and skewing by
//! a generator is a table that is made once. Horizontal strips are too many for a table unless they are short. They
//! are *swept* off instead, a cell at a time from the top row down, which skews by all the h_k up to some degree.

use hashbrown::HashMap;
use rustc_hash::FxBuildHasher;

use crate::Partition;
use crate::kernel::strips::{Images, Rule};
use crate::kernel::{Index, Shape, with_shape};

/// The entries that a thread keeps before it forgets its tables.
const KEPT_ENTRIES: usize = 1 << 23;

/// What is left of the partition μ whose generators do the skewing: its weight, and how many parts it may have.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Stage {
    pub(super) weight: u32,
    pub(super) rows: u32,
}

impl Stage {
    pub(super) fn after(self, part: u32) -> Self {
        Self { weight: self.weight - part, rows: (self.rows - 1).min(self.weight - part) }
    }

    /// The least that the next part can be.
    pub(super) fn least_part(self) -> u32 {
        self.weight.div_ceil(self.rows)
    }

    /// Whether the number of parts is no constraint, so that the later stages depend on their weight alone.
    pub(super) fn is_free(self) -> bool {
        self.rows == self.weight
    }
}

/// The number of a shape, and that of one of its images at a later stage. Lists of them are in increasing order.
pub(super) type Entry = (u32, u32);

/// The entries for the shapes below the number `shapes`.
pub(super) fn below(entries: &[Entry], shapes: usize) -> &[Entry] {
    match entries.last() {
        Some(&(last, _)) if last as usize >= shapes => &entries[..entries.partition_point(|e| (e.0 as usize) < shapes)],
        _ => entries,
    }
}

/// The skewing of the first `shapes` shapes of a stage by one generator.
#[derive(Default)]
pub(super) struct Table {
    shapes: usize,
    pub(super) added: Vec<Entry>,
    pub(super) subtracted: Vec<Entry>,
}

/// The shapes that one thread has seen, with the tables between them.
pub(super) trait Lattice: Send {
    /// A small number for `stage`, and how many shapes it has so far.
    fn level(&self, stage: Stage) -> (usize, usize);

    /// The table for `part`, on at least the first `shapes` shapes of `stage`, and how many the next stage has.
    fn table(&mut self, stage: Stage, part: u32, shapes: usize) -> (&Table, usize);

    /// The passes that skew the first `shapes` shapes of `stage` by h_1, ..., h_`longest` at once.
    fn sweep(&mut self, stage: Stage, shapes: usize, longest: u32) -> Sweep<'_>;
}

/// Each pass adds the entries of the sum that has lost so many cells to the sum that has lost one more.
pub(super) struct Sweep<'a> {
    /// The number of shapes with 0, 1, 2, ... cells removed.
    pub(super) sizes: Vec<usize>,
    pub(super) passes: Vec<(usize, &'a [Entry])>,
}

/// The lattice below `shapes`, whose width and rows add up to at most `span`. The coefficients of `rule` are signs.
pub(super) fn lattice(rule: Rule, top: Stage, shapes: &[&Partition], span: u64) -> Box<dyn Lattice> {
    with_shape!(span, K => {
        let mut first = Level::new(0);
        shapes.iter().for_each(|shape| _ = first.shapes.number(K::pack(shape)));
        Box::new(Levels::<K> { rule, levels: [(top, first)].into_iter().collect(), entries: 0, images: Images::new() })
    })
}

/// The shapes met so far at one [`Stage`].
struct Level<K> {
    number: usize,
    shapes: Index<K>,
    tables: HashMap<u32, Table, FxBuildHasher>,
    /// For each row, the removal of its last cell from the first `cornered` shapes, where that leaves a shape.
    corners: Vec<Vec<Entry>>,
    cornered: usize,
}

impl<K: Shape> Level<K> {
    fn new(number: usize) -> Self {
        Self { number, shapes: Index::with_capacity(0), tables: HashMap::default(), corners: Vec::new(), cornered: 0 }
    }
}

struct Levels<K> {
    rule: Rule,
    levels: HashMap<Stage, Level<K>, FxBuildHasher>,
    entries: usize,
    images: Images<K>,
}

impl<K: Shape> Lattice for Levels<K> {
    fn level(&self, stage: Stage) -> (usize, usize) {
        let level = &self.levels[&stage];
        (level.number, level.shapes.keys().len())
    }

    fn table(&mut self, stage: Stage, part: u32, shapes: usize) -> (&Table, usize) {
        if self.entries > KEPT_ENTRIES {
            self.levels.values_mut().for_each(|level| level.tables.clear());
            self.entries = 0;
        }
        let (level, lower) = level_and_next(&mut self.levels, stage, part);
        let table = level.tables.entry(part).or_default();
        for from in table.shapes..shapes {
            self.images.find(self.rule, &level.shapes.keys()[from], part, stage.after(part).rows);
            self.entries += self.images.small.len();
            for (image, sign) in self.images.small.drain(..) {
                let entries = if sign > 0 { &mut table.added } else { &mut table.subtracted };
                entries.push((from as u32, lower.shapes.number(image)));
            }
        }
        table.shapes = table.shapes.max(shapes);
        (table, lower.shapes.keys().len())
    }

    fn sweep(&mut self, stage: Stage, shapes: usize, longest: u32) -> Sweep<'_> {
        let stages = || std::iter::once(stage).chain((1..longest).map(|cells| stage.after(cells)));
        let mut sizes = vec![shapes];
        for stage in stages() {
            sizes.push(self.list_corners(stage, sizes[sizes.len() - 1]));
        }
        let corners: Vec<_> = stages().map(|stage| &self.levels[&stage].corners).collect();
        let rows = corners.iter().map(|rows| rows.len()).max().unwrap_or(0);
        let mut passes = Vec::with_capacity(rows * corners.len());
        for row in 0..rows {
            for (cells, &rows) in corners.iter().enumerate() {
                passes.extend(rows.get(row).map(|entries| (cells, below(entries, sizes[cells]))));
            }
        }
        Sweep { sizes, passes }
    }
}

impl<K: Shape> Levels<K> {
    /// Extends the corners to the first `shapes` shapes of `stage`, and tells how many shapes the next stage has.
    fn list_corners(&mut self, stage: Stage, shapes: usize) -> usize {
        let ((level, lower), mut blocks) = (level_and_next(&mut self.levels, stage, 1), Vec::new());
        for from in level.cornered..shapes {
            let shape = &level.shapes.keys()[from];
            shape.read(&mut blocks);
            let (height, mut above) = (shape.rows(), 0);
            level.corners.resize_with(level.corners.len().max(height as usize), Vec::new);
            for block in &blocks {
                above += block.count;
                let smaller = shape.resized(height - above, 1, block.part, block.part - 1).trimmed();
                level.corners[above as usize - 1].push((from as u32, lower.shapes.number(smaller)));
            }
        }
        level.cornered = shapes.max(level.cornered);
        lower.shapes.keys().len()
    }
}

/// The level of a stage that has been reached, and that of the stage after a `part`.
fn level_and_next<K: Shape>(
    levels: &mut HashMap<Stage, Level<K>, FxBuildHasher>,
    stage: Stage,
    part: u32,
) -> (&mut Level<K>, &mut Level<K>) {
    let (next, number) = (stage.after(part), levels.len());
    levels.entry(next).or_insert_with(|| Level::new(number));
    let [level, lower] = levels.get_disjoint_mut([&stage, &next]).map(|level| level.expect("both have been reached"));
    (level, lower)
}
