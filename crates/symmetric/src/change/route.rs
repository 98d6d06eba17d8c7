//! The choice of the bases that a change passes through: list the [legs](super::legs), price them, take the least.
//!
//! No route is best for all shapes: `m[10,8,6]` reaches e through a few power sums, and `m[2,1^40]` through two Schur
//! functions. Pricing a leg can cost as much as running it, so prices are asked within a budget. The budget grows
//! until it pays for a leg to the target, or a small share of it pays for a detour, which adds legs of its own.

use girard_ring::{BigInt, Error, Quantity, Result, Ring};

use super::Change;
use super::legs::{Leg, Plan};
use super::network::Budget;
use super::power_sums::{Fractions, integral_multiple};
use crate::BasisKind::{self, Complete, Elementary, Monomial, PowerSum, Schur};
use crate::Partition;
use crate::cost::{self, admit_terms, partitions};
use crate::kernel::{apply, apply_any, least_common_multiple};
use crate::terms::{Term, indices};

/// The share of the partitions that a change is taken to fill at least, where it fills most.
const LEAST_SHARE: f64 = 0.1;

impl Change<'_> {
    /// Carries out the change, dividing only by integers up to `cancellable`.
    pub(super) fn route<R: Ring>(
        self,
        ring: &R,
        terms: &[Term<R::Element>],
        cancellable: u32,
    ) -> Result<Fractions<R::Element>> {
        let mut choice = Choice::new(self, &indices(terms), cancellable)?;
        let mut forms = vec![Fractions::whole(terms.to_vec())];
        loop {
            let mut known = Vec::new();
            for form in &forms {
                known.push(indices(&form.numerators));
            }
            let (leg, plan) = choice.next(&known)?;
            let form = run(leg.change, &plan, ring, &forms[leg.form])?;
            if leg.change.to == self.to || form.numerators.is_empty() {
                return Ok(form);
            }
            forms.push(form.over_one_denominator(ring, self)?);
        }
    }

    /// A low estimate of the terms in the image of one element, for the changes that always take a detour.
    fn fewest_terms(self, index: &Partition) -> f64 {
        let last = index.parts().last().copied().unwrap_or(0);
        let beside_full_columns = index.weight() - u64::from(last) * index.len() as u64;
        let most = match (self.from, self.to) {
            (Monomial, Complete) => partitions(index.weight(), index.weight()),
            (Monomial, Elementary) => {
                partitions(beside_full_columns, (index.largest_part() - last).min(self.variables - 1).into())
            }
            _ => 0.0,
        };
        LEAST_SHARE * most
    }
}

fn run<R: Ring>(change: Change, plan: &Plan, ring: &R, form: &Fractions<R::Element>) -> Result<Fractions<R::Element>> {
    let Change { from, to, control, .. } = change;
    let (terms, mut common) = (&form.numerators[..], form.common.clone());
    let numerators = match plan {
        Plan::Pairing(pairing) => apply_any(pairing, ring, &[terms], control)?,
        Plan::Racah(recursion) => apply_any(recursion, ring, &[terms], control)?,
        Plan::Triangular(system) => apply(system, ring, &[terms], control)?,
        Plan::Network(network) if to == PowerSum => {
            let (mut scaled, (multiple, scales)) = (terms.to_vec(), integral_scales(from, &indices(terms)));
            for (place, scale) in scales.into_iter().enumerate() {
                scaled[place].1 = ring.mul(&terms[place].1, &ring.big_integer(scale));
            }
            common *= multiple;
            apply(network, ring, &[&scaled], control)?
        }
        Plan::Network(network) => apply(network, ring, &[terms], control)?,
    };
    Ok(Fractions { numerators, common, over_centralizers: to == PowerSum && matches!(plan, Plan::Pairing(_)) })
}

/// A common multiple of the [`integral_multiple`]s, and its quotient by each.
fn integral_scales(basis: BasisKind, indices: &[&Partition]) -> (BigInt, Vec<BigInt>) {
    let own: Vec<_> = indices.iter().map(|index| integral_multiple(basis, index)).collect();
    let multiple = least_common_multiple(&own);
    let scales = own.into_iter().map(|own| &multiple / own).collect();
    (multiple, scales)
}

/// The legs that are still open, and what may be spent on one.
struct Choice<'a> {
    change: Change<'a>,
    cancellable: u32,
    /// The basis of the last form.
    reached: BasisKind,
    legs: Vec<Leg<'a>>,
    budget: f64,
    /// Why the first leg to the target was over the limits, and the first detour.
    refused_target: Option<Error>,
    refused_detour: Option<Error>,
}

