//! A polynomial seen as one in a single variable, with the others in its coefficients.

use std::borrow::Cow;

use girard_ring::{Control, Error, Result, Ring};

use super::buckets::Buckets;
use super::exponents::{Exponents, Power};
use super::tree::{Branch, Tree};
use super::{Polynomial, PolynomialRing};
use crate::stop::or_panic;
use crate::univariate::slices;
use crate::{Univariate, UnivariateRing};

impl<E: Clone> Tree<E> {
    /// The coefficients that are not zero of the powers of `variable`, the highest first.
    pub(super) fn coefficients_in(&self, variable: usize) -> Vec<(u64, Cow<'_, Self>)> {
        let branches = self.branches();
        let (earlier, rest) = branches.split_at(branches.partition_point(|branch| branch.power.variable < variable));
        let (own, later) = rest.split_at(rest.partition_point(|branch| branch.power.variable == variable));
        if earlier.is_empty() && own.is_empty() {
            return if self.is_zero() { Vec::new() } else { vec![(0, Cow::Borrowed(self))] };
        }
        if self.is_deep() {
            let (mut coefficients, mut terms) = (Vec::new(), self.term_list());
            while let Some(top) = terms.iter().map(|(monomial, _)| monomial.exponent(variable)).max() {
                let part = terms.extract_if(.., |(monomial, _)| monomial.exponent(variable) == top);
                let part = part.map(|(monomial, c)| (monomial.map(&|at, k| if at == variable { 0 } else { k }), c));
                coefficients.push((top, Cow::Owned(Self::from_sorted(part.collect()))));
            }
            return coefficients;
        }
        let mut coefficients: Vec<_> = own.iter().map(|b| (b.power.exponent, Cow::Borrowed(&b.cofactor))).collect();
        if !later.is_empty() {
            coefficients.push((0, Cow::Owned(Self::from_branches(later.to_vec()))));
        }
        if earlier.is_empty() {
            return coefficients;
        }
        let mut lists = Buckets::default();
        for Branch { power, cofactor } in earlier {
            for (exponent, part) in cofactor.coefficients_in(variable) {
                lists.at(exponent).push(Branch { power: *power, cofactor: part.into_owned() });
            }
        }
        for (exponent, part) in coefficients {
            part.into_owned().append_to(lists.at(exponent));
        }
        std::iter::from_fn(|| lists.pop_last()).map(|(k, list)| (k, Cow::Owned(Self::from_branches(list)))).collect()
    }
}

impl<R: Ring> Polynomial<R> {
    /// The exponents of `variable` that occur, the highest first, each with its coefficient.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let ring = PolynomialRing::new(girard_ring::Integers, ["x", "y"]);
    /// let f = ring.parse("x*y^5 + y^5 + x^2")?;
    /// assert_eq!(f.coefficients_in(1), [(5, ring.parse("x + 1")?), (0, ring.parse("x^2")?)]);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Panics
    /// If the ring has no such variable.
    pub fn coefficients_in(&self, variable: usize) -> Vec<(u64, Self)> {
        self.ring.assert_variable(variable);
        let coefficients = self.tree.coefficients_in(variable).into_iter();
        coefficients.map(|(exponent, tree)| (exponent, self.ring.element(tree.into_owned()))).collect()
    }

    /// The highest exponent of `variable` and its coefficient, unless the polynomial is zero.
    ///
    /// # Panics
    /// If the ring has no such variable.
    pub fn leading_in(&self, variable: usize) -> Option<(u64, Self)> {
        self.ring.assert_variable(variable);
        let (exponent, tree) = self.tree.coefficients_in(variable).into_iter().next()?;
        Some((exponent, self.ring.element(tree.into_owned())))
    }

