//! The points at which the parameters are taken, and the way back from the values there.
//!
//! Along an axis the points are 1, q, q², …, so that interpolation is two products (Bostan and Schost, 2005). Only the
//! points under the bounds on the degrees are used: Newton's form is triangular, so any such lower set will do.

use fastrand::Rng;
use girard_ring::{BigInt, Control, Result};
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
    stride: u64,
    /// A bound on the number of its points.
    len: f64,
}

/// Where the terms of one output lie.
struct Support {
    /// As [`Grading::with_weights`] gives it.
    start: Vec<BigInt>,
    /// The least exponent on each axis.
    offsets: Vec<u64>,
    /// For each direction, a bound on the weight of a point.
    limits: Vec<f64>,
}

/// What is known of the grid before its points are listed.
pub(super) struct Outline {
    /// The parameters in the order of the grading.
    order: Vec<usize>,
    grading: Grading,
    pub(super) axes: Vec<Axis>,
    /// The weight of a step along each axis, and the greatest of the limits.
    directions: Vec<(Vec<f64>, f64)>,
    /// `None` for an output that is zero.
    supports: Vec<Option<Support>>,
    /// The number of products of terms of the inputs that an output can have.
    products: f64,
}

fn dot(weights: &[f64], point: impl IntoIterator<Item = u64>) -> f64 {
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

    /// Lists the points, whose number must have been admitted.
    pub(super) fn grid(&self) -> Grid<'_> {
        let (mut points, mut point) = (Vec::new(), vec![0; self.axes.len()]);
        let is_inside =
            |point: &[u64]| self.directions.iter().all(|(steps, limit)| dot(steps, point.iter().copied()) <= *limit);
        loop {
            points.push(point.clone());
            let advanced = (0..point.len()).rev().any(|a| {
                point[a] += 1;
                is_inside(&point) || std::mem::take(&mut point[a]) == 0
            });
            if !advanced {
                break;
            }
        }
        let lines = |a: usize| {
            let (mut indices, rest) =
                ((0..points.len()).collect::<Vec<_>>(), |i: usize| (&points[i][..a], &points[i][a + 1..]));
            indices.sort_by_key(|&i| rest(i));
            indices.chunk_by(|&i, &j| rest(i) == rest(j)).map(<[_]>::to_vec).collect()
        };
        Grid { outline: self, lines: (0..self.axes.len()).map(lines).collect(), points }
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

/// The points, as the exponents of q on each axis.
pub(super) struct Grid<'a> {
    pub(super) outline: &'a Outline,
    /// In lexicographic order.
    pub(super) points: Vec<Vec<u64>>,
    /// For each axis, the indices of the points on each line along it.
    lines: Vec<Vec<Vec<usize>>>,
}

/// A map on the entries of a line, which are given with their number.
type LineMap<'a> = &'a dyn Fn(&[u64], usize) -> Result<Vec<u64>>;

/// The ratio q of the points in one field, with the tables of each axis.
pub(super) struct Progression {
    pub(super) ratio: Vec<u64>,
    tables: Vec<Tables>,
}

/// With Q the ratio to the stride: uₖ = (Q − 1)⋯(Qᵏ − 1), and tₖ = Q^(k(k − 1)/2).
struct Tables {
    u: Vec<u64>,
    over_u: Vec<u64>,
    u_over_t: Vec<u64>,
    /// (−1)ᵏ·tₖ/uₖ.
    kernel: Vec<u64>,
}

/// 1 and the products of the first of the `factors`.
fn running_products(field: &dyn Field, factors: &[u64]) -> Vec<u64> {
    let (width, mut products) = (field.width(), [field.one(), vec![0; factors.len()]].concat());
    for (at, factor) in (0..).step_by(width).zip(factors.chunks(width)) {
        let (last, next) = products[at..].split_at_mut(width);
        field.convolve(&mut next[..width], last, factor, 0);
    }
    products
}

impl Tables {
    /// `None` if the first `len` powers of `ratio` are not distinct.
    fn new(field: &dyn Field, ratio: &[u64], len: usize) -> Option<Self> {
        let (powers, mut differences) = (field.powers(ratio, len), field.negation(&field.one()).repeat(len - 1));
        field.add_to(&mut differences, field.high(&powers, 1));
        let u = running_products(field, &differences);
        let over_u = field.inverses(&u)?;
        let t = running_products(field, field.low(&powers, len - 1));
        let signs = field.powers(&field.negation(&field.one()), len);
        let kernel = field.termwise(&field.termwise(&t, &over_u), &signs);
        Some(Self { u_over_t: field.termwise(&u, &field.inverses(&t)?), u, over_u, kernel })
    }
}

