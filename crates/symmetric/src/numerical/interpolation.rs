//! Interpolation by a polynomial with chosen exponents.

use girard_poly::{Univariate, UnivariateRing};
use girard_ring::{Control, Error, Field, Quantity, Result};
use itertools::Itertools;

use super::elimination::{Solutions, solve};
use crate::Alphabet;
use crate::cost::PRODUCTS_PER_DIVISION;
use crate::values::CompleteValues;

/// The polynomial with only these `exponents` that takes the value y at x, for each (x, y) of the `samples`.
///
/// The determinant of this generalised Vandermonde system is the ordinary one times a Schur polynomial of the points.
/// So the ordinary interpolant is found first, and what remains is a system of hook Schur functions with one unknown
/// for each exponent of n or more, where n counts the samples.
///
/// ```
/// use girard_poly::UnivariateRing;
/// use girard_ring::NumField;
/// use girard_symmetric::interpolate_on_exponents;
///
/// let ring = UnivariateRing::new(NumField::<f64>::new(), "x");
/// let even = interpolate_on_exponents(&ring, &[0, 4], &[(1.0, 5.0), (2.0, 35.0)])?;
/// assert_eq!(even.to_string(), "2*x^4 + 3");
/// assert!(interpolate_on_exponents(&ring, &[0, 4], &[(1.0, 5.0), (-1.0, 35.0)]).is_err());
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Singular`] if a point or an exponent is repeated, or the Schur polynomial is zero: in floating point, zero
/// but for rounding. [`Error::Invalid`] unless there are as many exponents as samples. The errors of [`Control`].
pub fn interpolate_on_exponents<F: Field>(
    ring: &UnivariateRing<F>,
    exponents: &[usize],
    samples: &[(F::Element, F::Element)],
) -> Result<Univariate<F>> {
    let (field, n, control) = (ring.base(), samples.len(), Control::current());
    if exponents.len() != n {
        return Err(Error::Invalid(format!("{n} samples need {n} exponents, not {}", exponents.len())));
    }
    let degree = exponents.iter().copied().max().unwrap_or(0);
    control.admit(Quantity::Degree, degree as f64)?;
    if !exponents.iter().all_unique() {
        return Err(singular());
    }
    let ordinary = newton_interpolant(ring, samples, &control)?;
    let high = exponents.iter().copied().filter(|&exponent| exponent >= n).collect_vec();
    let missing = (0..n).filter(|exponent| !exponents.contains(exponent)).collect_vec();

    // Modulo the polynomial that vanishes at the points, the high powers must supply the terms of missing degree.
    let points = Alphabet::from_points(field.clone(), &samples.iter().map(|(x, _)| x.clone()).collect_vec());
    let mut values = CompleteValues::new(&points, &control);
    let solutions = solve(field, high.len(), |i, j| match high.get(j) {
        Some(&exponent) => values.reduced_power(exponent as u64, missing[i]),
        None => Ok(ordinary.coefficient(missing[i])),
    });
    let Solutions::One(high_coefficients) = solutions? else { return Err(singular()) };

    let mut coefficients = vec![field.zero(); degree + 1];
    for &low in exponents.iter().filter(|&&exponent| exponent < n) {
        coefficients[low] = ordinary.coefficient(low);
        for (&exponent, coefficient) in high.iter().zip(&high_coefficients) {
            field.sub_product(&mut coefficients[low], coefficient, &values.reduced_power(exponent as u64, low)?);
        }
    }
    high.iter().zip(high_coefficients).for_each(|(&exponent, coefficient)| coefficients[exponent] = coefficient);
    Ok(ring.polynomial(coefficients))
}

/// The interpolant of degree below the number of samples, by divided differences.
fn newton_interpolant<F: Field>(
    ring: &UnivariateRing<F>,
    samples: &[(F::Element, F::Element)],
    control: &Control,
) -> Result<Univariate<F>> {
    let field = ring.base();
    control.admit(Quantity::Steps, field.product_cost() * PRODUCTS_PER_DIVISION * (samples.len() as f64).powi(2))?;
    let (points, mut differences): (Vec<_>, Vec<_>) = samples.iter().cloned().unzip();
    for order in 1..points.len() {
        control.check()?;
        for i in (order..points.len()).rev() {
            let (rise, run) =
                (field.sub(&differences[i], &differences[i - 1]), field.sub(&points[i], &points[i - order]));
            differences[i] =
                if field.is_zero(&run) { return Err(singular()) } else { field.try_divide(&rise, &run)? };
        }
    }
    let horner = |f, (x, difference)| f * (ring.variable() - ring.constant(x)) + ring.constant(difference);
    Ok(points.into_iter().zip(differences).rev().fold(ring.polynomial([]), horner))
}

fn singular() -> Error {
    Error::Singular("the generalised Vandermonde system of these points and exponents".into())
}
