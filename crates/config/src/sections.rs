//! The sections of the settings file. `config.toml`, at the top of the project, describes each setting to users.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::{Aspect, Border, Crt, KeyboardMode, Monitor, Pacing, Renderer, Scaling, Writes, values};

/// `[machine]`: which CPC is built. `None` stands for `"auto"`.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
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
    pub writes: Writes,
    /// Whether a Digiblaster is plugged into the printer port.
    pub digiblaster: bool,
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
            digiblaster: false,
        }
    }
}

/// `[window]`: how the window opens.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Window {
    /// Its size, as a multiple of the picture's.
    #[serde(deserialize_with = "values::scale")]
    pub scale: f64,
    /// Whether it fills the screen.
    pub full_screen: bool,
    /// Whether it has a status bar.
    pub status_bar: bool,
    /// Whether the machine waits while another window has the focus.
    pub pause_unfocused: bool,
}

impl Default for Window {
    fn default() -> Self {
        Self { scale: 1.0, full_screen: false, status_bar: true, pause_unfocused: false }
    }
}

/// `[picture]`: how the picture is drawn.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Picture {
    /// What draws it.
    pub renderer: Renderer,
    /// Its shape.
    pub aspect: Aspect,
    /// How it is enlarged.
    pub scaling: Scaling,
    /// How much border it has.
    pub border: Border,
    /// Whose colours it has.
    pub monitor: Monitor,
    /// The look of a picture tube.
    pub crt: Crt,
    /// How its frames go on a screen of another rate.
    pub pacing: Pacing,
}

/// `[sound]`.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Sound {
    /// Whether a sound device is opened.
    pub enabled: bool,
    /// The name of the device. `None` stands for `"auto"`, the system's own choice.
    #[serde(deserialize_with = "values::name")]
    pub device: Option<String>,
    /// The volume, in percent.
    #[serde(deserialize_with = "values::between::<_, 0, 100>")]
    pub volume: u32,
    /// How far apart the left and right channels are, in percent.
    #[serde(deserialize_with = "values::between::<_, 0, 100>")]
    pub stereo_width: u32,
    /// Milliseconds of sound made ahead of the device.
    #[serde(deserialize_with = "values::between::<_, 20, 500>")]
    pub buffer_ms: u32,
}

impl Default for Sound {
    fn default() -> Self {
        Self { enabled: true, device: None, volume: 100, stereo_width: 100, buffer_ms: 22 }
    }
}

/// `[keyboard]`.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Keyboard {
    /// What a key presses.
    pub mode: KeyboardMode,
    /// Whether the cursor keys are the joystick.
    pub cursor_keys_as_joystick: bool,
}

/// `[gamepad]`.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Gamepad {
    /// How far a stick must move to count, in percent.
    #[serde(deserialize_with = "values::between::<_, 5, 95>")]
    pub dead_zone: u32,
    /// Presses a second of a button with autofire.
    #[serde(deserialize_with = "values::between::<_, 1, 25>")]
    pub autofire_hz: u32,
}

impl Default for Gamepad {
    fn default() -> Self {
        Self { dead_zone: 40, autofire_hz: 10 }
    }
}

/// `[time]`: going back, and looking ahead.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields, expecting = "a section")]
#[non_exhaustive]
pub struct Time {
    /// Whether the past is kept, to be rewound to.
    pub rewind: bool,
    /// Frames by which the picture runs ahead of the machine.
    #[serde(deserialize_with = "values::between::<_, 0, 4>")]
    pub run_ahead: u32,
    /// Whether a title can go on from where it was left.
    pub resume: bool,
}

impl Default for Time {
    fn default() -> Self {
        Self { rewind: true, run_ahead: 0, resume: true }
    }
}

/// `[folders]`: where the window saves. `None` stands for `"auto"`: see [`crate::folders`].
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize)]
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
    /// For save states.
    #[serde(deserialize_with = "values::folder")]
    pub states: Option<PathBuf>,
    /// For recordings of the picture and the sound.
    #[serde(deserialize_with = "values::folder")]
    pub recordings: Option<PathBuf>,
}
