//! Binomial coefficients and other products of small numbers.

use girard_ring::BigInt;
use num_traits::One;

/// binomial(n, k), or `u64::MAX` if it is no smaller.
#[inline]
pub(super) fn small_binomial(n: u32, k: u32) -> u64 {
    const ROWS: usize = 64;
    static PASCAL: [[u64; ROWS]; ROWS] = {
        let mut triangle = [[0; ROWS]; ROWS];
        let mut cell = 0;
        while cell < ROWS * ROWS {
            let (n, k) = (cell / ROWS, cell % ROWS);
            triangle[n][k] = match (n, k) {
                (_, 0) => 1,
                (0, _) => 0,
                _ => triangle[n - 1][k - 1] + triangle[n - 1][k],
            };
            cell += 1;
        }
        triangle
    };
    let step = |product: u64, i: u32| u64::try_from(u128::from(product) * u128::from(n - i) / u128::from(i + 1)).ok();
    match PASCAL.get(n as usize) {
        Some(row) => row[k as usize],
        None => (0..k.min(n - k)).try_fold(1, step).unwrap_or(u64::MAX),
    }
}

/// binomial(n, k), for k ≤ n.
pub(crate) fn binomial(n: u32, k: u32) -> BigInt {
    match small_binomial(n, k) {
        u64::MAX => (0..k.min(n - k)).fold(BigInt::one(), |product, i| product * (n - i) / (i + 1)),
        small => small.into(),
    }
}

/// The product of many small numbers, gathered in a word before each long multiplication.
#[inline]
pub(crate) fn product(factors: impl IntoIterator<Item = u64>) -> BigInt {
    let (mut large, mut word) = (None, 1_u64);
    for factor in factors {
        word = word.checked_mul(factor).unwrap_or_else(|| {
            *large.get_or_insert_with(BigInt::one) *= word;
            factor
        });
    }
    large.map_or_else(|| word.into(), |large| large * word)
}
