//! The settings file, and the folders in which the user's files go.
//!
//! A setting that is left out has its default. One that is unknown or out of range is an error, named by its line.

mod choices;
pub mod folders;
mod save;
mod sections;
mod text;
mod values;

use std::path::{Path, PathBuf};

use files::printable;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub use choices::{Aspect, Border, Crt, KeyboardMode, Monitor, Pacing, Renderer, Scaling, Writes};
pub use sections::{Folders, Gamepad, Keyboard, Machine, Picture, Sound, Time, Window};
pub use text::tidy_toml;

/// The newest format that this release reads.
const VERSION: u32 = 1;
const MAX_FILE_SIZE: u64 = 1 << 20;

/// Why the settings could not be read: one line that names the file, the place and the cause.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    /// An error at the end of `before`, which is the file up to that place.
    fn after(name: &str, before: &[u8], cause: &str) -> Self {
        let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
        Self(printable(&format!("{name}:{line}: {cause}")))
    }
}

/// Every setting.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
#[expect(clippy::manual_non_exhaustive, reason = "`version` is checked as it is read, and leaves nothing to keep")]
pub struct Config {
    #[serde(deserialize_with = "values::version", skip_serializing)]
    version: (),
    /// Which CPC is built.
    pub machine: Machine,
    /// How the window opens.
    pub window: Window,
    /// How the picture is drawn.
    pub picture: Picture,
    /// The window's sound.
    pub sound: Sound,
    /// The host's keyboard.
    pub keyboard: Keyboard,
    /// The host's gamepads.
    pub gamepad: Gamepad,
    /// Going back, and looking ahead.
    pub time: Time,
    /// Where the window saves.
    pub folders: Folders,
}

/// The version alone. It is read first, so that a newer file is refused as newer, not for a setting that it adds.
#[derive(Deserialize)]
struct Format {
    #[serde(default, rename = "version", deserialize_with = "values::version")]
    _version: (),
}

impl Config {
    /// Reads settings from `text`, which errors call `name`. Paths are left as they are written.
    pub fn parse(name: &str, text: &str) -> Result<Self, Error> {
        Self::from_bytes(name, text.as_bytes())
    }

    fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        let text =
            tidy_toml(bytes).map_err(|line| Error(printable(&format!("{name}:{line}: the text is not UTF-8"))))?;
        from_toml::<Format>(name, &text)?;
        from_toml(name, &text)
    }

    /// Reads a settings file. A path in it that starts with `~` is in the home folder, and a relative one starts at
    /// the file's own folder.
    pub fn load(path: &Path) -> Result<Self, Error> {
        let bytes = files::read(path, MAX_FILE_SIZE).map_err(|error| Error(error.to_string()))?;
        let mut config = Self::from_bytes(&path.to_string_lossy(), &bytes)?;
        let Folders { screenshots, snapshots, discs, tapes, saves, states, recordings } = &mut config.folders;
        for folder in config
            .machine
            .roms
            .iter_mut()
            .chain([screenshots, snapshots, discs, tapes, saves, states, recordings].into_iter().flatten())
        {
            *folder = resolve(folder, path);
        }
        Ok(config)
    }

    /// The user's own settings, from [`folders::config_file`], or the defaults if there is no such file.
    pub fn load_user() -> Result<Self, Error> {
        folders::config_file()
            .filter(|path| path.exists())
            .map_or_else(|| Ok(Self::default()), |path| Self::load(&path))
    }
}

fn from_toml<T: DeserializeOwned>(name: &str, text: &str) -> Result<T, Error> {
    toml::from_str(text).map_err(|error| {
        let place = error.span().map_or(0, |span| span.start.min(text.len()));
        let cause = error.message().replace("unknown field", "unknown setting").replace('\n', " ");
        Error::after(name, &text.as_bytes()[..place], &cause)
    })
}

fn resolve(folder: &Path, file: &Path) -> PathBuf {
    match (folder.strip_prefix("~"), etcetera::home_dir()) {
        (Ok(rest), Ok(home)) => home.join(rest),
        _ => file.parent().unwrap_or(Path::new("")).join(folder),
    }
}
