//! Images over a finite field: in itself, or in an extension that has enough points.

use std::sync::Arc;

use fastrand::Rng;
use girard_ring::{Control, Coordinates, Result, Workers};

use super::Job;
use super::grid::{Grid, Progression};
use super::inputs::Inputs;
use super::outline::Outline;
use super::sampling::{Site, sample, sums};
use crate::cost;
use crate::field::{Field, Presented, extension};

/// The ratios that are tried in one field before a larger one is taken.
const RATIOS: usize = 16;

pub(super) struct Finite {
    ring: Arc<Presented>,
    /// That of each term of the inputs.
    coefficients: Vec<u64>,
}

impl Finite {
    /// `None` unless the algebraic generators make a finite field.
    pub(super) fn new(inputs: &Inputs, control: &Control) -> Result<Option<Self>> {
        let Some(ring) = Presented::of(&inputs.algebra) else { return Ok(None) };
        let coefficients: Option<Vec<_>> = inputs.terms.iter().map(|term| ring.element(&term.coefficient)).collect();
        let is_field = ring.is_field(control)?;
        Ok(coefficients.filter(|_| is_field).map(|coefficients| Self { ring, coefficients: coefficients.concat() }))
    }

    pub(super) fn single(&self, inputs: &Inputs) -> (&Arc<dyn Field>, Vec<u64>) {
        (self.ring.field(), sums(&**self.ring.field(), inputs, &self.coefficients))
    }

    pub(super) fn size(&self) -> (f64, f64) {
        let field = self.ring.field();
        (field.degree() as f64, field.modulus().iter_u64_digits().len() as f64)
    }

    /// The least degree of an extension that has as many units as an axis has points.
    fn least_degree(&self, outline: &Outline) -> usize {
        let order = self.ring.field().order();
        (1..).find(|&degree| order.pow(degree) > (outline.longest() as u128).into()).map_or(1, |degree| degree as usize)
    }

    pub(super) fn cost(&self, job: &dyn Job, inputs: &Inputs, outline: &Outline) -> f64 {
        let field = &**self.ring.field();
        let at_point = job.cost(field) + cost::evaluation(field.costs(), inputs.terms.len());
        let in_field = outline.points() * at_point + outline.interpolation_cost(field);
        cost::IMAGES_SETUP + in_field * (self.least_degree(outline) as f64).powf(cost::EXTENSION_EXPONENT)
    }

    fn progression(&self, grid: &Grid, control: &Control) -> Result<(Arc<dyn Field>, Progression)> {
        let (base, mut degree, mut random) = (self.ring.field(), self.least_degree(grid.outline), Rng::with_seed(0));
        loop {
            let field = match degree {
                1 => Arc::clone(base),
                _ => extension(Arc::clone(base), base.random_irreducible(degree, &mut random, control)?),
            };
            if let Some(progression) = (0..RATIOS).find_map(|_| grid.progression(&*field, &mut random)) {
                return Ok((field, progression));
            }
            degree += 1;
        }
    }

    pub(super) fn run(
        &self,
        job: &dyn Job,
        inputs: &Inputs,
        grid: &Grid,
        workers: Workers,
    ) -> Result<Vec<Coordinates>> {
        let (field, progression) = self.progression(grid, workers.control())?;
        let (width, is_extended) = (field.width(), !Arc::ptr_eq(&field, self.ring.field()));
        let coefficients = if is_extended { field.embed(&self.coefficients) } else { self.coefficients.clone() };
        let site = Site { field: Arc::clone(&field), coefficients, ratio: progression.ratio.clone() };
        let values = sample(job, inputs, grid, (&[site], false), workers)?;
        workers.map(job.outputs(), |output| {
            if inputs.is_algebraic() {
                return Ok(self.ring.coordinates(values[0][output * width..][..width].to_vec()).swap_remove(0));
            }
            let support = grid.support(output);
            let mut own: Vec<u64> =
                support.iter().flat_map(|&point| &values[point][output * width..][..width]).copied().collect();
            grid.interpolate((&*field, &progression), (output, &support), &mut own, workers.control())?;
            let own =
                if is_extended { field.restrict(&own).expect("the outputs lie where the inputs do") } else { own };
            let mut terms = Vec::new();
            for (&point, coefficient) in support.iter().zip(self.ring.coordinates(own)).filter(|(_, c)| !c.is_empty()) {
                let parameters = grid.exponents(output, point);
                terms.extend(coefficient.into_iter().map(|(roots, c)| inputs.term(&parameters, &roots, c)));
            }
            Ok(terms)
        })
    }
}
