//! Decimal digits to integers.

use girard_ring::BigInt;

/// The value of ASCII `digits`.
pub(crate) fn integer(digits: &str) -> BigInt {
    match digits.parse::<u64>() {
        Ok(word) => word.into(),
        Err(_) => digits.parse().unwrap_or_default(),
    }
}
