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
    #[inline(never)]
    pub(super) fn coefficients_in(&self, variable: usize) -> Vec<(u64, Cow<'_, Self>)> {
        let (branches, mut coefficients) = (self.branches(), Vec::new());
        let (earlier, rest) = branches.split_at(self.branches_before(variable));
        let (own, later) = rest.split_at(self.branches_before(variable + 1) - earlier.len());
        if earlier.is_empty() && own.is_empty() {
            return if self.is_zero() { coefficients } else { vec![(0, Cow::Borrowed(self))] };
        }
        let mut lists = Buckets::default();
        if self.is_deep() {
            for (monomial, c) in self.terms() {
                let term = Self::Leaf(c.clone()).under_all(&monomial.without(variable).0);
                term.append_to(lists.at(monomial.exponent(variable)));
            }
            while let Some((k, terms)) = lists.pop_last() {
                // Each term is a branch of its own, and they are in order. Rebuilt, they share their first powers.
                coefficients.push((k, Cow::Owned(Self::from_sorted(Self::from_branches(terms).term_list()))));
            }
            return coefficients;
        }
        for Branch { power, cofactor } in own {
            coefficients.push((power.exponent, Cow::Borrowed(cofactor)));
        }
        if !later.is_empty() {
            coefficients.push((0, Cow::Owned(Self::from_branches(later.to_vec()))));
        }
        if earlier.is_empty() {
            return coefficients;
        }
        for Branch { power, cofactor } in earlier {
            for (exponent, part) in cofactor.coefficients_in(variable) {
                lists.at(exponent).push(Branch { power: *power, cofactor: part.into_owned() });
            }
        }
        for (exponent, part) in std::mem::take(&mut coefficients) {
            part.into_owned().append_to(lists.at(exponent));
        }
        while let Some((k, list)) = lists.pop_last() {
            coefficients.push((k, Cow::Owned(Self::from_branches(list))));
        }
        coefficients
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
        let mut coefficients = Vec::new();
        for (exponent, tree) in self.tree.coefficients_in(variable) {
            coefficients.push((exponent, self.ring.element(tree.into_owned())));
        }
        coefficients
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
        let (variable, mut terms) = (self.main_variable().unwrap_or(0), Vec::new());
        let name = self.ring.variable_names().get(variable).ok_or_else(not_univariate)?;
        for (monomial, c) in self.tree.terms() {
            if u128::from(monomial.exponent(variable)) < monomial.total_degree() {
                return Err(not_univariate());
            }
            terms.push((monomial.exponent(variable), c.clone()));
        }
        UnivariateRing::new(self.base().clone(), name.as_str()).expand(terms, &Control::current())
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

fn not_univariate() -> Error {
    Error::Invalid("the polynomial must have exactly one variable".into())
}

impl<R: Ring> UnivariateRing<R> {
    /// The dense polynomial with these `terms`, the highest first.
    pub(crate) fn expand(&self, terms: Vec<(u64, R::Element)>, control: &Control) -> Result<Univariate<R>> {
        let Some(&(degree, _)) = terms.first() else { return Ok(self.zero()) };
        slices::admit::<R>(degree as f64, control)?;
        let mut coefficients = vec![self.base().zero(); degree as usize + 1];
        for (k, c) in terms {
            coefficients[k as usize] = c;
        }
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
        let mut terms = Vec::new();
        for k in slices::support(self.base(), f.coefficients(), usize::MAX) {
            terms.push((Exponents::power(variable, k as u64), f.coefficient(k)));
        }
        Ok(self.sum_of_terms(terms))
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
