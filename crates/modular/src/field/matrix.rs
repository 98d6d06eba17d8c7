//! Linear maps over a field.

use std::ops::Range;

use super::Field;

/// A matrix, laid out for products with vectors.
#[derive(Clone, Debug)]
pub struct Matrix {
    /// Row after row, each from its last column to its first.
    entries: Vec<u64>,
    rows: usize,
    columns: usize,
}

impl Matrix {
    /// The matrix with so many `rows` and these `columns`, at least one, which are continued with zeros.
    pub fn new(field: &dyn Field, rows: usize, columns: &[impl AsRef<[u64]>]) -> Self {
        let width = field.width();
        let mut entries = vec![0; rows * columns.len() * width];
        for (i, row) in entries.chunks_exact_mut(columns.len() * width).enumerate() {
            for (entry, column) in row.rchunks_exact_mut(width).zip(columns) {
                let words = column.as_ref().get(i * width..).unwrap_or_default();
                entry.iter_mut().zip(words).for_each(|(word, &value)| *word = value);
            }
        }
        Self { entries, rows, columns: columns.len() }
    }

    /// The product with a vector, which is continued with zeros.
    pub fn apply(&self, field: &dyn Field, v: &[u64]) -> Vec<u64> {
        let mut product = vec![0; self.rows * field.width()];
        self.add_rows(field, &mut product, 0..self.rows, v);
        product
    }

    /// Adds some `rows` of that product to `sum`.
    pub(crate) fn add_rows(&self, field: &dyn Field, sum: &mut [u64], rows: Range<usize>, v: &[u64]) {
        let size = self.columns * field.width();
        field.add_dots(sum, &self.entries[rows.start * size..rows.end * size], self.columns, v);
    }

    /// The inverse of the square matrix with these full `columns`, by Gauss and Jordan's elimination.
    pub(crate) fn inverse(field: &dyn Field, mut columns: Vec<Vec<u64>>) -> Option<Self> {
        let (n, width) = (columns.len(), field.width());
        for (j, column) in columns.iter_mut().enumerate() {
            column.extend([vec![0; j * width], field.one(), vec![0; (n - 1 - j) * width]].concat());
        }
        for i in 0..n {
            let entry = i * width..(i + 1) * width;
            let (j, inverse) = (i..n).find_map(|j| Some((j, field.invert(&columns[j][entry.clone()])?)))?;
            columns.swap(i, j);
            let pivot = field.times(&columns[i], &inverse);
            for column in &mut columns {
                let multiple = field.negation(&column[entry.clone()]);
                field.convolve(column, &pivot, &multiple, 0);
            }
            columns[i] = pivot;
        }
        Some(Self::new(field, n, &columns.iter().map(|column| &column[n * width..]).collect::<Vec<_>>()))
    }
}
