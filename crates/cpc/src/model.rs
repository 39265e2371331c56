//! What a machine is built from.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::CrtcType;

/// A member of the CPC family.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Model {
    /// 64 KB and a tape deck.
    Cpc464,
    /// 64 KB and a disc drive.
    Cpc664,
    /// 128 KB and a disc drive.
    #[default]
    Cpc6128,
}

/// A choice of hardware that does not exist.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SpecError {
    /// No model has this name.
    #[error("no model is called {0:?}: choose 464, 664 or 6128")]
    Model(String),
    /// No expansion gives this many kilobytes.
    #[error("a CPC cannot have {0} KB of RAM: choose a multiple of 64 from 64 to 576")]
    Ram(u32),
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Model::Cpc464 => "464",
            Model::Cpc664 => "664",
            Model::Cpc6128 => "6128",
        })
    }
}

impl FromStr for Model {
    type Err = SpecError;

    fn from_str(text: &str) -> Result<Self, SpecError> {
        match text.to_ascii_lowercase().trim().trim_start_matches("cpc").trim_start() {
            "464" => Ok(Model::Cpc464),
            "664" => Ok(Model::Cpc664),
            "6128" => Ok(Model::Cpc6128),
            _ => Err(SpecError::Model(text.to_owned())),
        }
    }
}

/// An amount of RAM: the base 64 KB, and up to eight more blocks of 64 KB.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct RamSize {
    extra_blocks: u8,
}

impl RamSize {
    /// Checks a size in kilobytes.
    pub fn from_kb(kb: u32) -> Result<Self, SpecError> {
        match kb {
            64..=576 if kb.is_multiple_of(64) => Ok(Self { extra_blocks: (kb / 64 - 1) as u8 }),
            _ => Err(SpecError::Ram(kb)),
        }
    }

    /// The size in kilobytes.
    pub fn kb(self) -> u32 {
        64 * (1 + u32::from(self.extra_blocks))
    }

    pub(crate) fn bytes(self) -> usize {
        self.kb() as usize * 1024
    }

    pub(crate) fn extra_blocks(self) -> usize {
        self.extra_blocks.into()
    }
}

/// The hardware of one machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Spec {
    /// The model.
    pub model: Model,
    /// Which maker's CRTC is fitted.
    pub crtc: CrtcType,
    /// The RAM, expansion included.
    pub ram: RamSize,
    /// Whether there is a disc controller, with two drives.
    pub disc_interface: bool,
    /// Whether a printer is plugged in. Without one the port reads as busy.
    pub printer: bool,
    /// Whether a Digiblaster, an 8-bit sound converter, is on the printer port.
    #[serde(default)]
    pub digiblaster: bool,
}

impl Spec {
    /// The model as it was sold, with the type 1 CRTC.
    pub fn new(model: Model) -> Self {
        let ram = RamSize { extra_blocks: (model == Model::Cpc6128).into() };
        Self {
            model,
            crtc: CrtcType::Type1,
            ram,
            disc_interface: model != Model::Cpc464,
            printer: false,
            digiblaster: false,
        }
    }
}
