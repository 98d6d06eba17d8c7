//! Euclid's algorithm over a prime field, with the half-gcd recursion of Knuth and Schönhage for high degrees.

use girard_ring::{Control, Result};

use super::arithmetic::{add, derivative, high, scale, significant, sub, try_mul};
use super::division::{leading_inverse, monic, try_div_rem};
use crate::cost::{half_gcd_length, newton_length};
use crate::{Modulus, Pace, unstopped};

type Pair = [Vec<u64>; 2];

/// A run of Euclid's steps, stored by columns: the images of (1, 0) and (0, 1).
struct Matrix([Pair; 2]);

impl Matrix {
    fn identity() -> Self {
        Self([[vec![1], vec![]], [vec![], vec![1]]])
    }
}

/// One run of Euclid's algorithm, which notes the degree and leading coefficient of each quotient.
struct Euclid<'a> {
    p: Modulus,
    quotients: Vec<(usize, u64)>,
    control: &'a Control,
    pace: Pace<'a>,
}

impl<'a> Euclid<'a> {
    fn new(p: Modulus, control: &'a Control) -> Self {
        Self { p, quotients: Vec::new(), control, pace: Pace::new(control) }
    }

    fn apply(&self, Matrix([left, right]): &Matrix, f: &[u64], g: &[u64]) -> Result<Pair> {
        let mul = |f: &[u64], g: &[u64]| try_mul(f, g, self.p, self.control);
        let row = |row: usize| -> Result<_> { Ok(add(&mul(&left[row], f)?, &mul(&right[row], g)?, self.p)) };
        Ok([row(0)?, row(1)?])
    }

    fn compose(&self, Matrix([[a, b], [c, d]]): &Matrix, later: &Matrix) -> Result<Matrix> {
        Ok(Matrix([self.apply(later, a, b)?, self.apply(later, c, d)?]))
    }

    /// Replaces (f, g) by (g, f mod g), and does the same to the columns of the `matrix`.
    fn step(&mut self, [f, g]: &mut Pair, matrix: Option<&mut Matrix>) -> Result<()> {
        self.pace.advance(f.len() as u64)?;
        let (quotient, remainder) = try_div_rem(f, g, self.p, self.control)?;
        *f = std::mem::replace(g, remainder);
        self.quotients.extend(quotient.last().map(|&leading| (quotient.len() - 1, leading)));
        for [f, g] in matrix.into_iter().flat_map(|matrix| &mut matrix.0) {
            let next = sub(f, &try_mul(&quotient, g, self.p, self.control)?, self.p);
            *f = std::mem::replace(g, next);
        }
        Ok(())
    }

    /// The steps that take deg g below half of deg f, which exceeds it. They depend on the upper halves only.
    fn halve(&mut self, f: &[u64], g: &[u64]) -> Result<Matrix> {
        let half = f.len() / 2;
        if g.len() <= half || f.len() <= newton_length(self.p) {
            let (mut matrix, mut pair) = (Matrix::identity(), [f.to_vec(), g.to_vec()]);
            while pair[1].len() > half {
                self.step(&mut pair, Some(&mut matrix))?;
            }
            return Ok(matrix);
        }
        let mut matrix = self.halve(high(f, half), high(g, half))?;
        let mut pair = self.apply(&matrix, f, g)?;
        if pair[1].len() <= half {
            return Ok(matrix);
        }
        self.step(&mut pair, Some(&mut matrix))?;
        let shift = 2 * half + 1 - pair[0].len();
        let later = self.halve(high(&pair[0], shift), high(&pair[1], shift))?;
        self.compose(&matrix, &later)
    }

    /// The last remainder that is not zero. A `matrix` takes all the steps that lead there.
    fn run(&mut self, f: &[u64], g: &[u64], mut matrix: Option<&mut Matrix>) -> Result<Vec<u64>> {
        let mut pair = [f, g].map(|f| significant(f).to_vec());
        while !pair[1].is_empty() {
            self.step(&mut pair, matrix.as_deref_mut())?;
            if pair[1].len() > half_gcd_length(self.p) {
                let half = self.halve(&pair[0], &pair[1])?;
                pair = self.apply(&half, &pair[0], &pair[1])?;
                if let Some(matrix) = matrix.as_deref_mut() {
                    *matrix = self.compose(matrix, &half)?;
                }
            }
        }
        let [last, _] = pair;
        Ok(last)
    }
}

/// The monic greatest common divisor, or zero if both are zero.
pub fn gcd(f: &[u64], g: &[u64], p: Modulus) -> Vec<u64> {
    unstopped(|control| try_gcd(f, g, p, control))
}

/// [`gcd`], within the limits of `control`.
///
/// # Errors
/// Those of `control`.
pub fn try_gcd(f: &[u64], g: &[u64], p: Modulus, control: &Control) -> Result<Vec<u64>> {
    Ok(monic(&Euclid::new(p, control).run(f, g, None)?, p))
}

/// Whether `f` has no repeated factor.
///
/// # Errors
/// Those of `control`.
pub fn try_is_square_free(f: &[u64], p: Modulus, control: &Control) -> Result<bool> {
    Ok(try_gcd(f, &derivative(f, p), p, control)?.len() == 1)
}

/// The greatest common divisor d, then s and t of least degree with s·f + t·g = d.
///
/// # Errors
/// Those of `control`.
pub fn try_extended_gcd(f: &[u64], g: &[u64], p: Modulus, control: &Control) -> Result<[Vec<u64>; 3]> {
    let mut matrix = Matrix::identity();
    let last = Euclid::new(p, control).run(f, g, Some(&mut matrix))?;
    if last.is_empty() {
        return Ok(Default::default());
    }
    let (Matrix([[s, _], [t, _]]), unit) = (matrix, leading_inverse(&last, p));
    Ok([last, s, t].map(|h| scale(&h, unit, p)))
}

/// The Sylvester determinant at the actual degrees; zero if a polynomial is zero.
///
/// # Errors
/// Those of `control`.
pub fn try_resultant(f: &[u64], g: &[u64], p: Modulus, control: &Control) -> Result<u64> {
    let (f, g) = (significant(f), significant(g));
    if f.is_empty() || g.is_empty() {
        return Ok(0);
    }
    let signed = |value: u64, m: usize, n: usize| if m & n & 1 == 1 { p.neg(value) } else { value };
    if f.len() < g.len() {
        return Ok(signed(try_resultant(g, f, p, control)?, f.len() - 1, g.len() - 1));
    }
    let mut euclid = Euclid::new(p, control);
    let last = euclid.run(f, g, None)?;
    if last.len() > 1 {
        return Ok(0);
    }
    // Climb back through the remainders: Res(a, b) = ±lc(b)^(deg a − deg c)·Res(b, c), where c = a mod b.
    let (mut value, mut b_leading, mut b_degree, mut c_degree) = (1, last[0], 0, 0);
    for &(quotient_degree, quotient_leading) in euclid.quotients.iter().rev() {
        let a_degree = b_degree + quotient_degree;
        value = signed(p.mul(value, p.pow(b_leading, (a_degree - c_degree) as u64)), a_degree, b_degree);
        (b_leading, b_degree, c_degree) = (p.mul(b_leading, quotient_leading), a_degree, b_degree);
    }
    Ok(value)
}
