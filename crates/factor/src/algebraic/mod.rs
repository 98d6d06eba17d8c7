//! Factoring over a number field: modulo a prime of degree one, then lifted and recombined (Belabas, "A relative van
//! Hoeij algorithm over number fields", 2004).
//!
//! Such a prime embeds the field in the p-adic numbers, where lifting and the knapsack are those over Z. What is new
//! is the way back: a number with short digits is the short vector in its coset of the lattice of p^k.

mod ideal;
mod order;
mod place;

use girard_modular::sparse::{Digits, Tower};
use girard_modular::{dense, integer};
use girard_poly::Univariate;
use girard_ring::{BigInt, Control, Result, Ring};
use itertools::Itertools;
use num_integer::Integer;

use self::ideal::Ideal;
use self::order::Order;
use self::place::{Completion, Local};
use crate::cost;
use crate::ground::Ground;
use crate::integers::hensel::Lifting;
use crate::integers::knapsack::Knapsack;
use crate::integers::logarithmic::{Column, Columns};
use crate::integers::recombination::find_groups;

type Algebraic = Univariate<Ground>;

/// The monic irreducible factors of `f` over the number field `tower`, with their multiplicities.
pub(crate) fn factor(tower: &Tower, f: &Algebraic, control: &Control) -> Result<Vec<(Algebraic, usize)>> {
    let (field, f) = (f.base(), f.try_monic()?);
    let zeros = f.coefficients().iter().take_while(|c| field.is_zero(c)).count();
    let f = f.ring().polynomial(f.coefficients()[zeros..].to_vec());
    let order = Order::new(tower, field)?;
    let parts = match f.clear_denominators() {
        // Over Q there are fewer digits, and what splits there is smaller here.
        Some((rational, _)) => {
            let (_, parts) = crate::integers::factor(0, rational.into_coefficients(), control)?;
            let image = |g: Vec<BigInt>| f.ring().polynomial(g.into_iter().map(|c| field.big_integer(c))).try_monic();
            parts.into_iter().map(|(g, m)| Ok((image(g)?, m))).collect::<Result<_>>()?
        }
        None if place::is_square_free(&order, &order.integral(&f), control)? => vec![(f.clone(), 1)],
        None => f.square_free_decomposition()?,
    };
    let mut factors = Vec::from_iter((zeros > 0).then(|| (f.ring().variable(), zeros)));
    for (part, multiplicity) in parts {
        factors.extend(factor_square_free(&order, part, control)?.into_iter().map(|g| (g, multiplicity)));
    }
    Ok(factors)
}

/// The factors of a monic square-free `f` with a constant term.
fn factor_square_free(order: &Order, mut f: Algebraic, control: &Control) -> Result<Vec<Algebraic>> {
    let (mut found, mut least_prime) = (Vec::new(), 0);
    while let Some(local) = place::local_factors(order, &order.integral(&f), least_prime, control)? {
        least_prime = local.place.prime.get() + 1;
        if recombine(order, &mut f, local, &mut found, control)? {
            break;
        }
    }
    found.push(f);
    Ok(found)
}

/// Moves irreducible factors from `f` to `found`. The answer is whether `f` is now irreducible, as it is unless the
/// lattice of this prime is too skewed to be reduced.
fn recombine(
    order: &Order,
    f: &mut Algebraic,
    mut local: Local,
    found: &mut Vec<Algebraic>,
    control: &Control,
) -> Result<bool> {
    let (mut ideal, mut knapsack) = (Ideal::whole(order.rank(), local.place.prime), Knapsack::new(local.factors.len()));
    // The bits that the lattice has room for in each digit. Small factors show long before the knapsack can start.
    let mut bits = order.multiplier_bits() + cost::FIRST_DIGIT_BITS;
    loop {
        let integral = order.integral(f);
        let completion = Completion::new(order, &local.place, bits * order.rank() as u64, control)?;
        let Some(dual) = ideal.raised_to(&completion, control)? else { return Ok(false) };
        let (modulus, image) = (&completion.modulus, completion.polynomial(&integral));
        let mut lifting = Lifting::new(&image, local.place.prime, &local.factors, control)?;
        lifting.lift_to(bits * order.rank() as u64)?;

        // Each coefficient of f·g′/g has short digits for a true g, so each short dual vector makes a column of it.
        let (bound, mut coefficients) = (order.logarithmic_bound(&integral), Columns::new(&image, &lifting));
        let forms = dual.forms(&completion);
        let (mut pending, mut residues) = ([].iter(), Vec::new());
        let mut next_within = |most: u64| loop {
            forms.first().filter(|(_, length)| bound + length <= most)?;
            if let Some((form, length)) = pending.find(|(_, length): &&(BigInt, u64)| bound + length <= most) {
                return Some(Column {
                    residues: residues.iter().map(|c| c * form % modulus).collect(),
                    bound_bits: bound + length,
                });
            }
            (pending, residues) = (forms.iter(), coefficients.next_within(u64::MAX - 1)?.residues);
        };
        let groups = find_groups(&mut knapsack, &mut next_within, modulus, &[], control)?.unwrap_or_default();

        // Every true factor is a union of groups, so a divisor that one group gives is irreducible.
        let (lifted, mut left) = (lifting.factors(), groups.len());
        let scale = image.coefficient(integral.len() - 1) * &completion.multiplier % modulus;
        let mut rest = Vec::new();
        for group in
            groups.iter().sorted_by_key(|group| group.iter().map(|&i| local.factors[i].len() - 1).sum::<usize>())
        {
            if left == 1 {
                return Ok(true);
            }
            let times = |g: Vec<BigInt>, h: Vec<BigInt>| {
                integer::mul_polynomials(&g, &h).iter().map(|c| c.mod_floor(modulus)).collect()
            };
            let product =
                group.iter().map(|&i| lifted[i].coefficients().to_vec()).tree_reduce(times).unwrap_or_default();
            let digits: Option<Vec<Digits>> =
                product.iter().rev().map(|c| Some(order.digits(dual.short_vector(&(c * &scale % modulus))?))).collect();
            if let Some(g) = digits.map(|digits| order.monic(digits)).transpose()?
                && let (cofactor, remainder) = f.try_div_rem(&g)?
                && remainder.is_zero()
                && g.degree() == Some(product.len() - 1)
            {
                (*f, left) = (cofactor, left - 1);
                found.push(g);
            } else {
                rest.push(dense::product(&group.iter().map(|&i| &local.factors[i]).collect_vec(), local.place.prime));
            }
        }
        if left < groups.len() {
            if left == 1 || place::local_factors(order, &order.integral(f), 0, control)?.is_none() {
                return Ok(true);
            }
            (knapsack, local.factors) = (Knapsack::new(rest.len()), rest);
        }
        let decisive = bound + cost::decisive_bits(local.factors.len()) + order.rank() as u64 / 4;
        bits = if bits < decisive { decisive.min(2 * bits).max(bits + bits / 4) } else { bits + bits / 2 };
    }
}
