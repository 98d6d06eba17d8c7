//! A finite field of degree d over a word-size prime field. Its elements are slices of d residues.

use girard_modular::Modulus;
use girard_modular::dense;
use girard_poly::newton;
use girard_ring::{DivisionFailure, Result, Ring};

/// Fₚ\[t\] modulo an irreducible polynomial.
pub(super) struct Extension {
    pub(super) p: Modulus,
    pub(super) degree: usize,
    /// Row i holds coordinate i of t^d, ..., t^(2d − 1).
    overflow: Vec<u64>,
    /// The traces of 1, t, ..., t^(2d − 2).
    pub(super) traces: Vec<u64>,
}

/// The matrix, by rows, whose columns are the powers t^d, ..., t^(2d − 1) modulo a monic `f` of degree d.
fn overflow(f: &[u64], p: Modulus) -> Vec<u64> {
    let d = f.len() - 1;
    let (mut matrix, mut column) = (vec![0; d * d], dense::sub(&[], &f[..d], p));
    for j in 0..d {
        matrix[j..].iter_mut().step_by(d).zip(&column).for_each(|(entry, &c)| *entry = c);
        column.insert(0, 0);
        if column.len() > d
            && let Some(top) = column.pop()
        {
            column.iter_mut().zip(f).for_each(|(entry, &c)| *entry = p.sub(*entry, p.mul(top, c)));
        }
    }
    matrix
}

/// The prime field on the kernels' own arithmetic, with the first inverses at hand for Newton's identities.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct PrimeWords {
    p: Modulus,
    inverses: Vec<Option<u64>>,
}

impl PrimeWords {
    pub(super) fn new(p: Modulus, greatest_divisor: usize) -> Self {
        Self { p, inverses: (0..=greatest_divisor as u64).map(|k| p.inverse(p.reduce(k))).collect() }
    }
}

impl Ring for PrimeWords {
    type Element = u64;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    fn add(&self, &a: &u64, &b: &u64) -> u64 {
        self.p.add(a, b)
    }

    fn neg(&self, &a: &u64) -> u64 {
        self.p.neg(a)
    }

    fn mul(&self, &a: &u64, &b: &u64) -> u64 {
        self.p.mul(a, b)
    }

    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a u64, &'a u64)>) -> u64 {
        self.p.sum_of_products(pairs.into_iter().map(|(&a, &b)| (a, b)))
    }

    fn natural(&self, n: u64) -> u64 {
        self.p.reduce(n)
    }

    fn inverse(&self, &a: &u64) -> Result<u64, DivisionFailure> {
        let known = usize::try_from(a).ok().and_then(|a| *self.inverses.get(a)?);
        known.or_else(|| self.p.inverse(a)).ok_or(DivisionFailure::Impossible)
    }
}

/// The power sums p₀, ..., p_(`len` − 1) of the roots of a monic `f`.
fn power_sums(f: &[u64], len: usize, p: Modulus) -> Result<Vec<u64>> {
    let reversed: Vec<u64> = f.iter().rev().copied().collect();
    let mut sums = newton::power_sums(&PrimeWords::new(p, 1), &reversed, len - 1)?;
    sums.insert(0, p.reduce(f.len() as u64 - 1));
    Ok(sums)
}

impl Extension {
    pub(super) fn new(irreducible: &[u64], p: Modulus) -> Result<Self> {
        let degree = irreducible.len() - 1;
        Ok(Self { p, degree, overflow: overflow(irreducible, p), traces: power_sums(irreducible, 2 * degree - 1, p)? })
    }

    /// The element with these first coordinates.
    pub(super) fn element(&self, coordinates: &[u64]) -> Vec<u64> {
        let mut element = coordinates.to_vec();
        element.resize(self.degree, 0);
        element
    }

    /// Replaces a polynomial in t, which has between d and 2d terms and runs from `start` to the end, by its value.
    #[inline]
    pub(super) fn reduce_tail(&self, list: &mut Vec<u64>, start: usize) {
        let (low, high) = list[start..].split_at_mut(self.degree);
        for (c, row) in low.iter_mut().zip(self.overflow.chunks_exact(self.degree)) {
            *c = self.p.add(*c, self.p.dot(row, high));
        }
        list.truncate(start + self.degree);
    }

    /// Appends to a list of elements the product of two of them.
    #[inline]
    pub(super) fn push_product(&self, list: &mut Vec<u64>, left: usize, right: usize) {
        let (d, start) = (self.degree, list.len());
        for k in 0..2 * d - 1 {
            let terms = (k + 1).saturating_sub(d)..d.min(k + 1);
            let (a, b) = (&list[left * d..][terms.clone()], &list[right * d..][terms]);
            list.push(self.p.sum_of_products(a.iter().copied().zip(b.iter().rev().copied())));
        }
        self.reduce_tail(list, start);
    }

    pub(super) fn mul(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let mut list = [a, b].concat();
        self.push_product(&mut list, 0, 1);
        list.split_off(2 * self.degree)
    }

    pub(super) fn pow(&self, a: &[u64], exponent: u64) -> Vec<u64> {
        let Some(top) = exponent.checked_ilog2() else { return self.element(&[1]) };
        (0..top).rev().fold(a.to_vec(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 { self.mul(&square, a) } else { square }
        })
    }

    /// The norm of an element of a quadratic field, from its trace.
    #[inline]
    pub(super) fn quadratic_norm(&self, [u, v]: [u64; 2], trace: u64) -> u64 {
        let p = self.p;
        p.dot(&[u, p.mul(v, v)], &[p.sub(trace, u), p.neg(self.overflow[0])])
    }
}
