//! Distinct degrees by baby and giant steps (Kaltofen and Shoup, "Subquadratic-time factoring of polynomials over
//! finite fields", 1998).

use girard_ring::{Control, Result};

use super::composition::{Composition, Frobenius, Quotient};
use super::{Dense, Parts, Polynomials, admit};
use crate::cost::{self, SINGLE_STEPS};

/// For a square-free `f`, each degree that occurs with the monic product of the irreducible factors of that degree.
///
/// A factor of degree d divides x^(q^i) − x^(q^j) when d divides i − j. So √n small values of j and as many large
/// values of i reach every degree.
///
/// # Errors
/// Those of `control`.
pub fn distinct_degree<F: Polynomials + ?Sized>(field: &F, f: &[F::Word], control: &Control) -> Result<Parts<F>> {
    lowest_degrees(field, f, usize::MAX, control)
}

/// The same, but it may stop once it has as many parts as `wanted`.
pub(super) fn lowest_degrees<F: Polynomials + ?Sized>(
    field: &F,
    f: &[F::Word],
    wanted: usize,
    control: &Control,
) -> Result<Parts<F>> {
    let (mut rest, mut parts) = (field.monic(f)?, Vec::new());
    if field.length(&rest) <= 2 {
        return Ok(Vec::from_iter((field.length(&rest) == 2).then_some((rest, 1))));
    }
    admit(field, field.length(&rest) - 1, control)?;
    let (mut ring, half) = (Quotient::new(field, &rest, control)?, (field.length(&rest) - 1) / 2);
    let mut babies = conjugates_of_x(&ring, half.isqrt().max(half.min(SINGLE_STEPS)))?;
    let (run, mut leap) = (babies.len() - 1, None);
    let (mut giant, mut done) = (babies[run].clone(), 0);
    // The factors of the degrees up to `done` have left `rest`, and `giant` is x^(q^(done + run)).
    while parts.len() < wanted {
        // If x has come back, every degree that is left divides the exponent.
        let is_back = giant == babies[0];
        let degrees = (done + 1..=(done + run).min((field.length(&rest) - 1) / 2))
            .filter(|&degree| !is_back || (done + run).is_multiple_of(degree));
        let differences: Vec<_> =
            degrees.map(|degree| (field.difference(&giant, &babies[done + run - degree]), degree)).collect();
        if 2 * (done + run + 1) >= field.length(&rest) || is_back {
            let found = if differences.len() > SINGLE_STEPS {
                Some(field.gcd(&product(&ring, &differences)?, &rest, control)?)
            } else {
                None
            };
            let last = found.as_ref().map(|found| field.div_rem(&rest, found, control)).transpose()?;
            sort_by_degree(&ring, found.unwrap_or(rest), differences, &mut parts)?;
            return sort_by_degree(&ring, last.unwrap_or_default().0, Vec::new(), &mut parts).map(|()| parts);
        }
        // A gcd costs many products, so it is taken once for the whole run.
        let find = || field.gcd(&product(&ring, &differences)?, &rest, control);
        let uses = (field.length(&rest) / 2 - done) / run;
        let advance = || match &leap {
            Some(leap) => Composition::apply(leap, &ring, &giant),
            None => leap.insert(Composition::new(&ring, &babies[run], uses)?).apply(&ring, &giant),
        };
        let (found, next) = ring.workers().join(find, advance);
        let found = found?;
        (rest, giant) = (field.div_rem(&rest, &found, control)?.0, next?);
        sort_by_degree(&ring, found, differences, &mut parts)?;
        done += run;
        if cost::repays_shrinking(ring.degree, field.length(&rest) - 1, done) {
            (ring, leap) = (Quotient::new(field, &rest, control)?, None);
            for conjugate in babies.iter_mut().chain([&mut giant]) {
                *conjugate = field.div_rem(conjugate, &rest, control)?.1;
            }
        }
    }
    Ok(parts)
}

fn product<F: Polynomials + ?Sized>(ring: &Quotient<F>, differences: &[(Dense<F>, usize)]) -> Result<Dense<F>> {
    if let [(only, _)] = differences {
        return Ok(only.clone());
    }
    let (low, high) = differences.split_at(differences.len() / 2);
    let (low, high) = ring.workers_for(differences.len()).join(|| product(ring, low), || product(ring, high));
    ring.mul(&low?, &high?)
}

/// x, x^q, x^(q²), ..., until `count` steps are taken or x comes back.
fn conjugates_of_x<F: Polynomials + ?Sized>(ring: &Quotient<F>, count: usize) -> Result<Vec<Dense<F>>> {
    let (mut frobenius, mut conjugates) = (Frobenius::new(ring, count), vec![ring.field.monomial(1)]);
    while conjugates.len() <= count && conjugates[1..].last() != conjugates.first() {
        conjugates.push(frobenius.apply(&conjugates[conjugates.len() - 1])?);
    }
    Ok(conjugates)
}

/// Moves the factors of `f` to `parts`. Each of the `differences` holds those of its degree, and none of a higher one.
/// One factor may lie beyond them all.
fn sort_by_degree<F: Polynomials + ?Sized>(
    ring: &Quotient<F>,
    mut f: Dense<F>,
    differences: Parts<F>,
    parts: &mut Parts<F>,
) -> Result<()> {
    let field = ring.field;
    for (difference, degree) in differences {
        if 2 * degree >= field.length(&f) {
            break;
        }
        let part = field.gcd(&difference, &f, ring.control)?;
        if field.length(&part) > 1 {
            f = field.div_rem(&f, &part, ring.control)?.0;
            parts.push((part, degree));
        }
    }
    if let length @ 2.. = field.length(&f) {
        parts.push((f, length - 1));
    }
    Ok(())
}
