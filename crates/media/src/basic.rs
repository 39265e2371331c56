//! A loose BASIC program, tokenised or as text, with or without a header, becomes a disc that holds it.

use disc::Disc;
use disc::amsdos::{self, Format, Header, Kind, Name};

use crate::listing::{self, is_listing};

/// A tokenised line is its length, its number, its tokens and a zero.
const EMPTY_LINE: usize = 5;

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

/// As much of the file's own name as AMSDOS can hold.
fn name_on_disc(path: &str) -> Result<Name, amsdos::Error> {
    let file = path.rsplit(['/', '\\']).next().unwrap_or_default();
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
    let stem: String = stem.chars().filter(char::is_ascii_alphanumeric).take(8).collect();
    format!("{stem}.BAS").parse().or_else(|_| "PROGRAM.BAS".parse())
}

/// The file as it is to be on the disc, if it is a BASIC program.
fn disc_file(path: &str, name: &Name, bytes: &[u8]) -> Option<Result<Vec<u8>, String>> {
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
        _ => listing::ascii_file(body, crate::kind::has_extension(path, &["bas"])),
    }
}

/// A disc that holds the file `path`, or why it cannot, if `bytes` are a BASIC program.
pub(crate) fn as_disc(path: &str, bytes: &[u8]) -> Option<Result<Disc, String>> {
    let name = name_on_disc(path).ok()?;
    Some(disc_file(path, &name, bytes)?.and_then(|file| {
        let mut disc = Disc::formatted(Format::Data);
        amsdos::add(&mut disc, 0, &name, &file).map_err(|error| error.to_string())?;
        // By way of an image, so that it counts as changed only once a program writes to it.
        disc.to_dsk().and_then(|image| Disc::parse(&image)).map_err(|error| error.to_string())
    }))
}
