//! The ring R[t]/(f).

mod division;
mod product;
mod root_name;

use std::fmt;
use std::sync::Arc;

use girard_ring::{
    BigInt, BigRational, BigUint, ContainsRationals, Control, Coordinates, DivisionFailure, Error, Presentation,
    Result, Ring, SumWriter,
};
use girard_syntax::{Expression, interpret_element, parse_element};

use self::root_name::RootName;
use crate::univariate::slices;
use crate::univariate::text::power_text;
use crate::{Univariate, UnivariateRing, cost, description};

/// R\[t\]/(f): the ring R with a root of a monic polynomial `f` adjoined.
///
/// Neither need R be a domain nor `f` irreducible. Division succeeds wherever there is exactly one quotient and
/// R can divide by the divisor's norm.
///
/// ```
/// use girard_poly::{QuotientRing, UnivariateRing};
/// use girard_ring::{Integers, Ring};
///
/// let ring = QuotientRing::new(&UnivariateRing::new(Integers, "r").from_integers([-2, 0, 1]))?;
/// let unit = ring.add(&ring.root(), &ring.one());
/// assert_eq!(ring.display(&ring.try_inverse(&unit)?).to_string(), "r - 1");
/// assert_eq!(ring.try_inverse(&ring.root()).unwrap_err().to_string(), "r has no inverse in Z[r]/(r^2 - 2)");
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct QuotientRing<R: Ring> {
    modulus: Arc<Univariate<R>>,
    root_name: RootName,
}

impl<R: Ring + Eq> Eq for QuotientRing<R> {}

/// An element of a [`QuotientRing`] or a [`GaloisField`](crate::GaloisField), held as a remainder by the modulus.
///
/// It prints as a polynomial in the root.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Coset<E>(Vec<E>, RootName);

impl<E: fmt::Debug> fmt::Debug for Coset<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Coset").field(&self.0).finish()
    }
}

impl<E: fmt::Display> fmt::Display for Coset<E> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut sum = SumWriter::new();
        for (k, c) in self.0.iter().map(E::to_string).enumerate().rev().filter(|(_, c)| c != "0") {
            sum.written_term(&c, &power_text(self.1.as_str(), k));
        }
        out.write_str(&sum.finish())
    }
}

impl<E> Coset<E> {
    /// The coefficients of the remainder, from the constant up to the last that is not zero.
    pub fn coefficients(&self) -> &[E] {
        &self.0
    }
}

impl<R: Ring> QuotientRing<R> {
    /// The polynomials modulo `modulus`. Its variable names the root; a constant gives the zero ring.
    ///
    /// # Errors
    /// [`Error::NotMonic`] if the leading coefficient has no inverse.
    pub fn new(modulus: &Univariate<R>) -> Result<Self> {
        Ok(Self { modulus: Arc::new(modulus.try_monic()?), root_name: RootName::new(modulus.ring().variable_name()) })
    }

    /// The ring that the root is adjoined to.
    pub fn base(&self) -> &R {
        self.modulus.base()
    }

    /// The monic polynomial that vanishes in the ring.
    pub fn modulus(&self) -> &Univariate<R> {
        &self.modulus
    }

    /// The adjoined root: the coset of the variable.
    pub fn root(&self) -> Coset<R::Element> {
        self.remainder(vec![self.base().zero(), self.base().one()])
    }

    /// The image of an element of the base.
    pub fn constant(&self, value: R::Element) -> Coset<R::Element> {
        self.remainder(vec![self.base().canonical(value)])
    }

    /// The coset of the polynomial with these coefficients, from the constant up.
    pub fn coset(&self, coefficients: impl IntoIterator<Item = R::Element>) -> Coset<R::Element> {
        self.remainder(self.polynomials().polynomial(coefficients).into_coefficients())
    }

    /// Reads an element. Names are the generators of this ring and of those below it.
    ///
    /// # Errors
    /// As [`parse_element`].
    pub fn parse(&self, text: &str) -> Result<Coset<R::Element>> {
        parse_element(self, text)
    }

    /// As [`parse`](Self::parse), for an expression that is already read.
    ///
    /// # Errors
    /// As [`interpret_element`].
    pub fn interpret(&self, expression: &Expression) -> Result<Coset<R::Element>> {
        interpret_element(self, expression)
    }

    /// The coset of `f`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if `f` has another coefficient ring.
    pub fn reduce(&self, f: &Univariate<R>) -> Result<Coset<R::Element>> {
        Error::unless_same_ring(self.base(), f.base()).map(|()| self.remainder(f.coefficients().to_vec()))
    }

