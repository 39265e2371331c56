//! Checked reading of an image. Each method gives `None` if the image ends too soon.

use std::ops::Range;

pub(crate) struct Cursor<'a> {
    bytes: &'a [u8],
    offset: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, offset: 0 }
    }

    pub(crate) fn offset(&self) -> usize {
        self.offset
    }

    /// Passes over `length` bytes, and says where they are.
    pub(crate) fn span(&mut self, length: usize) -> Option<Range<usize>> {
        let end = self.offset.checked_add(length).filter(|&end| end <= self.bytes.len())?;
        Some(std::mem::replace(&mut self.offset, end)..end)
    }

    /// A little-endian number of `width` bytes, up to four.
    pub(crate) fn number(&mut self, width: usize) -> Option<usize> {
        let span = self.span(width)?;
        Some(self.bytes[span].iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte)))
    }

    /// Passes over a count of `width` bytes and then that many items, and says where the items are.
    pub(crate) fn counted(&mut self, width: usize, item_size: usize) -> Option<Range<usize>> {
        let count = self.number(width)?;
        self.span(count.checked_mul(item_size)?)
    }

    pub(crate) fn byte(&mut self) -> Option<u8> {
        self.number(1).map(|number| number as u8)
    }

    pub(crate) fn word(&mut self) -> Option<u16> {
        self.number(2).map(|number| number as u16)
    }
}
