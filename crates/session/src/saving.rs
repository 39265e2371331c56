//! Decides when what a program has written is whole, and hands it over to be kept.
//!
//! A file is many sectors and several changes to the directory, so a disc is only taken once its drive has gone quiet.

use cpc::Drive;
use disc::Disc;
use overlay::{Keeper, Save};

use crate::discs::empty;
use crate::set::{DRIVES, Entry};
use crate::{Error, FRAME_MICROS, Session};

/// Longer than any pause within one AMSDOS operation, of which the longest is the second that the motor is given.
const QUIET: u64 = 1_200_000;

/// A program that goes on reading has finished writing after this long.
const ONLY_READING: u64 = 10_000_000;

/// How long a program is given to finish. Formatting a side takes about half of it.
const LONGEST_WRITE: u64 = 60_000_000;

#[derive(Default)]
pub(crate) struct Saving {
    /// What was in the drives at the last look.
    pub(crate) seen: [Option<Disc>; 2],
    /// When a disc was last written to, if the set does not have that version yet.
    pub(crate) written_at: Option<u64>,
    pub(crate) worked_at: u64,
}

impl Session {
    /// The discs that have to be written, each of them whole. They may be written on any thread, in any order. One that
    /// fails is offered again, so ask about once a second.
    pub fn pending_saves(&mut self) -> Vec<Save> {
        self.keepers().filter(|keeper| !keeper.is_saving()).filter_map(Keeper::save).collect()
    }

    /// Lets a program finish what it is writing, and writes every changed disc before it returns. Call it before
    /// quitting, and before starting another session that may open the same image. Returns what to tell the player.
    pub fn save_now(&mut self) -> Result<Vec<String>, Error> {
        self.finish_writing();
        let results: Vec<_> = self.keepers().filter_map(Keeper::save).map(Save::write).collect();
        results.into_iter().filter_map(|result| result.map_err(Error::new).transpose()).collect()
    }

    /// Writes the disc in a drive to its image, all-or-nothing. Returns what to tell the player.
    pub fn write_to_image(&mut self, drive: Drive) -> Result<String, Error> {
        self.finish_writing();
        let name = self.keeper_in(drive)?.write_to_image().map_err(Error::new)?;
        Ok(format!("Wrote the changes to {name}"))
    }

    /// Puts the disc in a drive back as its image has it. [`restore_changes`](Self::restore_changes) undoes that, in
    /// this session or a later one.
    pub fn discard_changes(&mut self, drive: Drive) -> Result<(), Error> {
        self.replace_disc(drive, Keeper::discard)
    }

    /// Brings back the changes to the disc in a drive that were last discarded. Any made since are discarded instead.
    /// If a save state or rewinding has taken the disc back to before its latest saves, it is those that come back.
    pub fn restore_changes(&mut self, drive: Drive) -> Result<(), Error> {
        self.finish_writing();
        if self.catch_up_disc(drive) { Ok(()) } else { self.replace_disc(drive, Keeper::restore) }
    }

    /// Puts the latest version of a disc in its drive, if that has an earlier one.
    pub(crate) fn catch_up_disc(&mut self, drive: Drive) -> bool {
        let Some(floppy) = self.set.floppy_in(drive) else { return false };
        let Some(later) = floppy.later().cloned() else { return false };
        floppy.show(later);
        self.put_back(drive);
        true
    }

    fn replace_disc(&mut self, drive: Drive, by: fn(&mut Keeper) -> Result<(), overlay::Error>) -> Result<(), Error> {
        self.finish_writing();
        let keeper = self.keeper_in(drive)?;
        by(keeper).map_err(Error::new)?;
        let disc = keeper.disc().clone();
        self.set.floppy_in(drive).ok_or_else(|| empty(drive))?.show(disc);
        self.put_back(drive);
        Ok(())
    }

    fn keepers(&self) -> impl Iterator<Item = &Keeper> {
        self.set.entries.iter().filter_map(Entry::keeper)
    }

    fn keeper_in(&mut self, drive: Drive) -> Result<&mut Keeper, Error> {
        let floppy = self.set.floppy_in(drive).ok_or_else(|| empty(drive))?;
        floppy.keeper.as_mut().ok_or_else(|| Error::new("there is no folder for saves"))
    }

    /// What is done after each frame.
    pub(crate) fn watch_writes(&mut self) {
        self.notice_writes();
        if self.machine.is_disc_working() {
            self.saving.worked_at = self.now;
        }
        let Saving { written_at: Some(written_at), worked_at, .. } = self.saving else { return };
        if self.now - written_at.max(worked_at) >= QUIET || self.now - written_at >= ONLY_READING {
            self.take_discs();
        }
    }

    /// Runs on until the drive is quiet, so that no file is cut off by a disc being taken out or the machine stopped.
    pub(crate) fn finish_writing(&mut self) {
        self.notice_writes();
        let end = self.now + LONGEST_WRITE;
        while self.saving.written_at.is_some() && self.now < end {
            self.run_for(FRAME_MICROS);
        }
        if self.saving.written_at.is_some() {
            self.take_discs();
        }
    }

    /// Discs share their tracks with their clones, so the comparison is of two pointers unless there was a write.
    fn notice_writes(&mut self) {
        if DRIVES.into_iter().zip(&self.saving.seen).any(|(drive, seen)| self.machine.disc(drive) != seen.as_ref()) {
            self.saving.written_at = Some(self.now);
        }
        self.look_at_drives();
    }

    fn take_discs(&mut self) {
        self.saving.written_at = None;
        for drive in DRIVES {
            if let Some((floppy, disc)) = self.set.floppy_in(drive).zip(self.machine.disc(drive)) {
                floppy.update(floppy.turn(disc));
            }
        }
    }
}

/// The last resort of a caller that has not used [`Session::save_now`], and so cannot be told of a failure.
impl Drop for Session {
    fn drop(&mut self) {
        if !std::thread::panicking() && self.keepers().next().is_some() {
            self.save_now().ok();
        }
    }
}
