//! Triangular sets, the towers they define, and Cauchy modules.
//!
//! A [`TriangularSet`] gives normal forms of sparse polynomials. Its [`Tower`] is the quotient as a ring, with
//! traces, norms and inverses. The [`cauchy_modules`] of a polynomial are the triangular set of all its roots.
//!
//! ```
//! use girard_poly::PolynomialRing;
//! use girard_ring::Rationals;
//! use girard_triangular::TriangularSet;
//!
//! let ring = PolynomialRing::new(Rationals, ["y", "x"]);
//! let tower = TriangularSet::parse(&ring, ["y^2 - 3", "x^2 - 2"])?.tower()?;
//! let minimal = tower.minimal_polynomial(&tower.parse("x + y")?, "t")?;
//! assert_eq!(minimal.to_string(), "t^4 - 10*t^2 + 1");
//! # Ok::<(), girard_ring::Error>(())
//! ```

mod cauchy;
mod cost;
mod expression;
mod normal_form;
mod set;
mod tower;

pub use cauchy::{cauchy_modules, cauchy_modules_of_factors, evaluate_by_cauchy, partial_cauchy_modules};
pub use set::TriangularSet;
pub use tower::{Inversion, Tower, TowerElement};
