//! Text as editors save it.

/// The text without its byte-order mark, if it is UTF-8 or UTF-16.
pub(crate) fn unicode(bytes: &[u8]) -> Option<String> {
    let text = utf_16(bytes).or_else(|| String::from_utf8(bytes.to_vec()).ok())?;
    Some(text.trim_start_matches('\u{FEFF}').to_owned())
}

/// UTF-16 is known by its mark, or by the zeros in its first two characters.
pub(crate) fn utf_16(bytes: &[u8]) -> Option<String> {
    match bytes {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => files::from_utf16(bytes),
        [1..=0xFF, 0, 1..=0xFF, 0, ..] => files::from_utf16(&[&[0xFF, 0xFE], bytes].concat()),
        [0, 1..=0xFF, 0, 1..=0xFF, ..] => files::from_utf16(&[&[0xFE, 0xFF], bytes].concat()),
        _ => None,
    }
}

/// Each byte as the character of that number.
pub(crate) fn latin_1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}
