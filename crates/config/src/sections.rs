//! The sections of the settings file. `config.toml`, at the top of the project, describes each setting to users.

use std::path::PathBuf;

use serde::Deserialize;

use crate::values;

/// `[machine]`: which CPC is built. `None` stands for `"auto"`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Machine {
    /// The model, named as for `--model`.
    #[serde(deserialize_with = "values::model")]
    pub model: Option<String>,
    /// The type of the CRTC.
    #[serde(deserialize_with = "values::crtc")]
    pub crtc: Option<u8>,
    /// Kilobytes of RAM.
    #[serde(deserialize_with = "values::ram")]
    pub ram: Option<u32>,
    /// The firmware, named as for `--firmware`.
    #[serde(deserialize_with = "values::firmware")]
    pub firmware: Option<String>,
    /// Further folders to search for ROMs.
    #[serde(deserialize_with = "values::folders")]
    pub roms: Vec<PathBuf>,
    /// Whether a disc or a tape starts by itself.
    pub autostart: bool,
    /// Whether the window runs flat out while a disc or a tape is being read.
    pub fast_load: bool,
    /// Where the window keeps what a program writes to a disc.
    #[serde(deserialize_with = "values::writes")]
    pub writes: Writes,
}

/// Where what a program writes to a disc is kept.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Writes {
    /// In the saves folder.
    #[default]
    Overlay,
    /// In the image, if it is a plain DSK file that may be written to, and else in the saves folder.
    Image,
    /// Nowhere: it lasts until the file is closed.
    Nowhere,
}

impl Default for Machine {
    fn default() -> Self {
        Self {
            model: None,
            crtc: None,
            ram: None,
            firmware: None,
            roms: Vec::new(),
            autostart: true,
            fast_load: true,
            writes: Writes::Overlay,
        }
    }
}

/// `[window]`: how the window opens.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Window {
    /// Its size, as a multiple of the picture's.
    #[serde(deserialize_with = "values::scale")]
    pub scale: f64,
    /// Whether it fills the screen.
    pub full_screen: bool,
}

impl Default for Window {
    fn default() -> Self {
        Self { scale: 1.0, full_screen: false }
    }
}

/// `[picture]`: how the picture is drawn.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Picture {
    /// What draws it.
    #[serde(deserialize_with = "values::renderer")]
    pub renderer: Renderer,
}

/// What scales the picture to the window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Renderer {
    /// The graphics card if there is one, else the processor.
    #[default]
    Auto,
    /// The processor.
    Software,
}

/// `[sound]`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Sound {
    /// Whether a sound device is opened.
    pub enabled: bool,
    /// The volume, in percent.
    #[serde(deserialize_with = "values::between::<_, 0, 100>")]
    pub volume: u32,
    /// Milliseconds of sound made ahead of the device.
    #[serde(deserialize_with = "values::between::<_, 20, 500>")]
    pub buffer_ms: u32,
}

impl Default for Sound {
    fn default() -> Self {
        Self { enabled: true, volume: 100, buffer_ms: 40 }
    }
}

/// `[keyboard]`.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Keyboard {
    /// Whether the cursor keys start as the joystick.
    pub cursor_keys_as_joystick: bool,
}

/// `[gamepad]`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Gamepad {
    /// How far a stick must move to count, in percent.
    #[serde(deserialize_with = "values::between::<_, 5, 95>")]
    pub dead_zone: u32,
}

impl Default for Gamepad {
    fn default() -> Self {
        Self { dead_zone: 40 }
    }
}

/// `[folders]`: where the window saves. `None` stands for `"auto"`: see [`crate::folders`].
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Folders {
    /// For screenshots.
    #[serde(deserialize_with = "values::folder")]
    pub screenshots: Option<PathBuf>,
    /// For snapshots.
    #[serde(deserialize_with = "values::folder")]
    pub snapshots: Option<PathBuf>,
    /// For new and exported discs.
    #[serde(deserialize_with = "values::folder")]
    pub discs: Option<PathBuf>,
    /// For recorded tapes.
    #[serde(deserialize_with = "values::folder")]
    pub tapes: Option<PathBuf>,
    /// For what programs write to discs, and for what is remembered about each disc.
    #[serde(deserialize_with = "values::folder")]
    pub saves: Option<PathBuf>,
}
