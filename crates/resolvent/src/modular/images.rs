//! The images of the invariant as one straight-line program in the roots.

use girard_ring::{Control, Integers, Quantity, Result};
use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::problem::{Problem, Term};

/// How a monomial in the roots comes from the roots or from monomials before it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Instruction {
    Power { root: u32, exponent: u64 },
    Product(u32, u32),
}

/// Images share most of their monomials, so each is computed once.
pub(super) struct Images {
    pub(super) steps: Vec<Instruction>,
    /// For each image, the step that gives the monomial of each term.
    monomials: Vec<u32>,
    terms: usize,
    len: usize,
}

/// The placements of the orbit, once there is room for them and for their images.
pub(super) fn placements(problem: &Problem<Integers>, control: &Control) -> Result<Vec<u32>> {
    let entries = problem.orbit.len() as f64 * (problem.terms.len() + problem.orbit.arity()) as f64;
    control.admit(Quantity::Bytes, 32.0 * entries)?;
    Ok(problem.orbit.placements())
}

impl Images {
    /// The images for these placements, given one after another.
    pub(super) fn new(problem: &Problem<Integers>, placements: &[u32], control: &Control) -> Result<Self> {
        let len = placements.len() / problem.orbit.arity();
        let (mut steps, mut numbers) = (Vec::new(), FxHashMap::default());
        let mut number = |step: Instruction| {
            *numbers.entry(step).or_insert_with(|| {
                steps.push(step);
                steps.len() as u32 - 1
            })
        };
        // The powers of single roots are few, and most often asked for, so they are found by their place in a table.
        let exponents = problem.terms.iter().flat_map(|term| &term.exponents).copied().sorted().dedup().collect_vec();
        let roots: usize = problem.polynomials.iter().map(|f| f.len() - 1).sum();
        let mut single = vec![None; exponents.len() * roots];
        let support = |term: &Term<_>| {
            let present = term.exponents.iter().enumerate().filter(|&(_, &exponent)| exponent > 0);
            present.map(|(v, &exponent)| (v, exponents.partition_point(|&lower| lower < exponent))).collect_vec()
        };
        let supports = problem.terms.iter().map(support).collect_vec();
        let (mut monomials, mut powers) = (Vec::with_capacity(len * supports.len()), Vec::new());
        for (image, placement) in placements.chunks(problem.orbit.arity()).enumerate() {
            if image % 256 == 0 {
                control.check()?;
            }
            for support in &supports {
                powers.extend(support.iter().map(|&(v, rank)| {
                    let (root, exponent) = (placement[v], exponents[rank]);
                    *single[rank * roots + root as usize]
                        .get_or_insert_with(|| number(Instruction::Power { root, exponent }))
                }));
                powers.sort_unstable();
                let product = powers.drain(..).reduce(|left, right| number(Instruction::Product(left, right)));
                monomials.push(product.unwrap_or_else(|| number(Instruction::Power { root: 0, exponent: 0 })));
            }
        }
        Ok(Self { steps, monomials, terms: supports.len(), len })
    }

    /// The monomials of each image, in the order of the invariant's terms.
    pub(super) fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        (0..self.len).map(|image| &self.monomials[image * self.terms..][..self.terms])
    }
}
