//! The modular method over a ring that gives its presentation, as a job for [`girard_modular::images`].
//!
//! The job sees a problem over Z whose coefficients are labels: the place of each among the distinct inputs.

use std::sync::{Arc, OnceLock};

use girard_modular::Modulus;
use girard_modular::field::{Field, Splitting};
use girard_modular::images::{Images, Job, Measure, root_measures};
use girard_modular::lanes::WIDTH;
use girard_ring::{
    BigInt, BigRational, Control, Coordinates, Error, Integers, Presentation, Quantity, Rationals, Result, Ring,
};
use itertools::Itertools;
use num_traits::{One, ToPrimitive};

use super::cycles::CycleTable;
use super::plan::{self, PerPrime};
use super::{bound, closed_form, embeddings, orbit_product, over_field};
use crate::cost::modular as cost;
use crate::lift::Lift;
use crate::problem::Problem;

/// A problem in the terms of a presentation.
pub(crate) struct Presented {
    presentation: Presentation,
    /// Zero and one come first, so that they are their own labels.
    inputs: Vec<Coordinates>,
    labelled: Problem<Integers>,
}

/// The steps of the best other method, given those of a typical product in the ring.
pub(crate) type Rival<'a> = &'a dyn Fn(f64) -> f64;

impl Presented {
    pub(crate) fn new<R: Ring>(problem: &Problem<R>) -> Option<Self> {
        let (ring, presentation) = (&problem.ring, problem.ring.presentation()?);
        let inputs = std::cell::RefCell::new(vec![Vec::new(), ring.coordinates(&ring.one())?]);
        let labelled = problem.map(Integers, |c| label(&mut inputs.borrow_mut(), ring.coordinates(c)));
        Some(Self { presentation, inputs: inputs.into_inner(), labelled })
    }

    /// The coefficients of the resolvent from the constant up, if this method applies and beats its `rival`.
    pub(crate) fn solve(&self, rival: Rival, control: &Control) -> Result<Option<Vec<Coordinates>>> {
        let table = match CycleTable::new(&self.labelled, control) {
            Err(Error::Limit { .. }) if rival(0.0).is_finite() => return Ok(None),
            table => table?,
        };
        let (way, per_lane) = plan::for_any_prime(&self.labelled);
        let job =
            Resolvent { table, way, per_lane, by_power_sums: OnceLock::new(), heights: self.heights(rival, control)? };
        let Some(images) = Images::new(&job, &self.presentation, &self.inputs, control)? else { return Ok(None) };
        let to_beat = rival(images.product_cost());
        let steps = match images.single() {
            Some((field, _)) if cost::of_factoring(&self.labelled, &**field) > to_beat => return Ok(None),
            Some((field, inputs)) => over_field::cost(&self.labelled, &job.splitting(field, &inputs, control)?),
            None => images.cost(),
        };
        if steps > to_beat {
            return Ok(None);
        }
        control.admit(Quantity::Steps, steps)?;
        images.run(control).map(Some)
    }

    /// Over a number field, a bound on the height of each coefficient from balls around the roots, from the top down.
    fn heights(&self, rival: Rival, control: &Control) -> Result<Option<Vec<f64>>> {
        let (problem, steps) = (&self.labelled, cost::of_balls(&self.labelled));
        let is_worthwhile =
            !self.presentation.is_finite() && steps < rival(0.0) && control.admit(Quantity::Steps, steps).is_ok();
        let points = is_worthwhile.then(|| embeddings::at_embeddings(&self.presentation, &self.inputs, control));
        let Some(points) = points.transpose()?.flatten() else { return Ok(None) };
        let at_point = |k: usize| bound::coefficient_logs(problem, &|label| points[k][place(label)], control);
        let bounds = control.workers(steps * points.len() as f64).map(points.len(), at_point)?;
        Ok(bounds.into_iter().reduce(|a, b| a.into_iter().zip(b).map(|(a, b)| a.max(b)).collect()))
    }
}

fn label(inputs: &mut Vec<Coordinates>, element: Option<Coordinates>) -> BigInt {
    let mut element = element.expect("a ring with a presentation gives coordinates");
    element.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    let known = inputs.iter().position(|known| *known == element);
    inputs.extend(known.is_none().then_some(element));
    known.unwrap_or(inputs.len() - 1).into()
}

fn place(label: &BigInt) -> usize {
    label.to_usize().expect("a label is a place in a list")
}

struct Resolvent<'a> {
    table: CycleTable<'a>,
    /// The way modulo eight primes, and its steps for each.
    way: PerPrime,
    per_lane: f64,
    /// The steps of the power-sum method in a prime field. The fields of one job are alike.
    by_power_sums: OnceLock<f64>,
    /// Sharper bounds than the heights of the inputs can give.
    heights: Option<Vec<f64>>,
}

impl Resolvent<'_> {
    fn splitting(&self, field: &Arc<dyn Field>, inputs: &[u64], control: &Control) -> Result<Splitting> {
        let polynomials =
            self.table.problem.polynomials.iter().map(|f| elements(&**field, inputs, f.iter())).collect_vec();
        Splitting::new(Arc::clone(field), &polynomials, control)
    }

    fn power_sums_cost(&self, field: &dyn Field) -> f64 {
        field
            .word()
            .map_or(f64::INFINITY, |p| *self.by_power_sums.get_or_init(|| plan::power_sums_cost(self.table.problem, p)))
    }
}

