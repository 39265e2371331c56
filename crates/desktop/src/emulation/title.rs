//! What is kept for the title that is playing: its slots, its POKEs, and the place where it was left.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::SystemTime;

use session::{Image, Session, Setup, Start};

use super::archivist::Archivist;
use super::pokes;
use crate::event::{Event, Outbox};
use crate::kept::{self, Cheat, Failure, History, Title, TitleFolder};
use crate::time::TimeNews;

/// The id under which a machine with nothing in it keeps its states.
const NO_TITLE: &str = "0";

pub(super) struct OpenTitle {
    history: History,
    folder: TitleFolder,
    /// Its entry on the start screen. The welcome disc and BASIC are there anyway.
    entry: Option<Title>,
    /// The file of the place where it is left, unless it was opened in some special way.
    resume: Option<PathBuf>,
    /// Whether what is in that file is this machine's own past, and so may be written over.
    is_resume_ours: Arc<AtomicBool>,
    /// The machine's time when that place was last kept.
    kept_at: u64,
    last_saved: Option<u8>,
    pub(super) cheats: Vec<Cheat>,
    archivist: Archivist,
}

/// Whether the machine has its usual ROMs, and starts what it is given by itself.
pub(crate) fn is_plain(setup: &Setup) -> bool {
    setup.lower_rom.is_none() && setup.upper_roms.is_empty() && setup.drive_b.is_none() && setup.start == Start::Auto
}

/// Names the machine and all the media that were opened, unless it is one that a place should not be kept for.
fn machine_name(session: &Session, setup: &Setup) -> Option<String> {
    (is_plain(setup) && !session.is_from_state()).then(|| {
        let spec = session.spec();
        let firmware = if session.has_free_firmware() { "free" } else { "original" };
        let bytes = session.opened_fingerprints().as_flattened().iter();
        let media = bytes.fold(0u64, |sum, &byte| sum.wrapping_mul(257).wrapping_add(byte.into()));
        format!("{}-{}k-crtc{}-{firmware}-{media:016x}", spec.model, spec.ram.kb(), spec.crtc.number())
    })
}

impl OpenTitle {
    pub(super) fn new(history: History, session: &Session, setup: &Setup, files: &[PathBuf], outbox: &Outbox) -> Self {
        let id = super::report::title_id(session).unwrap_or_else(|| NO_TITLE.into());
        let folder = history.folder(&id);
        let entry = session.title().filter(|_| !files.is_empty() && !setup.welcome).map(|name| Title {
            name: name.into(),
            files: files.iter().map(|file| files::place(file)).collect(),
            played: 0,
            id,
        });
        let machine = machine_name(session, setup).filter(|_| entry.as_ref().is_some_and(|it| it.id != NO_TITLE));
        let resume = machine.map(|machine| folder.resume(&machine));
        let cheats = folder.cheats().inspect_err(|cause| outbox.problem(cause)).unwrap_or_default();
        Self {
            history,
            folder,
            entry,
            resume,
            is_resume_ours: Arc::default(),
            kept_at: session.now(),
            last_saved: None,
            cheats,
            archivist: Archivist::default(),
        }
    }

    /// Goes on from where the title was left, and returns when that was.
    pub(super) fn resume(&mut self, session: &mut Session) -> Result<Option<u64>, Failure> {
        let Some(path) = &self.resume else { return Ok(None) };
        let Some((state, left_at)) = TitleFolder::read(path)? else { return Ok(None) };
        session.load_own_state(&path.to_string_lossy(), &state)?;
        self.kept_at = session.now();
        self.is_resume_ours.store(true, SeqCst);
        Ok(Some(left_at))
    }

