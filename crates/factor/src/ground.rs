//! One type for all the rings that polynomials are factored over, so that the algorithms are compiled once.

use std::fmt;
use std::sync::Arc;

use girard_modular::sparse::{Digits, Tower};
use girard_poly::{Coset, QuotientRing, Univariate, UnivariateRing};
use girard_ring::{
    BigInt, BigRational, Coordinates, DivisionFailure, GcdDomain, Integers, IntegralDomain, NumberSystem, Presentation,
    Rationals, Result, Ring,
};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Z, or a [`Tower`]. It is a domain only once its relations are known to be irreducible.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Ground {
    Integers,
    Rationals,
    Residues(BigInt),
    Extension(Arc<QuotientRing<Ground>>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Scalar {
    Integer(BigInt),
    Rational(BigRational),
    Coset(Coset<Scalar>),
}

impl Scalar {
    pub(crate) fn is_zero(&self) -> bool {
        match self {
            Self::Integer(n) => n.is_zero(),
            Self::Rational(q) => q.is_zero(),
            Self::Coset(a) => a.coefficients().is_empty(),
        }
    }

    fn whole(&self) -> &BigInt {
        if let Self::Integer(n) = self { n } else { unreachable!("an element of another ring") }
    }

    fn ratio(&self) -> &BigRational {
        if let Self::Rational(q) = self { q } else { unreachable!("an element of another ring") }
    }

    fn coset(&self) -> &Coset<Self> {
        if let Self::Coset(a) = self { a } else { unreachable!("an element of another ring") }
    }
}

impl Ground {
    pub(crate) fn of(tower: &Tower) -> Result<Self> {
        let mut ground = match tower.characteristic() {
            zero if zero.is_zero() => Self::Rationals,
            modulus => Self::Residues(modulus.clone().into()),
        };
        for level in 0..tower.degrees().len() {
            ground = Self::with_root(&ground.polynomial(&tower.relation(level)))?;
        }
        Ok(ground)
    }

    pub(crate) fn with_root(relation: &Univariate<Self>) -> Result<Self> {
        Ok(Self::Extension(Arc::new(QuotientRing::new(relation)?)))
    }

    /// The number of digits of an element.
    pub(crate) fn rank(&self) -> usize {
        let Self::Extension(ring) = self else { return 1 };
        ring.base().rank() * ring.modulus().degree().unwrap_or(0)
    }

    /// The element with these digits, which are integers unless the numbers are Q.
    pub(crate) fn element(&self, digits: &[BigRational]) -> Scalar {
        match (self, digits.first()) {
            (Self::Extension(ring), _) => {
                Scalar::Coset(ring.coset(digits.chunks(ring.base().rank()).map(|c| ring.base().element(c))))
            }
            (_, None) => self.zero(),
            (Self::Rationals, Some(q)) => Scalar::Rational(q.clone()),
            (_, Some(n)) => self.big_integer(n.numer().clone()),
        }
    }

    /// All the digits of `a`.
    pub(crate) fn digits(&self, a: &Scalar) -> Digits {
        let Self::Extension(ring) = self else { return Vec::from_iter(self.lift(a)) };
        let mut digits: Digits = a.coset().coefficients().iter().flat_map(|c| ring.base().digits(c)).collect();
        digits.resize(self.rank(), BigRational::zero());
        digits
    }

    pub(crate) fn polynomial(&self, coefficients: &[Digits]) -> Univariate<Self> {
        UnivariateRing::new(self.clone(), "x").polynomial(coefficients.iter().map(|c| self.element(c)))
    }

    /// The trace of each monomial in the roots, over Q.
    pub(crate) fn traces(&self) -> Result<Digits> {
        let Self::Extension(ring) = self else { return Ok(vec![BigRational::one()]) };
        let (base, degree) = (ring.base(), ring.modulus().degree().unwrap_or(0));
        let (below, mut traces) = (base.traces()?, Vec::new());
        for sum in [vec![base.natural(degree as u64)], ring.modulus().power_sums(degree - 1)?].concat() {
            for place in 0..below.len() {
                let monomial = base.element(&[vec![BigRational::zero(); place], vec![BigRational::one()]].concat());
                traces.push(Rationals.dot(base.digits(&base.mul(&monomial, &sum)).iter().zip(&below)));
            }
        }
        Ok(traces)
    }

    /// The coefficients of each relation, from the first on.
    pub(crate) fn relations(&self) -> Vec<&[Scalar]> {
        let Self::Extension(ring) = self else { return Vec::new() };
        [ring.base().relations(), vec![ring.modulus().coefficients()]].concat()
    }

    /// The root of the relation at this `level`.
    pub(crate) fn root(&self, level: usize) -> Scalar {
        let Self::Extension(ring) = self else { unreachable!("the level is in the tower") };
        let is_last = ring.base().relations().len() == level;
        Scalar::Coset(if is_last { ring.root() } else { ring.constant(ring.base().root(level)) })
    }

    pub(crate) fn dot_of(&self, pairs: &mut dyn Iterator<Item = (&Scalar, &Scalar)>) -> Scalar {
        match self {
            Self::Extension(ring) => Scalar::Coset(ring.dot(pairs.map(|(a, b)| (a.coset(), b.coset())))),
            Self::Rationals => Scalar::Rational(Rationals.dot(pairs.map(|(a, b)| (a.ratio(), b.ratio())))),
            _ => self.big_integer(pairs.map(|(a, b)| a.whole() * b.whole()).sum()),
        }
    }
}

/// Writes operations that act on residues as they do on integers.
macro_rules! operations {
    ($($method:ident($($a:ident),*)),*) => {$(
        fn $method(&self $(, $a: &Scalar)*) -> Scalar {
            match self {
                Self::Extension(ring) => Scalar::Coset(ring.$method($($a.coset()),*)),
                Self::Rationals => Scalar::Rational(Rationals.$method($($a.ratio()),*)),
                _ => self.big_integer(Integers.$method($($a.whole()),*)),
            }
        }
    )*};
}

impl Ring for Ground {
    type Element = Scalar;

    operations!(zero(), one(), add(a, b), sub(a, b), neg(a), mul(a, b));

    fn is_zero(&self, a: &Scalar) -> bool {
        a.is_zero()
    }

    fn is_one(&self, a: &Scalar) -> bool {
        match a {
            Scalar::Integer(n) => n.is_one(),
            Scalar::Rational(q) => q.is_one(),
            Scalar::Coset(a) => matches!(a.coefficients(), [constant] if self.is_one(constant)),
        }
    }

    fn checked_pow(&self, a: &Scalar, exponent: u64) -> Result<Scalar> {
        match self {
            Self::Integers => Integers.checked_pow(a.whole(), exponent).map(Scalar::Integer),
            Self::Rationals => Rationals.checked_pow(a.ratio(), exponent).map(Scalar::Rational),
            Self::Residues(_) => Ok(self.pow(a, exponent)),
            Self::Extension(ring) => ring.checked_pow(a.coset(), exponent).map(Scalar::Coset),
        }
    }

    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a Scalar, &'a Scalar)>) -> Scalar {
        // The rings stack without end, and so would the instances if they did not share one iterator type.
        self.dot_of(&mut pairs.into_iter())
    }

    fn polynomial_product(&self, f: &[Scalar], g: &[Scalar]) -> Option<Vec<Scalar>> {
        let Self::Extension(ring) = self else { return None };
        let [f, g] = [f, g].map(|f| f.iter().map(|c| c.coset().clone()).collect::<Vec<_>>());
        Some(ring.polynomial_product(&f, &g)?.into_iter().map(Scalar::Coset).collect())
    }

    fn natural(&self, n: u64) -> Scalar {
        self.big_integer(n.into())
    }

    fn big_integer(&self, n: BigInt) -> Scalar {
        match self {
            Self::Integers => Scalar::Integer(n),
            Self::Rationals => Scalar::Rational(n.into()),
            Self::Residues(modulus) => Scalar::Integer(n.mod_floor(modulus)),
            Self::Extension(ring) => Scalar::Coset(ring.big_integer(n)),
        }
    }

    fn rational(&self, q: BigRational) -> Result<Scalar> {
        match self {
            Self::Rationals => Ok(Scalar::Rational(q)),
            Self::Extension(ring) => Ok(Scalar::Coset(ring.constant(ring.base().rational(q)?))),
            _ if q.is_integer() => Ok(self.big_integer(q.into_raw().0)),
            _ => self.try_divide(&self.big_integer(q.numer().clone()), &self.big_integer(q.denom().clone())),
        }
    }

    fn inverse(&self, a: &Scalar) -> Result<Scalar, DivisionFailure> {
        match self {
            Self::Integers => Integers.inverse(a.whole()).map(Scalar::Integer),
            Self::Rationals => Rationals.inverse(a.ratio()).map(Scalar::Rational),
            Self::Residues(modulus) => {
                a.whole().modinv(modulus).map(Scalar::Integer).ok_or(DivisionFailure::Impossible)
            }
            Self::Extension(ring) => ring.inverse(a.coset()).map(Scalar::Coset),
        }
    }

    fn divide(&self, a: &Scalar, b: &Scalar) -> Result<Scalar, DivisionFailure> {
        match self {
            Self::Integers => Integers.divide(a.whole(), b.whole()).map(Scalar::Integer),
            _ => Ok(self.mul(a, &self.inverse(b)?)),
        }
    }

    /// Frobenius has the order of the rank.
    fn frobenius_root(&self, a: &Scalar) -> Option<Scalar> {
        let p = self.characteristic()?.to_u64()?;
        Some((1..self.rank()).fold(a.clone(), |power, _| self.pow(&power, p)))
    }

    fn number_system(&self) -> Option<NumberSystem> {
        match self {
            Self::Integers => Some(NumberSystem::Integers),
            Self::Rationals => Some(NumberSystem::Rationals),
            Self::Residues(modulus) => Some(NumberSystem::Residues(modulus.magnitude().clone())),
            Self::Extension(_) => None,
        }
    }

    fn presentation(&self) -> Option<Presentation> {
        if let Self::Extension(ring) = self { ring.presentation() } else { self.number_system().map(Presentation::new) }
    }

    fn coordinates(&self, a: &Scalar) -> Option<Coordinates> {
        match self {
            Self::Extension(ring) => ring.coordinates(a.coset()),
            _ => Some(Vec::from_iter(self.lift(a).filter(|q| !q.is_zero()).map(|q| (Vec::new(), q)))),
        }
    }

    fn from_coordinates(&self, coordinates: &[(Vec<u64>, BigRational)]) -> Option<Scalar> {
        match self {
            Self::Extension(ring) => ring.from_coordinates(coordinates).map(Scalar::Coset),
            _ => coordinates.first().map_or(Some(self.zero()), |(_, q)| self.rational(q.clone()).ok()),
        }
    }

    fn element_size(&self, a: &Scalar) -> f64 {
        match self {
            Self::Extension(ring) => ring.element_size(a.coset()),
            Self::Rationals => Rationals.element_size(a.ratio()),
            _ => Integers.element_size(a.whole()),
        }
    }

    fn product_cost(&self) -> f64 {
        if let Self::Extension(ring) = self { ring.product_cost() } else { Integers.product_cost() }
    }

    fn lift(&self, a: &Scalar) -> Option<BigRational> {
        match self {
            Self::Extension(ring) => ring.lift(a.coset()),
            Self::Rationals => Some(a.ratio().clone()),
            _ => Some(a.whole().clone().into()),
        }
    }

    fn lift_integer(&self, a: &Scalar) -> Option<BigInt> {
        match a {
            Scalar::Integer(n) => Some(n.clone()),
            _ => self.lift(a).filter(BigRational::is_integer).map(|q| q.into_raw().0),
        }
    }

    /// No message of a caller's shows these elements, so a failed trial division is spared their text.
    fn write(&self, _: &Scalar, out: &mut dyn fmt::Write) -> fmt::Result {
        out.write_str("c")
    }

    fn name(&self) -> String {
        "the coefficients".into()
    }
}

impl IntegralDomain for Ground {}

impl GcdDomain for Ground {
    fn gcd(&self, a: &Scalar, b: &Scalar) -> Scalar {
        match self {
            Self::Integers => Scalar::Integer(Integers.gcd(a.whole(), b.whole())),
            _ => self.natural(u64::from(!self.is_zero(a) || !self.is_zero(b))),
        }
    }

    fn normalizing_unit(&self, a: &Scalar) -> Scalar {
        match self {
            Self::Integers => Scalar::Integer(if a.whole().is_negative() { -BigInt::one() } else { BigInt::one() }),
            _ => self.inverse(a).unwrap_or_else(|_| self.one()),
        }
    }
}
