//! Rings of types that already have num-traits' `Zero`, `One` and the operators.

use std::any::type_name;
use std::fmt::{self, Debug, Display};
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::mem::needs_drop;
use std::ops::{Div, Neg};

use castaway::cast;
use num_traits::{One, Zero};

use crate::{Control, DivisionFailure, Error, Field, Growth, Result, Ring, cost};

/// The ring of a type's own `+`, `-` and `*`, with no trait to write.
///
/// Over `i64` and the other signed machine integers, nothing wraps, in any build: an overflow panics, or is
/// [`Error::Overflow`] in [`checked_mul`](Ring::checked_mul) and [`checked_pow`](Ring::checked_pow). Any other type
/// is as exact as its operators: `Complex<i64>` needs `overflow-checks` in the release profile.
///
/// ```
/// use girard_ring::{NumRing, Ring};
/// use std::num::Wrapping;
///
/// let bytes = NumRing::<Wrapping<u8>>::new();
/// assert_eq!(bytes.integer(-1), Wrapping(255));
/// ```
pub struct NumRing<T>(PhantomData<fn() -> T>);

/// The field of a type's own `+`, `-`, `*` and `/`. With `f64`, results are rounded as its operators round.
///
/// A type whose `/` truncates is no field. A division that leaves a remainder there is an error, never a wrong value.
///
/// ```
/// use girard_ring::{NumField, Ring};
///
/// assert_eq!(NumField::<f64>::new().divide(&3.0, &4.0), Ok(0.75));
/// assert!(NumField::<i64>::new().divide(&7, &2).is_err());
/// ```
pub struct NumField<T>(PhantomData<fn() -> T>);

/// Whether a `checked_` method succeeds, if `T` is a signed machine integer.
macro_rules! machine {
    ($a:ident.$method:ident$arguments:tt) => { machine!($a.$method$arguments; i8, i16, i32, i64, i128, isize) };
    ($a:ident.$method:ident$arguments:tt; $($integer:ty),*) => {
        None$(.or_else(|| machine!(@$integer, $a.$method$arguments)))*
    };
    (@$integer:ty, $a:ident.$method:ident($($b:ident)?)) => {
        Some(cast!($a, &$integer).ok()?.$method($(*cast!($b, &$integer).ok()?)?).is_some())
    };
}

/// Panics unless the result of an operation `fits`, or its type cannot tell.
#[inline]
fn require<T>(fits: Option<bool>) {
    assert!(fits != Some(false), "{} overflows: use Integers for numbers of any size", type_name::<T>());
}

/// What the two adapters share. Deriving the standard traits would ask them of `T`.
macro_rules! adapter {
    ($adapter:ident, [$($bounds:tt)*], { $($division:tt)* }) => {
        impl<T> $adapter<T> {
            /// The ring, which has no size.
            pub const fn new() -> Self {
                Self(PhantomData)
            }
        }

        impl<T> Default for $adapter<T> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<T> Clone for $adapter<T> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<T> Copy for $adapter<T> {}

        impl<T> PartialEq for $adapter<T> {
            fn eq(&self, _: &Self) -> bool {
                true
            }
        }

        impl<T> Eq for $adapter<T> {}

        impl<T> Hash for $adapter<T> {
            fn hash<H: Hasher>(&self, _: &mut H) {}
        }

        impl<T> Debug for $adapter<T> {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(out, "{}<{}>", stringify!($adapter), type_name::<T>())
            }
        }

        impl<T> Ring for $adapter<T>
        where
            T: Zero + One + Neg<Output = T> + Clone + PartialEq + Debug + Display + Send + Sync + $($bounds)*,
        {
            type Element = T;

            fn zero(&self) -> T {
                T::zero()
            }

            fn one(&self) -> T {
                T::one()
            }

            fn add(&self, a: &T, b: &T) -> T {
                require::<T>(machine!(a.checked_add(b)));
                a.clone() + b.clone()
            }

            fn neg(&self, a: &T) -> T {
                require::<T>(machine!(a.checked_neg()));
                -a.clone()
            }

            fn mul(&self, a: &T, b: &T) -> T {
                require::<T>(machine!(a.checked_mul(b)));
                a.clone() * b.clone()
            }

            fn checked_mul(&self, a: &T, b: &T) -> Result<T> {
                match machine!(a.checked_mul(b)) {
                    Some(false) => Err(Error::Overflow("a product")),
                    _ => Ok(a.clone() * b.clone()),
                }
            }

            fn checked_pow(&self, a: &T, exponent: u64) -> Result<T> {
                let (product, size) = (|a: &T, b: &T| self.checked_mul(a, b), |a: &T| self.element_size(a));
                Growth::power(T::one(), a, exponent, product, size, &Control::current())
            }

            /// A type that owns memory may grow, and `Display` is all that it has to tell how far.
            fn element_size(&self, a: &T) -> f64 {
                if needs_drop::<T>() { a.to_string().len() as f64 } else { cost::digits_of_bytes(size_of::<T>()) }
            }

            fn is_zero(&self, a: &T) -> bool {
                a.is_zero()
            }

            fn write(&self, a: &T, out: &mut dyn fmt::Write) -> fmt::Result {
                write!(out, "{a}")
            }

            $($division)*
        }
    };
}

adapter!(NumRing, [], {});

adapter!(NumField, [Div<Output = T>], {
    fn inverse(&self, a: &T) -> Result<T, DivisionFailure> {
        self.divide(&T::one(), a)
    }

    fn divide(&self, a: &T, b: &T) -> Result<T, DivisionFailure> {
        if b.is_zero() {
            return Err(DivisionFailure::Impossible);
        }
        let (quotient, two) = (a.clone() / b.clone(), T::one() + T::one());
        // Rounding leaves a small error, and has a half; truncation has none.
        let is_truncated = quotient.clone() * b.clone() != *a && (two.is_zero() || (T::one() / two).is_zero());
        if is_truncated { Err(DivisionFailure::Unknown) } else { Ok(quotient) }
    }
});

impl<T> Field for NumField<T> where Self: Ring {}
