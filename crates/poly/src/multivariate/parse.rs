//! Reading polynomials.

use girard_ring::{Control, Result, Ring};
use girard_syntax::{Expression, Interpreter};
use num_bigint::BigInt;
use smallvec::smallvec;

use super::exponents::{Exponents, Power};
use super::size;
use super::tree::Tree;
use super::{Polynomial, PolynomialRing};

impl<R: Ring> PolynomialRing<R> {
    /// Reads a polynomial. A name is a variable, or else a [generator](Ring::generator) of the base.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let ring = PolynomialRing::new(girard_ring::Rationals, ["x", "y"]);
    /// assert_eq!(ring.parse("(x² - y²)/(2x + 2y)")?.to_string(), "1/2*x - 1/2*y");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Expression::parse`] and of [`interpret`](Self::interpret).
    pub fn parse(&self, text: &str) -> Result<Polynomial<R>> {
        self.interpret(&Expression::parse(text)?)
    }

    /// The polynomial that `expression` stands for.
    ///
    /// # Errors
    /// An unknown name, a division that is not exact, or a product or power over the limits.
    pub fn interpret(&self, expression: &Expression) -> Result<Polynomial<R>> {
        let reader = Reader(self, Control::current());
        reader.polynomial(expression.interpret(&reader)?)
    }
}

struct Reader<'a, R>(&'a PolynomialRing<R>, Control);

/// Most of a long input is single terms, which are cheaper without a tree.
enum Value<R: Ring> {
    /// A monomial and its coefficient, unless that is 1.
    Term(Exponents, Option<R::Element>),
    /// An integer that is zero in the base, kept so that a division by it can name it.
    Vanishing(BigInt),
    Polynomial(Polynomial<R>),
    /// Factors that wait for the rest of their product, so that a hopeless one is refused before it is begun.
    Product(Vec<Polynomial<R>>),
}

impl<R: Ring> Reader<'_, R> {
    fn polynomial(&self, value: Value<R>) -> Result<Polynomial<R>> {
        Ok(match value {
            Value::Term(monomial, c) => self.0.element(Tree::term(self.0.base(), &monomial, self.coefficient(c))),
            Value::Vanishing(_) => self.0.zero(),
            Value::Polynomial(f) => f,
            Value::Product(factors) => self.product(factors)?,
        })
    }

    fn product(&self, mut factors: Vec<Polynomial<R>>) -> Result<Polynomial<R>> {
        let (base, mut most_terms) = (self.0.base(), 1.0);
        for f in &factors {
            most_terms *= f.term_count() as f64;
        }
        if factors.iter().any(Polynomial::is_zero) {
            return Ok(self.0.zero());
        }
        if size::admit(most_terms, 0.0, &self.1).is_err() {
            let mut monomials = vec![Vec::new(); factors.len()];
            for (at, f) in factors.iter().enumerate() {
                // Zero divisors may cancel, so their terms do not count.
                for (monomial, c) in f.terms() {
                    if base.divide(c, c).is_ok() {
                        monomials[at].push(monomial);
                    }
                }
            }
            size::admit(size::least_terms_of_product(&monomials, self.0.variable_names().len()), 0.0, &self.1)?;
        }
        let mut product = factors.remove(0);
        for factor in &factors {
            product = product.checked_mul(factor)?;
        }
        Ok(product)
    }

    fn coefficient(&self, c: Option<R::Element>) -> R::Element {
        c.unwrap_or_else(|| self.0.base().one())
    }
}

impl<R: Ring> Interpreter for Reader<'_, R> {
    type Value = Value<R>;

    fn integer(&self, n: BigInt) -> Result<Value<R>> {
        let c = self.0.base().big_integer(n.clone());
        Ok(if self.0.base().is_zero(&c) { Value::Vanishing(n) } else { Value::Term(Exponents::default(), Some(c)) })
    }

    fn name(&self, name: &str) -> Result<Option<Value<R>>> {
        Ok(match self.0.position(name) {
            Some(variable) => Some(Value::Term(Exponents(smallvec![Power { variable, exponent: 1 }]), None)),
            None => self.0.base().generator(name).map(|c| Value::Term(Exponents::default(), Some(c))),
        })
    }

    fn sum(&self, summands: Vec<Value<R>>) -> Result<Value<R>> {
        let (mut terms, mut trees) = (Vec::with_capacity(summands.len()), Vec::new());
        for summand in summands {
            match summand {
                Value::Term(monomial, c) => terms.push((monomial, self.coefficient(c))),
                other => trees.push(self.polynomial(other)?.tree),
            }
        }
        trees.push(Tree::from_terms(self.0.base(), terms));
        Ok(Value::Polynomial(self.0.element(Tree::sum(self.0.base(), trees))))
    }

    fn neg(&self, a: Value<R>) -> Result<Value<R>> {
        Ok(match a {
            Value::Term(monomial, c) => Value::Term(monomial, Some(self.0.base().neg(&self.coefficient(c)))),
            other => Value::Polynomial(-self.polynomial(other)?),
        })
    }

    fn mul(&self, a: Value<R>, b: Value<R>) -> Result<Value<R>> {
        match (a, b) {
            (Value::Term(m, a), Value::Term(n, b)) => {
                size::admit_depth(m.0.len() + n.0.len(), &self.1)?;
                let c = match (a, b) {
                    (Some(a), Some(b)) => Some(self.0.base().checked_mul(&a, &b)?),
                    (a, b) => a.or(b),
                };
                Ok(Value::Term(m.checked_mul(&n)?, c))
            }
            (Value::Product(mut factors), b) => {
                factors.push(self.polynomial(b)?);
                Ok(Value::Product(factors))
            }
            (a, b) => Ok(Value::Product(vec![self.polynomial(a)?, self.polynomial(b)?])),
        }
    }

    fn div(&self, a: Value<R>, b: Value<R>) -> Result<Value<R>> {
        let base = self.0.base();
        match (a, b) {
            (Value::Term(monomial, a), Value::Term(one, Some(b))) if one.0.is_empty() => {
                Ok(Value::Term(monomial, Some(base.try_divide(&self.coefficient(a), &b)?)))
            }
            (a, Value::Vanishing(n)) => Ok(Value::Polynomial(self.polynomial(a)?.scale(&base.fraction(1.into(), &n)?))),
            (a, b) => self.polynomial(a)?.try_divide(&self.polynomial(b)?).map(Value::Polynomial),
        }
    }

    fn pow(&self, a: Value<R>, exponent: u64) -> Result<Value<R>> {
        match a {
            Value::Term(monomial, c) => {
                let c = c.map(|c| self.0.base().checked_pow(&c, exponent)).transpose()?;
                let vanishes = c.as_ref().is_some_and(|c| self.0.base().is_zero(c));
                Ok(Value::Term(if vanishes { Exponents::default() } else { monomial.checked_pow(exponent)? }, c))
            }
            other => self.polynomial(other)?.checked_pow(exponent).map(Value::Polynomial),
        }
    }
}
