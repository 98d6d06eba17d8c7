//! Inverses and zero divisors, from the theorem of Cayley and Hamilton.

use girard_ring::{BigInt, Control, DivisionFailure, GcdDomain, Integers, Result, Ring};

use super::{Tower, TowerElement};

/// What [`Tower::invert`] finds out about an element `a`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Inversion<T> {
    /// The inverse of `a`.
    Inverse(T),
    /// An element other than zero whose product with `a` is zero. It shows where the tower splits.
    ZeroDivisor(T),
}

impl<R: Ring> Tower<R> {
    /// The inverse of `a` or, if there is none, a zero divisor that kills `a`.
    ///
    /// Over a field and over Z/n it is always one of the two. The cost is the cube of the dimension.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// # use girard_ring::Rationals;
    /// # use girard_triangular::{Inversion, TriangularSet};
    /// // The square root of 8 was there already.
    /// let ring = PolynomialRing::new(Rationals, ["y", "x"]);
    /// let tower = TriangularSet::parse(&ring, ["y^2 - 8", "x^2 - 2"])?.tower()?;
    /// let Inversion::ZeroDivisor(other) = tower.invert(&tower.parse("y - 2*x")?)? else { unreachable!() };
    /// assert_eq!(tower.representative(&other).to_string(), "-4*y*x - 16");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NoInverse`](girard_ring::Error::NoInverse) if `a` is neither, like 2 over Z, or if the base ring
    /// cannot show what kills its norm; [`Error::Unavailable`](girard_ring::Error::Unavailable) if the base ring cannot
    /// invert the norm; and those of [`Control`].
    pub fn invert(&self, a: &TowerElement<R::Element>) -> Result<Inversion<TowerElement<R::Element>>> {
        let (base, control) = (self.base(), Control::current());
        self.admit_products(self.dimension() as f64, &control)?;
        let characteristic = self.characteristic_polynomial(a, "t")?.into_coefficients();
        let Some(last) = characteristic.first() else { return Ok(Inversion::Inverse(self.zero())) };
        let failure = match base.inverse(&base.neg(last)) {
            Ok(inverse) => {
                let adjugate = self.horner(&characteristic[1..], a, &control)?;
                return Ok(Inversion::Inverse(self.scale(&adjugate, &inverse)));
            }
            Err(failure) => failure,
        };

        // A multiple of the characteristic polynomial is t^k g(t), so g(a) dies after at most k products by a.
        let multiplier = annihilator(base, &characteristic);
        let multiple: Vec<_> = characteristic.iter().map(|c| base.mul(c, &multiplier)).collect();
        let order = multiple.iter().take_while(|c| base.is_zero(c)).count();
        let mut witness = if order > 0 { self.horner(&multiple[order..], a, &control)? } else { self.zero() };
        while !self.is_zero(&witness) {
            control.check()?;
            let product = self.mul(&witness, a);
            if self.is_zero(&product) {
                return Ok(Inversion::ZeroDivisor(witness));
            }
            witness = product;
        }
        Err(failure.into_error(self, a))
    }

    /// `a / b`, as `a` times the adjugate of `b` over its norm.
    pub(super) fn quotient(
        &self,
        a: &TowerElement<R::Element>,
        b: &TowerElement<R::Element>,
    ) -> Result<TowerElement<R::Element>, DivisionFailure> {
        let base = self.base();
        let Some(divisor) = self.as_constant(b) else {
            let control = Control::unlimited();
            let adjugate = control.run(|| {
                let characteristic = self.characteristic_polynomial(b, "t")?;
                self.horner(&characteristic.coefficients()[1..], b, &control)
            });
            let adjugate = adjugate.map_err(|_| DivisionFailure::Unknown)?;
            return self.quotient(&self.mul(a, &adjugate), &self.mul(b, &adjugate));
        };
        if let Ok(inverse) = base.inverse(&divisor) {
            return Ok(self.scale(a, &inverse));
        }
        // Zero has no coordinates, so it would not find out that the divisor is a zero divisor.
        base.divide(&base.zero(), &divisor)?;
        let mut quotient = a.clone();
        for c in &mut quotient.0 {
            *c = base.divide(c, &divisor)?;
        }
        Ok(quotient)
    }

    fn horner(
        &self,
        coefficients: &[R::Element],
        a: &TowerElement<R::Element>,
        control: &Control,
    ) -> Result<TowerElement<R::Element>> {
        coefficients.iter().rev().try_fold(self.zero(), |value, c| {
            control.check()?;
            Ok(self.add(&self.mul(&value, a), &self.constant(c.clone())))
        })
    }
}

/// In characteristic n, the n / m for a factor m > 1 of n modulo which the first of these coefficients is zero and the
/// first that is not zero is a unit. It is 1 if the coefficients show no such factor.
fn annihilator<R: Ring>(ring: &R, coefficients: &[R::Element]) -> R::Element {
    let Some(n) = ring.characteristic().map(BigInt::from).filter(|n| !Integers.is_zero(n)) else { return ring.one() };
    let mut m = n.clone();
    for c in coefficients.iter().map_while(|c| ring.lift_integer(c)) {
        let common = Integers.gcd(&m, &c);
        if Integers.is_one(&common) {
            break;
        }
        m = common;
    }
    ring.big_integer(n / m)
}
