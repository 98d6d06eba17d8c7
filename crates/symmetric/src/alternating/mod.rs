//! Alternating polynomials: those that change sign when two variables are exchanged.

mod products;
mod straightening;

use std::fmt::{self, Display};
use std::ops::{Add, Neg, Sub};

use girard_poly::{Polynomial, PolynomialRing};
use girard_ring::{Control, Error, Quantity, Result, Ring, SumWriter};
use itertools::Itertools;

use crate::combinatorics::arrangements::previous_arrangement;
use crate::cost::ln_factorial;
use crate::forms::admit_monomials;
use crate::{Basis, Partition, Schur, Symmetric, SymmetricAlgebra};
use straightening::sort_with_sign;

/// A linear combination of alternants `a[α]`, the determinants of the powers xᵢ^αⱼ of n variables.
///
/// Each is the Vandermonde determinant `a[n-1,…,1,0]` times a Schur polynomial, and is stored as that quotient.
///
/// ```
/// use girard_ring::Integers;
/// use girard_symmetric::SymmetricAlgebra;
///
/// let sym = SymmetricAlgebra::with_variables(Integers, 3);
/// let f = sym.alternant([5, 2, 0])?;
/// assert_eq!(f.divide_by_vandermonde(), sym.s([3, 1]));
/// assert_eq!((sym.m([2]) * &f).to_string(), "a[7,2,0] + a[5,4,0]");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Panics
/// An operator panics if its operands belong to different algebras; its `checked_` twin returns an error.
#[derive(Clone, PartialEq)]
pub struct Alternating<R: Ring> {
    /// Its algebra has `variables` variables, and every exponent λᵢ + n − i fits a `u32`.
    quotient: Symmetric<R, Schur>,
    variables: usize,
}

impl<R: Ring> SymmetricAlgebra<R> {
    /// The alternant with these `exponents`, one for each variable. Out of order they give a sign, and repeated, 0.
    ///
    /// # Errors
    /// [`Error::Invalid`] unless the algebra has as many variables as there are exponents.
    pub fn alternant(&self, exponents: impl AsRef<[u32]>) -> Result<Alternating<R>> {
        let (exponents, variables) = (exponents.as_ref(), finite_variables(self)?);
        if exponents.len() != variables {
            return Err(Error::Invalid(format!(
                "an alternant in {variables} variables has {variables} exponents, and a[{}] has {}",
                exponents.iter().format(","),
                exponents.len()
            )));
        }
        let mut sorted = exponents.to_vec();
        let term = sort_with_sign(&mut sorted).map(|sign| (shape_of(&sorted), self.base().integer(sign)));
        Ok(Alternating { quotient: self.from_terms(term), variables })
    }
}

impl<R: Ring> Alternating<R> {
    /// The product of `f` by the Vandermonde determinant of its variables, ∏ (xᵢ − xⱼ) over i < j.
    ///
    /// # Errors
    /// [`Error::Invalid`] in infinitely many variables; [`Error::Limit`] and [`Error::Overflow`].
    pub fn vandermonde_times<B: Basis>(f: &Symmetric<R, B>) -> Result<Self> {
        let variables = finite_variables(f.algebra())?;
        let quotient = f.try_to::<Schur>()?;
        Control::current().admit(Quantity::Terms, variables as f64 * quotient.term_count() as f64)?;
        fit_exponent((variables as u64).saturating_sub(1).saturating_add(widest(&quotient)))?;
        Ok(Self { quotient, variables })
    }

    /// The quotient by the Vandermonde determinant, which is exact over every ring.
    pub fn divide_by_vandermonde(&self) -> Symmetric<R, Schur> {
        self.quotient.clone()
    }

    /// The algebra of the symmetric polynomials in the same variables.
    pub fn algebra(&self) -> &SymmetricAlgebra<R> {
        self.quotient.algebra()
    }

    /// The ring of the coefficients.
    pub fn base(&self) -> &R {
        self.quotient.base()
    }

    /// Whether there are no terms.
    pub fn is_zero(&self) -> bool {
        self.quotient.as_terms().is_empty()
    }

