//! Proved enclosures of the complex roots of a monic polynomial, repeated roots included.

use std::f64::consts::TAU;
use std::ops::Add;

use girard_modular::images::{Measure, root_measures};
use girard_modular::integer::log_root_bound;
use girard_ring::{Control, Result};
use num_bigint::BigInt;

use super::ball::Ball;

/// Aberth's iteration needs a dozen rounds for simple roots. Stopping early only loosens the enclosures.
const MAX_ROUNDS: usize = 80;

/// Fujiwara's disc, which holds all the roots.
pub(super) fn root_disc(f: &[BigInt]) -> Ball {
    Ball::disc(log_root_bound(f))
}

/// One ball for each root: the roots can be numbered so that each lies in its own ball.
pub(super) fn enclose_roots(f: &[Ball], control: &Control) -> Result<Vec<Ball>> {
    let logs: Vec<f64> = f.iter().map(|a| a.log()).collect();
    let zero_roots = logs.iter().take_while(|log| log.is_infinite()).count();
    let (disc, f) =
        (Ball::disc(root_measures(&logs, Measure::Height)[0] + logs[f.len() - 1]), f[zero_roots..].to_vec());
    let mut points = starting_points(&f);
    let mut moving: Vec<usize> = (0..points.len()).collect();
    for _ in 0..MAX_ROUNDS {
        control.check()?;
        moving.retain(|&i| aberth_step(&f, &points, i).map(|point| points[i] = point).is_some());
    }
    let balls = certify(&f, &points).unwrap_or_else(|| vec![disc; points.len()]);
    let tighter = balls.into_iter().map(|ball| if ball.log() < disc.log() { ball } else { disc });
    Ok(tighter.chain(std::iter::repeat_n(Ball::ZERO, zero_roots)).collect())
}

/// Each edge of the Newton polygon gives a circle near which lie as many roots as the edge is wide.
fn starting_points(f: &[Ball]) -> Vec<Ball> {
    let logs: Vec<f64> = f.iter().map(|a| a.log()).collect();
    let mut points = Vec::new();
    while points.len() + 1 < f.len() {
        let start = points.len();
        let edges = (1..f.len() - start).map(|width| ((logs[start] - logs[start + width]) / width as f64, width));
        let Some((log, width)) = edges.min_by(|a, b| a.0.total_cmp(&b.0)) else { break };
        // The turn keeps the points off the real axis and off those of the other circles.
        points.extend((0..width).map(|k| Ball::polar(log, TAU * k as f64 / width as f64 + 0.7 + start as f64)));
    }
    points
}

fn evaluate(f: &[Ball], z: Ball) -> (Ball, Ball) {
    f.iter().rev().fold((Ball::ZERO, Ball::ZERO), |(value, slope), &a| (value * z + a, slope * z + value))
}

/// A better place for point i, or `None` once rounding hides the way.
fn aberth_step(f: &[Ball], points: &[Ball], i: usize) -> Option<Ball> {
    let z = points[i];
    let (value, slope) = evaluate(f, z);
    let repulsion = points.iter().filter_map(|&other| (z - other).inverse()).fold(Ball::ZERO, Ball::add);
    Some((z - (slope.center() * value.inverse()?.center() - repulsion).center().inverse()?).center())
}

/// Gerschgorin's theorem for a matrix whose characteristic polynomial is f: around each zᵢ take the disc of radius
/// n·|f(zᵢ)/∏(zᵢ − zⱼ)|. Then each connected group of m discs holds exactly m roots.
fn certify(f: &[Ball], points: &[Ball]) -> Option<Vec<Ball>> {
    let n = points.len();
    let disc = |i: usize| {
        let gaps = (0..n).filter(|&j| j != i).fold(Ball::ONE, |product, j| product * (points[i] - points[j]));
        Some(points[i] + Ball::disc((evaluate(f, points[i]).0 * gaps.inverse()?).log() + (n as f64).log2()))
    };
    let discs = (0..n).map(disc).collect::<Option<Vec<_>>>()?;
    let (mut balls, mut unplaced) = (Vec::new(), (0..n).collect::<Vec<_>>());
    while let Some(first) = unplaced.pop() {
        let (mut group, mut explored) = (vec![first], 0);
        while let Some(&i) = group.get(explored) {
            group.extend(unplaced.extract_if(.., |&mut j| (discs[i] - discs[j]).may_be_zero()));
            explored += 1;
        }
        let reach = |i: usize| group.iter().map(|&j| (discs[j] - points[i]).log()).fold(f64::NEG_INFINITY, f64::max);
        balls.extend(group.iter().map(|&i| points[i] + Ball::disc(reach(i))));
    }
    Some(balls)
}

#[cfg(test)]
mod tests {
    use girard_modular::integer::mul_polynomials;
    use itertools::Itertools;

    use super::*;

    fn enclosures_of(roots: &[BigInt]) -> Vec<Ball> {
        let f = roots.iter().fold(vec![1.into()], |f, root| mul_polynomials(&f, &[-root, 1.into()]));
        enclose_roots(&f.iter().map(Ball::integer).collect_vec(), &Control::unlimited()).unwrap()
    }

    #[test]
    fn every_root_has_a_ball_of_its_own() {
        let huge = BigInt::from(10).pow(500);
        let clustered = vec![&huge + 1, &huge - 1, huge.clone(), -huge, 3.into()];
        for roots in [[0, 0, 1, -1, 7], [5, 5, 5, 5, -2], [0; 5]]
            .map(|r| r.map(BigInt::from).to_vec())
            .into_iter()
            .chain([clustered])
        {
            let holds = |(ball, root): (&Ball, &BigInt)| (*ball - Ball::integer(root)).may_be_zero();
            assert!(enclosures_of(&roots).iter().permutations(5).any(|balls| balls.into_iter().zip(&roots).all(holds)));
        }
    }

    #[test]
    fn simple_roots_of_very_different_sizes_are_enclosed_tightly() {
        let roots = [0, 1, 70, 3000].map(|log| BigInt::from(1) << log);
        let logs = enclosures_of(&roots).into_iter().map(Ball::log).sorted_by(f64::total_cmp);
        assert!(logs.zip([0.0, 1.0, 70.0, 3000.0]).all(|(found, log)| (log..log + 0.001).contains(&found)));
    }
}
