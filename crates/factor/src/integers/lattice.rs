//! Integer lattices under LLL reduction, from which provably long vectors are dropped.

use girard_modular::Row;
use girard_ring::{Control, Result};

use super::gram_schmidt::GramSchmidt;
use super::lll::{Operation, PLAN_LENGTH, Plan, Reduction};
use crate::cost::ROW_OPERATION;

/// The bits after the point in the combinations that make the basis nearly orthogonal.
const STRAIGHTENING_BITS: i32 = 30;

/// A basis of integer vectors.
///
/// The entries are held in `f64`, whose row operations every processor vectorises, and they stay exact. Rounded
/// numbers only choose the operations, which are unimodular whatever is chosen.
#[derive(Clone, Debug)]
pub(super) struct Lattice {
    basis: Vec<Row>,
    width: usize,
}

impl Lattice {
    /// `unit` times the standard basis.
    pub(super) fn cubic(rank: usize, unit: i64) -> Self {
        let vector = |i| Row::from_fn(rank, |j| if i == j { unit as f64 } else { 0.0 });
        Self { basis: (0..rank).map(vector).collect(), width: rank }
    }

    pub(super) fn rank(&self) -> usize {
        self.basis.len()
    }

    /// The coordinates of each basis vector.
    pub(super) fn vectors(&self) -> impl Iterator<Item = impl Iterator<Item = i64>> {
        self.basis.iter().map(|vector| (0..self.width).map(|j| vector[j] as i64))
    }

    /// Coordinate `j` of each basis vector.
    pub(super) fn coordinate(&self, j: usize) -> impl Iterator<Item = i64> {
        self.basis.iter().map(move |vector| vector[j] as i64)
    }

    /// The size in bits of the largest entry.
    pub(super) fn bits(&self) -> u32 {
        (self.basis.iter().map(Row::ceiling).fold(1.0, f64::max) as u64).ilog2() + 1
    }

    /// Adds a coordinate, and a first basis vector along it.
    pub(super) fn add_axis(&mut self) {
        self.width += 1;
        self.basis.iter_mut().for_each(|vector| vector.extend_to(self.width));
        self.basis.insert(0, Row::from_fn(self.width, |j| f64::from(j + 1 == self.width)));
    }

    /// The lattice with the last coordinate of each vector replaced by a function of the others and itself, if the
    /// values can be held exactly.
    pub(super) fn map_last(&self, image: impl Fn(&mut dyn Iterator<Item = i64>, i64) -> i128) -> Option<Self> {
        let (mut mapped, last) = (self.clone(), self.width - 1);
        for vector in &mut mapped.basis {
            vector[last] = image(&mut (0..last).map(|j| vector[j] as i64), vector[last] as i64) as f64;
        }
        mapped.basis.iter().all(|vector| vector[last].abs() <= Row::EXACT).then_some(mapped)
    }

    /// A reduced basis of a sublattice that holds every vector of length at most `radius`. `None` if an entry on the
    /// way cannot be held exactly.
    pub(super) fn reduced_within(mut self, radius: f64, control: &Control) -> Result<Option<Self>> {
        let mut reduction = Reduction::new(GramSchmidt::of(&self.basis, self.width));
        let (mut plan, mut followed) = (reduction.advance(), Some(()));
        let workers = control.workers(PLAN_LENGTH as f64 * ROW_OPERATION);
        // No choice looks at the basis, so that follows one plan behind, on another thread.
        while followed.is_some() && !reduction.is_done() {
            control.check()?;
            (plan, followed) = workers.join(|| reduction.advance(), || self.follow(&plan));
        }
        if followed.and_then(|()| self.follow(&plan)).is_none() {
            return Ok(None);
        }
        if self.rank() > 0 && reduction.shape.height(self.rank() - 1) > radius {
            self.drop_higher_than(radius);
        }
        Ok(Some(self))
    }

    /// Takes the operations of `plan`, while the vectors can be held exactly.
    fn follow(&mut self, plan: &Plan) -> Option<()> {
        let mut ceilings: Vec<f64> = self.basis.iter().map(Row::ceiling).collect();
        for operation in &plan.operations {
            match *operation {
                Operation::Exchange(i) => {
                    self.basis.swap(i - 1, i);
                    ceilings.swap(i - 1, i);
                }
                Operation::SizeReduce(i, ref run) => {
                    let (earlier, later) = self.basis.split_at_mut(i);
                    ceilings[i] = later[0].subtract_exactly(&plan.multiples[run.clone()], earlier, &ceilings)?;
                }
            }
        }
        Some(())
    }

    /// Drops the last vectors while their heights are proved to exceed `radius`: whatever uses the last vector is at
    /// least as long as its height above the others.
    fn drop_higher_than(&mut self, radius: f64) {
        let shape = GramSchmidt::of(&self.straightened(), self.width);
        let certainty = shape.certainty(self.width) / f64::from(STRAIGHTENING_BITS).exp2();
        while self.rank() > 0 && certainty * shape.height(self.rank() - 1) > radius {
            self.basis.pop();
        }
    }

    /// Vectors with the same heights times `2^STRAIGHTENING_BITS`, and so nearly orthogonal that rounding hardly
    /// moves them. Each is that multiple of a basis vector plus an exact combination of the earlier ones.
    fn straightened(&self) -> Vec<Row> {
        let exact: Vec<Vec<i64>> = self.vectors().map(Iterator::collect).collect();
        let combine = |(i, weights): (usize, Row)| {
            let scale = f64::from(STRAIGHTENING_BITS).exp2() / weights[i];
            let mut sum: Vec<i128> = exact[i].iter().map(|&x| i128::from(x) << STRAIGHTENING_BITS).collect();
            for (weight, vector) in weights.entries().zip(&exact[..i]) {
                let weight = i128::from((weight * scale).clamp(-256.0 * Row::EXACT, 256.0 * Row::EXACT) as i64);
                sum.iter_mut().zip(vector).for_each(|(entry, &x)| *entry += weight * i128::from(x));
            }
            Row::from_fn(self.width, |j| sum[j] as f64)
        };
        GramSchmidt::of(&self.basis, self.width).inverse().into_iter().enumerate().map(combine).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reduced(basis: &[[f64; 3]], radius: f64) -> Option<Vec<Vec<i64>>> {
        let lattice = Lattice { basis: basis.iter().map(|vector| Row::from_fn(3, |j| vector[j])).collect(), width: 3 };
        let reduced = lattice.reduced_within(radius, &Control::new()).unwrap()?;
        Some(reduced.vectors().map(|vector| vector.map(i64::abs).collect()).collect())
    }

    #[test]
    fn a_vector_of_exactly_the_radius_is_kept() {
        // An orthogonal basis of lengths 5, 10 and 13, under a unimodular disguise.
        let basis = [[3003.0, 4004.0, 13.0], [-5.0, 10.0, 0.0], [3.0, 4.0, 0.0]];
        assert_eq!(reduced(&basis, 10.0).unwrap(), [[3, 4, 0], [8, 6, 0]]);
        assert_eq!(reduced(&basis, 9.999).unwrap(), [[3, 4, 0]]);
    }

    #[test]
    fn an_operation_that_could_round_is_still_exact() {
        assert_eq!(reduced(&[[3.0, 0.0, 0.0], [Row::EXACT, 7.0, 0.0]], 8.0).unwrap(), [[3, 0, 0], [1, 7, 0]]);
    }
}
