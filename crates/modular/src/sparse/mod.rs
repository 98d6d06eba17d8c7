//! Gcds and factors of polynomials in several variables, from their images in large finite fields.
//!
//! The coefficients lie in a [`Tower`] over Q or GF(p). Both problems start from an answer in one variable at a
//! random point, and bring the other variables back one at a time, each through images in two variables. What comes
//! out is a guess, which the caller accepts by an exact division.

mod bivariate;
mod factor;
mod field;
mod gcd;
mod hensel;
mod images;
mod interpolation;
mod kernel;
pub mod linear;
mod terms;
mod tower;
mod univariate;

pub use factor::{Factoring, factor};
pub use gcd::{Part, gcd, is_interpolated};
use girard_ring::Error;
pub use tower::{Digits, Tower};

/// Why a computation in one field, at one point, has no result.
enum Stop {
    /// The field or the point is among the few that do not show the truth. Another will.
    Unlucky,
    Refused(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

type Attempt<T> = Result<T, Stop>;

fn lucky_if(condition: bool) -> Attempt<()> {
    if condition { Ok(()) } else { Err(Stop::Unlucky) }
}
