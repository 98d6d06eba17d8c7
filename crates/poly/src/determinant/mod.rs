//! Determinants and characteristic polynomials without division, so over every commutative ring.

mod berkowitz;
mod dissection;

use girard_ring::{Control, Error, Result, Ring};

use self::berkowitz::berkowitz;
use crate::cost::{self, MINORS_SIZE};
use crate::univariate::slices;

/// The determinant of the square matrix with these `rows`. That of the empty matrix is 1.
///
/// It takes O(n⁴) operations of the ring, far fewer if the matrix is sparse, and no division.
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
    determinant_of(ring, &square(rows)?, MINORS_SIZE, &Control::current())
}

/// The determinant, by minors up to `minors_size` or the size at which they usually win.
#[inline(never)]
pub(crate) fn determinant_of<R: Ring>(
    ring: &R,
    rows: &[&[R::Element]],
    minors_size: usize,
    control: &Control,
) -> Result<R::Element> {
    if rows.len() <= minors_size.max(MINORS_SIZE) {
        return expand_by_minors(ring, rows, control);
    }
    let constant = berkowitz(ring, rows, control)?.swap_remove(0);
    Ok(if rows.len().is_multiple_of(2) { constant } else { ring.neg(&constant) })
}

/// The coefficients of `det(x·I − A)`, from the constant up, for the square matrix `A` with these `rows`.
///
/// It takes O(n⁴) operations of the ring, far fewer if the matrix is sparse, and no division.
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
    berkowitz(ring, &square(rows)?, &Control::current())
}

pub(crate) fn square<E>(rows: &[impl AsRef<[E]>]) -> Result<Vec<&[E]>> {
    let mut slices = Vec::with_capacity(rows.len());
    for row in rows {
        slices.push(row.as_ref());
        if row.as_ref().len() != rows.len() {
            return Err(not_square(rows.len(), row.as_ref().len()));
        }
    }
    Ok(slices)
}

fn not_square(rows: usize, length: usize) -> Error {
    Error::Invalid(format!("a square matrix of {rows} rows has a row of {length}"))
}

/// Gentleman and Johnson's expansion (1976): the minors of the first k rows, for each set of columns, from those of the
/// first k − 1. Every product has an entry as a factor, and zero entries and minors cost nothing.
fn expand_by_minors<R: Ring>(ring: &R, rows: &[&[R::Element]], control: &Control) -> Result<R::Element> {
    let stage = control.stage("expanding minors", (1 << rows.len()) - 1);
    // The sets of columns whose minors are not zero, increasing, and those minors.
    let (mut sets, mut minors) = (vec![0_u64], vec![ring.one()]);
    for (size, row) in rows.iter().enumerate() {
        let (negated, columns) = (slices::negation(ring, row), slices::support(ring, row, usize::MAX));
        let wider = wider_sets(&sets, &columns);
        if wider.is_empty() {
            return Ok(ring.zero());
        }
        let product = cost::product_of(ring, &row[columns[columns.len() / 2]], &minors[minors.len() / 2]);
        let expanded = control.workers(product * (wider.len() * (size + 1)) as f64).map(wider.len(), |k| {
            stage.advance(1)?;
            let mut pairs = Vec::new();
            for (column, minor, is_negative) in cofactors(wider[k], &columns, &sets) {
                pairs.push((if is_negative { &negated[column] } else { &row[column] }, &minors[minor]));
            }
            Ok(ring.dot(pairs))
        })?;
        (sets, minors) = (Vec::new(), Vec::new());
        for (k, minor) in expanded.into_iter().enumerate() {
            if !ring.is_zero(&minor) {
                sets.push(wider[k]);
                minors.push(minor);
            }
        }
    }
    Ok(minors.pop().unwrap_or_else(|| ring.zero()))
}

/// The terms of the expansion of the minor on the columns of `set`: those of the `columns` that leave one of the
/// `smaller` sets, each with the position of that set and whether its sign is negative.
fn cofactors(set: u64, columns: &[usize], smaller: &[u64]) -> Vec<(usize, usize, bool)> {
    let term = |&column: &usize| {
        let later_columns = (set >> column).count_ones() - 1;
        Some((column, smaller.binary_search(&(set ^ 1 << column)).ok()?, later_columns % 2 == 1))
    };
    columns.iter().filter(|&column| set >> column & 1 == 1).filter_map(term).collect()
}

/// Each of the `sets` with one more of the `columns`, increasing.
fn wider_sets(sets: &[u64], columns: &[usize]) -> Vec<u64> {
    let wider = |&set: &u64| columns.iter().map(move |column| set | 1 << column).filter(move |&new| new != set);
    let mut sets: Vec<u64> = sets.iter().flat_map(wider).collect();
    sets.sort_unstable();
    sets.dedup();
    sets
}
