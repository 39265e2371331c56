//! The saves folder: the names of its files, and its lock.

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::{Error, Fingerprint, format};

/// Another window holds the lock for one write. One that has been suspended must not hang this one.
const LOCK_TRIES: u32 = 1000;
const LOCK_PAUSE: Duration = Duration::from_millis(5);

/// A temporary file as old as this was left by a process that was killed.
const ABANDONED: Duration = Duration::from_secs(3600);

/// The characters of a name that go into a new disc's. At four bytes each they fit any file system.
const LONGEST_NAME: usize = 56;

/// Where what a program writes to a disc is kept.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Writes {
    /// In the saves folder.
    #[default]
    Overlay,
    /// In the image, if it is a plain DSK file that may be written to, and else in the saves folder.
    Image,
    /// Nowhere. What was saved earlier is still there.
    Nowhere,
}

/// Where things are kept. No folder is made until there is something to put in it.
#[derive(Clone, Debug)]
pub struct Store {
    saves: PathBuf,
    discs: PathBuf,
    pub(crate) writes: Writes,
}

impl Store {
    /// Overlays and choices go in `saves`, and new discs in `discs`.
    pub fn new(saves: &Path, discs: &Path, writes: Writes) -> Self {
        Self { saves: saves.to_owned(), discs: discs.to_owned(), writes }
    }

    pub(crate) fn overlay(&self, image: &Fingerprint) -> PathBuf {
        self.saves.join(format!("{}.overlay", hex(image)))
    }

    pub(crate) fn choices(&self, image: &Fingerprint) -> PathBuf {
        self.saves.join(format!("{}.json", hex(image)))
    }

    fn discarded(&self, image: &Fingerprint, number: usize) -> PathBuf {
        self.saves.join("discarded").join(format!("{}-{number}.overlay", hex(image)))
    }

    fn last_discarded_number(&self, image: &Fingerprint) -> Option<usize> {
        let prefix = hex(image) + "-";
        let number = |name: &str| name.strip_prefix(&prefix)?.strip_suffix(".overlay")?.parse::<u32>().ok();
        let entries = fs::read_dir(self.saves.join("discarded")).ok()?.flatten();
        entries.filter_map(|entry| number(entry.file_name().to_str()?)).max().map(|number| number as usize)
    }

    pub(crate) fn last_discarded(&self, image: &Fingerprint) -> Option<PathBuf> {
        Some(self.discarded(image, self.last_discarded_number(image)?))
    }

    pub(crate) fn next_discarded(&self, image: &Fingerprint) -> PathBuf {
        self.discarded(image, self.last_discarded_number(image).unwrap_or(0) + 1)
    }

    /// A path that no file has yet, for a disc that is named after the image `name`.
    pub(crate) fn new_disc(&self, name: &str) -> PathBuf {
        let file = name.rsplit(['/', '\\']).next().unwrap_or_default();
        let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem).chars().take(LONGEST_NAME);
        let stem: String = stem.map(|c| if c.is_alphanumeric() || " -()".contains(c) { c } else { '_' }).collect();
        let mut number = 1;
        loop {
            let path = self.discs.join(format!("{stem} {number}.dsk"));
            if path.symlink_metadata().is_err() {
                return path;
            }
            number += 1;
        }
    }

    /// Keeps other windows out until the file is dropped, or the process ends.
    pub(crate) fn lock(&self) -> Result<File, Error> {
        let path = self.saves.join(".lock");
        let open = |()| File::options().write(true).create(true).truncate(false).open(&path);
        let file = fs::create_dir_all(&self.saves).and_then(open).map_err(|error| Error::about(&self.saves, error))?;
        for _ in 0..LOCK_TRIES {
            // Where the file system has no locks, the check on what a write replaces still catches all but a dead heat.
            if !matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
                self.sweep();
                return Ok(file);
            }
            std::thread::sleep(LOCK_PAUSE);
        }
        Err(Error::about(&self.saves, "another Caiman has been writing to it for too long"))
    }

    fn sweep(&self) {
        for entry in fs::read_dir(&self.saves).into_iter().flatten().flatten() {
            let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
            if entry.file_name().to_string_lossy().starts_with(".caiman-") && age().is_some_and(|age| age > ABANDONED) {
                // It does no harm if it stays.
                fs::remove_file(entry.path()).ok();
            }
        }
    }
}

pub(crate) fn hex(image: &Fingerprint) -> String {
    image.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A file of the store, if it is there.
pub(crate) fn read(path: &Path) -> Result<Option<Vec<u8>>, Error> {
    match files::read(path, format::MAX_SIZE) {
        Err(error) if error.is_not_found() => Ok(None),
        read => Ok(Some(read?)),
    }
}
