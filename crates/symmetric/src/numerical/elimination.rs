//! Gaussian elimination, exact or with partial pivoting.

use girard_ring::{Control, Field, Quantity, Result};

use super::Rounding;

/// What a square linear system allows.
pub(super) enum Solutions<E> {
    None,
    One(Vec<E>),
    /// The solution among them whose last nonzero unknown comes earliest.
    Many(Vec<E>),
}

/// Solves the system of this `size` whose row i is `entry(i, 0..size)`, with `entry(i, size)` on the right.
pub(super) fn solve<F: Field>(
    field: &F,
    size: usize,
    mut entry: impl FnMut(usize, usize) -> Result<F::Element>,
) -> Result<Solutions<F::Element>> {
    let (control, rounding) = (Control::current(), Rounding::of(field));
    control.admit(Quantity::Terms, (size as f64).powi(2))?;
    control.admit(Quantity::Steps, field.product_cost() * (size as f64).powi(3) / 3.0)?;
    let mut rows: Vec<Vec<_>> = (0..size).map(|i| (0..=size).map(|j| entry(i, j)).collect()).collect::<Result<_>>()?;
    let mut pivots = Vec::new();
    for column in 0..size {
        let rank = pivots.len();
        let larger = |i: usize, j: usize| if rounding.is_smaller(&rows[i][column], &rows[j][column]) { j } else { i };
        let Some(best) = (rank..size).filter(|&i| !field.is_zero(&rows[i][column])).reduce(larger) else { continue };
        rows.swap(rank, best);
        let (above, below) = rows.split_at_mut(rank + 1);
        let pivot = &above[rank][column..];
        for row in below {
            control.check()?;
            let factor = field.try_divide(&row[column], &pivot[0])?;
            for (entry, above) in row[column..].iter_mut().zip(pivot) {
                *entry = rounding.difference(entry, &field.mul(&factor, above));
            }
        }
        pivots.push(column);
    }
    if rows[pivots.len()..].iter().any(|row| !field.is_zero(&row[size])) {
        return Ok(Solutions::None);
    }
    let mut unknowns = vec![field.zero(); size];
    for (row, &column) in rows.iter().zip(&pivots).rev() {
        let known = field.dot(row[column..].iter().zip(&unknowns[column..]));
        unknowns[column] = field.try_divide(&rounding.difference(&row[size], &known), &row[column])?;
    }
    Ok(if pivots.len() == size { Solutions::One(unknowns) } else { Solutions::Many(unknowns) })
}
