//! Permutation groups, and their action on polynomials.
//!
//! ```
//! use girard_group::PermutationGroup;
//!
//! let square = PermutationGroup::dihedral(4);
//! assert_eq!(square.order(), 8u8.into());
//! assert_eq!(PermutationGroup::symmetric(4).cosets(&square)?.count(), 3);
//! # Ok::<(), girard_ring::Error>(())
//! ```

mod action;
mod chain;
mod cosets;
mod cost;
mod group;
mod invariant;
mod permutation;
mod symmetry;

pub use cosets::Cosets;
pub use group::PermutationGroup;
pub use permutation::Permutation;
pub use symmetry::Symmetries;
