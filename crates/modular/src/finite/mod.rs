//! Factoring over a finite field, written once for every way of holding its polynomials.
//!
//! Repeated factors go first, then the degrees are told apart, and then the factors of each degree.
//! It is compiled for `dyn` [`Field`](crate::field::Field) and for the packed polynomials over GF(2).

mod composition;
mod distinct_degree;
mod equal_degree;

pub use composition::Powers;
pub(crate) use composition::Quotient;
pub use distinct_degree::distinct_degree;
pub use equal_degree::equal_degree;
use girard_ring::{BigUint, Control, Quantity, Result, Workers};

use crate::cost;

/// A polynomial from the constant term up, with no zero at the top.
pub type Dense<F> = Vec<<F as Polynomials>::Word>;

/// Polynomials, each with a multiplicity or a degree.
pub type Parts<F> = Vec<(Dense<F>, usize)>;

/// The arithmetic of polynomials over a finite field.
#[expect(clippy::missing_errors_doc, reason = "every error is one of `control`")]
pub trait Polynomials: Sync {
    /// What polynomials are lists of: a coefficient, a part of one, or several.
    type Word: Clone + PartialEq + Send + Sync;
    /// A monic polynomial, prepared for many remainders.
    type Divisor: Sync;
    /// [`Powers`], prepared for many substitutions.
    type Substitution: Send + Sync;

    /// The number of elements of the field.
    fn order(&self) -> BigUint;
    /// The characteristic, or the greatest `usize` if that is less.
    fn characteristic(&self) -> usize;
    /// The steps of a product modulo a polynomial of this `degree`.
    fn product_cost(&self, degree: usize) -> f64;
    /// The bytes of a coefficient.
    fn coefficient_bytes(&self) -> f64;

    /// The number of coefficients.
    fn length(&self, f: &[Self::Word]) -> usize;
    /// 1 or x.
    fn monomial(&self, degree: usize) -> Dense<Self>;
    /// A polynomial with at most `len` coefficients, each about as likely as any other.
    fn random(&self, len: usize, random: &mut fastrand::Rng) -> Dense<Self>;
    /// The polynomial whose power to the characteristic is `f`.
    fn characteristic_root(&self, f: &[Self::Word]) -> Dense<Self>;

    /// The sum.
    fn sum(&self, f: &[Self::Word], g: &[Self::Word]) -> Dense<Self>;
    /// The difference.
    fn difference(&self, f: &[Self::Word], g: &[Self::Word]) -> Dense<Self>;
    /// The formal derivative.
    fn derivative(&self, f: &[Self::Word]) -> Dense<Self>;
    /// The monic multiple, or zero.
    fn monic(&self, f: &[Self::Word]) -> Result<Dense<Self>>;
    /// The quotient and the remainder by a monic `g`.
    fn div_rem(&self, f: &[Self::Word], g: &[Self::Word], control: &Control) -> Result<(Dense<Self>, Dense<Self>)>;
    /// The monic gcd.
    fn gcd(&self, f: &[Self::Word], g: &[Self::Word], control: &Control) -> Result<Dense<Self>>;

    /// Prepares to divide by a monic `f`.
    fn divisor(&self, f: &[Self::Word], control: &Control) -> Result<Self::Divisor>;
    /// The remainder of a product.
    fn mul_mod(
        &self,
        f: &[Self::Word],
        g: &[Self::Word],
        divisor: &Self::Divisor,
        control: &Control,
    ) -> Result<Dense<Self>>;
    /// The remainder of a power of `f`, which is reduced, for a positive `exponent`.
    fn pow_mod(
        &self,
        f: &[Self::Word],
        exponent: &BigUint,
        divisor: &Self::Divisor,
        control: &Control,
    ) -> Result<Dense<Self>> {
        (0..exponent.bits() - 1).rev().try_fold(f.to_vec(), |power, bit| {
            let square = self.mul_mod(&power, &power, divisor, control)?;
            if exponent.bit(bit) { self.mul_mod(&square, f, divisor, control) } else { Ok(square) }
        })
    }

