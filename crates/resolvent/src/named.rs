//! The classical resolvents, by name.
//!
//! Each is the [`resolvent`] by a fixed invariant and has its errors, among them [`Error::Invalid`] if the polynomial has
//! too few roots.

use std::ops::Range;

use girard_poly::{Univariate, UnivariateRing};
use girard_ring::{Error, Result, Ring};
use girard_triangular::partial_cauchy_modules;
use itertools::Itertools;

use crate::{Invariant, Resolvent, resolvent};

/// The polynomial whose roots are the sums of `k` of the roots of `f`: `somrac` in SYM.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let f = UnivariateRing::new(girard_ring::Integers, "x").parse("x^3 - 6*x^2 + 2*x + 2")?;
/// assert_eq!(girard_resolvent::root_sums(&f, 2)?.to_string(), "x^3 - 12*x^2 + 38*x - 14");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`Resolvent::by`]; in particular [`Error::Invalid`] if `f` has fewer than `k` roots.
pub fn root_sums<R: Ring>(f: &Univariate<R>, k: usize) -> Result<Univariate<R>> {
    by_products(f, k, (0..k).map(|root| (1, root..root + 1)))
}

/// The polynomial whose roots are the products of `k` of the roots of `f`: `prodrac` and `resolvante_produit_sym` in SYM.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let f = UnivariateRing::new(girard_ring::Integers, "x").parse("(x - 2)*(x - 3)*(x - 5)")?;
/// assert_eq!(girard_resolvent::root_products(&f, 2)?, f.ring().parse("(x - 6)*(x - 10)*(x - 15)")?);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`root_sums`].
pub fn root_products<R: Ring>(f: &Univariate<R>, k: usize) -> Result<Univariate<R>> {
    by_products(f, k, [(1, 0..k)])
}

/// The resolvent by `x1 - x2`.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let f = UnivariateRing::new(girard_ring::Integers, "x").parse("x^3 - 2")?;
/// assert_eq!(girard_resolvent::root_differences(&f)?.to_string(), "x^6 + 108");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`Resolvent::by`].
pub fn root_differences<R: Ring>(f: &Univariate<R>) -> Result<Univariate<R>> {
    by_products(f, 2, [(1, 0..1), (-1, 1..2)])
}

/// The polynomial whose roots are the sums of a root of `f` and a root of `g`.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let ring = UnivariateRing::new(girard_ring::Integers, "x");
/// let sums = girard_resolvent::composed_sum(&ring.parse("x^2 - 2")?, &ring.parse("x^2 - 3")?)?;
/// assert_eq!(sums.to_string(), "x^4 - 10*x^2 + 1");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`Resolvent::by`].
pub fn composed_sum<R: Ring>(f: &Univariate<R>, g: &Univariate<R>) -> Result<Univariate<R>> {
    composed(f, g, "+")
}

/// The polynomial whose roots are the products of a root of `f` and a root of `g`.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let ring = UnivariateRing::new(girard_ring::Integers, "x");
/// let products = girard_resolvent::composed_product(&ring.parse("x^2 - 2")?, &ring.parse("x^3 - 3")?)?;
/// assert_eq!(products.to_string(), "x^6 - 72");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`Resolvent::by`].
pub fn composed_product<R: Ring>(f: &Univariate<R>, g: &Univariate<R>) -> Result<Univariate<R>> {
    composed(f, g, "*")
}

/// The Tschirnhaus transform of `f`, whose roots are the values of `g` at those of `f`: `resolvante_unitaire` in SYM.
///
/// It has the degree of `f`, even if `g` is constant.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let ring = UnivariateRing::new(girard_ring::Integers, "x");
/// let squares = girard_resolvent::tschirnhaus(&ring.parse("x^2 - x - 1")?, &ring.parse("x^2")?)?;
/// assert_eq!(squares.to_string(), "x^2 - 3*x + 1");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`Resolvent::by`].
pub fn tschirnhaus<R: Ring>(f: &Univariate<R>, g: &Univariate<R>) -> Result<Univariate<R>> {
    let invariant = Invariant::from_terms(g.base(), (0..).map(|k| [k]).zip(g.coefficients().iter().cloned()));
    let transform = resolvent(f, &invariant)?;
    if invariant.arity() == 0 { transform.checked_pow(f.degree().unwrap_or(0) as u64) } else { Ok(transform) }
}

/// The resolvent by `x1*x2 + x3*x4`, which for a quartic is its resolvent cubic: `resolvante_diedrale` in SYM.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let quartic = UnivariateRing::new(girard_ring::Integers, "x").parse("x^4 + x^3 + 2")?;
/// assert_eq!(girard_resolvent::dihedral_resolvent(&quartic)?.to_string(), "x^3 - 8*x - 2");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`Resolvent::by`].
#[doc(alias = "resolvent_cubic")]
pub fn dihedral_resolvent<R: Ring>(f: &Univariate<R>) -> Result<Univariate<R>> {
    by_products(f, 4, [(1, 0..2), (1, 2..4)])
}

/// The resolvent by `x1*x2 - x3*x4`, an invariant of Klein's four-group: `resolvante_vierer` in SYM.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let f = UnivariateRing::new(girard_ring::Integers, "x").parse("x*(x - 1)*(x - 2)*(x - 3)")?;
/// assert_eq!(girard_resolvent::vierer_resolvent(&f)?, f.ring().parse("(x^2 - 4)*(x^2 - 9)*(x^2 - 36)")?);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`Resolvent::by`].
pub fn vierer_resolvent<R: Ring>(f: &Univariate<R>) -> Result<Univariate<R>> {
    by_products(f, 4, [(1, 0..2), (-1, 2..4)])
}

