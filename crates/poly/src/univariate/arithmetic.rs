//! Sums, products and powers.

use std::ops::{Add, Mul, Neg, Sub};

use girard_ring::{Control, Error, Result, Ring};

use super::{Univariate, slices};
use crate::description::watched_pow;
use crate::stop::or_panic;

impl<R: Ring> Univariate<R> {
    /// `self + other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`].
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &other.ring).map(|()| self + other)
    }

    /// `self - other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`].
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &other.ring).map(|()| self - other)
    }

    /// `self * other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`], and those of [`Control`].
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        let control = Control::current();
        Error::unless_same_ring(&self.ring, &other.ring)?;
        slices::admit::<R>(self.degree().zip(other.degree()).map_or(0, |(m, n)| m + n) as f64, &control)?;
        self.times(other, &control)
    }

    /// The product with a polynomial of the same ring.
    pub(crate) fn times(&self, other: &Self, control: &Control) -> Result<Self> {
        Ok(self.ring.element(slices::try_product(self.base(), &self.coefficients, &other.coefficients, control)?))
    }

    /// [`pow`](Self::pow), within the limits of the current [`Control`].
    ///
    /// # Errors
    /// [`Error::Limit`] on the degree or the digits.
    pub fn checked_pow(&self, exponent: u64) -> Result<Self> {
        let Some((leading, lower)) = self.coefficients.split_last() else { return Ok(self.pow(exponent)) };
        let control = Control::current();
        slices::admit::<R>(lower.len() as f64 * exponent as f64, &control)?;
        if slices::term_count(self.base(), lower) > 0 {
            return watched_pow(&self.ring, self, exponent, &control);
        }
        Ok(self.ring.term(self.base().checked_pow(leading, exponent)?, (lower.len() as u64 * exponent) as usize))
    }

    /// `self^exponent`, where `0^0` is 1.
    #[must_use]
    pub fn pow(&self, exponent: u64) -> Self {
        self.ring.pow(self, exponent)
    }

    /// The product with a constant.
    #[must_use]
    pub fn scale(&self, factor: &R::Element) -> Self {
        self.ring.element(slices::scaled(self.base(), &self.coefficients, factor))
    }

    /// The product with `x^places`.
    #[must_use]
    pub fn shift(&self, places: usize) -> Self {
        self.ring.polynomial(std::iter::repeat_n(self.base().zero(), places).chain(self.coefficients.iter().cloned()))
    }

    /// The remainder modulo `x^length`.
    #[must_use]
    pub fn truncate(&self, length: usize) -> Self {
        self.ring.element(slices::head(&self.coefficients, length).to_vec())
    }

    #[track_caller]
    pub(super) fn assert_same_ring(&self, other: &Self) {
        or_panic(Error::unless_same_ring(&self.ring, &other.ring));
    }
}

impl<R: Ring> Add for &Univariate<R> {
    type Output = Univariate<R>;

    fn add(self, other: Self) -> Univariate<R> {
        self.assert_same_ring(other);
        self.ring.element(slices::sum(self.base(), &self.coefficients, &other.coefficients))
    }
}

impl<R: Ring> Sub for &Univariate<R> {
    type Output = Univariate<R>;

    fn sub(self, other: Self) -> Univariate<R> {
        self.assert_same_ring(other);
        self.ring.element(slices::difference(self.base(), &self.coefficients, &other.coefficients))
    }
}

impl<R: Ring> Mul for &Univariate<R> {
    type Output = Univariate<R>;

    fn mul(self, other: Self) -> Univariate<R> {
        self.assert_same_ring(other);
        self.ring.element(slices::product(self.base(), &self.coefficients, &other.coefficients))
    }
}

impl<R: Ring> Neg for &Univariate<R> {
    type Output = Univariate<R>;

    fn neg(self) -> Univariate<R> {
        self.ring.element(slices::negation(self.base(), &self.coefficients))
    }
}

girard_ring::operators!(impl[R: Ring] Add, Sub, Mul, Neg for Univariate<R>);
