//! The ring R[[t]] modulo a power of t.

use std::fmt;

use girard_ring::{
    BigInt, BigRational, BigUint, ContainsRationals, Control, Coordinates, DivisionFailure, Presentation, Result, Ring,
};
use girard_syntax::{Expression, interpret_element, parse_element};

use super::Series;
use crate::stop::Stop;
use crate::univariate::slices;
use crate::{UnivariateRing, cost, description};

/// The power series in one named variable `t`, modulo `t^precision`. It is a [`Ring`] itself, and cheap to clone.
///
/// ```
/// use girard_poly::SeriesRing;
/// use girard_ring::Rationals;
///
/// let t = SeriesRing::new(Rationals, "t", 4).variable();
/// assert_eq!(t.try_exp()?.to_string(), "1 + t + 1/2*t^2 + 1/6*t^3 + O(t^4)");
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SeriesRing<R> {
    polynomials: UnivariateRing<R>,
    pub(super) precision: usize,
}

impl<R: Ring> SeriesRing<R> {
    /// The series in `variable` over `base`, of which the first `precision` terms are kept.
    pub fn new(base: R, variable: impl Into<String>, precision: usize) -> Self {
        Self { polynomials: UnivariateRing::new(base, variable), precision }
    }

    /// The ring of the coefficients.
    pub fn base(&self) -> &R {
        self.polynomials.base()
    }

    /// The name of the variable.
    pub fn variable_name(&self) -> &str {
        self.polynomials.variable_name()
    }

    /// The number of terms kept.
    pub fn precision(&self) -> usize {
        self.precision
    }

    /// The same series with another number of terms kept.
    #[must_use]
    pub fn with_precision(&self, precision: usize) -> Self {
        Self { polynomials: self.polynomials.clone(), precision }
    }

    /// The variable, as a series.
    pub fn variable(&self) -> Series<R> {
        self.from_integers([0, 1])
    }

    /// The series with these coefficients, from the constant up. The iterator may be endless.
    pub fn series(&self, coefficients: impl IntoIterator<Item = R::Element>) -> Series<R> {
        let polynomial = self.polynomials.polynomial(coefficients.into_iter().take(self.precision));
        Series { ring: self.clone(), polynomial }
    }

    /// The [`series`](Self::series) of the images of these integers.
    pub fn from_integers(&self, coefficients: impl IntoIterator<Item = i64>) -> Series<R> {
        self.series(coefficients.into_iter().map(|n| self.base().integer(n)))
    }

    /// Reads an element. Names are the generators of this ring and of those below it.
    ///
    /// # Errors
    /// As [`parse_element`].
    pub fn parse(&self, text: &str) -> Result<Series<R>> {
        parse_element(self, text)
    }

    /// As [`parse`](Self::parse), for an expression that is already read.
    ///
    /// # Errors
    /// As [`interpret_element`].
    pub fn interpret(&self, expression: &Expression) -> Result<Series<R>> {
        interpret_element(self, expression)
    }

    /// A constant series.
    pub fn constant(&self, value: R::Element) -> Series<R> {
        self.element(vec![self.base().canonical(value)])
    }

    /// [`series`](Self::series), for coefficients that the base has made.
    pub(super) fn element(&self, mut coefficients: Vec<R::Element>) -> Series<R> {
        coefficients.truncate(self.precision);
        Series { ring: self.clone(), polynomial: self.polynomials.element(coefficients) }
    }

    fn quotient(&self, f: &Series<R>, g: &Series<R>, control: &Control) -> Result<Series<R>, Stop> {
        // A quotient by a constant is no longer than the dividend, whatever the precision.
        let length = if g.terms().len() > 1 { self.precision } else { f.terms().len().max(1).min(self.precision) };
        slices::admit::<R>(length as f64 - 1.0, control)?;
        Ok(self.element(slices::series_quotient(self.base(), f.terms().to_vec(), g.terms(), length, control)?))
    }
}

impl<R: Ring> Ring for SeriesRing<R> {
    type Element = Series<R>;

