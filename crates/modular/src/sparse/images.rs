//! The choice of fields, and the way back from images to the tower.

use fastrand::Rng;
use girard_ring::{BigInt, BigRational, Control, Result};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::field::{Field, Word};
use super::kernel::Kernel;
use super::terms::Terms;
use super::tower::from_integers;
use super::{Attempt, Digits, Stop, Tower};
use crate::{Modulus, is_prime, primes_from};

/// A field for interpolation has at least so many bits, and so many elements for each degree of a variable.
const LEAST_BITS: u32 = 6;
const ELEMENTS_PER_DEGREE: usize = 8;
/// Where monomials must have distinct values, an extension has at least so many bits.
const SPARSE_BITS: u32 = 9;
/// A fraction is believed if its numerator and denominator together are so many bits shorter than the modulus.
const CONVINCING_BITS: u64 = 16;

/// Polynomials whose coefficients are lists of residues.
pub(super) type Image = Vec<Terms<Vec<BigInt>>>;

/// A search for some polynomials over a tower.
pub(super) trait Search {
    /// Whether one good point is enough in two variables, so that the smallest fields are worth trying.
    const NEEDS_ONE_POINT: bool;

    /// Prepares an attempt, counted from 0, or gives up.
    fn begin(&mut self, attempt: u32, random: &mut Rng) -> bool;

    /// The images in a `field`, which is a reduction or an extension of the tower. In the second case, it is `own`.
    fn image<F: Field>(&mut self, field: &F, own: &Tower, random: &mut Rng) -> Attempt<Vec<Terms<F::Element>>>;

    /// Whether the `guesses` are right.
    fn accept(&mut self, guesses: &[Terms<Digits>]) -> Result<bool>;
}

/// Makes attempts, in ever larger fields, until a guess is accepted or the `search` gives up. `f` gives the sizes.
pub(super) fn run<S: Search>(tower: &Tower, f: &Terms<Digits>, search: &mut S, control: &Control) -> Result<bool> {
    let (mut random, mut primes) = (Rng::with_seed(0), primes_from(1 << 62));
    let degrees: Vec<_> = (0..f.width).map(|variable| f.degree(variable)).collect();
    let points_bits = (ELEMENTS_PER_DEGREE * degrees.iter().max().unwrap_or(&0)).max(1 << LEAST_BITS).ilog2();
    let bits = |attempt: u32| match f.width {
        ..=2 if S::NEEDS_ONE_POINT => attempt,
        ..=2 => points_bits + 2 * attempt,
        _ => points_bits.max(f.len().ilog2()).max(SPARSE_BITS) + 2 * attempt,
    };
    let mut least_degree = 2;
    for attempt in 0.. {
        control.check()?;
        if !search.begin(attempt, &mut random) {
            break;
        }
        let outcome = if tower.characteristic().is_zero() {
            // Only a wrong image among the right ones needs this end.
            let bits = 4 * (f.height() + degrees.iter().sum::<usize>() as u64 + 64) * tower.rank() as u64;
            let mut primes = primes.by_ref().take((bits as usize / 62) << attempt.min(16));
            over_rationals(tower, &mut primes, search, &mut random, control)
        } else {
            extension(tower, bits(attempt).min(60), least_degree, control).and_then(|larger| {
                let image = in_finite_field(&larger, search, &mut random)?;
                if image.iter().flat_map(|g| &g.coefficients).any(|c| !c[tower.rank()..].iter().all(Zero::is_zero)) {
                    // A factor has split further. It does so only for a degree that divides its number of conjugates.
                    least_degree = larger.rank() / tower.rank() + 1;
                    return Ok(false);
                }
                let digits = |g: &Terms<Vec<BigInt>>| {
                    g.with(g.coefficients.iter().map(|c| from_integers(c[..tower.rank()].to_vec())).collect())
                };
                Ok(search.accept(&image.iter().map(digits).collect::<Vec<_>>())?)
            })
        };
        match outcome {
            Ok(true) => return Ok(true),
            Ok(false) | Err(Stop::Unlucky) => {}
            Err(Stop::Refused(error)) => return Err(error),
        }
    }
    Ok(false)
}

fn image_in<F: Field>(field: &F, own: &Tower, search: &mut impl Search, random: &mut Rng) -> Attempt<Image> {
    let residues = |g: Terms<F::Element>| g.with(g.coefficients.iter().map(|c| field.digits(c)).collect());
    Ok(search.image(field, own, random)?.into_iter().map(residues).collect())
}

fn modulo_word(tower: &Tower, p: Modulus, search: &mut impl Search, random: &mut Rng) -> Attempt<Image> {
    match tower.rank() {
        1 => image_in(&Word(p), tower, search, random),
        _ => image_in(&Kernel::reduction(tower, p)?, tower, search, random),
    }
}

