//! Partitions, tableaux and symmetric polynomials over any ring.
//!
//! A symmetric function is stored with one [`Partition`] for each basis element, and is never expanded into
//! monomials to be converted. Its [`Basis`] is a type, so two bases cannot be mixed by mistake.
//!
//! ```
//! use girard_ring::Integers;
//! use girard_symmetric::{Elementary, PowerSum, SymmetricAlgebra};
//!
//! let sym = SymmetricAlgebra::new(Integers);
//! assert_eq!(sym.p([3]).to::<Elementary>().to_string(), "3*e[3] - 3*e[2,1] + e[1,1,1]");
//! assert_eq!(sym.e([2]).try_to::<PowerSum>().unwrap_err().to_string(), "2 has no inverse in Z");
//! ```

mod algebra;
mod alphabets;
mod alternating;
mod as_ring;
mod augmented;
mod basis;
mod change;
mod combinatorics;
mod cost;
mod display;
mod element;
mod forms;
mod interpret;
mod kernel;
#[cfg(feature = "laws")]
pub mod laws;
mod numerical;
mod partition;
mod products;
mod specialization;
#[cfg(feature = "serde")]
mod stored;
mod terms;
mod values;

pub use algebra::SymmetricAlgebra;
pub use alphabets::{MultiSymmetric, MultiSymmetricAlgebra};
pub use alternating::Alternating;
pub use as_ring::SymmetricRing;
pub use augmented::{AugmentedMonomials, first_blocks};
pub use basis::{Basis, BasisKind, BasisOver, Complete, Elementary, Monomial, PowerSum, Schur};
pub use combinatorics::{
    KostkaMatrix, Partitions, PartitionsIter, SemistandardTableaux, Tableau, YoungDiagram, kostka_number,
};
pub use element::Symmetric;
pub use forms::{PolynomialOrbit, expand_expression, separate_variables};
pub use numerical::{
    PadeApproximant, SchurConvexity, interpolate_on_exponents, majorizes, matrix_power, schur_of_series,
};
pub use partition::Partition;
pub use products::{CharacterTable, character, littlewood_richardson};
pub use values::{Alphabet, bialternant, evaluate_expression};
