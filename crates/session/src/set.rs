//! The ordered set of discs and tapes that a session has at hand, and where each one is.

use std::path::Path;

use cpc::{Drive, Machine};
use disc::Disc;
use disc::amsdos::Format;
use media::{Item, Medium};
use overlay::{Fingerprint, Keeper, Store};
use tape::Tape;

use crate::Setup;

pub(crate) const DRIVES: [Drive; 2] = [Drive::A, Drive::B];

const NEW_DISC: &str = "New disc";

/// Where a disc or a tape is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Place {
    /// In a disc drive.
    Drive(Drive),
    /// In the tape deck.
    Deck,
}

pub(crate) struct Floppy {
    /// As of the last time that its drive was quiet, with side A up.
    disc: Disc,
    pub(crate) original: Disc,
    /// `None` in a session that keeps nothing.
    pub(crate) keeper: Option<Keeper>,
    pub(crate) is_flipped: bool,
    pub(crate) is_protected: bool,
    pub(crate) is_two_sided: bool,
}

impl Floppy {
    pub(crate) fn new(original: Disc, keeper: Option<Keeper>) -> Self {
        let disc = keeper.as_ref().map_or(&original, Keeper::disc).clone();
        let (is_protected, is_two_sided) = (disc.is_write_protected(), has_back(&disc));
        Self { disc, original, keeper, is_flipped: false, is_protected, is_two_sided }
    }

    pub(crate) fn disc(&self) -> &Disc {
        &self.disc
    }

    /// The version that is kept, if it has saves and the machine has gone back to another.
    pub(crate) fn later(&self) -> Option<&Disc> {
        let kept = self.keeper.as_ref()?.disc();
        (!kept.has_tracks_of(&self.disc) && !kept.has_tracks_of(&self.original)).then_some(kept)
    }

    /// Takes `disc`, which has side A up, as the latest version, if it has been written to.
    pub(crate) fn update(&mut self, disc: Disc) {
        let passes_over = self.later().is_some_and(|later| !later.has_tracks_of(&disc));
        match self.keeper.as_mut().filter(|_| !disc.has_tracks_of(&self.disc)) {
            Some(keeper) if passes_over => keeper.supersede(&disc),
            Some(keeper) => keeper.update(&disc),
            None => {}
        }
        self.show(disc);
    }

    /// Gives the machine another version, and leaves what is kept as it is.
    pub(crate) fn show(&mut self, disc: Disc) {
        self.is_two_sided = has_back(&disc);
        self.disc = disc;
    }

    /// Turns a disc from side A up to the way that this one goes in the drive, or back.
    pub(crate) fn turn(&self, disc: &Disc) -> Disc {
        if self.is_flipped { disc.flipped() } else { disc.clone() }
    }
}

/// Many images have a second side that was never formatted.
fn has_back(disc: &Disc) -> bool {
    (0..disc.cylinders()).any(|cylinder| disc.track(cylinder, 1).next_mark(0).is_some())
}

pub(crate) enum Content {
    Disc(Box<Floppy>),
    Tape(Tape),
}

pub(crate) struct Entry {
    pub(crate) name: String,
    pub(crate) fingerprint: Option<Fingerprint>,
    pub(crate) content: Content,
    pub(crate) place: Option<Place>,
    /// Whether the swap key comes to it.
    pub(crate) is_in_turn: bool,
}

impl Entry {
    pub(crate) fn floppy(&self) -> Option<&Floppy> {
        if let Content::Disc(floppy) = &self.content { Some(floppy) } else { None }
    }

    pub(crate) fn floppy_mut(&mut self) -> Option<&mut Floppy> {
        if let Content::Disc(floppy) = &mut self.content { Some(floppy) } else { None }
    }

    pub(crate) fn keeper(&self) -> Option<&Keeper> {
        self.floppy()?.keeper.as_ref()
    }

    /// Unlike the fingerprint, this outlasts writing to the image.
    pub(crate) fn identity(&self) -> Option<Fingerprint> {
        self.keeper().and_then(Keeper::address).map(|address| address.identity).or(self.fingerprint)
    }

    /// The name without its folders.
    pub(crate) fn short_name(&self) -> &str {
        self.name.rsplit(['/', std::path::MAIN_SEPARATOR]).find(|part| !part.is_empty()).unwrap_or(&self.name)
    }
}

