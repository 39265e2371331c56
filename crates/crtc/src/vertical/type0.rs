//! How type 0 counts. It decides in the first three characters of a line whether that line ends the frame, and it has
//! no C5: C9 counts the vertical adjustment too.

use std::mem::{replace, take};

use serde::{Deserialize, Serialize};

use super::{C9_MASK, Count, Reload, Stage};
use crate::line::{Line, Phase};
use crate::registers::Registers;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Logic {
    /// C4 was R4 and C9 was R9 while C0 < 2 (§12.2).
    last_line: bool,
    /// R5 as it was while C0 < 3 (§11.3.1).
    r5: u8,
    /// The adjustment is certain, and starts when C4 is no longer R4 (§11.2.2).
    adjustment_due: bool,
    /// C9 was R9 when C0 reached R0, so C4 steps even though R9 has moved since (§10.3.1.2).
    carry: bool,
    /// C4 steps in the next character (§13.7.2).
    stray_carry: bool,
    /// The line before had a single character (§13.2.4).
    frozen: bool,
    /// R8 asked for interlaced video when this line began, so the raster is twice C9 (§19.8.1).
    doubled: bool,
    /// Changes only when C4 is R6 (§19.5.2).
    next_frame_odd: bool,
}

impl Logic {
    pub(super) fn at(count: &mut Count, c5: u8, registers: &Registers) -> Self {
        if count.stage == Stage::Adjusting {
            // An emulator that gives this type a C5 has kept the count there.
            count.c9 = count.c9.max(c5);
        }
        let mut logic = Self::default();
        logic.start_line(count, registers);
        logic.next_frame_odd |= count.c4 > registers.vertical_displayed();
        logic
    }

    pub(super) fn c5(&self, count: &Count) -> u8 {
        count.c9
    }

    #[inline]
    pub(super) fn reach_r1(&self, count: &Count, registers: &Registers) -> bool {
        self.ends_row(count, registers)
    }

    pub(super) fn next_line(&mut self, count: &mut Count, registers: &Registers, reached: Phase) -> Reload {
        let ends_row = self.ends_row(count, registers);
        let carry = take(&mut self.carry) || ends_row;
        if reached == Phase::At0 {
            self.freeze(count, carry);
        } else {
            self.frozen = false;
            match count.stage {
                Stage::Rows => self.count_rows(count, registers, ends_row, carry, reached),
                Stage::Adjusting => {
                    count.add_to_c9(1);
                    if count.c9 == self.r5 {
                        count.end_frame(self.wants_interlace_line(registers));
                    }
                }
                Stage::FinalLine => count.end_frame(false),
            }
        }
        self.start_line(count, registers);
        if count.first_line { Reload::BothFromStart } else { Reload::FromRow }
    }

    pub(super) fn written(&mut self, count: &mut Count, before: &Registers, after: &Registers, line: Line) {
        let phase = line.phase();
        if line.c0 == before.horizontal_total() && self.ends_row(count, before) {
            let still_at_r0 = line.c0 == after.horizontal_total();
            self.carry = still_at_r0;
            self.stray_carry = !still_at_r0 && phase == Phase::At1 && count.stage == Stage::Rows;
        }
        self.carry &= line.c0 == after.horizontal_total();
        if phase <= Phase::At1 {
            let last_line = self.is_at_total(count, after);
            let was_last_line = replace(&mut self.last_line, last_line);
            // It is too late to take the last line back, and too early for the frame's end to be sure (§10.3.1.2).
            self.adjustment_due |= phase == Phase::At1 && was_last_line && !last_line;
        }
        if phase <= Phase::At2 {
            self.r5 = after.vertical_adjust();
        }
        self.compare_r6(count, after);
    }

    pub(super) fn has_follow_up(&self) -> bool {
        self.stray_carry
    }

