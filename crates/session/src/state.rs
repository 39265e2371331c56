//! Save states: all that a session is, in one file that needs nothing else.

mod file;
mod shelf;
mod thumbnail;

use cpc::{Machine, Spec};
use serde::{Deserialize, Serialize};
use serde_bytes::{ByteArray, ByteBuf};

use crate::choice::Choice;
use crate::input::Scripted;
use crate::journal::Journal;
use crate::layout::Layout;
use crate::loading::Loading;
use crate::strays::Strays;
use crate::typist::Typist;
use crate::watcher::Watcher;
use crate::{Error, Session};
use shelf::Shelf;

pub use thumbnail::{Thumbnail, state_thumbnail};

/// How far the machine may be from the session's clock, in microseconds. No instruction takes as long.
const MAX_LEAD: u64 = 64;

#[derive(Serialize, Deserialize)]
struct State {
    title: Option<String>,
    fingerprint: Option<ByteArray<32>>,
    has_free_firmware: bool,
    machine: Machine,
    progress: Progress,
    media: Shelf,
    /// The last whole frame, and the one under the beam.
    picture: ByteBuf,
    next_picture: ByteBuf,
}

/// What goes on around the machine, at one moment.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Progress {
    pub(crate) now: u64,
    pub(crate) keys: Scripted,
    pub(crate) typist: Typist,
    watcher: Watcher,
    keyboard_lines_read: u16,
    disc_written_at: Option<u64>,
    disc_worked_at: u64,
}

impl State {
    fn check(&self) -> Result<(), &'static str> {
        let Progress { now, disc_written_at, disc_worked_at, .. } = self.progress;
        if self.machine.now().abs_diff(now) > MAX_LEAD || disc_written_at.unwrap_or(0).max(disc_worked_at) > now {
            return Err("its clocks disagree");
        }
        self.media.check(&self.machine)
    }
}

/// The hardware of the save state `name`, once all of it has been checked.
pub fn state_hardware(name: &str, bytes: &[u8]) -> Result<Spec, Error> {
    Ok(file::read(bytes).map_err(|cause| Error::about(name, cause))?.machine.spec())
}

impl Session {
    /// The session as a file: the machine and its ROMs, the discs and tapes, what is still to be typed, and the picture.
    pub fn save_state(&self) -> Vec<u8> {
        self.save_state_later()()
    }

    /// Takes a quick copy of the session, and gives the slow part of [`save_state`](Self::save_state) to be done on any
    /// thread.
    pub fn save_state_later(&self) -> impl FnOnce() -> Vec<u8> + Send + use<> {
        self.save_with(Shelf::of(&self.set))
    }

    /// As [`save_state_later`](Self::save_state_later), and says where each disc's file is, for
    /// [`load_own_state`](Self::load_own_state).
    pub fn save_own_state_later(&self) -> impl FnOnce() -> Vec<u8> + Send + use<> {
        self.save_with(Shelf::with_homes(&self.set))
    }

    fn save_with(&self, media: Shelf) -> impl FnOnce() -> Vec<u8> + Send + use<> {
        let [picture, next_picture] = self.outputs.pictures().map(ByteBuf::from);
        let state = State {
            title: self.title.clone(),
            fingerprint: self.fingerprint.map(ByteArray::new),
            has_free_firmware: self.has_free_firmware,
            machine: self.machine.clone(),
            progress: self.progress(self.typist.clone()),
            media,
            picture,
            next_picture,
        };
        let frame = self.frame().clone();
        move || file::write(&state, thumbnail::encode(&frame))
    }

    /// Whether the session was started from a save state, and has loaded none since.
    pub fn is_from_state(&self) -> bool {
        self.origin != 0
    }

    /// Goes on from the save state `name`. After an error the session is as it was. The player's keys stay held.
    ///
    /// The machine gets the state's discs, and what is kept of them is not touched. If one has later saves,
    /// [`notice`](Self::notice) says so, and they are set aside only once a program writes to it.
    pub fn load_state(&mut self, name: &str, bytes: &[u8]) -> Result<(), Error> {
        let mut state = file::read(bytes).map_err(|cause| Error::about(name, cause))?;
        state.media.forget_homes();
        self.take_on(state);
        Ok(())
    }

    /// As [`load_state`](Self::load_state), and each disc gets its file back. Since a state can name any file, this is
    /// only for those that were kept for this person, and never for one that they open.
    pub fn load_own_state(&mut self, name: &str, bytes: &[u8]) -> Result<(), Error> {
        self.take_on(file::read(bytes).map_err(|cause| Error::about(name, cause))?);
        Ok(())
    }

    fn take_on(&mut self, state: State) {
        self.finish_writing();
        if state.machine.lower_rom() != self.machine.lower_rom() {
            self.layout = Layout::of(&state.machine);
            self.strays = Strays::new(Vec::new());
        }
        let chosen = |session: &Self| Some(session.set.entries.get(session.choice.index?)?.identity());
        let before = chosen(self);
        state.media.replace(&mut self.set);
        if chosen(self) != before {
            self.choice = Choice::default();
        }
        self.notice = self.set.take_problems();
        self.title = state.title.as_deref().map(files::printable);
        self.fingerprint = state.fingerprint.map(ByteArray::into_array);
        self.has_free_firmware = state.has_free_firmware;
        self.outputs.set_pictures([&state.picture, &state.next_picture]);
        (self.origin, self.input.journal) = (0, Journal::default());
        self.resume(state.machine, state.progress);
    }

    pub(crate) fn progress(&self, typist: Typist) -> Progress {
        Progress {
            now: self.now,
            keys: self.input.scripted(),
            typist,
            watcher: self.watcher.saved(),
            keyboard_lines_read: self.outputs.keyboard_lines_read(),
            disc_written_at: self.saving.written_at,
            disc_worked_at: self.saving.worked_at,
        }
    }

    /// Takes a machine from another time. The mixer runs on, so that the sound has no click of its own.
    pub(crate) fn resume(&mut self, machine: Machine, progress: Progress) {
        (self.machine, self.now, self.typist) = (machine, progress.now, progress.typist);
        self.input.resume(progress.keys, &mut self.machine);
        self.watcher.resume(progress.watcher);
        self.outputs.set_keyboard_lines_read(progress.keyboard_lines_read);
        (self.saving.written_at, self.saving.worked_at) = (progress.disc_written_at, progress.disc_worked_at);
        self.loading = Loading::default();
        self.samples.clear();
        self.look_at_drives();
    }
}
