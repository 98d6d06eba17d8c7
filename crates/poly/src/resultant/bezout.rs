//! Resultants as determinants of the Bézout matrix, which has half the size of Sylvester's.

use girard_ring::{Control, Quantity, Result, Ring};

use super::signed;
use crate::Univariate;
use crate::determinant::{determinant, expand_by_minors};

/// For `deg f ≥ deg g > 0`. Matrices up to `minors_size` are expanded by minors.
pub(super) fn resultant<R: Ring>(f: &Univariate<R>, g: &Univariate<R>, minors_size: usize) -> Result<R::Element> {
    determinant_of(f.base(), &matrix(f.base(), f.coefficients(), g.coefficients())?, minors_size)
}

/// The last column of the matrix of `f` and `f′` is a multiple of the leading coefficient, as polynomials in the
/// coefficients. So that factor is left out, and never divided by.
pub(super) fn discriminant<R: Ring>(f: &Univariate<R>, minors_size: usize) -> Result<R::Element> {
    let (base, a) = (f.base(), f.coefficients());
    let Some(n) = f.degree().filter(|&n| n > 0) else { return Ok(base.zero()) };
    if n == 1 {
        return Ok(base.one());
    }
    let multiple = |c: &R::Element, k: usize| base.mul(c, &base.natural(k as u64));
    let derivative: Vec<_> = (1..=n).map(|k| multiple(&a[k], k)).collect();
    let mut rows = matrix(base, a, &derivative)?;
    rows[0][n - 1] = base.natural(n as u64);
    (1..n).for_each(|k| rows[k][n - 1] = base.neg(&multiple(&a[n - k], k)));
    Ok(signed(base, determinant_of(base, &rows, minors_size)?, n % 4 >= 2))
}

/// The hybrid Bézout matrix, for the formal degrees n ≥ m of `f` and `g`.
///
/// Its rows are polynomials of degree below n: first `g, …, x^(n−m−1)·g`, then, with `G = x^(n−m)·g`, the m
/// combinations `F_k·G − G_k·f` in which the k leading terms `F_k` of `f` and `G_k` of `G` cancel.
fn matrix<R: Ring>(base: &R, f: &[R::Element], g: &[R::Element]) -> Result<Vec<Vec<R::Element>>> {
    let (n, gap, control) = (f.len() - 1, f.len() - g.len(), Control::current());
    control.admit(Quantity::Steps, (n as f64).powi(4) / 4.0)?;
    let shifted = |shift: usize, length: usize| -> Vec<_> {
        (0..length)
            .map(|at| at.checked_sub(shift).and_then(|k| g.get(k).cloned()).unwrap_or_else(|| base.zero()))
            .collect()
    };
    let mut rows: Vec<_> = (0..gap).map(|shift| shifted(shift, n)).collect();
    let (aligned, mut row) = (shifted(gap, n + 1), vec![base.zero(); n]);
    for top in (gap + 1..=n).rev() {
        control.check()?;
        row.rotate_right(1);
        row[0] = base.zero();
        for (at, entry) in row.iter_mut().enumerate() {
            base.add_product(entry, &f[top], &aligned[at]);
            base.sub_product(entry, &aligned[top], &f[at]);
        }
        rows.push(row.clone());
    }
    Ok(rows)
}

fn determinant_of<R: Ring>(base: &R, rows: &[Vec<R::Element>], minors_size: usize) -> Result<R::Element> {
    if rows.len() <= minors_size {
        expand_by_minors(base, &rows.iter().map(Vec::as_slice).collect::<Vec<_>>())
    } else {
        determinant(base, rows)
    }
}
