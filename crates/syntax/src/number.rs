//! Decimal digits to integers.

use girard_ring::BigInt;

/// The value of ASCII `digits`.
pub(crate) fn integer(digits: &str) -> BigInt {
    match digits.parse::<u64>() {
        Ok(word) => word.into(),
        Err(_) => girard_modular::decimal::parse(digits).unwrap_or_default().into(),
    }
}
