//! The field GF(p^k).

use std::fmt;

use girard_ring::{
    BigInt, BigRational, BigUint, Coordinates, DivisionFailure, Error, Field, FiniteField, Presentation, PrimeField,
    Result, Ring,
};
use girard_syntax::{Expression, interpret_element, parse_element};
use num_integer::Integer;

use crate::{Coset, QuotientRing, Univariate, UnivariateRing};

/// An extension of a finite field by a root of an irreducible polynomial.
///
/// The base is usually a prime field, of any size, but may be another extension.
///
/// ```
/// use girard_poly::GaloisField;
/// use girard_ring::{FiniteField, PrimeField, Ring};
///
/// let field = GaloisField::new(PrimeField::new(3)?, 2, "i")?;
/// assert_eq!(field.modulus().to_string(), "i^2 + 1");
/// assert_eq!(field.order(), 9_u8.into());
/// assert_eq!(field.try_inverse(&field.root())?, field.neg(&field.root()));
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GaloisField<F: Ring = PrimeField> {
    quotient: QuotientRing<F>,
}

impl<F: FiniteField> GaloisField<F> {
    /// The extension of this degree by a root, named `generator`, of [`UnivariateRing::irreducible`].
    ///
    /// The root need not generate the multiplicative group.
    ///
    /// # Errors
    /// As [`UnivariateRing::irreducible`].
    pub fn new(base: F, degree: usize, generator: impl Into<String>) -> Result<Self> {
        Ok(Self { quotient: QuotientRing::new(&UnivariateRing::new(base, generator).irreducible(degree)?)? })
    }

    /// The extension by a root of `modulus`, named as its variable.
    ///
    /// # Errors
    /// [`Error::Invalid`] if `modulus` is not irreducible.
    pub fn with_modulus(modulus: &Univariate<F>) -> Result<Self> {
        if !modulus.is_irreducible()? {
            return Err(Error::Invalid(format!("{modulus} is not irreducible over {}", modulus.base().name())));
        }
        Ok(Self { quotient: QuotientRing::new(modulus)? })
    }

    /// The field that is extended.
    pub fn base(&self) -> &F {
        self.quotient.base()
    }

    /// The minimal polynomial of the [`root`](Self::root).
    pub fn modulus(&self) -> &Univariate<F> {
        self.quotient.modulus()
    }

    /// The adjoined root.
    pub fn root(&self) -> Coset<F::Element> {
        self.quotient.root()
    }

    /// Reads an element. Names are the generators of this ring and of those below it.
    ///
    /// # Errors
    /// As [`parse_element`].
    pub fn parse(&self, text: &str) -> Result<Coset<F::Element>> {
        parse_element(self, text)
    }

    /// As [`parse`](Self::parse), for an expression that is already read.
    ///
    /// # Errors
    /// As [`interpret_element`].
    pub fn interpret(&self, expression: &Expression) -> Result<Coset<F::Element>> {
        interpret_element(self, expression)
    }

    /// The field as a quotient ring. It has the same elements, and converts them to and from polynomials.
    pub fn as_quotient(&self) -> &QuotientRing<F> {
        &self.quotient
    }
}

/// Writes methods of [`Ring`] that call those of the quotient.
macro_rules! as_in_the_quotient {
    ($(fn $method:ident($($argument:ident: $type:ty),*) $(-> $output:ty)?;)*) => {$(
        fn $method(&self, $($argument: $type),*) $(-> $output)? {
            self.quotient.$method($($argument),*)
        }
    )*};
}

impl<F: FiniteField> Ring for GaloisField<F> {
    type Element = Coset<F::Element>;

    as_in_the_quotient! {
        fn zero() -> Self::Element;
        fn one() -> Self::Element;
        fn add(a: &Self::Element, b: &Self::Element) -> Self::Element;
        fn neg(a: &Self::Element) -> Self::Element;
        fn mul(a: &Self::Element, b: &Self::Element) -> Self::Element;
        fn sub(a: &Self::Element, b: &Self::Element) -> Self::Element;
        fn is_zero(a: &Self::Element) -> bool;
        fn is_one(a: &Self::Element) -> bool;
        fn add_assign(sum: &mut Self::Element, a: &Self::Element);
        fn sub_assign(sum: &mut Self::Element, a: &Self::Element);
        fn add_product(sum: &mut Self::Element, a: &Self::Element, b: &Self::Element);
        fn polynomial_product(f: &[Self::Element], g: &[Self::Element]) -> Option<Vec<Self::Element>>;
        fn natural(n: u64) -> Self::Element;
        fn big_integer(n: BigInt) -> Self::Element;
        fn inverse(a: &Self::Element) -> Result<Self::Element, DivisionFailure>;
        fn presentation() -> Option<Presentation>;
        fn coordinates(a: &Self::Element) -> Option<Coordinates>;
        fn from_coordinates(coordinates: &[(Vec<u64>, BigRational)]) -> Option<Self::Element>;
        fn element_size(a: &Self::Element) -> f64;
        fn product_cost() -> f64;
        fn save(a: &Self::Element) -> String;
        fn load(text: &str) -> Option<Self::Element>;
        fn lift(a: &Self::Element) -> Option<BigRational>;
        fn generator(name: &str) -> Option<Self::Element>;
        fn write(a: &Self::Element, out: &mut dyn fmt::Write) -> fmt::Result;
    }

    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a Self::Element, &'a Self::Element)>) -> Self::Element
    where
        Self: 'a,
    {
        self.quotient.dot(pairs)
    }

    fn characteristic(&self) -> Option<BigUint> {
        Some(self.prime())
    }

    fn frobenius_root(&self, a: &Self::Element) -> Option<Self::Element> {
        Some(self.big_pow(a, &(self.order() / self.prime())))
    }

    fn name(&self) -> String {
        format!("GF({}^{})", self.prime(), self.degree())
    }
}

impl<F: FiniteField> Field for GaloisField<F> {}

impl<F: FiniteField> FiniteField for GaloisField<F> {
    fn prime(&self) -> BigUint {
        self.base().prime()
    }

    fn degree(&self) -> u32 {
        self.base().degree() * self.quotient.rank() as u32
    }

    /// The digits of `index`, in the base's order as radix, number the coefficients.
    fn element(&self, index: &BigUint) -> Self::Element {
        let (radix, mut rest) = (self.base().order(), index.clone());
        self.quotient.coset((0..self.quotient.rank()).map(|_| {
            let digit;
            (rest, digit) = rest.div_rem(&radix);
            self.base().element(&digit)
        }))
    }
}
