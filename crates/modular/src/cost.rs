//! What the kernels cost, in steps, and the sizes at which one method overtakes another.
//!
//! `cargo bench --bench estimates` prints the estimates beside measurements.

use crate::Modulus;
use crate::convolution::prime_count;
use crate::field::Field;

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
/// The most bytes in the baby steps of Brent and Kung's substitution.
const TABLE_BYTES: f64 = (1 << 27) as f64;
/// So many giant steps of a substitution cost one product modulo the polynomial: they share a single reduction.
const GIANTS_PER_PRODUCT: usize = 4;
/// A giant step, transformed, takes this many times the room of its coefficients.
const SPECTRUM_GROWTH: f64 = 8.0;
/// The words in the shorter of two polynomials over GF(2) from which Karatsuba's product wins.
pub(crate) const CARRYLESS_WORDS: usize = 16;
/// The length up to which Lehmer's steps on packed polynomials over GF(2) beat the half-gcd.
pub(crate) const PACKED_GCD_LENGTH: usize = 1 << 21;
/// The greatest order of a field whose tables of logarithms are quick to build.
pub(crate) const TABLED_ORDER: u64 = 1 << 12;
/// Up to this many times the degree of an extension, a polynomial over its base is factored there to find its roots.
pub(crate) const BASE_FACTORING_RATIO: usize = 8;
/// Up to this degree, such a factor is split further with the matrix of Frobenius.
pub(crate) const CONJUGATION_DEGREE: usize = 512;
/// Reading that table costs one product modulo the polynomial for each run of this many degrees.
const TABLE_DEGREES_PER_PRODUCT: usize = 128;

/// A bit of the product of two packed polynomials.
const PACKED_BIT: f64 = 1.0;
/// The bytes that the transforms hold for each bit of a product, with their lengths rounded up.
const PACKED_BIT_BYTES: f64 = 1.75;
/// In a product of two big integers, allocation costs as much as this many more words in each.
const INTEGER_OVERHEAD_WORDS: usize = 5;
/// Factoring in degree n takes about this many products modulo the polynomial, times n.
const FACTORING_PRODUCTS: f64 = 1.0;
/// A product modulo a polynomial costs this many plain ones.
pub(crate) const PRODUCTS_PER_REDUCTION: f64 = 2.5;

/// A product of two words in a long sum, and the reduction of that sum.
const WORD_PAIR: f64 = 0.55;
const WORD_REDUCTION: f64 = 3.0;
/// For each prime: a coefficient of a product through three transforms, and the allocations of that product.
const TRANSFORMED: f64 = 8.0;
const TRANSFORM_SETUP: f64 = 500.0;
/// A product of two words without carries, and a bit of a product of that kind in packing and in a short product.
const CARRYLESS_PAIR: f64 = 0.8;
const CARRYLESS_BIT: f64 = 0.7;
/// A product and a sum of logarithms.
const LOGARITHM_PAIR: f64 = 3.0;
/// Two calls into the base of an extension.
const CALLS: f64 = 15.0;
/// The lengths, in those from which transforms win, where Newton's iteration beats long division and the half-gcd's
/// recursion ends, and where the half-gcd is entered. Euclid's plain steps need no matrix, so they win for long.
const NEWTON_RATIO: usize = 3;
const HALF_GCD_RATIO: usize = 16;

/// The costs of products over one field.
#[derive(Clone, Copy, Debug)]
pub struct Costs {
    /// A product of two elements in a long sum.
    pub pair: f64,
    /// The reduction of such a sum.
    pub reduction: f64,
    /// A coefficient of a product by the fast method, apart from that reduction.
    transformed: f64,
    /// Starting such a product.
    setup: f64,
}

impl Costs {
    /// A sum of so many products of elements.
    #[inline]
    pub fn dot(&self, len: usize) -> f64 {
        len as f64 * self.pair + self.reduction
    }

    /// Whether a product of `len` coefficients is cheaper as so many `pairs` of elements.
    #[inline]
    pub(crate) fn favours_schoolbook(&self, pairs: f64, len: usize) -> bool {
        pairs * self.pair <= len as f64 * self.transformed + self.setup
    }

    /// The length of both factors from which it is not.
    #[inline]
    pub(crate) fn transform_length(&self) -> usize {
        ((self.transformed + (self.transformed.powi(2) + self.pair * self.setup).sqrt()) / self.pair) as usize + 2
    }

    #[inline]
    pub(crate) fn newton_length(&self) -> usize {
        NEWTON_RATIO * self.transform_length()
    }

    pub(crate) fn half_gcd_length(&self) -> usize {
        HALF_GCD_RATIO * self.transform_length()
    }

    /// A product of two polynomials of this length.
    pub fn product(&self, len: usize) -> f64 {
        let len = len as f64;
        2.0 * len * self.reduction + (len * len * self.pair).min(2.0 * len * self.transformed + self.setup)
    }

    /// A product modulo a polynomial of this `degree`.
    pub fn product_modulo(&self, degree: usize) -> f64 {
        PRODUCTS_PER_REDUCTION * self.product(degree)
    }

