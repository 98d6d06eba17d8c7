//! The Gram–Schmidt shape of a lattice basis, in floating point.

/// The lower triangular `L` with `basis = L·Q` for an orthonormal `Q`: each basis vector in a rotated frame.
///
/// Only Givens rotations are used, so the error grows with the condition number of the basis and not with its
/// square, as it would through the Gram matrix.
#[derive(Debug)]
pub(super) struct Triangle {
    /// Row `i` has `i + 1` entries.
    rows: Vec<Vec<f64>>,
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

impl Triangle {
    /// Rotates the coordinates of `basis` into a triangle, one coordinate after the other.
    pub(super) fn of(basis: &[Vec<f64>]) -> Self {
        let (rank, width) = (basis.len(), basis.first().map_or(0, Vec::len));
        let mut columns: Vec<Vec<f64>> = (0..rank).map(|j| vec![0.0; rank - j]).collect();
        for coordinate in 0..width {
            let mut incoming: Vec<f64> = basis.iter().map(|vector| vector[coordinate]).collect();
            for (j, column) in columns.iter_mut().enumerate() {
                if incoming[j].abs() > NEGLIGIBLE {
                    let rotation = Rotation::flattening(column[0], incoming[j]);
                    for (x, y) in column.iter_mut().zip(&mut incoming[j..]) {
                        (*x, *y) = rotation.apply(*x, *y);
                    }
                }
            }
        }
        Self { rows: (0..rank).map(|i| (0..=i).map(|j| columns[j][i - j]).collect()).collect() }
    }

    /// The length of the part of vector `i` that is orthogonal to those before it.
    pub(super) fn height(&self, i: usize) -> f64 {
        self.rows[i][i].abs()
    }

    /// Shortens vector `i` by the earlier ones, and lists the multiple of each that it took away.
    pub(super) fn shorten(&mut self, i: usize, multiples: &mut Vec<(usize, f64)>) {
        multiples.clear();
        for j in (0..i).rev() {
            let (along, height) = (self.rows[i][j], self.rows[j][j]);
            if along.abs() > 0.51 * height.abs() {
                let multiple = (along / height + 0.5_f64.copysign(along * height)) as i64 as f64;
                subtract_row(&mut self.rows, i, j, multiple);
                multiples.push((j, multiple));
            }
        }
    }

    /// Lovász's test: whether vector `i` would be clearly lower than vector `i - 1` in its place.
    pub(super) fn is_out_of_order(&self, i: usize, slack: f64) -> bool {
        self.rows[i][i].powi(2) + self.rows[i][i - 1].powi(2) < slack * self.rows[i - 1][i - 1].powi(2)
    }

    /// Exchanges the vectors `i - 1` and `i`, and turns the frame to restore the triangle.
    pub(super) fn exchange(&mut self, i: usize) {
        self.rows.swap(i - 1, i);
        self.rows[i].push(0.0);
        let rotation = Rotation::flattening(self.rows[i - 1][i - 1], self.rows[i - 1][i]);
        for row in &mut self.rows[i - 1..] {
            (row[i - 1], row[i]) = rotation.apply(row[i - 1], row[i]);
        }
        self.rows[i - 1].pop();
    }

    /// The rows of `L⁻¹`: the combinations of the basis vectors that are orthonormal.
    pub(super) fn inverse(&self) -> Vec<Vec<f64>> {
        let mut inverse: Vec<Vec<f64>> = Vec::with_capacity(self.rows.len());
        for (i, row) in self.rows.iter().enumerate() {
            inverse.push((0..=i).map(|j| f64::from(j == i)).collect());
            (0..i).for_each(|j| subtract_row(&mut inverse, i, j, row[j]));
            inverse[i].iter_mut().for_each(|entry| *entry /= row[i]);
        }
        inverse
    }

    /// A factor `c ≤ 1` such that the exact heights are at least `c` times the computed ones, for a triangle fresh
    /// from [`Triangle::of`] on integer vectors with `width` coordinates, each rounded at most once.
    ///
    /// The computed `L` is the exact triangle of a basis whose vectors `bᵢ` moved by at most `η·|bᵢ|` (Higham,
    /// *Accuracy and Stability of Numerical Algorithms*, on Givens QR). So a combination `x` has length at least
    /// `|xL| − η·Σ|xᵢ||bᵢ|`, and `|xᵢ| ≤ |xL|·|column i of L⁻¹|`. The doubling covers the rounding in this function.
    pub(super) fn certainty(&self, width: usize) -> f64 {
        let rank = self.rows.len();
        let mut column_squares = vec![0.0; rank];
        for row in self.inverse() {
            column_squares.iter_mut().zip(row).for_each(|(square, entry)| *square += entry * entry);
        }
        let square = |row: &[f64]| row.iter().map(|x| x * x).sum::<f64>();
        let condition: f64 = self.rows.iter().zip(column_squares).map(|(row, c)| (square(row) * c).sqrt()).sum();
        let perturbation = 8.0 * (width + rank) as f64 * f64::EPSILON;
        let loss = 2.0 * perturbation * condition;
        if loss < 0.25 { 1.0 - loss } else { 0.0 }
    }
}

/// Far below the rounding error of integer vectors, and far above underflow.
const NEGLIGIBLE: f64 = 1e-100;

/// `rows[i] -= multiple · rows[j]`, for `j < i`.
pub(super) fn subtract_row(rows: &mut [Vec<f64>], i: usize, j: usize, multiple: f64) {
    let (earlier, later) = rows.split_at_mut(i);
    for (x, y) in later[0].iter_mut().zip(&earlier[j]) {
        *x -= multiple * y;
    }
}
