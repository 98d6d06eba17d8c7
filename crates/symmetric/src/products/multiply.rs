//! Products within one basis.

use std::ops::Mul;

use girard_ring::{Control, Result, Ring, operators};

use super::context::{Context, Written, checked_part, columns, rows};
use super::strips::Strips;
use super::{monomial, schur};
use crate::change::multiply_generators;
use crate::cost::{admit_terms, partitions};
use crate::element::without_limits;
use crate::kernel::strips::Rule;
use crate::terms::{Term, Terms};
use crate::{Basis, BasisKind, Symmetric, kernel};

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// `self * other`, within the limits of the current [`Control`].
    ///
    /// No product divides, so each exists over every ring. The terms that vanish in the algebra's variables are never
    /// formed.
    ///
    /// ```
    /// use girard_ring::Integers;
    /// use girard_symmetric::SymmetricAlgebra;
    ///
    /// let sym = SymmetricAlgebra::new(Integers);
    /// assert_eq!(sym.s([2, 1]).checked_mul(&sym.s([1]))?.to_string(), "s[3,1] + s[2,2] + s[2,1,1]");
    ///
    /// let plane = SymmetricAlgebra::with_variables(Integers, 2);
    /// assert_eq!((plane.m([2, 1]) * plane.m([1])).to_string(), "m[3,1] + 2*m[2,2]");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::RingMismatch`](girard_ring::Error::RingMismatch) if they belong to different algebras;
    /// [`Error::Overflow`](girard_ring::Error::Overflow) if a part reaches 2^32; the errors of [`Control`].
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.algebra().unless_same(other.algebra())?;
        let product =
            Context::new(self.algebra(), &Control::current()).multiply(B::KIND, self.as_terms(), other.as_terms());
        Ok(Self::from_normal(self.algebra().clone(), product?))
    }
}

impl<R: Ring, B: Basis> Mul for &Symmetric<R, B> {
    type Output = Symmetric<R, B>;

    fn mul(self, other: Self) -> Symmetric<R, B> {
        without_limits(|| self.checked_mul(other))
    }
}

operators!(impl[R: Ring, B: Basis] Mul for Symmetric<R, B>);

impl<R: Ring> Context<'_, R> {
    /// The product of two sums in `basis`.
    pub(crate) fn multiply(
        &self,
        basis: BasisKind,
        f: &[Term<R::Element>],
        g: &[Term<R::Element>],
    ) -> Result<Terms<R::Element>> {
        match (basis, f, g) {
            (_, [], _) | (_, _, []) => Ok(Terms::new()),
            (_, [(index, constant)], other) | (_, other, [(index, constant)]) if index.is_empty() => {
                self.scale(other.to_vec(), constant)
            }
            // One cell is p_1, and adding it needs no plan.
            (BasisKind::Schur, other, cell @ [(index, _)]) | (BasisKind::Schur, cell @ [(index, _)], other)
                if index.weight() == 1 =>
            {
                self.multiply_by_power_sums(other, &Written::new(BasisKind::PowerSum, cell))
            }
            (BasisKind::Monomial, ..) => monomial::product(self, f, g),
            (BasisKind::Schur, ..) => {
                schur::product(self, f, g, &|row| if row < self.max_rows() { u64::MAX } else { 0 })
            }
            _ => multiply_generators(self.ring, f, g, self.control),
        }
    }

    /// The product of a sum by a coefficient.
    pub(crate) fn scale(&self, mut terms: Terms<R::Element>, factor: &R::Element) -> Result<Terms<R::Element>> {
        if !self.ring.is_one(factor) {
            for (_, coefficient) in &mut terms {
                *coefficient = self.ring.checked_mul(coefficient, factor)?;
            }
            terms.retain(|(_, coefficient)| !self.ring.is_zero(coefficient));
        }
        Ok(terms)
    }

    /// The product of a sum of Schur functions by a sum of power sums, by the Murnaghan–Nakayama rule.
    pub(crate) fn multiply_by_power_sums(
        &self,
        f: &[Term<R::Element>],
        g: &Written<R::Element>,
    ) -> Result<Terms<R::Element>> {
        let weight = f.first().map_or(0, |(shape, _)| shape.weight()) + g.degree();
        let height = (rows(f) as u64 + g.degree()).min(self.max_rows() as u64);
        checked_part(u64::from(columns(f)) + g.degree())?;
        let strips = |&part: &u32| (rows(f) as f64 + f64::from(part)).min(height as f64);
        let images: f64 = g.terms.iter().map(|(index, _)| index.parts().iter().map(strips).product::<f64>()).sum();
        admit_terms(self.control, (f.len() as f64 * images).min(partitions(weight, height)), height)?;
        let strips = Strips { rule: Rule::PowerSumTimesSchur, max_rows: height as u32 };
        kernel::apply(&strips, self.ring, &[f, &g.terms], self.control)
    }
}
