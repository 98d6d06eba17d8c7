//! The arithmetic that images are computed in, and the prime fields.

use fastrand::Rng;
use girard_ring::{BigInt, BigRational, BigUint, Control, Result};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{Attempt, Stop, univariate};
use crate::{Modulus, dense, integer};

/// From this length, the word kernels' gcd beats the one without inverses.
const KERNEL_GCD_LENGTH: usize = 64;

/// A finite field, or a product of large ones, in which an element without an inverse is bad luck.
pub(super) trait Field: Sized + Sync {
    type Element: Clone + PartialEq + Send + Sync + 'static;

    /// Whether [`product`](Self::product) takes less than quadratic time.
    const HAS_FAST_PRODUCT: bool = false;

    fn zero(&self) -> Self::Element;
    fn one(&self) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn inverse(&self, a: &Self::Element) -> Attempt<Self::Element>;
    fn random(&self, random: &mut Rng) -> Self::Element;
    /// The image of the element with these digits, of which there is at least one.
    fn element(&self, digits: &[BigRational]) -> Attempt<Self::Element>;
    fn digits(&self, a: &Self::Element) -> Vec<BigInt>;
    /// The steps of a product.
    fn cost(&self) -> f64;

    /// The sum of the products of the `pairs`.
    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Self::Element, &'a Self::Element)>) -> Self::Element {
        pairs.fold(self.zero(), |sum, (a, b)| self.add(&sum, &self.mul(a, b)))
    }

    fn product(&self, f: &[Self::Element], g: &[Self::Element], control: &Control) -> Result<Vec<Self::Element>> {
        univariate::schoolbook_product(self, f, g, control)
    }

    /// The monic gcd of two polynomials, not both zero.
    fn gcd(&self, f: &[Self::Element], g: &[Self::Element], control: &Control) -> Attempt<Vec<Self::Element>> {
        univariate::euclid(self, f, g, control)
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        self.sub(&self.zero(), a)
    }

    fn pow(&self, a: &Self::Element, exponent: usize) -> Self::Element {
        (0..usize::BITS - exponent.leading_zeros()).rev().fold(self.one(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 { self.mul(&square, a) } else { square }
        })
    }

    /// The first `count` powers of `a`, from 1.
    fn powers(&self, a: &Self::Element, count: usize) -> Vec<Self::Element> {
        std::iter::successors(Some(self.one()), |power| Some(self.mul(power, a))).take(count).collect()
    }

    /// An element other than zero.
    fn random_unit(&self, random: &mut Rng) -> Self::Element {
        loop {
            let a = self.random(random);
            if !self.is_zero(&a) {
                return a;
            }
        }
    }
}

/// The prime field of one word.
#[derive(Clone, Copy)]
pub(super) struct Word(pub(super) Modulus);

impl Field for Word {
    type Element = u64;

    const HAS_FAST_PRODUCT: bool = true;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.0.add(*a, *b)
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.0.sub(*a, *b)
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.0.mul(*a, *b)
    }

    fn inverse(&self, a: &u64) -> Attempt<u64> {
        if *a == 1 { Ok(1) } else { self.0.inverse(*a).ok_or(Stop::Unlucky) }
    }

    fn random(&self, random: &mut Rng) -> u64 {
        random.u64(..self.0.get())
    }

    fn element(&self, digits: &[BigRational]) -> Attempt<u64> {
        let [numerator, denominator] = [digits[0].numer(), digits[0].denom()].map(|n| self.0.reduce_big(n));
        Ok(self.0.mul(numerator, self.inverse(&denominator)?))
    }

    fn digits(&self, a: &u64) -> Vec<BigInt> {
        vec![(*a).into()]
    }

    fn cost(&self) -> f64 {
        2.0
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        self.0.sum_of_products(pairs.map(|(&a, &b)| (a, b)))
    }

    fn product(&self, f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
        dense::try_mul(f, g, self.0, control)
    }

    fn gcd(&self, f: &[u64], g: &[u64], control: &Control) -> Attempt<Vec<u64>> {
        match f.len().min(g.len()) < KERNEL_GCD_LENGTH {
            true => univariate::euclid(self, f, g, control),
            false => Ok(dense::try_gcd(f, g, self.0, control)?),
        }
    }
}

/// A prime field of several words.
pub(super) struct Wide(pub(super) BigInt);

impl Field for Wide {
    type Element = BigInt;

    const HAS_FAST_PRODUCT: bool = true;

    fn zero(&self) -> BigInt {
        BigInt::ZERO
    }

    fn one(&self) -> BigInt {
        BigInt::one()
    }

    fn is_zero(&self, a: &BigInt) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &BigInt, b: &BigInt) -> BigInt {
        let sum = a + b;
        if sum < self.0 { sum } else { sum - &self.0 }
    }

    fn sub(&self, a: &BigInt, b: &BigInt) -> BigInt {
        if a < b { a - b + &self.0 } else { a - b }
    }

    fn mul(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a * b % &self.0
    }

    fn inverse(&self, a: &BigInt) -> Attempt<BigInt> {
        a.modinv(&self.0).ok_or(Stop::Unlucky)
    }

    fn random(&self, random: &mut Rng) -> BigInt {
        BigUint::from(random.u64(..)).into()
    }

    fn element(&self, digits: &[BigRational]) -> Attempt<BigInt> {
        // The digits of a finite field's elements are integers.
        Ok(digits[0].numer().mod_floor(&self.0))
    }

    fn digits(&self, a: &BigInt) -> Vec<BigInt> {
        vec![a.clone()]
    }

    fn cost(&self) -> f64 {
        100.0 + (self.0.bits() as f64 / 64.0).powi(2)
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a BigInt, &'a BigInt)>) -> BigInt {
        pairs.map(|(a, b)| a * b).sum::<BigInt>() % &self.0
    }

    fn product(&self, f: &[BigInt], g: &[BigInt], control: &Control) -> Result<Vec<BigInt>> {
        if f.is_empty() || g.is_empty() {
            return Ok(Vec::new());
        }
        let product = integer::try_mul_polynomials(f, g, control)?;
        Ok(univariate::trimmed(self, product.into_iter().map(|c| c % &self.0).collect()))
    }
}