    /// A line of two characters that is widened in its second has already sent C4 its carry (§13.7.2).
    pub(super) fn follow_up(&mut self, count: &mut Count, registers: &Registers) {
        if take(&mut self.stray_carry) {
            self.carry_alone(count);
            self.compare_r6(count, registers);
        }
    }

    /// Interlaced rows of an odd height are uneven. The pulse waits a line where that keeps it in step (§19.5.2).
    pub(super) fn delays_vsync(&self, count: &Count, registers: &Registers) -> bool {
        self.doubled && count.odd_frame && count.c9 == 0 && count.c4 & registers.maximum_raster() & 1 != 0
    }

    fn start_line(&mut self, count: &mut Count, registers: &Registers) {
        count.first_line = count.c4 == 0 && count.c9 == 0;
        if count.first_line {
            count.odd_frame = self.next_frame_odd;
        }
        count.odd_lines = count.odd_frame ^ (count.c4 & registers.maximum_raster() & 1 != 0);
        self.doubled = registers.is_video_interlaced();
        count.raster = if self.doubled { (count.c9 << 1 | u8::from(count.odd_lines)) & C9_MASK } else { count.c9 };
        self.last_line = self.is_at_total(count, registers);
        self.r5 = registers.vertical_adjust();
        self.compare_r6(count, registers);
    }

    fn count_rows(&mut self, count: &mut Count, registers: &Registers, ends_row: bool, carry: bool, reached: Phase) {
        // The last line arms the adjustment, and C0 = 2 disarms it if R5 is 0 (§13.2.5).
        let too_short = reached == Phase::At1;
        self.adjustment_due |= self.last_line && (self.r5 != 0 || too_short);
        if self.last_line && !self.adjustment_due {
            count.next_c4();
            count.c9 = 0;
            return count.end_frame(self.wants_interlace_line(registers));
        }
        let r4_has_moved = self.adjustment_due && count.c4 != registers.vertical_total();
        if ends_row && !r4_has_moved {
            count.c9 = 0;
        } else {
            count.add_to_c9(1);
        }
        if carry && !r4_has_moved {
            count.next_c4();
        }
        if self.adjustment_due && (carry || r4_has_moved) {
            self.adjustment_due = false;
            count.stage = Stage::Adjusting;
            if count.c9 == self.r5 {
                count.end_frame(too_short || self.wants_interlace_line(registers));
            }
        }
    }

    /// With R0 at 0, C9 stands still. A step of C4 that was already on its way happens once (§13.2.6).
    fn freeze(&mut self, count: &mut Count, carry: bool) {
        if !replace(&mut self.frozen, true) && carry && count.stage == Stage::Rows {
            self.carry_alone(count);
        }
    }

    /// C4 steps and C9 does not. On the last line that leaves the adjustment running.
    fn carry_alone(&mut self, count: &mut Count) {
        count.next_c4();
        if take(&mut self.last_line) | take(&mut self.adjustment_due) {
            count.stage = Stage::Adjusting;
        }
    }

    /// With interlaced video the raster is compared with R9 rounded up to the row's parity. The rounding follows R8 at
    /// once, but the doubling waits for the next line (§19.8.1).
    #[inline]
    fn ends_row(&self, count: &Count, registers: &Registers) -> bool {
        let r9 = registers.maximum_raster();
        if registers.is_video_interlaced() {
            count.raster == r9.wrapping_add((r9 ^ u8::from(count.odd_lines)) & 1) & C9_MASK
        } else {
            count.raster == r9
        }
    }

    fn is_at_total(&self, count: &Count, registers: &Registers) -> bool {
        count.c4 == registers.vertical_total() && count.stage == Stage::Rows && self.ends_row(count, registers)
    }

    fn compare_r6(&mut self, count: &Count, registers: &Registers) {
        if count.c4 == registers.vertical_displayed() {
            self.next_frame_odd = !count.odd_frame;
        }
    }

    /// §19.6.1.
    fn wants_interlace_line(&self, registers: &Registers) -> bool {
        registers.is_interlaced() && self.next_frame_odd
    }
}
