//! The form in which every method takes its input.

use girard_poly::{Polynomial, Univariate, UnivariateRing};
use girard_ring::{Result, Ring};
use girard_triangular::TriangularSet;
use itertools::Itertools;

use crate::invariant::ring_of;
use crate::orbit::Orbit;

/// An exponent above this many times the degree of its polynomial is reduced before any method sees it.
const HIGH_POWER: u64 = 1000;

/// A resolvent to compute.
#[derive(Clone, Debug)]
pub(crate) struct Problem<R: Ring> {
    pub(crate) ring: R,
    /// The coefficients from the constant up of the polynomials whose roots occur. They are monic and not constant.
    pub(crate) polynomials: Vec<Vec<R::Element>>,
    /// The invariant. It has the symmetries of `orbit`, and may have more: a reduction can even empty it.
    pub(crate) terms: Vec<Term<R::Element>>,
    pub(crate) orbit: Orbit,
}

/// A term of the invariant, with an exponent for each variable of the orbit.
#[derive(Clone, Debug)]
pub(crate) struct Term<E> {
    pub(crate) coefficient: E,
    pub(crate) exponents: Vec<u64>,
}

impl<E: Clone> Term<E> {
    pub(crate) fn all_of<R: Ring<Element = E>>(polynomial: &Polynomial<R>) -> Vec<Self> {
        let arity = polynomial.ring().variable_names().len();
        polynomial.terms().map(|(m, c)| Self { coefficient: c.clone(), exponents: m.to_vec(arity) }).collect()
    }

    /// The number of variables that occur.
    pub(crate) fn arity(&self) -> usize {
        self.exponents.iter().filter(|&&exponent| exponent > 0).count()
    }

    pub(crate) fn degree(&self) -> f64 {
        self.exponents.iter().map(|&exponent| exponent as f64).sum()
    }
}

impl<R: Ring> Problem<R> {
    /// The same problem with each coefficient sent to `ring`.
    pub(crate) fn map<S: Ring>(&self, ring: S, image: impl Fn(&R::Element) -> S::Element) -> Problem<S> {
        let term = |term: &Term<_>| Term { coefficient: image(&term.coefficient), exponents: term.exponents.clone() };
        Problem {
            ring,
            polynomials: self.polynomials.iter().map(|f| f.iter().map(&image).collect()).collect(),
            terms: self.terms.iter().map(term).collect(),
            orbit: self.orbit.clone(),
        }
    }

    /// The degree of one of the polynomials.
    pub(crate) fn degree(&self, block: usize) -> usize {
        self.polynomials[block].len() - 1
    }

    /// The ring that the polynomials and the resolvent are handled in.
    pub(crate) fn univariate_ring(&self) -> UnivariateRing<R> {
        UnivariateRing::new(self.ring.clone(), "x")
    }

    pub(crate) fn univariate(&self, block: usize) -> Univariate<R> {
        self.univariate_ring().polynomial(self.polynomials[block].clone())
    }

    pub(crate) fn univariates(&self) -> Vec<Univariate<R>> {
        (0..self.polynomials.len()).map(|block| self.univariate(block)).collect()
    }

    /// The invariant as a polynomial in the variables of the orbit.
    pub(crate) fn invariant(&self) -> Polynomial<R> {
        let terms = self.terms.iter().map(|term| (&term.exponents[..], term.coefficient.clone()));
        ring_of(&self.ring, &(0..self.orbit.arity()).collect_vec()).from_terms(terms)
    }

    /// The coefficients of the polynomials and of the invariant.
    pub(crate) fn coefficients(&self) -> impl Iterator<Item = &R::Element> {
        self.polynomials.iter().flatten().chain(self.terms.iter().map(|term| &term.coefficient))
    }

    /// Whether quotients by `n` are unique, and the ring can find them.
    pub(crate) fn can_divide_by(&self, n: usize) -> bool {
        self.ring.divide(&self.ring.zero(), &self.ring.natural(n as u64)).is_ok()
    }

    /// Whether the ring can divide by all that Newton's identities and the symmetries bring in.
    pub(crate) fn can_use_power_sums(&self) -> bool {
        let greatest = self.orbit.group().orbit_lengths().iter().fold(self.orbit.len(), |most, &m| most.max(m));
        let is_torsion_free = self.ring.presentation().is_some_and(|ring| ring.numbers().modulus().is_none());
        is_torsion_free || (2..=greatest).all(|n| self.can_divide_by(n))
    }

    /// Replaces very high powers of the roots by their remainders, so that no table is as long as an exponent.
    #[inline(never)]
    pub(crate) fn reduce_high_powers(&mut self) -> Result<()> {
        let is_high = |&v: &usize| {
            let threshold = HIGH_POWER * self.degree(self.orbit.blocks()[v]) as u64;
            self.terms.iter().any(|term| term.exponents[v] > threshold)
        };
        let high = (0..self.orbit.arity()).filter(is_high).collect_vec();
        if !high.is_empty() {
            let invariant = self.invariant();
            let ring = invariant.ring();
            let relation = |v: usize| {
                let coefficients = self.polynomials[self.orbit.blocks()[v]].iter().map(|c| ring.constant(c.clone()));
                ring.from_coefficients(v, (0..).zip(coefficients))
            };
            let relations = TriangularSet::new(ring, high.into_iter().map(relation))?;
            self.terms = Term::all_of(&relations.normal_form(&invariant)?);
        }
        Ok(())
    }

    /// The greatest size among the first `count` power sums of the roots of one polynomial.
    pub(crate) fn longest_power_sum(&self, block: usize, count: usize) -> Result<f64> {
        Ok(self
            .univariate(block)
            .power_sums(count)?
            .iter()
            .fold(0.0, |most, sum| self.ring.element_size(sum).max(most)))
    }

    /// The distinct polynomials in a sum that take a root of one polynomial, and how many variables have each.
    pub(crate) fn summands(&self, block: usize) -> (Vec<Univariate<R>>, Vec<u32>) {
        let (ring, mut kinds, mut counts) = (self.univariate_ring(), vec![], vec![]);
        for v in self.orbit.variables(block) {
            let mut g = ring.zero();
            for term in self.terms.iter().filter(|term| term.exponents[v] > 0) {
                g += ring.term(term.coefficient.clone(), term.exponents[v] as usize);
            }
            let kind = kinds.iter().position(|known| *known == g).unwrap_or_else(|| {
                kinds.push(g);
                counts.push(0);
                kinds.len() - 1
            });
            counts[kind] += 1;
        }
        (kinds, counts)
    }

    /// If the invariant is a sum of polynomials in one root each: for each block, the multiplicities of its
    /// [`summands`](Self::summands) and their greatest length.
    pub(crate) fn summand_shapes(&self) -> Option<Vec<(Vec<u32>, usize)>> {
        let mut shapes = vec![];
        if self.terms.iter().any(|term| term.arity() > 1) {
            return None;
        }
        for block in 0..self.polynomials.len() {
            let (kinds, counts) = self.summands(block);
            shapes.push((counts, kinds.iter().fold(0, |most, g| g.coefficients().len().max(most))));
        }
        Some(shapes)
    }
}
