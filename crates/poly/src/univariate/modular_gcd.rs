//! Greatest common divisors over Z, from their images modulo word-size primes.

use girard_modular::{Crt, Modulus, dense, primes};
use girard_ring::{BigInt, Control, GcdDomain, Integers, Result, Ring};

use super::Univariate;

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

/// The gcd of two primitive polynomials that are not zero (Brown, 1971).
///
/// No image has a lower degree than the gcd, so a common divisor of that degree is the gcd.
pub(super) fn gcd(f: &Integral, g: &Integral) -> Result<Integral> {
    let control = Control::current();
    let (f, g) = if f.degree() < g.degree() { (g, f) } else { (f, g) };
    let leading = f.leading_coefficient().zip(g.leading_coefficient()).map(|(a, b)| Integers.gcd(a, b));
    let leading = leading.unwrap_or_default();
    let (mut images, mut length) = (Images::default(), usize::MAX);
    for (p, f_image, g_image) in reductions(f, g) {
        control.check()?;
        let image = dense::gcd(&f_image, &g_image, p);
        if image.len() == 1 {
            return Ok(f.ring.one());
        }
        if image.len() < length {
            if image.len() == g_image.len() && f.exact_quotient(g).is_ok() {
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
                if g.exact_quotient(&candidate).is_ok() && f.exact_quotient(&candidate).is_ok() {
                    return Ok(candidate);
                }
            }
        }
    }
    unreachable!("only finitely many primes are unlucky")
}

/// `(u, r)` with `u·f ≡ r` modulo `g`, for coprime polynomials of positive degree; `r` is their resultant.
///
/// By Cramer's rule `r` and the coefficients of `u` are minors of Sylvester's matrix, which Hadamard bounds.
pub(super) fn scaled_inverse(f: &Integral, g: &Integral) -> (Vec<BigInt>, BigInt) {
    let degree = |f: &Integral| f.coefficients.len() - 1;
    let norm_bits = |f: &Integral| Integers.dot(f.coefficients.iter().map(|c| (c, c))).bits().div_ceil(2);
    let bound = degree(g) as u64 * norm_bits(f) + degree(f) as u64 * norm_bits(g) + 1;
    let mut images = Images::default();
    for (p, f_image, g_image) in reductions(f, g) {
        let resultant = dense::resultant(&f_image, &g_image, p);
        if resultant == 0 {
            continue;
        }
        let mut list = dense::scale(&dense::extended_gcd(&f_image, &g_image, p).1, resultant, p);
        list.resize(degree(g), 0);
        list.push(resultant);
        images.push(p, list);
        if images.bits() > bound {
            break;
        }
    }
    let mut inverse = images.integers();
    let resultant = inverse.pop().unwrap_or_default();
    (inverse, resultant)
}