    /// The strictly decreasing exponents of each alternant with its coefficient, the greatest first.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (Vec<u32>, &R::Element)> {
        self.quotient.as_terms().iter().map(|(shape, coefficient)| (exponents_of(shape, self.variables), coefficient))
    }

    /// The number of [`terms`](Self::terms).
    pub fn term_count(&self) -> usize {
        self.quotient.term_count()
    }

    /// The polynomial over `base` whose coefficients are the images of this one's.
    ///
    /// ```
    /// # use girard_ring::{Integers, PrimeField, Ring};
    /// let f = girard_symmetric::SymmetricAlgebra::with_variables(Integers, 2).parse_alternating("3*a[2,0] - a[1,0]")?;
    /// let field = PrimeField::new(3)?;
    /// let reduced = f.map_coefficients(field, |n| field.big_integer(n.clone()));
    /// assert_eq!((reduced.to_string(), reduced.term_count()), ("2*a[1,0]".into(), 1));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn map_coefficients<S: Ring>(&self, base: S, image: impl FnMut(&R::Element) -> S::Element) -> Alternating<S> {
        Alternating { quotient: self.quotient.map_coefficients(base, image), variables: self.variables }
    }

    /// The product with a coefficient.
    #[must_use]
    pub fn scale(&self, factor: &R::Element) -> Self {
        self.with_quotient(self.quotient.scale(factor))
    }

    /// The sum.
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if the rings or the numbers of variables differ.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        Ok(self.with_quotient(self.quotient.checked_add(&other.quotient)?))
    }

    /// The difference.
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if the rings or the numbers of variables differ.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        Ok(self.with_quotient(self.quotient.checked_sub(&other.quotient)?))
    }

    /// The ordinary polynomial in the variables of `ring`, with n! monomials for each alternant.
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if `ring` has other coefficients or another number of variables; [`Error::Limit`].
    pub fn expand(&self, ring: &PolynomialRing<R>) -> Result<Polynomial<R>> {
        let control = Control::current();
        self.algebra()
            .unless_same(&SymmetricAlgebra::with_variables(ring.base().clone(), ring.variable_names().len()))?;
        let count = self.quotient.terms().map(|_| ln_factorial(self.variables as f64).exp()).sum();
        admit_monomials(count, self.variables, &control)?;
        let mut monomials = Vec::new();
        for (exponents, coefficient) in self.terms() {
            let mut exponents: Vec<u64> = exponents.into_iter().map(u64::from).collect();
            loop {
                control.check()?;
                let negative = sort_with_sign(&mut exponents.clone()) == Some(-1);
                let signed = if negative { self.base().neg(coefficient) } else { coefficient.clone() };
                monomials.push((exponents.clone(), signed));
                if !previous_arrangement(&mut exponents) {
                    break;
                }
            }
        }
        Ok(ring.from_terms(monomials))
    }

    fn with_quotient(&self, quotient: Symmetric<R, Schur>) -> Self {
        Self { quotient, variables: self.variables }
    }
}

fn finite_variables<R: Ring>(algebra: &SymmetricAlgebra<R>) -> Result<usize> {
    algebra
        .variable_count()
        .ok_or_else(|| Error::Invalid("an alternating polynomial needs a finite number of variables".into()))
}

fn widest<R: Ring, B: Basis>(f: &Symmetric<R, B>) -> u64 {
    f.terms().map(|(shape, _)| shape.largest_part().into()).max().unwrap_or(0)
}

fn fit_exponent(exponent: u64) -> Result<u32> {
    u32::try_from(exponent).map_err(|_| Error::Overflow("an exponent"))
}

/// λ + (n − 1, …, 1, 0).
fn exponents_of(shape: &Partition, variables: usize) -> Vec<u32> {
    let mut exponents = shape.padded(variables);
    exponents.iter_mut().rev().zip(0..).for_each(|(exponent, step)| *exponent += step);
    exponents
}

/// α − (n − 1, …, 1, 0), for strictly decreasing α.
fn shape_of(exponents: &[u32]) -> Partition {
    let steps = (0..exponents.len() as u32).rev();
    Partition::new(exponents.iter().zip(steps).map(|(exponent, step)| exponent - step))
}

impl<R: Ring> Display for Alternating<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut sum = SumWriter::new();
        for (exponents, coefficient) in self.terms() {
            sum.term(self.base(), coefficient, &format!("a[{}]", exponents.iter().format(",")));
        }
        out.write_str(&sum.finish())
    }
}

impl<R: Ring> fmt::Debug for Alternating<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self} over {}", self.base().name())
    }
}

impl<R: Ring<Element: Eq> + Eq> Eq for Alternating<R> {}

impl<R: Ring> Add for &Alternating<R> {
    type Output = Alternating<R>;

    fn add(self, other: Self) -> Alternating<R> {
        self.with_quotient(&self.quotient + &other.quotient)
    }
}

impl<R: Ring> Sub for &Alternating<R> {
    type Output = Alternating<R>;

    fn sub(self, other: Self) -> Alternating<R> {
        self.with_quotient(&self.quotient - &other.quotient)
    }
}

impl<R: Ring> Neg for &Alternating<R> {
    type Output = Alternating<R>;

    fn neg(self) -> Alternating<R> {
        self.with_quotient(-&self.quotient)
    }
}

girard_ring::operators!(impl[R: Ring] Add, Sub, Neg for Alternating<R>);
