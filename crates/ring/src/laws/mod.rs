//! The law kit: checks a ring against the axioms of the traits it implements.
//!
//! Say how to make elements from quickcheck's values with [`Sample`], then call [`check_laws!`].
//! Each law is tried on 0, ±1 and ±2, and then on samples. A panic counts as a failure of the law that met it.
//! The cases are seeded, so a run can be repeated, and a counterexample is shrunk before it is reported.
//!
//! ```
//! use girard_ring::Ring;
//! use girard_ring::laws::{Sample, check_laws};
//!
//! /// Not a ring: sums stop at the ends of the range.
//! #[derive(Clone, Debug, PartialEq)]
//! struct Saturating;
//!
//! impl Ring for Saturating {
//!     type Element = i8;
//!     fn zero(&self) -> i8 { 0 }
//!     fn one(&self) -> i8 { 1 }
//!     fn add(&self, a: &i8, b: &i8) -> i8 { a.saturating_add(*b) }
//!     fn neg(&self, a: &i8) -> i8 { a.saturating_neg() }
//!     fn mul(&self, a: &i8, b: &i8) -> i8 { a.saturating_mul(*b) }
//! }
//!
//! impl Sample for Saturating {
//!     type Seed = i8;
//!     fn sample(&self, seed: &i8) -> i8 { *seed }
//! }
//!
//! let broken = check_laws!(Saturating).unwrap_err();
//! assert_eq!(broken.law(), "(a + b) + c = a + (b + c)");
//! ```

mod axioms;
#[doc(hidden)]
pub mod claims;
mod elements;
mod overrides;
mod presentation;
mod sample;
mod search;

pub use axioms::{
    check_contains_rationals, check_euclidean_domain, check_field, check_finite_field, check_gcd_domain,
    check_integral_domain, check_ring,
};
pub use quickcheck;
pub use sample::Sample;
pub use search::{Counterexample, Search};

#[doc(inline)]
pub use crate::__check_laws as check_laws;
