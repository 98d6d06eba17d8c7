//! Factors of one degree, split on a trace (Cantor and Zassenhaus, "A new algorithm for factoring polynomials over
//! finite fields", 1981).

use fastrand::Rng;
use girard_ring::{Control, Result};

use super::composition::{Frobenius, Quotient};
use super::{Dense, Polynomials, variable};

/// The monic factors of `f`, which must be a product of distinct irreducible polynomials of this degree.
///
/// # Errors
/// Those of `control`.
pub fn equal_degree<F: Polynomials>(
    field: &F,
    f: &[F::Coefficient],
    degree: usize,
    control: &Control,
) -> Result<Vec<Dense<F>>> {
    // Modulo linear factors, x is its own trace, and the cheapest to take powers of.
    let trace = if degree == 1 { variable(field) } else { Vec::new() };
    let seed = field.order().iter_u64_digits().next().unwrap_or_default();
    split(field, field.monic(f), &trace, degree, Rng::with_seed(seed), control)
}

/// A trace takes independent values of the field modulo the factors. It is `inherited` until they are all equal.
fn split<F: Polynomials>(
    field: &F,
    f: Dense<F>,
    inherited: &[F::Coefficient],
    degree: usize,
    mut random: Rng,
    control: &Control,
) -> Result<Vec<Dense<F>>> {
    if f.len() <= degree + 1 {
        return Ok(Vec::from_iter((f.len() > 1).then_some(f)));
    }
    let (ring, mut trace) = (Quotient::new(field, &f, control)?, field.div_rem(inherited, &f, control)?.1);
    let mut frobenius = Frobenius::new(&ring, degree);
    while trace.len() < 2 {
        let mut conjugate = field.sum(&(1..f.len()).map(|_| field.random(&mut random)).collect::<Vec<_>>(), &[]);
        trace = conjugate.clone();
        for _ in 1..degree {
            conjugate = frobenius.apply(&conjugate)?;
            trace = field.sum(&trace, &conjugate);
        }
    }
    drop(frobenius);
    let part = loop {
        control.check()?;
        let part = field.gcd(&f, &zero_on_half(&ring, &mut trace, &mut random)?, control)?;
        if (2..f.len()).contains(&part.len()) {
            break part;
        }
    };
    let (cofactor, forked) = (field.div_rem(&f, &part, control)?.0, random.fork());
    let (factors, others) = ring.workers().join(
        || split(field, part, &trace, degree, random, control),
        || split(field, cofactor, &trace, degree, forked, control),
    );
    let mut factors = factors?;
    factors.extend(others?);
    Ok(factors)
}

/// The value at `a` of a random polynomial that vanishes on about half of the field: the quadratic character of a
/// shift, less 1, or in characteristic 2 the absolute trace of a multiple.
fn zero_on_half<F: Polynomials>(ring: &Quotient<F>, a: &mut [F::Coefficient], random: &mut Rng) -> Result<Dense<F>> {
    let (field, order) = (ring.field, ring.field.order());
    if order.bit(0) || order.bits() == 2 {
        a[0] = field.random(random);
        return Ok(field.difference(&ring.pow(a, &(order >> 1))?, &[field.natural(1)]));
    }
    let multiple = ring.mul(a, &field.sum(&[field.random(random)], &[]))?;
    (2..order.bits()).try_fold(multiple.clone(), |trace, _| Ok(field.sum(&ring.mul(&trace, &trace)?, &multiple)))
}
