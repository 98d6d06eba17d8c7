//! Factoring over a finite field, written once for every way of holding its polynomials.
//!
//! Repeated factors go first, then the degrees are told apart, and then the factors of each degree.
//! [`Modulus`](crate::Modulus) holds polynomials over a prime field of one word, and [`dense`](crate::dense) has the
//! functions compiled for it.

mod composition;
mod distinct_degree;
mod equal_degree;

pub use distinct_degree::distinct_degree;
pub use equal_degree::equal_degree;
use girard_ring::{BigUint, Control, Quantity, Result};

use crate::cost;

/// A polynomial from the constant term up, with no zero at the top.
pub type Dense<F> = Vec<<F as Polynomials>::Coefficient>;

/// Polynomials, each with a multiplicity or a degree.
pub type Parts<F> = Vec<(Dense<F>, usize)>;

/// The arithmetic of polynomials over a finite field.
#[expect(clippy::missing_errors_doc, reason = "every error is one of `control`")]
pub trait Polynomials: Sync {
    /// An element of the field.
    type Coefficient: Clone + PartialEq + Send + Sync;
    /// A monic polynomial, prepared for many remainders.
    type Divisor: Sync;

    /// The number of elements of the field.
    fn order(&self) -> BigUint;
    /// The characteristic, or the greatest `usize` if that is less.
    fn characteristic(&self) -> usize;
    /// The steps of a product modulo a polynomial of this `degree`.
    fn product_cost(&self, degree: usize) -> f64;
    /// The bytes of a coefficient.
    fn coefficient_bytes(&self) -> f64;

    /// The image of a natural number.
    fn natural(&self, n: u64) -> Self::Coefficient;
    /// An element, each about as likely as any other.
    fn random(&self, random: &mut fastrand::Rng) -> Self::Coefficient;
    /// The element whose power to the characteristic is `a`.
    fn characteristic_root(&self, a: Self::Coefficient) -> Self::Coefficient;
    /// Σ aᵢ·bᵢ over the shorter length.
    fn dot(&self, a: &[Self::Coefficient], b: &[Self::Coefficient]) -> Self::Coefficient;

    /// The sum. Here alone, the arguments may have zeros at the top.
    fn sum(&self, f: &[Self::Coefficient], g: &[Self::Coefficient]) -> Dense<Self>;
    /// The difference.
    fn difference(&self, f: &[Self::Coefficient], g: &[Self::Coefficient]) -> Dense<Self>;
    /// The formal derivative.
    fn derivative(&self, f: &[Self::Coefficient]) -> Dense<Self>;
    /// The monic multiple, or zero.
    fn monic(&self, f: &[Self::Coefficient]) -> Dense<Self>;
    /// The quotient and the remainder by a monic `g`.
    fn div_rem(
        &self,
        f: &[Self::Coefficient],
        g: &[Self::Coefficient],
        control: &Control,
    ) -> Result<(Dense<Self>, Dense<Self>)>;
    /// The monic gcd.
    fn gcd(&self, f: &[Self::Coefficient], g: &[Self::Coefficient], control: &Control) -> Result<Dense<Self>>;

    /// Prepares to divide by a monic `f`.
    fn divisor(&self, f: &[Self::Coefficient], control: &Control) -> Result<Self::Divisor>;
    /// The remainder of a product.
    fn mul_mod(
        &self,
        f: &[Self::Coefficient],
        g: &[Self::Coefficient],
        divisor: &Self::Divisor,
        control: &Control,
    ) -> Result<Dense<Self>>;
    /// The remainder of a power, for an `exponent` from 1 to the order.
    fn pow_mod(
        &self,
        f: &[Self::Coefficient],
        exponent: &BigUint,
        divisor: &Self::Divisor,
        control: &Control,
    ) -> Result<Dense<Self>>;
}

fn variable<F: Polynomials>(field: &F) -> Dense<F> {
    vec![field.natural(0), field.natural(1)]
}

/// Checks that a square-free polynomial of this `degree` can be factored within the limits.
///
/// # Errors
/// [`Error::Limit`](girard_ring::Error::Limit).
pub fn admit<F: Polynomials>(field: &F, degree: usize, control: &Control) -> Result<()> {
    control.admit(Quantity::Steps, cost::factoring(degree, field.order().bits() as f64, field.product_cost(degree)))?;
    // The baby steps and their differences, and two tables of powers, one of them under construction.
    let n = degree as f64;
    let entries = 2.0 * n * n.sqrt() + 3.0 * (n * n).min(cost::TABLE_ENTRIES as f64);
    control.admit(Quantity::Bytes, entries * field.coefficient_bytes())
}

/// Coprime square-free monic polynomials, each with the power to which it divides `f` (Musser's algorithm).
fn square_free_parts<F: Polynomials>(field: &F, f: &[F::Coefficient], control: &Control) -> Result<Parts<F>> {
    let (mut f, mut parts, mut scale) = (field.monic(f), Vec::new(), 1usize);
    let quotient = |f: &[_], g: &[_]| field.div_rem(f, g, control).map(|(quotient, _)| quotient);
    while f.len() > 1 {
        let mut repeated = field.gcd(&f, &field.derivative(&f), control)?;
        let (mut radical, mut multiplicity) = (quotient(&f, &repeated)?, scale);
        while radical.len() > 1 {
            control.check()?;
            let higher = field.gcd(&radical, &repeated, control)?;
            if higher.len() < radical.len() {
                parts.push((quotient(&radical, &higher)?, multiplicity));
            }
            repeated = quotient(&repeated, &higher)?;
            (radical, multiplicity) = (higher, multiplicity + scale);
        }
        // What is left has multiplicities divisible by p, so it is a polynomial in xᵖ.
        f = repeated.into_iter().step_by(field.characteristic()).map(|c| field.characteristic_root(c)).collect();
        scale = scale.saturating_mul(field.characteristic());
    }
    Ok(parts)
}

/// The monic irreducible factors of `f` with their multiplicities. A constant has none.
///
/// # Errors
/// Those of `control`.
pub fn factor<F: Polynomials>(field: &F, f: &[F::Coefficient], control: &Control) -> Result<Parts<F>> {
    let mut factors = Vec::new();
    for (square_free, multiplicity) in square_free_parts(field, f, control)? {
        for (part, degree) in distinct_degree(field, &square_free, control)? {
            factors.extend(equal_degree(field, &part, degree, control)?.into_iter().map(|g| (g, multiplicity)));
        }
    }
    Ok(factors)
}

/// Those [`factor`]s whose degree is 1.
///
/// # Errors
/// Those of `control`.
pub fn linear_factors<F: Polynomials>(field: &F, f: &[F::Coefficient], control: &Control) -> Result<Parts<F>> {
    let (x, order, mut factors) = (variable(field), field.order(), Vec::new());
    for (part, multiplicity) in square_free_parts(field, f, control)? {
        let image = field.pow_mod(&x, &order, &field.divisor(&part, control)?, control)?;
        let split = field.gcd(&part, &field.difference(&image, &x), control)?;
        factors.extend(equal_degree(field, &split, 1, control)?.into_iter().map(|g| (g, multiplicity)));
    }
    Ok(factors)
}

/// Whether `f`, of positive degree, is irreducible.
///
/// # Errors
/// Those of `control`.
pub fn is_irreducible<F: Polynomials>(field: &F, f: &[F::Coefficient], control: &Control) -> Result<bool> {
    Ok(field.gcd(f, &field.derivative(f), control)?.len() == 1
        && matches!(distinct_degree(field, f, control)?[..], [(_, degree)] if degree + 1 == f.len()))
}
