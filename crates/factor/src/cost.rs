//! What factoring costs, in steps and in bytes, and the sizes at which one method overtakes another.
//!
//! `cargo bench --bench estimates` prints the estimates beside measurements.

/// The memory for each coefficient of a polynomial over Z: its lift, its parts, their derivatives and their images.
pub(crate) const COEFFICIENT_BYTES: f64 = 512.0;

/// Below this degree the general method is as quick as the search for cyclotomic factors.
pub(crate) const CYCLOTOMIC_DEGREE: usize = 24;
/// In that search, the primes and roots of unity for each degree, and then each term's share of a value.
const ROOT_OF_UNITY: f64 = 5000.0;
const CYCLOTOMIC_TERM: f64 = 10.0;

/// The primes tried. More of them prove more polynomials irreducible, and find fewer factors to recombine.
pub(crate) const PRIMES_TRIED: usize = 5;
/// The lattice for r factors costs so much that the square of r over this is a fair number of primes to try.
pub(crate) const FACTORS_PER_TRIAL: usize = 50;
/// From this degree, recombining about √degree factors is cheaper than factoring modulo another prime.
pub(crate) const HIGH_DEGREE: usize = 60;

/// A bit of a polynomial in one round of Hensel lifting.
const LIFTED_BIT: f64 = 100.0;
/// A pair of coefficients in the extended gcds of a tree of factors.
const COFACTOR_PAIR: f64 = 25.0;
/// One multiple of a row, or one exchange, in lattice reduction.
pub(crate) const ROW_OPERATION: f64 = 100.0;
/// A column pushes vectors out of the lattice of r factors with r bits, r² over the first of these, and the second.
const DECISIVE_BITS: [usize; 2] = [300, 24];

/// The products of elements, for each coefficient and each halving of the degree, in a product modulo a polynomial.
const PRODUCTS_PER_LEVEL: f64 = 3.0;

/// The search for the cyclotomic factors of a polynomial of this `degree` and so many `terms`.
pub(crate) fn cyclotomic_search(degree: usize, terms: usize) -> f64 {
    degree as f64 * (ROOT_OF_UNITY + CYCLOTOMIC_TERM * terms as f64)
}

/// One round of lifting, from a modulus of so many `bits`.
pub(crate) fn lifting(degree: usize, bits: u64) -> f64 {
    LIFTED_BIT * degree as f64 * bits as f64
}

/// The tree that lifting starts from.
pub(crate) fn factor_tree(degree: usize) -> f64 {
    COFACTOR_PAIR * (degree as f64).powi(2)
}

/// The bits with which one column can be expected to push vectors out of the lattice of `count` factors. Fewer only
/// mix them, which makes the next columns many times dearer.
pub(crate) fn decisive_bits(count: usize) -> u64 {
    (count + count * count / DECISIVE_BITS[0] + DECISIVE_BITS[1]) as u64
}

/// A product modulo a polynomial of this `degree`, given the cost of a `product` of its coefficients.
pub(crate) fn product_modulo(degree: usize, product: f64) -> f64 {
    PRODUCTS_PER_LEVEL * degree as f64 * (degree as f64 + 1.0).log2() * product
}

/// Over a number field, at least so many places are tried, and so many primes for each digit, over the degree.
pub(crate) const PLACES_TRIED: usize = 4;
pub(crate) const PRIMES_FOR_PLACES: usize = 40;
/// The bits beyond those of the multiplier that the first lattice of a prime has room for in each digit.
pub(crate) const FIRST_DIGIT_BITS: u64 = 20;
/// For each bit of its index, and each cube of its rank, the steps that reduce that lattice.
const IDEAL_BIT: f64 = 1.0;

/// The reduction of the lattice of a prime, while its index gains so many `bits`.
pub(crate) fn ideal_reduction(rank: usize, bits: u64) -> f64 {
    IDEAL_BIT * bits as f64 * (rank as f64).powi(3)
}

/// Copies of a polynomial longer than this take long enough to refuse it before them.
pub(crate) const COSTLY_COPY: usize = 100_000;

/// The least that factoring over Z takes at this `degree`, with so many `terms` and a constant one among them.
///
/// A root has a multiplicity below the number of terms, so one of the square-free parts is long.
pub(crate) fn least_for_sparse(degree: usize, terms: usize, may_be_cyclotomic: bool) -> f64 {
    let longest = degree / (terms.saturating_mul(terms - 1) / 2);
    let general = girard_modular::cost::factoring_modulo_small_prime(longest);
    if may_be_cyclotomic { general.min(cyclotomic_search(longest, 2)) } else { general }
}
