//! The ring R[x].

use std::fmt;
use std::sync::Arc;

use girard_ring::{
    BigInt, BigRational, BigUint, ContainsRationals, Control, Coordinates, DivisionFailure, EuclideanDomain, Field,
    GcdDomain, IntegralDomain, Presentation, Result, Ring,
};

use super::root::characteristic_dividing;
use super::{Univariate, slices};
use crate::stop::{Stop, or_panic};
use crate::{cost, description};

/// The polynomials in one named variable over a ring. It is a [`Ring`] itself, and cheap to clone.
///
/// Any text can name the variable, but polynomials read back only if it passes [`girard_syntax::check_names`].
///
/// ```
/// use girard_poly::UnivariateRing;
/// use girard_ring::Integers;
///
/// let ring = UnivariateRing::new(Integers, "x");
/// let f = ring.from_integers([1, 1]);
/// assert_eq!((f.pow(3) - ring.variable()).to_string(), "x^3 + 3*x^2 + 2*x + 1");
/// ```
#[derive(Clone, Debug)]
pub struct UnivariateRing<R>(Arc<Definition<R>>);

#[derive(Debug, PartialEq)]
struct Definition<R> {
    base: R,
    variable: String,
}

impl<R: Ring> UnivariateRing<R> {
    /// The polynomials in `variable` with coefficients in `base`.
    pub fn new(base: R, variable: impl Into<String>) -> Self {
        Self(Arc::new(Definition { base, variable: variable.into() }))
    }

    /// The ring of the coefficients.
    pub fn base(&self) -> &R {
        &self.0.base
    }

    /// The name of the variable.
    pub fn variable_name(&self) -> &str {
        &self.0.variable
    }

    /// The variable, as a polynomial.
    pub fn variable(&self) -> Univariate<R> {
        self.term(self.base().one(), 1)
    }

    /// The polynomial with these coefficients, from the constant up.
    pub fn polynomial(&self, coefficients: impl IntoIterator<Item = R::Element>) -> Univariate<R> {
        let coefficients = coefficients.into_iter();
        let mut list = Vec::with_capacity(coefficients.size_hint().0);
        for c in coefficients {
            list.push(self.base().canonical(c));
        }
        self.element(list)
    }

    /// [`polynomial`](Self::polynomial), for coefficients that the base has made.
    pub(crate) fn element(&self, coefficients: Vec<R::Element>) -> Univariate<R> {
        Univariate { ring: self.clone(), coefficients: slices::trimmed(self.base(), coefficients) }
    }

    /// The polynomial with the images of these integers as its coefficients, from the constant up.
    pub fn from_integers(&self, coefficients: impl IntoIterator<Item = i64>) -> Univariate<R> {
        self.polynomial(coefficients.into_iter().map(|n| self.base().integer(n)))
    }

    /// A constant polynomial.
    pub fn constant(&self, value: R::Element) -> Univariate<R> {
        self.element(vec![self.base().canonical(value)])
    }

    /// `coefficient · x^degree`.
    pub fn term(&self, coefficient: R::Element, degree: usize) -> Univariate<R> {
        let mut coefficients = vec![self.base().zero(); degree];
        coefficients.push(self.base().canonical(coefficient));
        self.element(coefficients)
    }
}

impl<R: PartialEq> PartialEq for UnivariateRing<R> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl<R: Eq> Eq for UnivariateRing<R> {}

impl<R: Ring> Ring for UnivariateRing<R> {
    type Element = Univariate<R>;

    fn zero(&self) -> Univariate<R> {
        self.element(Vec::new())
    }

    fn one(&self) -> Univariate<R> {
        self.constant(self.base().one())
    }

    fn add(&self, f: &Univariate<R>, g: &Univariate<R>) -> Univariate<R> {
        f + g
    }

    fn neg(&self, f: &Univariate<R>) -> Univariate<R> {
        -f
    }

    fn mul(&self, f: &Univariate<R>, g: &Univariate<R>) -> Univariate<R> {
        f * g
    }

    fn sub(&self, f: &Univariate<R>, g: &Univariate<R>) -> Univariate<R> {
        f - g
    }

    fn checked_mul(&self, f: &Univariate<R>, g: &Univariate<R>) -> Result<Univariate<R>> {
        f.checked_mul(g)
    }

    fn checked_pow(&self, f: &Univariate<R>, exponent: u64) -> Result<Univariate<R>> {
        f.checked_pow(exponent)
    }

