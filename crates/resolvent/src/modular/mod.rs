//! The modular method: the resolvent modulo many word-size primes, recombined up to a proved bound.
//!
//! | Step | Modules |
//! | --- | --- |
//! | Choose a way by estimated cost | [`plan`] |
//! | Bound each coefficient | [`enclosure`] and [`bound`], in the arithmetic of [`ball`] |
//! | Work modulo primes, without roots | [`closed_form`] |
//! | Or with the roots | [`sieve`], [`cycles`] and [`orbit_product`], in an [`extension`] |
//! | Recombine | [`reconstruction`] |
//! | The same over other rings, and in any finite field | [`presented`], [`embeddings`] and [`over_field`] |

mod ball;
mod bound;
mod closed_form;
mod cycles;
mod embeddings;
mod enclosure;
mod extension;
mod images;
mod orbit_product;
mod over_field;
mod plan;
mod presented;
mod reconstruction;
mod sieve;
#[cfg(test)]
mod tests;

use std::f64::consts::LOG10_2;

use girard_modular::Modulus;
use girard_modular::lanes::{Batch, Lanes, WIDTH, transform_primes};
use girard_ring::{BigInt, BigRational, Control, Error, Integers, Quantity, Result, Ring, Workers};
use itertools::Itertools;

use self::ball::Ball;
use self::cycles::CycleTable;
use self::plan::{PerPrime, Plan};
pub(crate) use self::presented::{Presented, Rival};
use self::reconstruction::Demand;
use crate::cost::modular as cost;
use crate::lift::{Lift, images};
use crate::problem::Problem;

/// The residue, modulo the prime of a lane, that a coefficient of a problem stands for.
type Residue<'a> = &'a dyn Fn(usize, &BigInt) -> u64;

/// The modular method, ready to run on a problem.
pub(crate) struct Modular<'a> {
    lift: &'a Lift,
    plan: Plan,
    /// Estimated steps.
    pub(crate) cost: f64,
    likely_bits: f64,
}

impl<'a> Modular<'a> {
    pub(crate) fn new(lift: &'a Lift) -> Self {
        let problem = lift.problem();
        let (plan, likely_bits) = (Plan::cheapest(problem), plan::likely_bits(problem) - lift.excess_bits());
        Self { lift, plan, cost: plan.cost(likely_bits), likely_bits }
    }

    /// The coefficients of the resolvent, from the constant up.
    pub(crate) fn run<R: Ring>(&self, ring: &R, control: &Control) -> Result<Vec<R::Element>> {
        images(ring, self.coefficients(control)?)
    }

    fn coefficients(&self, control: &Control) -> Result<Vec<BigRational>> {
        let problem = self.lift.problem();
        control.admit(Quantity::Digits, self.likely_bits * LOG10_2)?;
        control.admit(Quantity::Bytes, self.likely_bits * problem.orbit.len() as f64 / 8.0)?;
        control.admit(Quantity::Steps, self.cost)?;
        let workers = control.workers(self.cost);
        self.lift.descend_reduced(self.reduced_coefficients(workers)?, workers)
    }

    /// The coefficients of the integral problem from the top down, without the factors that the lift put into them.
    fn reduced_coefficients(&self, workers: Workers) -> Result<Vec<BigInt>> {
        let (problem, control) = (self.lift.problem(), workers.control());
        let mut logs = self.coefficient_logs(control)?;
        logs.iter_mut().zip(self.lift.excess_logs()).for_each(|(log, excess)| *log -= excess);
        let demand = Demand::new(&logs, self.plan, control)?;

        let table = (self.plan.way == PerPrime::OrbitProduct).then(|| CycleTable::new(problem, control)).transpose()?;
        let batches = self.choose_primes(demand.batches(), workers)?;
        let stage = control.stage("resolvents modulo primes", batches.len() as u64);
        let shares = workers.map(batches.len(), |index| {
            let primes = batches[index];
            let residue = |lane: usize, c: &BigInt| primes[lane].reduce_big(c);
            let (batch, mut coefficients) =
                modulo_batch(problem, (self.plan.way, table.as_ref()), primes, &residue, control)?;
            self.remove_excess(&batch, &mut coefficients);
            stage.advance(1)?;
            Ok(demand.share(index, &batch, &coefficients))
        })?;
        demand.recombine(&shares, workers)
    }

