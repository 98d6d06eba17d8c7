//! The products of symmetric functions, their adjoints, and the characters of the symmetric groups.
//!
//! Each operation is a method of [`Context`] on sums whose basis is known at run time, and answers in the basis where
//! it is cheapest. The methods of [`Symmetric`](crate::Symmetric) and the evaluator of expressions are built on those.

mod character_table;
mod characters;
mod compositions;
mod context;
mod coproduct;
mod interval;
mod kronecker;
mod monomial;
mod multiply;
mod omega;
mod plethysm;
mod power;
mod scalar;
mod schur;
mod skew;
mod states;
mod strips;

pub use self::character_table::CharacterTable;
pub use self::characters::character;
pub(crate) use self::context::{Context, Written};
pub use self::schur::littlewood_richardson;
