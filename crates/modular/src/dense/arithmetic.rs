//! Sums and products.

use girard_ring::{BigInt, Control, Result};

use crate::cost::kronecker_length;
use crate::integer::Packed;
use crate::{Modulus, Pace, unstopped};

/// The image of a polynomial over Z, with as many coefficients.
pub fn reduce(f: &[BigInt], m: Modulus) -> Vec<u64> {
    f.iter().map(|c| m.reduce_big(c)).collect()
}

/// Drops the zeros at the top.
pub fn trim(mut f: Vec<u64>) -> Vec<u64> {
    f.truncate(significant(&f).len());
    f
}

pub(super) fn significant(f: &[u64]) -> &[u64] {
    &f[..f.iter().rposition(|&c| c != 0).map_or(0, |top| top + 1)]
}

/// The terms of degree less than `len`.
pub(super) fn low(f: &[u64], len: usize) -> &[u64] {
    &f[..len.min(f.len())]
}

/// The quotient by x^`shift`.
pub(super) fn high(f: &[u64], shift: usize) -> &[u64] {
    &f[shift.min(f.len())..]
}

fn combine(f: &[u64], g: &[u64], operation: impl Fn(u64, u64) -> u64) -> Vec<u64> {
    let mut result = f.to_vec();
    result.resize(f.len().max(g.len()), 0);
    result.iter_mut().zip(g).for_each(|(a, &b)| *a = operation(*a, b));
    trim(result)
}

/// The sum.
pub fn add(f: &[u64], g: &[u64], m: Modulus) -> Vec<u64> {
    combine(f, g, |a, b| m.add(a, b))
}

/// The difference.
pub fn sub(f: &[u64], g: &[u64], m: Modulus) -> Vec<u64> {
    combine(f, g, |a, b| m.sub(a, b))
}

/// The product by a constant.
pub fn scale(f: &[u64], c: u64, m: Modulus) -> Vec<u64> {
    trim(f.iter().map(|&a| m.mul(a, c)).collect())
}

/// The formal derivative.
pub fn derivative(f: &[u64], m: Modulus) -> Vec<u64> {
    trim(f.iter().zip(0..).skip(1).map(|(&c, k)| m.mul(c, m.reduce(k))).collect())
}

/// The value at `x`.
pub fn evaluate(f: &[u64], x: u64, m: Modulus) -> u64 {
    f.iter().rev().fold(0, |value, &c| m.add(m.mul(value, x), c))
}

/// Σ fᵢ·gⱼ over i + j = `k`.
#[inline]
pub(crate) fn product_coefficient(f: &[u64], g: &[u64], k: usize, m: Modulus) -> u64 {
    let f = high(low(f, k + 1), (k + 1).saturating_sub(g.len()));
    m.sum_of_products(f.iter().copied().zip(low(g, k + 1).iter().rev().copied()))
}

/// The product.
pub fn mul(f: &[u64], g: &[u64], m: Modulus) -> Vec<u64> {
    unstopped(|control| try_mul(f, g, m, control))
}

/// [`mul`], within the limits of `control`.
///
/// # Errors
/// Those of `control`.
pub fn try_mul(f: &[u64], g: &[u64], m: Modulus, control: &Control) -> Result<Vec<u64>> {
    mul_truncated(f, g, usize::MAX, m, control)
}

/// The product modulo x^`len`.
pub(super) fn mul_truncated(f: &[u64], g: &[u64], len: usize, m: Modulus, control: &Control) -> Result<Vec<u64>> {
    let (f, g) = (low(f, len), low(g, len));
    let shorter = f.len().min(g.len());
    if shorter == 0 {
        return Ok(Vec::new());
    }
    let len = len.min(f.len() + g.len() - 1);
    if shorter < kronecker_length(m) {
        return tabulate(len, shorter, control, |k| product_coefficient(f, g, k, m));
    }
    let width = (2 * (m.get().ilog2() + 1) + shorter.ilog2() + 1) as usize;
    Packed::admit(f.len() + g.len(), width, control)?;
    let pack = |f: &[u64]| {
        let mut packed = Packed::zeros(f.len(), width);
        f.iter().enumerate().for_each(|(slot, &c)| packed.set(slot, [c]));
        packed
    };
    let packed = pack(f);
    let product = if std::ptr::eq(f, g) { packed.times(&packed, control) } else { packed.times(&pack(g), control) }?;
    tabulate(len, width, control, |slot| product.get(slot).rev().fold(0, |high, low| m.append(high, low)))
}

/// The polynomial with `len` coefficients, each of which takes about so many `steps`.
#[inline]
pub(super) fn tabulate(len: usize, steps: usize, control: &Control, entry: impl Fn(usize) -> u64) -> Result<Vec<u64>> {
    const RUN: usize = 1 << 10;
    let (mut f, mut pace) = (Vec::with_capacity(len), Pace::new(control));
    for start in (0..len).step_by(RUN) {
        f.extend((start..len.min(start + RUN)).map(&entry));
        pace.advance((f.len() - start) as u64 * steps as u64)?;
    }
    Ok(trim(f))
}

/// The product of a list, up a balanced tree.
pub fn product(factors: &[impl AsRef<[u64]>], m: Modulus) -> Vec<u64> {
    match factors {
        [] => trim(vec![m.reduce(1)]),
        [f] => significant(f.as_ref()).to_vec(),
        _ => {
            let (left, right) = factors.split_at(factors.len() / 2);
            mul(&product(left, m), &product(right, m), m)
        }
    }
}
