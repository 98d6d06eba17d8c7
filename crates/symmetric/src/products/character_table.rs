//! The character table of S_n, a row at a time.
//!
//! By the Murnaghan–Nakayama rule, the row of λ on the classes whose longest cycle is k is a signed sum of rows of
//! S_(n-k), one for each border strip of k cells in λ, on the classes with no cycle longer than k. In reverse
//! lexicographic order both sets of classes are contiguous. So only the ends of the rows of the smaller tables are
//! kept, and a row of S_n is a few sums of vectors.

use std::{fmt, io};

use girard_ring::{Control, Error, Quantity, Result};

use super::interval::Interval;
use crate::Partition;
use crate::cost::{CHARACTER_BYTES, DENSE_ENTRY, partitions};
use crate::kernel::Shape;

/// No value exceeds the square root of n!, and no partial sum n times that. Up to here, they fit 127 bits.
const MAX_DEGREE: u32 = 54;

/// About how many entries one thread takes at a time.
const ENTRIES_PER_TASK: usize = 1 << 16;
const TASKS_PER_BATCH: usize = 16;

/// The irreducible characters of the symmetric group S_n.
///
/// Characters and classes are both numbered by the [`partitions`](Self::partitions) of n. A row is computed when it is
/// asked for, in a few additions for each entry, from a store of about a sixth as many entries as the table has.
///
/// ```
/// let table = girard_symmetric::CharacterTable::new(3)?;
/// assert_eq!(table.partitions(), [[3].into(), [2, 1].into(), [1, 1, 1].into()]);
/// assert_eq!(table.rows().collect::<Vec<_>>(), [[1, 1, 1], [-1, 0, 2], [1, -1, 1]]);
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone)]
pub struct CharacterTable {
    degree: usize,
    partitions: Vec<Partition>,
    /// All the partitions of at most n.
    shapes: Interval,
    /// For each m < n, the rows of S_m in lexicographic order, on the classes with no cycle longer than n - m.
    smaller: Vec<Vec<Box<[i128]>>>,
}

impl CharacterTable {
    /// The table of S_`degree`.
    ///
    /// # Errors
    /// Those of [`Control`], whose default limits allow degrees up to 34; [`Error::Overflow`] above 54.
    pub fn new(degree: u32) -> Result<Self> {
        let control = Control::current();
        let entries = partitions(degree.into(), degree.into()).powi(2);
        control.admit(Quantity::Terms, entries)?;
        control.admit(Quantity::Bytes, CHARACTER_BYTES * entries)?;
        if degree > MAX_DEGREE {
            return Err(Error::Overflow("an entry of the character table"));
        }
        let n = degree as usize;
        let shapes = Interval::new(vec![0; n], &vec![degree; n], n);
        let partitions = (0..shapes.layer_len(n)).rev().map(|rank| shapes.shape(rank, n)).collect();
        let mut table = Self { degree: n, partitions, shapes, smaller: Vec::new() };
        let stage = control.stage("characters of the smaller groups", degree.into());
        for m in 0..n {
            let row = |rank| table.row_end(&table.shapes.shape(rank, m), n - m).into();
            let rows = control
                .workers(DENSE_ENTRY * (table.shapes.layer_len(m) as f64).powi(2))
                .tabulate(table.shapes.layer_len(m), row);
            table.smaller.push(rows);
            stage.advance(1)?;
        }
        Ok(table)
    }

    /// The partitions of n in reverse lexicographic order: the trivial character comes first, and the identity last.
    pub fn partitions(&self) -> &[Partition] {
        &self.partitions
    }

    /// The values of the character of `shape` on all the classes, or `None` if `shape` is no partition of n.
    pub fn row(&self, shape: &Partition) -> Option<Vec<i128>> {
        (shape.weight() == self.degree as u64).then(|| self.row_end(shape, self.degree))
    }

    /// The rows of all the characters.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = Vec<i128>> + DoubleEndedIterator + '_ {
        self.partitions.iter().map(|shape| self.row_end(shape, self.degree))
    }

    /// Writes the table as text, on all threads and without holding it.
    ///
    /// Each row is `start` of its partition, its values in decimal with `separator` between them, and `end`.
    ///
    /// ```
    /// let mut text = Vec::new();
    /// girard_symmetric::CharacterTable::new(2)?.write_rows(&mut text, |shape| format!("{shape}: "), ", ", "\n")?;
    /// assert_eq!(text, b"[2]: 1, 1\n[1,1]: -1, 1\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Those of `out`. If the current [`Control`] stops the job, the error wraps its [`Error`].
    pub fn write_rows(
        &self,
        out: &mut (impl io::Write + ?Sized),
        start: impl Fn(&Partition) -> String + Sync,
        separator: &str,
        end: &str,
    ) -> io::Result<()> {
        let control = Control::current();
        let stage = control.stage("rows of the character table", self.partitions.len() as u64);
        let tasks: Vec<_> = self.partitions.chunks(ENTRIES_PER_TASK.div_ceil(self.partitions.len())).collect();
        let workers = control.workers(DENSE_ENTRY * (self.partitions.len() as f64).powi(2));
        for batch in tasks.chunks(TASKS_PER_BATCH) {
            let texts = workers.tabulate(batch.len(), |i| self.text(batch[i], &start, separator, end));
            for (text, task) in texts.iter().zip(batch) {
                out.write_all(text)?;
                stage.advance(task.len() as u64).map_err(io::Error::other)?;
            }
        }
        Ok(())
    }

    fn text(&self, shapes: &[Partition], start: &dyn Fn(&Partition) -> String, separator: &str, end: &str) -> Vec<u8> {
        let mut text = Vec::with_capacity(shapes.len() * self.partitions.len() * (3 + separator.len()));
        let mut digits = itoa::Buffer::new();
        for shape in shapes {
            text.extend(start(shape).bytes());
            for value in self.row_end(shape, self.degree) {
                match i64::try_from(value) {
                    Ok(digit @ 0..=9) => text.push(b'0' + digit as u8),
                    Ok(word) => text.extend_from_slice(digits.format(word).as_bytes()),
                    Err(_) => text.extend_from_slice(digits.format(value).as_bytes()),
                }
                match separator.as_bytes() {
                    [byte] => text.push(*byte),
                    bytes => text.extend_from_slice(bytes),
                }
            }
            text.truncate(text.len() - separator.len());
            text.extend(end.bytes());
        }
        text
    }

    /// The character of `shape` on the classes of its group with no cycle longer than `longest`.
    fn row_end(&self, shape: &Partition, longest: usize) -> Vec<i128> {
        let m = shape.weight() as usize;
        let classes = |longest: usize| self.shapes.narrower_than(m, longest + 1);
        let mut row = vec![i128::from(m == 0); classes(longest)];
        let (beads, width) = (u64::pack(shape), row.len());
        for k in 1..=longest.min(m) {
            let block = &mut row[width - classes(k)..width - classes(k - 1)];
            beads.move_beads(-(k as i64), |rest, negative| {
                let source = &self.smaller[m - k][self.shapes.rank(&rest.unpack(), m - k)];
                let values = &source[source.len() - block.len()..];
                block.iter_mut().zip(values).for_each(|(sum, value)| *sum += if negative { -value } else { *value });
            });
        }
        row
    }
}

impl fmt::Debug for CharacterTable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("CharacterTable").field("degree", &self.degree).finish_non_exhaustive()
    }
}

impl PartialEq for CharacterTable {
    fn eq(&self, other: &Self) -> bool {
        self.degree == other.degree
    }
}

impl Eq for CharacterTable {}
