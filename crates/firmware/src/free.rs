//! The free firmware, assembled from `roms/` when Caiman is built.

use crate::Rom;

macro_rules! built {
    ($name:literal) => {
        Rom::padded(include_bytes!(concat!(env!("OUT_DIR"), "/", $name, ".rom")))
    };
}

/// The operating system, with the interface of the 6128's. It runs on every model.
pub fn os() -> Rom {
    built!("os")
}

/// The disc system, for slot 7.
pub fn dos() -> Rom {
    built!("dos")
}

/// Whether `rom` is the free operating system, with its own font or another.
pub(crate) fn is_os(rom: &Rom) -> bool {
    const FONT: usize = 0x3800;
    rom.bytes()[..FONT] == os().bytes()[..FONT]
}

/// Each ROM, with the name of the file that it is exported to.
pub fn files() -> Vec<(&'static str, Rom)> {
    vec![("os.rom", os()), ("dos.rom", dos())]
}
