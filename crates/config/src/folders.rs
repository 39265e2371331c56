//! Where the user's files go: XDG's folders on Linux, Application Support on macOS, `%APPDATA%` on Windows.
//!
//! Each is `None` for a user who has no home folder. None of them is made here.

use std::path::PathBuf;

use etcetera::{AppStrategy, AppStrategyArgs};

fn platform() -> Option<impl AppStrategy> {
    let name = AppStrategyArgs { top_level_domain: String::new(), author: String::new(), app_name: "caiman".into() };
    etcetera::app_strategy::choose_native_strategy(name).ok()
}

fn in_data(name: &str) -> Option<PathBuf> {
    Some(platform()?.in_data_dir(name))
}

/// The user's settings.
pub fn config_file() -> Option<PathBuf> {
    // A Mac's Preferences folder is for the system's own property lists.
    if cfg!(target_os = "macos") { in_data("config.toml") } else { Some(platform()?.in_config_dir("config.toml")) }
}

/// Where imported and downloaded ROMs are kept.
pub fn roms() -> Option<PathBuf> {
    in_data("roms")
}

/// Where screenshots go unless the settings say otherwise.
pub fn screenshots() -> Option<PathBuf> {
    in_data("screenshots")
}

/// Where snapshots go unless the settings say otherwise.
pub fn snapshots() -> Option<PathBuf> {
    in_data("snapshots")
}

/// Where new and exported discs go unless the settings say otherwise.
pub fn discs() -> Option<PathBuf> {
    in_data("discs")
}

/// Where recorded tapes go unless the settings say otherwise.
pub fn tapes() -> Option<PathBuf> {
    in_data("tapes")
}

/// Where what programs write to discs is kept unless the settings say otherwise.
pub fn saves() -> Option<PathBuf> {
    in_data("saves")
}

/// Where save states go unless the settings say otherwise.
pub fn states() -> Option<PathBuf> {
    in_data("states")
}

/// Where recordings of the picture and the sound go unless the settings say otherwise.
pub fn recordings() -> Option<PathBuf> {
    in_data("recordings")
}
