//! The choice of primes over which the polynomials have small splitting fields.
//!
//! Small fields are cheap to work in and, for a large Galois group, costly to find. The sieve keeps the best primes
//! seen so far, and stops when one more candidate is expected to cost more than it saves.

use girard_modular::Modulus;
use girard_modular::integer::mul_polynomials;
use girard_modular::lanes::{WIDTH, frobenius_orders};
use girard_ring::{Integers, Result, Workers};
use itertools::Itertools;

use super::orbit_product::splitting;
use crate::cost::modular::{of_candidate, of_orbit};
use crate::problem::Problem;

/// `count` of the `candidates`, each after the degree of its splitting field and sorted by it; fewer if they run out.
pub(super) fn choose_primes(
    problem: &Problem<Integers>,
    mut candidates: impl Iterator<Item = Modulus>,
    count: usize,
    workers: Workers,
) -> Result<Vec<(usize, Modulus)>> {
    let f = problem.polynomials.iter().cloned().reduce(|f, g| mul_polynomials(&f, &g)).unwrap_or_default();
    let mut limit = problem.polynomials.iter().map(|f| f.len() - 1).max().unwrap_or(1);
    let (mut best, mut tested) = (Vec::new(), 0);
    loop {
        let round = count.max(tested / 4).min(1 << 16).div_ceil(WIDTH);
        let batches: Vec<[Modulus; WIDTH]> = (0..round).map_while(|_| candidates.next_array()).collect();
        let sift = |batch: usize| {
            let primes = batches[batch];
            let found = frobenius_orders(&f, primes, limit).into_iter().zip(primes);
            Ok(found
                .filter_map(|(order, p)| Some((order?, p)))
                .filter(|&(d, p)| has_primitive_root(problem, d, p))
                .collect_vec())
        };
        best.extend(workers.map(batches.len(), sift)?.into_iter().flatten());
        best.sort_by_key(|&(degree, _)| degree);
        best.truncate(count);
        tested += WIDTH * batches.len();
        if batches.is_empty() {
            return Ok(best);
        }
        if let Some(&(worst, _)) = best.get(count - 1) {
            limit = worst - 1;
            let saving =
                |(times, degree): (usize, usize)| times as f64 * (of_orbit(problem, worst) - of_orbit(problem, degree));
            let savings: f64 = best.iter().map(|&(degree, _)| degree).dedup_with_count().map(saving).sum();
            if savings < tested as f64 * of_candidate(problem, limit) {
                return Ok(best);
            }
        }
    }
}

/// Whether one root generates the splitting field of this degree, as one must if the degree is a power of a prime.
fn has_primitive_root(problem: &Problem<Integers>, degree: usize, p: Modulus) -> bool {
    let least = (2..degree).find(|&q| degree.is_multiple_of(q));
    least.is_none_or(|q| q.pow(degree.ilog(q)) == degree)
        || splitting(problem, p, &|c| p.reduce_big(c)).is_ok_and(|splitting| splitting.has_primitive_root())
}
