//! Univariate polynomial rings nested a number of times that is known at compile time.

use girard_ring::Ring;
use typenum::{B0, B1, UInt, UTerm, Unsigned};

use crate::UnivariateRing;

/// `R[x1][x2]…[xN]`: [`UnivariateRing`] applied `N` times to `R`, for a typenum `N`.
///
/// [`PolynomialRing`](crate::PolynomialRing) is its twin for variables chosen at run time.
pub type NestedRing<R, N> = <N as Nesting>::Over<R>;

/// A typenum number as the depth of a [`NestedRing`]. All of them implement it, and no other type can.
///
/// ```
/// use girard_poly::{NestedRing, Nesting, UnivariateRing};
/// use girard_ring::{Integers, Ring, typenum::U2};
///
/// let ring: NestedRing<Integers, U2> = U2::nest(Integers, ["x", "y"]);
/// let (x, y) = (ring.variable(), ring.constant(ring.base().variable()));
/// assert_eq!((&x * &y + x + y).to_string(), "(y + 1)*x + y");
/// assert_eq!(ring, UnivariateRing::new(UnivariateRing::new(Integers, "y"), "x"));
/// ```
///
/// Another number of names does not compile:
///
/// ```compile_fail,E0080
/// # use girard_poly::Nesting;
/// girard_ring::typenum::U3::nest(girard_ring::Integers, ["x", "y"]);
/// ```
pub trait Nesting: Unsigned {
    /// The ring of this depth over `R`.
    type Over<R: Ring>: Ring;

    /// The ring of this depth over `base`. The first of the `variables` is the outermost.
    fn nest<R: Ring, const N: usize>(base: R, variables: [&str; N]) -> Self::Over<R> {
        const { assert!(N == Self::USIZE, "a nested ring needs one name for each level") };
        Self::nest_slice(base, &variables)
    }

    /// The recursion behind `nest`. It is outside the compatibility promise.
    #[doc(hidden)]
    fn nest_slice<R: Ring>(base: R, variables: &[&str]) -> Self::Over<R>;
}

impl Nesting for UTerm {
    type Over<R: Ring> = R;

    fn nest_slice<R: Ring>(base: R, _: &[&str]) -> R {
        base
    }
}

/// 2n levels are n levels, twice.
impl<Half: Nesting> Nesting for UInt<Half, B0> {
    type Over<R: Ring> = Half::Over<Half::Over<R>>;

    fn nest_slice<R: Ring>(base: R, variables: &[&str]) -> Self::Over<R> {
        let (outer, inner) = variables.split_at(Half::USIZE);
        Half::nest_slice(Half::nest_slice(base, inner), outer)
    }
}

impl<Half: Nesting> Nesting for UInt<Half, B1> {
    type Over<R: Ring> = UnivariateRing<Half::Over<Half::Over<R>>>;

    fn nest_slice<R: Ring>(base: R, variables: &[&str]) -> Self::Over<R> {
        UnivariateRing::new(UInt::<Half, B0>::nest_slice(base, &variables[1..]), variables[0])
    }
}
