//! Changing the discs and tapes of a running machine.

use std::path::Path;

use cpc::Drive;
use media::Medium;

use crate::set::{Content, DRIVES, Entry, Place};
use crate::{Error, Session, setup};

/// One disc or tape of the set.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MediumStatus {
    /// Its name without its folders, safe to print.
    pub name: String,
    /// Whether it is a tape, and not a disc.
    pub is_tape: bool,
    /// Where it is, if it is in the machine.
    pub place: Option<Place>,
    /// Whether its write-protect tab is open.
    pub is_protected: bool,
    /// Whether its side B is formatted.
    pub is_two_sided: bool,
    /// Whether side B is up.
    pub is_flipped: bool,
    /// Whether it has changes that its image has not.
    pub has_changes: bool,
    /// Whether its image is a plain DSK file, which [`Session::write_to_image`] can write to.
    pub can_write_to_image: bool,
}

pub(crate) fn empty(drive: Drive) -> Error {
    Error::about(&format!("drive {drive:?}"), "there is no disc in it")
}

impl Session {
    /// The discs and tapes at hand, in order.
    pub fn media(&self) -> Vec<MediumStatus> {
        let status = |entry: &Entry| {
            let (floppy, keeper) = (entry.floppy(), entry.keeper());
            MediumStatus {
                name: entry.short_name().to_owned(),
                is_tape: floppy.is_none(),
                place: entry.place.filter(|&place| place != Place::Deck || self.machine.has_tape()),
                is_protected: floppy.is_some_and(|floppy| floppy.is_protected),
                is_two_sided: floppy.is_some_and(|floppy| floppy.is_two_sided),
                is_flipped: floppy.is_some_and(|floppy| floppy.is_flipped),
                has_changes: floppy.is_some_and(|floppy| {
                    keeper.map_or_else(|| *floppy.disc() != floppy.original, |k| k.has_changes())
                }),
                can_write_to_image: keeper.is_some_and(|keeper| keeper.has_file()),
            }
        };
        self.set.entries.iter().map(status).collect()
    }

    /// Adds a file's discs and tapes to the set, puts the first in drive A or the deck, and lets the machine run on.
    /// Returns the drive, for a disc. If its saves cannot be read, [`notice`](Self::notice) then says so.
    pub fn insert(&mut self, path: &Path) -> Result<Option<Drive>, Error> {
        let items = setup::open(path)?;
        match items[0].medium() {
            Medium::Disc(_) => self.check_for_drive(items[0].name())?,
            Medium::Tape(_) => {}
            _ => return Err(Error::about(items[0].name(), "only a disc or a tape can be put into a running machine")),
        }
        let indices: Vec<_> =
            items.iter().filter_map(|item| self.set.find(item).or_else(|| self.set.add(item))).collect();
        self.notice = self.set.take_problems();
        self.choose_medium(indices[0], Drive::A)?;
        Ok(self.set.entries[indices[0]].floppy().map(|_| Drive::A))
    }

    /// Puts the disc at `index` in [`media`](Self::media) in `drive`, or the tape there in the deck. A disc that was in
    /// the other drive changes places with the one in this.
    pub fn choose_medium(&mut self, index: usize, drive: Drive) -> Result<(), Error> {
        let entry = self.set.entries.get(index).ok_or_else(|| Error::new("there is no such disc or tape"))?;
        if entry.floppy().is_some() {
            self.check_for_drive(&entry.name)?;
        }
        if let Some(Place::Drive(other)) = entry.place.filter(|&place| place != Place::Drive(drive)) {
            self.eject(other);
            if let Some(displaced) = self.set.index_at(Place::Drive(drive)) {
                self.put_in(displaced, other);
            }
        }
        self.put_in(index, drive);
        Ok(())
    }

