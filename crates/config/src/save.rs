//! Writes changed settings into the user's file, and leaves the rest of it as the user wrote it.

use std::collections::{HashMap, VecDeque};
use std::path::Path;

use files::printable;
use toml_edit::{DocumentMut, Item, Key, Table, Value};

use crate::{Config, Error, MAX_FILE_SIZE, resolve, tidy_toml};

/// What a new file starts as, and where a setting that is added gets its comment.
const DEFAULTS: &str = include_str!("../../../config.toml");

/// A setting's section, its name and its new value.
type Change = (String, String, Value);

impl Config {
    /// Writes the settings that differ from `before` into the file as it now is, all or nothing. A file that is not
    /// there starts as the commented defaults. One with a mistake in it is an error, and is not touched.
    pub fn save_changes(&self, before: &Self, path: &Path) -> Result<(), Error> {
        let name = path.to_string_lossy();
        let failure = |cause: String| Error(printable(&format!("{name}: {cause}")));
        let changes = changes(before, self).map_err(failure)?;
        if changes.is_empty() {
            return Ok(());
        }
        let old = match files::read(path, MAX_FILE_SIZE) {
            Err(error) if error.is_not_found() => DEFAULTS.into(),
            outcome => outcome.map_err(|error| Error(error.to_string()))?,
        };
        Self::from_bytes(&name, &old)?;
        let new = edit(&old, changes, path).filter(|new| Self::from_bytes(&name, new).is_ok());
        let new = new.ok_or_else(|| failure("the change cannot be written into this file".into()))?;
        files::write(path, &new).map_err(|error| Error(error.to_string()))
    }
}

fn changes(before: &Config, after: &Config) -> Result<Vec<Change>, String> {
    let table = |config| toml::Table::try_from(config).map_err(|error| error.to_string());
    let (before, after) = (table(before)?, table(after)?);
    let mut changes = Vec::new();
    for (section, new) in &after {
        let (Some(old), Some(new)) = (before.get(section).and_then(|it| it.as_table()), new.as_table()) else {
            continue;
        };
        for (key, value) in new.iter().filter(|&(key, value)| old.get(key) != Some(value)) {
            let value = value.to_string().parse::<Value>().map_err(|error| error.to_string())?;
            changes.push((section.clone(), key.clone(), value));
        }
        // TOML has no `None`, so a setting that has become "auto" is missing.
        let gone = old.keys().filter(|key| !new.contains_key(*key));
        changes.extend(gone.map(|key| (section.clone(), key.clone(), "auto".into())));
    }
    Ok(changes)
}

fn edit(old: &[u8], changes: Vec<Change>, path: &Path) -> Option<Vec<u8>> {
    let tidy = tidy_toml(old).ok()?;
    let (mut document, defaults) = (tidy.parse::<DocumentMut>().ok()?, tidy_toml(DEFAULTS.as_bytes()).ok()?);
    let defaults = defaults.parse::<DocumentMut>().ok()?;
    for (section, key, mut value) in changes {
        let section_item = document.entry(&section).or_insert_with(|| Item::Table(Table::new()));
        let takes_comments = section_item.is_table();
        let table = section_item.as_table_like_mut()?;
        if let Some(present) = table.get_mut(&key).and_then(Item::as_value_mut) {
            keep_spelling(&mut value, present, path);
            *present = value;
        } else {
            let commented = defaults.get(&section).and_then(|it| it.as_table()?.key(&key)).filter(|_| takes_comments);
            let key = commented.cloned().unwrap_or_else(|| Key::new(key));
            table.entry_format(&key).or_insert(Item::Value(value));
        }
    }
    Some(as_written(old, &tidy, &document.to_string()))
}

/// Gives `new` the spaces and comments that stand round `old`, and in a list of folders each one's own spelling.
fn keep_spelling(new: &mut Value, old: &Value, file: &Path) {
    if let (Value::Array(new), Value::Array(old)) = (&mut *new, old) {
        let mut list = old.clone();
        let meaning = |value: &Value| value.as_str().map(|text| resolve(Path::new(text), file));
        let is_same = |old: &Value, new: &Value| meaning(old).as_deref() == new.as_str().map(Path::new);
        list.retain(|kept| new.iter().any(|wanted| is_same(kept, wanted)));
        for added in new.iter().filter(|wanted| !old.iter().any(|kept| is_same(kept, wanted))) {
            list.push(added.as_str().unwrap_or_default());
        }
        *new = list;
    }
    *new.decor_mut() = old.decor().clone();
}

/// Undoes [`tidy_toml`] for `edited`: the encoding, the line ends, and every line that the edit left alone.
fn as_written(old: &[u8], tidy: &str, edited: &str) -> Vec<u8> {
    let text = files::from_utf16(old).unwrap_or_else(|| String::from_utf8_lossy(old).into_owned());
    let line_end = ["\r\n", "\r"].into_iter().find(|end| text.contains(end)).unwrap_or("\n");
    let plain = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
    let mut spellings = HashMap::<&str, VecDeque<&str>>::new();
    tidy.lines().zip(plain.lines()).for_each(|(tidy, line)| spellings.entry(tidy).or_default().push_back(line));
    let lines = edited.lines().map(|line| spellings.get_mut(line).and_then(VecDeque::pop_front).unwrap_or(line));
    let text: String = lines.flat_map(|line| [line, line_end]).collect();
    let marked = format!("\u{FEFF}{text}");
    match old {
        [0xFF, 0xFE, ..] => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        [0xFE, 0xFF, ..] => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        [0xEF, 0xBB, 0xBF, ..] => marked.into(),
        _ => text.into(),
    }
}
