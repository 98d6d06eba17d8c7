//! Products and quotients of huge integers, and products of polynomials over the integers.

mod kronecker;
mod limbs;
mod product;
mod reciprocal;
mod roots;

pub use kronecker::{mul_polynomials, try_mul_polynomials};
pub(crate) use limbs::{from_limbs, propagate_carries, word_at};
use product::mul_limbs;
pub use product::{mul, mul_unsigned};
pub use reciprocal::Reciprocal;
pub use roots::{log_root_bound, log2, stride};
