//! Resultants through symmetric functions of the roots, as in Valibouze's SYM.

use girard_ring::{Control, Result, Ring};

use super::{is_regular, signed};
use crate::Univariate;

/// `None` unless one of the polynomials has a unit as its leading coefficient and a degree whose factorial divides.
pub(super) fn resultant<R: Ring>(
    f: &Univariate<R>,
    g: &Univariate<R>,
    control: &Control,
) -> Result<Option<R::Element>> {
    let both_odd = [f, g].iter().all(|h| h.coefficients().len() % 2 == 0);
    match product_over_roots(g, f, control)? {
        Some(exchanged) => Ok(Some(signed(f.base(), exchanged, both_odd))),
        None => product_over_roots(f, g, control),
    }
}

/// `a^m·Π g(α)` over the roots α of `f`. The k-th power sum of the `g(α)` is linear in those of the α, with the
/// coefficients of `g^k mod f`.
fn product_over_roots<R: Ring>(f: &Univariate<R>, g: &Univariate<R>, control: &Control) -> Result<Option<R::Element>> {
    let base = f.base();
    let (n, m) = (f.degree().unwrap_or(0), g.degree().unwrap_or(0));
    let monic = f.try_monic().ok().filter(|_| (2..=n as u64).all(|k| is_regular(base, &base.natural(k))));
    let Some(monic) = monic else { return Ok(None) };
    let mut of_roots = monic.power_sums(n - 1)?;
    of_roots.insert(0, base.natural(n as u64));
    let (reduced, mut power) = (g.try_div_rem(&monic)?.1, f.ring().one());
    let mut of_values = Vec::with_capacity(n);
    for _ in 0..n {
        control.check()?;
        power = (power * &reduced).try_div_rem(&monic)?.1;
        of_values.push(base.dot(power.coefficients().iter().zip(&of_roots)));
    }
    let norm = signed(base, f.ring().from_power_sums(&of_values)?.coefficient(0), n % 2 == 1);
    Ok(Some(base.mul(&norm, &base.checked_pow(&f.coefficient(n), m as u64)?)))
}
