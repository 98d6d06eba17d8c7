//! The field of fractions of a domain.

use std::convert::Infallible;
use std::fmt;

use girard_ring::{BigInt, BigRational, BigUint, ContainsRationals, DivisionFailure, Field, GcdDomain, Result, Ring};
use girard_syntax::{Expression, interpret_element, parse_element};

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
    /// As [`parse_element`].
    pub fn parse(&self, text: &str) -> Result<Fraction<R::Element>> {
        parse_element(self, text)
    }

    /// As [`parse`](Self::parse), for an expression that is already read.
    ///
    /// # Errors
    /// As [`interpret_element`].
    pub fn interpret(&self, expression: &Expression) -> Result<Fraction<R::Element>> {
        interpret_element(self, expression)
    }

    /// `a` and `b` divided by their gcd, and the gcd. `b` is not zero.
    fn cancel(&self, a: &R::Element, b: &R::Element) -> (R::Element, R::Element, R::Element) {
        let gcd = if self.base.is_one(b) { b.clone() } else { self.base.gcd(a, b) };
        if self.base.is_one(&gcd) {
            return (a.clone(), b.clone(), gcd);
        }
        let cofactor = |a| self.base.divide(a, &gcd).expect("a gcd domain divides by common divisors");
        (cofactor(a), cofactor(b), gcd)
    }

    /// `a·b`, cancelled crosswise before the numerators and the denominators go to `multiply`.
    fn product_by<E>(
        &self,
        a: &Fraction<R::Element>,
        b: &Fraction<R::Element>,
        multiply: impl Fn(&R::Element, &R::Element) -> Result<R::Element, E>,
    ) -> Result<Fraction<R::Element>, E> {
        let (a_above, b_below, _) = self.cancel(&a.numerator, &b.denominator);
        let (b_above, a_below, _) = self.cancel(&b.numerator, &a.denominator);
        Ok(self.normalized(multiply(&a_above, &b_above)?, multiply(&a_below, &b_below)?))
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

    /// Henrici's sum: only a common factor of the denominators can cancel.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let base = &self.base;
        let (left, right, common) = self.cancel(&a.denominator, &b.denominator);
        let (numerator, rest, _) = self.cancel(&base.dot([(&a.numerator, &right), (&b.numerator, &left)]), &common);
        self.normalized(numerator, base.mul(&base.mul(&left, &right), &rest))
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        Fraction { numerator: self.base.neg(&a.numerator), denominator: a.denominator.clone() }
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let Ok(product) = self.product_by(a, b, |a, b| Ok::<_, Infallible>(self.base.mul(a, b)));
        product
    }

    fn checked_mul(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element> {
        self.product_by(a, b, |a, b| self.base.checked_mul(a, b))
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
        let bracketed = |part, operators: &[char]| {
            let text = self.base.display(part).to_string();
            if text.trim_start_matches('-').contains(operators) { format!("({text})") } else { text }
        };
        write!(out, "{}/{}", bracketed(&a.numerator, &['+', '-']), bracketed(&a.denominator, &['+', '-', '*', '/']))
    }

    fn name(&self) -> String {
        format!("Frac({})", self.base.name())
    }
}

impl<R: GcdDomain> Field for FractionField<R> {}

impl<R: GcdDomain + ContainsRationals> ContainsRationals for FractionField<R> {}
