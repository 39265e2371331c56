//! Works out from a medium's content which model it needs.
//!
//! Nearly everything runs on a 6128, and much does more with its 128 KB, so a 464 is chosen only on evidence. A tape
//! whose first file is code needs no room made for it: `RUN` shuts the disc system down before it loads one.

mod recording;

use std::ops::RangeInclusive;

use disc::amsdos::Catalogue;
use tape::Tape;

use crate::Medium;
use recording::File;

/// What lies below `HIMEM` on a machine with no discs, and belongs to the disc system on any other.
const DISC_RAM: RangeInclusive<usize> = 0xA6FC..=0xAB7F;
/// The longest program that BASIC loads beside the disc system: its free bytes, less the buffers for files.
const ROOM_BESIDE_DISCS: usize = 42_249 - 4096;
/// Only a short file is searched for code, since a long one holds any three bytes by chance.
const MAX_LOADER: usize = 4096;

/// Where the ROMs have CAS READ, on the 464 and on later models. Their jumpblocks point there.
const CAS_READ: (u16, u16) = (0x2836, 0x29A6);
/// Variables that listings poke, on the 464 and on later models: SHIFT LOCK, CAPS LOCK, the mode, the pen, the paper,
/// the tape's messages and the tape's speed.
const VARIABLES: [(usize, usize); 7] = [
    (0xB4E7, 0xB631),
    (0xB4E8, 0xB632),
    (0xB1C8, 0xB7C3),
    (0xB28F, 0xB72F),
    (0xB290, 0xB730),
    (0xB800, 0xB118),
    (0xB8D1, 0xB1E9),
];

/// The numbers of the models in a hardware block.
const TZX_464: u8 = 0x15;
const TZX_664: u8 = 0x16;
const TZX_6128: u8 = 0x17;

const MEMORY: u8 = 0xAA;
const POKE: u8 = 0xBE;
const PEEK: [u8; 2] = [0xFF, 0x12];

/// What a medium asks of the machine.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Needs(Option<(&'static str, &'static str)>);

impl Needs {
    /// The model, as `--model` names it, if the medium does not suit them all.
    pub fn model(&self) -> Option<&'static str> {
        self.0.map(|(model, _)| model)
    }

    /// Why it needs that model, as a clause: "it has CP/M Plus".
    pub fn reason(&self) -> Option<&str> {
        self.0.map(|(_, reason)| reason)
    }
}

/// Works out what `medium` needs. A snapshot names its own machine, so it needs nothing here.
pub fn needs(medium: &Medium) -> Needs {
    Needs(match medium {
        Medium::Disc(disc) => Catalogue::read(disc)
            .is_ok_and(|catalogue| catalogue.files().iter().any(|file| file.name().extension() == "EMS"))
            .then_some(("6128", "it has CP/M Plus")),
        Medium::Tape(tape) if tape.rules_out(TZX_6128) => [(TZX_464, "464"), (TZX_664, "664")]
            .into_iter()
            .find(|&(computer, _)| !tape.rules_out(computer))
            .map(|(_, model)| (model, "its image says that it does not run on a 6128")),
        Medium::Tape(tape) if tape.rules_out(TZX_464) => None,
        Medium::Tape(tape) => why_a_464(tape).map(|reason| ("464", reason)),
        _ => None,
    })
}

fn why_a_464(tape: &Tape) -> Option<&'static str> {
    let files = recording::first_files(tape);
    let (first, rest) = files.split_first()?;
    if files.iter().any(calls_the_464_rom) {
        return Some("its loader calls into the 464's own ROM");
    }
    if is_keyed_to_the_screen(first) {
        return Some("its loader is keyed to the text on a 464's screen");
    }
    if !first.is_basic {
        return None;
    }
    let lines = lines(&first.data);
    let operands = |token: u8| lines.iter().flat_map(move |line| numbers_after(line, token));
    let loads_high = |file: &File| !file.is_basic && file.address < *DISC_RAM.end() && file.end() > *DISC_RAM.start();
    let is_poked = |address: usize| operands(POKE).any(|poked| poked == address);
    // A program that looks at memory may be finding out which model it is on.
    let peeks = lines.iter().any(|line| line.windows(2).any(|pair| pair == PEEK));
    if first.length > ROOM_BESIDE_DISCS || operands(MEMORY).any(|top| DISC_RAM.contains(&top)) {
        Some("its BASIC program needs the disc system's RAM")
    } else if rest.iter().any(loads_high) {
        Some("it loads over the disc system's RAM")
    } else if !peeks && VARIABLES.iter().any(|pair| is_poked(pair.0)) && !VARIABLES.iter().any(|pair| is_poked(pair.1))
    {
        Some("it pokes the 464's own variables")
    } else {
        None
    }
}

/// Whether it has a `CALL` or a `JP` to the 464's routine, and does not know the later address.
fn calls_the_464_rom(file: &File) -> bool {
    let (own, later) = (CAS_READ.0.to_le_bytes(), CAS_READ.1.to_le_bytes());
    file.length <= MAX_LOADER
        && file.data.windows(3).any(|code| matches!(code[0], 0xCD | 0xC3) && code[1..] == own)
        && !file.data.windows(2).any(|word| word == later)
}

/// Some protections open with `LD A,(screen)` and `XOR`, to decrypt themselves with the pixels of `RUN"` and of the
/// firmware's messages. After `|TAPE` those are somewhere else.
fn is_keyed_to_the_screen(file: &File) -> bool {
    let is_key = |code: &[u8]| matches!(code, [0x3A, _, 0xC0..=0xC7, 0xA8..=0xAE]);
    file.end() <= 0xC000 && file.data.windows(4).take(64).any(is_key)
}

/// The tokens of each line of a BASIC program. Code may follow the last.
fn lines(mut program: &[u8]) -> Vec<&[u8]> {
    let mut lines = Vec::new();
    while let Some(&length) = program.first_chunk()
        && let Some((line, rest)) = program.split_at_checked(u16::from_le_bytes(length).into())
        && let Some(tokens) = line.get(4..)
    {
        lines.push(tokens);
        program = rest;
    }
    lines
}

/// The addresses from &8000 up that follow `token` as constants. In decimal, BASIC keeps those as reals.
fn numbers_after(line: &[u8], token: u8) -> impl Iterator<Item = usize> {
    (0..line.len()).filter(move |&at| line[at] == token).filter_map(|at| match *line[at + 1..].trim_ascii_start() {
        [0x1C, low, high, ..] => Some(u16::from_le_bytes([low, high]).into()),
        [0x1F, _, _, low, high, 0x90, ..] => Some(u16::from_le_bytes([low, high | 0x80]).into()),
        _ => None,
    })
}
