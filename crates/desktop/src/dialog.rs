//! The desktop's file dialog. It has a thread of its own, so the picture and the sound go on behind it.

use std::path::Path;
use std::thread;
use std::time::{Duration, Instant};

use winit::window::Window;

use crate::event::{Event, Outbox, Purpose};

/// rfd gives the same answer for "no dialog on this desktop" as for Cancel, but nobody cancels this quickly.
const TOO_QUICK: Duration = Duration::from_millis(400);

/// Asks for a file, starting in `folder`. The answer comes as [`Event::Picked`].
pub(crate) fn ask(purpose: Purpose, folder: Option<&Path>, parent: &Window, outbox: Outbox) {
    let (title, kinds, endings): (_, _, &[&str]) = match purpose {
        Purpose::Open => ("Open a file", "CPC software", &["dsk", "cdt", "tzx", "sna", "bas", "zip"]),
        Purpose::Insert => ("Insert a disc or a tape", "Discs and tapes", &["dsk", "cdt", "tzx", "zip"]),
    };
    // Some desktops match by case, and many old files are named in capitals.
    let endings: Vec<_> = endings.iter().flat_map(|ending| [ending.to_string(), ending.to_uppercase()]).collect();
    let mut dialog = rfd::FileDialog::new()
        .set_title(title)
        .set_parent(parent)
        .add_filter(kinds, &endings)
        .add_filter("All files", &["*"]);
    if let Some(folder) = folder {
        dialog = dialog.set_directory(folder);
    }
    thread::spawn(move || {
        let asked = Instant::now();
        let file = dialog.pick_file().filter(|file| !file.as_os_str().is_empty());
        if file.is_none() && asked.elapsed() < TOO_QUICK {
            outbox
                .problem("No file dialog opened: install xdg-desktop-portal or zenity, or drop the file on the window");
        }
        outbox.send(Event::Picked(purpose, file));
    });
}
