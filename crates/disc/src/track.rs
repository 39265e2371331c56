//! One track: a ring of bytes that turns under the head.
//!
//! Places on it are *cells*, one to a byte. Cell 0 is at the index hole and the count runs on from turn to turn, so
//! that a cell also names a moment: [`Track::cell_at`] and [`Track::time_of`] convert.

mod cells;

use serde::{Deserialize, Serialize};

use crate::field::{Crc, Encoding, Mark, SectorId};
use crate::flux::Flux;
use crate::record::Records;
use crate::splice::Splice;

pub use cells::Cells;

/// Microseconds to a turn, at 300 rpm.
const TURN: u64 = 200_000;

/// An ID field's mark, four bytes and CRC.
pub(crate) const ID_FIELD: usize = 7;

/// A ring of bytes, with its address marks and weak regions.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Track {
    encoding: Encoding,
    /// Empty if the track has never been formatted.
    #[serde(with = "serde_bytes")]
    ring: Vec<u8>,
    /// In order of place.
    marks: Vec<(usize, Mark)>,
    /// The places whose flux is too faint to read the same twice, in order.
    weak: Vec<usize>,
    splice: Option<Splice>,
    /// What the track was made from, until it is written to.
    records: Option<Records>,
    /// The same once it has been, so that saving can keep those of the sectors that were left alone.
    former_records: Option<Records>,
    /// The bit cells of a track from a flux image, until it is written to.
    flux: Option<Flux>,
}

/// A sector, as found by reading a track.
pub(crate) struct Sector {
    pub(crate) id: SectorId,
    pub(crate) id_cell: u64,
    pub(crate) id_is_sound: bool,
    pub(crate) data_mark: Option<(u64, Mark)>,
}

impl Track {
    pub(crate) const fn unformatted() -> Track {
        Track {
            encoding: Encoding::Mfm,
            ring: Vec::new(),
            marks: Vec::new(),
            weak: Vec::new(),
            splice: None,
            records: None,
            former_records: None,
            flux: None,
        }
    }

    pub(crate) fn new(
        ring: Vec<u8>,
        mut marks: Vec<(usize, Mark)>,
        mut weak: Vec<usize>,
        splice: Option<Splice>,
        records: Records,
    ) -> Track {
        marks.sort_by_key(|&(place, _)| place);
        weak.sort_unstable();
        weak.dedup();
        Track {
            encoding: records.encoding(),
            ring,
            marks,
            weak,
            splice,
            records: Some(records),
            former_records: None,
            flux: None,
        }
    }

    pub(crate) fn from_flux(
        encoding: Encoding,
        ring: Vec<u8>,
        marks: Vec<(usize, Mark)>,
        weak: Vec<usize>,
        flux: Flux,
    ) -> Track {
        Track { encoding, records: None, flux: Some(flux), ..Track::new(ring, marks, weak, None, Records::default()) }
    }

    pub(crate) fn has_flux(&self) -> bool {
        self.flux.is_some()
    }

    /// The bytes that follow the mark in a cell, by their distance from it, if the track has its bit cells.
    fn flux_after(&self, mark_cell: u64) -> Option<impl Fn(usize) -> u8> {
        self.flux.as_ref()?.locked_to(self.place(mark_cell))
    }

    pub(crate) fn records(&self) -> Option<&Records> {
        self.records.as_ref()
    }

    pub(crate) fn former_records(&self) -> Option<&Records> {
        self.former_records.as_ref()
    }

    /// How the track is recorded.
    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// The number of cells in a turn.
    #[inline]
    pub fn length(&self) -> u64 {
        (if self.ring.is_empty() { self.encoding.track_length() } else { self.ring.len() }) as u64
    }

    /// Microseconds to a turn.
    ///
    /// A track that was mastered a few per cent long just has shorter cells. But an image can list more than any track
    /// holds, and cells squeezed that far would come too fast for a CPC, so such a track takes longer to pass instead.
    #[inline]
    fn period(&self) -> u64 {
        let usual = self.encoding.track_length() as u64;
        if self.length() <= usual + usual / 16 { TURN } else { self.length() * (TURN / usual) }
    }

    /// The cell that is under the head after the disc has turned for so many microseconds.
    #[inline]
    pub fn cell_at(&self, micros: u64) -> u64 {
        let period = self.period();
        micros / period * self.length() + micros % period * self.length() / period
    }

    /// The microsecond at which a cell comes under the head.
    #[inline]
    pub fn time_of(&self, cell: u64) -> u64 {
        let (period, length) = (self.period(), self.length());
        (cell / length).saturating_mul(period).saturating_add((cell % length * period).div_ceil(length))
    }

    #[inline]
    fn place(&self, cell: u64) -> usize {
        (cell % self.length()) as usize
    }

    /// The byte in a cell. If the cell [is weak](Track::is_weak), this is only one of its readings.
    #[inline]
    pub fn byte(&self, cell: u64) -> u8 {
        self.ring.get(self.place(cell)).copied().unwrap_or(0)
    }

