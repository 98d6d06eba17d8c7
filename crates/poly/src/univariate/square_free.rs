//! Repeated factors and repeated roots.

use girard_ring::{Control, Error, GcdDomain, Result};

use super::Univariate;
use super::root::characteristic_dividing;

impl<R: GcdDomain> Univariate<R> {
    /// Whether some root, in an algebraic closure, is repeated: whether the polynomial shares one with its
    /// derivative. True for zero.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// # use girard_ring::{Integers, PrimeField};
    /// assert!(!UnivariateRing::new(Integers, "x").from_integers([1, 0, 1]).has_repeated_root());
    /// assert!(UnivariateRing::new(PrimeField::new(2)?, "x").from_integers([1, 0, 1]).has_repeated_root());
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn has_repeated_root(&self) -> bool {
        self.gcd(&self.derivative()).degree() != Some(0)
    }

    /// The pairs `(g, m)`, by increasing `m`, where `g` is the product of the irreducible factors of multiplicity `m`.
    ///
    /// Each `g` is a [`primitive_part`](Self::primitive_part) of positive degree, so the product of the `g^m` is the
    /// primitive part of the polynomial.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let ring = UnivariateRing::new(girard_ring::PrimeField::new(3)?, "x");
    /// let (g, h) = (ring.from_integers([1, 0, 1]), ring.from_integers([2, 1]));
    /// assert_eq!((g.pow(3) * h.pow(4)).square_free_decomposition()?, [(g, 3), (h, 4)]);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Undefined`] for zero. [`Error::Unavailable`] in characteristic p if a factor is a polynomial in `x^p`
    /// whose coefficients have no known p-th roots, as `x^p - t` over GF(p)(t).
    pub fn square_free_decomposition(&self) -> Result<Vec<(Self, usize)>> {
        if self.is_zero() {
            return Err(Error::Undefined("zero has no square-free decomposition".into()));
        }
        let (f, control) = (self.primitive_part(), &Control::current());
        let parts = f.multiplicities_modulo_characteristic(control)?;
        let degree = |f: &Self| f.degree().unwrap_or(0);
        let missing = degree(&f) - parts.iter().map(|(g, m)| degree(g) * m).sum::<usize>();
        let Some(p) = characteristic_dividing(self.base(), missing) else { return Ok(parts) };
        let rest = parts.iter().try_fold(f, |rest, (g, m)| rest.cofactor(&g.pow(*m as u64), control))?;
        merge(parts, rest.characteristic_root(p)?.square_free_decomposition()?, p, control)
    }

    /// Yun's algorithm, for a primitive polynomial. In characteristic p it sees each multiplicity modulo p.
    ///
    /// Throughout, `weighted / radical = Σ (m − multiplicity + 1)·g′/g` over the factors `g^m` not yet found.
    fn multiplicities_modulo_characteristic(&self, control: &Control) -> Result<Vec<(Self, usize)>> {
        let derivative = self.derivative();
        let repeated = self.primitive_gcd(&derivative, control)?;
        if repeated.is_constant() && !self.is_constant() {
            return Ok(vec![(self.clone(), 1)]);
        }
        let (mut radical, mut weighted) =
            (self.cofactor(&repeated, control)?, derivative.cofactor(&repeated, control)?);
        let (mut parts, mut multiplicity) = (Vec::new(), 1);
        while !radical.is_constant() {
            control.check()?;
            weighted -= radical.derivative();
            let part = radical.primitive_gcd(&weighted, control)?;
            if !part.is_constant() {
                (radical, weighted) = (radical.cofactor(&part, control)?, weighted.cofactor(&part, control)?);
                parts.push((part, multiplicity));
            }
            multiplicity += 1;
        }
        Ok(parts)
    }
}

type Parts<R> = Vec<(Univariate<R>, usize)>;

/// The decomposition of `f·g^p`, from those of `f`, with multiplicities below p, and of `g`.
fn merge<R: GcdDomain>(mut low: Parts<R>, high: Parts<R>, p: usize, control: &Control) -> Result<Parts<R>> {
    let mut merged = Vec::new();
    for (mut g, quotient) in high {
        for (f, remainder) in &mut low {
            let common = f.primitive_gcd(&g, control)?;
            (*f, g) = (f.cofactor(&common, control)?, g.cofactor(&common, control)?);
            merged.push((common, quotient * p + *remainder));
        }
        merged.push((g, quotient * p));
    }
    merged.extend(low);
    merged.retain(|(g, _)| !g.is_constant());
    merged.iter_mut().for_each(|(g, _)| *g = g.primitive_part());
    merged.sort_by_key(|&(_, multiplicity)| multiplicity);
    Ok(merged)
}
