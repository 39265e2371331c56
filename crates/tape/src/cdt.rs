//! The CDT format, which is TZX 1.20 read as Kevin Thacker's notes for the Amstrad say: a pause of 0 does not stop the
//! tape, and the blocks that are about the Spectrum do nothing.

use std::ops::Range;

use crate::cursor::Cursor;
use crate::error::{Cause, Place};
use crate::listing::{Label, printable};
use crate::signal::{Bits, Rate, Signal};
use crate::store::Store;
use crate::{MAX_BLOCKS, csw, generalized, standard};

pub(crate) const SIGNATURE: &[u8] = b"ZXTape!\x1A";

pub(crate) struct Block {
    pub(crate) place: Place,
    pub(crate) action: Action,
    pub(crate) label: Label,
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
    /// Offers the blocks at these offsets.
    Select(Vec<i16>),
}

/// The blocks of an image. Their signals go in the store.
pub(crate) fn parse(image: &[u8], store: &mut Store) -> Result<Vec<Block>, Cause> {
    if !image.starts_with(SIGNATURE) {
        return Err(Cause::Signature);
    }
    let mut cursor = Cursor::new(image);
    let [major, _minor] = cursor.span(SIGNATURE.len()).and(cursor.word()).ok_or(Cause::CutHeader)?.to_le_bytes();
    if major > 1 {
        return Err(Cause::Version(major));
    }
    let mut blocks = Vec::new();
    while let Some(id) = cursor.byte() {
        if blocks.len() == MAX_BLOCKS {
            return Err(Cause::TooManyBlocks);
        }
        let place = Place { number: blocks.len() + 1, id, offset: cursor.offset() - 1 };
        let read = match id {
            0x18 | 0x19 => cursor.counted(4, 1).map(|body| packed_block(place, image, body, store)).transpose()?,
            0x33 => cursor.counted(1, 3).map(|entries| {
                store.hardware.extend(image[entries].as_chunks().0);
                (Action::Play(0..0), Label::None)
            }),
            _ => block(id, image, &mut cursor, &mut store.signals),
        };
        match read {
            Some((action, label)) => blocks.push(Block { place, action, label }),
            None if is_trailer(id, image.len() - place.offset) => break,
            None => return Err(Cause::Cut(place)),
        }
    }
    Ok(blocks)
}

/// Archives sign their images with a line of text after the last block, and CP/M pads files. So a few last bytes that
/// start no known block are not a cut.
fn is_trailer(first: u8, length: usize) -> bool {
    length <= 256 && !matches!(first, 0x10..=0x19 | 0x20..=0x2B | 0x30..=0x35 | 0x40 | 0x5A)
}

fn block(id: u8, image: &[u8], cursor: &mut Cursor, signals: &mut Vec<Signal>) -> Option<(Action, Label)> {
    let (first, mut label) = (signals.len(), Label::None);
    let control = |action| Some((action, Label::None));
    match id {
        // Standard speed data, with the timings of the Spectrum's ROM. A header has the longer pilot tone.
        0x10 => {
            let (milliseconds, bytes) = (cursor.word()?, cursor.counted(2, 1)?);
            label = data_label(&image[bytes.clone()]);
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
            let (bytes, bits, pause) = bits_and_pause(cursor)?;
            label = data_label(&image[bytes]);
            let data = Signal::Data { zero, one, bits };
            signals.extend([Signal::Tone { length: pilot, count }, Signal::Sequence(sync), data, pause]);
        }
        0x12 => {
            label = Label::Piece("Tone".into());
            signals.push(Signal::Tone { length: cursor.word()?, count: cursor.word()? });
        }
        0x13 => {
            label = Label::Piece("Pulses".into());
            signals.push(Signal::Sequence(cursor.counted(1, 2)?));
        }
        // Pure data.
        0x14 => {
            let (zero, one) = (cursor.word()?, cursor.word()?);
            let (bytes, bits, pause) = bits_and_pause(cursor)?;
            label = Label::Piece(data_description(bytes.len()));
            signals.extend([Signal::Data { zero, one, bits }, pause]);
        }
        // Direct recording.
        0x15 => {
            let (length, milliseconds, used) = (cursor.word()?, cursor.word()?, cursor.byte()?);
            let bits = Bits::new(cursor.counted(3, 1)?, used);
            label = Label::Piece("Direct recording".into());
            signals.extend([Signal::Samples { length, bits }, Signal::Pause { milliseconds }]);
        }
        0x20 => {
            let milliseconds = cursor.word()?;
            if milliseconds == 0 {
                label = Label::Stretch("Stop the tape".into());
            }
            signals.push(Signal::Pause { milliseconds });
        }
        0x23 => return control(Action::Jump(cursor.word()?.cast_signed())),
        0x24 => return control(Action::LoopStart(cursor.word()?)),
        0x25 => return control(Action::LoopEnd),
        0x26 => {
            let offsets = image[cursor.counted(2, 2)?].as_chunks().0;
            return control(Action::Call(offsets.iter().map(|&offset| i16::from_le_bytes(offset)).collect()));
        }
        0x27 => return control(Action::Return),
        0x28 => return Some(selection(&image[cursor.counted(2, 1)?])),
        0x2B => signals.extend(image[cursor.counted(4, 1)?].first().map(|&level| Signal::Level(level != 0))),
        _ => label = note(id, &image[pass_over(id, cursor)?]),
    }
    Some((Action::Play(first..signals.len()), label))
}

