//! A proved bound on each coefficient of the resolvent.

use std::f64::consts::LOG2_E;

use girard_ring::{BigInt, Control, Integers, Result};
use itertools::Itertools;

use super::ball::{Ball, padded};
use super::enclosure::enclose_roots;
use super::images::{Images, Instruction, placements};
use crate::problem::Problem;

/// Logarithms are rounded up to multiples of 1/this, so that few are distinct.
const GRID: f64 = 64.0;

/// The number of radii, spread over the sizes of the images, at which Cauchy's estimate is tried.
const RADII: usize = 32;

/// For k from 0 to the degree D, an upper bound on log₂ of the coefficient of x^(D − k), given a `ball` for each
/// coefficient of the problem.
pub(super) fn coefficient_logs(
    problem: &Problem<Integers>,
    ball: &dyn Fn(&BigInt) -> Ball,
    control: &Control,
) -> Result<Vec<f64>> {
    let enclose = |f: &Vec<BigInt>| enclose_roots(&f.iter().map(ball).collect_vec(), control);
    let roots: Vec<Ball> = problem.polynomials.iter().map(enclose).flatten_ok().try_collect()?;
    let images = Images::new(problem, &placements(problem, control)?, control)?;
    let mut monomials: Vec<Ball> = Vec::with_capacity(images.steps.len());
    for &step in &images.steps {
        monomials.push(match step {
            Instruction::Power { root, exponent } => roots[root as usize].pow(exponent),
            Instruction::Product(left, right) => monomials[left as usize] * monomials[right as usize],
        });
    }
    let coefficients: Vec<Ball> = problem.terms.iter().map(|term| ball(&term.coefficient)).collect();
    let value = |image: &[u32]| {
        image.iter().zip(&coefficients).fold(Ball::ZERO, |sum, (&step, &c)| sum + c * monomials[step as usize])
    };
    Ok(elementary_logs(images.iter().map(|image| value(image).log()).collect()))
}

/// Bounds on log₂ eₖ(v₁, ..., v_D) from bounds on log₂ |vᵢ|.
///
/// For every radius r, |eₖ| ≤ rᵏ·∏(1 + |vᵢ|/r). The best r is near the k-th greatest |vᵢ|.
pub(super) fn elementary_logs(mut logs: Vec<f64>) -> Vec<f64> {
    let degree = logs.len();
    logs.retain(|log| log.is_finite());
    logs.iter_mut().for_each(|log| *log = (*log * GRID).ceil() / GRID);
    logs.sort_unstable_by(f64::total_cmp);
    let runs: Vec<(usize, f64)> = logs.iter().copied().dedup_with_count().collect();

    // Many sizes get a radius by their rank, and outliers by their rank among the distinct sizes.
    let by_rank = logs.iter().copied().step_by(logs.len() / RADII + 1);
    let by_size = runs.iter().rev().map(|&(_, log)| log).step_by(runs.len() / RADII + 1);
    let radii = by_rank.chain(by_size).flat_map(|log| [log - 3.0, log, log + 3.0]).map(|log| (4.0 * log).round() / 4.0);
    let log_one_plus = |log: f64| log.max(0.0) + (-log.abs()).exp2().ln_1p() * LOG2_E;

    let mut bounds = vec![f64::INFINITY; logs.len() + 1];
    for radius in radii.sorted_by(f64::total_cmp).dedup() {
        let product = padded(runs.iter().map(|&(count, log)| count as f64 * log_one_plus(log - radius)).sum());
        bounds.iter_mut().zip(0u32..).for_each(|(bound, k)| *bound = bound.min(product + f64::from(k) * radius));
    }
    bounds[0] = 0.0;
    bounds.resize(degree + 1, f64::NEG_INFINITY);
    bounds
}

#[cfg(test)]
mod tests {
    use girard_modular::integer::mul_polynomials;

    use super::*;

    #[test]
    fn bounds_hold_and_waste_little_on_positive_values() {
        let values: Vec<BigInt> = (0..150u32).map(|i| BigInt::from(i % 50) << (900 * (i / 149))).collect();
        let elementary = values.iter().fold(vec![1.into()], |f, v| mul_polynomials(&f, &[1.into(), v.clone()]));
        let bounds = elementary_logs(values.iter().map(|v| Ball::integer(v).log()).collect());
        for (exact, bound) in elementary.iter().map(|e| Ball::integer(e).log()).zip_eq(bounds) {
            assert!((exact - 1e-5..=exact + 20.0).contains(&bound), "{bound} for {exact}");
        }
    }
}
