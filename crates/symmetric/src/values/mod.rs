//! Values of symmetric functions: at points, at the roots of a polynomial, and from lists of other values.

mod alphabet;
mod at_points;
mod at_roots;
mod branching;
mod complete;
mod determinants;
mod elementary;
mod expression;

pub use alphabet::Alphabet;
pub(crate) use complete::CompleteValues;
pub use determinants::bialternant;
pub(crate) use determinants::jacobi_trudi;
pub use expression::evaluate_expression;
