//! Cauchy modules: the triangular set whose zeros are the orderings of a polynomial's roots.

use girard_poly::{Polynomial, PolynomialRing, Univariate};
use girard_ring::{Control, Error, Quantity, Result, Ring};

use crate::TriangularSet;
use crate::cost::TERM_BYTES;

/// The Cauchy modules of `f`: its successive divided differences, from the linear one in `x1` to f(`xn`).
///
/// Their [`tower`](TriangularSet::tower) is the splitting algebra of `f`, of dimension n!, in which `f` is the
/// product of the x − `xi`. Together they have about 2ⁿ terms.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// # use girard_ring::Integers;
/// # use girard_triangular::cauchy_modules;
/// let modules = cauchy_modules(&UnivariateRing::new(Integers, "x").parse("x^3 - 2")?)?;
/// assert_eq!(modules.to_string(), "x1 + x2 + x3, x2^2 + x2*x3 + x3^2, x3^3 - 2");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotMonic`] if the leading coefficient has no inverse, [`Error::Invalid`] if `f` is constant, and those of
/// [`Control`].
pub fn cauchy_modules<R: Ring>(f: &Univariate<R>) -> Result<TriangularSet<R>> {
    cauchy_modules_of_factors([f])
}

/// The Cauchy modules of each factor of a reducible polynomial, with the roots numbered factor after factor.
///
/// They generate the ideal of the relations among the roots that hold however each factor's roots are ordered
/// (Rennert and Valibouze 1999, theorem 5.2).
///
/// ```
/// # use girard_poly::UnivariateRing;
/// # use girard_ring::Integers;
/// # use girard_triangular::cauchy_modules_of_factors;
/// let ring = UnivariateRing::new(Integers, "x");
/// let modules = cauchy_modules_of_factors([&ring.parse("x^2 + 1")?, &ring.parse("x - 5")?])?;
/// assert_eq!(modules.to_string(), "x1 + x2, x2^2 + 1, x3 - 5");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`partial_cauchy_modules`].
pub fn cauchy_modules_of_factors<'a, R: Ring + 'a>(
    factors: impl IntoIterator<Item = &'a Univariate<R>>,
) -> Result<TriangularSet<R>> {
    partial_cauchy_modules(factors.into_iter().map(|f| (f, f.degree().unwrap_or(0))))
}

