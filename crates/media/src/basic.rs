//! A loose BASIC program, tokenised or as text, with or without a header, in the form that BASIC loads.

use disc::amsdos::{Header, Kind, Name};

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

/// The file as it is to be on the disc, if it is a BASIC program.
pub(crate) fn file(path: &str, name: &Name, bytes: &[u8]) -> Option<Result<Vec<u8>, String>> {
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
