//! Between a polynomial's coefficients and its roots: the formulas of Vieta, Girard and Newton.

use girard_ring::{Result, Ring};

use super::slices::{self, reversed};
use super::{Univariate, UnivariateRing};
use crate::newton;

impl<R: Ring> UnivariateRing<R> {
    /// The product of `x − root` over `roots`.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let f = UnivariateRing::new(girard_ring::Integers, "x").from_roots(&[1.into(), 2.into(), 3.into()]);
    /// assert_eq!(f.to_string(), "x^3 - 6*x^2 + 11*x - 6");
    /// ```
    pub fn from_roots(&self, roots: &[R::Element]) -> Univariate<R> {
        self.product(slices::map(roots, &mut |root| self.element(vec![self.base().neg(root), self.base().one()])))
    }

    /// The product of many polynomials, taken in a balanced tree.
    pub fn product(&self, factors: impl IntoIterator<Item = Univariate<R>>) -> Univariate<R> {
        itertools::Itertools::tree_reduce(factors.into_iter(), |f, g| f * g).unwrap_or_else(|| self.one())
    }

    /// The monic polynomial of degree n whose roots have the elementary symmetric functions `e₁, …, eₙ`.
    pub fn from_elementary(&self, elementary: &[R::Element]) -> Univariate<R> {
        let mut coefficients = alternate(self.base(), elementary);
        coefficients.reverse();
        coefficients.push(self.base().one());
        self.polynomial(coefficients)
    }

    /// The monic polynomial of degree n whose roots have the power sums `p₁, …, pₙ`.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let ring = UnivariateRing::new(girard_ring::Integers, "x");
    /// assert_eq!(ring.from_power_sums(&[1.into(), 3.into()])?.to_string(), "x^2 - x - 1");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Newton's identities divide by 1, …, n: the error names the first of them that the ring cannot divide by.
    pub fn from_power_sums(&self, power_sums: &[R::Element]) -> Result<Univariate<R>> {
        let mut coefficients = newton::from_power_sums(self.base(), power_sums)?;
        coefficients.reverse();
        Ok(self.element(coefficients))
    }
}

impl<R: Ring> Univariate<R> {
    /// The elementary symmetric functions `e₁, …, eₙ` of the n roots.
    ///
    /// # Errors
    /// As [`try_monic`](Self::try_monic).
    pub fn elementary(&self) -> Result<Vec<R::Element>> {
        Ok(alternate(self.base(), reversed(&self.try_monic()?.coefficients, usize::MAX).get(1..).unwrap_or_default()))
    }

    /// The power sums `p₁, …, p_count` of the roots. No division by an integer is needed.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let golden = UnivariateRing::new(girard_ring::Integers, "x").from_integers([-1, -1, 1]);
    /// assert_eq!(golden.power_sums(6)?, [1, 3, 4, 7, 11, 18].map(Into::into));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`try_monic`](Self::try_monic).
    pub fn power_sums(&self, count: usize) -> Result<Vec<R::Element>> {
        newton::power_sums(self.base(), &reversed(&self.try_monic()?.coefficients, count.saturating_add(1)), count)
    }
}

/// The values with the signs −, +, −, ….
fn alternate<R: Ring>(base: &R, values: &[R::Element]) -> Vec<R::Element> {
    let mut is_negative = false;
    slices::map(values, &mut |value| {
        is_negative = !is_negative;
        if is_negative { base.neg(value) } else { value.clone() }
    })
}
