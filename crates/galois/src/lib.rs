//! Proved Galois groups. The functions of [`girard_factor`] are here too.
//!
//! ```
//! use girard_galois::{factor, galois_group};
//! use girard_poly::UnivariateRing;
//! use girard_ring::Rationals;
//!
//! let ring = UnivariateRing::new(Rationals, "x");
//! assert_eq!(factor(&ring.parse("x^5 + x + 1")?)?.to_string(), "(x^2 + x + 1)*(x^3 - x^2 + 1)");
//! assert!(!galois_group(&ring.parse("x^5 - x - 1")?)?.is_solvable());
//! # Ok::<(), girard_ring::Error>(())
//! ```

mod compositum;
mod cost;
mod descent;
mod frobenius;
mod galois_group;
mod irreducible;
mod padic;
mod proof;
mod transitive;

pub use galois_group::{GaloisGroup, galois_group};
pub use girard_factor::{Factorization, factor, factor_over_finite_field, roots, roots_over_finite_field};
pub use proof::{GaloisProof, ProofStep};
pub use transitive::TransitiveLabel;
