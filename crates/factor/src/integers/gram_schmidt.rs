//! The Gram–Schmidt shape of a lattice basis, in floating point.

use girard_modular::{Row, nearest_integer};

/// The η of size reduction: the greatest coefficient μ of a vector on the one before it.
const ETA: f64 = 0.51;

/// The same on the earlier ones, which Lovász's condition does not look at. It saves half of the row operations.
const DISTANT_ETA: f64 = 0.65;

/// The lower triangular `L` with `basis = L·Q` for an orthonormal `Q`: each basis vector in a rotated frame.
///
/// Only Givens rotations are used, so the error grows with the condition number of the basis and not with its
/// square, as it would through the Gram matrix.
#[derive(Debug)]
pub(crate) struct GramSchmidt {
    /// Row `i` is zero past the position `i`.
    rows: Vec<Row>,
}

/// The rotation of the plane that takes a given non-zero vector to the first axis.
#[derive(Clone, Copy)]
struct Rotation {
    cosine: f64,
    sine: f64,
}

impl Rotation {
    fn flattening(x: f64, y: f64) -> Self {
        let length = (x * x + y * y).sqrt();
        Self { cosine: x / length, sine: y / length }
    }

    fn apply(self, x: f64, y: f64) -> (f64, f64) {
        (self.cosine * x + self.sine * y, self.cosine * y - self.sine * x)
    }
}

impl GramSchmidt {
    /// Rotates the `width` coordinates of `basis` into a triangle, one coordinate after the other.
    pub(crate) fn of(basis: &[Row], width: usize) -> Self {
        let rank = basis.len();
        let mut columns = vec![Row::from_fn(rank, |_| 0.0); rank];
        for mut incoming in (0..width).map(|coordinate| Row::from_fn(rank, |i| basis[i][coordinate])) {
            for (j, column) in columns.iter_mut().enumerate() {
                if incoming[j].abs() > NEGLIGIBLE {
                    let Rotation { cosine, sine } = Rotation::flattening(column[j], incoming[j]);
                    column.rotate(&mut incoming, cosine, sine, j);
                }
            }
        }
        Self { rows: (0..rank).map(|i| Row::from_fn(rank, |j| if j <= i { columns[j][i] } else { 0.0 })).collect() }
    }

    pub(crate) fn rank(&self) -> usize {
        self.rows.len()
    }

    /// The length of the part of vector `i` that is orthogonal to those before it.
    pub(crate) fn height(&self, i: usize) -> f64 {
        self.rows[i][i].abs()
    }

    /// Shortens vector `i` by the earlier ones, and lists the multiple of each that it took away.
    pub(crate) fn size_reduce(&mut self, i: usize, multiples: &mut Vec<(usize, f64)>) {
        let (earlier, later) = self.rows.split_at_mut(i);
        for (j, other) in earlier.iter().enumerate().rev() {
            let (along, height) = (later[0][j], other[j]);
            if along.abs() > if j + 1 == i { ETA } else { DISTANT_ETA } * height.abs() {
                let multiple = nearest_integer(along * height.recip());
                later[0].subtract(multiple, other, j);
                multiples.push((j, multiple));
            }
        }
    }

    /// Lovász's test: whether vector `i` would be clearly lower than vector `i - 1` in its place.
    pub(crate) fn fails_lovasz(&self, i: usize, delta: f64) -> bool {
        self.rows[i][i].powi(2) + self.rows[i][i - 1].powi(2) < delta * self.rows[i - 1][i - 1].powi(2)
    }

    /// Exchanges the vectors `i - 1` and `i`, and turns the frame to restore the triangle.
    pub(crate) fn exchange(&mut self, i: usize) {
        self.rows.swap(i - 1, i);
        let rotation = Rotation::flattening(self.rows[i - 1][i - 1], self.rows[i - 1][i]);
        for row in &mut self.rows[i - 1..] {
            (row[i - 1], row[i]) = rotation.apply(row[i - 1], row[i]);
        }
        self.rows[i - 1][i] = 0.0;
    }

    /// The rows of `L⁻¹`: the combinations of the basis vectors that are orthonormal.
    pub(crate) fn inverse(&self) -> Vec<Row> {
        let mut inverse: Vec<Row> = Vec::with_capacity(self.rank());
        for (i, row) in self.rows.iter().enumerate() {
            let mut next = Row::from_fn(i + 1, |j| f64::from(j == i));
            inverse.iter().enumerate().for_each(|(j, earlier)| next.subtract(row[j], earlier, j));
            (0..=i).for_each(|j| next[j] /= row[i]);
            inverse.push(next);
        }
        inverse
    }

    /// A factor `c ≤ 1` such that the exact heights are at least `c` times the computed ones, for a triangle fresh
    /// from [`GramSchmidt::of`] on integer vectors with `width` coordinates, each rounded at most once.
    ///
    /// The computed `L` is the exact triangle of a basis whose vectors `bᵢ` moved by at most `η·|bᵢ|` (Higham,
    /// *Accuracy and Stability of Numerical Algorithms*, on Givens QR). So a combination `x` has length at least
    /// `|xL| − η·Σ|xᵢ||bᵢ|`, and `|xᵢ| ≤ |xL|·|column i of L⁻¹|`. The doubling covers the rounding in this function.
    pub(crate) fn certainty(&self, width: usize) -> f64 {
        let rank = self.rows.len();
        let mut column_squares = vec![0.0; rank];
        for row in self.inverse() {
            column_squares.iter_mut().zip(row.entries()).for_each(|(square, entry)| *square += entry * entry);
        }
        let square = |row: &Row| row.entries().map(|x| x * x).sum::<f64>();
        let condition: f64 = self.rows.iter().zip(column_squares).map(|(row, c)| (square(row) * c).sqrt()).sum();
        let perturbation = 8.0 * (width + rank) as f64 * f64::EPSILON;
        let loss = 2.0 * perturbation * condition;
        if loss < 0.25 { 1.0 - loss } else { 0.0 }
    }
}

/// Far below the rounding error of integer vectors, and far above underflow.
const NEGLIGIBLE: f64 = 1e-100;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_multiple_is_an_integer_where_floats_are_half_a_unit_apart() {
        for sign in [1.0, -1.0] {
            let basis = [[2.0, 0.0], [sign * (Row::EXACT + 3.0), 1.0]].map(|vector| Row::from_fn(2, |j| vector[j]));
            let mut multiples = Vec::new();
            GramSchmidt::of(&basis, 2).size_reduce(1, &mut multiples);
            assert_eq!(multiples, [(0, sign * (Row::EXACT / 2.0 + 2.0))]);
        }
    }
}
