//! The desktop's file dialog. It has a thread of its own, so the picture and the sound go on behind it.

use std::path::Path;
use std::thread;
use std::time::{Duration, Instant};

use winit::window::Window;

use crate::browser::Browse;
use crate::command::Command;
use crate::event::{Event, Outbox, Purpose};
use crate::settings::Folder;

/// rfd gives the same answer for "no dialog on this desktop" as for Cancel, but nobody cancels this quickly.
const TOO_QUICK: Duration = Duration::from_millis(400);

/// A filter's name, and its endings.
type Kind = (&'static str, &'static [&'static str]);

const KINDS: [Kind; 5] = [
    ("Discs", &["dsk", "edsk", "hfe", "ipf"]),
    ("Tapes", &["cdt", "tzx", "csw", "wav"]),
    ("Archives and playlists", &["zip", "gz", "m3u", "m3u8"]),
    ("Programs", &["bas", "bin"]),
    ("Snapshots", &["sna"]),
];
/// How many of the kinds can go into a running machine.
const INSERTABLE: usize = 4;

fn kinds(purpose: Purpose) -> &'static [Kind] {
    if purpose == Purpose::Open { &KINDS } else { &KINDS[..INSERTABLE] }
}

/// Whether a file with this ending, in lower case, is one to offer.
pub(crate) fn offers(purpose: Purpose, ending: &str) -> bool {
    kinds(purpose).iter().any(|kind| kind.1.contains(&ending))
}

/// Asks for files, starting in `folder`. The answer comes as [`Event::Picked`].
pub(crate) fn ask(purpose: Purpose, folder: Option<&Path>, parent: &Window, outbox: Outbox) {
    let kinds = kinds(purpose);
    let (title, all) = match purpose {
        Purpose::Open => ("Open a file", "CPC software"),
        Purpose::Insert => ("Insert a disc or a tape", "Discs and tapes"),
    };
    // Some desktops match by case, and many old files are named in capitals.
    let endings = |kinds: &[Kind]| -> Vec<String> {
        kinds.iter().flat_map(|kind| kind.1).flat_map(|ending| [ending.to_string(), ending.to_uppercase()]).collect()
    };
    let dialog = rfd::FileDialog::new().set_title(title).set_parent(parent).add_filter(all, &endings(kinds));
    let dialog = kinds.iter().fold(dialog, |dialog, &kind| dialog.add_filter(kind.0, &endings(&[kind])));
    let mut dialog = dialog.add_filter("All files", &["*"]);
    if let Some(folder) = folder {
        dialog = dialog.set_directory(folder);
    }
    thread::spawn(move || {
        let asked = Instant::now();
        let mut files = match purpose {
            Purpose::Open => dialog.pick_files().unwrap_or_default(),
            Purpose::Insert => Vec::from_iter(dialog.pick_file()),
        };
        files.retain(|file| !file.as_os_str().is_empty());
        if files.is_empty() && asked.elapsed() < TOO_QUICK {
            outbox.news("No file dialog opened, so here is Caiman's own");
            outbox.send(Event::Command(Command::Browse(Browse::For(purpose))));
        }
        outbox.send(Event::Picked(purpose, files));
    });
}

/// Asks for the folder of a setting. The answer comes as [`Event::FolderPicked`].
pub(crate) fn ask_for_folder(folder: Folder, parent: &Window, outbox: Outbox) {
    let dialog = rfd::FileDialog::new().set_title("Choose a folder").set_parent(parent);
    thread::spawn(move || {
        let asked = Instant::now();
        let path = dialog.pick_folder().filter(|path| !path.as_os_str().is_empty());
        if path.is_none() && asked.elapsed() < TOO_QUICK {
            outbox.problem("No dialog opened: install xdg-desktop-portal or zenity, or name the folder in config.toml");
        }
        outbox.send(Event::FolderPicked(folder, path));
    });
}
