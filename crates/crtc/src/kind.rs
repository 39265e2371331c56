//! The makers' versions of the chip, and the small ways in which they differ.

use serde::{Deserialize, Serialize};

/// Which maker's 6845 this is, by the numbers that CPC programmers use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Type {
    /// Hitachi's HD6845S, and UMC's copy of it, the UM6845.
    Type0,
    /// UMC's UM6845R.
    Type1,
}

use Type::{Type0, Type1};

impl Type {
    /// The type of that number, if it is emulated.
    pub fn from_number(number: u8) -> Option<Self> {
        [Type0, Type1].into_iter().find(|kind| kind.number() == number)
    }

    /// The type's number.
    pub fn number(self) -> u8 {
        self as u8
    }

    /// R12 and R13 can be read back (§21.2).
    pub(crate) fn reads_start_address(self) -> bool {
        matches!(self, Type0)
    }

    /// Nothing drives the bus when register 31 is read (§21.4).
    pub(crate) fn floats_on_register_31(self) -> bool {
        matches!(self, Type1)
    }

    /// §21.3.
    pub(crate) fn has_status_register(self) -> bool {
        matches!(self, Type1)
    }

    /// Bits 4 and 5 of R8 delay DISPTMG or turn it off (§19.2).
    pub(crate) fn has_skew(self) -> bool {
        matches!(self, Type0)
    }

    /// The top of R3 is the number of lines in VSYNC. Without it there are 16 (§14.2).
    pub(crate) fn has_vsync_height(self) -> bool {
        matches!(self, Type0)
    }

    /// A width of 0 ends a running HSYNC at once, where other types wait for its counter to wrap (§14.4).
    #[inline]
    pub(crate) fn zero_width_cuts_hsync(self) -> bool {
        matches!(self, Type1)
    }

    /// HSYNC carries on, its counter uncleared, if C0 is at R2 in the character where it should end (§15.3).
    #[inline]
    pub(crate) fn chains_hsyncs(self) -> bool {
        matches!(self, Type1)
    }

    /// A line that has not met R1 ends with half a character of border (§17.6.2).
    #[inline]
    pub(crate) fn ends_lines_with_border(self) -> bool {
        matches!(self, Type0)
    }

    /// There is border for as long as R6 is 0, whatever the row (§18.2.3).
    pub(crate) fn zero_r6_forces_border(self) -> bool {
        matches!(self, Type1)
    }

    /// With R6 at 0, the first line of a frame turns the display on and off in every character (§18.3.2).
    pub(crate) fn zero_r6_chops_first_line(self) -> bool {
        matches!(self, Type0)
    }

    /// VSYNC is clocked by the first characters of a line. It cannot start unless C0 has reached 2, and its lines are
    /// not counted unless C0 reaches 1 (§13.2.2, §16.4.1).
    pub(crate) fn vsync_needs_c0(self) -> bool {
        matches!(self, Type0)
    }

    /// A VSYNC that a write to R7 sets off starts a character later, and the rest of that line is not counted as one of
    /// its lines (§16.2.1, §16.4.1.1).
    pub(crate) fn is_slow_to_see_r7(self) -> bool {
        matches!(self, Type0)
    }
}
