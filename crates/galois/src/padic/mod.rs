//! The roots of a polynomial as p-adic numbers, to any precision.

mod gaussian;
mod hensel;
mod roots;

pub(crate) use gaussian::{Gaussian, Gaussians};
pub(crate) use roots::{Approximation, Roots};
