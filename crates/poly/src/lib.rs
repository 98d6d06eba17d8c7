//! Polynomials, series, resultants and quotient rings over any ring, for girard.

mod finite_field;
mod fraction;
mod quotient;
mod series;
mod univariate;

pub use finite_field::GaloisField;
pub use fraction::{Fraction, FractionField};
pub use quotient::{Coset, QuotientRing};
pub use series::{Series, SeriesRing};
pub use univariate::{Univariate, UnivariateRing};
