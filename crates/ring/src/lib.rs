//! Coefficient rings: the traits, the number rings, and what every layer above shares.
//!
//! A ring is a small value that does arithmetic on plain elements, so that its modulus or its variables can be
//! chosen at run time. Every ring is commutative and has a one, which equals zero in the zero ring.
//!
//! ```
//! use girard_ring::{Residues, Ring};
//!
//! let clock = Residues::new(12)?;
//! assert_eq!(clock.mul(&5, &7), 11);
//! assert_eq!(clock.try_inverse(&4).unwrap_err().to_string(), "4 has no inverse in Z/12");
//! # Ok::<(), girard_ring::Error>(())
//! ```

mod control;
mod cost;
mod error;
mod gcd;
mod growth;
mod hierarchy;
mod integers;
#[cfg(feature = "laws")]
pub mod laws;
mod limits;
mod memory;
mod modulus;
mod num;
mod num_prime;
mod operators;
mod presentation;
mod primality;
mod rationals;
mod residues;
mod ring;
mod sum_writer;
mod syntax_error;
mod workers;

pub use control::{Cancellation, Control, Progress, Stage};
pub use error::{DivisionFailure, Error, ErrorKind, Result};
pub use growth::Growth;
pub use hierarchy::{ContainsRationals, EuclideanDomain, Field, FiniteField, GcdDomain, IntegralDomain};
pub use integers::Integers;
pub use limits::Quantity;
pub use memory::usable_memory;
pub use modulus::Modulus;
pub use num::{NumField, NumRing};
pub use num_bigint::{BigInt, BigUint};
pub use num_prime::NumPrimeField;
pub use num_rational::BigRational;
pub use presentation::{Coordinates, NumberSystem, Presentation};
pub use rationals::Rationals;
pub use residues::{Fp, PrimeField, Residues};
pub use ring::Ring;
pub use sum_writer::SumWriter;
pub use syntax_error::SyntaxError;
pub use workers::Workers;
pub use {num_bigint, num_rational, num_traits, typenum};
