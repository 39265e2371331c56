//! What a tape says of itself, for those who must choose a machine before they play it.

use crate::signal::T_STATES_PER_MILLISECOND;
use crate::standard::Record;
use crate::{Pulse, Tape};

/// Five minutes hold a loader, and the start of what it loads.
const OPENING_T_STATES: u64 = 300_000 * T_STATES_PER_MILLISECOND as u64;
const OPENING_PULSES: usize = 2_000_000;

/// In an entry of TZX's hardware block: the type that stands for computers, and the verdict "does not run".
const COMPUTER: u8 = 0;
const DOES_NOT_RUN: u8 = 3;

impl Tape {
    /// The records in the firmware's format in the first five minutes, whether the image holds blocks or samples.
    /// Each is its sync byte, then segments of 256 bytes and a CRC, up to the first that is damaged.
    pub fn opening_records(&self) -> Vec<Vec<u8>> {
        let mut time = 0;
        let is_early = |pulse: &Pulse| {
            time += u64::from(pulse.t_states());
            time < OPENING_T_STATES
        };
        let (mut lengths, mut level) = (Vec::<u32>::new(), false);
        for pulse in self.pulses().take(OPENING_PULSES).take_while(is_early) {
            match lengths.last_mut() {
                Some(last) if pulse.is_high() == level => *last = last.saturating_add(pulse.t_states()),
                _ => lengths.push(pulse.t_states()),
            }
            level = pulse.is_high();
        }
        let mut rest = &lengths[..];
        let next = || {
            let record = Record::find(rest)?;
            rest = &rest[record.pulses.end..];
            Some(record.bytes)
        };
        std::iter::from_fn(next).collect()
    }

    /// Whether the image says that the tape does not run on the computer that TZX numbers so.
    pub fn rules_out(&self, computer: u8) -> bool {
        self.0.hardware.contains(&[COMPUTER, computer, DOES_NOT_RUN])
    }
}
