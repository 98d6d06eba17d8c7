//! The identities of Girard and Newton, on lists of coefficients.
//!
//! Values `r` have the series `g = ∏(1 − r·t)`, whose coefficient `gₖ` is `(−1)ᵏ·eₖ`, and the power sums
//! `pₖ = Σ rᵏ`. The identities say that `Σ pₖ·tᵏ = −t·g′/g`. The series `1/g` has the coefficients `hₖ`, and
//! belongs in the same way to the `−pₖ`.
//!
//! ```
//! use girard_poly::newton;
//! use girard_ring::{BigInt, Integers};
//!
//! let golden = [1, -1, -1].map(BigInt::from);
//! let lucas = newton::power_sums(&Integers, &golden, 4)?;
//! assert_eq!(lucas, [1, 3, 4, 7].map(BigInt::from));
//! assert_eq!(newton::from_power_sums(&Integers, &lucas[..2])?, golden);
//! # Ok::<(), girard_ring::Error>(())
//! ```

use girard_ring::{Control, Quantity, Result, Ring};

use crate::cost::HALVED_IDENTITIES;
use crate::kernel::{Kernel, if_invertible};
use crate::univariate::slices;

/// `p₁, …, p_count` for the `series` `1, g₁, g₂, …`. No division by an integer is needed.
///
/// # Errors
/// As [`Ring::try_inverse`] on a constant term that is not 1, and those of [`Control`].
pub fn power_sums<R: Ring>(ring: &R, series: &[R::Element], count: usize) -> Result<Vec<R::Element>> {
    let (control, g) = (Control::current(), slices::head(series, count.saturating_add(1)));
    slices::admit::<R>(count as f64, &control)?;
    let numerator = slices::negation(ring, &slices::derivative(ring, g));
    let constant = || g.first().cloned().unwrap_or_else(|| ring.zero());
    slices::series_quotient(ring, numerator, g, count, &control)
        .map_err(|stop| stop.into_error(|failure| failure.into_error(ring, &constant())))
}

/// The series `1, g₁, …, gₙ` for the `power_sums` `p₁, …, pₙ`.
///
/// # Errors
/// The identities divide by 1, …, n: the error names the first of them that the ring cannot divide by.
/// Also those of [`Control`].
pub fn from_power_sums<R: Ring>(ring: &R, power_sums: &[R::Element]) -> Result<Vec<R::Element>> {
    let control = Control::current();
    let (count, plain) = (power_sums.len(), (power_sums.len() as f64).powi(2) / 2.0 * ring.product_cost());
    if count >= HALVED_IDENTITIES
        && let Some(kernel) = Kernel::of(ring, 2 * count, plain, &|costs| 2.0 * costs.tree(count))
        && let Some(series) = if_invertible(kernel.field().with_power_sums(&kernel.import(ring, power_sums), &control))?
    {
        return Ok(kernel.export(ring, series));
    }
    control.admit(Quantity::Steps, plain)?;
    let mut series = vec![ring.one()];
    for k in 1..=power_sums.len() {
        control.check()?;
        let sum = ring.neg(&slices::convolution(ring, power_sums, &series));
        series.push(slices::divide_by_count(ring, &sum, k)?);
    }
    Ok(series)
}
