//! The files that `RUN` would start, and which other files each of them names.

use disc::Disc;
use disc::amsdos::{File, Header, Kind, Name};

use crate::listing::is_listing;

/// The extensions that AMSDOS tries when `RUN` is given none.
pub(super) const USUAL_EXTENSIONS: [&str; 3] = ["", "BAS", "BIN"];
const BACKUP_EXTENSIONS: [&str; 2] = ["BAK", "$$$"];
const PICTURE_EXTENSIONS: [&str; 5] = ["SCR", "SCN", "PIC", "WIN", "PAL"];

/// What a record of zeros becomes in a protected file, as in `roms/dos/protection.asm`.
const PROTECTION: [u8; 128] = [
    0xAB, 0x2C, 0xED, 0xEA, 0x6C, 0x37, 0x3F, 0xEC, 0x9B, 0xDF, 0x7A, 0x0C, 0x3B, 0xD4, 0x6D, 0xF5, 0x04, 0x44, 0x03,
    0x11, 0xDF, 0x59, 0x8F, 0x21, 0x73, 0x7A, 0xCC, 0x83, 0xDD, 0x30, 0x6A, 0x30, 0xD3, 0x8F, 0x02, 0xF0, 0x60, 0x6B,
    0x94, 0xE4, 0xB7, 0xF3, 0x03, 0xA8, 0x60, 0x88, 0xF0, 0x43, 0xE8, 0x8E, 0x43, 0xA0, 0xCA, 0x84, 0x31, 0x53, 0xF3,
    0x1F, 0xC9, 0xE8, 0xAD, 0xC0, 0xBA, 0x6D, 0x93, 0x08, 0xD4, 0x6A, 0x2C, 0xB2, 0x07, 0x27, 0xC0, 0x99, 0xEE, 0x89,
    0xAF, 0xC3, 0x53, 0xAB, 0x2B, 0x34, 0x5C, 0x2F, 0x13, 0xEE, 0xAA, 0x2C, 0xD9, 0xF4, 0xBC, 0x12, 0xB3, 0xC5, 0x1C,
    0x68, 0x01, 0x20, 0x2C, 0xFA, 0x77, 0xA6, 0xB5, 0xA4, 0xFC, 0x9B, 0xF1, 0x32, 0x5B, 0xC3, 0x70, 0x77, 0x85, 0x36,
    0xBE, 0x5B, 0x8C, 0xC8, 0xB5, 0xC2, 0xF0, 0x0B, 0x98, 0x0F, 0x36, 0x9D, 0xD8, 0x96,
];

/// A file that `RUN` would start.
pub(super) struct Program<'a> {
    pub(super) file: &'a File,
    pub(super) has_header: bool,
    pub(super) is_basic: bool,
    /// The files that it has strings for.
    mentions: Vec<Name>,
}

impl<'a> Program<'a> {
    pub(super) fn new(disc: &Disc, file: &'a File, files: &[&File]) -> Option<Self> {
        let name = file.name();
        if BACKUP_EXTENSIONS.contains(&name.extension()) {
            return None;
        }
        let header = file.header(disc).ok()?;
        let content = || file.read(disc).unwrap_or_default();
        let body = |header: &Header| -> Vec<u8> {
            let key = PROTECTION.iter().cycle().map(|&key| if header.is_protected() { key } else { 0 });
            content().iter().skip(Header::SIZE).zip(key).map(|(byte, key)| byte ^ key).collect()
        };
        let (is_basic, mut names) = match &header {
            Some(header) if header.kind() == Kind::Basic => (true, names_in_basic(&body(header))),
            // Paint programs give a picture an entry address, for the code in it that sets the inks.
            Some(_) if PICTURE_EXTENSIONS.contains(&name.extension()) => return None,
            Some(header) if header.kind() == Kind::Binary && header.entry_address().is_some() => {
                (false, names_in_code(&body(header)))
            }
            None if USUAL_EXTENSIONS.contains(&name.extension()) => {
                (true, names_in_basic(&Some(content()).filter(|text| is_listing(text))?))
            }
            _ => return None,
        };
        names.sort_unstable();
        names.dedup();
        // Its own stem, alone, means itself.
        names.retain(|&mention| !opens(mention, name));
        let mentions = files.iter().map(|file| file.name());
        let mentions = mentions.filter(|&file| names.iter().any(|&mention| opens(mention, file))).collect();
        Some(Self { file, has_header: header.is_some(), is_basic, mentions })
    }

    /// Whether it has a string that would open `file`.
    pub(super) fn loads(&self, file: Name) -> bool {
        self.mentions.contains(&file)
    }

    pub(super) fn command(&self) -> String {
        let name = self.file.name().to_string();
        // The user is changed for good, since the program's other files are likely to be there too.
        let user = if self.file.user() == 0 { String::new() } else { format!("|USER,{}:", self.file.user()) };
        // BASIC takes a leading `!` as the request to load without messages, and drops it.
        let quiet = if name.starts_with('!') { "!" } else { "" };
        format!("{user}RUN\"{quiet}{}", name.replace('"', "\"+CHR$(34)+\""))
    }
}

/// Strings are kept as text in a tokenised program. One at the end of a line needs no closing quote.
fn names_in_basic(source: &[u8]) -> Vec<Name> {
    let name = |after_quote: &[u8]| {
        let text = after_quote.split(u8::is_ascii_control).next()?;
        str::from_utf8(text).ok()?.trim_start_matches('!').trim().parse().ok()
    };
    source.split(|&byte| byte == b'"').skip(1).filter_map(name).collect()
}

/// In code, a bare word is as likely the title on the screen, so only names with an extension count.
fn names_in_code(code: &[u8]) -> Vec<Name> {
    let words = code.split(|byte| !byte.is_ascii_graphic());
    let words = words.filter(|word| word.contains(&b'.'));
    words
        .filter_map(|word| str::from_utf8(word).ok()?.parse().ok())
        .filter(|name: &Name| !name.extension().is_empty())
        .collect()
}

/// Whether AMSDOS, asked for `name`, could open `file`.
fn opens(name: Name, file: Name) -> bool {
    name == file
        || name.extension().is_empty() && name.stem() == file.stem() && USUAL_EXTENSIONS.contains(&file.extension())
}
