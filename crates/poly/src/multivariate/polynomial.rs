//! Multivariate polynomials: their terms and degrees.

use std::hash::{Hash, Hasher};

use girard_ring::Ring;

use super::PolynomialRing;
use super::exponents::{Exponents, Power, TermOrder};
use super::tree::Tree;

/// A polynomial in the variables of a [`PolynomialRing`].
///
/// It is sparse and recursive: a sum of powers of the main variable, whose coefficients are polynomials in the
/// later ones. Exponents go up to 2^64 - 1.
///
/// `+`, `-` and `*` work on values and references. They panic if the operands belong to different rings or an
/// exponent overflows, where [`checked_mul`](Self::checked_mul) and its like return an error.
///
/// ```
/// use girard_poly::{PolynomialRing, TermOrder};
/// use girard_ring::Rationals;
///
/// let [x, y] = PolynomialRing::new(Rationals, ["x", "y"]).generators();
/// let f = (x + y.pow(2)).pow(2);
/// assert_eq!(f.to_string(), "x^2 + 2*x*y^2 + y^4");
/// assert_eq!(f.leading_term(TermOrder::GradedLex).unwrap().0, [0, 4].into());
/// ```
#[derive(Clone)]
pub struct Polynomial<R: Ring> {
    pub(super) ring: PolynomialRing<R>,
    pub(super) tree: Tree<R::Element>,
}

impl<R: Ring> Polynomial<R> {
    /// The ring it belongs to.
    pub fn ring(&self) -> &PolynomialRing<R> {
        &self.ring
    }

    /// The ring of its coefficients.
    pub fn base(&self) -> &R {
        self.ring.base()
    }

    /// Whether it has no terms.
    pub fn is_zero(&self) -> bool {
        self.tree.is_zero()
    }

    /// Its value, if no variable occurs in it.
    pub fn as_constant(&self) -> Option<R::Element> {
        match &self.tree {
            Tree::Leaf(c) => Some(c.clone()),
            Tree::Sum(_) => self.is_zero().then(|| self.base().zero()),
        }
    }

    /// The number of its terms.
    pub fn term_count(&self) -> usize {
        self.tree.term_count()
    }

    /// Its terms, in decreasing lexicographic order. No coefficient is zero.
    pub fn terms(&self) -> impl Iterator<Item = (Exponents, &R::Element)> {
        self.tree.terms()
    }

    /// Its terms, the greatest in `order` first.
    pub fn terms_in(&self, order: TermOrder) -> impl Iterator<Item = (Exponents, &R::Element)> {
        let mut terms = Vec::new();
        for term in self.terms() {
            terms.push(term);
        }
        let positions = order.decreasing(&terms.iter().map(|term| &term.0).collect::<Vec<_>>());
        positions.into_iter().map(move |at| (std::mem::take(&mut terms[at].0), terms[at].1))
    }

    /// Its greatest term in `order`, unless it is zero.
    pub fn leading_term(&self, order: TermOrder) -> Option<(Exponents, &R::Element)> {
        match order {
            TermOrder::Lex => self.terms().next(),
            _ => self.terms().max_by(|a, b| order.compare(&a.0, &b.0)),
        }
    }

    /// The coefficient of the monomial with these `exponents`.
    pub fn coefficient(&self, exponents: impl Into<Exponents>) -> R::Element {
        fn below<'a, E>(tree: &'a Tree<E>, power: &Power) -> Option<&'a Tree<E>> {
            let at = tree.branches().binary_search_by(|branch| power.cmp(&branch.power)).ok()?;
            Some(&tree.branches()[at].cofactor)
        }
        let node = exponents.into().0.iter().try_fold(&self.tree, below);
        match node.map(|node| below(node, &Power::ONE).unwrap_or(node)) {
            Some(Tree::Leaf(c)) => c.clone(),
            _ => self.base().zero(),
        }
    }

    /// The position of the greatest variable that occurs in it.
    pub fn main_variable(&self) -> Option<usize> {
        self.tree.main_variable()
    }

    /// Its degree in `variable`, unless it is zero.
    ///
    /// # Panics
    /// If the ring has no such variable.
    pub fn degree_in(&self, variable: usize) -> Option<u64> {
        self.ring.assert_variable(variable);
        (!self.is_zero()).then(|| self.tree.degrees(variable + 1)[variable])
    }

    /// The highest exponent of each variable of the ring: 0 for one that does not occur.
    pub fn degrees(&self) -> Vec<u64> {
        self.tree.degrees(self.ring.variable_names().len()).into_vec()
    }

    /// The highest sum of the exponents of a term, unless it is zero.
    pub fn total_degree(&self) -> Option<u128> {
        self.terms().map(|(monomial, _)| monomial.total_degree()).max()
    }
}

impl<R: Ring> PartialEq for Polynomial<R> {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring && self.tree == other.tree
    }
}

impl<R: Ring<Element: Eq>> Eq for Polynomial<R> {}

impl<R: Ring<Element: Hash>> Hash for Polynomial<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.tree.hash(state);
    }
}
