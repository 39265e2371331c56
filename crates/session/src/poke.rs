//! POKEs, as magazines, cheat lists and the Multiface write them.

use std::fmt;

use crate::{Error, Session};

/// A byte to put in the RAM. It prints as BASIC would have it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Poke {
    /// Where, as the CPU has the RAM banked at the time.
    pub address: u16,
    /// What.
    pub value: u8,
}

impl fmt::Display for Poke {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "POKE &{:04X},&{:02X}", self.address, self.value)
    }
}

/// Reads one or more POKEs, apart by line ends, colons or semicolons. `POKE 4660,0` and `4660,0` are decimal, as in
/// BASIC, and `1234 00` is hexadecimal, as on a Multiface. `&`, `#`, `$` and `0x` always mean hexadecimal. Further
/// values go to the addresses that follow.
pub fn parse_pokes(text: &str) -> Result<Vec<Poke>, Error> {
    let mut pokes = Vec::new();
    for line in text.to_ascii_uppercase().lines() {
        let code = line.split('\'').next().and_then(|code| code.split("REM").next()).unwrap_or_default();
        for statement in code.split([':', ';']) {
            let mut parts = statement.split("POKE").map(str::trim);
            // What comes before the keyword may be the number of a line of BASIC.
            let bare = parts.next().filter(|part| !part.is_empty());
            let bare = bare.filter(|part| part.parse::<u16>().is_err() || (code == line && statement.trim() == *part));
            for (part, is_basic) in bare.map(|part| (part, false)).into_iter().chain(parts.map(|part| (part, true))) {
                let shown: String = if part.is_empty() { "POKE" } else { part }.chars().take(40).collect();
                parse(part, is_basic, &mut pokes).map_err(|cause| Error::about(&shown, cause))?;
            }
        }
    }
    if pokes.is_empty() { Err(Error::new("type a POKE, such as POKE &1234,0")) } else { Ok(pokes) }
}

fn parse(text: &str, is_basic: bool, pokes: &mut Vec<Poke>) -> Result<(), &'static str> {
    const INCOMPLETE: &str = "a POKE needs an address and a value, as in POKE &1234,0";
    let words = text.split(|c: char| c.is_whitespace() || ",=".contains(c)).filter(|word| !word.is_empty());
    let mut words = words.peekable();
    let first = *words.peek().ok_or(INCOMPLETE)?;
    let is_plain_hex = first.bytes().all(|c| c.is_ascii_hexdigit()) && first.parse::<u32>().is_err();
    let is_decimal = is_basic || text.contains(',') || (first.len() == 5 && first.parse::<u32>().is_ok());
    let radix = if is_decimal && !is_plain_hex { 10 } else { 16 };
    while let Some(word) = words.next() {
        let mut address = number(word, radix)?;
        let mut value = Some(words.next().ok_or(INCOMPLETE)?);
        while let Some(word) = value {
            pokes.push(Poke {
                address: address.try_into().map_err(|_| "an address goes up to &FFFF, or 65535")?,
                value: number(word, radix)?.try_into().map_err(|_| "a value goes up to &FF, or 255")?,
            });
            address += 1;
            // Four digits start the next POKE.
            value = words.next_if(|word| digits(word, radix).0.len() < 4 || word.starts_with("&X"));
        }
    }
    Ok(())
}

/// A number's digits and their radix.
fn digits(word: &str, usual: u32) -> (&str, u32) {
    let prefixes = [("&X", 2), ("&H", 16), ("&", 16), ("#", 16), ("$", 16), ("0X", 16)];
    let marked = prefixes.into_iter().find_map(|(prefix, radix)| Some((word.strip_prefix(prefix)?, radix)));
    let has_letters = word.contains(|c: char| c.is_ascii_alphabetic());
    marked.unwrap_or((word.strip_suffix('H').unwrap_or(word), if has_letters { 16 } else { usual }))
}

fn number(word: &str, usual: u32) -> Result<u32, &'static str> {
    let (digits, radix) = digits(word, usual);
    u32::from_str_radix(digits, radix).map_err(|_| "a POKE is made of numbers, as in POKE &1234,0")
}

impl Session {
    /// The byte that a POKE at `address` would replace.
    pub fn peek(&self, address: u16) -> u8 {
        self.machine.peek(address)
    }

    /// Puts the bytes in the RAM. Returns the POKEs that undo that.
    pub fn poke(&mut self, pokes: &[Poke]) -> Vec<Poke> {
        self.input.journal.cut();
        let undo = pokes.iter().map(|&poke| Poke { value: self.machine.peek(poke.address), ..poke }).collect();
        pokes.iter().for_each(|poke| self.machine.poke(poke.address, poke.value));
        undo
    }
}
