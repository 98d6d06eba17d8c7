//! Colours for the terms of a polynomial, equal where the coefficients are.

use girard_ring::BigInt;
use itertools::Itertools;
use rustc_hash::FxHashMap;

/// For each sorted list of exponents and integer coefficient, the first term of each colour.
#[derive(Default)]
pub(super) struct Palette(FxHashMap<(Vec<u64>, Option<BigInt>), Vec<usize>>);

impl Palette {
    /// The colour of the term at `place`. Elements can only be compared, so `is_equal` is asked of those that look alike.
    pub(super) fn colour(
        &mut self,
        place: usize,
        exponents: &[u64],
        integer: Option<BigInt>,
        is_equal: &dyn Fn(usize) -> bool,
    ) -> usize {
        let known =
            self.0.entry((exponents.iter().copied().filter(|&e| e > 0).sorted().collect(), integer)).or_default();
        known.iter().copied().find(|&colour| is_equal(colour)).unwrap_or_else(|| {
            known.push(place);
            place
        })
    }
}
