//! Resultants and discriminants over every commutative ring.

pub(crate) mod bezout;
mod images;
mod lopsided;
mod modular;
mod sparse;
mod subresultants;
mod symmetric;

use girard_ring::{Control, Error, Result, Ring};

pub(crate) use self::sparse::{Terms, sparse_discriminant, sparse_resultant};
use crate::Univariate;
use crate::cost::BEZOUT_DEGREE;
use crate::univariate::slices;

/// A way to compute resultants and discriminants. All give the same answer where they apply.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ResultantMethod {
    /// The one that suits the ring and the degrees. It applies over every ring.
    #[default]
    Auto,
    /// The subresultant remainder sequence: O(n²) operations. It needs exact division by its leading coefficients,
    /// as in any integral domain.
    Subresultants,
    /// The determinant of the Bézout matrix: O(n⁴) operations, over every ring.
    DivisionFree,
    /// Euclid's algorithm in enough finite fields for Hadamard's bound. It needs Z, Q or Z/n, or a ring whose
    /// [`presentation`](Ring::presentation) has no parameters and no repeated roots in its relations.
    Modular,
    /// The product of one polynomial's values at the other's roots, from power sums and Newton's identities.
    /// It needs a unit as a leading coefficient, and division by the integers up to that polynomial's degree.
    SymmetricFunctions,
}

impl<R: Ring> Univariate<R> {
    /// The determinant of the Sylvester matrix: `a^m·Π other(α)` over the roots α of `self`, where `a` is its leading
    /// coefficient and `m` the degree of `other`.
    ///
    /// It is 0 if either is zero, and 1 for two other constants.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let ring = UnivariateRing::new(girard_ring::Integers, "x");
    /// assert_eq!(ring.from_integers([5, 1]).resultant(&ring.from_integers([0, 0, 0, 1]))?, (-125).into());
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::RingMismatch`], and those of [`Control`].
    pub fn resultant(&self, other: &Self) -> Result<R::Element> {
        self.resultant_with(other, ResultantMethod::Auto)
    }

    /// The [`resultant`](Self::resultant), by a chosen method.
    ///
    /// # Errors
    /// Those of `resultant`, and [`Error::Unavailable`] if the method does not apply.
    pub fn resultant_with(&self, other: &Self, method: ResultantMethod) -> Result<R::Element> {
        Error::unless_same_ring(self.ring(), other.ring())?;
        let control = &Control::current();
        match method {
            ResultantMethod::Auto => {
                sparse_resultant(self.base(), self.sparse(), other.sparse(), BEZOUT_DEGREE, control)
            }
            _ => dense_resultant(self, other, method, control),
        }
    }

    /// `a^(2n−2)·Π (α − β)²` over the pairs of roots, for the degree `n` and the leading coefficient `a`:
    /// `b² − 4ac` for a quadratic.
    ///
    /// It is the same polynomial in the coefficients over every ring. It is 1 in degree one, and 0 for a constant.
    ///
    /// ```
    /// # use girard_poly::UnivariateRing;
    /// let f = UnivariateRing::new(girard_ring::Residues::new(9)?, "x").from_integers([1, 1, 3]);
    /// assert_eq!(f.discriminant()?, 7);
    /// # Ok::<(), girard_ring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Control`].
    pub fn discriminant(&self) -> Result<R::Element> {
        self.discriminant_with(ResultantMethod::Auto)
    }

    /// The [`discriminant`](Self::discriminant), by a chosen method.
    ///
    /// # Errors
    /// Those of `discriminant`, and [`Error::Unavailable`] if the method does not apply.
    pub fn discriminant_with(&self, method: ResultantMethod) -> Result<R::Element> {
        let control = &Control::current();
        match method {
            ResultantMethod::Auto => sparse_discriminant(self.base(), self.sparse(), BEZOUT_DEGREE, control),
            ResultantMethod::DivisionFree => bezout::discriminant(self.base(), self.coefficients(), 0, control),
            ResultantMethod::Modular if self.clear_denominators().is_some() => {
                modular::discriminant(self, control)?.ok_or_else(|| unavailable(self.base(), method))
            }
            _ => {
                let resultant = || dense_resultant(self, &self.derivative(), method, control);
                let degrees = [self.degree(), self.derivative().degree()].map(|degree| degree.map(|n| n as u64));
                let leading = self.coefficient(self.degree().unwrap_or(0));
                discriminant_from(self.base(), degrees, &leading, &resultant)?
                    .ok_or_else(|| unavailable(self.base(), method))
            }
        }
    }

    fn sparse(&self) -> Terms<R::Element> {
        let mut terms = Vec::new();
        for k in slices::support(self.base(), self.coefficients(), usize::MAX).into_iter().rev() {
            terms.push((k as u64, self.coefficient(k)));
        }
        terms
    }
}

/// The resultant by a method that is not the automatic one.
fn dense_resultant<R: Ring>(
    f: &Univariate<R>,
    g: &Univariate<R>,
    method: ResultantMethod,
    control: &Control,
) -> Result<R::Element> {
    let base = f.base();
    let (Some(n), Some(m)) = (f.degree(), g.degree()) else { return Ok(base.zero()) };
    if n < m {
        return Ok(signed(base, dense_resultant(g, f, method, control)?, n % 2 == 1 && m % 2 == 1));
    }
    let resultant = match method {
        _ if m == 0 => Some(base.checked_pow(&g.coefficient(0), n as u64)?),
        ResultantMethod::Auto | ResultantMethod::DivisionFree => {
            Some(bezout::resultant(base, f.coefficients(), g.coefficients(), 0, control)?)
        }
        ResultantMethod::Subresultants => subresultants::resultant(f, g, control)?,
        ResultantMethod::Modular => modular::resultant(f, g, control)?,
        ResultantMethod::SymmetricFunctions => symmetric::resultant(f, g, control)?,
    };
    resultant.ok_or_else(|| unavailable(base, method))
}

/// The discriminant of `f` from the `resultant` of `f` and `f′`, which have the `degrees` n and k:
/// `±a^(n−k−2)·resultant`. That cancels one `leading` coefficient `a`, so it is `None` if `a` may be a zero divisor.
pub(crate) fn discriminant_from<R: Ring>(
    base: &R,
    degrees: [Option<u64>; 2],
    leading: &R::Element,
    resultant: &dyn Fn() -> Result<R::Element>,
) -> Result<Option<R::Element>> {
    let [Some(n), Some(k)] = degrees else { return Ok(Some(base.zero())) };
    let magnitude = match (n - k).checked_sub(2) {
        _ if n == 1 => Some(base.one()),
        _ if !is_regular(base, leading) => None,
        Some(exponent) => Some(base.checked_mul(&resultant()?, &base.checked_pow(leading, exponent)?)?),
        None => base.divide(&resultant()?, leading).ok(),
    };
    Ok(magnitude.map(|magnitude| signed(base, magnitude, n % 4 >= 2)))
}

/// Whether the ring can divide the multiples of `a` by it.
fn is_regular<R: Ring>(base: &R, a: &R::Element) -> bool {
    base.divide(a, a).is_ok()
}

fn signed<R: Ring>(base: &R, a: R::Element, negative: bool) -> R::Element {
    if negative { base.neg(&a) } else { a }
}

fn unavailable(base: &impl Ring, method: ResultantMethod) -> Error {
    Error::Unavailable(format!("the method {method:?} does not apply to these polynomials over {}", base.name()))
}