    fn is_zero(&self, f: &Univariate<R>) -> bool {
        f.is_zero()
    }

    fn add_assign(&self, sum: &mut Univariate<R>, f: &Univariate<R>) {
        slices::add_assign(self.base(), &mut sum.coefficients, &f.coefficients);
    }

    fn sub_assign(&self, sum: &mut Univariate<R>, f: &Univariate<R>) {
        slices::sub_assign(self.base(), &mut sum.coefficients, &f.coefficients);
    }

    fn natural(&self, n: u64) -> Univariate<R> {
        self.constant(self.base().natural(n))
    }

    fn big_integer(&self, n: BigInt) -> Univariate<R> {
        self.constant(self.base().big_integer(n))
    }

    fn inverse(&self, f: &Univariate<R>) -> Result<Univariate<R>, DivisionFailure> {
        self.base().inverse(&f.coefficient(0))?;
        self.divide(&self.one(), f)
    }

    fn divide(&self, f: &Univariate<R>, g: &Univariate<R>) -> Result<Univariate<R>, DivisionFailure> {
        f.exact_quotient(g, &Control::unlimited()).map_err(Stop::into_failure)
    }

    fn characteristic(&self) -> Option<BigUint> {
        self.base().characteristic()
    }

    fn frobenius_root(&self, f: &Univariate<R>) -> Option<Univariate<R>> {
        if f.is_constant() {
            return self.base().frobenius_root(&f.coefficient(0)).map(|root| self.constant(root));
        }
        f.characteristic_root(characteristic_dividing(self.base(), f.degree()?)?).ok()
    }

    fn presentation(&self) -> Option<Presentation> {
        Some(self.base().presentation()?.with_parameters(1))
    }

    fn coordinates(&self, f: &Univariate<R>) -> Option<Coordinates> {
        description::coordinates(self.base(), &f.coefficients)
    }

    fn from_coordinates(&self, coordinates: &[(Vec<u64>, BigRational)]) -> Option<Univariate<R>> {
        Some(self.element(description::coefficients(self.base(), coordinates, usize::MAX)?))
    }

    fn element_size(&self, f: &Univariate<R>) -> f64 {
        description::size(self.base(), &f.coefficients)
    }

    fn product_cost(&self) -> f64 {
        cost::short_product(self.base())
    }

    fn precision(&self) -> Option<u32> {
        self.base().precision()
    }

    fn save(&self, f: &Univariate<R>) -> String {
        description::save(self, f, self.base(), &f.coefficients)
    }

    fn load(&self, text: &str) -> Option<Univariate<R>> {
        Some(self.polynomial(description::load(self.base(), text)?))
    }

    fn lift(&self, f: &Univariate<R>) -> Option<BigRational> {
        slices::lift(self.base(), &f.coefficients)
    }

    fn generator(&self, name: &str) -> Option<Univariate<R>> {
        if name == self.variable_name() {
            return Some(self.variable());
        }
        self.base().generator(name).map(|generator| self.constant(generator))
    }

    fn write(&self, f: &Univariate<R>, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{f}")
    }

    fn name(&self) -> String {
        format!("{}[{}]", self.base().name(), self.variable_name())
    }
}

impl<R: IntegralDomain> IntegralDomain for UnivariateRing<R> {}

impl<R: GcdDomain> GcdDomain for UnivariateRing<R> {
    fn gcd(&self, f: &Univariate<R>, g: &Univariate<R>) -> Univariate<R> {
        f.gcd(g)
    }

    fn checked_gcd(&self, f: &Univariate<R>, g: &Univariate<R>) -> Result<Univariate<R>> {
        f.checked_gcd(g)
    }

    fn normalizing_unit(&self, f: &Univariate<R>) -> Univariate<R> {
        f.leading_coefficient()
            .map_or_else(|| self.one(), |leading| self.constant(self.base().normalizing_unit(leading)))
    }
}

impl<F: Field> EuclideanDomain for UnivariateRing<F> {
    fn div_rem(&self, f: &Univariate<F>, g: &Univariate<F>) -> Option<(Univariate<F>, Univariate<F>)> {
        (!g.is_zero()).then(|| or_panic(f.div_rem(g, &Control::unlimited())))
    }

    fn extended_gcd(&self, f: &Univariate<F>, g: &Univariate<F>) -> (Univariate<F>, Univariate<F>, Univariate<F>) {
        f.extended_gcd(g)
    }
}

impl<R: ContainsRationals> ContainsRationals for UnivariateRing<R> {}
