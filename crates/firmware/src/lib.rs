//! The CPC's ROMs: the free ones, which are built in, and finding and recognising the originals.
//!
//! The original ROMs belong to Amstrad and Locomotive Software, so this crate holds only their SHA-256 sums. A file
//! is recognised by its content, whatever its name.

#[cfg(feature = "download")]
pub mod download;
pub mod free;
mod library;
mod original;
mod rom;
mod walk;

pub use library::{Found, Library};
pub use original::{Generation, Identity, Language, Part, generation_of, language_of};
pub use rom::Rom;
pub use walk::Walk;

/// Why a ROM could not be had. It shows as one line.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file could not be read or written.
    #[error(transparent)]
    File(#[from] files::Error),
    /// A file cannot be a ROM.
    #[error("{}: {cause}", files::printable(name))]
    NotARom {
        /// The file's name.
        name: String,
        /// What is wrong with it.
        cause: String,
    },
    /// An original ROM is in none of the folders that were searched.
    #[error(
        "the {0} ROM was not found: run `caiman roms download`, or `caiman roms import PATH` if you have the \
         original ROMs, or name their folder with --roms"
    )]
    Missing(Part),
    /// A file could not be downloaded, or was not the right one.
    #[error("{}", files::printable(&format!("{url}: {cause}")))]
    Download {
        /// The file's address.
        url: String,
        /// What went wrong.
        cause: String,
    },
}

impl Error {
    /// Whether the cure is to download or import the original ROMs.
    pub fn is_missing(&self) -> bool {
        matches!(self, Self::Missing(_))
    }
}
