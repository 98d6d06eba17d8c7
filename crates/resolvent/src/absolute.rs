//! Absolute resolvents and multi-resolvents.

use girard_poly::{Polynomial, Univariate};
use girard_ring::{BigUint, Control, Error, Quantity, Result, Ring};
use itertools::Itertools;

use crate::orbit::{Orbit, admit_degree};
use crate::problem::{Problem, Term};
use crate::scaling::{Scaling, normalised};
use crate::{Invariant, Method};

/// The product of x − g(roots of `f`) over the distinct images g of `invariant` under the permutations of the roots.
///
/// It is monic, in the variable of `f`, and its degree is the [size of the orbit](Invariant::orbit_size) even if `f`
/// has repeated roots. Any ring will do.
///
/// ```
/// # use girard_poly::UnivariateRing;
/// # use girard_resolvent::{Invariant, resolvent};
/// # use girard_ring::Residues;
/// let ring = Residues::new(4)?;
/// let f = UnivariateRing::new(ring, "x").parse("x^3 + x + 1")?;
/// assert_eq!(resolvent(&f, &Invariant::parse(&ring, "x1*x2")?)?.to_string(), "x^3 + 3*x^2 + 3");
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// As [`Resolvent::by`].
pub fn resolvent<R: Ring>(f: &Univariate<R>, invariant: &Invariant<R>) -> Result<Univariate<R>> {
    Resolvent::of([f]).by(invariant)
}

/// A request for resolvents of one or more polynomials, by a chosen [`Method`].
///
/// The roots are numbered polynomial after polynomial, and each polynomial's are permuted among themselves. Limits,
/// progress and cancellation come from the surrounding [`Control`].
///
/// ```
/// # use girard_poly::UnivariateRing;
/// # use girard_resolvent::{Invariant, Method, Resolvent};
/// # use girard_ring::Integers;
/// let ring = UnivariateRing::new(Integers, "x");
/// let (f, g) = (ring.parse("x^2 - 2")?, ring.parse("x^2 - 3")?);
/// let sums = Resolvent::of([&f, &g]).with_method(Method::Cauchy).by(&Invariant::parse(&Integers, "x1 + x3")?)?;
/// assert_eq!(sums.to_string(), "x^4 - 10*x^2 + 1");
/// # Ok::<(), girard_ring::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Resolvent<'a, R: Ring> {
    pub(crate) polynomials: Vec<&'a Univariate<R>>,
    pub(crate) method: Method,
}

impl<'a, R: Ring> Resolvent<'a, R> {
    /// Resolvents of these polynomials, by the method that looks cheapest.
    pub fn of(polynomials: impl IntoIterator<Item = &'a Univariate<R>>) -> Self {
        Self { polynomials: polynomials.into_iter().collect(), method: Method::Auto }
    }

    /// Chooses the method. Every method gives the same polynomial.
    pub fn with_method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// The [`resolvent`] by `invariant`, in the variable of the first polynomial.
    ///
    /// # Errors
    /// - [`Error::Invalid`] if there is no polynomial, one is constant, or the invariant names a root that does not
    ///   exist.
    /// - [`Error::NotMonic`] if a leading coefficient is a zero divisor, or the answer needs its inverse.
    /// - [`Error::Unavailable`] for [`Method::Modular`] over a ring that does not lift to the rationals, and if
    ///   the ring cannot tell whether a leading coefficient has an inverse.
    /// - [`Error::RingMismatch`], and the errors of [`Control`].
    pub fn by(&self, invariant: &Invariant<R>) -> Result<Univariate<R>> {
        self.over_orbit(invariant, invariant.polynomial())
    }

    /// The coefficients of the polynomials, each [`normalised`], once they are known to lie in `ring`.
    pub(crate) fn normalised(&self, ring: &R) -> Result<Vec<Vec<R::Element>>> {
        if self.polynomials.is_empty() {
            return Err(Error::Invalid("a resolvent needs at least one polynomial".into()));
        }
        self.polynomials.iter().try_for_each(|f| Error::unless_same_ring(f.base(), ring))?;
        self.polynomials.iter().map(|f| normalised(f)).collect()
    }

    /// The product over the orbit of `invariant`, for a `polynomial` of the same ring that has its symmetries.
    pub(crate) fn over_orbit(&self, invariant: &Invariant<R>, polynomial: &Polynomial<R>) -> Result<Univariate<R>> {
        let (ring, control) = (invariant.base(), Control::current());
        let (all, first) = (self.normalised(ring)?, self.polynomials[0]);
        let blocks = invariant.blocks(&self.degrees())?;
        if let Some(value) = polynomial.as_constant().filter(|_| invariant.arity() == 0) {
            return Ok(first.ring().from_roots(&[value]));
        }

        let used = blocks.iter().copied().dedup().collect_vec();
        let blocks = blocks.iter().map(|block| used.partition_point(|earlier| earlier < block)).collect();
        let polynomials = used.iter().map(|&block| all[block].clone()).collect_vec();
        let orbit = Orbit::new(invariant, blocks, polynomials.iter().map(|f| f.len() - 1).collect(), &control)?;
        let mut problem = Problem { ring: ring.clone(), polynomials, terms: Term::all_of(polynomial), orbit };
        let scaling = Scaling::make_monic(&mut problem)?;
        problem.reduce_high_powers()?;
        Ok(first.ring().polynomial(scaling.undo(ring, self.method.solve(&problem, &control)?)?))
    }

    /// The characteristic polynomial of `invariant` in the splitting algebra, with a factor for every permutation.
    ///
    /// It is the resolvent to the power of the order of the [stabiliser](Invariant::stabilizer).
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// # use girard_resolvent::{Invariant, Resolvent};
    /// # use girard_ring::Integers;
    /// let f = UnivariateRing::new(Integers, "x").parse("x^3 - 2")?;
    /// assert_eq!(Resolvent::of([&f]).characteristic_polynomial(&Invariant::parse(&Integers, "x1")?)?, f.pow(2));
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`by`](Self::by).
    pub fn characteristic_polynomial(&self, invariant: &Invariant<R>) -> Result<Univariate<R>> {
        let control = Control::current();
        let factors = || self.degrees().into_iter().flat_map(|n| 1..=n);
        control.admit(Quantity::Degree, factors().map(|k| k as f64).product())?;
        let degree = admit_degree(&factors().product::<BigUint>(), &control)?;
        let resolvent = self.by(invariant)?;
        resolvent.checked_pow((degree / resolvent.degree().unwrap_or(1)) as u64)
    }

    pub(crate) fn degrees(&self) -> Vec<usize> {
        self.polynomials.iter().map(|f| f.degree().unwrap_or(0)).collect()
    }
}
