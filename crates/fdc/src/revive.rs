//! Makes a controller that has been read from a file fit to run.

use crate::{Fdc, Phase};

/// Nothing is planned further ahead than this: over an hour.
const HORIZON: u64 = 1 << 32;

impl Fdc {
    /// Rebuilds what is not stored, after deserialising. Returns whether the rest is a state that can be run.
    #[must_use]
    pub fn revive(&mut self, now: u64) -> bool {
        let horizon = now + HORIZON;
        self.refresh();
        self.drives.is_valid(horizon)
            && self.units.is_valid(horizon)
            && match &self.phase {
                Phase::Idle => true,
                Phase::Command { bytes, received } => *received < bytes.len(),
                Phase::Execution(execution) => {
                    (now..horizon).contains(&execution.due()) && execution.is_valid(&self.drives)
                }
                Phase::Result { bytes, length, sent } => sent < length && *length <= bytes.len(),
            }
    }
}
