//! The product of a Schur function by p_k[h_m], the complete function in the k-th powers of the variables.
//!
//! Write a shape as beads on an abacus with k runners. Pieri's rule holds on each runner: the beads go up by m places
//! in all, and none reaches the old place of the next. The sign is that of the
//! permutation that puts the beads back in order.

use girard_ring::Result;

use crate::Partition;
use crate::cost::RIBBON_TERM;
use crate::kernel::{Image, Operand, Run, Sparse, share};
use crate::products::compositions::{Compositions, Slot};
use crate::products::states::States;

/// Σ f_k · p_k[g] within a box, for the f_k in the Schur basis, one after another, and g in the basis h.
///
/// Most terms of one product cancel against those of the others, so they are all added up before any is spelled out.
pub(super) struct Ribbons {
    /// Each k, and the number of terms of f_k.
    pub(super) degrees: Vec<(u32, usize)>,
    /// Whether g stands for ω(g). Then p_k[h_m] takes a sign if k is even and m is odd.
    pub(super) dual: bool,
    pub(super) max_rows: usize,
    pub(super) max_columns: u32,
}

impl Sparse for Ribbons {
    fn image<'a>(&self, operands: &[Operand<'a>]) -> Result<Image<'a>> {
        let (f, g) = (&operands[0], &operands[1]);
        let workers = f.column.control().workers(RIBBON_TERM * f.len() as f64);
        States::total(workers.map(workers.threads(), |thread| {
            let (mut sum, mut start) = (States::new(&f.column), 0);
            for &(k, len) in &self.degrees {
                let own = share(len, thread, workers.threads());
                for term in 0..g.len() {
                    self.add_product(f.run(start + own.start..start + own.end), k, (g, term), &mut sum)?;
                }
                start += len;
            }
            Ok(sum)
        })?)
    }
}

impl Ribbons {
    /// Adds to `sum` the product of `f` by p_k of one term of g.
    fn add_product<'a>(
        &self,
        f: Run<'_, 'a, &Partition>,
        k: u32,
        (g, term): (&Operand<'a>, usize),
        sum: &mut States<'a>,
    ) -> Result<()> {
        let (monomial, mut terms) = (g.keys[term], States::new(f.column));
        let mut inflow = terms.inflow(f.column, Some(&g.column));
        f.terms().try_for_each(|(from, shape)| inflow.add(from, shape.parts(), term as i64))?;
        drop(inflow);
        let (&last, others) = monomial.parts().split_first().unwrap_or((&0, &[]));
        for &part in others.iter().rev() {
            let mut next = States::new(f.column);
            self.add_ribbons(&terms, k, part, 1, &mut next)?;
            terms = next.finish();
        }
        let negative = self.dual && k.is_multiple_of(2) && monomial.weight() % 2 == 1;
        self.add_ribbons(&terms, k, last, if negative { -1 } else { 1 }, sum)
    }

    /// Adds to `product` the `terms` times `sign` times p_k[h_`count`].
    fn add_ribbons<'a>(
        &self,
        terms: &States<'a>,
        k: u32,
        count: u32,
        sign: i64,
        product: &mut States<'a>,
    ) -> Result<()> {
        let mut inflow = product.inflow(&terms.column, None);
        let (k, count) = (u64::from(k), u64::from(count));
        let (mut moves, mut beads, mut shape) = (Compositions::default(), Vec::new(), Vec::new());
        for (from, parts) in terms.iter() {
            // Of the empty rows, only the first on each runner can move.
            let rows = self.max_rows.min(parts.len() + k as usize);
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
                let turn = straighten(parts, places.iter().map(|places| (places * k) as u32), &mut shape);
                inflow.add(from, &shape, sign * turn)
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
