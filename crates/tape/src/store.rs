//! What a parser builds: the signals of a tape, and the bytes that they are played from.

use std::io::Read;
use std::ops::Range;

use crate::MAX_UNPACKED;
use crate::error::Cause;
use crate::listing::Label;
use crate::signal::Signal;

/// Signals that play one after another, and what they are.
pub(crate) struct Part {
    pub(crate) signals: Range<usize>,
    pub(crate) label: Label,
}

pub(crate) struct Store {
    /// The image, and after it whatever had to be unpacked from it.
    pub(crate) data: Vec<u8>,
    pub(crate) signals: Vec<Signal>,
    /// The entries of the hardware blocks: a type, a model and a verdict.
    pub(crate) hardware: Vec<[u8; 3]>,
    /// How much more may be unpacked.
    room: usize,
}

impl Store {
    pub(crate) fn new(image: &[u8]) -> Self {
        Self { data: image.to_vec(), signals: Vec::new(), hardware: Vec::new(), room: MAX_UNPACKED }
    }

    /// Accounts for `bytes` that are about to be unpacked.
    pub(crate) fn spend(&mut self, bytes: usize) -> Result<(), Cause> {
        self.room = self.room.checked_sub(bytes).ok_or(Cause::TooManyPulses)?;
        Ok(())
    }

    /// Unpacks a zlib stream, and says where the result is.
    pub(crate) fn inflate(&mut self, packed: &[u8]) -> Result<Range<usize>, Cause> {
        let start = self.data.len();
        let mut decoder = flate2::bufread::ZlibDecoder::new(packed).take(self.room as u64 + 1);
        decoder.read_to_end(&mut self.data).map_err(|_| Cause::Zlib)?;
        self.spend(self.data.len() - start)?;
        Ok(start..self.data.len())
    }
}
