//! A disc as the head sees it, its image formats and the AMSDOS file system.
//!
//! A [`Disc`] is a stack of [`Track`]s, each a ring of bytes with address marks and weak regions. Sectors are not
//! stored: they are what a controller finds when it reads the ring. An image is turned into tracks as it is opened.

pub mod amsdos;
mod cursor;
mod dsk;
mod error;
mod field;
mod flux;
mod hfe;
mod ipf;
mod layout;
mod record;
mod splice;
#[cfg(test)]
mod tests;
mod track;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use error::Error;
pub use field::{Crc, Encoding, Mark, SectorId};
pub use track::{Cells, Track};

use record::{Record, Records};

/// Whether the bytes start like a disc image that [`Disc::parse`] knows.
pub fn is_image(bytes: &[u8]) -> bool {
    dsk::Kind::of(bytes).is_some() || hfe::is_image(bytes) || ipf::is_image(bytes)
}

/// A floppy disc. A clone shares its tracks with the original until one of the two is written to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Disc {
    /// The tracks of each side, by cylinder. Side 1 is empty on a single-sided disc.
    sides: Arc<[Vec<Arc<Track>>; 2]>,
    write_protected: bool,
    changed: bool,
}

impl Disc {
    /// An unformatted disc with one side or two.
    pub fn blank(cylinders: u8, sides: u8) -> Disc {
        let side = vec![Arc::default(); cylinders.into()];
        let other = if sides > 1 { side.clone() } else { Vec::new() };
        Disc::from_sides([side, other])
    }

    fn from_sides(sides: [Vec<Arc<Track>>; 2]) -> Disc {
        Disc { sides: Arc::new(sides), write_protected: false, changed: false }
    }

    /// Opens a DSK, extended DSK, HFE or IPF image.
    pub fn parse(bytes: &[u8]) -> Result<Disc, Error> {
        Disc::parse_and_weigh(bytes).map(|(disc, _)| disc)
    }

    /// As [`parse`](Self::parse), and gives a measure of the time and memory that it took: the bit cells of a flux
    /// image, or the bytes on the tracks of any other.
    pub fn parse_and_weigh(bytes: &[u8]) -> Result<(Disc, u64), Error> {
        if hfe::is_image(bytes) {
            hfe::read(bytes)
        } else if ipf::is_image(bytes) {
            ipf::read(bytes)
        } else if ipf::is_ct_raw(bytes) {
            Err(Error::Unsupported { what: "a CT-RAW disc image" })
        } else {
            let disc = dsk::read(bytes)?;
            let weight = disc.sides.iter().flatten().map(|track| track.length()).sum();
            Ok((disc, weight))
        }
    }

    /// The disc as an extended DSK image. A track that was never written is saved as it was loaded.
    pub fn to_dsk(&self) -> Result<Vec<u8>, Error> {
        dsk::write(self)
    }

    /// Whether anything has been written to the disc since it was opened.
    pub fn is_changed(&self) -> bool {
        self.changed
    }

    /// Whether it is as a formatter left it, or was never formatted: its sectors hold one value throughout.
    pub fn is_blank(&self) -> bool {
        let mut filler = None;
        self.sides.iter().flatten().all(|track| {
            // No formatter makes sectors overlap, and reading thousands that do would take long.
            let is_apart = track.sectors().map(|sector| sector.id.size() as u64).sum::<u64>() <= track.length();
            is_apart
                && track.sectors().all(|sector| {
                    let data = sector.data_mark.map(|(cell, _)| track.bytes(cell + 1, sector.id.size()));
                    data.is_some_and(|data| data.iter().all(|&byte| byte == *filler.get_or_insert(byte)))
                })
        })
    }

    /// Whether the write-protect tab is open. It is for the drive to respect.
    pub fn is_write_protected(&self) -> bool {
        self.write_protected
    }

    /// Moves the write-protect tab.
    pub fn set_write_protected(&mut self, protected: bool) {
        self.write_protected = protected;
    }

