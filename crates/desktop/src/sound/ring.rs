//! The lock-free ring between the machine and the sound device, and the control of its level.
//!
//! The machine is paced by the host's clock and the device by its own crystal. The two drift apart, so the machine
//! is asked for up to 0.5% more or fewer samples, which nobody hears, to keep the ring as full as it should be.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use rtrb::{Consumer, Producer, RingBuffer};
use session::FRAME_MICROS;

const MAX_STRETCH: f64 = 0.005;
/// The weight of each new reading of the level, which jumps by a whole block whenever the device takes one.
const SMOOTHING: f64 = 0.02;

type Sample = [i16; 2];

/// Makes a ring for a device that plays `rate` samples a second, to hold `buffer_ms` of them on average.
pub(crate) fn ring(rate: u32, buffer_ms: u32) -> (Feed, Drain) {
    let (producer, consumer) = RingBuffer::new(2 * rate as usize);
    let block = Arc::new(AtomicUsize::new(0));
    let rate = f64::from(rate);
    let (frame, buffer) = (rate * FRAME_MICROS as f64 / 1e6, rate * f64::from(buffer_ms) / 1e3);
    let gauge = Arc::new(Gauge { opened: Instant::now(), rate, runs_out: 0.into(), most: 0.into() });
    let drain = Drain { consumer, block: block.clone(), gauge: gauge.clone(), last: [0; 2] };
    (Feed { producer, block, gauge, rate, frame, buffer, excess: 0.0, is_flooded: false, last: [0; 2] }, drain)
}

/// Measures how much sound the ring and the device hold together. Times are in microseconds.
#[derive(Debug)]
pub(super) struct Gauge {
    opened: Instant,
    rate: f64,
    /// When the device will have played all that it has been given.
    runs_out: AtomicU64,
    most: AtomicU64,
}

impl Gauge {
    fn now(&self) -> u64 {
        self.opened.elapsed().as_micros() as u64
    }

    fn length(&self, samples: usize) -> u64 {
        (samples as f64 * 1e6 / self.rate) as u64
    }

    pub(super) fn take_most(&self) -> Duration {
        Duration::from_micros(self.most.swap(0, Ordering::Relaxed))
    }
}

/// The machine's end.
#[derive(Debug)]
pub(crate) struct Feed {
    producer: Producer<Sample>,
    /// How many samples the device last took at once.
    block: Arc<AtomicUsize>,
    gauge: Arc<Gauge>,
    rate: f64,
    /// Samples in a frame.
    frame: f64,
    /// Samples that the ring should hold on average.
    buffer: f64,
    /// How far the level is above its target, as a smoothed fraction of it.
    excess: f64,
    /// Whether frames are being dropped until the level is back down.
    is_flooded: bool,
    last: Sample,
}

impl Feed {
    /// How many samples the machine should make in each of its seconds.
    pub(crate) fn rate(&self) -> f64 {
        self.rate * (1.0 - MAX_STRETCH * self.excess.clamp(-1.0, 1.0))
    }

    /// Adds a frame's samples. Returns whether the ring had run dry, in which case it has been topped up.
    pub(crate) fn push(&mut self, samples: &[Sample]) -> bool {
        // The level is read at its lowest, just before a frame is added. It is half a block off its average at most,
        // and the device must then still find a block.
        let target = (self.buffer - self.frame / 2.0).max(1.5 * self.block.load(Ordering::Relaxed) as f64);
        let level = (self.producer.buffer().capacity() - self.producer.slots()) as f64;
        let ran_dry = level == 0.0;
        // A device that has stalled leaves more than 0.5% could soon take away.
        let is_over = self.is_flooded || self.excess > 1.0;
        self.is_flooded = level > if is_over { target } else { 2.0 * (target + self.frame) };
        if self.is_flooded || ran_dry {
            self.excess = 0.0;
        } else {
            self.excess += SMOOTHING * ((level - target) / target - self.excess);
        }
        if !self.is_flooded {
            let padding = std::iter::repeat_n(self.last, if ran_dry { target as usize } else { 0 });
            // The ring is far larger than the flood mark. Were it full, the rest could only be dropped.
            let _ = padding.chain(samples.iter().copied()).try_for_each(|sample| self.producer.push(sample));
            self.last = samples.last().copied().unwrap_or(self.last);
        }
        // The two hold the most just after a frame is added.
        let in_device = self.gauge.runs_out.load(Ordering::Relaxed).saturating_sub(self.gauge.now());
        let in_ring = self.gauge.length(self.producer.buffer().capacity() - self.producer.slots());
        self.gauge.most.fetch_max(in_ring + in_device, Ordering::Relaxed);
        ran_dry
    }
}

