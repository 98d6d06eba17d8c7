//! Powers of a matrix through the hook Schur functions of its eigenvalues.

use girard_poly::{UnivariateRing, characteristic_coefficients};
use girard_ring::{Control, Result, Ring};

use crate::Alphabet;
use crate::values::CompleteValues;

/// A square matrix, given by its `rows`, to the power `k`.
///
/// By Cayley and Hamilton, Aᵏ is a combination of 1, A, …, Aⁿ⁻¹, and its coefficients are, up to sign, Schur functions
/// of hooks at the eigenvalues. So it takes n products of matrices whatever k is, and no division.
///
/// ```
/// use girard_ring::NumRing;
/// use girard_symmetric::matrix_power;
///
/// let fibonacci = matrix_power(&NumRing::<i64>::new(), &[[1, 1], [1, 0]], 10)?;
/// assert_eq!(fibonacci, [[89, 55], [55, 34]]);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Invalid`](girard_ring::Error::Invalid) if the matrix is not square; the errors of [`Control`].
pub fn matrix_power<R: Ring>(ring: &R, rows: &[impl AsRef<[R::Element]>], k: u64) -> Result<Vec<Vec<R::Element>>> {
    let (n, control) = (rows.len(), Control::current());
    let characteristic = UnivariateRing::new(ring.clone(), "x").polynomial(characteristic_coefficients(ring, rows)?);
    let eigenvalues = Alphabet::from_roots(&characteristic)?;
    let mut values = CompleteValues::new(&eigenvalues, &control);
    let mut power = vec![vec![ring.zero(); n]; n];
    for degree in (0..n).rev() {
        control.check()?;
        let entry = |row: &Vec<_>, j: usize| ring.dot(row.iter().zip(rows.iter().map(|factor| &factor.as_ref()[j])));
        power = power.iter().map(|row| (0..n).map(|j| entry(row, j)).collect()).collect();
        let coefficient = values.reduced_power(k, degree)?;
        power.iter_mut().enumerate().for_each(|(i, row)| ring.add_assign(&mut row[i], &coefficient));
    }
    Ok(power)
}
