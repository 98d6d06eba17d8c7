//! The semistandard tableaux of one shape, listed lazily.

use std::iter::FusedIterator;

use itertools::Itertools;

use super::Tableau;
use crate::Partition;

/// An iterator over the semistandard tableaux of one shape. It holds one tableau at a time.
#[derive(Clone, Debug)]
#[must_use]
pub struct SemistandardTableaux {
    shape: Partition,
    search: Option<Search>,
}

#[derive(Clone, Debug)]
enum Search {
    Bounded(BoundedEntries),
    Content(GivenContent),
}

impl Partition {
    /// The semistandard tableaux of this shape with entries from 1 to `largest`. Their monomials sum to the Schur
    /// polynomial in so many variables.
    ///
    /// ```
    /// use girard_symmetric::Partition;
    ///
    /// let hook = Partition::new([2, 1]);
    /// assert_eq!(hook.tableaux(3).count(), 8);
    /// assert_eq!(hook.tableaux_with_content([1, 1, 1]).count(), 2);
    /// ```
    pub fn tableaux(&self, largest: u32) -> SemistandardTableaux {
        let search = (self.len() <= largest as usize).then(|| {
            let rows = (1..).zip(self.parts()).map(|(entry, &length)| vec![entry; length as usize]).collect();
            Search::Bounded(BoundedEntries { rows, heights: self.conjugate(), largest })
        });
        SemistandardTableaux { shape: self.clone(), search }
    }

    /// The semistandard tableaux of this shape in which 1, 2, … occur as often as `content` says.
    pub fn tableaux_with_content(&self, content: impl AsRef<[u32]>) -> SemistandardTableaux {
        let content = content.as_ref().to_vec();
        let search = self.dominates(&Partition::new(content.iter().copied())).then(|| {
            let mut search = GivenContent { content, shapes: vec![self.parts().to_vec()] };
            search.complete();
            Search::Content(search)
        });
        SemistandardTableaux { shape: self.clone(), search }
    }

    /// The standard tableaux of this shape, in which 1, 2, … occur once each.
    pub fn standard_tableaux(&self) -> SemistandardTableaux {
        self.tableaux_with_content(vec![1; self.weight() as usize])
    }
}

impl Iterator for SemistandardTableaux {
    type Item = Tableau;

    fn next(&mut self) -> Option<Tableau> {
        let (rows, more) = match self.search.as_mut()? {
            Search::Bounded(search) => (search.rows.clone(), search.advance()),
            Search::Content(search) => (search.rows(), search.advance()),
        };
        if !more {
            self.search = None;
        }
        Some(Tableau { shape: self.shape.clone(), rows })
    }
}

impl FusedIterator for SemistandardTableaux {}

/// An odometer on the cells, read row by row.
#[derive(Clone, Debug)]
struct BoundedEntries {
    rows: Vec<Vec<u32>>,
    heights: Partition,
    largest: u32,
}

impl BoundedEntries {
    /// Raises the last entry that leaves room for the cells below it, and makes the later ones least.
    fn advance(&mut self) -> bool {
        let can_rise = |row: usize, column: usize| {
            self.largest - self.rows[row][column] >= self.heights.parts()[column] - row as u32
        };
        let last_in = |row: usize| (0..self.rows[row].len()).rfind(|&column| can_rise(row, column)).map(|at| (row, at));
        let Some((raised_row, raised_column)) = (0..self.rows.len()).rev().find_map(last_in) else { return false };
        let mut left = self.rows[raised_row][raised_column] + 1;
        let mut start = raised_column;
        for row in raised_row..self.rows.len() {
            for column in start..self.rows[row].len() {
                left = left.max(self.rows[..row].last().map_or(1, |above| above[column] + 1));
                self.rows[row][column] = left;
            }
            (left, start) = (1, 0);
        }
        true
    }
}

/// A chain of shapes, from the whole tableau down to nothing, each less than the one before by the horizontal strip
/// of the largest entry. A shape can be filled exactly when it dominates its content, so no chain is a dead end.
#[derive(Clone, Debug)]
struct GivenContent {
    content: Vec<u32>,
    shapes: Vec<Vec<u32>>,
}

impl GivenContent {
    fn rows(&self) -> Vec<Vec<u32>> {
        let mut rows = vec![Vec::new(); self.shapes[0].len()];
        for (entry, shape) in (0..).zip(self.shapes.iter().rev()) {
            rows.iter_mut().zip(shape).for_each(|(row, &length)| row.resize(length as usize, entry));
        }
        rows
    }

    /// Takes each remaining strip as low as it goes, which leaves the most dominant shape.
    fn complete(&mut self) {
        while let Some(entry) = self.content.len().checked_sub(self.shapes.len()) {
            let outer = &self.shapes[self.shapes.len() - 1];
            let mut inner = outer.clone();
            remove_lowest_strip(outer, &mut inner, 0, self.content[entry]);
            self.shapes.push(inner);
        }
    }

    fn advance(&mut self) -> bool {
        while let [.., outer, inner] = &self.shapes[..] {
            let rest = Partition::new(self.content[..self.content.len() + 1 - self.shapes.len()].iter().copied());
            let fillable = |shape: &Vec<u32>| Partition::new(shape.iter().copied()).dominates(&rest);
            let next = (0..outer.len()).rev().filter_map(|row| raise_one_cell(outer, inner, row)).find(fillable);
            self.shapes.pop();
            if let Some(next) = next {
                self.shapes.push(next);
                self.complete();
                return true;
            }
        }
        false
    }
}

/// Makes the rows of `inner` from `top` on those of `outer` less a strip of `cells` cells, filled from the bottom.
fn remove_lowest_strip(outer: &[u32], inner: &mut [u32], top: usize, mut cells: u32) {
    let mut below = 0;
    for row in (top..outer.len()).rev() {
        let taken = cells.min(outer[row] - below);
        (inner[row], below) = (outer[row] - taken, outer[row]);
        cells -= taken;
    }
}

/// Moves one cell of the strip from the lower rows up to `row`, and the others as low as they go.
fn raise_one_cell(outer: &[u32], inner: &[u32], row: usize) -> Option<Vec<u32>> {
    let lower_cells: u32 = outer.iter().zip_eq(inner).skip(row + 1).map(|(long, short)| long - short).sum();
    (lower_cells > 0 && inner[row] > outer[row + 1]).then(|| {
        let mut next = inner.to_vec();
        next[row] -= 1;
        remove_lowest_strip(outer, &mut next, row + 1, lower_cells - 1);
        next
    })
}
