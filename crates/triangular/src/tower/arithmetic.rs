//! Sums and products in a tower.

use std::fmt;

use girard_ring::{BigInt, BigRational, BigUint, DivisionFailure, Ring};
use rayon::prelude::*;

use super::{Level, Tower, TowerElement, trim};

/// A sum of products is shared among threads from this many products of small elements.
const PARALLEL_WORK: f64 = 2e4;

/// Each thread reduces its own share, which costs about as much as a product.
const PAIRS_PER_THREAD: usize = 3;

/// For polynomials shorter than this, one reduction for each coefficient saves more than Karatsuba's product.
const LAZY_LENGTH: usize = 200;

/// The coordinates of two factors, neither of them zero.
type Factors<'a, E> = (&'a [E], &'a [E]);

impl<R: Ring> Ring for Tower<R> {
    type Element = TowerElement<R::Element>;

    fn zero(&self) -> Self::Element {
        TowerElement(vec![])
    }

    fn one(&self) -> Self::Element {
        self.constant(self.base().one())
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let mut sum = a.clone();
        self.add_assign(&mut sum, b);
        sum
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        TowerElement(a.0.iter().map(|c| self.base().neg(c)).collect())
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.dot([(a, b)])
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.0.is_empty()
    }

    fn add_assign(&self, sum: &mut Self::Element, a: &Self::Element) {
        let mut coordinates = std::mem::take(&mut sum.0);
        coordinates.iter_mut().zip(&a.0).for_each(|(c, d)| self.base().add_assign(c, d));
        coordinates.extend(a.0.iter().skip(coordinates.len()).cloned());
        *sum = self.trimmed(coordinates);
    }

    fn dot<'a>(&self, pairs: impl IntoIterator<Item = (&'a Self::Element, &'a Self::Element)>) -> Self::Element
    where
        Self: 'a,
    {
        let pairs = pairs.into_iter().map(|(a, b)| (&a.0[..], &b.0[..])).filter(is_nonzero);
        let pairs: Vec<_> = pairs.collect();
        let sum = |pairs: &[Factors<R::Element>]| TowerElement(sum_of_products(self.base(), self.levels(), pairs));
        if pairs.len() < 2 * PAIRS_PER_THREAD || work(self.base(), &pairs) < PARALLEL_WORK {
            return sum(&pairs);
        }
        let share = pairs.len().div_ceil(rayon::current_num_threads()).max(PAIRS_PER_THREAD);
        pairs.par_chunks(share).map(sum).reduce(|| self.zero(), |a, b| self.add(&a, &b))
    }

    fn polynomial_product(&self, f: &[Self::Element], g: &[Self::Element]) -> Option<Vec<Self::Element>> {
        let coefficient =
            |k: usize| self.dot(((k + 1).saturating_sub(g.len())..f.len().min(k + 1)).map(|i| (&f[i], &g[k - i])));
        (f.len().min(g.len()) < LAZY_LENGTH).then(|| (0..f.len() + g.len() - 1).map(coefficient).collect())
    }

    fn natural(&self, n: u64) -> Self::Element {
        self.constant(self.base().natural(n))
    }

    fn big_integer(&self, n: BigInt) -> Self::Element {
        self.constant(self.base().big_integer(n))
    }

    fn inverse(&self, a: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        match self.as_constant(a) {
            Some(c) => Ok(self.constant(self.base().inverse(&c)?)),
            None => self.quotient(&self.one(), a),
        }
    }

    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element, DivisionFailure> {
        self.quotient(a, b)
    }

    fn characteristic(&self) -> Option<BigUint> {
        self.base().characteristic()
    }

    fn lift(&self, a: &Self::Element) -> Option<BigRational> {
        self.base().lift(&self.as_constant(a)?)
    }

    fn generator(&self, name: &str) -> Option<Self::Element> {
        self.reduce(&self.set().ring().generator(name)?).ok()
    }

    fn write(&self, a: &Self::Element, out: &mut dyn fmt::Write) -> fmt::Result {
        write!(out, "{}", self.polynomial(a))
    }

    fn name(&self) -> String {
        format!("{}/({})", self.set().ring().name(), self.set())
    }
}

/// Roughly how many products of small elements the sum takes. The pair in the middle stands for the size of the others.
fn work<R: Ring>(ring: &R, pairs: &[Factors<R::Element>]) -> f64 {
    let words = |a: &[R::Element]| ring.lift_integer(&a[a.len() - 1]).map_or(0.0, |c| c.bits() as f64 / 64.0);
    let (a, b) = pairs[pairs.len() / 2];
    pairs.iter().map(|(a, b)| a.len() as f64 * b.len() as f64).sum::<f64>() * (1.0 + words(a) * words(b) / 30.0)
}

fn is_nonzero<E>((a, b): &Factors<E>) -> bool {
    !a.is_empty() && !b.is_empty()
}

/// Each coefficient of the top variable is one sum of products in the tower below, which takes in what the higher
/// coefficients reduce to. So a whole sum is reduced once, however many products it has.
fn sum_of_products<R: Ring>(ring: &R, levels: &[Level<R::Element>], pairs: &[Factors<R::Element>]) -> Vec<R::Element> {
    let Some(longest) = pairs.iter().map(|(a, b)| a.len().max(b.len())).max() else { return vec![] };
    let Some(height) = levels.iter().rposition(|level| level.stride < longest) else {
        let sum = ring.dot(pairs.iter().map(|(a, b)| (&a[0], &b[0])));
        return if ring.is_zero(&sum) { vec![] } else { vec![sum] };
    };
    let (top, lower) = (&levels[height], &levels[..height]);
    let split = |a| <[_]>::chunks(a, top.stride).map(|chunk| trim(ring, chunk)).collect::<Vec<_>>();
    let pairs: Vec<_> = pairs.iter().map(|&(a, b)| (split(a), split(b))).collect();
    let length = pairs.iter().map(|(a, b)| a.len() + b.len() - 1).max().unwrap_or(0);

    let mut coefficients: Vec<Vec<R::Element>> = vec![vec![]; length];
    for k in (0..length).rev() {
        let products = pairs
            .iter()
            .flat_map(|(a, b)| ((k + 1).saturating_sub(b.len())..a.len().min(k + 1)).map(move |i| (a[i], b[k - i])));
        let rewritten = ((k + 1).max(top.degree())..length.min(k + top.degree() + 1))
            .map(|high| (&coefficients[high][..], &top.tail[k + top.degree() - high].0[..]));
        let column: Vec<_> = products.chain(rewritten).filter(is_nonzero).collect();
        coefficients[k] = sum_of_products(ring, lower, &column);
    }

    let mut sum = vec![];
    for (k, c) in coefficients.into_iter().take(top.degree()).enumerate().filter(|(_, c)| !c.is_empty()) {
        sum.resize(k * top.stride, ring.zero());
        sum.extend(c);
    }
    sum
}
