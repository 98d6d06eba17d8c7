//! Guesses at a gcd over any ring that gives its presentation, which [`girard_modular::sparse`] interpolates.

use girard_modular::sparse::{self, Part, Tower};
use girard_ring::{Control, Coordinates, Presentation, Result, Ring};

use crate::cost::GCD_DENSE_DEGREE;
use crate::description;

/// The terms of a polynomial, with an exponent for each variable.
pub(crate) type Terms<'a, R> = Vec<(Vec<u64>, &'a <R as Ring>::Element)>;

type Accept<'a> = &'a mut dyn FnMut(Part, Coordinates) -> Result<bool>;

/// As [`sparse::gcd`]. There is no guess if `base` has no suitable images.
pub(crate) fn guess<R: Ring>(
    base: &R,
    inputs: [Terms<'_, R>; 2],
    main: usize,
    accept: Accept<'_>,
    control: &Control,
) -> Result<()> {
    let Some(presentation) = base.presentation().or_else(|| base.domain_presentation()) else { return Ok(()) };
    let [Some(f), Some(g)] = inputs.map(|terms| numerator(base, &terms)) else { return Ok(()) };
    from_coordinates(&presentation, [&f, &g], main, accept, control)
}

fn from_coordinates(
    presentation: &Presentation,
    inputs: [&Coordinates; 2],
    main: usize,
    accept: Accept<'_>,
    control: &Control,
) -> Result<()> {
    let Some((tower, parameters)) = Tower::of(presentation) else { return Ok(()) };
    if inputs.into_iter().flatten().flat_map(|(exponents, _)| exponents).any(|&k| k > GCD_DENSE_DEGREE) {
        return Ok(());
    }
    sparse::gcd(&tower, inputs, parameters + main, accept, control)
}

/// The coordinates of the polynomial or, over a field of fractions, of a multiple that has no denominator.
fn numerator<R: Ring>(base: &R, terms: &Terms<'_, R>) -> Option<Coordinates> {
    let (mut multiplier, mut coordinates) = (base.one(), Vec::new());
    let has_fractions = base.presentation().is_none();
    for (_, c) in terms.iter().filter(|_| has_fractions) {
        let [_, denominator] = base.fraction_coordinates(&base.mul(c, &multiplier))?;
        multiplier = base.mul(&multiplier, &base.from_coordinates(&denominator)?);
    }
    for (monomial, c) in terms {
        let own = if has_fractions {
            let [numerator, denominator] = base.fraction_coordinates(&base.mul(c, &multiplier))?;
            base.is_one(&base.from_coordinates(&denominator)?).then_some(numerator)
        } else {
            base.coordinates(c)
        };
        description::append(&mut coordinates, own?, monomial);
    }
    Some(coordinates)
}
