//! The choice of the bases that a change passes through.
//!
//! No route is best for all shapes: `m[10,8,6]` reaches e through a few power sums, and `m[2,1^40]` through two Schur
//! functions. Each leg can estimate its cost on the terms at hand. A budget grows until it pays for a leg to the
//! target; meanwhile any detour that costs a small share of the budget is taken, and adds its own legs to the choice.

use girard_ring::{BigInt, Error, Quantity, Result, Ring};
use num_traits::One;

use super::Change;
use super::growth::Product;
use super::pairing::Pairing;
use super::power_sums::{Fractions, product};
use super::recursion::Recursion;
use super::scheme::{Budget, Scheme};
use crate::BasisKind::{self, Complete, Elementary, Monomial, PowerSum, Schur};
use crate::Partition;
use crate::kernel::strips::Rule;
use crate::kernel::{apply, least_common_multiple};
use crate::terms::Term;

/// Costs are counted in additions to a hash table, each about this many word operations.
const STEPS_PER_UNIT: f64 = 30.0;

/// The share of the budget that a detour may take.
const DETOUR_SHARE: f64 = 0.25;

/// Beyond this many terms, sharing their large parts always pays.
const MANY_TERMS: usize = 64;

/// One way from one basis straight to another.
#[derive(Clone, Copy)]
enum Method {
    Scheme(Recursion, Product),
    Pairing,
}

/// A [`Method`] from one of the forms of the function that are known so far.
#[derive(Clone, Copy)]
struct Leg<'a> {
    form: usize,
    change: Change<'a>,
    method: Method,
}

enum Plan {
    Scheme(Scheme),
    Pairing(Pairing),
}

impl<'a> Change<'a> {
    /// Carries out the change. It passes through power sums only if the ring `divides` by their denominators.
    pub(super) fn route<R: Ring>(
        self,
        ring: &R,
        terms: &[Term<R::Element>],
        divides: bool,
    ) -> Result<Fractions<R::Element>> {
        let mut forms = vec![Fractions::whole(terms.to_vec())];
        let mut choice = Choice::new(self, terms.len(), divides);
        loop {
            let indices: Vec<Vec<_>> =
                forms.iter().map(|form| form.numerators.iter().map(|(index, _)| index).collect()).collect();
            let (leg, plan) = choice.next(&indices)?;
            let form = leg.run(&plan, ring, &forms[leg.form])?;
            if leg.change.to == self.to || form.numerators.is_empty() {
                return Ok(form);
            }
            choice.reach(leg.change.to, forms.len(), form.numerators.len());
            forms.push(form);
        }
    }

    /// The bases that are worth passing through, on the way on from `basis`.
    fn detours(self, basis: BasisKind) -> &'static [BasisKind] {
        match (self.from, basis, self.to) {
            (_, Monomial, Elementary | Complete) => &[PowerSum, Schur],
            (_, Monomial, PowerSum) | (Elementary, _, Monomial) if basis == self.from => &[Schur],
            (_, Schur, Elementary) => &[Complete],
            (_, Schur, Complete) => &[Elementary],
            (_, Complete, Monomial) => &[Schur, PowerSum, Elementary],
            _ => &[],
        }
    }

    fn methods(self, terms: usize) -> Vec<Method> {
        let horner = |product| {
            let orders = [(Recursion::SmallestPart, terms > 1), (Recursion::LargestPart, terms <= MANY_TERMS)];
            orders.into_iter().filter(|&(_, useful)| useful).map(|(order, _)| Method::Scheme(order, product)).collect()
        };
        match (self.from, self.to) {
            (Monomial, Schur) => vec![Method::Scheme(Recursion::AnyPart, Product::Shapes(Rule::Muir))],
            (Monomial, PowerSum) => vec![Method::Scheme(Recursion::SetPartitions, Product::Generator)],
            (Monomial, _) | (Complete, Monomial) => Vec::new(),
            (Schur, Complete) => vec![Method::Scheme(Recursion::JacobiTrudi, Product::Generator)],
            (Schur, Elementary) => vec![Method::Scheme(Recursion::DualJacobiTrudi, Product::Generator)],
            (Schur, _) => vec![Method::Pairing],
            (Elementary, Monomial) => horner(Product::Shapes(Rule::ElementaryTimesMonomial)),
            (PowerSum, Monomial) => horner(Product::Shapes(Rule::PowerSumTimesMonomial)),
            (Elementary, Schur) => horner(Product::Shapes(Rule::ElementaryTimesSchur)),
            (Complete, Schur) => horner(Product::Shapes(Rule::CompleteTimesSchur)),
            (PowerSum, Schur) => horner(Product::Shapes(Rule::PowerSumTimesSchur)),
            (from, to) => horner(Product::Expansion { from, to }),
        }
    }
}

/// The legs that are still open, and what may be spent on one.
struct Choice<'a> {
    change: Change<'a>,
    divides: bool,
    legs: Vec<Leg<'a>>,
    work: f64,
    /// Why a leg was over the limits. The others are then given little time to show that they are not.
    refusal: Option<Error>,
}

