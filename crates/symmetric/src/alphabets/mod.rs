//! Functions that are symmetric in each of several alphabets.

mod algebra;
mod arithmetic;
mod element;
mod parse;

pub use algebra::MultiSymmetricAlgebra;
pub use element::MultiSymmetric;
