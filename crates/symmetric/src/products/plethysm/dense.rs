//! Plethysms that have most of the Schur functions of their degree.
//!
//! In power sums a plethysm is a substitution, and costs next to nothing. The change to Schur functions then costs in
//! proportion to all the partitions of the degree, whatever the shapes of f and g. The recurrence costs in proportion
//! to the terms of the answer, but the more for each, the further f and g are from a single row or column.

use girard_ring::{BigInt, BigRational, Integers, Rationals, Result};

use crate::BasisKind::{self, Monomial, PowerSum, Schur};
use crate::cost::{partitions, partitions_in_box};
use crate::products::context::{Context, Written, columns, rows, thickness};
use crate::terms::Terms;

impl Context<'_, Integers> {
    /// The most rows of a term of f\[g\], if [`by_characters`](Context::by_characters) is the cheaper route.
    pub(super) fn dense_height(&self, f: &Written<()>, g: &Written<BigInt>) -> Result<Option<usize>> {
        if [f.basis, g.basis].iter().any(|basis| matches!(basis, Monomial | PowerSum)) {
            return Ok(None);
        }
        let shapes = self.terms_in(Schur, g.clone())?;
        let [weight, width, height] =
            [g.degree(), columns(&shapes).into(), rows(&shapes) as u64].map(|size| size.saturating_mul(f.degree()));
        let height = height.min(self.max_rows() as u64);
        let outer = if f.basis == Schur { thickness(&f.terms) } else { rows(&f.terms) as u64 };
        let by_recurrence = partitions_in_box(weight, width, height) * outer as f64 * thickness(&shapes) as f64;
        Ok((g.degree() > 1 && by_recurrence > partitions(weight, weight)).then_some(height as usize))
    }
}

impl Context<'_, Rationals> {
    /// f\[g\] in the Schur basis, for f in `basis`, where no term has more than `height` rows.
    pub(super) fn by_characters(
        &self,
        (basis, f): (BasisKind, Terms<BigRational>),
        g: &Written<BigInt>,
        height: usize,
    ) -> Result<Terms<BigRational>> {
        let stable = self.in_variables(None);
        let f = Written::new(PowerSum, stable.terms_in(PowerSum, Written::new(basis, f))?);
        let power_sums = stable.substitute(&f, &stable.image(g), true)?;
        self.in_variables(Some(height)).normal_form(Schur, power_sums)
    }
}
