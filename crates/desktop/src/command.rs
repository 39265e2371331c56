//! Everything that a player can ask of the app, and the hotkeys for it.
//!
//! A hotkey uses only keys that a CPC lacks: Alt, F11, F12 and Pause.

use std::path::PathBuf;

use winit::keyboard::NamedKey;

use crate::event::Purpose;

/// The modifier of the hotkeys. On a Mac, Option types characters.
const MODIFIER: &str = if cfg!(target_os = "macos") { "Cmd" } else { "Alt" };

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Command {
    /// Shows the file dialog.
    Choose(Purpose),
    /// Starts a new machine on these files, or with none on the welcome disc.
    Open(Vec<PathBuf>),
    /// Gives the running machine a disc or a tape.
    Insert(PathBuf),
    Reset,
    Pause,
    FlatOut,
    FullScreen,
    CursorJoystick,
    Screenshot,
    SaveSnapshot,
    SaveDisc,
    DownloadRoms,
    Help,
    Quit,
}

/// The letter that goes with the modifier, its command, and its line of help.
const HOTKEYS: &[(char, Command, &str)] = &[
    ('o', Command::Choose(Purpose::Open), "Open a file (or drop it on the window)"),
    ('i', Command::Choose(Purpose::Insert), "Insert a disc or tape, with no restart"),
    ('w', Command::Open(Vec::new()), "Play the welcome disc"),
    ('r', Command::Reset, "Reset"),
    ('p', Command::Pause, "Pause"),
    ('f', Command::FlatOut, "Flat-out speed"),
    ('j', Command::CursorJoystick, "Cursor keys as the joystick (Ctrl fires)"),
    ('s', Command::Screenshot, "Save a screenshot"),
    ('n', Command::SaveSnapshot, "Save a snapshot"),
    ('d', Command::SaveDisc, "Save the disc as a new file"),
    ('g', Command::DownloadRoms, "Get the original ROMs, from GitHub"),
    ('q', Command::Quit, "Quit"),
    ('h', Command::Help, "This help (also F12)"),
];

impl Command {
    /// The command of a letter that is pressed with the modifier.
    pub(crate) fn of_letter(letter: char) -> Option<Self> {
        HOTKEYS.iter().find(|(key, ..)| key.eq_ignore_ascii_case(&letter)).map(|(_, command, _)| command.clone())
    }

    /// The command of a key that types nothing.
    pub(crate) fn of_named(key: NamedKey, with_modifier: bool) -> Option<Self> {
        match key {
            NamedKey::F11 => Some(Self::FullScreen),
            NamedKey::Enter if with_modifier => Some(Self::FullScreen),
            NamedKey::F12 => Some(Self::Help),
            NamedKey::Pause => Some(Self::Pause),
            _ => None,
        }
    }

    /// The hotkey, as messages name it.
    pub(crate) fn hotkey(&self) -> String {
        let letter = HOTKEYS.iter().find(|(_, command, _)| command == self).map_or('?', |&(letter, ..)| letter);
        format!("{MODIFIER}+{}", letter.to_ascii_uppercase())
    }
}

/// The page that lists the keys.
pub(crate) fn help() -> String {
    let hotkeys: String = HOTKEYS.iter().map(|(_, command, what)| format!("{:8}{what}\n", command.hotkey())).collect();
    format!(
        "{hotkeys}F11     Full screen (also {MODIFIER}+Enter)\n\n\
         Keys    COPY is Insert or End, CLR is Delete, DEL is Backspace\n        \
         f0 to f9 are the keypad, or F10 and F1 to F9\n\n\
         Gamepad Lower and right buttons fire, left is SPACE, upper is RETURN\n        \
         Start is 1, the shoulders are 0 and 2, Select pauses"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_hotkey_has_a_letter_of_its_own_and_is_in_the_manual() {
        let manual = include_str!("../../../docs/window.md");
        for (letter, command, _) in HOTKEYS {
            assert_eq!(Command::of_letter(letter.to_ascii_uppercase()).as_ref(), Some(command));
            assert!(manual.contains(&format!("Alt+{}", letter.to_ascii_uppercase())), "{command:?}");
        }
    }
}
