//! Puts a machine together: the model that the files need, its ROMs, the media, and what to type to start them.

use std::path::{Path, PathBuf};

use cpc::{CrtcType, Drive, Machine, Model, RamSize, Snapshot, Spec};
use firmware::Rom;
use media::{Item, Medium};

use crate::choice::Choice;
use crate::roms::{self, DOS_SLOT, Fitted};
use crate::set::{Content, Set};
use crate::{Error, Firmware, Writes, start};

const WELCOME: &str = "Welcome";

/// The user's choices. What is left open follows from the files.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Setup {
    /// The model. Otherwise a snapshot's own, the one that a tape needs, or the 6128.
    pub model: Option<Model>,
    /// The CRTC. Otherwise a snapshot's own, or type 1.
    pub crtc: Option<CrtcType>,
    /// The RAM in kilobytes. Otherwise what the model or the snapshot has.
    pub ram_kb: Option<u32>,
    /// Whose ROMs to fit.
    pub firmware: Firmware,
    /// Where to look for the original ROMs.
    pub rom_folders: Vec<PathBuf>,
    /// Replaces the operating system. Original ROMs that are missing are then no error.
    pub lower_rom: Option<Rom>,
    /// Replaces or adds upper ROMs, by slot.
    pub upper_roms: Vec<(u8, Rom)>,
    /// The disc for drive B.
    pub drive_b: Option<PathBuf>,
    /// Puts the welcome disc in drive A, ahead of any files.
    pub welcome: bool,
    /// Watches whether a program from a file strays in the free ROMs, which slows the machine until one does.
    pub warns_of_strays: bool,
    /// Plugs in a printer.
    pub printer: bool,
    /// Plugs in a Digiblaster.
    pub digiblaster: bool,
    /// What to type.
    pub start: Start,
    /// The folder of overlays and remembered choices. With none, nothing is kept and nothing comes back.
    pub saves: Option<PathBuf>,
    /// The folder for blank discs, and for a disc whose saves clash with another window's. Otherwise `saves`.
    pub new_discs: Option<PathBuf>,
    /// Where what a program writes goes, if there is a `saves`.
    pub writes: Writes,
}

/// What is typed once the machine waits for keys.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Start {
    /// The command that starts the disc or the tape.
    #[default]
    Auto,
    /// This text.
    Type(String),
    /// Nothing.
    Nothing,
}

pub(crate) struct Prepared {
    pub(crate) machine: Machine,
    pub(crate) roms: Fitted,
    pub(crate) set: Set,
    pub(crate) choice: Choice,
    /// Whether it goes on from a snapshot, and so does not boot.
    pub(crate) is_running: bool,
    pub(crate) text: String,
    pub(crate) answers_play_prompt: bool,
    pub(crate) title: Option<String>,
    pub(crate) fingerprint: Option<[u8; 32]>,
    /// A save state to go on from, and its name.
    pub(crate) state: Option<(String, Vec<u8>)>,
    pub(crate) notice: Option<String>,
}

/// The drives and the deck hold indices into the set.
#[derive(Default)]
struct Media {
    set: Set,
    drive_a: Option<usize>,
    drive_b: Option<usize>,
    tape: Option<usize>,
    snapshot: Option<Snapshot>,
    state: Option<(String, Vec<u8>)>,
    fingerprint: Option<[u8; 32]>,
    /// Why the disc in drive A cannot start, if opening it showed that.
    notice: Option<String>,
}

/// The media in a file. There is at least one.
pub(crate) fn open(path: &Path) -> Result<Vec<Item>, Error> {
    media::open_path(path).map_err(Error::new)
}

impl Media {
    fn gather(setup: &Setup, files: &[PathBuf]) -> Result<Self, Error> {
        let mut media = Self { set: Set::new(setup), ..Self::default() };
        if setup.welcome {
            media.add_all(&media::open(WELCOME, welcome::DISC).map_err(Error::new)?, setup)?;
        }
        if let Some(path) = &setup.drive_b {
            let not_a_disc = || Error::about(&path.to_string_lossy(), "drive B takes a disc, and this is not one");
            let disc = open(path)?.into_iter().find(|item| matches!(item.medium(), Medium::Disc(_)));
            let index = disc.and_then(|disc| media.set.add(&disc)).ok_or_else(not_a_disc)?;
            media.set.entries[index].is_in_turn = false;
            media.drive_b = Some(index);
        }
        for path in files {
            media.add_all(&open(path)?, setup)?;
        }
        Ok(media)
    }

    /// The first of a file's media goes into the machine, if there is room. The others wait in the set.
    fn add_all(&mut self, items: &[Item], setup: &Setup) -> Result<(), Error> {
        let Some((first, others)) = items.split_first() else { return Ok(()) };
        let identities: Vec<_> = items.iter().map(|item| self.set.identity_of(item)).collect();
        self.fingerprint.get_or_insert(identities[0]);
        self.set.opened.extend(identities);
        self.add(first, setup)?;
        others.iter().for_each(|item| _ = self.set.add(item));
        Ok(())
    }

