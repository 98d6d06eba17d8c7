//! The symmetric algebra as a ring of coefficients.

use std::fmt;
use std::marker::PhantomData;

use girard_ring::{
    BigInt, BigRational, BigUint, ContainsRationals, Control, DivisionFailure, IntegralDomain, Result, Ring,
};

use crate::{Basis, BasisOver, Elementary, Partition, Symmetric, SymmetricAlgebra};

/// A [`SymmetricAlgebra`] as a [`Ring`], with its elements written in the basis `B`.
///
/// Polynomials, and other symmetric functions, can then have symmetric functions as coefficients.
///
/// ```
/// use girard_ring::{Integers, Ring};
/// use girard_symmetric::{Schur, SymmetricAlgebra};
///
/// let sym = SymmetricAlgebra::new(Integers);
/// let ring = sym.in_basis::<Schur>();
/// assert_eq!(ring.try_divide(&(sym.s([2]) + sym.s([1, 1])), &sym.s([1]))?, sym.s([1]));
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SymmetricRing<R, B> {
    algebra: SymmetricAlgebra<R>,
    basis: PhantomData<B>,
}

impl<R: Ring> SymmetricAlgebra<R> {
    /// This algebra as a [`Ring`] whose elements are written in the basis `B`.
    pub fn in_basis<B: Basis>(&self) -> SymmetricRing<R, B> {
        SymmetricRing { algebra: self.clone(), basis: PhantomData }
    }
}

impl<R: Ring, B: Basis> SymmetricRing<R, B> {
    /// The algebra, which makes the elements.
    pub fn algebra(&self) -> &SymmetricAlgebra<R> {
        &self.algebra
    }

    /// The ring of coefficients.
    pub fn base(&self) -> &R {
        self.algebra.base()
    }
}

impl<R: Ring, B: Basis> Ring for SymmetricRing<R, B> {
    type Element = Symmetric<R, B>;

    fn zero(&self) -> Self::Element {
        self.algebra.zero()
    }

    fn one(&self) -> Self::Element {
        self.algebra.one()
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

    fn pow(&self, a: &Self::Element, exponent: u64) -> Self::Element {
        a.pow(exponent)
    }

    fn checked_pow(&self, a: &Self::Element, exponent: u64) -> Result<Self::Element> {
        a.checked_pow(exponent)
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        a - b
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.is_zero()
    }

    fn natural(&self, n: u64) -> Self::Element {
        self.algebra.constant(self.base().natural(n))
    }

    fn big_integer(&self, n: BigInt) -> Self::Element {
        self.algebra.constant(self.base().big_integer(n))
    }

    fn fraction(&self, numerator: BigInt, denominator: &BigInt) -> Result<Self::Element> {
        Ok(self.algebra.constant(self.base().fraction(numerator, denominator)?))
    }

    fn inverse(&self, a: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        self.divide(&self.one(), a)
    }

    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        if b.degree().is_none_or(|degree| degree == 0)
            && let Ok(inverse) = self.base().inverse(&b.coefficient([]))
        {
            return Ok(a.scale(&inverse));
        }
        let quotient = long_division(a.to(), &b.to())?;
        Control::unlimited().run(|| quotient.try_to()).map_err(|_| DivisionFailure::Unknown)
    }

    fn characteristic(&self) -> Option<BigUint> {
        self.base().characteristic()
    }

    fn lift(&self, a: &Self::Element) -> Option<BigRational> {
        a.degree().is_none_or(|degree| degree == 0).then(|| self.base().lift(&a.coefficient([])))?
    }

    fn element_size(&self, a: &Self::Element) -> f64 {
        a.terms().map(|(index, coefficient)| index.len() as f64 + self.base().element_size(coefficient)).sum()
    }

    fn precision(&self) -> Option<u32> {
        self.base().precision()
    }

    fn generator(&self, name: &str) -> Option<Self::Element> {
        Some(self.algebra.constant(self.base().generator(name)?))
    }

    fn write(&self, a: &Self::Element, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{a}")
    }

    fn name(&self) -> String {
        self.algebra.name()
    }
}

impl<R: IntegralDomain, B: BasisOver<R>> IntegralDomain for SymmetricRing<R, B> {}

impl<R: ContainsRationals, B: Basis> ContainsRationals for SymmetricRing<R, B> {}

/// The exact quotient of polynomials in the e_k. The order of partitions is a monomial order for them.
fn long_division<R: Ring>(
    mut rest: Symmetric<R, Elementary>,
    divisor: &Symmetric<R, Elementary>,
) -> Result<Symmetric<R, Elementary>, DivisionFailure> {
    let (algebra, base) = (divisor.algebra(), divisor.base());
    let (top, leading) = divisor.terms().next().ok_or(DivisionFailure::Impossible)?;
    // A leading coefficient that divides zero leaves the question open, unless it is the whole divisor.
    base.divide(leading, leading).map_err(|known| if top.is_empty() { known } else { DivisionFailure::Unknown })?;
    let mut quotient = Vec::new();
    while let Some((index, coefficient)) = rest.as_terms().first() {
        let term = (without_parts(index, top).ok_or(DivisionFailure::Impossible)?, base.divide(coefficient, leading)?);
        rest -= divisor * algebra.from_terms([term.clone()]);
        quotient.push(term);
    }
    Ok(algebra.from_terms(quotient))
}

/// What is left of `whole` without the parts of `removed`, if it has them all.
fn without_parts(whole: &Partition, removed: &Partition) -> Option<Partition> {
    let mut wanted = removed.parts().iter().peekable();
    let rest = whole.parts().iter().filter(|part| wanted.next_if_eq(part).is_none()).copied().collect();
    wanted.next().is_none().then(|| Partition::from_decreasing(rest))
}
