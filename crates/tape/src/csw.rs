//! Compressed Square Wave, versions 1 and 2, by Ramsoft: the length of each pulse in samples, perhaps packed with zlib.

use std::ops::Range;

use crate::MAX_LISTED;
use crate::cursor::Cursor;
use crate::error::Cause;
use crate::listing::Label;
use crate::signal::{Rate, Signal};
use crate::standard::{self, Record};
use crate::store::{Part, Store};

pub(crate) const SIGNATURE: &[u8] = b"Compressed Square Wave\x1A";
const RLE: u8 = 1;
pub(crate) const Z_RLE: u8 = 2;

/// A pulse of a twentieth of a second is a silence. The gap between a header and its data is shorter.
const SILENCES_PER_SECOND: u32 = 20;
/// Fewer pulses than this between two silences are clicks, and not a block.
const LEAST_PULSES: usize = 256;
/// Enough for some noise, a pilot tone of twice the usual length, and a header.
const PULSES_TO_NAME: usize = 24_000;

/// The length that `bytes` start with, and how many of them it takes: one, or a zero and four more.
#[inline]
pub(crate) fn run(bytes: &[u8]) -> Option<(u32, usize)> {
    match *bytes {
        [0, a, b, c, d, ..] => Some((u32::from_le_bytes([a, b, c, d]), 5)),
        [] | [0, ..] => None,
        [samples, ..] => Some((samples.into(), 1)),
    }
}

/// Each length, with the offset of the one after it.
pub(crate) fn runs(bytes: &[u8]) -> impl Iterator<Item = (u32, usize)> {
    let mut offset = 0;
    std::iter::from_fn(move || {
        let (samples, size) = run(&bytes[offset..])?;
        offset += size;
        Some((samples, offset))
    })
}

pub(crate) fn push_run(bytes: &mut Vec<u8>, samples: u32) {
    match u8::try_from(samples) {
        Ok(short @ 1..) => bytes.push(short),
        _ => bytes.extend([0].into_iter().chain(samples.to_le_bytes())),
    }
}

/// Where the lengths are in the store, given where they are in the image.
pub(crate) fn unpack(
    image: &[u8],
    bytes: Range<usize>,
    compression: u8,
    store: &mut Store,
) -> Result<Range<usize>, Cause> {
    match compression {
        RLE => Ok(bytes),
        Z_RLE => store.inflate(&image[bytes]),
        _ => Err(Cause::Compression(compression)),
    }
}

/// The stretches between the silences.
pub(crate) fn parse(image: &[u8], store: &mut Store) -> Result<Vec<Part>, Cause> {
    let mut cursor = Cursor::new(image);
    let [major, _minor] = cursor.span(SIGNATURE.len()).and(cursor.word()).ok_or(Cause::CutHeader)?.to_le_bytes();
    if !matches!(major, 1 | 2) {
        return Err(Cause::CswVersion(major));
    }
    let (hertz, compression, flags) = header(major, &mut cursor).ok_or(Cause::CutHeader)?;
    let rate = Rate::new(hertz).ok_or(Cause::Rate(hertz))?;
    let bytes = unpack(image, cursor.offset()..image.len(), compression, store)?;

    store.signals.push(Signal::Level(flags & 1 != 0));
    let mut parts = vec![Part { signals: 0..1, label: Label::None }];
    for stretch in split(&store.data[bytes.clone()], hertz / SILENCES_PER_SECOND) {
        let bytes = bytes.start + stretch.start..bytes.start + stretch.end;
        let first = store.signals.len();
        parts.push(Part { signals: first..first + 1, label: label(&store.data[bytes.clone()], rate) });
        store.signals.push(Signal::Runs { bytes, rate });
    }
    Ok(parts)
}

/// The header of an image that starts low and is not packed. It leaves out the count of pulses.
pub(crate) fn header_for(hertz: u32) -> Vec<u8> {
    [SIGNATURE, &[2, 0], &hertz.to_le_bytes(), &[0; 4], &[RLE, 0, 0], &[0; 16]].concat()
}

/// The sample rate, the compression and the flags. The count of pulses is often wrong, and is not needed.
fn header(major: u8, cursor: &mut Cursor) -> Option<(u32, u8, u8)> {
    let hertz = if major == 1 { cursor.number(2)? } else { cursor.number(4).filter(|_| cursor.span(4).is_some())? };
    let (compression, flags) = (cursor.byte()?, cursor.byte()?);
    let rest = if major == 1 { 3 } else { 16 + cursor.number(1)? };
    cursor.span(rest).and(Some((hertz as u32, compression, flags)))
}

fn split(bytes: &[u8], silence: u32) -> Vec<Range<usize>> {
    let mut stretches: Vec<Range<usize>> = Vec::new();
    let (mut start, mut pulses) = (0, 0);
    for (samples, next) in runs(bytes) {
        pulses += 1;
        if samples > silence && pulses >= LEAST_PULSES && stretches.len() < MAX_LISTED {
            stretches.push(start..next);
            (start, pulses) = (next, 0);
        }
    }
    match stretches.last_mut() {
        Some(last) if pulses < LEAST_PULSES => last.end = bytes.len(),
        _ => stretches.push(start..bytes.len()),
    }
    stretches
}

fn label(bytes: &[u8], rate: Rate) -> Label {
    let lengths: Vec<u32> =
        runs(bytes).take(PULSES_TO_NAME).map(|(samples, _)| rate.t_states(samples, &mut 0)).collect();
    let name = Record::find(&lengths).and_then(|record| standard::name(&record.bytes));
    Label::Stretch(name.unwrap_or_else(|| "Recording".into()))
}
