//! Semistandard Young tableaux.

use std::fmt::{self, Display};

use girard_ring::{Error, Result};

use super::YoungDiagram;
use crate::Partition;

/// A semistandard tableau: positive entries that never decrease along a row and increase down a column.
///
/// ```
/// use girard_symmetric::Tableau;
///
/// let tableau = Tableau::new([vec![1, 1, 3], vec![2]])?;
/// assert_eq!(tableau.content(), [2, 1, 1]);
/// let drawing = "\
/// ┌───┬───┬───┐
/// │ 1 │ 1 │ 3 │
/// ├───┼───┴───┘
/// │ 2 │
/// └───┘";
/// assert_eq!(tableau.to_string(), drawing);
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tableau {
    pub(super) shape: Partition,
    pub(super) rows: Vec<Vec<u32>>,
}

impl Tableau {
    /// The tableau with these rows, from the top.
    ///
    /// # Errors
    /// [`Error::Invalid`], naming the first row that breaks a rule.
    pub fn new(rows: impl IntoIterator<Item = impl Into<Vec<u32>>>) -> Result<Self> {
        let rows: Vec<Vec<u32>> = rows.into_iter().map(Into::into).collect();
        for (index, row) in rows.iter().enumerate() {
            let above = rows[..index].last();
            let fault = if row.first().is_none_or(|&entry| entry == 0) {
                "must start with a positive entry"
            } else if !row.is_sorted() {
                "decreases"
            } else if above.is_some_and(|above| above.len() < row.len()) {
                "is longer than the row above"
            } else if above.is_some_and(|above| above.iter().zip(row).any(|(upper, lower)| upper >= lower)) {
                "has an entry that does not exceed the one above"
            } else {
                continue;
            };
            return Err(Error::Invalid(format!("row {} of the tableau {fault}", index + 1)));
        }
        Ok(Self { shape: Partition::new(rows.iter().map(|row| row.len() as u32)), rows })
    }

    /// The lengths of the rows.
    pub fn shape(&self) -> &Partition {
        &self.shape
    }

    /// The rows, from the top.
    pub fn rows(&self) -> &[Vec<u32>] {
        &self.rows
    }

    /// How often 1, 2, … occur, up to the largest entry: the exponents of the tableau's monomial.
    pub fn content(&self) -> Vec<u32> {
        let entries = self.rows.iter().flatten().map(|&entry| entry as usize);
        let mut content = vec![0; entries.clone().max().unwrap_or(0)];
        entries.for_each(|entry| content[entry - 1] += 1);
        content
    }

    /// Whether the entries are 1, 2, …, each once.
    pub fn is_standard(&self) -> bool {
        let in_range = |&entry: &u32| u64::from(entry) <= self.shape.weight();
        self.rows.iter().flatten().all(in_range) && self.content().iter().all(|&count| count == 1)
    }

    /// The drawing that `Display` prints, which can also give LaTeX.
    pub fn diagram(&self) -> YoungDiagram<'_> {
        YoungDiagram::filled(&self.shape, &self.rows)
    }
}

impl Display for Tableau {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagram().fmt(out)
    }
}
