//! The axioms of each trait.

use num_bigint::BigUint;
use num_traits::One;

use super::elements::Trials;
use super::{Counterexample, Sample, Search, overrides};
use crate::{ContainsRationals, DivisionFailure, EuclideanDomain, Field, FiniteField, GcdDomain, IntegralDomain};

/// Checks the axioms of a commutative ring, and that every overridden method agrees with the five basic ones.
///
/// ```
/// use girard_ring::{Residues, laws::check_ring};
///
/// check_ring(&Residues::new(12)?)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first law that fails.
pub fn check_ring<R: Sample>(r: &R) -> Result<(), Counterexample> {
    let (basic, t) = (Trials::basic(r), Trials::new(r));
    let is_canonical = |a: R::Element| r.add(&a, &r.zero()) == a;
    basic.law("a + 0 = a", |[a]| is_canonical(a.clone()))?;
    basic.law("a * 1 = a", |[a]| r.mul(a, &r.one()) == *a)?;
    basic.law("-a is in canonical form: -a + 0 = -a", |[a]| is_canonical(r.neg(a)))?;
    t.law("a + b is in canonical form: (a + b) + 0 = a + b", |[a, b]| is_canonical(r.add(a, b)))?;
    t.law("a * b is in canonical form: a * b + 0 = a * b", |[a, b]| is_canonical(r.mul(a, b)))?;
    t.law("a + b = b + a", |[a, b]| r.add(a, b) == r.add(b, a))?;
    t.law("(a + b) + c = a + (b + c)", |[a, b, c]| r.add(&r.add(a, b), c) == r.add(a, &r.add(b, c)))?;
    t.law("a + -a = 0", |[a]| r.add(a, &r.neg(a)) == r.zero())?;
    t.law("a * b = b * a", |[a, b]| r.mul(a, b) == r.mul(b, a))?;
    t.law("(a * b) * c = a * (b * c)", |[a, b, c]| r.mul(&r.mul(a, b), c) == r.mul(a, &r.mul(b, c)))?;
    t.law("a * (b + c) = a * b + a * c", |[a, b, c]| r.mul(a, &r.add(b, c)) == r.add(&r.mul(a, b), &r.mul(a, c)))?;
    overrides::check(&t)
}

/// Checks what [`IntegralDomain`] adds to a ring.
///
/// ```
/// use girard_ring::{Integers, laws::check_integral_domain};
///
/// check_integral_domain(&Integers)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first law that fails.
pub fn check_integral_domain<R: Sample + IntegralDomain>(r: &R) -> Result<(), Counterexample> {
    let t = Trials::new(r);
    t.law("0 is not 1", |[_]| r.zero() != r.one())?;
    t.law("a * b = 0 only if a = 0 or b = 0", |[a, b]| !r.is_zero(&r.mul(a, b)) || r.is_zero(a) || r.is_zero(b))?;
    t.law("divide(a * b, b) = a unless b = 0", |[a, b]| r.is_zero(b) || r.divide(&r.mul(a, b), b).as_ref() == Ok(a))?;
    t.law("divide(a, b) is decided", |[a, b]| r.divide(a, b) != Err(DivisionFailure::Unknown))
}

/// Checks what [`GcdDomain`] adds to a domain.
///
/// ```
/// use girard_ring::{Integers, laws::check_gcd_domain};
///
/// check_gcd_domain(&Integers)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first law that fails.
pub fn check_gcd_domain<R: Sample + GcdDomain>(r: &R) -> Result<(), Counterexample> {
    let t = Trials::new(r);
    let divides = |d: &R::Element, a: &R::Element| r.is_zero(a) || r.divide(a, d).is_ok();
    t.law("normalizing_unit(a) is a unit", |[a]| divides(&r.normalizing_unit(a), &r.one()))?;
    t.law("associates of a normalize alike", |[a, b]| {
        r.normalize(&r.mul(a, &r.normalizing_unit(b))) == r.normalize(a)
    })?;
    t.law("gcd(a, b) is normalized and divides a and b", |[a, b]| {
        let gcd = r.gcd(a, b);
        gcd == r.normalize(&gcd) && divides(&gcd, a) && divides(&gcd, b)
    })?;
    t.law("c divides gcd(a * c, b * c)", |[a, b, c]| divides(c, &r.gcd(&r.mul(a, c), &r.mul(b, c))))
}

