//! Division with remainder, and arithmetic modulo a polynomial.

use girard_ring::{Control, Result};

use super::arithmetic::{high, mul_truncated, product_coefficient, scale, significant, tabulate, trim, try_mul};
use super::series::series_inverse;
use super::short::short_power;
use crate::cost::{kronecker_length, newton_length};
use crate::{Modulus, Pace, unstopped};

/// A quotient and a remainder.
type Division = (Vec<u64>, Vec<u64>);

pub(super) fn leading_inverse(f: &[u64], m: Modulus) -> u64 {
    match significant(f).last() {
        Some(1) => 1,
        leading => leading.and_then(|&c| m.inverse(c)).expect("the leading coefficient must be invertible"),
    }
}

/// The monic multiple of `f`, or zero.
///
/// # Panics
/// If the leading coefficient has no inverse.
pub fn monic(f: &[u64], m: Modulus) -> Vec<u64> {
    if significant(f).is_empty() { Vec::new() } else { scale(f, leading_inverse(f, m), m) }
}

/// The quotient and the remainder.
///
/// # Panics
/// If `g` is zero or its leading coefficient has no inverse.
pub fn div_rem(f: &[u64], g: &[u64], m: Modulus) -> Division {
    unstopped(|control| try_div_rem(f, g, m, control))
}

/// [`div_rem`], within the limits of `control`.
///
/// # Errors
/// Those of `control`.
pub fn try_div_rem(f: &[u64], g: &[u64], m: Modulus, control: &Control) -> Result<Division> {
    let g = significant(g);
    let quotient_len = (f.len() + 1).saturating_sub(g.len());
    if quotient_len.min(g.len()) < newton_length(m) {
        return long_division(f, g, leading_inverse(g, m), m, control);
    }
    Divisor::with_precision(g, quotient_len.min(g.len()), m, control)?.try_div_rem(f, control)
}

/// The remainder.
///
/// # Panics
/// If `g` is zero or its leading coefficient has no inverse.
pub fn rem(f: &[u64], g: &[u64], m: Modulus) -> Vec<u64> {
    div_rem(f, g, m).1
}

/// Each coefficient of the answer is one sum of products, so it is reduced once.
fn long_division(f: &[u64], g: &[u64], leading_inverse: u64, m: Modulus, control: &Control) -> Result<Division> {
    let (degree, mut pace) = (g.len() - 1, Pace::new(control));
    let mut quotient = high(f, degree).to_vec();
    for k in (0..quotient.len()).rev() {
        pace.advance(g.len().min(quotient.len()) as u64)?;
        let known = quotient[k + 1..].iter().copied().zip(g[..degree].iter().rev().copied());
        let top = m.sub(quotient[k], m.sum_of_products(known));
        quotient[k] = if leading_inverse == 1 { top } else { m.mul(top, leading_inverse) };
    }
    let remainder = match quotient[..] {
        [constant, linear] => minus_linear_multiple(&f[..degree], [constant, linear], g, m),
        _ => tabulate(degree.min(f.len()), quotient.len(), control, |k| {
            m.sub(f[k], product_coefficient(&quotient, g, k, m))
        })?,
    };
    Ok((trim(quotient), trim(remainder)))
}

/// f − q·g to as many terms as `f` has, for a linear q: nearly every step of Euclid's algorithm.
fn minus_linear_multiple(f: &[u64], q: [u64; 2], g: &[u64], m: Modulus) -> Vec<u64> {
    let ([constant, linear], mut previous) = (q.map(|c| m.neg(c)), 0);
    let terms = f.iter().zip(g).map(|(&a, &b)| (a, b, std::mem::replace(&mut previous, b)));
    if m.get() >> 31 != 0 {
        return terms.map(|(a, b, c)| m.add(a, m.dot(&[constant, linear], &[b, c]))).collect();
    }
    // The sum fits a word, and Barrett's quotient is too small by 1 at most.
    let reciprocal = u128::from(u64::MAX / m.get());
    let reduce = |sum: u64| sum - ((u128::from(sum) * reciprocal) >> 64) as u64 * m.get();
    terms.map(|(a, b, c)| reduce(a + constant * b + linear * c)).map(|r| r.min(r.wrapping_sub(m.get()))).collect()
}

