//! Tells a sound device that has died from one that is merely starved.
//!
//! The number of errors is no guide: through ALSA's PulseAudio plugin, one gap can bring thousands, as a dead server
//! does. What counts is whether the device goes on taking samples.

use std::time::Duration;

pub(super) const CHECK_EVERY: Duration = Duration::from_millis(250);
/// Checks in a row in which a device without errors may take nothing. A wireless one can take seconds to wake.
const MAX_IDLE_CHECKS: u32 = 20;
/// A check that finds errors adds this much strain, and any other takes 1 away.
const STRAIN_OF_ERRORS: u32 = 20;
/// It takes three bad checks within five seconds to pass this.
const MAX_STRAIN: u32 = 2 * STRAIN_OF_ERRORS;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Health {
    Good,
    /// It keeps running out of samples.
    Strained,
    Dead,
}

/// How a device has done lately.
#[derive(Default)]
pub(super) struct Record {
    idle_checks: u32,
    strain: u32,
}

impl Record {
    /// Takes what has happened since the last check.
    pub(super) fn judge(&mut self, took_samples: bool, had_errors: bool) -> Health {
        self.idle_checks = if took_samples { 0 } else { self.idle_checks + 1 };
        self.strain = if had_errors { self.strain + STRAIN_OF_ERRORS } else { self.strain.saturating_sub(1) };
        if !took_samples && (self.strain > 0 || self.idle_checks >= MAX_IDLE_CHECKS) {
            Health::Dead
        } else if self.strain > MAX_STRAIN {
            Health::Strained
        } else {
            Health::Good
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The first verdict that is not good. A check is `.` (plays), `e` (plays, with errors) or `_` (takes nothing).
    fn verdict(checks: &str) -> Option<Health> {
        let mut record = Record::default();
        checks.chars().map(|check| record.judge(check != '_', check == 'e')).find(|&health| health != Health::Good)
    }

    #[test]
    fn a_rare_gap_and_a_slow_start_are_borne() {
        assert_eq!(verdict(&format!("e{}", ".".repeat(20)).repeat(9)), None);
        assert_eq!(verdict("________...."), None);
    }

    #[test]
    fn frequent_gaps_are_strain() {
        assert_eq!(verdict("..e...e...e"), Some(Health::Strained));
    }

    #[test]
    fn silence_after_an_error_or_for_long_is_death() {
        assert_eq!(verdict("..e_"), Some(Health::Dead));
        assert_eq!(verdict(&"_".repeat(20)), Some(Health::Dead));
    }
}
