//! What the modular method costs, in steps for one prime unless it says otherwise.

use girard_modular::field::Field;
use girard_modular::lanes::WIDTH;
use girard_ring::{Coordinates, Integers};

use super::inclusion_exclusion;
use crate::problem::{Problem, Term};

/// One modular multiplication, as a share of that of a vector.
const MULTIPLICATION: f64 = 1.5 / WIDTH as f64;
/// A product by transforms takes this many multiplications for each term, and that many for each doubling of the length.
const TRANSFORM: (f64, f64) = (10.0, 2.5);
/// The levels of a product tree that cost next to nothing, and the least that it is taken to have.
const TREE_LEVELS: (f64, f64) = (3.0, 2.0);
/// Starting a product of sequences, and starting a closed form.
const SEQUENCE_CALL: f64 = 40.0;
const CLOSED_FORM_SETUP: f64 = 1500.0;
/// Series are kept transformed from so many products and terms on, if they fill this share of a transform, and up to
/// so many entries in all.
const SPECTRA: (f64, usize, f64, f64) = (4.0, 32, 0.625, 5e5);
/// The multiplications for each term of the traces of a linear summand, and the products for each of another's powers.
const LINEAR_TRACE: f64 = 8.0;
const PRODUCTS_PER_POWER: f64 = 3.0;
/// Setting up the power-sum method in a prime field.
pub(crate) const POWER_SUMS_SETUP: f64 = 60_000.0;
/// Reducing a word of a coefficient.
const WORD_REDUCTION: f64 = 4.0;
/// Factoring in degree n: the coefficients of n, n² and n³.
const FACTORING: [f64; 3] = [4000.0, 300.0, 2.0];
/// A product in a field of degree d: the coefficients of d and d².
const FIELD_PRODUCT: [f64; 2] = [15.0, 2.0];
/// An image, apart from its terms.
const IMAGE: f64 = 8.0;
/// The traces of an image in a field of degree d: the coefficients of d and d^1.5.
const TRACES: [f64; 2] = [10.0, 5.0];
/// Finding the cycles of Frobenius, for each term, if no other prime has the same cycle type.
const CYCLES: f64 = 50.0;
/// The usual order of a permutation of n points is about e to this times √(n·ln n).
const ORDER_EXPONENT: f64 = 0.55;
/// Making an element, for each of its coordinates.
const COORDINATE: f64 = 200.0;
/// A call into a field, with its allocation.
const CALL: f64 = 40.0;
/// Work in a splitting field takes this many times its products: their loops are short.
const SHORT_LOOPS: f64 = 2.5;
/// Finding a candidate prime; and in testing it, a modular multiplication and the squarings of a power.
const CANDIDATE: f64 = 3000.0;
const SIEVE_MULTIPLICATION: f64 = 0.4;
const SQUARINGS: f64 = 50.0;
/// The degrees of the splitting fields that are worth waiting for.
const SMOOTH_DEGREES: [usize; 6] = [1, 2, 4, 6, 12, 24];
/// Starting the method.
const SETUP: f64 = 30_000.0;
/// Recombining a coefficient: a start, each prime, each pair of primes, and the primes' square root above which it
/// goes by halves.
const REMAINDERING: [f64; 4] = [300.0, 15.0, 0.1, 20.0];
/// Preparing the remaindering, in coefficients.
const REMAINDERING_SETUP: f64 = 30.0;
/// Enclosing the roots, for each pair of them, and a term of an image in balls.
const ENCLOSURE: f64 = 1000.0;
const BALL_TERM: f64 = 60.0;

fn degrees(problem: &Problem<Integers>) -> impl Iterator<Item = usize> + Clone {
    problem.polynomials.iter().map(|f| f.len() - 1)
}

/// A product of two polynomials of these lengths.
fn product(left: f64, right: f64) -> f64 {
    MULTIPLICATION * (left * right).min((left + right) * (TRANSFORM.0 + TRANSFORM.1 * (left + right).log2()))
}

/// A product tree, or Newton's identities.
pub(crate) fn tree(degree: f64) -> f64 {
    product(degree / 2.0, degree / 2.0) * (degree.log2() - TREE_LEVELS.0).max(TREE_LEVELS.1)
}

