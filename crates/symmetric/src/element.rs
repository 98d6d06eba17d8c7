//! A symmetric function written in one basis: its terms, its linear operations and its changes of basis.

use std::marker::PhantomData;
use std::ops::{Add, Neg, Sub};

use girard_ring::{Control, Result, Ring, operators};

use crate::change::{change_basis, is_zero_function};
use crate::terms::{Term, Terms, combine, find};
use crate::{Basis, BasisOver, Partition, SymmetricAlgebra};

/// A symmetric function over `R`, written in the basis `B`.
///
/// `==` compares functions, not spellings. These differ in two cases:
///
/// - In n variables, `h[k]` and `p[k]` for k > n stay as they were given, which keeps them cheap and usable over any
///   ring. Every change of basis, even to the same basis, leaves no part above n.
/// - Power sums are dependent where some integer is a zero divisor.
///
/// ```
/// use girard_ring::{PrimeField, Rationals};
/// use girard_symmetric::{PowerSum, SymmetricAlgebra};
///
/// let binary = SymmetricAlgebra::new(PrimeField::new(2)?);
/// assert_eq!(binary.p([1, 1]), binary.p([2]));
///
/// let plane = SymmetricAlgebra::with_variables(Rationals, 2);
/// assert_eq!(plane.p([3]).to::<PowerSum>().to_string(), "3/2*p[2,1] - 1/2*p[1,1,1]");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Panics
/// An operator panics if its operands belong to different algebras; its `checked_` twin returns an error.
#[derive(Clone)]
pub struct Symmetric<R: Ring, B> {
    algebra: SymmetricAlgebra<R>,
    /// Normal, and without the elements that vanish in the algebra's variables.
    terms: Terms<R::Element>,
    basis: PhantomData<B>,
}

impl<R: Ring, B: Basis> Symmetric<R, B> {
    pub(crate) fn from_normal(algebra: SymmetricAlgebra<R>, terms: Terms<R::Element>) -> Self {
        debug_assert!(terms.is_sorted_by(|(a, _), (b, _)| a > b));
        Self { algebra, terms, basis: PhantomData }
    }

    pub(crate) fn as_terms(&self) -> &[Term<R::Element>] {
        &self.terms
    }

    /// The algebra that the function belongs to.
    pub fn algebra(&self) -> &SymmetricAlgebra<R> {
        &self.algebra
    }

    /// The ring of coefficients.
    pub fn base(&self) -> &R {
        self.algebra.base()
    }

