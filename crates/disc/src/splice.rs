//! The splice, where the end of a track's formatting meets its beginning.
//!
//! The bits on the two sides are not in step. A controller that looks for a mark locks on afresh, but one that is in
//! the middle of a long sector reads on out of step, and gets shifted data bits or even the clock bits.

use serde::{Deserialize, Serialize};

use crate::field::Encoding;

/// Clock and data bits to a byte.
const BITS: u64 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Splice {
    /// The first place that reads out of step.
    pub(crate) place: usize,
    /// How many clock and data bits are slipped.
    pub(crate) slip: u8,
}

impl Splice {
    /// Measures the slip from the last gap in `dumped`, the MFM bytes that were read up to `place`.
    pub(crate) fn measure(dumped: &[u8], place: usize) -> Option<Splice> {
        let gap = [Encoding::Mfm.gap_byte(); 3];
        let runs = dumped.windows(16).rev().take(128).filter(|run| run.iter().all(|&byte| byte == run[0]));
        let slip = runs.filter_map(|run| (0..BITS).find(|&slip| shifted(gap, slip) == run[0])).next()?;
        (slip != 0).then_some(Splice { place, slip: slip as u8 })
    }

    /// What the middle one of three bytes reads as, after so many passes over the splice.
    pub(crate) fn read(self, bytes: [u8; 3], passes: u64) -> u8 {
        shifted(bytes, passes % BITS * u64::from(self.slip) % BITS)
    }
}

/// The middle byte, decoded `slip` bits late. MFM has a clock bit between two data bits that are both 0.
fn shifted([before, byte, after]: [u8; 3], slip: u64) -> u8 {
    let data = u32::from_be_bytes([0, before, byte, after]);
    let bits = if slip.is_multiple_of(2) { data } else { !(data | data >> 1) };
    (bits >> (8 - slip.div_ceil(2))) as u8
}
