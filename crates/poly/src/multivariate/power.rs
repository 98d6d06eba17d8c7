//! Powers of polynomials, and how large they get.

use girard_modular::Pace;
use girard_ring::{Control, Integers, Result, Ring};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::Polynomial;
use super::exponents::{EXPONENT_OVERFLOW, Exponents};
use super::packing::{Key, Packed, Packing};
use super::size::{Support, admit, digits};
use super::tree::{Degrees, Tree};
use crate::cost::{self, RECURRENCE_EXPONENT};
use crate::stop::unlimited;

/// A power is tried without an estimate while its squares have at most this many terms.
const TRIED_TERMS: usize = 256;

impl<R: Ring> Polynomial<R> {
    /// `self` to the power `exponent`, where `0^0` is 1.
    ///
    /// # Panics
    /// If an exponent of the result overflows.
    #[must_use]
    pub fn pow(&self, exponent: u64) -> Self {
        unlimited(|_| self.checked_pow(exponent))
    }

    /// [`pow`](Self::pow), after an estimate of the result's size.
    ///
    /// ```
    /// # use girard_poly::PolynomialRing;
    /// let f = PolynomialRing::new(girard_ring::Integers, ["x", "y", "z"]).parse("x + y + z + 1")?;
    /// assert_eq!(f.checked_pow(20)?.term_count(), 1771);
    /// assert_eq!(f.checked_pow(100_000).unwrap_err().kind(), girard_ring::ErrorKind::Limit);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Overflow`](girard_ring::Error::Overflow) for an exponent of 2^64 or more, and those of [`Control`].
    #[inline(never)]
    pub fn checked_pow(&self, exponent: u64) -> Result<Self> {
        if exponent == 0 {
            return Ok(self.ring.one());
        }
        if exponent == 1 || self.is_zero() {
            return Ok(self.clone());
        }
        if let Some((monomial, c)) = self.tree.as_term() {
            return Ok(self.ring.element(self.power_of_term(monomial, c, exponent)?));
        }
        let (control, support) = (Control::current(), Support::of(self));
        let Some(characteristic) = self.base().characteristic().filter(|characteristic| !characteristic.is_zero())
        else {
            return self.power_in_characteristic_zero(exponent, &support, &control);
        };
        if let Some(p) = self.prime_characteristic() {
            return self.power_by_frobenius(exponent, p, &support, &control);
        }
        match admit(support.terms_of_power(exponent), characteristic.bits() as f64 / 3.0, &control) {
            Ok(()) => self.power_by_products(exponent, &support, &control),
            Err(refusal) => self.small_power(exponent, &control).ok_or(refusal),
        }
    }

    fn power_of_term(&self, monomial: Exponents, c: &R::Element, n: u64) -> Result<Tree<R::Element>> {
        let base = self.base();
        let c = if base.is_one(c) { c.clone() } else { base.checked_pow(c, n)? };
        Ok(if base.is_zero(&c) { Tree::ZERO } else { Tree::term(base, &monomial.checked_pow(n)?, c) })
    }

    fn power_in_characteristic_zero(&self, n: u64, support: &Support, control: &Control) -> Result<Self> {
        let degrees = multiplied(&self.degrees(), n)?;
        let terms = support.terms_of_power(n);
        let base = self.base();
        let Some((numerators, denominator)) = self.clear_denominators() else {
            let multinomial_digits = base.characteristic().map_or(0.0, |_| (self.term_count() as f64).log10());
            admit(terms, multinomial_digits * n as f64, control)?;
            // The power of the leading coefficient is part of the answer, and only the base can tell its size.
            self.tree.leading_coefficient().map(|c| base.checked_pow(c, n)).transpose()?;
            return self.power_by_products(n, support, control);
        };
        match by_recurrence(&numerators, &denominator, n, &degrees, terms, control)? {
            Some((packing, power)) => {
                Ok(self.ring.element(Tree::of_fractions(base, &packing, power, &Integers.pow(&denominator, n))))
            }
            None => self.power_by_products(n, support, control),
        }
    }

    /// In the prime characteristic p, a p-th power is taken term by term. So each digit of `n` gives a factor.
    fn power_by_frobenius(&self, n: u64, p: u64, support: &Support, control: &Control) -> Result<Self> {
        let (mut product_of_terms, mut product) = (1.0, self.ring.one());
        for place in places(n, p) {
            product_of_terms *= support.terms_of_power(n / place % p);
        }
        admit(product_of_terms.min(support.terms_of_power(n)), 0.0, control)?;
        for place in places(n, p) {
            let mut factor = self.power_by_products(n / place % p, support, control)?;
            if place > 1 {
                let mut terms = Vec::new();
                for (monomial, c) in factor.terms() {
                    terms.push(self.power_of_term(monomial, c, place)?);
                }
                factor.tree = Tree::sum(self.base(), terms);
            }
            product = product.times(&factor, control)?;
        }
        Ok(product)
    }

