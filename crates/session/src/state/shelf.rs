//! The set of discs and tapes, as a state has it.

use std::path::Path;

use cpc::Machine;
use disc::Disc;
use overlay::{Address, Keeper};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteArray;
use tape::Tape;

use crate::set::{Content, DRIVES, Entry, Floppy, Place, Set};

const MAX_MEDIA: usize = 1000;

#[derive(Serialize, Deserialize)]
pub(super) struct Shelf {
    entries: Vec<Stored>,
    current: usize,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    name: String,
    fingerprint: Option<ByteArray<32>>,
    place: Option<Place>,
    is_in_turn: bool,
    medium: Medium,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    home: Option<Home>,
}

/// A disc's [`Address`]. Only the person's own states have it.
#[derive(Serialize, Deserialize)]
struct Home {
    identity: ByteArray<32>,
    path: Option<String>,
    is_made_for_it: bool,
}

impl Home {
    fn of(Address { identity, path, is_made_for_it, .. }: Address) -> Self {
        let path = path.and_then(|path| path.into_os_string().into_string().ok());
        Self { identity: ByteArray::new(identity), path, is_made_for_it }
    }

    fn path(&self) -> Option<&Path> {
        self.path.as_deref().map(Path::new)
    }

    /// The index of this disc. Of several copies, it is the one in the same file.
    fn find(&self, entries: &[Entry]) -> Option<usize> {
        let addresses = entries.iter().enumerate().filter_map(|(index, it)| Some((index, it.keeper()?.address()?)));
        let copies = addresses.filter(|(_, address)| address.identity == *self.identity);
        copies.min_by_key(|(_, address)| address.path.as_deref() != self.path()).map(|(index, _)| index)
    }

    /// Opens the file, if it still holds this disc.
    fn reopen(&self, set: &mut Set) -> Option<Keeper> {
        let items = media::open_path(self.path()?).ok()?;
        let item = items.first().filter(|item| set.identity_of(item) == *self.identity)?;
        let media::Medium::Disc(disc) = item.medium() else { return None };
        let mut keeper = set.open_keeper(item.name(), item.fingerprint(), item.path(), disc)?;
        if self.is_made_for_it {
            keeper.adopt_image();
        }
        Some(keeper)
    }
}

#[derive(Serialize, Deserialize)]
enum Medium {
    Disc { original: Disc, changed: Option<Disc>, is_flipped: bool, is_protected: bool },
    Tape(Tape),
}

impl Shelf {
    pub(super) fn of(set: &Set) -> Self {
        let stored = |entry: &Entry| Stored {
            name: entry.name.clone(),
            fingerprint: entry.fingerprint.map(ByteArray::new),
            place: entry.place,
            is_in_turn: entry.is_in_turn,
            home: None,
            medium: match &entry.content {
                Content::Disc(floppy) => Medium::Disc {
                    original: floppy.original.clone(),
                    changed: Some(floppy.disc().clone()).filter(|disc| *disc != floppy.original),
                    is_flipped: floppy.is_flipped,
                    is_protected: floppy.is_protected,
                },
                Content::Tape(tape) => Medium::Tape(tape.clone()),
            },
        };
        Self { entries: set.entries.iter().map(stored).collect(), current: set.current }
    }

    pub(super) fn with_homes(set: &Set) -> Self {
        let mut shelf = Self::of(set);
        for (stored, entry) in shelf.entries.iter_mut().zip(&set.entries) {
            stored.home = entry.keeper().and_then(Keeper::address).map(Home::of);
        }
        shelf
    }

    pub(super) fn forget_homes(&mut self) {
        self.entries.iter_mut().for_each(|stored| stored.home = None);
    }

    pub(super) fn check(&self, machine: &Machine) -> Result<(), &'static str> {
        let is_valid = |stored: &Stored| match &stored.medium {
            Medium::Disc { original, changed, .. } => {
                original.is_valid() && changed.as_ref().is_none_or(Disc::is_valid) && stored.place != Some(Place::Deck)
            }
            Medium::Tape(_) => stored.place.is_none_or(|place| place == Place::Deck),
        };
        let count_in = |drive| self.entries.iter().filter(|stored| stored.place == Some(Place::Drive(drive))).count();
        let is_whole = self.entries.len() <= MAX_MEDIA
            && self.current < self.entries.len().max(1)
            && self.entries.iter().all(is_valid)
            && DRIVES.into_iter().all(|drive| count_in(drive) == usize::from(machine.disc(drive).is_some()));
        is_whole.then_some(()).ok_or("its discs and tapes cannot be as it says")
    }

    /// Makes these the set. A disc that was there already stays with its keeper.
    pub(super) fn replace(self, set: &mut Set) {
        let mut former = std::mem::take(&mut set.entries);
        for Stored { name, fingerprint, place, is_in_turn, medium, home } in self.entries {
            let (name, fingerprint) = (files::printable(&name), fingerprint.map(ByteArray::into_array));
            let content = match medium {
                Medium::Tape(tape) => Content::Tape(tape),
                Medium::Disc { original, changed, is_flipped, is_protected } => {
                    let is_same = |entry: &Entry| {
                        entry.fingerprint == fingerprint
                            && entry.floppy().is_some_and(|floppy| floppy.original.has_tracks_of(&original))
                            && (!original.is_blank() || (home.is_none() && entry.name == name))
                    };
                    let home = home.as_ref();
                    let keeper = match home.and_then(|it| it.find(&former)).or_else(|| former.iter().position(is_same))
                    {
                        Some(index) => former.remove(index).floppy_mut().and_then(|floppy| floppy.keeper.take()),
                        None => home.and_then(|home| home.reopen(set)).or_else(|| match fingerprint {
                            // The saves of a blank disc are filed under its place, even if its file has gone.
                            Some(image) => {
                                let path = home.and_then(Home::path).filter(|_| original.is_blank());
                                set.open_keeper(&name, image, path, &original)
                            }
                            None => set.store.as_ref().map(|store| Keeper::of_new_disc(store, &name, &original)),
                        }),
                    };
                    let mut floppy = Floppy::new(original.clone(), keeper);
                    let disc = changed.unwrap_or(original);
                    floppy.keeper.iter_mut().for_each(|keeper| keeper.recognise(&disc));
                    floppy.show(disc);
                    (floppy.is_flipped, floppy.is_protected) = (is_flipped, is_protected);
                    Content::Disc(Box::new(floppy))
                }
            };
            let entry = Entry { name, fingerprint, content, place, is_in_turn };
            if entry.floppy().is_some_and(|floppy| floppy.later().is_some()) {
                set.problems.push(format!(
                    "{} is as it was in this state. Its later saves are safe: restore its changes to have them.",
                    entry.short_name()
                ));
            }
            set.entries.push(entry);
        }
        // A disc whose saves have yet to be written stays at hand, so that they will be.
        let unsaved = former.into_iter().filter(|entry| entry.keeper().and_then(Keeper::save).is_some());
        set.entries.extend(unsaved.map(|entry| Entry { place: None, is_in_turn: false, ..entry }));
        set.current = self.current;
    }
}
