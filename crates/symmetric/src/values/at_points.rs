//! The value of a symmetric function at points of the ring.
//!
//! Monomial and Schur functions take their points one at a time, by sums that have no subtraction.

use std::collections::BTreeMap;

use girard_ring::{Control, Result, Ring};
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::Alphabet;
use super::at_roots::sum_of_products;
use crate::kernel::Sum;
use crate::kernel::estimate::admit_terms;
use crate::numerical::Rounding;
use crate::terms::Term;
use crate::{Basis, BasisKind, Partition, Symmetric};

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
        let (ring, control, f) = (self.base(), Control::current(), self.in_alphabet_of(points.len())?);
        let power_sum = |k| points.iter().try_fold(ring.zero(), |sum, x| Ok(ring.add(&sum, &ring.checked_pow(x, k)?)));
        let row = |k| [(Partition::new([k as u32]), ring.one())];
        match (B::KIND, Rounding::of(ring).is_exact()) {
            (BasisKind::Monomial, _) => by_macmahon(ring, f.as_terms(), points, &control),
            (BasisKind::PowerSum, _) => sum_of_products(ring, f.as_terms(), power_sum),
            (BasisKind::Schur, false) => by_branching(ring, f.as_terms(), points, &control),
            (BasisKind::Complete, false) => {
                sum_of_products(ring, f.as_terms(), |k| by_branching(ring, &row(k), points, &control))
            }
            _ => Alphabet::from_points(ring.clone(), points).evaluate(&f),
        }
    }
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
    let parts = terms.iter().flat_map(|(shape, _)| shape.parts()).copied().unique().collect_vec();
    let mut terms = terms.to_vec();
    for (remaining, x) in points.iter().enumerate().rev() {
        let powers = parts.iter().map(|&part| Ok((part, ring.checked_pow(x, part.into())?)));
        let powers: FxHashMap<_, _> = powers.collect::<Result<_>>()?;
        let mut next = Sum::with_capacity(terms.len());
        for (shape, coefficient) in terms {
            control.check()?;
            let mut index = 0;
            for (part, count) in shape.multiplicities() {
                let product = ring.checked_mul(&coefficient, &powers[&part])?;
                ring.add_assign(next.at(ring, shape.without_part_at(index)), &product);
                index += count;
            }
            if shape.len() <= remaining {
                ring.add_assign(next.at(ring, shape), &coefficient);
            }
        }
        terms = next.into_terms(ring);
    }
    Ok(terms.pop().map_or_else(|| ring.zero(), |(_, constant)| constant))
}

/// s[λ](x, …) = Σ x^|λ/μ| s[μ](…) over the horizontal strips λ/μ. They are taken off a row at a time from the top,
/// and within a row a cell at a time, so that each shape is visited once for each row and point.
fn by_branching<R: Ring>(
    ring: &R,
    terms: &[Term<R::Element>],
    points: &[R::Element],
    control: &Control,
) -> Result<R::Element> {
    let rows = terms.iter().map(|(shape, _)| shape.len()).max().unwrap_or(0);
    for (shape, _) in terms {
        admit_terms(control, shape.largest_part().into(), rows as u64)?;
        admit_terms(control, shapes_inside(shape), rows as u64)?;
    }
    let mut shapes: BTreeMap<_, _> = terms.iter().map(|(shape, c)| (shape.padded(rows + 1), c.clone())).collect();
    for (remaining, x) in points.iter().enumerate().rev() {
        for row in 0..rows {
            control.check()?;
            let mut done = Vec::with_capacity(shapes.len());
            while let Some((parts, coefficient)) = shapes.pop_last() {
                if parts[row] > parts[row + 1] {
                    let mut shorter = parts.clone();
                    shorter[row] -= 1;
                    ring.add_product(shapes.entry(shorter).or_insert_with(|| ring.zero()), &coefficient, x);
                }
                done.push((parts, coefficient));
            }
            shapes = done.into_iter().rev().collect();
        }
        shapes.retain(|parts, _| parts.get(remaining).is_none_or(|&part| part == 0));
    }
    Ok(shapes.pop_first().map_or_else(|| ring.zero(), |(_, constant)| constant))
}

/// The number of partitions whose diagrams lie inside that of `shape`.
fn shapes_inside(shape: &Partition) -> f64 {
    // The ways to fill the rows so far, by the length of the last one.
    let mut ways = vec![0.0; shape.largest_part() as usize];
    ways.push(1.0);
    for &part in shape.parts() {
        (1..ways.len()).rev().for_each(|length| ways[length - 1] += ways[length]);
        ways.truncate(part as usize + 1);
    }
    ways.iter().sum()
}
