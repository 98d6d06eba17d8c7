//! The invariants of the tables, and the descents of small index that they decide.

use std::fmt;

use girard_group::{Permutation, PermutationGroup};
use girard_ring::{Control, Result, Ring};
use itertools::Itertools;
use num_bigint::BigInt;

use super::stauduhar::{RelativeResolvent, Verdict};
use crate::padic::{Approximation, Gaussian, Gaussians, Roots};
use crate::transitive::PointSet;

/// The sum of the roots in one set minus the sum of those in another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Form {
    plus: PointSet,
    minus: PointSet,
}

/// A product of forms, up to sign. The forms are sorted and each has its greater set first, so equal terms are `==`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Term {
    forms: Vec<Form>,
    negated: bool,
}

impl Term {
    pub(super) fn from_words(words: &str) -> Self {
        Self::new(false, words.split(' ').map(Form::from_word))
    }

    fn new(mut negated: bool, forms: impl Iterator<Item = Form>) -> Self {
        let orient = |form: Form| {
            negated ^= form.plus < form.minus;
            Form { plus: form.plus.max(form.minus), minus: form.plus.min(form.minus) }
        };
        let mut forms: Vec<_> = forms.map(orient).collect();
        forms.sort_unstable();
        Self { forms, negated }
    }

    fn image(&self, by: &Permutation) -> Self {
        let image = |form: &Form| Form { plus: form.plus.image(by), minus: form.minus.image(by) };
        Self::new(self.negated, self.forms.iter().map(image))
    }

    /// The binary logarithm of a bound on the term, from one on the roots.
    fn log_bound(&self, log_root: f64) -> f64 {
        self.forms.iter().map(|form| log_root + ((form.plus.len() + form.minus.len()) as f64).log2()).sum()
    }
}

impl Form {
    fn from_word(word: &str) -> Self {
        let (plus, minus) = word.split_once('-').unwrap_or((word, ""));
        Self { plus: PointSet::from_word(plus), minus: PointSet::from_word(minus) }
    }

    /// The value of σ·form.
    fn evaluate(self, sigma: &Permutation, Approximation { ring, values }: &Approximation) -> Gaussian {
        let root = |point| &values[sigma.image(point)];
        let sum = ring.sum(self.plus.points().map(root));
        self.minus.points().fold(sum, |sum, point| ring.sub(&sum, root(point)))
    }
}

impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sum = |set: PointSet, sign| set.points().map(|point| format!("x{}", point + 1)).join(sign);
        let form = |form: &Form| match (form.plus.len(), form.minus.len()) {
            (1, 0) => sum(form.plus, ""),
            (_, 0) => format!("({})", sum(form.plus, " + ")),
            _ => format!("({} - {})", sum(form.plus, " + "), sum(form.minus, " - ")),
        };
        let power = |(count, base)| if count == 1 { form(base) } else { format!("{}^{count}", form(base)) };
        let sign = if self.negated { "-" } else { "" };
        write!(out, "{sign}{}", self.forms.iter().dedup_with_count().map(power).format("*"))
    }
}

/// The sum of the orbit of a term under H, with the cosets of H in L.
pub(super) struct Invariant {
    subgroup: PermutationGroup,
    cosets: Vec<Permutation>,
    terms: Vec<Term>,
    /// The forms that occur, in order, so that each is evaluated once.
    forms: Vec<Form>,
}

impl Invariant {
    pub(super) fn new(group: &PermutationGroup, subgroup: PermutationGroup, seed: &Term) -> Result<Self> {
        let mut terms = subgroup.orbit(seed.clone(), Term::image);
        terms.sort_unstable();
        let forms = terms.iter().flat_map(|term| &term.forms).copied().sorted_unstable().dedup().collect();
        Ok(Self { cosets: group.cosets(&subgroup)?.collect(), subgroup, terms, forms })
    }

    /// Finds a σ with the Galois group inside σHσ⁻¹, and the value of σF.
    pub(super) fn test(&self, roots: &mut Roots, control: &Control) -> Result<Verdict<(Permutation, BigInt)>> {
        // A conjugate that holds the group holds its Frobenius element.
        let frobenius = roots.frobenius();
        let holds_frobenius = |sigma: &Permutation| self.subgroup.contains(&(sigma.inverse() * &frobenius * sigma));
        let candidates: Vec<usize> = self.cosets.iter().positions(holds_frobenius).collect();
        Ok(match (Resolvent { invariant: self, roots, control }).simple_integer_root(&candidates)? {
            Verdict::Inside((coset, root)) => Verdict::Inside((self.cosets[coset].clone(), root)),
            Verdict::Outside => Verdict::Outside,
            Verdict::Collision => Verdict::Collision,
        })
    }

    /// The value of σF.
    fn evaluate(&self, sigma: &Permutation, at: &Approximation) -> Gaussian {
        let values: Vec<_> = self.forms.iter().map(|form| form.evaluate(sigma, at)).collect();
        horner(&self.terms, 0, &at.ring, &|form| &values[self.forms.partition_point(|&other| other < form)])
    }
}

/// The sum of sorted `terms` without their first `skipped` forms. A form that starts several is multiplied once.
fn horner<'a>(terms: &[Term], skipped: usize, ring: &Gaussians, value: &impl Fn(Form) -> &'a Gaussian) -> Gaussian {
    terms.chunk_by(|a, b| a.forms[skipped] == b.forms[skipped]).fold(ring.zero(), |sum, run| {
        let factor = value(run[0].forms[skipped]);
        if skipped + 1 < run[0].forms.len() {
            ring.add(&sum, &ring.mul(factor, &horner(run, skipped + 1, ring, value)))
        } else if run[0].negated {
            ring.sub(&sum, factor)
        } else {
            ring.add(&sum, factor)
        }
    })
}

struct Resolvent<'a> {
    invariant: &'a Invariant,
    roots: &'a mut Roots,
    control: &'a Control,
}

impl RelativeResolvent for Resolvent<'_> {
    fn degree(&self) -> usize {
        self.invariant.cosets.len()
    }

    fn log_bound(&self) -> f64 {
        let terms = &self.invariant.terms;
        (terms.len() as f64).log2() + terms[0].log_bound(self.roots.log_bound())
    }

    fn roots(&mut self, cosets: &[usize], bits: u64) -> Result<(Gaussians, Vec<Gaussian>)> {
        let at = self.roots.approximate(bits, self.control)?;
        let root =
            |&coset: &usize| self.control.check().map(|()| self.invariant.evaluate(&self.invariant.cosets[coset], &at));
        let roots = cosets.iter().map(root).collect::<Result<_>>()?;
        Ok((at.ring, roots))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::transitive::{self, Witness};

    #[test]
    fn every_invariant_takes_a_value_of_its_own_at_each_coset() {
        let ring = Gaussians::new(1_000_003, 3);
        let at = Approximation { values: (2..13).map(|n| ring.pow(&ring.natural(n * n + 1), 99)).collect(), ring };
        for row in transitive::all() {
            let group = row.group();
            for subgroup in row.subgroups {
                let Witness::Invariant(words) = subgroup.witness else { continue };
                let invariant = Invariant::new(&group, subgroup.group(), &Term::from_words(words)).unwrap();
                // H is maximal, so it is the whole stabiliser as soon as one other coset differs.
                let [first, second] = [0, 1].map(|coset| invariant.evaluate(&invariant.cosets[coset], &at));
                assert_ne!(first, second, "{} in {}", subgroup.standard().label, row.label);
                assert!(invariant.subgroup.generators().iter().all(|h| invariant.evaluate(h, &at) == first));
            }
        }
    }
}
