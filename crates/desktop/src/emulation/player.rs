//! The machine that the window shows, and what happens to it when files are opened, inserted and saved.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use firmware::Library;
use session::{Drive, FRAME_MICROS, Frame, Key, Session, Setup, Start};

use super::saves::{DiscCopy, Shelf};
use crate::command::Command;
use crate::event::{Event, Outbox};
use crate::roms;

const DRIVES: [Drive; 2] = [Drive::A, Drive::B];
/// Asking again later than this is a new request, not an answer to the warning.
const WARNING_LASTS: Duration = Duration::from_secs(30);

enum State {
    Playing(Box<Session>),
    /// These files will be opened once the ROMs are there.
    NeedsRoms {
        files: Vec<PathBuf>,
        reason: String,
    },
}

pub(crate) struct Player {
    setup: Setup,
    state: State,
    /// The keys that the machine has been told are down.
    keys: Vec<Key>,
    screenshots: Shelf,
    snapshots: Shelf,
    discs: Shelf,
    copies: [DiscCopy; 2],
    /// When the player was told that going on would lose what was written to a disc.
    warned: Option<Instant>,
}

impl Player {
    pub(crate) fn start(setup: Setup, files: Vec<PathBuf>, folders: &config::Folders) -> Result<Self, session::Error> {
        let state = match Session::start(&setup, &files) {
            Ok(session) => State::Playing(Box::new(session)),
            Err(error) if error.is_missing_roms() => State::NeedsRoms { files, reason: error.to_string() },
            Err(error) => return Err(error),
        };
        Ok(Self {
            setup,
            state,
            keys: Vec::new(),
            screenshots: Shelf::new(folders.screenshots.clone().or_else(config::folders::screenshots), "png"),
            snapshots: Shelf::new(folders.snapshots.clone().or_else(config::folders::snapshots), "sna"),
            discs: Shelf::new(folders.discs.clone().or_else(config::folders::discs), "dsk"),
            copies: Default::default(),
            warned: None,
        })
    }

    pub(super) fn is_ready(&self) -> bool {
        matches!(self.state, State::Playing(_))
    }

    pub(super) fn frame(&self) -> Option<&Frame> {
        let State::Playing(session) = &self.state else { return None };
        Some(session.frame())
    }

    /// Takes note of a new machine and tells the window, or tells it why there is none.
    pub(super) fn announce(&mut self, outbox: &Outbox) {
        match &self.state {
            State::Playing(session) => {
                // The text of --type, and the disc of --drive-b, were meant for the first machine alone.
                if matches!(self.setup.start, Start::Type(_)) {
                    self.setup.start = Start::Auto;
                }
                let title = session.title().map(String::from);
                let second = self
                    .setup
                    .drive_b
                    .take()
                    .as_deref()
                    .and_then(title_of)
                    .or_else(|| Some(format!("{} B", title.as_ref()?)));
                self.copies = [title.clone(), second].map(DiscCopy::of);
                self.setup.welcome = false;
                outbox.send(Event::Playing { title, has_free_firmware: session.has_free_firmware() });
                session.notice().into_iter().for_each(|notice| outbox.news(notice));
            }
            State::NeedsRoms { reason, .. } => {
                outbox.send(Event::NeedsRoms(reason.clone()));
            }
        }
    }

    /// Runs one frame with `keys` down, and returns its sound.
    pub(super) fn run_frame(&mut self, keys: Vec<Key>, sample_rate: Option<f64>) -> &[[i16; 2]] {
        let State::Playing(session) = &mut self.state else { return &[] };
        self.keys.iter().filter(|key| !keys.contains(key)).for_each(|&key| session.set_key(key, false));
        keys.iter().filter(|key| !self.keys.contains(key)).for_each(|&key| session.set_key(key, true));
        self.keys = keys;
        if let Some(rate) = sample_rate {
            session.set_sample_rate(rate);
        }
        session.run_for(FRAME_MICROS);
        session.samples()
    }

