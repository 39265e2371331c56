//! The settings file, as users write it.

use std::path::PathBuf;

use config::{Config, Renderer};

const DEFAULTS: &str = include_str!("../../../config.toml");
const VERSION_1: &str = include_str!("version-1.toml");

fn error(text: &str) -> String {
    Config::parse("c.toml", text).unwrap_err().to_string()
}

#[test]
fn the_documented_file_holds_the_defaults() {
    assert_eq!(Config::parse("config.toml", DEFAULTS).unwrap(), Config::default());
    assert_eq!(Config::parse("empty.toml", "").unwrap(), Config::default());
}

#[test]
fn the_documented_file_lists_every_setting() {
    // The error for an unknown name lists, in backquotes, that name and then the known ones.
    let known = |section: &str| -> Vec<String> {
        let mut names: Vec<_> =
            error(&format!("{section}\nx = 1")).split('`').skip(3).step_by(2).map(String::from).collect();
        names.sort();
        names
    };
    let listed = |table: &toml::Table| table.keys().cloned().collect::<Vec<_>>();
    let file: toml::Table = DEFAULTS.parse().unwrap();
    assert_eq!(listed(&file), known(""));
    for (name, section) in file.iter().filter_map(|(name, value)| Some((name, value.as_table()?))) {
        assert_eq!(listed(section), known(&format!("[{name}]")));
    }
}

#[test]
fn a_file_of_version_1_keeps_its_meaning() {
    let Config { machine, window, picture, sound, keyboard, gamepad, folders, .. } =
        Config::parse("version-1.toml", VERSION_1).unwrap();
    assert_eq!((machine.model.as_deref(), machine.crtc, machine.ram), (Some("464"), Some(1), Some(576)));
    assert_eq!((machine.firmware.as_deref(), machine.autostart), (Some("original"), false));
    assert_eq!(machine.roms, ["roms", "more roms"].map(PathBuf::from));
    assert_eq!((window.scale, window.full_screen, picture.renderer), (2.0, true, Renderer::Software));
    assert_eq!((sound.enabled, sound.volume, sound.buffer_ms), (false, 35, 120));
    assert_eq!((keyboard.cursor_keys_as_joystick, gamepad.dead_zone), (true, 25));
    let expected = ["shots", "states", "saves"].map(|name| Some(PathBuf::from(name)));
    assert_eq!([folders.screenshots, folders.snapshots, folders.discs], expected);
}

#[test]
fn a_byte_order_mark_and_crlf_change_nothing() {
    let windows = |text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n"));
    assert_eq!(Config::parse("c", &windows(VERSION_1)).unwrap(), Config::parse("c", VERSION_1).unwrap());
    assert!(error(&windows("\n[sound]\nvolume = 101\n")).starts_with("c.toml:3: "));
}

#[test]
fn numbers_may_stand_with_or_without_quotes() {
    let machine = Config::parse("c", "[machine]\nmodel = 664\nram = \"128\"").unwrap().machine;
    assert_eq!((machine.model.as_deref(), machine.ram), (Some("664"), Some(128)));
}

#[test]
fn errors_name_the_file_the_line_and_the_cause() {
    for (text, expected) in [
        ("[sound]\n\nvolume = 101", "c.toml:3: expected a whole number from 0 to 100, found 101"),
        ("[sound]\nvolum = 1", "c.toml:2: unknown setting `volum`, expected one of `enabled`, `device`"),
        ("[machine]\nmodel = \"128\"", "c.toml:2: expected \"464\", \"664\", \"6128\" or \"auto\", found \"128\""),
        ("[machine]\nram = 100", "c.toml:2: expected 64 to 576 in steps of 64, or \"auto\", found 100"),
        ("[machine]\ncrtc = -1", "c.toml:2: expected 0, 1 or \"auto\", found -1"),
        ("[machine]\nroms = \"x\"", "c.toml:2: expected a list of folders"),
        ("[window]\nscale = nan", "c.toml:2: expected a number from 0.5 to 8"),
        ("\nsound = 3", "c.toml:2: invalid type: integer `3`, expected a section"),
        ("\n\n[window\n", "c.toml:3: "),
        ("\"a\\u001b\" = 1", "c.toml:1: unknown setting `a\\u{1b}`"),
        ("added = 1\nversion = 2", "c.toml:2: format 2 needs a newer Caiman"),
    ] {
        assert!(error(text).starts_with(expected), "{text:?} gave {:?}", error(text));
    }
}

#[test]
fn deep_nesting_is_an_error() {
    assert!(error(&format!("a = {}", "[".repeat(100_000))).starts_with("c.toml:1: "));
}

#[test]
fn paths_start_at_the_file_or_at_home() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("c.toml");
    std::fs::write(&path, "[machine]\nroms = ['near', '~/far']\n[folders]\ndiscs = 'saves'").unwrap();
    let config = Config::load(&path).unwrap();
    assert_eq!(config.machine.roms, [folder.path().join("near"), std::env::home_dir().unwrap().join("far")]);
    assert_eq!(config.folders.discs, Some(folder.path().join("saves")));
}

#[test]
fn a_missing_file_and_another_encoding_are_errors() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("c.toml");
    assert!(Config::load(&path).unwrap_err().to_string().contains("c.toml: "));
    std::fs::write(&path, b"\n# caf\xe9\n").unwrap();
    assert!(Config::load(&path).unwrap_err().to_string().ends_with("c.toml:2: the text is not UTF-8"));
}