/// Reducing the problem.
pub(crate) fn reduction(problem: &Problem<Integers>) -> f64 {
    WORD_REDUCTION * problem.coefficients().map(|c| c.iter_u64_digits().len()).sum::<usize>() as f64
}

/// Whether series of this length are kept transformed through an inclusion and exclusion with these `counts`.
/// That forms the series on one root again and again, so it is for linear summands.
pub(crate) fn repays_spectra(counts: &[u32], len: usize) -> bool {
    let ((subsets, products), n) = (inclusion_exclusion(counts), (2 * len - 1).next_power_of_two());
    let (least_products, least_len, fill, entries) = SPECTRA;
    products >= least_products
        && len >= least_len
        && (2 * len) as f64 > fill * n as f64
        && subsets * n as f64 <= entries
}

/// The closed form, if the invariant is a sum of polynomials in one root each.
pub(crate) fn of_sum(problem: &Problem<Integers>) -> Option<f64> {
    let len = problem.orbit.len() as f64 + 1.0;
    let of_block = |((counts, length), n): ((Vec<u32>, usize), usize)| {
        let ((subsets, products), n) = (inclusion_exclusion(&counts), n as f64);
        let one_root = match length {
            ..=2 => LINEAR_TRACE * len * MULTIPLICATION,
            terms => PRODUCTS_PER_POWER * n * product(n, n.min(terms as f64)) + 2.0 * product(len, n),
        };
        subsets * one_root + (products + 1.0) * (SEQUENCE_CALL + product(len, len))
    };
    Some(
        CLOSED_FORM_SETUP
            + problem.summand_shapes()?.into_iter().zip(degrees(problem)).map(of_block).sum::<f64>()
            + tree(len),
    )
}

/// The closed form, if the invariant is a monomial.
pub(crate) fn of_monomial(problem: &Problem<Integers>) -> Option<f64> {
    let ([term], len) = (&problem.terms[..], problem.orbit.len() as f64 + 1.0) else { return None };
    let of_block = |(block, n): (usize, usize)| {
        let products = inclusion_exclusion(&problem.orbit.exponents_in(&term.exponents, block).1).1;
        product(term.degree() * len, n as f64) + products * (SEQUENCE_CALL + len * MULTIPLICATION)
    };
    Some(CLOSED_FORM_SETUP + degrees(problem).enumerate().map(of_block).sum::<f64>() + tree(len))
}

/// The products of roots that the images take, one from each cycle of length `d`.
fn monomials(problem: &Problem<Integers>, d: f64) -> f64 {
    let roots = degrees(problem).fold(0, usize::max) as f64;
    let products = |term: &Term<_>| match term.arity() {
        0 | 1 => 0.0,
        variables => (variables as f64 * problem.orbit.len() as f64 / d).min(roots.powi(variables as i32)),
    };
    problem.terms.iter().map(products).sum()
}

/// The product over the orbit in a splitting field of degree `d`, without the product tree.
pub(crate) fn of_orbit(problem: &Problem<Integers>, d: usize) -> f64 {
    let (images, terms, d) = (problem.orbit.len() as f64, problem.terms.len() as f64, d as f64);
    let factoring = |n: usize| FACTORING.iter().rev().fold(0.0, |higher, c| (higher + c) * n as f64);
    let evaluation = monomials(problem, d) * d * (FIELD_PRODUCT[0] + FIELD_PRODUCT[1] * d) + images * (IMAGE + terms);
    // In larger fields the factors come from traces, and few primes share a cycle type.
    let traces = if d <= 2.0 { 0.0 } else { d * (TRACES[0] + TRACES[1] * d.sqrt()) + terms * d.min(CYCLES) };
    degrees(problem).map(factoring).sum::<f64>() + evaluation + images * traces
}

/// The degree of the splitting field at a point or a prime that was not chosen.
pub(crate) fn usual_splitting_degree(problem: &Problem<Integers>) -> f64 {
    let n = degrees(problem).sum::<usize>() as f64;
    (ORDER_EXPONENT * (n * n.ln()).sqrt()).exp()
}

/// The product over the orbit at such a prime.
pub(crate) fn of_any_prime(problem: &Problem<Integers>) -> f64 {
    let d = usual_splitting_degree(problem);
    of_orbit(problem, d as usize)
        + of_roots(problem, &girard_modular::Modulus::new(u64::MAX), d)
        + tree(problem.orbit.len() as f64)
}

