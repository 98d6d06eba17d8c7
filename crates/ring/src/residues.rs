//! The rings Z/n and the prime fields.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};
use typenum::Unsigned;

use crate::modulus::Arithmetic;
use crate::ring::by_squaring;
use crate::{DivisionFailure, Error, Field, FiniteField, Modulus, NumberSystem, Result, Ring};

/// Z/n. Its elements are the numbers in `0..n`, of the modulus's type: `u64`, or `BigUint` for any size.
/// A greater number stands for its remainder.
///
/// ```
/// use girard_ring::{BigUint, Residues, Ring};
///
/// assert_eq!(Residues::new(4)?.integer(-1), 3);
/// let wide = Residues::new(BigUint::from(1_u8) << 64_u32)?;
/// assert_eq!(wide.integer(-1), u64::MAX.into());
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Residues<M = u64>(M);

impl<M: Modulus> Residues<M> {
    /// The integers modulo `modulus`. Modulo 1 they are the zero ring.
    ///
    /// # Errors
    /// [`Error::Invalid`] for the modulus 0.
    pub fn new(modulus: M) -> Result<Self> {
        if modulus.is_zero() { Err(Error::Invalid("a modulus cannot be zero".into())) } else { Ok(Self(modulus)) }
    }

    /// The n of Z/n.
    pub fn modulus(&self) -> &M {
        &self.0
    }
}

/// GF(p), for a prime chosen at run time. Its elements are as in [`Residues`].
///
/// ```
/// use girard_ring::{PrimeField, Ring};
///
/// assert_eq!(PrimeField::new(101)?.try_inverse(&2)?, 51);
/// assert!(PrimeField::new(91).is_err());
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PrimeField<M = u64>(M);

impl<M: Modulus> PrimeField<M> {
    /// The field of `prime` elements.
    ///
    /// Below 2^64 primality is proved. Above, it is the caller's claim, checked by the Baillie–PSW test,
    /// which no known composite passes.
    ///
    /// # Errors
    /// [`Error::NotPrime`].
    pub fn new(prime: M) -> Result<Self> {
        if prime.is_prime() { Ok(Self(prime)) } else { Err(Error::NotPrime(prime.to_string())) }
    }

    /// The p of GF(p).
    pub fn modulus(&self) -> &M {
        &self.0
    }
}

/// GF(p), for a prime below 2^64 that is known at compile time. Its elements are the `u64` in `0..p`.
///
/// ```
/// use girard_ring::{Fp, Ring, typenum::U7};
///
/// assert_eq!(Fp::<U7>::new().mul(&3, &5), 1);
/// ```
///
/// A composite does not compile:
///
/// ```compile_fail,E0080
/// let field = girard_ring::Fp::<girard_ring::typenum::U6>::new();
/// ```
#[derive(Clone, Copy)]
pub struct Fp<P>(PhantomData<fn() -> P>);

impl<P: Unsigned> Fp<P> {
    const PRIME: u64 = {
        assert!(machine_prime::is_prime(P::U64), "the modulus of Fp must be prime");
        P::U64
    };

    /// The field.
    pub const fn new() -> Self {
        let _ = Self::PRIME;
        Self(PhantomData)
    }

    /// The p of GF(p).
    pub const fn modulus(&self) -> &u64 {
        &Self::PRIME
    }
}

impl<P: Unsigned> Default for Fp<P> {
    fn default() -> Self {
        Self::new()
    }
}

// Deriving these would ask them of `P`.
impl<P> PartialEq for Fp<P> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<P> Eq for Fp<P> {}

impl<P> Hash for Fp<P> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl<P: Unsigned> fmt::Debug for Fp<P> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Fp<{}>", P::U64)
    }
}

/// Makes a ring of a type with a `modulus` method.
macro_rules! residue_ring {
    (impl[$($generics:tt)*] $ring:ty, $element:ty, $name:literal) => {
        impl<$($generics)*> Ring for $ring {
            type Element = $element;

            fn zero(&self) -> $element {
                Zero::zero()
            }

            fn one(&self) -> $element {
                self.natural(1)
            }

            fn add(&self, a: &$element, b: &$element) -> $element {
                self.modulus().sum(a, b)
            }

            fn neg(&self, a: &$element) -> $element {
                self.sub(&self.zero(), a)
            }

            fn mul(&self, a: &$element, b: &$element) -> $element {
                self.modulus().product(a, b)
            }

            fn sub(&self, a: &$element, b: &$element) -> $element {
                self.modulus().difference(a, b)
            }

            fn is_zero(&self, a: &$element) -> bool {
                self.modulus().divides(a)
            }

            fn is_one(&self, a: &$element) -> bool {
                self.modulus().reduced(a) == self.one()
            }

            fn canonical(&self, a: $element) -> $element {
                if a < *self.modulus() { a } else { self.modulus().reduced(&a) }
            }

            fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a $element, &'a $element)>) -> $element
            where
                Self::Element: 'a,
            {
                self.modulus().dot(pairs.into_iter())
            }

            fn pow(&self, a: &$element, exponent: u64) -> $element {
                by_squaring(self, &self.modulus().reduced(a), exponent)
            }

            fn natural(&self, n: u64) -> $element {
                self.modulus().residue_of_word(n)
            }

            fn big_integer(&self, n: BigInt) -> $element {
                self.modulus().residue(&n)
            }

            fn inverse(&self, a: &$element) -> Result<$element, DivisionFailure> {
                self.modulus().inverse(a).ok_or(DivisionFailure::Impossible)
            }

            fn number_system(&self) -> Option<NumberSystem> {
                Some(NumberSystem::Residues(self.modulus().to_owned().into()))
            }

            fn lift(&self, a: &$element) -> Option<BigRational> {
                self.lift_integer(a).map(BigRational::from_integer)
            }

            fn lift_integer(&self, a: &$element) -> Option<BigInt> {
                Some(Into::<BigUint>::into(self.modulus().reduced(a)).into())
            }

            fn lift_word(&self, a: &$element) -> Option<u64> {
                self.modulus().reduced(a).to_u64()
            }

            fn write(&self, a: &$element, out: &mut dyn fmt::Write) -> fmt::Result {
                let a = self.modulus().reduced(a);
                match a.to_u64() {
                    Some(word) => out.write_str(itoa::Buffer::new().format(word)),
                    None => write!(out, "{a}"),
                }
            }

            fn name(&self) -> String {
                format!($name, self.modulus())
            }
        }
    };
}

/// Makes a finite field of a type whose `modulus` is prime.
macro_rules! prime_field {
    (impl[$($generics:tt)*] $ring:ty, $element:ty) => {
        residue_ring!(impl[$($generics)*] $ring, $element, "GF({})");

        impl<$($generics)*> Field for $ring {}

        impl<$($generics)*> FiniteField for $ring {
            fn prime(&self) -> BigUint {
                self.modulus().to_owned().into()
            }

            fn degree(&self) -> u32 {
                1
            }

            fn element(&self, index: &BigUint) -> $element {
                self.big_integer(index.clone().into())
            }
        }
    };
}

residue_ring!(impl[M: Modulus] Residues<M>, M, "Z/{}");
prime_field!(impl[M: Modulus] PrimeField<M>, M);
prime_field!(impl[P: Unsigned] Fp<P>, u64);
