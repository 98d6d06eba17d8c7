//! Division by a triangular set.

use std::collections::BTreeMap;

use girard_poly::Polynomial;
use girard_ring::{Control, Error, Growth, Quantity, Result, Ring};

use crate::TriangularSet;
use crate::cost::LONG_GAP;
use crate::set::Rule;

impl<R: Ring> TriangularSet<R> {
    /// The one polynomial that is congruent to `p` and of lower degree than the set in each main variable.
    ///
    /// A high power costs about its logarithm in products.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// # use girard_ring::Integers;
    /// # use girard_triangular::TriangularSet;
    /// let ring = PolynomialRing::new(Integers, ["w"]);
    /// let set = TriangularSet::parse(&ring, ["w^2 + w + 1"])?;
    /// assert_eq!(set.normal_form(&ring.parse("w^1000000000000")?)?.to_string(), "w");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if `p` is in another ring, and those of [`Control`].
    pub fn normal_form(&self, p: &Polynomial<R>) -> Result<Polynomial<R>> {
        Error::unless_same_ring(self.ring(), p.ring())?;
        reduce(p.clone(), self.rules(), &Control::current())
    }

    /// Whether `p` is in the ideal that the set generates.
    ///
    /// # Errors
    /// As [`normal_form`](Self::normal_form).
    pub fn contains(&self, p: &Polynomial<R>) -> Result<bool> {
        Ok(self.normal_form(p)?.is_zero())
    }

    /// A quotient for each of the [`polynomials`](Self::polynomials), and the normal form of `p`.
    ///
    /// `p` is the normal form plus the sum of each quotient times its polynomial.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// # use girard_ring::Integers;
    /// # use girard_triangular::TriangularSet;
    /// let ring = PolynomialRing::new(Integers, ["y", "x"]);
    /// let set = TriangularSet::parse(&ring, ["y^2 - x", "x^2 - 2"])?;
    /// let (quotients, remainder) = set.div_rem(&ring.parse("y^4")?)?;
    /// assert_eq!(quotients, [ring.parse("y^2 + x")?, ring.parse("1")?]);
    /// assert_eq!(remainder.to_string(), "2");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`normal_form`](Self::normal_form).
    pub fn div_rem(&self, p: &Polynomial<R>) -> Result<(Vec<Polynomial<R>>, Polynomial<R>)> {
        Error::unless_same_ring(self.ring(), p.ring())?;
        let control = Control::current();
        let (mut quotients, mut remainder) = (vec![], p.clone());
        for rule in self.rules() {
            if let Some((next, _)) = rule.tail.first() {
                let excess = remainder.degree_in(rule.variable).unwrap_or(0).saturating_sub(rule.degree);
                control.admit(Quantity::Terms, (excess / (rule.degree - next)) as f64)?;
            }
            let mut dividend = Dividend::new(&remainder, rule);
            let mut quotient = vec![];
            while let Some(leading) = dividend.coefficients.last_entry().filter(|entry| *entry.key() >= rule.degree) {
                control.check()?;
                let (exponent, c) = leading.remove_entry();
                dividend.add_rewritten(exponent, &c)?;
                quotient.push((exponent - rule.degree, c));
            }
            quotients.push(self.ring().from_coefficients(rule.variable, quotient));
            remainder = self.ring().from_coefficients(rule.variable, dividend.coefficients);
        }
        Ok((quotients, remainder))
    }
}

/// A polynomial on its way through one rule, by exponent of the rule's variable.
struct Dividend<'a, R: Ring> {
    rule: &'a Rule<R>,
    coefficients: BTreeMap<u64, Polynomial<R>>,
}

impl<'a, R: Ring> Dividend<'a, R> {
    fn new(p: &Polynomial<R>, rule: &'a Rule<R>) -> Self {
        Self { rule, coefficients: p.coefficients_in(rule.variable).into_iter().collect() }
    }

    fn add(&mut self, exponent: u64, c: Polynomial<R>) {
        let sum = match self.coefficients.remove(&exponent) {
            Some(sum) => sum + c,
            None => c,
        };
        if !sum.is_zero() {
            self.coefficients.insert(exponent, sum);
        }
    }

    /// Adds `c` times a power of the variable, with the rule applied once.
    fn add_rewritten(&mut self, exponent: u64, c: &Polynomial<R>) -> Result<()> {
        for (lower, t) in &self.rule.tail {
            self.add(exponent - self.rule.degree + lower, c.checked_mul(t)?);
        }
        Ok(())
    }

    /// The exponents at the two ends of a long gap just below the leading block of coefficients, if there is one.
    fn long_gap(&self) -> Option<(u64, u64)> {
        let top = self.coefficients.last_key_value()?.0.checked_sub(self.rule.degree - 1)?;
        let bottom = self.coefficients.range(..top).next_back().map_or(0, |(&exponent, _)| exponent);
        ((top - bottom) / LONG_GAP > self.rule.degree).then_some((top, bottom))
    }
}

/// Each coefficient is reduced by the lower rules before it is used, which keeps every degree below twice the set's.
pub(crate) fn reduce<R: Ring>(p: Polynomial<R>, rules: &[Rule<R>], control: &Control) -> Result<Polynomial<R>> {
    let Some(first) = rules.iter().position(|rule| p.degree_in(rule.variable) >= Some(rule.degree)) else {
        return Ok(p);
    };
    let (rule, lower, ring) = (&rules[first], &rules[first + 1..], p.ring());
    let mut dividend = Dividend::new(&p, rule);
    let mut remainder = vec![];
    loop {
        control.check()?;
        if let Some((top, bottom)) = dividend.long_gap() {
            let head = dividend.coefficients.split_off(&top).into_iter().map(|(exponent, c)| (exponent - top, c));
            let head = ring.from_coefficients(rule.variable, head);
            let power = reduced_power(&ring.variable(rule.variable), top - bottom, &rules[first..], control)?;
            for (exponent, c) in head.checked_mul(&power)?.coefficients_in(rule.variable) {
                dividend.add(bottom + exponent, c);
            }
            continue;
        }
        let Some((exponent, c)) = dividend.coefficients.pop_last() else {
            return Ok(ring.from_coefficients(rule.variable, remainder));
        };
        let c = reduce(c, lower, control)?;
        if exponent < rule.degree {
            remainder.push((exponent, c));
        } else {
            dividend.add_rewritten(exponent, &c)?;
        }
    }
}

pub(crate) fn reduced_power<R: Ring>(
    x: &Polynomial<R>,
    exponent: u64,
    rules: &[Rule<R>],
    control: &Control,
) -> Result<Polynomial<R>> {
    let product = |a: &Polynomial<R>, b: &Polynomial<R>| reduce(a.checked_mul(b)?, rules, control);
    let digits = |p: &Polynomial<R>| p.terms().map(|(_, c)| x.base().element_size(c)).fold(0.0, f64::max);
    Growth::power(x.ring().one(), x, exponent, product, digits, control)
}
