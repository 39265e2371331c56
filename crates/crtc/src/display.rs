//! DISPTMG: the picture lies between C0 = 0 and R1, and between C4 = 0 and R6. The rest is border (§17 to §19.2).

use serde::{Deserialize, Serialize};

use crate::Type;
use crate::line::between;
use crate::registers::Registers;
use crate::vertical::Vertical;

/// The skew that turns the pin off.
const NO_OUTPUT: u8 = 3;

/// What R6 lets through in each half of a character.
const OPEN: [bool; 2] = [true, true];
const CHOPPED: [bool; 2] = [true, false];
const SHUT: [bool; 2] = [false, false];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Display {
    /// An earlier character of this line was R1.
    past_r1: bool,
    /// C4 has been R6 in this frame.
    past_r6: bool,
    /// C4 was R6 when they were last compared.
    r6_matched: bool,
    /// `past_r6` as it was at the start of the line (§21.3.3).
    blanking: bool,
    row_gate: [bool; 2],
    /// By how many characters the pin is delayed, or `NO_OUTPUT`.
    skew: u8,
    /// The undelayed signal at the end of the last character (bit 0) and of the one before (bit 1).
    history: u8,
    /// The undelayed signal at the end of this character.
    #[serde(skip)]
    ends_on: bool,
}

impl Display {
    /// The state that steady registers would have led to.
    pub(crate) fn at(c0: u8, kind: Type, registers: &Registers, vertical: &Vertical) -> Self {
        let mut display = Self {
            past_r1: c0 > registers.horizontal_displayed(),
            past_r6: vertical.c4() > registers.vertical_displayed(),
            r6_matched: false,
            blanking: false,
            row_gate: SHUT,
            skew: registers.display_skew(),
            history: 0,
            ends_on: false,
        };
        display.compare(kind, registers, vertical);
        display.blanking = display.past_r6;
        let was_on =
            |back| display.row_gate[1] && c0.checked_sub(back).is_some_and(|c0| c0 < registers.horizontal_displayed());
        display.history = u8::from(was_on(2)) << 1 | u8::from(was_on(1));
        display
    }

    pub(crate) fn is_blanking(&self) -> bool {
        self.blanking
    }

    /// The pin in this character, and how many of the following have the same, are in this line and are not R1.
    #[inline]
    pub(crate) fn look(&mut self, kind: Type, registers: &Registers, c0: u8) -> ([bool; 2], u8) {
        let to_r0 = registers.horizontal_total().wrapping_sub(c0);
        let to_r1 = between(c0, registers.horizontal_displayed());
        let (mut pin, mut steady) = (self.row_gate, to_r0.min(to_r1));
        // R1 is compared late in a character, so a write in that character still counts (§17.4.2, §17.5).
        if self.past_r1 || c0 == registers.horizontal_displayed() {
            pin = SHUT;
        } else if to_r0 <= to_r1 && kind.ends_lines_with_border() {
            pin[1] &= to_r0 != 0;
            steady = to_r0.saturating_sub(1);
        }
        self.ends_on = pin[1];
        if self.skew != 0 {
            std::hint::cold_path();
            // The delay is in whole characters, so half a character of border becomes a whole one (§19.2.4).
            pin = [self.skew != NO_OUTPUT && self.history & self.skew != 0; 2];
            if self.history != 3 * u8::from(self.ends_on) {
                steady = 0;
            }
        }
        (pin, steady)
    }

    /// Ends this character, and `more` like it.
    #[inline]
    pub(crate) fn leave(&mut self, more: u8) {
        let on = u8::from(self.ends_on);
        self.history = (if more == 0 { self.history & 1 } else { on }) << 1 | on;
    }

    /// Ends the character that is R1. If the line is being chopped, R6 wins for the rest of the frame (§18.3.2).
    #[inline]
    pub(crate) fn reach_r1(&mut self) {
        self.past_r1 = true;
        self.past_r6 |= self.row_gate == CHOPPED;
    }

    pub(crate) fn next_line(&mut self, kind: Type, registers: &Registers, vertical: &Vertical) {
        self.past_r1 = false;
        self.past_r6 &= !vertical.is_first_line();
        self.compare(kind, registers, vertical);
        self.blanking = self.past_r6;
    }

    /// Compares C4 with R6. Only a new match counts: one that carries over into a frame does not shut it (§18.2.3).
    pub(crate) fn compare(&mut self, kind: Type, registers: &Registers, vertical: &Vertical) {
        let r6 = registers.vertical_displayed();
        let chopped = r6 == 0 && kind.zero_r6_chops_first_line() && vertical.is_first_line();
        let matched = vertical.c4() == r6 && !chopped;
        self.past_r6 |= matched && !self.r6_matched;
        self.r6_matched = matched;
        self.row_gate = if self.past_r6 || r6 == 0 && kind.zero_r6_forces_border() {
            SHUT
        } else if chopped {
            CHOPPED
        } else {
            OPEN
        };
    }

    /// A longer delay comes too late to hold back this character's border. Any other skew acts at once (§19.2.5).
    pub(crate) fn written(&mut self, registers: &Registers) {
        let skew = registers.display_skew();
        if skew < self.skew || skew == NO_OUTPUT {
            self.skew = skew;
        }
    }

    pub(crate) fn is_skew_due(&self, registers: &Registers) -> bool {
        self.skew != registers.display_skew()
    }

    pub(crate) fn take_skew(&mut self, registers: &Registers) {
        self.skew = registers.display_skew();
    }
}
