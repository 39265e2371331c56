//! The counters that follow the CRTC's sync pins. They carry the names that Longshot's CRTC Compendium gives them
//! (chapters 16.2 and 27).

use serde::{Deserialize, Serialize};

use crate::Snapshot;

/// The monitor's pulses start after two characters or lines of the CRTC's, and end after six.
const PULSE_START: u8 = 2;
const PULSE_END: u8 = 6;
const BLANK_LINES: u8 = 26;
const LINES_PER_INTERRUPT: u8 = 52;
/// The counter's top bit: set once an interrupt is far enough behind for VSYNC to ask for another.
const LATE: u8 = 0x20;

/// A horizontal sync pulse that was sent to the monitor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pulse {
    /// When it ended, in characters from the start of the run.
    pub end: u8,
    /// Its length in characters, 0 to 4.
    pub width: u8,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Sync {
    pub(crate) hsync: bool,
    pub(crate) vsync: bool,
    /// Characters since HSYNC started, up to 6.
    h06: u8,
    /// HSYNCs since VSYNC started, up to 26.
    v26: u8,
    /// HSYNCs since the last interrupt.
    pub(crate) r52: u8,
    /// Characters for which the CPU's write still holds `r52` at zero.
    resetting: u8,
    pub(crate) interrupt: bool,
}

impl Default for Sync {
    fn default() -> Self {
        Self { hsync: false, vsync: false, h06: PULSE_END, v26: BLANK_LINES, r52: 0, resetting: 0, interrupt: false }
    }
}

impl Sync {
    pub(crate) fn restored(snapshot: &Snapshot, hsync: bool, vsync: bool) -> Self {
        let v26 = match snapshot.vsync_delay {
            delay @ 1..=PULSE_START => PULSE_START - delay,
            _ if vsync => PULSE_END,
            _ => BLANK_LINES,
        };
        let r52 = snapshot.interrupt_counter.min(LINES_PER_INTERRUPT - 1);
        Self { hsync, vsync, v26, r52, interrupt: snapshot.interrupt, ..Self::default() }
    }

    pub(crate) fn vsync_delay(&self) -> u8 {
        PULSE_START.saturating_sub(self.v26)
    }

    #[inline]
    pub(crate) fn is_blanking(&self) -> bool {
        self.hsync || self.v26 < BLANK_LINES
    }

    #[inline]
    pub(crate) fn is_sending_vsync(&self) -> bool {
        (PULSE_START..PULSE_END).contains(&self.v26)
    }

    #[inline]
    pub(crate) fn is_interrupt_near(&self, vsync: bool) -> bool {
        // Three, because the fall that `enter` has yet to see comes before the next two.
        self.r52 >= LINES_PER_INTERRUPT - 3 || self.v26 < PULSE_START || (vsync && !self.vsync)
    }

    /// The write lasts into the next character, so it also beats an HSYNC that ends just after it (27.2).
    pub(crate) fn reset_interrupt(&mut self) {
        self.r52 = 0;
        self.resetting = 2;
        self.interrupt = false;
    }

    /// Clearing the top bit keeps the next interrupt at least 20 lines away.
    #[inline]
    pub(crate) fn acknowledge(&mut self) {
        self.r52 &= !LATE;
        self.interrupt = false;
    }

    #[inline]
    pub(crate) fn enter(&mut self, hsync: bool, vsync: bool) -> Option<Pulse> {
        let pulse = if hsync == self.hsync { None } else { self.hsync_edge(hsync) };
        // The start of VSYNC holds the counter in reset, so an HSYNC that ends at that very moment is not counted.
        if vsync && !self.vsync {
            self.v26 = 0;
        }
        self.vsync = vsync;
        pulse
    }

    #[inline]
    fn hsync_edge(&mut self, hsync: bool) -> Option<Pulse> {
        self.hsync = hsync;
        let length = std::mem::replace(&mut self.h06, if hsync { 0 } else { PULSE_END });
        if hsync {
            return None;
        }
        self.count_line();
        (PULSE_START..PULSE_END).contains(&length).then(|| Pulse { end: 0, width: length - PULSE_START })
    }

    #[inline]
    fn count_line(&mut self) {
        if self.resetting == 0 {
            self.r52 += 1;
        }
        if self.r52 >= LINES_PER_INTERRUPT {
            self.r52 = 0;
            self.interrupt = true;
        }
        if self.v26 < BLANK_LINES {
            self.v26 += 1;
            if self.v26 == PULSE_START {
                self.interrupt |= self.r52 & LATE != 0;
                self.r52 = 0;
            }
        }
    }

    #[inline]
    pub(crate) fn advance(&mut self, characters: usize) -> Option<Pulse> {
        let characters = characters.min(PULSE_END.into()) as u8;
        self.resetting = self.resetting.saturating_sub(characters);
        if self.h06 >= PULSE_END {
            return None;
        }
        let end = PULSE_END - self.h06;
        self.h06 += characters.min(end);
        (self.h06 == PULSE_END).then_some(Pulse { end, width: PULSE_END - PULSE_START })
    }

    pub(crate) fn is_valid(&self) -> bool {
        self.r52 < LINES_PER_INTERRUPT && self.h06 <= PULSE_END && self.v26 <= BLANK_LINES
    }
}
