//! A polynomial as a product.

use std::cmp::Reverse;
use std::fmt;

use girard_poly::{Polynomial, PolynomialRing, Univariate, UnivariateRing};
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

/// The same in several variables, as [`Factorable::factor`](crate::Factorable::factor) returns it.
///
/// It prints as `2*y*(x - y)*(x + y)`.
#[derive(Clone, Debug, PartialEq)]
pub struct MultivariateFactorization<R: Ring> {
    ring: PolynomialRing<R>,
    constant: R::Element,
    factors: Vec<(Polynomial<R>, usize)>,
}

/// Where a factor stands among the others.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    degree: u128,
    is_no_variable: bool,
    /// In several variables, the exponents of each term from the top.
    monomials: Reverse<Vec<Vec<u64>>>,
    /// From the top. Those that are no integers are ordered by their text, the only order that every ring has.
    coefficients: Vec<Result<BigInt, String>>,
}

impl Key {
    fn of_univariate<R: Ring>(f: &Univariate<R>) -> Self {
        Self {
            degree: f.degree().unwrap_or(0) as u128,
            is_no_variable: !f.base().is_zero(&f.coefficient(0)),
            monomials: Reverse(Vec::new()),
            coefficients: f.coefficients().iter().rev().map(|c| comparable(f.base(), c)).collect(),
        }
    }

    fn of_multivariate<R: Ring>(f: &Polynomial<R>) -> Self {
        let (mut monomials, mut coefficients) = (Vec::new(), Vec::new());
        for (monomial, c) in f.terms() {
            monomials.push(monomial.to_vec(f.ring().variable_names().len()));
            coefficients.push(comparable(f.base(), c));
        }
        let (degree, is_no_variable) = (f.total_degree().unwrap_or(0), monomials.len() > 1);
        Self { degree, is_no_variable, monomials: Reverse(monomials), coefficients }
    }
}

fn comparable<R: Ring>(base: &R, c: &R::Element) -> Result<BigInt, String> {
    base.lift_integer(c).ok_or_else(|| base.display(c).to_string())
}

fn increasing_order(keys: &[Key]) -> Vec<usize> {
    (0..keys.len()).sorted_by_key(|&at| &keys[at]).collect()
}

const MULTIPLICITY_OVERFLOW: Error = Error::Overflow("a multiplicity");

/// The text of a product, from those of its constant and its factors.
fn product_text(constant: &str, factors: &[(String, usize)]) -> String {
    let stands_alone = constant == "1" && matches!(factors, [(_, 1)]);
    let power = |(f, multiplicity): &(String, usize)| {
        let factor = if stands_alone || !f.contains([' ', '*', '^']) { f.clone() } else { format!("({f})") };
        if *multiplicity == 1 { factor } else { format!("{factor}^{multiplicity}") }
    };
    let mut product = SumWriter::new();
    product.written_term(constant, &factors.iter().map(power).join("*"));
    product.finish()
}

macro_rules! factorization {
    ($name:ident of $polynomial:ident in $ring:ident, ordered by $key:path) => {
        impl<R: Ring<Element: Eq>> Eq for $name<R> {}

        impl<R: Ring> $name<R> {
            pub(crate) fn new(
                ring: &$ring<R>,
                constant: R::Element,
                mut factors: Vec<($polynomial<R>, usize)>,
            ) -> Self {
                if factors.len() > 1 {
                    let order = increasing_order(&factors.iter().map(|(f, _)| $key(f)).collect_vec());
                    let mut unsorted: Vec<_> = factors.into_iter().map(Some).collect();
                    factors = order.into_iter().filter_map(|at| unsorted[at].take()).collect();
                }
                Self { ring: ring.clone(), constant, factors }
            }

            /// The constant factor.
            pub fn constant(&self) -> &R::Element {
                &self.constant
            }

            /// The irreducible factors with their multiplicities: variables first, then by degree and by terms.
            pub fn factors(&self) -> &[($polynomial<R>, usize)] {
                &self.factors
            }

            /// The [`factors`](Self::factors), by value.
            pub fn into_factors(self) -> Vec<($polynomial<R>, usize)> {
                self.factors
            }

            /// Whether the polynomial is a constant times one irreducible polynomial.
            pub fn is_irreducible(&self) -> bool {
                matches!(self.factors[..], [(_, 1)])
            }

            /// The polynomial that was factored.
            pub fn expand(&self) -> $polynomial<R> {
                let product = self.factors.iter().map(|(f, m)| f.pow(*m as u64)).tree_reduce(|f, g| f * g);
                product.unwrap_or_else(|| self.ring.one()).scale(&self.constant)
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
                    let product =
                        usize::try_from(exponent).ok().and_then(|exponent| multiplicity.checked_mul(exponent));
                    *multiplicity = product.ok_or(MULTIPLICITY_OVERFLOW)?;
                }
                let constant = self.ring.base().checked_pow(&self.constant, exponent)?;
                Ok(Self { ring: self.ring.clone(), constant, factors })
            }
        }

        impl<R: Ring> fmt::Display for $name<R> {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                let factors = self.factors.iter().map(|(f, m)| (f.to_string(), *m)).collect_vec();
                out.write_str(&product_text(&self.ring.base().display(&self.constant).to_string(), &factors))
            }
        }
    };
}

factorization!(Factorization of Univariate in UnivariateRing, ordered by Key::of_univariate);
factorization!(MultivariateFactorization of Polynomial in PolynomialRing, ordered by Key::of_multivariate);
