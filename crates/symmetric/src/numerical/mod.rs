//! Schur polynomials at work in numerical analysis, after chapter IV of Galli (1979).
//!
//! Everything here is exact over an exact ring, and runs in floating point over `NumField<f64>`.

mod convexity;
mod elimination;
mod interpolation;
mod matrix_power;
mod pade;
mod rounding;

pub use convexity::{SchurConvexity, majorizes};
pub use interpolation::interpolate_on_exponents;
pub use matrix_power::matrix_power;
pub use pade::{PadeApproximant, schur_of_series};
pub(crate) use rounding::Rounding;
