//! Triangular sets and their validation.

use std::fmt;
use std::sync::OnceLock;

use girard_poly::{Polynomial, PolynomialRing};
use girard_ring::{Error, Result, Ring};

/// Polynomials with distinct main variables, each monic in its own.
///
/// They are a Gröbner basis for the lexicographic order over any ring, so every polynomial has one
/// [normal form](Self::normal_form). A variable that is the main variable of none is a free parameter.
///
/// ```
/// # use girard_poly::PolynomialRing;
/// # use girard_ring::Integers;
/// # use girard_triangular::TriangularSet;
/// let ring = PolynomialRing::new(Integers, ["y", "x"]);
/// let set = TriangularSet::parse(&ring, ["y^2 - x", "x^2 - 2"])?;
/// assert_eq!(set.normal_form(&ring.parse("y^7")?)?.to_string(), "2*y*x");
/// assert!(set.contains(&ring.parse("y^4 - 2")?)?);
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone)]
pub struct TriangularSet<R: Ring> {
    ring: PolynomialRing<R>,
    polynomials: Vec<Polynomial<R>>,
    /// Made when first needed: a set that is only printed need not be held twice.
    rules: OnceLock<Vec<Rule<R>>>,
}

/// One polynomial of the set, read as the rule `variable^degree → Σ coefficient · variable^exponent`.
#[derive(Clone)]
pub(crate) struct Rule<R: Ring> {
    pub(crate) variable: usize,
    pub(crate) degree: u64,
    pub(crate) tail: Vec<(u64, Polynomial<R>)>,
}

impl<R: Ring> TriangularSet<R> {
    /// The set of these polynomials, given in any order. Each is divided by its leading coefficient.
    ///
    /// # Errors
    /// [`Error::NotMonic`] if a leading coefficient is not a unit and [`Error::Unavailable`] if the ring cannot tell,
    /// [`Error::Invalid`] if a polynomial is constant or two share a main variable, and [`Error::RingMismatch`]
    /// if one is not in `ring`.
    #[inline(never)]
    pub fn new(ring: &PolynomialRing<R>, polynomials: impl IntoIterator<Item = Polynomial<R>>) -> Result<Self> {
        let mut by_variable = Vec::new();
        for p in polynomials {
            let (variable, p) = monic(ring, p)?;
            by_variable.resize(by_variable.len().max(variable + 1), None);
            if let Some(earlier) = &by_variable[variable] {
                let name = &ring.variable_names()[variable];
                let cause = format!("the set is not triangular: {earlier} and {p} share the main variable {name}");
                return Err(Error::Invalid(cause));
            }
            by_variable[variable] = Some(p);
        }
        let polynomials = by_variable.into_iter().flatten().collect();
        Ok(Self { ring: ring.clone(), polynomials, rules: OnceLock::new() })
    }

    /// Reads each polynomial in `ring`, and makes their set.
    ///
    /// # Errors
    /// Those of [`PolynomialRing::parse`] and of [`new`](Self::new).
    pub fn parse(ring: &PolynomialRing<R>, texts: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        Self::new(ring, texts.into_iter().map(|text| ring.parse(text.as_ref())).collect::<Result<Vec<_>>>()?)
    }

    /// The ring of the polynomials.
    pub fn ring(&self) -> &PolynomialRing<R> {
        &self.ring
    }

    /// The ring of their coefficients.
    pub fn base(&self) -> &R {
        self.ring.base()
    }

    /// The monic polynomials, from the greatest main variable to the least.
    pub fn polynomials(&self) -> &[Polynomial<R>] {
        &self.polynomials
    }

    /// The degree of each of the [`polynomials`](Self::polynomials) in its main variable.
    pub fn degrees(&self) -> Vec<u64> {
        self.polynomials.iter().filter_map(|p| p.degree_in(p.main_variable()?)).collect()
    }

    pub(crate) fn rules(&self) -> &[Rule<R>] {
        self.rules.get_or_init(|| self.polynomials.iter().filter_map(Rule::of).collect())
    }
}

impl<R: Ring> Rule<R> {
    /// The rule of a monic polynomial, unless it is constant.
    fn of(monic: &Polynomial<R>) -> Option<Self> {
        let variable = monic.main_variable()?;
        let mut coefficients = monic.coefficients_in(variable).into_iter();
        let (degree, _) = coefficients.next()?;
        Some(Self { variable, degree, tail: coefficients.map(|(exponent, c)| (exponent, -c)).collect() })
    }
}

/// The main variable of `p`, and `p` divided by its leading coefficient in that variable.
fn monic<R: Ring>(ring: &PolynomialRing<R>, p: Polynomial<R>) -> Result<(usize, Polynomial<R>)> {
    Error::unless_same_ring(ring, p.ring())?;
    let Some((variable, (_, leading))) = p.main_variable().and_then(|main| Some((main, p.leading_in(main)?))) else {
        return Err(Error::Invalid(format!("the set is not triangular: {p} is constant, so it has no main variable")));
    };
    let base = ring.base();
    let Some(leading) = leading.as_constant() else {
        // A polynomial is a unit if its other terms are nilpotent, as in 1 + 2y over Z/4.
        let inverse = ring.inverse(&leading).map_err(|failure| failure.into_monic_error(ring, &leading))?;
        return Ok((variable, p.checked_mul(&inverse)?));
    };
    let inverse = base.inverse(&leading).map_err(|failure| failure.into_monic_error(base, &leading))?;
    Ok((variable, if base.is_one(&inverse) { p } else { p.scale(&inverse) }))
}

/// Sets are equal when their polynomials are. Different sets can generate one ideal.
impl<R: Ring> PartialEq for TriangularSet<R> {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring && self.polynomials == other.polynomials
    }
}

impl<R: Ring<Element: Eq> + Eq> Eq for TriangularSet<R> {}

impl<R: Ring> fmt::Debug for TriangularSet<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self} in {}", self.ring.name())
    }
}

/// The polynomials, separated by commas.
impl<R: Ring> fmt::Display for TriangularSet<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.polynomials.iter().enumerate().try_for_each(|(i, p)| write!(out, "{}{p}", if i == 0 { "" } else { ", " }))
    }
}
