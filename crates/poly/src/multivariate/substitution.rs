//! The maps out of a polynomial ring: evaluation, substitution, and changes of variables or coefficients.

use girard_ring::{Error, Result, Ring};
use rustc_hash::FxHashMap;

use super::exponents::Power;
use super::tree::{Branch, Tree};
use super::{Polynomial, PolynomialRing};

impl<E: Clone> Tree<E> {
    /// The tree with each variable replaced by its `image`, which keeps the order of those that occur.
    pub(super) fn renumbered(self, image: &dyn Fn(usize) -> usize) -> Self {
        if self.is_deep() {
            let mut terms = self.term_list();
            for (monomial, _) in &mut terms {
                for power in &mut monomial.0 {
                    power.variable = image(power.variable);
                }
            }
            return Self::from_sorted(terms);
        }
        let mut branches = self.into_branches();
        for Branch { power, cofactor } in &mut branches {
            if *power != Power::ONE {
                power.variable = image(power.variable);
            }
            if let Self::Sum(_) = cofactor {
                *cofactor = std::mem::take(cofactor).renumbered(image);
            }
        }
        Self::from_branches(branches)
    }
}

/// Whether the `images` of the variables of positive degree increase. Each is first shown to `check`.
fn keeps_order(degrees: &[u64], images: &[usize], check: &dyn Fn(usize)) -> bool {
    let used = || (0..degrees.len()).filter(|&variable| degrees[variable] > 0).map(|variable| images[variable]);
    used().for_each(check);
    used().is_sorted_by(|a, b| a < b)
}

/// The values of variables, with the powers that have been needed so far.
struct Point<'a, S: Ring> {
    ring: &'a S,
    values: &'a [S::Element],
    powers: FxHashMap<Power, S::Element>,
}

impl<S: Ring> Point<'_, S> {
    fn times_power(&mut self, a: &S::Element, variable: usize, exponent: u64) -> S::Element {
        let power = self.powers.entry(Power { variable, exponent });
        self.ring.mul(a, power.or_insert_with(|| self.ring.pow(&self.values[variable], exponent)))
    }

    /// Horner's rule in each variable, over the gaps between exponents.
    fn value<E>(&mut self, tree: &Tree<E>, image: &mut dyn FnMut(&E) -> S::Element) -> S::Element {
        if let Tree::Leaf(c) = tree {
            return self.ring.canonical(image(c));
        }
        let mut sum = self.ring.zero();
        if tree.is_deep() {
            for (monomial, c) in tree.terms() {
                let term = monomial.powers().fold(image(c), |term, (variable, k)| self.times_power(&term, variable, k));
                self.ring.add_assign(&mut sum, &term);
            }
            return sum;
        }
        for run in tree.branches().chunk_by(|a, b| a.power.variable == b.power.variable) {
            let mut horner = self.ring.zero();
            for (at, Branch { power, cofactor }) in run.iter().enumerate() {
                self.ring.add_assign(&mut horner, &self.value(cofactor, image));
                let gap = power.exponent - run.get(at + 1).map_or(0, |next| next.power.exponent);
                if gap > 0 {
                    horner = self.times_power(&horner, power.variable, gap);
                }
            }
            self.ring.add_assign(&mut sum, &horner);
        }
        sum
    }
}

impl<R: Ring> Polynomial<R> {
    /// The value at `point`, which has one element of the base for each variable.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let f = PolynomialRing::new(girard_ring::PrimeField::new(7)?, ["x", "y"]).parse("x^2*y + 1")?;
    /// assert_eq!(f.evaluate(&[3, 5]), 4);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Panics
    /// If `point` has another length.
    pub fn evaluate(&self, point: &[R::Element]) -> R::Element {
        self.evaluate_in(self.base(), Clone::clone, point)
    }

    /// The value in any ring `target`, where coefficients go to their `image` and the variables to `point`.
    ///
    /// With a polynomial ring as the target, it substitutes for all the variables at once.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let f = PolynomialRing::new(girard_ring::Integers, ["s", "p"]).parse("s^2 - 2*p")?;
    /// let target = PolynomialRing::new(girard_ring::Integers, ["x", "y"]);
    /// let [x, y] = target.generators();
    /// let g = f.evaluate_in(&target, |c| target.constant(c.clone()), &[&x + &y, x * y]);
    /// assert_eq!(g.to_string(), "x^2 + y^2");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Panics
    /// Unless `point` has one value for each variable.
    pub fn evaluate_in<S: Ring>(
        &self,
        target: &S,
        mut image: impl FnMut(&R::Element) -> S::Element,
        point: &[S::Element],
    ) -> S::Element {
        assert_eq!(point.len(), self.ring.variable_names().len(), "a point needs one value for each variable");
        Point { ring: target, values: point, powers: FxHashMap::default() }.value(&self.tree, &mut image)
    }

