//! Everything that a player can ask of the app, and the one table from which the menus, the hotkeys and the help come.
//!
//! A hotkey uses only keys that a CPC lacks: Alt, F11, F12 and Pause.

use std::path::PathBuf;

use config::Config;
use session::{Drive, Key};
use winit::keyboard::NamedKey;

use crate::browser::Browse;
use crate::event::Purpose;
use crate::input::gamepad::PadCommand;
use crate::record::Format;
use crate::settings::Folder;
use crate::time::TimeAction;
use crate::view::{Panel, Question};

/// The modifier of the hotkeys. On a Mac, Option types characters.
const MODIFIER: &str = if cfg!(target_os = "macos") { "Cmd" } else { "Alt" };

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Command {
    /// Is passed on to the machine's thread.
    Machine(Action),
    /// Shows the file dialog.
    Choose(Purpose),
    Browse(Browse),
    Pads(PadCommand),
    Toggle(Panel),
    /// Puts a question, or takes it away.
    Ask(Option<Question>),
    Pause,
    FlatOut,
    SlowMotion,
    /// Pauses, or if paused runs one frame.
    Step,
    /// Starts or stops rewinding, as a key or a button goes down or up.
    Rewind(bool),
    FastLoad,
    FullScreen,
    /// Makes the window this multiple of the picture's size.
    Resize(f64),
    CursorJoystick,
    Typing(Typing),
    Mute,
    Volume {
        is_up: bool,
    },
    DownloadRoms,
    /// Replaces the settings, and saves what has changed.
    Configure(Box<Config>),
    /// Shows the folder dialog, for a setting.
    ChooseFolder(Folder),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Typing {
    /// Holds a key of the keyboard on the screen, or lets go of it.
    Hold(Option<Key>),
    Tap(Key),
    /// Switches between keys by their characters and by their places.
    Positional,
    Paste,
}

/// A command that the machine's thread carries out.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Action {
    /// Starts a new machine on these files, or with none on the welcome disc.
    Open(Vec<PathBuf>),
    /// Starts a new machine with nothing in it.
    Basic,
    /// Opens the title again from its beginning.
    StartAfresh,
    Time(TimeAction),
    /// Gives the running machine a disc or a tape.
    Insert(PathBuf),
    /// Starts the disc with this command, now and from now on.
    StartWith(String),
    /// Goes on to the next side, disc or tape.
    Swap,
    /// Puts in the medium that has this index in the set. A tape goes in the deck, whatever the drive.
    PutIn(usize, Drive),
    Disc(Drive, DiscAction),
    Deck(DeckAction),
    Reset,
    Paste(String),
    StopPasting,
    CopyScreen,
    /// Starts the same files on a new machine, built as the settings now say.
    Restart,
    Screenshot,
    SaveSnapshot,
    /// Starts a recording of the picture or the sound, or stops the one that is under way.
    Record(Format),
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DiscAction {
    Eject,
    Flip,
    Protect(bool),
    InsertBlank,
    Export,
    Discard,
    /// Brings back what was last discarded.
    Restore,
    WriteToImage,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DeckAction {
    /// Winds to the start of the block that has this index.
    Wind(usize),
    Play(bool),
    Eject,
    Record,
    FinishRecording,
}

impl From<Action> for Command {
    fn from(action: Action) -> Self {
        Self::Machine(action)
    }
}

/// A line of a menu.
pub(crate) struct Entry {
    pub(crate) label: &'static str,
    /// What is pressed with the modifier.
    letter: Option<char>,
    /// What is pressed alone.
    key: Option<NamedKey>,
    pub(crate) command: Command,
}

/// A menu's title, and its entries in groups.
pub(crate) type Menu = (&'static str, &'static [&'static [Entry]]);

const fn entry(label: &'static str, letter: char, command: Command) -> Entry {
    Entry { label, letter: Some(letter), key: None, command }
}

const fn plain(label: &'static str, command: Command) -> Entry {
    Entry { label, letter: None, key: None, command }
}

const fn keyed(label: &'static str, letter: Option<char>, key: NamedKey, command: Command) -> Entry {
    Entry { label, letter, key: Some(key), command }
}

const fn time(action: TimeAction) -> Command {
    Command::Machine(Action::Time(action))
}

#[rustfmt::skip]
pub(crate) const MENUS: &[Menu] = {
    use Command::{Choose, Machine, Toggle};
    &[
        ("File", &[
            &[
                entry("Open…", 'O', Choose(Purpose::Open)),
                plain("Browse for a file…", Command::Browse(Browse::For(Purpose::Open))),
                entry("Start screen", 'B', Toggle(Panel::Start)),
                entry("Play the welcome disc", 'W', Machine(Action::Open(Vec::new()))),
            ],
            &[
                entry("Save a screenshot", 'S', Machine(Action::Screenshot)),
                entry("Save a snapshot", 'N', Machine(Action::SaveSnapshot)),
            ],
            &[
                entry("Record a GIF", '/', Machine(Action::Record(Format::Gif))),
                entry("Record a video (MP4)", ';', Machine(Action::Record(Format::Mp4))),
                entry("Record the sound (WAV)", '\'', Machine(Action::Record(Format::Wav))),
            ],
            &[entry("Settings", ',', Toggle(Panel::Settings))],
            &[entry("Quit", 'Q', Machine(Action::Quit))],
        ]),
        ("Machine", &[
            &[
                keyed("Pause", Some('P'), NamedKey::Pause, Command::Pause),
                entry("Run flat out", 'F', Command::FlatOut),
                entry("Load flat out", 'L', Command::FastLoad),
            ],
            &[
                plain("Gamepad buttons", Toggle(Panel::Gamepads)),
                plain("Swap the gamepads", Command::Pads(PadCommand::SwapPlayers)),
                plain("Quick menu", Toggle(Panel::Quick)),
            ],
            &[
                entry("Reset", 'R', Machine(Action::Reset)),
                entry("Download the original ROMs", 'G', Command::DownloadRoms),
            ],
        ]),
        ("Keyboard", &[
            &[
                entry("On-screen keyboard", 'Y', Toggle(Panel::Keyboard)),
                entry("Keys by position, for games", 'M', Command::Typing(Typing::Positional)),
                entry("Cursor keys as the joystick", 'J', Command::CursorJoystick),
            ],
            &[
                entry("Paste", 'V', Command::Typing(Typing::Paste)),
                entry("Copy the screen as text", 'C', Machine(Action::CopyScreen)),
            ],
        ]),
        ("Media", &[
            &[
                entry("Next side, disc or tape", 'X', Machine(Action::Swap)),
                entry("Insert a disc or tape…", 'I', Choose(Purpose::Insert)),
                entry("Export the disc in drive A", 'E', Machine(Action::Disc(Drive::A, DiscAction::Export))),
            ],
            &[
                entry("Discs", 'D', Toggle(Panel::Discs)),
                entry("Tape deck", 'T', Toggle(Panel::Deck)),
                plain("Choose what to run", Toggle(Panel::Chooser)),
            ],
        ]),
        ("Time", &[
            &[
                keyed("Rewind", None, NamedKey::Backspace, time(TimeAction::GoBack)),
                entry("Slow motion", 'Z', Command::SlowMotion),
                entry("Next frame", '.', Command::Step),
            ],
            &[
                entry("Saved states", 'A', Toggle(Panel::States)),
                entry("Quick save", 'K', time(TimeAction::Save(None))),
                entry("Quick load", 'U', time(TimeAction::Load(None))),
                plain("Undo the overwrite", time(TimeAction::UndoSave)),
                plain("Undo the load", time(TimeAction::UndoLoad)),
            ],
            &[keyed("Start afresh", None, NamedKey::Home, Machine(Action::StartAfresh)), plain("POKEs", Toggle(Panel::Pokes))],
        ]),
        ("View", &[&[keyed("Full screen", None, NamedKey::F11, Command::FullScreen)]]),
        ("Sound", &[&[
            entry("Louder", '=', Command::Volume { is_up: true }),
            entry("Quieter", '-', Command::Volume { is_up: false }),
            entry("Mute", '0', Command::Mute),
        ]]),
        ("Help", &[&[keyed("Keys", Some('H'), NamedKey::F12, Toggle(Panel::Help))]]),
    ]
};

pub(crate) fn entries() -> impl Iterator<Item = &'static Entry> {
    MENUS.iter().flat_map(|(_, groups)| groups.iter().copied().flatten())
}

impl Entry {
    /// The hotkey, as menus and messages name it.
    pub(crate) fn hotkey(&self) -> String {
        match (self.letter, self.key) {
            // Few laptops have a Pause key.
            (Some(letter), None | Some(NamedKey::Pause)) => format!("{MODIFIER}+{letter}"),
            (_, Some(key @ (NamedKey::Backspace | NamedKey::Home))) => format!("{MODIFIER}+{key:?}"),
            (_, Some(key)) => format!("{key:?}"),
            (None, None) => String::new(),
        }
    }
}

impl Command {
    /// The command of a letter that is pressed with the modifier.
    pub(crate) fn of_letter(letter: char) -> Option<Self> {
        // Layouts differ in which of the two needs Shift.
        let letter = if letter == '+' { '=' } else { letter };
        entries().find(|entry| entry.letter == Some(letter.to_ascii_uppercase())).map(|entry| entry.command.clone())
    }

    /// The command of a key that types nothing.
    pub(crate) fn of_named(key: NamedKey, with_modifier: bool) -> Option<Self> {
        match (key, with_modifier) {
            (NamedKey::Enter, true) => Some(Self::FullScreen),
            (NamedKey::Backspace | NamedKey::Home, false) => None,
            _ => entries().find(|entry| entry.key == Some(key)).map(|entry| entry.command.clone()),
        }
    }

    pub(crate) fn hotkey(&self) -> String {
        entries().find(|entry| entry.command == *self).map(Entry::hotkey).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_hotkey_has_a_letter_of_its_own_and_is_in_the_manual() {
        let manual = include_str!("../../../docs/manual.md");
        for (letter, command) in entries().filter_map(|entry| Some((entry.letter?, &entry.command))) {
            assert_eq!(Command::of_letter(letter.to_ascii_lowercase()).as_ref(), Some(command));
            assert!(manual.contains(&format!("Alt+{letter}")), "{command:?}");
        }
    }
}
