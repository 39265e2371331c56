//! The keyboard: ten lines of eight switches, with both joysticks wired into it.
//!
//! The PPI selects a line and the sound chip's port reads it. There are no diodes, so three keys on the corners of
//! a rectangle make the fourth corner read as pressed too.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

const LINES: usize = 10;

macro_rules! keys {
    ($($key:ident $number:literal $name:literal,)*) => {
        /// A key, named as on the English keyboard, or a switch of a joystick.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Key {
            $(#[doc = concat!("`", $name, "`")] $key,)*
        }

        impl Key {
            /// Every key and every switch of both joysticks.
            pub const ALL: &[Key] = &[$(Key::$key,)*];

            /// The firmware's key number: eight times the line of the matrix, plus the bit.
            pub const fn number(self) -> u8 {
                match self { $(Key::$key => $number,)* }
            }

            const fn name(self) -> &'static str {
                match self { $(Key::$key => $name,)* }
            }
        }
    };
}

keys! {
    Up 0 "up", Right 1 "right", Down 2 "down", F9 3 "f9", F6 4 "f6", F3 5 "f3", Enter 6 "enter", FDot 7 "f.",
    Left 8 "left", Copy 9 "copy", F7 10 "f7", F8 11 "f8", F5 12 "f5", F1 13 "f1", F2 14 "f2", F0 15 "f0",
    Clr 16 "clr", LeftBracket 17 "[", Return 18 "return", RightBracket 19 "]",
    F4 20 "f4", Shift 21 "shift", Backslash 22 "\\", Control 23 "control",
    Caret 24 "^", Minus 25 "-", At 26 "@", P 27 "p", Semicolon 28 ";", Colon 29 ":", Slash 30 "/", Period 31 ".",
    Digit0 32 "0", Digit9 33 "9", O 34 "o", I 35 "i", L 36 "l", K 37 "k", M 38 "m", Comma 39 ",",
    Digit8 40 "8", Digit7 41 "7", U 42 "u", Y 43 "y", H 44 "h", J 45 "j", N 46 "n", Space 47 "space",
    Digit6 48 "6", Digit5 49 "5", R 50 "r", T 51 "t", G 52 "g", F 53 "f", B 54 "b", V 55 "v",
    Digit4 56 "4", Digit3 57 "3", E 58 "e", W 59 "w", S 60 "s", D 61 "d", C 62 "c", X 63 "x",
    Digit1 64 "1", Digit2 65 "2", Escape 66 "esc", Q 67 "q", Tab 68 "tab", A 69 "a", CapsLock 70 "caps-lock", Z 71 "z",
    JoyUp 72 "joy-up", JoyDown 73 "joy-down", JoyLeft 74 "joy-left", JoyRight 75 "joy-right",
    Fire1 76 "fire1", Fire2 77 "fire2", Fire3 78 "fire3", Del 79 "del",
    Joy2Up 48 "joy2-up", Joy2Down 49 "joy2-down", Joy2Left 50 "joy2-left", Joy2Right 51 "joy2-right",
    Joy2Fire1 52 "joy2-fire1", Joy2Fire2 53 "joy2-fire2", Joy2Fire3 54 "joy2-fire3",
}

/// Other names that people give to keys, and words for those that a shell would need quoted.
const ALIASES: &[(&str, Key)] = &[
    ("escape", Key::Escape),
    ("ctrl", Key::Control),
    ("delete", Key::Del),
    ("caps", Key::CapsLock),
    ("capslock", Key::CapsLock),
    ("fire", Key::Fire1),
    ("at", Key::At),
    ("backslash", Key::Backslash),
    ("caret", Key::Caret),
    ("colon", Key::Colon),
    ("comma", Key::Comma),
    ("left-bracket", Key::LeftBracket),
    ("minus", Key::Minus),
    ("period", Key::Period),
    ("right-bracket", Key::RightBracket),
    ("semicolon", Key::Semicolon),
    ("slash", Key::Slash),
];

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// A name that no key has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no key is called {0:?}: try a letter, a digit, space, return, esc, up, f1, fire1 or joy-up")]
pub struct UnknownKey(String);

impl FromStr for Key {
    type Err = UnknownKey;

    fn from_str(text: &str) -> Result<Self, UnknownKey> {
        let mut names = Key::ALL.iter().map(|&key| (key.name(), key)).chain(ALIASES.iter().copied());
        let found = names.find(|(name, _)| name.eq_ignore_ascii_case(text));
        found.map(|(_, key)| key).ok_or_else(|| UnknownKey(text.to_owned()))
    }
}

/// The switches that are closed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Matrix {
    keys: [u8; LINES],
    /// The second joystick is wired across the keys of line 6, and either can hold a switch closed.
    second_joystick: u8,
}

impl Matrix {
    pub(crate) fn set(&mut self, key: Key, down: bool) {
        let line =
            if key >= Key::Joy2Up { &mut self.second_joystick } else { &mut self.keys[key.number() as usize / 8] };
        let bit = 1 << (key.number() % 8);
        *line = if down { *line | bit } else { *line & !bit };
    }

    /// The columns while `line` is selected, low where a switch is closed. Lines 10 to 15 are not connected.
    pub(crate) fn read(&self, line: u8) -> u8 {
        let mut lines = self.keys;
        lines[6] |= self.second_joystick;
        let mut low = lines.get(usize::from(line)).copied().unwrap_or(0);
        // A low column pulls down every line that has a closed switch on it, and so that line's other columns.
        while low != 0 {
            let reached = lines.iter().filter(|&&other| other & low != 0).fold(low, |all, other| all | other);
            if reached == low {
                break;
            }
            low = reached;
        }
        !low
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn holding(keys: &[Key]) -> Matrix {
        let mut matrix = Matrix::default();
        keys.iter().for_each(|&key| matrix.set(key, true));
        matrix
    }

    #[test]
    fn every_key_closes_its_own_switch_and_is_found_by_its_name() {
        for &key in Key::ALL {
            let matrix = holding(&[key]);
            for line in 0..16 {
                let expected = if line == key.number() / 8 { !(1 << (key.number() % 8)) } else { 0xFF };
                assert_eq!(matrix.read(line), expected, "{key}");
            }
            assert_eq!(key.to_string().to_uppercase().parse(), Ok(key));
        }
    }

    #[test]
    fn three_corners_of_a_rectangle_press_the_fourth() {
        // C and W share line 7, and N is in C's column. Y is the fourth corner.
        assert_eq!(holding(&[Key::C, Key::W, Key::N]).read(5), holding(&[Key::N, Key::Y]).read(5));
        assert_eq!(holding(&[Key::W, Key::N]).read(5), holding(&[Key::N]).read(5));
    }

    #[test]
    fn the_second_joystick_does_not_release_a_key_that_shares_its_switch() {
        let mut matrix = holding(&[Key::G, Key::Joy2Fire1]);
        matrix.set(Key::Joy2Fire1, false);
        assert_eq!(matrix.read(6), 0xEF);
    }
}
