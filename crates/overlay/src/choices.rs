//! What the person has chosen for an image.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::format::{VERSION, from_json};
use crate::{Error, store};

#[derive(Serialize, Deserialize)]
struct Choices {
    version: u32,
    /// The command that starts the disc.
    start: String,
}

pub(crate) fn read_start(path: &Path) -> Result<Option<String>, Error> {
    let Some(text) = store::read(path)? else { return Ok(None) };
    let choices: Choices = from_json(&text).map_err(|cause| Error::about(path, cause))?;
    Ok(Some(choices.start))
}

/// A file that cannot be read is not replaced.
pub(crate) fn write_start(path: &Path, start: &str) -> Result<(), Error> {
    read_start(path)?;
    let choices = Choices { version: VERSION, start: start.to_owned() };
    let text = serde_json::to_vec_pretty(&choices).map_err(|error| Error::about(path, error))?;
    Ok(files::write(path, &text)?)
}