    /// The polynomial of least degree in the coset `a`.
    pub fn representative(&self, a: &Coset<R::Element>) -> Univariate<R> {
        self.polynomials().element(a.0.clone())
    }

    fn polynomials(&self) -> &UnivariateRing<R> {
        self.modulus.ring()
    }

    /// The rank over the base.
    pub(crate) fn rank(&self) -> usize {
        self.modulus.degree().unwrap_or(0)
    }
}

impl<R: Ring> Ring for QuotientRing<R> {
    type Element = Coset<R::Element>;

    fn zero(&self) -> Self::Element {
        Coset(Vec::new(), self.root_name)
    }

    fn one(&self) -> Self::Element {
        self.constant(self.base().one())
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        Coset(slices::sum(self.base(), &a.0, &b.0), self.root_name)
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        Coset(slices::negation(self.base(), &a.0), self.root_name)
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.dot([(a, b)])
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        Coset(slices::difference(self.base(), &a.0, &b.0), self.root_name)
    }

    fn checked_pow(&self, a: &Self::Element, exponent: u64) -> Result<Self::Element> {
        description::watched_pow(self, a, exponent, &Control::current())
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.0.is_empty()
    }

    fn is_one(&self, a: &Self::Element) -> bool {
        self.rank() == 0 || matches!(&a.0[..], [constant] if self.base().is_one(constant))
    }

    fn add_assign(&self, sum: &mut Self::Element, a: &Self::Element) {
        slices::add_assign(self.base(), &mut sum.0, &a.0);
    }

    fn sub_assign(&self, sum: &mut Self::Element, a: &Self::Element) {
        slices::sub_assign(self.base(), &mut sum.0, &a.0);
    }

    fn add_product(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        slices::add_product(self.base(), &mut sum.0, &a.0, &b.0);
        *sum = self.remainder(std::mem::take(&mut sum.0));
    }

    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a Self::Element, &'a Self::Element)>) -> Self::Element
    where
        Self: 'a,
    {
        let mut sum = Vec::new();
        for (a, b) in pairs {
            slices::add_product(self.base(), &mut sum, &a.0, &b.0);
        }
        self.remainder(sum)
    }

    fn polynomial_product(&self, f: &[Self::Element], g: &[Self::Element]) -> Option<Vec<Self::Element>> {
        self.packed_product(f, g)
    }

    fn natural(&self, n: u64) -> Self::Element {
        self.constant(self.base().natural(n))
    }

    fn big_integer(&self, n: BigInt) -> Self::Element {
        self.constant(self.base().big_integer(n))
    }

    fn inverse(&self, a: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        self.divide(&self.one(), a)
    }

    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        self.quotient(a, b)
    }

    fn characteristic(&self) -> Option<BigUint> {
        if self.rank() == 0 { Some(1_u8.into()) } else { self.base().characteristic() }
    }

    fn presentation(&self) -> Option<Presentation> {
        Some(self.base().presentation()?.with_root(self.polynomials().coordinates(&self.modulus)?))
    }

    fn coordinates(&self, a: &Self::Element) -> Option<Coordinates> {
        description::coordinates(self.base(), &a.0)
    }

    fn from_coordinates(&self, coordinates: &[(Vec<u64>, BigRational)]) -> Option<Self::Element> {
        Some(self.coset(description::coefficients(self.base(), coordinates, self.rank())?))
    }

    fn element_size(&self, a: &Self::Element) -> f64 {
        description::size(self.base(), &a.0)
    }

    fn product_cost(&self) -> f64 {
        // A product, and as much again to reduce it.
        2.0 * cost::list_product(self.rank(), self.base().product_cost())
    }

    fn precision(&self) -> Option<u32> {
        self.base().precision()
    }

    fn save(&self, a: &Self::Element) -> String {
        description::save(self, a, self.base(), &a.0)
    }

    fn load(&self, text: &str) -> Option<Self::Element> {
        Some(self.coset(description::load(self.base(), text)?))
    }

    fn lift(&self, a: &Self::Element) -> Option<BigRational> {
        slices::lift(self.base(), &a.0)
    }

    fn generator(&self, name: &str) -> Option<Self::Element> {
        self.polynomials().generator(name).map(|generator| self.remainder(generator.into_coefficients()))
    }

    fn write(&self, a: &Self::Element, out: &mut dyn fmt::Write) -> fmt::Result {
        slices::write_terms(self.base(), &a.0, self.polynomials().variable_name(), out)
    }

    fn name(&self) -> String {
        format!("{}/({})", self.polynomials().name(), self.modulus)
    }
}

impl<R: ContainsRationals> ContainsRationals for QuotientRing<R> {}
