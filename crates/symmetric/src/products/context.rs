//! What every operation works with: a ring, a number of variables, and sums in a basis chosen at run time.

use girard_ring::{BigInt, BigRational, Control, Error, Rationals, Result, Ring};

use crate::change::change_basis;
use crate::terms::{Term, Terms, map_terms, normalize};
use crate::{Basis, BasisKind, Partition, Symmetric, SymmetricAlgebra};

/// A linear map on sums with rational coefficients.
type RationalMap<'a> = dyn Fn(&Context<Rationals>, Terms<BigRational>) -> Result<Terms<BigRational>> + 'a;

/// A normal sum of elements of one basis.
#[derive(Clone)]
pub(crate) struct Written<E> {
    pub(crate) basis: BasisKind,
    pub(crate) terms: Terms<E>,
}

impl<E: Clone> Written<E> {
    pub(crate) fn new(basis: BasisKind, terms: impl Into<Terms<E>>) -> Self {
        Self { basis, terms: terms.into() }
    }

    /// The greatest weight of a term, or 0 if there is none.
    pub(crate) fn degree(&self) -> u64 {
        self.terms.first().map_or(0, |(index, _)| index.weight())
    }

    /// The elements that occur, without their coefficients.
    pub(super) fn support(&self) -> Written<()> {
        let mut terms = Terms::with_capacity(self.terms.len());
        for (index, _) in &self.terms {
            terms.push((index.clone(), ()));
        }
        Written { basis: self.basis, terms }
    }

    /// The terms of one weight.
    pub(super) fn component(&self, weight: u64) -> Written<E> {
        let start = self.terms.partition_point(|(index, _)| index.weight() > weight);
        let end = self.terms.partition_point(|(index, _)| index.weight() >= weight);
        Written::new(self.basis, &self.terms[start..end])
    }
}

/// The most parts of an index among `terms`.
pub(super) fn rows<E>(terms: &[Term<E>]) -> usize {
    terms.iter().map(|(index, _)| index.len()).max().unwrap_or(0)
}

/// The largest part of an index among `terms`.
pub(super) fn columns<E>(terms: &[Term<E>]) -> u32 {
    terms.iter().map(|(index, _)| index.largest_part()).max().unwrap_or(0)
}

/// The shorter side of the least box that holds the shapes of `terms`.
pub(super) fn thickness<E>(terms: &[Term<E>]) -> u64 {
    (rows(terms) as u64).min(columns(terms).into())
}

/// The number of first parts that two partitions share.
pub(super) fn common_parts(a: &Partition, b: &Partition) -> usize {
    a.parts().iter().zip(b.parts()).take_while(|(a, b)| a == b).count()
}

/// `part`, if it fits a partition.
pub(super) fn checked_part(part: u64) -> Result<u32> {
    u32::try_from(part).map_err(|_| Error::Overflow("a part"))
}

/// An algebra of symmetric functions, under the control of one job.
pub(crate) struct Context<'a, R> {
    pub(crate) ring: &'a R,
    pub(crate) variables: Option<usize>,
    pub(crate) control: &'a Control,
}

impl<'a, R: Ring> Context<'a, R> {
    pub(crate) fn new(algebra: &'a SymmetricAlgebra<R>, control: &'a Control) -> Self {
        Self { ring: algebra.base(), variables: algebra.variable_count(), control }
    }