    fn add(&mut self, item: &Item, setup: &Setup) -> Result<(), Error> {
        let name = item.name().to_owned();
        let index = self.set.add(item);
        match item.medium() {
            Medium::Disc(_) if self.drive_a.is_none() => {
                (self.drive_a, self.notice) = (index, item.notice().map(str::to_owned))
            }
            Medium::Disc(_) => self.drive_b = self.drive_b.or(index),
            Medium::Tape(_) => self.tape = self.tape.or(index),
            Medium::Snapshot(bytes) if self.snapshot.is_none() => {
                let snapshot = Snapshot::parse(bytes).map_err(|error| Error::about(&name, error))?;
                if snapshot.is_of_a_plus() && setup.model.is_none() {
                    return Err(Error::about(&name, "the snapshot is of a Plus, which Caiman does not emulate"));
                }
                if setup.ram_kb.is_some_and(|kb| kb < snapshot.ram().kb()) {
                    return Err(Error::about(&name, format_args!("the snapshot needs {} KB", snapshot.ram().kb())));
                }
                self.snapshot = Some(snapshot);
            }
            Medium::State(bytes) if self.state.is_none() => self.state = Some((name, bytes.clone())),
            _ => return Err(Error::about(&name, "no room for it: the machine takes one snapshot")),
        }
        Ok(())
    }

    fn spec(&self, setup: &Setup, needed: Option<Model>) -> Result<Spec, Error> {
        let snapshot = self.snapshot.as_ref();
        let mut spec = Spec::new(setup.model.or(snapshot.and_then(Snapshot::model)).or(needed).unwrap_or_default());
        spec.crtc = setup.crtc.or(snapshot.and_then(Snapshot::crtc)).unwrap_or(spec.crtc);
        spec.ram = match setup.ram_kb {
            Some(kb) => RamSize::from_kb(kb).map_err(Error::new)?,
            None => snapshot.map_or(spec.ram, |snapshot| snapshot.ram().max(spec.ram)),
        };
        // A snapshot does not say whether its 464 had the interface, and its RAM may be hooked to it.
        spec.disc_interface |= snapshot.is_some()
            || self.drive_a.is_some()
            || self.drive_b.is_some()
            || setup.upper_roms.iter().any(|&(slot, _)| slot == DOS_SLOT);
        (spec.printer, spec.digiblaster) = (setup.printer, setup.digiblaster);
        Ok(spec)
    }

    /// What starts these media, and what to tell the user.
    fn start_text(&self, spec: Spec, roms: &Fitted, choice: &Choice) -> (String, Option<String>) {
        match self {
            Self { snapshot: Some(_), .. } => (String::new(), None),
            Self { notice: Some(notice), .. } if choice.commands.is_empty() => (String::new(), Some(notice.clone())),
            Self { drive_a: Some(_), .. } => start::for_disc(&choice.commands, choice.is_toss_up),
            Self { tape: Some(_), .. } => (start::for_tape(spec, roms), None),
            _ => (String::new(), None),
        }
    }
}

pub(crate) fn prepare(setup: &Setup, files: &[PathBuf]) -> Result<Prepared, Error> {
    let mut media = Media::gather(setup, files)?;
    if let Some((name, _)) = media.state.as_ref().filter(|_| files.len() > 1 || setup.drive_b.is_some()) {
        return Err(Error::about(name, "a save state brings its own discs and tapes: open it alone"));
    }
    // It brings its own ROMs too, so none can be missing.
    let plain = Setup { firmware: Firmware::Free, ..Setup::default() };
    let choice = media.drive_a.map(|index| Choice::of(&mut media.set, index)).unwrap_or_default();
    let (needed, model_notice) = match media.tape.map(|index| &media.set.entries[index].content) {
        Some(Content::Tape(tape)) if media.drive_a.is_none() && media.snapshot.is_none() => {
            start::model_for(tape, setup)
        }
        _ => (None, None),
    };
    let spec = media.spec(setup, needed)?;
    let mut machine = Machine::new(spec);
    let roms = roms::fit(&mut machine, if media.state.is_some() { &plain } else { setup }, media.snapshot.as_ref())?;
    let (text, notice) = match &setup.start {
        Start::Auto => media.start_text(spec, &roms, &choice),
        Start::Type(text) => (text.clone(), None),
        Start::Nothing => (String::new(), None),
    };
    for (index, drive) in [(media.drive_b, Drive::B), (media.tape, Drive::A), (media.drive_a, Drive::A)] {
        if let Some(index) = index {
            media.set.put_in(index, drive, &mut machine);
        }
    }
    if let Some(snapshot) = &media.snapshot {
        machine.restore(snapshot);
    }
    let title_of = |path: &PathBuf| Some(files::printable(&path.file_stem()?.to_string_lossy()));
    Ok(Prepared {
        answers_play_prompt: machine.has_tape() && !text.is_empty(),
        is_running: media.snapshot.is_some(),
        title: if setup.welcome { Some(WELCOME.to_owned()) } else { files.first().and_then(title_of) },
        machine,
        roms,
        text,
        notice: media.set.take_problems().or(notice).or(model_notice),
        fingerprint: media.fingerprint,
        state: media.state,
        set: media.set,
        choice,
    })
}
