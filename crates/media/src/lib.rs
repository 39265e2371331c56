//! Turns a file's bytes into discs, tapes and snapshots, and works out what to type to start a disc.
//!
//! A file is told by its content. Its name serves in messages, to order a set, and for text, which has no signature.

mod archive;
mod basic;
mod budget;
mod item;
mod kind;
mod listing;
mod loose;
mod natural;
mod needs;
mod open;
mod playlist;
mod recording;
mod set;
mod start;
mod text;
mod tree;

use std::fmt::Display;

pub use archive::{is_zip, unzip};
pub use item::{Item, Medium};
pub use loose::{disc_file, disc_name};
pub use natural::key as sort_key;
pub use needs::{Needs, needs};
pub use open::{open, open_path};
pub use start::{Starts, starts};

/// The size in bytes of the largest file that is opened, in a zip or not. A WAV file that is not packed has no limit.
pub const MAX_FILE_SIZE: u64 = 64 << 20;

/// What a save state starts with.
pub const STATE_SIGNATURE: &[u8] = b"Caiman state\x1A";

/// Why a file cannot be used: one line that starts with its name.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    fn new(name: &str, cause: impl Display) -> Self {
        Self(files::printable(&format!("{name}: {cause}")))
    }

    fn too_large(name: &str) -> Self {
        Self::new(name, format!("it unpacks to more than the limit of {} MB", MAX_FILE_SIZE >> 20))
    }
}

impl From<files::Error> for Error {
    fn from(error: files::Error) -> Self {
        Self(error.to_string())
    }
}
