//! The Gaussian integers modulo a power of a prime p ≡ 3 (mod 4).
//!
//! They approximate the unramified quadratic extension of the p-adic integers, whose Frobenius map is conjugation.

use girard_modular::integer::mul_polynomials;
use girard_modular::montgomery::{Montgomery, Residue};
use girard_ring::Ring;
use itertools::Itertools;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Pow, ToPrimitive, Zero};

/// The ring `Z[i]/p^exponent`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Gaussians {
    base: Montgomery,
}

/// `re + im·i`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Gaussian {
    re: Residue,
    im: Residue,
}

impl Gaussians {
    pub(crate) fn new(prime: u64, exponent: u64) -> Self {
        Self { base: Montgomery::new(BigUint::from(prime).pow(exponent)) }
    }

    pub(super) fn element(&self, [re, im]: &[BigInt; 2]) -> Gaussian {
        Gaussian { re: self.base.residue(re), im: self.base.residue(im) }
    }

    /// The real and imaginary parts, in `0..modulus`.
    pub(super) fn parts(&self, a: &Gaussian) -> [BigInt; 2] {
        [&a.re, &a.im].map(|part| self.base.lift(part))
    }

    pub(super) fn conjugate(&self, a: &Gaussian) -> Gaussian {
        Gaussian { re: a.re.clone(), im: self.base.neg(&a.im) }
    }

    /// An integer below `2^bits` in absolute value that `a` is the image of, if any.
    pub(crate) fn small_integer(&self, a: &Gaussian, bits: u64) -> Option<BigInt> {
        a.im.is_zero().then(|| self.small_lift(self.base.lift(&a.re), bits))?
    }

    /// The monic polynomial with these `roots`, if they come in conjugate pairs and its coefficients are the images of
    /// integers below `2^bits`. If they do not come in pairs, the answer means nothing.
    pub(crate) fn integer_polynomial(&self, roots: &[Gaussian], bits: u64) -> Option<Vec<BigInt>> {
        let modulus = self.base.modulus();
        let real_factor = |root: &Gaussian| match self.parts(root) {
            [re, im] if im.is_zero() => Some(vec![-re, BigInt::one()]),
            [re, im] => (&im * 2 < *modulus).then(|| vec![&re * &re + &im * &im, re * -2, BigInt::one()]),
        };
        let reduce = |f: Vec<BigInt>| f.into_iter().map(|coefficient| coefficient.mod_floor(modulus)).collect_vec();
        let factors = roots.iter().filter_map(real_factor).map(reduce);
        let product =
            factors.tree_reduce(|f, g| reduce(mul_polynomials(&f, &g))).filter(|f| f.len() == roots.len() + 1)?;
        product.into_iter().map(|coefficient| self.small_lift(coefficient, bits)).collect()
    }

    fn small_lift(&self, natural: BigInt, bits: u64) -> Option<BigInt> {
        [&natural - self.base.modulus(), natural].into_iter().find(|n| n.bits() <= bits)
    }

    /// (re + im) / modulus, as a fraction of a turn rounded down to 64 bits. It is additive up to that rounding.
    pub(crate) fn phase(&self, a: &Gaussian) -> u64 {
        let scaled = self.base.lift(&self.base.add(&a.re, &a.im)) << 64u8;
        (scaled / self.base.modulus()).to_u64().expect("it is less than a turn")
    }

    /// The polynomial `f`, with coefficients from the constant up, at `x`.
    pub(crate) fn evaluate(&self, f: &[Gaussian], x: &Gaussian) -> Gaussian {
        let horner = |value: Gaussian, coefficient| self.add(&self.mul(&value, x), coefficient);
        f.split_last().map_or_else(|| self.zero(), |(leading, rest)| rest.iter().rfold(leading.clone(), horner))
    }

    pub(crate) fn sum<'a>(&self, terms: impl IntoIterator<Item = &'a Gaussian>) -> Gaussian {
        let mut terms = terms.into_iter();
        let first = terms.next().map_or_else(|| self.zero(), Clone::clone);
        terms.fold(first, |sum, term| self.add(&sum, term))
    }

    pub(crate) fn product<'a>(&self, factors: impl IntoIterator<Item = &'a Gaussian>) -> Gaussian {
        let mut factors = factors.into_iter();
        let first = factors.next().map_or_else(|| self.one(), Clone::clone);
        factors.fold(first, |product, factor| self.mul(&product, factor))
    }
}

impl Ring for Gaussians {
    type Element = Gaussian;

    fn zero(&self) -> Gaussian {
        Gaussian { re: self.base.zero(), im: self.base.zero() }
    }

    fn one(&self) -> Gaussian {
        self.natural(1)
    }

    #[inline]
    fn add(&self, a: &Gaussian, b: &Gaussian) -> Gaussian {
        Gaussian { re: self.base.add(&a.re, &b.re), im: self.base.add(&a.im, &b.im) }
    }

    fn neg(&self, a: &Gaussian) -> Gaussian {
        Gaussian { re: self.base.neg(&a.re), im: self.base.neg(&a.im) }
    }

    #[inline]
    fn sub(&self, a: &Gaussian, b: &Gaussian) -> Gaussian {
        Gaussian { re: self.base.sub(&a.re, &b.re), im: self.base.sub(&a.im, &b.im) }
    }

    #[inline]
    fn mul(&self, a: &Gaussian, b: &Gaussian) -> Gaussian {
        let re = self.base.dot([&a.re, &b.re], [&self.base.neg(&a.im), &b.im]);
        let is_real = a.im.is_zero() && b.im.is_zero();
        Gaussian { re, im: if is_real { self.base.zero() } else { self.base.dot([&a.re, &b.im], [&a.im, &b.re]) } }
    }

    fn is_zero(&self, a: &Gaussian) -> bool {
        a.re.is_zero() && a.im.is_zero()
    }

    fn big_integer(&self, n: BigInt) -> Gaussian {
        Gaussian { re: self.base.residue(&n), im: self.base.zero() }
    }

    fn natural(&self, n: u64) -> Gaussian {
        self.big_integer(n.into())
    }
}
