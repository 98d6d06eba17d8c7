//! Dense polynomials modulo a machine word.
//!
//! A polynomial is a slice of residues from the constant term up, and zero is the empty slice. Results never end
//! in a zero; arguments may. Functions that name their modulus `p` need it prime. Those whose names start with `try_`
//! obey a control, and look at it often enough to stop within a fraction of a second.
//!
//! ```
//! # use girard_modular::{Modulus, dense};
//! let p = Modulus::new(7);
//! let f = dense::mul(&[1, 1], &[1, 0, 1], p);
//! assert_eq!(dense::factor(&f, p), [(vec![1, 1], 1), (vec![1, 0, 1], 1)]);
//! ```

mod arithmetic;
mod division;
mod euclid;
mod factor;
mod series;
mod short;

#[cfg(test)]
pub(crate) use arithmetic::product_coefficient;
pub use arithmetic::{add, derivative, evaluate, mul, product, reduce, scale, sub, trim, try_mul};
pub use division::{Divisor, div_rem, monic, rem, try_div_rem};
pub use euclid::{gcd, try_extended_gcd, try_gcd, try_is_square_free, try_resultant};
pub use factor::{equal_degree, factor, factor_degrees, roots};
pub use factor::{try_distinct_degree, try_equal_degree, try_factor, try_factor_degrees, try_roots};
