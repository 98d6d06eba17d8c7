//! The passage between symmetric polynomials, stored one partition per orbit, and ordinary polynomials.
//!
//! SYM names three forms. The expanded form has every monomial, the contracted form has one monomial of each orbit,
//! and the partitioned form, which is [`Symmetric::terms`](crate::Symmetric::terms), has one partition for each.

mod expression;
mod gauss;
mod grouping;
mod macmahon;
mod orbits;
mod passage;
mod subsets;

pub use expression::expand_expression;
pub(crate) use grouping::admit_monomials;
pub use grouping::separate_variables;
pub use orbits::PolynomialOrbit;
