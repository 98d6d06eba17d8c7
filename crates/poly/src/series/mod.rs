//! Power series, truncated at a fixed order.

mod calculus;
mod ring;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Add, Mul, Neg, Sub};

use girard_ring::{Control, Error, Result, Ring, SumWriter};
pub use ring::SeriesRing;

use crate::Univariate;
use crate::stop::or_panic;
use crate::univariate::slices;

/// A power series known up to its ring's precision. [`SeriesRing`] makes them.
///
/// The operators `+`, `-` and `*` take values and references.
///
/// ```
/// use girard_poly::SeriesRing;
/// use girard_ring::Integers;
///
/// let fibonacci = SeriesRing::new(Integers, "t", 6).from_integers([1, -1, -1]).try_inverse()?;
/// assert_eq!(fibonacci.to_string(), "1 + t + 2*t^2 + 3*t^3 + 5*t^4 + 8*t^5 + O(t^6)");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Panics
/// Operators panic on operands of different rings, which includes different precisions.
/// [`checked_add`](Self::checked_add) and its like return an error instead.
#[derive(Clone, PartialEq)]
pub struct Series<R: Ring> {
    ring: SeriesRing<R>,
    /// Of a degree below the precision.
    polynomial: Univariate<R>,
}

impl<R: Ring<Element: Eq>> Eq for Series<R> {}

impl<R: Ring<Element: Hash>> Hash for Series<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.polynomial.hash(state);
    }
}

impl<R: Ring> Series<R> {
    /// The ring that the series belongs to.
    pub fn ring(&self) -> &SeriesRing<R> {
        &self.ring
    }

    /// The number of terms that are known.
    pub fn precision(&self) -> usize {
        self.ring.precision
    }

    /// The ring of the coefficients.
    pub fn base(&self) -> &R {
        self.polynomial.base()
    }

    /// The coefficient of `t^degree`, if `degree` is below the precision.
    pub fn coefficient(&self, degree: usize) -> Option<R::Element> {
        (degree < self.precision()).then(|| self.polynomial.coefficient(degree))
    }

    /// The sum of the known terms.
    pub fn as_polynomial(&self) -> &Univariate<R> {
        &self.polynomial
    }

    /// The degree of the first term that is not zero, if one is known.
    pub fn valuation(&self) -> Option<usize> {
        slices::support(self.base(), self.terms(), 1).pop()
    }

    /// `self + other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`].
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.combine(other, slices::sum)
    }

    /// `self - other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`].
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.combine(other, slices::difference)
    }

    /// `self * other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`], and those of [`Control`].
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.times(other, &Control::current())
    }

    fn times(&self, other: &Self, control: &Control) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &other.ring)?;
        Ok(self.ring.element(slices::try_product(self.base(), self.terms(), other.terms(), control)?))
    }

    /// `self^exponent`, where `0^0` is 1.
    #[must_use]
    pub fn pow(&self, exponent: u64) -> Self {
        self.ring().pow(self, exponent)
    }

    /// [`pow`](Self::pow), within the limits of the current [`Control`].
    ///
    /// # Errors
    /// [`Error::Limit`] on the digits.
    pub fn checked_pow(&self, exponent: u64) -> Result<Self> {
        self.ring.checked_pow(self, exponent)
    }

    /// The product with a constant.
    #[must_use]
    pub fn scale(&self, factor: &R::Element) -> Self {
        Self { ring: self.ring.clone(), polynomial: self.polynomial.scale(factor) }
    }

    /// `1 / self`.
    ///
    /// # Errors
    /// As [`Ring::try_inverse`]: the constant term must have an inverse.
    pub fn try_inverse(&self) -> Result<Self> {
        self.ring().try_inverse(self)
    }

    fn terms(&self) -> &[R::Element] {
        self.polynomial.coefficients()
    }

    fn combine(
        &self,
        other: &Self,
        operation: impl Fn(&R, &[R::Element], &[R::Element]) -> Vec<R::Element>,
    ) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &other.ring)?;
        Ok(self.ring.element(operation(self.base(), self.terms(), other.terms())))
    }

    /// The known terms, lowest first.
    fn written_terms(&self) -> SumWriter {
        let (mut sum, variable) = (SumWriter::new(), self.ring.variable_name());
        for degree in slices::support(self.base(), self.terms(), usize::MAX) {
            sum.term(self.base(), &self.terms()[degree], &slices::power_text(variable, degree));
        }
        sum
    }
}

impl<R: Ring> fmt::Display for Series<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut sum = self.written_terms();
        sum.written_term(&format!("O({}^{})", self.ring.variable_name(), self.precision()), "");
        out.write_str(&sum.finish())
    }
}

impl<R: Ring> fmt::Debug for Series<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self} over {}", self.base().name())
    }
}

impl<R: Ring> Add for &Series<R> {
    type Output = Series<R>;

    fn add(self, other: Self) -> Series<R> {
        or_panic(self.checked_add(other))
    }
}

impl<R: Ring> Sub for &Series<R> {
    type Output = Series<R>;

    fn sub(self, other: Self) -> Series<R> {
        or_panic(self.checked_sub(other))
    }
}

impl<R: Ring> Mul for &Series<R> {
    type Output = Series<R>;

    fn mul(self, other: Self) -> Series<R> {
        or_panic(self.times(other, &Control::unlimited()))
    }
}

impl<R: Ring> Neg for &Series<R> {
    type Output = Series<R>;

    fn neg(self) -> Series<R> {
        Series { ring: self.ring.clone(), polynomial: -&self.polynomial }
    }
}

girard_ring::operators!(impl[R: Ring] Add, Sub, Mul, Neg for Series<R>);
