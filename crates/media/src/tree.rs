//! What a zip and a folder have in common: files with paths, which are read only when they are wanted.

use std::fs;
use std::path::{Path, PathBuf};

use crate::budget::Budget;
use crate::{Error, MAX_FILE_SIZE, natural};

/// Enough of a file to tell what it is.
pub(crate) const HEAD_SIZE: u64 = 512;
const MAX_FOLDER_DEPTH: usize = 8;

#[derive(Clone)]
pub(crate) struct Member {
    /// From the top of the tree, with `/` between the parts.
    pub(crate) path: String,
    /// For messages: the tree's name, then the path.
    pub(crate) name: String,
    pub(crate) size: u64,
    pub(crate) index: usize,
}

impl Member {
    pub(crate) fn new(tree: &str, path: String, size: u64, index: usize) -> Self {
        Self { name: format!("{}/{path}", tree.trim_end_matches(['/', '\\'])), path, size, index }
    }

    pub(crate) fn check_size(&self) -> Result<(), Error> {
        if self.size > MAX_FILE_SIZE { Err(Error::too_large(&self.name)) } else { Ok(()) }
    }
}

pub(crate) trait Tree {
    /// In natural order, without what operating systems leave behind.
    fn members(&self) -> &[Member];

    /// The first [`HEAD_SIZE`] bytes.
    fn head(&mut self, member: &Member) -> Result<Vec<u8>, Error>;

    fn read(&mut self, member: &Member, budget: &mut Budget) -> Result<Vec<u8>, Error>;

    /// Where the member is, if it is a file of the host's.
    fn host_path(&self, member: &Member) -> Option<&Path>;
}

/// Whether a file or folder of this name is hidden, or is an operating system's own.
pub(crate) fn is_litter(part: &str) -> bool {
    let names = ["__MACOSX", "Thumbs.db", "desktop.ini", "$RECYCLE.BIN", "System Volume Information"];
    (part.starts_with('.') && !matches!(part, "." | "..")) || names.iter().any(|name| part.eq_ignore_ascii_case(name))
}

pub(crate) fn sort(members: &mut [Member]) {
    members.sort_by(|a, b| a.path.cmp(&b.path));
    members.sort_by_cached_key(|member| natural::key(&member.path));
}

pub(crate) struct Folder {
    members: Vec<Member>,
    paths: Vec<PathBuf>,
}

impl Folder {
    /// Links to folders are not followed, since they may lead round in a circle.
    pub(crate) fn list(top: &Path, budget: &mut Budget) -> Result<Self, Error> {
        let name = top.to_string_lossy();
        let (mut members, mut paths) = (Vec::new(), Vec::new());
        let mut waiting = vec![(top.to_owned(), String::new(), 0)];
        while let Some((folder, prefix, depth)) = waiting.pop() {
            let entries = match fs::read_dir(&folder) {
                Ok(entries) => entries,
                Err(error) if depth == 0 => return Err(Error::new(&name, error.kind())),
                Err(_) => continue,
            };
            for entry in entries.flatten() {
                budget.list(&name, 1)?;
                let part = entry.file_name().to_string_lossy().into_owned();
                if is_litter(&part) {
                    continue;
                }
                if entry.file_type().is_ok_and(|kind| kind.is_dir()) && depth < MAX_FOLDER_DEPTH {
                    waiting.push((entry.path(), format!("{prefix}{part}/"), depth + 1));
                } else if let Some(file) = fs::metadata(entry.path()).ok().filter(fs::Metadata::is_file) {
                    members.push(Member::new(&name, format!("{prefix}{part}"), file.len(), paths.len()));
                    paths.push(entry.path());
                }
            }
        }
        sort(&mut members);
        Ok(Self { members, paths })
    }
}

impl Tree for Folder {
    fn members(&self) -> &[Member] {
        &self.members
    }

    fn head(&mut self, member: &Member) -> Result<Vec<u8>, Error> {
        Ok(files::read_start(&self.paths[member.index], HEAD_SIZE)?)
    }

    fn read(&mut self, member: &Member, budget: &mut Budget) -> Result<Vec<u8>, Error> {
        read_file(&self.paths[member.index], budget)
    }

    fn host_path(&self, member: &Member) -> Option<&Path> {
        Some(&self.paths[member.index])
    }
}

pub(crate) fn read_file(path: &Path, budget: &mut Budget) -> Result<Vec<u8>, Error> {
    let bytes = files::read(path, MAX_FILE_SIZE)?;
    budget.unpack(&path.to_string_lossy(), bytes.len() as u64)?;
    Ok(bytes)
}
