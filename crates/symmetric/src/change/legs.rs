//! The ways from one basis straight to another, and the bases that are worth a detour.

use girard_ring::Result;

use super::Change;
use super::growth::Product;
use super::network::{Budget, Network};
use super::pairing::Pairing;
use super::racah::Racah;
use super::recursion::{Order, Recursion};
use super::triangular::Triangular;
use crate::BasisKind::{self, Complete, Elementary, Monomial, PowerSum, Schur};
use crate::Partition;
use crate::cost::{FULL_SHARE, MANY_TERMS, MOST_PERMUTED_VARIABLES, partitions};
use crate::kernel::strips::Rule;

#[derive(Clone, Copy)]
enum Method {
    Network(Recursion, Product),
    Pairing,
    Racah,
    Triangular,
}

/// A method, from one of the forms of the function that are known so far.
#[derive(Clone, Copy)]
pub(super) struct Leg<'a> {
    pub(super) form: usize,
    pub(super) change: Change<'a>,
    method: Method,
}

/// A leg that is ready to run.
pub(super) enum Plan {
    Network(Network),
    Pairing(Pairing),
    Racah(Racah),
    Triangular(Triangular),
}

impl Plan {
    pub(super) fn cost(&self) -> f64 {
        match self {
            Self::Network(network) => network.cost,
            Self::Pairing(pairing) => pairing.cost,
            Self::Racah(recursion) => recursion.cost,
            Self::Triangular(system) => system.cost,
        }
    }
}

impl Leg<'_> {
    /// The plan, or `None` if it is over the budget.
    pub(super) fn plan(self, indices: &[&Partition], budget: Budget) -> Result<Option<Plan>> {
        let plan = match self.method {
            Method::Network(recursion, product) => {
                Network::plan(self.change, recursion, product, indices, budget)?.map(Plan::Network)
            }
            Method::Pairing => Some(Plan::Pairing(Pairing::plan(self.change, indices)?)),
            Method::Racah => Some(Plan::Racah(Racah::plan(self.change, indices)?)),
            Method::Triangular => Triangular::plan(self.change, indices).map(Plan::Triangular),
        };
        Ok(plan.filter(|plan| plan.cost() <= budget.steps))
    }

    /// The greatest integer that the leg divides by.
    pub(super) fn largest_divisor(self, indices: &[&Partition]) -> u32 {
        match self.method {
            _ if self.change.to != PowerSum => 1,
            Method::Pairing => self.change.weight,
            _ => self.change.largest_divisor(indices),
        }
    }
}

impl<'a> Change<'a> {
    /// The legs from a `form` of the function, which has these `indices` in `basis`: to the target, and on detours.
    pub(super) fn legs(self, basis: BasisKind, form: usize, indices: &[&Partition]) -> Vec<Leg<'a>> {
        let mut legs = Vec::new();
        for &to in [&self.to].into_iter().chain(self.detours(basis, indices.len())) {
            if basis == Schur && to != self.to && !is_smaller_determinant(to, indices) {
                continue;
            }
            // A detour by h or p holds in any number of variables, and keeps its long terms.
            let variables = if matches!(to, Complete | PowerSum) { self.weight } else { self.variables };
            let max_rows = if to == self.to { self.max_rows } else { self.weight };
            let change = Change { from: basis, to, variables, max_rows, ..self };
            legs.extend(change.methods(indices.len()).into_iter().map(|method| Leg { form, change, method }));
        }
        legs
    }

    /// The bases that are worth passing through, on the way on from `basis`.
    pub(super) fn detours(self, basis: BasisKind, terms: usize) -> &'static [BasisKind] {
        let dense = basis == self.from && terms >= MANY_TERMS;
        match (basis, self.to) {
            (Monomial, Complete) if dense => &[Elementary, PowerSum, Schur],
            (Monomial, Elementary | Complete) => &[PowerSum, Schur],
            (Complete, Monomial) => &[Schur],
            (Monomial, Schur | PowerSum) if dense => &[Elementary],
            (Schur, Elementary) if dense => &[PowerSum, Complete],
            (Schur, Complete) if dense => &[PowerSum, Elementary],
            (Schur, Elementary) => &[Complete],
            (Schur, Complete) => &[Elementary],
            _ => &[],
        }
    }

    fn methods(self, terms: usize) -> Vec<Method> {
        let dense = terms >= MANY_TERMS;
        let orders = [(Order::SmallestFirst, terms > 1), (Order::LargestFirst, !dense)];
        let in_each_order = |recursion: fn(Order) -> Recursion, product| {
            let useful = orders.into_iter().filter(|&(_, useful)| useful);
            useful.map(|(order, _)| Method::Network(recursion(order), product)).collect()
        };
        let strips = |rule| in_each_order(Recursion::Factors, Product::Shapes(rule));
        // The cost of a triangular system is known at once, and bounds the planning of what follows it.
        let system = dense.then_some(Method::Triangular).into_iter();
        let full = dense && terms as f64 > FULL_SHARE * partitions(self.weight.into(), self.weight.into());
        let network = |recursion, product| (!full).then_some(Method::Network(recursion, product)).into_iter();
        let determinant = |recursion| system.clone().chain(network(recursion, Product::Generator)).collect();
        match (self.from, self.to) {
            (Monomial, Schur) => network(Recursion::AnyPart, Product::Shapes(Rule::Muir)).collect(),
            (Monomial, PowerSum) => vec![Method::Network(Recursion::SetPartitions, Product::Generator)],
            (Monomial, Elementary) => system.collect(),
            (Monomial, _) => Vec::new(),
            (Schur, Complete) => determinant(Recursion::JacobiTrudi),
            (Schur, Elementary) => determinant(Recursion::DualJacobiTrudi),
            (Schur, Monomial) if self.variables <= MOST_PERMUTED_VARIABLES => vec![Method::Pairing, Method::Racah],
            (Schur, _) => vec![Method::Pairing],
            (Complete, Monomial) => in_each_order(Recursion::Wronski, Product::Shapes(Rule::ElementaryTimesMonomial)),
            (Elementary, Monomial) => strips(Rule::ElementaryTimesMonomial),
            (PowerSum, Monomial) => strips(Rule::PowerSumTimesMonomial),
            (Elementary, Schur) => strips(Rule::ElementaryTimesSchur),
            (Complete, Schur) => strips(Rule::CompleteTimesSchur),
            (PowerSum, Schur) => strips(Rule::PowerSumTimesSchur),
            (from, to) => in_each_order(Recursion::Factors, Product::Expansion { from, to }),
        }
    }
}

/// Whether the Jacobi–Trudi determinants in `basis`, if it has them, are smaller for these shapes than the others.
fn is_smaller_determinant(basis: BasisKind, shapes: &[&Partition]) -> bool {
    let rows = shapes.iter().map(|shape| shape.len()).max();
    let columns = shapes.iter().map(|shape| shape.largest_part() as usize).max();
    match basis {
        Complete => rows < columns,
        Elementary => columns < rows,
        _ => true,
    }
}
