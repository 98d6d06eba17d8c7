//! Big integers in base ten.

use num_bigint::{BigInt, BigUint};

/// Appends the decimal form of `a`, with its sign if it is negative.
pub fn append(text: &mut String, a: &BigInt) {
    text.push_str(&a.to_string());
}

/// The decimal form of `a`.
pub fn to_string(a: &BigInt) -> String {
    let mut text = String::new();
    append(&mut text, a);
    text
}

/// The value of a string of ASCII digits; `None` if it is empty or holds anything else.
pub fn parse(digits: &str) -> Option<BigUint> {
    digits.bytes().all(|b| b.is_ascii_digit()).then(|| digits.parse().ok())?
}
