//! Saves a disc as an extended DSK image.

use std::borrow::Cow;

use super::{EXTENDED_SIGNATURE, MAX_TRACKS, OFFSETS_SIGNATURE, PAGE, TRACK_SIGNATURE, rewritten, track_header_size};
use crate::record::{Offsets, Records};
use crate::{Disc, Error};

const CREATOR: &[u8; 14] = b"Caiman\0\0\0\0\0\0\0\0";
/// Sectors that overlap can claim far more than their track holds, and each claim is read to check its CRC.
const MAX_DUMPED: usize = 32 << 20;

pub(crate) fn write(disc: &Disc) -> Result<Vec<u8>, Error> {
    let (cylinders, sides) = (disc.cylinders().max(1), disc.sides());
    let tracks = usize::from(cylinders) * usize::from(sides);
    if tracks > MAX_TRACKS {
        return Err(Error::TooManyTracks { tracks });
    }
    let mut file = [EXTENDED_SIGNATURE.as_slice(), CREATOR, &[cylinders, sides, 0, 0]].concat();
    let size_table = file.len();
    file.resize(PAGE, 0);

    let mut offset_info = OFFSETS_SIGNATURE.to_vec();
    let (mut had_offsets, mut dumped) = (false, 0);
    let places = (0..cylinders).flat_map(|cylinder| (0..sides).map(move |side| (cylinder, side)));
    for (number, (cylinder, side)) in places.enumerate() {
        let track = disc.track(cylinder, side);
        if track.records().is_none() {
            dumped += track.sectors().map(|sector| sector.id.size()).sum::<usize>();
            if dumped > MAX_DUMPED {
                return Err(Error::TrackTooLarge { cylinder, side });
            }
        }
        let dump = if track.has_flux() { crate::flux::dump } else { rewritten::dump };
        let records = track.records().map_or_else(|| Cow::Owned(dump(track)), Cow::Borrowed);
        if records.sectors.is_empty() && track.records().is_none() {
            offset_info.extend([0, 0]);
            continue;
        }
        let pages = write_track(&mut file, &records, cylinder, side);
        file[size_table + number] = pages.ok_or(Error::TrackTooLarge { cylinder, side })?;

        had_offsets |= records.offsets.is_some();
        let mut offsets = records.offsets.clone().unwrap_or_else(|| Offsets::measure(track));
        offsets.ids.resize(records.sectors.len(), 0);
        offset_info.extend([offsets.length].iter().chain(&offsets.ids).flat_map(|word| word.to_le_bytes()));
    }
    if had_offsets {
        file.extend(offset_info);
    }
    Ok(file)
}

/// Appends a track's block, and returns its size in pages. `None` if the format has no room for it.
fn write_track(file: &mut Vec<u8>, records: &Records, cylinder: u8, side: u8) -> Option<u8> {
    let start = file.len();
    let &Records { data_rate, recording_mode, size_code, gap, filler, ref sectors, .. } = records;
    let count = u8::try_from(sectors.len()).ok()?;
    file.extend(TRACK_SIGNATURE);
    file.extend([cylinder, side, data_rate, recording_mode, size_code, count, gap, filler]);
    for record in sectors {
        file.extend(<[u8; 4]>::from(record.id));
        file.extend([record.st1, record.st2]);
        file.extend(u16::try_from(record.data.len()).ok()?.to_le_bytes());
    }
    file.resize(start + track_header_size(sectors.len()), 0);
    for record in sectors {
        file.extend(&record.data);
    }
    file.resize(file.len().next_multiple_of(PAGE), 0);
    u8::try_from((file.len() - start) / PAGE).ok()
}
