//! What is kept from one run to the next: the list of recent titles, and for each title its states and its POKEs.

mod cheats;
mod folder;
mod recent;
mod thumbnail;

use std::path::Path;
use std::time::SystemTime;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub(crate) use cheats::Cheat;
pub(crate) use folder::{SLOTS, Slot, TitleFolder};
pub(crate) use recent::{History, Recent, Title};
pub(crate) use thumbnail::Thumbnail;

const VERSION: u32 = 1;
const MAX_LIST_SIZE: u64 = 4 << 20;

/// Why something could not be read or kept, with the name of its file.
pub(crate) type Failure = Box<dyn std::error::Error + Send + Sync>;

#[derive(Serialize, Deserialize)]
struct List<T> {
    version: u32,
    entries: T,
}

fn failure(path: &Path, cause: impl std::fmt::Display) -> Failure {
    format!("{}: {cause}", path.display()).into()
}

/// A file that is missing is an empty list. Any other fault is an error, so that the file is not written over.
fn read_list<T: DeserializeOwned>(path: &Path) -> Result<Vec<T>, Failure> {
    let bytes = match files::read(path, MAX_LIST_SIZE) {
        Err(error) if error.is_not_found() => return Ok(Vec::new()),
        outcome => outcome?,
    };
    let damaged = |error| failure(path, format_args!("it is damaged ({error}): mend it or delete it"));
    let list: List<serde_json::Value> = serde_json::from_slice(&bytes).map_err(damaged)?;
    if list.version > VERSION {
        return Err(failure(path, "it was written by a later version of Caiman"));
    }
    serde_json::from_value(list.entries).map_err(damaged)
}

/// Changes a list under a lock, so that what another window does at the same time is not lost.
fn change_list<T: Serialize + DeserializeOwned>(path: &Path, change: impl FnOnce(&mut Vec<T>)) -> Result<(), Failure> {
    let lock_path = path.with_file_name(".lock");
    let lock = path.parent().map_or(Ok(()), std::fs::create_dir_all).and_then(|()| std::fs::File::create(&lock_path));
    let lock = lock.map_err(|error| failure(path, error))?;
    // Where the file system has no locks, the write is still all or nothing.
    let _ = lock.lock();
    let mut entries = read_list(path)?;
    change(&mut entries);
    let text = serde_json::to_vec_pretty(&List { version: VERSION, entries }).map_err(|error| failure(path, error))?;
    Ok(files::write(path, &text)?)
}

/// Seconds since 1970.
pub(crate) fn seconds(time: SystemTime) -> u64 {
    time.duration_since(SystemTime::UNIX_EPOCH).map_or(0, |since| since.as_secs())
}
