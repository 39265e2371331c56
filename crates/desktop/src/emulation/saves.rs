//! The files that the window saves. Each gets a new name, so nothing of the user's is ever written over.

use std::path::{Path, PathBuf};
use std::thread::{self, JoinHandle};

use crate::event::Outbox;

/// Characters of a title that go into a name. At four bytes each, they stay within every file system's limit.
const MAX_STEM: usize = 56;

/// A folder of files of one kind, named `TITLE-001.ENDING` and so on.
pub(super) struct Shelf {
    folder: Option<PathBuf>,
    ending: &'static str,
    writer: Option<JoinHandle<()>>,
}

impl Shelf {
    pub(super) fn new(folder: Option<PathBuf>, ending: &'static str) -> Self {
        Self { folder, ending, writer: None }
    }

    fn unused_path(&mut self, title: Option<&str>) -> Result<PathBuf, String> {
        self.finish_writing();
        let folder = self.folder.as_ref().ok_or("there is no home folder: name one under [folders] in the settings")?;
        let stem = stem(title);
        let mut paths = (1..=u32::MAX).map(|number| folder.join(format!("{stem}-{number:03}.{}", self.ending)));
        paths.find(|path| path.symlink_metadata().is_err()).ok_or_else(|| format!("{} is full", folder.display()))
    }

    /// Saves a new file on another thread, since waiting for the disk would leave a gap in the sound.
    pub(super) fn add_in_background(&mut self, title: Option<&str>, bytes: Vec<u8>, outbox: &Outbox) {
        let (path, outbox) = (self.unused_path(title), outbox.clone());
        self.writer = Some(thread::spawn(move || match path.and_then(|path| write(&path, &bytes).map(|()| path)) {
            Ok(path) => outbox.news(format!("Saved {}", path.display())),
            Err(cause) => outbox.problem(format!("Not saved: {cause}")),
        }));
    }

    fn finish_writing(&mut self) {
        if let Some(writer) = self.writer.take() {
            // It has told the player how it went.
            let _ = writer.join();
        }
    }
}

impl Drop for Shelf {
    fn drop(&mut self) {
        self.finish_writing();
    }
}

fn write(path: &Path, bytes: &[u8]) -> Result<(), String> {
    files::write(path, bytes).map_err(|error| error.to_string())
}

/// A title as part of a name that is safe on every system.
fn stem(title: Option<&str>) -> String {
    let safe = |c: char| if c.is_alphanumeric() || " -_()".contains(c) { c } else { '_' };
    let stem: String = title.unwrap_or_default().trim().chars().map(safe).take(MAX_STEM).collect();
    if stem.is_empty() { "caiman".into() } else { stem }
}

/// The copy of a disc that a program has written to. It follows the disc for as long as that is in its drive, so
/// even a killed emulator loses no more than the last two seconds.
#[derive(Default)]
pub(super) struct DiscCopy {
    /// What the disc is called.
    pub(super) title: Option<String>,
    path: Option<PathBuf>,
    /// The image at the last look.
    seen: Option<Result<Vec<u8>, String>>,
    /// The image that was last written, or tried.
    tried: Option<Result<Vec<u8>, String>>,
    is_saved: bool,
}

impl DiscCopy {
    pub(super) fn of(title: Option<String>) -> Self {
        Self { title, ..Self::default() }
    }

    /// Takes the disc's `image`, and writes it if it is new: `at_once`, or else when it has stopped changing.
    /// Returns whether the copy holds it.
    pub(super) fn update(
        &mut self,
        image: Result<Vec<u8>, String>,
        at_once: bool,
        shelf: &mut Shelf,
        outbox: &Outbox,
    ) -> bool {
        let is_settled = self.seen.as_ref() == Some(&image);
        let is_new = self.tried.as_ref() != Some(&image);
        let is_due = if at_once { is_new || !self.is_saved } else { is_new && is_settled };
        if is_due {
            let outcome = image.as_ref().map_err(String::clone).and_then(|bytes| {
                let path = self.path.clone().map_or_else(|| shelf.unused_path(self.title.as_deref()), Ok)?;
                write(&path, bytes).map(|()| path)
            });
            (self.is_saved, self.tried) = (outcome.is_ok(), Some(image.clone()));
            match outcome {
                Ok(path) => {
                    outbox.news(format!(
                        "The disc was written to. Your file is untouched: the new one is {}",
                        path.display()
                    ));
                    self.path = Some(path);
                }
                Err(cause) => outbox.problem(format!("The changed disc could not be saved: {cause}")),
            }
        }
        self.seen = Some(image);
        self.is_saved && (is_due || !is_new)
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    fn nowhere() -> Outbox {
        Outbox::new(|_| true)
    }

    #[test]
    fn a_title_cannot_leave_the_folder_or_break_the_name() {
        assert_eq!(stem(Some("../Side A (1987)")), "___Side A (1987)");
        assert_eq!(stem(Some("a:b\n*é")), "a_b__é");
        assert_eq!(stem(None), "caiman");
        assert_eq!(stem(Some(&"x".repeat(999))).len(), MAX_STEM);
    }

    #[test]
    fn saves_in_quick_succession_get_a_file_each() {
        let folder = tempfile::tempdir().unwrap();
        let mut shelf = Shelf::new(Some(folder.path().to_owned()), "png");
        (1..=3).for_each(|number| shelf.add_in_background(Some("game"), vec![number], &nowhere()));
        drop(shelf);
        (1..=3).for_each(|n| assert_eq!(fs::read(folder.path().join(format!("game-00{n}.png"))).unwrap(), [n]));
    }

    #[test]
    fn the_copy_follows_the_disc_once_it_has_settled() {
        let folder = tempfile::tempdir().unwrap();
        let mut shelf = Shelf::new(Some(folder.path().to_owned()), "dsk");
        let mut copy = DiscCopy::of(Some("game".into()));
        let mut look = |byte, at_once| {
            let is_safe = copy.update(Ok(vec![byte]), at_once, &mut shelf, &nowhere());
            (is_safe, fs::read(folder.path().join("game-001.dsk")).ok())
        };
        assert_eq!(look(1, false), (false, None));
        assert_eq!(look(1, false), (true, Some(vec![1])));
        assert_eq!(look(2, false), (false, Some(vec![1])));
        assert_eq!(look(3, true), (true, Some(vec![3])));
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn a_copy_that_failed_is_tried_again_on_leaving() {
        let folder = tempfile::tempdir().unwrap();
        let (obstacle, path) = (folder.path().join("discs"), folder.path().join("discs/game-001.dsk"));
        let mut shelf = Shelf::new(Some(obstacle.clone()), "dsk");
        fs::write(&obstacle, "").unwrap();
        let mut copy = DiscCopy::of(Some("game".into()));
        assert!(!copy.update(Ok(vec![1]), true, &mut shelf, &nowhere()));
        fs::remove_file(&obstacle).unwrap();
        assert!(copy.update(Ok(vec![1]), true, &mut shelf, &nowhere()));
        assert_eq!(fs::read(&path).unwrap(), [1]);
    }
}
