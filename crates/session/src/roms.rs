//! Chooses the ROMs for a machine, and fits them.

use std::str::FromStr;

use cpc::{Machine, Model};
use firmware::{Generation, Library, free};

use crate::{Error, Setup};

const BASIC_SLOT: u8 = 0;
pub(crate) const DOS_SLOT: u8 = 7;

/// Whose ROMs a machine has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Firmware {
    /// The originals where they are found.
    #[default]
    Auto,
    /// Amstrad's and Locomotive's.
    Original,
    /// Caiman's own operating system and disc system, under the original BASIC.
    Free,
}

impl FromStr for Firmware {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.to_ascii_lowercase().as_str() {
            "auto" => Ok(Self::Auto),
            "original" => Ok(Self::Original),
            "free" => Ok(Self::Free),
            _ => Err(Error::new(format_args!("no firmware is called {text:?}: choose auto, original or free"))),
        }
    }
}

/// Fits the ROMs, and says whose jumpblock the operating system has.
pub(crate) fn fit(machine: &mut Machine, setup: &Setup) -> Result<Generation, Error> {
    let spec = machine.spec();
    let is_free = setup.firmware == Firmware::Free;
    let own = match spec.model {
        Model::Cpc464 if !is_free => Generation::Cpc464,
        Model::Cpc664 if !is_free => Generation::Cpc664,
        _ => Generation::Cpc6128,
    };
    let generation = setup.lower_rom.as_ref().and_then(firmware::generation_of).unwrap_or(own);
    let library = Library::search(&setup.rom_folders);
    let os = setup.lower_rom.clone().or_else(|| is_free.then(free::os));
    machine.set_lower_rom(os.map_or_else(|| library.require_os(generation), Ok)?.bytes());
    let dos = spec.disc_interface.then(|| (DOS_SLOT, if is_free { Ok(free::dos()) } else { library.require_dos() }));
    for (slot, rom) in [(BASIC_SLOT, library.require_basic(generation))].into_iter().chain(dos) {
        match rom {
            Ok(rom) => machine.set_upper_rom(slot, rom.bytes()),
            Err(_) if setup.lower_rom.is_some() || setup.upper_roms.iter().any(|(given, _)| *given == slot) => {}
            Err(error) => return Err(error.into()),
        }
    }
    for (slot, rom) in &setup.upper_roms {
        machine.set_upper_rom(*slot, rom.bytes());
    }
    Ok(generation)
}
