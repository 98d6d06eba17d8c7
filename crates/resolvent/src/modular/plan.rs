//! The choice of a way to the resolvent modulo a prime, and estimates of the whole job.

use girard_modular::lanes::WIDTH;
use girard_modular::{Modulus, primes};
use girard_ring::{BigInt, Control, Integers, PrimeField, Result};

use super::ball::Ball;
use super::reconstruction::BATCH_BITS;
use crate::cost::modular as cost;
use crate::power_sums;
use crate::problem::Problem;

/// The bits that the binomials in the coefficients add for each image, once signs have cancelled.
const BINOMIAL_BITS: f64 = 0.7;

/// A way to the resolvent modulo a prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PerPrime {
    ClosedForm,
    OrbitProduct,
    /// The power-sum method over the prime field, for when the splitting fields are too large.
    PowerSums,
}

/// A way, and its estimated steps for one prime.
#[derive(Clone, Copy, Debug)]
pub(super) struct Plan {
    pub(super) way: PerPrime,
    per_prime: f64,
    degree: f64,
}

impl Plan {
    /// The plans that apply.
    pub(super) fn all(problem: &Problem<Integers>) -> impl Iterator<Item = Self> {
        let (degree, reduction) = (problem.orbit.len() as f64, cost::reduction(problem));
        ways(problem, cost::of_splitting(problem)).map(move |(way, cost)| Self {
            way,
            per_prime: cost + reduction,
            degree,
        })
    }

    pub(super) fn cheapest(problem: &Problem<Integers>) -> Self {
        Self::all(problem).min_by(|a, b| a.per_prime.total_cmp(&b.per_prime)).expect("the orbit product always applies")
    }

    /// Estimated steps of the whole job, if the longest coefficient has so many bits.
    pub(super) fn cost(&self, bits: f64) -> f64 {
        cost::of_job(self.degree, WIDTH as f64 * (bits / BATCH_BITS).ceil().max(1.0), self.per_prime)
    }
}

/// The ways that apply with their steps for one prime, given those of the `orbit_product`.
fn ways(problem: &Problem<Integers>, orbit_product: f64) -> impl Iterator<Item = (PerPrime, f64)> {
    let closed_form = cost::of_sum(problem).into_iter().chain(cost::of_monomial(problem)).reduce(f64::min);
    // Power sums cost at least the square of the degree, and for a huge degree even their estimate is slow.
    let prime = primes().next().filter(|_| (problem.orbit.len() as f64).powi(2) < orbit_product);
    [
        (PerPrime::ClosedForm, closed_form),
        (PerPrime::OrbitProduct, Some(orbit_product)),
        (PerPrime::PowerSums, prime.map(|p| power_sums_cost(problem, p))),
    ]
    .into_iter()
    .filter_map(|(way, cost)| Some((way, cost?)))
}

/// The cheapest way and its steps, where the primes are not chosen for their splitting fields.
pub(super) fn for_any_prime(problem: &Problem<Integers>) -> (PerPrime, f64) {
    ways(problem, cost::of_any_prime(problem))
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .expect("the orbit product always applies")
}

/// The problem modulo a prime.
fn reduced(problem: &Problem<Integers>, p: Modulus, residue: &dyn Fn(&BigInt) -> u64) -> Problem<PrimeField> {
    problem.map(PrimeField::new(p.get()).expect("the modulus is prime"), residue)
}

pub(super) fn power_sums_cost(problem: &Problem<Integers>, p: Modulus) -> f64 {
    cost::POWER_SUMS_SETUP + power_sums::route(&reduced(problem, p, &|c| p.reduce_big(c))).cost
}

/// The resolvent modulo a prime, from the constant up.
pub(super) fn by_power_sums(
    problem: &Problem<Integers>,
    p: Modulus,
    residue: &dyn Fn(&BigInt) -> u64,
    control: &Control,
) -> Result<Vec<u64>> {
    let reduced = reduced(problem, p, residue);
    power_sums::route(&reduced).follow(&reduced, control)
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
    problem.orbit.len() as f64 * ((value_of_any_image(problem, &roots).log() - cancellation).max(0.0) + BINOMIAL_BITS)
}
