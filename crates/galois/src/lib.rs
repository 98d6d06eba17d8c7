//! Factoring and proved Galois groups, for girard.

mod compositum;
mod descent;
mod factor;
mod frobenius;
mod galois_group;
mod irreducible;
mod padic;
mod proof;
mod transitive;

pub use factor::{Factorization, factor, factor_over_finite_field, roots, roots_over_finite_field};
pub use galois_group::{GaloisGroup, galois_group};
pub use proof::{GaloisProof, ProofStep};
pub use transitive::TransitiveLabel;
