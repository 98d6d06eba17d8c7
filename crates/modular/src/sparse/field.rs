//! The arithmetic that images are computed in, and the prime fields of one word.

use fastrand::Rng;
use girard_ring::{BigInt, BigRational, Control, Result};

use super::univariate::{self, Dense};
use super::{Attempt, Stop, lucky_if};
use crate::{Modulus, dense};

/// From this length, the word kernels' gcd beats the one without inverses.
const KERNEL_GCD_LENGTH: usize = 64;

/// A finite field, or a product of large ones, in which an element without an inverse is bad luck.
pub(super) trait Field: Sized + Sync {
    type Element: Clone + PartialEq + Send + Sync + 'static;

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
    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Self::Element, &'a Self::Element)>) -> Self::Element;
    fn product(&self, f: &[Self::Element], g: &[Self::Element], control: &Control) -> Result<Dense<Self>>;
    fn div_rem(
        &self,
        f: &[Self::Element],
        g: &[Self::Element],
        control: &Control,
    ) -> Attempt<(Dense<Self>, Dense<Self>)>;
    /// The monic gcd of two polynomials, not both zero.
    fn gcd(&self, f: &[Self::Element], g: &[Self::Element], control: &Control) -> Attempt<Dense<Self>>;
    /// The inverse of `f` modulo `g`, of positive degree.
    fn inverse_modulo(&self, f: &[Self::Element], g: &[Self::Element], control: &Control) -> Attempt<Dense<Self>>;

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

    fn div_rem(&self, f: &[u64], g: &[u64], control: &Control) -> Attempt<(Vec<u64>, Vec<u64>)> {
        Ok(dense::try_div_rem(f, g, self.0, control)?)
    }

    fn inverse_modulo(&self, f: &[u64], g: &[u64], control: &Control) -> Attempt<Vec<u64>> {
        let [gcd, inverse, _] = dense::try_extended_gcd(f, g, self.0, control)?;
        lucky_if(gcd.len() == 1).map(|()| inverse)
    }

    fn gcd(&self, f: &[u64], g: &[u64], control: &Control) -> Attempt<Vec<u64>> {
        match f.len().min(g.len()) < KERNEL_GCD_LENGTH {
            true => univariate::euclid(self, f, g, control),
            false => Ok(dense::try_gcd(f, g, self.0, control)?),
        }
    }
}
