//! How type 1 counts. It compares at the end of each line, its rows go on through the vertical adjustment, and it
//! takes the address from R12 and R13 on every line of the first row.

use std::mem::take;

use serde::{Deserialize, Serialize};

use super::{C9_MASK, Count, Reload, Stage};
use crate::line::Line;
use crate::registers::Registers;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Logic {
    c5: u8,
    /// Lines start at R12 and R13 until a row ends (§17.4.2).
    from_start: bool,
    /// The "rupture for dummies": for the rest of the frame, parity takes part in finding a row's end for VMA' (§11.6).
    ruptured: bool,
    /// The last line reached R0 with lines to add, so they come whatever has been written since (§11.2.4).
    adjustment_due: bool,
    /// The last line reached R0, and then R0 was moved (§13.7.1.2).
    last_line_widened: bool,
    /// Interlaced video was turned on or off in this character (§19.5.3).
    interlace_switched: bool,
}

impl Logic {
    pub(super) fn at(count: &mut Count, c5: u8, registers: &Registers) -> Self {
        count.odd_lines = if registers.is_video_interlaced() { count.c9 & 1 != 0 } else { row_flips(count, registers) };
        let c5 = if count.stage == Stage::Adjusting { c5 } else { 0 };
        Self { c5, from_start: count.c4 == 0, ..Self::default() }
    }

    pub(super) fn c5(&self, _: &Count) -> u8 {
        self.c5
    }

    #[inline]
    pub(super) fn reach_r1(&mut self, count: &Count, registers: &Registers) -> bool {
        let latches = ends_row(count, registers) && !self.misses_row_end(count, registers);
        self.from_start &= !latches;
        latches
    }

    pub(super) fn next_line(&mut self, count: &mut Count, registers: &Registers) -> Reload {
        let at_total = is_at_total(count, registers);
        let in_only_row = count.c4 == 0 && registers.vertical_total() == 0;
        if take(&mut self.last_line_widened) && !at_total {
            self.rupture();
        }
        self.count_line(count, registers);

        let r5 = registers.vertical_adjust();
        let interlace_line = registers.is_interlaced() && !count.odd_frame;
        match count.stage {
            Stage::Rows if take(&mut self.adjustment_due) || at_total => {
                // A frame of one row passes its source of addresses on to the row after (§11.2.4).
                self.from_start |= in_only_row;
                if r5 == 0 { count.end_frame(interlace_line) } else { count.stage = Stage::Adjusting }
            }
            Stage::Rows => {}
            Stage::Adjusting => {
                self.c5 = self.c5.wrapping_add(1) & C9_MASK;
                if r5 == 0 && at_total {
                    // C5 never matches an R5 of 0. Frames go by R4 with the adjustment still running (§11.3.2).
                    count.c4 = 0;
                } else if r5 != 0 && self.c5 == r5 {
                    self.c5 = 0;
                    count.end_frame(interlace_line);
                }
            }
            Stage::FinalLine => count.end_frame(false),
        }
        self.start_line(count, registers);
        if self.from_start { Reload::FromStart } else { Reload::FromRow }
    }

    pub(super) fn written(&mut self, count: &mut Count, before: &Registers, after: &Registers, line: Line) {
        if line.c0 == before.horizontal_total() {
            if before.vertical_adjust() == 0 && after.vertical_adjust() != 0 {
                self.rupture();
            }
            if count.stage == Stage::Rows && is_at_total(count, before) {
                let still_at_r0 = line.c0 == after.horizontal_total();
                self.adjustment_due = still_at_r0 && after.vertical_adjust() != 0;
                self.last_line_widened |= !still_at_r0 && after.vertical_adjust() == 0;
            }
        }
        if before.is_video_interlaced() != after.is_video_interlaced() {
            set_line_parity(count, (count.c9 & 1 != 0) ^ row_flips(count, after));
            self.interlace_switched = true;
        }
    }

    pub(super) fn has_follow_up(&self) -> bool {
        self.interlace_switched
    }

    /// The second half of a switch of interlaced video, by which a program can force the frame's parity (§19.5.3).
    pub(super) fn follow_up(&mut self, count: &mut Count, registers: &Registers) {
        if !take(&mut self.interlace_switched) {
            return;
        }
        if registers.is_video_interlaced() {
            let flips = row_flips(count, registers);
            set_line_parity(count, if count.odd_frame { count.odd_lines } else { flips });
            count.odd_frame &= count.odd_lines ^ flips;
        } else {
            count.odd_frame = count.odd_lines;
        }
    }

    fn count_line(&mut self, count: &mut Count, registers: &Registers) {
        let interlaced = registers.is_video_interlaced();
        if ends_row(count, registers) {
            self.from_start &= self.misses_row_end(count, registers);
            count.next_c4();
            count.odd_lines ^= registers.maximum_raster() & 1 == 0;
            count.c9 = u8::from(interlaced && count.odd_lines);
        } else {
            count.add_to_c9(1 + u8::from(interlaced));
        }
    }

    fn start_line(&mut self, count: &mut Count, registers: &Registers) {
        count.first_line = false;
        if count.c4 == 0 {
            self.from_start = true;
            let interlaced = registers.is_video_interlaced();
            if count.c9 <= u8::from(interlaced) {
                count.first_line = true;
                count.odd_frame = !count.odd_frame;
                count.odd_lines = count.odd_frame;
                count.c9 = u8::from(interlaced && count.odd_lines);
                self.ruptured = false;
            }
        }
        count.raster = count.c9;
    }

    fn rupture(&mut self) {
        self.from_start = true;
        self.ruptured = true;
    }

    /// §11.6.1.
    #[inline]
    fn misses_row_end(&self, count: &Count, registers: &Registers) -> bool {
        self.ruptured && count.odd_lines != (registers.maximum_raster() & 1 != 0)
    }
}

/// With interlaced video C9 goes in twos, and a row ends on the line that is R9 or just short of it (§19.8.2).
#[inline]
fn ends_row(count: &Count, registers: &Registers) -> bool {
    let r9 = registers.maximum_raster();
    count.c9 == r9 || registers.is_video_interlaced() && count.c9.wrapping_add(1) & C9_MASK == r9
}

fn is_at_total(count: &Count, registers: &Registers) -> bool {
    count.c4 == registers.vertical_total() && ends_row(count, registers)
}

/// Rows of an odd height take the even and the odd lines by turns. True if this one is opposite to its frame.
fn row_flips(count: &Count, registers: &Registers) -> bool {
    count.c4 & !registers.maximum_raster() & 1 != 0
}

fn set_line_parity(count: &mut Count, odd: bool) {
    count.odd_lines = odd;
    count.c9 = count.c9 & !1 | u8::from(odd);
    count.raster = count.c9;
}