impl<'a> Choice<'a> {
    fn new(change: Change<'a>, indices: &[&Partition], cancellable: u32) -> Result<Self> {
        indices.iter().try_for_each(|index| admit_terms(change.control, change.fewest_terms(index), 0))?;
        // The e_μ in m_λ or s_λ have μ ⊵ λ', and the h_μ in s_λ have μ ⊵ λ.
        let rows = |index: &&Partition| match (change.from, change.to) {
            (Monomial | Schur, Elementary) => index.largest_part(),
            (Schur, Complete) => index.len() as u32,
            _ => change.weight,
        };
        let change = Change { max_rows: indices.iter().map(rows).max().unwrap_or(0), ..change };
        let (legs, refused_target, refused_detour) = Default::default();
        Ok(Self {
            change,
            cancellable,
            reached: change.from,
            legs,
            budget: cost::LEAST_BUDGET,
            refused_target,
            refused_detour,
        })
    }

    /// The next leg to take, given the partitions of each known form. The last form is new.
    fn next(&mut self, forms: &[Vec<&Partition>]) -> Result<(Leg<'a>, Plan)> {
        self.open_legs(forms.len() - 1, &forms[forms.len() - 1]);
        let limit = self.change.control.limit(Quantity::Steps);
        loop {
            let (budget, share) =
                if self.legs.len() == 1 { (limit, 1.0) } else { (self.budget.min(limit), cost::DETOUR_SHARE) };
            for (direct, budget) in [(true, budget), (false, share * budget)] {
                if let Some((leg, plan)) = self.cheapest(forms, direct, budget)? {
                    self.reached = leg.change.to;
                    return Ok((leg, plan));
                }
            }
            if self.legs.is_empty() || budget >= limit {
                let refusal = self.refused_target.take().or(self.refused_detour.take());
                return Err(refusal.unwrap_or(Error::limit(Quantity::Steps, 2.0 * limit, limit)));
            }
            self.budget *= cost::BUDGET_GROWTH;
        }
    }

    /// Opens the legs from a new form of the function, and closes the others that lead to it.
    fn open_legs(&mut self, form: usize, indices: &[&Partition]) {
        self.budget = self.budget.max(cost::BUDGET_PER_TERM * indices.len() as f64);
        self.legs.retain(|leg| leg.change.to != self.reached);
        let legs = self.change.legs(self.reached, form, indices);
        self.legs.extend(legs.into_iter().filter(|leg| leg.largest_divisor(indices) <= self.cancellable));
    }

    /// The cheapest leg, to the target if `direct` and elsewhere if not, that costs no more than `budget`.
    /// A leg that can never be afforded is closed.
    fn cheapest(&mut self, forms: &[Vec<&Partition>], direct: bool, budget: f64) -> Result<Option<(Leg<'a>, Plan)>> {
        let target = self.change.to;
        let (candidates, others) = self.legs.iter().partition::<Vec<Leg>, _>(|leg| (leg.change.to == target) == direct);
        self.legs = others;
        let mut best: Option<(Leg, Plan)> = None;
        for leg in candidates {
            let most = self.allowance(direct, forms[leg.form].len());
            let steps = best.as_ref().map_or(budget, |(_, plan)| plan.cost()).min(most.steps);
            match leg.plan(&forms[leg.form], Budget { steps, ..most }) {
                Ok(None) if steps == most.steps && steps.is_finite() => {}
                Ok(plan) => {
                    best = plan.map(|plan| (leg, plan)).or(best);
                    self.legs.push(leg);
                }
                Err(error @ Error::Limit { .. }) if direct => _ = self.refused_target.get_or_insert(error),
                Err(error @ Error::Limit { .. }) => _ = self.refused_detour.get_or_insert(error),
                Err(error) => return Err(error),
            }
        }
        Ok(best)
    }

    /// The most that a leg from so many `terms` will ever be given. Once the answer has looked too large by one
    /// route, the others have little time to show that it is not.
    fn allowance(&self, direct: bool, terms: usize) -> Budget {
        match self.refused_target {
            None => Budget { steps: f64::INFINITY, edges: f64::INFINITY },
            Some(_) => Budget {
                steps: if direct { f64::INFINITY } else { cost::LAST_DETOUR },
                edges: cost::LAST_EDGES + cost::LAST_EDGES_PER_TERM * terms as f64,
            },
        }
    }
}