    /// The same job over another ring.
    pub(crate) fn over<S>(&self, ring: &'a S) -> Context<'a, S> {
        Context { ring, variables: self.variables, control: self.control }
    }

    /// The same job in other variables.
    pub(crate) fn in_variables(&self, variables: Option<usize>) -> Self {
        Self { ring: self.ring, variables, control: self.control }
    }

    /// The most parts that an index of m or s can have.
    pub(super) fn max_rows(&self) -> usize {
        self.variables.unwrap_or(usize::MAX)
    }

    /// Whether the ring has inverses of 1, ..., `bound`.
    pub(super) fn inverts_up_to(&self, bound: u64) -> bool {
        /// No sum with a part above this has power sums that could be written out.
        const LARGEST_TESTED: u64 = 1 << 16;
        (2..=bound.min(LARGEST_TESTED)).all(|n| self.ring.inverse(&self.ring.natural(n)).is_ok())
    }

    /// The element of `basis` for `index`, which may vanish.
    pub(crate) fn element(&self, basis: BasisKind, index: Partition) -> Written<R::Element> {
        self.restrict(Written::new(basis, vec![(index, self.ring.one())]))
    }

    /// `f` without its zeros and the terms that vanish in these variables.
    pub(crate) fn restrict(&self, mut f: Written<R::Element>) -> Written<R::Element> {
        let basis = f.basis;
        f.terms.retain(|(index, c)| !basis.vanishes(index, self.variables) && !self.ring.is_zero(c));
        f
    }

    /// The image in the ring of a sum over Z.
    pub(crate) fn image(&self, f: &Written<BigInt>) -> Written<R::Element> {
        let mut terms = Terms::with_capacity(f.terms.len());
        for (index, n) in &f.terms {
            terms.push((index.clone(), self.ring.big_integer(n.clone())));
        }
        self.restrict(Written::new(f.basis, terms))
    }

    /// The terms of `f` in `basis`. If that is its own, they stay as they are spelled.
    pub(crate) fn terms_in(&self, basis: BasisKind, f: Written<R::Element>) -> Result<Terms<R::Element>> {
        if f.basis == basis { Ok(self.restrict(f).terms) } else { self.normal_form(basis, f) }
    }

    /// The one spelling of `f` in `basis`.
    pub(crate) fn normal_form(&self, basis: BasisKind, f: Written<R::Element>) -> Result<Terms<R::Element>> {
        let f = self.restrict(f);
        if f.basis == basis && f.terms.iter().all(|(index, _)| basis.is_reduced(index, self.variables)) {
            return Ok(f.terms);
        }
        change_basis(self.ring, self.variables, f.basis, basis, &f.terms, self.control)
    }

    /// The image of `f` under a linear map that has integer structure constants but divides on its way.
    ///
    /// The terms whose coefficients are numbers go through `map` together, and the others one by one.
    pub(super) fn through_rationals(&self, f: &[Term<R::Element>], map: &RationalMap<'_>) -> Result<Terms<R::Element>> {
        let mut image = Terms::new();
        for (numbers, factor) in self.lifts(f) {
            image.extend(self.lower(map(&self.over(&Rationals), numbers)?, &factor)?);
        }
        Ok(normalize(self.ring, image))
    }

    /// `f` as a combination of sums of rational numbers, each with its factor.
    pub(super) fn lifts(&self, f: &[Term<R::Element>]) -> Vec<(Terms<BigRational>, R::Element)> {
        let (mut numbers, mut lifts) = (Terms::new(), Vec::new());
        for (index, coefficient) in f {
            match self.ring.lift(coefficient) {
                Some(number) => numbers.push((index.clone(), number)),
                None => lifts.push((vec![(index.clone(), Rationals.one())], coefficient.clone())),
            }
        }
        lifts.extend((!numbers.is_empty()).then(|| (numbers, self.ring.one())));
        lifts
    }

    /// The image in the ring of a sum of rational numbers, times `factor`.
    pub(super) fn lower(&self, numbers: Terms<BigRational>, factor: &R::Element) -> Result<Terms<R::Element>> {
        self.scale(map_terms(numbers, self.control, &|_, number| self.ring.rational(std::mem::take(number)))?, factor)
    }

    /// `f` as an element of the public type.
    pub(crate) fn finish<B: Basis>(&self, f: Written<R::Element>) -> Result<Symmetric<R, B>> {
        let terms = self.terms_in(B::KIND, f)?;
        let algebra = match self.variables {
            Some(variables) => SymmetricAlgebra::with_variables(self.ring.clone(), variables),
            None => SymmetricAlgebra::new(self.ring.clone()),
        };
        Ok(Symmetric::from_normal(algebra, terms))
    }
}

impl<R: Ring, B: Basis> Symmetric<R, B> {
    pub(crate) fn written(&self) -> Written<R::Element> {
        Written::new(B::KIND, self.as_terms())
    }

    /// Checks that `operation` has a meaning here: it does not respect the relations among finitely many variables.
    pub(super) fn unless_stable(&self, operation: &str) -> Result<()> {
        match self.algebra().variable_count() {
            None => Ok(()),
            Some(_) => Err(Error::Undefined(format!(
                "{operation} is defined in infinitely many variables, not in {}; restrict its result instead",
                self.algebra().name()
            ))),
        }
    }
}