/// The device's end. It never locks or allocates.
#[derive(Debug)]
pub(crate) struct Drain {
    consumer: Consumer<Sample>,
    block: Arc<AtomicUsize>,
    gauge: Arc<Gauge>,
    last: Sample,
}

impl Drain {
    pub(super) fn gauge(&self) -> Arc<Gauge> {
        self.gauge.clone()
    }

    /// Says how long it will be before the device starts on the `count` samples that it has just taken.
    pub(super) fn note_delay(&self, delay: Duration, count: usize) {
        let runs_out = self.gauge.now() + delay.as_micros() as u64 + self.gauge.length(count);
        self.gauge.runs_out.store(runs_out, Ordering::Relaxed);
    }

    /// The next `count` samples. A dry ring repeats its last one, since a jump to zero would click.
    pub(crate) fn take(&mut self, count: usize) -> impl Iterator<Item = Sample> {
        self.block.store(count, Ordering::Relaxed);
        (0..count).map(|_| {
            self.last = self.consumer.pop().unwrap_or(self.last);
            self.last
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Plays `frames` frames to a device that runs at `speed` times its stated rate and takes `block` samples at a
    /// time. Returns how many samples were repeated or skipped after the first second.
    fn flaws(speed: f64, block: usize, frames: u32) -> usize {
        let (mut feed, mut drain) = ring(48_000, config::Sound::default().buffer_ms);
        let (mut made, mut owed, mut count, mut previous, mut flaws) = (0.0, 0.0, 0i16, 0i16, 0);
        for frame in 0..frames {
            assert!((47_760.0..=48_240.0).contains(&feed.rate()));
            made += feed.rate() * FRAME_MICROS as f64 / 1e6;
            let numbered = |_| {
                count = count.wrapping_add(1);
                [count; 2]
            };
            feed.push(&(0..made as usize).map(numbered).collect::<Vec<_>>());
            made = made.fract();
            owed += 48_000.0 * speed * FRAME_MICROS as f64 / 1e6;
            while owed >= block as f64 {
                owed -= block as f64;
                for [sample, _] in drain.take(block) {
                    flaws += usize::from(frame > 50 && sample != previous.wrapping_add(1));
                    previous = sample;
                }
            }
        }
        flaws
    }

    #[test]
    fn a_device_whose_clock_drifts_loses_no_sample() {
        for (speed, block) in [(1.0, 384), (1.001, 384), (0.997, 384), (1.001, 512), (1.001, 3072)] {
            assert_eq!(flaws(speed, block, 5000), 0, "{speed} {block}");
        }
        assert!(flaws(1.02, 512, 500) > 0, "2% is more than may be made up for");
    }

    #[test]
    fn the_defaults_hold_under_50_ms_with_a_punctual_device() {
        let block = crate::sound::speaker::FIRST_BLOCK as usize;
        let (mut feed, mut drain) = ring(48_000, config::Sound::default().buffer_ms);
        let (mut made, mut played) = (0.0, 0.0);
        for frame in 0..1000 {
            made = f64::fract(made) + feed.rate() * FRAME_MICROS as f64 / 1e6;
            assert_eq!(feed.push(&vec![[0; 2]; made as usize]), frame == 0);
            let held = drain.consumer.slots() + 2 * block - played as usize;
            assert!(held < 2400, "{held} samples at frame {frame}");
            played += 48_000.0 * FRAME_MICROS as f64 / 1e6;
            while played >= block as f64 {
                played -= block as f64;
                drain.take(block).for_each(drop);
            }
        }
    }

    #[test]
    fn the_gauge_counts_the_ring_and_the_device() {
        let (mut feed, drain) = ring(48_000, 40);
        feed.push(&[[0; 2]; 960]);
        assert_eq!(drain.gauge().take_most().as_millis(), 50);
        drain.note_delay(Duration::from_secs(1000), 480);
        feed.push(&[]);
        assert!(drain.gauge().take_most() > Duration::from_secs(900));
    }

    #[test]
    fn a_stalled_device_leaves_no_lasting_delay() {
        let (mut feed, mut drain) = ring(48_000, 40);
        (0..500).for_each(|_| _ = feed.push(&[[1; 2]; 958]));
        for _ in 0..10 {
            drain.take(958).for_each(drop);
            feed.push(&[[1; 2]; 958]);
        }
        assert!((958..=2400).contains(&drain.consumer.slots()), "{}", drain.consumer.slots());
    }
}
