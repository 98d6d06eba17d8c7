//! Between a polynomial's coefficients and its roots: the formulas of Vieta, Girard and Newton.

use girard_ring::{Result, Ring};

use super::slices::reversed;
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
        self.product(roots.iter().map(|root| self.polynomial([self.base().neg(root), self.base().one()])))
    }

    /// The product of many polynomials, taken in a balanced tree.
    pub fn product(&self, factors: impl IntoIterator<Item = Univariate<R>>) -> Univariate<R> {
        itertools::Itertools::tree_reduce(factors.into_iter(), |f, g| f * g).unwrap_or_else(|| self.one())
    }

    /// The monic polynomial of degree n whose roots have the elementary symmetric functions `e₁, …, eₙ`.
    pub fn from_elementary(&self, elementary: &[R::Element]) -> Univariate<R> {
        self.polynomial(alternate(self.base(), elementary.iter()).into_iter().rev().chain([self.base().one()]))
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
        Ok(self.polynomial(newton::from_power_sums(self.base(), power_sums)?.into_iter().rev()))
    }
}

impl<R: Ring> Univariate<R> {
    /// The elementary symmetric functions `e₁, …, eₙ` of the n roots.
    ///
    /// # Errors
    /// As [`try_monic`](Self::try_monic).
    pub fn elementary(&self) -> Result<Vec<R::Element>> {
        Ok(alternate(self.base(), self.try_monic()?.coefficients.iter().rev().skip(1)))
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
fn alternate<'a, R: Ring<Element: 'a>>(base: &R, values: impl Iterator<Item = &'a R::Element>) -> Vec<R::Element> {
    values.enumerate().map(|(k, value)| if k % 2 == 0 { base.neg(value) } else { value.clone() }).collect()
}
