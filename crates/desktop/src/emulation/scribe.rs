//! The thread that writes what programs save on discs, since waiting for the disk would leave a gap in the sound.

use std::sync::mpsc::{self, Sender};
use std::thread;

use session::Save;

use crate::event::Outbox;

/// Starts the thread. Nobody has to wait for it, since `Session::save_now` waits for a write that is under way.
pub(super) fn spawn(outbox: Outbox) -> Sender<Vec<Save>> {
    let (sender, batches) = mpsc::channel::<Vec<Save>>();
    thread::spawn(move || {
        // A save that fails comes again every second, and the player need only be told once.
        let mut told = Vec::new();
        for batch in batches {
            let mut causes = Vec::new();
            for save in batch {
                match save.write() {
                    Ok(news) => news.into_iter().for_each(|news| outbox.news(news)),
                    Err(error) => causes.push(error.to_string()),
                }
            }
            causes.iter().filter(|cause| !told.contains(*cause)).for_each(|cause| complain(cause, &outbox));
            told = causes;
        }
    });
    sender
}

pub(super) fn complain(cause: impl std::fmt::Display, outbox: &Outbox) {
    outbox.problem(format!("The changed disc could not be saved: {cause}"));
}
