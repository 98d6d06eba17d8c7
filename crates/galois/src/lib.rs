//! Factoring and proved Galois groups, for girard.

mod factor;

pub use factor::{Factorization, factor, factor_over_finite_field, roots, roots_over_finite_field};
