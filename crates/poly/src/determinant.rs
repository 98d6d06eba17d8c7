//! Determinants and characteristic polynomials without division, so over every commutative ring.

use std::time::{Duration, Instant};

use girard_ring::{Control, Error, Quantity, Result, Ring};
use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

/// Up to this size, expansion by minors takes about as few products as Berkowitz's algorithm, and far smaller ones
/// where the entries are polynomials.
const MINORS_SIZE: usize = 10;
/// A step that took this long makes the next one worth the threads.
const PARALLEL_STEP: Duration = Duration::from_micros(500);

/// The determinant of the square matrix with these `rows`. That of the empty matrix is 1.
///
/// It takes O(n⁴) operations of the ring, and no division.
///
/// ```
/// use girard_ring::Residues;
///
/// assert_eq!(girard_poly::determinant(&Residues::new(6)?, &[[2, 3], [3, 2]])?, 1);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Invalid`] if the matrix is not square, and those of [`Control`].
pub fn determinant<R: Ring>(ring: &R, rows: &[impl AsRef<[R::Element]>]) -> Result<R::Element> {
    let rows = square(rows)?;
    if rows.len() <= MINORS_SIZE {
        return expand_by_minors(ring, &rows);
    }
    let constant = berkowitz(ring, &rows)?.swap_remove(0);
    Ok(if rows.len() % 2 == 0 { constant } else { ring.neg(&constant) })
}

/// The coefficients of `det(x·I − A)`, from the constant up, for the square matrix `A` with these `rows`.
///
/// It takes O(n⁴) operations of the ring, and no division.
///
/// ```
/// use girard_ring::Residues;
///
/// assert_eq!(girard_poly::characteristic_coefficients(&Residues::new(6)?, &[[2, 3], [3, 2]])?, [1, 2, 1]);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Invalid`] if the matrix is not square, and those of [`Control`].
pub fn characteristic_coefficients<R: Ring>(ring: &R, rows: &[impl AsRef<[R::Element]>]) -> Result<Vec<R::Element>> {
    berkowitz(ring, &square(rows)?)
}

fn square<E>(rows: &[impl AsRef<[E]>]) -> Result<Vec<&[E]>> {
    let rows: Vec<&[E]> = rows.iter().map(AsRef::as_ref).collect();
    match rows.iter().find(|row| row.len() != rows.len()) {
        Some(row) => Err(Error::Invalid(format!("a square matrix of {} rows has a row of {}", rows.len(), row.len()))),
        None => Ok(rows),
    }
}

/// Maps steps of growing cost, on all threads once they have become slow. A ring does not tell what its products cost.
#[derive(Default)]
struct Steps {
    are_slow: bool,
}

impl Steps {
    fn map<T: Sync, U: Send>(&mut self, items: &[T], work: impl Fn(&T) -> Result<U> + Sync) -> Result<Vec<U>> {
        if self.are_slow {
            return items.par_iter().with_max_len(1 + items.len() / 256).map(&work).collect();
        }
        let start = Instant::now();
        let results = items.iter().map(work).collect();
        self.are_slow = start.elapsed() > PARALLEL_STEP;
        results
    }
}

/// Gentleman and Johnson's expansion: the minors of the first k rows, for each set of columns, from those of the
/// first k − 1. Every product has an entry as a factor, and zero entries and minors cost nothing.
pub(crate) fn expand_by_minors<R: Ring>(ring: &R, rows: &[&[R::Element]]) -> Result<R::Element> {
    let (control, mut steps) = (Control::current(), Steps::default());
    let stage = control.stage("expanding minors", (1 << rows.len()) - 1);
    let mut minors = FxHashMap::from_iter([(0_u64, ring.one())]);
    for row in rows {
        let entries = row.iter().enumerate().filter(|(_, entry)| !ring.is_zero(entry));
        let entries: Vec<_> =
            entries.map(|(column, entry)| (1_u64 << column, [entry.clone(), ring.neg(entry)])).collect();
        let wider =
            minors.keys().flat_map(|&set| entries.iter().map(move |e| set | e.0).filter(move |&new| new != set));
        let sets: Vec<u64> = wider.sorted_unstable().dedup().collect();
        let expanded = steps.map(&sets, |&set| {
            stage.advance(1)?;
            let pairs = entries.iter().filter(|(column, _)| set & column != 0).filter_map(|(column, signed)| {
                let later_columns = (set / column).count_ones() as usize - 1;
                Some((&signed[later_columns % 2], minors.get(&(set ^ column))?))
            });
            Ok((set, ring.dot(pairs)))
        })?;
        minors = expanded.into_iter().filter(|(_, minor)| !ring.is_zero(minor)).collect();
    }
    Ok(minors.into_values().next().unwrap_or_else(|| ring.zero()))
}

/// Berkowitz's algorithm. Bordering a block `A` by a row `r`, a column `c` and a corner `a` multiplies its
/// characteristic polynomial by `x − a − Σ r·A^k·c / x^(k+1)`, of which the polynomial part counts.
fn berkowitz<R: Ring>(ring: &R, rows: &[&[R::Element]]) -> Result<Vec<R::Element>> {
    let (control, mut steps) = (Control::current(), Steps::default());
    let stage = control.stage("bordering a matrix", (rows.len() * rows.len().saturating_sub(1) / 2) as u64);
    let entries = rows.iter().map(|row| row.iter().enumerate().filter(|(_, a)| !ring.is_zero(a)).collect_vec());
    let entries = entries.collect_vec();
    let times = |row: &[(usize, &R::Element)], column: &[R::Element]| {
        ring.dot(row.iter().map_while(|&(at, a)| Some((a, column.get(at)?))).filter(|(_, b)| !ring.is_zero(b)))
    };
    let count: usize = entries.iter().map(Vec::len).sum();
    control.admit(Quantity::Steps, (rows.len() as f64).powi(2) * (count + rows.len()) as f64 / 4.0)?;
    let mut descending = vec![ring.one()];
    for (size, border) in rows.iter().enumerate() {
        let mut factor = vec![ring.one(), ring.neg(&border[size])];
        let mut column: Vec<_> = rows[..size].iter().map(|row| row[size].clone()).collect();
        for power in 0..size {
            stage.advance(1)?;
            if power > 0 {
                column = steps.map(&entries[..size], |row| Ok(times(row, &column)))?;
            }
            factor.push(ring.neg(&times(&entries[size], &column)));
        }
        descending = (0..factor.len()).map(|k| ring.dot(descending.iter().zip(factor[..=k].iter().rev()))).collect();
    }
    descending.reverse();
    Ok(descending)
}
