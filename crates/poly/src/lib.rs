//! Polynomials, series, resultants and quotient rings over any ring, for girard.

mod univariate;

pub use univariate::{Univariate, UnivariateRing};
