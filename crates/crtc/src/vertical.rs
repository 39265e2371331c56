//! Lines, rows and frames: C9 counts to R9, C4 to R4, and then R5 adds lines (§10 to §13).
//!
//! The counters are the same in every type. The logic that steps them is not, and each type has a module for its own.

mod type0;
mod type1;

use serde::{Deserialize, Serialize};

use crate::line::{Line, Phase};
use crate::registers::Registers;
use crate::{Counters, Type};

const C4_MASK: u8 = 0x7F;
/// Also that of C5.
const C9_MASK: u8 = 0x1F;

/// Where a line gets its address (§17.4, §20.3).
pub(crate) enum Reload {
    /// VMA is loaded from VMA'.
    FromRow,
    /// VMA is loaded from R12 and R13.
    FromStart,
    /// VMA and VMA' are loaded from R12 and R13.
    BothFromStart,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Stage {
    Rows,
    /// The lines of R5.
    Adjusting,
    /// One more line, after which the frame ends whatever the registers say.
    FinalLine,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Count {
    c4: u8,
    c9: u8,
    stage: Stage,
    /// RA0-4.
    raster: u8,
    /// C4 and C9 were both at their start when this line began.
    first_line: bool,
    /// Parity is kept even when there is no interlace (§19.5).
    odd_frame: bool,
    /// With interlaced video, this row has the odd lines.
    odd_lines: bool,
}

impl Count {
    fn next_c4(&mut self) {
        self.c4 = self.c4.wrapping_add(1) & C4_MASK;
    }

    fn add_to_c9(&mut self, step: u8) {
        self.c9 = self.c9.wrapping_add(step) & C9_MASK;
    }

    /// The rows and the adjustment are over. Interlace may still ask for a line (§19.6).
    fn end_frame(&mut self, one_more_line: bool) {
        if one_more_line {
            self.stage = Stage::FinalLine;
        } else {
            (self.c4, self.c9, self.stage) = (0, 0, Stage::Rows);
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Logic {
    Type0(type0::Logic),
    Type1(type1::Logic),
}

/// Evaluates an expression with whichever type's logic is there.
macro_rules! with_logic {
    ($any:expr, $logic:ident => $body:expr) => {
        match $any {
            Logic::Type0($logic) => $body,
            Logic::Type1($logic) => $body,
        }
    };
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Vertical {
    count: Count,
    logic: Logic,
}

impl Vertical {
    /// The state that steady registers would have led to, in an even frame.
    pub(crate) fn at(counters: &Counters, kind: Type, registers: &Registers) -> Self {
        let (c4, c9) = (counters.c4 & C4_MASK, counters.c9 & C9_MASK);
        let stage = match (counters.in_adjust, registers.vertical_adjust()) {
            (false, _) => Stage::Rows,
            (true, 0) => Stage::FinalLine,
            (true, _) => Stage::Adjusting,
        };
        let mut count =
            Count { c4, c9, stage, raster: c9, first_line: c4 == 0 && c9 == 0, odd_frame: false, odd_lines: false };
        let c5 = counters.c5 & C9_MASK;
        let logic = match kind {
            Type::Type0 => Logic::Type0(type0::Logic::at(&mut count, c5, registers)),
            Type::Type1 => Logic::Type1(type1::Logic::at(&mut count, c5, registers)),
        };
        Self { count, logic }
    }

    pub(crate) fn c4(&self) -> u8 {
        self.count.c4
    }

    pub(crate) fn c9(&self) -> u8 {
        self.count.c9
    }

    /// How many lines of the vertical adjustment have ended, if it is running.
    pub(crate) fn adjusted_lines(&self) -> Option<u8> {
        (self.count.stage != Stage::Rows).then(|| with_logic!(&self.logic, logic => logic.c5(&self.count)))
    }

    #[inline]
    pub(crate) fn raster(&self) -> u8 {
        self.count.raster
    }

    pub(crate) fn is_first_line(&self) -> bool {
        self.count.first_line
    }

    pub(crate) fn is_odd_frame(&self) -> bool {
        self.count.odd_frame
    }

    pub(crate) fn is_at_vsync(&self, registers: &Registers) -> bool {
        self.count.c4 == registers.vsync_position()
            && !matches!(&self.logic, Logic::Type0(logic) if logic.delays_vsync(&self.count, registers))
    }

    /// Ends the character that is R1. True if VMA' takes the address there, for the next row.
    #[inline]
    pub(crate) fn reach_r1(&mut self, registers: &Registers) -> bool {
        with_logic!(&mut self.logic, logic => logic.reach_r1(&self.count, registers))
    }

    /// Ends a line that got as far as `reached`, and starts the next.
    pub(crate) fn next_line(&mut self, registers: &Registers, reached: Phase) -> Reload {
        match &mut self.logic {
            Logic::Type0(logic) => logic.next_line(&mut self.count, registers, reached),
            Logic::Type1(logic) => logic.next_line(&mut self.count, registers),
        }
    }

    /// A write has changed the registers.
    pub(crate) fn written(&mut self, before: &Registers, after: &Registers, line: Line) {
        with_logic!(&mut self.logic, logic => logic.written(&mut self.count, before, after, line));
    }

    /// A write has left something for the next character.
    pub(crate) fn has_follow_up(&self) -> bool {
        with_logic!(&self.logic, logic => logic.has_follow_up())
    }

    pub(crate) fn follow_up(&mut self, registers: &Registers) {
        with_logic!(&mut self.logic, logic => logic.follow_up(&mut self.count, registers));
    }

    pub(crate) fn is_valid(&self, kind: Type) -> bool {
        matches!((&self.logic, kind), (Logic::Type0(_), Type::Type0) | (Logic::Type1(_), Type::Type1))
            && self.count.c4 <= C4_MASK
            && self.count.c9 <= C9_MASK
    }
}
