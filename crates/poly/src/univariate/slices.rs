//! Arithmetic on bare lists of coefficients, from the constant up. Polynomials, series and cosets all rest on it.

use girard_ring::{BigRational, Control, DivisionFailure, Error, Quantity, Result, Ring};

pub(crate) use super::division::{divide_by_unit_leading, series_quotient};
pub(crate) use super::product::{add_product, product, try_product};
pub(crate) use super::text::{power_text, write_terms};

/// Refuses a list of this `degree` that is over the limits, or that no `Vec` could hold.
pub(crate) fn admit<R: Ring>(degree: f64, control: &Control) -> Result<()> {
    let bytes = (degree + 1.0) * size_of::<R::Element>().max(1) as f64;
    control.admit(Quantity::Degree, degree)?;
    control.admit(Quantity::Bytes, bytes)?;
    // No processor addresses more than 2⁴⁸ entries.
    if bytes < isize::MAX as f64 && degree < 48_f64.exp2() { Ok(()) } else { Err(Error::Overflow("a degree")) }
}

/// `f` without its leading zeros.
pub(crate) fn trimmed<R: Ring>(base: &R, mut f: Vec<R::Element>) -> Vec<R::Element> {
    trim(base, &mut f);
    f
}

pub(crate) fn trim<R: Ring>(base: &R, f: &mut Vec<R::Element>) {
    while f.pop_if(|leading| base.is_zero(leading)).is_some() {}
}

/// The terms of `f` below the degree `length`.
pub(crate) fn head<E>(f: &[E], length: usize) -> &[E] {
    &f[..length.min(f.len())]
}

/// `f += g`.
pub(crate) fn add_assign<R: Ring>(base: &R, f: &mut Vec<R::Element>, g: &[R::Element]) {
    f.iter_mut().zip(g).for_each(|(a, b)| base.add_assign(a, b));
    f.extend(g.iter().skip(f.len()).cloned());
    trim(base, f);
}

/// `f -= g`.
pub(crate) fn sub_assign<R: Ring>(base: &R, f: &mut Vec<R::Element>, g: &[R::Element]) {
    f.iter_mut().zip(g).for_each(|(a, b)| base.sub_assign(a, b));
    f.extend(g.iter().skip(f.len()).map(|b| base.neg(b)));
    trim(base, f);
}

pub(crate) fn sum<R: Ring>(base: &R, f: &[R::Element], g: &[R::Element]) -> Vec<R::Element> {
    let mut sum = f.to_vec();
    add_assign(base, &mut sum, g);
    sum
}

pub(crate) fn difference<R: Ring>(base: &R, f: &[R::Element], g: &[R::Element]) -> Vec<R::Element> {
    let mut difference = f.to_vec();
    sub_assign(base, &mut difference, g);
    difference
}

pub(crate) fn negation<R: Ring>(base: &R, f: &[R::Element]) -> Vec<R::Element> {
    f.iter().map(|a| base.neg(a)).collect()
}

pub(crate) fn scaled<R: Ring>(base: &R, f: &[R::Element], factor: &R::Element) -> Vec<R::Element> {
    trimmed(base, f.iter().map(|a| base.mul(a, factor)).collect())
}

pub(crate) fn derivative<R: Ring>(base: &R, f: &[R::Element]) -> Vec<R::Element> {
    trimmed(base, f.iter().zip(0..).skip(1).map(|(a, k)| base.mul(a, &base.natural(k))).collect())
}

/// `f·g` modulo `x^precision`.
pub(crate) fn short_product<R: Ring>(
    base: &R,
    f: &[R::Element],
    g: &[R::Element],
    precision: usize,
    control: &Control,
) -> Result<Vec<R::Element>> {
    let mut product = try_product(base, head(f, precision), head(g, precision), control)?;
    product.truncate(precision);
    Ok(trimmed(base, product))
}

/// The first `length` coefficients of `f`, from the leading one down.
pub(crate) fn reversed<E: Clone>(f: &[E], length: usize) -> Vec<E> {
    f.iter().rev().take(length).cloned().collect()
}

/// The [`Ring::lift`] of a constant.
pub(crate) fn lift<R: Ring>(base: &R, f: &[R::Element]) -> Option<BigRational> {
    match f {
        [] => base.lift(&base.zero()),
        [constant] => base.lift(constant),
        _ => None,
    }
}

/// `a / count`. The error names `count` and not its image, which may be 0.
pub(crate) fn divide_by_count<R: Ring>(base: &R, a: &R::Element, count: usize) -> Result<R::Element> {
    base.divide(a, &base.natural(count as u64)).or_else(|failure| match base.fraction(1.into(), &count.into()) {
        Ok(inverse) => Ok(base.mul(a, &inverse)),
        Err(error) if failure == DivisionFailure::Impossible => Err(error),
        Err(_) => Err(failure.into_integer_error(base, count)),
    })
}
