//! The field of fractions of a domain.

use std::fmt;

use girard_ring::{
    BigInt, BigRational, BigUint, ContainsRationals, Coordinates, DivisionFailure, Field, GcdDomain, Presentation,
    Result, Ring,
};
use girard_syntax::{Expression, Interpreter};
use itertools::Itertools;

use crate::stop::unlimited;
use crate::{cost, description};

/// The fractions over a domain with gcds, such as the rational functions Q(t).
///
/// ```
/// use girard_poly::{FractionField, UnivariateRing};
/// use girard_ring::{Rationals, Ring};
///
/// let polynomials = UnivariateRing::new(Rationals, "t");
/// let field = FractionField::new(polynomials.clone());
/// let [above, below] = [[-1, 0, 1], [0, 2, 2]].map(|f| field.constant(polynomials.from_integers(f)));
/// assert_eq!(field.display(&field.try_divide(&above, &below)?).to_string(), "(1/2*t - 1/2)/t");
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FractionField<R> {
    base: R,
}

/// An element of a [`FractionField`], in lowest terms and with a [normalized](GcdDomain::normalize) denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fraction<E> {
    numerator: E,
    denominator: E,
}

impl<E> Fraction<E> {
    /// The numerator.
    pub fn numerator(&self) -> &E {
        &self.numerator
    }

    /// The denominator.
    pub fn denominator(&self) -> &E {
        &self.denominator
    }
}

/// The text that its field [writes](Ring::write).
impl<E: fmt::Display> fmt::Display for Fraction<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator.to_string() {
            one if one == "1" => self.numerator.fmt(out),
            below => write_quotient(&self.numerator.to_string(), &below, out),
        }
    }
}

fn write_quotient(above: &str, below: &str, out: &mut dyn fmt::Write) -> fmt::Result {
    let bracketed = |text: &str, operators: &[char]| {
        if text.trim_start_matches('-').contains(operators) { format!("({text})") } else { text.into() }
    };
    write!(out, "{}/{}", bracketed(above, &['+', '-']), bracketed(below, &['+', '-', '*', '/']))
}

impl<R: GcdDomain> FractionField<R> {
    /// The field of fractions of `base`.
    pub fn new(base: R) -> Self {
        Self { base }
    }

    /// The domain of the numerators and denominators.
    pub fn base(&self) -> &R {
        &self.base
    }

    /// `value / 1`.
    pub fn constant(&self, value: R::Element) -> Fraction<R::Element> {
        Fraction { numerator: self.base.canonical(value), denominator: self.base.one() }
    }

    /// Reads an element. Names are the generators of this ring and of those below it.
    ///
    /// # Errors
    /// As [`parse_element`](girard_syntax::parse_element).
    pub fn parse(&self, text: &str) -> Result<Fraction<R::Element>> {
        self.interpret(&Expression::parse(text)?)
    }

    /// As [`parse`](Self::parse), for an expression that is already read.
    ///
    /// # Errors
    /// As [`interpret_element`](girard_syntax::interpret_element).
    pub fn interpret(&self, expression: &Expression) -> Result<Fraction<R::Element>> {
        expression.interpret(&Reader(self))
    }

    /// `a + b`, within the limits of the current [`Control`](girard_ring::Control).
    ///
    /// # Errors
    /// Those of the base's [`checked_gcd`](GcdDomain::checked_gcd) and [`checked_mul`](Ring::checked_mul).
    pub fn checked_add(&self, a: &Fraction<R::Element>, b: &Fraction<R::Element>) -> Result<Fraction<R::Element>> {
        // Henrici's sum: only a common factor of the denominators can cancel.
        let base = &self.base;
        if self.is_zero(a) || self.is_zero(b) {
            return Ok(if self.is_zero(a) { b } else { a }.clone());
        }
        if a.denominator == b.denominator {
            let (numerator, denominator, _) = self.cancel(&base.add(&a.numerator, &b.numerator), &a.denominator)?;
            return Ok(self.normalized(numerator, denominator));
        }
        let (left, right, common) = self.cancel(&a.denominator, &b.denominator)?;
        let sum = base.add(&base.checked_mul(&a.numerator, &right)?, &base.checked_mul(&b.numerator, &left)?);
        let (numerator, rest, _) = self.cancel(&sum, &common)?;
        Ok(self.normalized(numerator, base.checked_mul(&base.checked_mul(&left, &right)?, &rest)?))
    }

