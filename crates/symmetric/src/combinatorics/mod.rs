//! Partitions and tableaux: listing, counting, comparing and drawing them.

pub(crate) mod arrangements;
mod counting;
mod diagram;
mod enumeration;
mod hooks;
mod kostka;
mod orders;
mod rademacher;
mod semistandard;
mod tableau;

pub use diagram::YoungDiagram;
pub use enumeration::{Partitions, PartitionsIter};
pub use kostka::{KostkaMatrix, kostka_number};
pub use semistandard::SemistandardTableaux;
pub use tableau::Tableau;
