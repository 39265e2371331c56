//! File names: eight characters and an extension of three.

use std::fmt;
use std::str::FromStr;

use super::Error;

const STEM: usize = 8;
/// What AMSDOS takes in a name besides letters and digits.
const PUNCTUATION: &[u8] = b"!\"#$&'+-@^`{}";

/// A file's name as the directory holds it, without its flags. It shows with its control characters escaped, which
/// some discs use to draw in their catalogue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Name([u8; 11]);

impl Name {
    pub(super) fn from_field(field: [u8; 11]) -> Self {
        Self(field.map(|byte| byte & 0x7F))
    }

    pub(super) fn field(&self) -> &[u8; 11] {
        &self.0
    }

    /// The valid name that is nearest to `text`, which keeps the characters that AMSDOS allows and that fit.
    pub fn nearest(text: &str) -> Self {
        let (stem, extension) = text.rsplit_once('.').unwrap_or((text, ""));
        // A quote cannot be typed in a name, and BASIC drops a leading `!`.
        let keep = |text: &str, length| -> String {
            let codes = text.trim_start_matches('!').bytes().map(|c| c.to_ascii_uppercase());
            codes.filter(|&c| is_allowed(c) && c != b'"').take(length).map(char::from).collect()
        };
        let stem = Some(keep(stem, STEM)).filter(|stem| !stem.is_empty());
        Self::padded(stem.as_deref().unwrap_or("PROGRAM"), &keep(extension, 3))
    }

    /// The same name, with `number` at the end of its stem.
    pub fn numbered(&self, number: u8) -> Self {
        let number = number.to_string();
        let stem = &self.stem()[..self.stem().len().min(STEM - number.len())];
        Self::padded(&format!("{stem}{number}"), self.extension())
    }

    /// The same name, with another extension.
    pub fn with_extension(&self, extension: [u8; 3]) -> Self {
        let mut field = self.0;
        field[STEM..].copy_from_slice(&extension);
        Self::from_field(field)
    }

    fn padded(stem: &str, extension: &str) -> Self {
        let field = format!("{stem:<8}{extension:<3}");
        Self(std::array::from_fn(|index| field.as_bytes()[index]))
    }

    /// The part before the dot.
    pub fn stem(&self) -> &str {
        text(&self.0[..STEM])
    }

    /// The part after the dot.
    pub fn extension(&self) -> &str {
        text(&self.0[STEM..])
    }

    /// Whether AMSDOS would take this name from a program. It never opens a name in lower case, for one.
    pub fn is_valid(&self) -> bool {
        !self.stem().is_empty() && self.stem().bytes().chain(self.extension().bytes()).all(is_allowed)
    }
}

fn is_allowed(c: u8) -> bool {
    c.is_ascii_uppercase() || c.is_ascii_digit() || PUNCTUATION.contains(&c)
}

fn text(field: &[u8]) -> &str {
    str::from_utf8(field).unwrap_or_default().trim_end_matches(' ')
}

impl FromStr for Name {
    type Err = Error;

    /// Takes `name.ext` in any letter case.
    fn from_str(text: &str) -> Result<Self, Error> {
        let (stem, extension) = text.split_once('.').unwrap_or((text, ""));
        let field = format!("{stem:<8}{extension:<3}").to_ascii_uppercase();
        let name = field.as_bytes().try_into().ok().filter(|_| text.is_ascii()).map(Self);
        name.filter(Self::is_valid).ok_or_else(|| Error::BadName(text.to_owned()))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let dot = if self.extension().is_empty() { "" } else { "." };
        let escape = |c: char| if c.is_control() { c.escape_default().to_string() } else { c.to_string() };
        f.pad(&[self.stem(), dot, self.extension()].concat().chars().map(escape).collect::<String>())
    }
}
