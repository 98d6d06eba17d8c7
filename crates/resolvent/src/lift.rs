//! Problems over Z, Q and Z/n as problems over Z.

use girard_ring::{BigInt, Integers, Ring};

use crate::problem::Problem;

/// A problem over Z whose resolvent gives that of another.
pub(crate) struct Lift(Problem<Integers>);

impl Lift {
    pub(crate) fn new<R: Ring>(problem: &Problem<R>) -> Option<Self> {
        let lift = |c: &R::Element| problem.ring.lift_integer(c);
        problem
            .coefficients()
            .all(|c| lift(c).is_some())
            .then(|| Self(problem.map(Integers, |c| lift(c).unwrap_or_default())))
    }

    pub(crate) fn problem(&self) -> &Problem<Integers> {
        &self.0
    }

    pub(crate) fn descend<R: Ring>(&self, ring: &R, coefficients: Vec<BigInt>) -> Vec<R::Element> {
        coefficients.into_iter().map(|c| ring.big_integer(c)).collect()
    }
}
