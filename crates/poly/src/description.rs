//! How a ring whose elements are lists of coefficients describes them, given how its base does.

use std::fmt::Write;

use girard_ring::{BigRational, Control, Coordinates, Growth, Result, Ring};

use crate::univariate::slices;

/// [`Ring::element_size`].
pub(crate) fn size<R: Ring>(base: &R, f: &[R::Element]) -> f64 {
    let mut size = 0.0;
    for c in f {
        size += if base.is_zero(c) { 1.0 } else { base.element_size(c) };
    }
    size
}

/// [`Ring::coordinates`], where the variable is the last generator.
pub(crate) fn coordinates<R: Ring>(base: &R, f: &[R::Element]) -> Option<Coordinates> {
    let mut terms = base.coordinates(&base.zero())?;
    for (k, c) in f.iter().enumerate() {
        append(&mut terms, base.coordinates(c)?, &[k as u64]);
    }
    Some(terms)
}

/// Appends the coordinates of a coefficient, times a `monomial` in later generators.
pub(crate) fn append(terms: &mut Coordinates, coefficient: Coordinates, monomial: &[u64]) {
    terms.extend(coefficient.into_iter().map(|(exponents, number)| ([&exponents, monomial].concat(), number)));
}

/// The monomials in the last `count` generators that occur, increasing, each with the coordinates of its coefficient.
pub(crate) fn split(terms: &[(Vec<u64>, BigRational)], count: usize) -> Option<Vec<(Vec<u64>, Coordinates)>> {
    let mut groups = std::collections::BTreeMap::<_, Coordinates>::new();
    for (exponents, number) in terms {
        let (earlier, last) = exponents.split_at(exponents.len().checked_sub(count)?);
        groups.entry(last.to_vec()).or_default().push((earlier.to_vec(), number.clone()));
    }
    Some(groups.into_iter().collect())
}

/// [`Ring::from_coordinates`], for at most `length` coefficients.
pub(crate) fn coefficients<R: Ring>(
    base: &R,
    terms: &[(Vec<u64>, BigRational)],
    length: usize,
) -> Option<Vec<R::Element>> {
    let mut f = Vec::new();
    if !terms.is_empty() {
        let count = highest_exponent(terms).filter(|&degree| degree < length)? + 1;
        f.try_reserve(count).ok()?;
        f.resize(count, base.zero());
    }
    // Over numbers each term is a whole coefficient, and nothing needs sorting.
    if base.number_system().is_some() {
        for (exponents, number) in terms {
            let &[degree] = &exponents[..] else { return None };
            f[degree as usize] = base.rational(number.clone()).ok()?;
        }
        return Some(f);
    }
    for (monomial, coefficient) in split(terms, 1)? {
        f[monomial[0] as usize] = base.from_coordinates(&coefficient)?;
    }
    Some(f)
}

/// That of the last generator, if there is one and it fits.
fn highest_exponent(terms: &[(Vec<u64>, BigRational)]) -> Option<usize> {
    terms.iter().try_fold(0, |highest, (exponents, _)| Some(usize::try_from(*exponents.last()?).ok()?.max(highest)))
}

/// Whether `base` saves its elements in a form of its own, which an expression cannot hold.
pub(crate) fn has_own_form(base: &impl Ring) -> bool {
    base.load(&base.save(&base.one())).is_some()
}

/// [`Ring::save`] for an element `a` of `ring`, which consists of these `parts` over `base`.
pub(crate) fn save<S: Ring, R: Ring>(ring: &S, a: &S::Element, base: &R, parts: &[R::Element]) -> String {
    if has_own_form(base) { join(slices::map(parts, &mut |c| base.save(c))) } else { ring.display(a).to_string() }
}

/// The parts that [`save`] gave as `text`, unless it wrote an expression.
pub(crate) fn load<R: Ring>(base: &R, text: &str) -> Option<Vec<R::Element>> {
    let mut f = Vec::new();
    for part in parts(text)? {
        f.push(base.load(part)?);
    }
    Some(f)
}

/// Any texts as one, each after its length in bytes: `[2:17 3:255]`.
pub(crate) fn join(parts: Vec<String>) -> String {
    let mut text = String::from("[");
    for part in parts {
        write!(text, "{}{}:{part}", if text.len() > 1 { " " } else { "" }, part.len()).unwrap_or_default();
    }
    text + "]"
}

/// The texts that [`join`] made one.
pub(crate) fn parts(text: &str) -> Option<Vec<&str>> {
    let (mut rest, mut parts) = (text.strip_prefix('[')?.strip_suffix(']')?, Vec::new());
    while !rest.is_empty() {
        let (length, tail) = rest.trim_start().split_once(':')?;
        let part;
        (part, rest) = tail.split_at_checked(length.parse().ok()?)?;
        parts.push(part);
    }
    Some(parts)
}

/// [`Ring::checked_pow`] in a `ring` whose elements grow at a rate that is not known beforehand.
pub(crate) fn watched_pow<R: Ring>(ring: &R, a: &R::Element, exponent: u64, control: &Control) -> Result<R::Element> {
    let grows = exponent > 4 && ring.presentation().is_none_or(|presentation| !presentation.is_finite());
    let size = |a: &R::Element| if grows { ring.element_size(a) } else { 0.0 };
    Growth::power(ring.one(), a, exponent, |a, b| ring.checked_mul(a, b), size, control)
}
