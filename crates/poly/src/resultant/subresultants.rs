//! The subresultant remainder sequence of Collins (1967) and Brown and Traub (1971).

use girard_ring::{Control, Quantity, Result, Ring};

use super::{is_regular, signed};
use crate::stop::if_exact;
use crate::{Univariate, cost};

/// For `deg f ≥ deg g > 0`. `None` if a leading coefficient may be a zero divisor.
#[inline(never)]
pub(super) fn resultant<R: Ring>(
    f: &Univariate<R>,
    g: &Univariate<R>,
    control: &Control,
) -> Result<Option<R::Element>> {
    let base = f.base();
    let (mut f, mut g) = (f.clone(), g.clone());
    let length = g.degree().unwrap_or(0) as u64;
    let pairs = f.coefficients().len() as f64 * length as f64;
    control.admit(Quantity::Steps, pairs * cost::SUBRESULTANT_PRODUCTS * base.product_cost())?;
    let stage = control.stage("following subresultants", length);
    // `principal` is the leading coefficient of the subresultant that is similar to f and has its degree as index.
    let (mut leading, mut principal, mut negative) = (base.one(), base.one(), false);
    loop {
        let (Some(n), Some(m)) = (f.degree(), g.degree()) else { return Ok(Some(base.zero())) };
        let (gap, next_leading) = ((n - m) as u64, g.coefficient(m));
        if m > 0 && !is_regular(base, &next_leading) {
            return Ok(None);
        }
        let Some(next_principal) = power_over_power(base, &next_leading, &principal, gap) else { return Ok(None) };
        if m == 0 {
            return Ok(Some(signed(base, next_principal, negative)));
        }
        negative ^= n % 2 == 1 && m % 2 == 1;
        let (_, remainder) = f.pseudo_div_rem(&g)?;
        let common = f.ring().constant(base.mul(&leading, &base.checked_pow(&principal, gap)?));
        let Some(next) = if_exact(remainder.exact_quotient(&common, control))? else { return Ok(None) };
        stage.advance((m - next.degree().unwrap_or(0)) as u64)?;
        (f, g, leading, principal) = (g, next, next_leading, next_principal);
    }
}

/// `a^k / b^(k−1)`, by Lazard's squarings: every smaller such quotient is exact too.
fn power_over_power<R: Ring>(base: &R, a: &R::Element, b: &R::Element, k: u64) -> Option<R::Element> {
    let Some(top) = k.checked_ilog2() else { return Some(b.clone()) };
    (0..top).rev().try_fold(a.clone(), |power, bit| {
        let square = base.divide(&base.mul(&power, &power), b).ok()?;
        if k >> bit & 1 == 1 { base.divide(&base.mul(&square, a), b).ok() } else { Some(square) }
    })
}