/// Checks what [`EuclideanDomain`] adds to a gcd domain.
///
/// ```
/// use girard_ring::{Integers, laws::check_euclidean_domain};
///
/// check_euclidean_domain(&Integers)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first law that fails.
pub fn check_euclidean_domain<R: Sample + EuclideanDomain>(r: &R) -> Result<(), Counterexample> {
    let t = Trials::new(r);
    t.law("div_rem(a, b) = (q, r) has a = q * b + r", |[a, b]| match r.div_rem(a, b) {
        Some((quotient, remainder)) => r.add(&r.mul(&quotient, b), &remainder) == *a,
        None => r.is_zero(b),
    })?;
    t.law("Euclid's algorithm on a and b ends", |[a, b]| {
        let step = |(a, b): &(R::Element, R::Element)| Some((b.clone(), r.div_rem(a, b)?.1));
        std::iter::successors(Some((a.clone(), b.clone())), step).nth(10_000).is_none()
    })?;
    t.law("extended_gcd(a, b) = (g, u, v) has g = gcd(a, b) = u * a + v * b", |[a, b]| {
        let (g, u, v) = r.extended_gcd(a, b);
        g == r.gcd(a, b) && g == r.dot([(&u, a), (&v, b)])
    })
}

/// Checks what [`Field`] adds to a domain.
///
/// ```
/// use girard_ring::{Rationals, laws::check_field};
///
/// check_field(&Rationals)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first law that fails.
pub fn check_field<R: Sample + Field>(r: &R) -> Result<(), Counterexample> {
    let t = Trials::new(r);
    t.law("a has an inverse unless a = 0", |[a]| r.inverse(a).is_ok() != r.is_zero(a))
}

/// Checks what [`FiniteField`] adds to a field.
///
/// ```
/// use girard_ring::{PrimeField, laws::check_finite_field};
///
/// check_finite_field(&PrimeField::new(101)?)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first law that fails.
pub fn check_finite_field<R: Sample + FiniteField>(r: &R) -> Result<(), Counterexample> {
    let t = Trials::new(r);
    let order = r.order();
    t.law("prime * a = 0", |[a]| r.is_zero(&r.mul(a, &r.big_integer(r.prime().into()))))?;
    Search::new().with_cases(1).for_all("order = prime^degree", |&()| order == r.prime().pow(r.degree()))?;
    t.law("a^order = a", |[a]| r.big_pow(a, &order) == *a && r.big_pow(a, &BigUint::one()) == *a)?;
    Search::new().for_all("element(i) = element(j) only if i = j", |&(i, j, k): &(u64, u64, u8)| {
        // Indices that differ by a power of p meet if the degree is overstated.
        let others = [j.into(), i + r.prime().pow(u32::from(k) % r.degree().max(1))];
        let i = i % &order;
        others.iter().map(|j| j % &order).all(|j| (r.element(&i) == r.element(&j)) == (i == j))
    })
}

/// Checks what [`ContainsRationals`] adds to a ring.
///
/// ```
/// use girard_ring::{Rationals, laws::check_contains_rationals};
///
/// check_contains_rationals(&Rationals)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The first law that fails.
pub fn check_contains_rationals<R: Sample + ContainsRationals>(r: &R) -> Result<(), Counterexample> {
    Search::new().for_all("n has an inverse unless n = 0", |&n: &u32| n == 0 || r.inverse(&r.natural(n.into())).is_ok())
}
