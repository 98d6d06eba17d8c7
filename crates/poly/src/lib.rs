//! Polynomials over any commutative ring, and the rings that are built from them.
//!
//! | Ring | Elements | What they are |
//! | --- | --- | --- |
//! | [`PolynomialRing`] | [`Polynomial`] | sparse polynomials in any number of variables |
//! | [`UnivariateRing`] | [`Univariate`] | dense polynomials in one variable |
//! | [`NestedRing`] | [`Univariate`] | the same, nested a typenum number of times |
//! | [`SeriesRing`] | [`Series`] | truncated power series |
//! | [`QuotientRing`], [`GaloisField`] | [`Coset`] | residues modulo a monic polynomial |
//! | [`FractionField`] | [`Fraction`] | quotients of the elements of a domain |
//!
//! Each is a [`Ring`](girard_ring::Ring), so they stack, and each can be the coefficients of the layers above.
//! Resultants, discriminants and [`determinant`]s need no division, so they exist over all of them.
//!
//! ```
//! use girard_poly::PolynomialRing;
//! use girard_ring::Integers;
//!
//! let ring = PolynomialRing::new(Integers, ["x", "a", "b", "c"]);
//! assert_eq!(ring.parse("a*x^2 + b*x + c")?.discriminant(0)?, ring.parse("b^2 - 4*a*c")?);
//! # Ok::<(), girard_ring::Error>(())
//! ```

// Code that is generic over the ring is compiled again for each ring, and so is every iterator adaptor, `collect` and
// sort in it. So it keeps to plain loops, and hands whatever does not depend on the ring to functions that are not generic.
// A large function is `#[inline(never)]`, which lets the crates above link to the copies that are compiled here.

mod cost;
mod description;
mod determinant;
mod finite_field;
mod fraction;
mod gcd_images;
mod kernel;
mod multivariate;
mod nested;
pub mod newton;
mod numbers;
mod quotient;
mod resultant;
mod series;
mod stop;
#[cfg(feature = "serde")]
mod stored;
mod univariate;

pub use determinant::{characteristic_coefficients, determinant};
pub use finite_field::GaloisField;
pub use fraction::{Fraction, FractionField};
pub use multivariate::{Exponents, Polynomial, PolynomialRing, TermOrder};
pub use nested::{NestedRing, Nesting};
pub use quotient::{Coset, QuotientRing};
pub use resultant::ResultantMethod;
pub use series::{Series, SeriesRing};
pub use univariate::{Univariate, UnivariateRing};
