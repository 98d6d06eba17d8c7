//! Majorization, and the symmetric functions that grow with it.

use std::cmp::Ordering;

use girard_ring::{Error, Result, Ring};
use itertools::Itertools;

use super::Rounding;
use crate::{Basis, Monomial, Symmetric};

/// Whether `x` majorizes `y`: their sums are equal, and the k greatest entries of `x` always sum to at least those of
/// `y`. Then `y` is an average of permutations of `x`. In floating point, sums that differ only by rounding are equal.
///
/// ```
/// use girard_ring::NumField;
/// use girard_symmetric::majorizes;
///
/// let reals = NumField::<f64>::new();
/// assert!(majorizes(&reals, &[0.1, 0.7, 0.2], &[0.3, 0.3, 0.4])?);
/// assert!(!majorizes(&reals, &[0.3, 0.3, 0.4], &[0.1, 0.7, 0.2])?);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Invalid`] if the lengths differ, or an entry is not ordered, as NaN is not.
pub fn majorizes<R: Ring<Element: PartialOrd>>(ring: &R, x: &[R::Element], y: &[R::Element]) -> Result<bool> {
    if x.len() != y.len() {
        return Err(Error::Invalid(format!(
            "majorization compares lists of one length, not {} and {}",
            x.len(),
            y.len()
        )));
    }
    let rounding = Rounding::of(ring);
    let (mut sums, mut excess) = ([ring.zero(), ring.zero()], ring.zero());
    for (a, b) in decreasing(ring, x)?.into_iter().zip(decreasing(ring, y)?) {
        // What is negative goes to the other side, so that the sums show the size of their rounding errors.
        for (side, entry) in [a, b].into_iter().enumerate() {
            if *entry >= ring.zero() {
                ring.add_assign(&mut sums[side], entry)
            } else {
                ring.sub_assign(&mut sums[1 - side], entry)
            }
        }
        excess = rounding.difference(&sums[0], &sums[1]);
        if excess < ring.zero() {
            return Ok(false);
        }
    }
    Ok(ring.is_zero(&excess))
}

fn decreasing<'a, R: Ring<Element: PartialOrd>>(ring: &R, list: &'a [R::Element]) -> Result<Vec<&'a R::Element>> {
    list.iter().try_for_each(|entry| sign(ring, entry).map(drop))?;
    Ok(list.iter().sorted_by(|a, b| b.partial_cmp(a).unwrap_or(Ordering::Equal)).collect())
}

fn sign<R: Ring<Element: PartialOrd>>(ring: &R, a: &R::Element) -> Result<Ordering> {
    a.partial_cmp(&ring.zero()).ok_or_else(|| Error::Invalid(format!("{} cannot be compared with 0", ring.display(a))))
}

/// The signs of (xᵢ − xⱼ)(∂f/∂xᵢ − ∂f/∂xⱼ) at one point: see [`Symmetric::schur_convexity_at`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SchurConvexity {
    /// None is negative and some are positive: f grows as the point spreads out.
    Convex,
    /// None is positive and some are negative: f falls as the point spreads out.
    Concave,
    /// All are zero, which agrees with both.
    Flat,
    /// Both signs occur, so f is neither Schur-convex nor Schur-concave around the point.
    Mixed,
}

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// The partial derivatives at `point`.
    ///
    /// # Errors
    /// As [`evaluate`](Self::evaluate).
    pub fn gradient(&self, point: &[R::Element]) -> Result<Vec<R::Element>> {
        let (ring, f) = (self.base(), self.in_alphabet_of(point.len())?.try_to::<Monomial>()?);
        // f is Σ xᵏ Dₖf, where MacMahon's Dₖf does not depend on x.
        let exponents = f.terms().flat_map(|(shape, _)| shape.parts()).copied().sorted().dedup();
        let coefficients = exponents.map(|k| (u64::from(k), f.macmahon(k))).collect_vec();
        let derivative = |i: usize| {
            let (others, mut sum) = ([&point[..i], &point[i + 1..]].concat(), ring.zero());
            for (k, coefficient) in &coefficients {
                let slope = ring.mul(&ring.natural(*k), &ring.checked_pow(&point[i], k - 1)?);
                ring.add_product(&mut sum, &slope, &coefficient.evaluate(&others)?);
            }
            Ok(sum)
        };
        (0..point.len()).map(derivative).collect()
    }

    /// Ostrowski's criterion at `point`. A function is Schur-convex on a product of copies of an open interval exactly
    /// when the answer is [`Convex`](SchurConvexity::Convex) or [`Flat`](SchurConvexity::Flat) at all its points.
    /// So one point can refute Schur convexity, and cannot prove it.
    ///
    /// ```
    /// use girard_ring::Integers;
    /// use girard_symmetric::{SchurConvexity, SymmetricAlgebra};
    ///
    /// let (sym, point) = (SymmetricAlgebra::new(Integers), [1, 2, 5].map(Into::into));
    /// assert_eq!(sym.h([3]).schur_convexity_at(&point)?, SchurConvexity::Convex);
    /// assert_eq!(sym.e([3]).schur_convexity_at(&point)?, SchurConvexity::Concave);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`evaluate`](Self::evaluate), and [`Error::Invalid`] if a value is not ordered, as NaN is not.
    pub fn schur_convexity_at(&self, point: &[R::Element]) -> Result<SchurConvexity>
    where
        R::Element: PartialOrd,
    {
        let (ring, gradient, rounding) = (self.base(), self.gradient(point)?, Rounding::of(self.base()));
        let criterion = |((x, dx), (y, dy))| sign(ring, &ring.mul(&ring.sub(x, y), &rounding.difference(dx, dy)));
        let signs: Vec<_> = point.iter().zip(&gradient).tuple_combinations().map(criterion).try_collect()?;
        Ok(match (signs.contains(&Ordering::Greater), signs.contains(&Ordering::Less)) {
            (true, false) => SchurConvexity::Convex,
            (false, true) => SchurConvexity::Concave,
            (false, false) => SchurConvexity::Flat,
            (true, true) => SchurConvexity::Mixed,
        })
    }
}
