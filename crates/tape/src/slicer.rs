//! Turns one channel of sound into pulses, as the deck's amplifier and comparator do.
//!
//! The signal is a short moving average, which takes out hiss, less a long one, which takes out DC and hum. Both are
//! centred on the same sample, so neither moves an edge, and neither rings. The comparator's hysteresis follows the
//! level, so a quiet recording is as good as a loud one. That also makes pulses of the hiss in the gaps, and those are
//! taken out at the end, when it is known how loud the signal is.

use crate::error::Cause;
use crate::{MAX_UNPACKED, csw};

/// Edges are timed between samples, to 20 T-states. Then nearly every pulse still fits a byte.
const TICKS_PER_SECOND: u32 = 175_000;
/// The short average, in seconds. The fastest loaders' pulses are longer.
const SMOOTHING: f64 = 80e-6;
/// The long average, in seconds. It leaves less than a tenth of the mains' hum.
const BASELINE: f64 = 4e-3;
/// How quickly the hysteresis follows the level, in seconds.
const AGILITY: f64 = 5e-3;
/// The hysteresis, as a share of the mean level.
const HYSTERESIS: f32 = 0.35;
/// The least hysteresis: half the last bit of 16.
const FLOOR: f32 = 128.0;

/// The level is noted for each slot.
const SLOTS_PER_SECOND: usize = 100;
/// A slot is quiet if it is this many times below the loudest second that is near it, or that is anywhere.
const BELOW_NEAR: f32 = 5.0;
const BELOW_ALL: f32 = 20.0;
const NEAR_SECONDS: usize = 5;
/// Fewer quiet slots than this in a row are a drop-out, which may still be read.
const LEAST_GAP: usize = 10;

pub(crate) struct Slicer {
    hertz: u32,
    /// The running sum of the samples, as it was after each of the latest. Its length is a power of two.
    sums: Vec<i64>,
    count: u64,
    /// The samples in each average. They are both odd or both even, so that they have the same centre.
    short: u64,
    long: u64,
    level: f32,
    previous: f32,
    is_high: bool,
    /// In ticks.
    last_edge: u64,
    /// As in a CSW, from a low pulse.
    runs: Vec<u8>,
    slots: Vec<f32>,
    slot_end: u64,
}

impl Slicer {
    pub(crate) fn new(hertz: u32) -> Self {
        let samples = |seconds: f64| ((seconds * f64::from(hertz)).round() as u64).max(1);
        let (short, long) = (samples(SMOOTHING), samples(SMOOTHING) + 2 * samples(BASELINE / 2.0));
        Self {
            hertz,
            sums: vec![0; (long as usize + 1).next_power_of_two()],
            count: 0,
            short,
            long,
            level: 0.0,
            previous: 0.0,
            is_high: false,
            last_edge: 0,
            runs: Vec::new(),
            slots: Vec::new(),
            slot_end: 0,
        }
    }

    pub(crate) fn extend(&mut self, samples: impl Iterator<Item = i32>) {
        let (mask, margin) = (self.sums.len() - 1, (self.long - self.short) / 2);
        let (per_short, per_long) = (1.0 / self.short as f32, 1.0 / self.long as f32);
        let agility = (1.0 / (AGILITY * f64::from(self.hertz))) as f32;
        let (mut count, mut level, mut previous) = (self.count, self.level, self.previous);
        let mut sum = self.sums[count as usize & mask];
        for sample in samples {
            (count, sum) = (count + 1, sum.wrapping_add(sample.into()));
            self.sums[count as usize & mask] = sum;
            let ago = |samples: u64| self.sums[count.wrapping_sub(samples) as usize & mask];
            let signal = ago(margin).wrapping_sub(ago(margin + self.short)) as f32 * per_short
                - sum.wrapping_sub(ago(self.long)) as f32 * per_long;
            // The 1 keeps the level clear of subnormal numbers, which are slow, in digital silence.
            level = level * (1.0 - agility) + (signal.abs() + 1.0) * agility;
            let threshold = (level * HYSTERESIS).max(FLOOR);
            let sign = if self.is_high { -1.0 } else { 1.0 };
            if signal * sign > threshold {
                self.edge(count, ((signal - sign * threshold) / (signal - previous)).clamp(0.0, 1.0));
            }
            previous = signal;
            if count >= self.slot_end {
                self.slots.push(level);
                self.slot_end = self.slots.len() as u64 * u64::from(self.hertz) / SLOTS_PER_SECOND as u64;
            }
        }
        (self.count, self.level, self.previous) = (count, level, previous);
    }

