//! One picture on the monitor.

use std::fmt;

use gate_array::{BLACK, Colour};

/// Characters are drawn whole, so each row has room for those that straddle its edges.
pub(crate) const MARGIN: usize = 32;
const STRIDE: usize = Frame::WIDTH + 2 * MARGIN;

/// The firmware's number for each hardware colour: nine times green, plus three times red, plus blue.
const FIRMWARE_NUMBERS: [u8; 32] = [
    13, 13, 19, 25, 1, 7, 10, 16, 7, 25, 24, 26, 6, 8, 15, 17, 1, 19, 18, 20, 0, 2, 9, 11, 4, 22, 21, 23, 3, 5, 12, 14,
];

const RGB: [[u8; 3]; 32] = {
    const LEVELS: [u8; 3] = [0x00, 0x80, 0xFF];
    let mut table = [[0; 3]; 32];
    let mut colour = 0;
    while colour < 32 {
        let number = FIRMWARE_NUMBERS[colour] as usize;
        table[colour] = [LEVELS[number / 3 % 3], LEVELS[number / 9], LEVELS[number % 3]];
        colour += 1;
    }
    table
};

/// The visible part of a frame, border included: one pixel per mode 2 pixel, and one row per scan line.
#[derive(Clone)]
pub struct Frame {
    pixels: Vec<Colour>,
}

impl Frame {
    /// Pixels in a row: 48 characters.
    pub const WIDTH: usize = 768;
    /// Rows: 34 rows of characters.
    pub const HEIGHT: usize = 272;

    /// The red, green and blue of each pixel, row by row.
    pub fn rgb_rows(&self) -> impl Iterator<Item = impl Iterator<Item = [u8; 3]>> {
        self.rows().map(|row| row.iter().map(|&colour| RGB[usize::from(colour) % RGB.len()]))
    }

    /// Writes `table[a][b]` for each pixel, row by row, as far as `out` reaches: `a` is its hardware colour, and `b`
    /// is the one that it has in `other`. This is how a front end applies a palette and mixes two frames.
    pub fn write_mixed(&self, other: &Self, table: &[[[u8; 4]; 32]; 32], out: &mut [[u8; 4]]) {
        for (out, (row, other)) in out.chunks_mut(Self::WIDTH).zip(self.rows().zip(other.rows())) {
            for (out, (&a, &b)) in out.iter_mut().zip(row.iter().zip(other)) {
                *out = table[usize::from(a) % 32][usize::from(b) % 32];
            }
        }
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = &[Colour]> {
        self.pixels.chunks_exact(STRIDE).map(|row| &row[MARGIN..][..Self::WIDTH])
    }

    /// A row with its margins.
    #[inline]
    pub(crate) fn row_mut(&mut self, row: usize) -> Option<&mut [Colour]> {
        self.pixels.as_chunks_mut::<STRIDE>().0.get_mut(row).map(|row| row.as_mut_slice())
    }

    /// Darkens the rows from `row` down, which the beam did not reach.
    pub(crate) fn blank_from(&mut self, row: usize) {
        self.pixels[row.min(Self::HEIGHT) * STRIDE..].fill(BLACK);
    }
}

impl Default for Frame {
    fn default() -> Self {
        Self { pixels: vec![BLACK; STRIDE * Self::HEIGHT] }
    }
}

impl PartialEq for Frame {
    fn eq(&self, other: &Self) -> bool {
        self.rows().eq(other.rows())
    }
}

impl fmt::Debug for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Frame").finish_non_exhaustive()
    }
}
