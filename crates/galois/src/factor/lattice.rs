//! Integer lattices under LLL reduction, from which provably long vectors are dropped.

use girard_ring::{Control, Error, Result};

use super::triangle::{Triangle, subtract_row};

/// Lovász's parameter.
const SLACK: f64 = 0.9;

/// Integers up to this size, their sums and their products are exact in an `f64`.
const EXACT: f64 = (1u64 << 52) as f64;

/// A basis of integer vectors.
///
/// The entries are held in `f64`, whose row operations every processor vectorises. They stay exact: an operation
/// that could round is refused. Rounded numbers only choose the operations, which are unimodular whatever is chosen.
#[derive(Debug)]
pub(super) struct Lattice {
    basis: Vec<Vec<f64>>,
}

impl Lattice {
    /// `unit` times the standard basis.
    pub(super) fn cubic(rank: usize, unit: i64) -> Self {
        let vector = |i| (0..rank).map(|j| if i == j { unit as f64 } else { 0.0 }).collect();
        Self { basis: (0..rank).map(vector).collect() }
    }

    pub(super) fn rank(&self) -> usize {
        self.basis.len()
    }

    fn width(&self) -> usize {
        self.basis.first().map_or(0, Vec::len)
    }

    /// The coordinates of each basis vector.
    pub(super) fn vectors(&self) -> impl Iterator<Item = impl Iterator<Item = i64>> {
        self.basis.iter().map(|vector| vector.iter().map(|&x| x as i64))
    }

    /// Coordinate `j` of each basis vector.
    pub(super) fn coordinate(&self, j: usize) -> impl Iterator<Item = i64> {
        self.basis.iter().map(move |vector| vector[j] as i64)
    }

    /// The size in bits of the largest entry.
    pub(super) fn bits(&self) -> u32 {
        (self.basis.iter().map(|vector| largest(vector)).fold(1.0, f64::max) as u64).ilog2() + 1
    }

    /// Adds a coordinate, and a first basis vector along it.
    pub(super) fn add_axis(&mut self) {
        let mut axis = vec![0.0; self.width()];
        axis.push(1.0);
        self.basis.iter_mut().for_each(|vector| vector.push(0.0));
        self.basis.insert(0, axis);
    }

    /// Replaces the last coordinate of each vector by a function of the others and itself.
    pub(super) fn map_last(&mut self, image: impl Fn(&mut dyn Iterator<Item = i64>, i64) -> i128) -> Result<()> {
        for (last, others) in self.basis.iter_mut().filter_map(|vector| vector.split_last_mut()) {
            let value = image(&mut others.iter().map(|&x| x as i64), *last as i64) as f64;
            if value.abs() > EXACT {
                return Err(out_of_precision());
            }
            *last = value;
        }
        Ok(())
    }

    /// Reduces the basis (Lenstra, Lenstra and Lovász, 1982).
    pub(super) fn reduce(&mut self, control: &Control) -> Result<()> {
        let mut triangle = Triangle::of(&self.basis);
        let mut ceilings: Vec<f64> = self.basis.iter().map(|vector| largest(vector)).collect();
        let (mut i, mut exchanges, mut is_short) = (1, 0u32, false);
        while i < self.rank() {
            // A vector on its way down was shortened against all its new predecessors already.
            if !is_short {
                for j in (0..i).rev() {
                    if let Some(multiple) = triangle.excess(i, j) {
                        self.subtract(i, j, multiple, &mut ceilings)?;
                        triangle.subtract(i, j, multiple);
                    }
                }
            }
            is_short = triangle.is_out_of_order(i, SLACK);
            if !is_short {
                i += 1;
                continue;
            }
            triangle.exchange(i);
            self.basis.swap(i - 1, i);
            ceilings.swap(i - 1, i);
            if i > 1 {
                i -= 1;
            } else {
                is_short = false;
            }
            exchanges = exchanges.wrapping_add(1);
            if exchanges.is_multiple_of(1024) {
                control.check()?;
            }
        }
        Ok(())
    }

    /// Takes `multiple` times vector `j` from vector `i`, exactly. `ceilings` bounds the entries of each vector.
    fn subtract(&mut self, i: usize, j: usize, multiple: f64, ceilings: &mut [f64]) -> Result<()> {
        let after = |ceilings: &[f64]| ceilings[i] + multiple.abs() * ceilings[j];
        if after(ceilings) > EXACT {
            (ceilings[i], ceilings[j]) = (largest(&self.basis[i]), largest(&self.basis[j]));
            if after(ceilings) > EXACT {
                return Err(out_of_precision());
            }
        }
        ceilings[i] = after(ceilings);
        subtract_row(&mut self.basis, i, j, multiple);
        Ok(())
    }

    /// Passes to a sublattice that still holds every vector of length at most `radius`.
    ///
    /// A vector that uses the last basis vector is at least as long as that one's height above the others.
    pub(super) fn keep_within(&mut self, radius: f64) {
        let triangle = Triangle::of(&self.basis);
        if self.rank() == 0 || triangle.height(self.rank() - 1) <= radius {
            return;
        }
        let certainty = triangle.certainty(self.width());
        while self.rank() > 0 && certainty * triangle.height(self.rank() - 1) > radius {
            self.basis.pop();
        }
    }
}

fn largest(vector: &[f64]) -> f64 {
    vector.iter().fold(0.0, |largest, x| if x.abs() > largest { x.abs() } else { largest })
}

pub(super) fn out_of_precision() -> Error {
    Error::Unavailable("the polynomial has too many factors modulo every prime to be recombined".into())
}
