//! What the other threads tell the window.

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

use crate::browser::Listing;
use crate::command::Command;
use crate::input::gamepad::Report;
use crate::settings::Folder;
use crate::status::Status;
use crate::time::TimeNews;

#[derive(Debug, PartialEq)]
pub(crate) enum Event {
    /// A new frame is in the triple buffer.
    Frame,
    Message(Message),
    /// A machine has started, perhaps on a guess at what to run.
    Started {
        is_toss_up: bool,
    },
    Status(Box<Status>),
    Time(TimeNews),
    Gamepad(Report),
    /// A folder has been read for the file browser.
    Listed(Arc<Listing>),
    Command(Command),
    /// How far the recording has got, or that it is over.
    Recording(Option<crate::record::Progress>),
    /// The file dialog has closed.
    Picked(Purpose, Vec<PathBuf>),
    /// The settings have been written to their file, unless there was a problem.
    SettingsSaved {
        problem: Option<String>,
    },
    FolderPicked(Folder, Option<PathBuf>),
    /// The list of sound devices has changed.
    SoundDevices,
    /// The machine's thread has ended.
    Finished,
}

/// What a file is wanted for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Purpose {
    #[default]
    Open,
    Insert,
}

/// A line for the player.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Message {
    pub(crate) text: String,
    pub(crate) is_problem: bool,
}

/// The way to the window, from any thread.
#[derive(Clone)]
pub(crate) struct Outbox(Arc<dyn Fn(Event) -> bool + Send + Sync>);

impl Outbox {
    pub(crate) fn new(send: impl Fn(Event) -> bool + Send + Sync + 'static) -> Self {
        Self(Arc::new(send))
    }

    /// Returns whether the window is still there.
    pub(crate) fn send(&self, event: Event) -> bool {
        (self.0)(event)
    }

    pub(crate) fn news(&self, text: impl ToString) {
        self.tell(text.to_string(), false);
    }

    pub(crate) fn problem(&self, text: impl ToString) {
        self.tell(text.to_string(), true);
    }

    /// The line also goes to the terminal, where it outlasts the window and a path can be copied from it.
    fn tell(&self, text: String, is_problem: bool) {
        let text = files::printable(&text);
        // With no terminal to write to, the window alone has it.
        let _ = writeln!(std::io::stderr(), "caiman: {text}");
        self.send(Event::Message(Message { text, is_problem }));
    }
}
