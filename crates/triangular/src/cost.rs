//! What the algorithms cost, in steps, and where one method overtakes another.

use girard_ring::Ring;

/// What a term of a polynomial takes besides its coefficient.
pub(crate) const TERM_BYTES: usize = 32;

/// A gap between exponents of more than this many times the divisor's degree is crossed by repeated squaring.
pub(crate) const LONG_GAP: u64 = 32;

/// For polynomials over a tower shorter than this, one reduction for each coefficient saves more than Karatsuba's
/// product.
pub(crate) const LAZY_LENGTH: usize = 200;

/// From this degree of the lowest level, the fast products of polynomials repay the copying of their factors.
pub(crate) const FAST_DEGREE: usize = 4;

/// The same for coefficients other than numbers, whose only fast product is Karatsuba's.
pub(crate) const KARATSUBA_DEGREE: usize = 48;

/// Each thread reduces its own share of a sum of products, which costs about as much as a product.
pub(crate) const PAIRS_PER_THREAD: usize = 3;

/// Pairs differ in size, so a long sum is cut into more shares than there are threads.
pub(crate) const LONGEST_SHARE: usize = 12;

/// A product in a tower takes about this many products of the base for each pair of coordinates: the rest rewrite what
/// is not in normal form.
const REWRITING: f64 = 5.0;

/// The digits of two numbers whose long multiplication takes one step, multiplied together.
const DIGIT_PAIRS_PER_STEP: f64 = 300.0;

/// The steps of products in a tower that have so many `pairs` of coordinates, like `a` and `b` in size.
pub(crate) fn tower_products<R: Ring>(base: &R, pairs: f64, a: &R::Element, b: &R::Element) -> f64 {
    REWRITING * pairs * (base.product_cost() + base.element_size(a) * base.element_size(b) / DIGIT_PAIRS_PER_STEP)
}
