//! What goes wrong, as a message and an exit status.

use std::io::{self, Write};

use girard::{Error, ErrorKind};

#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("{0}{advice}", advice = advice(.0))]
    Algebra(#[from] Error),
    /// Arguments that do not go together, or a line of a batch that is no command.
    #[error("{0}")]
    Usage(String),
    #[error("cannot read {0}: {1}")]
    Input(String, io::Error),
    #[error("cannot write the answer: {0}")]
    Output(#[from] io::Error),
    #[error("cannot start threads: {0}")]
    Threads(String),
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
            Self::Usage(_) | Self::Input(..) => 2,
            Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => 0,
            Self::Output(_) | Self::Threads(_) => 1,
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
