//! The original ROMs, known by the SHA-256 sum of each 16 KB.

use std::fmt;

use sha2::{Digest, Sha256};

use crate::Rom;
use Generation::{Cpc464, Cpc664, Cpc6128};
use Language::{Danish, English, French, Spanish};
use Part::{Basic, Dos, Os};

/// The machine that an operating system and its BASIC were made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Generation {
    /// Firmware 1 and BASIC 1.0.
    Cpc464,
    /// Firmware 2 and BASIC 1.1.
    Cpc664,
    /// Firmware 3 and BASIC 1.1.
    Cpc6128,
}

/// The place that a ROM has in a machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Part {
    /// The operating system, in the lower ROM.
    Os(Generation),
    /// BASIC, in upper ROM 0.
    Basic(Generation),
    /// AMSDOS, in upper ROM 7.
    Dos,
}

/// The market that a ROM was made for, in order of preference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Language {
    /// The United Kingdom, and wherever no other version was made.
    English,
    /// France, with an AZERTY keyboard.
    French,
    /// Spain.
    Spanish,
    /// Denmark.
    Danish,
}

/// Which original a ROM is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Identity {
    /// Its place in the machine.
    pub part: Part,
    /// Its market.
    pub language: Language,
}

#[derive(Debug)]
pub(crate) struct Known {
    identity: Identity,
    sha256: &'static str,
}

pub(crate) const fn known(part: Part, language: Language, sha256: &'static str) -> Known {
    Known { identity: Identity { part, language }, sha256 }
}

pub(crate) const ORIGINALS: &[Known] = &[
    known(Os(Cpc464), English, "edca8a0beddc281f2c72d74d783356fa670833cbdedda167c544264f1876c85d"),
    known(Basic(Cpc464), English, "4b650a78149b1c679224621473594c0e15b97a0113bbe73c0c8d51ef14bfb77e"),
    known(Os(Cpc664), English, "07f854d62530fe4348c20853d0fc045f2394297886414d5aa5c6ed8cd3cfa8a5"),
    known(Basic(Cpc664), English, "bc3828a25dd8c528d2b000d6b9b3625dc9a152797552c484dcca372d8d03bc7a"),
    known(Os(Cpc6128), English, "ce133ea170940147f6c73d6c9f9e7a05be81fc8ff9aae8386011c47e593852bf"),
    known(Basic(Cpc6128), English, "58503070d553d7152a2dbce40976418281a8bf1f4a5a7ede75269f2e39275977"),
    known(Dos, English, "ea65e0fb44ee93ede4b6c507509b7e5ddf497fb7155023bea91ef229469fa04d"),
    known(Os(Cpc464), French, "f006e5fd93d593eaa9a4121d943c61824a20c2c1b2532a4e27743dd8d836f381"),
    known(Basic(Cpc464), French, "3c8763a6a61499bdf52ca09eccc2fe0ed8f9a25ddcd830bfc2e8f9852a6e094c"),
    known(Os(Cpc6128), French, "365408968bde3b72d24c6c97fc061873f1bd7674058f9a838cba4d87679c5715"),
    known(Basic(Cpc6128), French, "3dd799d746908e45f807fe8766212688e904ce6368424f96dfc390916dbdf458"),
    known(Os(Cpc464), Spanish, "5a3ae9cb46d60debfeee093e6ccf234563d015754130ce248393789278ba3a3d"),
    known(Os(Cpc6128), Spanish, "31b7ba6a12675172c43c43d2cb4f47c7eb3f1a44e1245f4b8b127cd6f8a7e198"),
    known(Basic(Cpc6128), Spanish, "ba322986c38013ce78c4af7f1937deb081b16d1abe0689b1b33f504df4b73672"),
    known(Os(Cpc464), Danish, "08cbcc6915d870110b4a83dfe344ae32927e5c22a65f91af0b18c0cb8d4599a6"),
    known(Basic(Cpc464), Danish, "81ce63098c2b3c05841e47ce82fdc3b5ad84373f3206a6893a8c7d867f929e6c"),
    known(Os(Cpc6128), Danish, "9076b679f088048f56be3fefc53dec5ca7eeca451a7e81fe4c52b8a2a4e3838a"),
];

pub(crate) fn sha256(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

pub(crate) fn identify(table: &[Known], bytes: &[u8]) -> Option<Identity> {
    let sum = sha256(bytes);
    table.iter().find(|known| known.sha256 == sum).map(|known| known.identity)
}

/// The machine that `rom` belongs in, if it is an original operating system or the free one.
pub fn generation_of(rom: &Rom) -> Option<Generation> {
    if crate::free::OS.is(rom) {
        return Some(Generation::Cpc6128);
    }
    match identify(ORIGINALS, rom.bytes())?.part {
        Os(generation) => Some(generation),
        Basic(_) | Dos => None,
    }
}

/// The market that `rom` was made for, if it is an original or the free operating system.
pub fn language_of(rom: &Rom) -> Option<Language> {
    if crate::free::OS.is(rom) { Some(English) } else { Some(identify(ORIGINALS, rom.bytes())?.language) }
}

impl Part {
    /// Every part, machine by machine.
    pub const ALL: &[Self] = &[Os(Cpc464), Basic(Cpc464), Os(Cpc664), Basic(Cpc664), Os(Cpc6128), Basic(Cpc6128), Dos];
}

impl Identity {
    /// The name under which the ROM is installed, such as `cpc-6128-os-english.rom`.
    pub(crate) fn file_name(self) -> String {
        format!("{} {}.rom", self.part, self.language).to_lowercase().replace(' ', "-")
    }
}

impl fmt::Display for Generation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Cpc464 => "CPC 464",
            Cpc664 => "CPC 664",
            Cpc6128 => "CPC 6128",
        })
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Os(generation) => f.pad(&format!("{generation} OS")),
            Basic(generation) => f.pad(&format!("{generation} BASIC")),
            Dos => f.pad("AMSDOS"),
        }
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            English => "English",
            French => "French",
            Spanish => "Spanish",
            Danish => "Danish",
        })
    }
}
