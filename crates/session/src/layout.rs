//! Which keys type which character: on the English keyboard, and on that of any other operating system.

use cpc::{Key, Machine, Model, Outputs, Spec};
use firmware::{Language, Rom};

use crate::{DEFAULT_SAMPLE_RATE, Error, FRAME_MICROS};

/// The keys before the joystick's line.
const KEYS: usize = 72;
/// Where the 664 and the 6128, and where the 464, keep the addresses of their three translation tables.
const TABLE_POINTERS: [usize; 2] = [0xB68B, 0xB541];
/// Where they keep the shift lock, with the caps lock after it.
const LOCKS: [usize; 2] = [0xB631, 0xB4E7];
const BOOT_FRAMES: u64 = 25;

// What each national machine prints for the codes that it draws otherwise, or that only its keys give.
const FRENCH: &[(u8, char)] =
    &[(b'@', 'à'), (b'\\', 'ç'), (b'{', 'é'), (b'|', 'ù'), (b'}', 'è'), (0xA2, '¨'), (0xA6, '§')];
const SPANISH: &[(u8, char)] = &[(0xA1, 'Ñ'), (0xA3, '₧'), (0xAB, 'ñ'), (0xAE, '¿'), (0xAF, '¡')];
const DANISH: &[(u8, char)] = &[(b'[', 'Æ'), (b'\\', 'Ø'), (b']', 'Å'), (b'{', 'æ'), (b'|', 'ø'), (b'}', 'å')];

/// A key, with the modifiers to hold while it is pressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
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

/// The keys that type `character`, if an English CPC can type it.
pub(crate) fn keys_for(character: char) -> Option<Chord> {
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

/// The keyboard and the letters of one operating system. The default is the English one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    /// What each key gives alone, with SHIFT and with CONTROL, unless the keyboard is English.
    tables: Option<Tables>,
    letters: &'static [(u8, char)],
}

type Tables = [[u8; KEYS]; 3];

impl Layout {
    pub(crate) fn of(machine: &Machine) -> Self {
        let Ok(rom) = Rom::from_bytes("", machine.lower_rom()) else { return Self::default() };
        let letters = match firmware::language_of(&rom) {
            Some(Language::English) => return Self::default(),
            Some(Language::French) => FRENCH,
            Some(Language::Spanish) => SPANISH,
            Some(Language::Danish) => DANISH,
            _ => &[],
        };
        Self { tables: boot_for_tables(&rom), letters }
    }

    /// The codes that show as national letters.
    pub(crate) fn letters(&self) -> &[(u8, char)] {
        self.letters
    }

    /// Each character that can be typed, with each way to type it. Of two that share keys, the one that shows comes first.
    pub fn characters(&self) -> impl Iterator<Item = (char, Chord)> {
        let all = self.letters.iter().map(|letter| letter.1).chain(' '..='~').chain(['£']);
        all.flat_map(|character| self.ways_to_type(character).into_iter().map(move |chord| (character, chord)))
    }

    /// The keys that type `character`, if any do.
    ///
    /// An ASCII character stands for its code, whatever that shows as: `|` is the `ù` of a French machine.
    pub fn keys_for(&self, character: char) -> Option<Chord> {
        self.ways_to_type(character).first().copied()
    }

    fn ways_to_type(&self, character: char) -> Vec<Chord> {
        let Some(tables) = self.tables.as_ref().filter(|_| !character.is_control()) else {
            return Vec::from_iter(keys_for(character));
        };
        let code = match (self.letters.iter().find(|letter| letter.1 == character), character) {
            (Some(&(code, _)), _) => code,
            (None, '£') => 0xA3,
            (None, '↑') => b'^',
            (None, ' '..='~') => character as u8,
            (None, _) => return Vec::new(),
        };
        let ways = tables.iter().enumerate().flat_map(|(table, codes)| {
            let keys = Key::ALL.iter().zip(codes).filter(move |&(_, &given)| given == code);
            keys.map(move |(&key, _)| Chord { key, shift: table == 1, control: table == 2 })
        });
        ways.collect()
    }

    pub(crate) fn chords_for(&self, text: &str) -> Result<Vec<Chord>, Error> {
        let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n");
        let lacks = |c: char| Error::new(format_args!("{} CPC has no key that types {c:?}", self.article()));
        text.chars().map(|c| self.keys_for(c).ok_or_else(|| lacks(c))).collect()
    }

    fn article(&self) -> &str {
        if self.tables.is_some() { "this" } else { "a" }
    }
}

/// Boots a spare machine until its firmware has set up its tables, which serves a ROM that Caiman has never seen.
fn boot_for_tables(rom: &Rom) -> Option<Tables> {
    let mut machine = Machine::new(Spec::new(Model::Cpc464));
    machine.set_lower_rom(rom.bytes());
    let mut outputs = Outputs::new(DEFAULT_SAMPLE_RATE);
    let mut last = None;
    (1..=BOOT_FRAMES).find_map(|frame| {
        machine.run_until(frame * FRAME_MICROS, &mut outputs, None);
        let tables = TABLE_POINTERS.iter().find_map(|&pointers| read_tables(machine.ram(), pointers));
        // A frame may end while they are half copied.
        std::mem::replace(&mut last, tables).filter(|&before| Some(before) == tables)
    })
}

fn read_tables(ram: &[u8], pointers: usize) -> Option<Tables> {
    let table = |index: usize| {
        let address = u16::from_le_bytes(*ram.get(pointers + 2 * index..)?.first_chunk()?);
        ram.get(usize::from(address)..)?.first_chunk::<KEYS>().copied()
    };
    let tables = [table(0)?, table(1)?, table(2)?];
    (b'a'..=b'z').chain(b'0'..=b'9').all(|code| tables.as_flattened().contains(&code)).then_some(tables)
}

/// Whether the shift lock and the caps lock are on. Neither is, once a program has taken the firmware's memory.
pub(crate) fn locks(ram: &[u8]) -> [bool; 2] {
    let found = TABLE_POINTERS.into_iter().zip(LOCKS).find(|&(pointers, _)| read_tables(ram, pointers).is_some());
    found.map_or([false; 2], |(_, locks)| [ram[locks] != 0, ram[locks + 1] != 0])
}

impl crate::Session {
    /// The keyboard of the fitted ROM, be it English, French, Spanish or Danish.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn chords_for(text: &str) -> Result<Vec<Chord>, Error> {
        Layout::default().chords_for(text)
    }

    #[test]
    fn an_unknown_operating_system_is_asked_for_its_own_keys() {
        let mut rom = *firmware::free::OS.rom().bytes();
        let row = rom.windows(8).position(|row| row == b"43ewsdcx").unwrap();
        rom[row..][..8].copy_from_slice(b"43exsdcw");
        let mut machine = Machine::new(Spec::new(Model::Cpc6128));
        machine.set_lower_rom(&rom);
        let layout = Layout::of(&machine);
        assert_eq!((layout.keys_for('w'), layout.keys_for('x')), (keys_for('x'), keys_for('w')));
        for character in (' '..='~').chain("\n\t£↑é".chars()).filter(|c| !"wx".contains(*c)) {
            assert_eq!(layout.keys_for(character), keys_for(character), "{character}");
        }
    }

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