    /// The partitions and their coefficients, none of which is zero, from the greatest partition down.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Partition, &R::Element)> + ExactSizeIterator + Clone {
        self.terms.iter().map(|(index, coefficient)| (index, coefficient))
    }

    /// The [`terms`](Self::terms), by value.
    pub fn into_terms(self) -> Vec<(Partition, R::Element)> {
        self.terms
    }

    /// The number of [`terms`](Self::terms).
    pub fn term_count(&self) -> usize {
        self.terms.len()
    }

    /// The coefficient of the basis element with these parts.
    ///
    /// ```
    /// use girard_ring::Integers;
    /// use girard_symmetric::{Monomial, SymmetricAlgebra};
    ///
    /// let kostka = SymmetricAlgebra::new(Integers).s([3, 2]).to::<Monomial>();
    /// assert_eq!(kostka.coefficient([2, 2, 1]), 2.into());
    /// ```
    pub fn coefficient(&self, parts: impl AsRef<[u32]>) -> R::Element {
        find(&self.terms, &Partition::of(parts.as_ref())).cloned().unwrap_or_else(|| self.base().zero())
    }

    /// The greatest weight of a term, or `None` if there is no term.
    pub fn degree(&self) -> Option<u64> {
        self.terms.first().map(|(index, _)| index.weight())
    }

    /// The sum of the terms of that weight.
    #[must_use]
    pub fn homogeneous_component(&self, weight: u64) -> Self {
        let terms = self.terms.iter().filter(|(index, _)| index.weight() == weight);
        Self::from_normal(self.algebra.clone(), terms.cloned().collect())
    }

    /// Whether this is the function 0, however it is spelled.
    pub fn is_zero(&self) -> bool {
        let (variables, control) = (self.algebra.variable_count(), Control::unlimited());
        or_panic(control.run(|| is_zero_function(self.base(), variables, B::KIND, &self.terms, &control)))
    }

    /// The product with a coefficient.
    #[must_use]
    pub fn scale(&self, factor: &R::Element) -> Self {
        self.map_coefficients(self.base().clone(), |coefficient| self.base().mul(coefficient, factor))
    }

    /// The function over `base` whose coefficients are the images of this one's.
    pub fn map_coefficients<S: Ring>(
        &self,
        base: S,
        mut image: impl FnMut(&R::Element) -> S::Element,
    ) -> Symmetric<S, B> {
        let mut terms = Terms::with_capacity(self.terms.len());
        for (index, coefficient) in &self.terms {
            terms.push((index.clone(), image(coefficient)));
        }
        self.algebra.over(base).from_terms(terms)
    }

    /// The function with all but the first `variables` variables set to zero.
    #[must_use]
    pub fn restrict(&self, variables: usize) -> Self {
        let variables = self.algebra.variable_count().map_or(variables, |present| present.min(variables));
        SymmetricAlgebra::with_variables(self.base().clone(), variables).from_terms(self.terms.clone())
    }

    /// `self + other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`](girard_ring::Error::RingMismatch) if they belong to different algebras.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.algebra.unless_same(&other.algebra)?;
        Ok(Self::from_normal(self.algebra.clone(), combine(self.base(), &self.terms, &other.terms, false)))
    }

    /// `self - other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`](girard_ring::Error::RingMismatch) if they belong to different algebras.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.algebra.unless_same(&other.algebra)?;
        Ok(Self::from_normal(self.algebra.clone(), combine(self.base(), &self.terms, &other.terms, true)))
    }

    /// The same function in the basis `C`, with no limit on the size of the job.
    ///
    /// ```
    /// use girard_ring::Integers;
    /// use girard_symmetric::{Complete, SymmetricAlgebra};
    ///
    /// let sym = SymmetricAlgebra::new(Integers);
    /// assert_eq!(sym.s([2, 1]).to::<Complete>(), sym.h([2, 1]) - sym.h([3]));
    /// ```
    ///
    /// Power sums need a ring that contains the rationals; [`try_to`](Self::try_to) takes any ring.
    ///
    /// ```compile_fail,E0277
    /// # use girard_symmetric::{PowerSum, SymmetricAlgebra};
    /// SymmetricAlgebra::new(girard_ring::Integers).e([2]).to::<PowerSum>();
    /// ```
    ///
    /// # Panics
    /// If the degree is 2^32 or more.
    pub fn to<C: BasisOver<R>>(&self) -> Symmetric<R, C> {
        without_limits(|| self.try_to())
    }

    /// The same function in the basis `C`, within the limits of the current [`Control`].
    ///
    /// Only power sums need divisions: in n variables, by 1 to n at most, and only as far as this function asks.
    ///
    /// ```
    /// use girard_ring::Integers;
    /// use girard_symmetric::{PowerSum, SymmetricAlgebra};
    ///
    /// let sym = SymmetricAlgebra::new(Integers);
    /// assert_eq!(sym.e([2]).scale(&2.into()).try_to::<PowerSum>()?, sym.p([1, 1]) - sym.p([2]));
    /// assert!(sym.e([2]).try_to::<PowerSum>().is_err());
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NoInverse`](girard_ring::Error::NoInverse), naming an integer, if `C` is
    /// [`PowerSum`](crate::PowerSum) and the ring lacks a quotient; the errors of [`Control`].
    pub fn try_to<C: Basis>(&self) -> Result<Symmetric<R, C>> {
        let terms = change_basis(
            self.base(),
            self.algebra.variable_count(),
            B::KIND,
            C::KIND,
            &self.terms,
            &Control::current(),
        )?;
        Ok(Symmetric::from_normal(self.algebra.clone(), terms))
    }
}

/// The infallible twin of `job`: no limit stops it, and any other error is a panic.
#[track_caller]
pub(crate) fn without_limits<T>(job: impl FnOnce() -> Result<T>) -> T {
    or_panic(Control::unlimited().run(job))
}

#[track_caller]
fn or_panic<T>(outcome: Result<T>) -> T {
    match outcome {
        Ok(answer) => answer,
        Err(error) => panic!("{error}"),
    }
}

impl<R: Ring, B: Basis> PartialEq for Symmetric<R, B> {
    fn eq(&self, other: &Self) -> bool {
        self.algebra == other.algebra && (self.terms == other.terms || (self - other).is_zero())
    }
}

impl<R: Ring<Element: Eq> + Eq, B: Basis> Eq for Symmetric<R, B> {}

impl<R: Ring, B: Basis> Add for &Symmetric<R, B> {
    type Output = Symmetric<R, B>;

    fn add(self, other: Self) -> Symmetric<R, B> {
        or_panic(self.checked_add(other))
    }
}

impl<R: Ring, B: Basis> Sub for &Symmetric<R, B> {
    type Output = Symmetric<R, B>;

    fn sub(self, other: Self) -> Symmetric<R, B> {
        or_panic(self.checked_sub(other))
    }
}

impl<R: Ring, B: Basis> Neg for &Symmetric<R, B> {
    type Output = Symmetric<R, B>;

    fn neg(self) -> Symmetric<R, B> {
        self.map_coefficients(self.base().clone(), |coefficient| self.base().neg(coefficient))
    }
}

operators!(impl[R: Ring, B: Basis] Add, Sub, Neg for Symmetric<R, B>);
