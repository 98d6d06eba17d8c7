//! The descent through the transitive groups.
//!
//! The roots are always numbered so that the Galois group lies in the standard copy of some transitive group L. Either
//! it lies in a conjugate of a maximal subgroup, and the descent goes on from there, or it is L.

mod design;
mod invariant;
mod stauduhar;

use design::Design;
use girard_group::{Permutation, PermutationGroup};
use girard_ring::{Control, Result};
use invariant::{Invariant, Term};
pub(crate) use stauduhar::{RelativeResolvent, Verdict};

use crate::ProofStep;
use crate::frobenius::Survey;
use crate::padic::Roots;
use crate::transitive::{CycleTypes, PointSet, Subgroup, Transitive, Witness};

/// The Galois group, with the `roots` renumbered so that it is the standard copy.
pub(crate) fn descend(
    survey: &Survey,
    roots: &mut Roots,
    steps: &mut Vec<ProofStep>,
    control: &Control,
) -> Result<&'static Transitive> {
    let mut descent = Descent { roots, steps, control, random: fastrand::Rng::with_seed(0) };
    let mut current = survey.largest;
    while let Some(smaller) = descent.step_down(current, survey.cycle_types)? {
        current = smaller;
    }
    Ok(current)
}

/// The step that rules out the subgroups of `group` that lack one of the `cycle_types`, if there are any.
pub(crate) fn exclusions(group: &Transitive, cycle_types: CycleTypes) -> Option<ProofStep> {
    let lacking = group.subgroups.iter().map(Subgroup::standard).filter(|row| !row.cycle_types.includes(cycle_types));
    let mut subgroups: Vec<_> = lacking.map(|row| row.label).collect();
    subgroups.dedup();
    (!subgroups.is_empty()).then_some(ProofStep::MissingCycleTypes { group: group.label, subgroups })
}

struct Descent<'a> {
    roots: &'a mut Roots,
    steps: &'a mut Vec<ProofStep>,
    control: &'a Control,
    random: fastrand::Rng,
}

impl Descent<'_> {
    /// A maximal subgroup of `current` that holds the Galois group.
    fn step_down(&mut self, current: &Transitive, cycle_types: CycleTypes) -> Result<Option<&'static Transitive>> {
        let group = current.group();
        for subgroup in current.subgroups.iter().filter(|row| row.standard().cycle_types.includes(cycle_types)) {
            if let Some(sigma) = self.place(current, &group, subgroup)? {
                self.roots.renumber(&(sigma * subgroup.placement()));
                return Ok(Some(subgroup.standard()));
            }
        }
        self.steps.extend(exclusions(current, cycle_types));
        Ok(None)
    }

    /// A σ with the Galois group inside σHσ⁻¹.
    fn place(&mut self, row: &Transitive, group: &PermutationGroup, below: &Subgroup) -> Result<Option<Permutation>> {
        let (control, standard) = (self.control, below.standard());
        let (outer, subgroup) = (row.label, standard.label);
        match below.witness {
            Witness::Invariant(words) => {
                let term = Term::from_words(words);
                let invariant = Invariant::new(group, below.group(), &term)?;
                let (sigma, root) = self.decide(|roots| invariant.test(roots, control))?.unzip();
                let (term, degree) = (term.to_string(), row.order / standard.order);
                self.steps.push(ProofStep::Resolvent { group: outer, subgroup, term, degree, root });
                Ok(sigma)
            }
            Witness::Design(word) => {
                let design = Design::new(below.group(), PointSet::from_word(word));
                let sigma = self.decide(|roots| design.test(group, roots, control))?;
                self.steps.push(ProofStep::SumResolvent {
                    group: outer,
                    subgroup,
                    summands: word.len(),
                    degree: design.set_count(),
                    factor_degree: design.block_count(),
                    found: sigma.is_some(),
                });
                Ok(sigma)
            }
        }
    }

    /// Transforms the roots until `test` has an answer.
    fn decide<T>(&mut self, mut test: impl FnMut(&mut Roots) -> Result<Verdict<T>>) -> Result<Option<T>> {
        loop {
            match test(self.roots)? {
                Verdict::Inside(found) => return Ok(Some(found)),
                Verdict::Outside => return Ok(None),
                Verdict::Collision => {
                    self.steps.push(ProofStep::Tschirnhaus { by: vec![self.roots.transform(&mut self.random)] })
                }
            }
        }
    }
}
