//! Schur functions at points by the branching rule, whose sums have no subtraction.

use std::collections::BTreeSet;

use girard_ring::{Control, Result, Ring};

use crate::Partition;
use crate::cost::admit_terms;
use crate::kernel::Index;
use crate::terms::{Term, indices};

/// s[λ](x, …) = Σ x^|λ/μ| s[μ](…) over the horizontal strips λ/μ. They are taken off a row at a time from the top,
/// and within a row a cell at a time, so that each shape is visited once for each row and point.
pub(super) fn by_branching<R: Ring>(
    ring: &R,
    terms: &[Term<R::Element>],
    points: &[R::Element],
    control: &Control,
) -> Result<R::Element> {
    let (mut branching, mut values) = (Branching::new(&indices(terms), control)?, Vec::new());
    for (_, coefficient) in terms {
        values.push(coefficient.clone());
    }
    for (remaining, x) in points.iter().enumerate().rev() {
        branching.remove_strips(remaining, control, &mut |from, to| {
            if to == values.len() {
                values.push(ring.zero());
            }
            let product = ring.mul(&values[from], x);
            ring.add_assign(&mut values[to], &product);
        })?;
    }
    Ok(branching.constant().map_or_else(|| ring.zero(), |number| values.swap_remove(number)))
}

/// The shapes that have been reached, numbered and padded with zeros, and those among them that are still in the sum.
struct Branching {
    shapes: Index<Vec<u32>>,
    present: BTreeSet<Vec<u32>>,
}

impl Branching {
    fn new(shapes: &[&Partition], control: &Control) -> Result<Self> {
        let (rows, mut index) = (shapes.iter().map(|shape| shape.len()).fold(0, usize::max), Index::with_capacity(0));
        for shape in shapes {
            admit_terms(control, shape.largest_part().into(), rows as u64)?;
            admit_terms(control, shapes_inside(shape), rows as u64)?;
            index.number(shape.padded(rows + 1));
        }
        Ok(Self { present: index.keys().iter().cloned().collect(), shapes: index })
    }

    /// Takes one point, after which so many are `remaining`. `shorten` gets the numbers of a shape and of that shape
    /// with a cell less.
    fn remove_strips(
        &mut self,
        remaining: usize,
        control: &Control,
        shorten: &mut dyn FnMut(usize, usize),
    ) -> Result<()> {
        for row in 1..self.present.first().map_or(0, Vec::len) {
            control.check()?;
            let mut done = Vec::with_capacity(self.present.len());
            while let Some(parts) = self.present.pop_last() {
                if parts[row - 1] > parts[row] {
                    let mut shorter = parts.clone();
                    shorter[row - 1] -= 1;
                    shorten(self.shapes.number(parts.clone()) as usize, self.shapes.number(shorter.clone()) as usize);
                    self.present.insert(shorter);
                }
                done.push(parts);
            }
            self.present = done.into_iter().rev().collect();
        }
        self.present.retain(|parts| parts.get(remaining).is_none_or(|&part| part == 0));
        Ok(())
    }

    fn constant(&self) -> Option<usize> {
        self.shapes.find(self.present.first()?).map(|number| number as usize)
    }
}

/// The number of partitions whose diagrams lie inside that of `shape`.
fn shapes_inside(shape: &Partition) -> f64 {
    // The ways to fill the rows so far, by the length of the last one.
    let mut ways = vec![0.0; shape.largest_part() as usize];
    ways.push(1.0);
    for &part in shape.parts() {
        (1..ways.len()).rev().for_each(|length| ways[length - 1] += ways[length]);
        ways.truncate(part as usize + 1);
    }
    ways.iter().sum()
}