    /// The swap key: turns the disc in drive A over if it has a side B, or else puts in the next disc, or the next tape
    /// after a tape. After the last comes the first. Returns what to tell the player.
    pub fn next_medium(&mut self) -> String {
        let (entries, current) = (&self.set.entries, self.set.current);
        let Some(entry) = entries.get(current) else { return "There is no disc or tape to swap.".to_owned() };
        let is_disc = entry.floppy().is_some();
        let is_in_turn = |&index: &usize| {
            index == current || (entries[index].is_in_turn && entries[index].floppy().is_some() == is_disc)
        };
        let turn: Vec<usize> = (0..entries.len()).filter(is_in_turn).collect();
        let to_back = entry.floppy().is_some_and(|floppy| floppy.is_two_sided && !floppy.is_flipped);
        let position = (turn.partition_point(|&index| index < current) + usize::from(!to_back)) % turn.len();
        let (index, kind) = (turn[position], if is_disc { "Disc" } else { "Tape" });
        let is_in = matches!(self.media()[current].place, Some(Place::Deck | Place::Drive(Drive::A)));
        if is_in && index == current && !to_back && !entry.floppy().is_some_and(|floppy| floppy.is_flipped) {
            return format!("There is no other {} to swap to.", kind.to_lowercase());
        }
        self.finish_writing();
        let entry = &mut self.set.entries[index];
        let side = entry.floppy_mut().map_or("", |floppy| {
            floppy.is_flipped = to_back;
            [["", ", side A"], [", side B"; 2]][usize::from(to_back)][usize::from(floppy.is_two_sided)]
        });
        let count = if turn.len() > 1 { format!(" {} of {}", position + 1, turn.len()) } else { String::new() };
        let news = format!("{kind}{count}{side}: {}", entry.short_name());
        self.choose_medium(index, Drive::A).map_or_else(|error| error.to_string(), |()| news)
    }

    /// Takes the disc out of a drive. It stays in the set.
    pub fn eject(&mut self, drive: Drive) {
        self.finish_writing();
        self.input.journal.cut();
        self.machine.eject_disc(drive);
        self.set.vacate(Place::Drive(drive));
        self.look_at_drives();
    }

    /// Turns the disc in a drive over.
    pub fn flip(&mut self, drive: Drive) -> Result<(), Error> {
        self.finish_writing();
        self.set.floppy_in(drive).ok_or_else(|| empty(drive))?.is_flipped ^= true;
        self.put_back(drive);
        Ok(())
    }

    /// Moves the write-protect tab of the disc in a drive.
    pub fn set_write_protected(&mut self, drive: Drive, protected: bool) -> Result<(), Error> {
        self.finish_writing();
        self.set.floppy_in(drive).ok_or_else(|| empty(drive))?.is_protected = protected;
        self.input.journal.cut();
        self.machine.set_write_protected(drive, protected);
        self.look_at_drives();
        Ok(())
    }

    /// Puts in an empty disc in the data format. Once it is written to, it is kept in [`Setup::new_discs`].
    ///
    /// [`Setup::new_discs`]: crate::Setup::new_discs
    pub fn insert_blank_disc(&mut self, drive: Drive) -> Result<(), Error> {
        self.check_for_drive("a new disc")?;
        let index = self.set.add_blank();
        self.put_in(index, drive);
        Ok(())
    }

    /// The disc in a drive as an extended DSK file, with side A up and all that has been written to it.
    pub fn disc_image(&self, drive: Drive) -> Result<Vec<u8>, Error> {
        let entry = self.set.index_at(Place::Drive(drive)).map(|index| &self.set.entries[index]);
        let disc = entry.and_then(|entry| Some(entry.floppy()?.turn(self.machine.disc(drive)?)));
        disc.ok_or_else(|| empty(drive))?.to_dsk().map_err(|error| Error::about(&format!("drive {drive:?}"), error))
    }

    /// Whether a program has written to the disc in a drive.
    pub fn is_disc_changed(&self, drive: Drive) -> bool {
        self.machine.disc(drive).is_some_and(|disc| disc.is_changed())
    }

    /// Whether a drive's light is on.
    pub fn drive_light(&self, drive: Drive) -> bool {
        self.machine.active_drive() == Some(drive)
    }

    fn check_for_drive(&self, name: &str) -> Result<(), Error> {
        let has_drive = self.machine.spec().disc_interface;
        has_drive.then_some(()).ok_or_else(|| Error::about(name, "this 464 has no disc drive: open the disc instead"))
    }

    fn put_in(&mut self, index: usize, drive: Drive) {
        if matches!(self.set.entries[index].content, Content::Disc(_)) {
            self.finish_writing();
        }
        self.input.journal.cut();
        self.set.put_in(index, drive, &mut self.machine);
        if self.set.entries[index].floppy().is_some() {
            self.look_at_drives();
        }
    }

    /// Makes a drive hold the set's version of its disc.
    pub(crate) fn put_back(&mut self, drive: Drive) {
        if let Some(index) = self.set.index_at(Place::Drive(drive)) {
            self.put_in(index, drive);
        }
    }

    /// Takes what is in the drives as not being a program's writing.
    pub(crate) fn look_at_drives(&mut self) {
        self.saving.seen = DRIVES.map(|drive| self.machine.disc(drive).cloned());
    }
}
