//! Dense polynomials in the main variable x and one other, y.

use girard_ring::{Control, Result};

use super::field::Field;
use super::univariate::{self, Dense, trimmed};
use super::{Attempt, Stop};

/// The coefficients of the powers of x, each a polynomial in y.
pub(super) type Bivariate<F> = Vec<Dense<F>>;

/// The coefficients of the first powers of t = y − 1, each a polynomial in x. Those at the end may be left out if zero.
pub(super) type Series<F> = Vec<Dense<F>>;

/// With fewer rows than this in a factor, a product of series is taken row by row.
const PACKED_ROWS: usize = 6;

/// The degree in y.
pub(super) fn degree<E>(f: &[Vec<E>]) -> usize {
    f.iter().map(Vec::len).max().unwrap_or(0).saturating_sub(1)
}

pub(super) fn transposed<F: Field>(field: &F, f: &[Dense<F>]) -> Vec<Dense<F>> {
    let row =
        |k| trimmed(field, f.iter().map(|column| column.get(k).cloned().unwrap_or_else(|| field.zero())).collect());
    (0..=degree(f)).map(row).collect()
}

/// The first `precision` rows of `f` after its variable is raised by 1, or lowered.
pub(super) fn shifted<F: Field>(
    field: &F,
    f: &[Dense<F>],
    is_raised: bool,
    precision: usize,
    control: &Control,
) -> Result<Vec<Dense<F>>> {
    let mut rows = f.to_vec();
    for done in 0..precision.min(rows.len()) {
        control.check()?;
        for k in (done + 1..rows.len()).rev() {
            let (lower, upper) = rows.split_at_mut(k);
            let (row, above) = (&mut lower[k - 1], &upper[0]);
            if row.len() < above.len() {
                row.resize(above.len(), field.zero());
            }
            match is_raised {
                true => row.iter_mut().zip(above).for_each(|(a, b)| *a = field.add(a, b)),
                false => row.iter_mut().zip(above).for_each(|(a, b)| *a = field.sub(a, b)),
            }
        }
    }
    Ok(rows.into_iter().take(precision).map(|row| trimmed(field, row)).collect())
}

/// The monic gcd of the coefficients of the powers of x.
pub(super) fn content<F: Field>(field: &F, f: &[Dense<F>], control: &Control) -> Attempt<Dense<F>> {
    let shortest = f.iter().filter(|c| !c.is_empty()).min_by_key(|c| c.len()).ok_or(Stop::Unlucky)?;
    let mut content = if shortest.len() == 1 { vec![field.one()] } else { univariate::monic(field, shortest)? };
    for c in f {
        if content.len() > 1 {
            content = field.gcd(c, &content, control)?;
        }
    }
    Ok(content)
}

pub(super) fn primitive_part<F: Field>(field: &F, f: Bivariate<F>, control: &Control) -> Attempt<Bivariate<F>> {
    match content(field, &f, control)? {
        content if content.len() == 1 => Ok(f),
        content => f.iter().map(|c| univariate::quotient(field, c, &content, control)).collect(),
    }
}

/// The first `precision` rows of a product.
pub(super) fn product<F: Field>(
    field: &F,
    f: &[Dense<F>],
    g: &[Dense<F>],
    precision: usize,
    control: &Control,
) -> Result<Series<F>> {
    let [f, g] = [f, g].map(|f| &f[..f.iter().take(precision).rposition(|row| !row.is_empty()).map_or(0, |k| k + 1)]);
    let mut rows = vec![Vec::new(); precision.min(f.len() + g.len())];
    if f.len().min(g.len()) < PACKED_ROWS {
        for (i, a) in f.iter().enumerate() {
            control.check()?;
            for (row, b) in rows[i..].iter_mut().zip(g) {
                univariate::add_to(field, row, &field.product(a, b, control)?);
            }
        }
        return Ok(rows);
    }
    let stride = degree(f) + degree(g) + 1;
    let [f, g] = [f, g].map(|f| {
        let mut packed = vec![field.zero(); f.len() * stride];
        packed.chunks_mut(stride).zip(f).for_each(|(slot, row)| slot[..row.len()].clone_from_slice(row));
        trimmed(field, packed)
    });
    let packed = field.product(&f, &g, control)?;
    rows.iter_mut().zip(packed.chunks(stride)).for_each(|(row, slot)| *row = trimmed(field, slot.to_vec()));
    Ok(rows)
}
