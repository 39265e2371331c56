//! An open sound device.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use cpal::traits::{DeviceTrait, StreamTrait};
use cpal::{BufferSize, Device, FromSample, SampleFormat, SizedSample, Stream, StreamConfig};

use super::choice;
use super::health::{Health, Record};
use super::knobs::{Fader, Knobs, TURN_TAKES};
use super::ring::{Drain, Feed, Gauge, ring};

/// What the stream's callbacks share with its thread.
#[derive(Default)]
struct Shared {
    knobs: Knobs,
    /// What they have met since the last check.
    block: AtomicBool,
    error: AtomicBool,
}

pub(super) struct Output {
    _stream: Stream,
    shared: Arc<Shared>,
    gauge: Arc<Gauge>,
    record: Record,
    /// How long the device's own two blocks last.
    delay: Duration,
}

impl Output {
    /// Opens the device of this name, or the system's own choice. It is silent until its knobs are set.
    pub(super) fn open(name: Option<&str>, block: u32, buffer_ms: u32) -> Option<(Self, Feed)> {
        let devices = choice::find(name);
        // Without this, ALSA writes a page to the terminal at every attempt.
        #[cfg(target_os = "linux")]
        let _quiet = alsa::Output::local_error_handler();
        devices.iter().find_map(|device| Self::on(device, block, buffer_ms))
    }

    fn on(device: &Device, block: u32, buffer_ms: u32) -> Option<(Self, Feed)> {
        let usual = device.default_output_config().ok()?;
        let build = match usual.sample_format() {
            SampleFormat::I16 => build::<i16>,
            SampleFormat::U16 => build::<u16>,
            SampleFormat::I24 => build::<cpal::I24>,
            SampleFormat::I32 => build::<i32>,
            SampleFormat::U8 => build::<u8>,
            _ => build::<f32>,
        };
        [BufferSize::Fixed(block), BufferSize::Default].into_iter().find_map(|buffer_size| {
            let config = StreamConfig { buffer_size, ..usual.config() };
            let delay = Duration::from_secs(2) * block / config.sample_rate.max(1);
            let (feed, drain) = ring(config.sample_rate, buffer_ms);
            let (shared, gauge) = (Arc::new(Shared::default()), drain.gauge());
            let stream = build(device, config, drain, shared.clone())?;
            stream.play().ok()?;
            Some((Self { _stream: stream, shared, gauge, record: Record::default(), delay }, feed))
        })
    }

    pub(super) fn knobs(&self) -> &Knobs {
        &self.shared.knobs
    }

    pub(super) fn check(&mut self) -> Health {
        let Shared { block, error, .. } = &*self.shared;
        self.record.judge(block.swap(false, Ordering::Relaxed), error.swap(false, Ordering::Relaxed))
    }

    /// The most sound that the ring and the device have held together since the last call.
    pub(super) fn take_most_buffered(&self) -> Duration {
        self.gauge.take_most()
    }

    /// Fades out first, since a wave that is cut off clicks.
    pub(super) fn close(self) {
        self.knobs().set(0, 0);
        thread::sleep(TURN_TAKES + 2 * self.delay);
    }
}

fn build<T: SizedSample + FromSample<f32>>(
    device: &Device,
    config: StreamConfig,
    mut drain: Drain,
    shared: Arc<Shared>,
) -> Option<Stream> {
    let channels = usize::from(config.channels).max(1);
    let (failures, mut fader) = (shared.clone(), Fader::new(config.sample_rate));
    let fill = move |block: &mut [T], info: &cpal::OutputCallbackInfo| {
        shared.block.store(true, Ordering::Relaxed);
        let (count, times) = (block.len() / channels, info.timestamp());
        for (frame, sample) in block.chunks_exact_mut(channels).zip(drain.take(count)) {
            spread(fader.play(sample, &shared.knobs), frame);
        }
        drain.note_delay(times.playback.saturating_duration_since(times.callback), count);
    };
    let fail = move |_| failures.error.store(true, Ordering::Relaxed);
    device.build_output_stream(config, fill, fail, None).ok()
}

/// Puts a stereo sample on however many channels the device has.
fn spread<T: SizedSample + FromSample<f32>>([left, right]: [f32; 2], channels: &mut [T]) {
    match channels {
        [] => {}
        [only] => *only = T::from_sample((left + right) / 2.0),
        [first, second, others @ ..] => {
            (*first, *second) = (T::from_sample(left), T::from_sample(right));
            others.fill(T::EQUILIBRIUM);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mono_gets_both_sides_and_surround_gets_them_in_front() {
        let (mut mono, mut surround) = ([9.0f32], [9u8; 4]);
        spread([0.5, 0.0], &mut mono);
        spread([0.5, -0.5], &mut surround);
        assert_eq!((mono, surround), ([0.25], [192, 64, 128, 128]));
    }
}
