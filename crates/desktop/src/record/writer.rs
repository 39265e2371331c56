//! The recording's thread: it feeds an encoder, and tells the player how that goes.

use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::sync::atomic::Ordering;
use std::sync::mpsc::Receiver;

use session::{DEFAULT_SAMPLE_RATE, FRAME_MICROS, Frame};

use super::gif::Gif;
use super::mp4::Mp4;
use super::wav::Wav;
use super::{Format, Item, Progress, Sample, Taken};
use crate::event::{Event, Outbox};

/// Rows are doubled, as in a screenshot, since few viewers heed the shape of a pixel.
pub(super) const HEIGHT: usize = 2 * Frame::HEIGHT;

pub(super) trait Encoder {
    /// Adds a frame. With no picture, the last one stays.
    fn add(&mut self, picture: Option<&Frame>, sound: &[Sample]) -> io::Result<()>;

    /// About how large the file is.
    fn bytes(&self) -> u64;

    /// Leaves a whole file, even after `add` has failed. `progress` is told how many microseconds of it are done.
    fn finish(self: Box<Self>, progress: &mut dyn FnMut(u64)) -> io::Result<()>;
}

pub(super) fn write(format: Format, path: &Path, items: Receiver<Item>, taken: &Taken, outbox: &Outbox) {
    let name = path.display();
    match open(format, path) {
        Ok(encoder) => match encode(format, encoder, items, taken, outbox) {
            Ok(Outcome { frames: 0, failure: None, .. }) => {
                let _ = fs::remove_file(path);
                outbox.news("The machine did not run, so there is no recording");
            }
            Ok(Outcome { failure: Some(error), .. }) => {
                outbox.problem(format!("The recording has stopped: {}. Its start is in {name}", cause(&error)));
            }
            Ok(Outcome { repeats: 0, .. }) => outbox.news(format!("Saved {name}")),
            Ok(Outcome { repeats, frames, .. }) => {
                outbox.news(format!("Saved {name}. The computer was too busy for {repeats} of its {frames} pictures."));
            }
            Err(error) => {
                let _ = fs::remove_file(path);
                outbox.problem(format!("Not saved: {name}: {}", cause(&error)));
            }
        },
        Err(error) => outbox.problem(format!("Cannot record to {name}: {}", cause(&error))),
    }
    outbox.send(Event::Recording(None));
}

fn open(format: Format, path: &Path) -> io::Result<Box<dyn Encoder>> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    let file = File::create_new(path)?;
    let encoder = match format {
        Format::Gif => Gif::new(file).map(|it| Box::new(it) as Box<dyn Encoder>),
        Format::Wav => Wav::new(file, super::wav::MAX_SAMPLES).map(|it| Box::new(it) as _),
        Format::Mp4 => Mp4::new("ffmpeg", path).map(|it| Box::new(it) as _),
    };
    encoder.inspect_err(|_| _ = fs::remove_file(path))
}

#[derive(Default)]
struct Outcome {
    frames: u64,
    /// Frames that came without their pictures.
    repeats: u64,
    /// What ended it early.
    failure: Option<io::Error>,
}

fn encode(
    format: Format,
    mut encoder: Box<dyn Encoder>,
    items: Receiver<Item>,
    taken: &Taken,
    outbox: &Outbox,
) -> io::Result<Outcome> {
    let mut shown = None;
    let mut show = |progress: Progress| {
        if shown.replace(progress) != Some(progress) {
            outbox.send(Event::Recording(Some(progress)));
        }
    };
    let mut progress = Progress { format, seconds: 0, bytes: 0, saved: None };
    let (mut outcome, mut samples) = (Outcome::default(), 0);
    show(progress);
    for Item { picture, mut sound } in items {
        outcome.frames += 1;
        outcome.repeats += u64::from(picture.is_none() && format != Format::Wav);
        fit(&mut sound, outcome.frames, &mut samples);
        if let Err(error) = encoder.add(picture.as_ref().map(|(frame, _)| frame), &sound) {
            outcome.failure = Some(error);
            break;
        }
        let all = taken.frames.load(Ordering::Relaxed).max(outcome.frames);
        let seconds = all * FRAME_MICROS / 1_000_000;
        if seconds != progress.seconds {
            (progress.seconds, progress.bytes) = (seconds, encoder.bytes());
        }
        progress.saved = taken.is_stopped.load(Ordering::Relaxed).then(|| 90 * outcome.frames / all);
        show(progress);
    }
    if outcome.frames > 0 {
        let length = outcome.frames * FRAME_MICROS;
        let mut tell = |done: u64| show(Progress { saved: Some(90 + 10 * done.min(length) / length), ..progress });
        tell(0);
        encoder.finish(&mut tell)?;
    }
    Ok(outcome)
}

/// Keeps the sound in step with the picture where a frame has none of its own, as in rewinding. `samples` counts them.
pub(super) fn fit(sound: &mut Vec<Sample>, frames: u64, samples: &mut u64) {
    /// A frame ends with an instruction, and so may have a sample or two of the next.
    const SLACK: usize = 4;
    let due = (frames * FRAME_MICROS * u64::from(DEFAULT_SAMPLE_RATE) / 1_000_000).saturating_sub(*samples) as usize;
    if sound.len().abs_diff(due) > SLACK {
        sound.resize(due, [0; 2]);
    }
    *samples += sound.len() as u64;
}

fn cause(error: &io::Error) -> String {
    match error.to_string().split_once(" (os error") {
        Some((cause, _)) => cause.to_lowercase(),
        None => error.to_string(),
    }
}
