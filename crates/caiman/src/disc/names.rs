//! Finding files on a disc by what the user typed, and naming them safely on the host.

use std::collections::BTreeSet;

use disc::amsdos::{Catalogue, File};

pub(super) fn user_number() -> clap::builder::RangedI64ValueParser<u8> {
    clap::value_parser!(u8).range(0..=15)
}

/// Splits CP/M's `3:NAME`.
pub(super) fn split_user(text: &str) -> (Option<u8>, &str) {
    let split = text.split_once(':').and_then(|(user, name)| Some((Some(user.parse().ok()?), name)));
    split.unwrap_or((None, text))
}

/// The files that `text` names, as `ls` shows them or else in any letter case and with wildcards. There is at least one.
pub(super) fn select<'a>(catalogue: &'a Catalogue, user: Option<u8>, text: &str) -> Result<Vec<&'a File>, String> {
    let (prefix, pattern) = split_user(text);
    let user = prefix.or(user).unwrap_or(0);
    let own = || catalogue.files().iter().filter(|file| file.user() == user);
    let has_wildcards = pattern.contains(['*', '?']);
    let mut found: Vec<_> = own().filter(|file| !has_wildcards && file.name().to_string() == pattern).collect();
    if found.is_empty() {
        found.extend(own().filter(|file| is_match(pattern, file)));
    }
    if found.len() > 1 && !has_wildcards {
        return Err(format!("{pattern} could be {} or {}", found[0].name(), found[1].name()));
    }
    match (found.is_empty(), catalogue.files().iter().find(|file| is_match(pattern, file))) {
        (false, _) => Ok(found),
        (true, Some(other)) => {
            Err(format!("user {user} has no {pattern}, but there is {}:{}", other.user(), other.name()))
        }
        (true, None) => Err(format!("{pattern} is not on the disc")),
    }
}

/// A name with no extension also counts with a dot at its end, as `CAT` shows it and as `*.*` expects.
fn is_match(pattern: &str, file: &File) -> bool {
    let name = file.name().to_string();
    matches(pattern, &name) || (file.name().extension().is_empty() && matches(pattern, &(name + ".")))
}

fn matches(pattern: &str, name: &str) -> bool {
    let name = name.as_bytes();
    // The lengths of the starts of the name that the pattern so far can stand for.
    let mut ends = vec![0];
    for symbol in pattern.bytes() {
        let fits = |end: &usize| name.get(*end).is_some_and(|c| symbol == b'?' || c.eq_ignore_ascii_case(&symbol));
        ends = match (symbol, ends.first()) {
            (b'*', Some(&shortest)) => (shortest..=name.len()).collect(),
            _ => ends.into_iter().filter(fits).map(|end| end + 1).collect(),
        };
    }
    ends.contains(&name.len())
}

/// A plain name for each file, which on no system is a path, a hidden file, a device or an option, and which differ in
/// more than letter case.
pub(super) fn for_host(files: &[&File]) -> Vec<String> {
    let has_many_users = files.iter().any(|file| file.user() != files[0].user());
    let mut taken = BTreeSet::new();
    let mut name_of = |file: &File| {
        let (mut stem, extension) = (plain(file.name().stem()), plain(file.name().extension()));
        if has_many_users && file.user() != 0 {
            stem = format!("{}_{stem}", file.user());
        } else if stem.is_empty() || stem.starts_with('-') || is_device(&stem) {
            stem.insert(0, '_');
        }
        let extension = if extension.is_empty() { extension } else { format!(".{extension}") };
        let mut name = format!("{stem}{extension}");
        let mut copy = 1;
        while !taken.insert(name.to_ascii_uppercase()) {
            copy += 1;
            name = format!("{stem}_{copy}{extension}");
        }
        name
    };
    files.iter().map(|file| name_of(file)).collect()
}

fn plain(part: &str) -> String {
    part.chars().map(|c| if c.is_ascii_alphanumeric() || "!#$&'+-@^{}".contains(c) { c } else { '_' }).collect()
}

/// Windows takes these for devices, whatever the extension.
fn is_device(stem: &str) -> bool {
    let stem = stem.to_ascii_uppercase();
    let is_port = matches!(stem.as_bytes(), [b'C', b'O', b'M', b'0'..=b'9'] | [b'L', b'P', b'T', b'0'..=b'9']);
    is_port || ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$", "CLOCK$"].contains(&stem.as_str())
}
