//! Division of cosets.

use girard_ring::{Control, DivisionFailure, Ring};

use super::{Coset, QuotientRing};
use crate::characteristic_coefficients;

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
                Some((gcd, inverse)) if gcd.is_constant() => {
                    Ok(self.mul(a, &self.remainder(inverse.into_coefficients())))
                }
                // The monic cofactor of the gcd in the modulus is not zero in the ring, and annihilates b.
                Some(_) => Err(DivisionFailure::Impossible),
                None => {
                    let (adjugate, norm) = self.adjugate(b)?;
                    self.quotient_by_constant(&self.mul(a, &adjugate), &norm)
                }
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
        let mut quotient = Vec::new();
        for c in coefficients {
            quotient.push(self.base().divide(c, divisor)?);
        }
        Ok(self.remainder(quotient))
    }

    /// `(c, n)` with `b·c = n`, where `n` is the norm of `b` up to sign, by the theorem of Cayley and Hamilton.
    ///
    /// By McCoy's theorem `b` is a zero divisor exactly when its norm is, so dividing by `n` loses no quotient.
    fn adjugate(&self, b: &Coset<R::Element>) -> Result<(Coset<R::Element>, R::Element), DivisionFailure> {
        let (base, root) = (self.base(), self.root());
        let (mut matrix, mut multiple) = (Vec::new(), b.clone());
        for _ in 0..self.rank() {
            let mut row = multiple.0.clone();
            row.resize(self.rank(), base.zero());
            matrix.push(row);
            multiple = self.mul(&multiple, &root);
        }
        let characteristic = Control::unlimited().run(|| characteristic_coefficients(base, &matrix));
        let characteristic = characteristic.map_err(|_| DivisionFailure::Unknown)?;
        let horner = |higher, c: &R::Element| self.add(&self.mul(&higher, b), &self.constant(c.clone()));
        Ok((characteristic[1..].iter().rev().fold(self.zero(), horner), base.neg(&characteristic[0])))
    }
}
