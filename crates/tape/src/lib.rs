//! A tape as a stream of pulses, its image formats (CDT, CSW and WAV), and the deck that plays and records it.
//!
//! A [`Tape`] keeps its image, and makes each pulse from it when it is due. A [`Deck`] moves a tape past the head while
//! the motor turns.

mod cdt;
mod contents;
mod csw;
mod cursor;
mod deck;
mod error;
mod generalized;
mod listing;
mod motor;
mod order;
mod recorder;
mod signal;
mod slicer;
mod standard;
mod status;
mod store;
mod wav;
mod writer;

use std::fmt;
use std::io::Read;
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub use deck::Deck;
use error::Cause;
pub use error::Error;
pub use listing::Block;
use listing::Listing;
pub use signal::Pulse;
use signal::{Signal, Summary};
pub use status::Status;
use store::Store;

/// The most blocks in a tape, counting each again whenever a loop or a jump plays it again.
const MAX_BLOCKS: usize = 250_000;
const MAX_HOURS: u64 = 24;
/// The most bytes of pulses that are made from an image. A pulse takes one, or three in a generalized data block.
const MAX_UNPACKED: usize = 64 << 20;
/// The most entries in the list of a tape's blocks.
const MAX_LISTED: usize = 10_000;

/// Whether `bytes` start as a CDT, TZX, CSW or WAV does.
pub fn is_image(bytes: &[u8]) -> bool {
    bytes.starts_with(cdt::SIGNATURE) || bytes.starts_with(csw::SIGNATURE) || is_wav(bytes)
}

/// Whether `bytes`, of which 12 are enough, start as a WAV does. [`Tape::read_wav`] takes one of any size.
pub fn is_wav(bytes: &[u8]) -> bool {
    wav::is_wav(bytes)
}

/// A recorded tape. Clones share the recording.
#[derive(Clone)]
pub struct Tape(Arc<Recording>);

struct Recording {
    /// The image, and after it what was unpacked from it.
    data: Box<[u8]>,
    image_length: usize,
    blocks: Vec<Block>,
    hardware: Vec<[u8; 3]>,
    signals: Vec<Signal>,
    /// Indexes into `signals`.
    order: Vec<u32>,
    t_states: u64,
}

/// A place between two pulses of a tape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Head {
    /// An index into the tape's order.
    signal: u32,
    /// The next pulse of that signal, or its offset where pulses differ in size.
    pulse: u32,
    /// The fraction of a T-state that the pulses before it left over.
    carry: u32,
    /// TZX's "current pulse level": that of the next pulse, unless it has one of its own.
    level: bool,
}

impl Head {
    const START: Self = Self { signal: 0, pulse: 0, carry: 0, level: signal::AFTER_SILENCE };
}

impl Tape {
    /// Reads an image. It may last up to 24 hours, and play up to 250,000 blocks, repeats included.
    pub fn parse(bytes: &[u8]) -> Result<Self, Error> {
        if is_wav(bytes) {
            return Self::read_wav(bytes);
        }
        let mut store = Store::new(bytes);
        let parts = if bytes.starts_with(csw::SIGNATURE) {
            csw::parse(bytes, &mut store)?
        } else {
            order::unroll(cdt::parse(bytes, &mut store)?)?
        };
        let Store { data, signals, hardware, .. } = store;
        let summaries: Vec<Summary> = signals.iter().map(|signal| signal.summary(&data)).collect();
        let (mut order, mut listing, mut head, mut t_states) = (Vec::new(), Listing::default(), Head::START, 0u64);
        for part in parts {
            listing.add(part.label, head, t_states);
            for index in part.signals {
                order.push(index as u32);
                t_states = t_states.saturating_add(summaries[index].t_states);
                (head.signal, head.level) = (head.signal + 1, summaries[index].leaves[usize::from(head.level)]);
                if let Signal::Pause { milliseconds: 1.. } = signals[index] {
                    listing.pause();
                }
            }
        }
        if t_states == 0 {
            return Err(Cause::Blank.into());
        }
        if micros(t_states) > MAX_HOURS * 3_600_000_000 {
            return Err(Cause::TooLong.into());
        }
        let (data, blocks) = (data.into(), listing.finish());
        Ok(Self(Arc::new(Recording { data, image_length: bytes.len(), blocks, hardware, signals, order, t_states })))
    }

    /// Reads a WAV as a stream, and keeps only its pulses, at about a byte each. It may stop before the end of the file.
    pub fn read_wav(mut reader: impl Read) -> Result<Self, Error> {
        Self::parse(&wav::to_csw(&mut reader)?)
    }

    /// What is on it, in order. The first block starts where the tape does.
    pub fn blocks(&self) -> &[Block] {
        &self.0.blocks
    }

    /// About how many bytes of memory it takes.
    pub fn weight(&self) -> u64 {
        let Recording { data, blocks, signals, order, .. } = &*self.0;
        (data.len() + 2 * size_of_val(&blocks[..]) + size_of_val(&signals[..]) + size_of_val(&order[..])) as u64
    }

    fn image(&self) -> &[u8] {
        &self.0.data[..self.0.image_length]
    }

    /// How long it plays, in microseconds.
    pub fn length(&self) -> u64 {
        micros(self.0.t_states)
    }

    /// Every pulse, from the start.
    pub fn pulses(&self) -> impl Iterator<Item = Pulse> {
        let mut head = Head::START;
        std::iter::from_fn(move || self.next_pulse(&mut head))
    }

    /// The milliseconds of silence that it starts with.
    fn opening_pause(&self) -> u32 {
        let pauses = self.0.order.iter().map_while(|&signal| match self.0.signals[signal as usize] {
            Signal::Pause { milliseconds } => Some(milliseconds.into()),
            _ => None,
        });
        pauses.fold(0, u32::saturating_add)
    }

    #[inline]
    fn next_pulse(&self, head: &mut Head) -> Option<Pulse> {
        let Recording { data, signals, order, .. } = &*self.0;
        loop {
            let signal = &signals[*order.get(head.signal as usize)? as usize];
            if let Some(pulse) = signal.pulse(data, head) {
                return Some(pulse);
            }
            (head.signal, head.pulse, head.carry) = (head.signal + 1, 0, 0);
        }
    }
}

/// The first microsecond at or after a time in T-states of 3.5 MHz. Only times from the start of the tape are
/// converted, so the rounding never adds up.
#[inline]
fn micros(t_states: u64) -> u64 {
    t_states.saturating_mul(2).div_ceil(7)
}

impl PartialEq for Tape {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.image() == other.image()
    }
}

impl Eq for Tape {}

impl fmt::Debug for Tape {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Tape").field("bytes", &self.image().len()).field("micros", &self.length()).finish()
    }
}

/// A tape is saved as its image, or a WAV as its pulses, and checked again when it is read back.
impl Serialize for Tape {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(self.image())
    }
}

impl<'de> Deserialize<'de> for Tape {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::parse(&serde_bytes::ByteBuf::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
