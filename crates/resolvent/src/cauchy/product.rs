//! The definition itself: the product over the orbit in the splitting algebra. It asks nothing of the ring.

use girard_poly::Polynomial;
use girard_ring::{Control, Error, Result, Ring};
use girard_triangular::{Tower, cauchy_modules_of_factors};
use itertools::Itertools;

use crate::cost::Outline;
use crate::problem::Problem;
use crate::route::Route;

pub(super) fn route<R: Ring>(problem: &Problem<R>) -> Route<R> {
    Route { cost: Outline::of(problem).of_definition(), run: resolvent }
}

fn resolvent<R: Ring>(problem: &Problem<R>, control: &Control) -> Result<Vec<R::Element>> {
    let algebra = cauchy_modules_of_factors(&problem.univariates())?.tower()?;
    let (invariant, placements) = (problem.invariant(), problem.orbit.placements());
    let image =
        |row: &[u32]| invariant.rename(algebra.set().ring(), &row.iter().map(|&root| root as usize).collect_vec());
    with_roots(&algebra, &placements.chunks(problem.orbit.arity()).map(image).collect_vec(), control)
}

/// The coefficients of the product of x − root, which must lie in the base of the tower.
pub(crate) fn with_roots<R: Ring>(
    tower: &Tower<R>,
    roots: &[Polynomial<R>],
    control: &Control,
) -> Result<Vec<R::Element>> {
    let stage = control.stage("product over the orbit", (roots.len() * (roots.len() + 1) / 2) as u64);
    let mut descending = vec![tower.one()];
    for root in roots {
        let root = tower.reduce(root)?;
        descending.push(tower.zero());
        for i in (1..descending.len()).rev() {
            descending[i] = tower.sub(&descending[i], &tower.mul(&descending[i - 1], &root));
            stage.advance(1)?;
        }
    }
    let varies = || Error::Undefined("the product over the orbit is not the same at every zero of the set".into());
    descending.iter().rev().map(|c| tower.as_constant(c).ok_or_else(varies)).collect()
}
