//! Products of symmetric functions.

use std::ops::Mul;

use girard_ring::{Control, Result, Ring, operators};

use crate::change::{change_basis, multiply_generators};
use crate::element::without_limits;
use crate::{Basis, BasisKind, Symmetric};

impl<R: Ring, B: Basis> Symmetric<R, B> {
    /// `self * other`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`](girard_ring::Error::RingMismatch) if they belong to different algebras;
    /// the errors of [`Control`].
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.ring().unless_same(other.ring())?;
        let (ring, control) = (self.base(), Control::current());
        let change = |from, to, terms: &[_]| change_basis(ring, self.ring().variables(), from, to, terms, &control);
        let product = if B::KIND.is_multiplicative() {
            multiply_generators(ring, self.as_terms(), other.as_terms(), &control)?
        } else {
            let [a, b] = [self, other].map(|f| change(B::KIND, BasisKind::Elementary, f.as_terms()));
            change(BasisKind::Elementary, B::KIND, &multiply_generators(ring, &a?, &b?, &control)?)?
        };
        Ok(Self::from_normal(self.ring().clone(), product))
    }
}

impl<R: Ring, B: Basis> Mul for &Symmetric<R, B> {
    type Output = Symmetric<R, B>;

    fn mul(self, other: Self) -> Symmetric<R, B> {
        without_limits(|| self.checked_mul(other))
    }
}

operators!(impl[R: Ring, B: Basis] Mul for Symmetric<R, B>);
