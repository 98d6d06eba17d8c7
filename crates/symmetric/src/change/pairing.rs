//! The coefficients in m and p of a sum of Schur functions, by the Hall scalar product.
//!
//! The coefficient of m_μ in f is ⟨f, h_μ⟩, and that of p_μ is ⟨f, p_μ⟩ / z_μ. Skewing f by the generator for each
//! part of μ in turn leaves that number, and partitions with the same first parts share those steps.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use girard_ring::{BigInt, Result, Ring};

use super::Change;
use super::growth::Prefixes;
use super::lattice::{Lattice, Stage, lattice};
use super::skewing::{Arrays, Stack, explore};
use crate::BasisKind::Monomial;
use crate::Partition;
use crate::cost::{TABLE_ENTRY, admit_terms, corners, horizontal_strips, ln_factorial, partitions, partitions_in_box};
use crate::kernel::strips::Rule;
use crate::kernel::{IntegerJob, Kernel, Watch, widen};
use crate::terms::{Term, Terms, indices};

/// The shapes that a term reaches for each partition of what it has lost, and its border strips of one size.
const REACH: f64 = 4.0;
const BORDER_STRIPS: f64 = 3.0;

/// The terms from which the size of the coefficients is guessed.
const SAMPLED_TERMS: usize = 256;

/// The scalar products of a sum of Schur functions with all the h_μ, or all the p_μ.
pub(super) struct Pairing {
    rule: Rule,
    top: Stage,
    /// The largest part that μ can have.
    longest: u32,
    span: u64,
    pub(super) cost: f64,
}

impl Pairing {
    pub(super) fn plan(change: Change, shapes: &[&Partition]) -> Result<Self> {
        let greatest = |size: &dyn Fn(&Partition) -> u64| shapes.iter().map(|shape| size(shape)).max().unwrap_or(0);
        let (width, rows) = (greatest(&|shape| shape.largest_part().into()), greatest(&|shape| shape.len() as u64));
        let span = greatest(&|shape| u64::from(shape.largest_part()) + shape.len() as u64);
        let (weight, parts) = (u64::from(change.weight), u64::from(change.variables));
        // Bounds on the largest part of μ, and on its cells outside the first column.
        let (rule, longest, outside) = match change.to {
            Monomial => (Rule::SchurSkewedByComplete, width, greatest(&|shape| weight - shape.len() as u64)),
            _ => (Rule::SchurSkewedByPowerSum, span - 1, weight),
        };
        let answers =
            partitions_in_box(weight, longest, parts).min((outside + 1) as f64 * partitions(outside, longest));
        admit_terms(change.control, answers, parts)?;

        let met = |left: u64| {
            let reached = shapes.len() as f64 * partitions(weight - left, rows.min(width)) * REACH;
            partitions_in_box(left, width, rows).min(reached)
        };
        let top = Stage { weight: change.weight, rows: change.variables };
        let images = |k, left| match rule {
            Rule::SchurSkewedByPowerSum => BORDER_STRIPS,
            _ if top.is_free() => 2.0 * corners(left, width, rows),
            _ => horizontal_strips(k, left, width, rows),
        };
        let cost = Prefixes { weight, longest, parts, answers }.cost(TABLE_ENTRY, met, images);
        Ok(Self { rule, top, longest: longest as u32, span, cost })
    }

    /// The scalar product with h₁^n, which comes last, counts standard tableaux.
    fn expected_bits(&self, terms: &[Term<BigInt>]) -> f64 {
        let tableaux = |(shape, c): &Term<BigInt>| {
            let hooks: f64 = shape.hook_lengths().into_iter().flatten().map(|hook| (hook as f64).ln()).sum();
            (ln_factorial(self.top.weight.into()) - hooks).exp() * (c.bits() as f64 - 1.0).exp2()
        };
        let stride = terms.len().div_ceil(SAMPLED_TERMS);
        (stride as f64 * terms.iter().step_by(stride).map(tableaux).sum::<f64>()).log2() + 1.0
    }

    /// Threads take one value of μ₁ at a time, and each has tables of its own. `work` gets those, and the way to the
    /// next value.
    fn on_threads(
        &self,
        shapes: &[&Partition],
        watch: &Watch,
        work: &(dyn Fn(Explorer) -> Result<()> + Sync),
    ) -> Result<()> {
        let (count, taken) = ((self.longest + 1).saturating_sub(self.top.least_part()), AtomicU32::new(0));
        let (workers, progress) =
            (watch.control().workers(self.cost), watch.control().stage("changing basis", count.into()));
        let thread = |_| {
            let mut lattice: Box<dyn Lattice> = lattice(self.rule, self.top, shapes, self.span);
            work(&mut |stack| {
                let Ok(i) = taken.fetch_update(Relaxed, Relaxed, |i| (i < count).then(|| i + 1)) else {
                    return Ok(false);
                };
                explore(
                    stack,
                    &mut *lattice,
                    (self.top, self.longest - i),
                    self.rule == Rule::SchurSkewedByComplete,
                    watch,
                )?;
                progress.advance(1).map(|()| true)
            })
        };
        workers.map(workers.threads().min(count as usize), thread).map(drop)
    }
}

/// Explores the next value of μ₁ on a stack. False if none is left.
type Explorer<'a> = &'a mut dyn FnMut(&mut dyn Stack) -> Result<bool>;

impl Kernel for Pairing {
    fn run<A: Ring>(&self, ring: &A, operands: &[&[Term<A::Element>]], watch: &Watch) -> Result<Terms<A::Element>> {
        let answer = Mutex::new(Terms::new());
        self.on_threads(&indices(operands[0]), watch, &|explore_next| {
            let mut coefficients = Vec::new();
            for (_, coefficient) in operands[0] {
                coefficients.push(coefficient.clone());
            }
            let mut arrays = Arrays::new(ring, coefficients);
            while explore_next(&mut arrays)? {}
            answer.lock().unwrap_or_else(PoisonError::into_inner).append(&mut arrays.found);
            Ok(())
        })?;
        Ok(answer.into_inner().unwrap_or_else(PoisonError::into_inner))
    }

    fn run_on_integers(&self, job: IntegerJob) -> Result<Terms<BigInt>> {
        widen(self, job, if self.top.is_free() { self.expected_bits(job.operands[0]) } else { job.operand_bits() })
    }
}