    /// Prepares to substitute the polynomial that has these `powers`.
    fn substitution(
        &self,
        powers: Powers<Self::Word>,
        divisor: &Self::Divisor,
        workers: Workers,
    ) -> Result<Self::Substitution>;
    /// The remainder of the value of `h`, which is reduced, at that polynomial.
    fn substitute(
        &self,
        h: &[Self::Word],
        with: &Self::Substitution,
        divisor: &Self::Divisor,
        workers: Workers,
    ) -> Result<Dense<Self>>;
}

/// Checks that a square-free polynomial of this `degree` can be factored within the limits.
///
/// # Errors
/// [`Error::Limit`](girard_ring::Error::Limit).
pub fn admit<F: Polynomials + ?Sized>(field: &F, degree: usize, control: &Control) -> Result<()> {
    control.admit(Quantity::Steps, cost::factoring(degree, field.order().bits() as f64, field.product_cost(degree)))?;
    control.admit(Quantity::Bytes, cost::factoring_bytes(degree, field.coefficient_bytes()))
}

/// Coprime square-free monic polynomials, each with the power to which it divides `f` (Musser's algorithm).
fn square_free_parts<F: Polynomials + ?Sized>(field: &F, f: &[F::Word], control: &Control) -> Result<Parts<F>> {
    let (mut f, mut parts, mut scale) = (field.monic(f)?, Vec::new(), 1usize);
    let quotient = |f: &[_], g: &[_]| field.div_rem(f, g, control).map(|(quotient, _)| quotient);
    while field.length(&f) > 1 {
        let mut repeated = field.gcd(&f, &field.derivative(&f), control)?;
        let (mut radical, mut multiplicity) = (quotient(&f, &repeated)?, scale);
        while field.length(&radical) > 1 {
            control.check()?;
            let higher = field.gcd(&radical, &repeated, control)?;
            if higher != radical {
                parts.push((quotient(&radical, &higher)?, multiplicity));
            }
            repeated = quotient(&repeated, &higher)?;
            (radical, multiplicity) = (higher, multiplicity + scale);
        }
        // What is left has multiplicities divisible by p, so it is a polynomial in xᵖ.
        f = field.characteristic_root(&repeated);
        scale = scale.saturating_mul(field.characteristic());
    }
    Ok(parts)
}

/// The monic irreducible factors of `f` with their multiplicities. A constant has none.
///
/// # Errors
/// Those of `control`.
pub fn factor<F: Polynomials + ?Sized>(field: &F, f: &[F::Word], control: &Control) -> Result<Parts<F>> {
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
pub fn linear_factors<F: Polynomials + ?Sized>(field: &F, f: &[F::Word], control: &Control) -> Result<Parts<F>> {
    let mut factors = Vec::new();
    for (part, multiplicity) in square_free_parts(field, f, control)? {
        let split = split_part(field, &part, control)?;
        factors.extend(equal_degree(field, &split, 1, control)?.into_iter().map(|g| (g, multiplicity)));
    }
    Ok(factors)
}

/// The product of the distinct linear factors of a monic `f` of positive degree.
fn split_part<F: Polynomials + ?Sized>(field: &F, f: &[F::Word], control: &Control) -> Result<Dense<F>> {
    if field.length(f) == 2 {
        return Ok(f.to_vec());
    }
    let (x, order) = (field.monomial(1), field.order());
    control.admit(Quantity::Steps, order.bits() as f64 * field.product_cost(field.length(f)))?;
    field.gcd(f, &field.difference(&Quotient::new(field, f, control)?.pow(&x, &order)?, &x), control)
}

/// Whether `f` has a positive degree and is irreducible. Most polynomials that are not have a root, so that is tried first.
///
/// # Errors
/// Those of `control`.
pub fn is_irreducible<F: Polynomials + ?Sized>(field: &F, f: &[F::Word], control: &Control) -> Result<bool> {
    let (length, f) = (field.length(f), &field.monic(f)?);
    if length <= 2 || field.length(&split_part(field, f, control)?) > 1 {
        return Ok(length == 2);
    }
    Ok(length <= 4
        || field.length(&field.gcd(f, &field.derivative(f), control)?) == 1
            && distinct_degree::lowest_degrees(field, f, 1, control)?[0].1 + 1 == length)
}
