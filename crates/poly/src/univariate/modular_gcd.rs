//! Greatest common divisors over Z, from their images modulo word-size primes.

use girard_modular::{Crt, Modulus, dense, primes};
use girard_ring::{BigInt, Control, GcdDomain, Integers, Result, Ring};

use super::Univariate;
use crate::stop::{if_exact, or_panic};

type Integral = Univariate<Integers>;

/// A candidate is tried once its coefficients are this many bits short of the modulus, which chance rarely gives.
const CONVINCING_BITS: u64 = 16;

/// Images of one list of integers modulo several primes.
#[derive(Default)]
struct Images {
    primes: Vec<Modulus>,
    lists: Vec<Vec<u64>>,
}

impl Images {
    fn push(&mut self, p: Modulus, list: Vec<u64>) {
        self.primes.push(p);
        self.lists.push(list);
    }

    /// A lower bound on the logarithm of the product of the primes.
    fn bits(&self) -> u64 {
        self.primes.iter().map(|p| u64::from(p.get().ilog2())).sum()
    }

    /// The integers of least absolute value with these images.
    fn integers(&self) -> Vec<BigInt> {
        let crt = Crt::new(&self.primes);
        let entry = |k: usize| crt.signed(&self.lists.iter().map(|list| list[k]).collect::<Vec<_>>());
        (0..self.lists[0].len()).map(entry).collect()
    }
}

/// The primes that keep the degrees of `f` and `g`, with the images of both.
fn reductions(f: &Integral, g: &Integral) -> impl Iterator<Item = (Modulus, Vec<u64>, Vec<u64>)> {
    let reduce = |f: &Integral, p: Modulus| f.coefficients.iter().map(|c| p.reduce_big(c)).collect::<Vec<_>>();
    primes()
        .map(move |p| (p, reduce(f, p), reduce(g, p)))
        .filter(|(_, f, g)| f.last() != Some(&0) && g.last() != Some(&0))
}

/// The primitive part of the gcd of two polynomials that are not zero (Brown, 1971).
///
/// No image has a lower degree than the gcd, so a common divisor of that degree is the gcd.
pub(super) fn gcd(f: &Integral, g: &Integral, control: &Control) -> Result<Integral> {
    let (f, g) = (&f.primitive_part(), &g.primitive_part());
    let divides = |g: &Integral, f: &Integral| if_exact(f.exact_quotient(g, control)).map(|q| q.is_some());
    let (f, g) = if f.degree() < g.degree() { (g, f) } else { (f, g) };
    let leading = f.leading_coefficient().zip(g.leading_coefficient()).map(|(a, b)| Integers.gcd(a, b));
    let leading = leading.unwrap_or_default();
    let (mut images, mut length) = (Images::default(), usize::MAX);
    for (p, f_image, g_image) in reductions(f, g) {
        control.check()?;
        let image = dense::try_gcd(&f_image, &g_image, p, control)?;
        if image.len() == 1 {
            return Ok(f.ring.one());
        }
        if image.len() < length {
            if image.len() == g_image.len() && divides(g, f)? {
                return Ok(g.clone());
            }
            (images, length) = (Images::default(), image.len());
        }
        if image.len() > length {
            continue;
        }
        images.push(p, dense::scale(&image, p.reduce_big(&leading), p));
        if images.primes.len().is_power_of_two() {
            let (candidate, bits) = (images.integers(), images.bits());
            if candidate.iter().all(|c| c.bits() + CONVINCING_BITS < bits) {
                let candidate = f.ring.polynomial(candidate).primitive_part();
                if divides(&candidate, g)? && divides(&candidate, f)? {
                    return Ok(candidate);
                }
            }
        }
    }
    unreachable!("only finitely many primes are unlucky")
}

/// `[d, u]` with `d ≡ u·f/denominator` modulo `g` the monic gcd, each as numerators and a denominator.
/// `None` if one polynomial divides the other.
pub(super) fn half_extended_gcd(
    f: &Integral,
    g: &Integral,
    denominator: &BigInt,
) -> Option<[(Vec<BigInt>, BigInt); 2]> {
    let (gcd, control) = (f.gcd(g), Control::unlimited());
    let [f, g] = [f, g].map(|h| or_panic(h.cofactor(&gcd, &control)));
    if f.is_constant() || g.is_constant() {
        return None;
    }
    let (inverse, resultant) = or_panic(scaled_inverse(&f, &g, &control));
    let leading = gcd.leading_coefficient()?.clone();
    let u = (inverse.into_iter().map(|c| c * denominator).collect(), resultant * &leading);
    Some([(gcd.coefficients, leading), u])
}

/// `(u, r)` with `u·f ≡ r` modulo `g`, for coprime polynomials of positive degree; `r` is their resultant.
///
/// By Cramer's rule `r` and the coefficients of `u` are minors of Sylvester's matrix, which Hadamard bounds.
fn scaled_inverse(f: &Integral, g: &Integral, control: &Control) -> Result<(Vec<BigInt>, BigInt)> {
    let degree = |f: &Integral| f.coefficients.len() - 1;
    let norm_bits = |f: &Integral| Integers.dot(f.coefficients.iter().map(|c| (c, c))).bits().div_ceil(2);
    let bound = degree(g) as u64 * norm_bits(f) + degree(f) as u64 * norm_bits(g) + 1;
    let mut images = Images::default();
    for (p, f_image, g_image) in reductions(f, g) {
        let resultant = dense::try_resultant(&f_image, &g_image, p, control)?;
        if resultant == 0 {
            continue;
        }
        let mut list = dense::scale(&dense::try_extended_gcd(&f_image, &g_image, p, control)?[1], resultant, p);
        list.resize(degree(g), 0);
        list.push(resultant);
        images.push(p, list);
        if images.bits() > bound {
            break;
        }
    }
    let mut inverse = images.integers();
    let resultant = inverse.pop().unwrap_or_default();
    Ok((inverse, resultant))
}
