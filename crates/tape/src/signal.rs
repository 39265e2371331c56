//! The stretches of signal that blocks are made of, and the pulses in each. Lengths are in T-states of 3.5 MHz.

use std::ops::Range;

pub(crate) const T_STATES_PER_MILLISECOND: u32 = 3500;

/// The level of the first pulse after a silence, which is low. TZX would have it low too, and so invisible, but CDTs
/// count every pulse from an edge. Loaders that depend on the polarity fail the other way up.
pub(crate) const AFTER_SILENCE: bool = true;

/// A time for which the signal keeps one level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pulse {
    high: bool,
    t_states: u32,
}

impl Pulse {
    /// The level. Pulses that follow each other may have the same one.
    pub fn is_high(self) -> bool {
        self.high
    }

    /// The length, in T-states of 3.5 MHz. It is never 0.
    pub fn t_states(self) -> u32 {
        self.t_states
    }
}

/// Bits in the image, from the top bit of each byte down.
#[derive(Clone, Debug)]
pub(crate) struct Bits {
    start: usize,
    count: u32,
}

impl Bits {
    /// `bytes` is shorter than 16 MB.
    pub(crate) fn new(bytes: Range<usize>, used_in_last: u8) -> Self {
        let unused = 8 - u32::from(used_in_last.min(8));
        Self { start: bytes.start, count: (bytes.len() as u32 * 8).saturating_sub(unused) }
    }

    #[inline]
    fn get(&self, image: &[u8], index: u32) -> Option<bool> {
        (index < self.count).then(|| image[self.start + index as usize / 8] << (index % 8) & 0x80 != 0)
    }

    fn ones(&self, image: &[u8]) -> u32 {
        let whole: u32 = image[self.start..][..self.count as usize / 8].iter().map(|byte| byte.count_ones()).sum();
        whole + (self.count & !7..self.count).filter(|&index| self.get(image, index) == Some(true)).count() as u32
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Signal {
    /// Pulses of one length.
    Tone { length: u16, count: u16 },
    /// Pulses whose lengths are the words at these bytes of the image.
    Sequence(Range<usize>),
    /// Two pulses for each bit.
    Data { zero: u16, one: u16, bits: Bits },
    /// A level for each bit.
    Samples { length: u16, bits: Bits },
    /// Silence. Its first millisecond keeps the level, so that the pulse before it ends in an edge. The rest is low.
    Pause { milliseconds: u16 },
    /// Sets the level of the next pulse.
    Level(bool),
}

impl Signal {
    /// The pulse at `index`, if there are that many. `level` is the format's "current pulse level": the one that the
    /// next pulse will have.
    #[inline]
    pub(crate) fn pulse(&self, image: &[u8], index: u32, level: &mut bool) -> Option<Pulse> {
        let (high, t_states, next) = match *self {
            Self::Tone { length, count } if index < u32::from(count) => (*level, lasting(length), !*level),
            Self::Sequence(ref words) => {
                let word = image[words.clone()].as_chunks().0.get(index as usize)?;
                (*level, lasting(u16::from_le_bytes(*word)), !*level)
            }
            Self::Data { zero, one, ref bits } => {
                (*level, lasting(if bits.get(image, index / 2)? { one } else { zero }), !*level)
            }
            Self::Samples { length, ref bits } => bits.get(image, index).map(|high| (high, lasting(length), high))?,
            Self::Pause { milliseconds: 1.. } if index == 0 => (*level, T_STATES_PER_MILLISECOND, !*level),
            Self::Pause { milliseconds: milliseconds @ 2.. } if index == 1 => {
                (false, u32::from(milliseconds - 1) * T_STATES_PER_MILLISECOND, AFTER_SILENCE)
            }
            Self::Level(high) => {
                *level = high;
                return None;
            }
            Self::Tone { .. } | Self::Pause { .. } => return None,
        };
        *level = next;
        Some(Pulse { high, t_states })
    }

    /// The length of all its pulses.
    pub(crate) fn t_states(&self, image: &[u8]) -> u64 {
        let times = |count: u32, length: u16| u64::from(count) * u64::from(lasting(length));
        match *self {
            Self::Tone { length, count } => times(count.into(), length),
            Self::Sequence(ref words) => {
                image[words.clone()].as_chunks().0.iter().map(|&word| times(1, u16::from_le_bytes(word))).sum()
            }
            Self::Data { zero, one, ref bits } => {
                let ones = bits.ones(image);
                2 * (times(ones, one) + times(bits.count - ones, zero))
            }
            Self::Samples { length, ref bits } => times(bits.count, length),
            Self::Pause { milliseconds } => u64::from(u32::from(milliseconds) * T_STATES_PER_MILLISECOND),
            Self::Level(_) => 0,
        }
    }
}

/// A pulse of no length lasts one T-state. No loader can see that, and it bounds the work in a second of tape.
#[inline]
fn lasting(length: u16) -> u32 {
    u32::from(length.max(1))
}