#[derive(Default)]
pub(crate) struct Set {
    pub(crate) store: Option<Store>,
    pub(crate) entries: Vec<Entry>,
    /// The identities of the media that the session was started with.
    pub(crate) opened: Vec<Fingerprint>,
    /// What the swap key moves on from: the last to go into drive A or the deck.
    pub(crate) current: usize,
    /// Why saves could not be read. The user has yet to be told.
    pub(crate) problems: Vec<String>,
}

impl Set {
    pub(crate) fn new(setup: &Setup) -> Self {
        let store = |saves| Store::new(saves, setup.new_discs.as_deref().unwrap_or(saves), setup.writes);
        Self { store: setup.saves.as_deref().map(store), ..Self::default() }
    }

    /// Adds a disc, with what was saved on it, or a tape. Returns its index, or `None` for anything else.
    pub(crate) fn add(&mut self, item: &Item) -> Option<usize> {
        let content = match item.medium() {
            Medium::Disc(disc) => {
                let keeper = self.open_keeper(item.name(), item.fingerprint(), item.path(), disc);
                Content::Disc(Box::new(Floppy::new(disc.clone(), keeper)))
            }
            Medium::Tape(tape) => Content::Tape(tape.clone()),
            _ => return None,
        };
        Some(self.push(item.name(), Some(item.fingerprint()), content))
    }

    pub(crate) fn identity_of(&self, item: &Item) -> Fingerprint {
        let Medium::Disc(disc) = item.medium() else { return item.fingerprint() };
        overlay::identity(self.store.as_ref(), &item.fingerprint(), item.path().unwrap_or(Path::new(item.name())), disc)
    }

    pub(crate) fn open_keeper(
        &mut self,
        name: &str,
        image: Fingerprint,
        path: Option<&Path>,
        disc: &Disc,
    ) -> Option<Keeper> {
        let (keeper, problem) = Keeper::open(self.store.as_ref()?, name, image, path, disc);
        self.problems.extend(
            problem.map(|error| format!("{name} opens without its saves, which are left as they are. {error}.")),
        );
        Some(keeper)
    }

    /// Adds an empty disc in the data format.
    pub(crate) fn add_blank(&mut self) -> usize {
        let disc = Disc::formatted(Format::Data);
        let keeper = self.store.as_ref().map(|store| Keeper::of_new_disc(store, NEW_DISC, &disc));
        self.push(NEW_DISC, None, Content::Disc(Box::new(Floppy::new(disc, keeper))))
    }

    fn push(&mut self, name: &str, fingerprint: Option<Fingerprint>, content: Content) -> usize {
        self.entries.push(Entry { name: name.to_owned(), fingerprint, content, place: None, is_in_turn: true });
        self.entries.len() - 1
    }

    /// The index of an image that is already here.
    pub(crate) fn find(&self, item: &Item) -> Option<usize> {
        let image = item.fingerprint();
        let is_blank = matches!(item.medium(), Medium::Disc(disc) if disc.is_blank());
        self.entries.iter().position(|entry| {
            entry.keeper().map_or(entry.fingerprint == Some(image), |keeper| keeper.is_of(image))
                && (!is_blank || entry.name == item.name())
        })
    }

    pub(crate) fn index_at(&self, place: Place) -> Option<usize> {
        self.entries.iter().position(|entry| entry.place == Some(place))
    }

    pub(crate) fn floppy_in(&mut self, drive: Drive) -> Option<&mut Floppy> {
        let index = self.index_at(Place::Drive(drive))?;
        self.entries[index].floppy_mut()
    }

    /// Puts a disc in `drive` or a tape in the deck, in place of what was there.
    pub(crate) fn put_in(&mut self, index: usize, drive: Drive, machine: &mut Machine) {
        let place = match &self.entries[index].content {
            Content::Disc(floppy) => {
                let mut disc = floppy.turn(&floppy.disc);
                disc.set_write_protected(floppy.is_protected);
                machine.insert_disc(drive, disc);
                Place::Drive(drive)
            }
            Content::Tape(tape) => {
                machine.insert_tape(tape.clone());
                Place::Deck
            }
        };
        self.vacate(place);
        self.entries[index].place = Some(place);
        if place != Place::Drive(Drive::B) {
            self.current = index;
        }
    }

    pub(crate) fn take_problems(&mut self) -> Option<String> {
        Some(std::mem::take(&mut self.problems).join(" ")).filter(|text| !text.is_empty())
    }

    pub(crate) fn vacate(&mut self, place: Place) {
        self.entries.iter_mut().for_each(|entry| _ = entry.place.take_if(|at| *at == place));
    }
}