impl<'a> Choice<'a> {
    fn new(change: Change<'a>, terms: usize, divides: bool) -> Self {
        let mut choice = Self { change, divides, legs: Vec::new(), work: 2e4 + 1e3 * terms as f64, refusal: None };
        choice.reach(change.from, 0, terms);
        choice
    }

    /// Opens the legs from a new form of the function, and closes the others that lead to it.
    fn reach(&mut self, basis: BasisKind, form: usize, terms: usize) {
        self.legs.retain(|leg| leg.change.to != basis);
        let detours = self.change.detours(basis).iter().filter(|&&to| to != PowerSum || self.divides);
        for &to in [&self.change.to].into_iter().chain(detours) {
            let change = Change { from: basis, to, ..self.change };
            self.legs.extend(change.methods(terms).into_iter().map(|method| Leg { form, change, method }));
        }
    }

    /// The next leg to take, given the partitions of each known form.
    fn next(&mut self, forms: &[Vec<&Partition>]) -> Result<(Leg<'a>, Plan)> {
        let limit = self.change.control.limit(Quantity::Steps);
        let most = limit / STEPS_PER_UNIT;
        loop {
            let work = if self.legs.len() == 1 { most } else { self.work.min(most) };
            let detour = if self.legs.len() == 1 { work } else { work * DETOUR_SHARE };
            if let Some(direct) = self.cheapest(forms, true, work)? {
                return Ok(direct);
            }
            if let Some(detour) = self.cheapest(forms, false, detour)? {
                return Ok(detour);
            }
            if self.legs.is_empty() || work >= most {
                let too_long = Error::Limit { quantity: Quantity::Steps, estimate: 2.0 * limit, limit };
                return Err(self.refusal.take().unwrap_or(too_long));
            }
            self.work *= 4.0;
        }
    }

    /// The cheapest leg, to the target if `direct` and elsewhere if not, that costs no more than `work`.
    fn cheapest(&mut self, forms: &[Vec<&Partition>], direct: bool, mut work: f64) -> Result<Option<(Leg<'a>, Plan)>> {
        let mut best = None;
        for leg in std::mem::take(&mut self.legs) {
            if (leg.change.to == self.change.to) == direct {
                let indices = &forms[leg.form];
                let steps = if self.refusal.is_some() { 1_000_000 + 50 * indices.len() } else { usize::MAX };
                match leg.plan(indices, Budget { work, steps }) {
                    Ok(Some((plan, cost))) => (best, work) = (Some((leg, plan)), cost),
                    Ok(None) => {}
                    Err(error @ Error::Limit { .. }) => {
                        self.refusal.get_or_insert(error);
                        continue;
                    }
                    Err(error) => return Err(error),
                }
            }
            self.legs.push(leg);
        }
        Ok(best)
    }
}

impl Leg<'_> {
    /// The plan and its cost, or `None` if that is over the budget.
    fn plan(self, indices: &[&Partition], budget: Budget) -> Result<Option<(Plan, f64)>> {
        let planned = match self.method {
            Method::Scheme(recursion, product) => {
                Scheme::plan(self.change, recursion, product, indices, budget)?.map(|s| (s.cost(), Plan::Scheme(s)))
            }
            Method::Pairing => Some(Pairing::plan(self.change, indices)?).map(|p| (p.cost(), Plan::Pairing(p))),
        };
        Ok(planned.filter(|(cost, _)| *cost <= budget.work).map(|(cost, plan)| (plan, cost)))
    }

    fn run<R: Ring>(self, plan: &Plan, ring: &R, form: &Fractions<R::Element>) -> Result<Fractions<R::Element>> {
        let Change { from, to, control, .. } = self.change;
        let (terms, mut common) = (&form.numerators[..], form.common.clone());
        let numerators = match plan {
            Plan::Pairing(pairing) => apply(pairing, ring, [terms], control)?,
            Plan::Scheme(scheme) if to == PowerSum => {
                let scales: Vec<_> = terms.iter().map(|(index, _)| integral_multiple(from, index)).collect();
                let multiple = least_common_multiple(&scales);
                let scale = |((index, c), own): (&Term<R::Element>, BigInt)| {
                    (index.clone(), ring.mul(c, &ring.big_integer(&multiple / own)))
                };
                let scaled: Vec<_> = terms.iter().zip(scales).map(scale).collect();
                common *= multiple;
                apply(scheme, ring, [&scaled], control)?
            }
            Plan::Scheme(scheme) => apply(scheme, ring, [terms], control)?,
        };
        Ok(Fractions { numerators, common, over_centralizers: (from, to) == (Schur, PowerSum) })
    }
}

/// The multiple of a basis element that a scheme writes in power sums, with integer coefficients.
fn integral_multiple(basis: BasisKind, index: &Partition) -> BigInt {
    match basis {
        Monomial => product(index.multiplicities().flat_map(|(_, count)| 2..=count as u64)),
        Elementary | Complete => product(index.parts().iter().flat_map(|&part| 2..=part.into())),
        PowerSum | Schur => BigInt::one(),
    }
}
