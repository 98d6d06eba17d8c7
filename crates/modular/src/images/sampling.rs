//! The job at every point of the grid, in each of several fields.

use std::ops::Range;
use std::sync::Arc;

use girard_ring::{Control, Result, Workers};

use super::Job;
use super::grid::Grid;
use super::inputs::Inputs;
use crate::field::Field;
use crate::lanes::WIDTH;

/// The most groups of images in one task, and the tasks that each thread should get.
const GROUPS_PER_TASK: usize = 16;
const TASKS_PER_THREAD: usize = 8;

/// A field, with the coefficient of each term of the inputs and the ratio of the points in it.
pub(super) struct Site {
    pub(super) field: Arc<dyn Field>,
    pub(super) coefficients: Vec<u64>,
    pub(super) ratio: Vec<u64>,
}

impl Site {
    /// The inputs at a run of `points`. From one point to the next, each term is multiplied by a constant.
    pub(super) fn inputs(&self, inputs: &Inputs, grid: &Grid, points: Range<usize>) -> Vec<Vec<u64>> {
        let (field, points) = (&*self.field, &grid.points[points]);
        let power = |exponent: u64| field.power(&self.ratio, &exponent.into());
        let (mut steps, mut states) = (Vec::new(), vec![self.coefficients.clone()]);
        for (axis, &start) in grid.outline.axes.iter().zip(&points[0]) {
            let step: Vec<u64> = inputs.terms.iter().flat_map(|term| power(term.exponents[axis.parameter])).collect();
            let (mut state, mut square) = (states[states.len() - 1].clone(), step.clone());
            for bit in 0..u64::BITS - start.leading_zeros() {
                if start >> bit & 1 == 1 {
                    state = field.termwise(&state, &square);
                }
                square = field.termwise(&square, &square);
            }
            steps.push(step);
            states.push(state);
        }
        let at_point = |k: usize| {
            if let Some(a) =
                k.checked_sub(1).and_then(|last| (0..steps.len()).find(|&a| points[last][a] != points[k][a]))
            {
                let state = field.termwise(&states[a + 1], &steps[a]);
                states[a + 1..].fill(state);
            }
            sums(field, inputs, &states[steps.len()])
        };
        (0..points.len()).map(at_point).collect()
    }
}

/// The inputs whose terms have these `values`.
pub(super) fn sums(field: &dyn Field, inputs: &Inputs, values: &[u64]) -> Vec<u64> {
    let (width, mut sums) = (field.width(), vec![0; inputs.count * field.width()]);
    inputs
        .terms
        .iter()
        .zip(values.chunks(width))
        .for_each(|(term, value)| field.add_to(&mut sums[term.input * width..][..width], value));
    sums
}

/// The outputs at each point, site after site. Either all the sites are primes that suit [`Job::side_by_side`], or
/// `in_lanes` is false.
pub(super) fn sample(
    job: &dyn Job,
    inputs: &Inputs,
    grid: &Grid,
    (sites, in_lanes): (&[Site], bool),
    workers: Workers,
) -> Result<Vec<Vec<u64>>> {
    let (control, points, group) = (workers.control(), grid.points.len(), if in_lanes { WIDTH } else { 1 });
    let total = sites.len() * points;
    let size = group * (total / group / TASKS_PER_THREAD / workers.threads()).clamp(1, GROUPS_PER_TASK);
    let stage = control.stage("images in finite fields", total.div_ceil(size) as u64);
    let tasks = workers.map(total.div_ceil(size), |task| {
        let (start, end, mut pending) = (task * size, total.min((task + 1) * size), Vec::new());
        for (s, site) in sites.iter().enumerate().take(end.div_ceil(points)).skip(start / points) {
            let own = start.saturating_sub(s * points)..points.min(end - s * points);
            pending.extend(site.inputs(inputs, grid, own).into_iter().map(|inputs| (&site.field, inputs)));
        }
        let outputs =
            pending.chunks(group).map(|images| run(job, images, in_lanes, control)).collect::<Result<Vec<_>>>()?;
        stage.advance(1).map(|()| outputs)
    })?;
    Ok(tasks.into_iter().flatten().flatten().collect())
}

fn run(
    job: &dyn Job,
    images: &[(&Arc<dyn Field>, Vec<u64>)],
    in_lanes: bool,
    control: &Control,
) -> Result<Vec<Vec<u64>>> {
    control.check()?;
    if !in_lanes {
        return images.iter().map(|(field, inputs)| job.image(field, inputs, control)).collect();
    }
    let lanes: [_; WIDTH] = std::array::from_fn(|lane| &images[lane % images.len()]);
    let primes = lanes.map(|(field, _)| field.word().expect("the sites are prime fields"));
    let mut outputs = job.side_by_side(primes, &lanes.map(|(_, inputs)| inputs.clone()), control)?;
    outputs.truncate(images.len());
    Ok(outputs)
}
