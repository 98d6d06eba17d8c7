//! Exact r-th roots.

use std::fmt::Display;

use girard_ring::{BigInt, Control, DivisionFailure, Error, Result, Ring};
use num_traits::Signed;

use super::Univariate;
use super::slices::{self, reversed, series_quotient};
use crate::numbers::is_rational;

impl<R: Ring> Univariate<R> {
    /// The `g` with `g^r = self`. It is monic if `self` is; over Z and Q an even root has a positive leading
    /// coefficient.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let g = UnivariateRing::new(girard_ring::Integers, "x").from_integers([5, -1, 2]);
    /// assert_eq!(g.pow(6).try_root(6)?, g);
    /// assert!(g.try_root(2).is_err());
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Undefined`] if there is no such root. [`Error::Unavailable`] if the polynomial is not monic and
    /// the ring is not Z or Q, or if the ring can neither divide by `r` nor take roots of its characteristic.
    pub fn try_root(&self, r: u64) -> Result<Self> {
        let r = usize::try_from(r).map_err(|_| Error::Overflow("the index of a root"))?;
        if r == 0 {
            return Err(Error::Invalid("there is no root of index 0".into()));
        }
        let Some(leading) = self.leading_coefficient().filter(|_| r > 1) else { return Ok(self.clone()) };
        let leading_root = constant_root(self.base(), leading, r)?;
        if self.is_constant() {
            return Ok(self.ring.constant(leading_root));
        }
        if !(self.coefficients.len() - 1).is_multiple_of(r) {
            return Err(no_root(r));
        }
        match characteristic_dividing(self.base(), r) {
            Some(p) if self.is_monic() => self.characteristic_root(p)?.try_root((r / p) as u64),
            _ => self.newton_root(leading_root, r, &Control::current()),
        }
    }

    /// Newton's iteration on the reversed polynomial, which divides by nothing but `r·leading_root^(r−1)`.
    fn newton_root(&self, leading_root: R::Element, r: usize, control: &Control) -> Result<Self> {
        let base = self.base();
        let index = base.natural(r as u64);
        let unavailable = || no_division_by_index(base, r);
        base.divide(&index, &index).map_err(|_| unavailable())?;
        let length = (self.coefficients.len() - 1) / r + 1;
        let (mut root, mut precision) = (vec![leading_root], 1);
        while precision < length {
            control.check()?;
            precision = length.min(2 * precision);
            let times = |f: &[R::Element], g: &[R::Element]| slices::short_product(base, f, g, precision, control);
            let mut almost = root.clone();
            for bit in (0..(r - 1).ilog2()).rev() {
                almost = times(&almost, &almost)?;
                if (r - 1) >> bit & 1 == 1 {
                    almost = times(&almost, &root)?;
                }
            }
            let defect = slices::difference(base, &reversed(&self.coefficients, precision), &times(&almost, &root)?);
            let error = |failure| if failure == DivisionFailure::Impossible { no_root(r) } else { unavailable() };
            let correction = series_quotient(base, defect, &slices::scaled(base, &almost, &index), precision, control);
            slices::add_assign(base, &mut root, &correction.map_err(|stop| stop.into_error(error))?);
        }
        root.resize(length, base.zero());
        root.reverse();
        let root = self.ring.element(root);
        if root.pow(r as u64) == *self { Ok(root) } else { Err(no_root(r)) }
    }

    /// The p-th root in the prime characteristic p, where the p-th power is taken term by term.
    pub(super) fn characteristic_root(&self, p: usize) -> Result<Self> {
        let (base, mut roots) = (self.base(), Vec::new());
        if !are_multiples(&slices::support(base, &self.coefficients, usize::MAX), p) {
            return Err(no_root(p));
        }
        for k in 0..self.coefficients.len().div_ceil(p) {
            roots.push(try_frobenius_root(base, &self.coefficients[k * p], p)?);
        }
        Ok(self.ring.element(roots))
    }
}

/// The characteristic, if it is a prime that divides `n > 0`. The ring need not declare it.
pub(super) fn characteristic_dividing<R: Ring>(base: &R, n: usize) -> Option<usize> {
    prime_period(n, &|d| base.is_zero(&base.natural(d as u64)))
}

/// The least divisor of `n` that `vanishes`, if it is prime.
fn prime_period(n: usize, vanishes: &dyn Fn(usize) -> bool) -> Option<usize> {
    if n == 0 || !vanishes(n) {
        return None;
    }
    (2..=n).find(|&d| n.is_multiple_of(d) && vanishes(d)).filter(|&d| girard_modular::is_prime(d as u64))
}

fn are_multiples(degrees: &[usize], p: usize) -> bool {
    degrees.iter().all(|degree| degree.is_multiple_of(p))
}

fn constant_root<R: Ring>(base: &R, constant: &R::Element, r: usize) -> Result<R::Element> {
    if base.is_one(constant) {
        return Ok(base.one());
    }
    let Some(value) = base.lift(constant).filter(|_| is_rational(base)) else {
        let (constant, ring) = (base.display(constant), base.name());
        return Err(Error::Unavailable(format!(
            "{ring} has no way to take a root of the leading coefficient {constant}"
        )));
    };
    let root = |n: &BigInt| {
        let index = u32::try_from(r).ok().filter(|index| index % 2 == 1 || !n.is_negative())?;
        Some(n.nth_root(index)).filter(|root| root.pow(index) == *n)
    };
    let (numerator, denominator) = root(value.numer()).zip(root(value.denom())).ok_or_else(|| no_root(r))?;
    base.fraction(numerator, &denominator)
}

pub(crate) fn no_root(r: impl Display) -> Error {
    Error::Undefined(format!("the polynomial is not a perfect power of exponent {r}"))
}

pub(crate) fn no_division_by_index(ring: &impl Ring, r: impl Display) -> Error {
    Error::Unavailable(format!("a root of index {r} needs a division by {r} in {}", ring.name()))
}

/// [`Ring::frobenius_root`] in the characteristic `p`, with an error that names the element.
pub(crate) fn try_frobenius_root<R: Ring>(base: &R, c: &R::Element, p: impl Display) -> Result<R::Element> {
    let unknown = || format!("{} has no known root of index {p} in {}", base.display(c), base.name());
    base.frobenius_root(c).ok_or_else(|| Error::Unavailable(unknown()))
}
