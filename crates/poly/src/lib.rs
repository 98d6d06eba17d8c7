//! Polynomials, series, resultants and quotient rings over any ring, for girard.

mod determinant;
mod finite_field;
mod fraction;
mod multivariate;
mod nested;
mod quotient;
mod resultant;
mod series;
#[cfg(feature = "serde")]
mod stored;
mod univariate;

pub use determinant::{characteristic_coefficients, determinant};
pub use finite_field::GaloisField;
pub use fraction::{Fraction, FractionField};
pub use multivariate::{Exponents, Polynomial, PolynomialRing, TermOrder};
pub use nested::{NestedRing, Nesting};
pub use quotient::{Coset, QuotientRing};
pub use resultant::ResultantMethod;
pub use series::{Series, SeriesRing};
pub use univariate::{Univariate, UnivariateRing};
