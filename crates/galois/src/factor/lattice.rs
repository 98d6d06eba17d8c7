//! Integer lattices under LLL reduction, from which provably long vectors are dropped.

use girard_ring::{Control, Result};

use super::triangle::{Triangle, subtract_row};

/// Lovász's parameter. Close to 1 it takes more exchanges but keeps the heights closer, which pays in high rank.
const SLACK: f64 = 0.99;

/// The bits after the point in the combinations that make the basis nearly orthogonal.
const STRAIGHTENING_BITS: i32 = 30;

/// Integers up to this size, their sums and their products are exact in an `f64`.
const EXACT: f64 = (1u64 << 52) as f64;

/// A basis of integer vectors.
///
/// The entries are held in `f64`, whose row operations every processor vectorises. They stay exact: an operation
/// that could round is done in integers. Rounded numbers only choose the operations, which are unimodular whatever is chosen.
#[derive(Clone, Debug)]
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

    /// The lattice with the last coordinate of each vector replaced by a function of the others and itself, if the
    /// values can be held exactly.
    pub(super) fn map_last(&self, image: impl Fn(&mut dyn Iterator<Item = i64>, i64) -> i128) -> Option<Self> {
        let mut mapped = self.clone();
        for (last, others) in mapped.basis.iter_mut().filter_map(|vector| vector.split_last_mut()) {
            *last = image(&mut others.iter().map(|&x| x as i64), *last as i64) as f64;
        }
        mapped.basis.iter().all(|vector| largest(vector) <= EXACT).then_some(mapped)
    }

    /// A reduced basis (Lenstra, Lenstra and Lovász, 1982) of a sublattice that holds every vector of length at most
    /// `radius`. `None` if an entry on the way cannot be held exactly.
    pub(super) fn reduced_within(mut self, radius: f64, control: &Control) -> Result<Option<Self>> {
        let mut triangle = Triangle::of(&self.basis);
        let mut ceilings: Vec<f64> = self.basis.iter().map(|vector| largest(vector)).collect();
        let mut multiples = Vec::new();
        let (mut i, mut exchanges, mut is_short) = (1, 0u32, false);
        while i < self.rank() {
            // A vector on its way down was shortened against all its new predecessors already.
            if !is_short {
                triangle.shorten(i, &mut multiples);
                if !self.subtract(i, &multiples, &mut ceilings) {
                    return Ok(None);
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
        if self.rank() > 0 && triangle.height(self.rank() - 1) > radius {
            self.drop_higher_than(radius);
        }
        Ok(Some(self))
    }

    /// Takes multiples of earlier vectors from vector `i`, if the result can be held exactly. `ceilings` holds the
    /// largest entry of each vector.
    fn subtract(&mut self, i: usize, multiples: &[(usize, f64)], ceilings: &mut [f64]) -> bool {
        if multiples.is_empty() {
            return true;
        }
        let reach = ceilings[i] + multiples.iter().map(|&(j, multiple)| multiple.abs() * ceilings[j]).sum::<f64>();
        if reach <= EXACT {
            multiples.iter().for_each(|&(j, multiple)| subtract_row(&mut self.basis, i, j, multiple));
        } else if reach <= EXACT * EXACT {
            // In high rank the multiples can be huge although their sum is short.
            let exact = |x: f64| i128::from(x as i64);
            for k in 0..self.width() {
                let taken: i128 =
                    multiples.iter().map(|&(j, multiple)| exact(multiple) * exact(self.basis[j][k])).sum();
                self.basis[i][k] = (exact(self.basis[i][k]) - taken) as f64;
            }
        } else {
            return false;
        }
        ceilings[i] = largest(&self.basis[i]);
        ceilings[i] <= EXACT
    }

    /// Drops the last vectors while their heights are proved to exceed `radius`: whatever uses the last vector is at
    /// least as long as its height above the others.
    fn drop_higher_than(&mut self, radius: f64) {
        let triangle = Triangle::of(&self.straightened());
        let certainty = triangle.certainty(self.width()) / f64::from(STRAIGHTENING_BITS).exp2();
        while self.rank() > 0 && certainty * triangle.height(self.rank() - 1) > radius {
            self.basis.pop();
        }
    }

    /// Vectors with the same heights times `2^STRAIGHTENING_BITS`, and so nearly orthogonal that rounding hardly
    /// moves them. Each is that multiple of a basis vector plus an exact combination of the earlier ones.
    fn straightened(&self) -> Vec<Vec<f64>> {
        let exact: Vec<Vec<i64>> = self.vectors().map(Iterator::collect).collect();
        let combine = |(i, weights): (usize, Vec<f64>)| {
            let scale = f64::from(STRAIGHTENING_BITS).exp2() / weights[i];
            let mut sum: Vec<i128> = exact[i].iter().map(|&x| i128::from(x) << STRAIGHTENING_BITS).collect();
            for (weight, vector) in weights[..i].iter().zip(&exact) {
                let weight = i128::from((weight * scale).clamp(-256.0 * EXACT, 256.0 * EXACT) as i64);
                sum.iter_mut().zip(vector).for_each(|(entry, &x)| *entry += weight * i128::from(x));
            }
            sum.into_iter().map(|entry| entry as f64).collect()
        };
        Triangle::of(&self.basis).inverse().into_iter().enumerate().map(combine).collect()
    }
}

fn largest(vector: &[f64]) -> f64 {
    vector.iter().fold(0.0, |largest, x| if x.abs() > largest { x.abs() } else { largest })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reduced(basis: &[[f64; 3]], radius: f64) -> Option<Vec<Vec<i64>>> {
        let lattice = Lattice { basis: basis.iter().map(|vector| vector.to_vec()).collect() };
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
        assert_eq!(reduced(&[[3.0, 0.0, 0.0], [EXACT, 7.0, 0.0]], 8.0).unwrap(), [[3, 0, 0], [1, 7, 0]]);
    }
}
