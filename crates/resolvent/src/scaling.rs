//! Leading coefficients that have no inverse.
//!
//! If f has the leading coefficient a, then a times its roots are the roots of a monic polynomial. The resolvent is
//! computed from those, and the powers of a are divided out at the end if the ring allows it.

use girard_poly::Univariate;
use girard_ring::{Error, Result, Ring};

use crate::problem::{Problem, Term};

/// How the roots of a problem's resolvent exceed those that were asked for.
pub(crate) struct Scaling<E> {
    /// The first leading coefficient that has no inverse, and the factor on the roots.
    scale: Option<(E, E)>,
}

/// `f` made monic if its leading coefficient is a unit, and as it is if that is at least no zero divisor.
pub(crate) fn normalised<R: Ring>(f: &Univariate<R>) -> Result<Vec<R::Element>> {
    let ring = f.base();
    let Some(leading) = f.leading_coefficient().filter(|_| f.degree() > Some(0)) else {
        return Err(Error::Invalid(format!("{f} is constant: a resolvent needs a polynomial of degree 1 or more")));
    };
    match ring.inverse(leading) {
        Ok(inverse) => Ok(f.scale(&inverse).into_coefficients()),
        Err(_) => match ring.divide(leading, leading) {
            Ok(_) => Ok(f.coefficients().to_vec()),
            Err(failure) => Err(failure.into_monic_error(ring, leading)),
        },
    }
}

impl<E: Clone> Scaling<E> {
    /// Makes the polynomials of `problem` monic, and its invariant fit their new roots.
    pub(crate) fn make_monic<R: Ring<Element = E>>(problem: &mut Problem<R>) -> Result<Self> {
        let Problem { ring, polynomials, terms, orbit } = problem;
        let mut scale: Option<(E, E)> = None;
        for (block, f) in polynomials.iter_mut().enumerate() {
            let Some(leading) = f.pop_if(|leading| !ring.is_one(leading)) else { continue };
            let mut power = ring.one();
            for c in f.iter_mut().rev() {
                *c = ring.mul(c, &power);
                power = ring.mul(&power, &leading);
            }
            f.push(ring.one());

            let degree = |term: &Term<E>| {
                let sum: u128 = term.exponents[orbit.variables(block)].iter().map(|&e| u128::from(e)).sum();
                u64::try_from(sum).map_err(|_| Error::Overflow("the degree of the invariant"))
            };
            let degrees = terms.iter().map(degree).collect::<Result<Vec<_>>>()?;
            let highest = degrees.iter().copied().max().unwrap_or(0);
            for (term, degree) in terms.iter_mut().zip(degrees) {
                term.coefficient = ring.mul(&term.coefficient, &ring.checked_pow(&leading, highest - degree)?);
            }
            let factor = ring.checked_pow(&leading, highest)?;
            scale = Some(match scale {
                Some((first, earlier)) => (first, ring.mul(&earlier, &factor)),
                None => (leading, factor),
            });
        }
        Ok(Self { scale })
    }

    /// Divides the roots of the monic polynomial with these coefficients by the factor.
    pub(crate) fn undo<R: Ring<Element = E>>(&self, ring: &R, mut coefficients: Vec<E>) -> Result<Vec<E>> {
        if let Some((leading, factor)) = &self.scale {
            let mut power = ring.one();
            for c in coefficients.iter_mut().rev().skip(1) {
                power = ring.mul(&power, factor);
                *c = ring.divide(c, &power).map_err(|failure| failure.into_monic_error(ring, leading))?;
            }
        }
        Ok(coefficients)
    }
}
