//! `resultant` and `discriminant`.

use super::Outcome;
use crate::answer::formula;
use crate::job::Job;

/// The position of the main variable in a [flat ring](Job::flat_ring).
const MAIN: usize = 0;

pub(super) fn resultant(job: &Job<'_>, first: &str, second: &str) -> Outcome {
    let [f, g] = [&job.expression(first)?, &job.expression(second)?];
    let ring = job.flat_ring(&[f, g], &[job.main_variable(&[f, g])?])?;
    Ok(formula(ring.interpret(f)?.resultant(&ring.interpret(g)?, MAIN)?))
}

pub(super) fn discriminant(job: &Job<'_>, polynomial: &str) -> Outcome {
    let f = &job.expression(polynomial)?;
    let ring = job.flat_ring(&[f], &[job.main_variable(&[f])?])?;
    Ok(formula(ring.interpret(f)?.discriminant(MAIN)?))
}