    /// `a` and `b` divided by their gcd, and the gcd. `b` is not zero.
    fn cancel(&self, a: &R::Element, b: &R::Element) -> Result<(R::Element, R::Element, R::Element)> {
        let base = &self.base;
        let gcd = if base.is_one(a) || base.is_one(b) { base.one() } else { base.checked_gcd(a, b)? };
        if base.is_one(&gcd) {
            return Ok((a.clone(), b.clone(), gcd));
        }
        Ok((base.try_divide(a, &gcd)?, base.try_divide(b, &gcd)?, gcd))
    }

    fn is_whole(&self, a: &Fraction<R::Element>) -> bool {
        self.base.is_one(&a.denominator)
    }

    /// The fraction of two coprime elements.
    fn normalized(&self, numerator: R::Element, denominator: R::Element) -> Fraction<R::Element> {
        let unit = self.base.normalizing_unit(&denominator);
        if self.base.is_one(&unit) {
            return Fraction { numerator, denominator };
        }
        Fraction { numerator: self.base.mul(&numerator, &unit), denominator: self.base.mul(&denominator, &unit) }
    }
}

impl<R: GcdDomain> Ring for FractionField<R> {
    type Element = Fraction<R::Element>;

    fn zero(&self) -> Self::Element {
        self.constant(self.base.zero())
    }

    fn one(&self) -> Self::Element {
        self.constant(self.base.one())
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        unlimited(|_| self.checked_add(a, b))
    }

    fn add_assign(&self, sum: &mut Self::Element, a: &Self::Element) {
        if self.is_whole(a) && self.is_whole(sum) {
            self.base.add_assign(&mut sum.numerator, &a.numerator);
        } else {
            *sum = self.add(sum, a);
        }
    }

    fn add_product(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        if self.is_whole(a) && self.is_whole(b) && self.is_whole(sum) {
            self.base.add_product(&mut sum.numerator, &a.numerator, &b.numerator);
        } else {
            *sum = self.add(sum, &self.mul(a, b));
        }
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        Fraction { numerator: self.base.neg(&a.numerator), denominator: a.denominator.clone() }
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        if self.is_whole(a) && self.is_whole(b) {
            return Fraction { numerator: self.base.mul(&a.numerator, &b.numerator), denominator: self.base.one() };
        }
        unlimited(|_| self.checked_mul(a, b))
    }

