//! Chooses the ROMs for a machine, and fits them.

use std::str::FromStr;

use cpc::{Machine, Model, Snapshot};
use firmware::free::{self, Image};
use firmware::{Generation, Library, Rom};

use crate::{Error, Setup};

const BASIC_SLOT: u8 = 0;
pub(crate) const DOS_SLOT: u8 = 7;

/// Whose ROMs a machine has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Firmware {
    /// The originals if all that the machine needs are found, else the free ones.
    #[default]
    Auto,
    /// Amstrad's and Locomotive's.
    Original,
    /// Caiman's own.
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

/// What a machine was given.
pub(crate) struct Fitted {
    /// Whose jumpblock the operating system has.
    pub(crate) generation: Generation,
    /// Those of its ROMs that are free ones.
    pub(crate) free: Vec<&'static Image>,
}

/// The operating system and the upper ROMs that come with a firmware, and what is wrong with each that is missing.
type Set = Vec<(Option<u8>, Result<Rom, firmware::Error>)>;

fn originals(setup: &Setup, generation: Generation) -> Set {
    let library = Library::search(&setup.rom_folders);
    let (os, basic) = (library.require_os(generation), library.require_basic(generation));
    vec![(None, os), (Some(BASIC_SLOT), basic), (Some(DOS_SLOT), library.require_dos())]
}

/// Fits the ROMs. A snapshot's RAM points into the ROMs that it was taken on, so one taken on the free ones gets them.
pub(crate) fn fit(machine: &mut Machine, setup: &Setup, snapshot: Option<&Snapshot>) -> Result<Fitted, Error> {
    let spec = machine.spec();
    let own = match spec.model {
        Model::Cpc464 => Generation::Cpc464,
        Model::Cpc664 => Generation::Cpc664,
        _ => Generation::Cpc6128,
    };
    let generation = setup.lower_rom.as_ref().and_then(firmware::generation_of);
    let lower = setup.lower_rom.iter().map(|rom| (None, rom.clone()));
    let given: Vec<_> = lower.chain(setup.upper_roms.iter().map(|(slot, rom)| (Some(*slot), rom.clone()))).collect();
    let needed = |mut set: Set| {
        set.retain(|(slot, _)| given.iter().all(|(taken, _)| taken != slot));
        set.retain(|(slot, _)| spec.disc_interface || *slot != Some(DOS_SLOT));
        set
    };
    let is_wanted = match setup.firmware {
        Firmware::Auto => !snapshot.is_some_and(Snapshot::is_of_free_firmware),
        firmware => firmware == Firmware::Original,
    };
    // Our BASIC needs the 6128's interface, so under an older original OS it cannot stand in.
    let is_older = generation.is_some_and(|known| known != Generation::Cpc6128);
    let must = setup.firmware == Firmware::Original || is_older;
    let found = is_wanted.then(|| needed(originals(setup, generation.unwrap_or(own))));
    let (set, generation) = match found.filter(|set| must || set.iter().all(|(_, rom)| rom.is_ok())) {
        Some(set) => (set, generation.unwrap_or(own)),
        None => {
            let set = free::ALL.iter().map(|image| (image.slot(), Ok(image.rom()))).collect();
            (needed(set), generation.unwrap_or(Generation::Cpc6128))
        }
    };
    // A program that replaces the operating system may well need nothing else.
    let set = set.into_iter().filter(|(_, rom)| rom.is_ok() || setup.lower_rom.is_none());
    let roms = set.map(|(slot, rom)| Ok((slot, rom?))).collect::<Result<Vec<_>, Error>>()?;
    let mut free: Vec<&Image> = Vec::new();
    for (slot, rom) in roms.iter().chain(&given) {
        match slot {
            Some(slot) => machine.set_upper_rom(*slot, rom.bytes()),
            None => machine.set_lower_rom(rom.bytes()),
        }
        free.extend(free::ALL.iter().filter(|image| image.slot() == *slot && image.is(rom)));
    }
    if is_older && free.iter().any(|image| image.slot() == Some(BASIC_SLOT)) {
        return Err(Error::new("the free BASIC needs the 6128's operating system, and the lower ROM is an older one"));
    }
    Ok(Fitted { generation, free })
}