/// The resolvent by the product of `k` roots plus another: `resolvante_klein` in SYM for 2, `resolvante_klein3` for 3.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let f = UnivariateRing::new(girard_ring::Integers, "x").parse("(x - 2)*(x - 3)*(x - 5)")?;
/// assert_eq!(girard_resolvent::klein_resolvent(&f, 2)?, f.ring().parse("(x - 11)*(x - 13)*(x - 17)")?);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`Resolvent::by`].
pub fn klein_resolvent<R: Ring>(f: &Univariate<R>, k: usize) -> Result<Univariate<R>> {
    let arity = k.saturating_add(1);
    by_products(f, arity, [(1, 0..k), (1, k..arity)])
}

/// The resolvent by the product of half the roots plus the product of the others: `resolvante_bipartite` in SYM.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let f = UnivariateRing::new(girard_ring::Integers, "x").parse("x^6 + 108")?;
/// assert_eq!(girard_resolvent::bipartite_resolvent(&f)?, f.ring().parse("x^4*(x^2 - 324)^3")?);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`Resolvent::by`], and [`Error::Invalid`] if the degree is odd.
pub fn bipartite_resolvent<R: Ring>(f: &Univariate<R>) -> Result<Univariate<R>> {
    match f.degree().unwrap_or(0) {
        n if n % 2 == 0 => by_products(f, n, [(1, 0..n / 2), (1, n / 2..n)]),
        n => Err(Error::Invalid(format!("the bipartite resolvent needs an even degree, not {n}"))),
    }
}

/// Cayley's resolvent of a quintic, by (x1·x2 + x2·x3 + ... + x5·x1 − x1·x3 − x3·x5 − ... − x4·x1)².
///
/// Outside characteristic 2 it is a sextic. An irreducible quintic over Q is solvable by radicals exactly when this has a
/// rational root.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let quintic = UnivariateRing::new(girard_ring::Integers, "x").parse("x^5 - 2")?;
/// assert_eq!(girard_resolvent::cayley_sextic(&quintic)?.to_string(), "x^6 - 51200000*x");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`Resolvent::by`], and [`Error::Invalid`] if the degree is not 5.
pub fn cayley_sextic<R: Ring>(quintic: &Univariate<R>) -> Result<Univariate<R>> {
    const PENTAGON_LESS_STAR: &str =
        "(x1*x2 + x2*x3 + x3*x4 + x4*x5 + x5*x1 - x1*x3 - x3*x5 - x5*x2 - x2*x4 - x4*x1)^2";
    if quintic.degree() != Some(5) {
        return Err(Error::Invalid(format!("Cayley's sextic needs a quintic, not {quintic}")));
    }
    resolvent(quintic, &Invariant::parse(quintic.base(), PENTAGON_LESS_STAR)?)
}

/// The polynomial of degree 2n whose roots are ± the products of the differences of all roots of `f` but one:
/// `resolvante_alternee1` in SYM.
///
/// Their squares are the discriminants of f / (x − root), so the invariant and its (n − 1)! terms are never written out.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// let f = UnivariateRing::new(girard_ring::Integers, "x").parse("x^3 - 2")?;
/// assert_eq!(girard_resolvent::alternating_resolvent(&f)?.to_string(), "x^6 + 108");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::Invalid`] if the degree is below 3, [`Error::NotMonic`], and those of [`Control`](girard_ring::Control).
pub fn alternating_resolvent<R: Ring>(f: &Univariate<R>) -> Result<Univariate<R>> {
    check_root_count(f, 3)?;
    let field = partial_cauchy_modules([(f, 1)])?.tower()?;
    let over_field = UnivariateRing::new(field.clone(), "x");
    let lifted = over_field.polynomial(f.try_monic()?.into_coefficients().into_iter().map(|c| field.constant(c)));
    let (others, _) = lifted.try_div_rem(&over_field.from_roots(&[field.parse("x1")?]))?;
    let squares = field.characteristic_polynomial(&others.discriminant()?, "x")?.into_coefficients();
    Ok(f.ring().polynomial(Itertools::intersperse(squares.into_iter(), f.base().zero())))
}

/// The resolvent by a signed sum of products of consecutive roots, all among the first `arity`.
fn by_products<R: Ring>(
    f: &Univariate<R>,
    arity: usize,
    products: impl IntoIterator<Item = (i64, Range<usize>)>,
) -> Result<Univariate<R>> {
    check_root_count(f, arity)?;
    let exponents = |roots: Range<usize>| (0..arity).map(|root| u64::from(roots.contains(&root))).collect_vec();
    let terms = products.into_iter().map(|(sign, roots)| (exponents(roots), f.base().integer(sign)));
    resolvent(f, &Invariant::from_terms(f.base(), terms))
}

fn composed<R: Ring>(f: &Univariate<R>, g: &Univariate<R>, operator: &str) -> Result<Univariate<R>> {
    let first_of_g = f.degree().unwrap_or(0) + 1;
    Resolvent::of([f, g]).by(&Invariant::parse(f.base(), &format!("x1 {operator} x{first_of_g}"))?)
}

fn check_root_count<R: Ring>(f: &Univariate<R>, least: usize) -> Result<()> {
    match f.degree().unwrap_or(0) {
        n if n < least => Err(Error::Invalid(format!("this resolvent needs a degree of {least} or more, not {n}"))),
        _ => Ok(()),
    }
}
