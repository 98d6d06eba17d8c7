//! Factoring over Z: modulo a prime, then lifted and recombined.

use girard_modular::{Modulus, dense};
use girard_poly::UnivariateRing;
use girard_ring::{BigInt, BigRational, Control, Integers, Result, Ring};
use num_traits::{One, Zero};

use super::hensel::Lifting;
use super::knapsack::{Knapsack, centered};
use super::local::{LocalFactors, good_reductions, local_factors};
use super::logarithmic::{Column, Columns};
use super::{Factorization, Integral, cyclotomic, degree, zero_has_no_factors};

/// Groups are multiplied out once this many columns in a row have nothing against them.
const CONFIRMATIONS: usize = 3;

/// A product that is this many bits short of the modulus is worth a trial division.
const CONVINCING_BITS: u64 = 8;

pub(super) fn factor(f: &Integral) -> Result<Factorization<Integers>> {
    let leading = f.leading_coefficient().ok_or_else(zero_has_no_factors)?;
    let (order, rest) = without_zero_root(f);
    let mut factors = Vec::from_iter((order > 0).then(|| (f.ring().variable(), order)));
    for (part, multiplicity) in rest.square_free_decomposition()? {
        factors.extend(factor_square_free(part)?.into_iter().map(|g| (g, multiplicity)));
    }
    let content = if *leading < BigInt::ZERO { -f.content() } else { f.content() };
    Ok(Factorization::new(f.ring(), content, factors))
}

/// The rational roots in increasing order, with their multiplicities: the roots modulo a prime that lift.
pub(super) fn rational_roots(f: &Integral) -> Result<Vec<(BigRational, usize)>> {
    f.leading_coefficient().ok_or_else(zero_has_no_factors)?;
    let (order, rest) = without_zero_root(f);
    let mut roots = Vec::from_iter((order > 0).then(|| (BigRational::zero(), order)));
    for (part, multiplicity) in rest.square_free_decomposition()? {
        for linear in linear_factors(&part)? {
            roots.push((BigRational::new(-linear.coefficient(0), linear.coefficient(1)), multiplicity));
        }
    }
    roots.sort();
    Ok(roots)
}

/// `(k, g)` with `f = x^k·g` and `g(0) ≠ 0`.
fn without_zero_root(f: &Integral) -> (usize, Integral) {
    let order = f.coefficients().iter().take_while(|c| c.is_zero()).count();
    (order, f.ring().polynomial(f.coefficients()[order..].to_vec()))
}

fn linear_factors(f: &Integral) -> Result<Vec<Integral>> {
    let Some((p, image)) = good_reductions(f).next() else { return Ok(Vec::new()) };
    let mut local: Vec<Vec<u64>> = dense::roots(&image, p).into_iter().map(|root| vec![p.neg(root), 1]).collect();
    let count = local.len();
    if count == 0 {
        return Ok(Vec::new());
    }
    let others = dense::monic(&dense::div_rem(&image, &product(local.iter(), p), p).0, p);
    local.extend((others.len() > 1).then_some(others));
    // A root a/b has b dividing the leading coefficient and a the constant one.
    let (leading, constant) = (f.coefficient(degree(f)), f.coefficient(0));
    let mut lifting = Lifting::new(f, p, &local)?;
    lifting.lift_to(leading.bits() + constant.bits() + 1)?;
    let divides = |g: &Integral| is_plausible(g, f) && f.try_divide(g).is_ok();
    Ok(candidates(f, &lifting).take(count).map(|g| g.primitive_part()).filter(divides).collect())
}

/// The irreducible factors of a primitive square-free polynomial with a constant term.
fn factor_square_free(f: Integral) -> Result<Vec<Integral>> {
    if degree(&f) == 1 {
        return Ok(vec![f]);
    }
    let (mut factors, rest) = cyclotomic::split_off(f)?;
    if degree(&rest) > 0 {
        match local_factors(&rest)? {
            Some(local) => factors.extend(recombine(&rest, &local)?),
            None => factors.push(rest),
        }
    }
    Ok(factors)
}

