//! Where the terms of the outputs lie, from the bounds on their degrees and from the grading.

use girard_ring::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::grading::Grading;
use super::inputs::Inputs;
use super::{Job, Measure};
use crate::field::Field;

/// The relative error that a bound on a degree is allowed.
const SLACK: f64 = 1e-9;

/// A parameter that takes several values. The others are set to 1.
#[derive(Clone, Copy)]
pub(super) struct Axis {
    pub(super) parameter: usize,
    pub(super) stride: u64,
    /// A bound on the number of its points.
    pub(super) len: f64,
}

/// Where the terms of one output lie.
pub(super) struct Support {
    /// As [`Grading::with_weights`] gives it.
    pub(super) start: Vec<BigInt>,
    /// The least exponent on each axis.
    pub(super) offsets: Vec<u64>,
    /// For each direction, a bound on the weight of a point.
    pub(super) limits: Vec<f64>,
}

/// What is known of the grid before its points are listed.
pub(super) struct Outline {
    /// The parameters in the order of the grading.
    pub(super) order: Vec<usize>,
    pub(super) grading: Grading,
    pub(super) axes: Vec<Axis>,
    /// The weight of a step along each axis, and the greatest of the limits.
    pub(super) directions: Vec<(Vec<f64>, f64)>,
    /// `None` for an output that is zero.
    pub(super) supports: Vec<Option<Support>>,
    /// The number of products of terms of the inputs that an output can have.
    products: f64,
}

pub(super) fn dot(weights: &[f64], point: impl IntoIterator<Item = u64>) -> f64 {
    weights.iter().zip(point).map(|(weight, i)| weight * i as f64).sum()
}

fn greatest(bounds: impl IntoIterator<Item = f64>) -> f64 {
    bounds.into_iter().fold(0.0, f64::max)
}

impl Outline {
    pub(super) fn new(job: &dyn Job, inputs: &Inputs) -> Self {
        let count = inputs.parameters.len();
        let bounds = |degree: &dyn Fn(&[u64]) -> f64| job.bounds(&inputs.degrees(degree), Measure::Degree);
        let on_axes: Vec<_> = (0..count).map(|at| bounds(&|exponents| exponents[at] as f64)).collect();
        let degrees: Vec<_> = on_axes.iter().map(|bounds| greatest(bounds.iter().copied())).collect();
        // The last parameters are those that the grading may drop.
        let mut order: Vec<usize> = (0..count).collect();
        order.sort_by(|&a, &b| degrees[a].total_cmp(&degrees[b]));
        let grading = grading(job, inputs, &order);
        let axis =
            |(at, &parameter): (usize, &usize)| Some((at, Axis { parameter, stride: grading.stride(at)?, len: 0.0 }));
        let (columns, mut axes): (Vec<_>, Vec<_>) = order.iter().enumerate().filter_map(axis).unzip();

        let unit = |a: usize| (0..axes.len()).map(|b| f64::from(a == b)).collect();
        let mut directions: Vec<(Vec<f64>, _)> =
            (0..axes.len()).map(|a| (unit(a), on_axes[axes[a].parameter].clone())).collect();
        if axes.len() > 1 {
            for weights in
                [vec![1.0; axes.len()], axes.iter().map(|axis| degrees[axis.parameter].max(1.0).recip()).collect()]
            {
                let found = bounds(&|exponents| dot(&weights, axes.iter().map(|axis| exponents[axis.parameter])));
                directions.push((weights, found));
            }
        }
        let support = |output: usize| {
            let start = if count == 0 { Vec::new() } else { grading.with_weights(&job.weights(output))? };
            let offset = |(&at, axis): (&usize, &Axis)| BigInt::mod_floor(&start[at], &axis.stride.into()).to_u64();
            let offsets: Vec<u64> = columns.iter().zip(&axes).map(offset).collect::<Option<_>>()?;
            let limit = |(weights, bounds): &(Vec<f64>, Vec<f64>)| {
                Some(bounds[output] * (1.0 + SLACK) + SLACK - dot(weights, offsets.iter().copied()))
                    .filter(|&limit| limit >= 0.0)
            };
            Some(Support { limits: directions.iter().map(limit).collect::<Option<_>>()?, start, offsets })
        };
        let supports: Vec<_> = (0..job.outputs()).map(support).collect();
        let stepped = |(at, (weights, _)): (usize, &(Vec<f64>, _))| {
            let steps = weights.iter().zip(&axes).map(|(weight, axis)| weight * axis.stride as f64).collect();
            (steps, greatest(supports.iter().flatten().map(|support| support.limits[at])))
        };
        let directions: Vec<(Vec<f64>, f64)> = directions.iter().enumerate().map(stepped).collect();
        axes.iter_mut()
            .zip(&directions)
            .for_each(|(axis, (_, limit))| axis.len = (limit / axis.stride as f64).floor() + 1.0);

        let is_varying = |exponents: &[u64]| exponents.iter().any(|&exponent| exponent > 0);
        let factors = if count == 0 { 0.0 } else { greatest(bounds(&|exponents| f64::from(is_varying(exponents)))) };
        let mut monomials: Vec<_> = inputs.terms.iter().map(|term| &term.exponents).filter(|e| is_varying(e)).collect();
        monomials.sort_unstable();
        monomials.dedup();
        let products = (1..=monomials.len()).map(|k| 1.0 + factors / k as f64).product();
        Self { order, grading, axes, directions, supports, products }
    }

    /// A bound on the number of points: the box, or the volume of a simplex around their cells.
    pub(super) fn points(&self) -> f64 {
        let simplex = |(steps, limit): &(Vec<f64>, f64)| {
            let reach = limit + steps.iter().sum::<f64>();
            steps.iter().zip(1..).map(|(step, k)| reach / step / f64::from(k)).product()
        };
        self.directions[self.axes.len()..]
            .iter()
            .map(simplex)
            .fold(self.axes.iter().map(|axis| axis.len).product(), f64::min)
    }

    /// A bound on the terms of an output.
    pub(super) fn terms(&self) -> f64 {
        self.points().min(self.products)
    }

    /// The points on the longest axis.
    pub(super) fn longest(&self) -> f64 {
        greatest(self.axes.iter().map(|axis| axis.len))
    }

    /// The steps of interpolating every output.
    pub(super) fn interpolation_cost(&self, field: &dyn Field) -> f64 {
        let per_point = self.axes.iter().map(|axis| crate::cost::interpolation(field.costs(), axis.len)).sum::<f64>();
        self.points() * self.supports.len() as f64 * per_point / (self.axes.len() + 1) as f64
    }
}

fn grading(job: &dyn Job, inputs: &Inputs, order: &[usize]) -> Grading {
    let occurrences = if order.is_empty() { Vec::new() } else { job.occurrences() };
    let vectors = occurrences.iter().flat_map(|(input, weights)| {
        let own = inputs.terms[inputs.terms.partition_point(|term| term.input < *input)..].iter();
        own.take_while(move |term| term.input == *input).map(move |term| {
            weights
                .iter()
                .map(|&weight| weight.into())
                .chain(order.iter().map(|&at| term.exponents[at].into()))
                .collect()
        })
    });
    Grading::new(occurrences.first().map_or(0, |(_, weights)| weights.len()), order.len(), vectors)
}
