//! Any invariant: expand its powers, keep one monomial for each orbit, and evaluate the orbits at the roots.

use girard_poly::Polynomial;
use girard_ring::{BigInt, Control, Integers, Result, Ring};
use girard_symmetric::AugmentedMonomials;
use rustc_hash::FxHashMap;

use super::from_placement_sums;
use crate::cost::Outline;
use crate::orbit::Orbit;
use crate::problem::Problem;
use crate::route::Route;

/// The terms of a power of the invariant, with the exponents of each polynomial's roots sorted.
type Contracted<E> = Vec<(Vec<u64>, E)>;

pub(super) fn route<R: Ring>(problem: &Problem<R>) -> Option<Route<R>> {
    Some(Route { cost: Outline::of(problem).of_expansion()?, run: resolvent })
}

fn resolvent<R: Ring>(problem: &Problem<R>, control: &Control) -> Result<Vec<R::Element>> {
    let (ring, orbit, invariant) = (&problem.ring, &problem.orbit, problem.invariant());
    let mut roots = vec![];
    for block in 0..problem.polynomials.len() {
        let in_block = |exponents: &[u64]| exponents[orbit.variables(block)].iter().sum::<u64>();
        let degree = problem.terms.iter().fold(0, |most, term| in_block(&term.exponents).max(most));
        let power_sums = problem.univariate(block).power_sums((degree as usize).saturating_mul(orbit.len()))?;
        roots.push((AugmentedMonomials::new(ring, problem.degree(block)), power_sums));
    }
    // The sum of each power over all the ways to give its variables distinct roots.
    let mut sums = vec![ring.zero(); orbit.len()];
    let mut add = |power: usize, exponents: &[u64], mut term: R::Element| {
        for (block, (monomials, power_sums)) in roots.iter_mut().enumerate() {
            let power_sum = &mut |k: u64| Ok(power_sums[k as usize - 1].clone());
            term = ring.mul(&term, monomials.value(&exponents[orbit.variables(block)], power_sum)?);
        }
        ring.add_assign(&mut sums[power], &term);
        Ok(())
    };
    // Integers are far cheaper than the constants of a ring with parameters.
    if ring.number_system().is_none() && problem.terms.iter().all(|term| ring.lift_integer(&term.coefficient).is_some())
    {
        let invariant = invariant.map_coefficients(Integers, |c| ring.lift_integer(c).unwrap_or_default());
        integer_powers(&invariant, orbit, control, &mut |power, exponents, c| {
            add(power, exponents, ring.big_integer(c))
        })?;
    } else {
        powers(&invariant, orbit, control, &mut add)?;
    }
    from_placement_sums(problem, &sums)
}

/// Takes the number of a power, from 0 for the first, and one of its [`Contracted`] terms.
type Visit<'a, E> = &'a mut dyn FnMut(usize, &[u64], E) -> Result<()>;

/// Not generic, so that it is compiled once.
fn integer_powers(
    invariant: &Polynomial<Integers>,
    orbit: &Orbit,
    control: &Control,
    visit: Visit<BigInt>,
) -> Result<()> {
    powers(invariant, orbit, control, visit)
}

fn powers<R: Ring>(
    invariant: &Polynomial<R>,
    orbit: &Orbit,
    control: &Control,
    visit: Visit<R::Element>,
) -> Result<()> {
    let (ring, stage) = (invariant.base(), control.stage("power sums of the orbit", orbit.len() as u64));
    let mut power = invariant.ring().one();
    for k in 0..orbit.len() {
        power = power.checked_mul(invariant)?;
        let (mut places, mut contracted) = (FxHashMap::default(), Contracted::new());
        for (monomial, c) in power.terms() {
            let exponents = sorted(monomial.to_vec(orbit.arity()), orbit);
            match place(&mut places, &exponents) {
                Some(place) => ring.add_assign(&mut contracted[place].1, c),
                None => contracted.push((exponents, c.clone())),
            }
        }
        for (exponents, c) in contracted {
            if !ring.is_zero(&c) {
                visit(k, &exponents, c)?;
            }
        }
        stage.advance(1)?;
    }
    Ok(())
}

fn sorted(mut exponents: Vec<u64>, orbit: &Orbit) -> Vec<u64> {
    let mut start = 0;
    for run in orbit.blocks().chunk_by(|a, b| a == b) {
        exponents[start..start + run.len()].sort_unstable();
        start += run.len();
    }
    exponents
}

/// The place of a list that has been met before. A new one gets the next place.
fn place(places: &mut FxHashMap<Vec<u64>, usize>, exponents: &[u64]) -> Option<usize> {
    places.get(exponents).copied().or_else(|| places.insert(exponents.to_vec(), places.len()))
}
