//! The normal form of an expression, found without expanding it.

use std::cell::Cell;

use girard_poly::Polynomial;
use girard_ring::{BigInt, Control, Error, Result, Ring};
use girard_syntax::{Expression, Interpreter};

use crate::TriangularSet;
use crate::normal_form::{reduce, reduced_power};

impl<R: Ring> TriangularSet<R> {
    /// The [normal form](Self::normal_form) of the polynomial that `expression` stands for.
    ///
    /// Products and powers of sums are reduced as they are formed, so the polynomial may be far too large to expand.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// # use girard_ring::Integers;
    /// # use girard_triangular::TriangularSet;
    /// let set = TriangularSet::parse(&PolynomialRing::new(Integers, ["x"]), ["x^2"])?;
    /// assert_eq!(set.normal_form_of(&"(x + 1)^1000000".parse()?)?.to_string(), "1000000*x + 1");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`PolynomialRing::interpret`](girard_poly::PolynomialRing::interpret) and of [`Control`].
    pub fn normal_form_of(&self, expression: &Expression) -> Result<Polynomial<R>> {
        let control = &Control::current();
        if !expression.is_expanded() {
            let classes = Classes { set: self, control, needs_polynomials: Cell::new(false) };
            let class = expression.interpret(&classes);
            if !classes.needs_polynomials.get() {
                return reduce(class?.member, self.rules(), control);
            }
        }
        reduce(self.ring().interpret(expression)?, self.rules(), control)
    }
}

/// Evaluates modulo a set.
struct Classes<'a, R: Ring> {
    set: &'a TriangularSet<R>,
    control: &'a Control,
    /// Whether a division was met that classes do not settle: it is that of polynomials, and not the quotient's.
    needs_polynomials: Cell<bool>,
}

struct Class<R: Ring> {
    member: Polynomial<R>,
    /// Whether the member is the polynomial as written.
    is_exact: bool,
}

impl<R: Ring> Classes<'_, R> {
    fn exact(&self, member: Polynomial<R>) -> Class<R> {
        Class { member, is_exact: true }
    }

    fn reduced(&self, a: Class<R>) -> Result<Class<R>> {
        let rules = self.set.rules();
        if rules.iter().all(|rule| a.member.degree_in(rule.variable) < Some(rule.degree)) {
            return Ok(a);
        }
        Ok(Class { member: reduce(a.member, rules, self.control)?, is_exact: false })
    }
}

impl<R: Ring> Interpreter for Classes<'_, R> {
    type Value = Class<R>;

    fn integer(&self, n: BigInt) -> Result<Class<R>> {
        Ok(self.exact(self.set.ring().big_integer(n)))
    }

    fn name(&self, name: &str) -> Result<Option<Class<R>>> {
        Ok(self.set.ring().generator(name).map(|generator| self.exact(generator)))
    }

    fn sum(&self, terms: Vec<Class<R>>) -> Result<Class<R>> {
        let is_exact = terms.iter().all(|term| term.is_exact);
        Ok(Class { member: self.set.ring().sum(terms.into_iter().map(|term| term.member)), is_exact })
    }

    fn neg(&self, a: Class<R>) -> Result<Class<R>> {
        Ok(Class { member: -a.member, ..a })
    }

    fn mul(&self, a: Class<R>, b: Class<R>) -> Result<Class<R>> {
        let are_sums = a.member.term_count() > 1 && b.member.term_count() > 1;
        let (a, b) = if are_sums { (self.reduced(a)?, self.reduced(b)?) } else { (a, b) };
        Ok(Class { member: a.member.checked_mul(&b.member)?, is_exact: a.is_exact && b.is_exact })
    }

    fn div(&self, a: Class<R>, b: Class<R>) -> Result<Class<R>> {
        let is_settled = b.is_exact && (a.is_exact || b.member.as_constant().is_some());
        let quotient = if is_settled { a.member.try_divide(&b.member) } else { Err(Error::DivisionByZero) };
        self.needs_polynomials.set(quotient.is_err());
        Ok(Class { member: quotient?, ..a })
    }

    fn pow(&self, a: Class<R>, exponent: u64) -> Result<Class<R>> {
        if a.member.term_count() < 2 || exponent < 2 {
            return Ok(Class { member: a.member.checked_pow(exponent)?, ..a });
        }
        let (a, rules) = (self.reduced(a)?, self.set.rules());
        let stays_reduced = rules
            .iter()
            .all(|rule| a.member.degree_in(rule.variable).unwrap_or(0).saturating_mul(exponent) < rule.degree);
        if stays_reduced {
            return Ok(Class { member: a.member.checked_pow(exponent)?, ..a });
        }
        Ok(Class { member: reduced_power(&a.member, exponent, rules, self.control)?, is_exact: false })
    }
}
