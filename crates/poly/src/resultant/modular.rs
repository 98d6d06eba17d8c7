//! Resultants of polynomials over Z, Q and Z/n, by Euclid's algorithm modulo primes.

use girard_modular::lanes::{Batch, Lanes, WIDTH};
use girard_modular::{Crt, Modulus, dense, primes};
use girard_ring::{BigInt, Control, Integers, Quantity, Result, Ring};

use super::{discriminant_from, images};
use crate::kernel::if_invertible;
use crate::multivariate::size::digits;
use crate::numbers;
use crate::{Univariate, cost};

/// Each of [`primes`] has more decimal digits than this.
const PRIME_DIGITS: f64 = 14.7;

/// For polynomials of positive degree. `None` if the ring does not say enough of itself.
pub(super) fn resultant<R: Ring>(
    f: &Univariate<R>,
    g: &Univariate<R>,
    control: &Control,
) -> Result<Option<R::Element>> {
    if let Some(found) = in_words(f, g, control)? {
        return Ok(Some(found));
    }
    let (base, pair) = (f.base(), [f.coefficients(), g.coefficients()]);
    let Some(((f, d), (g, e))) = numbers::numerators(base, pair[0]).zip(numbers::numerators(base, pair[1])) else {
        return images::resultant(base, pair, true, control);
    };
    let denominator = Integers.checked_pow(&d, g.len() as u64 - 1)? * Integers.checked_pow(&e, f.len() as u64 - 1)?;
    base.fraction(over_integers(&f, &g, control)?, &denominator).map(Some)
}

/// In a finite ring's own copy, if that pays and Euclid's algorithm meets only units there.
pub(super) fn in_words<R: Ring>(f: &Univariate<R>, g: &Univariate<R>, control: &Control) -> Result<Option<R::Element>> {
    let Some((kernel, [left, right])) = f.in_words(g) else { return Ok(None) };
    let field = kernel.field();
    control.admit(Quantity::Steps, field.costs().euclid(field.len(&left).min(field.len(&right))))?;
    Ok(if_invertible(field.resultant(&left, &right, control))?.and_then(|found| kernel.export(f.base(), found).pop()))
}

/// The discriminant is that of a lift to Z, where the leading coefficient is no zero divisor.
pub(super) fn discriminant<R: Ring>(f: &Univariate<R>, control: &Control) -> Result<Option<R::Element>> {
    let Some((lift, denominator)) = f.clear_denominators() else { return Ok(None) };
    let denominator = Integers.checked_pow(&denominator, 2 * f.degree().unwrap_or(0).saturating_sub(1) as u64)?;
    integer_discriminant(&lift, control)?.map(|discriminant| f.base().fraction(discriminant, &denominator)).transpose()
}

fn integer_discriminant(f: &Univariate<Integers>, control: &Control) -> Result<Option<BigInt>> {
    let derivative = f.derivative();
    let degrees = [f, &derivative].map(|f| f.degree().map(|degree| degree as u64));
    let resultant = || over_integers(f.coefficients(), derivative.coefficients(), control);
    discriminant_from(&Integers, degrees, &f.coefficient(f.degree().unwrap_or(0)), &resultant)
}

/// How many primes determine an integer of so many `digits`. One digit more covers the sign, and the rounding of
/// logarithms is far below the slack in `PRIME_DIGITS`.
fn prime_count(digits: f64) -> f64 {
    ((digits + 1.0) / PRIME_DIGITS).ceil()
}

fn over_integers(f: &[BigInt], g: &[BigInt], control: &Control) -> Result<BigInt> {
    let [n, m] = [f, g].map(|h| (h.len() - 1) as f64);
    let [f_digits, g_digits] = [f, g].map(|h| digits(&h.iter().map(|c| c * c).sum()) / 2.0);
    // Hadamard: a determinant is at most the product of the lengths of its rows.
    let bound = m * f_digits + n * g_digits;
    let count = prime_count(bound);
    control.admit(Quantity::Digits, bound)?;
    let is_balanced = n.max(m) <= cost::BALANCED_RATIO * n.min(m);
    let steps = count * n * m * if is_balanced { cost::LANE_PAIR } else { cost::EUCLID_PAIR };
    control.admit(Quantity::Steps, steps)?;
    let keeps_degrees = |p: &Modulus| [f, g].iter().all(|h| p.reduce_big(&h[h.len() - 1]) != 0);
    let moduli: Vec<_> = primes().filter(keeps_degrees).take((count as usize).next_multiple_of(WIDTH)).collect();
    let (batches, _) = moduli.as_chunks::<WIDTH>();
    let stage = control.stage("resultants modulo primes", batches.len() as u64);
    let residues = control.workers(steps).map(batches.len(), |k| {
        let batch = Batch::new(batches[k], 1);
        let lanes = |h: &[BigInt]| h.iter().map(|c| batch.integer(c)).collect();
        let together = if is_balanced { side_by_side(lanes(f), lanes(g), &batch, control)? } else { [None; WIDTH] };
        let mut residues = [0; WIDTH];
        for ((residue, found), p) in residues.iter_mut().zip(together).zip(batches[k]) {
            let image = |h: &[BigInt]| h.iter().map(|c| p.reduce_big(c)).collect::<Vec<_>>();
            *residue = found.map_or_else(|| dense::try_resultant(&image(f), &image(g), p, control), Ok)?;
        }
        stage.advance(1).map(|()| residues)
    })?;
    Ok(Crt::new(&moduli).signed(residues.as_flattened()))
}

/// The resultant modulo each prime of `batch` at which no remainder has a lower degree than at the others.
///
/// Nothing is inverted on the way: a step multiplies `f` by the leading coefficient of `g`, and `excess` gathers those.
pub(super) fn side_by_side(
    mut f: Vec<Lanes>,
    mut g: Vec<Lanes>,
    batch: &Batch,
    control: &Control,
) -> Result<[Option<u64>; WIDTH]> {
    let minus_one = batch.integer(&(-1).into());
    let times = |a: Lanes, b: Lanes| batch.dot(&[a], &[b]);
    // The resultant is Res(f, g)·value/excess. `pending` joins `excess` whenever the divisor loses a degree.
    let (mut value, mut excess, mut pending) = (Lanes::ONE, Lanes::ONE, Lanes::ONE);
    while let Some((&leading, lower)) = g.split_last() {
        control.check()?;
        if lower.is_empty() {
            value = times(value, batch.powers(leading, f.len())[f.len() - 1]);
            break;
        }
        if f.len().is_multiple_of(2) && g.len().is_multiple_of(2) {
            value = times(value, minus_one);
        }
        while let Some(top) = f.pop() {
            if batch.residues(top) != [0; WIDTH] {
                let Some(offset) = f.len().checked_sub(lower.len()) else {
                    f.push(top);
                    break;
                };
                batch.scale(&mut f, leading);
                batch.add_scaled(&mut f[offset..], lower, times(top, minus_one));
                pending = times(pending, leading);
            }
            value = times(value, leading);
        }
        for _ in f.len().max(1)..g.len() {
            excess = times(excess, pending);
        }
        std::mem::swap(&mut f, &mut g);
    }
    let (value, inverse) = (if g.is_empty() { Lanes::ZERO } else { value }, batch.inverse(excess));
    let [resultants, inverses] = [times(value, inverse), inverse].map(|a| batch.residues(a));
    Ok(std::array::from_fn(|lane| (inverses[lane] != 0).then_some(resultants[lane])))
}
