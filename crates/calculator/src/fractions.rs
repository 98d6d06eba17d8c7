//! Rational functions: their fields, and expressions as quotients of polynomials.

use std::sync::Arc;

use girard::poly::{FractionField, Polynomial, PolynomialRing};
use girard::ring::{Integers, Rationals, Ring};
use girard::syntax::Expression;
use girard::{Error, ErrorKind, Result};

use crate::any_ring::{AnyElement, AnyRing};

/// The rational functions in some parameters, and the polynomials in them.
pub(crate) struct Fractions {
    /// Z or a field. Z stands for Q, whose fractions only slow the polynomials down.
    numbers: AnyRing,
    parameters: Vec<String>,
    pub(crate) domain: AnyRing,
    pub(crate) field: AnyRing,
}

impl Fractions {
    /// Those over `scalars`, which are a [domain](AnyRing::is_domain) and may have parameters of their own.
    /// Without any parameter, both rings are the scalars.
    pub(crate) fn new(scalars: &AnyRing, parameters: &[String]) -> Result<Self> {
        let (constants, own) = scalars.constants();
        let numbers = if let AnyRing::Rationals(_) = constants { AnyRing::Integers(Integers) } else { constants };
        let parameters = [parameters, own].concat();
        if parameters.is_empty() {
            return Ok(Self { numbers, parameters, domain: scalars.clone(), field: scalars.clone() });
        }
        let domain = AnyRing::Parameters(PolynomialRing::try_new(numbers.clone(), &parameters)?);
        let field = AnyRing::Fractions(Arc::new(FractionField::new(domain.clone())));
        Ok(Self { numbers, parameters, domain, field })
    }

    /// The numerator and the denominator of `expression`, in lowest terms, as polynomials in `variables` over the domain.
    pub(crate) fn read(&self, expression: &Expression, variables: &[String]) -> Result<[Polynomial<AnyRing>; 2]> {
        // With the parameters first, the two rings have one presentation.
        let flat = PolynomialRing::try_new(self.numbers.clone(), self.parameters.iter().chain(variables))?;
        let nested = PolynomialRing::try_new(self.domain.clone(), variables)?;
        let field = FractionField::new(AnyRing::Parameters(flat));
        let parts = field.fraction_coordinates(&field.interpret(expression)?).expect("the numbers are presented");
        Ok(parts.map(|part| nested.from_coordinates(&part).expect("the rings have one presentation")))
    }

    /// The same for an expression that must be a polynomial in the `variables`. Its denominator is in the domain.
    pub(crate) fn read_polynomial(
        &self,
        expression: &Expression,
        variables: &[String],
    ) -> Result<(Polynomial<AnyRing>, AnyElement)> {
        let [above, below] = self.read(expression, variables)?;
        let no_polynomial = || {
            Error::Undefined(format!(
                "this is no polynomial in {}: it has the denominator {below}",
                variables.join(", ")
            ))
        };
        Ok((above, below.as_constant().ok_or_else(no_polynomial)?))
    }

    /// An element of the domain, in the field.
    pub(crate) fn embed(&self, a: &AnyElement) -> AnyElement {
        match &self.field {
            AnyRing::Fractions(field) => AnyElement::Fraction(Box::new(field.constant(a.clone()))),
            _ => a.clone(),
        }
    }

    /// The quotient of two elements of the domain.
    pub(crate) fn quotient(&self, a: &AnyElement, b: &AnyElement) -> Result<AnyElement> {
        self.field.try_divide(&self.embed(a), &self.embed(b))
    }

    /// A polynomial over the domain, over the field.
    pub(crate) fn widen(&self, f: &Polynomial<AnyRing>) -> Polynomial<AnyRing> {
        f.map_coefficients(self.field.clone(), |c| self.embed(c))
    }
}

impl AnyRing {
    /// The field under a field of rational functions, and its parameters. Any other ring is its own constants.
    pub(crate) fn constants(&self) -> (Self, &[String]) {
        let Self::Fractions(field) = self else { return (self.clone(), &[]) };
        let Self::Parameters(ring) = field.base() else { unreachable!("the numerators are polynomials") };
        let constants = if let Self::Integers(_) = ring.base() { &Self::Rationals(Rationals) } else { ring.base() };
        (constants.clone(), ring.variable_names())
    }

    /// Whether the ring is known to be Z or a field, so that polynomials over it have gcds.
    pub(crate) fn is_domain(&self) -> Result<bool> {
        match girard::factor::factor(&girard::poly::UnivariateRing::new(self.clone(), "x").one()) {
            Err(error) if error.kind() == ErrorKind::Unavailable => Ok(false),
            outcome => outcome.map(|_| true),
        }
    }

    /// Refuses any other ring for the `task`.
    pub(crate) fn require_domain(&self, task: &str) -> Result<()> {
        let cause =
            || format!("{task} are not supported over {}: they need Z or a field, with no zero divisors", self.name());
        self.is_domain()?.then_some(()).ok_or_else(|| Error::Unavailable(cause()))
    }
}
