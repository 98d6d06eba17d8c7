//! Independent steps, spread over threads when the job is long enough to repay starting them.

use girard_ring::{Control, Result};
use rayon::prelude::*;

const PARALLEL_NANOSECONDS: f64 = 1e7;

pub(crate) struct Workers<'a> {
    pub(super) control: &'a Control,
    parallel: bool,
}

impl<'a> Workers<'a> {
    pub(crate) fn new(control: &'a Control, nanoseconds: f64) -> Self {
        Self { control, parallel: nanoseconds > PARALLEL_NANOSECONDS }
    }

    /// The results in the order of the items, unless a step fails or the job is stopped.
    pub(crate) fn map<T: Sync, U: Send>(&self, items: &[T], step: impl Fn(&T) -> Result<U> + Sync) -> Result<Vec<U>> {
        let checked = |item: &T| self.control.check().and_then(|()| step(item));
        if self.parallel { items.par_iter().map(checked).collect() } else { items.iter().map(checked).collect() }
    }
}
