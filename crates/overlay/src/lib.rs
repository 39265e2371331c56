//! Keeps what is written to a disc, and what is remembered about it, under the fingerprint of its image.
//!
//! An *overlay* holds the tracks that differ from the image. Every file is replaced all-or-nothing, under a lock on the
//! [`Store`], and only by a [`Keeper`] that has seen what it replaces. Two sets of changes are never merged, since both
//! will have touched the disc's directory: the later one becomes a disc of its own.

mod choices;
mod format;
mod home;
mod identity;
mod keeper;
mod store;

use std::fmt::Display;
use std::path::Path;

pub use identity::{Address, identity};
pub use keeper::{Keeper, Save};
pub use store::{Store, Writes};

/// The SHA-256 of an image.
pub type Fingerprint = [u8; 32];

/// One line that names the file and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    fn about(path: impl AsRef<Path>, cause: impl Display) -> Self {
        Self(files::printable(&format!("{}: {cause}", path.as_ref().display())))
    }
}

impl From<files::Error> for Error {
    fn from(error: files::Error) -> Self {
        Self(error.to_string())
    }
}
