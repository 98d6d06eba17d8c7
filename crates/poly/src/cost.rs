//! What operations on polynomials cost, in steps and in bytes, and the sizes at which one method overtakes another.
//!
//! `cargo bench --bench estimates` prints the estimates beside measurements.

use girard_ring::Ring;

// Elements of any ring.

/// The allocations of one operation on polynomials.
const ALLOCATIONS: f64 = 200.0;
/// The products of coefficients in a product of short polynomials.
const SHORT_PRODUCTS: f64 = 16.0;
/// The products of numerators and denominators that a product and a sum of fractions, with their gcds, come to.
pub(crate) const FRACTION_PRODUCTS: f64 = 20.0;
/// A pair of digits in a product of long elements: between that of integers and that of sparse polynomials.
const DIGIT_PAIR: f64 = 0.05;
/// What a product of elements counts for when checks for cancellation are spaced. It errs on the long side.
pub(crate) const PACED_PRODUCT: u64 = 1 << 12;
/// Writing a digit of a coefficient.
pub(crate) const WRITTEN_DIGIT: f64 = 2.0;
/// Writing a term of a sparse polynomial.
pub(crate) const WRITTEN_TERM: f64 = 125.0;
/// From this size an integer is worth lifting for the fast decimal conversion.
pub(crate) const LONG_BITS: u64 = 256;

/// A product of short polynomials over `base`.
pub(crate) fn short_product(base: &impl Ring) -> f64 {
    ALLOCATIONS + SHORT_PRODUCTS * base.product_cost()
}

/// A product of lists of this `length`, by Karatsuba's method, given the cost of a `product` of their entries.
pub(crate) fn list_product(length: usize, product: f64) -> f64 {
    let (length, leaf) = (length as f64, length.clamp(1, KARATSUBA_LENGTH) as f64);
    ALLOCATIONS + (length / leaf).powf(3_f64.log2()) * leaf * leaf * product
}

/// A product of elements like `a` and `b`.
pub(crate) fn product_of<R: Ring>(ring: &R, a: &R::Element, b: &R::Element) -> f64 {
    ring.product_cost() + DIGIT_PAIR * ring.element_size(a) * ring.element_size(b)
}

// Dense polynomials.

/// Below this length of the shorter factor, a product is added to a sum term by term, with no list of its own.
pub(crate) const IN_PLACE_LENGTH: usize = 5;
/// Below this length of the shorter factor, Karatsuba's extra sums cost more than the products they save.
pub(crate) const KARATSUBA_LENGTH: usize = 24;
/// From this length of both divisor and quotient, a division is split in halves joined by a product.
pub(crate) const HALVING_LENGTH: usize = 32;
/// Up to this rank, cancelling one leading term of a coset at a time in place beats a general division.
pub(crate) const IN_PLACE_RANK: usize = 8;
/// From this degree of both polynomials, Bézout's cofactors over Q are found modulo primes.
pub(crate) const MODULAR_COFACTOR_DEGREE: usize = 8;
/// Moving one coordinate of an element to the kernels' words, or back.
pub(crate) const CONVERSION: f64 = 100.0;
/// Less work than this does not repay a look at the ring's presentation.
pub(crate) const LEAST_KERNEL_STEPS: f64 = 5000.0;
/// The products for each pair of coefficients in Euclid's algorithm on monic remainders.
pub(crate) const EUCLID_PRODUCTS: f64 = 2.0;
/// From this length, Newton's identities go by halves where the ring has a copy in words.
pub(crate) const HALVED_IDENTITIES: usize = 128;
/// A word of a coefficient in a product modulo a polynomial over a finite field.
const MODULAR_COEFFICIENT: f64 = 100.0;
/// The candidates for an irreducible polynomial, for each degree, with the rounds of Ben-Or's test that each survives.
const ROUNDS_PER_DEGREE: f64 = 10.0;

/// The search for an irreducible polynomial of this `degree` over a field of so many `bits`.
pub(crate) fn irreducible_search(degree: f64, bits: f64) -> f64 {
    let product = MODULAR_COEFFICIENT * degree * (bits / 64.0).ceil().powi(2);
    degree * (ROUNDS_PER_DEGREE * bits + degree) * product
}

// Sparse polynomials. A product of two words with its sum is one step.

