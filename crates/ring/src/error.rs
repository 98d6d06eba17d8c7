//! The one error type of all the layers.

use std::fmt::Display;
use std::ops::Range;
use std::time::Duration;

use crate::limits::Rounded;
use crate::{Quantity, Ring};

/// The result of an operation that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an operation has no answer. [`kind`](Self::kind) sorts the reasons into a few classes.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The answer needs a division that the ring does not have.
    #[error("{element} has no inverse in {ring}")]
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
    NotMonic {
        /// The leading coefficient.
        leading: String,
        /// The ring's name.
        ring: String,
    },
    /// A polynomial changes under a transposition.
    #[error("the polynomial is not symmetric: it changes when {first} and {second} are exchanged")]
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

    /// The error for a polynomial whose `leading` coefficient has no inverse in `ring`.
    pub fn not_monic<R: Ring>(ring: &R, leading: &R::Element) -> Self {
        Self::NotMonic { leading: ring.display(leading).to_string(), ring: ring.name() }
    }

    /// Checks that two operands belong to one ring.
    ///
    /// # Errors
    /// [`Error::RingMismatch`] if they do not.
    pub fn unless_same_ring<R: Ring>(left: &R, right: &R) -> Result<()> {
        if left == right { Ok(()) } else { Err(Self::RingMismatch { left: left.name(), right: right.name() }) }
    }

    pub(crate) fn no_inverse<R: Ring>(ring: &R, divisor: &R::Element, failure: DivisionFailure) -> Self {
        let (element, name) = (ring.display(divisor).to_string(), ring.name());
        match failure {
            DivisionFailure::Impossible if ring.is_zero(divisor) => Self::DivisionByZero,
            DivisionFailure::Impossible => Self::NoInverse { element, ring: name },
            DivisionFailure::Unknown => Self::Unavailable(format!("{name} has no way to divide by {element}")),
        }
    }

    /// Names the integer itself as the divisor, since its image may be a bare 0.
    pub(crate) fn naming_divisor(self, divisor: &impl Display, ring: &impl Ring) -> Self {
        match self {
            Self::NoInverse { .. } | Self::DivisionByZero => {
                Self::NoInverse { element: divisor.to_string(), ring: ring.name() }
            }
            other => other,
        }
    }
}

/// Why [`Ring::inverse`] or [`Ring::divide`] gave no answer. It costs nothing to make, unlike an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
pub enum DivisionFailure {
    /// There is no quotient, or more than one.
    #[error("there is no single quotient")]
    Impossible,
    /// The ring cannot tell.
    #[error("the ring cannot find the quotient")]
    Unknown,
}

/// A fault at some place in a text.
///
/// It prints as the message, the line with the place marked and, where one is known, the fix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError(Box<Fault>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Fault {
    message: String,
    span: Range<usize>,
    line: usize,
    column: usize,
    excerpt: String,
    marks: Range<usize>,
    help: Option<String>,
}

impl SyntaxError {
    /// How many characters are shown on each side of the place.
    const CONTEXT: usize = 40;

    /// The fault `message` at the bytes `span` of `text`.
    pub fn new(text: &str, span: Range<usize>, message: impl Into<String>) -> Self {
        let (before, after) = text.split_at(text.floor_char_boundary(span.start));
        let head = before.rsplit('\n').next().unwrap_or_default();
        let tail = after.lines().next().unwrap_or_default();
        let column = head.chars().count();
        let hidden = column.saturating_sub(Self::CONTEXT);
        let shown = head.chars().skip(hidden).chain(tail.chars().take(Self::CONTEXT));
        let width = tail[..tail.floor_char_boundary(span.len())].chars().count().clamp(1, Self::CONTEXT);
        Self(Box::new(Fault {
            message: message.into(),
            line: before.matches('\n').count() + 1,
            column: column + 1,
            excerpt: shown.map(|c| if c.is_control() { ' ' } else { c }).collect(),
            marks: column - hidden..column - hidden + width,
            span,
            help: None,
        }))
    }

    /// Adds the way to fix the fault.
    #[must_use]
    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The place, as bytes of the text.
    pub fn span(&self) -> Range<usize> {
        self.0.span.clone()
    }

    /// The way to fix it, if one is known.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }
}

impl Display for SyntaxError {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Fault { message, line, column, excerpt, marks, help, .. } = &*self.0;
        writeln!(out, "{message}, at line {line}, column {column}")?;
        write!(out, "  {excerpt}\n  {}{}", " ".repeat(marks.start), "^".repeat(marks.len()))?;
        help.iter().try_for_each(|help| write!(out, "\nhelp: {help}"))
    }
}

impl std::error::Error for SyntaxError {}
