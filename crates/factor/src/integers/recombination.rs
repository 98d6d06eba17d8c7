//! From the factors modulo a prime to those over Z.

use girard_ring::{BigInt, Control, ErrorKind, Integers, Result, Ring};
use num_traits::{One, Zero};

use super::hensel::Lifting;
use super::knapsack::Knapsack;
use super::local::LocalFactors;
use super::logarithmic::{Column, Columns, centered};
use super::{Integral, degree};
use crate::cost;

/// A number that is this many bits short of the modulus is unlikely to be so by chance.
pub(crate) const CONVINCING_BITS: u64 = 8;

/// How many columns groups are tested against, at this precision, before they are lifted further. Sparse
/// polynomials have long runs of columns that say nothing; a column costs more as the modulus grows, but less than
/// the lifting that it may save.
fn tests(modulus: &BigInt) -> usize {
    modulus.bits().isqrt() as usize
}

/// The irreducible factors of `f`.
///
/// Columns are fed to the knapsack, at ever higher precision, until its groups multiply out to divisors of `f`.
/// Each true factor is a union of groups, so those divisors are irreducible.
pub(crate) fn recombine(f: &Integral, local: &LocalFactors, control: &Control) -> Result<Vec<Integral>> {
    let mut lifting = Lifting::new(f, local.prime, &local.factors, control)?;
    let mut knapsack = Knapsack::new(local.factors.len());
    let least_bound = Columns::new(f, &lifting).next_bound_bits();
    let mut spare_bits = cost::decisive_bits(local.factors.len()).max(least_bound / 8);
    let mut refuted = Vec::new();
    loop {
        lifting.lift_to(least_bound + spare_bits)?;
        let mut columns = Columns::new(f, &lifting);
        let groups =
            find_groups(&mut knapsack, &mut |bits| columns.next_within(bits), &lifting.modulus(), &refuted, control)?;
        if let Some(groups) = groups {
            if groups.len() == 1 {
                return Ok(vec![f.clone()]);
            }
            match multiply_out(f, lifting.grouped(&groups)?)? {
                Some(factors) => return Ok(factors),
                None => refuted = groups,
            }
        }
        spare_bits *= 2;
    }
}

/// Groups other than the `refuted` ones that the columns leave standing. A column that rules groups out is fed.
///
/// `next_within` gives the next column, if its bound has at most so many bits.
pub(crate) fn find_groups(
    knapsack: &mut Knapsack,
    next_within: &mut dyn FnMut(u64) -> Option<Column>,
    modulus: &BigInt,
    refuted: &[Vec<usize>],
    control: &Control,
) -> Result<Option<Vec<Vec<usize>>>> {
    let (mut groups, mut passed) = (knapsack.groups(), 0);
    while !groups.as_ref().is_some_and(|groups| groups.len() == 1 || (passed >= tests(modulus) && groups != refuted))
        && let Some(column) = next_within(modulus.bits().saturating_sub(knapsack.margin()))
    {
        control.check()?;
        if groups.as_ref().is_some_and(|groups| groups.iter().all(|group| column.allows(group, modulus))) {
            passed += 1;
        } else {
            knapsack.feed(&column, modulus, control)?;
            (groups, passed) = (knapsack.groups(), 0);
        }
    }
    Ok(groups.filter(|groups| groups != refuted))
}

/// The polynomials over Z that two or more lifted factors stand for, if all of them divide `f`.
///
/// They are lifted only as far as their coefficients turn out to need. The last is what remains of `f`.
fn multiply_out(f: &Integral, mut lifting: Lifting) -> Result<Option<Vec<Integral>>> {
    let (mut rest, mut factors) = (f.clone(), Vec::new());
    let count = lifting.factors().len();
    let mut is_found = vec![false; count];
    // Mignotte: a divisor of degree d, scaled to the leading coefficient of f, has coefficients below 2^d·|f|.
    let norm_bits = Integers.dot(f.coefficients().iter().map(|c| (c, c))).bits().div_ceil(2);
    loop {
        let (bits, mut needed) = (lifting.modulus().bits(), 0);
        for (candidate, is_found) in candidates(f, &lifting).zip(&mut is_found).filter(|(_, is_found)| !**is_found) {
            let is_short = candidate.coefficients().iter().all(|c| c.bits() + CONVINCING_BITS < bits);
            if let Some(g) = is_short.then(|| candidate.primitive_part())
                && let Some(cofactor) = cofactor(&rest, &g)?
            {
                (rest, *is_found) = (cofactor, true);
                factors.push(g);
                if factors.len() + 1 == count {
                    factors.push(rest);
                    return Ok(Some(factors));
                }
            } else {
                let enough = degree(&candidate) as u64 + norm_bits + CONVINCING_BITS + 2;
                if bits > enough {
                    return Ok(None);
                }
                needed = needed.max(enough);
            }
        }
        if is_refuted(f, &lifting) {
            return Ok(None);
        }
        lifting.lift_to(needed.min(2 * bits - bits / 8))?;
    }
}

/// Whether some column shows that one of the lifted factors is not a true one.
fn is_refuted(f: &Integral, lifting: &Lifting) -> bool {
    let (modulus, mut columns) = (lifting.modulus(), Columns::new(f, lifting));
    std::iter::from_fn(|| columns.next_within(modulus.bits().saturating_sub(CONVINCING_BITS)))
        .take(tests(&modulus))
        .any(|column| (0..column.residues.len()).any(|factor| !column.allows(&[factor], &modulus)))
}

/// The lifted factors, scaled to the leading coefficient of `f` and read as polynomials over Z.
pub(crate) fn candidates(f: &Integral, lifting: &Lifting) -> impl Iterator<Item = Integral> {
    let (modulus, leading) = (lifting.modulus(), f.coefficient(degree(f)));
    let read =
        move |g: &Integral| g.ring().polynomial(g.coefficients().iter().map(|c| centered(c * &leading, &modulus)));
    lifting.factors().into_iter().map(read)
}

/// `f / g`, if it is over Z. The values at 0 and 1 come first: they cost far less than a division that fails.
pub(crate) fn cofactor(f: &Integral, g: &Integral) -> Result<Option<Integral>> {
    let divides = |a: BigInt, b: BigInt| b.is_zero() || Integers.divide(&b, &a).is_ok();
    let at_one = |f: &Integral| f.evaluate(&BigInt::one());
    let is_plausible = divides(g.coefficient(0), f.coefficient(0)) && divides(at_one(g), at_one(f));
    match is_plausible.then(|| f.try_divide(g)).transpose() {
        Err(error) if error.kind() == ErrorKind::Undefined => Ok(None),
        outcome => outcome,
    }
}
