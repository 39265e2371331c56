//! Volume and stereo width. They are turned from any thread, and followed gradually so that no change clicks.

use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

/// How long a knob takes from one end to the other.
pub(super) const TURN_TAKES: Duration = Duration::from_millis(20);

/// Where the knobs should be, in percent.
#[derive(Debug, Default)]
pub(super) struct Knobs {
    volume: AtomicU32,
    width: AtomicU32,
}

impl Knobs {
    pub(super) fn set(&self, volume: u32, width: u32) {
        self.volume.store(volume, Ordering::Relaxed);
        self.width.store(width, Ordering::Relaxed);
    }
}

/// Where they are. It starts silent, so that a device that opens in mid-note fades in.
pub(super) struct Fader {
    volume: f32,
    width: f32,
    step: f32,
}

impl Fader {
    pub(super) fn new(sample_rate: u32) -> Self {
        Self { volume: 0.0, width: 0.0, step: 1.0 / (sample_rate as f32 * TURN_TAKES.as_secs_f32()) }
    }

    pub(super) fn play(&mut self, sample: [i16; 2], knobs: &Knobs) -> [f32; 2] {
        for (place, knob) in [(&mut self.volume, &knobs.volume), (&mut self.width, &knobs.width)] {
            *place = (knob.load(Ordering::Relaxed) as f32 / 100.0).clamp(*place - self.step, *place + self.step);
        }
        // Loudness goes roughly by the square.
        let [left, right] = sample.map(|side| f32::from(side) * self.volume * self.volume / 32768.0);
        let (middle, side) = ((left + right) / 2.0, self.width * (left - right) / 2.0);
        [middle + side, middle - side]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_turn_of_a_knob_arrives_without_a_jump() {
        let (knobs, mut fader, mut last) = (Knobs::default(), Fader::new(48_000), [0.0; 2]);
        let turns =
            [(100, 100, [0.5, 0.0]), (100, 0, [0.25, 0.25]), (50, 50, [0.09375, 0.03125]), (0, 100, [0.0, 0.0])];
        for (volume, width, end) in turns {
            knobs.set(volume, width);
            for _ in 0..1000 {
                let next = fader.play([16384, 0], &knobs);
                assert!((next[0] - last[0]).abs() < 0.002 && (next[1] - last[1]).abs() < 0.002);
                last = next;
            }
            assert_eq!(last, end);
        }
    }
}
