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

fn product_coefficient<F: Field>(field: &F, f: &[F::Element], g: &[F::Element], k: usize) -> F::Element {
    let g = &g[..g.len().min(k + 1)];
    field.dot(f[f.len().min(k + 1 - g.len())..].iter().zip(g.iter().rev()))
}

pub(super) fn schoolbook_product<F: Field>(
    field: &F,
    f: &[F::Element],
    g: &[F::Element],
    control: &Control,
) -> Result<Dense<F>> {
    let (shorter, mut pace) = (f.len().min(g.len()), Pace::new(control));
    let mut product = Vec::new();
    for k in 0..if shorter == 0 { 0 } else { f.len() + g.len() - 1 } {
        pace.advance(shorter as u64 * field.cost() as u64)?;
        product.push(product_coefficient(field, f, g, k));
    }
    Ok(trimmed(field, product))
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

/// The quotient alone.
pub(super) fn quotient<F: Field>(
    field: &F,
    f: &[F::Element],
    g: &[F::Element],
    control: &Control,
) -> Attempt<Dense<F>> {
    let (inverse, degree, mut pace) = (leading_inverse(field, g)?, g.len() - 1, Pace::new(control));
    let mut quotient = f[degree.min(f.len())..].to_vec();
    for k in (0..quotient.len()).rev() {
        pace.advance(g.len().min(quotient.len()) as u64 * field.cost() as u64)?;
        let known = field.dot(quotient[k + 1..].iter().zip(g[..degree].iter().rev()));
        quotient[k] = field.mul(&field.sub(&quotient[k], &known), &inverse);
    }
    Ok(quotient)
}

pub(super) fn div_rem<F: Field>(
    field: &F,
    f: &[F::Element],
    g: &[F::Element],
    control: &Control,
) -> Attempt<(Dense<F>, Dense<F>)> {
    let quotient = quotient(field, f, g, control)?;
    let low = f.iter().take(g.len() - 1).enumerate();
    let remainder = low.map(|(k, c)| field.sub(c, &product_coefficient(field, &quotient, g, k))).collect();
    Ok((quotient, trimmed(field, remainder)))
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

/// The inverse of `f` modulo `g`, of positive degree.
pub(super) fn inverse_modulo<F: Field>(
    field: &F,
    f: &[F::Element],
    g: &[F::Element],
    control: &Control,
) -> Attempt<Dense<F>> {
    let (mut previous, mut current) = ((g.to_vec(), Vec::new()), (div_rem(field, f, g, control)?.1, vec![field.one()]));
    while current.0.len() > 1 {
        if current.0.len() > 64 {
            control.check()?;
        }
        let (quotient, remainder) = div_rem(field, &previous.0, &current.0, control)?;
        let next = (remainder, difference(field, &previous.1, &field.product(&quotient, &current.1, control)?));
        previous = std::mem::replace(&mut current, next);
    }
    Ok(scaled(field, &current.1, &leading_inverse(field, &current.0)?))
}

/// Whether the monic `f` is irreducible over a field of this `order`: whether it is prime to each x^(q^k) − x
/// up to half its degree (Ben-Or, 1981).
pub(super) fn is_irreducible<F: Field>(field: &F, f: &[F::Element], order: u64, control: &Control) -> Attempt<bool> {
    let times = |a: &[F::Element], b: &[F::Element]| -> Attempt<Dense<F>> {
        Ok(div_rem(field, &field.product(a, b, control)?, f, control)?.1)
    };
    let x = vec![field.zero(), field.one()];
    let mut power = x.clone();
    for _ in 0..(f.len() - 1) / 2 {
        let base = power.clone();
        for bit in (0..order.ilog2()).rev() {
            power = times(&power, &power)?;
            if order >> bit & 1 == 1 {
                power = times(&power, &base)?;
            }
        }
        if field.gcd(f, &difference(field, &power, &x), control)?.len() > 1 {
            return Ok(false);
        }
    }
    Ok(true)
}
