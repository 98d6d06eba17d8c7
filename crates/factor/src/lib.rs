//! Factors and roots of polynomials in one variable, over Z, Q and the finite fields.
//!
//! [`factor`] and [`roots`] go by the ring's [`presentation`](Ring::presentation), whatever its type.

mod cost;
mod factorization;
mod finite;
mod integers;

pub use factorization::Factorization;
use finite::Field;
pub use finite::{factor_over_finite_field, roots_over_finite_field};
use girard_poly::Univariate;
use girard_ring::{BigInt, Control, Error, NumberSystem, Quantity, Result, Ring};

/// The irreducible factors of `f`, over Z, Q or a finite field.
///
/// Over Z and Q they have coprime integer coefficients and a positive leading one, and the content of `f` is left
/// whole in the [`constant`](Factorization::constant). Over a finite field they are monic. Each is proved irreducible.
///
/// ```
/// use girard_factor::factor;
/// use girard_poly::UnivariateRing;
/// use girard_ring::{Integers, PrimeField};
///
/// let text = "6*x^4 - 12*x^3 + 12*x^2 - 12*x + 6";
/// let over_z = factor(&UnivariateRing::new(Integers, "x").parse(text)?)?;
/// assert_eq!(over_z.to_string(), "6*(x - 1)^2*(x^2 + 1)");
/// let over_gf5 = factor(&UnivariateRing::new(PrimeField::new(5)?, "x").parse(text)?)?;
/// assert_eq!(over_gf5.to_string(), "(x + 2)*(x + 3)*(x + 4)^2");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Undefined`] for zero. [`Error::Unavailable`] over any other ring; a finite field without a
/// presentation has [`factor_over_finite_field`]. The same for a polynomial over Z that has so many factors modulo every prime,
/// several hundred, that their lattice outgrows double precision. Those of the current [`Control`].
pub fn factor<R: Ring>(f: &Univariate<R>) -> Result<Factorization<R>> {
    let (base, control) = (f.base(), &Control::current());
    if let Kind::Finite(field) = Kind::of(f, control)? {
        return field.factor(f, control);
    }
    let (order, rest, denominator) = integral(f, control)?;
    let (content, factors) = integers::factor(order, rest, control)?;
    let image = |(g, m): (Vec<BigInt>, _)| (f.ring().polynomial(g.into_iter().map(|c| base.big_integer(c))), m);
    Ok(Factorization::new(f.ring(), base.fraction(content, &denominator)?, factors.into_iter().map(image).collect()))
}

/// The roots of `f` in Z, Q or a finite field, each with its multiplicity. In Z, Q and GF(p) they increase.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let f = UnivariateRing::new(girard_ring::Integers, "x").parse("(x^2 - 2)*(2*x - 1)*(x + 3)^2")?;
/// assert_eq!(girard_factor::roots(&f)?, [((-3).into(), 2)]);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`factor`].
pub fn roots<R: Ring>(f: &Univariate<R>) -> Result<Vec<(R::Element, usize)>> {
    let (base, control) = (f.base(), &Control::current());
    let has_fractions = match Kind::of(f, control)? {
        Kind::Finite(field) => return field.roots(f, control),
        Kind::Integers => false,
        Kind::Rationals => true,
    };
    let (order, rest, _) = integral(f, control)?;
    let roots = integers::rational_roots(order, rest, control)?.into_iter();
    roots
        .filter(|(root, _)| has_fractions || root.is_integer())
        .map(|(root, m)| Ok((base.rational(root)?, m)))
        .collect()
}

/// The rings that polynomials are factored over.
enum Kind<'a, R: Ring> {
    Integers,
    Rationals,
    Finite(Field<'a, R>),
}

impl<'a, R: Ring> Kind<'a, R> {
    fn of(f: &'a Univariate<R>, control: &Control) -> Result<Self> {
        let presentation = f.base().presentation().ok_or_else(|| unavailable(f.base()))?;
        let kind = match (presentation.numbers(), presentation.relations().len()) {
            (NumberSystem::Integers, 0) => Some(Self::Integers),
            (NumberSystem::Rationals, 0) => Some(Self::Rationals),
            _ => Field::presented(f.ring(), &presentation, control)?.map(Self::Finite),
        };
        kind.ok_or_else(|| unavailable(f.base()))
    }
}

/// `(k, g, d)` with `f = x^k·g/d`, for `g` over Z with a constant term.
fn integral<R: Ring>(f: &Univariate<R>, control: &Control) -> Result<(usize, Vec<BigInt>, BigInt)> {
    let order = f.coefficients().iter().position(|c| !f.base().is_zero(c)).ok_or_else(zero_has_no_factors)?;
    let rest = &f.coefficients()[order..];
    control.admit(Quantity::Bytes, rest.len() as f64 * cost::COEFFICIENT_BYTES)?;
    let (g, denominator) =
        f.ring().polynomial(rest.to_vec()).clear_denominators().ok_or_else(|| unavailable(f.base()))?;
    Ok((order, g.into_coefficients(), denominator))
}

fn unavailable(base: &impl Ring) -> Error {
    let may_be_finite_field = base.presentation().is_none() && base.characteristic().is_some_and(|p| p.bits() > 0);
    let advice = if may_be_finite_field { "; for a FiniteField, call factor_over_finite_field" } else { "" };
    Error::Unavailable(format!(
        "factoring is not supported over {}: it needs Z, Q, GF(p) or GF(p^k){advice}",
        base.name()
    ))
}

fn zero_has_no_factors() -> Error {
    Error::Undefined("the zero polynomial has no factorization, and every element is its root".into())
}
