//! Derivatives, integrals, logarithms, exponentials, composition and reversion.

use girard_ring::{Control, Error, Quantity, Result, Ring};

use super::Series;
use crate::univariate::slices;

impl<R: Ring> Series<R> {
    /// The derivative, which is known to one term fewer.
    #[must_use]
    pub fn derivative(&self) -> Self {
        Self {
            ring: self.ring.with_precision(self.precision().saturating_sub(1)),
            polynomial: self.polynomial.derivative(),
        }
    }

    /// The integral from 0, which is known to one term more.
    ///
    /// # Errors
    /// The error names the first of 1, …, `precision` that the ring cannot divide by.
    pub fn try_integral(&self) -> Result<Self> {
        let base = self.base();
        slices::admit::<R>(self.precision() as f64, &Control::current())?;
        let term = |k: usize| slices::divide_by_count(base, &self.polynomial.coefficient(k - 1), k);
        let terms = std::iter::once(Ok(base.zero())).chain((1..=self.precision()).map(term));
        Ok(self.ring().with_precision(self.precision() + 1).series(terms.collect::<Result<Vec<_>>>()?))
    }

    /// The logarithm.
    ///
    /// # Errors
    /// [`Error::Undefined`] unless the constant term is 1; else as [`try_integral`](Self::try_integral).
    pub fn try_log(&self) -> Result<Self> {
        if self.coefficient(0).is_some_and(|constant| !self.base().is_one(&constant)) {
            return Err(Error::Undefined("a series has a logarithm only if its constant term is 1".into()));
        }
        let derivative = self.derivative();
        let logarithmic = derivative.ring().try_divide(&derivative, &self.at_precision(derivative.precision()))?;
        Ok(logarithmic.try_integral()?.at_precision(self.precision()))
    }

    /// The exponential, by Newton's iteration on the logarithm.
    ///
    /// # Errors
    /// [`Error::Undefined`] unless the constant term is 0; else as [`try_integral`](Self::try_integral).
    pub fn try_exp(&self) -> Result<Self> {
        self.require_no_constant("has an exponential")?;
        self.newton(self.ring().one().at_precision(1), |f, g| Ok(g + g.checked_mul(&(f - g.try_log()?))?))
    }

    /// `self(inner)`.
    ///
    /// # Errors
    /// [`Error::RingMismatch`]; [`Error::Undefined`] unless the constant term of `inner` is 0.
    pub fn try_compose(&self, inner: &Self) -> Result<Self> {
        let (ring, control) = (self.ring(), Control::current());
        Error::unless_same_ring(ring, inner.ring())?;
        inner.require_no_constant("can be substituted in another")?;
        // Paterson and Stockmeyer: Horner's rule in inner^stride, on combinations of the lower powers.
        let stride = self.terms().len().isqrt().max(1);
        let mut powers = vec![ring.one()];
        for k in 0..stride {
            control.check()?;
            control.admit(Quantity::Bytes, stride as f64 * size_of_val(powers[k].terms()) as f64)?;
            powers.push(powers[k].times(inner, &control)?);
        }
        self.terms().chunks(stride).rev().try_fold(ring.zero(), |higher, block| {
            control.check()?;
            let terms = block.iter().zip(&powers).map(|(c, power)| power.scale(c));
            Ok(terms.fold(higher.times(&powers[stride], &control)?, |sum, term| sum + term))
        })
    }

    /// The `g` with `self(g) = t`.
    ///
    /// ```
    /// # use girard_poly::SeriesRing;
    /// let catalan = SeriesRing::new(girard_ring::Integers, "t", 6).from_integers([0, 1, -1]).try_reversion()?;
    /// assert_eq!(catalan.to_string(), "t + t^2 + 2*t^3 + 5*t^4 + 14*t^5 + O(t^6)");
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Undefined`] unless the constant term is 0; as [`Ring::try_inverse`] on the coefficient of `t`.
    pub fn try_reversion(&self) -> Result<Self> {
        self.require_no_constant("can be reverted")?;
        let Some(slope) = self.coefficient(1) else { return Ok(self.clone()) };
        let tangent = self.ring().with_precision(2).series([self.base().zero(), self.base().try_inverse(&slope)?]);
        self.newton(tangent, |f, g| {
            let (ring, slope) = (g.ring(), f.derivative().at_precision(g.precision()).try_compose(g)?);
            Ok(g - ring.try_divide(&(f.try_compose(g)? - ring.variable()), &slope)?)
        })
    }

    /// Refines `start` by a step that doubles the number of right terms. The step gets `self` and the approximation.
    fn newton(&self, start: Self, step: impl Fn(&Self, &Self) -> Result<Self>) -> Result<Self> {
        let (mut approximation, control) = (start, Control::current());
        slices::admit::<R>(self.precision() as f64 - 1.0, &control)?;
        while approximation.precision() < self.precision() {
            control.check()?;
            let precision = self.precision().min(2 * approximation.precision());
            approximation = step(&self.at_precision(precision), &approximation.at_precision(precision))?;
        }
        Ok(approximation.at_precision(self.precision()))
    }

    /// The series cut short, or continued with zeros.
    fn at_precision(&self, precision: usize) -> Self {
        Self { ring: self.ring.with_precision(precision), polynomial: self.polynomial.truncate(precision) }
    }

    fn require_no_constant(&self, purpose: &str) -> Result<()> {
        match self.valuation() {
            Some(0) => Err(Error::Undefined(format!("a series {purpose} only if its constant term is 0"))),
            _ => Ok(()),
        }
    }
}
