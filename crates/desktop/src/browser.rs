//! What the built-in file browser shows. Folders are read on a thread, since one on a network can take any time.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, thread};

use crate::dialog;
use crate::event::{Event, Outbox, Purpose};

/// More of one folder than this is left out, and the browser says so.
pub(crate) const MAX_ITEMS: usize = 200_000;
const MAX_DRIVES: usize = 26;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Browse {
    /// Shows the browser.
    For(Purpose),
    Enter(PathBuf),
    Pick(PathBuf),
}

#[derive(Debug, Default)]
pub(crate) struct Browser {
    pub(crate) purpose: Purpose,
    /// The folder that was last asked for.
    pub(crate) folder: PathBuf,
    /// The folder before that. On the way up, the focus starts on it.
    pub(crate) came_from: PathBuf,
    pub(crate) listing: Arc<Listing>,
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Listing {
    pub(crate) folder: PathBuf,
    pub(crate) places: Vec<(String, PathBuf)>,
    /// Folders first, each kind in the order of the alphabet.
    pub(crate) items: Vec<Item>,
    /// Why there are no items, or not all.
    pub(crate) problem: Option<String>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Item {
    pub(crate) path: PathBuf,
    /// Its name, made safe to show.
    pub(crate) label: String,
    /// The label in lower case.
    pub(crate) key: String,
    pub(crate) is_folder: bool,
    /// Whether it is not hidden, and is a folder or is named as a file that Caiman opens.
    pub(crate) is_likely: bool,
}

impl Browser {
    /// The answer comes as [`Event::Listed`].
    pub(crate) fn enter(&mut self, folder: &Path, outbox: Outbox) {
        self.came_from = std::mem::replace(&mut self.folder, files::place(folder));
        let (folder, purpose) = (self.folder.clone(), self.purpose);
        thread::spawn(move || outbox.send(Event::Listed(Arc::new(Listing::read(folder, purpose)))));
    }

    pub(crate) fn take(&mut self, listing: Arc<Listing>) {
        if listing.folder == self.folder {
            self.listing = listing;
        }
    }
}

impl Listing {
    pub(crate) fn read(folder: PathBuf, purpose: Purpose) -> Self {
        let (mut items, mut problem) = (Vec::new(), None);
        match fs::read_dir(&folder) {
            Ok(entries) => items.extend(entries.flatten().filter_map(|it| item(&it, purpose)).take(MAX_ITEMS + 1)),
            Err(error) => {
                let cause = error.to_string();
                problem = Some(format!("This folder cannot be read: {}", cause.split(" (os").next().unwrap_or(&cause)));
            }
        }
        if items.len() > MAX_ITEMS {
            items.truncate(MAX_ITEMS);
            problem = Some(format!("Only {MAX_ITEMS} of this folder's files are listed."));
        }
        items.sort_by_cached_key(|item| (!item.is_folder, media::sort_key(&item.label), item.label.clone()));
        Self { folder, places: places(), items, problem }
    }
}

/// `None` for a pipe, a device, or a link that leads nowhere.
fn item(entry: &fs::DirEntry, purpose: Purpose) -> Option<Item> {
    let (path, mut kind) = (entry.path(), entry.file_type().ok()?);
    if kind.is_symlink() {
        kind = fs::metadata(&path).ok()?.file_type();
    }
    let label = label(&path);
    let key = label.to_lowercase();
    let is_known = key.rsplit_once('.').is_some_and(|(_, ending)| dialog::offers(purpose, ending));
    let is_likely = !key.starts_with('.') && (kind.is_dir() || is_known);
    (kind.is_dir() || kind.is_file()).then_some(Item { path, label, key, is_folder: kind.is_dir(), is_likely })
}

fn label(path: &Path) -> String {
    files::printable(&path.file_name().unwrap_or(path.as_os_str()).to_string_lossy())
}

/// The usual folders that exist, and the drives.
fn places() -> Vec<(String, PathBuf)> {
    let home = std::env::home_dir();
    let mut places = Vec::from_iter(home.clone().map(|home| ("Home".to_owned(), home)));
    let in_home = |name: &str| Some((name.to_owned(), home.as_ref()?.join(name)));
    places.extend(["Downloads", "Desktop", "Documents", "Games"].into_iter().filter_map(in_home));
    places.extend(config::folders::discs().and_then(|discs| Some(("Caiman".into(), discs.parent()?.into()))));
    if cfg!(windows) {
        places.extend(('C'..='Z').map(|letter| (format!("{letter}:"), format!("{letter}:\\").into())));
    } else {
        let user = home.as_deref().and_then(Path::file_name).unwrap_or_default();
        let mounts = [Path::new("/media").join(user), Path::new("/run/media").join(user), "/Volumes".into()];
        let drives = mounts.iter().filter_map(|mounts| fs::read_dir(mounts).ok()).flatten().flatten();
        places.extend(drives.take(MAX_DRIVES).map(|drive| (label(&drive.path()), drive.path())));
        places.push(("Computer".into(), "/".into()));
    }
    places.retain(|(_, path)| path.is_dir());
    places
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn folders_come_first_and_only_what_caiman_opens_is_likely() {
        let folder = tempfile::tempdir().unwrap();
        fs::create_dir(folder.path().join("zoo")).unwrap();
        for name in ["B.DSK", "a.sna", "notes.txt", ".hidden.dsk", "dsk"] {
            fs::write(folder.path().join(name), "").unwrap();
        }
        let likely = |purpose| -> Vec<String> {
            let items = Listing::read(folder.path().into(), purpose).items;
            items.into_iter().filter(|item| item.is_likely).map(|item| item.label).collect()
        };
        assert_eq!(likely(Purpose::Open), ["zoo", "a.sna", "B.DSK"]);
        assert_eq!(likely(Purpose::Insert), ["zoo", "B.DSK"]);
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn an_odd_name_is_shown_safely_and_keeps_its_path() {
        use std::os::unix::ffi::OsStrExt;
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(std::ffi::OsStr::from_bytes(b"a\n\xFF.dsk"));
        fs::write(&path, "").unwrap();
        std::os::unix::fs::symlink("loop.dsk", folder.path().join("loop.dsk")).unwrap();
        let items = Listing::read(folder.path().into(), Purpose::Open).items;
        assert_eq!(Vec::from_iter(items.iter().map(|it| (&*it.label, &it.path))), [("a\\n\u{FFFD}.dsk", &path)]);
    }
}