    /// The power by squarings, if they all stay short. Nilpotents make it so, against every estimate: over Z/4,
    /// `(2x + 1)^n` has at most two terms.
    fn small_power(&self, n: u64, control: &Control) -> Option<Self> {
        (0..n.ilog2()).rev().try_fold(self.clone(), |power, bit| {
            let square = Some(&power).filter(|power| power.term_count() <= TRIED_TERMS)?.times(&power, control).ok()?;
            if n >> bit & 1 == 1 { square.times(self, control).ok() } else { Some(square) }
        })
    }

    /// Doubles the exponent by a squaring where the powers are dense, and one factor at a time where they are sparse.
    fn power_by_products(&self, n: u64, support: &Support, control: &Control) -> Result<Self> {
        if n < 2 {
            return Ok(if n == 0 { self.ring.one() } else { self.clone() });
        }
        let half = self.power_by_products(n / 2, support, control)?;
        let terms = half.term_count() as f64;
        let growth = support.terms_of_power(n - n / 4) / support.terms_of_power(n / 2);
        let one_at_a_time = (n / 2) as f64 * terms * growth * (self.term_count() as f64 + cost::TERM);
        let (start, reached) =
            if terms * terms <= one_at_a_time { (half.times(&half, control)?, n / 2 * 2) } else { (half, n / 2) };
        (reached..n).try_fold(start, |power, _| power.times(self, control))
    }
}

fn multiplied(degrees: &[u64], n: u64) -> Result<Degrees> {
    degrees.iter().map(|degree| degree.checked_mul(n).ok_or(EXPONENT_OVERFLOW)).collect()
}

/// The powers of `p` up to `n`.
fn places(n: u64, p: u64) -> Vec<u64> {
    std::iter::successors(Some(1_u64), |place| place.checked_mul(p).filter(|&next| next <= n)).collect()
}

/// Refuses `(f / denominator)^n`, of so many `terms` and these `degrees`, if it is too large, and finds `f^n` if the
/// recurrence is the way to it.
fn by_recurrence(
    f: &Polynomial<Integers>,
    denominator: &BigInt,
    n: u64,
    degrees: &[u64],
    terms: f64,
    control: &Control,
) -> Result<Option<(Packing, Packed<BigInt>)>> {
    let norm: BigInt = f.terms().map(|(_, c)| c.abs()).sum();
    admit(terms, (digits(&norm) + digits(denominator)) * n as f64, control)?;
    let packing = Packing::new(degrees).filter(|_| n >= RECURRENCE_EXPONENT.max(f.term_count() as u64));
    packing.map(|packing| miller(&packing.pack(&f.tree), n, control).map(|power| (packing, power))).transpose()
}

/// J. C. P. Miller's recurrence for `g = f^n` (Knuth, *The Art of Computer Programming*, section 4.7),
/// which takes one product for each term of `g` and each of `f`.
///
/// With keys counted down from the leading ones, `f·g′ = n·f′·g` reads `k·f_0·g_k = Σ (n·i − j)·f_i·g_j` over
/// `i + j = k` and `i > 0`.
fn miller(f: &Packed<&BigInt>, n: u64, control: &Control) -> Result<Packed<BigInt>> {
    let (top, leading, n) = (f.keys[0], f.coefficients[0], Key::from(n));
    let mut g = Packed { keys: vec![0], coefficients: vec![num_traits::Pow::pow(leading, n)] };
    // Each later term of f, with the position of the first term of g that it has not met.
    let mut rows: Vec<_> = f.iter().skip(1).map(|(key, &f_i)| (top - key, f_i, 0)).collect();
    let mut pace = Pace::new(control);
    while let Some(k) = rows.iter().filter_map(|&(i, _, at)| Some(i + g.keys.get(at)?)).min() {
        let mut sum = BigInt::ZERO;
        for (i, f_i, at) in rows.iter_mut().filter(|(i, _, at)| g.keys.get(*at).is_some_and(|j| i + j == k)) {
            sum += BigInt::from((n * *i) as i128 - g.keys[*at] as i128) * *f_i * &g.coefficients[*at];
            pace.advance(cost::TERM as u64 + sum.bits())?;
            *at += 1;
        }
        if !sum.is_zero() {
            g.push(k, sum / (BigInt::from(k) * leading));
        }
    }
    g.keys.iter_mut().for_each(|key| *key = top * n - *key);
    Ok(g)
}
