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

/// The least common multiple of positive integers, such as denominators. That of none is 1.
pub fn lcm<'a>(integers: impl IntoIterator<Item = &'a girard_ring::BigInt>) -> girard_ring::BigInt {
    use girard_ring::{GcdDomain, Integers};

    integers.into_iter().fold(1.into(), |lcm, n| n / Integers.gcd(&lcm, n) * lcm)
}