/// A polynomial prepared for many divisions.
///
/// ```
/// # use girard_modular::{Modulus, dense::Divisor};
/// let gaussian = Divisor::new(&[1, 0, 1], Modulus::new(7));
/// assert_eq!(gaussian.pow(&[0, 1], 7), [0, 6]);
/// ```
#[derive(Clone, Debug)]
pub struct Divisor {
    polynomial: Vec<u64>,
    /// The first terms of the series inverse of the reversed polynomial, one for each term of a quotient.
    reciprocal: Vec<u64>,
    modulus: Modulus,
}

impl Divisor {
    /// Prepares to divide by `g`.
    ///
    /// # Panics
    /// If `g` is zero or its leading coefficient has no inverse.
    pub fn new(g: &[u64], m: Modulus) -> Self {
        unstopped(|control| Self::try_new(g, m, control))
    }

    pub(super) fn try_new(g: &[u64], m: Modulus, control: &Control) -> Result<Self> {
        let g = significant(g);
        Self::with_precision(g, if g.len() < 2 * kronecker_length(m) { 1 } else { g.len() }, m, control)
    }

    fn with_precision(g: &[u64], precision: usize, m: Modulus, control: &Control) -> Result<Self> {
        let reversed: Vec<u64> = g.iter().rev().take(precision).copied().collect();
        let mut reciprocal = series_inverse(&reversed, leading_inverse(g, m), precision, m, control)?;
        reciprocal.resize(precision, 0);
        Ok(Self { polynomial: g.to_vec(), reciprocal, modulus: m })
    }

    /// The polynomial that this divides by.
    pub fn polynomial(&self) -> &[u64] {
        &self.polynomial
    }

    /// The quotient and the remainder of `f`.
    pub fn div_rem(&self, f: &[u64]) -> Division {
        unstopped(|control| self.try_div_rem(f, control))
    }

    fn try_div_rem(&self, f: &[u64], control: &Control) -> Result<Division> {
        let (g, m, degree) = (&self.polynomial[..], self.modulus, self.polynomial.len() - 1);
        let mut unknown = f.len().saturating_sub(degree);
        if unknown.min(self.reciprocal.len()) < kronecker_length(m) {
            return long_division(f, g, self.reciprocal[0], m, control);
        }
        let (mut quotient, mut remainder) = (vec![0; unknown], f.to_vec());
        while unknown > 0 {
            let len = unknown.min(self.reciprocal.len());
            let top: Vec<u64> = remainder.drain(remainder.len() - len..).rev().collect();
            let reversed = mul_truncated(&top, &self.reciprocal, len, m, control)?;
            quotient[..unknown].iter_mut().rev().zip(reversed).for_each(|(entry, c)| *entry = c);
            unknown -= len;
            let multiple = mul_truncated(&quotient[unknown..][..len], g, degree, m, control)?;
            remainder[unknown..].iter_mut().zip(multiple).for_each(|(a, b)| *a = m.sub(*a, b));
        }
        Ok((trim(quotient), trim(remainder)))
    }

    /// The remainder of `f`.
    pub fn rem(&self, f: &[u64]) -> Vec<u64> {
        self.div_rem(f).1
    }

    /// The remainder of a product.
    pub fn mul(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        unstopped(|control| self.try_mul(f, g, control))
    }

    pub(super) fn try_mul(&self, f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
        Ok(self.try_div_rem(&try_mul(f, g, self.modulus, control)?, control)?.1)
    }

    /// The remainder of a power.
    pub fn pow(&self, f: &[u64], exponent: u64) -> Vec<u64> {
        unstopped(|control| self.try_pow(f, exponent, control))
    }

    pub(super) fn try_pow(&self, f: &[u64], exponent: u64, control: &Control) -> Result<Vec<u64>> {
        if exponent == 0 {
            return Ok(self.rem(&[1]));
        }
        let base = self.try_div_rem(f, control)?.1;
        if let Some(power) = short_power(&base, exponent, &self.polynomial, self.reciprocal[0], self.modulus) {
            return Ok(trim(power));
        }
        (0..exponent.ilog2()).rev().try_fold(base.clone(), |power, bit| {
            control.check()?;
            let square = self.try_mul(&power, &power, control)?;
            if exponent >> bit & 1 == 1 { self.try_mul(&square, &base, control) } else { Ok(square) }
        })
    }
}
