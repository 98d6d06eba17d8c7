//! Irreducible polynomials over a finite field.

use girard_ring::{BigUint, Control, Error, FiniteField, Quantity, Result};
use num_traits::ToPrimitive;

use super::{Univariate, UnivariateRing};
use crate::cost;
use crate::kernel::Kernel;

/// The search for an irreducible polynomial starts among coefficients numbered below this.
const SMALL_COEFFICIENTS: usize = 16;

/// One polynomial of degree n in about n is irreducible; after this many times n small ones, random ones are tried.
const PATIENCE: usize = 32;

impl<F: FiniteField> Univariate<F> {
    /// Whether the polynomial has a positive degree and is no product of two of lower degree.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// # use girard_ring::PrimeField;
    /// assert!(UnivariateRing::new(PrimeField::new(7)?, "x").from_integers([1, 0, 1]).is_irreducible()?);
    /// assert!(!UnivariateRing::new(PrimeField::new(5)?, "x").from_integers([1, 0, 1]).is_irreducible()?);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of the current [`Control`].
    #[inline(never)]
    pub fn is_irreducible(&self) -> Result<bool> {
        let Some(degree @ 1..) = self.degree() else { return Ok(false) };
        let (order, x, control) = (self.base().order(), self.ring.variable(), Control::current());
        if let Some(kernel) = Kernel::of(self.base(), 0, f64::INFINITY, &|_| 0.0) {
            return kernel.field().is_irreducible(&kernel.import(self.base(), self.coefficients()), &control);
        }
        // Ben-Or's test: x^(q^d) − x is the product of the irreducible polynomials whose degrees divide d.
        let mut conjugate = x.clone();
        for _ in 0..degree / 2 {
            conjugate = conjugate.try_pow_mod(&order, self)?;
            if !self.primitive_gcd(&(&conjugate - &x), &control)?.is_constant() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl<F: FiniteField> UnivariateRing<F> {
    /// A monic irreducible polynomial of this degree: the same one on every call, and one with few terms and small
    /// coefficients where a short search finds it.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let ring = UnivariateRing::new(girard_ring::PrimeField::new(2)?, "x");
    /// assert_eq!(ring.irreducible(8)?.to_string(), "x^8 + x^4 + x^3 + x + 1");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Invalid`] for the degree 0; [`Error::Limit`] for a search that would not end in reasonable time.
    #[inline(never)]
    pub fn irreducible(&self, degree: usize) -> Result<Univariate<F>> {
        if degree == 0 {
            return Err(Error::Invalid("an irreducible polynomial has a degree of at least 1".into()));
        }
        let (field, order) = (self.base(), self.base().order());
        Control::current().admit(Quantity::Steps, cost::irreducible_search(degree as f64, order.bits() as f64))?;

        let radix = order.to_usize().map_or(SMALL_COEFFICIENTS, |order| order.min(SMALL_COEFFICIENTS));
        let mut random = fastrand::Rng::with_seed(degree as u64);
        let mut number = 0;
        loop {
            let mut digits = number;
            let mut index = || {
                if number < PATIENCE * degree {
                    let digit = digits % radix;
                    digits /= radix;
                    BigUint::from(digit)
                } else {
                    BigUint::new((0..order.bits() / 32 + 2).map(|_| random.u32(..)).collect()) % &order
                }
            };
            let candidate = self.polynomial((0..degree).map(|_| field.element(&index())).chain([field.one()]));
            if candidate.is_irreducible()? {
                return Ok(candidate);
            }
            number += 1;
        }
    }
}
