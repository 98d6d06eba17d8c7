//! The product of a Schur function by p_k[h_m], the complete function in the k-th powers of the variables.
//!
//! Write a shape as beads on an abacus with k runners. Pieri's rule holds on each runner: the beads go up by m places
//! in all, and none reaches the old place of the next. The sign is that of the
//! permutation that puts the beads back in order.

use girard_ring::{BigInt, Result, Ring};

use crate::kernel::{self, IntegerJob, Kernel, Watch};
use crate::products::compositions::{Compositions, Slot};
use crate::products::states::States;
use crate::terms::{Term, Terms};

/// f · p_k[g] within a box, for f in the Schur basis and g in the basis h.
pub(super) struct Ribbons {
    pub(super) k: u32,
    pub(super) max_rows: usize,
    pub(super) max_columns: u32,
}

impl Kernel<2> for Ribbons {
    fn run<A: Ring>(&self, ring: &A, [f, g]: [&[Term<A::Element>]; 2], watch: &Watch) -> Result<Terms<A::Element>> {
        let mut product = States::new(watch);
        for (monomial, scale) in g {
            let mut terms = States::new(watch);
            for (shape, coefficient) in f {
                *terms.at(ring, shape.parts())? = ring.mul(coefficient, scale);
            }
            let (&last, others) = monomial.parts().split_first().unwrap_or((&0, &[]));
            for &part in others.iter().rev() {
                let mut next = States::new(watch);
                self.add_ribbons(ring, &terms, part, &mut next)?;
                terms = next;
            }
            self.add_ribbons(ring, &terms, last, &mut product)?;
        }
        Ok(product.into_terms(ring))
    }

    fn run_on_integers(&self, job: IntegerJob<2>) -> Result<Terms<BigInt>> {
        kernel::widen(self, job)
    }
}

impl Ribbons {
    /// Adds to `product` the `terms` times p_k[h_`count`].
    fn add_ribbons<A: Ring>(
        &self,
        ring: &A,
        terms: &States<A::Element>,
        count: u32,
        product: &mut States<A::Element>,
    ) -> Result<()> {
        let (k, count) = (u64::from(self.k), u64::from(count));
        let (mut moves, mut beads, mut shape) = (Compositions::default(), Vec::new(), Vec::new());
        for (parts, coefficient) in terms.iter(ring) {
            // Of the empty rows, only the first on each runner can move.
            let rows = self.max_rows.min(parts.len() + self.k as usize);
            let position = |row| u64::from(parts.get(row).copied().unwrap_or(0)) + (rows - 1 - row) as u64;
            beads.clear();
            beads.extend((0..rows).map(position));
            let slots = beads.iter().enumerate().map(|(row, &bead)| {
                let next = beads[..row].iter().rfind(|&&above| (above - bead) % k == 0);
                let barrier = next.copied().unwrap_or(u64::from(self.max_columns) + rows as u64);
                Slot::with_room((barrier - 1 - bead) / k, count)
            });
            if !moves.pose(count, slots) {
                continue;
            }
            moves.try_for_each(|places| {
                let sign = straighten(parts, places.iter().map(|places| (places * k) as u32), &mut shape);
                product.at(ring, &shape).map(|sum| ring.add_multiple(sum, coefficient, sign))
            })?;
        }
        Ok(())
    }
}

/// Writes to `shape` the partition whose Schur function is ± that of `parts` + `growth`, and returns the sign.
/// No two beads may meet.
fn straighten(parts: &[u32], growth: impl Iterator<Item = u32>, shape: &mut Vec<u32>) -> i64 {
    let mut sign = 1;
    shape.clear();
    for (mut row, cells) in growth.enumerate() {
        shape.push(parts.get(row).copied().unwrap_or(0) + cells);
        while row > 0 && shape[row - 1] < shape[row] {
            (shape[row - 1], shape[row]) = (shape[row] - 1, shape[row - 1] + 1);
            (row, sign) = (row - 1, -sign);
        }
    }
    shape.truncate(shape.partition_point(|&part| part > 0));
    sign
}
