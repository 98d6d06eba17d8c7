//! Products and powers within one basis.

use std::ops::Mul;

use girard_ring::{Control, Quantity, Result, Ring, operators};

use super::context::{Context, Written, checked_part, columns, rows};
use super::{monomial, schur};
use crate::change::multiply_generators;
use crate::element::without_limits;
use crate::kernel::estimate::{admit_terms, ln_factorial, partitions, partitions_in_box};
use crate::terms::{Term, Terms};
use crate::{Basis, BasisKind, Partition, Symmetric};

/// Up to this exponent, each product of a power answers for its own size.
const LOW_POWER: u64 = 7;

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
        self.ring().unless_same(other.ring())?;
        let product =
            Context::new(self.ring(), &Control::current()).multiply(B::KIND, self.as_terms(), other.as_terms());
        Ok(Self::from_normal(self.ring().clone(), product?))
    }

    /// The function to a power, with no limit on the size of the job.
    ///
    /// ```
    /// let sym = girard_symmetric::SymmetricAlgebra::new(girard_ring::Integers);
    /// assert_eq!(sym.s([1]).pow(3).to_string(), "s[3] + 2*s[2,1] + s[1,1,1]");
    /// ```
    ///
    /// # Panics
    /// If a part reaches 2^32.
    #[must_use]
    pub fn pow(&self, exponent: u64) -> Self {
        without_limits(|| self.checked_pow(exponent))
    }

    /// [`pow`](Self::pow), within the limits of the current [`Control`].
    ///
    /// # Errors
    /// [`Error::Overflow`](girard_ring::Error::Overflow) if a part reaches 2^32; the errors of [`Control`].
    pub fn checked_pow(&self, exponent: u64) -> Result<Self> {
        let power = Context::new(self.ring(), &Control::current()).power(&self.written(), exponent);
        Ok(Self::from_normal(self.ring().clone(), power?))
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

    /// A power of `f`, in its basis.
    pub(crate) fn power(&self, f: &Written<R::Element>, exponent: u64) -> Result<Terms<R::Element>> {
        if exponent == 0 {
            return Ok(self.element(f.basis, Partition::empty()).terms);
        }
        match &*f.terms {
            [] => return Ok(Terms::new()),
            [(index, coefficient)] => {
                if let Some(power) = self.power_of_element(f.basis, index, exponent)? {
                    return self.scale(vec![(power, self.ring.one())], &self.ring.checked_pow(coefficient, exponent)?);
                }
            }
            _ => {}
        }
        if exponent > LOW_POWER {
            self.admit_power(f, exponent)?;
        }
        // A product costs far more with two large factors than with one, so squaring would not pay.
        let stage = self.control.stage("raising to a power", exponent - 1);
        let mut power = f.terms.to_vec();
        for _ in 1..exponent {
            power = self.multiply(f.basis, &power, &f.terms)?;
            stage.advance(1)?;
        }
        Ok(power)
    }

    /// The index of a power of a basis element, if that is a basis element too.
    fn power_of_element(&self, basis: BasisKind, index: &Partition, exponent: u64) -> Result<Option<Partition>> {
        if index.is_empty() {
            Ok(Some(Partition::empty()))
        } else if basis.is_multiplicative() {
            self.control.admit(Quantity::Terms, index.len() as f64 * exponent as f64)?;
            let copies = checked_part(exponent)? as usize;
            let parts = index.parts().iter().flat_map(|&part| std::iter::repeat_n(part, copies));
            Ok(Some(Partition::from_decreasing(parts.collect())))
        } else if index.multiplicities().eq([(index.largest_part(), self.max_rows())]) {
            let part = checked_part(exponent.saturating_mul(index.largest_part().into()))?;
            Ok(Some(Partition::from_decreasing(vec![part; index.len()])))
        } else {
            Ok(None)
        }
    }

    fn admit_power(&self, f: &Written<R::Element>, exponent: u64) -> Result<()> {
        let times = |size: u64| size.saturating_mul(exponent);
        let (weight, parts) = (times(f.degree()), times(rows(&f.terms) as u64));
        let rows = if f.basis.is_multiplicative() { parts } else { parts.min(self.max_rows() as u64) };
        let (k, others) = (exponent as f64, (f.terms.len() - 1) as f64);
        let multisets = (ln_factorial(k + others) - ln_factorial(k) - ln_factorial(others)).exp();
        let homogeneous = f.component(f.degree()).terms.len() == f.terms.len();
        let weights = if homogeneous { 1.0 } else { k };
        let terms = match f.basis {
            BasisKind::Schur => weights * partitions_in_box(weight, times(columns(&f.terms).into()), rows),
            // However sparse the exponents are, the parts can be grouped in this many ways.
            BasisKind::Monomial => weights * partitions_in_box(parts, exponent, rows),
            _ => multisets.min(weights * partitions(weight, columns(&f.terms).into())),
        };
        admit_terms(self.control, terms, rows)?;
        self.control.admit(Quantity::Steps, k * terms * (others + 1.0) * (100.0 + rows as f64))
    }
}
