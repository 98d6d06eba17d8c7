//! Limits, progress and cancellation for long computations.

use std::cell::RefCell;
use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use crate::{Error, Quantity, Result};

/// How large a job may be, when it must stop, and who hears of its progress.
///
/// Inside [`run`](Self::run), every girard function that returns a `Result` obeys this control; outside, it obeys
/// the default limits. Operators and other functions that cannot fail are never limited or stopped.
///
/// ```
/// use girard_ring::{Control, ErrorKind, Quantity};
///
/// let job = || Control::current().admit(Quantity::Terms, 5000.0);
/// assert!(job().is_ok());
/// let strict = Control::new().with_limit(Quantity::Terms, 1000.0);
/// assert_eq!(strict.run(job).unwrap_err().kind(), ErrorKind::Limit);
/// ```
#[derive(Clone)]
pub struct Control {
    /// `None` stands for the default, which may take a question to the system.
    limits: [Option<f64>; Quantity::ALL.len()],
    timeout: Option<(Instant, Duration)>,
    cancellation: Option<Cancellation>,
    observer: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}

thread_local! {
    static CURRENT: RefCell<Option<Control>> = const { RefCell::new(None) };
}

/// Every process may use this much memory, so a smaller job is spared the question.
const SMALL_BYTES: f64 = 1e7;

/// Calls `job` with `control` as this thread's, and then puts the earlier one back.
pub(crate) fn with_current<T>(control: Option<&Control>, job: impl FnOnce() -> T) -> T {
    let _outer = Outer::replaced_by(control);
    job()
}

struct Outer(Option<Control>);

impl Outer {
    fn replaced_by(control: Option<&Control>) -> Self {
        Self(CURRENT.replace(control.cloned()))
    }
}

impl Drop for Outer {
    fn drop(&mut self) {
        CURRENT.set(self.0.take());
    }
}

impl Control {
    /// The [default limits](Quantity::default_limit), and no time limit.
    pub fn new() -> Self {
        Self { limits: [None; Quantity::ALL.len()], timeout: None, cancellation: None, observer: None }
    }

    /// No limits at all.
    pub fn unlimited() -> Self {
        Self { limits: [Some(f64::INFINITY); Quantity::ALL.len()], ..Self::new() }
    }

    /// The control of the innermost [`run`](Self::run) on this thread, or the default one.
    pub fn current() -> Self {
        CURRENT.with_borrow(Clone::clone).unwrap_or_default()
    }

    /// Allows `quantity` up to `limit`, which may be infinite.
    #[must_use]
    pub fn with_limit(mut self, quantity: Quantity, limit: f64) -> Self {
        self.limits[quantity as usize] = Some(limit);
        self
    }

    /// Gives up once `timeout` has passed, counted from this call.
    ///
    /// # Panics
    /// On a target that has no clock, such as `wasm32-unknown-unknown`.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout: Some((Instant::now(), timeout)), ..self }
    }

    /// Gives up once `cancellation` is [cancelled](Cancellation::cancel).
    #[must_use]
    pub fn with_cancellation(self, cancellation: Cancellation) -> Self {
        Self { cancellation: Some(cancellation), ..self }
    }

    /// Reports progress to `observer`, from any thread that does the work.
    #[must_use]
    pub fn with_progress(self, observer: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { observer: Some(Arc::new(observer)), ..self }
    }

    /// Calls `job` with this control as the [`current`](Self::current) one.
    ///
    /// girard hands the control on to its own worker threads, and to nothing else. For parallel work of your own
    /// within `job`, use [`workers`](Self::workers): another thread does not see the control, and if `job` itself
    /// waits in rayon, whatever task its thread takes over meanwhile does.
    pub fn run<T>(&self, job: impl FnOnce() -> T) -> T {
        with_current(Some(self), job)
    }

    /// The limit on `quantity`.
    pub fn limit(&self, quantity: Quantity) -> f64 {
        self.limits[quantity as usize].unwrap_or_else(|| quantity.default_limit())
    }

    /// Checks the `estimate` of a job's size before the job starts. An estimate that is not a number is infinite.
    ///
    /// # Errors
    /// [`Error::Limit`] if it is over the limit.
    pub fn admit(&self, quantity: Quantity, estimate: f64) -> Result<()> {
        if quantity == Quantity::Bytes && estimate < SMALL_BYTES && self.limits[quantity as usize].is_none() {
            return Ok(());
        }
        let (estimate, limit) = (if estimate.is_nan() { f64::INFINITY } else { estimate }, self.limit(quantity));
        if estimate <= limit { Ok(()) } else { Err(Error::limit(quantity, estimate, limit)) }
    }

    /// Checks that the job may go on. It may read the clock, so it belongs outside the innermost loop.
    ///
    /// # Errors
    /// [`Error::Cancelled`] or [`Error::TimedOut`].
    pub fn check(&self) -> Result<()> {
        if self.cancellation.as_ref().is_some_and(Cancellation::is_cancelled) {
            return Err(Error::Cancelled);
        }
        match self.timeout {
            Some((start, allowed)) if start.elapsed() >= allowed => Err(Error::TimedOut(allowed)),
            _ => Ok(()),
        }
    }

    /// Opens a part of the job that takes `total` steps.
    pub fn stage(&self, name: &'static str, total: u64) -> Stage<'_> {
        Stage { control: self, name, total, done: AtomicU64::new(0) }
    }
}

impl Default for Control {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Control {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Control")
            .field("limits", &Quantity::ALL.map(|quantity| (quantity, self.limit(quantity))))
            .field("timeout", &self.timeout)
            .field("cancellation", &self.cancellation)
            .finish_non_exhaustive()
    }
}

/// A part of a job, counted in steps, from [`Control::stage`]. Threads may share it.
#[derive(Debug)]
pub struct Stage<'a> {
    control: &'a Control,
    name: &'static str,
    total: u64,
    done: AtomicU64,
}

impl Stage<'_> {
    /// Reports `steps` more steps as done, and checks that the job may go on.
    ///
    /// # Errors
    /// As [`Control::check`].
    pub fn advance(&self, steps: u64) -> Result<()> {
        if let Some(observer) = &self.control.observer {
            let done = self.done.fetch_add(steps, Relaxed).saturating_add(steps).min(self.total);
            observer(Progress { stage: self.name, done, total: self.total });
        }
        self.control.check()
    }
}

/// How far a job has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, in a few words meant for people.
    pub stage: &'static str,
    /// The steps of the stage that are done.
    pub done: u64,
    /// All the steps of the stage.
    pub total: u64,
}

/// A switch that stops a job from another thread. Its clones are the same switch.
///
/// ```
/// use girard_ring::{Cancellation, Control, Error};
///
/// let switch = Cancellation::new();
/// let control = Control::new().with_cancellation(switch.clone());
/// switch.cancel();
/// assert_eq!(control.check(), Err(Error::Cancelled));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    /// A switch that has not been thrown.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes the jobs under this switch return [`Error::Cancelled`].
    pub fn cancel(&self) {
        self.0.store(true, Relaxed);
    }

    /// Whether [`cancel`](Self::cancel) was called.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Relaxed)
    }
}
