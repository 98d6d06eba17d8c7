//! The algebra of symmetric functions, which makes its elements.

use girard_ring::{Error, Result, Ring};

use crate::terms::{Terms, normalize};
use crate::{Basis, BasisKind, Complete, Elementary, Monomial, Partition, PowerSum, Schur, Symmetric};

/// The symmetric polynomials over `R` in some number of variables, or the symmetric functions in infinitely many.
///
/// ```
/// use girard_ring::Integers;
/// use girard_symmetric::{Monomial, SymmetricAlgebra};
///
/// let sym = SymmetricAlgebra::new(Integers);
/// assert_eq!(sym.s([2, 1]).to::<Monomial>().to_string(), "m[2,1] + 2*m[1,1,1]");
///
/// let plane = SymmetricAlgebra::with_variables(Integers, 2);
/// assert_eq!(plane.s([2, 1]).to::<Monomial>(), plane.m([2, 1]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SymmetricAlgebra<R> {
    base: R,
    variables: Option<usize>,
}

impl<R: Ring> SymmetricAlgebra<R> {
    /// The symmetric functions over `base` in infinitely many variables.
    pub fn new(base: R) -> Self {
        Self { base, variables: None }
    }

    /// The symmetric polynomials over `base` in that many variables.
    pub fn with_variables(base: R, variables: usize) -> Self {
        Self { base, variables: Some(variables) }
    }

    /// The algebra in the same variables over another ring.
    pub(crate) fn over<S: Ring>(&self, base: S) -> SymmetricAlgebra<S> {
        SymmetricAlgebra { base, variables: self.variables }
    }

    /// The ring of coefficients.
    pub fn base(&self) -> &R {
        &self.base
    }

    /// The number of variables, or `None` for infinitely many.
    pub fn variable_count(&self) -> Option<usize> {
        self.variables
    }

    /// The monomial symmetric function with these exponents, in any order.
    pub fn m(&self, parts: impl AsRef<[u32]>) -> Symmetric<R, Monomial> {
        self.basis_element(Partition::of(parts.as_ref()))
    }

    /// The product of the elementary symmetric functions of these degrees.
    pub fn e(&self, parts: impl AsRef<[u32]>) -> Symmetric<R, Elementary> {
        self.basis_element(Partition::of(parts.as_ref()))
    }

    /// The product of the power sums of these degrees. As in any partition, a part 0 is dropped.
    pub fn p(&self, parts: impl AsRef<[u32]>) -> Symmetric<R, PowerSum> {
        self.basis_element(Partition::of(parts.as_ref()))
    }

    /// The product of the complete symmetric functions of these degrees.
    pub fn h(&self, parts: impl AsRef<[u32]>) -> Symmetric<R, Complete> {
        self.basis_element(Partition::of(parts.as_ref()))
    }

    /// The Schur function of this shape.
    ///
    /// # Panics
    /// If the parts are not in decreasing order, since conventions differ on what that means.
    /// [`Partition::try_new`] checks them.
    #[track_caller]
    pub fn s(&self, parts: impl AsRef<[u32]>) -> Symmetric<R, Schur> {
        match Partition::try_new(parts.as_ref().iter().copied()) {
            Ok(shape) => self.basis_element(shape),
            Err(error) => panic!("{error}"),
        }
    }

    /// The element of the basis `B` for `index`.
    pub fn basis_element<B: Basis>(&self, index: Partition) -> Symmetric<R, B> {
        self.from_terms([(index, self.base.one())])
    }

    /// The function 0.
    pub fn zero<B: Basis>(&self) -> Symmetric<R, B> {
        self.from_terms([])
    }

    /// The function 1.
    pub fn one<B: Basis>(&self) -> Symmetric<R, B> {
        self.constant(self.base.one())
    }

    /// The constant function `value`.
    pub fn constant<B: Basis>(&self, value: R::Element) -> Symmetric<R, B> {
        self.from_terms([(Partition::empty(), value)])
    }

    /// The sum of `terms`, which may come in any order and repeat a partition.
    ///
    /// ```
    /// use girard_ring::Residues;
    /// use girard_symmetric::{Partition, Schur, SymmetricAlgebra};
    ///
    /// let sym = SymmetricAlgebra::new(Residues::new(4)?);
    /// let f = sym.from_terms::<Schur>([(Partition::new([2]), 3), (Partition::new([3]), 1), (Partition::new([2]), 3)]);
    /// assert_eq!(f.to_string(), "s[3] + 2*s[2]");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn from_terms<B: Basis>(&self, terms: impl IntoIterator<Item = (Partition, R::Element)>) -> Symmetric<R, B> {
        let mut list = Terms::new();
        for term in terms {
            list.push(term);
        }
        Symmetric::from_normal(self.clone(), self.normal(B::KIND, list))
    }

    fn normal(&self, basis: BasisKind, terms: Terms<R::Element>) -> Terms<R::Element> {
        let mut kept = Terms::with_capacity(terms.len());
        for (index, coefficient) in terms {
            if !basis.vanishes(&index, self.variables) {
                kept.push((index, self.base.canonical(coefficient)));
            }
        }
        normalize(&self.base, kept)
    }

    /// The algebra's name in messages.
    pub(crate) fn name(&self) -> String {
        match self.variables {
            None => format!("Sym({})", self.base.name()),
            Some(1) => format!("Sym({}, 1 variable)", self.base.name()),
            Some(variables) => format!("Sym({}, {variables} variables)", self.base.name()),
        }
    }

    /// Checks that two operands belong to one algebra.
    pub(crate) fn unless_same(&self, other: &Self) -> Result<()> {
        if self == other { Ok(()) } else { Err(Error::ring_mismatch(self.name(), other.name())) }
    }
}
