//! The product over the orbit in any finite field, with one image for each cycle of Frobenius.
//!
//! An invariant in few variables meets few of the factors at a time. Where the whole splitting field is far larger than
//! theirs, each set of factors gets its own.

use std::collections::BTreeMap;

use girard_modular::field::{Field, Splitting};
use girard_ring::{Control, Integers, Result, Workers};
use itertools::Itertools;

use super::cycles::{CycleTable, Cycles};
use super::images::{Images, Instruction};
use super::orbit_product;
use crate::cost::modular as cost;
use crate::problem::Problem;

/// The cycles of one task.
const RUN: usize = 64;
/// The most sets of factors that get fields of their own.
const MOST_SETS: usize = 1 << 12;

/// The estimated steps.
pub(super) fn cost(problem: &Problem<Integers>, splitting: &Splitting) -> f64 {
    let [whole, in_parts] = costs(problem, splitting);
    whole.min(in_parts)
}

/// The steps in the whole splitting field, and in one for each set of factors.
fn costs(problem: &Problem<Integers>, splitting: &Splitting) -> [f64; 2] {
    let (degrees, arity) = (splitting.cycle_type(), problem.orbit.arity());
    let in_degree = |d: usize| cost::in_field(problem, splitting.base(), d as f64);
    let lcm =
        |set: Vec<&usize>| set.into_iter().fold(1_usize, |lcm, &e| lcm.saturating_mul(e / num_integer::gcd(lcm, e)));
    let sets = degrees.iter().combinations(arity).take(MOST_SETS).map(lcm).collect_vec();
    // Each set takes about its share of the images, and finds its roots anew.
    let in_parts = sets.iter().map(|&d| in_degree(d)).sum::<f64>() * arity as f64 / degrees.len() as f64;
    [in_degree(splitting.degree()), if (2..MOST_SETS).contains(&sets.len()) { in_parts } else { f64::INFINITY }]
}

/// ∏(1 − v·x) over the values v of the images, given the `coefficients` of the terms of the invariant.
pub(super) fn reversed_resolvent(
    table: &CycleTable,
    splitting: &Splitting,
    coefficients: &[u64],
    control: &Control,
) -> Result<Vec<u64>> {
    let (base, problem, degree) = (splitting.base(), table.problem, splitting.degree());
    let [whole, in_parts] = costs(problem, splitting);
    let workers = control.workers(whole.min(in_parts));
    let parts = if in_parts < whole { parts(table, splitting, control)? } else { Vec::new() };
    let factors = if !parts.is_empty() {
        let of_part = |at: usize| factors(&parts[at].0, &parts[at].1, coefficients, workers);
        workers.map(parts.len(), of_part)?.concat()
    } else if let Some(p) = base.word().filter(|p| p.get() > degree as u64) {
        orbit_product::leaves(table, splitting, (p, coefficients), degree)?
            .chunks(degree + 1)
            .map(<[_]>::to_vec)
            .collect()
    } else {
        factors(splitting, &*table.get(splitting.cycle_type())?, coefficients, workers)?
    };
    let product = base.product(&factors.iter().map(|factor| base.significant(factor)).collect_vec(), workers)?;
    let mut product = base.times(&product, &base.try_invert(base.low(&product, 1))?);
    product.resize((problem.orbit.len() + 1) * base.width(), 0);
    Ok(product)
}

/// Each set of factors that an image meets, with the cycles that meet just those, in its own numbering of the roots.
fn parts(table: &CycleTable, splitting: &Splitting, control: &Control) -> Result<Vec<(Splitting, Cycles)>> {
    let (degrees, mut sets) = (splitting.cycle_type(), BTreeMap::<_, (Vec<u32>, Vec<usize>)>::new());
    let roots = degrees.iter().enumerate().flat_map(|(factor, &e)| (0..e).map(move |k| (factor, k))).collect_vec();
    let cycles = table.get(degrees.clone())?;
    for (placement, &length) in cycles.placements.chunks(table.problem.orbit.arity()).zip(&cycles.lengths) {
        let taken = || placement.iter().map(|&root| roots[root as usize]);
        let set = taken().map(|(factor, _)| factor).sorted().dedup().collect_vec();
        let before =
            |factor: usize| set.iter().filter(|&&other| other < factor).map(|&other| degrees[other]).sum::<usize>();
        let renumbered = taken().map(|(factor, k)| (before(factor) + k) as u32).collect_vec();
        let (placements, lengths) = sets.entry(set).or_default();
        placements.extend(renumbered);
        lengths.push(length);
    }
    let part = |(set, (placements, lengths)): (Vec<usize>, (Vec<u32>, _))| {
        let representatives = Images::new(table.problem, &placements, control)?;
        Ok((splitting.part(&set), Cycles { representatives, placements, lengths }))
    };
    sets.into_iter().map(part).collect()
}

/// A multiple of the factor that each of the `cycles` gives.
fn factors(splitting: &Splitting, cycles: &Cycles, coefficients: &[u64], workers: Workers) -> Result<Vec<Vec<u64>>> {
    let (base, control) = (splitting.base(), workers.control());
    let (extension, roots) = splitting.roots(control)?;
    let (field, mut monomials): (&dyn Field, Vec<Vec<u64>>) = (&extension, Vec::new());
    for &step in &cycles.representatives.steps {
        control.check()?;
        monomials.push(match step {
            Instruction::Power { root, exponent } => field.power(&roots[root as usize], &exponent.into()),
            Instruction::Product(left, right) => field.times(&monomials[left as usize], &monomials[right as usize]),
        });
    }
    let (images, conjugates) =
        (cycles.representatives.iter().zip(&cycles.lengths).collect_vec(), extension.conjugates());
    let factor = |&(image, &length): &(&[u32], &usize)| {
        let mut value = vec![0; field.width()];
        for (&step, c) in image.iter().zip(coefficients.chunks(base.width())) {
            base.convolve(&mut value, &monomials[step as usize], c, 0);
        }
        conjugates.reversed_polynomial(&value, length, control)
    };
    let runs = images.chunks(RUN.div_ceil(splitting.degree().isqrt())).collect_vec();
    Ok(workers.map(runs.len(), |run| runs[run].iter().map(factor).collect::<Result<Vec<_>>>())?.concat())
}