impl Grid<'_> {
    /// Tries a `random` ratio.
    pub(super) fn progression(&self, field: &dyn Field, random: &mut Rng) -> Option<Progression> {
        let ratio = field.random_elements(1, random);
        field.invert(&ratio)?;
        let tables = |axis: &Axis| Tables::new(field, &field.power(&ratio, &axis.stride.into()), axis.len as usize);
        Some(Progression { tables: self.outline.axes.iter().map(tables).collect::<Option<_>>()?, ratio })
    }

    /// The indices of the points that an output needs, which are also its terms.
    pub(super) fn support(&self, output: usize) -> Vec<usize> {
        let Some(Support { limits, .. }) = &self.outline.supports[output] else { return Vec::new() };
        let is_inside = |point: &[u64]| {
            self.outline
                .directions
                .iter()
                .zip(limits)
                .all(|((steps, _), &limit)| dot(steps, point.iter().copied()) <= limit)
        };
        (0..self.points.len()).filter(|&i| is_inside(&self.points[i])).collect()
    }

    /// The exponents of the parameters in the term of an output at a `point`. The term must not be zero.
    pub(super) fn exponents(&self, output: usize, point: usize) -> Vec<u64> {
        let Outline { order, grading, axes, supports, .. } = self.outline;
        let (Support { start, offsets, .. }, mut exponents) =
            (supports[output].as_ref().expect("the output has a term"), vec![0; order.len()]);
        for ((axis, offset), i) in axes.iter().zip(offsets).zip(&self.points[point]) {
            exponents[axis.parameter] = offset + axis.stride * i;
        }
        if axes.len() < order.len() {
            let mut ordered: Vec<u64> = order.iter().map(|&at| exponents[at]).collect();
            grading.complete(&mut ordered, start);
            order.iter().zip(ordered).for_each(|(&at, exponent)| exponents[at] = exponent);
        }
        exponents
    }

    /// Replaces the `values` of an `output` on its `support` by its coefficients.
    pub(super) fn interpolate(
        &self,
        (field, progression): (&dyn Field, &Progression),
        (output, support): (usize, &[usize]),
        values: &mut [u64],
        control: &Control,
    ) -> Result<()> {
        let Some(Support { offsets, .. }) = self.outline.supports[output].as_ref().filter(|_| !self.lines.is_empty())
        else {
            return Ok(());
        };
        let (width, mut places) = (field.width(), vec![None; self.points.len()]);
        support.iter().enumerate().for_each(|(place, &i)| places[i] = Some(place * width));
        let mut along = |lines: &[Vec<usize>], map: LineMap| -> Result<()> {
            lines.iter().filter(|line| places[line[0]].is_some()).try_for_each(|line| {
                let places = || line.iter().map_while(|&i| places[i]);
                let entries: Vec<u64> = places().flat_map(|at| &values[at..][..width]).copied().collect();
                let mapped = map(&entries, field.len(&entries))?;
                places().zip(mapped.chunks(width)).for_each(|(at, entry)| values[at..][..width].copy_from_slice(entry));
                Ok(())
            })
        };
        // To Newton's form, with each coefficient times its uₖ.
        for ((lines, tables), &offset) in self.lines.iter().zip(&progression.tables).zip(offsets) {
            control.check()?;
            let shift = field.try_invert(&field.power(&progression.ratio, &offset.into()))?;
            let weights = field.termwise(&field.powers(&shift, field.len(&tables.u)), &tables.over_u);
            along(lines, &|line, len| {
                Ok(field.termwise(
                    &field.mul_range(&field.termwise(line, &weights), &tables.kernel, 0..len, control)?,
                    &tables.u_over_t,
                ))
            })?;
        }
        for (lines, tables) in self.lines.iter().zip(&progression.tables) {
            control.check()?;
            along(lines, &|line, len| {
                Ok(field.termwise(
                    &field.reversed(&field.mul_range(&field.reversed(line), &tables.kernel, 0..len, control)?),
                    &tables.over_u,
                ))
            })?;
        }
        Ok(())
    }
}
