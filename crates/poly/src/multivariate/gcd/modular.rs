//! The gcd from its images in finite fields.
//!
//! The images are guesses, made at pseudo-random points. A guess is accepted only if it divides both polynomials;
//! it is then their gcd, because its degree is that of a univariate image, which no common divisor exceeds.

use girard_modular::primes;
use girard_ring::{BigInt, GcdDomain, NumberSystem, PrimeField, Result, Ring};
use num_traits::{One, ToPrimitive};

use super::interpolation::{Points, Problem};
use crate::GaloisField;
use crate::multivariate::{Polynomial, PolynomialRing};

/// The sizes, in bits, of the fields that are tried in turn for points.
const FIELD_BITS: [u32; 5] = [6, 12, 20, 30, 40];
/// Coefficients this many bits shorter than the modulus are taken to be final.
const SPARE_BITS: u64 = 12;

/// The part of the gcd that is primitive in `main`, or `None` if the base has no suitable images.
pub(super) fn primitive_gcd<R: GcdDomain>(
    f: &Polynomial<R>,
    g: &Polynomial<R>,
    main: usize,
) -> Result<Option<Polynomial<R>>> {
    let [a, b] = [f, g].map(|h| h.coefficients_in(main).swap_remove(0).1);
    let problem = Problem { f: f.clone(), g: g.clone(), leading: a.checked_gcd(&b)?, main };
    match f.base().number_system() {
        Some(NumberSystem::Integers) => over_integers(&problem),
        Some(NumberSystem::Residues(p)) if p.bits() <= 64 => over_prime_field(&problem, p.to_u64().unwrap_or(0)),
        _ => over_own_base(&problem),
    }
}

impl<R: GcdDomain> Problem<R> {
    /// The primitive part of `guess`, if that is a common divisor.
    fn accept(&self, guess: &Polynomial<R>) -> Result<Option<Polynomial<R>>> {
        if guess.degree_in(self.main) == Some(0) {
            return Ok(Some(guess.ring().one()));
        }
        let divisor = guess.primitive_in(self.main)?;
        Ok((self.f.is_multiple_of(&divisor)? && self.g.is_multiple_of(&divisor)?).then_some(divisor))
    }

    /// The problem over a `field` that the lifts of the coefficients map to.
    fn over<F: Ring>(&self, field: F) -> Problem<F> {
        let (base, ring) = (self.f.base(), self.f.ring().over(field));
        let image = |c: &R::Element| ring.base().big_integer(base.lift_integer(c).unwrap_or_default());
        let [f, g, leading] = [&self.f, &self.g, &self.leading].map(|h| ring.element(h.tree.map(ring.base(), image)));
        Problem { f, g, leading, main: self.main }
    }
}

/// The polynomial of `ring` whose coefficients are the lifts of those of `f`, if they all have one.
fn lifted<F: Ring, R: Ring>(f: &Polynomial<F>, ring: &PolynomialRing<R>) -> Option<Polynomial<R>> {
    let mut lift = |c: &F::Element| f.base().lift_integer(c).map(|c| ring.base().big_integer(c)).ok_or(());
    f.tree.try_map(ring.base(), &mut lift).ok().map(|tree| ring.element(tree))
}

/// Chinese remaindering, one prime at a time, of the images of least degree.
fn over_integers<R: GcdDomain>(problem: &Problem<R>) -> Result<Option<Polynomial<R>>> {
    let (ring, base) = (problem.f.ring(), problem.f.base());
    let height =
        |h: &Polynomial<R>| h.terms().filter_map(|(_, c)| base.lift_integer(c)).map(|c| c.bits()).max().unwrap_or(0);
    // Gelfond: a factor's coefficients have at most the sum of the degrees more bits.
    let bound =
        problem.f.degrees().iter().fold(height(&problem.f) + height(&problem.leading), |sum, &k| sum.saturating_add(k));
    let (mut known, mut modulus) = (ring.zero(), BigInt::one());
    for p in primes().take((bound / 49).min(1 << 24) as usize + FIELD_BITS.len()) {
        let field = PrimeField::new(p.get())?;
        let Some(image) = problem.over(field).scaled_gcd(&mut Points::new(Vec::new(), p.get()))? else { continue };
        if image.main_variable().is_none() {
            return Ok(Some(ring.one()));
        }
        match image.degree_in(problem.main).cmp(&known.degree_in(problem.main)) {
            std::cmp::Ordering::Greater if !known.is_zero() => continue,
            std::cmp::Ordering::Less => (known, modulus) = (ring.zero(), BigInt::one()),
            _ => {}
        }
        let reduced = known.tree.map(&field, |c| p.reduce_big(&base.lift_integer(c).unwrap_or_default()));
        let step = (&image - image.ring().element(reduced)).scale(&field.try_inverse(&p.reduce_big(&modulus))?);
        known += ring.element(step.tree.map(base, |&c| base.big_integer(&modulus * p.signed(c))));
        modulus *= p.get();
        if height(&known) + SPARE_BITS < modulus.bits()
            && let Some(gcd) = problem.accept(&known)?
        {
            return Ok(Some(gcd));
        }
    }
    Ok(None)
}

/// A small field has too few points, so they are taken from ever larger extensions.
fn over_prime_field<R: GcdDomain>(problem: &Problem<R>, p: u64) -> Result<Option<Polynomial<R>>> {
    let (ring, field) = (problem.f.ring(), PrimeField::new(p)?);
    for bits in FIELD_BITS {
        let guess = match bits.div_ceil(p.ilog2()) as usize {
            1 => problem
                .over(field)
                .scaled_gcd(&mut Points::new(Vec::new(), bits.into()))?
                .and_then(|h| lifted(&h, ring)),
            degree => {
                let extension = GaloisField::new(field, degree, "t")?;
                let mut points = Points::new(vec![extension.root()], bits.into());
                problem.over(extension).scaled_gcd(&mut points)?.and_then(|h| lifted(&h, ring))
            }
        };
        if let Some(gcd) = guess.map(|guess| problem.accept(&guess)).transpose()?.flatten() {
            return Ok(Some(gcd));
        }
    }
    Ok(None)
}

/// Interpolates in the base, if the coefficients look like those of a finite field. In any other domain the values
/// would swell, and one image only looks for a gcd of 1.
fn over_own_base<R: GcdDomain>(problem: &Problem<R>) -> Result<Option<Polynomial<R>>> {
    const GENERATORS: usize = 8;
    let base = problem.f.base();
    let coefficients = problem.f.terms().chain(problem.g.terms()).map(|(_, c)| c);
    let generators: Vec<_> = coefficients.filter(|c| base.lift(c).is_none()).take(GENERATORS).cloned().collect();
    let is_finite = base.characteristic().is_some_and(|p| p.bits() > 0)
        && generators.iter().all(|c| base.inverse(c).is_ok() && base.frobenius_root(c).is_some());
    if !is_finite {
        return Ok(problem.has_coprime_image().then(|| problem.f.ring().one()));
    }
    let mut points = Points::new(generators, 0);
    for _ in FIELD_BITS {
        if let Some(gcd) = problem.scaled_gcd(&mut points)?.map(|guess| problem.accept(&guess)).transpose()?.flatten() {
            return Ok(Some(gcd));
        }
    }
    Ok(None)
}