    /// A product of many short factors, of this total `degree`.
    pub fn tree(&self, degree: usize) -> f64 {
        self.product(degree / 2 + 1) * (degree as f64 + 2.0).log2()
    }

    /// Euclid's algorithm from this `degree`.
    pub fn euclid(&self, degree: usize) -> f64 {
        let plain = degree.min(self.half_gcd_length()) as f64;
        degree as f64 * (plain * self.dot(2) / 2.0 + INVERSE_PRODUCTS * self.dot(1)) + EUCLID_TREES * self.tree(degree)
    }
}

/// An inverse costs about so many products, and the half-gcd so many product trees.
const INVERSE_PRODUCTS: f64 = 100.0;
const EUCLID_TREES: f64 = 3.0;

/// Residues of so many `bits`.
#[inline]
pub(crate) fn residues(bits: usize) -> Costs {
    let (words, primes) = (bits.div_ceil(64) as f64, prime_count(bits, 1 << 8) as f64);
    let (pair, reduction) = (WORD_PAIR * words * words, WORD_REDUCTION * words + WORD_PAIR * (words * words - 1.0));
    Costs {
        pair,
        reduction,
        transformed: primes * (TRANSFORMED + words - 1.0),
        setup: primes * TRANSFORM_SETUP * words.sqrt(),
    }
}

/// GF(2), with one word for each coefficient.
pub(crate) const TWO: Costs =
    Costs { pair: WORD_PAIR, reduction: WORD_REDUCTION, transformed: 1.0, setup: TRANSFORM_SETUP / 2.0 };

/// GF(2^`degree`).
#[inline]
pub(crate) fn binary(degree: usize) -> Costs {
    let pair = CARRYLESS_PAIR * (degree.div_ceil(64) as f64).powi(2);
    Costs { pair, reduction: WORD_REDUCTION + 2.0 * pair, transformed: CARRYLESS_BIT * 2.0 * degree as f64, ..TWO }
}

/// A field in logarithms, which has these costs in coordinates.
#[inline]
pub(crate) fn logarithms(plain: Costs) -> Costs {
    Costs { pair: LOGARITHM_PAIR, reduction: 1.0, transformed: plain.transformed + plain.reduction, ..plain }
}

/// An extension of this `degree`, where the power of the root to that degree has `tail` coordinates.
pub(crate) fn extension(base: Costs, degree: usize, tail: usize) -> Costs {
    let (k, stride) = (degree as f64, 2.0 * degree as f64 - 1.0);
    let division = (k * tail as f64 * base.pair).min(2.0 * base.product(degree));
    let (pair, reduction) =
        ((k * k * base.pair).min(base.product(degree)), CALLS + division + 2.0 * stride * base.reduction);
    Costs { pair, reduction, transformed: stride * base.transformed, ..base }
}

/// One transform of `len` coefficients modulo each of so many `primes`.
pub(crate) fn transforms(len: usize, primes: usize) -> f64 {
    TRANSFORMED / 3.0 * (len * primes) as f64
}

/// The memory of a convolution: both factors and the result for each prime, with the lengths rounded up.
pub(crate) fn convolution_bytes(len: usize, primes: usize) -> f64 {
    (5 * size_of::<f64>() * primes) as f64 * len as f64
}

/// A product of polynomials over GF(2), with the longer length first.
pub(crate) fn carryless_product(long: usize, short: usize) -> f64 {
    let (long, short, leaf) = (long.div_ceil(64) as f64, short.div_ceil(64).max(1) as f64, CARRYLESS_WORDS as f64);
    TWO.setup / 2.0 + CARRYLESS_PAIR * long * short * (short / leaf).max(1.0).powf(3_f64.log2() - 2.0)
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
    m.costs().product_modulo(degree)
}

/// Factoring a polynomial of this `degree` over a field of `bits` bits, given the cost of a `product` modulo it.
pub fn factoring(degree: usize, bits: f64, product: f64) -> f64 {
    let tables = 2.0 * (degree as f64).sqrt() * (degree / TABLE_DEGREES_PER_PRODUCT) as f64;
    (FACTORING_PRODUCTS * degree as f64 + tables + 2.0 * bits) * product
}

/// [`factoring`] modulo a prime a little above the degree, which is what a search among primes starts with.
pub fn factoring_modulo_small_prime(degree: usize) -> f64 {
    let p = Modulus::new(degree as u64 + 2);
    factoring(degree, f64::from(p.get().ilog2()), product_modulo(degree, p))
}

/// The memory of factoring: the conjugates of x with their differences, and the tables of a substitution.
pub(crate) fn factoring_bytes(degree: usize, coefficient_bytes: f64) -> f64 {
    let (n, block) = (degree as f64, baby_steps(degree, degree.isqrt(), coefficient_bytes) as f64);
    n * coefficient_bytes * (2.0 * n.sqrt() + 2.0 * block + 2.0 * SPECTRUM_GROWTH * n / block)
}

