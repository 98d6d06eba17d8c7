//! What goes wrong, as a message and an exit status.

use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe};

use girard::{Error, ErrorKind};

/// That of any Rust program.
const PANIC_STATUS: u8 = 101;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("{0}{advice}", advice = advice(.0))]
    Algebra(#[from] Error),
    #[error("cannot write the answer: {0}")]
    Output(#[from] io::Error),
    #[error("cannot start threads: {0}")]
    Threads(io::Error),
    /// A panic.
    #[error("a fault in girard: {0}")]
    Internal(String),
    #[error("{failed} of {lines} lines failed")]
    Batch { failed: u64, lines: u64, status: u8 },
}

fn advice(error: &Error) -> &'static str {
    match error {
        Error::Limit { .. } => "\nhelp: --no-limits lifts the limit",
        Error::TimedOut(_) => "\nhelp: raise --timeout, or leave it out",
        _ => "",
    }
}

impl Failure {
    pub(crate) fn status(&self) -> u8 {
        match self {
            Self::Algebra(error) => match error.kind() {
                ErrorKind::Invalid => 2,
                ErrorKind::Limit | ErrorKind::Cancelled => 3,
                _ => 1,
            },
            Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => 0,
            Self::Output(_) | Self::Threads(_) => 1,
            Self::Internal(_) => PANIC_STATUS,
            Self::Batch { status, .. } => *status,
        }
    }

    /// Prints the message and returns the exit status. A reader that has left is no failure.
    pub(crate) fn report(&self) -> u8 {
        if self.status() != 0 {
            // With standard error closed too, the status is all that can be said.
            let _ = writeln!(io::stderr(), "error: {self}");
        }
        self.status()
    }
}

/// The outcome of `job`, of which a panic is one more failure.
pub(crate) fn caught<T>(job: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    panic::catch_unwind(AssertUnwindSafe(job)).unwrap_or_else(|panic| {
        let message = panic.downcast_ref().copied().or(panic.downcast_ref::<String>().map(String::as_str));
        Err(match message.unwrap_or("a panic") {
            message if is_overflow(message) => Error::Overflow("a size in memory").into(),
            message => Failure::Internal(message.into()),
        })
    })
}

/// Leaves out the report of the panic that is only a job too large to address.
pub(crate) fn quieten_overflows() {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !panic.payload_as_str().is_some_and(is_overflow) {
            report(panic);
        }
    }));
}

fn is_overflow(message: &str) -> bool {
    message.ends_with("capacity overflow")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_is_a_failure_and_an_impossible_allocation_a_limit() {
        let fault = caught::<()>(|| panic!("line {}", 7)).unwrap_err();
        assert_eq!((fault.status(), fault.to_string()), (101, "a fault in girard: line 7".into()));
        assert_eq!(caught(|| Ok(Vec::<u64>::with_capacity(usize::MAX))).unwrap_err().status(), 3);
    }
}
