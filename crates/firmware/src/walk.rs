//! A walk through a folder that ends soon, however large the folder is and wherever its links lead.

use std::collections::VecDeque;
use std::fs;
use std::path::{Path, PathBuf};

/// The ordinary files in and below a folder, nearest first, then by name. Hidden and unreadable folders are skipped.
#[derive(Debug)]
#[non_exhaustive]
pub struct Walk {
    /// Each file, with its size in bytes.
    pub files: Vec<(PathBuf, u64)>,
    /// Whether the walk stopped at [`Walk::MAX_ENTRIES`].
    pub is_cut_short: bool,
}

impl Walk {
    /// How many levels of subfolders are entered.
    pub const MAX_DEPTH: usize = 4;
    /// How many names are looked at.
    pub const MAX_ENTRIES: usize = 10_000;

    /// Walks `root`, which may also be one file.
    pub fn new(root: &Path) -> Self {
        Self::bounded(root, Self::MAX_ENTRIES)
    }

    fn bounded(root: &Path, mut entries_left: usize) -> Self {
        let mut walk = Self { files: Vec::new(), is_cut_short: false };
        let mut queue = VecDeque::from([(root.to_owned(), 0)]);
        while let Some((path, depth)) = queue.pop_front() {
            let Ok(metadata) = fs::metadata(&path) else { continue };
            let is_hidden = depth > 0 && path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
            if metadata.is_file() {
                walk.files.push((path, metadata.len()));
            } else if metadata.is_dir() && depth <= Self::MAX_DEPTH && !is_hidden && !walk.is_cut_short {
                let Ok(entries) = fs::read_dir(&path) else { continue };
                let mut entries = entries.map_while(Result::ok).map(|entry| entry.path());
                let mut paths: Vec<_> = entries.by_ref().take(entries_left).collect();
                entries_left -= paths.len();
                walk.is_cut_short = entries.next().is_some();
                paths.sort();
                queue.extend(paths.into_iter().map(|path| (path, depth + 1)));
            }
        }
        walk
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn folder_with(names: &[&str]) -> tempfile::TempDir {
        let folder = tempfile::tempdir().unwrap();
        for name in names {
            files::write(&folder.path().join(name), b"x").unwrap();
        }
        folder
    }

    #[test]
    fn near_files_come_first_and_deep_or_hidden_ones_never() {
        let folder = folder_with(&["a/b/c/d/e/too-deep", "a/b/c/d/deep", "z", "y", ".git/hidden"]);
        let found: Vec<_> = Walk::new(folder.path()).files.into_iter().map(|(path, _)| path).collect();
        assert_eq!(found, ["y", "z", "a/b/c/d/deep"].map(|name| folder.path().join(name)));
    }

    #[test]
    fn a_large_folder_is_cut_short() {
        let folder = folder_with(&["a", "b", "c"]);
        let (cut, whole) = (Walk::bounded(folder.path(), 2), Walk::bounded(folder.path(), 3));
        assert_eq!((cut.files.len(), cut.is_cut_short), (2, true));
        assert_eq!((whole.files.len(), whole.is_cut_short), (3, false));
    }

    #[cfg(unix)]
    #[test]
    fn loops_of_links_and_devices_do_no_harm() {
        let folder = folder_with(&["file"]);
        for (target, name) in [(".", "loop"), ("/dev/zero", "device"), ("nowhere", "broken")] {
            std::os::unix::fs::symlink(target, folder.path().join(name)).unwrap();
        }
        let files = Walk::new(folder.path()).files;
        assert!(!files.is_empty() && files.iter().all(|(path, _)| path.ends_with("file")));
    }
}
