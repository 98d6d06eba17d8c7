//! The four determinants that give a Schur function.

use girard_poly::determinant;
use girard_ring::{Control, Error, Quantity, Result, Ring};
use itertools::Itertools;

use super::{Alphabet, CompleteValues};
use crate::Partition;

impl<R: Ring> Alphabet<R> {
    /// The skew Schur function `s[outer/inner]` of the letters, as the determinant of h(outerᵢ − innerⱼ − i + j).
    ///
    /// Over a ring of polynomials these determinants give the identities themselves.
    ///
    /// ```
    /// use girard_poly::PolynomialRing;
    /// use girard_ring::Integers;
    /// use girard_symmetric::{Alphabet, Partition};
    ///
    /// let ring = PolynomialRing::new(Integers, ["h1", "h2", "h3"]);
    /// let letters = Alphabet::from_complete(ring.clone(), &ring.generators::<3>())?;
    /// let (hook, nothing) = (Partition::new([2, 1]), Partition::empty());
    /// assert_eq!(letters.jacobi_trudi(&hook, &nothing)?.to_string(), "h1*h2 - h3");
    /// assert_eq!(letters.dual_jacobi_trudi(&hook, &nothing)?, letters.giambelli(&hook)?);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// The errors of [`Control`].
    pub fn jacobi_trudi(&self, outer: &Partition, inner: &Partition) -> Result<R::Element> {
        let control = Control::current();
        let mut values = CompleteValues::new(self, &control);
        jacobi_trudi(self.base(), outer, inner, |k| values.complete(k))
    }

    /// The same function as the determinant of e(outer′ᵢ − inner′ⱼ − i + j), on the conjugate shapes.
    ///
    /// # Errors
    /// The errors of [`Control`].
    pub fn dual_jacobi_trudi(&self, outer: &Partition, inner: &Partition) -> Result<R::Element> {
        admit_matrix(outer.largest_part().max(inner.largest_part()) as usize)?;
        jacobi_trudi(self.base(), &outer.conjugate(), &inner.conjugate(), |k| Ok(self.elementary_at(k)))
    }

    /// `s[shape]` as the determinant of the Schur functions of the hooks with the arms and legs of its
    /// [Frobenius notation](Partition::frobenius). It is the smallest of the four.
    ///
    /// # Errors
    /// The errors of [`Control`].
    pub fn giambelli(&self, shape: &Partition) -> Result<R::Element> {
        giambelli(self.base(), &mut CompleteValues::new(self, &Control::current()), shape)
    }
}

/// `s[shape]` at `points` by its definition: the determinant of the xᵢ^(shapeⱼ + n − j) over that of Vandermonde.
///
/// ```
/// use girard_ring::Integers;
/// use girard_symmetric::{Partition, bialternant};
///
/// assert_eq!(bialternant(&Integers, &Partition::new([2, 1]), &[1, 2, 3].map(Into::into))?, 60.into());
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Singular`] if the Vandermonde determinant is zero, as it is at repeated points, and [`Error::NoInverse`]
/// if the ring cannot divide by it. [`Symmetric::evaluate`](crate::Symmetric::evaluate) has neither restriction.
pub fn bialternant<R: Ring>(ring: &R, shape: &Partition, points: &[R::Element]) -> Result<R::Element> {
    let n = points.len();
    if shape.len() > n {
        return Ok(ring.zero());
    }
    let parts = shape.padded(n);
    let alternant = alternant(ring, points, |j| u64::from(parts[j]) + (n - 1 - j) as u64)?;
    let vandermonde =
        points.iter().tuple_combinations().fold(ring.one(), |product, (x, y)| ring.mul(&product, &ring.sub(x, y)));
    ring.try_divide(&alternant, &vandermonde).map_err(|error| match error {
        Error::DivisionByZero => Error::Singular("the Vandermonde matrix of the points".into()),
        other => other,
    })
}

/// The determinant of `term(outerᵢ − innerⱼ − i + j)`, where a negative index gives zero.
pub(crate) fn jacobi_trudi<R: Ring>(
    ring: &R,
    outer: &Partition,
    inner: &Partition,
    mut term: impl FnMut(u64) -> Result<R::Element>,
) -> Result<R::Element> {
    if !outer.contains(inner) {
        return Ok(ring.zero());
    }
    let (outer, inner) = (outer.parts(), inner.padded(outer.len()));
    determinant_of(ring, outer.len(), |i, j| {
        let index = (u64::from(outer[i]) + j as u64).checked_sub(u64::from(inner[j]) + i as u64);
        index.map_or_else(|| Ok(ring.zero()), &mut term)
    })
}

/// The determinant of the xᵢ^`exponent(j)`.
pub(super) fn alternant<R: Ring>(
    ring: &R,
    points: &[R::Element],
    exponent: impl Fn(usize) -> u64,
) -> Result<R::Element> {
    determinant_of(ring, points.len(), |i, j| ring.checked_pow(&points[i], exponent(j)))
}

pub(super) fn giambelli<R: Ring>(ring: &R, values: &mut CompleteValues<R>, shape: &Partition) -> Result<R::Element> {
    let hooks = shape.frobenius();
    determinant_of(ring, hooks.len(), |i, j| values.hook(hooks[i].0.into(), hooks[j].1.into()))
}

fn determinant_of<R: Ring>(
    ring: &R,
    size: usize,
    mut entry: impl FnMut(usize, usize) -> Result<R::Element>,
) -> Result<R::Element> {
    admit_matrix(size)?;
    let rows: Vec<Vec<_>> = (0..size).map(|i| (0..size).map(|j| entry(i, j)).collect()).collect::<Result<_>>()?;
    determinant(ring, &rows)
}

fn admit_matrix(size: usize) -> Result<()> {
    Control::current().admit(Quantity::Steps, (size as f64).powi(4))
}
