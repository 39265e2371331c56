//! What can go wrong, as one line for the user.

use std::fmt::Display;

/// One line that names the file, where there is one, and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: String,
    missing_roms: bool,
}

impl Error {
    pub(crate) fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), missing_roms: false }
    }

    pub(crate) fn about(name: &str, cause: impl Display) -> Self {
        Self::new(format_args!("{}: {cause}", files::printable(name)))
    }

    /// Whether the cure is to download or import the original ROMs.
    pub fn is_missing_roms(&self) -> bool {
        self.missing_roms
    }
}

impl From<firmware::Error> for Error {
    fn from(error: firmware::Error) -> Self {
        Self { message: error.to_string(), missing_roms: error.is_missing() }
    }
}
