//! The streams that describe a block's data and its gap: lists of elements, each a type and a size, ended by a zero.

use super::Cause;
use crate::cursor::Cursor;
use crate::flux::Cell;

/// The most elements in all the streams of a track. Real ones have about ten to a sector.
const MAX_ELEMENTS: usize = 16_384;

const OVERRUN: Cause = "has a stream that runs past its end";
pub(super) const UNKNOWN_ELEMENT: Cause = "has a stream element of an unknown type";

/// A cell as it is mastered. `None` is an MFM clock cell, which follows from its neighbours.
pub(super) type Draft = Option<Cell>;

/// Bits, the first at the top of a byte.
#[derive(Clone, Copy)]
pub(super) struct Sample<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) bits: usize,
}

impl Sample<'_> {
    /// The sample as cells.
    pub(super) fn raw(self) -> impl DoubleEndedIterator<Item = Draft> + Clone {
        (0..self.bits).map(move |bit| Some(Cell::from(self.bytes[bit / 8] << (bit % 8) & 0x80 != 0)))
    }

    /// The sample as data, with a clock cell before each bit.
    pub(super) fn clocked(self) -> impl DoubleEndedIterator<Item = Draft> + Clone {
        self.raw().flat_map(|cell| [None, cell])
    }
}

/// Reads the streams of one track.
pub(super) struct Streams<'a> {
    data: &'a [u8],
    cursor: Cursor<'a>,
    elements: usize,
}

impl<'a> Streams<'a> {
    pub(super) fn new(data: &'a [u8]) -> Self {
        Streams { data, cursor: Cursor::new(data), elements: 0 }
    }

    pub(super) fn seek(&mut self, offset: usize) {
        self.cursor = Cursor::new(self.data.get(offset..).unwrap_or_default());
    }

    /// The type and size of the next element, or `None` at the end of a stream.
    pub(super) fn element(&mut self) -> Result<Option<(u8, usize)>, Cause> {
        self.elements += 1;
        if self.elements > MAX_ELEMENTS {
            return Err("has more than 16,384 stream elements");
        }
        let [head] = self.cursor.array().ok_or(OVERRUN)?;
        let size = self.cursor.take(usize::from(head >> 5)).ok_or(OVERRUN)?;
        let size = size.iter().fold(0_usize, |size, &byte| size.saturating_mul(256) | usize::from(byte));
        Ok(Some((head & 0x1F, size)).filter(|&(kind, _)| kind != 0))
    }

    pub(super) fn sample(&mut self, bits: usize) -> Result<Sample<'a>, Cause> {
        Ok(Sample { bytes: self.cursor.take(bits.div_ceil(8)).ok_or(OVERRUN)?, bits })
    }
}