    /// The threshold was crossed `early` samples before the one at `count`.
    fn edge(&mut self, count: u64, early: f32) {
        let ticks = ((count as f64 - f64::from(early)) * f64::from(TICKS_PER_SECOND) / f64::from(self.hertz)) as u64;
        let ticks = ticks.max(self.last_edge + 1);
        if !self.is_full() {
            push_ticks(&mut self.runs, ticks - self.last_edge);
        }
        (self.last_edge, self.is_high) = (ticks, !self.is_high);
    }

    pub(crate) fn is_full(&self) -> bool {
        self.runs.len() >= MAX_UNPACKED
    }

    pub(crate) fn loudness(&self) -> f64 {
        self.slots.iter().map(|&level| f64::from(level).powi(2)).sum::<f64>().sqrt()
    }

    /// Whether each slot is in a gap between blocks.
    fn gaps(&self) -> Vec<bool> {
        let mean = |slots: &[f32]| slots.iter().sum::<f32>() / SLOTS_PER_SECOND as f32;
        let loudest = |seconds: &[f32]| seconds.iter().copied().fold(0.0, f32::max);
        let seconds: Vec<f32> = self.slots.chunks(SLOTS_PER_SECOND).map(mean).collect();
        let least = loudest(&seconds) / BELOW_ALL;
        let mut gaps = Vec::with_capacity(self.slots.len());
        for (second, slots) in self.slots.chunks(SLOTS_PER_SECOND).enumerate() {
            let near = &seconds[second.saturating_sub(NEAR_SECONDS)..seconds.len().min(second + NEAR_SECONDS + 1)];
            let quiet = least.max(loudest(near) / BELOW_NEAR);
            gaps.extend(slots.iter().map(|&level| level < quiet));
        }
        for run in gaps.chunk_by_mut(|a, b| a == b) {
            // A block starts within the last quiet slot.
            let kept = if run.len() < LEAST_GAP { 0 } else { run.len() - 1 };
            run[kept..].fill(false);
        }
        gaps
    }

    pub(crate) fn into_csw(mut self) -> Result<Vec<u8>, Cause> {
        // The averages lag, so the last sample is held until it has come through.
        let sum = |count: u64| self.sums[count as usize & (self.sums.len() - 1)];
        let last = sum(self.count).wrapping_sub(sum(self.count.wrapping_sub(1))) as i32;
        self.extend(std::iter::repeat_n(last, self.long as usize / 2));
        if self.is_full() {
            return Err(Cause::TooManyPulses);
        }
        let gaps = self.gaps();
        let mut image = csw::header_for(TICKS_PER_SECOND);
        let (mut now, mut written, mut edges) = (0, 0, 0);
        for (index, (ticks, _)) in csw::runs(&self.runs).enumerate() {
            now += u64::from(ticks);
            let slot = now * SLOTS_PER_SECOND as u64 / u64::from(TICKS_PER_SECOND);
            // After a gap, the first edge may be one to the level that the gap was left at.
            if gaps.get(slot as usize) != Some(&true) && index % 2 == edges % 2 {
                push_ticks(&mut image, now - written);
                (written, edges) = (now, edges + 1);
            }
        }
        if edges < 2 {
            return Err(Cause::Blank);
        }
        let end = self.count * u64::from(TICKS_PER_SECOND) / u64::from(self.hertz);
        push_ticks(&mut image, end.saturating_sub(written));
        Ok(image)
    }
}

fn push_ticks(runs: &mut Vec<u8>, ticks: u64) {
    csw::push_run(runs, ticks.try_into().unwrap_or(u32::MAX));
}
