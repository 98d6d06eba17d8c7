//! The same for the residues modulo a word. Functions without a control panic where the methods would fail.

use girard_ring::{BigInt, Control, Result};

use crate::field::Field;
use crate::{Modulus, finite, unstopped};

/// Polynomials, each with a multiplicity or a degree.
type Parts = Vec<(Vec<u64>, usize)>;

fn over(m: &Modulus) -> &dyn Field {
    m
}

/// The image of a polynomial over Z, with as many coefficients.
pub fn reduce(f: &[BigInt], m: Modulus) -> Vec<u64> {
    f.iter().map(|c| m.reduce_big(c)).collect()
}

/// Drops the zero words at the top.
pub fn trim(mut f: Vec<u64>) -> Vec<u64> {
    f.truncate(f.iter().rposition(|&c| c != 0).map_or(0, |top| top + 1));
    f
}

/// The sum.
pub fn add(f: &[u64], g: &[u64], m: Modulus) -> Vec<u64> {
    over(&m).plus(f, g)
}

/// The difference.
pub fn sub(f: &[u64], g: &[u64], m: Modulus) -> Vec<u64> {
    over(&m).minus(f, g)
}

/// The product by a constant.
pub fn scale(f: &[u64], c: u64, m: Modulus) -> Vec<u64> {
    trim(over(&m).times(f, &[c]))
}

/// The formal derivative.
pub fn derivative(f: &[u64], m: Modulus) -> Vec<u64> {
    over(&m).differentiate(f)
}

/// The value at `x`.
pub fn evaluate(f: &[u64], x: u64, m: Modulus) -> u64 {
    f.iter().rev().fold(0, |value, &c| m.add(m.mul(value, x), c))
}

/// The product.
pub fn try_mul(f: &[u64], g: &[u64], m: Modulus, control: &Control) -> Result<Vec<u64>> {
    over(&m).multiply(f, g, control)
}

/// [`try_mul`] without limits.
pub fn mul(f: &[u64], g: &[u64], m: Modulus) -> Vec<u64> {
    unstopped(|control| try_mul(f, g, m, control))
}

/// The product of a list.
pub fn product(factors: &[impl AsRef<[u64]>], m: Modulus) -> Vec<u64> {
    unstopped(|control| over(&m).product(&factors.iter().map(AsRef::as_ref).collect::<Vec<_>>(), control.workers(0.0)))
}

/// The monic multiple of `f`, or zero.
pub fn monic(f: &[u64], p: Modulus) -> Vec<u64> {
    unstopped(|_| over(&p).make_monic(f))
}

/// The quotient and the remainder by `g`, which is not zero.
pub fn try_div_rem(f: &[u64], g: &[u64], m: Modulus, control: &Control) -> Result<(Vec<u64>, Vec<u64>)> {
    over(&m).quotient_and_remainder(f.to_vec(), g, control)
}

/// [`try_div_rem`] without limits.
pub fn div_rem(f: &[u64], g: &[u64], m: Modulus) -> (Vec<u64>, Vec<u64>) {
    unstopped(|control| try_div_rem(f, g, m, control))
}

/// The remainder.
pub fn rem(f: &[u64], g: &[u64], m: Modulus) -> Vec<u64> {
    div_rem(f, g, m).1
}

/// The monic greatest common divisor, or zero if both are zero.
pub fn try_gcd(f: &[u64], g: &[u64], p: Modulus, control: &Control) -> Result<Vec<u64>> {
    over(&p).gcd(f, g, control)
}

/// [`try_gcd`] without limits.
pub fn gcd(f: &[u64], g: &[u64], p: Modulus) -> Vec<u64> {
    unstopped(|control| try_gcd(f, g, p, control))
}

/// Whether `f` has no repeated factor.
pub fn try_is_square_free(f: &[u64], p: Modulus, control: &Control) -> Result<bool> {
    Ok(try_gcd(f, &derivative(f, p), p, control)?.len() == 1)
}

/// The greatest common divisor d, then s and t of least degree with s·f + t·g = d.
pub fn try_extended_gcd(f: &[u64], g: &[u64], p: Modulus, control: &Control) -> Result<[Vec<u64>; 3]> {
    over(&p).extended_gcd(f, g, control)
}

/// The Sylvester determinant at the actual degrees; zero if a polynomial is zero.
pub fn try_resultant(f: &[u64], g: &[u64], p: Modulus, control: &Control) -> Result<u64> {
    match [f, g].map(|f| over(&p).significant(f)) {
        [[], _] | [_, []] => Ok(0),
        [f, g] => Ok(over(&p).resultant(f, g, control)?[0]),
    }
}

/// [`finite::factor`], by increasing degree.
pub fn try_factor(f: &[u64], p: Modulus, control: &Control) -> Result<Parts> {
    let mut factors = over(&p).factors(f, control)?;
    factors.sort_by(|(f, _), (g, _)| (f.len(), f).cmp(&(g.len(), g)));
    Ok(factors)
}

/// [`try_factor`] without limits.
pub fn factor(f: &[u64], p: Modulus) -> Parts {
    unstopped(|control| try_factor(f, p, control))
}

/// [`finite::distinct_degree`].
pub fn try_distinct_degree(f: &[u64], p: Modulus, control: &Control) -> Result<Parts> {
    over(&p).distinct_degree(f, control)
}

/// [`finite::equal_degree`].
pub fn try_equal_degree(f: &[u64], degree: usize, p: Modulus, control: &Control) -> Result<Vec<Vec<u64>>> {
    finite::equal_degree(over(&p), f, degree, control)
}

/// The degrees of the irreducible factors of a square-free `f`, in increasing order: the cycle type of Frobenius.
pub fn try_factor_degrees(f: &[u64], p: Modulus, control: &Control) -> Result<Vec<usize>> {
    let degrees = |(part, degree): (Vec<u64>, usize)| std::iter::repeat_n(degree, (part.len() - 1) / degree);
    Ok(try_distinct_degree(f, p, control)?.into_iter().flat_map(degrees).collect())
}

/// The roots in increasing order, each with its multiplicity. A constant has none.
pub fn try_roots(f: &[u64], p: Modulus, control: &Control) -> Result<Vec<(u64, usize)>> {
    let mut roots: Vec<_> = over(&p).linear_factors(f, control)?.iter().map(|(g, m)| (p.neg(g[0]), *m)).collect();
    roots.sort_unstable();
    Ok(roots)
}
