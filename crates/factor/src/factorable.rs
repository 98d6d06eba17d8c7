//! One way to factor both kinds of polynomial.

use girard_poly::{Polynomial, Univariate};
use girard_ring::{Result, Ring};

use crate::{Factorization, MultivariateFactorization, presented};

/// A polynomial in one variable or in several, over any of the rings that [`factor`](crate::factor) lists.
///
/// ```
/// use girard_factor::Factorable;
/// use girard_poly::PolynomialRing;
/// use girard_ring::{PrimeField, Rationals};
///
/// let text = "x^3 + y^3 + z^3 - 3*x*y*z";
/// let f = PolynomialRing::new(Rationals, ["x", "y", "z"]).parse(text)?;
/// assert_eq!(f.factor()?.to_string(), "(x + y + z)*(x^2 - x*y - x*z + y^2 - y*z + z^2)");
/// let f = PolynomialRing::new(PrimeField::new(3)?, ["x", "y", "z"]).parse(text)?;
/// assert_eq!(f.factor()?.to_string(), "(x + y + z)^3");
/// assert!(f.ring().parse("x^3 - y")?.is_irreducible()?);
/// # Ok::<(), girard_ring::Error>(())
/// ```
pub trait Factorable: sealed::Sealed {
    /// A [`Factorization`] or a [`MultivariateFactorization`].
    type Factorization;

    /// A constant and the irreducible factors, whose product is the polynomial.
    ///
    /// # Errors
    /// As [`factor`](crate::factor).
    fn factor(&self) -> Result<Self::Factorization>;

    /// Whether the polynomial is a constant times one irreducible polynomial. Zero and the constants are not.
    ///
    /// # Errors
    /// As [`factor`](crate::factor), but for zero.
    fn is_irreducible(&self) -> Result<bool>;
}

mod sealed {
    pub trait Sealed {}
}

impl<R: Ring> sealed::Sealed for Univariate<R> {}

impl<R: Ring> Factorable for Univariate<R> {
    type Factorization = Factorization<R>;

    fn factor(&self) -> Result<Factorization<R>> {
        crate::factor(self)
    }

    fn is_irreducible(&self) -> Result<bool> {
        Ok(!self.is_zero() && self.factor()?.is_irreducible())
    }
}

impl<R: Ring> sealed::Sealed for Polynomial<R> {}

impl<R: Ring> Factorable for Polynomial<R> {
    type Factorization = MultivariateFactorization<R>;

    fn factor(&self) -> Result<MultivariateFactorization<R>> {
        let ring = self.ring();
        let (constant, found) = presented::factor(self.base(), ring.variable_names().len(), &mut self.terms())?;
        let mut factors = Vec::new();
        for (terms, multiplicity) in found {
            factors.push((ring.from_terms(terms), multiplicity));
        }
        Ok(MultivariateFactorization::new(ring, constant, factors))
    }

    fn is_irreducible(&self) -> Result<bool> {
        Ok(!self.is_zero() && self.factor()?.is_irreducible())
    }
}
