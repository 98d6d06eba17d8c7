//! Exact computation with symmetric polynomials and resolvents over any coefficient ring.
//!
//! This crate gathers the layers, each a crate of its own, and has a [`prelude`] of the everyday names.
//!
//! ```
//! use girard::prelude::*;
//!
//! let sym = SymmetricAlgebra::new(Integers);
//! assert_eq!(sym.p([3]).to::<Elementary>().to_string(), "3*e[3] - 3*e[2,1] + e[1,1,1]");
//!
//! let f = UnivariateRing::new(Rationals, "x").parse("x^7 - 7*x + 3")?;
//! assert_eq!(root_sums(&f, 3)?.degree(), Some(35));
//! assert_eq!(galois_group(&f)?.name(), "PSL(3,2)");
//! # Ok::<(), girard::Error>(())
//! ```
//!
//! | Feature | Adds |
//! | --- | --- |
//! | `laws` | The law kit and the quickcheck generators, for testing a ring of your own |
//! | `serde` | `Serialize` and `Deserialize` for partitions, polynomials and symmetric functions |

pub mod prelude;

pub use girard_factor as factor;
pub use girard_galois as galois;
pub use girard_group as group;
pub use girard_poly as poly;
pub use girard_resolvent as resolvent;
pub use girard_ring as ring;
pub use girard_symmetric as symmetric;
pub use girard_syntax as syntax;
pub use girard_triangular as triangular;

pub use girard_ring::{Error, ErrorKind, Result, typenum};
