//! The Gaussian integers modulo a power of a prime p ≡ 3 (mod 4).
//!
//! They approximate the unramified quadratic extension of the p-adic integers, whose Frobenius map is conjugation.

use girard_modular::integer::{Reciprocal, mul};
use girard_ring::Ring;
use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The ring `Z[i]/p^exponent`.
#[derive(Clone, Debug)]
pub(crate) struct Gaussians {
    modulus: BigInt,
    reciprocal: Reciprocal,
}

/// `re + im·i`, with both parts in `0..modulus`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Gaussian {
    re: BigInt,
    im: BigInt,
}

impl Gaussians {
    pub(crate) fn new(prime: u64, exponent: u64) -> Self {
        let modulus = num_traits::Pow::pow(BigInt::from(prime), exponent);
        Self { reciprocal: Reciprocal::new(modulus.magnitude()), modulus }
    }

    fn reduce(&self, n: &BigInt) -> BigInt {
        let rest = BigInt::from(self.reciprocal.div_rem(n.magnitude()).1);
        if n.sign() == Sign::Minus && !rest.is_zero() { &self.modulus - rest } else { rest }
    }

    pub(super) fn element(&self, [re, im]: &[BigInt; 2]) -> Gaussian {
        Gaussian { re: self.reduce(re), im: self.reduce(im) }
    }

    /// The real and imaginary parts, in `0..modulus`.
    pub(super) fn parts(&self, a: &Gaussian) -> [BigInt; 2] {
        [a.re.clone(), a.im.clone()]
    }

    /// The integer below `2^bits` in absolute value that `a` is the image of, if any.
    pub(crate) fn small_integer(&self, a: &Gaussian, bits: u64) -> Option<BigInt> {
        let [re, im] = self.parts(a);
        [&re - &self.modulus, re].into_iter().find(|n| im.is_zero() && n.bits() <= bits)
    }

    /// (re + im) / modulus, as a fraction of a turn rounded down to 64 bits. It is additive up to that rounding.
    pub(crate) fn phase(&self, a: &Gaussian) -> u64 {
        let [re, im] = self.parts(a);
        ((re + im << 64u8) / &self.modulus).to_u128().expect("it is less than two turns") as u64
    }

    /// The polynomial `f`, with coefficients from the constant up, at `x`.
    pub(crate) fn evaluate(&self, f: &[Gaussian], x: &Gaussian) -> Gaussian {
        let horner = |value: Gaussian, coefficient| self.add(&self.mul(&value, x), coefficient);
        f.split_last().map_or_else(|| self.zero(), |(leading, rest)| rest.iter().rfold(leading.clone(), horner))
    }

    pub(crate) fn sum<'a>(&self, terms: impl IntoIterator<Item = &'a Gaussian>) -> Gaussian {
        terms.into_iter().fold(self.zero(), |sum, term| self.add(&sum, term))
    }

    pub(crate) fn product<'a>(&self, factors: impl IntoIterator<Item = &'a Gaussian>) -> Gaussian {
        let mut factors = factors.into_iter();
        let first = factors.next().map_or_else(|| self.one(), Clone::clone);
        factors.fold(first, |product, factor| self.mul(&product, factor))
    }
}

impl PartialEq for Gaussians {
    fn eq(&self, other: &Self) -> bool {
        self.modulus == other.modulus
    }
}

impl Ring for Gaussians {
    type Element = Gaussian;

    fn zero(&self) -> Gaussian {
        Gaussian { re: BigInt::ZERO, im: BigInt::ZERO }
    }

    fn one(&self) -> Gaussian {
        Gaussian { re: BigInt::one(), im: BigInt::ZERO }
    }

    fn add(&self, a: &Gaussian, b: &Gaussian) -> Gaussian {
        let wrap = |n: BigInt| if n >= self.modulus { n - &self.modulus } else { n };
        Gaussian { re: wrap(&a.re + &b.re), im: wrap(&a.im + &b.im) }
    }

    fn neg(&self, a: &Gaussian) -> Gaussian {
        self.sub(&self.zero(), a)
    }

    fn sub(&self, a: &Gaussian, b: &Gaussian) -> Gaussian {
        let wrap = |n: BigInt| if n.is_negative() { n + &self.modulus } else { n };
        Gaussian { re: wrap(&a.re - &b.re), im: wrap(&a.im - &b.im) }
    }

    fn mul(&self, a: &Gaussian, b: &Gaussian) -> Gaussian {
        self.element(&[mul(&a.re, &b.re) - mul(&a.im, &b.im), mul(&a.re, &b.im) + mul(&a.im, &b.re)])
    }

    fn big_integer(&self, n: BigInt) -> Gaussian {
        self.element(&[n, BigInt::ZERO])
    }

    fn natural(&self, n: u64) -> Gaussian {
        self.big_integer(n.into())
    }
}
