//! A polynomial as a product.

use std::fmt;

use girard_poly::{Univariate, UnivariateRing};
use girard_ring::{BigInt, Error, Result, Ring, SumWriter};
use itertools::Itertools;

/// A constant times powers of distinct irreducible polynomials, as [`factor`](crate::factor) returns it.
///
/// It prints as `6*(x - 1)^2*(x^2 + 1)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Factorization<R: Ring> {
    ring: UnivariateRing<R>,
    constant: R::Element,
    factors: Vec<(Univariate<R>, usize)>,
}

impl<R: Ring<Element: Eq>> Eq for Factorization<R> {}

/// The degree, whether there is a constant term, and the coefficients from the top. Those that are no numbers are
/// ordered by their text, the only order that every ring has.
type Key = (Option<usize>, bool, Vec<Result<BigInt, String>>);

fn increasing_order(keys: Vec<Key>) -> Vec<usize> {
    (0..keys.len()).sorted_by_key(|&at| &keys[at]).collect()
}

impl<R: Ring> Factorization<R> {
    pub(crate) fn new(ring: &UnivariateRing<R>, constant: R::Element, factors: Vec<(Univariate<R>, usize)>) -> Self {
        let base = ring.base();
        let coefficient = |c: &R::Element| base.lift_integer(c).ok_or_else(|| base.display(c).to_string());
        let key = |(f, _): &(Univariate<R>, usize)| {
            (f.degree(), !base.is_zero(&f.coefficient(0)), f.coefficients().iter().rev().map(coefficient).collect())
        };
        let order = increasing_order(factors.iter().map(key).collect());
        let mut factors: Vec<_> = factors.into_iter().map(Some).collect();
        Self { ring: ring.clone(), constant, factors: order.into_iter().filter_map(|at| factors[at].take()).collect() }
    }

    /// The constant factor.
    pub fn constant(&self) -> &R::Element {
        &self.constant
    }

    /// The irreducible factors with their multiplicities: the variable first, then by degree and by coefficients.
    pub fn factors(&self) -> &[(Univariate<R>, usize)] {
        &self.factors
    }

    /// The [`factors`](Self::factors), by value.
    pub fn into_factors(self) -> Vec<(Univariate<R>, usize)> {
        self.factors
    }

    /// Whether the polynomial is a constant times one irreducible polynomial.
    pub fn is_irreducible(&self) -> bool {
        matches!(self.factors[..], [(_, 1)])
    }

    /// The polynomial that was factored.
    pub fn expand(&self) -> Univariate<R> {
        self.ring.product(self.factors.iter().map(|(f, m)| f.pow(*m as u64))).scale(&self.constant)
    }

    /// The factorization of the product, which is never expanded.
    ///
    /// ```
    /// # use {girard_factor::factor, girard_poly::UnivariateRing};
    /// let ring = UnivariateRing::new(girard_ring::Integers, "x");
    /// let (f, g) = (factor(&ring.parse("x^2 - 1")?)?, factor(&ring.parse("2 - 2*x")?)?);
    /// assert_eq!(f.checked_pow(1000)?.checked_mul(&g)?.to_string(), "-2*(x - 1)^1001*(x + 1)^1000");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::RingMismatch`]; [`Error::Overflow`] for a multiplicity; as [`Ring::checked_mul`] on the constants.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &other.ring)?;
        let mut factors = self.factors.clone();
        for (g, multiplicity) in &other.factors {
            match factors.iter_mut().find(|(f, _)| f == g) {
                Some((_, sum)) => *sum = sum.checked_add(*multiplicity).ok_or(MULTIPLICITY_OVERFLOW)?,
                None => factors.push((g.clone(), *multiplicity)),
            }
        }
        Ok(Self::new(&self.ring, self.ring.base().checked_mul(&self.constant, &other.constant)?, factors))
    }

    /// The factorization of a power, which is never expanded.
    ///
    /// # Errors
    /// [`Error::Overflow`] for a multiplicity; as [`Ring::checked_pow`] on the constant.
    pub fn checked_pow(&self, exponent: u64) -> Result<Self> {
        let mut factors = if exponent == 0 { Vec::new() } else { self.factors.clone() };
        for (_, multiplicity) in &mut factors {
            let product = usize::try_from(exponent).ok().and_then(|exponent| multiplicity.checked_mul(exponent));
            *multiplicity = product.ok_or(MULTIPLICITY_OVERFLOW)?;
        }
        Ok(Self { ring: self.ring.clone(), constant: self.ring.base().checked_pow(&self.constant, exponent)?, factors })
    }
}

const MULTIPLICITY_OVERFLOW: Error = Error::Overflow("a multiplicity");

impl<R: Ring> fmt::Display for Factorization<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (base, variable) = (self.ring.base(), self.ring.variable());
        let stands_alone = self.is_irreducible() && base.is_one(&self.constant);
        let power = |(f, multiplicity): &(Univariate<R>, usize)| {
            let factor = if stands_alone || *f == variable { f.to_string() } else { format!("({f})") };
            if *multiplicity == 1 { factor } else { format!("{factor}^{multiplicity}") }
        };
        let mut product = SumWriter::new();
        product.term(base, &self.constant, &self.factors.iter().map(power).join("*"));
        out.write_str(&product.finish())
    }
}
