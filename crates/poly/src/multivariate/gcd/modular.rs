//! The gcd from its images in finite fields.
//!
//! The images are guesses, made at pseudo-random points. A guess is accepted only if it divides both polynomials;
//! it is then their gcd, because its degree is that of a univariate image, which no common divisor exceeds.

use girard_modular::primes;
use girard_ring::{BigInt, Control, GcdDomain, Integers, PrimeField, Result, Ring};
use num_traits::One;

use super::interpolation::{Points, Problem};
use crate::GaloisField;
use crate::multivariate::Polynomial;

/// The sizes, in bits, of the fields that are tried in turn for points.
const FIELD_BITS: [u32; 5] = [6, 12, 20, 30, 40];
/// Coefficients this many bits shorter than the modulus are taken to be final.
const SPARE_BITS: u64 = 12;

/// The gcd over Z of two polynomials that are no constants.
pub(super) fn integer_gcd(
    f: &Polynomial<Integers>,
    g: &Polynomial<Integers>,
    control: &Control,
) -> Result<Polynomial<Integers>> {
    f.gcd_in_own_ring(g, &over_integers, control)
}

/// A lift of the gcd of their images modulo `p`.
pub(super) fn prime_field_gcd(
    f: &Polynomial<Integers>,
    g: &Polynomial<Integers>,
    p: u64,
    control: &Control,
) -> Result<Polynomial<Integers>> {
    let ring = f.ring().over(PrimeField::new(p)?);
    let gcd = ring.reduction(f).gcd_in_own_ring(&ring.reduction(g), &over_prime_field, control)?;
    Ok(f.ring().element(gcd.tree.map(&Integers, |&c| c.into())))
}

impl<'a, R: GcdDomain> Problem<'a, R> {
    pub(super) fn new(f: &Polynomial<R>, g: &Polynomial<R>, main: usize, control: &'a Control) -> Result<Self> {
        let [a, b] = [f, g].map(|h| h.coefficients_in(main).swap_remove(0).1);
        Ok(Self { f: f.clone(), g: g.clone(), leading: a.checked_gcd(&b)?, main, control })
    }

    /// The primitive part of `guess`, if that is a common divisor.
    fn accept(&self, guess: &Polynomial<R>) -> Result<Option<Polynomial<R>>> {
        if guess.degree_in(self.main) == Some(0) {
            return Ok(Some(guess.ring().one()));
        }
        let divisor = guess.primitive_in(self.main, self.control)?;
        Ok((self.f.is_multiple_of(&divisor, self.control)? && self.g.is_multiple_of(&divisor, self.control)?)
            .then_some(divisor))
    }

    /// The problem over a `field` that the lifts of the coefficients map to.
    fn over<F: Ring>(&self, field: F) -> Problem<'a, F> {
        let (base, ring) = (self.f.base(), self.f.ring().over(field));
        let image = |c: &R::Element| ring.base().big_integer(base.lift_integer(c).unwrap_or_default());
        let [f, g, leading] = [&self.f, &self.g, &self.leading].map(|h| ring.element(h.tree.map(ring.base(), image)));
        Problem { f, g, leading, main: self.main, control: self.control }
    }
}

/// Chinese remaindering, one prime at a time, of the images of least degree.
fn over_integers(problem: &Problem<Integers>) -> Result<Option<Polynomial<Integers>>> {
    let ring = problem.f.ring();
    let height = |h: &Polynomial<Integers>| h.terms().map(|(_, c)| c.bits()).max().unwrap_or(0);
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
        let reduced = known.tree.map(&field, |c| p.reduce_big(c));
        let step = (&image - image.ring().element(reduced)).scale(&field.try_inverse(&p.reduce_big(&modulus))?);
        known += ring.element(step.tree.map(&Integers, |&c| &modulus * p.signed(c)));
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
fn over_prime_field(problem: &Problem<PrimeField>) -> Result<Option<Polynomial<PrimeField>>> {
    let (ring, field) = (problem.f.ring(), *problem.f.base());
    for bits in FIELD_BITS {
        let guess = match bits.div_ceil(field.modulus().ilog2()) as usize {
            1 => problem.scaled_gcd(&mut Points::new(Vec::new(), bits.into()))?,
            degree => {
                let extension = GaloisField::new(field, degree, "t")?;
                let mut points = Points::new(vec![extension.root()], bits.into());
                let guess = problem.over(extension).scaled_gcd(&mut points)?;
                let lift = |h: Polynomial<GaloisField>| h.tree.map_while(&field, &mut |c| h.base().lift_word(c));
                guess.and_then(lift).map(|tree| ring.element(tree))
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
pub(super) fn over_own_base<R: GcdDomain>(problem: &Problem<R>) -> Result<Option<Polynomial<R>>> {
    const GENERATORS: usize = 8;
    let base = problem.f.base();
    let coefficients = problem.f.terms().chain(problem.g.terms()).map(|(_, c)| c);
    let generators: Vec<_> = coefficients.filter(|c| base.lift(c).is_none()).take(GENERATORS).cloned().collect();
    let is_finite = base.characteristic().is_some_and(|p| p.bits() > 0)
        && generators.iter().all(|c| base.inverse(c).is_ok() && base.frobenius_root(c).is_some());
    if !is_finite {
        return Ok(problem.has_coprime_image()?.then(|| problem.f.ring().one()));
    }
    let mut points = Points::new(generators, 0);
    for _ in FIELD_BITS {
        if let Some(gcd) = problem.scaled_gcd(&mut points)?.map(|guess| problem.accept(&guess)).transpose()?.flatten() {
            return Ok(Some(gcd));
        }
    }
    Ok(None)
}
