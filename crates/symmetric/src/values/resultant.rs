//! The resultant as a symmetric function of the roots of one polynomial.

use girard_poly::Univariate;
use girard_ring::{Control, Error, Result, Ring};
use itertools::Itertools;

use crate::kernel::estimate::admit_terms;
use crate::{Elementary, Monomial, Partition, SymmetricAlgebra};

/// The resultant of `f` and `g` by SYM's route: the product of g(α) over the roots α of `f` is written in monomial
/// functions, then in elementary ones, which are the coefficients of `f`. Nothing is divided.
///
/// There is a term for each multiset of deg f terms of `g`, so this suits a short `g` or symbolic coefficients.
/// The answer is that of [`Univariate::resultant`].
///
/// ```
/// use girard_poly::UnivariateRing;
/// use girard_ring::Integers;
/// use girard_symmetric::symmetric_resultant;
///
/// let ring = UnivariateRing::new(Integers, "x");
/// assert_eq!(symmetric_resultant(&ring.parse("2*x^2 - 1")?, &ring.parse("x^3 + 1")?)?, 7.into());
/// # Ok::<(), girard_ring::Error>(())
/// ```
///
/// # Errors
/// [`Error::RingMismatch`] if the polynomials belong to different rings; the errors of [`Control`].
pub fn symmetric_resultant<R: Ring>(f: &Univariate<R>, g: &Univariate<R>) -> Result<R::Element> {
    Error::unless_same_ring(f.ring(), g.ring())?;
    let (ring, control) = (f.base(), Control::current());
    let (Some(n), Some(m)) = (f.degree(), g.degree()) else { return f.resultant(g) };
    let support = (0..).zip(g.coefficients()).filter(|(_, c)| !ring.is_zero(c)).collect_vec();
    admit_terms(&control, (1..support.len()).map(|k| (n + k) as f64 / k as f64).product(), n as u64)?;
    let orbit = |choice: Vec<&(u32, &R::Element)>| {
        control.check()?;
        let coefficient = choice.iter().try_fold(ring.one(), |product, (_, c)| ring.checked_mul(&product, c))?;
        Ok((Partition::new(choice.iter().map(|(exponent, _)| *exponent)), coefficient))
    };
    let orbits = support.iter().combinations_with_replacement(n).map(orbit).collect::<Result<Vec<_>>>()?;
    let product = SymmetricAlgebra::with_variables(ring.clone(), n).from_terms::<Monomial>(orbits);
    // eₖ is ±fₙ₋ₖ / fₙ, and no term has more than m factors: with e₀ for the missing ones, fₙᵐ clears the fractions.
    let numerator = |k: u32| {
        let coefficient = f.coefficient(n - k as usize);
        if k.is_multiple_of(2) { coefficient } else { ring.neg(&coefficient) }
    };
    let mut resultant = ring.zero();
    for (shape, coefficient) in product.try_to::<Elementary>()?.into_terms() {
        control.check()?;
        let term =
            shape.padded(m).into_iter().try_fold(coefficient, |term, k| ring.checked_mul(&term, &numerator(k)))?;
        ring.add_assign(&mut resultant, &term);
    }
    Ok(resultant)
}
