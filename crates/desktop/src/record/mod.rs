//! Recording the picture and the sound to a file.
//!
//! A recording is made of the machine's frames, so it keeps emulated time: a pause is not in it, and what ran flat
//! out plays at its own speed. The machine's thread only queues each frame, and another encodes it.

mod gif;
mod mp4;
#[cfg(test)]
mod tests;
mod wav;
mod writer;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::mpsc::{self, SyncSender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use session::Frame;

use crate::event::Outbox;

/// Frames that may wait with their pictures, at 0.2 MB each. Further ones repeat the picture before them.
const MAX_PICTURES: usize = 100;
/// Frames that may wait at all: a minute. An encoder that is further behind ends the recording.
const MAX_FRAMES: usize = 3000;
/// How long a machine that runs flat out waits for the encoder at each frame.
const MAX_WAIT: Duration = Duration::from_secs(1);

type Sample = [i16; 2];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Format {
    Gif,
    Wav,
    Mp4,
}

impl Format {
    pub(crate) fn ending(self) -> &'static str {
        match self {
            Self::Gif => "gif",
            Self::Wav => "wav",
            Self::Mp4 => "mp4",
        }
    }
}

/// How far a recording has got.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Progress {
    pub(crate) format: Format,
    pub(crate) seconds: u64,
    pub(crate) bytes: u64,
    /// Once it has been stopped: the percentage of it that is written.
    pub(crate) saved: Option<u64>,
}

/// One frame on its way to the encoder.
struct Item {
    /// With a token, by which the pictures in the queue are counted.
    picture: Option<(Frame, Arc<()>)>,
    sound: Vec<Sample>,
}

/// What the player has done, which the encoder may not have reached yet.
#[derive(Default)]
struct Taken {
    frames: AtomicU64,
    is_stopped: AtomicBool,
}

/// The machine's end of a recording. Dropping it waits until the file is whole.
pub(crate) struct Recorder {
    format: Format,
    /// `None` once it has been stopped.
    queue: Option<SyncSender<Item>>,
    token: Arc<()>,
    taken: Arc<Taken>,
    thread: Option<JoinHandle<()>>,
    outbox: Outbox,
}

impl Recorder {
    /// Starts to record to a new file. All that comes of it is told to `outbox`.
    pub(crate) fn start(format: Format, path: PathBuf, outbox: &Outbox) -> Self {
        let (queue, items) = mpsc::sync_channel(MAX_FRAMES);
        let taken = Arc::new(Taken::default());
        let (news, seen) = (outbox.clone(), taken.clone());
        let thread = thread::spawn(move || writer::write(format, &path, items, &seen, &news));
        Self { format, queue: Some(queue), token: Arc::new(()), taken, thread: Some(thread), outbox: outbox.clone() }
    }

    pub(crate) fn is_recording(&self) -> bool {
        self.queue.is_some() && !self.is_finished()
    }

    /// Whether the file is closed.
    pub(crate) fn is_finished(&self) -> bool {
        self.thread.as_ref().is_none_or(JoinHandle::is_finished)
    }

    /// What is queued is still written, in the background.
    pub(crate) fn stop(&mut self) {
        self.taken.is_stopped.store(true, Ordering::Relaxed);
        self.queue = None;
    }

    /// Adds a frame. Only a machine that nobody is listening to `may_wait` for the encoder.
    pub(crate) fn add(&mut self, frame: &Frame, sound: Vec<Sample>, may_wait: bool) {
        let (started, waiting) = (Instant::now(), || Arc::strong_count(&self.token) - 1);
        // Room is left for when the machine is back at its own speed.
        while may_wait && waiting() > MAX_PICTURES / 4 && started.elapsed() < MAX_WAIT && self.is_recording() {
            thread::sleep(Duration::from_millis(1));
        }
        let has_room = self.format != Format::Wav && waiting() < MAX_PICTURES;
        let item = Item { picture: has_room.then(|| (frame.clone(), self.token.clone())), sound };
        let Some(queue) = &self.queue else { return };
        self.taken.frames.fetch_add(1, Ordering::Relaxed);
        let sent = match self.format {
            Format::Wav if may_wait => queue.send(item).map_err(|_| false),
            _ => queue.try_send(item).map_err(|error| matches!(error, mpsc::TrySendError::Full(_))),
        };
        if let Err(is_full) = sent {
            if is_full {
                self.outbox.problem("The recording has stopped, since this computer cannot keep up with it");
            }
            self.stop();
        }
    }
}

impl Drop for Recorder {
    fn drop(&mut self) {
        self.stop();
        // It has told the player how it went.
        let _ = self.thread.take().map(JoinHandle::join);
    }
}
