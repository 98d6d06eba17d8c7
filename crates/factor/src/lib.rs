//! Factors and roots of polynomials in any number of variables, and number fields.
//!
//! [`Factorable::factor`] and [`roots`] go by the ring's [`presentation`](Ring::presentation), whatever its type.

mod algebraic;
mod cost;
mod factorable;
mod factorization;
mod finite;
mod ground;
mod integers;
mod multivariate;
mod number_field;
mod presented;

pub use factorable::Factorable;
pub use factorization::{Factorization, MultivariateFactorization};
use finite::Field;
pub use finite::{factor_over_finite_field, roots_over_finite_field};
use girard_poly::{Exponents, Univariate};
use girard_ring::{BigInt, Control, DivisionFailure, Error, NumberSystem, Quantity, Result, Ring};
pub use number_field::{Embedding, NumberField, NumberFieldElement};

/// The irreducible factors of `f`, over Z, Q, a finite field or a number field, with or without parameters.
///
/// Over Z and Q they have coprime integer coefficients and a positive leading one, and the content of `f` is left
/// whole in the [`constant`](Factorization::constant). Over the other fields they are monic. With parameters, they
/// have no denominator and no content. Each is proved irreducible. [`Factorable`] does the same in several variables.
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
/// [`Error::Undefined`] for zero. [`Error::Unavailable`] over any other ring, such as one with zero divisors; a finite
/// field without a presentation has [`factor_over_finite_field`]. The same for a polynomial that has so many factors
/// modulo every prime, several hundred, that their lattice outgrows double precision. Those of the current [`Control`].
pub fn factor<R: Ring>(f: &Univariate<R>) -> Result<Factorization<R>> {
    let control = &Control::current();
    Kind::of(f, control)?.map_or_else(|| factor_presented(f), |kind| kind.factor(f, control))
}

/// The roots of `f` in its ring, each with its multiplicity. In Z, Q and GF(p) they increase.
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
        None => return roots_of_factors(base, factor_presented(f)?.factors()),
        Some(Kind::Finite(field)) => return field.roots(f, control),
        Some(Kind::Integers) => false,
        Some(Kind::Rationals) => true,
    };
    let (order, rest, _) = integral(f, control)?;
    let roots = integers::rational_roots(order, rest, control)?.into_iter();
    roots
        .filter(|(root, _)| has_fractions || root.is_integer())
        .map(|(root, m)| Ok((base.rational(root)?, m)))
        .collect()
}

fn roots_of_factors<R: Ring>(base: &R, factors: &[(Univariate<R>, usize)]) -> Result<Vec<(R::Element, usize)>> {
    let mut roots = Vec::new();
    for (g, multiplicity) in factors {
        if let [constant, leading] = g.coefficients() {
            match base.divide(&base.neg(constant), leading) {
                Ok(root) => roots.push((root, *multiplicity)),
                Err(DivisionFailure::Impossible) => {}
                Err(failure) => return Err(failure.into_error(base, leading)),
            }
        }
    }
    Ok(roots)
}

fn factor_presented<R: Ring>(f: &Univariate<R>) -> Result<Factorization<R>> {
    let (ring, base) = (f.ring(), f.base());
    let terms = (0_u64..).zip(f.coefficients()).filter(|(_, c)| !base.is_zero(c));
    let (constant, found) = presented::factor(base, 1, &mut terms.map(|(k, c)| (Exponents::from_powers([(0, k)]), c)))?;
    let mut factors = Vec::new();
    for (terms, multiplicity) in found {
        let mut g = vec![base.zero(); terms[0].0.exponent(0) as usize + 1];
        for (monomial, c) in terms {
            g[monomial.exponent(0) as usize] = c;
        }
        factors.push((ring.polynomial(g), multiplicity));
    }
    Ok(Factorization::new(ring, constant, factors))
}

/// The rings that all other factoring comes down to.
enum Kind<'a, R: Ring> {
    Integers,
    Rationals,
    Finite(Field<'a, R>),
}

impl<'a, R: Ring> Kind<'a, R> {
    fn of(f: &'a Univariate<R>, control: &Control) -> Result<Option<Self>> {
        let Some(presentation) = f.base().presentation() else { return Ok(None) };
        Ok(match (presentation.numbers(), presentation.relations().len()) {
            (NumberSystem::Integers, 0) => Some(Self::Integers),
            (NumberSystem::Rationals, 0) => Some(Self::Rationals),
            _ => Field::presented(f.ring(), &presentation, control)?.map(Self::Finite),
        })
    }

    fn factor(self, f: &Univariate<R>, control: &Control) -> Result<Factorization<R>> {
        if let Self::Finite(field) = self {
            return field.factor(f, control);
        }
        if f.coefficients().len() > cost::COSTLY_COPY {
            admit_sparse(f, control)?;
        }
        let (base, (order, rest, denominator)) = (f.base(), integral(f, control)?);
        let (content, factors) = integers::factor(order, rest, control)?;
        let image = |(g, m): (Vec<BigInt>, _)| (f.ring().polynomial(g.into_iter().map(|c| base.big_integer(c))), m);
        Ok(Factorization::new(
            f.ring(),
            base.fraction(content, &denominator)?,
            factors.into_iter().map(image).collect(),
        ))
    }
}

/// Refuses a hopeless polynomial over Z or Q before it is copied, if it has few terms.
fn admit_sparse<R: Ring>(f: &Univariate<R>, control: &Control) -> Result<()> {
    let (base, mut terms) = (f.base(), f.coefficients().iter().enumerate().filter(|(_, c)| !f.base().is_zero(c)));
    let (Some((low, a)), Some((high, b)), others) = (terms.next(), terms.next_back(), terms.count()) else {
        return Ok(());
    };
    let may_be_cyclotomic = others > 0 || a == b || *a == base.neg(b);
    control.admit(Quantity::Steps, cost::least_for_sparse(high - low, others + 2, may_be_cyclotomic))
}

/// `(k, g, d)` with `f = x^k·g/d`, for `g` over Z with a constant term.
fn integral<R: Ring>(f: &Univariate<R>, control: &Control) -> Result<(usize, Vec<BigInt>, BigInt)> {
    let order = f.coefficients().iter().position(|c| !f.base().is_zero(c)).ok_or_else(zero_has_no_factors)?;
    let rest = &f.coefficients()[order..];
    control.admit(Quantity::Bytes, rest.len() as f64 * cost::COEFFICIENT_BYTES)?;
    let (g, denominator) = f
        .ring()
        .polynomial(rest.to_vec())
        .clear_denominators()
        .ok_or_else(|| refusal(&f.base().name(), "the ring does not lift its elements"))?;
    Ok((order, g.into_coefficients(), denominator))
}

fn refusal(ring: &str, reason: &str) -> Error {
    Error::Unavailable(format!("factoring is not supported over {ring}: {reason}"))
}

fn zero_has_no_factors() -> Error {
    Error::Undefined("the zero polynomial has no factorization, and every element is its root".into())
}
