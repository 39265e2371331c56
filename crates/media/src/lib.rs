//! Turns a file's bytes into discs, tapes and snapshots, and works out what to type to start a disc.
//!
//! A file is told by its content. Its name serves only in messages, and to word the error for a file that is nothing.

mod archive;
mod basic;
mod item;
mod kind;
mod listing;
mod natural;
mod needs;
mod start;

use std::fmt::Display;
use std::path::Path;

use disc::Disc;
use tape::Tape;

pub use archive::{is_zip, unzip};
pub use item::{Item, Medium};
use kind::Kind;
pub use needs::{Needs, needs};
pub use start::{Starts, start_command, starts};

/// The size in bytes of the largest file that is opened, in a zip or not.
pub const MAX_FILE_SIZE: u64 = 64 << 20;

/// Each BASIC program in a zip becomes a disc, so only the first of a large collection do.
const MAX_PROGRAMS: usize = 100;

/// Why a file cannot be used: one line that starts with its name.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    fn new(name: &str, cause: impl Display) -> Self {
        Self(files::printable(&format!("{name}: {cause}")))
    }
}

/// Opens a file, a playlist or a folder as an ordered set. There is at least one item.
pub fn open_path(path: &Path) -> Result<Vec<Item>, Error> {
    let bytes = files::read(path, MAX_FILE_SIZE).map_err(|error| Error(error.to_string()))?;
    let home = kind::is_dsk(&bytes).then(|| path.to_owned());
    Ok(open(&path.to_string_lossy(), &bytes)?.into_iter().map(|item| item.at(home.clone())).collect())
}

/// Opens the content of the file `name`. There is at least one item; those of a zip are in the natural order of their
/// names, so that `disc 2` comes before `disc 10`.
pub fn open(name: &str, bytes: &[u8]) -> Result<Vec<Item>, Error> {
    if bytes.len() as u64 > MAX_FILE_SIZE {
        return Err(Error::new(name, format!("it is larger than the limit of {} MB", MAX_FILE_SIZE >> 20)));
    }
    if is_zip(bytes) { open_zip(name, bytes) } else { Ok(vec![open_plain(name, bytes)?]) }
}

fn open_plain(name: &str, bytes: &[u8]) -> Result<Item, Error> {
    let medium = match Kind::of(bytes) {
        Kind::Disc => Medium::Disc(Disc::parse(bytes).map_err(|error| Error::new(name, error))?),
        Kind::Tape => Medium::Tape(Tape::parse(bytes).map_err(|error| Error::new(name, error))?),
        Kind::Snapshot => Medium::Snapshot(bytes.to_vec()),
        Kind::Other => {
            let program = if kind::is_foreign(bytes) { None } else { basic::as_disc(name, bytes) };
            let disc = program.unwrap_or_else(|| Err(kind::refusal(name, bytes)));
            Medium::Disc(disc.map_err(|cause| Error::new(name, cause))?)
        }
    };
    Ok(Item::new(name, medium, kind::image_format(bytes).unwrap_or("BASIC program"), bytes))
}

/// A damaged image fails the whole zip: to pass over side A would start side B, and leave the user to wonder why.
fn open_zip(name: &str, bytes: &[u8]) -> Result<Vec<Item>, Error> {
    let mut items = Vec::new();
    let mut programs = Vec::new();
    let mut near_miss = None;
    unzip(name, bytes, |name, bytes| {
        if Kind::of(bytes) != Kind::Other {
            items.push(open_plain(name, bytes)?);
        } else if kind::has_extension(name, &["bas"]) && programs.len() < MAX_PROGRAMS {
            programs.push(open_plain(name, bytes));
        } else if near_miss.is_none() && kind::looks_like_software(name, bytes) {
            near_miss = Some(Error::new(name, kind::refusal(name, bytes)));
        }
        Ok(())
    })?;
    // Beside an image, a listing is most likely its source.
    if items.is_empty() {
        items = programs.into_iter().collect::<Result<_, _>>()?;
    }
    if items.is_empty() {
        return Err(near_miss.unwrap_or_else(|| Error::new(name, "the zip holds no disc, tape or snapshot")));
    }
    Ok(items)
}