    /// How many cylinders the disc has, formatted or not.
    pub fn cylinders(&self) -> u8 {
        u8::try_from(self.sides[0].len().max(self.sides[1].len())).unwrap_or(u8::MAX)
    }

    /// How many sides the disc has: 1 or 2.
    pub fn sides(&self) -> u8 {
        if self.sides[1].is_empty() { 1 } else { 2 }
    }

    /// The disc turned over, as a 3-inch drive with its one head needs it for side B. It keeps its write protection,
    /// and is changed only if this one is. The back of a single-sided disc is unformatted.
    #[must_use]
    pub fn flipped(&self) -> Disc {
        let [front, back] = self.sides.as_ref().clone();
        Disc { sides: Arc::new([back, front]), ..*self }
    }

    /// What passes under a head. Where the disc has no track, this is an unformatted one.
    #[inline]
    pub fn track(&self, cylinder: u8, side: u8) -> &Track {
        static UNFORMATTED: Track = Track::unformatted();
        let track = self.sides.get(usize::from(side)).and_then(|tracks| tracks.get(usize::from(cylinder)));
        track.map_or(&UNFORMATTED, Arc::as_ref)
    }

    /// A track to write on, on side 0 or else side 1. The disc grows to hold it, and counts as changed.
    pub fn track_mut(&mut self, cylinder: u8, side: u8) -> &mut Track {
        self.changed = true;
        let tracks = &mut Arc::make_mut(&mut self.sides)[usize::from(side != 0)];
        let cylinder = usize::from(cylinder);
        if tracks.len() <= cylinder {
            tracks.resize(cylinder + 1, Arc::default());
        }
        Arc::make_mut(&mut tracks[cylinder])
    }

    /// The readable sector IDs of a track, in their order from the index hole.
    pub fn sector_ids(&self, cylinder: u8, side: u8) -> Vec<SectorId> {
        self.track(cylinder, side).sectors().filter(|sector| sector.id_is_sound).map(|sector| sector.id).collect()
    }

    /// The data of the first sector of a track whose R is `record`, even if it is deleted or fails its CRC.
    pub fn read_sector(&self, cylinder: u8, side: u8, record: u8) -> Option<Vec<u8>> {
        let track = self.track(cylinder, side);
        let (id, mark) = track.find_data(record)?;
        Some(track.bytes(mark + 1, id.size()))
    }

    /// Writes the first sector of a track whose R is `record`. The data is cut to its size, or padded with zeros.
    pub fn write_sector(&mut self, cylinder: u8, side: u8, record: u8, data: &[u8]) -> Result<(), Error> {
        let found = self.track(cylinder, side).find_data(record);
        let (id, mark) = found.ok_or(Error::NoSuchSector { cylinder, side, record })?;
        let mut data = data.to_vec();
        data.resize(id.size(), 0);
        self.track_mut(cylinder, side).write_field(mark, Mark::Data, &data);
        Ok(())
    }

    /// Formats a track in MFM with the given sectors, `gap` bytes between them (fewer if they would not fit), and
    /// `filler` as their data.
    pub fn format_track(&mut self, cylinder: u8, side: u8, ids: &[SectorId], gap: u8, filler: u8) {
        let sectors = ids.iter().map(|&id| Record::sound(id, vec![filler; id.size()])).collect();
        let size_code = ids.first().map_or(2, |id| id.size_code);
        *self.track_mut(cylinder, side) =
            layout::lay_out(Records { size_code, gap, filler, sectors, ..Records::default() });
    }

    /// Whether it has the same tracks as another, whatever their tabs say.
    pub fn has_tracks_of(&self, other: &Disc) -> bool {
        self.sides == other.sides
    }

    /// Whether a disc that has been deserialised can be used.
    pub fn is_valid(&self) -> bool {
        self.sides.iter().all(|side| side.len() <= 256 && side.iter().all(|track| track.is_valid()))
    }
}
