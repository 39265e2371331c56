//! What is remembered about an image: what the person has chosen, and which image it comes of.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::format::{VERSION, from_json};
use crate::{Error, Fingerprint, store};

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Choices {
    version: u32,
    /// The command that starts the disc.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) start: Option<String>,
    /// The identity of the disc, in hexadecimal, if this image was made by writing to an earlier one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) first: Option<String>,
}

pub(crate) fn read(path: &Path) -> Result<Choices, Error> {
    let Some(text) = store::read(path)? else { return Ok(Choices::default()) };
    from_json(&text).map_err(|cause| Error::about(path, cause))
}

pub(crate) fn read_first(path: &Path) -> Option<Fingerprint> {
    let hex = read(path).ok()?.first?;
    let byte = |index: usize| u8::from_str_radix(hex.get(2 * index..2 * index + 2)?, 16).ok();
    (0..size_of::<Fingerprint>()).map(byte).collect::<Option<Vec<_>>>()?.try_into().ok()
}

/// A file that cannot be read is not replaced.
pub(crate) fn change(path: &Path, change: impl FnOnce(&mut Choices)) -> Result<(), Error> {
    let mut choices = Choices { version: VERSION, ..read(path)? };
    change(&mut choices);
    let text = serde_json::to_vec_pretty(&choices).map_err(|error| Error::about(path, error))?;
    Ok(files::write(path, &text)?)
}
