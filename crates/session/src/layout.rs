//! Which keys type which character on the English keyboard.

use cpc::Key;

use crate::Error;

/// A key, with the modifiers to hold while it is pressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chord {
    /// The key.
    pub key: Key,
    /// Whether SHIFT is held.
    pub shift: bool,
    /// Whether CONTROL is held.
    pub control: bool,
}

/// What each key types with SHIFT, by what it types alone.
const SHIFTED: [(char, char); 21] = [
    ('1', '!'),
    ('2', '"'),
    ('3', '#'),
    ('4', '$'),
    ('5', '%'),
    ('6', '&'),
    ('7', '\''),
    ('8', '('),
    ('9', ')'),
    ('0', '_'),
    ('-', '='),
    ('^', '£'),
    ('@', '|'),
    ('[', '{'),
    (']', '}'),
    (';', '+'),
    (':', '*'),
    (',', '<'),
    ('.', '>'),
    ('/', '?'),
    ('\\', '`'),
];

/// The keys that type `character`, if a CPC can type it.
pub fn keys_for(character: char) -> Option<Chord> {
    let plain = |key: Key| Chord { key, shift: false, control: false };
    // A key that types a character is named after it.
    let named = |name: char| name.to_string().parse().ok().map(plain);
    match character {
        ' ' => Some(plain(Key::Space)),
        '\n' | '\r' => Some(plain(Key::Return)),
        '\t' => Some(plain(Key::Tab)),
        '↑' => Some(plain(Key::Caret)),
        '~' => Some(Chord { control: true, ..plain(Key::Digit2) }),
        'A'..='Z' => Some(Chord { shift: true, ..named(character)? }),
        _ => match SHIFTED.iter().find(|&&(_, shifted)| shifted == character) {
            Some(&(alone, _)) => Some(Chord { shift: true, ..named(alone)? }),
            None => named(character),
        },
    }
}

impl crate::Session {
    /// The keys that type `character` on this machine, if any do.
    pub fn keys_for(&self, character: char) -> Option<Chord> {
        keys_for(character)
    }
}

pub(crate) fn chords_for(text: &str) -> Result<Vec<Chord>, Error> {
    let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n");
    let chord = |c: char| keys_for(c).ok_or_else(|| Error::new(format_args!("a CPC has no key that types {c:?}")));
    text.chars().map(chord).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_printable_ascii_character_has_keys_of_its_own() {
        let chords = chords_for(&(' '..='~').collect::<String>()).unwrap();
        for (index, chord) in chords.iter().enumerate() {
            assert!(!chords[..index].contains(chord), "{chord:?}");
        }
        assert_eq!(keys_for('|'), Some(Chord { key: Key::At, shift: true, control: false }));
    }

    #[test]
    fn a_windows_line_end_is_one_return_and_a_foreign_letter_is_named() {
        assert_eq!(chords_for("a\r\nb").unwrap(), chords_for("a\nb").unwrap());
        assert_eq!(chords_for("ω").unwrap_err().to_string(), "a CPC has no key that types 'ω'");
    }
}