    /// The polynomial with `value` in the place of `variable`.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let ring = PolynomialRing::new(girard_ring::Integers, ["x", "y"]);
    /// assert_eq!(ring.parse("x*y^2")?.substitute(1, &ring.parse("x + 1")?)?.to_string(), "x^3 + 2*x^2 + x");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`checked_mul`](Self::checked_mul).
    ///
    /// # Panics
    /// If the ring has no such variable.
    pub fn substitute(&self, variable: usize, value: &Self) -> Result<Self> {
        Error::unless_same_ring(&self.ring, &value.ring)?;
        let mut coefficients = self.coefficients_in(variable).into_iter().peekable();
        let mut horner = self.ring.zero();
        while let Some((exponent, c)) = coefficients.next() {
            let gap = exponent - coefficients.peek().map_or(0, |next| next.0);
            horner = (horner + c).checked_mul(&value.checked_pow(gap)?)?;
        }
        Ok(horner)
    }

    /// The polynomial with the variable `images[i]` in the place of each variable `i`.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let f = PolynomialRing::new(girard_ring::Integers, ["x", "y", "z"]).parse("x^2*y + z")?;
    /// assert_eq!(f.permute(&[1, 2, 0]).to_string(), "x + y^2*z");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Panics
    /// As [`rename`](Self::rename).
    #[must_use]
    pub fn permute(&self, images: &[usize]) -> Self {
        self.rename(&self.ring, images)
    }

    /// The polynomial of `target` with its variable `images[i]` in the place of each variable `i`.
    /// Several variables may have the same image.
    ///
    /// # Panics
    /// If the bases differ, a variable that occurs has no image in `target`, or an exponent overflows.
    #[must_use]
    pub fn rename(&self, target: &PolynomialRing<R>, images: &[usize]) -> Self {
        assert!(self.base() == target.base(), "{:?} and {target:?} have different bases", self.ring);
        if keeps_order(&self.degrees(), images, &|image| target.assert_variable(image)) {
            return target.element(self.tree.clone().renumbered(&|variable| images[variable]));
        }
        let mut terms = self.tree.term_list();
        for (monomial, _) in &mut terms {
            *monomial = monomial.renamed(images);
        }
        target.sum_of_terms(terms)
    }

    /// The polynomial over `base`, in the same variables, whose coefficients are the images of these.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// # use girard_ring::{Integers, PrimeField, Ring};
    /// let (f, field) = (PolynomialRing::new(Integers, ["x"]).parse("(x + 1)^3")?, PrimeField::new(3)?);
    /// assert_eq!(f.map_coefficients(field, |c| field.big_integer(c.clone())).to_string(), "x^3 + 1");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn map_coefficients<S: Ring>(&self, base: S, image: impl FnMut(&R::Element) -> S::Element) -> Polynomial<S> {
        let tree = self.tree.map(&base, image);
        self.ring.over(base).element(tree)
    }

    /// [`map_coefficients`](Self::map_coefficients), for an `image` that can fail.
    ///
    /// # Errors
    /// The first of `image`.
    pub fn try_map_coefficients<S: Ring>(
        &self,
        base: S,
        image: impl FnMut(&R::Element) -> Result<S::Element>,
    ) -> Result<Polynomial<S>> {
        let tree = self.tree.try_map(&base, image)?;
        Ok(self.ring.over(base).element(tree))
    }
}

impl<R: Ring> PolynomialRing<R> {
    /// `f` as a polynomial of this ring. Variables are matched by name.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// # use girard_ring::Integers;
    /// let f = PolynomialRing::new(Integers, ["x", "y"]).parse("x + y^2")?;
    /// assert_eq!(PolynomialRing::new(Integers, ["z", "y", "x"]).embed(&f)?.to_string(), "y^2 + x");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if the bases differ; [`Error::Invalid`] if the ring lacks a variable that occurs.
    pub fn embed(&self, f: &Polynomial<R>) -> Result<Polynomial<R>> {
        Error::unless_same_ring(self.base(), f.base())?;
        let variables = f.ring.variable_names().iter().zip(f.degrees());
        let images = variables.map(|(name, degree)| if degree == 0 { Ok(0) } else { self.try_position(name) });
        Ok(f.rename(self, &images.collect::<Result<Vec<_>>>()?))
    }

    pub(super) fn try_position(&self, name: &str) -> Result<usize> {
        self.position(name).ok_or_else(|| Error::Invalid(format!("{} has no variable {name}", self.name())))
    }
}