/// Feeds columns to the knapsack, at ever higher precision, until its groups multiply out to divisors of `f`.
///
/// Each true factor is a union of groups, so those divisors are irreducible.
fn recombine(f: &Integral, local: &LocalFactors) -> Result<Vec<Integral>> {
    let control = Control::current();
    let mut lifting = Lifting::new(f, local.prime, &local.factors)?;
    let mut knapsack = Knapsack::new(local.factors.len());
    let mut refuted = Vec::new();
    loop {
        let modulus = BigInt::from(lifting.modulus());
        let mut columns = Columns::new(f.coefficients(), &lifting.factors(), &modulus);
        let (mut groups, mut confirmations) = (knapsack.groups(), 0);
        loop {
            control.check()?;
            let column = columns.next_within(modulus.bits().saturating_sub(knapsack.margin()));
            if let Some(column) = &column {
                if knapsack.feed(column, &modulus, &control)? {
                    (groups, confirmations) = (knapsack.groups(), 0);
                }
                groups.take_if(|groups| !groups.iter().all(|group| has_small_sum(group, column, &modulus)));
                confirmations += 1;
            }
            let is_due = confirmations >= CONFIRMATIONS || (column.is_none() && confirmations > 0);
            if let Some(groups) = groups.take_if(|groups| (is_due || groups.len() == 1) && *groups != refuted) {
                match multiply_out(f, local, &groups)? {
                    Some(factors) => return Ok(factors),
                    None => refuted = groups,
                }
            }
            if column.is_none() {
                break;
            }
        }
        lifting.lift_to(2 * modulus.bits() - local.prime.get().ilog2() as u64 - 3)?;
    }
}

fn has_small_sum(group: &[usize], column: &Column, modulus: &BigInt) -> bool {
    centered(group.iter().map(|&i| &column.residues[i]).sum(), modulus).bits() <= column.bound_bits
}

/// The polynomials over Z that the groups of local factors stand for, if all of them divide `f`.
///
/// Only the groups' products are lifted, and only as far as their coefficients turn out to need. The largest group
/// is what remains of `f`.
fn multiply_out(f: &Integral, local: &LocalFactors, groups: &[Vec<usize>]) -> Result<Option<Vec<Integral>>> {
    let p = local.prime;
    let mut pending: Vec<_> = groups.iter().map(|group| product(group.iter().map(|&i| &local.factors[i]), p)).collect();
    pending.sort_by_key(Vec::len);
    let (mut rest, mut factors) = (f.clone(), Vec::new());
    let mut is_found = vec![false; pending.len()];
    let mut lifting = (pending.len() > 1).then(|| Lifting::new(f, p, &pending)).transpose()?;
    // Mignotte: a divisor of degree d, scaled to the leading coefficient of f, has coefficients below 2^d·|f|.
    let norm_bits = Integers.dot(f.coefficients().iter().map(|c| (c, c))).bits().div_ceil(2);
    while let Some(lifting) = lifting.as_mut() {
        let bits = lifting.modulus().bits();
        let mut needed = 0;
        for (candidate, is_found) in candidates(f, lifting).zip(&mut is_found).filter(|(_, is_found)| !**is_found) {
            if factors.len() + 1 == pending.len() {
                break;
            }
            let is_short = candidate.coefficients().iter().all(|c| c.bits() + CONVINCING_BITS < bits);
            let divisor = is_short.then(|| candidate.primitive_part()).filter(|g| is_plausible(g, &rest));
            if let Some((cofactor, g)) = divisor.and_then(|g| Some((rest.try_divide(&g).ok()?, g))) {
                (rest, *is_found) = (cofactor, true);
                factors.push(g);
                continue;
            }
            let bound = degree(&candidate) as u64 + norm_bits + CONVINCING_BITS + 2;
            if bits > bound {
                return Ok(None);
            }
            needed = needed.max(bound + 1);
        }
        if factors.len() + 1 == pending.len() {
            break;
        }
        lifting.lift_to(needed.min(2 * bits - u64::from(p.get().ilog2()) - 3))?;
    }
    factors.push(rest);
    Ok(Some(factors))
}

/// The lifted factors, scaled to the leading coefficient of `f` and read as polynomials over Z.
fn candidates<'a>(f: &'a Integral, lifting: &'a Lifting) -> impl Iterator<Item = Integral> + 'a {
    let (modulus, leading) = (BigInt::from(lifting.modulus()), f.coefficient(degree(f)));
    let ring: &UnivariateRing<Integers> = f.ring();
    lifting
        .factors()
        .into_iter()
        .map(move |g| ring.polynomial(g.iter().map(|c| centered(BigInt::from(c.clone()) * &leading, &modulus))))
}

/// Whether the value of `g` divides that of `f` at 0 and at 1, which costs far less than a division that fails.
fn is_plausible(g: &Integral, f: &Integral) -> bool {
    let divides = |a: BigInt, b: BigInt| b.is_zero() || Integers.divide(&b, &a).is_ok();
    divides(g.coefficient(0), f.coefficient(0)) && divides(g.evaluate(&BigInt::one()), f.evaluate(&BigInt::one()))
}

fn product<'a>(factors: impl Iterator<Item = &'a Vec<u64>>, p: Modulus) -> Vec<u64> {
    dense::product(&factors.collect::<Vec<_>>(), p)
}
