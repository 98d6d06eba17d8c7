//! The choice of primes over which the polynomials have small splitting fields.
//!
//! Small fields are cheap to work in and, for a large Galois group, costly to find. The sieve keeps the best primes
//! seen so far, and stops when one more candidate is expected to cost more than it saves.

use girard_modular::Modulus;
use girard_modular::integer::mul_polynomials;
use girard_modular::lanes::{WIDTH, frobenius_orders};
use girard_ring::{Integers, Result};
use itertools::Itertools;

use super::orbit_product;
use super::splitting::Factors;
use super::workers::Workers;
use crate::problem::Problem;

/// Estimated nanoseconds to find and test one candidate, up to this degree of the splitting field.
pub(super) fn candidate_cost(problem: &Problem<Integers>, limit: usize) -> f64 {
    let n: f64 = problem.polynomials.iter().map(|f| f.len() as f64 - 1.0).sum();
    let words: usize = problem.polynomials.iter().flatten().map(|c| c.iter_u64_digits().len()).sum();
    3000.0 + 3.0 * words as f64 + 0.4 * n * n * (50.0 + n + 2.0 * limit as f64)
}

/// `count` of the `candidates`, each after the degree of its splitting field and sorted by it; fewer if they run out.
pub(super) fn choose_primes(
    problem: &Problem<Integers>,
    mut candidates: impl Iterator<Item = Modulus>,
    count: usize,
    workers: &Workers,
) -> Result<Vec<(usize, Modulus)>> {
    let f = problem.polynomials.iter().cloned().reduce(|f, g| mul_polynomials(&f, &g)).unwrap_or_default();
    let mut limit = problem.polynomials.iter().map(|f| f.len() - 1).max().unwrap_or(1);
    let (mut best, mut tested) = (Vec::new(), 0);
    loop {
        let round = count.max(tested / 4).min(1 << 16).div_ceil(WIDTH);
        let batches: Vec<[Modulus; WIDTH]> = (0..round).map_while(|_| candidates.next_array()).collect();
        let sift = |&primes: &[Modulus; WIDTH]| {
            let found = frobenius_orders(&f, primes, limit).into_iter().zip(primes);
            Ok(found
                .filter_map(|(order, p)| Some((order?, p)))
                .filter(|&(d, p)| has_primitive_root(problem, d, p))
                .collect_vec())
        };
        best.extend(workers.map(&batches, sift)?.into_iter().flatten());
        best.sort_by_key(|&(degree, _)| degree);
        best.truncate(count);
        tested += WIDTH * batches.len();
        if batches.is_empty() {
            return Ok(best);
        }
        if let Some(&(worst, _)) = best.get(count - 1) {
            limit = worst - 1;
            let saving = |(times, degree): (usize, usize)| {
                times as f64 * (orbit_product::cost(problem, worst) - orbit_product::cost(problem, degree))
            };
            let savings: f64 = best.iter().map(|&(degree, _)| degree).dedup_with_count().map(saving).sum();
            if savings < tested as f64 * candidate_cost(problem, limit) {
                return Ok(best);
            }
        }
    }
}

/// Whether one root generates the splitting field of this degree, as one must if the degree is a power of a prime.
fn has_primitive_root(problem: &Problem<Integers>, degree: usize, p: Modulus) -> bool {
    let least = (2..degree).find(|&q| degree.is_multiple_of(q));
    least.is_none_or(|q| q.pow(degree.ilog(q)) == degree) || Factors::new(&problem.polynomials, p).primitive().is_some()
}
