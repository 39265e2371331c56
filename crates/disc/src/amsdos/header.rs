//! The 128 bytes that AMSDOS puts before every file but a text file. Only a checksum tells that they are there.

use super::Name;

const NAME: usize = 1;
const KIND: usize = 18;
const LOAD_ADDRESS: usize = 21;
const LENGTH: usize = 24;
const ENTRY_ADDRESS: usize = 26;
const FILE_LENGTH: usize = 64;
const CHECKSUM: usize = 67;

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A tokenised BASIC program.
    Basic,
    /// Code or data, with the address to load it at.
    Binary,
    /// A screen image, text, or a kind that has no meaning to the firmware.
    Other,
}

/// A file's header.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Header([u8; Self::SIZE]);

impl Header {
    /// A header's size in bytes.
    pub const SIZE: usize = 128;

    /// The header that `file` starts with, if it has one. A run of zeros has the right checksum, but is not taken.
    pub fn parse(file: &[u8]) -> Option<Self> {
        let header = Self(*file.first_chunk()?);
        (header.sum() == header.word(CHECKSUM) && header.sum() != 0).then_some(header)
    }

    /// The header of a tokenised BASIC program of `length` bytes.
    pub fn basic(name: &Name, length: u16) -> Self {
        const PROGRAM_START: u16 = 0x0170;
        Self::new(name, 0, PROGRAM_START, length, 0)
    }

    /// The header of a binary file of `length` bytes. An `entry_address` of 0 means that it is not to be run.
    pub fn binary(name: &Name, load_address: u16, length: u16, entry_address: u16) -> Self {
        Self::new(name, 2, load_address, length, entry_address)
    }

    fn new(name: &Name, kind: u8, load_address: u16, length: u16, entry_address: u16) -> Self {
        let mut header = Self([0; Self::SIZE]);
        header.0[NAME..][..11].copy_from_slice(name.field());
        header.0[KIND] = kind;
        header.set_word(LOAD_ADDRESS, load_address);
        header.set_word(LENGTH, length);
        header.set_word(ENTRY_ADDRESS, entry_address);
        header.set_word(FILE_LENGTH, length);
        header.set_word(CHECKSUM, header.sum());
        header
    }

    /// The header as it is stored.
    pub fn bytes(&self) -> &[u8; Self::SIZE] {
        &self.0
    }

    /// What the file holds.
    pub fn kind(&self) -> Kind {
        match self.0[KIND] >> 1 & 7 {
            0 => Kind::Basic,
            1 => Kind::Binary,
            _ => Kind::Other,
        }
    }

    /// Whether the file is scrambled, as by `SAVE "NAME",P`.
    pub fn is_protected(&self) -> bool {
        self.0[KIND] & 1 != 0
    }

    /// Where the file goes in memory.
    pub fn load_address(&self) -> u16 {
        self.word(LOAD_ADDRESS)
    }

    /// Where `RUN` enters a binary file, if the header says.
    pub fn entry_address(&self) -> Option<u16> {
        Some(self.word(ENTRY_ADDRESS)).filter(|&address| address != 0)
    }

    /// How many bytes follow the header. The directory knows only whole records of 128.
    pub fn length(&self) -> usize {
        usize::from(self.word(FILE_LENGTH)) | usize::from(self.0[FILE_LENGTH + 2]) << 16
    }

    fn sum(&self) -> u16 {
        self.0[..CHECKSUM].iter().map(|&byte| u16::from(byte)).sum()
    }

    fn word(&self, offset: usize) -> u16 {
        u16::from_le_bytes([self.0[offset], self.0[offset + 1]])
    }

    fn set_word(&mut self, offset: usize, value: u16) {
        self.0[offset..][..2].copy_from_slice(&value.to_le_bytes());
    }
}
