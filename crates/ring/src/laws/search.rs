//! A seeded quickcheck run over a closure, which quickcheck's own runner does not take.

use std::fmt::{self, Debug, Display};
use std::panic::{AssertUnwindSafe, catch_unwind};

use quickcheck::{Arbitrary, Gen};

/// A seeded search for a counterexample among quickcheck's values.
///
/// ```
/// use girard_ring::laws::Search;
///
/// let found = Search::new().for_all("n < 100", |n: &u32| *n < 100).unwrap_err();
/// assert_eq!(found.to_string(), "n < 100 fails for 100");
/// assert_eq!((found.law(), found.case()), ("n < 100", "100"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Search {
    cases: usize,
    size: usize,
    seed: u64,
}

impl Search {
    /// A search of 100 cases, with lists of fewer than 6 items.
    pub fn new() -> Self {
        Self { cases: 100, size: 6, seed: 1629 }
    }

    /// Tries this many cases.
    #[must_use]
    pub fn with_cases(self, cases: usize) -> Self {
        Self { cases, ..self }
    }

    /// Sets quickcheck's size, which bounds the lengths of lists.
    #[must_use]
    pub fn with_size(self, size: usize) -> Self {
        Self { size: size.max(1), ..self }
    }

    /// Draws other cases.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Checks that the `law` of that name `holds` on every case. A panic counts as a failure.
    ///
    /// # Errors
    /// A case on which it fails, shrunk as far as it goes.
    pub fn for_all<T: Arbitrary + Debug>(&self, law: &str, holds: impl Fn(&T) -> bool) -> Result<(), Counterexample> {
        self.for_all_described(law, holds, |case| format!("{case:?}"))
    }

    /// [`for_all`](Self::for_all), with the counterexample put into words by `describe`.
    ///
    /// # Errors
    /// A case on which the law fails, shrunk as far as it goes.
    pub fn for_all_described<T: Arbitrary>(
        &self,
        law: &str,
        holds: impl Fn(&T) -> bool,
        describe: impl Fn(&T) -> String,
    ) -> Result<(), Counterexample> {
        self.search(law, &holds, &describe)
    }

    pub(super) fn search<T: Arbitrary>(
        &self,
        law: &str,
        holds: &dyn Fn(&T) -> bool,
        describe: &dyn Fn(&T) -> String,
    ) -> Verdict {
        let mut source = Gen::from_size_and_seed(self.size, self.seed);
        let failing = |case: T| verdict(&|| holds(&case)).map(|failure| (case, failure));
        let Some(mut found) = (0..self.cases).find_map(|_| failing(T::arbitrary(&mut source))) else { return Ok(()) };
        while let Some(smaller) = found.0.shrink().find_map(failing) {
            found = smaller;
        }
        Err(Counterexample::new(law, &|| describe(&found.0), found.1))
    }
}

pub(super) type Verdict = Result<(), Counterexample>;

/// How a law failed: with the message of a panic, or by being false.
pub(super) struct Failure(Option<String>);

/// How the law that `holds` tests fails, if it does.
pub(super) fn verdict(holds: &dyn Fn() -> bool) -> Option<Failure> {
    match catch_unwind(AssertUnwindSafe(holds)) {
        Ok(holds) => (!holds).then_some(Failure(None)),
        Err(panic) => {
            let message = panic.downcast_ref::<&str>().copied().or(panic.downcast_ref::<String>().map(String::as_str));
            Some(Failure(Some(message.unwrap_or("no message").into())))
        }
    }
}

impl Default for Search {
    fn default() -> Self {
        Self::new()
    }
}

/// A law and a case on which it fails. `Debug` prints as `Display` does, so that `unwrap` reads well.
#[derive(Clone, PartialEq, Eq)]
pub struct Counterexample {
    law: String,
    case: String,
    panic: Option<String>,
}

impl Counterexample {
    pub(super) fn new(law: &str, describe: &dyn Fn() -> String, Failure(panic): Failure) -> Self {
        let case = catch_unwind(AssertUnwindSafe(describe)).unwrap_or_else(|_| "a case that cannot be shown".into());
        Self { law: law.into(), case, panic }
    }

    /// The law that fails.
    pub fn law(&self) -> &str {
        &self.law
    }

    /// The values on which it fails.
    pub fn case(&self) -> &str {
        &self.case
    }

    /// The message of the panic, if that is how it fails.
    pub fn panic_message(&self) -> Option<&str> {
        self.panic.as_deref()
    }
}

impl Display for Counterexample {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} fails for {}", self.law, self.case)?;
        self.panic.iter().try_for_each(|message| write!(out, ", with a panic: {message}"))
    }
}

impl Debug for Counterexample {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, out)
    }
}

impl std::error::Error for Counterexample {}
