//! The sizes that a job is measured by before it starts.

use std::fmt;

use crate::usable_memory;

/// A size that [`Control`](crate::Control) limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Quantity {
    /// The terms or table entries of a result, final or not.
    Terms,
    /// The degree of a polynomial that is stored densely, and so the size of an orbit.
    Degree,
    /// The decimal digits of one number.
    Digits,
    /// The bytes of memory held at one time.
    Bytes,
    /// The work of a computation. A step is a word operation: about a nanosecond on one core.
    Steps,
    /// The depth of brackets and pending operators in an expression.
    Nesting,
    /// The bytes of one input.
    InputLength,
}

impl Quantity {
    pub(crate) const ALL: [Self; 7] =
        [Self::Terms, Self::Degree, Self::Digits, Self::Bytes, Self::Steps, Self::Nesting, Self::InputLength];

    /// The limit that holds unless the caller sets another. That on memory is at most [`usable_memory`].
    pub fn default_limit(self) -> f64 {
        match self {
            Self::Terms => 2e8,
            Self::Degree => 1e7,
            Self::Digits => 1e8,
            Self::Bytes => usable_memory().min(8e9),
            Self::Steps => 1e13,
            Self::Nesting => 1e4,
            Self::InputLength => 4e9,
        }
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Terms => "terms",
            Self::Degree => "degree",
            Self::Digits => "digits",
            Self::Bytes => "bytes of memory",
            Self::Steps => "steps",
            Self::Nesting => "depth of nesting",
            Self::InputLength => "bytes of input",
        })
    }
}

/// An estimate, printed with no more digits than it deserves.
pub(crate) struct Rounded(pub(crate) f64);

impl fmt::Display for Rounded {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            size if size < 1e6 => write!(out, "{size:.0}"),
            size if size.is_finite() => write!(out, "{size:.1e}"),
            _ => out.write_str("1e308 or more"),
        }
    }
}
