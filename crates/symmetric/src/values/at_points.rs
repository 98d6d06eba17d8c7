//! The value of a symmetric function at points of the ring.
//!
//! Monomial and Schur functions take their points one at a time, by sums that have no subtraction.

use girard_ring::{Control, Result, Ring};
use itertools::Itertools;
use num_traits::One;

use super::Alphabet;
use super::at_roots::{linear_combination, place_among, sum_of_products};
use super::branching::by_branching;
use super::determinants::jacobi_trudi;
use super::elementary::elementary_of_points;
use crate::change::change_basis;
use crate::cost::admit_terms;
use crate::terms::{Term, distinct_parts, indices, normalize};
use crate::{Basis, BasisKind, Partition, Symmetric};

/// Up to this degree, elementary functions of numbers are found sooner alone than all together by a product tree.
const LOW_DEGREE: usize = 32;

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// The value at `points`, which may repeat. Nothing is expanded, and nothing is divided.
    ///
    /// In floating point a basis element at positive points is a sum of positive terms, so nothing cancels, however
    /// close the points are. For a Schur function that takes time in proportion to the shapes inside its own.
    ///
    /// ```
    /// use girard_ring::{Integers, NumField};
    /// use girard_symmetric::SymmetricAlgebra;
    ///
    /// let exact = SymmetricAlgebra::new(Integers).s([2, 1]);
    /// assert_eq!(exact.evaluate(&[1, 2, 2].map(Into::into))?, 36.into());
    /// let rounded = SymmetricAlgebra::new(NumField::<f64>::new()).s([2, 1]);
    /// assert_eq!(rounded.evaluate(&[0.5, 1.0, 1.0])?, 4.5);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Invalid`](girard_ring::Error::Invalid) if the algebra has a finite number of variables other than the
    /// number of points; the errors of [`Control`].
    pub fn evaluate(&self, points: &[R::Element]) -> Result<R::Element> {
        value_at(self.base(), B::KIND, self.in_alphabet_of(points.len())?.as_terms(), points, &Control::current())
    }
}

/// The value of a sum that has no term that vanishes at so few points.
fn value_at<R: Ring>(
    ring: &R,
    basis: BasisKind,
    terms: &[Term<R::Element>],
    points: &[R::Element],
    control: &Control,
) -> Result<R::Element> {
    let (shapes, has_parameters) =
        (indices(terms), ring.presentation().is_some_and(|p| p.relations().any(|r| r.is_none())));
    let elementary = |k: u64| match usize::try_from(k) {
        Ok(k) if k <= points.len() => Ok(elementary_of_points(ring, points, k..=k, control)?.swap_remove(0)),
        _ => Ok(ring.zero()),
    };
    match (basis, ring.precision()) {
        (BasisKind::Monomial, _) => by_macmahon(ring, terms, points, control),
        (BasisKind::PowerSum, _) => {
            let mut power_sum =
                |k| points.iter().try_fold(ring.zero(), |sum, x| Ok(ring.add(&sum, &ring.checked_pow(x, k)?)));
            sum_of_products(ring, terms, &mut power_sum, control)
        }
        (BasisKind::Schur, Some(_)) => by_branching(ring, terms, points, control),
        (BasisKind::Complete, Some(_)) => {
            let mut complete = |k| by_branching(ring, &[([k as u32].into(), ring.one())], points, control);
            sum_of_products(ring, terms, &mut complete, control)
        }
        // Nothing merges, so the value is no shorter than the function in m.
        (BasisKind::Complete | BasisKind::Schur, _) if has_parameters && are_indeterminates(ring, points) => {
            let monomials = change_basis(ring, Some(points.len()), basis, BasisKind::Monomial, terms, control)?;
            by_macmahon(ring, &monomials, points, control)
        }
        // With parameters, the elementary functions of middle degree may be far larger than the answer.
        (BasisKind::Elementary, _) if has_parameters => sum_of_products(ring, terms, &mut { elementary }, control),
        (BasisKind::Schur, _) if has_parameters && are_columns(&shapes) => {
            linear_combination(ring, terms, control, &mut |shape| {
                jacobi_trudi(ring, &shape.conjugate(), &Partition::empty(), elementary)
            })
        }
        _ => {
            let needed = greatest_generator(basis, &shapes).min(points.len());
            let letters = if has_parameters || needed <= LOW_DEGREE {
                Alphabet::from_elementary(ring.clone(), &elementary_of_points(ring, points, 0..=needed, control)?[1..])
            } else {
                Alphabet::from_points(ring.clone(), points)
            };
            letters.value(basis, terms, control)
        }
    }
}

/// Whether there are several `points`, and each is a power of a parameter of its own.
fn are_indeterminates<R: Ring>(ring: &R, points: &[R::Element]) -> bool {
    let Some(presentation) = ring.presentation() else { return false };
    let mut is_free: Vec<_> = presentation.relations().map(|relation| relation.is_none()).collect();
    for point in points {
        let coordinates = ring.coordinates(point).unwrap_or_default();
        let [(exponents, coefficient)] = &coordinates[..] else { return false };
        let [own] = exponents.iter().positions(|&exponent| exponent > 0).collect_vec()[..] else { return false };
        if !coefficient.is_one() || !std::mem::take(&mut is_free[own]) {
            return false;
        }
    }
    points.len() > 1
}

/// The greatest k for which eₖ occurs in these elements of e, h or s.
fn greatest_generator(basis: BasisKind, shapes: &[&Partition]) -> usize {
    let below = |shape: &Partition| if basis == BasisKind::Schur { shape.len().saturating_sub(1) } else { 0 };
    shapes.iter().map(|shape| (shape.largest_part() as usize).saturating_add(below(shape))).fold(0, usize::max)
}

/// Whether the shapes are so tall that their determinants in e are the small ones.
fn are_columns(shapes: &[&Partition]) -> bool {
    shapes.iter().all(|shape| 2 * u64::from(shape.largest_part()) <= shape.len() as u64)
}

/// f(x, …) = Σ xᵏ (Dₖ f)(…), where MacMahon's operator Dₖ takes out a part k.
fn by_macmahon<R: Ring>(
    ring: &R,
    terms: &[Term<R::Element>],
    points: &[R::Element],
    control: &Control,
) -> Result<R::Element> {
    for (shape, _) in terms {
        let inside = shape.multiplicities().map(|(_, count)| (count + 1) as f64).product();
        admit_terms(control, inside, shape.len() as u64)?;
    }
    let (parts, mut terms) = (distinct_parts(&indices(terms)), terms.to_vec());
    for (remaining, x) in points.iter().enumerate().rev() {
        let (mut powers, mut next) = (Vec::new(), Vec::new());
        for &part in &parts {
            powers.push(ring.checked_pow(x, part.into())?);
        }
        for (shape, coefficient) in terms {
            control.check()?;
            let mut index = 0;
            for (part, count) in shape.multiplicities() {
                next.push((
                    shape.without_part_at(index),
                    ring.checked_mul(&coefficient, &powers[place_among(&parts, part)])?,
                ));
                index += count;
            }
            if shape.len() <= remaining {
                next.push((shape, coefficient));
            }
        }
        terms = normalize(ring, next);
    }
    Ok(terms.pop().map_or_else(|| ring.zero(), |(_, constant)| constant))
}
