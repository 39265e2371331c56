//! Sees to it that what the machine has made is on the host's disk before the machine goes.

use std::sync::mpsc::Sender;
use std::time::{Duration, Instant};

use session::{Save, Session};

use super::scribe;
use super::shelf::Shelf;
use crate::event::Outbox;

/// Asking again later than this is a new request, not an answer to the warning.
const WARNING_LASTS: Duration = Duration::from_secs(30);

pub(super) struct Keeping {
    pub(super) screenshots: Shelf,
    pub(super) snapshots: Shelf,
    pub(super) discs: Shelf,
    tapes: Shelf,
    /// Finished recordings that could not be written yet.
    recordings: Vec<Vec<u8>>,
    scribe: Option<Sender<Vec<Save>>>,
    /// When the player was told that going on would lose something.
    warned: Option<Instant>,
}

impl Keeping {
    pub(super) fn new(folders: &config::Folders) -> Self {
        Self {
            screenshots: Shelf::new(folders.screenshots.clone().or_else(config::folders::screenshots), "png"),
            snapshots: Shelf::new(folders.snapshots.clone().or_else(config::folders::snapshots), "sna"),
            discs: Shelf::new(folders.discs.clone().or_else(config::folders::discs), "dsk"),
            tapes: Shelf::new(folders.tapes.clone().or_else(config::folders::tapes), "cdt"),
            recordings: Vec::new(),
            scribe: None,
            warned: None,
        }
    }

    pub(super) fn set_folders(&mut self, folders: &config::Folders) {
        let Self { screenshots, snapshots, discs, tapes, .. } = Self::new(folders);
        (self.screenshots, self.snapshots, self.discs, self.tapes) = (screenshots, snapshots, discs, tapes);
    }

    pub(super) fn save_discs_in_background(&mut self, session: &mut Session, outbox: &Outbox) {
        let saves = session.pending_saves();
        if !saves.is_empty() {
            // Were the thread gone, the session would offer them again, and write them itself at the end.
            let _ = self.scribe.get_or_insert_with(|| scribe::spawn(outbox.clone())).send(saves);
        }
    }

    /// Returns whether all is safe.
    pub(super) fn save_discs(session: &mut Session, outbox: &Outbox) -> bool {
        let saved = session.save_now().inspect_err(|error| scribe::complain(error, outbox));
        saved.map(|news| news.into_iter().for_each(|news| outbox.news(news))).is_ok()
    }

    /// Ends the recording, and writes it with any that failed before. Returns whether there was anything to write.
    pub(super) fn save_recordings(&mut self, session: &mut Session, outbox: &Outbox) -> bool {
        self.recordings.extend(session.finish_recording());
        let had_any = !self.recordings.is_empty();
        self.recordings.retain(|tape| !self.tapes.add(session.title(), tape, outbox));
        had_any
    }

    /// Ends and writes a recording if one is being made. One that failed before is not tried again.
    pub(super) fn keep_recording(&mut self, session: &mut Session, outbox: &Outbox) {
        let unsaved = session.finish_recording().filter(|tape| !self.tapes.add(session.title(), tape, outbox));
        self.recordings.extend(unsaved);
    }

    /// Saves everything, and says whether the machine may go. If that fails, the player has to ask twice.
    pub(super) fn may_leave(&mut self, session: &mut Session, outbox: &Outbox) -> bool {
        self.save_recordings(session, outbox);
        let is_safe = Self::save_discs(session, outbox) && self.recordings.is_empty();
        let may = is_safe || self.warned.is_some_and(|time| time.elapsed() < WARNING_LASTS);
        self.warned = (!may).then(Instant::now);
        if may {
            self.recordings.clear();
        } else {
            outbox.problem("What the CPC has saved would be lost. Do that again to go on without it.");
        }
        may
    }
}
