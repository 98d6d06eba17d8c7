//! Finite fields in machine words, images in them, transforms and Chinese remaindering for girard.
//!
//! These are the kernels behind the fast paths of the other layers. The data are machine words and big
//! integers, and only [`finite`] is generic.
//!
//! The crate serves those layers alone, and is outside girard's compatibility promise.

mod bits;
mod convolution;
pub mod cost;
mod crt;
pub mod decimal;
pub mod dense;
pub mod field;
pub mod finite;
pub mod images;
pub mod integer;
pub mod lanes;
mod modulus;
pub mod montgomery;
mod pace;
mod primes;
mod radix;
mod row;
pub mod sparse;
mod vector;

use girard_ring::{Control, Result};

pub use crt::Crt;
pub use modulus::Modulus;
pub use pace::Pace;
pub use primes::{is_prime, map_ahead, primes, primes_from};
pub use row::{Row, nearest_integer};

/// The answer of a `job` that only its control could stop.
fn unstopped<T>(job: impl FnOnce(&Control) -> Result<T>) -> T {
    job(&Control::unlimited()).unwrap_or_else(|error| unreachable!("{error}, under no limits"))
}
