//! Checks for cancellation in loops whose turns are too short to read the clock in each.

use girard_ring::{Control, Result};

/// The steps between two checks.
const INTERVAL: u64 = 1 << 20;

/// Counts the steps of a loop, and checks its control about once a millisecond.
#[derive(Debug)]
pub struct Pace<'a> {
    control: &'a Control,
    unchecked: u64,
}

impl<'a> Pace<'a> {
    /// Starts the count.
    #[inline]
    pub fn new(control: &'a Control) -> Self {
        Self { control, unchecked: 0 }
    }

    /// Counts about so many more `steps`.
    ///
    /// # Errors
    /// As [`Control::check`].
    #[inline]
    pub fn advance(&mut self, steps: u64) -> Result<()> {
        self.unchecked = self.unchecked.saturating_add(steps);
        if self.unchecked < INTERVAL {
            return Ok(());
        }
        self.unchecked = 0;
        self.control.check()
    }
}
