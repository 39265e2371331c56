//! Describes a track from a flux image as fully as an extended DSK image can.

use crate::record::{Offsets, Records};
use crate::{Mark, Track};

/// The track's sectors, where each of them lies, and any gap that holds more than the usual filler.
pub(crate) fn dump(track: &Track) -> Records {
    let mut records = Records::read_from(track);
    // The format counts a track's sectors in a byte.
    records.sectors.truncate(u8::MAX.into());
    records.offsets = Some(Offsets::measure(track));
    for (record, sector) in records.sectors.iter_mut().zip(track.sectors()) {
        let size = sector.id.size();
        if let Some((cell, _)) = sector.data_mark
            && record.data.len() == size
            && !record.has_bad_data()
            && let Some(length) = length_with_gap(track, cell, size)
        {
            // A whole number of sectors would be taken for several readings of a weak one.
            record.data = track.bytes(cell + 1, length - usize::from(length.is_multiple_of(size)));
        }
    }
    records
}

/// The bytes from the data mark in `cell` to the next sync bytes or the index, if the gap among them is unusual.
fn length_with_gap(track: &Track, cell: u64, size: usize) -> Option<usize> {
    let encoding = track.encoding();
    let (next, _) = track.next_mark(cell + 1)?;
    let index = (cell + 1).next_multiple_of(track.length());
    let length = next.saturating_sub(encoding.sync().len() as u64).min(index).checked_sub(cell + 1)? as usize;
    let bytes = track.bytes(cell + 1, length);
    let gap = bytes.get(size + 2..length.checked_sub(encoding.preamble(Mark::Id).len())?)?;
    gap.iter().any(|&byte| byte != encoding.gap_byte()).then_some(length)
}
