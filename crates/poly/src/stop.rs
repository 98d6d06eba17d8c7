//! Between computations that a control may stop and their twins that cannot fail.

use girard_ring::{Control, DivisionFailure, Error, Result};

/// Why a division ended without a quotient.
pub(crate) enum Stop {
    NoQuotient(DivisionFailure),
    Refused(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<DivisionFailure> for Stop {
    fn from(failure: DivisionFailure) -> Self {
        Self::NoQuotient(failure)
    }
}

impl Stop {
    /// The reason for [`Ring::divide`](girard_ring::Ring::divide) to give. A refusal proves nothing.
    pub(crate) fn into_failure(self) -> DivisionFailure {
        match self {
            Self::NoQuotient(failure) => failure,
            Self::Refused(_) => DivisionFailure::Unknown,
        }
    }

    /// The refusal, or else the `error` for the failure.
    pub(crate) fn into_error(self, error: impl FnOnce(DivisionFailure) -> Error) -> Error {
        match self {
            Self::NoQuotient(failure) => error(failure),
            Self::Refused(refusal) => refusal,
        }
    }
}

/// The quotient if there is one, unless the division was refused.
pub(crate) fn if_exact<T>(division: Result<T, Stop>) -> Result<Option<T>> {
    match division {
        Ok(quotient) => Ok(Some(quotient)),
        Err(Stop::NoQuotient(_)) => Ok(None),
        Err(Stop::Refused(error)) => Err(error),
    }
}

/// The answer of a checked operation, for its twin that cannot return an error.
#[track_caller]
pub(crate) fn or_panic<T>(result: Result<T>) -> T {
    match result {
        Ok(answer) => answer,
        Err(error) => fail(error),
    }
}

#[cold]
#[track_caller]
fn fail(error: Error) -> ! {
    panic!("{error}")
}

/// The answer of a `job` under no limits, also in the public functions that it calls.
#[track_caller]
pub(crate) fn unlimited<T>(job: impl FnOnce(&Control) -> Result<T>) -> T {
    let control = Control::unlimited();
    or_panic(control.run(|| job(&control)))
}
