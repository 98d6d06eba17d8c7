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
    while f.last().is_some_and(|leading| base.is_zero(leading)) {
        f.pop();
    }
}

/// The terms of `f` below the degree `length`.
pub(crate) fn head<E>(f: &[E], length: usize) -> &[E] {
    &f[..length.min(f.len())]
}

/// The `image` of each entry.
pub(crate) fn map<E, T>(f: &[E], image: &mut dyn FnMut(&E) -> T) -> Vec<T> {
    let mut images = Vec::with_capacity(f.len());
    for a in f {
        images.push(image(a));
    }
    images
}

/// The positions of the entries that are not zero, or of the first so many as `limit`.
pub(crate) fn support<R: Ring>(base: &R, f: &[R::Element], limit: usize) -> Vec<usize> {
    let mut positions = Vec::new();
    for (at, a) in f.iter().enumerate() {
        if positions.len() == limit {
            break;
        } else if !base.is_zero(a) {
            positions.push(at);
        }
    }
    positions
}

/// Those of the increasing `positions` that are below `bound`.
pub(crate) fn below(positions: &[usize], bound: usize) -> &[usize] {
    &positions[..positions.partition_point(|&position| position < bound)]
}

/// The number of entries that are not zero.
pub(crate) fn term_count<R: Ring>(base: &R, f: &[R::Element]) -> usize {
    let mut count = 0;
    for a in f {
        count += usize::from(!base.is_zero(a));
    }
    count
}

/// `Σ fᵢ·gⱼ`, where `i` goes up and `j` comes down from the end of `g`.
pub(crate) fn convolution<R: Ring>(base: &R, f: &[R::Element], g: &[R::Element]) -> R::Element {
    base.dot(f.iter().zip(g.iter().rev()))
}

/// `f += g`.
pub(crate) fn add_assign<R: Ring>(base: &R, f: &mut Vec<R::Element>, g: &[R::Element]) {
    for (at, b) in g.iter().enumerate() {
        match f.get_mut(at) {
            Some(a) => base.add_assign(a, b),
            None => {
                f.extend_from_slice(&g[at..]);
                break;
            }
        }
    }
    trim(base, f);
}

/// `f -= g`.
pub(crate) fn sub_assign<R: Ring>(base: &R, f: &mut Vec<R::Element>, g: &[R::Element]) {
    f.reserve(g.len().saturating_sub(f.len()));
    for (at, b) in g.iter().enumerate() {
        match f.get_mut(at) {
            Some(a) => base.sub_assign(a, b),
            None => f.push(base.neg(b)),
        }
    }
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
    map(f, &mut |a| base.neg(a))
}

pub(crate) fn scaled<R: Ring>(base: &R, f: &[R::Element], factor: &R::Element) -> Vec<R::Element> {
    trimmed(base, map(f, &mut |a| base.mul(a, factor)))
}

pub(crate) fn derivative<R: Ring>(base: &R, f: &[R::Element]) -> Vec<R::Element> {
    let mut k = 0;
    let term = &mut |a: &R::Element| {
        k += 1;
        base.mul(a, &base.natural(k))
    };
    trimmed(base, map(f.get(1..).unwrap_or_default(), term))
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
    let mut top = f[f.len().saturating_sub(length)..].to_vec();
    top.reverse();
    top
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
