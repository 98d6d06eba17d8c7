//! Dense polynomials over a [`Field`](crate::field::Field), as methods of `dyn Field`, and as functions for the most
//! common one, a [`Modulus`](crate::Modulus).
//!
//! A polynomial is a slice of elements from the constant term up, and zero is the empty slice. Results never end
//! in a zero; arguments may. Functions that name their modulus `p` need it prime. Whatever takes a control looks at it
//! often enough to stop within a fraction of a second, and has its errors. Whatever divides fails with
//! [`Error::Unavailable`](girard_ring::Error::Unavailable) on a leading coefficient that has no inverse.
//!
//! ```
//! # use girard_modular::{Modulus, dense};
//! let p = Modulus::new(7);
//! let f = dense::mul(&[1, 1], &[1, 0, 1], p);
//! assert_eq!(dense::factor(&f, p), [(vec![1, 1], 1), (vec![1, 0, 1], 1)]);
//! ```
#![expect(clippy::missing_errors_doc, reason = "they are the same throughout, and stated above")]

mod arithmetic;
mod division;
mod euclid;
mod factor;
mod product;
mod series;
mod short;
mod words;

pub use division::Barrett;
pub use product::{Plan, Shape, Spectrum};
pub use words::*;
