//! Linear equations.

use girard_ring::{BigInt, Control, Quantity, Result};
use num_traits::Zero;

use super::field::{Field, Word};
use super::{Attempt, Stop};
use crate::{Crt, Modulus, primes};

type Rows<F> = Vec<Vec<<F as Field>::Element>>;

/// The rows that are not zero of the reduced echelon form, whose pivots lie in the first `width` columns, and the
/// product of the pivots that were divided out. For a square matrix of full rank, that is the determinant.
pub(super) fn echelon<F: Field>(
    field: &F,
    mut rows: Rows<F>,
    width: usize,
    control: &Control,
) -> Attempt<(Rows<F>, F::Element)> {
    let (mut rank, mut determinant) = (0, field.one());
    for column in 0..width {
        control.check()?;
        let Some(at) = (rank..rows.len()).find(|&at| !field.is_zero(&rows[at][column])) else { continue };
        rows.swap(rank, at);
        let mut pivot = std::mem::take(&mut rows[rank]);
        let inverse = field.inverse(&pivot[column])?;
        determinant = field.mul(&pivot[column], &if at == rank { determinant } else { field.neg(&determinant) });
        pivot.iter_mut().for_each(|c| *c = field.mul(c, &inverse));
        for row in rows.iter_mut().filter(|row| row.get(column).is_some_and(|c| !field.is_zero(c))) {
            let multiple = row[column].clone();
            row.iter_mut().zip(&pivot).skip(column).for_each(|(a, b)| *a = field.sub(a, &field.mul(&multiple, b)));
        }
        rows[rank] = pivot;
        rank += 1;
    }
    rows.truncate(rank);
    Ok((rows, determinant))
}

/// Cramer's rule over Z. Each of the n `rows` holds the n coefficients of an equation, and then its right-hand sides.
///
/// The answer is the determinant, and for each unknown its values times the determinant. `None` if the determinant
/// is zero.
///
/// # Errors
/// Those of `control`.
pub fn solve(rows: &[Vec<BigInt>], control: &Control) -> Result<Option<(BigInt, Vec<Vec<BigInt>>)>> {
    let (n, width) = (rows.len(), rows.first().map_or(0, Vec::len));
    // Hadamard's bound by columns, of which a minor takes at most one from the right.
    let length = |j: usize| rows.iter().map(|row| &row[j] * &row[j]).sum::<BigInt>().bits().div_ceil(2);
    let bits = (0..n).map(length).sum::<u64>() + (n..width).map(length).max().unwrap_or(0) + 1;
    let count = (bits / 49 + 1) as usize;
    let steps = count as f64 * (n * n * width) as f64 * 2.0;
    control.admit(Quantity::Steps, steps)?;
    let image = |p: Modulus| {
        let rows = rows.iter().map(|row| row.iter().map(|c| p.reduce_big(c)).collect()).collect();
        match echelon(&Word(p), rows, n, control) {
            Ok((rows, determinant)) if rows.len() == n => {
                let scaled = rows.iter().flat_map(|row| &row[n..]).map(|&c| p.mul(c, determinant));
                Ok(Some((p, scaled.chain([determinant]).collect::<Vec<_>>())))
            }
            Ok(_) | Err(Stop::Unlucky) => Ok(None),
            Err(Stop::Refused(error)) => Err(error),
        }
    };
    let (mut fresh, mut images, mut singular) = (primes(), Vec::new(), 0);
    while images.len() < count {
        let batch: Vec<_> = fresh.by_ref().take(count - images.len()).collect();
        for found in control.workers(steps).map(batch.len(), |at| image(batch[at]))? {
            singular += usize::from(found.is_none());
            images.extend(found);
        }
        if singular >= count {
            return Ok(None);
        }
    }
    let crt = Crt::new(&images.iter().map(|image| image.0).collect::<Vec<_>>());
    let entry = |at: usize| crt.signed(&images.iter().map(|image| image.1[at]).collect::<Vec<_>>());
    let (sides, determinant) = (width - n, entry(n * (width - n)));
    let values = (0..n).map(|i| (0..sides).map(|j| entry(i * sides + j)).collect()).collect();
    Ok((!determinant.is_zero()).then_some((determinant, values)))
}
