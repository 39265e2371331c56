//! From bytes to pixels. The two bytes that are fetched in one microsecond are shown in the next, while blanking and
//! new inks act at once, part of the way through a character (CRTC Compendium, chapters 7.1, 9 and 14.6).

use serde::{Deserialize, Serialize};

/// A hardware colour number, 0 to 31. The type leaves room for the Plus's 4,096 colours.
pub type Colour = u16;

/// The colour of blanking.
pub const BLACK: Colour = 20;

/// The mode 2 pixels in one microsecond.
pub const PIXELS_PER_CHARACTER: usize = 16;

pub(crate) const BORDER: u8 = 16;
const PIXELS_PER_BYTE: usize = 8;
/// A new ink shows from the middle of the microsecond in which it is written.
const INK_DELAY: usize = 8;

/// The video bytes of a run of characters.
#[derive(Clone, Copy, Debug)]
pub struct Fetch<'a> {
    /// Two bytes for each character.
    pub bytes: &'a [[u8; 2]],
    /// For the first and the second byte of each: whether it is shown, or else the border.
    pub display: [bool; 2],
}

impl Fetch<'_> {
    #[inline]
    pub(crate) fn characters(&self) -> usize {
        self.bytes.len()
    }

    #[inline]
    fn character(&self, index: usize) -> [Option<u8>; 2] {
        let bytes = self.bytes.get(index).copied().unwrap_or_default();
        [self.display[0].then_some(bytes[0]), self.display[1].then_some(bytes[1])]
    }
}

/// For each mode and byte, which of the sixteen [`Pixels::quads`] its left and its right half show.
static HALVES: [[[u8; 2]; 256]; 4] = {
    let mut table = [[[0; 2]; 256]; 4];
    let mut index = 0;
    while index < 256 {
        let byte = index as u8;
        table[0][index] = [pen(byte), pen(byte << 1)];
        table[1][index] = [(pen(byte) & 3) << 2 | pen(byte << 1) & 3, (pen(byte << 2) & 3) << 2 | pen(byte << 3) & 3];
        table[2][index] = [byte >> 4, byte & 15];
        table[3][index] = [pen(byte) & 3, pen(byte << 1) & 3];
        index += 1;
    }
    table
};