/// The baby steps for so many `uses` of a substitution modulo a polynomial of this `degree`.
pub(crate) fn baby_steps(degree: usize, uses: usize, coefficient_bytes: f64) -> usize {
    let most = ((TABLE_BYTES / coefficient_bytes) as usize / degree).max(degree.isqrt());
    (degree as f64 * (1.0 + uses as f64 / GIANTS_PER_PRODUCT as f64)).sqrt().min(most as f64).clamp(1.0, degree as f64)
        as usize
}

/// The products modulo a polynomial of this `degree` that one of so many `uses` of a substitution costs.
pub(crate) fn substitution_products(degree: usize, uses: usize) -> usize {
    2 * baby_steps(degree, uses, 1.0) / uses + degree / TABLE_DEGREES_PER_PRODUCT + 1
}

/// Whether the search for factors above the degree `done` should leave a modulus of this `degree` for the `rest`.
pub(crate) fn repays_shrinking(degree: usize, rest: usize, done: usize) -> bool {
    // The products that are left get cheaper in proportion, and the tables are built again.
    let (products, tables) =
        ((rest / 2).saturating_sub(done) as f64, 2 * baby_steps(rest.max(1), rest.isqrt() / 2, 1.0));
    2.0 * products * (degree - rest) as f64 > (tables * rest) as f64
}

/// The levels of splitting that one exponentiation to so many `bits` should serve, for so many factors.
pub(crate) fn splitting_levels(count: usize, bits: u64) -> u64 {
    if count < SINGLE_STEPS || bits < 32 { 1 } else { 2 * u64::from(count.ilog2()) }
}

// Images.

/// Planning the images, and starting them.
pub const IMAGES_SETUP: f64 = 30_000.0;
/// An image in an extension of degree k costs k to this power times as much.
pub(crate) const EXTENSION_EXPONENT: f64 = 1.5;
/// An image in a component that is not the prime field costs at least this many of those side by side.
pub(crate) const UNSPLIT_RATIO: f64 = 8.0;
/// The allocations of a point, and of a coordinate of an output.
const POINT: f64 = 200.0;
const COORDINATE: f64 = 300.0;
const COORDINATE_BYTES: f64 = 150.0;
/// Finding a prime, and each pair of coefficients in sifting it.
const CANDIDATE: f64 = 2000.0;
const SIEVE_PAIR: f64 = 25.0;
/// A prime's components and matrices, for each square of the rank.
const COMPONENTS: f64 = 2500.0;
/// A residue in Chinese remaindering, and a pair of them.
const RESIDUE: [f64; 2] = [25.0, 0.1];
/// A product of elements with parameters or generators: its start, a pair of terms, and a word of a dense factor.
const PRESENTED_PRODUCT: [f64; 3] = [200.0, 2.0, 100.0];

/// The inputs at one point, which have so many `terms`.
pub(crate) fn evaluation(costs: Costs, terms: usize) -> f64 {
    POINT + terms as f64 * (CALLS + costs.dot(1))
}

/// One point of a line of this length.
pub(crate) fn interpolation(costs: Costs, len: f64) -> f64 {
    (2.0 * POINT + 2.0 * costs.product(len as usize)) / len + 3.0 * costs.dot(1)
}

/// Sifting one prime by a relation of this length.
pub(crate) fn sieving(len: usize) -> f64 {
    CANDIDATE + SIEVE_PAIR * (len * len) as f64
}

/// Splitting a tower of this `rank` modulo a prime.
pub(crate) fn components(rank: usize) -> f64 {
    COMPONENTS * (rank * rank) as f64
}

/// Finding a prime that splits it completely, if its Galois group is as large as it can be.
pub(crate) fn split_prime(rank: usize) -> f64 {
    components(rank) + (1..=rank).map(|k| k as f64).product::<f64>() * sieving(rank + 1)
}

/// A coordinate from so many `primes`, in a tower of this `rank`.
pub(crate) fn remaindering(primes: f64, rank: usize) -> f64 {
    COORDINATE + primes * (RESIDUE[0] + RESIDUE[1] * primes + WORD_PAIR * rank as f64)
}

/// The memory of so many `values` of outputs, each with so many `coordinates` of so many `words`.
pub(crate) fn images_bytes(values: f64, coordinates: f64, words: f64) -> f64 {
    values * coordinates * (COORDINATE_BYTES + 3.0 * size_of::<u64>() as f64 * words)
}

/// A product of two elements of half the degree and height of one that has so many `terms` in its `parameters`.
pub(crate) fn presented_product(terms: f64, parameters: usize, coordinates: f64, words: f64) -> f64 {
    let [start, pair, dense] = PRESENTED_PRODUCT;
    let (half, length) = ((terms / (parameters as f64 + 1.0).exp2()).max(1.0), words / 2.0 + 1.0);
    start
        + coordinates
            * coordinates
            * (half * half * (start / 4.0).min(pair * length) * length).min(dense * terms * length).max(start / 4.0)
}
