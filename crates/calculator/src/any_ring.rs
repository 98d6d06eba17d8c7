//! The ring that `--ring` and the parameters choose at run time.
//!
//! With one type for all of them, each algorithm is compiled once, and rings stack to any depth.
//! The fast paths stay open, since they ask only for the [presentation](Ring::presentation) and the lifts.

use std::fmt;
use std::sync::Arc;

use girard::poly::{Coset, Fraction, FractionField, Polynomial, PolynomialRing, QuotientRing};
use girard::ring::{BigInt, BigRational, BigUint, Coordinates, DivisionFailure, NumberSystem, Presentation};
use girard::ring::{GcdDomain, Integers, IntegralDomain, PrimeField, Rationals, Residues, Ring};
use girard::syntax::{Expression, interpret_element};
use girard::{Error, Result};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum AnyRing {
    Integers(Integers),
    Rationals(Rationals),
    Residues(Residues),
    BigResidues(Residues<BigUint>),
    Field(PrimeField),
    BigField(PrimeField<BigUint>),
    Quotient(Arc<QuotientRing<AnyRing>>),
    Parameters(PolynomialRing<AnyRing>),
    /// Over the `Parameters` of Z or a field.
    Fractions(Arc<FractionField<AnyRing>>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum AnyElement {
    Integer(BigInt),
    Rational(BigRational),
    Word(u64),
    Natural(BigUint),
    Coset(Coset<AnyElement>),
    Polynomial(Box<Polynomial<AnyRing>>),
    Fraction(Box<Fraction<AnyElement>>),
}

impl AnyElement {
    /// An element of a ring with parameters, as the polynomial that it is.
    pub(crate) fn as_polynomial(&self) -> &Polynomial<AnyRing> {
        Held::of(self)
    }
}

/// An element type that [`AnyElement`] can hold. A ring meets only the elements that it made.
trait Held: Sized {
    fn wrap(self) -> AnyElement;
    fn of(any: &AnyElement) -> &Self;
    fn of_mut(any: &mut AnyElement) -> &mut Self;
}

macro_rules! held {
    ($($variant:ident($type:ty)),*) => {$(
        impl Held for $type {
            fn wrap(self) -> AnyElement {
                AnyElement::$variant(self.into())
            }

            fn of(any: &AnyElement) -> &Self {
                let AnyElement::$variant(element) = any else { unreachable!("an element of another ring") };
                element
            }

            fn of_mut(any: &mut AnyElement) -> &mut Self {
                let AnyElement::$variant(element) = any else { unreachable!("an element of another ring") };
                element
            }
        }
    )*};
}

held!(
    Integer(BigInt),
    Rational(BigRational),
    Word(u64),
    Natural(BigUint),
    Coset(Coset<AnyElement>),
    Polynomial(Polynomial<AnyRing>),
    Fraction(Fraction<AnyElement>)
);

/// `body`, with `ring` bound to the ring inside `any`.
macro_rules! within {
    ($any:expr, $ring:ident => $body:expr) => {
        match $any {
            AnyRing::Integers($ring) => $body,
            AnyRing::Rationals($ring) => $body,
            AnyRing::Residues($ring) => $body,
            AnyRing::BigResidues($ring) => $body,
            AnyRing::Field($ring) => $body,
            AnyRing::BigField($ring) => $body,
            AnyRing::Quotient($ring) => $body,
            AnyRing::Parameters($ring) => $body,
            AnyRing::Fractions($ring) => $body,
        }
    };
}

/// Hands each method to the ring inside: `&name` is an element to unwrap, and what follows `=>` wraps the result.
macro_rules! forward {
    ($($method:ident($(&$element:ident),* $(; $other:ident: $type:ty)?) -> $output:ty $(=> $wrap:ident($($how:path)?))?;)*) => {$(
        fn $method(&self $(, $element: &AnyElement)* $(, $other: $type)?) -> $output {
            within!(self, ring => ring.$method($(Held::of($element),)* $($other)?) $(.$wrap($($how)?))?)
        }
    )*};
}

/// The greatest degree of a parameter. Coefficients are multiplied unchecked, so their exponents need room to grow.
const PARAMETER_DEGREE: u128 = 1 << 32;

impl Ring for AnyRing {
    type Element = AnyElement;

    forward! {
        zero() -> AnyElement => wrap();
        one() -> AnyElement => wrap();
        add(&a, &b) -> AnyElement => wrap();
        neg(&a) -> AnyElement => wrap();
        mul(&a, &b) -> AnyElement => wrap();
        sub(&a, &b) -> AnyElement => wrap();
        pow(&a; exponent: u64) -> AnyElement => wrap();
        checked_mul(&a, &b) -> Result<AnyElement> => map(Held::wrap);
        is_zero(&a) -> bool;
        is_one(&a) -> bool;
        natural(; n: u64) -> AnyElement => wrap();
        integer(; n: i64) -> AnyElement => wrap();
        big_integer(; n: BigInt) -> AnyElement => wrap();
        rational(; q: BigRational) -> Result<AnyElement> => map(Held::wrap);
        inverse(&a) -> Result<AnyElement, DivisionFailure> => map(Held::wrap);
        divide(&a, &b) -> Result<AnyElement, DivisionFailure> => map(Held::wrap);
        try_divide(&a, &b) -> Result<AnyElement> => map(Held::wrap);
        characteristic() -> Option<BigUint>;
        frobenius_root(&a) -> Option<AnyElement> => map(Held::wrap);
        number_system() -> Option<NumberSystem>;
        lift(&a) -> Option<BigRational>;
        lift_integer(&a) -> Option<BigInt>;
        lift_word(&a) -> Option<u64>;
        generator(; name: &str) -> Option<AnyElement> => map(Held::wrap);
        presentation() -> Option<Presentation>;
        coordinates(&a) -> Option<Coordinates>;
        from_coordinates(; coordinates: &[(Vec<u64>, BigRational)]) -> Option<AnyElement> => map(Held::wrap);
        domain_presentation() -> Option<Presentation>;
        fraction_coordinates(&a) -> Option<[Coordinates; 2]>;
        element_size(&a) -> f64;
        product_cost() -> f64;
        save(&a) -> String;
        load(; text: &str) -> Option<AnyElement> => map(Held::wrap);
    }

    fn write(&self, a: &AnyElement, out: &mut dyn fmt::Write) -> fmt::Result {
        // A polynomial over Q looks the same whether or not it is taken as a fraction over Z.
        if let AnyElement::Fraction(a) = a
            && let Some(AnyElement::Integer(n)) = a.denominator().as_polynomial().as_constant()
        {
            let share = |c: &AnyElement| AnyElement::Rational(BigRational::new(BigInt::of(c).clone(), n.clone()));
            return write!(
                out,
                "{}",
                a.numerator().as_polynomial().map_coefficients(Self::Rationals(Rationals), share)
            );
        }
        within!(self, ring => ring.write(Held::of(a), out))
    }

    fn name(&self) -> String {
        match self.constants() {
            (_, []) => within!(self, ring => ring.name()),
            (constants, parameters) => format!("{}({})", constants.name(), parameters.join(", ")),
        }
    }

    fn precision(&self) -> Option<u32> {
        None
    }

    // `canonical` keeps its default: every element is made by one of these rings, so it is reduced.

    fn checked_pow(&self, a: &AnyElement, exponent: u64) -> Result<AnyElement> {
        if let AnyElement::Polynomial(a) = a
            && a.total_degree().unwrap_or(0).saturating_mul(exponent.into()) > PARAMETER_DEGREE
        {
            return Err(Error::Overflow("the degree of a parameter"));
        }
        within!(self, ring => ring.checked_pow(Held::of(a), exponent).map(Held::wrap))
    }

    fn add_assign(&self, sum: &mut AnyElement, a: &AnyElement) {
        within!(self, ring => ring.add_assign(Held::of_mut(sum), Held::of(a)));
    }

    fn sub_assign(&self, sum: &mut AnyElement, a: &AnyElement) {
        within!(self, ring => ring.sub_assign(Held::of_mut(sum), Held::of(a)));
    }

    fn add_product(&self, sum: &mut AnyElement, a: &AnyElement, b: &AnyElement) {
        within!(self, ring => ring.add_product(Held::of_mut(sum), Held::of(a), Held::of(b)));
    }

    fn sub_product(&self, sum: &mut AnyElement, a: &AnyElement, b: &AnyElement) {
        within!(self, ring => ring.sub_product(Held::of_mut(sum), Held::of(a), Held::of(b)));
    }

    fn add_multiple(&self, sum: &mut AnyElement, a: &AnyElement, n: i64) {
        within!(self, ring => ring.add_multiple(Held::of_mut(sum), Held::of(a), n));
    }

    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a AnyElement, &'a AnyElement)>) -> AnyElement
    where
        Self: 'a,
    {
        // Rings stack without end, and so would the instances of this method if they did not share one iterator type.
        self.dot_of(&mut pairs.into_iter())
    }

    fn polynomial_product(&self, f: &[AnyElement], g: &[AnyElement]) -> Option<Vec<AnyElement>> {
        // Only quotient rings have a method of their own, and the others are spared the copies.
        let Self::Quotient(ring) = self else { return None };
        let cosets = |f: &[AnyElement]| f.iter().map(Coset::of).cloned().collect::<Vec<_>>();
        Some(ring.polynomial_product(&cosets(f), &cosets(g))?.into_iter().map(Held::wrap).collect())
    }
}

impl IntegralDomain for AnyRing {}

/// Only for a ring that [is a domain](AnyRing::is_domain), and for polynomials over one.
impl GcdDomain for AnyRing {
    fn gcd(&self, a: &AnyElement, b: &AnyElement) -> AnyElement {
        match self {
            Self::Integers(ring) => ring.gcd(Held::of(a), Held::of(b)).wrap(),
            Self::Parameters(ring) => ring.gcd(Held::of(a), Held::of(b)).wrap(),
            _ => self.natural(u64::from(!self.is_zero(a) || !self.is_zero(b))),
        }
    }

    fn checked_gcd(&self, a: &AnyElement, b: &AnyElement) -> Result<AnyElement> {
        let Self::Parameters(ring) = self else { return Ok(self.gcd(a, b)) };
        ring.checked_gcd(Held::of(a), Held::of(b)).map(Held::wrap)
    }

    fn normalizing_unit(&self, a: &AnyElement) -> AnyElement {
        match self {
            Self::Integers(ring) => ring.normalizing_unit(Held::of(a)).wrap(),
            Self::Parameters(ring) => ring.normalizing_unit(Held::of(a)).wrap(),
            _ => self.inverse(a).unwrap_or_else(|_| self.one()),
        }
    }
}

impl AnyRing {
    /// The names that `--ring` brings.
    pub(crate) fn generator_names(&self) -> Vec<String> {
        match (self, self.constants()) {
            (Self::Quotient(ring), _) => {
                [ring.base().generator_names(), vec![ring.modulus().ring().variable_name().into()]].concat()
            }
            (_, (_, [])) => Vec::new(),
            (_, (constants, parameters)) => [&constants.generator_names(), parameters].concat(),
        }
    }

    /// The element that `expression` stands for.
    pub(crate) fn interpret(&self, expression: &Expression) -> Result<AnyElement> {
        let Self::Fractions(field) = self else { return interpret_element(self, expression) };
        field.interpret(expression).map(Held::wrap)
    }

    fn dot_of<'a>(&self, pairs: &mut dyn Iterator<Item = (&'a AnyElement, &'a AnyElement)>) -> AnyElement {
        within!(self, ring => ring.dot(pairs.map(|(a, b)| (Held::of(a), Held::of(b)))).wrap())
    }
}
