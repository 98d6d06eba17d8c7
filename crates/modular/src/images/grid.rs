//! The points at which the parameters are taken, and the way back from the values there.
//!
//! Along an axis the points are 1, q, q², …, so that interpolation is two products (Bostan and Schost, 2005). Only the
//! points under the bounds on the degrees are used: Newton's form is triangular, so any such lower set will do.

use fastrand::Rng;
use girard_ring::{Control, Result};

use super::outline::{Axis, Outline, Support, dot};
use crate::field::Field;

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

impl<'a> Grid<'a> {
    /// Lists the points, whose number must have been admitted.
    pub(super) fn new(outline: &'a Outline) -> Self {
        let (mut points, mut point) = (Vec::new(), vec![0; outline.axes.len()]);
        let is_inside =
            |point: &[u64]| outline.directions.iter().all(|(steps, limit)| dot(steps, point.iter().copied()) <= *limit);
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
        Self { outline, lines: (0..outline.axes.len()).map(lines).collect(), points }
    }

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
