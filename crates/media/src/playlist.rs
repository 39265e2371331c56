//! M3U playlists: a file's name on each line. They are typed by hand, and move between systems that spell names
//! differently, so a name that is not there as it stands is looked for more loosely.

use std::cell::OnceCell;
use std::fs;
use std::path::{Component, Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use crate::budget::MAX_MEMBERS;
use crate::kind::{self, Kind};
use crate::tree::Member;
use crate::{Error, text};

const MAX_SIZE: usize = 64 << 10;
pub(crate) const MAX_ENTRIES: usize = 200;
const MAX_NAME: usize = 1024;
const SPELLINGS: [fn(&str) -> String; 4] = [str::to_owned, composed, lower_case, without_accents];
/// No name holds this.
const SOME_ACCENT: char = '\0';
const MISSING: &str = "which is not there";

pub(crate) fn is_named(name: &str) -> bool {
    kind::has_extension(name, &["m3u", "m3u8"])
}

/// Whether it is text that is named as a playlist, or that names nothing but images.
pub(crate) fn is_playlist(name: &str, bytes: &[u8]) -> bool {
    let is_packed = crate::is_zip(bytes) || crate::archive::is_gzip(bytes);
    let names_images = || entries(name, bytes).is_ok_and(|entries| entries.iter().all(Entry::names_an_image));
    let is_basic = || kind::has_extension(name, &["bas"]);
    Kind::of(bytes) == Kind::Other
        && !is_packed
        && !kind::is_foreign(bytes)
        && (is_named(name) || (!is_basic() && names_images()))
}

/// The paths that an entry may mean. Each looser spelling of them is worked out once, when it is first needed.
pub(crate) struct Names {
    names: Vec<String>,
    spelt: [OnceCell<Vec<String>>; SPELLINGS.len()],
}

impl Names {
    pub(crate) fn new(paths: impl Iterator<Item = impl AsRef<str>>) -> Self {
        Self { names: paths.map(|path| tidy(path.as_ref())).collect(), spelt: Default::default() }
    }
}

pub(crate) struct Entry {
    line: usize,
    text: String,
    /// Whether the playlist is in some code page, so that its accents can only be guessed at.
    is_legacy: bool,
}

/// There is at least one.
pub(crate) fn entries(name: &str, bytes: &[u8]) -> Result<Vec<Entry>, Error> {
    if bytes.len() > MAX_SIZE {
        return Err(Error::new(name, format!("the playlist is larger than the limit of {} KB", MAX_SIZE >> 10)));
    }
    let unicode = text::unicode(bytes);
    let is_legacy = unicode.is_none();
    let text = unicode.unwrap_or_else(|| text::latin_1(bytes)).replace("\r\n", "\n");
    let mut entries = Vec::new();
    for (line, text) in (1..).zip(text.split(['\n', '\r'])) {
        let text = text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}' | '\x1A'));
        if text.is_empty() || text.starts_with('#') {
            continue;
        }
        if text.contains('\0') || text.len() > MAX_NAME {
            return Err(Error::new(name, format!("line {line} of the playlist is not a file's name")));
        }
        if entries.len() == MAX_ENTRIES {
            return Err(Error::new(name, format!("the playlist names more than the limit of {MAX_ENTRIES} files")));
        }
        // RetroArch's cores allow a label after a bar, and Windows copies a path with quotes round it.
        let text = text.split('|').next().unwrap_or_default().trim_end().trim_matches(['"', '“', '”']);
        entries.push(Entry { line, text: text.to_owned(), is_legacy });
    }
    if entries.is_empty() { Err(Error::new(name, "the playlist names no file")) } else { Ok(entries) }
}

impl Entry {
    pub(crate) fn names_an_image(&self) -> bool {
        kind::promised(&self.text) != Kind::Other || kind::has_extension(&self.text, &["zip", "bas", "bin"])
    }

    pub(crate) fn error(&self, playlist: &str, cause: &str) -> Error {
        Error::new(playlist, format!("line {} names \"{}\", {cause}", self.line, self.text))
    }

    /// The path, with `/` between its parts.
    fn path(&self) -> Result<String, String> {
        let path = self.text.replace('\\', "/");
        let is_url = path.split_once("://").is_some_and(|(scheme, _)| scheme.len() > 1 && !scheme.contains('/'));
        if is_url || path.starts_with("//") {
            return Err("which is a URL or a network address: a playlist can name only files on this computer".into());
        }
        Ok(path)
    }

