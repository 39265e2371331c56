//! A tape as a stream of pulses, the CDT image format, and the deck that plays it.
//!
//! A [`Tape`] keeps its image, and makes each pulse from it when it is due. A [`Deck`] moves a tape past the head while
//! the motor turns.

mod cdt;
mod cursor;
mod deck;
mod error;
mod motor;
mod order;
mod signal;

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub use deck::Deck;
use error::Cause;
pub use error::Error;
pub use signal::Pulse;
use signal::Signal;

/// The most blocks in a tape, counting each again whenever a loop or a jump plays it again.
const MAX_BLOCKS: usize = 250_000;
const MAX_HOURS: u64 = 24;

/// Whether `bytes` start as a CDT or TZX image does.
pub fn is_image(bytes: &[u8]) -> bool {
    bytes.starts_with(cdt::SIGNATURE)
}

/// A recorded tape. Clones share the recording.
#[derive(Clone)]
pub struct Tape(Arc<Recording>);

struct Recording {
    image: Box<[u8]>,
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
    /// The next pulse of that signal.
    pulse: u32,
    /// The level of the next pulse, unless it has one of its own.
    level: bool,
}

impl Head {
    const START: Self = Self { signal: 0, pulse: 0, level: signal::AFTER_SILENCE };
}

impl Tape {
    /// Reads a CDT or TZX image. It may last up to 24 hours, and play up to 250,000 blocks, repeats included.
    pub fn parse(bytes: &[u8]) -> Result<Self, Error> {
        let (blocks, signals) = cdt::parse(bytes)?;
        let order = order::unroll(&blocks)?;
        let lengths: Vec<u64> = signals.iter().map(|signal| signal.t_states(bytes)).collect();
        let t_states = order.iter().fold(0, |sum: u64, &signal| sum.saturating_add(lengths[signal as usize]));
        if t_states == 0 {
            return Err(Cause::Blank.into());
        }
        if micros(t_states) > MAX_HOURS * 3_600_000_000 {
            return Err(Cause::TooLong.into());
        }
        Ok(Self(Arc::new(Recording { image: bytes.into(), signals, order, t_states })))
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
        let Recording { image, signals, order, .. } = &*self.0;
        loop {
            let signal = &signals[*order.get(head.signal as usize)? as usize];
            if let Some(pulse) = signal.pulse(image, head.pulse, &mut head.level) {
                head.pulse += 1;
                return Some(pulse);
            }
            (head.signal, head.pulse) = (head.signal + 1, 0);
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
        Arc::ptr_eq(&self.0, &other.0) || self.0.image == other.0.image
    }
}

impl Eq for Tape {}

impl fmt::Debug for Tape {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Tape").field("bytes", &self.0.image.len()).field("micros", &self.length()).finish()
    }
}

/// A tape is saved as its image, and checked again when it is read back.
impl Serialize for Tape {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&self.0.image)
    }
}

impl<'de> Deserialize<'de> for Tape {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::parse(&serde_bytes::ByteBuf::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}
