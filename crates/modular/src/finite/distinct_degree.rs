//! Distinct degrees by baby and giant steps (Kaltofen and Shoup, "Subquadratic-time factoring of polynomials over
//! finite fields", 1998).

use girard_ring::{Control, Result};

use super::composition::{Composition, Frobenius, Quotient};
use super::{Dense, Parts, Polynomials, admit, variable};
use crate::cost::SINGLE_STEPS;

/// For a square-free `f`, each degree that occurs with the monic product of the irreducible factors of that degree.
///
/// A factor of degree d divides x^(q^i) − x^(q^j) when d divides i − j. So √n small values of j and as many large
/// values of i reach every degree.
///
/// # Errors
/// Those of `control`.
pub fn distinct_degree<F: Polynomials>(field: &F, f: &[F::Coefficient], control: &Control) -> Result<Parts<F>> {
    let (mut rest, mut parts) = (field.monic(f), Vec::new());
    if rest.len() < 2 {
        return Ok(parts);
    }
    admit(field, rest.len() - 1, control)?;
    let (ring, half) = (Quotient::new(field, &rest, control)?, (rest.len() - 1) / 2);
    let babies = conjugates_of_x(&ring, half.isqrt().max(half.min(SINGLE_STEPS)))?;
    let (x, run, mut leap) = (&babies[0], babies.len() - 1, None);
    let (mut giant, mut done) = (babies[run].clone(), 0);
    // The factors of the degrees up to `done` have left `rest`, and `giant` is x^(q^(done + run)).
    loop {
        // If x has come back, every degree that is left divides the exponent.
        let degrees = (done + 1..=done + run).filter(|&degree| giant != *x || (done + run).is_multiple_of(degree));
        let differences: Vec<_> =
            degrees.map(|degree| (field.difference(&giant, &babies[done + run - degree]), degree)).collect();
        if 2 * (done + run + 1) >= rest.len() || giant == *x {
            sort_by_degree(&ring, rest, differences, &mut parts)?;
            return Ok(parts);
        }
        // A gcd costs many products, so it is taken once for the whole run.
        let find = || field.gcd(&product(&ring, &differences)?, &rest, control);
        let advance = || match &leap {
            Some(leap) => Composition::apply(leap, &giant),
            None => leap.insert(Composition::new(&ring, &babies[run], half / run)?).apply(&giant),
        };
        let (found, next) = ring.workers().join(find, advance);
        let found = found?;
        (rest, giant) = (field.div_rem(&rest, &found, control)?.0, next?);
        sort_by_degree(&ring, found, differences, &mut parts)?;
        done += run;
    }
}

fn product<F: Polynomials>(ring: &Quotient<F>, differences: &[(Dense<F>, usize)]) -> Result<Dense<F>> {
    if let [(only, _)] = differences {
        return Ok(only.clone());
    }
    let (low, high) = differences.split_at(differences.len() / 2);
    let (low, high) = ring.workers().join(|| product(ring, low), || product(ring, high));
    ring.mul(&low?, &high?)
}

/// x, x^q, x^(q²), ..., until `count` steps are taken or x comes back.
fn conjugates_of_x<F: Polynomials>(ring: &Quotient<F>, count: usize) -> Result<Vec<Dense<F>>> {
    let (mut frobenius, mut conjugates) = (Frobenius::new(ring, count), vec![variable(ring.field)]);
    while conjugates.len() <= count && conjugates[1..].last() != conjugates.first() {
        conjugates.push(frobenius.apply(&conjugates[conjugates.len() - 1])?);
    }
    Ok(conjugates)
}

/// Moves the factors of `f` to `parts`. Each of the `differences` holds those of its degree, and none of a higher one.
/// One factor may lie beyond them all.
fn sort_by_degree<F: Polynomials>(
    ring: &Quotient<F>,
    mut f: Dense<F>,
    differences: Parts<F>,
    parts: &mut Parts<F>,
) -> Result<()> {
    for (difference, degree) in differences {
        if 2 * degree >= f.len() {
            break;
        }
        let part = ring.field.gcd(&difference, &f, ring.control)?;
        if part.len() > 1 {
            f = ring.field.div_rem(&f, &part, ring.control)?.0;
            parts.push((part, degree));
        }
    }
    if let degree @ 1.. = f.len() - 1 {
        parts.push((f, degree));
    }
    Ok(())
}
