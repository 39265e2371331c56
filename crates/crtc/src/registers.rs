//! The register file, under the data sheet's names.

use serde::{Deserialize, Serialize};

use crate::Type;

/// The bits that R0 to R17 have.
const MASKS: [u8; 18] =
    [0xFF, 0xFF, 0xFF, 0xFF, 0x7F, 0x1F, 0x7F, 0x7F, 0xF3, 0x1F, 0x7F, 0x1F, 0x3F, 0xFF, 0x3F, 0xFF, 0x3F, 0xFF];
const SELECT_MASK: u8 = 0x1F;
const MODE: usize = 8;
/// R16 and R17 are read-only.
const LIGHT_PEN: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Registers {
    values: [u8; 18],
    selected: u8,
}

fn mask(kind: Type, register: usize) -> u8 {
    if register == MODE && !kind.has_skew() { 0x03 } else { MASKS[register] }
}

impl Registers {
    pub(crate) fn new(kind: Type, selected: u8, values: [u8; 18]) -> Self {
        let values = std::array::from_fn(|register| values[register] & mask(kind, register));
        Self { values, selected: selected & SELECT_MASK }
    }

    #[inline]
    pub(crate) fn select(&mut self, value: u8) {
        self.selected = value & SELECT_MASK;
    }

    pub(crate) fn write(&mut self, kind: Type, value: u8) {
        let register = usize::from(self.selected);
        if register < LIGHT_PEN {
            self.values[register] = value & mask(kind, register);
        }
    }

    /// §21.2.
    pub(crate) fn read(&self, kind: Type) -> Option<u8> {
        let register = usize::from(self.selected);
        match register {
            12 | 13 if kind.reads_start_address() => Some(self.values[register]),
            14..=17 => Some(self.values[register]),
            31 if kind.floats_on_register_31() => None,
            _ => Some(0),
        }
    }

    pub(crate) fn selected(&self) -> u8 {
        self.selected
    }

    pub(crate) fn values(&self) -> [u8; 18] {
        self.values
    }

    /// R0.
    #[inline]
    pub(crate) fn horizontal_total(&self) -> u8 {
        self.values[0]
    }

    /// R1.
    #[inline]
    pub(crate) fn horizontal_displayed(&self) -> u8 {
        self.values[1]
    }

    /// R2.
    #[inline]
    pub(crate) fn hsync_position(&self) -> u8 {
        self.values[2]
    }

    /// The bottom of R3.
    #[inline]
    pub(crate) fn hsync_width(&self) -> u8 {
        self.values[3] & 0x0F
    }

    /// The top of R3.
    pub(crate) fn vsync_height(&self) -> u8 {
        self.values[3] >> 4
    }

    /// R4.
    pub(crate) fn vertical_total(&self) -> u8 {
        self.values[4]
    }

    /// R5.
    pub(crate) fn vertical_adjust(&self) -> u8 {
        self.values[5]
    }

    /// R6.
    pub(crate) fn vertical_displayed(&self) -> u8 {
        self.values[6]
    }

    /// R7.
    pub(crate) fn vsync_position(&self) -> u8 {
        self.values[7]
    }

    /// R8 asks for either interlace mode.
    pub(crate) fn is_interlaced(&self) -> bool {
        self.values[MODE] & 1 != 0
    }

    /// R8 asks for "interlace sync and video", in which a frame has every other line.
    #[inline]
    pub(crate) fn is_video_interlaced(&self) -> bool {
        self.values[MODE] & 3 == 3
    }

    /// Bits 4 and 5 of R8.
    pub(crate) fn display_skew(&self) -> u8 {
        self.values[MODE] >> 4 & 3
    }

    /// R9.
    #[inline]
    pub(crate) fn maximum_raster(&self) -> u8 {
        self.values[9]
    }

    /// R12 and R13.
    pub(crate) fn start_address(&self) -> u16 {
        u16::from_be_bytes([self.values[12], self.values[13]])
    }
}
