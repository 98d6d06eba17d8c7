//! What the kernels cost, in steps, and the sizes at which one method overtakes another.
//!
//! `cargo bench --bench estimates` prints the estimates beside measurements.

use crate::Modulus;

/// The words in the shorter of two integers from which the transform beats the schoolbook product.
pub(crate) const TRANSFORM_LIMBS: usize = 56;
/// The same against num-bigint, whose integers must be copied in and out.
pub(crate) const BIG_INTEGER_LIMBS: usize = 88;
/// Below this many bits, long division of integers beats two products.
pub(crate) const LONG_DIVISION_BITS: u64 = 6000;
/// From this many words, three subquadratic products beat Montgomery's interleaved loop.
pub(crate) const SUBQUADRATIC_WORDS: usize = 160;
/// With a factor this short, polynomials over Z have too few products of coefficients to repay packing.
pub(crate) const UNPACKED_LENGTH: usize = 5;
/// The length of the shorter factor up to which the schoolbook product wins, modulo eight primes.
pub(crate) const SCHOOLBOOK_LENGTH: usize = 16;
/// The length of both divisor and quotient up to which long division wins, modulo eight primes.
pub(crate) const LONG_DIVISION_LENGTH: usize = 16 * SCHOOLBOOK_LENGTH;
/// Up to this length, a recurrence modulo eight primes is run term by term.
pub(crate) const DIRECT_LENGTH: usize = 64;
/// Up to this many, all the degrees of factors are reached by single steps of Frobenius.
pub(crate) const SINGLE_STEPS: usize = 8;
/// The most coefficients in a table of powers for Brent and Kung's substitution.
pub(crate) const TABLE_ENTRIES: usize = 1 << 24;
/// Reading that table costs one product modulo the polynomial for each run of this many degrees.
const TABLE_DEGREES_PER_PRODUCT: usize = 128;

/// A bit of the product of two packed polynomials.
const PACKED_BIT: f64 = 1.0;
/// The bytes that the transforms hold for each bit of a product, with their lengths rounded up.
const PACKED_BIT_BYTES: f64 = 1.75;
/// In a product of two big integers, allocation costs as much as this many more words in each.
const INTEGER_OVERHEAD_WORDS: usize = 5;
/// Factoring in degree n takes about this many products modulo the polynomial, times n.
const FACTORING_PRODUCTS: f64 = 1.5;
/// A product modulo a polynomial costs this many plain ones.
const PRODUCTS_PER_REDUCTION: f64 = 3.0;

/// The length of the shorter factor from which Kronecker substitution wins modulo a word: narrow slots pack better.
pub(crate) fn kronecker_length(m: Modulus) -> usize {
    10 + 7 * m.get().ilog2() as usize / 3
}

/// The length from which Newton's iteration beats long division, and at which the half-gcd's recursion ends.
pub(crate) fn newton_length(m: Modulus) -> usize {
    4 * kronecker_length(m)
}

/// The length from which the half-gcd is entered. Euclid's plain steps need no matrix, so they win for long.
pub(crate) fn half_gcd_length(m: Modulus) -> usize {
    64 * kronecker_length(m)
}

/// The term-by-term product of two polynomials over Z, whose coefficients have so many words.
pub(crate) fn schoolbook(f: impl Iterator<Item = usize>, g: impl Iterator<Item = usize>) -> f64 {
    let weight = |words: usize| if words == 0 { 0.0 } else { (words + INTEGER_OVERHEAD_WORDS) as f64 };
    f.map(weight).sum::<f64>() * g.map(weight).sum::<f64>()
}

/// A product by Kronecker substitution that has `len` coefficients of `bits` bits.
pub fn packed_product(len: f64, bits: f64) -> f64 {
    PACKED_BIT * len * (bits + 64.0)
}

/// The memory that a [`packed_product`] takes on the way.
pub fn packed_product_bytes(len: f64, bits: f64) -> f64 {
    PACKED_BIT_BYTES * len * bits
}

/// A product modulo a polynomial of this `degree` and a word.
pub fn product_modulo(degree: usize, m: Modulus) -> f64 {
    PRODUCTS_PER_REDUCTION * packed_product(2.0 * degree as f64, 2.0 * f64::from(m.get().ilog2()))
}

/// Factoring a polynomial of this `degree` over a field of `bits` bits, given the cost of a `product` modulo it.
pub fn factoring(degree: usize, bits: f64, product: f64) -> f64 {
    (FACTORING_PRODUCTS * degree as f64 + 2.0 * bits) * product
}

/// [`factoring`] modulo a prime a little above the degree, which is what a search among primes starts with.
pub fn factoring_modulo_small_prime(degree: usize) -> f64 {
    let p = Modulus::new(degree as u64 + 2);
    factoring(degree, f64::from(p.get().ilog2()), product_modulo(degree, p))
}

/// The products modulo a polynomial of this `length` that one of so many `uses` of a substitution costs.
pub(crate) fn substitution_products(length: usize, uses: usize) -> usize {
    (4 * length / uses).isqrt() + length / TABLE_DEGREES_PER_PRODUCT
}
