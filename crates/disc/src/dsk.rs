//! The DSK and extended DSK formats, with John Elliott's and Simon Owen's extensions.
//!
//! A 256-byte header is followed by a block for each track: a Track-Info header that lists the sectors, then their data.
//! In a plain DSK all tracks have one size, and all sectors of a track too. An extended DSK gives each its own.

mod read;
mod rewritten;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;

const EXTENDED_SIGNATURE: &[u8; 34] = b"EXTENDED CPC DSK File\r\nDisk-Info\r\n";
const TRACK_SIGNATURE: &[u8; 16] = b"Track-Info\r\n\0\0\0\0";
const OFFSETS_SIGNATURE: &[u8; 15] = b"Offset-Info\r\n\0\0";

/// Headers and tracks are whole numbers of these.
const PAGE: usize = 256;

/// The entries in the header's table of track sizes.
const MAX_TRACKS: usize = 204;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Plain,
    Extended,
}

impl Kind {
    /// Tools disagree about all but the first word of the signature.
    pub(crate) fn of(bytes: &[u8]) -> Option<Kind> {
        if starts_like(bytes, b"EXTENDED") {
            Some(Kind::Extended)
        } else {
            starts_like(bytes, b"MV - CPC").then_some(Kind::Plain)
        }
    }
}

fn starts_like(bytes: &[u8], signature: &[u8]) -> bool {
    bytes.get(..signature.len()).is_some_and(|start| start.eq_ignore_ascii_case(signature))
}

/// The size of a Track-Info header. One page lists up to 29 sectors.
fn track_header_size(sectors: usize) -> usize {
    (24 + 8 * sectors).next_multiple_of(PAGE)
}
