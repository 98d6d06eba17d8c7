//! Products and quotients of huge integers, and products of polynomials over the integers.

mod kronecker;
mod limbs;
mod product;
mod reciprocal;

pub use kronecker::mul_polynomials;
pub(crate) use limbs::{from_limbs, propagate_carries, word_at};
pub use product::{mul, mul_unsigned};
pub use reciprocal::Reciprocal;
pub(crate) use {kronecker::Packed, product::mul_limbs};
