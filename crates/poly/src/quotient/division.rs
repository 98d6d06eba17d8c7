//! Division of cosets.

use girard_ring::{DivisionFailure, Ring};

use super::{Coset, QuotientRing};

impl<R: Ring> QuotientRing<R> {
    /// [`Ring::divide`]: by Euclid's algorithm where that meets only units, and else through the norm.
    pub(super) fn quotient(
        &self,
        a: &Coset<R::Element>,
        b: &Coset<R::Element>,
    ) -> Result<Coset<R::Element>, DivisionFailure> {
        match &b.0[..] {
            _ if self.rank() == 0 => Ok(self.zero()),
            [] => Err(DivisionFailure::Impossible),
            [constant] => self.quotient_by_constant(a, constant),
            _ => match self.representative(b).half_extended_gcd(&self.modulus) {
                Some((gcd, inverse)) if gcd.is_constant() => Ok(self.mul(a, &self.coset(inverse.into_coefficients()))),
                // The monic cofactor of the gcd in the modulus is not zero in the ring, and annihilates b.
                Some(_) => Err(DivisionFailure::Impossible),
                None => Err(DivisionFailure::Unknown),
            },
        }
    }

    fn quotient_by_constant(
        &self,
        a: &Coset<R::Element>,
        divisor: &R::Element,
    ) -> Result<Coset<R::Element>, DivisionFailure> {
        // Even zero has no single quotient by a zero divisor.
        let zero = [self.base().zero()];
        let coefficients = if a.0.is_empty() { &zero[..] } else { &a.0 };
        Ok(self.remainder(coefficients.iter().map(|c| self.base().divide(c, divisor)).collect::<Result<_, _>>()?))
    }
}
