//! The relay and the motor behind it.
//!
//! Neither follows the PPI at once. That matters because setting the PPI's mode, as every scan of the keyboard does,
//! clears the motor's bit until the program sets it again: a real tape runs on through the gap.

use serde::{Deserialize, Serialize};

/// Microseconds from rest to full speed, and back. The figure is the one in Thomas Guillemin's Sugarbox.
const INERTIA: u64 = 60_000;

/// The tape is either still or at full speed: it starts when the momentum is full, and stops when there is none left.
/// So a start and a stop together move it as far as a motor with no inertia would.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Motor {
    pub(crate) powered: bool,
    turning: bool,
    /// From 0 to `INERTIA`.
    momentum: u64,
}

impl Motor {
    pub(crate) fn is_turning(self) -> bool {
        self.turning
    }

    /// The microseconds until it starts or stops, if it is about to.
    pub(crate) fn next_change(self) -> Option<u64> {
        match (self.powered, self.turning) {
            (true, false) => Some(INERTIA.saturating_sub(self.momentum)),
            (false, true) => Some(self.momentum),
            _ => None,
        }
    }

    /// Lets `micros` pass, and says for how many of them it turned.
    pub(crate) fn run(&mut self, micros: u64) -> u64 {
        let change = self.next_change().filter(|&change| change <= micros);
        let unchanged = change.unwrap_or(micros);
        let turned = if self.turning { unchanged } else { micros - unchanged };
        self.turning ^= change.is_some();
        self.momentum = if self.powered {
            self.momentum.saturating_add(micros).min(INERTIA)
        } else {
            self.momentum.saturating_sub(micros)
        };
        turned
    }
}
