//! Dense polynomials in one variable.

mod arithmetic;
mod division;
mod gcd;
mod polynomial;
mod product;
mod ring;
mod root;
pub(crate) mod slices;
mod square_free;
mod text;
mod vieta;

pub use polynomial::Univariate;
pub use ring::UnivariateRing;
