//! Schur functions multiplied or skewed by a polynomial in the h_k or the p_k, one strip at a time.

use girard_ring::Result;

use super::context::common_parts;
use crate::Partition;
use crate::cost::admit_terms;
use crate::kernel::strips::Rule;
use crate::kernel::{Combination, Image, Operand, Shape, Sparse, Sum, with_shape};

/// The image of f under the operator g, a polynomial in the generators of a `rule`.
pub(super) struct Strips {
    pub(super) rule: Rule,
    pub(super) max_rows: u32,
}

impl Sparse for Strips {
    fn image<'a>(&self, operands: &[Operand<'a>]) -> Result<Image<'a>> {
        let (f, g) = (&operands[0], &operands[1]);
        let added = if self.rule == Rule::PowerSumTimesSchur { g.keys[0].weight() } else { 0 };
        let rows = f.keys.iter().map(|shape| shape.len() as u64).fold(0, u64::max);
        let width = f.keys.iter().map(|shape| shape.largest_part().into()).fold(0, u64::max);
        with_shape!(width + added + (rows + added).min(self.max_rows.into()), K => self.on_shapes::<K>(f, g))
    }
}

impl Strips {
    fn on_shapes<'a, K: Shape>(&self, f: &Operand<'a>, g: &Operand<'a>) -> Result<Image<'a>> {
        let (mut total, control) = (Sum::new(&f.column, 0), f.column.control());
        // `stages[d]` is the image under the first d parts of the current monomial, which its neighbours may share.
        let (mut stages, mut previous) = (vec![f.keyed(K::pack)?], &Partition::empty());
        for (scale, &monomial) in (0..).zip(&g.keys) {
            stages.truncate(common_parts(monomial, previous) + 1);
            for (depth, &part) in monomial.parts().iter().enumerate().skip(stages.len() - 1) {
                let mut next = Sum::new(&f.column, stages[depth].len());
                next.add_strips(stages[depth].whole(), self.rule, part, self.max_rows)?;
                stages.push(next.finish());
                admit_terms(control, stages.iter().map(Combination::len).sum::<usize>() as f64, 0)?;
                control.check()?;
            }
            total.add(stages[monomial.len()].whole(), Some(&g.column), scale)?;
            previous = monomial;
        }
        total.finish().unpack_shapes()
    }
}
