//! Polynomial maps over any presented ring, from their images in finite fields (Collins, 1971).
//!
//! A [`Job`] computes in one finite field and bounds its answer. The rest is here, compiled once:
//!
//! | Step | File |
//! | --- | --- |
//! | Tell the parameters from the algebraic generators | `inputs` |
//! | Find the exponents that homogeneity allows | `grading` |
//! | Bound the degrees | `outline` |
//! | Choose points for the parameters, and interpolate | `grid` |
//! | Run the job at each point | `sampling` |
//! | Over a finite field, enlarge it until it has the points | `finite` |
//! | Otherwise go modulo primes, where the generators split into fields | `tower` and `lifted` |
//!
//! Every count of points and of primes comes from a proved bound.

mod finite;
mod grading;
mod grid;
mod inputs;
mod lifted;
mod outline;
mod sampling;
#[cfg(test)]
mod tests;
mod tower;

use std::sync::Arc;

use girard_ring::{BigInt, Control, Coordinates, Presentation, Quantity, Result};

use self::finite::Finite;
use self::grid::Grid;
use self::inputs::Inputs;
use self::lifted::Lifted;
use self::outline::Outline;
use crate::Modulus;
use crate::field::Field;
use crate::lanes::WIDTH;

/// A logarithm of the size of an element. That of zero is −∞.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// A weighted degree: that of a sum is at most the greatest of its terms'.
    Degree,
    /// The binary logarithm of a complex absolute value.
    Height,
}

/// Outputs that are polynomials, with integer coefficients, in some inputs.
#[expect(clippy::missing_errors_doc, reason = "every error is one of `control`")]
pub trait Job: Sync {
    /// The number of outputs.
    fn outputs(&self) -> usize;

    /// A bound on the `measure` of each output, from one on that of each input.
    fn bounds(&self, inputs: &[f64], measure: Measure) -> Vec<f64>;

    /// A denominator of each output, from one of each input.
    fn denominators(&self, inputs: &[BigInt], control: &Control) -> Result<Vec<BigInt>>;

    /// Some weights for each place where an input occurs, such that every term of an output has its [`weights`](Self::weights).
    fn occurrences(&self) -> Vec<(usize, Vec<i128>)>;

    /// The weights of an output.
    fn weights(&self, output: usize) -> Vec<i128>;

    /// The steps of an [`image`](Self::image).
    fn cost(&self, field: &dyn Field) -> f64;

    /// The outputs in a field.
    fn image(&self, field: &Arc<dyn Field>, inputs: &[u64], control: &Control) -> Result<Vec<u64>>;

    /// The steps of each of the images [`side_by_side`](Self::side_by_side), and the longest product that they form.
    fn lanes(&self) -> (f64, usize);

    /// The outputs modulo eight primes that have transforms of that length. A prime may come several times.
    fn side_by_side(
        &self,
        primes: [Modulus; WIDTH],
        inputs: &[Vec<u64>; WIDTH],
        control: &Control,
    ) -> Result<Vec<Vec<u64>>>;
}

/// The measures of the roots of a polynomial, the greatest first, from those of its coefficients: Newton's polygon.
///
/// Each sum of the first few bounds the true one, if the leading coefficient has its measure exactly. For heights that
/// is Landau's inequality, on the polynomial with its variable scaled by a slope.
pub fn root_measures(coefficients: &[f64], measure: Measure) -> Vec<f64> {
    let slope = |low: usize, high: usize| (coefficients[low] - coefficients[high]) / (high - low) as f64;
    let (mut corners, mut terms) = (Vec::new(), 0.0_f64);
    for k in (0..coefficients.len()).rev().filter(|&k| coefficients[k].is_finite()) {
        while let [.., a, b] = corners[..]
            && slope(k, b) >= slope(b, a)
        {
            corners.pop();
        }
        corners.push(k);
        terms += 1.0;
    }
    let mut roots: Vec<f64> =
        corners.windows(2).flat_map(|side| vec![slope(side[1], side[0]); side[0] - side[1]]).collect();
    roots.resize(coefficients.len() - 1, f64::NEG_INFINITY);
    if let (Measure::Height, Some(greatest)) = (measure, roots.first_mut()) {
        *greatest += terms.log2() / 2.0;
    }
    roots
}

impl Measure {
    /// A bound on the measure of a sum, from those of its `terms`.
    pub fn of_sum(self, terms: impl IntoIterator<Item = f64>) -> f64 {
        terms.into_iter().fold(f64::NEG_INFINITY, |a, b| match self {
            Self::Height if a.min(b).is_finite() => a.max(b) + (1.0 + (-(a - b).abs()).exp2()).log2(),
            _ => a.max(b),
        })
    }
}

/// A job on given inputs, planned.
#[expect(missing_debug_implementations, reason = "a job need not have one")]
pub struct Images<'a> {
    job: &'a dyn Job,
    inputs: Inputs,
    outline: Outline,
    ground: Ground,
}

enum Ground {
    Finite(Finite),
    Lifted(Lifted),
}

impl<'a> Images<'a> {
    /// `None` if a relation that the inputs need has a parameter in it, or a repeated root.
    ///
    /// # Errors
    /// Those of `control`.
    pub fn new(
        job: &'a dyn Job,
        presentation: &Presentation,
        inputs: &[Coordinates],
        control: &Control,
    ) -> Result<Option<Self>> {
        let Some(inputs) = Inputs::new(presentation, inputs) else { return Ok(None) };
        let outline = Outline::new(job, &inputs);
        let ground = match Finite::new(&inputs, control)? {
            Some(finite) => Some(Ground::Finite(finite)),
            None => Lifted::new(job, &inputs, control)?.map(Ground::Lifted),
        };
        Ok(ground.map(|ground| Self { job, inputs, outline, ground }))
    }

    /// The field and the inputs in it, if the whole job is that one image.
    pub fn single(&self) -> Option<(&Arc<dyn Field>, Vec<u64>)> {
        match &self.ground {
            Ground::Finite(finite) if self.inputs.parameters.is_empty() => Some(finite.single(&self.inputs)),
            _ => None,
        }
    }

    /// The estimated steps.
    pub fn cost(&self) -> f64 {
        match &self.ground {
            Ground::Finite(finite) => finite.cost(self.job, &self.inputs, &self.outline),
            Ground::Lifted(lifted) => lifted.cost(self.job, &self.inputs, &self.outline),
        }
    }

    /// The estimated steps of a product of two elements of half the size of the longest output, in their own ring.
    /// Other methods are made of those.
    pub fn product_cost(&self) -> f64 {
        let (coordinates, words) = self.size();
        crate::cost::presented_product(self.outline.terms(), self.inputs.parameters.len(), coordinates, words)
    }

    /// The coordinates of a coefficient, and the words of the longest.
    fn size(&self) -> (f64, f64) {
        match &self.ground {
            Ground::Finite(finite) => finite.size(),
            Ground::Lifted(lifted) => lifted.size(),
        }
    }

    /// The outputs.
    ///
    /// # Errors
    /// Those of `control`.
    pub fn run(&self, control: &Control) -> Result<Vec<Coordinates>> {
        let (coordinates, words) = self.size();
        control.admit(
            Quantity::Bytes,
            crate::cost::images_bytes(self.outline.points() * self.job.outputs() as f64, coordinates, words),
        )?;
        let workers = control.workers(self.cost());
        match &self.ground {
            Ground::Finite(finite) => finite.run(self.job, &self.inputs, &Grid::new(&self.outline), workers),
            Ground::Lifted(lifted) => lifted.run(self.job, &self.inputs, &Grid::new(&self.outline), workers),
        }
    }
}
