//! Dense polynomials in one variable.

mod arithmetic;
mod division;
mod gcd;
mod irreducible;
mod modular_gcd;
mod polynomial;
mod product;
mod ring;
pub(crate) mod root;
#[cfg(feature = "laws")]
mod samples;
pub(crate) mod slices;
mod square_free;
pub(crate) mod text;
mod vieta;

pub use polynomial::Univariate;
pub use ring::UnivariateRing;
