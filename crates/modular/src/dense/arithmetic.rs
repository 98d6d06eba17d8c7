//! Sums and products.

use crate::Modulus;
use crate::integer::Packed;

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

/// The length of the shorter factor from which Kronecker substitution wins: narrow slots pack better.
pub(super) fn kronecker_length(m: Modulus) -> usize {
    10 + 7 * m.get().ilog2() as usize / 3
}

/// The product.
pub fn mul(f: &[u64], g: &[u64], m: Modulus) -> Vec<u64> {
    mul_truncated(f, g, usize::MAX, m)
}

/// The product modulo x^`len`.
pub(super) fn mul_truncated(f: &[u64], g: &[u64], len: usize, m: Modulus) -> Vec<u64> {
    let (f, g) = (low(f, len), low(g, len));
    let shorter = f.len().min(g.len());
    if shorter == 0 {
        return Vec::new();
    }
    let degrees = 0..len.min(f.len() + g.len() - 1);
    if shorter < kronecker_length(m) {
        return trim(degrees.map(|k| product_coefficient(f, g, k, m)).collect());
    }
    let width = (2 * (m.get().ilog2() + 1) + shorter.ilog2() + 1) as usize;
    let pack = |f: &[u64]| {
        let mut packed = Packed::zeros(f.len(), width);
        f.iter().enumerate().for_each(|(slot, &c)| packed.set(slot, [c]));
        packed
    };
    let packed = pack(f);
    let product = if std::ptr::eq(f, g) { packed.times(&packed) } else { packed.times(&pack(g)) };
    trim(degrees.map(|slot| product.get(slot).rev().fold(0, |high, low| m.append(high, low))).collect())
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