/// A CSW recording or generalized data.
fn packed_block(place: Place, image: &[u8], body: Range<usize>, store: &mut Store) -> Result<(Action, Label), Cause> {
    let first = store.signals.len();
    let description = if place.id == 0x19 {
        data_description(generalized::parse(&image[body], place, store)?)
    } else {
        let &[a, b, c, d, e, compression, ..] = image[body.clone()].first_chunk::<10>().ok_or(Cause::Damaged(place))?;
        let (milliseconds, hertz) = (u16::from_le_bytes([a, b]), u32::from_le_bytes([c, d, e, 0]));
        let rate = Rate::new(hertz).ok_or(Cause::Rate(hertz))?;
        let bytes = csw::unpack(image, body.start + 10..body.end, compression, store)?;
        // It leaves the last level that it played, as a direct recording does. A pause still ends that pulse.
        let end = if milliseconds == 0 { Signal::NoEdge } else { Signal::Pause { milliseconds } };
        store.signals.extend([Signal::Runs { bytes, rate }, end]);
        "Recording".into()
    };
    Ok((Action::Play(first..store.signals.len()), Label::Piece(description)))
}

fn data_description(bytes: usize) -> String {
    format!("Data, {bytes} byte{}", if bytes == 1 { "" } else { "s" })
}

fn data_label(bytes: &[u8]) -> Label {
    match standard::name(bytes) {
        Some(name) => Label::Header(name),
        None if bytes.first() == Some(&standard::DATA_SYNC) => Label::Body(data_description(bytes.len())),
        None => Label::Stretch(data_description(bytes.len())),
    }
}

/// The choices of a selection block, as far as they are whole.
fn selection(body: &[u8]) -> (Action, Label) {
    let mut cursor = Cursor::new(body);
    let choices = (0..cursor.byte().unwrap_or(0)).map_while(|_| Some((cursor.word()?, cursor.counted(1, 1)?)));
    let (offsets, names): (_, Vec<&[u8]>) = choices.map(|(offset, name)| (offset.cast_signed(), &body[name])).unzip();
    (Action::Select(offsets), Label::Stretch(format!("Choice: {}", printable(&names.join(&b", "[..])))))
}

/// The label of a block that has no effect on the signal.
fn note(id: u8, body: &[u8]) -> Label {
    match (id, printable(body)) {
        (0x22, _) => Label::GroupEnd,
        (_, text) if text.is_empty() => Label::None,
        (0x21, name) => Label::GroupStart(name),
        (0x30 | 0x31, text) => Label::Stretch(text),
        _ => Label::None,
    }
}

/// How the turbo and the pure data blocks both end.
fn bits_and_pause(cursor: &mut Cursor) -> Option<(Range<usize>, Bits, Signal)> {
    let (used, milliseconds) = (cursor.byte()?, cursor.word()?);
    let bytes = cursor.counted(3, 1)?;
    Some((bytes.clone(), Bits::new(bytes, used), Signal::Pause { milliseconds }))
}

/// Passes over a block that has no effect on the signal.
fn pass_over(id: u8, cursor: &mut Cursor) -> Option<Range<usize>> {
    // The bytes before the count, the count's width, and the size of what it counts.
    let (before, width, item_size) = match id {
        0x21 | 0x30 => (0, 1, 1), // group start, text
        0x22 => (0, 0, 0),        // group end
        0x32 => (0, 2, 1),        // archive information
        0x31 => (1, 1, 1),        // message
        0x34 => (8, 0, 0),        // emulation information
        0x35 => (16, 4, 1),       // custom information
        0x40 => (1, 3, 1),        // Spectrum snapshot
        0x5A => (9, 0, 0),        // the header of a second image, joined on
        _ => (0, 4, 1),           // the format's rule for every other block, present and future
    };
    cursor.span(before)?;
    cursor.counted(width, item_size)
}
