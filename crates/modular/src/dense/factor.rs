//! [`finite`] over a prime field of one word.

use girard_ring::{BigUint, Control, Result};
use num_traits::ToPrimitive;

use super::Divisor;
use crate::finite::{self, Parts, Polynomials};
use crate::{Modulus, cost, unstopped};

impl Polynomials for Modulus {
    type Coefficient = u64;
    type Divisor = Divisor;

    fn order(&self) -> BigUint {
        self.get().into()
    }

    fn characteristic(&self) -> usize {
        usize::try_from(self.get()).unwrap_or(usize::MAX)
    }

    fn product_cost(&self, degree: usize) -> f64 {
        cost::product_modulo(degree, *self)
    }

    fn coefficient_bytes(&self) -> f64 {
        size_of::<u64>() as f64
    }

    fn natural(&self, n: u64) -> u64 {
        self.reduce(n)
    }

    fn random(&self, random: &mut fastrand::Rng) -> u64 {
        random.u64(..self.get())
    }

    fn characteristic_root(&self, a: u64) -> u64 {
        a
    }

    #[inline]
    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        Self::dot(*self, a, b)
    }

    fn sum(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        super::add(f, g, *self)
    }

    fn difference(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        super::sub(f, g, *self)
    }

    fn derivative(&self, f: &[u64]) -> Vec<u64> {
        super::derivative(f, *self)
    }

    fn monic(&self, f: &[u64]) -> Vec<u64> {
        super::monic(f, *self)
    }

    fn div_rem(&self, f: &[u64], g: &[u64], control: &Control) -> Result<(Vec<u64>, Vec<u64>)> {
        super::try_div_rem(f, g, *self, control)
    }

    fn gcd(&self, f: &[u64], g: &[u64], control: &Control) -> Result<Vec<u64>> {
        super::try_gcd(f, g, *self, control)
    }

    fn divisor(&self, f: &[u64], control: &Control) -> Result<Divisor> {
        Divisor::try_new(f, *self, control)
    }

    fn mul_mod(&self, f: &[u64], g: &[u64], divisor: &Divisor, control: &Control) -> Result<Vec<u64>> {
        divisor.try_mul(f, g, control)
    }

    fn pow_mod(&self, f: &[u64], exponent: &BigUint, divisor: &Divisor, control: &Control) -> Result<Vec<u64>> {
        divisor.try_pow(f, exponent.to_u64().expect("the exponent is at most the order"), control)
    }
}

/// [`finite::factor`], by increasing degree.
///
/// # Errors
/// Those of `control`.
pub fn try_factor(f: &[u64], p: Modulus, control: &Control) -> Result<Parts<Modulus>> {
    let mut factors = finite::factor(&p, f, control)?;
    factors.sort_by(|(f, _), (g, _)| (f.len(), f).cmp(&(g.len(), g)));
    Ok(factors)
}

/// [`finite::distinct_degree`].
///
/// # Errors
/// Those of `control`.
pub fn try_distinct_degree(f: &[u64], p: Modulus, control: &Control) -> Result<Parts<Modulus>> {
    finite::distinct_degree(&p, f, control)
}

/// [`finite::equal_degree`].
///
/// # Errors
/// Those of `control`.
pub fn try_equal_degree(f: &[u64], degree: usize, p: Modulus, control: &Control) -> Result<Vec<Vec<u64>>> {
    finite::equal_degree(&p, f, degree, control)
}

/// The degrees of the irreducible factors of a square-free `f`, in increasing order: the cycle type of Frobenius.
///
/// # Errors
/// Those of `control`.
pub fn try_factor_degrees(f: &[u64], p: Modulus, control: &Control) -> Result<Vec<usize>> {
    let degrees = |(part, degree): (Vec<u64>, usize)| std::iter::repeat_n(degree, (part.len() - 1) / degree);
    Ok(try_distinct_degree(f, p, control)?.into_iter().flat_map(degrees).collect())
}

/// The roots in increasing order, each with its multiplicity. A constant has none.
///
/// # Errors
/// Those of `control`.
pub fn try_roots(f: &[u64], p: Modulus, control: &Control) -> Result<Vec<(u64, usize)>> {
    let mut roots: Vec<_> = finite::linear_factors(&p, f, control)?.iter().map(|(g, m)| (p.neg(g[0]), *m)).collect();
    roots.sort_unstable();
    Ok(roots)
}

/// [`try_factor`] without limits.
pub fn factor(f: &[u64], p: Modulus) -> Parts<Modulus> {
    unstopped(|control| try_factor(f, p, control))
}

/// [`try_equal_degree`] without limits.
pub fn equal_degree(f: &[u64], degree: usize, p: Modulus) -> Vec<Vec<u64>> {
    unstopped(|control| try_equal_degree(f, degree, p, control))
}

/// [`try_factor_degrees`] without limits.
pub fn factor_degrees(f: &[u64], p: Modulus) -> Vec<usize> {
    unstopped(|control| try_factor_degrees(f, p, control))
}

/// The distinct [`try_roots`], without limits.
pub fn roots(f: &[u64], p: Modulus) -> Vec<u64> {
    unstopped(|control| try_roots(f, p, control)).into_iter().map(|(root, _)| root).collect()
}
