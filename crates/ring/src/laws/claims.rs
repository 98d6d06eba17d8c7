//! Finds out which traits a ring implements, for [`check_laws!`](super::check_laws).
//!
//! A call such as `Claims(&ring).field()` picks the inherent method if its bounds hold, and else the trait's.

use super::{Counterexample, Sample, axioms};
use crate::{ContainsRationals, EuclideanDomain, Field, FiniteField, GcdDomain, IntegralDomain};

#[derive(Debug)]
pub struct Claims<'a, R>(pub &'a R);

macro_rules! claims {
    ($($claim:ident: $check:ident),*) => {
        pub trait Unclaimed {
            $(fn $check(&self) -> Result<(), Counterexample> { Ok(()) })*
        }

        impl<R> Unclaimed for Claims<'_, R> {}

        $(impl<R: Sample + $claim> Claims<'_, R> {
            pub fn $check(&self) -> Result<(), Counterexample> {
                axioms::$check(self.0)
            }
        })*
    };
}

claims!(
    IntegralDomain: check_integral_domain,
    GcdDomain: check_gcd_domain,
    EuclideanDomain: check_euclidean_domain,
    Field: check_field,
    FiniteField: check_finite_field,
    ContainsRationals: check_contains_rationals
);

/// Checks a ring against the axioms of every trait that it implements, and returns the first
/// [`Counterexample`](crate::laws::Counterexample).
///
/// ```
/// use girard_ring::{PrimeField, laws::check_laws};
///
/// check_laws!(PrimeField::new(101)?)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __check_laws {
    ($ring:expr) => {{
        #[allow(unused_imports, reason = "a ring may implement every trait")]
        use $crate::laws::claims::Unclaimed as _;
        let ring = &$ring;
        let claims = $crate::laws::claims::Claims(ring);
        $crate::laws::check_ring(ring)
            .and_then(|()| claims.check_field())
            .and_then(|()| claims.check_integral_domain())
            .and_then(|()| claims.check_gcd_domain())
            .and_then(|()| claims.check_euclidean_domain())
            .and_then(|()| claims.check_finite_field())
            .and_then(|()| claims.check_contains_rationals())
    }};
}
