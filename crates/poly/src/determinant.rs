//! Determinants and characteristic polynomials without division, so over every commutative ring.

use girard_ring::{Control, Error, Quantity, Result, Ring};

use crate::cost::{self, MINORS_SIZE};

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
    determinant_of(ring, &square(rows)?, MINORS_SIZE, &Control::current())
}

/// The determinant, by minors up to `minors_size` or the size at which they usually win.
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
    berkowitz(ring, &square(rows)?, &Control::current())
}

fn square<E>(rows: &[impl AsRef<[E]>]) -> Result<Vec<&[E]>> {
    let rows: Vec<&[E]> = rows.iter().map(AsRef::as_ref).collect();
    match rows.iter().find(|row| row.len() != rows.len()) {
        Some(row) => Err(Error::Invalid(format!("a square matrix of {} rows has a row of {}", rows.len(), row.len()))),
        None => Ok(rows),
    }
}

/// Gentleman and Johnson's expansion (1976): the minors of the first k rows, for each set of columns, from those of the
/// first k − 1. Every product has an entry as a factor, and zero entries and minors cost nothing.
fn expand_by_minors<R: Ring>(ring: &R, rows: &[&[R::Element]], control: &Control) -> Result<R::Element> {
    let stage = control.stage("expanding minors", (1 << rows.len()) - 1);
    // The sets of columns whose minors are not zero, increasing, and those minors.
    let (mut sets, mut minors) = (vec![0_u64], vec![ring.one()]);
    for (size, row) in rows.iter().enumerate() {
        let negated: Vec<_> = row.iter().map(|entry| ring.neg(entry)).collect();
        let columns: Vec<_> = (0..row.len()).filter(|&column| !ring.is_zero(&row[column])).collect();
        let wider = wider_sets(&sets, &columns);
        if wider.is_empty() {
            return Ok(ring.zero());
        }
        let product = cost::product_of(ring, &row[columns[columns.len() / 2]], &minors[minors.len() / 2]);
        let expanded = control.workers(product * (wider.len() * (size + 1)) as f64).map(wider.len(), |k| {
            stage.advance(1)?;
            let pairs = columns.iter().filter(|&column| wider[k] >> column & 1 == 1).filter_map(|&column| {
                let later_columns = (wider[k] >> column).count_ones() - 1;
                let minor = &minors[sets.binary_search(&(wider[k] ^ 1 << column)).ok()?];
                Some((if later_columns.is_multiple_of(2) { &row[column] } else { &negated[column] }, minor))
            });
            Ok(ring.dot(pairs))
        })?;
        (sets, minors) = wider.into_iter().zip(expanded).filter(|(_, minor)| !ring.is_zero(minor)).unzip();
    }
    Ok(minors.pop().unwrap_or_else(|| ring.zero()))
}

/// Each of the `sets` with one more of the `columns`, increasing.
fn wider_sets(sets: &[u64], columns: &[usize]) -> Vec<u64> {
    let wider = |&set: &u64| columns.iter().map(move |column| set | 1 << column).filter(move |&new| new != set);
    let mut sets: Vec<u64> = sets.iter().flat_map(wider).collect();
    sets.sort_unstable();
    sets.dedup();
    sets
}

/// Berkowitz's algorithm (1984). Bordering a block `A` by a row `r`, a column `c` and a corner `a` multiplies its
/// characteristic polynomial by `x − a − Σ r·A^k·c / x^(k+1)`, of which the polynomial part counts.
fn berkowitz<R: Ring>(ring: &R, rows: &[&[R::Element]], control: &Control) -> Result<Vec<R::Element>> {
    let stage = control.stage("bordering a matrix", (rows.len() * rows.len().saturating_sub(1) / 2) as u64);
    let entries = rows.iter().map(|row| row.iter().enumerate().filter(|(_, a)| !ring.is_zero(a)).collect());
    let entries: Vec<Vec<_>> = entries.collect();
    let times = |row: &[(usize, &R::Element)], column: &[R::Element]| {
        ring.dot(row.iter().map_while(|&(at, a)| Some((a, column.get(at)?))).filter(|(_, b)| !ring.is_zero(b)))
    };
    let count: usize = entries.iter().map(Vec::len).sum();
    control.admit(Quantity::Steps, cost::berkowitz_products(rows.len(), count as f64) * ring.product_cost())?;
    let mut descending = vec![ring.one()];
    for (size, border) in rows.iter().enumerate() {
        let mut factor = vec![ring.one(), ring.neg(&border[size])];
        let mut column: Vec<_> = rows[..size].iter().map(|row| row[size].clone()).collect();
        for power in 0..size {
            stage.advance(1)?;
            if power > 0 {
                let product =
                    entries[size].first().map_or(0.0, |entry| cost::product_of(ring, entry.1, &column[size / 2]));
                let products = count as f64 * (size as f64 / rows.len() as f64).powi(2);
                column = control.workers(product * products).map(size, |k| Ok(times(&entries[k], &column)))?;
            }
            factor.push(ring.neg(&times(&entries[size], &column)));
        }
        descending = (0..factor.len()).map(|k| ring.dot(descending.iter().zip(factor[..=k].iter().rev()))).collect();
    }
    descending.reverse();
    Ok(descending)
}
