//! Exact roots and square-free decompositions.

use std::collections::BTreeMap;

use girard_ring::{DivisionFailure, Error, GcdDomain, Result, Ring};

use super::Polynomial;
use crate::UnivariateRing;
use crate::cost::ROOT_SPREAD;
use crate::univariate::root::{no_division_by_index, no_root, try_frobenius_root};

impl<R: Ring> Polynomial<R> {
    /// The `g` with `g^r = self`. If `self` leads with the coefficient 1 so does `g`; over Z and Q an even root
    /// leads with a positive one.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let g = PolynomialRing::new(girard_ring::Integers, ["x", "y"]).parse("2*x*y - y^3 + 5")?;
    /// assert_eq!(g.pow(6).try_root(6)?, g);
    /// assert!(g.try_root(2).is_err());
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`Univariate::try_root`](crate::Univariate::try_root).
    pub fn try_root(&self, r: u64) -> Result<Self> {
        let ring = &self.ring;
        let Some(main) = self.main_variable().filter(|_| r > 1) else {
            let leading = self.tree.leading_coefficient().cloned();
            let root = UnivariateRing::new(self.base().clone(), "x").polynomial(leading).try_root(r)?;
            return Ok(if r == 1 { self.clone() } else { ring.constant(root.coefficient(0)) });
        };
        let degrees = self.degrees();
        if degrees.iter().any(|degree| degree % r != 0) {
            return Err(no_root(r));
        }
        if let Some((monomial, c)) = self.tree.as_term() {
            let root = ring.constant(c.clone()).try_root(r)?.tree;
            return Ok(ring.element(root.times_monomial(&monomial.map(&|_, k| k / r))?));
        }
        if degrees[main] <= ROOT_SPREAD * self.term_count() as u64 && degrees[main + 1..].iter().all(|&k| k == 0) {
            return ring.embed_univariate(&self.to_univariate()?.try_root(r)?);
        }
        match self.prime_characteristic().filter(|&p| r.is_multiple_of(p)) {
            Some(p) => self.characteristic_root(p)?.try_root(r / p),
            None => self.root_from_the_top(main, r),
        }
    }

    /// Finds the coefficients in `main` from the highest down: the next one, times `r·leading^(r−1)`, is what
    /// `self − root^r` leads with.
    fn root_from_the_top(&self, main: usize, r: u64) -> Result<Self> {
        let (ring, index) = (&self.ring, self.base().natural(r));
        let unavailable = || no_division_by_index(ring, r);
        self.base().divide(&index, &index).map_err(|_| unavailable())?;
        let (degree, leading) = self.coefficients_in(main).swap_remove(0);
        let leading = leading.try_root(r)?;
        let slope = leading.checked_pow(r - 1)?.scale(&index);
        let mut root = ring.from_coefficients(main, [(degree / r, leading)]);
        while let Some((k, defect)) = (self - root.checked_pow(r)?).leading_in(main) {
            let exponent = k.checked_sub(degree - degree / r).ok_or_else(|| no_root(r))?;
            let next = defect.exact_quotient(&slope).map_err(|failure| match failure {
                DivisionFailure::Impossible => no_root(r),
                _ => unavailable(),
            })?;
            root += ring.from_coefficients(main, [(exponent, next)]);
        }
        Ok(root)
    }

    /// The characteristic, if the base declares it and it is a prime of one word.
    pub(super) fn prime_characteristic(&self) -> Option<u64> {
        u64::try_from(self.base().characteristic()?).ok().filter(|&p| girard_modular::is_prime(p))
    }

    /// The p-th root in the prime characteristic p, where the p-th power is taken term by term.
    pub(super) fn characteristic_root(&self, p: u64) -> Result<Self> {
        let base = self.base();
        let terms = self.terms().map(|(monomial, c)| {
            if monomial.powers().any(|(_, exponent)| exponent % p != 0) {
                return Err(no_root(p));
            }
            Ok((monomial.map(&|_, k| k / p), try_frobenius_root(base, c, p)?))
        });
        Ok(self.ring.sum_of_terms(terms.collect::<Result<Vec<_>>>()?))
    }
}

impl<R: GcdDomain> Polynomial<R> {
    /// The pairs `(g, m)`, by increasing `m`, where `g` is the product of the irreducible factors of multiplicity `m`.
    ///
    /// Each `g` is a [`primitive_part`](Self::primitive_part) and no constant, so the product of the `g^m` is the
    /// primitive part of the polynomial.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let ring = PolynomialRing::new(girard_ring::PrimeField::new(2)?, ["x", "y"]);
    /// let (g, h) = (ring.parse("x^2 + y")?, ring.parse("x + y")?);
    /// assert_eq!((&g * h.pow(2)).square_free_decomposition()?, [(g, 1), (h, 2)]);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Undefined`] for zero. [`Error::Unavailable`] in characteristic p if a factor is a polynomial in p-th
    /// powers whose coefficients have no known p-th roots. Those of [`checked_mul`](Self::checked_mul).
    pub fn square_free_decomposition(&self) -> Result<Vec<(Self, u64)>> {
        if self.is_zero() {
            return Err(Error::Undefined("zero has no square-free decomposition".into()));
        }
        let (monomial, mut rest) = self.primitive_part().split_monomial();
        let mut parts = BTreeMap::new();
        let mut record = |g: Self, m: u64| *parts.entry(m).or_insert_with(|| self.ring.one()) *= g.primitive_part();
        monomial.powers().for_each(|(variable, m)| record(self.ring.variable(variable), m));
        let mut scale = 1;
        loop {
            rest = rest.remove_separable_parts(|g, m| record(g, m * scale))?;
            if rest.main_variable().is_none() {
                return Ok(parts.into_iter().map(|(m, g)| (g, m)).collect());
            }
            let undeclared = || Error::Unavailable(format!("{} does not give its characteristic", self.base().name()));
            let p = self.prime_characteristic().ok_or_else(undeclared)?;
            (rest, scale) = (rest.primitive_part().characteristic_root(p)?, scale * p);
        }
    }

    /// Musser's algorithm: passes to `record` the factors whose multiplicities are not zero in the base, and returns
    /// what is left, whose derivatives all vanish.
    fn remove_separable_parts(&self, mut record: impl FnMut(Self, u64)) -> Result<Self> {
        let mut repeated = self.clone();
        for (variable, _) in self.degrees().into_iter().enumerate().filter(|&(_, degree)| degree > 0) {
            repeated = repeated.checked_gcd(&self.derivative(variable))?;
        }
        let (mut radical, mut multiplicity) = (self.try_divide(&repeated)?, 1);
        while radical.main_variable().is_some() {
            let remaining = radical.checked_gcd(&repeated)?;
            let part = radical.try_divide(&remaining)?;
            if part.main_variable().is_some() {
                record(part, multiplicity);
            }
            (repeated, radical, multiplicity) = (repeated.try_divide(&remaining)?, remaining, multiplicity + 1);
        }
        Ok(repeated)
    }
}
