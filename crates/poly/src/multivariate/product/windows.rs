//! Sums of products of packed polynomials, one window of the result's keys at a time.
//!
//! The products that fall in a window are, for each term of one factor, a run of terms of the other. A window holds
//! few enough of them for its sums to stay in the cache: in an array where its keys are dense, else in a hash table.
//! Windows share nothing, so they spread over threads.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::multivariate::packing::{Key, Packed};

/// How coefficients are multiplied and summed.
pub(super) trait Accumulator: Sync {
    type Factor: Sync;
    type Sum;

    fn zero(&self) -> Self::Sum;
    fn is_zero(&self, sum: &Self::Sum) -> bool;
    fn add_product(&self, sum: &mut Self::Sum, a: &Self::Factor, b: &Self::Factor);
}

/// A sum of products of polynomials that are not zero.
pub(super) struct Products<C> {
    /// The shorter factor comes first.
    pairs: Vec<[Packed<C>; 2]>,
    count: u64,
}

/// The products of one term with a run of terms.
struct Row<'a, C> {
    key: Key,
    coefficient: &'a C,
    keys: &'a [Key],
    coefficients: &'a [C],
}

/// Products up to this many are sorted, not hashed.
const SORTED_PRODUCTS: usize = 256;
/// The fewest products worth a window of their own.
const WINDOW_PRODUCTS: u64 = 1 << 15;
/// The widest window that is summed in an array.
const ARRAY_WIDTH: Key = 1 << 20;

impl<C> Products<C> {
    pub(super) fn new(mut pairs: Vec<[Packed<C>; 2]>) -> Self {
        pairs.iter_mut().for_each(|pair| pair.sort_by_key(Packed::len));
        let count = pairs.iter().map(|[f, g]| f.len() as u64 * g.len() as u64).sum();
        Self { pairs, count }
    }

    pub(super) fn pairs(&self) -> &[[Packed<C>; 2]] {
        &self.pairs
    }

    /// The number of products of two terms.
    pub(super) fn count(&self) -> u64 {
        self.count
    }

    /// The most products that can share a key.
    pub(super) fn row_count(&self) -> u64 {
        self.pairs.iter().map(|[f, _]| f.len() as u64).sum()
    }

    /// The keys from the least product to the greatest.
    pub(super) fn span(&self) -> Range<Key> {
        let least = self.pairs.iter().map(|[f, g]| f.keys[f.len() - 1] + g.keys[g.len() - 1]).min();
        let end = self.pairs.iter().map(|[f, g]| f.keys[0] + g.keys[0] + 1).max();
        least.unwrap_or(0)..end.unwrap_or(0)
    }

    /// The mean number of products for each key of the span.
    pub(super) fn density(&self) -> f64 {
        let span = self.span();
        self.count as f64 / (span.end - span.start) as f64
    }

    /// The keys of `size` products, spread evenly over all of them.
    fn sample(&self, size: u64) -> Vec<Key> {
        const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
        let (mut keys, mut passed, step) = (Vec::new(), 0, (self.count / size).max(1));
        let mut next = step / 2;
        for [f, g] in &self.pairs {
            let (rows, columns) = (f.len() as u64, g.len() as u64);
            while next < passed + rows * columns {
                let column = (Key::from(GOLDEN_RATIO.wrapping_mul(keys.len() as u64 + 1)) * Key::from(columns)) >> 64;
                keys.push(f.keys[((next - passed) / columns) as usize] + g.keys[column as usize]);
                next += step;
            }
            passed += rows * columns;
        }
        keys
    }

    /// An estimate of the number of terms of the sum: a product counts for `1/k` if `k` products have its key.
    pub(super) fn estimated_terms(&self) -> f64 {
        let sample = self.sample(64);
        let shares = sample.iter().map(|&key| 1.0 / self.rows(&(key..key + 1)).len() as f64);
        self.count as f64 * shares.sum::<f64>() / sample.len() as f64
    }

