//! One disc, tape or snapshot of a set.

use std::path::{Path, PathBuf};

use disc::Disc;
use sha2::{Digest, Sha256};
use tape::Tape;

/// Something to put in a machine.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Medium {
    /// A disc.
    Disc(Disc),
    /// A tape.
    Tape(Tape),
    /// The bytes of an SNA file, of which only the signature has been checked.
    Snapshot(Vec<u8>),
    /// The bytes of one of Caiman's save states, of which only the signature has been checked.
    State(Vec<u8>),
}

/// A medium, and where it came from.
#[derive(Clone, Debug)]
pub struct Item {
    name: String,
    medium: Medium,
    format: &'static str,
    fingerprint: [u8; 32],
    path: Option<PathBuf>,
    sources: Vec<PathBuf>,
    notice: Option<String>,
}

impl Item {
    /// `source` is what the medium was made from.
    pub(crate) fn new(name: &str, medium: Medium, format: &'static str, source: &[u8]) -> Self {
        Self::hashed(name, medium, format, Sha256::new_with_prefix(source))
    }

    pub(crate) fn hashed(name: &str, medium: Medium, format: &'static str, hash: Sha256) -> Self {
        Self {
            name: files::printable(name),
            medium,
            format,
            fingerprint: hash.finalize().into(),
            path: None,
            sources: Vec::new(),
            notice: None,
        }
    }

    pub(crate) fn at(self, path: Option<PathBuf>) -> Self {
        Self { path, ..self }
    }

    pub(crate) fn read_from<'a>(self, sources: impl IntoIterator<Item = &'a Path>) -> Self {
        Self { sources: sources.into_iter().map(Path::to_owned).collect(), ..self }
    }

    pub(crate) fn with_notice(self, notice: String) -> Self {
        Self { notice: Some(notice), ..self }
    }

    /// Why it will not start by itself, as sentences for the user, if that is known from how it was opened.
    pub fn notice(&self) -> Option<&str> {
        self.notice.as_deref()
    }

    /// A name that is safe to print, such as `games.zip/side a.dsk`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The format that it was read from, such as `extended DSK`.
    pub fn format(&self) -> &'static str {
        self.format
    }

    /// The SHA-256 of the image or the loose file once unpacked, or of a folder's names and contents. It is the same
    /// from a zip or under a new name. Users' saves are filed under it, so it may never change.
    pub fn fingerprint(&self) -> [u8; 32] {
        self.fingerprint
    }

    /// The file, if this is a plain DSK on the host, which changes could be written back to.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// The files that a playlist or a folder brought in to make it.
    pub fn sources(&self) -> &[PathBuf] {
        &self.sources
    }

    /// The medium.
    pub fn medium(&self) -> &Medium {
        &self.medium
    }

    /// The medium, without its name.
    pub fn into_medium(self) -> Medium {
        self.medium
    }
}