    /// Cancels crosswise before it multiplies.
    fn checked_mul(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element> {
        let (a_above, b_below, _) = self.cancel(&a.numerator, &b.denominator)?;
        let (b_above, a_below, _) = self.cancel(&b.numerator, &a.denominator)?;
        Ok(self.normalized(self.base.checked_mul(&a_above, &b_above)?, self.base.checked_mul(&a_below, &b_below)?))
    }

    fn pow(&self, a: &Self::Element, exponent: u64) -> Self::Element {
        self.normalized(self.base.pow(&a.numerator, exponent), self.base.pow(&a.denominator, exponent))
    }

    fn checked_pow(&self, a: &Self::Element, exponent: u64) -> Result<Self::Element> {
        let power = |part| self.base.checked_pow(part, exponent);
        Ok(self.normalized(power(&a.numerator)?, power(&a.denominator)?))
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        self.base.is_zero(&a.numerator)
    }

    fn natural(&self, n: u64) -> Self::Element {
        self.constant(self.base.natural(n))
    }

    fn big_integer(&self, n: BigInt) -> Self::Element {
        self.constant(self.base.big_integer(n))
    }

    fn inverse(&self, a: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        if self.is_zero(a) {
            return Err(DivisionFailure::Impossible);
        }
        Ok(self.normalized(a.denominator.clone(), a.numerator.clone()))
    }

    fn characteristic(&self) -> Option<BigUint> {
        self.base.characteristic()
    }

    fn frobenius_root(&self, a: &Self::Element) -> Option<Self::Element> {
        Some(self.normalized(self.base.frobenius_root(&a.numerator)?, self.base.frobenius_root(&a.denominator)?))
    }

    fn domain_presentation(&self) -> Option<Presentation> {
        self.base.presentation()
    }

    fn fraction_coordinates(&self, a: &Self::Element) -> Option<[Coordinates; 2]> {
        Some([self.base.coordinates(&a.numerator)?, self.base.coordinates(&a.denominator)?])
    }

    fn from_coordinates(&self, coordinates: &[(Vec<u64>, BigRational)]) -> Option<Self::Element> {
        self.base.from_coordinates(coordinates).map(|numerator| self.constant(numerator))
    }

    fn element_size(&self, a: &Self::Element) -> f64 {
        self.base.element_size(&a.numerator) + self.base.element_size(&a.denominator)
    }

    fn product_cost(&self) -> f64 {
        cost::FRACTION_PRODUCTS * self.base.product_cost()
    }

    fn precision(&self) -> Option<u32> {
        self.base.precision()
    }

    fn save(&self, a: &Self::Element) -> String {
        description::save(self, a, &self.base, &[a.numerator.clone(), a.denominator.clone()])
    }

    fn load(&self, text: &str) -> Option<Self::Element> {
        let [numerator, denominator] = description::load(&self.base, text)?.try_into().ok()?;
        self.divide(&self.constant(numerator), &self.constant(denominator)).ok()
    }

    fn lift(&self, a: &Self::Element) -> Option<BigRational> {
        Some(self.base.lift(&a.numerator)? / self.base.lift(&a.denominator)?)
    }

    fn generator(&self, name: &str) -> Option<Self::Element> {
        self.base.generator(name).map(|generator| self.constant(generator))
    }

    fn write(&self, a: &Self::Element, out: &mut dyn fmt::Write) -> fmt::Result {
        if self.base.is_one(&a.denominator) {
            return self.base.write(&a.numerator, out);
        }
        write_quotient(
            &self.base.display(&a.numerator).to_string(),
            &self.base.display(&a.denominator).to_string(),
            out,
        )
    }

    fn name(&self) -> String {
        format!("Frac({})", self.base.name())
    }
}

/// Reads an element within the limits, and adds in pairs, so that denominators of like size meet.
struct Reader<'a, R>(&'a FractionField<R>);

impl<R: GcdDomain> Interpreter for Reader<'_, R> {
    type Value = Fraction<R::Element>;

    fn integer(&self, n: BigInt) -> Result<Self::Value> {
        Ok(self.0.big_integer(n))
    }

    fn name(&self, name: &str) -> Result<Option<Self::Value>> {
        Ok(self.0.generator(name))
    }

    fn sum(&self, terms: Vec<Self::Value>) -> Result<Self::Value> {
        terms.into_iter().map(Ok).tree_reduce(|a, b| self.0.checked_add(&a?, &b?)).unwrap_or_else(|| Ok(self.0.zero()))
    }

    fn neg(&self, a: Self::Value) -> Result<Self::Value> {
        Ok(self.0.neg(&a))
    }

    fn mul(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value> {
        self.0.checked_mul(&a, &b)
    }

    fn div(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value> {
        self.0.checked_mul(&a, &self.0.try_inverse(&b)?)
    }

    fn pow(&self, a: Self::Value, exponent: u64) -> Result<Self::Value> {
        self.0.checked_pow(&a, exponent)
    }
}

impl<R: GcdDomain> Field for FractionField<R> {}

impl<R: GcdDomain + ContainsRationals> ContainsRationals for FractionField<R> {}
