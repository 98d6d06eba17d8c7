//! The plainest interpreter: an expression as an element of a ring.

use girard_ring::{BigInt, Result, Ring};

use crate::{Expression, Interpreter};

/// Reads an element of `ring`. Names are the ring's [generators](Ring::generator).
///
/// ```
/// use girard_ring::PrimeField;
///
/// assert_eq!(girard_syntax::parse_element(&PrimeField::new(7)?, "1/2 + 3^2")?, 6);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// Those of [`Expression::parse`] and [`interpret_element`].
pub fn parse_element<R: Ring>(ring: &R, text: &str) -> Result<R::Element> {
    interpret_element(ring, &Expression::parse(text)?)
}

/// Gives every ring a `parse`, your own too. A ring that has a method of that name keeps it.
///
/// ```
/// use girard_syntax::ParseElement;
///
/// assert_eq!(girard_ring::Rationals.parse("1/2 + 0.25")?.to_string(), "3/4");
/// # Ok::<(), girard_ring::Error>(())
/// ```
pub trait ParseElement: Ring {
    /// Reads an element. Names are the ring's [generators](Ring::generator).
    ///
    /// # Errors
    /// As [`parse_element`].
    fn parse(&self, text: &str) -> Result<Self::Element> {
        parse_element(self, text)
    }
}

impl<R: Ring> ParseElement for R {}

/// The value of `expression` in `ring`. [`Expression`] has an example.
///
/// # Errors
/// An unknown name, a division that the ring does not have, or a power over the limits.
pub fn interpret_element<R: Ring>(ring: &R, expression: &Expression) -> Result<R::Element> {
    expression.interpret(&InRing(ring))
}

pub(crate) struct InRing<'a, R>(pub(crate) &'a R);

impl<R: Ring> Interpreter for InRing<'_, R> {
    type Value = R::Element;

    fn integer(&self, n: BigInt) -> Result<R::Element> {
        Ok(self.0.big_integer(n))
    }

    fn name(&self, name: &str) -> Result<Option<R::Element>> {
        Ok(self.0.generator(name))
    }

    fn sum(&self, terms: Vec<R::Element>) -> Result<R::Element> {
        let mut sum = self.0.zero();
        for term in &terms {
            self.0.add_assign(&mut sum, term);
        }
        Ok(sum)
    }

    fn neg(&self, a: R::Element) -> Result<R::Element> {
        Ok(self.0.neg(&a))
    }

    fn mul(&self, a: R::Element, b: R::Element) -> Result<R::Element> {
        self.0.checked_mul(&a, &b)
    }

    fn div(&self, a: R::Element, b: R::Element) -> Result<R::Element> {
        self.0.try_divide(&a, &b)
    }

    fn pow(&self, a: R::Element, exponent: u64) -> Result<R::Element> {
        self.0.checked_pow(&a, exponent)
    }
}
