//! The resultant of a polynomial of low degree and one of high degree, perhaps sparse.

use girard_ring::{Control, Growth, Result, Ring};

use super::sparse_resultant;
use crate::Univariate;

/// The resultant of `g`, of degree m, and `f`, of degree n. Unless m is 1, `g` must not lead with a zero divisor.
///
/// With `a` the leading coefficient of `g`, the `y = a·β` over its roots β are the roots of a monic polynomial.
/// Modulo that, `a^n·f(y/a)` takes O(log n) products for each term, and its norm is `a^(n(m−1))` times the resultant.
#[inline(never)]
pub(super) fn resultant<R: Ring>(
    g: &Univariate<R>,
    f: &[(u64, R::Element)],
    minors_degree: usize,
    control: &Control,
) -> Result<R::Element> {
    let (base, n, m) = (g.base(), f[0].0, g.coefficients().len() - 1);
    let leading_power = || base.checked_pow(&g.coefficient(m), n);
    let (roots, factor, excess) = match g.try_monic() {
        Ok(monic) => (ScaledRoots::of(&monic, control), leading_power()?, base.one()),
        Err(_) if m == 1 => (ScaledRoots::of(g, control), base.one(), base.one()),
        Err(_) => (ScaledRoots::of(g, control), base.one(), base.checked_pow(&leading_power()?, m as u64 - 1)?),
    };
    let value = roots.product(&roots.homogeneous_value(f)?, &roots.power(f[f.len() - 1].0)?)?;
    let norm = sparse_resultant(base, roots.monic.sparse(), value.sparse(), minors_degree, control)?;
    base.checked_mul(&factor, &base.try_divide(&norm, &excess)?)
}

/// Arithmetic with `y`, a root of a polynomial times its leading coefficient.
struct ScaledRoots<'a, R: Ring> {
    control: &'a Control,
    monic: Univariate<R>,
    leading: R::Element,
}

impl<'a, R: Ring> ScaledRoots<'a, R> {
    fn of(g: &Univariate<R>, control: &'a Control) -> Self {
        let (base, m) = (g.base(), g.coefficients().len() - 1);
        let leading = g.coefficient(m);
        let mut scaled = vec![base.one(); m + 1];
        for (k, c) in scaled[..m].iter_mut().enumerate() {
            *c = base.mul(&g.coefficient(k), &base.pow(&leading, (m - 1 - k) as u64));
        }
        Self { control, monic: g.ring().element(scaled), leading }
    }

    fn product(&self, a: &Univariate<R>, b: &Univariate<R>) -> Result<Univariate<R>> {
        self.control.check()?;
        Ok(a.times(b, self.control)?.div_rem(&self.monic, self.control)?.1)
    }

    /// `y^k`. Whether the numbers grow depends on the roots, so their final size is forecast from the squares.
    fn power(&self, k: u64) -> Result<Univariate<R>> {
        let (base, ring, degree) = (self.monic.base(), self.monic.ring(), self.monic.coefficients().len() - 1);
        if degree == 1 {
            return Ok(ring.constant(base.checked_pow(&base.neg(&self.monic.coefficient(0)), k)?));
        }
        let grows = base.presentation().is_none_or(|presentation| !presentation.is_finite());
        let size = |power: &Univariate<R>| if grows { ring.element_size(power) } else { 0.0 };
        Growth::power(ring.one(), &ring.variable(), k, |a, b| self.product(a, b), size, self.control)
    }

    /// `Σ c·y^(k − lowest)·a^(highest − k)` over the `terms` (k, c), by halves.
    fn homogeneous_value(&self, terms: &[(u64, R::Element)]) -> Result<Univariate<R>> {
        if let [(_, c)] = terms {
            return Ok(self.monic.ring().constant(c.clone()));
        }
        let (high, low) = terms.split_at(terms.len() / 2);
        let raised =
            self.product(&self.homogeneous_value(high)?, &self.power(high[high.len() - 1].0 - low[low.len() - 1].0)?)?;
        Ok(raised
            + self.homogeneous_value(low)?.scale(&self.monic.base().checked_pow(&self.leading, high[0].0 - low[0].0)?))
    }
}
