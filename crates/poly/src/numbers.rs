//! The passage from Z, Q and Z/n to integers and machine words, where the compiled kernels work.
//!
//! This is the only file that asks a ring whether it is one of these.

use girard_modular::{Modulus, integer};
use girard_ring::{BigInt, BigRational, BigUint, Control, DivisionFailure, Integers, NumberSystem, Result, Ring};
use num_traits::One;

use crate::kernel::Kernel;
use crate::{Univariate, UnivariateRing};

/// What the fast paths know of a ring: its presentation, if that has no generators.
#[derive(Debug, PartialEq)]
pub(crate) enum Numbers {
    Integers,
    Rationals,
    /// Z/n, for an n below 2^64.
    Words(Modulus),
    /// Z/n, for a greater n.
    Residues(BigUint),
}

impl Numbers {
    pub(crate) fn of(base: &impl Ring) -> Option<Self> {
        Self::new(base.number_system()?)
    }

    fn new(system: NumberSystem) -> Option<Self> {
        match (system.word_modulus(), system) {
            (Some(word), _) => Some(Self::Words(Modulus::new(word))),
            (_, NumberSystem::Residues(modulus)) => Some(Self::Residues(modulus)),
            (_, NumberSystem::Integers) => Some(Self::Integers),
            (_, NumberSystem::Rationals) => Some(Self::Rationals),
            _ => None,
        }
    }

    /// The n of Z/n.
    pub(crate) fn modulus(&self) -> Option<BigInt> {
        match self {
            Self::Words(modulus) => Some(modulus.get().into()),
            Self::Residues(modulus) => Some(modulus.clone().into()),
            Self::Integers | Self::Rationals => None,
        }
    }
}

/// Whether the ring is Z or Q.
pub(crate) fn is_rational(base: &impl Ring) -> bool {
    matches!(Numbers::of(base), Some(Numbers::Integers | Numbers::Rationals))
}

/// The n of Z/n, if it is a word.
pub(crate) fn word_modulus(base: &impl Ring) -> Option<Modulus> {
    if let Some(Numbers::Words(modulus)) = Numbers::of(base) { Some(modulus) } else { None }
}

/// How high a power of a nilpotent is followed in a ring that gives no bound.
const NILPOTENCY_TRIED: u64 = 64;

/// A power at which nilpotents vanish, and what it shows if an element does not.
pub(crate) fn nilpotency(base: &impl Ring) -> (u64, DivisionFailure) {
    match Numbers::of(base).and_then(|numbers| numbers.modulus()) {
        Some(modulus) => (modulus.bits(), DivisionFailure::Impossible),
        None => (NILPOTENCY_TRIED, DivisionFailure::Unknown),
    }
}

impl<R: Ring> Univariate<R> {
    /// `(g, d)` with `self = g / d`, for `g` over Z and the least positive `d`. `None` if some coefficient has no
    /// [`lift`](Ring::lift) to Q. Those of residues modulo n lie in `0..n`.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let f = UnivariateRing::new(girard_ring::Rationals, "x").from_integers([3, 2, 12]).try_monic()?;
    /// let (g, d) = f.clear_denominators().unwrap();
    /// assert_eq!(format!("({g})/{d}"), "(12*x^2 + 2*x + 3)/12");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    pub fn clear_denominators(&self) -> Option<(Univariate<Integers>, BigInt)> {
        let (numerators, denominator) = numerators(self.base(), self.coefficients())?;
        Some((UnivariateRing::new(Integers, self.ring().variable_name()).element(numerators), denominator))
    }
}

/// The lifts of `f` over their least common denominator.
pub(crate) fn numerators<R: Ring>(base: &R, f: &[R::Element]) -> Option<(Vec<BigInt>, BigInt)> {
    let mut integers = Vec::with_capacity(f.len());
    while let Some(integer) = f.get(integers.len()).and_then(|c| base.lift_integer(c)) {
        integers.push(integer);
    }
    if integers.len() == f.len() {
        return Some((integers, BigInt::one()));
    }
    let mut lifts = Vec::with_capacity(f.len());
    for c in f {
        lifts.push(base.lift(c)?);
    }
    Some(over_common_denominator(&lifts))
}

fn over_common_denominator(lifts: &[BigRational]) -> (Vec<BigInt>, BigInt) {
    let common = integer::lcm(lifts.iter().map(BigRational::denom));
    (lifts.iter().map(|c| &common / c.denom() * c.numer()).collect(), common)
}

/// The images of `numerators / denominator`.
pub(crate) fn fractions<R: Ring>(base: &R, numerators: Vec<BigInt>, denominator: &BigInt) -> Result<Vec<R::Element>> {
    let (mut images, is_whole) = (Vec::with_capacity(numerators.len()), denominator.is_one());
    for n in numerators {
        images.push(if is_whole { base.big_integer(n) } else { base.fraction(n, denominator)? });
    }
    Ok(images)
}

/// Elements of Z/n, for a word n, as words.
pub(crate) fn to_words<R: Ring>(base: &R, f: &[R::Element]) -> Vec<u64> {
    let mut words = vec![0; f.len()];
    for (at, c) in f.iter().enumerate() {
        words[at] = base.lift_word(c).expect("a ring that is Z/n lifts its elements");
    }
    words
}

pub(crate) fn from_words<R: Ring>(base: &R, f: &[u64]) -> Vec<R::Element> {
    let mut images = Vec::with_capacity(f.len());
    for &c in f {
        images.push(base.natural(c));
    }
    images
}

/// `f·g` over Z, Q or a finite ring.
pub(crate) fn product<R: Ring>(
    base: &R,
    f: &[R::Element],
    g: &[R::Element],
    control: &Control,
) -> Result<Option<Vec<R::Element>>> {
    if let Some(kernel) = Kernel::for_product(base, f.len(), g.len()) {
        let product = kernel.field().multiply(&kernel.import(base, f), &kernel.import(base, g), control)?;
        return Ok(Some(kernel.export(base, product)));
    }
    if Numbers::of(base).is_none() {
        return Ok(None);
    }
    let Some(((f, left), (g, right))) = numerators(base, f).zip(numerators(base, g)) else { return Ok(None) };
    fractions(base, integer::try_mul_polynomials(&f, &g, control)?, &(left * right)).map(Some)
}