/// The inputs that have these `labels`.
fn elements<'a>(field: &dyn Field, inputs: &[u64], labels: impl Iterator<Item = &'a BigInt>) -> Vec<u64> {
    labels.flat_map(|label| field.low(field.high(inputs, place(label)), 1)).copied().collect()
}

impl Job for Resolvent<'_> {
    fn outputs(&self) -> usize {
        self.table.problem.orbit.len() + 1
    }

    /// The bounds on the roots hold for sums of the greatest, which is enough: these bounds are convex in them.
    fn bounds(&self, inputs: &[f64], measure: Measure) -> Vec<f64> {
        let problem = self.table.problem;
        let of_roots =
            |f: &Vec<BigInt>| root_measures(&f.iter().map(|label| inputs[place(label)]).collect_vec(), measure);
        let roots = problem.polynomials.iter().flat_map(of_roots).collect_vec();
        let of_image = |placement: &[u32]| {
            measure.of_sum(problem.terms.iter().map(|term| {
                let powers = term.exponents.iter().zip(placement).filter(|&(&exponent, _)| exponent > 0);
                inputs[place(&term.coefficient)]
                    + powers.map(|(&exponent, &root)| exponent as f64 * roots[root as usize]).sum::<f64>()
            }))
        };
        let images = self.table.placements().map(of_image);
        let mut bounds = match measure {
            Measure::Height => self.heights.clone().unwrap_or_else(|| bound::elementary_logs(images.collect())),
            Measure::Degree => {
                let mut sums = std::iter::once(0.0).chain(images.sorted_by(|a, b| b.total_cmp(a))).collect_vec();
                (1..sums.len()).for_each(|k| sums[k] += sums[k - 1]);
                sums
            }
        };
        bounds.reverse();
        bounds
    }

    fn denominators(&self, inputs: &[BigInt], control: &Control) -> Result<Vec<BigInt>> {
        let worst = self
            .table
            .problem
            .map(Rationals, |label| BigRational::new_raw(BigInt::one(), inputs[place(label)].clone()));
        Ok(Lift::of_rational(worst, control)?.denominators().into_iter().rev().collect())
    }

    /// The roots of each polynomial may be scaled, and so may the invariant.
    fn occurrences(&self) -> Vec<(usize, Vec<i128>)> {
        let (problem, blocks) = (self.table.problem, 0..self.table.problem.polynomials.len());
        let mut occurrences = Vec::new();
        for (block, f) in problem.polynomials.iter().enumerate() {
            let weights = |k: i128| blocks.clone().map(|other| if other == block { k } else { 0 }).chain([0]).collect();
            occurrences.extend(f.iter().rev().zip(0..).map(|(label, k)| (place(label), weights(k))));
        }
        for term in &problem.terms {
            let degree = |block: usize| {
                -term.exponents[problem.orbit.variables(block)].iter().map(|&e| i128::from(e)).sum::<i128>()
            };
            occurrences.push((place(&term.coefficient), blocks.clone().map(degree).chain([1]).collect()));
        }
        occurrences
    }

    fn weights(&self, output: usize) -> Vec<i128> {
        let problem = self.table.problem;
        problem.polynomials.iter().map(|_| 0).chain([(problem.orbit.len() - output) as i128]).collect()
    }

    fn cost(&self, field: &dyn Field) -> f64 {
        cost::in_field(self.table.problem, field, cost::usual_splitting_degree(self.table.problem))
            .min(self.power_sums_cost(field))
    }

    fn image(&self, field: &Arc<dyn Field>, inputs: &[u64], control: &Control) -> Result<Vec<u64>> {
        let (problem, to_beat) = (self.table.problem, self.power_sums_cost(&**field));
        let splitting = (cost::of_factoring(problem, &**field) < to_beat)
            .then(|| self.splitting(field, inputs, control))
            .transpose()?;
        match (splitting.filter(|splitting| over_field::cost(problem, splitting) < to_beat), field.word()) {
            (Some(splitting), _) => {
                let coefficients = elements(&**field, inputs, problem.terms.iter().map(|term| &term.coefficient));
                Ok(field.reversed(&over_field::reversed_resolvent(&self.table, &splitting, &coefficients, control)?))
            }
            (None, Some(p)) => plan::by_power_sums(problem, p, &|label| inputs[place(label)], control),
            (None, None) => Err(Error::Overflow("the degree of a splitting field")),
        }
    }

    fn lanes(&self) -> (f64, usize) {
        let problem = self.table.problem;
        (
            self.per_lane,
            if self.way == PerPrime::ClosedForm {
                closed_form::longest_product(problem)
            } else {
                orbit_product::longest_product(problem)
            },
        )
    }

    fn side_by_side(
        &self,
        primes: [Modulus; WIDTH],
        inputs: &[Vec<u64>; WIDTH],
        control: &Control,
    ) -> Result<Vec<Vec<u64>>> {
        let residue = |lane: usize, label: &BigInt| inputs[lane][place(label)];
        let (batch, reversed) =
            super::modulo_batch(self.table.problem, (self.way, Some(&self.table)), primes, &residue, control)?;
        let residues = reversed.into_iter().rev().map(|c| batch.residues(c)).collect_vec();
        Ok((0..WIDTH).map(|lane| residues.iter().map(|c| c[lane]).collect()).collect())
    }
}
