//! What arithmetic on numbers costs, in steps, and how large they are.

use std::f64::consts::LOG10_2;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::NumberSystem;

/// A product of words, or of any small plain data, with its reduction and its sum.
const WORD_PRODUCT: f64 = 4.0;
/// The same for short integers and fractions.
const INTEGER_PRODUCT: f64 = 40.0;
/// The same for elements that live on the heap.
const HEAP_PRODUCT: f64 = 100.0;
/// The bits of a long modulus whose product and division cost one step. The cost goes as the square.
const BITS_PER_STEP: f64 = 45.0;

/// The cost of a product of numbers or, failing that, of elements that are or are not `plain` data.
pub(crate) fn product(numbers: Option<NumberSystem>, plain: bool) -> f64 {
    match numbers {
        Some(NumberSystem::Residues(n)) if n.bits() > 64 => HEAP_PRODUCT + (n.bits() as f64 / BITS_PER_STEP).powi(2),
        Some(NumberSystem::Residues(_)) => WORD_PRODUCT,
        Some(_) => INTEGER_PRODUCT,
        None if plain => WORD_PRODUCT,
        None => HEAP_PRODUCT,
    }
}

/// About the decimal logarithm of `n`, and 0 for zero.
pub(crate) fn digits(n: &BigUint) -> f64 {
    n.to_u64().map_or(n.bits() as f64 * LOG10_2, |word| (word.max(1) as f64).log10())
}

/// The decimal digits that so many bytes hold.
pub(crate) fn digits_of_bytes(bytes: usize) -> f64 {
    8.0 * LOG10_2 * bytes as f64
}
