//! A loose BASIC program, tokenised or as text, with or without a header, becomes a disc that holds it.

use disc::Disc;
use disc::amsdos::{self, Format, Header, Kind, Name};

const END_OF_TEXT: u8 = 0x1A;
const MAX_LINE: usize = 255;
/// A tokenised line is its length, its number, its tokens and a zero.
const EMPTY_LINE: usize = 5;

/// Whether text is a BASIC program: a line number, then a statement.
pub(crate) fn is_listing(text: &[u8]) -> bool {
    let text = text.trim_ascii_start();
    let digits = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let statement = text[digits..].iter().find(|&&byte| !b" \t".contains(&byte));
    (1..=5).contains(&digits) && statement.is_some_and(|byte| byte.is_ascii_alphabetic() || b"'|?:".contains(byte))
}

/// The length of the tokenised program that `bytes` start with: lines in rising order, then a length of zero.
fn tokenised_length(bytes: &[u8]) -> Option<u16> {
    let (mut start, mut last_number) = (0, 0);
    loop {
        let length = usize::from(u16::from_le_bytes(*bytes.get(start..)?.first_chunk()?));
        if length == 0 {
            return u16::try_from(start + 2).ok().filter(|_| start > 0);
        }
        let [_, _, low, high, .., 0] = *bytes.get(start..start + length).filter(|_| length >= EMPTY_LINE)? else {
            return None;
        };
        let number = u16::from_le_bytes([low, high]);
        if number <= last_number {
            return None;
        }
        (start, last_number) = (start + length, number);
    }
}

/// The text as Unicode, if an editor saved it so. Otherwise its bytes are the CPC's own codes.
fn decode(bytes: &[u8]) -> String {
    let utf16 = |rest: &[u8], word: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&rest.as_chunks().0.iter().copied().map(word).collect::<Vec<_>>())
    };
    match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => {
            // What follows the end mark in a file from a CPC is the rest of its last sector.
            let bytes = bytes.split(|&byte| byte == END_OF_TEXT).next().unwrap_or_default();
            match str::from_utf8(bytes) {
                Ok(text) => text.trim_start_matches('\u{FEFF}').replace('©', "\u{A4}").replace('\u{A0}', " "),
                Err(_) => bytes.iter().map(|&byte| char::from(byte)).collect(),
            }
        }
    }
}

/// Where a line's comment starts, or else its length.
fn comment_start(line: &str) -> usize {
    let mut is_quoted = false;
    let starts = |&at: &usize| {
        let rest = &line.as_bytes()[at..];
        is_quoted ^= rest[0] == b'"';
        !is_quoted && (rest[0] == b'\'' || rest.get(..4).is_some_and(|word| word.eq_ignore_ascii_case(b"REM ")))
    };
    (0..line.len()).find(starts).unwrap_or(line.len())
}

/// The text as BASIC would have saved it.
fn ascii_file(text: &str) -> Result<Vec<u8>, String> {
    let text = if text.contains('\n') { text.to_owned() } else { text.replace('\r', "\n") };
    let mut file = Vec::new();
    for (line, number) in text.lines().zip(1..).filter(|(line, _)| !line.trim_ascii().is_empty()) {
        let comment = comment_start(line);
        let code = |(place, character): (usize, char)| match character {
            '‘' | '’' => Ok(b'\''),
            '“' | '”' => Ok(b'"'),
            '↑' => Ok(b'^'),
            // Marco Vieth's CPCBasic saves the control codes so, to keep them safe from editors.
            '\u{100}'..='\u{11F}' => Ok(character as u8),
            _ if place > comment => Ok(u8::try_from(character).unwrap_or(b'?')),
            _ => u8::try_from(character).map_err(|_| format!("line {number} has {character:?}, which a CPC lacks")),
        };
        let line = line.trim_end_matches('\r').char_indices().map(code).collect::<Result<Vec<u8>, _>>()?;
        if line.len() > MAX_LINE {
            return Err(format!("line {number} is longer than BASIC's limit of {MAX_LINE} characters"));
        }
        file.extend(line);
        file.extend(b"\r\n");
    }
    file.push(END_OF_TEXT);
    Ok(file)
}

/// As much of the file's own name as AMSDOS can hold.
fn name_on_disc(path: &str) -> Result<Name, amsdos::Error> {
    let file = path.rsplit(['/', '\\']).next().unwrap_or_default();
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
    let stem: String = stem.chars().filter(char::is_ascii_alphanumeric).take(8).collect();
    format!("{stem}.BAS").parse().or_else(|_| "PROGRAM.BAS".parse())
}

/// The file as it is to be on the disc, if it is a BASIC program.
fn disc_file(name: &Name, bytes: &[u8]) -> Option<Result<Vec<u8>, String>> {
    let header = Header::parse(bytes);
    let body = if header.is_some() { &bytes[Header::SIZE..] } else { bytes };
    let body = header.as_ref().and_then(|header| body.get(..header.length())).filter(|b| !b.is_empty()).unwrap_or(body);
    let with_header = |header: &Header, body: &[u8]| Some(Ok([header.bytes(), body].concat()));
    match (&header, tokenised_length(body)) {
        (Some(header), _) if header.kind() == Kind::Binary => None,
        (Some(header), None) if header.kind() == Kind::Basic && body.len() < header.length() => {
            Some(Err(format!("the BASIC program is cut short: it has {} of its {} bytes", body.len(), header.length())))
        }
        (Some(header), length) if header.kind() == Kind::Basic && (length.is_some() || !is_listing(body)) => {
            with_header(header, body)
        }
        (_, Some(length)) => with_header(&Header::basic(name, length), &body[..length.into()]),
        _ => Some(decode(body)).filter(|text| is_listing(text.as_bytes())).map(|text| ascii_file(&text)),
    }
}

/// A disc that holds the file `path`, or why it cannot, if `bytes` are a BASIC program.
pub(crate) fn as_disc(path: &str, bytes: &[u8]) -> Option<Result<Disc, String>> {
    let name = name_on_disc(path).ok()?;
    Some(disc_file(&name, bytes)?.and_then(|file| {
        let mut disc = Disc::formatted(Format::Data);
        amsdos::add(&mut disc, 0, &name, &file).map_err(|error| error.to_string())?;
        // By way of an image, so that it counts as changed only once a program writes to it.
        disc.to_dsk().and_then(|image| Disc::parse(&image)).map_err(|error| error.to_string())
    }))
}
