//! Exact computation with symmetric polynomials and resolvents over any coefficient ring.

pub mod prelude;

pub use girard_galois as galois;
pub use girard_group as group;
pub use girard_poly as poly;
pub use girard_resolvent as resolvent;
pub use girard_ring as ring;
pub use girard_symmetric as symmetric;
pub use girard_syntax as syntax;
pub use girard_triangular as triangular;

pub use girard_ring::{Error, ErrorKind, Result, typenum};
