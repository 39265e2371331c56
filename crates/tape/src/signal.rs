//! The stretches of signal that blocks are made of, and the pulses in each. Lengths are in T-states of 3.5 MHz.

use std::ops::Range;

use crate::{Head, csw};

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

/// The length of a sample, in T-states with a binary fraction.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rate(u64);

impl Rate {
    const FRACTION_BITS: u32 = 24;

    pub(crate) fn new(hertz: u32) -> Option<Self> {
        (u64::from(1000 * T_STATES_PER_MILLISECOND) << Self::FRACTION_BITS).checked_div(hertz.into()).map(Self)
    }

    /// The length of a pulse, up to 20 minutes. What is left over is carried to the next, so that edges do not drift.
    #[inline]
    pub(crate) fn t_states(self, samples: u32, carry: &mut u32) -> u32 {
        let exact = self.0.saturating_mul(samples.into()).saturating_add((*carry).into());
        *carry = exact as u32 & ((1 << Self::FRACTION_BITS) - 1);
        (exact >> Self::FRACTION_BITS).clamp(1, u32::MAX.into()) as u32
    }
}

/// How a pulse of a generalized data block gets its level.
pub(crate) mod polarity {
    pub(crate) const EDGE: u8 = 0;
    const NO_EDGE: u8 = 1;
    const HIGH: u8 = 3;

    /// `level` is the one that an edge would give.
    #[inline]
    pub(super) fn is_high(polarity: u8, level: bool) -> bool {
        match polarity {
            EDGE => level,
            NO_EDGE => !level,
            forced => forced == HIGH,
        }
    }
}

/// What a signal comes to, for winding past it.
#[derive(Clone, Copy)]
pub(crate) struct Summary {
    pub(crate) t_states: u64,
    /// The level that it leaves, if it found a low one and if it found a high one.
    pub(crate) leaves: [bool; 2],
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
    /// Gives the next pulse the level of the last.
    NoEdge,
    /// Pulses whose lengths are these bytes, coded as in a CSW.
    Runs { bytes: Range<usize>, rate: Rate },
    /// Pulses of three bytes each: a [`polarity`] and a length.
    Shaped(Range<usize>),
}

impl Signal {
    /// The pulse at `head`, which moves on, unless there are no more.
    #[inline]
    pub(crate) fn pulse(&self, image: &[u8], head: &mut Head) -> Option<Pulse> {
        let (index, level) = (head.pulse, &mut head.level);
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
            Self::NoEdge => {
                *level = !*level;
                return None;
            }
            Self::Runs { ref bytes, rate } => {
                let (samples, size) = csw::run(image[bytes.clone()].get(index as usize..)?)?;
                head.pulse += size as u32 - 1;
                (*level, rate.t_states(samples, &mut head.carry), !*level)
            }
            Self::Shaped(ref bytes) => {
                let &[polarity, low, high] = image[bytes.clone()].as_chunks().0.get(index as usize)?;
                let is_high = polarity::is_high(polarity, *level);
                (is_high, lasting(u16::from_le_bytes([low, high])), !is_high)
            }
            Self::Tone { .. } | Self::Pause { .. } => return None,
        };
        *level = next;
        head.pulse += 1;
        Some(Pulse { high, t_states })
    }

    pub(crate) fn summary(&self, image: &[u8]) -> Summary {
        let times = |count: u32, length: u16| u64::from(count) * u64::from(lasting(length));
        let after = |edges: usize| [edges % 2 == 1, edges.is_multiple_of(2)];
        let (t_states, leaves) = match *self {
            Self::Tone { length, count } => (times(count.into(), length), after(count.into())),
            Self::Sequence(ref words) => {
                let words = image[words.clone()].as_chunks().0;
                (words.iter().map(|&word| times(1, u16::from_le_bytes(word))).sum(), after(words.len()))
            }
            Self::Data { zero, one, ref bits } => {
                let ones = bits.ones(image);
                (2 * (times(ones, one) + times(bits.count - ones, zero)), after(0))
            }
            Self::Samples { length, ref bits } => {
                let last = bits.get(image, bits.count.wrapping_sub(1));
                (times(bits.count, length), last.map_or(after(0), |high| [high; 2]))
            }
            Self::Pause { milliseconds } => {
                let leaves = if milliseconds < 2 { after(milliseconds.into()) } else { [AFTER_SILENCE; 2] };
                (u64::from(u32::from(milliseconds) * T_STATES_PER_MILLISECOND), leaves)
            }
            Self::Level(high) => (0, [high; 2]),
            Self::NoEdge => (0, after(1)),
            Self::Runs { ref bytes, rate } => {
                let (mut sum, mut edges, mut carry) = (0, 0, 0);
                for (samples, _) in csw::runs(&image[bytes.clone()]) {
                    (sum, edges) = (sum + u64::from(rate.t_states(samples, &mut carry)), edges + 1);
                }
                (sum, after(edges))
            }
            Self::Shaped(ref bytes) => image[bytes.clone()].as_chunks().0.iter().fold(
                (0, after(0)),
                |(sum, levels), &[polarity, low, high]| {
                    let next = |level| !polarity::is_high(polarity, level);
                    (sum + times(1, u16::from_le_bytes([low, high])), [next(levels[0]), next(levels[1])])
                },
            ),
        };
        Summary { t_states, leaves }
    }
}

/// A pulse of no length lasts one T-state. No loader can see that, and it bounds the work in a second of tape.
#[inline]
fn lasting(length: u16) -> u32 {
    u32::from(length.max(1))
}
