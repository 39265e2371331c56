//! The free firmware, assembled from `roms/` when Caiman is built.

use std::ops::Range;

use crate::Rom;

const FONT: u16 = 0x3800;

/// One of the free ROMs.
pub struct Image {
    file_name: &'static str,
    slot: Option<u8>,
    bytes: &'static [u8],
    /// Where its routines start, in order.
    entries: &'static [u16],
    /// The parts that hold what programs look for in the original.
    readable: &'static [Range<u16>],
}

macro_rules! image {
    ($name:literal, $slot:expr, $readable:expr) => {
        Image {
            file_name: concat!($name, ".rom"),
            slot: $slot,
            bytes: include_bytes!(concat!(env!("OUT_DIR"), "/", $name, ".rom")),
            entries: include!(concat!(env!("OUT_DIR"), "/", $name, ".entries")),
            readable: $readable,
        }
    };
}

/// An upper ROM's type, version, and the address of its commands' names.
const HEADER: Range<u16> = 0xC000..0xC006;
const RESTARTS: Range<u16> = 0x0000..0x0040;
const START_UP: Range<u16> = 0x0600..0x0660;
const BANNER: Range<u16> = 0x0689..0x069F;
const KEY_TABLES: Range<u16> = 0x1EEF..0x1EEF + 3 * 80;
const COMMAND_NAMES: Range<u16> = 0xC072..0xC0BC;
const SYSTEM_FORMAT: Range<u16> = 0xCA43..0xCA5C;

/// The operating system, with the interface of the 6128's. It runs on every model.
pub static OS: Image = image!("os", None, &[RESTARTS, START_UP, BANNER, KEY_TABLES, FONT..0x4000]);
/// BASIC.
pub static BASIC: Image = image!("basic", Some(0), &[HEADER]);
/// The disc system.
pub static DOS: Image = image!("dos", Some(7), &[HEADER, COMMAND_NAMES, SYSTEM_FORMAT]);
/// All of them.
pub static ALL: &[&Image] = &[&OS, &BASIC, &DOS];

impl Image {
    /// The name of the file that it is exported to.
    pub fn file_name(&self) -> &'static str {
        self.file_name
    }

    /// Its slot, if it is an upper ROM.
    pub fn slot(&self) -> Option<u8> {
        self.slot
    }

    /// Its content.
    pub fn rom(&self) -> Rom {
        Rom::padded(self.bytes)
    }

    /// Whether `rom` is this one, leaving aside an operating system's font.
    pub fn is(&self, rom: &Rom) -> bool {
        let compared = if self.slot.is_none() { FONT.into() } else { self.bytes.len() };
        rom.bytes()[..compared] == self.bytes[..compared]
    }

    /// Whether a routine that programs may call starts at `address`.
    pub fn can_be_entered_at(&self, address: u16) -> bool {
        self.entries.binary_search(&address).is_ok()
    }

    /// Whether a program that reads `address` finds what it would look for there in the original.
    pub fn can_be_read_at(&self, address: u16) -> bool {
        self.readable.iter().any(|range| range.contains(&address))
    }
}
