//! The three formats, and where each puts a block.

use super::{BLOCK_SIZE, Error};
use crate::{Disc, Mark, SectorId};

const TRACKS: u8 = 40;
const SECTOR_SIZE: usize = 512;
const SIZE_CODE: u8 = 2;
const SECTORS_PER_BLOCK: usize = BLOCK_SIZE / SECTOR_SIZE;
const FILLER: u8 = 0xE5;

/// A layout that AMSDOS knows. It tells them apart by the sectors' numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Sectors &C1 to &C9, with 178 KB for files.
    Data,
    /// Sectors &41 to &49, with two tracks for CP/M and 169 KB for files. A vendor disc is one with those two blank.
    System,
    /// Sectors 1 to 8, as for CP/M-86, with one reserved track and 154 KB for files.
    Ibm,
}

struct Geometry {
    first_sector: u8,
    /// The sectors' numbers in their order round the track, counted from the first.
    interleave: &'static [u8],
    reserved_tracks: u8,
    gap: u8,
}

impl Format {
    /// The format that most of the sectors on track 0 belong to, since a protection may add a stray one.
    pub fn of(disc: &Disc) -> Option<Self> {
        let ids = disc.sector_ids(0, 0);
        let count = |format: &Self| {
            let Geometry { first_sector, interleave, .. } = format.geometry();
            ids.iter().filter(|id| interleave.contains(&id.record.wrapping_sub(first_sector))).count()
        };
        [Self::Ibm, Self::System, Self::Data].into_iter().max_by_key(count).filter(|format| count(format) > 0)
    }

    fn geometry(self) -> Geometry {
        const EVERY_OTHER: &[u8] = &[0, 5, 1, 6, 2, 7, 3, 8, 4];
        match self {
            Self::Data => Geometry { first_sector: 0xC1, interleave: EVERY_OTHER, reserved_tracks: 0, gap: 0x52 },
            Self::System => Geometry { first_sector: 0x41, interleave: EVERY_OTHER, reserved_tracks: 2, gap: 0x52 },
            Self::Ibm => {
                Geometry { first_sector: 1, interleave: &[0, 1, 2, 3, 4, 5, 6, 7], reserved_tracks: 1, gap: 0x50 }
            }
        }
    }

    /// How many blocks there are, the directory's included.
    pub(super) fn blocks(self) -> u8 {
        let Geometry { interleave, reserved_tracks, .. } = self.geometry();
        (usize::from(TRACKS - reserved_tracks) * interleave.len() / SECTORS_PER_BLOCK) as u8
    }

    /// The track and number of each sector of `blocks`. Blocks past the last are allowed: some discs use 42 tracks.
    fn places(self, blocks: &[u8]) -> impl Iterator<Item = (u8, u8)> {
        let Geometry { first_sector, interleave, reserved_tracks, .. } = self.geometry();
        let sectors = |&block| (usize::from(block) * SECTORS_PER_BLOCK..).take(SECTORS_PER_BLOCK);
        blocks.iter().flat_map(sectors).map(move |index| {
            (reserved_tracks + (index / interleave.len()) as u8, first_sector + (index % interleave.len()) as u8)
        })
    }

    /// The first `size` bytes of `blocks`.
    pub(super) fn read(self, disc: &Disc, blocks: &[u8], size: usize) -> Result<Vec<u8>, Error> {
        let mut bytes = Vec::with_capacity(size);
        for (track, sector) in self.places(blocks).take(size.div_ceil(SECTOR_SIZE)) {
            bytes.extend(read_sector(disc, track, sector)?);
        }
        bytes.truncate(size);
        Ok(bytes)
    }

    pub(super) fn write(self, disc: &mut Disc, blocks: &[u8], bytes: &[u8]) -> Result<(), Error> {
        for ((track, sector), data) in self.places(blocks).zip(bytes.chunks(SECTOR_SIZE)) {
            if read_sector(disc, track, sector)? != data {
                let cell = find_data(disc, track, sector)?;
                disc.track_mut(track, 0).write_field(cell, Mark::Data, data);
            }
        }
        Ok(())
    }
}

fn id(track: u8, sector: u8) -> SectorId {
    SectorId { cylinder: track, head: 0, record: sector, size_code: SIZE_CODE }
}

/// The controller matches the whole ID, so a protection's decoy with only the same number is passed over.
fn find_data(disc: &Disc, track: u8, sector: u8) -> Result<u64, Error> {
    let found = disc.track(track, 0).sectors().find(|found| found.id_is_sound && found.id == id(track, sector));
    found.and_then(|found| Some(found.data_mark?.0)).ok_or(Error::MissingSector { track, sector })
}

fn read_sector(disc: &Disc, track: u8, sector: u8) -> Result<Vec<u8>, Error> {
    Ok(disc.track(track, 0).bytes(find_data(disc, track, sector)? + 1, SECTOR_SIZE))
}

/// The sector that `|CPM` loads and runs.
pub fn boot_sector(disc: &Disc) -> Option<Vec<u8>> {
    read_sector(disc, 0, Format::System.geometry().first_sector).ok()
}

impl Disc {
    /// An empty disc of 40 tracks on one side, as DISCKIT formats it, but with no CP/M on it.
    pub fn formatted(format: Format) -> Disc {
        let Geometry { first_sector, interleave, gap, .. } = format.geometry();
        let mut disc = Disc::blank(TRACKS, 1);
        for track in 0..TRACKS {
            let ids: Vec<_> = interleave.iter().map(|offset| id(track, first_sector + offset)).collect();
            disc.format_track(track, 0, &ids, gap, FILLER);
        }
        disc.changed = false;
        disc
    }
}