    /// Windows that cover the span, the greatest first, with about as many products in each.
    pub(super) fn windows(&self) -> Vec<Range<Key>> {
        const SAMPLES_PER_WINDOW: usize = 8;
        // Finding a window's rows must cost little beside its products, which are far cheaper in an array.
        let row_length = if self.density() > 1.0 { 128 } else { 16 };
        let wanted = (self.count / WINDOW_PRODUCTS.max(row_length * self.row_count())).min(1 << 20);
        let span = self.span();
        if wanted < 2 {
            return vec![span];
        }
        let mut sample = self.sample(wanted * SAMPLES_PER_WINDOW as u64);
        sample.sort_unstable();
        let mut cuts = vec![span.start];
        cuts.extend(sample.into_iter().step_by(SAMPLES_PER_WINDOW).skip(1).chain([span.end]));
        cuts.dedup();
        cuts.windows(2).rev().map(|cut| cut[0]..cut[1]).collect()
    }

    fn rows(&self, window: &Range<Key>) -> Vec<Row<'_, C>> {
        let mut rows = Vec::new();
        for [f, g] in &self.pairs {
            let (mut first, mut end) = (0, 0);
            for (key, coefficient) in f.iter().rev() {
                first += leading_run(&g.keys[first..], window.end.saturating_sub(key));
                end += leading_run(&g.keys[end..], window.start.saturating_sub(key));
                if first < end {
                    let (keys, coefficients) = (&g.keys[first..end], &g.coefficients[first..end]);
                    rows.push(Row { key, coefficient, keys, coefficients });
                }
            }
        }
        rows
    }

    /// The terms of the sum whose keys lie in `window`.
    pub(super) fn sum<A: Accumulator<Factor = C>>(&self, arithmetic: &A, window: &Range<Key>) -> Packed<A::Sum> {
        let rows = self.rows(window);
        let count: usize = rows.iter().map(|row| row.keys.len()).sum();
        if window.end - window.start <= ARRAY_WIDTH.min(4 * count as Key) {
            sum_in_array(arithmetic, &rows, window)
        } else if count <= SORTED_PRODUCTS {
            sum_by_sorting(arithmetic, &rows, count)
        } else {
            sum_in_table(arithmetic, &rows, count)
        }
    }
}

/// How many of the decreasing `keys` are at least `bound`, in a time logarithmic in the answer.
#[inline]
fn leading_run(keys: &[Key], bound: Key) -> usize {
    let mut probe = 1;
    while keys.get(probe - 1).is_some_and(|&key| key >= bound) {
        probe *= 2;
    }
    probe / 2 + keys[probe / 2..keys.len().min(probe - 1)].partition_point(|&key| key >= bound)
}

fn sum_in_array<A: Accumulator>(arithmetic: &A, rows: &[Row<A::Factor>], window: &Range<Key>) -> Packed<A::Sum> {
    let mut sums: Vec<_> = (0..(window.end - window.start) as usize).map(|_| arithmetic.zero()).collect();
    for row in rows {
        // A position in the window is small, so the low words of the keys determine it.
        let shift = row.key.wrapping_sub(window.start) as usize;
        for (&key, b) in row.keys.iter().zip(row.coefficients) {
            arithmetic.add_product(&mut sums[shift.wrapping_add(key as usize)], row.coefficient, b);
        }
    }
    let terms = sums.into_iter().enumerate().rev().filter(|(_, sum)| !arithmetic.is_zero(sum));
    terms.map(|(at, sum)| (window.start + at as Key, sum)).collect()
}

fn sum_by_sorting<A: Accumulator>(arithmetic: &A, rows: &[Row<A::Factor>], count: usize) -> Packed<A::Sum> {
    let mut products = Vec::with_capacity(count);
    for row in rows.iter().rev() {
        products.extend(row.keys.iter().zip(row.coefficients).map(|(key, b)| (row.key + key, row.coefficient, b)));
    }
    products.sort_unstable_by_key(|product| !product.0);
    let mut terms = Packed::with_capacity(count);
    for group in products.chunk_by(|a, b| a.0 == b.0) {
        let mut sum = arithmetic.zero();
        group.iter().for_each(|(_, a, b)| arithmetic.add_product(&mut sum, a, b));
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
    let mut terms: Vec<_> = sums.into_iter().filter(|(_, sum)| !arithmetic.is_zero(sum)).collect();
    terms.sort_unstable_by_key(|term| !term.0);
    terms.into_iter().collect()
}
