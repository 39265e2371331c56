//! Starts, feeds and stops the recording of the picture and the sound. It goes on from one machine to the next.

use std::path::PathBuf;

use session::Session;

use super::shelf::Shelf;
use crate::event::Outbox;
use crate::record::{Format, Recorder};

#[derive(Default)]
pub(super) struct Studio {
    folder: Option<PathBuf>,
    recorder: Option<Recorder>,
}

impl Studio {
    pub(super) fn new(folders: &config::Folders) -> Self {
        let mut studio = Self::default();
        studio.set_folders(folders);
        studio
    }

    pub(super) fn set_folders(&mut self, folders: &config::Folders) {
        self.folder = folders.recordings.clone().or_else(config::folders::recordings);
    }

    /// Stops the recording, whatever its format, or else starts one.
    pub(super) fn toggle(&mut self, format: Format, session: &mut Session, outbox: &Outbox) {
        match &mut self.recorder {
            Some(recorder) if recorder.is_recording() => recorder.stop(),
            Some(recorder) if !recorder.is_finished() => outbox.problem("The last recording is still being saved"),
            _ => match Shelf::new(self.folder.clone(), format.ending()).unused_path(session.title()) {
                Ok(path) => {
                    session.take_steady_sound(true);
                    self.recorder = Some(Recorder::start(format, path, outbox));
                }
                Err(cause) => outbox.problem(format!("Cannot record: {cause}")),
            },
        }
    }

    /// Takes the frame that has just been run.
    pub(super) fn take_frame(&mut self, session: &mut Session, is_flat_out: bool) {
        let recorder = self.recorder.as_mut().filter(|recorder| recorder.is_recording());
        let sound = session.take_steady_sound(recorder.is_some());
        if let Some(recorder) = recorder {
            recorder.add(session.frame(), sound, is_flat_out);
        }
    }
}
