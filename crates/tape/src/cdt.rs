//! The CDT format, which is TZX 1.20 read as Kevin Thacker's notes for the Amstrad say: a pause of 0 does not stop the
//! tape, and the blocks that are about the Spectrum do nothing.

use std::ops::Range;

use crate::MAX_BLOCKS;
use crate::cursor::Cursor;
use crate::error::{Cause, Place};
use crate::signal::{Bits, Signal};

pub(crate) const SIGNATURE: &[u8] = b"ZXTape!\x1A";

pub(crate) struct Block {
    pub(crate) place: Place,
    pub(crate) action: Action,
}

/// What playing a block does. Jumps and calls count blocks from their own.
pub(crate) enum Action {
    /// Plays these of the tape's signals, which may be none.
    Play(Range<usize>),
    Jump(i16),
    LoopStart(u16),
    LoopEnd,
    Call(Vec<i16>),
    Return,
    Unsupported(&'static str),
}

/// The blocks of an image, and the signals that they play.
pub(crate) fn parse(image: &[u8]) -> Result<(Vec<Block>, Vec<Signal>), Cause> {
    if !image.starts_with(SIGNATURE) {
        return Err(Cause::Signature);
    }
    let mut cursor = Cursor::new(image);
    let [major, _minor] = cursor.span(SIGNATURE.len()).and(cursor.word()).ok_or(Cause::CutHeader)?.to_le_bytes();
    if major > 1 {
        return Err(Cause::Version(major));
    }
    let (mut blocks, mut signals) = (Vec::new(), Vec::new());
    while let Some(id) = cursor.byte() {
        if blocks.len() == MAX_BLOCKS {
            return Err(Cause::TooManyBlocks);
        }
        let place = Place { number: blocks.len() + 1, id, offset: cursor.offset() - 1 };
        match block(id, image, &mut cursor, &mut signals) {
            Some(action) => blocks.push(Block { place, action }),
            None if is_trailer(id, image.len() - place.offset) => break,
            None => return Err(Cause::Cut(place)),
        }
    }
    Ok((blocks, signals))
}

/// Archives sign their images with a line of text after the last block, and CP/M pads files. So a few last bytes that
/// start no known block are not a cut.
fn is_trailer(first: u8, length: usize) -> bool {
    length <= 256 && !matches!(first, 0x10..=0x19 | 0x20..=0x2B | 0x30..=0x35 | 0x40 | 0x5A)
}

fn block(id: u8, image: &[u8], cursor: &mut Cursor, signals: &mut Vec<Signal>) -> Option<Action> {
    let first = signals.len();
    match id {
        // Standard speed data, with the timings of the Spectrum's ROM. A header has the longer pilot tone.
        0x10 => {
            let (milliseconds, bytes) = (cursor.word()?, cursor.counted(2, 1)?);
            let is_header = image[bytes.clone()].first().is_some_and(|&flag| flag < 0x80);
            signals.extend([
                Signal::Tone { length: 2168, count: if is_header { 8063 } else { 3223 } },
                Signal::Tone { length: 667, count: 1 },
                Signal::Tone { length: 735, count: 1 },
                Signal::Data { zero: 855, one: 1710, bits: Bits::new(bytes, 8) },
                Signal::Pause { milliseconds },
            ]);
        }
        // Turbo speed data, which is how the CPC firmware's own blocks are kept.
        0x11 => {
            let (pilot, sync) = (cursor.word()?, cursor.span(4)?);
            let (zero, one, count) = (cursor.word()?, cursor.word()?, cursor.word()?);
            let (bits, pause) = bits_and_pause(cursor)?;
            let data = Signal::Data { zero, one, bits };
            signals.extend([Signal::Tone { length: pilot, count }, Signal::Sequence(sync), data, pause]);
        }
        0x12 => signals.push(Signal::Tone { length: cursor.word()?, count: cursor.word()? }),
        0x13 => signals.push(Signal::Sequence(cursor.counted(1, 2)?)),
        // Pure data.
        0x14 => {
            let (zero, one) = (cursor.word()?, cursor.word()?);
            let (bits, pause) = bits_and_pause(cursor)?;
            signals.extend([Signal::Data { zero, one, bits }, pause]);
        }
        // Direct recording.
        0x15 => {
            let (length, milliseconds, used) = (cursor.word()?, cursor.word()?, cursor.byte()?);
            let bits = Bits::new(cursor.counted(3, 1)?, used);
            signals.extend([Signal::Samples { length, bits }, Signal::Pause { milliseconds }]);
        }
        // These hold signal, so passing over them would leave a tape that fails to load for no visible reason.
        0x18 => return cursor.counted(4, 1).and(Some(Action::Unsupported("a CSW recording"))),
        0x19 => return cursor.counted(4, 1).and(Some(Action::Unsupported("generalized data"))),
        0x20 => signals.push(Signal::Pause { milliseconds: cursor.word()? }),
        0x23 => return Some(Action::Jump(cursor.word()?.cast_signed())),
        0x24 => return Some(Action::LoopStart(cursor.word()?)),
        0x25 => return Some(Action::LoopEnd),
        0x26 => {
            let offsets = image[cursor.counted(2, 2)?].as_chunks().0;
            return Some(Action::Call(offsets.iter().map(|&offset| i16::from_le_bytes(offset)).collect()));
        }
        0x27 => return Some(Action::Return),
        0x2B => signals.extend(image[cursor.counted(4, 1)?].first().map(|&level| Signal::Level(level != 0))),
        _ => _ = pass_over(id, cursor)?,
    }
    Some(Action::Play(first..signals.len()))
}

/// How the turbo and the pure data blocks both end.
fn bits_and_pause(cursor: &mut Cursor) -> Option<(Bits, Signal)> {
    let (used, milliseconds) = (cursor.byte()?, cursor.word()?);
    Some((Bits::new(cursor.counted(3, 1)?, used), Signal::Pause { milliseconds }))
}

/// Passes over a block that has no effect on the signal.
fn pass_over(id: u8, cursor: &mut Cursor) -> Option<Range<usize>> {
    // The bytes before the count, the count's width, and the size of what it counts.
    let (before, width, item_size) = match id {
        0x21 | 0x30 => (0, 1, 1), // group start, text
        0x22 => (0, 0, 0),        // group end
        0x28 | 0x32 => (0, 2, 1), // selection, archive information
        0x31 => (1, 1, 1),        // message
        0x33 => (0, 1, 3),        // hardware types
        0x34 => (8, 0, 0),        // emulation information
        0x35 => (16, 4, 1),       // custom information
        0x40 => (1, 3, 1),        // Spectrum snapshot
        0x5A => (9, 0, 0),        // the header of a second image, joined on
        _ => (0, 4, 1),           // the format's rule for every other block, present and future
    };
    cursor.span(before)?;
    cursor.counted(width, item_size)
}
