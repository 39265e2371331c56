//! IPF images, the Software Preservation Society's format, from both of its encoders (CAPS and SPS).
//!
//! A file is a run of records, each with a type, a length and a CRC-32. An IMGE record describes a track, and the DATA
//! record with the same key is followed by that track's blocks. All numbers are big-endian.

mod blocks;
mod gap;
mod stream;

use std::collections::{BTreeMap, BTreeSet};

use crate::cursor::Cursor;
use crate::flux::{MAX_CYLINDERS, Sides};
use crate::{Disc, Error, Track};

/// The type and length of the first record.
const SIGNATURE: &[u8] = b"CAPS\0\0\0\x0C";
const RECORD_HEADER: usize = 12;
/// The density of a track that was never formatted.
const NOISE: usize = 1;
const AMSTRAD_CPC: usize = 4;

static CRC_32: crc::Crc<u32, crc::Table<16>> = crc::Crc::<u32, crc::Table<16>>::new(&crc::CRC_32_ISO_HDLC);

/// What is wrong with a record.
type Cause = &'static str;

const TOO_SHORT: Cause = "is too short";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoder {
    Caps,
    /// Adds gap streams, and sizes in bits.
    Sps,
}

/// What an IMGE record says.
struct Outline {
    cylinder: usize,
    side: usize,
    /// The cell, from the index, at which the first block starts.
    start: usize,
    blocks: usize,
}

/// A CT-RAW dump has the same first record, and no INFO record after it.
pub(crate) fn is_ct_raw(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE) && bytes.get(RECORD_HEADER..).is_some_and(|rest| rest.starts_with(b"DATA"))
}

pub(crate) fn is_image(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE) && !is_ct_raw(bytes)
}

pub(crate) fn read(bytes: &[u8]) -> Result<(Disc, u64), Error> {
    let length = bytes.len();
    let mut file = Cursor::new(bytes);
    let mut encoder = None;
    let mut outlines = BTreeMap::new();
    let mut places = BTreeSet::new();
    let mut tracks = Sides::default();
    while !file.rest().is_empty() {
        let offset = file.offset();
        let damaged = |cause| Error::IpfRecord { offset, cause };
        let cut = || Error::IpfCut { length };
        let (kind, [size, crc]) = file.array::<4>().zip(numbers(&mut file)).ok_or_else(cut)?;
        let body = file.take(size.checked_sub(RECORD_HEADER).ok_or(damaged(TOO_SHORT))?).ok_or_else(cut)?;
        if checksum(&[&bytes[offset..offset + 8], &[0; 4], body]) != crc {
            return Err(damaged("fails its CRC"));
        }
        let mut body = Cursor::new(body);
        match &kind {
            b"INFO" => encoder = Some(encoder_of(numbers(&mut body).ok_or(damaged(TOO_SHORT))?)?),
            b"IMGE" => {
                let [cylinder, side, density, _, _, _, start, _, _, _, blocks, _, _, key] =
                    numbers(&mut body).ok_or(damaged(TOO_SHORT))?;
                if cylinder >= MAX_CYLINDERS || side > 1 {
                    return Err(damaged("is for a track that no disc has"));
                }
                if !places.insert((cylinder, side)) || outlines.contains_key(&key) {
                    return Err(damaged("repeats an earlier track"));
                }
                tracks.put(cylinder, side, Track::default());
                if density != NOISE && blocks > 0 {
                    outlines.insert(key, Outline { cylinder, side, start, blocks });
                }
            }
            b"DATA" => {
                let [size, _, crc, key] = numbers(&mut body).ok_or(damaged(TOO_SHORT))?;
                let data = file.take(size).ok_or_else(cut)?;
                if size > 0 && checksum(&[data]) != crc {
                    return Err(damaged("has data that fails its CRC"));
                }
                if let Some(outline) = outlines.remove(&key) {
                    let encoder = encoder.ok_or(damaged("comes before any INFO record"))?;
                    let cells = blocks::cells(data, &outline, encoder).map_err(damaged)?;
                    tracks.decode(outline.cylinder, outline.side, cells);
                }
            }
            _ => {}
        }
    }
    if places.is_empty() || !outlines.is_empty() {
        return Err(Error::IpfCut { length });
    }
    Ok(tracks.into_disc())
}

/// Reads an INFO record, which ends with the machines that the disc is for.
fn encoder_of(info: [usize; 16]) -> Result<Encoder, Error> {
    let (encoder, platforms) = (info[1], &info[12..]);
    let foreign = match platforms[0] {
        _ if platforms.contains(&AMSTRAD_CPC) => None,
        1 => Some("an IPF image of an Amiga disc"),
        2 => Some("an IPF image of an Atari ST disc"),
        5 => Some("an IPF image of a ZX Spectrum disc"),
        _ => None,
    };
    match (foreign, encoder) {
        (Some(what), _) => Err(Error::Unsupported { what }),
        (None, 1) => Ok(Encoder::Caps),
        (None, 2) => Ok(Encoder::Sps),
        (None, _) => Err(Error::Unsupported { what: "an IPF disc image from an encoder other than CAPS and SPS" }),
    }
}

fn numbers<const N: usize>(cursor: &mut Cursor) -> Option<[usize; N]> {
    let mut numbers = [0; N];
    for number in &mut numbers {
        *number = u32::from_be_bytes(cursor.array()?) as usize;
    }
    Some(numbers)
}

fn checksum(parts: &[&[u8]]) -> usize {
    let mut digest = CRC_32.digest();
    parts.iter().for_each(|part| digest.update(part));
    digest.finalize() as usize
}