    /// Keeps the title's picture and its entry, and its place if that is wanted, unless the machine has stood still.
    pub(super) fn keep(&mut self, session: &Session, with_place: bool, outbox: &Outbox) {
        let Some(entry) = self.entry.clone() else { return };
        if std::mem::replace(&mut self.kept_at, session.now()) == session.now() {
            return;
        }
        let place = self.resume.clone().filter(|_| with_place).map(|path| (path, session.save_own_state_later()));
        let (history, folder, frame) = (self.history.clone(), self.folder.clone(), session.frame().clone());
        let is_ours = self.is_resume_ours.clone();
        self.archivist.ask("Your place could not be kept", outbox, move |_| {
            if let Some((path, state)) = place {
                let state = state();
                if !is_ours.load(SeqCst) {
                    folder.set_aside(&path)?;
                    folder.thin_out();
                    is_ours.store(true, SeqCst);
                }
                files::write(&path, &state)?;
            }
            files::write(&folder.picture(), &Image::from_frame(&frame).to_png())?;
            history.add(Title { played: kept::seconds(SystemTime::now()), ..entry })
        });
    }

    /// Saves a state, and returns whether it takes the place of another.
    pub(super) fn save(&mut self, slot: u8, session: &Session, outbox: &Outbox) -> bool {
        let (folder, state) = (self.folder.clone(), session.save_own_state_later());
        // The last save of this slot may still be on its way to the disk.
        let is_pending = self.last_saved.replace(slot) == Some(slot);
        let is_taken = is_pending || folder.slot(slot).exists();
        self.archivist.ask("The state was not saved", outbox, move |outbox| {
            folder.save(slot, &state()).map(|()| outbox.news(format!("Saved the state in slot {slot}")))
        });
        is_taken
    }

    pub(super) fn undo_save(&mut self, slot: u8, outbox: &Outbox) {
        let folder = self.folder.clone();
        self.archivist.ask("The overwrite was not undone", outbox, move |outbox| {
            folder.undo_save(slot).map(|()| outbox.news(format!("Slot {slot} has its earlier state back")))
        });
    }

    pub(super) fn load(&mut self, slot: u8, session: &mut Session) -> Result<(), Failure> {
        self.archivist.finish();
        let path = self.folder.slot(slot);
        let (state, _) = TitleFolder::read(&path)?.ok_or_else(|| format!("Slot {slot} is empty"))?;
        Ok(session.load_own_state(&path.to_string_lossy(), &state)?)
    }

    pub(super) fn list_slots(&mut self, outbox: &Outbox) {
        let folder = self.folder.clone();
        self.archivist.ask("The states could not be read", outbox, move |outbox| {
            outbox.send(Event::Time(TimeNews::Slots(folder.slots())));
            Ok(())
        });
    }

    /// Changes the POKEs here and in their file, which another window may have added to.
    pub(super) fn change_cheats(&mut self, change: impl Fn(&mut Vec<Cheat>) + Send + 'static, outbox: &Outbox) {
        change(&mut self.cheats);
        let folder = self.folder.clone();
        self.archivist.ask("The POKEs could not be remembered", outbox, move |_| folder.change_cheats(change));
    }

    pub(super) fn poke(&mut self, mut cheat: Cheat, session: &mut Session, outbox: &Outbox) {
        if let Some(known) = self.cheats.iter().find(|known| known.text() == cheat.text()) {
            cheat.pokes.clone_from(&known.pokes);
            if cheat.name.is_empty() {
                cheat.name.clone_from(&known.name);
            }
        }
        pokes::apply(&mut cheat, session);
        self.change_cheats(move |cheats| pokes::note(cheats, cheat.clone()), outbox);
    }

    pub(super) fn unpoke(&mut self, index: usize, is_forgotten: bool, session: &mut Session, outbox: &Outbox) {
        let Some(mut cheat) = self.cheats.get(index).cloned() else { return };
        pokes::undo(&mut cheat, session);
        let change = move |cheats: &mut Vec<Cheat>| match is_forgotten {
            true => cheats.retain(|known| known.text() != cheat.text()),
            false => pokes::note(cheats, cheat.clone()),
        };
        self.change_cheats(change, outbox);
    }

    /// Changes the list of recent titles, and sends it to the window.
    pub(super) fn list_recent(&mut self, without: Option<Vec<PathBuf>>, outbox: &Outbox) {
        let history = self.history.clone();
        self.archivist.ask("The recent titles cannot be shown", outbox, move |outbox| {
            let removed = without.map_or(Ok(()), |files| history.remove(&files));
            let recent = history.illustrated();
            outbox.send(Event::Time(TimeNews::Recent(recent.as_ref().cloned().unwrap_or_default())));
            recent.and(removed)
        });
    }
}
