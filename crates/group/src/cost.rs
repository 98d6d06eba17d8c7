//! The memory that orbits take.

/// A monomial in an orbit that is being searched, and each of its exponents: the search holds several copies.
const SEARCHED_BYTES: [usize; 2] = [128, 32];
/// A term of an image, and each of its exponents.
const TERM_BYTES: [usize; 2] = [48, 8];

/// The search for an orbit of this `length`, of a monomial in so many `variables`.
pub(crate) fn orbit_bytes(length: f64, variables: usize) -> f64 {
    length * (SEARCHED_BYTES[0] + SEARCHED_BYTES[1] * variables) as f64
}

/// So many `images` of a polynomial, each with the permutation that gives it.
pub(crate) fn image_bytes(images: f64, terms: usize, variables: usize) -> f64 {
    images * (terms + 1) as f64 * (TERM_BYTES[0] + TERM_BYTES[1] * variables) as f64
}
