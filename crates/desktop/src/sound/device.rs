//! The host's sound device, which may be missing, die or come back at any time.
//!
//! A thread of its own opens and watches it, since a sound server can take seconds to answer.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use cpal::{BufferSize, Device, FromSample, SampleFormat, SizedSample, Stream, StreamConfig};

use super::health::{CHECK_EVERY, Health, Record};
use super::ring::{Drain, Feed, ring};
use crate::event::Outbox;

/// Samples that the device is asked to take at a time: at first, and at most, on a host too busy to keep it fed.
const FIRST_BLOCK: u32 = 512;
const MAX_BLOCK: u32 = 4096;
const RETRY_EVERY: Duration = Duration::from_secs(2);

/// The handle of the device's thread, which ends when this is dropped.
pub(crate) struct Speaker {
    wanted: Sender<bool>,
    feeds: Receiver<Option<Feed>>,
    feed: Option<Feed>,
}

impl Speaker {
    /// The device is not opened until [`Speaker::set_playing`] says so.
    pub(crate) fn new(settings: &config::Sound, outbox: Outbox) -> Self {
        let (wanted, wishes) = mpsc::channel();
        let (deliver, feeds) = mpsc::channel();
        if settings.enabled {
            let settings = settings.clone();
            thread::spawn(move || tend(&settings, &wishes, &deliver, &outbox));
        }
        Self { wanted, feeds, feed: None }
    }

    /// Opens or closes the device. Closed, it costs nothing.
    pub(crate) fn set_playing(&self, playing: bool) {
        // With the sound switched off, there is no thread to tell.
        let _ = self.wanted.send(playing);
    }

    /// Where samples go, if a device is open.
    pub(crate) fn feed(&mut self) -> Option<&mut Feed> {
        if let Some(latest) = self.feeds.try_iter().last() {
            self.feed = latest;
        }
        self.feed.as_mut()
    }
}

fn tend(settings: &config::Sound, wishes: &Receiver<bool>, deliver: &Sender<Option<Feed>>, outbox: &Outbox) {
    let (mut is_wanted, mut has_complained) = (false, false);
    let mut output: Option<Output> = None;
    let mut block = FIRST_BLOCK;
    loop {
        let wish = match is_wanted {
            true => wishes.recv_timeout(if output.is_some() { CHECK_EVERY } else { RETRY_EVERY }),
            false => wishes.recv().map_err(RecvTimeoutError::from),
        };
        match wish {
            Ok(wish) => is_wanted = wish,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return,
        }
        let health = output.as_mut().map(Output::check);
        if health == Some(Health::Strained) {
            block = MAX_BLOCK.min(2 * block);
        }
        if output.take_if(|_| !is_wanted || health != Some(Health::Good)).is_some() {
            let _ = deliver.send(None);
        }
        if is_wanted && output.is_none() {
            output = Output::open(settings, block).map(|(output, feed)| {
                let _ = deliver.send(Some(feed));
                output
            });
            match (output.is_some(), has_complained) {
                (true, true) => outbox.news("The sound is back"),
                (false, false) => outbox.problem("No sound device: playing on in silence"),
                _ => {}
            }
            has_complained = output.is_none();
        }
    }
}

/// What the stream's callbacks have met since the last check.
#[derive(Default)]
struct Signs {
    block: AtomicBool,
    error: AtomicBool,
}

/// An open device.
struct Output {
    _stream: Stream,
    signs: Arc<Signs>,
    record: Record,
}

impl Output {
    fn open(settings: &config::Sound, block: u32) -> Option<(Self, Feed)> {
        // Without this, ALSA writes a page to the terminal at every attempt.
        #[cfg(target_os = "linux")]
        let _quiet = alsa::Output::local_error_handler();
        let device = cpal::default_host().default_output_device()?;
        let usual = device.default_output_config().ok()?;
        let build = match usual.sample_format() {
            SampleFormat::I16 => build::<i16>,
            SampleFormat::U16 => build::<u16>,
            SampleFormat::I24 => build::<cpal::I24>,
            SampleFormat::I32 => build::<i32>,
            SampleFormat::U8 => build::<u8>,
            _ => build::<f32>,
        };
        // Loudness goes roughly by the square.
        let gain = (settings.volume as f32 / 100.0).powi(2);
        [BufferSize::Fixed(block), BufferSize::Default].into_iter().find_map(|buffer_size| {
            let config = StreamConfig { buffer_size, ..usual.config() };
            let (feed, drain) = ring(config.sample_rate, settings.buffer_ms);
            let signs = Arc::new(Signs::default());
            let stream = build(&device, config, drain, gain, signs.clone())?;
            stream.play().ok()?;
            Some((Self { _stream: stream, signs, record: Record::default() }, feed))
        })
    }

    fn check(&mut self) -> Health {
        let Signs { block, error } = &*self.signs;
        self.record.judge(block.swap(false, Ordering::Relaxed), error.swap(false, Ordering::Relaxed))
    }
}

fn build<T: SizedSample + FromSample<f32>>(
    device: &Device,
    config: StreamConfig,
    mut drain: Drain,
    gain: f32,
    signs: Arc<Signs>,
) -> Option<Stream> {
    let channels = usize::from(config.channels).max(1);
    let failures = signs.clone();
    let fill = move |block: &mut [T], _: &cpal::OutputCallbackInfo| {
        signs.block.store(true, Ordering::Relaxed);
        let samples = drain.take(block.len() / channels);
        for (frame, sample) in block.chunks_exact_mut(channels).zip(samples) {
            spread(sample.map(|side| f32::from(side) * gain / 32768.0), frame);
        }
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
