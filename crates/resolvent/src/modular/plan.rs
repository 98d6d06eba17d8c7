//! The choice of a way to the resolvent modulo a prime, and estimates of the whole job.

use girard_modular::lanes::WIDTH;
use girard_modular::{Modulus, primes};
use girard_ring::{Integers, PrimeField};

use super::ball::Ball;
use super::closed_form::{self, tree_cost};
use super::reconstruction::BATCH_BITS;
use super::{orbit_product, sieve};
use crate::power_sums;
use crate::problem::Problem;

/// A way to the resolvent modulo a prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PerPrime {
    ClosedForm,
    OrbitProduct,
    /// The power-sum method over the prime field, for when the splitting fields are too large.
    PowerSums,
}

/// A way, and its estimated nanoseconds for one prime.
#[derive(Clone, Copy, Debug)]
pub(super) struct Plan {
    pub(super) way: PerPrime,
    per_prime: f64,
    degree: f64,
}

impl Plan {
    /// The plans that apply.
    pub(super) fn all(problem: &Problem<Integers>) -> impl Iterator<Item = Self> {
        let degree = problem.orbit.len() as f64;
        let reduction = 4.0 * problem.coefficients().map(|c| c.iter_u64_digits().len()).sum::<usize>() as f64;
        let orbit_product = splitting_cost(problem) + tree_cost(degree);
        // Power sums cost at least the square of the degree, and for a huge degree even their estimate is slow.
        let prime = primes().next().filter(|_| degree * degree < orbit_product);
        let power_sums = prime.map(|p| power_sums::route(&reduced(problem, p)).cost);
        [
            (PerPrime::ClosedForm, closed_form::cost(problem)),
            (PerPrime::OrbitProduct, Some(orbit_product)),
            (PerPrime::PowerSums, power_sums.map(|cost| cost + 60_000.0)),
        ]
        .into_iter()
        .filter_map(move |(way, cost)| Some(Self { way, per_prime: cost? + reduction, degree }))
    }

    pub(super) fn cheapest(problem: &Problem<Integers>) -> Self {
        Self::all(problem).min_by(|a, b| a.per_prime.total_cmp(&b.per_prime)).expect("the orbit product always applies")
    }

    /// Estimated nanoseconds of the whole job, if the longest coefficient has so many bits.
    pub(super) fn cost(&self, bits: f64) -> f64 {
        let primes = WIDTH as f64 * (bits / BATCH_BITS).ceil().max(1.0);
        let remaindering = 300.0 + primes * (15.0 + primes.min(20.0 * primes.sqrt()) / 10.0);
        30_000.0 + primes * self.per_prime + (self.degree / 2.0 + 30.0) * remaindering
    }
}

/// The problem modulo a prime.
pub(super) fn reduced(problem: &Problem<Integers>, p: Modulus) -> Problem<PrimeField> {
    problem.map(PrimeField::new(p.get()).expect("the modulus is prime"), |c| p.reduce_big(c))
}

/// The cost of finding a good prime and using it, if the Galois group is as large as it can be.
fn splitting_cost(problem: &Problem<Integers>) -> f64 {
    let degrees = || problem.polynomials.iter().map(|f| f.len() - 1);
    let cost = |d: usize| {
        let share: f64 = degrees().map(|n| share_of_order_dividing(d, n)).product();
        sieve::candidate_cost(problem, d) / share + orbit_product::cost(problem, d)
    };
    let highest = degrees().max().unwrap_or(1);
    [1, 2, 4, 6, 12, 24].into_iter().filter(|&d| d < highest).chain(degrees()).map(cost).fold(f64::INFINITY, f64::min)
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

/// A ball that holds every image's value, given for each polynomial one that holds all its roots.
pub(super) fn value_of_any_image(problem: &Problem<Integers>, roots: &[Ball]) -> Ball {
    problem.terms.iter().fold(Ball::ZERO, |sum, term| {
        let powers = term.exponents.iter().zip(problem.orbit.blocks()).map(|(&e, &block)| roots[block].pow(e));
        sum + powers.fold(Ball::integer(&term.coefficient), |product, power| product * power)
    })
}

/// A guess at the bits of the longest coefficient, from the geometric means of the roots. It is no bound.
pub(super) fn likely_bits(problem: &Problem<Integers>) -> f64 {
    let mean_root =
        |f: &Vec<_>| Ball::disc(f.iter().map(|c| Ball::integer(c).log()).fold(0.0, f64::max) / (f.len() - 1) as f64);
    let roots: Vec<Ball> = problem.polynomials.iter().map(mean_root).collect();
    let cancellation = (problem.terms.len().max(1) as f64).log2() / 2.0;
    problem.orbit.len() as f64 * ((value_of_any_image(problem, &roots).log() - cancellation).max(0.0) + 0.7)
}