    /// Starts a new machine on `files`, or with none on the welcome disc. If that fails, the old one plays on.
    pub(super) fn open(&mut self, files: Vec<PathBuf>, outbox: &Outbox) {
        self.setup.welcome = files.is_empty();
        match Session::start(&self.setup, &files) {
            Ok(session) => {
                if self.may_leave(outbox) {
                    self.play(session, outbox);
                }
            }
            Err(error) if error.is_missing_roms() && !self.is_ready() => {
                self.state = State::NeedsRoms { files, reason: error.to_string() };
                self.announce(outbox);
            }
            Err(error) => match Library::search(&files) {
                found if found.iter().next().is_some() => roms::import(&found, outbox),
                _ => outbox.problem(error),
            },
        }
    }

    fn play(&mut self, session: Session, outbox: &Outbox) {
        self.state = State::Playing(Box::new(session));
        self.keys.clear();
        self.announce(outbox);
    }

    pub(super) fn insert(&mut self, file: &Path, outbox: &Outbox) {
        if !self.may_leave(outbox) {
            return;
        }
        let State::Playing(session) = &mut self.state else { return self.open(vec![file.to_owned()], outbox) };
        match session.insert(file) {
            Ok(Some(drive)) => self.copies[drive as usize] = DiscCopy::of(title_of(file)),
            Ok(None) => {}
            Err(error) => return outbox.problem(error),
        }
        outbox.news(format!("Inserted {}", file.display()));
    }

    pub(super) fn reset(&mut self) {
        if let State::Playing(session) = &mut self.state {
            session.reset();
        }
    }

    pub(super) fn screenshot(&mut self, outbox: &Outbox) {
        if let State::Playing(session) = &self.state {
            self.screenshots.add_in_background(session.title(), session.screenshot(), outbox);
        }
    }

    pub(super) fn save_snapshot(&mut self, outbox: &Outbox) {
        if let State::Playing(session) = &self.state {
            self.snapshots.add_in_background(session.title(), session.snapshot(), outbox);
        }
    }

    pub(super) fn save_disc(&mut self, outbox: &Outbox) {
        if let State::Playing(session) = &self.state {
            match session.disc_image(Drive::A) {
                Ok(image) => self.discs.add_in_background(self.copies[0].title.as_deref(), image, outbox),
                Err(error) => outbox.problem(error),
            }
        }
    }

    /// What is done once a second.
    pub(super) fn do_chores(&mut self, outbox: &Outbox) {
        match &mut self.state {
            State::Playing(session) => {
                if let Some(warning) = session.take_firmware_warning() {
                    let download = Command::DownloadRoms.hotkey();
                    outbox.problem(format!("{warning} {download} downloads them, or drop your own on this window."));
                }
                self.copy_discs(false, outbox);
            }
            State::NeedsRoms { files, reason } => match Session::start(&self.setup, files) {
                Ok(session) => self.play(session, outbox),
                Err(error) if error.is_missing_roms() => {
                    if std::mem::replace(reason, error.to_string()) != *reason {
                        self.announce(outbox);
                    }
                }
                // The file has gone while it waited.
                Err(error) if !files.is_empty() => {
                    files.clear();
                    outbox.problem(error);
                }
                Err(error) => {
                    *reason = error.to_string();
                    self.announce(outbox);
                }
            },
        }
    }

    /// Brings the copies of changed discs up to date now. Returns whether all is safe.
    pub(super) fn keep_discs(&mut self, outbox: &Outbox) -> bool {
        self.copy_discs(true, outbox)
    }

    /// Whether the discs may be put away. If their changes cannot be saved, the player has to ask twice.
    pub(super) fn may_leave(&mut self, outbox: &Outbox) -> bool {
        let may = self.keep_discs(outbox) || self.warned.is_some_and(|time| time.elapsed() < WARNING_LASTS);
        self.warned = (!may).then(Instant::now);
        if !may {
            outbox.problem("What was written to the disc would be lost. Do that again to go on without it.");
        }
        may
    }

    fn copy_discs(&mut self, at_once: bool, outbox: &Outbox) -> bool {
        let State::Playing(session) = &self.state else { return true };
        let mut is_safe = true;
        for (drive, copy) in DRIVES.into_iter().zip(&mut self.copies) {
            if session.is_disc_changed(drive) {
                let image = session.disc_image(drive).map_err(|error| error.to_string());
                is_safe &= copy.update(image, at_once, &mut self.discs, outbox);
            }
        }
        is_safe
    }
}

fn title_of(file: &Path) -> Option<String> {
    Some(file.file_stem()?.to_string_lossy().into_owned())
}
