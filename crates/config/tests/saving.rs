//! Changed settings, written into a file that is the user's.

use std::fs;
use std::path::PathBuf;

use config::{Config, Crt};

const DEFAULTS: &str = include_str!("../../../config.toml");

/// The file that held `old`, once `change` has been saved to it.
fn saved(old: impl AsRef<[u8]>, change: impl FnOnce(&mut Config)) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("config.toml");
    fs::write(&path, old).unwrap();
    let before = Config::load(&path).unwrap();
    let mut after = before.clone();
    change(&mut after);
    after.save_changes(&before, &path).unwrap();
    assert_eq!(Config::load(&path).unwrap(), after);
    fs::read(path).unwrap()
}

fn saved_text(old: &str, change: impl FnOnce(&mut Config)) -> String {
    String::from_utf8(saved(old, change)).unwrap()
}

fn quieter(config: &mut Config) {
    config.sound.volume = 7;
}

#[test]
fn only_the_value_changes() {
    let old = "# Mine\n\n[sound]  # loud\n\tvolume   =  50  # half\n\n\n[MACHINE]\nFast_Load = TRUE\nram='64'\n# End\n";
    assert_eq!(saved_text(old, quieter), old.replace("50", "7"));
}

#[test]
fn line_ends_and_the_encoding_are_kept() {
    let old = "\u{FEFF}# café\r\n[sound]\r\nvolume = 50\r\n";
    assert_eq!(saved_text(old, quieter), old.replace("50", "7"));
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    assert_eq!(saved(utf16(old), quieter), utf16(&old.replace("50", "7")));
}

#[test]
fn a_setting_that_is_added_comes_with_its_comment() {
    let new = saved_text("[window]\nscale = 2", quieter);
    assert_eq!(new, "[window]\nscale = 2\n\n[sound]\n# From 0 to 100.\nvolume = 7\n");
}

#[test]
fn dotted_keys_and_inline_tables_take_a_setting() {
    for old in ["sound.enabled = false\n", "sound = { enabled = false }\n", ""] {
        assert!(saved_text(old, quieter).contains("volume = 7"));
    }
}

#[test]
fn a_setting_goes_back_to_auto_and_any_name_is_kept_whole() {
    assert_eq!(saved_text("machine.ram = 64\n", |config| config.machine.ram = None), "machine.ram = \"auto\"\n");
    saved("", |config| config.sound.device = Some("A \"B\" 'c' \\ # [É]\nD".into()));
}

#[test]
fn folders_that_stay_in_a_list_keep_their_spelling() {
    let added = std::env::temp_dir();
    let new = saved_text("[machine]\nroms = ['~/a', 'gone', 'near'] # ROMs\n", |config| {
        config.machine.roms.remove(1);
        config.machine.roms.push(added);
    });
    assert!(new.starts_with("[machine]\nroms = ['~/a', 'near', ") && new.ends_with("] # ROMs\n"), "{new}");
}

fn nowhere_yet() -> (tempfile::TempDir, PathBuf, Config) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("caiman/config.toml");
    let mut config = Config::default();
    config.picture.crt = Crt::Arcade;
    (folder, path, config)
}

#[test]
fn a_new_file_starts_as_the_commented_defaults_once_something_has_changed() {
    let (_folder, path, config) = nowhere_yet();
    config.save_changes(&config, &path).unwrap();
    assert!(!path.exists());
    config.save_changes(&Config::default(), &path).unwrap();
    assert_eq!(fs::read_to_string(path).unwrap(), DEFAULTS.replace("crt = \"off\"", "crt = \"arcade\""));
}

#[test]
fn an_edit_made_meanwhile_is_kept() {
    let (_folder, path, config) = nowhere_yet();
    files::write(&path, b"[picture]\nmonitor = 'green'\ncrt = 'scanlines'\n").unwrap();
    config.save_changes(&Config::default(), &path).unwrap();
    assert_eq!(fs::read_to_string(path).unwrap(), "[picture]\nmonitor = 'green'\ncrt = \"arcade\"\n");
}

#[test]
fn a_file_with_a_mistake_or_of_a_newer_format_is_never_overwritten() {
    let (_folder, path, config) = nowhere_yet();
    for old in ["\n[sound\n", "[sound]\nvolume = 101\n", "\nversion = 99\n"] {
        files::write(&path, old.as_bytes()).unwrap();
        let error = config.save_changes(&Config::default(), &path).unwrap_err().to_string();
        assert!(error.contains("config.toml:2: "), "{error}");
        assert_eq!(fs::read_to_string(&path).unwrap(), old);
    }
}
