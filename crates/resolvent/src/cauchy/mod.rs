//! The method of Cauchy modules (Rennert and Valibouze 1999, algorithms 6.10 and 7.2).
//!
//! Each variable is eliminated by a resultant against its module, and Lehobey's root removes the spurious power. Where
//! the ring cannot take those roots, [`alternants`] and [`product`] keep the power from arising.

mod alternants;
pub(crate) mod product;
mod root;

use girard_ring::{Control, Result, Ring};
use girard_triangular::partial_cauchy_modules;

use crate::cost::Outline;
use crate::problem::Problem;
use crate::route::Route;
use root::Root;

/// The cheapest route through the Cauchy modules that the ring allows.
pub(crate) fn route<R: Ring>(problem: &Problem<R>) -> Route<R> {
    match resultants(problem) {
        Some(resultants) if problem.can_use_power_sums() => resultants,
        resultants => product::route(problem).or_cheaper(Some(alternants::route(problem))).or_cheaper(resultants),
    }
}

fn resultants<R: Ring>(problem: &Problem<R>) -> Option<Route<R>> {
    let exponents = exponents(problem);
    Root::new(problem, spurious_power(problem, &exponents))?;
    Some(Route {
        cost: Outline::of(problem).of_resultants(&exponents, problem.can_use_power_sums()),
        run: by_resultants,
    })
}

fn by_resultants<R: Ring>(problem: &Problem<R>, _: &Control) -> Result<Vec<R::Element>> {
    let polynomials = problem.univariates();
    let roots = polynomials.iter().enumerate().map(|(block, f)| (f, problem.orbit.variables(block).len()));
    let tower = partial_cauchy_modules(roots)?.tower()?;
    let exponents = exponents(problem);
    let power = tower.iterated_resultant(&tower.reduce(&problem.invariant())?, &exponents, "x")?;
    Root::extract(problem, &power, spurious_power(problem, &exponents))
}

/// Lehobey's exponents, with 1 for those that the ring cannot divide by.
fn exponents<R: Ring>(problem: &Problem<R>) -> Vec<usize> {
    problem.orbit.group().orbit_lengths().iter().map(|&m| if problem.can_divide_by(m) { m } else { 1 }).collect()
}

/// The power of the resolvent that is left after taking these roots.
fn spurious_power<R: Ring>(problem: &Problem<R>, exponents: &[usize]) -> usize {
    let all = problem.orbit.group().orbit_lengths();
    all.iter().zip(exponents).fold(1, |power, (m, taken)| power.saturating_mul(m / taken))
}

#[cfg(test)]
mod tests {
    use girard_poly::PolynomialRing;
    use girard_ring::{Integers, Residues};
    use girard_triangular::{Tower, TowerElement, TriangularSet};

    use super::*;
    use crate::definition::check_route;

    /// Z/n\[t] modulo `relation`, and its t.
    fn extension(n: u64, relation: &str) -> (Tower<Residues>, TowerElement<u64>) {
        let polynomials = PolynomialRing::new(Residues::new(n).unwrap(), ["t"]);
        let ring = TriangularSet::parse(&polynomials, [relation]).unwrap().tower().unwrap();
        let t = ring.parse("t").unwrap();
        (ring, t)
    }

    #[test]
    fn resultants_agree_with_the_definition() {
        assert_eq!(check_route(&Integers, &1.into(), resultants), 20);
    }

    #[test]
    fn resultants_take_every_root_over_finite_fields() {
        for (ring, t) in [extension(2, "t^3 + t + 1"), extension(3, "t^2 + 1")] {
            assert_eq!(check_route(&ring, &t, resultants), 20);
        }
    }

    #[test]
    fn resultants_decline_the_roots_that_nilpotents_hide() {
        for (ring, t) in [extension(2, "t^2"), extension(9, "t^2")] {
            assert!((1..20).contains(&check_route(&ring, &t, resultants)));
        }
    }

    #[test]
    fn the_routes_without_division_agree_with_the_definition() {
        let (ring, t) = extension(12, "t^2");
        assert_eq!(check_route(&ring, &t, |problem| Some(alternants::route(problem))), 20);
        assert_eq!(check_route(&ring, &t, |problem| Some(product::route(problem))), 20);
    }
}