    /// Bounds from a ball for each root, unless finding the balls costs more than the primes they could save.
    fn coefficient_logs(&self, control: &Control) -> Result<Vec<f64>> {
        let problem = self.lift.problem();
        let discs = problem.polynomials.iter().map(|f| enclosure::root_disc(f)).collect_vec();
        let (degree, log) = (problem.orbit.len(), plan::value_of_any_image(problem, &discs).log());
        let balls = cost::of_balls(problem);
        let wasteful = self.plan.cost(degree as f64 * (log.max(0.0) + 1.0) - self.lift.excess_bits());
        if wasteful < self.cost + balls {
            return Ok(bound::elementary_logs(vec![log; degree]));
        }
        control.admit(Quantity::Steps, balls)?;
        bound::coefficient_logs(problem, &Ball::integer, control)
    }

    /// Batches of primes, by the degrees of their splitting fields if those are needed.
    fn choose_primes(&self, batches: usize, workers: Workers) -> Result<Vec<[Modulus; WIDTH]>> {
        let (problem, count) = (self.lift.problem(), batches * WIDTH);
        let longest = match self.plan.way {
            PerPrime::ClosedForm => closed_form::longest_product(problem),
            _ => {
                orbit_product::longest_product(problem).max(2 * problem.polynomials.iter().map(Vec::len).sum::<usize>())
            }
        };
        let candidates = transform_primes(longest).filter(|p| p.reduce_big(self.lift.scale()) != 0);
        let primes = match self.plan.way {
            PerPrime::OrbitProduct => sieve::choose_primes(problem, candidates, count, workers)?,
            _ => candidates.take(count).map(|p| (1, p)).collect(),
        };
        if primes.len() < count {
            return Err(Error::Overflow("the number of primes for the resolvent"));
        }
        Ok(primes.as_chunks::<WIDTH>().0.iter().map(|batch| batch.map(|(_, p)| p)).collect())
    }

    fn remove_excess(&self, batch: &Batch, coefficients: &mut [Lanes]) {
        let mut start = 0;
        for (factor, count) in self.lift.excess() {
            let inverses = batch.powers(batch.inverse(batch.integer(factor)), count + 1);
            batch.mul_termwise(&mut coefficients[start..], &inverses);
            start += count;
            batch.scale(&mut coefficients[start + 1..], inverses[*count]);
        }
    }
}

/// The reversed resolvent modulo eight primes. The product over the orbit needs its table.
fn modulo_batch(
    problem: &Problem<Integers>,
    way: (PerPrime, Option<&CycleTable>),
    primes: [Modulus; WIDTH],
    residue: Residue,
    control: &Control,
) -> Result<(Batch, Vec<Lanes>)> {
    match way {
        (PerPrime::ClosedForm, _) => return closed_form::modulo_batch(problem, primes, residue, control),
        (PerPrime::OrbitProduct, Some(table)) => return orbit_product::modulo_batch(table, primes, residue),
        _ => {}
    }
    let solve = |lane: usize| plan::by_power_sums(problem, primes[lane], &|c| residue(lane, c), control);
    let (batch, resolvents) = (Batch::new(primes, 1), (0..WIDTH).map(solve).collect::<Result<Vec<_>>>()?);
    let coefficient = |k: usize| batch.lanes(std::array::from_fn(|lane| resolvents[lane][k]));
    let coefficients = (0..=problem.orbit.len()).rev().map(coefficient).collect();
    Ok((batch, coefficients))
}
