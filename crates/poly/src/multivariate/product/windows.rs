//! Sums of products of packed polynomials, one window of the result's keys at a time.
//!
//! The products that fall in a window are, for each term of one factor, a run of terms of the other. A window holds
//! few enough of them for its sums to stay in the cache: in an array where its keys are dense, else in a hash table.
//! Windows share nothing, so they spread over threads.

use std::ops::Range;

use num_bigint::BigInt;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::layout::Layout;
use crate::cost::{ARRAY_SPREAD, ARRAY_WIDTH, SORTED_PRODUCTS};
use crate::multivariate::packing::{Key, Packed};

/// How coefficients are multiplied and summed.
pub(super) trait Accumulator: Sync {
    type Factor: Sync;
    type Sum: Clone;

    fn zero(&self) -> Self::Sum;
    fn is_zero(&self, sum: &Self::Sum) -> bool;
    fn add_product(&self, sum: &mut Self::Sum, a: &Self::Factor, b: &Self::Factor);
}

/// A sum of products of polynomials that are not zero.
pub(super) struct Products<C> {
    /// The shorter factor comes first.
    pairs: Vec<[Packed<C>; 2]>,
}

/// The products of one term with a run of terms.
struct Row<'a, C> {
    key: Key,
    coefficient: &'a C,
    keys: &'a [Key],
    coefficients: &'a [C],
}

impl<'a> Products<&'a BigInt> {
    pub(super) fn borrowing(pairs: &'a [[Packed<BigInt>; 2]]) -> Self {
        Self::new(pairs.iter().map(|pair| pair.each_ref().map(Packed::borrowed)).collect())
    }
}

impl<C> Products<C> {
    pub(super) fn new(mut pairs: Vec<[Packed<C>; 2]>) -> Self {
        for [f, g] in &mut pairs {
            if f.len() > g.len() {
                std::mem::swap(f, g);
            }
        }
        Self { pairs }
    }

    pub(super) fn pairs(&self) -> &[[Packed<C>; 2]] {
        &self.pairs
    }

    pub(super) fn layout(&self) -> Layout<'_> {
        let mut keys = SmallVec::new();
        for [f, g] in &self.pairs {
            keys.push([&f.keys[..], &g.keys[..]]);
        }
        Layout::new(keys)
    }

    /// The terms of the sum whose keys lie in `window`.
    pub(super) fn sum<A: Accumulator<Factor = C>>(&self, arithmetic: &A, window: &Range<Key>) -> Packed<A::Sum> {
        let (mut rows, mut count) = (Vec::new(), 0);
        self.layout().runs(window, &mut |pair, at, run| {
            count += run.len();
            let [f, g] = &self.pairs[pair];
            let (keys, coefficients) = (&g.keys[run.clone()], &g.coefficients[run]);
            rows.push(Row { key: f.keys[at], coefficient: &f.coefficients[at], keys, coefficients });
        });
        if window.end - window.start <= ARRAY_WIDTH.min(ARRAY_SPREAD * count as Key) {
            sum_in_array(arithmetic, &rows, window)
        } else if count <= SORTED_PRODUCTS {
            sum_by_sorting(arithmetic, &rows, count)
        } else {
            sum_in_table(arithmetic, &rows, count)
        }
    }
}

fn sum_in_array<A: Accumulator>(arithmetic: &A, rows: &[Row<A::Factor>], window: &Range<Key>) -> Packed<A::Sum> {
    let mut sums = vec![arithmetic.zero(); (window.end - window.start) as usize];
    for row in rows {
        // A position in the window is small, so the low words of the keys determine it.
        let shift = row.key.wrapping_sub(window.start) as usize;
        for (&key, b) in row.keys.iter().zip(row.coefficients) {
            arithmetic.add_product(&mut sums[shift.wrapping_add(key as usize)], row.coefficient, b);
        }
    }
    let mut terms = Packed::default();
    while let Some(sum) = sums.pop() {
        if !arithmetic.is_zero(&sum) {
            terms.push(window.start + sums.len() as Key, sum);
        }
    }
    terms
}

fn sum_by_sorting<A: Accumulator>(arithmetic: &A, rows: &[Row<A::Factor>], count: usize) -> Packed<A::Sum> {
    let mut products = Vec::with_capacity(count);
    for (i, row) in rows.iter().enumerate().rev() {
        for (j, key) in row.keys.iter().enumerate() {
            products.push((row.key + key, [i, j]));
        }
    }
    sort_down(&mut products);
    let mut terms = Packed::with_capacity(count);
    for group in products.chunk_by(|a, b| a.0 == b.0) {
        let mut sum = arithmetic.zero();
        for &(_, [i, j]) in group {
            arithmetic.add_product(&mut sum, rows[i].coefficient, &rows[i].coefficients[j]);
        }
        if !arithmetic.is_zero(&sum) {
            terms.push(group[0].0, sum);
        }
    }
    terms
}

fn sum_in_table<A: Accumulator>(arithmetic: &A, rows: &[Row<A::Factor>], count: usize) -> Packed<A::Sum> {
    let mut sums = FxHashMap::with_capacity_and_hasher((count / 4).min(1 << 14), Default::default());
    for row in rows {
        for (&key, b) in row.keys.iter().zip(row.coefficients) {
            arithmetic.add_product(sums.entry(row.key + key).or_insert_with(|| arithmetic.zero()), row.coefficient, b);
        }
    }
    let (mut order, mut found) = (Vec::with_capacity(sums.len()), Vec::with_capacity(sums.len()));
    for (key, sum) in sums {
        if !arithmetic.is_zero(&sum) {
            order.push((key, [found.len(), 0]));
            found.push(sum);
        }
    }
    sort_down(&mut order);
    let mut terms = Packed::with_capacity(order.len());
    for (key, [at, _]) in order {
        terms.push(key, std::mem::replace(&mut found[at], arithmetic.zero()));
    }
    terms
}

/// Sorts keys, each with a place, from the greatest down. A sort is long code, so it is kept apart from the rings.
fn sort_down(entries: &mut [(Key, [usize; 2])]) {
    entries.sort_unstable_by_key(|entry| !entry.0);
}
