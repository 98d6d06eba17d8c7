//! Sparse polynomials in any number of variables.

mod arithmetic;
mod buckets;
mod coefficients;
mod division;
mod elimination;
mod exponents;
mod gcd;
mod numerators;
mod packing;
mod parse;
mod polynomial;
mod power;
mod print;
mod product;
mod radicals;
mod ring;
#[cfg(feature = "laws")]
mod sample;
pub(crate) mod size;
mod substitution;
mod sum;
mod tree;

pub use exponents::{Exponents, TermOrder};
pub use polynomial::Polynomial;
pub use ring::PolynomialRing;
