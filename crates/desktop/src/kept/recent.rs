//! The titles that were played last.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use session::Image;

use super::{Failure, Thumbnail, TitleFolder, change_list, read_list};

const MAX_TITLES: usize = 24;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Title {
    pub(crate) name: String,
    /// Its fingerprint, in hex.
    pub(crate) id: String,
    pub(crate) files: Vec<PathBuf>,
    /// In seconds since 1970.
    pub(crate) played: u64,
}

/// A title, as the start screen shows it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Recent {
    pub(crate) title: Title,
    pub(crate) picture: Option<Thumbnail>,
    pub(crate) is_missing: bool,
}

#[derive(Clone)]
pub(crate) struct History {
    file: PathBuf,
    /// The folder of the titles' folders.
    states: PathBuf,
}

impl History {
    /// There is none without a folder to keep it in.
    pub(crate) fn of(config: &config::Config) -> Option<Self> {
        let states = config.folders.states.clone().or_else(config::folders::states)?;
        Some(Self { file: states.join("recent.json"), states })
    }

    pub(crate) fn folder(&self, id: &str) -> TitleFolder {
        TitleFolder::new(&self.states, id)
    }

    /// The latest first.
    pub(crate) fn titles(&self) -> Result<Vec<Title>, Failure> {
        read_list(&self.file)
    }

    pub(crate) fn illustrated(&self) -> Result<Vec<Recent>, Failure> {
        let recent = |title: Title| Recent {
            picture: Image::load(&self.folder(&title.id).picture()).ok().as_ref().map(Thumbnail::of),
            is_missing: !title.files.iter().map(PathBuf::as_path).all(Path::exists),
            title,
        };
        Ok(self.titles()?.into_iter().take(MAX_TITLES).map(recent).collect())
    }

    /// Puts `title` first. If its files used to hold something else, as after each build of a program, the picture and
    /// the resume point of that go, or they would pile up.
    pub(crate) fn add(&self, title: Title) -> Result<(), Failure> {
        change_list(&self.file, |titles: &mut Vec<Title>| {
            let earlier: Vec<_> = titles.extract_if(.., |other| other.files == title.files).collect();
            titles.insert(0, title);
            for gone in earlier.iter().filter(|gone| titles.iter().all(|title| title.id != gone.id)) {
                self.folder(&gone.id).clear_out();
            }
            titles.truncate(MAX_TITLES);
        })
    }

    /// Takes a title off the list. Its states stay.
    pub(crate) fn remove(&self, files: &[PathBuf]) -> Result<(), Failure> {
        change_list(&self.file, |titles: &mut Vec<Title>| titles.retain(|title| title.files != files))
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    fn history(folder: &Path) -> History {
        History { file: folder.join("recent.json"), states: folder.into() }
    }

    fn title(number: usize) -> Title {
        Title {
            name: number.to_string(),
            id: format!("{number:x}"),
            files: vec![format!("/{number}").into()],
            played: 9,
        }
    }

    #[test]
    fn version_1_is_read_and_a_missing_file_is_marked_and_can_be_removed() {
        let folder = tempfile::tempdir().unwrap();
        let history = history(folder.path());
        let sample = r#"{"version": 1, "entries": [{"name": "7", "id": "7", "files": ["/7"], "played": 9}]}"#;
        fs::write(&history.file, sample).unwrap();
        assert_eq!(history.illustrated().unwrap(), [Recent { title: title(7), picture: None, is_missing: true }]);
        history.remove(&title(7).files).unwrap();
        assert_eq!(history.titles().unwrap(), []);
    }

    #[test]
    fn two_windows_at_once_lose_nothing_and_a_title_is_listed_once() {
        let folder = tempfile::tempdir().unwrap();
        let history = &history(folder.path());
        std::thread::scope(|scope| {
            for first in [0, 8] {
                scope.spawn(move || (first..first + 8).for_each(|number| history.add(title(number)).unwrap()));
            }
        });
        history.add(title(3)).unwrap();
        let titles = history.titles().unwrap();
        assert_eq!((titles.len(), &titles[0]), (16, &title(3)));
    }

    #[test]
    fn a_damaged_or_later_list_is_named_and_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let history = history(folder.path());
        for (text, cause) in [("{\"vers", "damaged"), (r#"{"version": 2, "entries": 0}"#, "later version")] {
            fs::write(&history.file, text).unwrap();
            let error = history.add(title(1)).unwrap_err().to_string();
            assert!(error.contains("recent.json: ") && error.contains(cause), "{error}");
            assert_eq!(fs::read_to_string(&history.file).unwrap(), text);
        }
    }

    #[test]
    fn a_rebuilt_file_drops_its_old_resume_point_but_not_its_slots() {
        let folder = tempfile::tempdir().unwrap();
        let history = history(folder.path());
        let old = history.folder(&title(1).id);
        history.add(title(1)).unwrap();
        [old.resume("6128"), old.slot(1)].iter().for_each(|path| files::write(path, b"x").unwrap());
        history.add(Title { id: "abc".into(), ..title(1) }).unwrap();
        assert_eq!([old.resume("6128").exists(), old.slot(1).exists()], [false, true]);
    }
}