/// The triangular set of k of the roots of `f`, for each pair `(f, k)`: the last k Cauchy modules of each.
///
/// The variables are `x1`, `x2`, ..., polynomial after polynomial.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// # use girard_ring::Integers;
/// # use girard_triangular::partial_cauchy_modules;
/// let f = UnivariateRing::new(Integers, "x").parse("x^100 - x - 1")?;
/// assert_eq!(partial_cauchy_modules([(&f, 2)])?.degrees(), [99, 100]);
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`cauchy_modules`]; also [`Error::Invalid`] if there is no pair or a polynomial has too few roots, and
/// [`Error::RingMismatch`] if the coefficient rings differ.
pub fn partial_cauchy_modules<'a, R: Ring + 'a>(
    roots: impl IntoIterator<Item = (&'a Univariate<R>, usize)>,
) -> Result<TriangularSet<R>> {
    modules_of_roots(&roots.into_iter().collect::<Vec<_>>())
}

fn modules_of_roots<R: Ring>(roots: &[(&Univariate<R>, usize)]) -> Result<TriangularSet<R>> {
    let Some(base) = roots.first().map(|(f, _)| f.base()) else {
        return Err(Error::Invalid("Cauchy modules need at least one polynomial".into()));
    };
    let control = Control::current();
    let mut terms = 0.0;
    for &(f, count) in roots {
        Error::unless_same_ring(base, f.base())?;
        match f.degree() {
            None | Some(0) => {
                return Err(Error::Invalid(format!("{f} is constant: Cauchy modules need a degree of 1 or more")));
            }
            Some(n) if n < count => return Err(Error::Invalid(format!("{f} has fewer than {count} roots"))),
            Some(_) => {}
        }
        for (n, c) in f.coefficients().iter().enumerate() {
            terms += if base.is_zero(c) { 0.0 } else { term_count(n, count) };
        }
    }
    control.admit(Quantity::Terms, terms)?;
    // The modules are held beside the coefficients that they are made from.
    control.admit(Quantity::Bytes, 2.0 * terms * (size_of::<R::Element>() + TERM_BYTES) as f64)?;
    let total: usize = roots.iter().map(|(_, count)| count).sum();
    let ring = PolynomialRing::try_new(base.clone(), root_names(total))?;
    let mut modules = vec![];
    for &(f, count) in roots {
        let first = modules.len();
        let mut module: Vec<_> = f.try_monic()?.into_coefficients().into_iter().map(|c| ring.constant(c)).collect();
        for variable in (first..first + count).rev() {
            modules.push(ring.from_coefficients(variable, (0..).zip(module.iter().cloned())));
            if variable > first {
                module = divided_difference(module, &ring.variable(variable), &control)?;
            }
        }
    }
    TriangularSet::new(&ring, modules)
}

fn root_names(count: usize) -> Vec<String> {
    (1..=count).map(|i| format!("x{i}")).collect()
}

/// The coefficients of (f(x) − f(root)) / (x − root), by Horner's rule.
fn divided_difference<R: Ring>(
    mut f: Vec<Polynomial<R>>,
    root: &Polynomial<R>,
    control: &Control,
) -> Result<Vec<Polynomial<R>>> {
    f.remove(0);
    for i in (1..f.len()).rev() {
        control.check()?;
        let carried = &f[i] * root;
        f[i - 1] += carried;
    }
    Ok(f)
}

/// A term of degree n gives the k-th divided difference a complete symmetric polynomial of C(n, k) terms.
fn term_count(n: usize, count: usize) -> f64 {
    let binomials = (0..count.min(n + 1)).scan(1.0, |binomial: &mut f64, k| {
        Some(std::mem::replace(binomial, *binomial * (n - k) as f64 / (k + 1) as f64))
    });
    binomials.take(2000).sum()
}

/// The value of a symmetric polynomial at the roots of `f`, by Cauchy's theorem: it is the remainder of the division
/// by the Cauchy modules.
///
/// ```
/// # use girard_poly::{PolynomialRing, UnivariateRing};
/// # use girard_ring::Integers;
/// # use girard_triangular::evaluate_by_cauchy;
/// let discriminant = PolynomialRing::new(Integers, ["a", "b", "c"]).parse("((a - b)*(a - c)*(b - c))^2")?;
/// let f = UnivariateRing::new(Integers, "x").parse("x^3 - x - 1")?;
/// assert_eq!(evaluate_by_cauchy(&discriminant, &f)?, (-23).into());
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotSymmetric`], [`Error::Invalid`] unless the ring of `symmetric` has a variable for each root, and those
/// of [`cauchy_modules`].
pub fn evaluate_by_cauchy<R: Ring>(symmetric: &Polynomial<R>, f: &Univariate<R>) -> Result<R::Element> {
    Error::unless_same_ring(symmetric.base(), f.base())?;
    let names = symmetric.ring().variable_names();
    if f.degree() != Some(names.len()) {
        return Err(Error::Invalid(format!("{f} does not have a root for each of {} variables", names.len())));
    }
    let identity: Vec<_> = (0..names.len()).collect();
    for i in 1..names.len() {
        let mut transposition = identity.clone();
        transposition.swap(i - 1, i);
        if symmetric.permute(&transposition) != *symmetric {
            return Err(Error::not_symmetric(&names[i - 1], &names[i]));
        }
    }
    let modules = cauchy_modules(f)?;
    let remainder = modules.normal_form(&symmetric.rename(modules.ring(), &identity))?;
    Ok(remainder.coefficient(vec![0; names.len()]))
}
