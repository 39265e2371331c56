//! Getting the original ROMs from the window, as `caiman roms import` and `download` do.

use std::path::Path;
use std::thread;

use firmware::{Library, download};

use crate::event::Outbox;

fn keep(outbox: &Outbox, get: impl FnOnce(&Path) -> Result<(), firmware::Error>) {
    let Some(folder) = config::folders::roms() else {
        return outbox.problem("There is no home folder to keep the ROMs in: name their folder with --roms");
    };
    match get(&folder) {
        Ok(()) => {
            outbox.news(format!("The ROMs are now in {}. The next file to be opened gets them.", folder.display()))
        }
        Err(error) => outbox.problem(error),
    }
}

/// Keeps the ROMs that were dropped on the window.
pub(crate) fn import(roms: &Library, outbox: &Outbox) {
    keep(outbox, |folder| roms.install(folder).map(drop));
}

/// Downloads the ROMs, while the machine plays on. `CAIMAN_ROMS_URL` names a mirror.
pub(crate) fn download(outbox: Outbox) {
    let source = std::env::var("CAIMAN_ROMS_URL").unwrap_or_else(|_| download::DEFAULT_SOURCE.to_owned());
    outbox.news("Downloading the original ROMs");
    thread::spawn(move || keep(&outbox, |folder| download::fetch(&source, folder, |_| {})));
}
