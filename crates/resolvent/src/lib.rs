//! Absolute, relative and multi-resolvents over any ring.
//!
//! The resolvent of a polynomial by an [`Invariant`] Ψ is the product of x − g(roots) over the distinct images g of Ψ
//! under the permutations of the roots. [`resolvent`] computes it, [`Resolvent`] takes several polynomials and a
//! [`Method`], and the classical resolvents have functions of their own, such as [`root_sums`].
//!
//! ```
//! use girard_poly::UnivariateRing;
//! use girard_resolvent::{Invariant, resolvent};
//! use girard_ring::Integers;
//!
//! let quartic = UnivariateRing::new(Integers, "x").parse("x^4 + x^3 + 2")?;
//! let cubic = resolvent(&quartic, &Invariant::parse(&Integers, "x1*x2 + x3*x4")?)?;
//! assert_eq!(cubic.to_string(), "x^3 - 8*x - 2");
//! # Ok::<(), girard_ring::Error>(())
//! ```

mod absolute;
mod cauchy;
mod cost;
#[cfg(test)]
mod definition;
mod invariant;
mod lift;
mod method;
mod modular;
mod named;
mod orbit;
mod power_sums;
mod problem;
mod quotient;
mod relative;
mod route;
mod scaling;

pub use absolute::{Resolvent, resolvent};
pub use invariant::Invariant;
pub use method::Method;
pub use named::{
    alternating_resolvent, bipartite_resolvent, cayley_sextic, composed_product, composed_sum, dihedral_resolvent,
    klein_resolvent, root_differences, root_products, root_sums, tschirnhaus, vierer_resolvent,
};
pub use relative::{group_resolvent, relative_resolvent};