    /// The dense form of a polynomial in which at most one variable occurs. A constant gets the ring's first.
    ///
    /// # Errors
    /// [`Error::Invalid`] if several variables occur, or the ring has none; [`Error::Limit`] on the degree.
    pub fn to_univariate(&self) -> Result<Univariate<R>> {
        let variable = self.main_variable().unwrap_or(0);
        let refusal = || Error::Invalid("the polynomial must have exactly one variable".into());
        let name = self.ring.variable_names().get(variable).ok_or_else(refusal)?;
        let terms = self.coefficients_in(variable).into_iter().map(|(k, c)| Some((k, c.as_constant()?)));
        UnivariateRing::new(self.base().clone(), name)
            .expand(terms.collect::<Option<_>>().ok_or_else(refusal)?, &Control::current())
    }

    /// The dense form in `variable`, over the ring of polynomials in the other variables.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let ring = PolynomialRing::new(girard_ring::Integers, ["a", "x"]);
    /// let f = ring.parse("a*x^2 + x^2 - a")?;
    /// let in_x = f.to_univariate_in(1)?;
    /// assert_eq!(in_x.to_string(), "(a + 1)*x^2 - a");
    /// assert_eq!(ring.flatten(&in_x)?, f);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Limit`] on the degree.
    ///
    /// # Panics
    /// If the ring has no such variable.
    pub fn to_univariate_in(&self, variable: usize) -> Result<Univariate<PolynomialRing<R>>> {
        let coefficients = self.coefficients_in(variable);
        let mut names = self.ring.variable_names().to_vec();
        let name = names.remove(variable);
        let others = PolynomialRing::new(self.base().clone(), names);
        let lower = |c: Self| others.element(c.tree.renumbered(&|at| at - usize::from(at > variable)));
        let terms = coefficients.into_iter().map(|(k, c)| (k, lower(c))).collect();
        UnivariateRing::new(others.clone(), name).expand(terms, &Control::current())
    }
}

impl<R: Ring> UnivariateRing<R> {
    /// The dense polynomial with these `terms`, the highest first.
    pub(crate) fn expand(&self, terms: Vec<(u64, R::Element)>, control: &Control) -> Result<Univariate<R>> {
        let Some(&(degree, _)) = terms.first() else { return Ok(self.zero()) };
        slices::admit::<R>(degree as f64, control)?;
        let mut coefficients = vec![self.base().zero(); degree as usize + 1];
        terms.into_iter().for_each(|(k, c)| coefficients[k as usize] = c);
        Ok(self.element(coefficients))
    }
}

impl<R: Ring> PolynomialRing<R> {
    /// The sum of the `coefficients`, each times `variable` to its exponent.
    ///
    /// # Panics
    /// If the ring has no such variable, a coefficient belongs to another ring, or an exponent overflows.
    pub fn from_coefficients(
        &self,
        variable: usize,
        coefficients: impl IntoIterator<Item = (u64, Polynomial<R>)>,
    ) -> Polynomial<R> {
        self.assert_variable(variable);
        self.sum(coefficients.into_iter().map(|(exponent, c)| Polynomial {
            tree: or_panic(c.tree.times_power(Power { variable, exponent })),
            ring: c.ring,
        }))
    }

    /// `f` as a polynomial of this ring, in the variable of the same name.
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if the bases differ; [`Error::Invalid`] if the ring lacks the variable.
    pub fn embed_univariate(&self, f: &Univariate<R>) -> Result<Polynomial<R>> {
        Error::unless_same_ring(self.base(), f.base())?;
        let variable = self.try_position(f.ring().variable_name())?;
        let terms = (0..).zip(f.coefficients()).filter(|(_, c)| !self.base().is_zero(c));
        Ok(self.sum_of_terms(terms.map(|(k, c)| (Exponents::from_powers([(variable, k)]), c.clone())).collect()))
    }

    /// `f`, whose coefficients are polynomials, as one polynomial of this ring. Variables are matched by name.
    ///
    /// # Errors
    /// As [`embed`](Self::embed).
    pub fn flatten(&self, f: &Univariate<Self>) -> Result<Polynomial<R>> {
        let variable = self.try_position(f.ring().variable_name())?;
        let terms = (0..).zip(f.coefficients()).filter(|(_, c)| !c.is_zero()).map(|(k, c)| Ok((k, self.embed(c)?)));
        Ok(self.from_coefficients(variable, terms.collect::<Result<Vec<_>>>()?))
    }
}
