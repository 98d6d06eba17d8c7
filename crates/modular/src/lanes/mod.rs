//! Arithmetic modulo eight primes at once, one in each lane of a vector.
//!
//! A multi-modular algorithm does the same steps for every prime. With the primes side by side, every step is
//! vectorised, from the shortest product to the longest transform, and no data moves between lanes.
//! Polynomials and series are slices of [`Lanes`] from the constant term up.
//!
//! ```
//! use girard_modular::lanes::{Batch, Lanes, transform_primes};
//!
//! let mut primes = transform_primes(3);
//! let batch = Batch::new(std::array::from_fn(|_| primes.next().unwrap()), 3);
//! let square = batch.mul(&[Lanes::ONE; 2], &[Lanes::ONE; 2]);
//! assert_eq!(batch.residues(square[1]), [2; 8]);
//! ```

mod batch;
pub(crate) mod field;
mod frobenius;
mod one_prime;
mod polynomial;
mod series;
#[cfg(test)]
mod tests;
mod transform;

pub use batch::{Batch, transform_primes};
pub use frobenius::frobenius_orders;
pub(crate) use one_prime::OnePrime;

pub use crate::vector::{Lanes, WIDTH};
