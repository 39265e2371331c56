//! The folder that a title has to itself, which is named after its fingerprint and so follows it when it is moved.

use std::fs;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use super::{Cheat, Failure, Thumbnail, change_list, read_list};

pub(crate) const SLOTS: RangeInclusive<u8> = 1..=9;
const ENDING: &str = "state";
const MAX_STATE_SIZE: u64 = 256 << 20;
/// Hex digits of the fingerprint.
const NAME_LENGTH: usize = 16;
const RESUME: &str = "resume-";
/// Each build of a title's second disc has a resume point of its own, and they must not pile up.
const MAX_RESUMES: usize = 32;

/// A slot that holds a state.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slot {
    pub(crate) number: u8,
    /// In seconds since 1970.
    pub(crate) saved: u64,
    /// A damaged state has none.
    pub(crate) picture: Option<Thumbnail>,
}

#[derive(Clone)]
pub(crate) struct TitleFolder(PathBuf);

impl TitleFolder {
    pub(super) fn new(states: &Path, id: &str) -> Self {
        // An id comes from a file that anyone can edit, and must not lead out of the folder.
        let name: String = id.chars().filter(char::is_ascii_hexdigit).take(NAME_LENGTH).collect();
        Self(states.join(format!("{name:0>NAME_LENGTH$}")))
    }

    pub(crate) fn picture(&self) -> PathBuf {
        self.0.join("picture.png")
    }

    /// Each kind of machine has its own, so that a trial on another does not cost the player their place.
    pub(crate) fn resume(&self, machine: &str) -> PathBuf {
        self.0.join(format!("{RESUME}{machine}.{ENDING}"))
    }

    /// Moves a resume point that was not gone on from out of the way. One that cannot be read gets a name that nothing
    /// writes over or clears out.
    pub(crate) fn set_aside(&self, resume: &Path) -> Result<(), Failure> {
        let stem = resume.file_stem().unwrap_or_default().to_string_lossy();
        let aside = match Self::read(resume) {
            Ok(None) => return Ok(()),
            Ok(Some((state, _))) if session::state_hardware(&stem, &state).is_ok() => {
                self.0.join(format!("{stem}-before.{ENDING}"))
            }
            _ => {
                let mut names = (1..u32::MAX).map(|number| self.0.join(format!("unread-{number}-{stem}.{ENDING}")));
                names.find(|name| name.symlink_metadata().is_err()).ok_or("no name is free")?
            }
        };
        fs::rename(resume, aside).map_err(|error| super::failure(resume, error))
    }

    /// Removes the oldest resume points, if there are too many. What cannot be removed does no harm.
    pub(crate) fn thin_out(&self) {
        let files = fs::read_dir(&self.0).into_iter().flatten().flatten();
        let mut resumes: Vec<_> = files.filter(|file| file.file_name().to_string_lossy().starts_with(RESUME)).collect();
        resumes.sort_by_cached_key(|file| saved_at(&file.path()));
        resumes.iter().rev().skip(MAX_RESUMES).for_each(|file| _ = fs::remove_file(file.path()));
    }

    pub(crate) fn slot(&self, number: u8) -> PathBuf {
        self.0.join(format!("slot-{number}.{ENDING}"))
    }

    fn replaced(&self, number: u8) -> PathBuf {
        self.0.join(format!("slot-{number}-before.{ENDING}"))
    }

    /// A state and the time at which it was saved, if there is such a file.
    pub(crate) fn read(path: &Path) -> Result<Option<(Vec<u8>, u64)>, Failure> {
        match files::read(path, MAX_STATE_SIZE) {
            Ok(state) => Ok(Some((state, saved_at(path).unwrap_or_default()))),
            Err(error) if error.is_not_found() => Ok(None),
            Err(error) => Err(error.into()),
        }
    }

    pub(crate) fn slots(&self) -> Vec<Slot> {
        let slot = |number| {
            let path = self.slot(number);
            let saved = saved_at(&path)?;
            let picture = Self::read(&path).ok().flatten().and_then(|(state, _)| Thumbnail::of_state(&state));
            Some(Slot { number, saved, picture })
        };
        SLOTS.filter_map(slot).collect()
    }

    /// Saves a state, and sets aside the one that was there.
    pub(crate) fn save(&self, number: u8, state: &[u8]) -> Result<(), Failure> {
        let path = self.slot(number);
        if let Some((old, _)) = Self::read(&path)? {
            let replaced = self.replaced(number);
            files::write(&replaced, &old)?;
            // Only the time that the panel shows depends on this.
            let _ = fs::metadata(&path)
                .and_then(|old| fs::File::options().write(true).open(replaced)?.set_modified(old.modified()?));
        }
        Ok(files::write(&path, state)?)
    }

    /// Brings back the state that was set aside.
    pub(crate) fn undo_save(&self, number: u8) -> Result<(), Failure> {
        let replaced = self.replaced(number);
        fs::rename(&replaced, self.slot(number)).map_err(|error| super::failure(&replaced, error))
    }

    pub(crate) fn cheats(&self) -> Result<Vec<Cheat>, Failure> {
        read_list(&self.0.join("pokes.json"))
    }

    pub(crate) fn change_cheats(&self, change: impl FnOnce(&mut Vec<Cheat>)) -> Result<(), Failure> {
        change_list(&self.0.join("pokes.json"), change)
    }

    /// Removes what was kept unasked, and then the folder if nothing is left. What cannot be removed does no harm.
    pub(super) fn clear_out(&self) {
        for file in fs::read_dir(&self.0).into_iter().flatten().flatten() {
            if file.path() == self.picture() || file.file_name().to_string_lossy().starts_with(RESUME) {
                let _ = fs::remove_file(file.path());
            }
        }
        let _ = fs::remove_dir(&self.0);
    }
}

fn saved_at(path: &Path) -> Option<u64> {
    fs::metadata(path).and_then(|file| file.modified()).ok().map(super::seconds)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_id_cannot_leave_the_folder() {
        assert_eq!(TitleFolder::new(Path::new("s"), "/../1").0, Path::new("s/0000000000000001"));
    }

    #[test]
    fn version_1_of_the_pokes_is_read() {
        let states = tempfile::tempdir().unwrap();
        let folder = TitleFolder::new(states.path(), "1");
        let sample =
            r#"{"version": 1, "entries": [{"name": "Lives", "pokes": [{"address": 16, "value": 2, "was": null}]}]}"#;
        files::write(&folder.0.join("pokes.json"), sample.as_bytes()).unwrap();
        assert_eq!(folder.cheats().unwrap(), [Cheat::parse("Lives", "16,2").unwrap()]);
    }
}
