//! Arithmetic modulo a word and modulo a number of any size.

use std::fmt::{Debug, Display};

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use crate::primality::baillie_psw;

/// The type of a modulus and of its residues: `u64` or `BigUint`.
pub trait Modulus: Arithmetic + Clone + Eq + Debug + Display + Send + Sync {}

impl Modulus for u64 {}
impl Modulus for BigUint {}

/// The operations of a modulus on residues, which a caller may have left unreduced. Out of reach of other crates, it seals [`Modulus`].
pub trait Arithmetic: Sized + Ord + Zero + Into<BigUint> + ToPrimitive {
    fn reduced(&self, a: &Self) -> Self;
    fn divides(&self, a: &Self) -> bool;
    fn sum(&self, a: &Self, b: &Self) -> Self;
    fn difference(&self, a: &Self, b: &Self) -> Self;
    fn product(&self, a: &Self, b: &Self) -> Self;
    /// A sum of products, with as few divisions as the type allows.
    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Self, &'a Self)>) -> Self
    where
        Self: 'a;
    fn inverse(&self, a: &Self) -> Option<Self>;
    fn residue_of_word(&self, n: u64) -> Self;
    fn residue(&self, n: &BigInt) -> Self;
    fn is_prime(&self) -> bool;
}

#[cold]
fn remainder(a: u64, modulus: u64) -> u64 {
    a % modulus
}

#[inline]
fn wrapped_difference(a: u64, b: u64, modulus: u64) -> u64 {
    let (difference, borrowed) = a.overflowing_sub(b);
    difference.wrapping_add(if borrowed { modulus } else { 0 })
}

impl Arithmetic for u64 {
    #[inline]
    fn reduced(&self, a: &u64) -> u64 {
        if a < self { *a } else { remainder(*a, *self) }
    }

    #[inline]
    fn divides(&self, a: &u64) -> bool {
        self.reduced(a) == 0
    }

    #[inline]
    fn sum(&self, a: &u64, b: &u64) -> u64 {
        wrapped_difference(self.reduced(a), self - self.reduced(b), *self)
    }

    #[inline]
    fn difference(&self, a: &u64, b: &u64) -> u64 {
        wrapped_difference(self.reduced(a), self.reduced(b), *self)
    }

    #[inline]
    fn product(&self, a: &u64, b: &u64) -> u64 {
        if (a | b) >> 32 == 0 { a * b % self } else { (u128::from(*a) * u128::from(*b) % u128::from(*self)) as u64 }
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        let modulus = u128::from(*self);
        let sum = pairs.fold(0, |sum: u128, (&a, &b)| {
            let product = u128::from(a) * u128::from(b);
            sum.checked_add(product).unwrap_or_else(|| sum % modulus + product)
        });
        (sum % modulus) as u64
    }

    fn inverse(&self, a: &u64) -> Option<u64> {
        // The cofactors alternate in sign, so only their sizes are kept.
        let (mut previous, mut current, mut negative) = ((*self, 0), (self.reduced(a), 1), true);
        while let Some(quotient) = previous.0.checked_div(current.0) {
            let next = (previous.0 % current.0, previous.1 + quotient * current.1);
            (previous, current, negative) = (current, next, !negative);
        }
        (previous.0 == 1).then(|| if negative { self.difference(&0, &previous.1) } else { previous.1 })
    }

    #[inline]
    fn residue_of_word(&self, n: u64) -> u64 {
        if n < *self { n } else { n % self }
    }

    fn residue(&self, n: &BigInt) -> u64 {
        let horner = |high: u64, digit: u64| ((u128::from(high) << 64 | u128::from(digit)) % u128::from(*self)) as u64;
        let magnitude = n.iter_u64_digits().rev().fold(0, horner);
        if n < &BigInt::ZERO { self.difference(&0, &magnitude) } else { magnitude }
    }

    fn is_prime(&self) -> bool {
        machine_prime::is_prime(*self)
    }
}

impl Arithmetic for BigUint {
    fn reduced(&self, a: &BigUint) -> BigUint {
        if a < self { a.clone() } else { a % self }
    }

    fn divides(&self, a: &BigUint) -> bool {
        a.is_zero() || a >= self && (a % self).is_zero()
    }

    fn sum(&self, a: &BigUint, b: &BigUint) -> BigUint {
        let sum = a + b;
        if a >= self || b >= self {
            return sum % self;
        }
        if sum < *self { sum } else { sum - self }
    }

    fn difference(&self, a: &BigUint, b: &BigUint) -> BigUint {
        if a >= self || b >= self {
            return self.difference(&(a % self), &(b % self));
        }
        if a < b { self - b + a } else { a - b }
    }

    fn product(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a * b % self
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a BigUint, &'a BigUint)>) -> BigUint {
        pairs.map(|(a, b)| a * b).sum::<BigUint>() % self
    }

    fn inverse(&self, a: &BigUint) -> Option<BigUint> {
        a.modinv(self)
    }

    fn residue_of_word(&self, n: u64) -> BigUint {
        BigUint::from(n) % self
    }

    fn residue(&self, n: &BigInt) -> BigUint {
        n.mod_floor(&self.clone().into()).into_parts().1
    }

    fn is_prime(&self) -> bool {
        self.to_u64().map_or_else(|| baillie_psw(self), |n| n.is_prime())
    }
}