    fn zero(&self) -> Series<R> {
        self.element(Vec::new())
    }

    fn one(&self) -> Series<R> {
        self.constant(self.base().one())
    }

    fn add(&self, f: &Series<R>, g: &Series<R>) -> Series<R> {
        f + g
    }

    fn neg(&self, f: &Series<R>) -> Series<R> {
        -f
    }

    fn mul(&self, f: &Series<R>, g: &Series<R>) -> Series<R> {
        f * g
    }

    fn sub(&self, f: &Series<R>, g: &Series<R>) -> Series<R> {
        f - g
    }

    fn checked_pow(&self, a: &Self::Element, exponent: u64) -> Result<Self::Element> {
        description::watched_pow(self, a, exponent, &Control::current())
    }

    fn checked_mul(&self, f: &Series<R>, g: &Series<R>) -> Result<Series<R>> {
        f.checked_mul(g)
    }

    fn is_zero(&self, f: &Series<R>) -> bool {
        f.polynomial.is_zero()
    }

    fn natural(&self, n: u64) -> Series<R> {
        self.constant(self.base().natural(n))
    }

    fn big_integer(&self, n: BigInt) -> Series<R> {
        self.constant(self.base().big_integer(n))
    }

    fn inverse(&self, f: &Series<R>) -> Result<Series<R>, DivisionFailure> {
        self.divide(&self.one(), f)
    }

    /// A truncated series is a zero divisor exactly when its constant term is.
    fn divide(&self, f: &Series<R>, g: &Series<R>) -> Result<Series<R>, DivisionFailure> {
        self.quotient(f, g, &Control::unlimited()).map_err(Stop::into_failure)
    }

    fn try_inverse(&self, f: &Series<R>) -> Result<Series<R>> {
        self.try_divide(&self.one(), f)
    }

    fn try_divide(&self, f: &Series<R>, g: &Series<R>) -> Result<Series<R>> {
        self.quotient(f, g, &Control::current()).map_err(|stop| stop.into_error(|failure| failure.into_error(self, g)))
    }

    fn characteristic(&self) -> Option<BigUint> {
        if self.precision == 0 { Some(1_u8.into()) } else { self.base().characteristic() }
    }

    fn presentation(&self) -> Option<Presentation> {
        let (base, mut relation) = (self.base(), Vec::new());
        description::append(&mut relation, base.coordinates(&base.one())?, &[self.precision as u64]);
        Some(base.presentation()?.with_root(relation))
    }

    fn coordinates(&self, a: &Series<R>) -> Option<Coordinates> {
        description::coordinates(self.base(), a.terms())
    }

    fn from_coordinates(&self, coordinates: &[(Vec<u64>, BigRational)]) -> Option<Series<R>> {
        Some(self.series(description::coefficients(self.base(), coordinates, self.precision)?))
    }

    fn element_size(&self, a: &Series<R>) -> f64 {
        description::size(self.base(), a.terms())
    }

    fn product_cost(&self) -> f64 {
        cost::list_product(self.precision, self.base().product_cost())
    }

    fn precision(&self) -> Option<u32> {
        self.base().precision()
    }

    fn save(&self, a: &Series<R>) -> String {
        description::save(self, a, self.base(), a.terms())
    }

    fn load(&self, text: &str) -> Option<Series<R>> {
        Some(self.series(description::load(self.base(), text)?))
    }

    fn lift(&self, f: &Series<R>) -> Option<BigRational> {
        slices::lift(self.base(), f.terms())
    }

    fn generator(&self, name: &str) -> Option<Series<R>> {
        self.polynomials.generator(name).map(|generator| self.element(generator.into_coefficients()))
    }

    fn write(&self, f: &Series<R>, out: &mut dyn fmt::Write) -> fmt::Result {
        out.write_str(&f.written_terms().finish())
    }

    fn name(&self) -> String {
        format!("{}[[{t}]]/({t}^{})", self.base().name(), self.precision, t = self.variable_name())
    }
}

impl<R: ContainsRationals> ContainsRationals for SeriesRing<R> {}
