//! The one error type of all the layers.

use std::fmt::Display;
use std::time::Duration;

use crate::limits::Rounded;
use crate::{Quantity, Ring, SyntaxError};

/// The result of an operation that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an operation has no answer. [`kind`](Self::kind) sorts the reasons into a few classes.
///
/// A variant with named fields may gain more: match it with `..`, and make it with the function of its name.
///
/// ```
/// use girard_ring::{Error, ErrorKind, Integers, Ring};
///
/// let error = Integers.try_inverse(&2.into()).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Undefined);
/// assert!(matches!(&error, Error::NoInverse { element, .. } if element == "2"));
/// assert_eq!(error, Error::no_inverse(&Integers, 2));
/// ```
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The answer needs a division that the ring does not have.
    #[error("{element} has no inverse in {ring}")]
    #[non_exhaustive]
    NoInverse {
        /// The divisor.
        element: String,
        /// The ring's name.
        ring: String,
    },
    /// A divisor is zero.
    #[error("division by zero")]
    DivisionByZero,
    /// A polynomial cannot be made monic.
    #[error("the leading coefficient {leading} is not invertible in {ring}, so the polynomial cannot be made monic")]
    #[non_exhaustive]
    NotMonic {
        /// The leading coefficient.
        leading: String,
        /// The ring's name.
        ring: String,
    },
    /// A polynomial changes under a transposition.
    #[error("the polynomial is not symmetric: it changes when {first} and {second} are exchanged")]
    #[non_exhaustive]
    NotSymmetric {
        /// One variable of the transposition.
        first: String,
        /// The other.
        second: String,
    },
    /// A linear system has no single solution. The text names the system.
    #[error("{0} is singular")]
    Singular(String),
    /// The answer does not exist, for the reason given.
    #[error("{0}")]
    Undefined(String),
    /// The answer may exist, but girard cannot find it over this ring or for this input.
    #[error("{0}")]
    Unavailable(String),
    /// The characteristic asked of a field is not prime.
    #[error("{0} is not prime")]
    NotPrime(String),
    /// Two operands belong to different rings.
    #[error("the operands belong to different rings: {left} and {right}")]
    #[non_exhaustive]
    RingMismatch {
        /// The name of the first operand's ring.
        left: String,
        /// The name of the second's.
        right: String,
    },
    /// An argument makes no sense, for the reason given.
    #[error("{0}")]
    Invalid(String),
    /// A text cannot be read.
    #[error(transparent)]
    Syntax(#[from] SyntaxError),
    /// The job is larger than [`Control`](crate::Control) allows.
    #[error("over the limit on {quantity}: an estimated {}, where the limit is {}", Rounded(*.estimate), Rounded(*.limit))]
    #[non_exhaustive]
    Limit {
        /// What is too large.
        quantity: Quantity,
        /// Its estimated size.
        estimate: f64,
        /// The size allowed.
        limit: f64,
    },
    /// A count, such as an exponent, does not fit its machine word. The text names the count.
    #[error("{0} overflows: it is over the limit of a machine word")]
    Overflow(&'static str),
    /// The time allowed ran out.
    #[error("over the time limit of {0:?}")]
    TimedOut(Duration),
    /// The caller cancelled the job.
    #[error("cancelled")]
    Cancelled,
}

/// The classes of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The answer does not exist.
    Undefined,
    /// girard cannot find the answer over this ring or for this input.
    Unavailable,
    /// The input is unreadable or makes no sense.
    Invalid,
    /// The job is over a limit of size or time.
    Limit,
    /// The caller cancelled the job.
    Cancelled,
}

impl Error {
    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::NoInverse { .. }
            | Self::DivisionByZero
            | Self::NotMonic { .. }
            | Self::NotSymmetric { .. }
            | Self::Singular(_)
            | Self::Undefined(_) => ErrorKind::Undefined,
            Self::Unavailable(_) => ErrorKind::Unavailable,
            Self::NotPrime(_) | Self::RingMismatch { .. } | Self::Invalid(_) | Self::Syntax(_) => ErrorKind::Invalid,
            Self::Limit { .. } | Self::Overflow(_) | Self::TimedOut(_) => ErrorKind::Limit,
            Self::Cancelled => ErrorKind::Cancelled,
        }
    }

    /// The error for a `divisor` that has no inverse in `ring`. An integer names itself, though its image may be 0.
    pub fn no_inverse(ring: &impl Ring, divisor: impl Display) -> Self {
        Self::NoInverse { element: divisor.to_string(), ring: ring.name() }
    }

    /// The error for a polynomial whose `leading` coefficient has no inverse in `ring`.
    pub fn not_monic<R: Ring>(ring: &R, leading: &R::Element) -> Self {
        Self::NotMonic { leading: ring.display(leading).to_string(), ring: ring.name() }
    }

    /// The error for a polynomial that changes when the variables `first` and `second` are exchanged.
    pub fn not_symmetric(first: impl Into<String>, second: impl Into<String>) -> Self {
        Self::NotSymmetric { first: first.into(), second: second.into() }
    }

    /// The error for a job whose `estimate` of `quantity` is over `limit`.
    pub fn limit(quantity: Quantity, estimate: f64, limit: f64) -> Self {
        Self::Limit { quantity, estimate, limit }
    }

    /// The error for operands from the rings named `left` and `right`.
    pub fn ring_mismatch(left: impl Into<String>, right: impl Into<String>) -> Self {
        Self::RingMismatch { left: left.into(), right: right.into() }
    }

    /// Checks that two operands belong to one ring.
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if they do not.
    pub fn unless_same_ring<R: Ring>(left: &R, right: &R) -> Result<()> {
        if left == right { Ok(()) } else { Err(Self::ring_mismatch(left.name(), right.name())) }
    }
}

/// Why [`Ring::inverse`] or [`Ring::divide`] gave no answer. It costs nothing to make, unlike an [`Error`].
///
/// Only [`Impossible`](Self::Impossible) proves anything: treat every other reason as [`Unknown`](Self::Unknown).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum DivisionFailure {
    /// There is no quotient, or more than one.
    #[error("there is no single quotient")]
    Impossible,
    /// The ring cannot tell.
    #[error("the ring cannot find the quotient")]
    Unknown,
}

impl DivisionFailure {
    /// The error for this failure to divide by `divisor` in `ring`.
    pub fn into_error<R: Ring>(self, ring: &R, divisor: &R::Element) -> Error {
        let shown = ring.display(divisor);
        match self {
            Self::Impossible if ring.is_zero(divisor) => Error::DivisionByZero,
            Self::Impossible => Error::no_inverse(ring, shown),
            Self::Unknown => unavailable(&ring.name(), &shown),
        }
    }

    /// The error for this failure to invert the `leading` coefficient of a polynomial over `ring`.
    pub fn into_monic_error<R: Ring>(self, ring: &R, leading: &R::Element) -> Error {
        if self == Self::Impossible { Error::not_monic(ring, leading) } else { self.into_error(ring, leading) }
    }

    /// The error for this failure to divide by the integer `n`, which names itself though its image may be 0.
    pub fn into_integer_error(self, ring: &impl Ring, n: impl Display) -> Error {
        if self == Self::Impossible { Error::no_inverse(ring, n) } else { unavailable(&ring.name(), &n) }
    }
}

fn unavailable(ring: &str, divisor: &dyn Display) -> Error {
    Error::Unavailable(format!("{ring} has no way to divide by {divisor}"))
}
