//! The pieces of the IBM track formats (3740 for FM, System 34 for MFM), as the µPD765 data sheet draws them.
//!
//! A sector is two fields, its ID and its data. Each field is a run of zeros, an address mark, the contents and a CRC.

use serde::{Deserialize, Serialize};

/// How bits are recorded. A controller that is set for one finds no marks in the other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Encoding {
    /// Single density.
    Fm,
    /// Double density, which all of Amstrad's formats use.
    #[default]
    Mfm,
}

impl Encoding {
    const fn pick<T: Copy>(self, fm: T, mfm: T) -> T {
        match self {
            Encoding::Fm => fm,
            Encoding::Mfm => mfm,
        }
    }

    /// How many bytes a drive writes in one turn.
    pub const fn track_length(self) -> usize {
        self.pick(3125, 6250)
    }

    /// The byte that gaps are made of.
    pub const fn gap_byte(self) -> u8 {
        self.pick(0xFF, 0x4E)
    }

    /// Gap 4a, from the index hole to the index mark.
    pub const fn gap_4a(self) -> usize {
        self.pick(40, 80)
    }

    /// Gap 1, from the index mark to the first sector.
    pub const fn gap_1(self) -> usize {
        self.pick(26, 50)
    }

    /// Gap 2, from a sector's ID field to its data field.
    pub const fn gap_2(self) -> usize {
        self.pick(11, 22)
    }

    /// How far after the end of an ID field a data mark still belongs to it.
    pub const fn data_mark_window(self) -> usize {
        self.pick(30, 60)
    }

    /// What is written just before a mark: zeros to lock on to and, in MFM, three bytes with a clock bit missing.
    pub const fn preamble(self, mark: Mark) -> &'static [u8] {
        match (self, mark) {
            (Encoding::Fm, _) => &[0; 6],
            (Encoding::Mfm, Mark::Index) => &[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xC2, 0xC2, 0xC2],
            (Encoding::Mfm, _) => &[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xA1, 0xA1, 0xA1],
        }
    }

    /// The end of an ID or data preamble, which the CRC covers.
    pub(crate) const fn sync(self) -> &'static [u8] {
        self.pick(&[], &[0xA1; 3])
    }
}

/// An address mark: a byte that data cannot imitate, because clock bits are left out of it or just before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[repr(u8)]
pub enum Mark {
    /// The start of the track. The µPD765 writes it and never looks for it.
    Index = 0xFC,
    /// The start of an ID field.
    Id = 0xFE,
    /// The start of a data field.
    Data = 0xFB,
    /// The start of a data field that is flagged as deleted.
    DeletedData = 0xF8,
}

/// What an ID field says. Nothing makes it agree with where the sector really is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SectorId {
    /// C.
    pub cylinder: u8,
    /// H.
    pub head: u8,
    /// R, the sector's number.
    pub record: u8,
    /// N: the sector holds 128 × 2^N bytes.
    pub size_code: u8,
}

impl SectorId {
    /// The number of data bytes that N stands for. The controller takes any N above 8 as 8.
    pub fn size(self) -> usize {
        128 << self.size_code.min(8)
    }
}

impl From<[u8; 4]> for SectorId {
    fn from([cylinder, head, record, size_code]: [u8; 4]) -> Self {
        SectorId { cylinder, head, record, size_code }
    }
}

impl From<SectorId> for [u8; 4] {
    fn from(id: SectorId) -> Self {
        [id.cylinder, id.head, id.record, id.size_code]
    }
}

/// The running CRC-CCITT of a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Crc(u16);

static CCITT: crc::Crc<u16, crc::Table<16>> = crc::Crc::<u16, crc::Table<16>>::new(&crc::CRC_16_IBM_3740);

impl Crc {
    /// The CRC just after a field's mark.
    pub fn after(encoding: Encoding, mark: Mark) -> Crc {
        Crc(0xFFFF).with(encoding.sync()).with(&[mark as u8])
    }

    /// The CRC after some more bytes.
    #[must_use]
    pub fn with(self, bytes: &[u8]) -> Crc {
        let mut digest = CCITT.digest_with_initial(self.0);
        digest.update(bytes);
        Crc(digest.finalize())
    }

    /// The two bytes that end a sound field.
    pub fn bytes(self) -> [u8; 2] {
        self.0.to_be_bytes()
    }
}
