//! The file that keeps the mappings, `gamepads.toml`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::mapping::{Layer, Mappings};

const VERSION: u32 = 1;
/// Room for tens of thousands of titles.
const MAX_SIZE: u64 = 16 << 20;

#[derive(Deserialize)]
struct Head {
    version: u32,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    version: u32,
    #[serde(default)]
    all: Layer,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    titles: BTreeMap<String, Layer>,
}

pub(crate) struct Store(PathBuf);

impl Store {
    /// The user's own file, beside the settings.
    pub(crate) fn of_user() -> Option<Self> {
        Some(Self(config::folders::config_file()?.with_file_name("gamepads.toml")))
    }

    pub(crate) fn load(&self) -> Result<Mappings, String> {
        let bytes = match files::read(&self.0, MAX_SIZE) {
            Ok(bytes) => bytes,
            Err(error) if error.is_not_found() => return Ok(Mappings::default()),
            Err(error) => return Err(error.to_string()),
        };
        let name = self.0.display();
        let text = str::from_utf8(&bytes).map_err(|_| format!("{name}: it is not UTF-8 text"))?;
        let damaged = |error: toml::de::Error| {
            let before = bytes.iter().take(error.span().map_or(0, |span| span.start));
            format!("{name}, line {}: {}", 1 + before.filter(|&&byte| byte == b'\n').count(), error.message())
        };
        let Head { version } = toml::from_str(text).map_err(damaged)?;
        if version != VERSION {
            return Err(format!("{name}: it has format version {version}, and this Caiman reads version {VERSION}"));
        }
        let File { all, titles, .. } = toml::from_str(text).map_err(damaged)?;
        Ok(Mappings { all, titles })
    }

    /// Changes the file as it is now, since another window or an editor may have written it. One that cannot be read
    /// is left alone.
    pub(crate) fn change(&self, change: impl FnOnce(&mut Mappings)) -> Result<(), String> {
        let mut mappings = self.load()?;
        change(&mut mappings);
        let file = File { version: VERSION, all: mappings.all, titles: mappings.titles };
        let text = toml::to_string(&file).map_err(|error| format!("{}: {error}", self.0.display()))?;
        files::write(&self.0, text.as_bytes()).map_err(|error| error.to_string())
    }
}

#[cfg(test)]
mod tests {
    use session::Key;

    use super::*;
    use crate::command::Action;
    use crate::input::gamepad::{Binding, Control, Slot};

    const SAMPLE: &str = include_str!("../../../samples/gamepads-1.toml");

    fn store(text: &str) -> (tempfile::TempDir, Store) {
        let folder = tempfile::tempdir().unwrap();
        let store = Store(folder.path().join("gamepads.toml"));
        std::fs::write(&store.0, text).unwrap();
        (folder, store)
    }

    #[test]
    fn version_1_is_read_and_a_title_lies_over_all_titles() {
        let (_folder, store) = store(SAMPLE);
        let mappings = store.load().unwrap();
        let of = |title: &str, player, control| mappings.binding(&Slot { title: Some(title.into()), player }, control);
        assert_eq!(of("00ff", 0, Control::North), Binding::Autofire(Key::Space));
        assert_eq!(of("other", 0, Control::North), Binding::Key(Key::Escape));
        assert_eq!(of("00ff", 0, Control::Start), Binding::Nothing);
        assert_eq!(of("00ff", 0, Control::Extra(303)), Binding::command(&Action::Swap.into()));
        assert_eq!([0, 1].map(|player| of("00ff", player, Control::Up)), [Key::JoyUp, Key::Q].map(Binding::Key));
        store.change(|_| {}).unwrap();
        assert_eq!(store.load(), Ok(mappings));
    }

    #[test]
    fn a_damaged_or_newer_file_is_reported_and_never_overwritten() {
        for (text, cause) in [
            (SAMPLE.replace("\"esc\"", "\"eks\""), "line 4: no key is called"),
            (SAMPLE.replace("start", "stop"), "no control is called"),
            (SAMPLE.replace("version = 1", "version = 2\nnew = 1"), "format version 2"),
            (SAMPLE[..20].to_owned(), "line 3"),
        ] {
            let (_folder, store) = store(&text);
            let error = store.change(|_| {}).unwrap_err();
            assert!(error.contains("gamepads.toml") && error.contains(cause), "{error}");
            assert_eq!(std::fs::read_to_string(&store.0).unwrap(), text);
        }
    }
}
