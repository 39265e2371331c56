//! Vertical sync: it starts when C4 *becomes* R7, and lasts a number of lines (§16).

use serde::{Deserialize, Serialize};

use crate::Type;
use crate::line::Phase;
use crate::registers::Registers;
use crate::vertical::Vertical;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum State {
    Idle,
    /// In a part of a line that is not counted.
    Starting,
    /// So many lines have ended.
    Counting(u8),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Vsync {
    state: State,
    /// C4 was R7 when they were last compared. They must differ before there can be another pulse (§16.3).
    matched: bool,
    /// Follows `state`, at times late.
    pin: bool,
}

impl Vsync {
    /// `elapsed` is the number of lines of a running pulse.
    pub(crate) fn new(elapsed: Option<u8>, registers: &Registers, vertical: &Vertical) -> Self {
        let state = elapsed.map_or(State::Idle, |lines| State::Counting(lines & 0x0F));
        Self { state, matched: vertical.is_at_vsync(registers), pin: elapsed.is_some() }
    }

    pub(crate) fn elapsed(&self) -> Option<u8> {
        match self.state {
            State::Idle => None,
            State::Starting => Some(0),
            State::Counting(lines) => Some(lines),
        }
    }

    #[inline]
    pub(crate) fn pin(&self) -> bool {
        self.pin
    }

    pub(crate) fn is_lagging(&self) -> bool {
        self.pin != (self.state != State::Idle)
    }

    /// `reached` is how far the line before got.
    pub(crate) fn next_line(&mut self, kind: Type, registers: &Registers, vertical: &Vertical, reached: Phase) {
        self.state = match self.state {
            State::Idle => State::Idle,
            frozen if kind.vsync_needs_c0() && reached == Phase::At0 => frozen,
            State::Starting => State::Counting(0),
            State::Counting(lines) => {
                let lines = lines.wrapping_add(1) & 0x0F;
                let height = if kind.has_vsync_height() { registers.vsync_height() } else { 0 };
                if lines == height { State::Idle } else { State::Counting(lines) }
            }
        };
        if self.triggers(kind, registers, vertical, reached) {
            self.state = State::Counting(0);
        }
    }

    /// Compares C4 with R7 inside a line.
    pub(crate) fn compare(&mut self, kind: Type, registers: &Registers, vertical: &Vertical, phase: Phase) {
        if self.triggers(kind, registers, vertical, phase) {
            self.state = if kind.is_slow_to_see_r7() { State::Starting } else { State::Counting(0) };
        }
    }

    /// Lets the pin catch up. In the even frame of an interlaced pair it waits for the middle of the line (§19.7).
    pub(crate) fn drive(&mut self, registers: &Registers, vertical: &Vertical, c0: u8) {
        if !registers.is_interlaced() || vertical.is_odd_frame() || c0 == registers.horizontal_total() / 2 {
            self.pin = self.state != State::Idle;
        }
    }

    /// A match that comes during a pulse, or too early in a line, is used up all the same.
    fn triggers(&mut self, kind: Type, registers: &Registers, vertical: &Vertical, phase: Phase) -> bool {
        let was_matched = std::mem::replace(&mut self.matched, vertical.is_at_vsync(registers));
        self.matched && !was_matched && self.state == State::Idle && !(kind.vsync_needs_c0() && phase < Phase::At2)
    }
}
