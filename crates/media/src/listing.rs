//! BASIC programs as text, from any editor, turned into the text that BASIC itself would have saved.

use crate::text;

const END_OF_TEXT: u8 = 0x1A;
const MAX_LINE: usize = 255;

/// Whether text starts as a BASIC program does: a line number, then a statement.
pub(crate) fn is_listing(text: &[u8]) -> bool {
    let text = text.trim_ascii_start();
    let digits = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let statement = text[digits..].iter().find(|&&byte| !b" \t".contains(&byte));
    (1..=5).contains(&digits) && statement.is_some_and(|byte| byte.is_ascii_alphabetic() || b"'|?:".contains(byte))
}

/// The text as Unicode, if an editor saved it so. Otherwise its bytes are the CPC's own codes.
fn decode(bytes: &[u8]) -> String {
    // What follows the end mark in a file from a CPC is the rest of its last sector.
    let end = bytes.iter().position(|&byte| byte == END_OF_TEXT).map_or(bytes.len(), |mark| mark + 1);
    let unicode = text::utf_16(bytes).or_else(|| text::unicode(&bytes[..end]));
    match unicode {
        Some(text) => text.trim_start_matches('\u{FEFF}').replace('©', "\u{A4}").replace('\u{A0}', " "),
        None => text::latin_1(&bytes[..end]),
    }
}

fn is_numbered(line: &str) -> bool {
    line.trim_ascii_start().starts_with(|c: char| c.is_ascii_digit())
}

/// The lines that are not blank, with their places in the file.
fn lines(text: &str) -> Vec<(usize, String)> {
    let end = if text.contains('\n') { '\n' } else { '\r' };
    let has_crlf = text.contains("\r\n");
    let mut lines: Vec<(usize, String)> = Vec::new();
    for (number, piece) in (1..).zip(text.split(end)) {
        match lines.last_mut() {
            // A CPC ends its lines with both codes, so a line feed alone is a character in the line.
            Some((_, last)) if has_crlf && !last.ends_with('\r') && !is_numbered(piece) => {
                *last += &format!("\n{piece}")
            }
            _ => lines.push((number, piece.to_owned())),
        }
    }
    lines.retain(|(_, line)| !line.trim_matches(char::from(END_OF_TEXT)).trim_ascii().is_empty());
    lines
}

/// Where a line's comment starts, or else its length.
fn comment_start(line: &str) -> usize {
    let mut is_quoted = false;
    let starts = |&at: &usize| {
        let rest = &line.as_bytes()[at..];
        is_quoted ^= rest[0] == b'"';
        let is_rem = rest.get(..3).is_some_and(|word| word.eq_ignore_ascii_case(b"REM"));
        !is_quoted && (rest[0] == b'\'' || (is_rem && !rest.get(3).is_some_and(u8::is_ascii_alphanumeric)))
    };
    (0..line.len()).find(starts).unwrap_or(line.len())
}

/// A line in the CPC's codes, or what is wrong with it.
fn encode(line: &str) -> Result<Vec<u8>, String> {
    let line = line.trim_end_matches(['\r', '\n']);
    if line.ends_with(char::from(END_OF_TEXT)) && line.matches('"').count() % 2 == 1 {
        return Err("has CTRL-Z in a string, which ends a text file on a CPC".to_owned());
    }
    let line = line.trim_end_matches(char::from(END_OF_TEXT));
    let line = if line.chars().count() > MAX_LINE { line.trim_ascii_end() } else { line };
    if line.chars().count() > MAX_LINE {
        return Err(format!("is longer than BASIC's limit of {MAX_LINE} characters"));
    }
    // Beside straight quotes, curly ones are part of the text. Alone, they are what an editor made of straight ones.
    let quote = if line.contains('"') { b'\'' } else { b'"' };
    let comment = comment_start(line);
    let code = |(place, character): (usize, char)| match character {
        '‘' | '’' => Ok(b'\''),
        '“' | '”' => Ok(quote),
        '↑' => Ok(b'^'),
        // Marco Vieth's CPCBasic saves the control codes so, to keep them safe from editors.
        '\u{100}'..='\u{11F}' => Ok(character as u8),
        _ if place > comment => Ok(u8::try_from(character).unwrap_or(b'?')),
        _ => u8::try_from(character).map_err(|_| format!("has {character:?}, which a CPC lacks")),
    };
    line.char_indices().map(code).collect()
}

/// The file for BASIC to load, or what is wrong with it, if `bytes` are a listing. Most of its lines must look like
/// BASIC, or one of them if it `is_named_bas`.
pub(crate) fn ascii_file(bytes: &[u8], is_named_bas: bool) -> Option<Result<Vec<u8>, String>> {
    let mut lines = lines(&decode(bytes));
    // Listings on the web come with notes, and with the command that starts them.
    let is_note = |line: &str| comment_start(line) == 0 || line.eq_ignore_ascii_case("RUN");
    lines.retain(|(_, line)| !is_note(line.trim_ascii()));
    let statements = lines.iter().filter(|(_, line)| is_listing(line.as_bytes())).count();
    if statements == 0 || (!is_named_bas && 2 * statements <= lines.len()) {
        return None;
    }
    let encoded = lines.iter().map(|(number, line)| {
        let codes = if is_numbered(line) { encode(line) } else { Err("has no line number".to_owned()) };
        codes.map(|codes| [&codes[..], b"\r\n"].concat()).map_err(|cause| format!("line {number} {cause}"))
    });
    Some(encoded.chain([Ok(vec![END_OF_TEXT])]).collect::<Result<Vec<_>, _>>().map(|parts| parts.concat()))
}
