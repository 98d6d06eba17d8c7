//! The tensor product of several algebras of symmetric functions.

use std::fmt;
use std::sync::Arc;

use girard_ring::{BigInt, BigUint, ContainsRationals, DivisionFailure, Error, Result, Ring};
use itertools::Itertools;

use super::MultiSymmetric;
use crate::terms::normalize;
use crate::{Basis, BasisKind, Partition, Symmetric, SymmetricAlgebra};

/// The functions over `R` that are symmetric in each of some alphabets. It is a [`Ring`] itself.
///
/// ```
/// use girard_ring::Integers;
/// use girard_symmetric::{BasisKind, MultiSymmetricAlgebra};
///
/// let algebra = MultiSymmetricAlgebra::with_variables(Integers, [2, 3]);
/// let f = algebra.parse("(m[1]#e[] + m[]#e[1])^2")?;
/// assert_eq!(f.to_string(), "m[2]#e[] + 2*m[1,1]#e[] + 2*m[1]#e[1] + m[]#e[1,1]");
/// assert_eq!(f.try_to([BasisKind::Schur; 2])?.term_count(), 5);
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct MultiSymmetricAlgebra<R> {
    base: R,
    variables: Arc<[Option<usize>]>,
}

impl<R: Ring> MultiSymmetricAlgebra<R> {
    /// The algebra of so many `alphabets`, each of infinitely many variables.
    pub fn new(base: R, alphabets: usize) -> Self {
        Self { base, variables: vec![None; alphabets].into() }
    }

    /// The algebra of alphabets with these numbers of `variables`, where `None` means infinitely many.
    pub fn with_variables(base: R, variables: impl IntoIterator<Item: Into<Option<usize>>>) -> Self {
        Self { base, variables: variables.into_iter().map(Into::into).collect() }
    }

    /// The ring of coefficients.
    pub fn base(&self) -> &R {
        &self.base
    }

    /// For each alphabet, its number of variables, or `None` for infinitely many.
    pub fn variable_counts(&self) -> &[Option<usize>] {
        &self.variables
    }

    /// The constant function `value`.
    pub fn constant(&self, value: R::Element) -> MultiSymmetric<R> {
        let count = self.variables.len();
        self.element(vec![BasisKind::Monomial; count], vec![(vec![Partition::empty(); count], value)])
    }

    /// The sum of `terms` in these `bases`. The terms may come in any order and repeat.
    ///
    /// # Errors
    /// [`Error::Invalid`] unless there is one basis, and one partition in each term, for each alphabet.
    pub fn from_terms(
        &self,
        bases: impl AsRef<[BasisKind]>,
        terms: impl IntoIterator<Item = (Vec<Partition>, R::Element)>,
    ) -> Result<MultiSymmetric<R>> {
        let terms = terms.into_iter().collect_vec();
        self.require_alphabets(bases.as_ref().len())?;
        terms.iter().try_for_each(|(shapes, _)| self.require_alphabets(shapes.len()))?;
        Ok(self.element(bases.as_ref().to_vec(), terms))
    }

    /// `f` as a function of one `alphabet`, counted from 0.
    ///
    /// # Errors
    /// [`Error::Invalid`] if there is no such alphabet; [`Error::RingMismatch`] if its algebra is not that of `f`.
    pub fn embed<B: Basis>(&self, alphabet: usize, f: &Symmetric<R, B>) -> Result<MultiSymmetric<R>> {
        let count = self.variables.len();
        if alphabet >= count {
            return Err(Error::Invalid(format!("there is no alphabet {alphabet} among {count}, counted from 0")));
        }
        self.factor(alphabet).unless_same(f.algebra())?;
        let terms = f.terms().map(|(shape, coefficient)| {
            let mut shapes = vec![Partition::empty(); count];
            shapes[alphabet] = shape.clone();
            (shapes, coefficient.clone())
        });
        Ok(self.element(vec![B::KIND; count], terms.collect()))
    }

    /// The algebra of one alphabet.
    pub(super) fn factor(&self, alphabet: usize) -> SymmetricAlgebra<R> {
        match self.variables[alphabet] {
            Some(variables) => SymmetricAlgebra::with_variables(self.base.clone(), variables),
            None => SymmetricAlgebra::new(self.base.clone()),
        }
    }

    /// [`from_terms`](Self::from_terms), for lists that are known to have the right lengths.
    pub(crate) fn element(&self, bases: Vec<BasisKind>, terms: Vec<(Vec<Partition>, R::Element)>) -> MultiSymmetric<R> {
        let mut kept = Vec::with_capacity(terms.len());
        for (shapes, coefficient) in terms {
            if !vanishes(&bases, &shapes, &self.variables) {
                kept.push((shapes, self.base.canonical(coefficient)));
            }
        }
        MultiSymmetric { algebra: self.clone(), bases, terms: normalize(&self.base, kept) }
    }

    pub(crate) fn require_alphabets(&self, given: usize) -> Result<()> {
        match self.variables.len() {
            count if count == given => Ok(()),
            count => Err(Error::Invalid(format!("the number of alphabets is {count}, not {given}"))),
        }
    }
}

fn vanishes(bases: &[BasisKind], shapes: &[Partition], variables: &[Option<usize>]) -> bool {
    itertools::izip!(bases, shapes, variables).any(|(basis, shape, &variables)| basis.vanishes(shape, variables))
}

impl<R: Ring> Ring for MultiSymmetricAlgebra<R> {
    type Element = MultiSymmetric<R>;

    fn zero(&self) -> Self::Element {
        self.constant(self.base.zero())
    }

    fn one(&self) -> Self::Element {
        self.constant(self.base.one())
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        a + b
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        -a
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        a * b
    }

    fn checked_mul(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element> {
        a.checked_mul(b)
    }

    fn checked_pow(&self, a: &Self::Element, exponent: u64) -> Result<Self::Element> {
        a.checked_pow(exponent)
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.is_zero()
    }

    fn big_integer(&self, n: BigInt) -> Self::Element {
        self.constant(self.base.big_integer(n))
    }

    fn inverse(&self, a: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        self.divide(&self.one(), a)
    }

    /// Divides by constants only.
    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        let divisor = b.as_constant().ok_or(DivisionFailure::Unknown)?;
        // Dividing zero shows whether quotients are unique, even if `a` has no term.
        self.base.divide(&self.base.zero(), &divisor)?;
        let by_terms = |f: &Self::Element| {
            let terms = f.terms().map(|(shapes, c)| Ok((shapes.to_vec(), self.base.divide(c, &divisor)?)));
            Ok(self.element(f.bases.clone(), terms.collect::<Result<_, DivisionFailure>>()?))
        };
        by_terms(a).or_else(|_| by_terms(&a.in_true_bases()))
    }

    fn characteristic(&self) -> Option<BigUint> {
        self.base.characteristic()
    }

    fn element_size(&self, a: &Self::Element) -> f64 {
        a.terms()
            .map(|(shapes, c)| shapes.iter().map(Partition::len).sum::<usize>() as f64 + self.base.element_size(c))
            .sum()
    }

    fn precision(&self) -> Option<u32> {
        self.base.precision()
    }

    fn generator(&self, name: &str) -> Option<Self::Element> {
        self.base.generator(name).map(|value| self.constant(value))
    }

    fn write(&self, a: &Self::Element, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{a}")
    }

    fn name(&self) -> String {
        (0..self.variables.len()).map(|alphabet| self.factor(alphabet).name()).join(" # ")
    }
}

impl<R: ContainsRationals> ContainsRationals for MultiSymmetricAlgebra<R> {}
