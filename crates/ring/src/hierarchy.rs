//! What a ring may promise beyond its axioms.

use num_bigint::BigUint;

use crate::{Result, Ring};

/// A ring, not the zero ring, without zero divisors, whose [`Ring::divide`] finds every quotient that exists.
pub trait IntegralDomain: Ring {}

/// A domain with greatest common divisors.
pub trait GcdDomain: IntegralDomain {
    /// The greatest common divisor, in [`normalize`](Self::normalize)d form. That of 0 and 0 is 0.
    fn gcd(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    /// [`gcd`](Self::gcd), within the limits of the current [`Control`](crate::Control).
    ///
    /// # Errors
    /// Those of the control, in rings whose gcds can take long.
    fn checked_gcd(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element> {
        Ok(self.gcd(a, b))
    }

    /// The unit whose product with `a` is the chosen one among the associates of `a`, and 1 for 0.
    ///
    /// It is the sign of an integer and, over a field, the inverse of a polynomial's leading coefficient.
    fn normalizing_unit(&self, a: &Self::Element) -> Self::Element;

    /// The chosen one among the associates of `a`: a positive integer, a monic polynomial.
    fn normalize(&self, a: &Self::Element) -> Self::Element {
        self.mul(a, &self.normalizing_unit(a))
    }
}

/// A domain with a division whose remainders get smaller.
pub trait EuclideanDomain: GcdDomain {
    /// `(q, r)` with `a = q*b + r` and `r` zero or smaller than `b`; `None` if `b` is zero.
    fn div_rem(&self, a: &Self::Element, b: &Self::Element) -> Option<(Self::Element, Self::Element)>;

    /// `(g, u, v)` with `g = u*a + v*b` the [`gcd`](GcdDomain::gcd) of `a` and `b`.
    ///
    /// ```
    /// use girard_ring::{EuclideanDomain, Integers};
    ///
    /// assert_eq!(Integers.extended_gcd(&12.into(), &42.into()), (6.into(), (-3).into(), 1.into()));
    /// ```
    fn extended_gcd(&self, a: &Self::Element, b: &Self::Element) -> (Self::Element, Self::Element, Self::Element) {
        let mut previous = (a.clone(), self.one(), self.zero());
        let mut current = (b.clone(), self.zero(), self.one());
        while let Some((quotient, remainder)) = self.div_rem(&previous.0, &current.0) {
            previous.0 = remainder;
            self.sub_product(&mut previous.1, &quotient, &current.1);
            self.sub_product(&mut previous.2, &quotient, &current.2);
            std::mem::swap(&mut previous, &mut current);
        }
        let (g, u, v) = previous;
        let unit = self.normalizing_unit(&g);
        (self.mul(&g, &unit), self.mul(&u, &unit), self.mul(&v, &unit))
    }
}

/// A ring whose [`Ring::inverse`] succeeds on every element but zero.
///
/// `impl Field for MyField {}` is all it takes: the three domain traits follow. Where the claim is false,
/// a gcd or a division with remainder that meets an element without an inverse panics.
pub trait Field: EuclideanDomain {}

#[diagnostic::do_not_recommend]
impl<F: Field> IntegralDomain for F {}

#[diagnostic::do_not_recommend]
impl<F: Field> GcdDomain for F {
    fn gcd(&self, a: &F::Element, b: &F::Element) -> F::Element {
        if self.is_zero(a) && self.is_zero(b) { self.zero() } else { self.one() }
    }

    fn normalizing_unit(&self, a: &F::Element) -> F::Element {
        if self.is_zero(a) { self.one() } else { self.inverse(a).unwrap_or_else(|_| no_field(self, a)) }
    }
}

#[diagnostic::do_not_recommend]
impl<F: Field> EuclideanDomain for F {
    fn div_rem(&self, a: &F::Element, b: &F::Element) -> Option<(F::Element, F::Element)> {
        (!self.is_zero(b)).then(|| (self.divide(a, b).unwrap_or_else(|_| no_field(self, b)), self.zero()))
    }
}

#[cold]
fn no_field<F: Ring>(field: &F, a: &F::Element) -> ! {
    panic!("{} is no field: it cannot divide by {}", field.name(), field.display(a))
}

/// A field of p^k elements.
pub trait FiniteField: Field {
    /// The characteristic p.
    fn prime(&self) -> BigUint;

    /// The degree k over the prime field.
    fn degree(&self) -> u32;

    /// The element numbered `index`: `0..order()` lists each element once.
    fn element(&self, index: &BigUint) -> Self::Element;

    /// The number of elements.
    fn order(&self) -> BigUint {
        self.prime().pow(self.degree())
    }

    /// `a` to a power of any size.
    fn big_pow(&self, a: &Self::Element, exponent: &BigUint) -> Self::Element {
        (0..exponent.bits()).rev().fold(self.one(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent.bit(bit) { self.mul(&square, a) } else { square }
        })
    }
}

/// A ring whose [`Ring::inverse`] succeeds on every positive integer, so that the power sums are a basis over it.
pub trait ContainsRationals: Ring {}