/// The pen of the leftmost pixel in the shift register: bits 7, 3, 5 and 1, from the lowest to the highest.
const fn pen(shifted: u8) -> u8 {
    shifted >> 7 | (shifted >> 2) & 2 | (shifted >> 3) & 4 | (shifted << 2) & 8
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Pixels {
    mode: u8,
    inks: [Colour; 17],
    /// Every way that half a byte can look in this mode. It is small, so a new ink costs little.
    #[serde(skip)]
    quads: [[Colour; 4]; 16],
    /// The bytes fetched in the last microsecond. `None` is border.
    latch: [Option<u8>; 2],
    /// How the latch looked before an ink that was written in this microsecond.
    before_ink: Option<[Colour; PIXELS_PER_CHARACTER]>,
    was_blanking: bool,
    blanking_delay: u8,
}

impl Pixels {
    pub(crate) fn new(blanking_delay: u8) -> Self {
        let (inks, quads) = ([BLACK; 17], [[BLACK; 4]; 16]);
        Self { mode: 0, inks, quads, latch: [None; 2], before_ink: None, was_blanking: false, blanking_delay }
    }

    pub(crate) fn inks(&self) -> [u8; 17] {
        self.inks.map(|ink| ink as u8)
    }

    #[inline]
    pub(crate) fn set_mode(&mut self, mode: u8) {
        if mode != self.mode {
            self.mode = mode;
            self.mix_quads();
        }
    }

    #[inline]
    pub(crate) fn set_ink(&mut self, pen: u8, ink: u8) {
        let pen = usize::from(pen.min(BORDER));
        if self.inks[pen] == ink.into() {
            return;
        }
        self.before_ink = self.before_ink.or_else(|| Some(self.character(self.latch)));
        self.inks[pen] = ink.into();
        match (self.mode, pen) {
            (0 | 3, 0..16) => self.quads[pen] = [ink.into(); 4],
            (1, 0..4) | (2, 0..2) => self.mix_quads(),
            _ => {}
        }
    }

    fn mix_quads(&mut self) {
        use std::array::from_fn;
        let inks = &self.inks;
        self.quads = match self.mode {
            1 => from_fn(|pens| [inks[pens >> 2], inks[pens >> 2], inks[pens & 3], inks[pens & 3]]),
            2 => from_fn(|bits| from_fn(|pixel| inks[bits >> (3 - pixel) & 1])),
            _ => from_fn(|pen| [inks[pen]; 4]),
        };
    }

    #[inline]
    fn byte(&self, byte: u8) -> [Colour; PIXELS_PER_BYTE] {
        let [left, right] = HALVES[usize::from(self.mode & 3)][usize::from(byte)];
        let mut pixels = [0; PIXELS_PER_BYTE];
        pixels[..4].copy_from_slice(&self.quads[usize::from(left & 15)]);
        pixels[4..].copy_from_slice(&self.quads[usize::from(right & 15)]);
        pixels
    }

    #[inline]
    fn character(&self, bytes: [Option<u8>; 2]) -> [Colour; PIXELS_PER_CHARACTER] {
        let mut pixels = [self.inks[usize::from(BORDER)]; PIXELS_PER_CHARACTER];
        for (half, byte) in pixels.as_chunks_mut().0.iter_mut().zip(bytes) {
            if let Some(byte) = byte {
                *half = self.byte(byte);
            }
        }
        pixels
    }

    /// How far into `out` a character starts: mode 2 is one pixel ahead of the others (9.1).
    #[inline]
    fn lag(&self) -> usize {
        usize::from(self.mode != 2)
    }

    #[inline]
    pub(crate) fn draw(&self, fetch: Fetch<'_>, blanking: bool, mut first: usize, mut out: &mut [Colour]) {
        if first == 0 {
            let Some(head) = out.first_chunk_mut() else { return };
            self.draw_latch(blanking, head);
            out = &mut out[PIXELS_PER_CHARACTER..];
            first = 1;
        }
        let length = out.len().saturating_sub(1);
        if length == 0 {
            return;
        }
        if blanking {
            return out[1..].fill(BLACK);
        }
        let bytes = fetch.bytes.get(first - 1..).unwrap_or_default();
        let pixels = &mut out[self.lag()..][..length];
        match fetch.display {
            [false, false] => pixels.fill(self.inks[usize::from(BORDER)]),
            [true, true] => {
                for (out, &byte) in pixels.as_chunks_mut().0.iter_mut().zip(bytes.as_flattened()) {
                    *out = self.byte(byte);
                }
            }
            _ => {
                for (out, index) in pixels.as_chunks_mut().0.iter_mut().zip(first - 1..) {
                    *out = self.character(fetch.character(index));
                }
            }
        }
        if self.lag() == 0 {
            out[length] = out[length - 1];
        }
    }

    /// The first character of a run, in which inks and blanking may change.
    #[inline]
    fn draw_latch(&self, blanking: bool, out: &mut [Colour; PIXELS_PER_CHARACTER + 1]) {
        if blanking && self.was_blanking {
            return out[1..].fill(BLACK);
        }
        let lag = self.lag();
        let pixels = self.character(self.latch);
        out[PIXELS_PER_CHARACTER] = pixels[PIXELS_PER_CHARACTER - 1];
        out[lag..][..PIXELS_PER_CHARACTER].copy_from_slice(&pixels);
        if let Some(before) = &self.before_ink {
            out[lag..=INK_DELAY].copy_from_slice(&before[..=INK_DELAY - lag]);
        }
        if blanking != self.was_blanking {
            let (early, late) = out.split_at_mut(1 + usize::from(self.blanking_delay).min(PIXELS_PER_CHARACTER));
            if blanking { late } else { early }.fill(BLACK);
        }
    }

    #[inline]
    pub(crate) fn advance(&mut self, fetch: Fetch<'_>, blanking: bool) {
        self.latch = fetch.character(fetch.characters().wrapping_sub(1));
        self.before_ink = None;
        self.was_blanking = blanking;
    }

    pub(crate) fn revive(&mut self) -> bool {
        self.mix_quads();
        self.mode < 4 && self.inks.iter().chain(self.before_ink.iter().flatten()).all(|&ink| ink < 32)
    }
}
