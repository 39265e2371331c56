//! The AMSDOS file system: CP/M 2.2's, on side 0 of 40 tracks, with a header before most files.

mod catalogue;
mod format;
mod header;
mod name;
#[cfg(test)]
mod tests;

pub use catalogue::{Catalogue, File, add, force_remove, remove};
pub use format::{Format, boot_sector};
pub use header::{Header, Kind};
pub use name::Name;

/// Files take up space in blocks of this many bytes.
const BLOCK_SIZE: usize = 1024;

/// Why a file or the directory could not be read or written. The caller adds the name of the disc.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages explain the fields")]
pub enum Error {
    #[error("the disc is not in data, system or IBM format")]
    UnknownFormat,
    #[error("track {track} has no 512-byte sector &{sector:02X}")]
    MissingSector { track: u8, sector: u8 },
    #[error("{0:?} is not an AMSDOS name, which has up to 8 letters or digits and an extension of up to 3")]
    BadName(String),
    #[error("there is no user {0}: users go from 0 to 15")]
    BadUser(u8),
    #[error("{0} is not on the disc")]
    NotFound(Name),
    #[error("{0} is already on the disc")]
    Exists(Name),
    #[error("{0} is read-only")]
    ReadOnly(Name),
    #[error("a part of {0} is missing from the directory")]
    Damaged(Name),
    #[error("{name} needs {needed} KB, and the disc has {free} KB free")]
    DiscFull { name: Name, needed: usize, free: usize },
    #[error("the directory has no room for {0}")]
    DirectoryFull(Name),
}