    /// Which of `names` is `wanted`: as it stands, or else in another Unicode form, letter case or code page.
    fn choose(&self, wanted: &str, names: &Names) -> Result<Option<usize>, String> {
        for (spell, spelt) in SPELLINGS.iter().zip(&names.spelt) {
            let wanted = spell(wanted);
            let spelt = spelt.get_or_init(|| names.names.iter().map(|name| spell(name)).collect());
            let is_guess = wanted.contains(SOME_ACCENT) && !self.is_legacy;
            let fits = |&at: &usize| {
                spelt[at] == wanted && (!is_guess || names.names[at].contains(char::REPLACEMENT_CHARACTER))
            };
            let mut found = (0..spelt.len()).filter(fits);
            match (found.next(), found.next()) {
                (None, _) => {}
                (only, None) => return Ok(only),
                (Some(a), Some(b)) => {
                    let (a, b) = (&names.names[a], &names.names[b]);
                    return Err(format!(
                        "which could be \"{}\" or \"{}\": spell it as one of them",
                        a.min(b),
                        a.max(b)
                    ));
                }
            }
        }
        Ok(None)
    }

    /// The member of an archive that it names.
    pub(crate) fn find_among<'a>(
        &self,
        playlist: &Member,
        members: &'a [Member],
        names: &Names,
    ) -> Result<&'a Member, String> {
        let path = self.path()?;
        let folder = playlist.path.rsplit_once('/').map_or("", |(folder, _)| folder);
        for path in [&path, file_name(&path)] {
            if let Some(member) = self.choose(&tidy(&format!("{folder}/{path}")), names)?.map(|at| &members[at]) {
                return refuse_playlist(&member.path, member.index == playlist.index).map(|()| member);
            }
        }
        Err(MISSING.into())
    }

    /// The file that it names. A path from another computer is looked for beside the playlist.
    pub(crate) fn find_on_host(&self, playlist: &Path) -> Result<PathBuf, String> {
        let path = self.path()?;
        let folder = playlist.parent().unwrap_or(Path::new(""));
        let is_absolute = path.starts_with('/') || path.get(1..3) == Some(":/");
        let found = match self.walk(folder, Path::new(&path))? {
            None if is_absolute => self.walk(folder, Path::new(file_name(&path)))?,
            found => found,
        };
        let file = found.ok_or(MISSING)?;
        refuse_playlist(&file.to_string_lossy(), files::place(&file) == files::place(playlist)).map(|()| file)
    }

    fn walk(&self, folder: &Path, path: &Path) -> Result<Option<PathBuf>, String> {
        let mut place = folder.to_owned();
        for part in path.components().filter(|part| *part != Component::CurDir) {
            if !matches!(part, Component::Normal(_)) || place.join(part).exists() {
                place.push(part);
                continue;
            }
            let entries = fs::read_dir(place.join(".")).into_iter().flatten().flatten().take(10 * MAX_MEMBERS);
            let entries: Vec<_> = entries.map(|entry| entry.file_name()).collect();
            let names = Names::new(entries.iter().map(|name| name.to_string_lossy()));
            let Some(at) = self.choose(&part.as_os_str().to_string_lossy(), &names)? else { return Ok(None) };
            place.push(&entries[at]);
        }
        Ok(Some(place))
    }
}

fn refuse_playlist(name: &str, is_itself: bool) -> Result<(), String> {
    match (is_itself, is_named(name)) {
        (true, _) => Err("which is the playlist itself".into()),
        (_, true) => Err("which is another playlist: name its files here instead".into()),
        _ => Ok(()),
    }
}

fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or_default()
}

/// Without `.`, `..` and empty parts.
fn tidy(path: &str) -> String {
    let mut parts = Vec::new();
    for part in path.split('/') {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

fn composed(name: &str) -> String {
    if name.is_ascii() { name.to_owned() } else { name.nfc().collect() }
}

fn lower_case(name: &str) -> String {
    composed(name).to_lowercase()
}

/// What is the same in every code page.
fn without_accents(name: &str) -> String {
    composed(name).chars().map(|c| if c.is_ascii() { c.to_ascii_lowercase() } else { SOME_ACCENT }).collect()
}
