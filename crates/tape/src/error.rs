//! Why an image cannot be played.

use crate::{MAX_BLOCKS, MAX_HOURS, MAX_UNPACKED};

/// A block of an image, for messages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    /// From 1.
    pub(crate) number: usize,
    pub(crate) id: u8,
    pub(crate) offset: usize,
}

impl std::fmt::Display for Place {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "block {} (type &{:02X}, at offset {})", self.number, self.id, self.offset)
    }
}

/// Why an image cannot be played. It displays as one line, for the caller to put the file's name before.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct Error(#[from] Cause);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Cause {
    #[error("not a CDT, CSW or WAV tape image")]
    Signature,
    #[error("the tape image is cut short in its header")]
    CutHeader,
    #[error("the tape image is of version {0}, and only version 1 is known")]
    Version(u8),
    #[error("the tape image is cut short in {0}")]
    Cut(Place),
    #[error("the CSW image is of version {0}, and only versions 1 and 2 are known")]
    CswVersion(u8),
    #[error("the tape's {0} is damaged")]
    Damaged(Place),
    #[error("the recording has a sample rate of {0} Hz")]
    Rate(u32),
    #[error("the recording is compressed by method {0}, and only RLE and Z-RLE are known")]
    Compression(u8),
    #[error("the recording's compressed pulses are damaged or cut short")]
    Zlib,
    #[error("the tape's pulses take more than {} MB", MAX_UNPACKED >> 20)]
    TooManyPulses,
    #[error("the WAV does not say what format its sound is in")]
    NoFormat,
    #[error("the WAV is in format &{tag:04X}, with {channels} channels of {bits} bits: save it as plain PCM")]
    Encoding { tag: u16, bits: u16, channels: u16 },
    #[error("{0}")]
    Read(String),
    #[error("the tape's {0} leads outside the tape")]
    Outside(Place),
    #[error("the tape never ends: it is still looping at {0} after {MAX_BLOCKS} blocks")]
    Endless(Place),
    #[error("the tape has more than {MAX_BLOCKS} blocks")]
    TooManyBlocks,
    #[error("the tape is more than {MAX_HOURS} hours long")]
    TooLong,
    #[error("the tape is blank")]
    Blank,
}

impl From<std::io::Error> for Cause {
    fn from(error: std::io::Error) -> Self {
        Self::Read(error.to_string())
    }
}
