//! The order in which a sparse matrix is bordered: George's nested dissection (1973), on a directed graph.
//!
//! The graph has an edge from i to j for each entry (i, j) that is not zero. The characteristic polynomial is the
//! product of those of its strongly connected components, so a border need only see its own component. No edge skips a
//! level of a breadth-first search, so without one level a component falls apart, and that level is bordered last:
//!
//! ```text
//! 0 ⇄ 1 ⇄ 2 ⇄ 3 ⇄ 4      order     0  1  3  4  2
//!                        block     -  0  -  3  0 1 3 4
//! ```

use girard_ring::{Control, Result};

/// So many searches look for a level to cut at, each from the far end of the one before.
const SEARCHES: usize = 4;

/// A cut must bring the work down to this share, which also keeps the dissection shallow.
const CUT_SHARE: f64 = 0.9;

/// One row and column, which borders the block of those just before it in the order.
pub(super) struct Border {
    /// Its number in the matrix.
    pub(super) index: usize,
    /// The size of its block.
    pub(super) size: usize,
}

pub(super) struct Dissection {
    /// For each row, the columns of its entries; and for each column, the rows.
    edges: [Vec<Vec<usize>>; 2],
    order: Vec<usize>,
    /// The inverse of the order.
    places: Vec<usize>,
    borders: Vec<Border>,
}

impl Dissection {
    /// The plan for a matrix whose rows have entries in these columns.
    pub(super) fn new(supports: Vec<Vec<usize>>, control: &Control) -> Result<Self> {
        let size = supports.len();
        let mut transposed = vec![Vec::new(); size];
        for (row, columns) in supports.iter().enumerate() {
            columns.iter().for_each(|&column| transposed[column].push(row));
        }
        let mut plan = Self { edges: [supports, transposed], order: vec![], places: vec![0; size], borders: vec![] };
        plan.dissect(vec![true; size], control)?;
        Ok(plan)
    }

    pub(super) fn borders(&self) -> &[Border] {
        &self.borders
    }

    /// The rows and columns that `border` borders.
    pub(super) fn block(&self, border: &Border) -> &[usize] {
        let end = self.places[border.index];
        &self.order[end - border.size..end]
    }

    /// The entries of a `row` within the block of `border`: the place in that block, and the column.
    pub(super) fn entries(&self, row: usize, border: &Border) -> Vec<(usize, usize)> {
        let start = self.places[border.index] - border.size;
        let entry = |&column: &usize| Some((self.places[column].checked_sub(start)?, column));
        self.edges[0][row].iter().filter_map(entry).filter(|&(place, _)| place < border.size).collect()
    }

    /// How many times a block multiplies a column, for all the borders.
    pub(super) fn powers(&self) -> u64 {
        self.borders.iter().map(|border| border.size as u64).sum()
    }

    /// A bound on the products of elements, for all the borders.
    pub(super) fn products(&self) -> f64 {
        let of_border = |border: &Border| {
            let entries = self.block(border).iter().map(|&row| self.edges[0][row].len().min(border.size) + 1);
            border.size as f64 * entries.map(|count| count as f64).sum::<f64>()
        };
        self.borders.iter().map(of_border).sum()
    }

    /// Puts the vertices that are `left` in order, a strongly connected component at a time.
    fn dissect(&mut self, mut left: Vec<bool>, control: &Control) -> Result<()> {
        while let Some(root) = left.iter().position(|&is_left| is_left) {
            control.check()?;
            let reached = self.marked(&self.levels(root, 0, &left));
            let members = self.levels(root, 1, &reached);
            let (mut component, start) = (self.marked(&members), self.order.len());
            let members = members.concat();
            members.iter().for_each(|&vertex| left[vertex] = false);
            let last = self.cut(root, &component, members.len()).unwrap_or(members);
            last.iter().for_each(|&vertex| component[vertex] = false);
            self.dissect(component, control)?;
            for index in last {
                self.places[index] = self.order.len();
                self.borders.push(Border { index, size: self.order.len() - start });
                self.order.push(index);
            }
        }
        Ok(())
    }

    /// The level whose removal saves most, if any does. A border of a block of n takes about n² sums.
    fn cut(&self, mut root: usize, component: &[bool], size: usize) -> Option<Vec<usize>> {
        let uncut = |size: usize| (size as f64).powi(3) / 3.0;
        let (mut least, mut best) = (CUT_SHARE * uncut(size), None);
        for search in 0..SEARCHES {
            let mut before = 0;
            for level in self.levels(root, search % 2, component) {
                let after = size - before - level.len();
                let work = level.len() as f64 * (size as f64).powi(2) + uncut(before) + uncut(after);
                (before, root) = (before + level.len(), level[0]);
                if work < least {
                    (least, best) = (work, Some(level));
                }
            }
        }
        best
    }

    /// The vertices at each distance from `root` among those `within`, along the edges (0) or against them (1).
    fn levels(&self, root: usize, direction: usize, within: &[bool]) -> Vec<Vec<usize>> {
        let (mut unseen, mut levels, mut level) = (within.to_vec(), Vec::new(), vec![root]);
        unseen[root] = false;
        while !level.is_empty() {
            let neighbours = level.iter().flat_map(|&vertex| &self.edges[direction][vertex]).copied();
            let next = neighbours.filter(|&vertex| std::mem::take(&mut unseen[vertex])).collect();
            levels.push(std::mem::replace(&mut level, next));
        }
        levels
    }

    fn marked(&self, levels: &[Vec<usize>]) -> Vec<bool> {
        let mut marks = vec![false; self.places.len()];
        levels.iter().flatten().for_each(|&vertex| marks[vertex] = true);
        marks
    }
}
