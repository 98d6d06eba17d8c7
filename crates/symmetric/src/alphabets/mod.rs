//! Functions that are symmetric in each of several alphabets.

mod algebra;
mod arithmetic;
mod element;
mod parse;
#[cfg(feature = "laws")]
mod sample;

pub use algebra::MultiSymmetricAlgebra;
pub use element::MultiSymmetric;
