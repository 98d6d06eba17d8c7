//! Where the products of packed polynomials fall, which depends on their keys alone.

use std::ops::Range;

use smallvec::SmallVec;

use crate::cost::{ARRAY_ROW, HEAVY_PRODUCT, TABLE_ROW, WINDOW_PRODUCTS};
use crate::multivariate::packing::Key;

/// The decreasing keys of pairs of factors, the shorter first.
type Pairs<'a> = SmallVec<[[&'a [Key]; 2]; 4]>;

/// The keys of a sum of products.
pub(super) struct Layout<'a> {
    pairs: Pairs<'a>,
    count: u64,
}

impl<'a> Layout<'a> {
    pub(super) fn new(pairs: Pairs<'a>) -> Self {
        Self { count: pairs.iter().map(|[f, g]| f.len() as u64 * g.len() as u64).sum(), pairs }
    }

    /// The terms of all the factors.
    pub(super) fn factor_terms(&self) -> usize {
        self.pairs.iter().map(|[f, g]| f.len() + g.len()).sum()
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
        let least = self.pairs.iter().map(|[f, g]| f[f.len() - 1] + g[g.len() - 1]).min();
        let end = self.pairs.iter().map(|[f, g]| f[0] + g[0] + 1).max();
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
                keys.push(f[((next - passed) / columns) as usize] + g[column as usize]);
                next += step;
            }
            passed += rows * columns;
        }
        keys
    }

    /// An estimate of the number of terms of the sum: a product counts for `1/k` if `k` products have its key.
    pub(super) fn estimated_terms(&self) -> f64 {
        let sample = self.sample(64);
        let shares = sample.iter().map(|&key| {
            let mut sharing = 0.0;
            self.runs(&(key..key + 1), &mut |_, _, _| sharing += 1.0);
            1.0 / sharing
        });
        self.count as f64 * shares.sum::<f64>() / sample.len() as f64
    }

    /// Windows that cover the span, the greatest first, with about as many products in each, which `cost` so many steps.
    pub(super) fn windows(&self, cost: f64) -> Vec<Range<Key>> {
        const SAMPLES_PER_WINDOW: usize = 8;
        // Finding a window's rows must cost little beside its products, which are far cheaper in an array.
        let row_length = if self.density() > 1.0 { ARRAY_ROW } else { TABLE_ROW };
        let in_each = WINDOW_PRODUCTS.max(row_length * self.row_count()) / (1 + (cost / HEAVY_PRODUCT) as u64);
        let wanted = (self.count / in_each.max(1)).min(1 << 20);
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

    /// Passes to `visit` the products that fall in `window`: the position of a pair, that of a term of its first
    /// factor, and those of a run of terms of the second.
    pub(super) fn runs(&self, window: &Range<Key>, visit: &mut dyn FnMut(usize, usize, Range<usize>)) {
        for (pair, [f, g]) in self.pairs.iter().enumerate() {
            let (mut first, mut end) = (0, 0);
            for (at, &key) in f.iter().enumerate().rev() {
                first += leading_run(&g[first..], window.end.saturating_sub(key));
                end += leading_run(&g[end..], window.start.saturating_sub(key));
                if first < end {
                    visit(pair, at, first..end);
                }
            }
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
