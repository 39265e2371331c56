//! Masters a track from its blocks. A block is some data, usually a sector, and the gap after it.

use std::iter::repeat_n;

use super::gap::Gap;
use super::stream::{Draft, Sample, Streams, UNKNOWN_ELEMENT};
use super::{Cause, Encoder, Outline, TOO_SHORT, numbers};
use crate::Mark;
use crate::cursor::Cursor;
use crate::flux::{BYTE, Cell, MAX_CELLS};

const FORWARD_GAP: usize = 1;
const BACKWARD_GAP: usize = 2;
const SIZES_IN_BITS: usize = 4;

/// The encoding of a block whose samples are all cells, with no clock to add.
const RAW_BLOCK: usize = 2;

const SYNC: u8 = 1;
const DATA: u8 = 2;
const GAP: u8 = 3;
const RAW: u8 = 4;
const FUZZY: u8 = 5;

const TOO_LONG: Cause = "has a track of more than 262,144 bit cells";

/// The track's cells, from the index.
pub(super) fn cells(data: &[u8], outline: &Outline, encoder: Encoder) -> Result<Vec<Cell>, Cause> {
    let mut descriptors = Cursor::new(data);
    let mut streams = Streams::new(data);
    let mut drafts = Vec::new();
    for number in 1..=outline.blocks {
        let [_, gap_cells, gap_offset, _, encoding, flags, filler, data_offset] =
            numbers(&mut descriptors).ok_or(TOO_SHORT)?;
        let flags = if encoder == Encoder::Sps { flags } else { 0 };
        streams.seek(data_offset);
        add_data(&mut drafts, &mut streams, if flags & SIZES_IN_BITS == 0 { 8 } else { 1 }, encoding == RAW_BLOCK)?;
        if gap_cells > MAX_CELLS - drafts.len() {
            return Err(TOO_LONG);
        }
        if gap_cells > 0 {
            streams.seek(gap_offset);
            let filler = [filler as u8];
            let gap = Gap::read(&mut streams, flags & FORWARD_GAP != 0, flags & BACKWARD_GAP != 0, &filler)?;
            let index = gap_cells.checked_sub(outline.start).filter(|_| number == outline.blocks);
            gap.add_to(&mut drafts, gap_cells, index);
        }
    }
    let mut cells = add_clocks(&drafts);
    cells.rotate_right(outline.start.checked_rem(drafts.len()).unwrap_or(0));
    Ok(cells)
}

/// `unit` is the number of bits that the stream's sizes count in.
fn add_data(drafts: &mut Vec<Draft>, streams: &mut Streams, unit: usize, is_raw: bool) -> Result<(), Cause> {
    let mut follows_mark = false;
    while let Some((kind, size)) = streams.element()? {
        let bits = size.saturating_mul(unit);
        let is_raw = is_raw || matches!(kind, SYNC | RAW);
        let cells = bits.saturating_mul(if is_raw { 1 } else { 2 });
        if cells > MAX_CELLS - drafts.len() {
            return Err(TOO_LONG);
        }
        let is_whole_field = std::mem::take(&mut follows_mark);
        match kind {
            FUZZY => add_fuzzy(drafts, cells, is_whole_field),
            SYNC | DATA | GAP | RAW if is_raw => drafts.extend(streams.sample(bits)?.raw()),
            DATA | GAP => {
                let sample = streams.sample(bits)?;
                follows_mark = [Mark::Data, Mark::DeletedData].iter().any(|&mark| sample.bytes == [mark as u8]);
                drafts.extend(sample.clocked());
            }
            _ => return Err(UNKNOWN_ELEMENT),
        }
    }
    Ok(())
}

/// An encoder may call a whole data field fuzzy, and so lose which of its bytes were. Loaders that read such a sector
/// twice look for a difference in its second half, and some want none in the first, so that half is made steady.
fn add_fuzzy(drafts: &mut Vec<Draft>, cells: usize, is_whole_field: bool) {
    let steady = if is_whole_field { cells / BYTE / 2 * BYTE } else { 0 };
    drafts.extend(Sample { bytes: &[0xE5], bits: 8 }.clocked().cycle().take(steady));
    drafts.extend(repeat_n(Some(Cell::Weak), cells - steady));
}

/// MFM has a reversal in a clock cell only if there is none on either side.
fn add_clocks(drafts: &[Draft]) -> Vec<Cell> {
    let mut cells = Vec::with_capacity(drafts.len());
    let mut before = drafts.last().copied().flatten();
    for (at, &draft) in drafts.iter().enumerate() {
        let after = *drafts.get(at + 1).unwrap_or(&drafts[0]);
        cells.push(draft.unwrap_or(Cell::from(before != Some(Cell::Reversal) && after != Some(Cell::Reversal))));
        before = draft;
    }
    cells
}
