//! The files that the window saves. Each gets a new name, so nothing of the user's is ever written over.

use std::path::PathBuf;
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

    pub(super) fn unused_path(&mut self, title: Option<&str>) -> Result<PathBuf, String> {
        self.finish_writing();
        let folder = self.folder.as_ref().ok_or("there is no home folder: name one under [folders] in the settings")?;
        let stem = stem(title);
        let mut paths = (1..=u32::MAX).map(|number| folder.join(format!("{stem}-{number:03}.{}", self.ending)));
        paths.find(|path| path.symlink_metadata().is_err()).ok_or_else(|| format!("{} is full", folder.display()))
    }

    /// Saves a new file, and returns whether it could.
    pub(super) fn add(&mut self, title: Option<&str>, bytes: &[u8], outbox: &Outbox) -> bool {
        write(self.unused_path(title), bytes, outbox)
    }

    /// Saves a new file on another thread, since waiting for the disk would leave a gap in the sound.
    pub(super) fn add_in_background(&mut self, title: Option<&str>, bytes: Vec<u8>, outbox: &Outbox) {
        let (path, outbox) = (self.unused_path(title), outbox.clone());
        self.writer = Some(thread::spawn(move || _ = write(path, &bytes, &outbox)));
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

fn write(path: Result<PathBuf, String>, bytes: &[u8], outbox: &Outbox) -> bool {
    let outcome = path.and_then(|path| files::write(&path, bytes).map(|()| path).map_err(|error| error.to_string()));
    match &outcome {
        Ok(path) => outbox.news(format!("Saved {}", path.display())),
        Err(cause) => outbox.problem(format!("Not saved: {cause}")),
    }
    outcome.is_ok()
}

/// A title as part of a name that is safe on every system.
fn stem(title: Option<&str>) -> String {
    let safe = |c: char| if c.is_alphanumeric() || " -_()".contains(c) { c } else { '_' };
    let stem: String = title.unwrap_or_default().trim().chars().map(safe).take(MAX_STEM).collect();
    if stem.is_empty() { "caiman".into() } else { stem }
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
}
