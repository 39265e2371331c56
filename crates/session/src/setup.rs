//! Puts a machine together: the model that the files need, its ROMs, the media, and what to type to start them.

use std::path::{Path, PathBuf};

use cpc::{CrtcType, Drive, Machine, Model, RamSize, Snapshot, Spec};
use disc::Disc;
use firmware::Rom;
use media::{Item, Medium};
use tape::Tape;

use crate::roms::{self, DOS_SLOT, Fitted};
use crate::{Error, Firmware};

const WELCOME: &str = "Welcome";

/// The user's choices. What is left open follows from the files.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Setup {
    /// The model. Otherwise a snapshot's own, or the 6128.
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
    /// What to type.
    pub start: Start,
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
    /// Whether it goes on from a snapshot, and so does not boot.
    pub(crate) is_running: bool,
    pub(crate) text: String,
    pub(crate) answers_play_prompt: bool,
    pub(crate) title: Option<String>,
    pub(crate) notice: Option<String>,
}

#[derive(Default)]
struct Media {
    drive_a: Option<Disc>,
    drive_b: Option<Disc>,
    tape: Option<Tape>,
    snapshot: Option<Snapshot>,
}

/// The media in a file. There is at least one.
pub(crate) fn open(path: &Path) -> Result<Vec<Item>, Error> {
    let bytes = files::read(path, media::MAX_FILE_SIZE).map_err(Error::new)?;
    media::open(&path.to_string_lossy(), &bytes).map_err(Error::new)
}

impl Media {
    fn gather(setup: &Setup, files: &[PathBuf]) -> Result<Self, Error> {
        let mut media = Self::default();
        if setup.welcome {
            media.drive_a = Some(Disc::parse(welcome::DISC).map_err(|error| Error::about(WELCOME, error))?);
        }
        if let Some(path) = &setup.drive_b {
            let mut discs = open(path)?.into_iter().filter_map(|item| match item.into_medium() {
                Medium::Disc(disc) => Some(disc),
                _ => None,
            });
            let not_a_disc = || Error::about(&path.to_string_lossy(), "drive B takes a disc, and this is not one");
            media.drive_b = Some(discs.next().ok_or_else(not_a_disc)?);
        }
        for path in files {
            media.add(open(path)?.swap_remove(0), setup)?;
        }
        Ok(media)
    }

    fn add(&mut self, item: Item, setup: &Setup) -> Result<(), Error> {
        let name = item.name().to_owned();
        match item.into_medium() {
            Medium::Disc(disc) if self.drive_a.is_none() => self.drive_a = Some(disc),
            Medium::Disc(disc) if self.drive_b.is_none() => self.drive_b = Some(disc),
            Medium::Tape(tape) if self.tape.is_none() => self.tape = Some(tape),
            Medium::Snapshot(bytes) if self.snapshot.is_none() => {
                let snapshot = Snapshot::parse(&bytes).map_err(|error| Error::about(&name, error))?;
                if snapshot.is_of_a_plus() && setup.model.is_none() {
                    return Err(Error::about(&name, "the snapshot is of a Plus, which Caiman does not emulate"));
                }
                if setup.ram_kb.is_some_and(|kb| kb < snapshot.ram().kb()) {
                    return Err(Error::about(&name, format_args!("the snapshot needs {} KB", snapshot.ram().kb())));
                }
                self.snapshot = Some(snapshot);
            }
            _ => return Err(Error::about(&name, "no room for it: the machine takes two discs, a tape and a snapshot")),
        }
        Ok(())
    }

    fn spec(&self, setup: &Setup) -> Result<Spec, Error> {
        let snapshot = self.snapshot.as_ref();
        let mut spec = Spec::new(setup.model.or(snapshot.and_then(Snapshot::model)).unwrap_or_default());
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
        spec.printer = setup.printer;
        Ok(spec)
    }

    /// What starts these media, or why nothing does.
    fn start_text(&self, spec: Spec) -> Result<String, &'static str> {
        match self {
            Self { snapshot: Some(_), .. } => Ok(String::new()),
            Self { drive_a: Some(disc), .. } => media::start_command(disc)
                .map(|command| command + "\n")
                .ok_or("Nothing on this disc is the obvious thing to run. Type CAT to see what it holds."),
            Self { tape: Some(_), .. } if spec.disc_interface => Ok("|TAPE:RUN\"\n".to_owned()),
            Self { tape: Some(_), .. } => Ok("RUN\"\n".to_owned()),
            _ => Ok(String::new()),
        }
    }
}

pub(crate) fn prepare(setup: &Setup, files: &[PathBuf]) -> Result<Prepared, Error> {
    let media = Media::gather(setup, files)?;
    let spec = media.spec(setup)?;
    let mut machine = Machine::new(spec);
    let roms = roms::fit(&mut machine, setup, media.snapshot.as_ref())?;
    let (text, notice) = match &setup.start {
        Start::Auto => media.start_text(spec).map_or_else(|why| (String::new(), Some(why.to_owned())), |t| (t, None)),
        Start::Type(text) => (text.clone(), None),
        Start::Nothing => (String::new(), None),
    };
    for (drive, disc) in [(Drive::A, media.drive_a), (Drive::B, media.drive_b)] {
        if let Some(disc) = disc {
            machine.insert_disc(drive, disc);
        }
    }
    if let Some(tape) = media.tape {
        machine.insert_tape(tape);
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
        notice,
    })
}
