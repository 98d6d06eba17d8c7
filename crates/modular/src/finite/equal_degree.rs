//! Factors of one degree, split on a trace (Cantor and Zassenhaus, "A new algorithm for factoring polynomials over
//! finite fields", 1981).

use fastrand::Rng;
use girard_ring::{BigUint, Control, Result};

use super::composition::{Frobenius, Quotient};
use super::{Dense, Polynomials};
use crate::cost;

/// The monic factors of `f`, which must be a product of distinct irreducible polynomials of this degree.
///
/// # Errors
/// Those of `control`.
pub fn equal_degree<F: Polynomials + ?Sized>(
    field: &F,
    f: &[F::Word],
    degree: usize,
    control: &Control,
) -> Result<Vec<Dense<F>>> {
    // Modulo linear factors, x is its own trace, and the cheapest to take powers of.
    let trace = if degree == 1 { field.monomial(1) } else { Vec::new() };
    let seed = field.order().iter_u64_digits().next().unwrap_or_default();
    split(field, field.monic(f)?, &trace, degree, Rng::with_seed(seed), control)
}

/// A trace takes independent values of the field modulo the factors. It is `inherited` until they are all equal.
fn split<F: Polynomials + ?Sized>(
    field: &F,
    f: Dense<F>,
    inherited: &[F::Word],
    degree: usize,
    mut random: Rng,
    control: &Control,
) -> Result<Vec<Dense<F>>> {
    let length = field.length(&f);
    if length <= degree + 1 {
        return Ok(Vec::from_iter((length > 1).then_some(f)));
    }
    let (ring, mut trace) = (Quotient::new(field, &f, control)?, field.div_rem(inherited, &f, control)?.1);
    let mut frobenius = Frobenius::new(&ring, degree);
    while field.length(&trace) < 2 {
        trace = frobenius.trace(&field.random(length - 1, &mut random), degree)?;
    }
    drop(frobenius);
    let mut parts = Vec::new();
    while parts.len() < 2 {
        control.check()?;
        parts = by_character(&ring, &f, &trace, (length - 1) / degree, &mut random)?;
    }
    let (seed, workers) = (random.u64(..), ring.workers_for(field.order().bits() as usize));
    drop(ring);
    let inner = |k: usize| split(field, parts[k].clone(), &trace, degree, Rng::with_seed(seed ^ k as u64), control);
    Ok(workers.map(parts.len(), inner)?.concat())
}

/// The parts of `f` on which a random character of `a` is constant, given the `count` of its factors.
///
/// In characteristic 2 it is the absolute trace of a multiple. Else it is a power of a shift, whose order is a power
/// of two: as high a one as the field has and the count needs, so that one exponentiation serves many splittings.
fn by_character<F: Polynomials + ?Sized>(
    ring: &Quotient<F>,
    f: &[F::Word],
    a: &[F::Word],
    count: usize,
    random: &mut Rng,
) -> Result<Vec<Dense<F>>> {
    let (field, order, c) = (ring.field, ring.field.order(), ring.field.random(1, random));
    if !order.bit(0) {
        let multiple = if order.bits() == 2 { a.to_vec() } else { ring.mul(a, &c)? };
        let trace = (2..order.bits()).try_fold(multiple.clone(), |trace, _| -> Result<_> {
            Ok(field.sum(&ring.mul(&trace, &trace)?, &multiple))
        });
        return Ok(halves(ring, f, &trace?)?.into_iter().filter(|part| field.length(part) > 1).collect());
    }
    let levels = cost::splitting_levels(count, order.bits()).min((&order - 1_u8).trailing_zeros().unwrap_or(1));
    let (exponent, mut root) = (order >> levels, field.monomial(0));
    while levels > 1 && ring.pow(&root, &(BigUint::from(1_u8) << (levels - 1)))? == field.monomial(0) || root.is_empty()
    {
        root = ring.pow(&field.random(1, random), &exponent)?;
    }
    let mut parts = Vec::new();
    descend(ring, f, ring.pow(&field.sum(a, &c), &exponent)?, &root, levels, &mut parts).map(|()| parts)
}

/// The gcd of `f` and `g`, and its cofactor.
fn halves<F: Polynomials + ?Sized>(ring: &Quotient<F>, f: &[F::Word], g: &[F::Word]) -> Result<[Dense<F>; 2]> {
    let part = ring.field.gcd(f, g, ring.control)?;
    ring.field.div_rem(f, &part, ring.control).map(|(cofactor, _)| [part, cofactor])
}

/// Splits `f` by the bits of the logarithm of `h` to the base `root`, which has order 2^`levels`, from the lowest up
/// (Moenck, "On the efficiency of algorithms for polynomial factoring", 1977).
fn descend<F: Polynomials + ?Sized>(
    ring: &Quotient<F>,
    f: &[F::Word],
    h: Dense<F>,
    root: &[F::Word],
    levels: u64,
    parts: &mut Vec<Dense<F>>,
) -> Result<()> {
    let field = ring.field;
    let sign = if levels == 1 { h.clone() } else { ring.pow(&h, &(BigUint::from(1_u8) << (levels - 1)))? };
    for (part, is_odd) in halves(ring, f, &field.difference(&sign, &field.monomial(0)))?.into_iter().zip([false, true])
    {
        match field.length(&part) {
            ..=1 => {}
            3.. if levels > 1 => {
                let (inner, mut h) =
                    (Quotient::new(field, &part, ring.control)?, field.div_rem(&h, &part, ring.control)?.1);
                if is_odd {
                    h = inner.mul(&h, root)?;
                }
                descend(&inner, &part, h, &inner.mul(root, root)?, levels - 1, parts)?;
            }
            _ => parts.push(part),
        }
    }
    Ok(())
}
