//! The chip's five generators: three tones, the noise and the envelope.
//!
//! Each has `tick`, the exact step, and `skip`, which gives the state after any number of ticks by arithmetic.

use serde::{Deserialize, Serialize};

/// A divider. It counts up, and starts again once it has reached *or passed* the period, so a period that is lowered
/// under the count ends the cycle at the next tick, and a period of 0 acts as 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Counter(u16);

impl Counter {
    /// Whether this tick ends a cycle.
    fn tick(&mut self, period: u16) -> bool {
        self.0 = self.0.saturating_add(1);
        let ends = self.0 >= period;
        if ends {
            self.0 = 0;
        }
        ends
    }

    /// The ticks up to and including the one that ends this cycle.
    #[inline]
    pub(crate) fn remaining(self, period: u16) -> u32 {
        u32::from(period.saturating_sub(self.0).max(1))
    }

    /// How many cycles end in `ticks`.
    #[inline]
    fn skip(&mut self, period: u16, ticks: u32) -> u32 {
        let Some(rest) = ticks.checked_sub(self.remaining(period)) else {
            self.0 += ticks as u16;
            return 0;
        };
        let period = u32::from(period.max(1));
        let (cycles, count) = if rest < period { (0, rest) } else { (rest / period, rest % period) };
        self.0 = count as u16;
        cycles + 1
    }
}

/// A square wave that turns over at the end of each cycle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Tone {
    pub(crate) counter: Counter,
    pub(crate) high: bool,
}

impl Tone {
    pub(crate) fn tick(&mut self, period: u16) {
        self.high ^= self.counter.tick(period);
    }

    #[inline]
    pub(crate) fn skip(&mut self, period: u16, ticks: u32) {
        self.high ^= self.counter.skip(period, ticks) & 1 != 0;
    }
}

/// A 17-bit shift register, fed with bit 0 XOR bit 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Noise {
    pub(crate) counter: Counter,
    bits: u32,
}

impl Default for Noise {
    fn default() -> Self {
        Self { counter: Counter::default(), bits: 1 }
    }
}

impl Noise {
    const WIDTH: u32 = 17;
    const SEQUENCE: u32 = (1 << Self::WIDTH) - 1;
    /// So many shifts can be made at once before a new bit reaches a tap.
    const STRIDE: u32 = Self::WIDTH - 3;

    #[inline]
    pub(crate) fn is_high(self) -> bool {
        self.bits & 1 != 0
    }

    pub(crate) fn tick(&mut self, period: u16) {
        if self.counter.tick(period) {
            self.shift(1);
        }
    }

    #[inline]
    pub(crate) fn skip(&mut self, period: u16, ticks: u32) {
        let mut shifts = self.counter.skip(period, ticks) % Self::SEQUENCE;
        while shifts > Self::STRIDE {
            self.shift(Self::STRIDE);
            shifts -= Self::STRIDE;
        }
        self.shift(shifts);
    }

    /// The shifts for which the output is known to stay as it is, counting the one that may change it.
    #[inline]
    pub(crate) fn steady_shifts(self) -> u32 {
        (if self.is_high() { !self.bits } else { self.bits }).trailing_zeros().min(Self::STRIDE)
    }

    #[inline]
    pub(crate) fn shift(&mut self, shifts: u32) {
        let fed = (self.bits ^ self.bits >> 3) & ((1 << shifts) - 1);
        self.bits = self.bits >> shifts | fed << (Self::WIDTH - shifts);
    }

    pub(crate) fn is_valid(self) -> bool {
        (1..=Self::SEQUENCE).contains(&self.bits)
    }
}

/// Ramps of 16 levels. The shape, register 13, says which way the first goes and what follows it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Envelope {
    pub(crate) counter: Counter,
    /// 0 to 15 in the first ramp and 16 to 31 in the second. A shape that holds stays at 16.
    position: u8,
}

impl Envelope {
    const CONTINUE: u8 = 8;
    const ATTACK: u8 = 4;
    const ALTERNATE: u8 = 2;
    const HOLD: u8 = 1;

    pub(crate) fn tick(&mut self, period: u16, shape: u8) {
        if self.counter.tick(period) {
            self.advance(1, shape);
        }
    }

    #[inline]
    pub(crate) fn skip(&mut self, period: u16, shape: u8, ticks: u32) {
        let steps = self.counter.skip(period, ticks);
        self.advance(steps, shape);
    }

    #[inline]
    pub(crate) fn advance(&mut self, steps: u32, shape: u8) {
        let position = u32::from(self.position) + steps;
        self.position = if Self::repeats(shape) { position % 32 } else { position.min(16) } as u8;
    }

    #[inline]
    pub(crate) fn is_holding(self, shape: u8) -> bool {
        self.position >= 16 && !Self::repeats(shape)
    }

    #[inline]
    pub(crate) fn level(self, shape: u8) -> u8 {
        let turned = self.position >= 16 && shape & Self::ALTERNATE != 0;
        let rising = (shape & Self::ATTACK != 0) != turned;
        match (self.is_holding(shape), rising) {
            (true, true) if shape & Self::CONTINUE != 0 => 15,
            (true, _) => 0,
            (false, true) => self.position & 15,
            (false, false) => !self.position & 15,
        }
    }

    #[inline]
    fn repeats(shape: u8) -> bool {
        shape & (Self::CONTINUE | Self::HOLD) == Self::CONTINUE
    }

    pub(crate) fn is_valid(self) -> bool {
        self.position < 32
    }
}