/// The order of a finite field, if it is a word.
pub(super) fn word_order(tower: &Tower) -> Option<u64> {
    tower.characteristic().to_u64()?.checked_pow(tower.rank() as u32)
}

fn in_finite_field(tower: &Tower, search: &mut impl Search, random: &mut Rng) -> Attempt<Image> {
    match word_order(tower).filter(|_| tower.rank() == 1) {
        Some(p) => modulo_word(tower, Modulus::new(p), search, random),
        None => image_in(&Kernel::finite(tower)?, tower, search, random),
    }
}

/// The finite field itself if it has so many `bits`, and else an extension of prime degree, from `least_degree` up.
fn extension(tower: &Tower, bits: u32, least_degree: usize, control: &Control) -> Attempt<Tower> {
    let Some(order) = word_order(tower).filter(|order| order.ilog2() < bits) else { return Ok(tower.clone()) };
    let mut degree = least_degree.max((f64::from(bits) / (order as f64).log2()).ceil() as usize);
    while !is_prime(degree as u64) {
        degree += 1;
    }
    // The same degree always gives the same field, whose tables the kernels remember.
    let field = Kernel::finite(tower)?;
    let relation = field.random_irreducible(degree, &mut Rng::with_seed(0), control)?;
    Ok(tower.extended(from_integers(relation[..degree].iter().flat_map(|c| field.digits(c)).collect())))
}

/// Chinese remaindering of the images with the same monomials, until their fractions are accepted.
fn over_rationals(
    tower: &Tower,
    primes: &mut dyn Iterator<Item = Modulus>,
    search: &mut impl Search,
    random: &mut Rng,
    control: &Control,
) -> Attempt<bool> {
    let (mut known, mut modulus, mut tried_bits): (Image, _, _) = (Vec::new(), BigInt::one(), 0);
    for p in primes {
        let image = modulo_word(tower, p, search, random)?;
        if image.len() == known.len() && image.iter().zip(&known).all(|(g, h)| g.exponents == h.exponents) {
            let weight = Word(p).inverse(&p.reduce_big(&modulus))?;
            let residues = image.iter().flat_map(|g| &g.coefficients).flatten();
            for (c, residue) in known.iter_mut().flat_map(|g| &mut g.coefficients).flatten().zip(residues) {
                *c += &modulus * p.mul(p.sub(p.reduce_big(residue), p.reduce_big(c)), weight);
            }
            modulus *= p.get();
        } else {
            (known, modulus, tried_bits) = (image, p.get().into(), 0);
        }
        if modulus.bits() > tried_bits + tried_bits / 8 {
            tried_bits = modulus.bits();
            let guesses = known.iter().map(|g| fractions(g, &modulus, control)).collect::<Result<Option<Vec<_>>>>()?;
            if guesses.map_or(Ok(false), |guesses| search.accept(&guesses))? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// The multiple of `g` with integer digits, if its residues look like fractions. The denominator of one digit is
/// applied to the next, which then is mostly an integer and takes half the primes.
fn fractions(g: &Terms<Vec<BigInt>>, modulus: &BigInt, control: &Control) -> Result<Option<Terms<Digits>>> {
    let (mut common, mut found) = (BigInt::one(), Vec::new());
    for residue in g.coefficients.iter().flatten() {
        let Some((numerator, denominator)) = fraction((residue * &common).mod_floor(modulus), modulus) else {
            return Ok(None);
        };
        if !denominator.is_one() {
            control.check()?;
            common *= denominator;
            if common.bits() > modulus.bits() {
                return Ok(None);
            }
        }
        found.push((numerator, common.clone()));
    }
    let digit =
        |(numerator, denominator): &(BigInt, BigInt)| BigRational::from_integer(&common / denominator * numerator);
    Ok(Some(g.with(found.chunks(g.coefficients[0].len()).map(|c| c.iter().map(digit).collect()).collect())))
}

/// The first fraction for `residue` that a large quotient of Euclid's algorithm marks (Monagan, 2004).
fn fraction(residue: BigInt, modulus: &BigInt) -> Option<(BigInt, BigInt)> {
    // Each step is another chance of a large quotient.
    let convincing = CONVINCING_BITS + u64::from(modulus.bits().ilog2());
    let (mut previous, mut current) = ((modulus.clone(), BigInt::ZERO), (residue, BigInt::one()));
    while current.0.bits() + current.1.bits() + convincing > modulus.bits() {
        if current.0.is_zero() {
            return None;
        }
        let (quotient, remainder) = previous.0.div_rem(&current.0);
        let next = (remainder, previous.1 - quotient * &current.1);
        previous = std::mem::replace(&mut current, next);
    }
    Some(if current.1.is_negative() { (-current.0, -current.1) } else { current })
}
