//! The coefficients in m and p, by the Hall scalar product.
//!
//! The coefficient of m_μ in f is ⟨f, h_μ⟩, and that of p_μ is ⟨f, p_μ⟩ / z_μ. Skewing f by the generator for each
//! part of μ in turn leaves that number, and partitions with the same first parts share those steps.

use std::sync::{Mutex, PoisonError};

use girard_ring::{BigInt, Result, Ring};

use super::Change;
use super::lattice::{Lattice, Stage};
use super::scheme::{SHARED_WORK, TERM_COST};
use crate::BasisKind::{Monomial, Schur};
use crate::Partition;
use crate::kernel::estimate::{admit_terms, horizontal_strips, partitions, partitions_in_box};
use crate::kernel::strips::Rule;
use crate::kernel::{IntegerJob, Kernel, Shape, Watch, parallel, widen, with_shape};
use crate::terms::{Term, Terms};

/// The cost of an entry of a table, in additions to a hash table.
const ENTRY_COST: f64 = 0.2;

/// The scalar products of a sum in s or m with all the h_μ, or all the p_μ.
pub(super) struct Pairing {
    rule: Rule,
    top: Stage,
    /// The largest part that μ can have.
    longest: u32,
    span: u64,
    cost: f64,
}

impl Pairing {
    pub(super) fn plan(change: Change, shapes: &[&Partition]) -> Result<Self> {
        let greatest = |size: &dyn Fn(&Partition) -> u64| shapes.iter().map(|shape| size(shape)).max().unwrap_or(0);
        let (width, rows) = (greatest(&|shape| shape.largest_part().into()), greatest(&|shape| shape.len() as u64));
        let span = greatest(&|shape| u64::from(shape.largest_part()) + shape.len() as u64);
        let (weight, variables) = (u64::from(change.weight), u64::from(change.variables));
        // Bounds on the largest part of μ, its number of parts, and its cells outside the first column.
        let (rule, longest, parts, outside) = match (change.from, change.to) {
            (Schur, Monomial) => {
                (Rule::SchurSkewedByComplete, width, variables, greatest(&|shape| weight - shape.len() as u64))
            }
            (Schur, _) => (Rule::SchurSkewedByPowerSum, span - 1, variables, weight),

            _ => (Rule::MonomialSkewedByPowerSum, weight, rows, weight),
        };
        let answers =
            partitions_in_box(weight, longest, parts).min((outside + 1) as f64 * partitions(outside, longest));
        admit_terms(change.control, answers, parts)?;

        let stride = weight.div_ceil(64);
        let at_weight = |left: u64| {
            let prefixes = partitions_in_box(weight - left, longest, parts).min(answers) / 4.0;
            let reached = shapes.len() as f64 * partitions(weight - left, rows.min(width)) * 4.0;
            let met = partitions_in_box(left, width, rows).min(reached);
            let images =
                |k| if rule == Rule::SchurSkewedByComplete { horizontal_strips(k, left, width, rows) } else { 3.0 };
            let degrees = longest.min(weight - left + 1).min(left);
            met * (ENTRY_COST * prefixes * images(3) + degrees as f64 * images(degrees.div_ceil(2) as u32))
        };
        let cost =
            stride as f64 * (1..=weight).step_by(stride as usize).map(at_weight).sum::<f64>() + TERM_COST * answers;
        let top = Stage { weight: change.weight, rows: change.variables };
        Ok(Self { rule, top, longest: longest as u32, span, cost })
    }

    pub(super) fn cost(&self) -> f64 {
        self.cost
    }

    /// Threads take one value of μ₁ at a time, and each has tables of its own.
    fn pair<A: Ring, K: Shape>(
        &self,
        ring: &A,
        terms: &[Term<A::Element>],
        watch: &Watch,
    ) -> Result<Terms<A::Element>> {
        let coefficients: Vec<_> = terms.iter().map(|(_, coefficient)| coefficient.clone()).collect();
        let count = (self.longest + 1).saturating_sub(self.top.least_part());
        let progress = watch.control().stage("changing basis", count.into());
        let idle = Mutex::new(Vec::new());
        let with_first_part = |i: usize| -> Result<_> {
            let kept = idle.lock().unwrap_or_else(PoisonError::into_inner).pop();
            let mut lattice = kept.unwrap_or_else(|| Lattice::<A, K>::new(ring, self.rule, self.top, terms));
            let found = lattice.explore(self.top, &coefficients, self.longest - i as u32, watch)?;
            idle.lock().unwrap_or_else(PoisonError::into_inner).push(lattice);
            progress.advance(1).map(|()| found)
        };
        let mut answer = Terms::new();
        for found in parallel::map(count as usize, self.cost > SHARED_WORK, with_first_part) {
            answer.extend(found?);
        }
        Ok(answer)
    }
}

impl Kernel<1> for Pairing {
    fn run<A: Ring>(&self, ring: &A, [terms]: [&[Term<A::Element>]; 1], watch: &Watch) -> Result<Terms<A::Element>> {
        with_shape!(self.span, K => self.pair::<A, K>(ring, terms, watch))
    }

    fn run_on_integers(&self, job: IntegerJob<1>) -> Result<Terms<BigInt>> {
        widen(self, job)
    }
}
