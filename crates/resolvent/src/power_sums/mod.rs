//! The power-sum method: Newton's identities, from the power sums of the orbit.
//!
//! The j-th power sum of the orbit is the sum of Ψ^j over all the ways to give the variables distinct roots, divided by
//! the number of symmetries. That sum has a closed form for some invariants, comes from expanding Ψ^j if Ψ has few
//! terms, and is always a trace in the tower of the Cauchy modules.

pub(crate) mod closed_form;
mod expansion;

use girard_ring::{Result, Ring};

use crate::cauchy;
use crate::problem::Problem;
use crate::route::Route;

/// The cheapest way to the power sums or, if the ring cannot use them, around them.
pub(crate) fn route<R: Ring>(problem: &Problem<R>) -> Route<R> {
    let in_tower = cauchy::route(problem);
    if problem.can_use_power_sums() {
        in_tower.or_cheaper(closed_form::route(problem)).or_cheaper(expansion::route(problem))
    } else {
        in_tower
    }
}

/// The resolvent, from the sums of Ψ, Ψ², ... over all the ways to give the variables distinct roots.
fn from_placement_sums<R: Ring>(problem: &Problem<R>, sums: &[R::Element]) -> Result<Vec<R::Element>> {
    let power_sums =
        divided(&problem.ring, sums, &problem.ring.big_integer(problem.orbit.symmetries().clone().into()))?;
    Ok(problem.univariate_ring().from_power_sums(&power_sums)?.into_coefficients())
}

/// Exact quotients by one divisor, which is inverted only once if it is a unit.
fn divided<R: Ring>(ring: &R, multiples: &[R::Element], divisor: &R::Element) -> Result<Vec<R::Element>> {
    match ring.inverse(divisor) {
        Ok(inverse) => Ok(multiples.iter().map(|c| ring.mul(c, &inverse)).collect()),
        Err(_) => multiples.iter().map(|c| ring.try_divide(c, divisor)).collect(),
    }
}

#[cfg(test)]
mod tests {
    use girard_poly::PolynomialRing;
    use girard_ring::{Integers, PrimeField};

    use super::*;
    use crate::definition::check_route;

    #[test]
    fn closed_forms_agree_with_the_definition() {
        assert_eq!(check_route(&Integers, &1.into(), closed_form::route), 11);
        assert_eq!(check_route(&PrimeField::new(101).unwrap(), &1, closed_form::route), 11);
    }

    #[test]
    fn expansion_agrees_with_the_definition() {
        assert_eq!(check_route(&Integers, &1.into(), expansion::route), 20);
        let parameter = PolynomialRing::new(PrimeField::new(101).unwrap(), ["a"]);
        assert_eq!(check_route(&parameter, &parameter.variable(0), expansion::route), 20);
    }
}