    /// The byte in a cell, to a controller that has been reading since it locked on to the mark in `mark_cell`. It is
    /// out of step if a write splice has gone by since.
    #[inline]
    pub fn byte_after_mark(&self, mark_cell: u64, cell: u64) -> u8 {
        if let Some(read) = self.flux_after(mark_cell) {
            return read(cell.saturating_sub(mark_cell) as usize);
        }
        let Some(splice) = self.splice else { return self.byte(cell) };
        let length = self.length();
        let passes = |cell| (cell + length - self.place(splice.place as u64) as u64) / length;
        let bytes = [cell + length - 1, cell, cell + 1].map(|cell| self.byte(cell));
        splice.read(bytes, passes(cell).saturating_sub(passes(mark_cell)))
    }

    /// Whether a cell reads differently each time.
    #[inline]
    pub fn is_weak(&self, cell: u64) -> bool {
        !self.weak.is_empty() && self.weak.binary_search(&self.place(cell)).is_ok()
    }

    /// The first address mark at or after a cell, and the cell that it is in.
    pub fn next_mark(&self, from: u64) -> Option<(u64, Mark)> {
        let start = self.place(from);
        let turn = from - start as u64;
        match self.marks.get(self.marks.partition_point(|&(place, _)| place < start)) {
            Some(&(place, mark)) => Some((turn + place as u64, mark)),
            None => self.marks.first().map(|&(place, mark)| (turn + self.length() + place as u64, mark)),
        }
    }

    /// The mark of the data field that belongs to the ID field whose mark is in `id_cell`.
    pub fn data_mark_after(&self, id_cell: u64) -> Option<(u64, Mark)> {
        let end = id_cell + ID_FIELD as u64;
        let (cell, mark) = self.next_mark(end)?;
        let near = cell <= end + self.encoding.data_mark_window() as u64;
        (near && matches!(mark, Mark::Data | Mark::DeletedData)).then_some((cell, mark))
    }

    /// Readies the track for formatting. It is wiped unless its cells are already the size that the drive writes.
    pub fn prepare(&mut self, encoding: Encoding) {
        if self.encoding != encoding || self.ring.len() != encoding.track_length() {
            *self = Track { encoding, ring: vec![0; encoding.track_length()], ..Track::default() };
        }
    }

    /// Writes a byte, which destroys any mark or weakness in its cell.
    pub fn write(&mut self, cell: u64, byte: u8) {
        if self.ring.is_empty() {
            self.prepare(self.encoding);
        }
        let place = self.place(cell);
        if self.records.is_some() {
            self.former_records = self.records.take();
        }
        self.flux = None;
        self.splice.take_if(|splice| splice.place == place);
        self.ring[place] = byte;
        if let Ok(index) = self.marks.binary_search_by_key(&place, |&(place, _)| place) {
            self.marks.remove(index);
        }
        if let Ok(index) = self.weak.binary_search(&place) {
            self.weak.remove(index);
        }
    }

    /// Writes an address mark.
    pub fn write_mark(&mut self, cell: u64, mark: Mark) {
        self.write(cell, mark as u8);
        let place = self.place(cell);
        self.marks.insert(self.marks.partition_point(|&(other, _)| other < place), (place, mark));
    }

    pub(crate) fn write_field(&mut self, cell: u64, mark: Mark, contents: &[u8]) {
        self.write_mark(cell, mark);
        let crc = Crc::after(self.encoding, mark).with(contents).bytes();
        for (cell, &byte) in (cell + 1..).zip(contents.iter().chain(&crc)) {
            self.write(cell, byte);
        }
    }

    pub(crate) fn bytes(&self, from: u64, count: usize) -> Vec<u8> {
        if let Some(read) = self.flux_after(from + self.length() - 1) {
            return (1..=count).map(read).collect();
        }
        self.ring.iter().cycle().skip(self.place(from)).take(count).copied().collect()
    }

    /// Whether the field with `size` bytes after the mark in `cell` passes its CRC every time.
    pub(crate) fn is_sound(&self, cell: u64, mark: Mark, size: usize) -> bool {
        let remainder = Crc::after(self.encoding, mark).with(&self.bytes(cell + 1, size + 2));
        remainder.bytes() == [0, 0] && !(cell + 1..cell + 3 + size as u64).any(|cell| self.is_weak(cell))
    }

    pub(crate) fn sectors(&self) -> impl Iterator<Item = Sector> {
        self.marks.iter().filter(|&&(_, mark)| mark == Mark::Id).map(|&(place, _)| {
            let id_cell = place as u64;
            Sector {
                id: [1, 2, 3, 4].map(|offset| self.byte(id_cell + offset)).into(),
                id_cell,
                id_is_sound: self.is_sound(id_cell, Mark::Id, 4),
                data_mark: self.data_mark_after(id_cell),
            }
        })
    }

    /// The ID of the first sector numbered `record` that has data, and the cell of its data mark.
    pub(crate) fn find_data(&self, record: u8) -> Option<(SectorId, u64)> {
        self.sectors()
            .filter(|sector| sector.id_is_sound && sector.id.record == record)
            .find_map(|sector| Some((sector.id, sector.data_mark?.0)))
    }
}