/// Factoring the polynomials over a finite field.
pub(crate) fn of_factoring(problem: &Problem<Integers>, field: &dyn Field) -> f64 {
    let bits = field.order().bits() as f64;
    degrees(problem)
        .map(|n| FACTORING[0] + girard_modular::cost::factoring(n, bits, field.costs().product_modulo(n)))
        .sum()
}

/// Finding the roots of the factors, in an extension of degree `d`.
fn of_roots(problem: &Problem<Integers>, field: &dyn Field, d: f64) -> f64 {
    let (bits, n) = (field.order().bits() as f64, degrees(problem).sum::<usize>() as f64);
    (CALL + field.costs().product_modulo(d as usize)) * (bits + d + n.powi(3) / 8.0)
        + n * d * field.costs().dot(d as usize)
}

/// The whole job over a finite field, where the splitting field has degree `d`.
pub(crate) fn in_field(problem: &Problem<Integers>, field: &dyn Field, d: f64) -> f64 {
    let (costs, images) = (field.costs(), problem.orbit.len());
    let (product, length) = (CALL + costs.product_modulo(d as usize), d.min(images as f64));
    let cycle = problem.terms.len() as f64 * (CYCLES * length + d * costs.dot(1))
        + 4.0 * length.sqrt() * product
        + 2.0 * length * (3.0 * CALL + length * costs.dot(2));
    let in_extension = of_roots(problem, field, d) + monomials(problem, d) * product + images as f64 / length * cycle;
    SHORT_LOOPS * (of_factoring(problem, field) + in_extension) + costs.tree(images)
}

/// Making the elements that have these `coordinates`.
pub(crate) fn of_conversion(coordinates: &[Coordinates]) -> f64 {
    COORDINATE * coordinates.iter().map(Vec::len).sum::<usize>() as f64
}

/// Finding and testing one candidate, up to this degree of the splitting field.
pub(crate) fn of_candidate(problem: &Problem<Integers>, limit: usize) -> f64 {
    let n = degrees(problem).sum::<usize>() as f64;
    CANDIDATE + reduction(problem) + SIEVE_MULTIPLICATION * n * n * (SQUARINGS + n + 2.0 * limit as f64)
}

/// Finding a good prime and using it, if the Galois group is as large as it can be.
pub(crate) fn of_splitting(problem: &Problem<Integers>) -> f64 {
    let cost = |d: usize| {
        let share: f64 = degrees(problem).map(|n| share_of_order_dividing(d, n)).product();
        of_candidate(problem, d) / share + of_orbit(problem, d)
    };
    let highest = degrees(problem).max().unwrap_or(1);
    let candidates = SMOOTH_DEGREES.into_iter().filter(|&d| d < highest).chain(degrees(problem));
    candidates.map(cost).fold(f64::INFINITY, f64::min) + tree(problem.orbit.len() as f64)
}

/// The share of the permutations of n points whose order divides d. The cycle of a point has each length equally often.
fn share_of_order_dividing(d: usize, n: usize) -> f64 {
    let lengths: Vec<usize> = (1..=d.min(n)).filter(|&length| d.is_multiple_of(length)).collect();
    let mut shares = vec![1.0];
    for points in 1..=n {
        let rests = lengths.iter().filter_map(|&length| points.checked_sub(length));
        shares.push(rests.map(|rest| shares[rest]).sum::<f64>() / points as f64);
    }
    shares[n]
}

/// The whole job, for a resolvent of this `degree` from so many `primes`.
pub(crate) fn of_job(degree: f64, primes: f64, per_prime: f64) -> f64 {
    let [start, each, pair, halving] = REMAINDERING;
    let remaindering = start + primes * (each + pair * primes.min(halving * primes.sqrt()));
    SETUP + primes * per_prime + (degree / 2.0 + REMAINDERING_SETUP) * remaindering
}

/// The whole of bounding the coefficients from a ball around each root.
pub(crate) fn of_balls(problem: &Problem<Integers>) -> f64 {
    let enclosing: f64 = degrees(problem).map(|n| ENCLOSURE * (n as f64 + 1.0).powi(2)).sum();
    enclosing + BALL_TERM * problem.orbit.len() as f64 * problem.terms.len() as f64
}
