//! What the routes cost, in [steps](Quantity::Steps), and the sizes at which one gives way to another.
//!
//! These figures choose routes and refuse hopeless jobs. No answer depends on them. The benchmark `estimates` prints
//! the estimates beside measured times.

mod counts;

use girard_ring::{Control, Quantity, Result};

pub(crate) use self::counts::{corners, horizontal_strips, ln_factorial, partitions, partitions_in_box};

/// Adding a term to a sum: its key is formed and looked up, and its coefficient updated.
pub(crate) const ADDITION: f64 = 30.0;
/// One light pass over a term: a comparison, a change of coefficient.
pub(crate) const TERM_PASS: f64 = 64.0;
/// Writing a term.
pub(crate) const TERM_TEXT: f64 = 100.0;
/// Sorting and unpacking a term of the answer.
pub(crate) const ANSWER_TERM: f64 = 450.0;
/// Multiplying a term by a generator, with all its images.
pub(crate) const TERM_PRODUCT: f64 = 250.0;
/// Planning and starting an edge of a network.
pub(crate) const EDGE: f64 = 4500.0;
/// An entry of a table of skewings.
pub(crate) const TABLE_ENTRY: f64 = 6.0;
/// A permutation in Racah's recursion: its exponents are sorted and looked up.
pub(crate) const WEYL_TERM: f64 = 60.0;
/// A pairing of the product lemma, with its look-up.
pub(crate) const PAIRING: f64 = 100.0;
/// A Littlewood–Richardson tableau.
pub(crate) const TABLEAU: f64 = 200.0;
/// A row of a shape in a sweep.
pub(crate) const SWEPT_ROW: f64 = 3.0;
/// A shape in one pass of a sweep, or an entry of a character table.
pub(crate) const DENSE_ENTRY: f64 = 15.0;
/// A strip or a ribbon in a product of Schur functions.
pub(crate) const STRIP: f64 = 100.0;
/// A term of a plethysm, with all the ribbons that are added to it.
pub(crate) const RIBBON_TERM: f64 = 1000.0;
/// A state of the Littlewood–Richardson rule, with the rows that are left to fill.
pub(crate) const TABLEAU_STATE: f64 = 250.0;
/// A term of an expanded determinant, a pair of terms of several alphabets, or a state of a recurrence in the ring.
pub(crate) const HEAVY_TERM: f64 = 1000.0;
/// A partition on the way to a Kronecker product, for each cell.
pub(crate) const CLASS_CELL: f64 = 100.0;
/// An operation on a long integer, for each of its words, with its share of the allocations.
pub(crate) const LONG_WORD: f64 = 20.0;
/// The products that a division in a field is worth.
pub(crate) const PRODUCTS_PER_DIVISION: f64 = 10.0;
/// The n-th power of a sum in several alphabets takes at least this times n³.
pub(crate) const BINOMIAL_POWER: f64 = 10.0;

/// The first budget for a change of basis, and what it is at least for each term. Less would be planned in vain.
pub(crate) const LEAST_BUDGET: f64 = 6e5;
pub(crate) const BUDGET_PER_TERM: f64 = 9000.0;
/// What a budget that pays for no route is multiplied by.
pub(crate) const BUDGET_GROWTH: f64 = 4.0;
/// The share of the budget that a detour may take.
pub(crate) const DETOUR_SHARE: f64 = 0.25;
/// Once a route to the target is over the limits, the others get this long to show a smaller answer: so many edges,
/// so many more for each term, and so many steps for a detour.
pub(crate) const LAST_EDGES: f64 = 5e5;
pub(crate) const LAST_EDGES_PER_TERM: f64 = 50.0;
pub(crate) const LAST_DETOUR: f64 = 6e8;

/// From this many terms on, a sum is dense: methods that share work among terms are tried.
pub(crate) const MANY_TERMS: usize = 64;
/// In more variables, Racah's recursion has too many permutations to win on any answer that fits in memory.
pub(crate) const MOST_PERMUTED_VARIABLES: u32 = 7;
/// From this share of all the partitions on, no network beats a triangular system, and planning one costs as much.
pub(crate) const FULL_SHARE: f64 = 0.25;
/// The share of a dense tree's cost that a triangular system has, since a cofactor fills only a part of its box.
pub(crate) const COFACTOR_DENSITY: f64 = 0.5;
/// A term is worth a run on words of its own if there are fewer terms than a product in the ring has steps, by this.
pub(crate) const STEPS_PER_SEPARATE_TERM: f64 = 1.3;
pub(crate) const MOST_SEPARATE_TERMS: f64 = 32.0;
/// Threads that share one sum must merge their parts, which pays only for this much work.
pub(crate) const MERGED_WORK: f64 = 3e6;
/// The same for the states of the product lemma, which hardly shrink as they merge.
pub(crate) const MERGED_PAIRINGS: f64 = 1e8;
/// A change of basis gives all the scalar products with a basis for the price of about one in this many.
pub(crate) const WHOLESALE: f64 = 30.0;
/// With more pairings than this for each possible term, and for no fewer terms than that, monomial functions are
/// multiplied in the elementary basis.
pub(crate) const DENSE_PAIRINGS: f64 = 300.0;
pub(crate) const LEAST_DENSE_TERMS: f64 = 1000.0;
/// So few tableaux are counted sooner than sweeps are planned.
pub(crate) const FEW_TABLEAUX: f64 = 500.0;
/// Merged states spare all but about this many tableaux for each possible term.
pub(crate) const TABLEAUX_PER_TERM: f64 = 2000.0;
/// The share of the budget for sweeps that their tables may take.
pub(crate) const TABLE_SHARE: f64 = 0.1;
/// Up to this degree, no route to a Kronecker product beats listing the classes.
pub(crate) const LISTED_DEGREE: u64 = 16;
/// Peeling a row off a Kronecker factor forms about this many terms for each pair of subshapes.
pub(crate) const PEELED_TERMS: f64 = 10.0;
/// A search tree is sampled once for each this much of its size, within these bounds.
pub(crate) const SIZE_PER_SAMPLE: f64 = 8.0;
pub(crate) const LEAST_SAMPLES: f64 = 4.0;
pub(crate) const MOST_SAMPLES: f64 = 256.0;
/// The growth of a power of parameters is sampled up to this many digits, at exponents this many times smaller.
pub(crate) const SAMPLE_DIGITS: f64 = 2000.0;
pub(crate) const FAR_POWER: u64 = 16;

/// The memory of a term, apart from its parts; of a term in packed form; and of an entry in an array.
pub(crate) const TERM_BYTES: f64 = 100.0;
pub(crate) const PACKED_TERM_BYTES: f64 = 64.0;
pub(crate) const ENTRY_BYTES: f64 = 16.0;
/// The memory of a monomial that is written out, and of each of its factors.
pub(crate) const MONOMIAL_BYTES: f64 = 200.0;
pub(crate) const FACTOR_BYTES: f64 = 16.0;
/// The memory of a character table for each entry: it stores 16 bytes for about one in six.
pub(crate) const CHARACTER_BYTES: f64 = 3.0;
/// The memory of a part, in a term with about half the greatest number of them.
const PART_BYTES: f64 = 2.0;

/// Admits a result of about that many `terms`, each with at most `rows` parts.
pub(crate) fn admit_terms(control: &Control, terms: f64, rows: u64) -> Result<()> {
    control.admit(Quantity::Terms, terms)?;
    control.admit(Quantity::Bytes, terms * (TERM_BYTES + PART_BYTES * rows as f64))
}
