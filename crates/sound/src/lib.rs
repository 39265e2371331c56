//! Band-limited stereo from the sound chip's three channels: A on the left, B in the centre and C on the right.
//!
//! Each change of level adds a filtered step to a buffer of differences, and summing the buffer gives the samples, so
//! the cost goes with the number of edges and not with the chip's clock. The arithmetic is on integers: the same
//! waveform gives the same samples on every host, however it is cut into holds.

mod kernel;
mod levels;

use std::fmt;

use kernel::{KERNEL, Kernel, PHASES, TAPS, UNIT_BITS};

/// Time is counted in billionths of a sample: microseconds times a rate in millihertz, with nothing rounded.
const SAMPLE: u64 = 1_000_000_000;
/// The samples that the buffer of differences holds.
const BLOCK: usize = 1024;
/// The lowest and highest sample rates. Others are brought within them.
const RATES: (f64, f64) = (1_000.0, 768_000.0);

/// Turns the chip's output into samples.
#[derive(Clone)]
pub struct Mixer {
    kernel: &'static Kernel,
    millihertz: u64,
    /// The present, from the start of the buffer. Always within the block.
    time: u64,
    /// Each sample, the sum loses itself shifted right by this: a high-pass filter at 5 to 10 Hz that removes the DC.
    leak: u32,
    /// The Digiblaster's level.
    sample: i8,
    sides: Box<[Side; 2]>,
    finished: Vec<[i16; 2]>,
    /// Makes the same sound at a rate of its own.
    copy: Option<Box<Mixer>>,
}

#[derive(Clone)]
struct Side {
    level: i16,
    sum: i32,
    differences: [i32; BLOCK + TAPS],
}

impl Side {
    #[inline]
    fn step(&mut self, sample: usize, taps: &[i16; TAPS], rise: i16) {
        for (difference, &tap) in self.differences[sample..sample + TAPS].iter_mut().zip(taps) {
            *difference = difference.wrapping_add(i32::from(tap) * i32::from(rise));
        }
    }
}

impl Mixer {
    /// A mixer that makes `sample_rate` samples, from 1,000 to 768,000, for each emulated second.
    pub fn new(sample_rate: u32) -> Self {
        let side = Side { level: 0, sum: 0, differences: [0; BLOCK + TAPS] };
        let sides = Box::new([side.clone(), side]);
        let mut mixer = Self {
            kernel: &KERNEL,
            millihertz: 0,
            time: 0,
            leak: 0,
            sample: 0,
            sides,
            finished: Vec::new(),
            copy: None,
        };
        mixer.set_rate(f64::from(sample_rate));
        mixer
    }

    /// Changes the rate from now on, to the nearest thousandth, with no break in the sound.
    pub fn set_rate(&mut self, samples_per_emulated_second: f64) {
        let rate = if samples_per_emulated_second.is_nan() { RATES.0 } else { samples_per_emulated_second };
        self.millihertz = (rate.clamp(RATES.0, RATES.1) * 1000.0).round() as u64;
        self.leak = (self.millihertz / 30_000).ilog2();
    }

    /// Makes a copy of the sound from now on at a steady rate, whatever [`set_rate`](Self::set_rate) says, or with
    /// `None` ends it. A copy that is under way goes on.
    pub fn set_copy_rate(&mut self, sample_rate: Option<u32>) {
        self.copy = sample_rate.map(|rate| {
            // It starts from the present levels, so with no thump.
            let mut copy = self.copy.take().unwrap_or_else(|| Box::new(Self { finished: Vec::new(), ..self.clone() }));
            copy.set_rate(rate.into());
            copy
        });
    }

    /// Appends all the finished samples of the copy.
    pub fn drain_copy(&mut self, into: &mut Vec<[i16; 2]>) {
        self.copy.iter_mut().for_each(|copy| copy.drain(into));
    }

    /// Sets the level of an 8-bit converter that is heard in the centre, from now on.
    #[inline]
    pub fn set_sample(&mut self, level: i8) {
        let rise = (i16::from(level) - i16::from(std::mem::replace(&mut self.sample, level))) * levels::SAMPLE_STEP;
        if rise != 0 {
            let (sample, taps) = self.place();
            self.sides.iter_mut().for_each(|side| side.step(sample, taps, rise));
            self.copy.iter_mut().for_each(|copy| copy.set_sample(level));
        }
    }

    /// Where in the buffer a step starts that is made now, and its shape.
    #[inline]
    fn place(&self) -> (usize, &'static [i16; TAPS]) {
        let place = (self.time / (SAMPLE / PHASES as u64)) as usize;
        (place / PHASES, &self.kernel[place % PHASES])
    }

    /// Appends all the finished samples, as left and right. They are kept until they are drained.
    pub fn drain(&mut self, into: &mut Vec<[i16; 2]>) {
        self.finish((self.time / SAMPLE) as usize);
        into.append(&mut self.finished);
    }

    /// Sums the first `count` differences into samples, and moves the start of the buffer past them.
    fn finish(&mut self, count: usize) {
        let [left, right] = &mut *self.sides;
        let (mut sums, leak) = ([left.sum, right.sum], self.leak);
        let sample = |sum: &mut i32, difference: i32| {
            *sum = (*sum - (*sum >> leak)).wrapping_add(difference);
            (*sum >> UNIT_BITS).clamp(i16::MIN.into(), i16::MAX.into()) as i16
        };
        let differences = left.differences[..count].iter().zip(&right.differences[..count]);
        self.finished.extend(differences.map(|(&l, &r)| [sample(&mut sums[0], l), sample(&mut sums[1], r)]));
        for (side, sum) in self.sides.iter_mut().zip(sums) {
            side.sum = sum;
            side.differences.copy_within(count..count + TAPS, 0);
            side.differences[TAPS..count + TAPS].fill(0);
        }
        self.time -= count as u64 * SAMPLE;
    }

    #[inline(always)]
    fn hold_own(&mut self, levels: [u8; 3], micros: u32) {
        let (sample, taps) = self.place();
        for (side, level) in self.sides.iter_mut().zip(levels::stereo(levels)) {
            let rise = level - side.level;
            if rise != 0 {
                side.level = level;
                side.step(sample, taps, rise);
            }
        }
        self.time += u64::from(micros) * self.millihertz;
        while self.time >= BLOCK as u64 * SAMPLE {
            self.finish(BLOCK);
        }
    }
}

impl ay::Output for Mixer {
    #[inline]
    fn hold(&mut self, levels: [u8; 3], micros: u32) {
        self.hold_own(levels, micros);
        if let Some(copy) = &mut self.copy {
            copy.hold_own(levels, micros);
        }
    }

    #[inline]
    fn hearing(&self) -> ay::Hearing {
        ay::Hearing::Audible
    }
}

impl fmt::Debug for Mixer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Mixer").field("millihertz", &self.millihertz).finish_non_exhaustive()
    }
}
