//! Factoring over Z: modulo a prime, then lifted and recombined.

mod cyclotomic;
pub(crate) mod gram_schmidt;
pub(crate) mod hensel;
pub(crate) mod knapsack;
mod lattice;
pub(crate) mod lll;
mod local;
pub(crate) mod logarithmic;
pub(crate) mod recombination;

use girard_modular::cost::factoring_modulo_small_prime;
use girard_modular::dense;
use girard_modular::integer::stride;
use girard_poly::{Univariate, UnivariateRing};
use girard_ring::{BigInt, BigRational, Control, Integers, Quantity, Result};
use num_traits::Zero;

use self::hensel::Lifting;
use self::local::{good_primes, local_factors};
use self::recombination::{candidates, cofactor, recombine};
use crate::cost;

/// A polynomial over Z.
pub(crate) type Integral = Univariate<Integers>;

/// Lists of coefficients, each with its multiplicity.
type Factors = Vec<(Vec<BigInt>, usize)>;

fn degree(f: &Integral) -> usize {
    f.degree().unwrap_or(0)
}

/// The content and the irreducible factors of `x^order·rest`, where `rest` has a constant term.
pub(crate) fn factor(order: usize, rest: Vec<BigInt>, control: &Control) -> Result<(BigInt, Factors)> {
    let f = UnivariateRing::new(Integers, "x").polynomial(rest);
    let mut factors = Vec::from_iter((order > 0).then(|| (vec![0.into(), 1.into()], order)));
    for (part, multiplicity) in f.square_free_decomposition()? {
        factors.extend(factor_square_free(part, control)?.into_iter().map(|g| (g.into_coefficients(), multiplicity)));
    }
    Ok((if f.coefficient(degree(&f)) < BigInt::ZERO { -f.content() } else { f.content() }, factors))
}

/// Its rational roots in increasing order, with their multiplicities: the roots modulo a prime that lift.
pub(crate) fn rational_roots(order: usize, rest: Vec<BigInt>, control: &Control) -> Result<Vec<(BigRational, usize)>> {
    let mut roots = Vec::from_iter((order > 0).then(|| (BigRational::zero(), order)));
    for (part, multiplicity) in UnivariateRing::new(Integers, "x").polynomial(rest).square_free_decomposition()? {
        for linear in linear_factors(&part, control)? {
            roots.push((BigRational::new(-linear.coefficient(0), linear.coefficient(1)), multiplicity));
        }
    }
    roots.sort_unstable();
    Ok(roots)
}

fn linear_factors(f: &Integral, control: &Control) -> Result<Vec<Integral>> {
    // The primes run out only when the job is stopped.
    let Some(p) = good_primes(f, control).next() else { return control.check().map(|()| Vec::new()) };
    let image = dense::reduce(f.coefficients(), p);
    let mut local: Vec<_> =
        dense::try_roots(&image, p, control)?.into_iter().map(|(root, _)| vec![p.neg(root), 1]).collect();
    let count = local.len();
    if count == 0 {
        return Ok(Vec::new());
    }
    let others = dense::monic(&dense::try_div_rem(&image, &dense::product(&local, p), p, control)?.0, p);
    local.extend((others.len() > 1).then_some(others));
    // A root a/b has b dividing the leading coefficient and a the constant one.
    let (leading, constant) = (f.coefficient(degree(f)), f.coefficient(0));
    let mut lifting = Lifting::new(f, p, &local, control)?;
    lifting.lift_to(leading.bits() + constant.bits() + 1)?;
    let mut factors = Vec::new();
    for g in candidates(f, &lifting).take(count).map(|g| g.primitive_part()) {
        factors.extend(cofactor(f, &g)?.map(|_| g));
    }
    Ok(factors)
}

/// The irreducible factors of a primitive square-free polynomial with a constant term.
fn factor_square_free(f: Integral, control: &Control) -> Result<Vec<Integral>> {
    let (mut factors, rest) = cyclotomic::split_off(f, control)?;
    if degree(&rest) > 0 {
        factors.extend(factor_through_powers(rest, control)?);
    }
    Ok(factors)
}

/// A polynomial g(x^q) is first split along the factors of g, which has far fewer local ones.
fn factor_through_powers(f: Integral, control: &Control) -> Result<Vec<Integral>> {
    let stride = stride(f.coefficients());
    let Some(q) = (2..=stride).find(|&q| stride.is_multiple_of(q)) else { return factor_directly(f, control) };
    let (ring, steps) = (f.ring(), factoring_modulo_small_prime(degree(&f)));
    // The factors of g may be no help, and then a refusal should come before the work on them.
    control.admit(Quantity::Steps, steps)?;
    let parts = factor_through_powers(ring.polynomial(f.coefficients().iter().step_by(q).cloned()), control)?;
    let inflated = |g: &Integral| {
        ring.polynomial((0..=q * degree(g)).map(|k| if k % q == 0 { g.coefficient(k / q) } else { BigInt::ZERO }))
    };
    let workers = control.workers(cost::factor_tree(degree(&f)));
    Ok(workers.map(parts.len(), |k| factor_directly(inflated(&parts[k]), control))?.concat())
}

fn factor_directly(f: Integral, control: &Control) -> Result<Vec<Integral>> {
    if degree(&f) == 1 {
        return Ok(vec![f]);
    }
    let factors =
        || local_factors(&f, control)?.map_or_else(|| Ok(vec![f.clone()]), |local| recombine(&f, &local, control));
    // The work forks often and briefly. From inside the pool, that wakes one thread and not three.
    control.workers(cost::factor_tree(degree(&f))).join(factors, || ()).0
}
