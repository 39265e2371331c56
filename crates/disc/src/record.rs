//! A track as a sector image describes it: what a µPD765 returned for each sector when the disc was dumped.

use serde::{Deserialize, Serialize};

use crate::field::{Encoding, Mark, SectorId};
use crate::track::{ID_FIELD, Sector, Track};

const ST1_MISSING_MARK: u8 = 0x01;
const ST1_DATA_ERROR: u8 = 0x20;
const ST2_MISSING_DATA_MARK: u8 = 0x01;
const ST2_ERROR_IN_DATA: u8 = 0x20;
const ST2_DELETED: u8 = 0x40;

const RECORDED_IN_FM: u8 = 1;

/// The most data that a DSK track can hold beside the largest header.
pub(crate) const MAX_TRACK_DATA: usize = 0xFF00 - 0x900;

/// The contents of a Track-Info block.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Records {
    pub(crate) data_rate: u8,
    pub(crate) recording_mode: u8,
    pub(crate) size_code: u8,
    pub(crate) gap: u8,
    pub(crate) filler: u8,
    pub(crate) sectors: Vec<Record>,
    pub(crate) offsets: Option<Offsets>,
}

/// A track's part of an Offset-Info block: its length, and where each ID mark was, in bytes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Offsets {
    pub(crate) length: u16,
    pub(crate) ids: Vec<u16>,
}

/// One sector. Its data may be shorter than its ID says, or run on into the gap, or be several readings.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Record {
    pub(crate) id: SectorId,
    pub(crate) st1: u8,
    pub(crate) st2: u8,
    #[serde(with = "serde_bytes")]
    pub(crate) data: Vec<u8>,
}

impl Record {
    pub(crate) fn sound(id: SectorId, data: Vec<u8>) -> Record {
        Record { id, st1: 0, st2: 0, data }
    }

    pub(crate) fn has_bad_id(&self) -> bool {
        self.st1 & ST1_DATA_ERROR != 0 && !self.has_bad_data()
    }

    pub(crate) fn has_bad_data(&self) -> bool {
        self.st2 & ST2_ERROR_IN_DATA != 0
    }

    pub(crate) fn data_mark(&self) -> Option<Mark> {
        if self.st2 & ST2_MISSING_DATA_MARK != 0 || (self.has_bad_id() && self.data.is_empty()) {
            None
        } else if self.st2 & ST2_DELETED != 0 {
            Some(Mark::DeletedData)
        } else {
            Some(Mark::Data)
        }
    }

    fn read_from(track: &Track, sector: &Sector, limit: usize) -> Record {
        let mut record = Record::sound(sector.id, Vec::new());
        if !sector.id_is_sound {
            record.st1 = ST1_DATA_ERROR;
            return record;
        }
        let Some((cell, mark)) = sector.data_mark else {
            return Record { st1: ST1_MISSING_MARK, st2: ST2_MISSING_DATA_MARK, ..record };
        };
        let size = sector.id.size();
        if mark == Mark::DeletedData {
            record.st2 |= ST2_DELETED;
        }
        if track.is_sound(cell, mark, size) {
            return Record { data: track.bytes(cell + 1, size), ..record };
        }
        record.st1 |= ST1_DATA_ERROR;
        record.st2 |= ST2_ERROR_IN_DATA;
        record.data = track.bytes(cell + 1, size.min(limit));
        let other_reading: Vec<u8> = (cell + 1..)
            .zip(&record.data)
            .map(|(cell, &byte)| if track.is_weak(cell) { !byte } else { byte })
            .collect();
        if size <= limit && other_reading != record.data {
            record.data.extend(other_reading);
        }
        record
    }
}

impl Records {
    /// Old tools left rubbish in the recording mode, so FM is believed only if the sectors would fit.
    pub(crate) fn encoding(&self) -> Encoding {
        let sound = self.sectors.iter().filter(|record| !record.has_bad_data());
        let size: usize = sound.map(|record| record.data.len().min(record.id.size())).sum();
        if self.recording_mode == RECORDED_IN_FM && size <= Encoding::Fm.track_length() {
            Encoding::Fm
        } else {
            Encoding::Mfm
        }
    }

    /// Dumps a track that has been written to.
    pub(crate) fn read_from(track: &Track) -> Records {
        let found: Vec<Sector> = track.sectors().collect();
        let dump = |limit| found.iter().map(|sector| Record::read_from(track, sector, limit)).collect::<Vec<_>>();
        let mut sectors = dump(track.length() as usize);
        if sectors.iter().map(|record| record.data.len()).sum::<usize>() > MAX_TRACK_DATA {
            // Only sectors that overlap can add up to so much, and they share the bytes that are dropped.
            sectors = dump(MAX_TRACK_DATA / 2 / found.len());
        }
        Records {
            data_rate: 1,
            recording_mode: if track.encoding() == Encoding::Fm { RECORDED_IN_FM } else { 2 },
            size_code: found.first().map_or(2, |sector| sector.id.size_code),
            gap: first_gap(track, &found).unwrap_or(0x4E),
            filler: 0xE5,
            sectors,
            offsets: None,
        }
    }
}

impl Offsets {
    pub(crate) fn measure(track: &Track) -> Offsets {
        let word = |cell| u16::try_from(cell).unwrap_or(u16::MAX);
        Offsets { length: word(track.length()), ids: track.sectors().map(|sector| word(sector.id_cell)).collect() }
    }
}

/// The length of gap 3 between the first two sectors.
fn first_gap(track: &Track, sectors: &[Sector]) -> Option<u8> {
    let [first, second, ..] = sectors else { return None };
    let encoding = track.encoding();
    let fields = ID_FIELD + encoding.gap_2() + 2 * encoding.preamble(Mark::Id).len() + 1 + first.id.size() + 2;
    u8::try_from((second.id_cell - first.id_cell).checked_sub(fields as u64)?).ok()
}
