//! Resultants as determinants of the Bézout matrix, which has half the size of Sylvester's.

use girard_ring::{Control, Quantity, Result, Ring};

use super::signed;
use crate::cost;
use crate::determinant::{determinant_of, square};
use crate::univariate::slices;

/// For `deg f ≥ deg g > 0`. Matrices up to `minors_size` are expanded by minors.
#[inline(never)]
pub(crate) fn resultant<R: Ring>(
    base: &R,
    f: &[R::Element],
    g: &[R::Element],
    minors_size: usize,
    control: &Control,
) -> Result<R::Element> {
    let rows = matrix(base, f, g, control)?;
    determinant_of(base, &square(&rows)?, minors_size, control)
}

/// The last column of the matrix of `f` and `f′` is a multiple of the leading coefficient, as polynomials in the
/// coefficients. So that factor is left out, and never divided by.
pub(crate) fn discriminant<R: Ring>(
    base: &R,
    a: &[R::Element],
    minors_size: usize,
    control: &Control,
) -> Result<R::Element> {
    let n @ 1.. = a.len().saturating_sub(1) else { return Ok(base.zero()) };
    if n == 1 {
        return Ok(base.one());
    }
    let mut derivative = slices::derivative(base, a);
    derivative.resize(n, base.zero());
    let mut rows = matrix(base, a, &derivative, control)?;
    rows[0][n - 1] = base.natural(n as u64);
    for k in 1..n {
        rows[k][n - 1] = base.neg(&base.mul(&a[n - k], &base.natural(k as u64)));
    }
    Ok(signed(base, determinant_of(base, &square(&rows)?, minors_size, control)?, n % 4 >= 2))
}

/// The hybrid Bézout matrix, for the formal degrees n ≥ m of `f` and `g`.
///
/// Its rows are polynomials of degree below n: first `g, …, x^(n−m−1)·g`, then, with `G = x^(n−m)·g`, the m
/// combinations `F_k·G − G_k·f` in which the k leading terms `F_k` of `f` and `G_k` of `G` cancel.
fn matrix<R: Ring>(base: &R, f: &[R::Element], g: &[R::Element], control: &Control) -> Result<Vec<Vec<R::Element>>> {
    let (n, gap) = (f.len() - 1, f.len() - g.len());
    control.admit(Quantity::Steps, cost::berkowitz_products(n, (n as f64).powi(2)) * base.product_cost())?;
    let shifted = |shift: usize, length: usize| {
        let mut row = vec![base.zero(); length];
        row[shift..][..g.len()].clone_from_slice(g);
        row
    };
    let mut rows = Vec::with_capacity(n);
    for shift in 0..gap {
        rows.push(shifted(shift, n));
    }
    let (aligned, mut row) = (shifted(gap, n + 1), vec![base.zero(); n]);
    for top in (gap + 1..=n).rev() {
        control.check()?;
        row.pop();
        row.insert(0, base.zero());
        for (at, entry) in row.iter_mut().enumerate() {
            base.add_product(entry, &f[top], &aligned[at]);
            base.sub_product(entry, &aligned[top], &f[at]);
        }
        rows.push(row.clone());
    }
    Ok(rows)
}
