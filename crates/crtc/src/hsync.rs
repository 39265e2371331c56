//! Horizontal sync: it starts when C0 is R2, and ends when its own four-bit counter is the width in R3 (§14, §15).

use serde::{Deserialize, Serialize};

use crate::Type;
use crate::line::between;
use crate::registers::Registers;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum State {
    Low,
    High,
    /// The pulse ended in this character, and the counter has not been cleared yet.
    JustEnded,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Hsync {
    state: State,
    counter: u8,
}

impl Hsync {
    /// `elapsed` is the number of characters of a running pulse.
    pub(crate) fn new(elapsed: Option<u8>) -> Self {
        Self { state: if elapsed.is_some() { State::High } else { State::Low }, counter: elapsed.unwrap_or(0) & 0x0F }
    }

    pub(crate) fn elapsed(&self) -> Option<u8> {
        self.pin().then_some(self.counter)
    }

    #[inline]
    pub(crate) fn pin(&self) -> bool {
        self.state == State::High
    }

    /// How many of the following characters have nothing to compare.
    #[inline]
    pub(crate) fn steady_for(&self, registers: &Registers, c0: u8) -> u8 {
        if self.pin() {
            between(self.counter, registers.hsync_width()) & 0x0F
        } else {
            between(c0, registers.hsync_position())
        }
    }

    #[inline]
    pub(crate) fn count(&mut self, characters: u8) {
        if self.pin() {
            self.counter = self.counter.wrapping_add(characters) & 0x0F;
        } else {
            *self = Self::new(None);
        }
    }

    /// Runs at the start of a character, and again after a write in it.
    #[inline]
    pub(crate) fn compare(&mut self, kind: Type, registers: &Registers, c0: u8) {
        if !self.pin() && c0 != registers.hsync_position() {
            return;
        }
        let width = registers.hsync_width();
        if self.pin() && (self.counter == width || width == 0 && kind.zero_width_cuts_hsync()) {
            self.state = State::JustEnded;
        }
        // The end wins over the start, so a width of 0 gives no pulse at all (§14.5).
        if c0 == registers.hsync_position() && width != 0 && (self.counter != width || kind.chains_hsyncs()) {
            self.state = State::High;
        }
    }
}