/// The memory that a term takes, with its share of the branches above it and a small coefficient.
pub(crate) const TERM_BYTES: f64 = 160.0;
/// The memory that a term of a factor takes during a product: itself, packed, lifted and cut into digits.
pub(crate) const FACTOR_TERM_BYTES: f64 = TERM_BYTES + 160.0;
/// The memory of each variable of a monomial that does not fit a key, in a list and then in a branch.
pub(crate) const POWER_BYTES: f64 = 96.0;
/// Building a term.
pub(crate) const TERM: f64 = 64.0;
/// A product of two terms in a window, with its share of building the result.
pub(crate) const WINDOW_PRODUCT: f64 = 2.0;
/// Products of coefficients that cost more than this go into smaller windows, to be stopped and shared as soon.
pub(crate) const HEAVY_PRODUCT: f64 = 1000.0;
/// Fewer products of terms than this do not repay the lift to machine words, or a look at their cost.
pub(crate) const LIFTED_PRODUCTS: u64 = 12;
/// Products up to this many are sorted, not hashed.
pub(crate) const SORTED_PRODUCTS: usize = 256;
/// The fewest products worth a window of their own.
pub(crate) const WINDOW_PRODUCTS: u64 = 1 << 15;
/// The widest window that is summed in an array, and the most keys for each product in it.
pub(crate) const ARRAY_WIDTH: u128 = 1 << 20;
pub(crate) const ARRAY_SPREAD: u128 = 4;
/// The products that repay finding a row of a window, where they go to an array and where to a table.
pub(crate) const ARRAY_ROW: u64 = 128;
pub(crate) const TABLE_ROW: u64 = 16;
/// From this many products for each key, sums are dense enough for many digits.
pub(crate) const DIGITS_DENSITY: f64 = 4.0;
/// The products of digits that beat one of big integers, where the sums are dense and where they are not.
pub(crate) const DENSE_DIGIT_PRODUCTS: u64 = 128;
pub(crate) const SPARSE_DIGIT_PRODUCTS: u64 = 6;
/// A word of a coefficient in Kronecker's substitution.
pub(crate) const TRANSFORM_WORD: f64 = 200.0;
/// With a factor of fewer terms, a staircase is not worth looking for.
pub(crate) const STAIRCASE_TERMS: usize = 128;
/// A point of a staircase in each pass along a variable, beside its products.
pub(crate) const STAIRCASE_PASS: f64 = 10.0;
/// From this exponent on, Miller's recurrence beats products.
pub(crate) const RECURRENCE_EXPONENT: u64 = 16;
/// Up to this many coefficients for each term, a root in one variable is taken densely.
pub(crate) const ROOT_SPREAD: u64 = 16;
/// Up to this degree, the images of a gcd are dense polynomials.
pub(crate) const GCD_DENSE_DEGREE: u64 = 1 << 20;
/// After a greater drop in degree, the remainder sequence starts afresh, without that power of a leading coefficient.
pub(crate) const WIDE_GAP: u64 = 16;

// Determinants and resultants.

/// Up to this size, expansion by minors takes about as few products as Berkowitz's algorithm, and far smaller ones
/// where the entries are polynomials.
pub(crate) const MINORS_SIZE: usize = 10;
/// Up to this degree, minors take few products, and far smaller ones than a remainder sequence if there are parameters.
pub(crate) const BEZOUT_DEGREE: usize = 8;
/// The same for coefficients that are polynomials: with no parameter, more for each, and at most.
const MINORS_DEGREES: [usize; 3] = [6, 2, 20];
/// The degrees from which interpolation beats the other methods, for one, two and three parameters.
pub(crate) const GRID_DEGREES: [u64; 3] = [6, 8, 10];
/// Up to this degree, no argument of a resultant is treated as sparse.
pub(crate) const RESULTANT_DENSE_DEGREE: u64 = 32;
/// Arguments are sparse while the lower degree is at least this many times their terms.
pub(crate) const RESULTANT_SPREAD: u64 = 4;
/// A polynomial with this many times the other's degree is reduced modulo the other first.
pub(crate) const LOPSIDED: u64 = 16;
/// From this lower degree on, primes beat the subresultants of integers.
pub(crate) const MODULAR_DEGREE: usize = 10;
/// Eight primes side by side cost the square of the higher degree, so they win up to this ratio of the degrees.
pub(crate) const BALANCED_RATIO: f64 = 32.0;
/// A pair of coefficients in Euclid's algorithm, modulo one prime alone and modulo one of eight.
pub(crate) const EUCLID_PAIR: f64 = 4.0;
pub(crate) const LANE_PAIR: f64 = 0.25;
/// A coefficient on its way into the lanes, and its step there.
pub(crate) const LANE_COEFFICIENT: f64 = 15.0;
/// The products of coefficients for each pair of them in the subresultant sequence.
pub(crate) const SUBRESULTANT_PRODUCTS: f64 = 3.0;
/// The same where the coefficients are polynomials or cosets, whose exact divisions cost far more than products.
pub(crate) const SUBRESULTANT_ELEMENTS: f64 = 100.0;
/// Up to this degree, the polynomial that meets a binomial in x² is made dense for Graeffe's step.
pub(crate) const GRAEFFE_DEGREE: u64 = 1 << 16;
/// The most steps spent on counting the terms of a resultant by their weight.
pub(crate) const COUNTING: f64 = 1e7;

/// The degree up to which the 2^n minors beat a remainder sequence, whose products grow with the `parameters`.
pub(crate) fn minors_degree(parameters: usize) -> usize {
    let [least, each, most] = MINORS_DEGREES;
    (least + each * parameters).min(most)
}

/// The products of entries in Berkowitz's algorithm on a matrix of this `size` with so many `entries` not zero.
pub(crate) fn berkowitz_products(size: usize, entries: f64) -> f64 {
    (size as f64).powi(2) * (entries + size as f64) / 4.0
}
