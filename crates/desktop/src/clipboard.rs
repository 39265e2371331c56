//! The desktop's clipboard. Its owner can take seconds to answer, so each use has a thread of its own.

use std::sync::{Mutex, PoisonError};
use std::thread;

use arboard::{Clipboard, Error};

use crate::command::Action;
use crate::event::{Event, Outbox};

/// Under X11 and Wayland, what was copied lasts only as long as this does.
static CLIPBOARD: Mutex<Option<Clipboard>> = Mutex::new(None);

fn with<T>(work: impl FnOnce(&mut Clipboard) -> Result<T, Error>) -> Result<T, Error> {
    let mut kept = CLIPBOARD.lock().unwrap_or_else(PoisonError::into_inner);
    let clipboard = kept.take().map_or_else(Clipboard::new, Ok)?;
    work(kept.insert(clipboard))
}

/// Has the machine type the clipboard's text.
pub(crate) fn paste(outbox: Outbox) {
    thread::spawn(move || match with(Clipboard::get_text) {
        Ok(text) => _ = outbox.send(Event::Command(Action::Paste(text).into())),
        Err(Error::ContentNotAvailable) => outbox.news("The clipboard has no text"),
        Err(error) => outbox.problem(format!("The clipboard cannot be read: {error}")),
    });
}

pub(crate) fn copy_screen(text: String, outbox: Outbox) {
    if text.trim().is_empty() {
        return outbox.news("There is no text on the screen in the CPC's own letters");
    }
    thread::spawn(move || match with(|clipboard| clipboard.set_text(text)) {
        Ok(()) => outbox.news("Copied the screen's text"),
        Err(error) => outbox.problem(format!("The clipboard cannot be written: {error}")),
    });
}
