//! The images of the invariant as one straight-line program in the roots.

use girard_ring::{Control, Integers, Quantity, Result};
use rustc_hash::FxHashMap;

use crate::problem::Problem;

/// How a monomial in the roots comes from the roots or from monomials before it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Step {
    Power { root: u32, exponent: u64 },
    Product(u32, u32),
}

/// Images share most of their monomials, so each is computed once.
pub(super) struct Images {
    pub(super) steps: Vec<Step>,
    /// For each image, the step that gives the monomial of each term.
    monomials: Vec<u32>,
    terms: usize,
    len: usize,
}

impl Images {
    pub(super) fn new(problem: &Problem<Integers>, control: &Control) -> Result<Self> {
        let entries = problem.orbit.len() as f64 * (problem.terms.len() + problem.orbit.arity()) as f64;
        control.admit(Quantity::Bytes, 16.0 * entries)?;
        let (mut steps, mut numbers) = (Vec::new(), FxHashMap::default());
        let mut number = |step: Step| {
            *numbers.entry(step).or_insert_with(|| {
                steps.push(step);
                steps.len() as u32 - 1
            })
        };
        let supports: Vec<Vec<(usize, u64)>> = (problem.terms.iter())
            .map(|term| term.exponents.iter().copied().enumerate().filter(|&(_, exponent)| exponent > 0).collect())
            .collect();
        let (mut monomials, mut powers) = (Vec::with_capacity(problem.orbit.len() * supports.len()), Vec::new());
        for (image, placement) in problem.orbit.placements().chunks(problem.orbit.arity()).enumerate() {
            if image % 256 == 0 {
                control.check()?;
            }
            for support in &supports {
                powers
                    .extend(support.iter().map(|&(v, exponent)| number(Step::Power { root: placement[v], exponent })));
                powers.sort_unstable();
                let product = powers.drain(..).reduce(|left, right| number(Step::Product(left, right)));
                monomials.push(product.unwrap_or_else(|| number(Step::Power { root: 0, exponent: 0 })));
            }
        }
        Ok(Self { steps, monomials, terms: supports.len(), len: problem.orbit.len() })
    }

    /// The monomials of each image, in the order of the invariant's terms.
    pub(super) fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        (0..self.len).map(|image| &self.monomials[image * self.terms..][..self.terms])
    }
}
