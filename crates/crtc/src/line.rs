//! C0, the character counter, and how far into its line the chip is.

use serde::{Deserialize, Serialize};

use crate::registers::Registers;

/// Type 0 spreads its decisions over the first three characters of a line (§13.2.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Phase {
    At0,
    At1,
    At2,
    Later,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Line {
    pub(crate) c0: u8,
    /// R0 was put behind C0, which will wrap through 0 without starting a line.
    overrun: bool,
}

impl Line {
    pub(crate) fn at(c0: u8, registers: &Registers) -> Self {
        Self { c0, overrun: c0 > registers.horizontal_total() }
    }

    pub(crate) fn written(&mut self, registers: &Registers) {
        self.overrun |= self.c0 > registers.horizontal_total();
    }

    pub(crate) fn phase(self) -> Phase {
        match self.c0 {
            _ if self.overrun => Phase::Later,
            0 => Phase::At0,
            1 => Phase::At1,
            2 => Phase::At2,
            _ => Phase::Later,
        }
    }
}

/// How many characters lie between `c0` and the next time that C0 is `target`.
#[inline]
pub(crate) fn between(c0: u8, target: u8) -> u8 {
    target.wrapping_sub(c0).wrapping_sub(1)
}
