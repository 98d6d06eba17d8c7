//! The products that a network is made of.

use std::collections::BTreeSet;
use std::marker::PhantomData;

use girard_ring::{BigInt, Result};
use hashbrown::HashMap;
use rustc_hash::FxBuildHasher;

use super::generators::expand_generator;
use super::growth::Product;
use crate::BasisKind::Elementary;
use crate::cost::{TERM_PRODUCT, partitions};
use crate::kernel::strips::Rule;
use crate::kernel::{Block, Column, Combination, Exponents, Image, Key, Run, Shape, Sum};

/// The target basis of a network, with its products by generators.
pub(super) trait Factors<'a>: Sync {
    type Key: Key;

    fn one(&self) -> Self::Key;

    /// Adds to `sum` the product of `terms` by the generator of degree `k`, without its terms of over `max_rows` rows.
    fn add_product(
        &self,
        sum: &mut Sum<'a, Self::Key>,
        k: u32,
        terms: Run<'_, 'a, Self::Key>,
        max_rows: u32,
    ) -> Result<()>;

    /// The terms, greatest first.
    fn unpack(&self, terms: Combination<'a, Self::Key>) -> Result<Image<'a>>;
}

/// The basis m or s, where a product adds strips to diagrams.
pub(super) struct Strips<K>(pub(super) Rule, pub(super) PhantomData<K>);

impl<'a, K: Shape> Factors<'a> for Strips<K> {
    type Key = K;

    fn one(&self) -> K {
        K::empty()
    }

    fn add_product(&self, sum: &mut Sum<'a, K>, k: u32, terms: Run<'_, 'a, K>, max_rows: u32) -> Result<()> {
        sum.add_strips(terms, self.0, k, max_rows)
    }

    fn unpack(&self, terms: Combination<'a, K>) -> Result<Image<'a>> {
        terms.unpack_shapes()
    }
}

/// The basis e, h or p, where a product is one of polynomials.
pub(super) struct Generators<'a, P: Exponents> {
    exponents: P,
    /// The polynomial for each degree; none if the generators are the basis's own.
    expansions: HashMap<u32, Polynomial<'a, P::Key>, FxBuildHasher>,
}

/// Terms by increasing number of rows.
struct Polynomial<'a, K> {
    terms: Combination<'a, K>,
    /// How many terms have at most each number of rows.
    up_to_rows: Vec<usize>,
}

/// The generators that a network multiplies by.
pub(super) struct Wanted {
    pub(super) product: Product,
    pub(super) degrees: BTreeSet<u32>,
    pub(super) variables: u32,
    pub(super) max_rows: u32,
}

impl<'a, P: Exponents> Generators<'a, P> {
    /// Over the ring of `like`.
    pub(super) fn new(exponents: P, wanted: Wanted, like: &Column<'a>) -> Result<Self> {
        let (mut expansions, control) = (HashMap::default(), like.control());
        let Product::Expansion { from, to } = wanted.product else { return Ok(Self { exponents, expansions }) };
        for &degree in wanted.degrees.iter().rev() {
            let longest = if to == Elementary { degree.min(wanted.variables) } else { degree };
            let max_rows = degree.min(wanted.max_rows);
            let with_largest_part = |below: usize| {
                let mut by_rows: Vec<Vec<_>> = (0..=max_rows).map(|_| Vec::new()).collect();
                expand_generator(from, to, degree, below as u32 + 1, &mut |blocks, rows, coefficient| {
                    if let Some(terms) = by_rows.get_mut(rows as usize) {
                        terms.push((exponents.pack(blocks.iter().copied()), coefficient));
                    }
                    control.check()
                })?;
                Ok(by_rows)
            };
            let workers = control.workers(TERM_PRODUCT * partitions(degree.into(), longest.into()));
            let shares = workers.map(longest as usize, with_largest_part)?;
            expansions.insert(degree, Polynomial::new(shares, max_rows, like));
        }
        Ok(Self { exponents, expansions })
    }
}

impl<'a, K> Polynomial<'a, K> {
    /// From shares that each have a list of terms for every number of rows up to `max_rows`.
    fn new(mut shares: Vec<Vec<Vec<(K, BigInt)>>>, max_rows: u32, like: &Column<'a>) -> Self {
        let len = shares.iter().flatten().map(Vec::len).sum();
        let mut terms = (Vec::with_capacity(len), Vec::with_capacity(len));
        let append = |rows: usize| {
            shares.iter_mut().for_each(|share| terms.extend(std::mem::take(&mut share[rows])));
            terms.0.len()
        };
        let up_to_rows = (0..=max_rows as usize).map(append).collect();
        Self { up_to_rows, terms: Combination { keys: terms.0, column: like.integers(terms.1) } }
    }
}

impl<'a, P: Exponents> Factors<'a> for Generators<'a, P> {
    type Key = P::Key;

    fn one(&self) -> P::Key {
        self.exponents.pack([])
    }

    fn add_product(&self, sum: &mut Sum<'a, P::Key>, k: u32, terms: Run<'_, 'a, P::Key>, max_rows: u32) -> Result<()> {
        let Some(Polynomial { terms: factor, up_to_rows }) = self.expansions.get(&k) else {
            let (generator, mut flow) =
                (self.exponents.pack([Block { part: k, count: 1 }]), sum.column.flow(terms.column, None));
            return terms
                .terms()
                .try_for_each(|(from, key)| flow.add(from, sum.index.number(P::product(key, &generator)), 1));
        };
        let mut flow = sum.column.flow(terms.column, Some(&factor.column));
        for (from, left) in terms.terms() {
            let room = max_rows.saturating_sub(self.exponents.rows(left));
            let end = up_to_rows.get(room as usize).map_or(factor.len(), |&end| end);
            for (place, right) in (0..).zip(&factor.keys[..end]) {
                flow.add(from, sum.index.number(P::product(left, right)), place)?;
            }
        }
        Ok(())
    }

    fn unpack(&self, terms: Combination<'a, P::Key>) -> Result<Image<'a>> {
        self.exponents.unpack_sorted(terms)
    }
}
