//! What each setting may be. A value is checked while it is read, so that the error carries its line.

use std::path::PathBuf;

use serde::de::{Deserialize, Deserializer, Error};
use toml::Value;

/// Reads a value through `convert`, which gives `None` for one that is not `wanted`.
fn read<'de, D: Deserializer<'de>, T>(
    input: D,
    wanted: &str,
    convert: impl FnOnce(&Value) -> Option<T>,
) -> Result<T, D::Error> {
    let value = Value::deserialize(input)?;
    convert(&value).ok_or_else(|| D::Error::custom(format!("expected {wanted}, found {value}")))
}

/// As [`read`], for a setting that may also be `"auto"`.
fn read_or_auto<'de, D: Deserializer<'de>, T>(
    input: D,
    wanted: &str,
    convert: impl FnOnce(&Value) -> Option<T>,
) -> Result<Option<T>, D::Error> {
    let wanted = format!("{wanted} or \"auto\"");
    read(
        input,
        &wanted,
        |value| if word(value).as_deref() == Some("auto") { Some(None) } else { convert(value).map(Some) },
    )
}

/// One of the words that a setting offers, which may be in any letter case.
fn word(value: &Value) -> Option<String> {
    value.as_str().map(str::to_lowercase)
}

/// A whole number. Quotes are allowed, since they stand round the `"auto"` that it replaces.
fn whole<T: TryFrom<i64>>(value: &Value) -> Option<T> {
    value.as_integer().or_else(|| value.as_str()?.parse().ok())?.try_into().ok()
}

fn path(value: &Value) -> Option<PathBuf> {
    value.as_str().filter(|text| !text.is_empty()).map(PathBuf::from)
}

pub(crate) fn between<'de, D: Deserializer<'de>, const MIN: u32, const MAX: u32>(input: D) -> Result<u32, D::Error> {
    let wanted = format!("a whole number from {MIN} to {MAX}");
    read(input, &wanted, |value| whole(value).filter(|number| (MIN..=MAX).contains(number)))
}

pub(crate) fn model<'de, D: Deserializer<'de>>(input: D) -> Result<Option<String>, D::Error> {
    read_or_auto(input, "\"464\", \"664\", \"6128\"", |value| {
        whole::<u32>(value).filter(|number| [464, 664, 6128].contains(number)).map(|number| number.to_string())
    })
}

pub(crate) fn crtc<'de, D: Deserializer<'de>>(input: D) -> Result<Option<u8>, D::Error> {
    read_or_auto(input, "0, 1", |value| whole(value).filter(|&number| number <= 1))
}

pub(crate) fn ram<'de, D: Deserializer<'de>>(input: D) -> Result<Option<u32>, D::Error> {
    read_or_auto(input, "64 to 576 in steps of 64,", |value| {
        whole::<u32>(value).filter(|kb| (64..=576).contains(kb) && kb.is_multiple_of(64))
    })
}

pub(crate) fn firmware<'de, D: Deserializer<'de>>(input: D) -> Result<Option<String>, D::Error> {
    read_or_auto(input, "\"original\", \"free\"", |value| {
        word(value).filter(|name| ["original", "free"].contains(&name.as_str()))
    })
}

pub(crate) fn scale<'de, D: Deserializer<'de>>(input: D) -> Result<f64, D::Error> {
    read(input, "a number from 0.5 to 8", |value| {
        value.as_float().or_else(|| whole::<u8>(value).map(f64::from)).filter(|scale| (0.5..=8.0).contains(scale))
    })
}

/// The value that goes with one of these words.
pub(crate) fn one_of<'de, D: Deserializer<'de>, T: Copy>(input: D, choices: &[(&str, T)]) -> Result<T, D::Error> {
    let mut words: Vec<_> = choices.iter().map(|(word, _)| format!("\"{word}\"")).collect();
    let last = words.pop().unwrap_or_default();
    read(input, &format!("{} or {last}", words.join(", ")), |value| {
        let given = word(value)?;
        choices.iter().find(|(word, _)| *word == given).map(|&(_, choice)| choice)
    })
}

pub(crate) fn name<'de, D: Deserializer<'de>>(input: D) -> Result<Option<String>, D::Error> {
    read_or_auto(input, "a name in quotes", |value| value.as_str().filter(|text| !text.is_empty()).map(String::from))
}

pub(crate) fn folder<'de, D: Deserializer<'de>>(input: D) -> Result<Option<PathBuf>, D::Error> {
    read_or_auto(input, "a folder in quotes", path)
}

pub(crate) fn folders<'de, D: Deserializer<'de>>(input: D) -> Result<Vec<PathBuf>, D::Error> {
    read(input, "a list of folders, such as [\"~/roms\"]", |value| value.as_array()?.iter().map(path).collect())
}

pub(crate) fn version<'de, D: Deserializer<'de>>(input: D) -> Result<(), D::Error> {
    match read(input, "the number of a format", |value| whole::<u32>(value).filter(|&version| version > 0))? {
        ..=crate::VERSION => Ok(()),
        newer => Err(D::Error::custom(format!(
            "format {newer} needs a newer Caiman: this one reads up to format {}",
            crate::VERSION
        ))),
    }
}
