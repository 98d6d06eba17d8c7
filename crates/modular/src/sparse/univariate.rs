//! Dense polynomials in one variable, from the constant up, with no zero at the top.

use girard_ring::{Control, Result};

use super::field::Field;
use super::{Attempt, Stop, lucky_if};
use crate::Pace;

pub(super) type Dense<F> = Vec<<F as Field>::Element>;

pub(super) fn trimmed<F: Field>(field: &F, mut f: Dense<F>) -> Dense<F> {
    f.truncate(f.iter().rposition(|c| !field.is_zero(c)).map_or(0, |top| top + 1));
    f
}

/// `f += g`.
pub(super) fn add_to<F: Field>(field: &F, f: &mut Dense<F>, g: &[F::Element]) {
    if f.len() < g.len() {
        f.resize(g.len(), field.zero());
    }
    f.iter_mut().zip(g).for_each(|(a, b)| *a = field.add(a, b));
    *f = trimmed(field, std::mem::take(f));
}

pub(super) fn difference<F: Field>(field: &F, f: &[F::Element], g: &[F::Element]) -> Dense<F> {
    let zero = field.zero();
    let entry = |k| field.sub(f.get(k).unwrap_or(&zero), g.get(k).unwrap_or(&zero));
    trimmed(field, (0..f.len().max(g.len())).map(entry).collect())
}

pub(super) fn scaled<F: Field>(field: &F, f: &[F::Element], c: &F::Element) -> Dense<F> {
    trimmed(field, f.iter().map(|a| field.mul(a, c)).collect())
}

pub(super) fn leading_inverse<F: Field>(field: &F, f: &[F::Element]) -> Attempt<F::Element> {
    field.inverse(f.last().ok_or(Stop::Unlucky)?)
}

pub(super) fn monic<F: Field>(field: &F, f: &[F::Element]) -> Attempt<Dense<F>> {
    Ok(scaled(field, f, &leading_inverse(field, f)?))
}

pub(super) fn derivative<F: Field>(field: &F, f: &[F::Element]) -> Dense<F> {
    let naturals = std::iter::successors(Some(field.one()), |k| Some(field.add(k, &field.one())));
    trimmed(field, f.iter().skip(1).zip(naturals).map(|(c, k)| field.mul(c, &k)).collect())
}

/// The value at 1.
pub(super) fn sum<F: Field>(field: &F, f: &[F::Element]) -> F::Element {
    f.iter().fold(field.zero(), |sum, c| field.add(&sum, c))
}

pub(super) fn product_of<F: Field>(field: &F, factors: &[Dense<F>], control: &Control) -> Result<Dense<F>> {
    match factors {
        [] => Ok(vec![field.one()]),
        [only] => Ok(only.clone()),
        _ => {
            let (left, right) = factors.split_at(factors.len() / 2);
            field.product(&product_of(field, left, control)?, &product_of(field, right, control)?, control)
        }
    }
}

pub(super) fn quotient<F: Field>(
    field: &F,
    f: &[F::Element],
    g: &[F::Element],
    control: &Control,
) -> Attempt<Dense<F>> {
    Ok(div_rem(field, f, g, control)?.0)
}

pub(super) fn div_rem<F: Field>(
    field: &F,
    f: &[F::Element],
    g: &[F::Element],
    control: &Control,
) -> Attempt<(Dense<F>, Dense<F>)> {
    lucky_if(g.last().is_some_and(|leading| !field.is_zero(leading)))?;
    field.div_rem(f, g, control)
}

/// The quotient by a `g` that should divide `f`.
pub(super) fn cofactor<F: Field>(
    field: &F,
    f: &[F::Element],
    g: &[F::Element],
    control: &Control,
) -> Attempt<Dense<F>> {
    let (quotient, remainder) = div_rem(field, f, g, control)?;
    lucky_if(remainder.is_empty()).map(|()| quotient)
}

/// The monic gcd. The usual step, which loses one degree, takes a pseudo-remainder and so spares an inverse.
pub(super) fn euclid<F: Field>(field: &F, f: &[F::Element], g: &[F::Element], control: &Control) -> Attempt<Dense<F>> {
    let (mut f, mut g, mut pace) = (f.to_vec(), g.to_vec(), Pace::new(control));
    while let Some(leading) = g.last() {
        pace.advance(f.len() as u64 * field.cost() as u64)?;
        let n = g.len();
        if f.len() == n + 1 && n > 1 {
            let square = field.mul(leading, leading);
            let linear = field.neg(&field.mul(leading, &f[n]));
            let constant = field.sub(&field.mul(&f[n], &g[n - 2]), &field.mul(leading, &f[n - 1]));
            f.truncate(n - 1);
            f[0] = field.dot([(&f[0], &square), (&g[0], &constant)].into_iter());
            for k in 1..n - 1 {
                f[k] = field.dot([(&f[k], &square), (&g[k], &constant), (&g[k - 1], &linear)].into_iter());
            }
            f = trimmed(field, f);
        } else if f.len() >= n {
            f = div_rem(field, &f, &g, control)?.1;
        }
        std::mem::swap(&mut f, &mut g);
    }
    monic(field, &f)
}
