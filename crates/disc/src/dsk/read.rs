//! Opens DSK images. Tools have bent the format in many ways, so only what leaves data in doubt is an error.

use std::sync::Arc;

use super::{Kind, MAX_TRACKS, OFFSETS_SIGNATURE, PAGE, starts_like, track_header_size};
use crate::cursor::Cursor;
use crate::field::SectorId;
use crate::record::{Offsets, Record, Records};
use crate::{Disc, Error, layout};

/// The cylinders of Amstrad's formats. A file that stops between tracks after so many has only overstated its count.
const USUAL_CYLINDERS: u8 = 40;

struct Header {
    cylinders: u8,
    sides: u8,
    track_size: u16,
    track_pages: [u8; MAX_TRACKS],
}

enum Fault {
    Cut,
    NoTrackInfo,
    TooManySectors,
}

pub(crate) fn read(bytes: &[u8]) -> Result<Disc, Error> {
    let kind = Kind::of(bytes).ok_or(Error::NotAnImage)?;
    let mut file = Cursor::new(bytes);
    let header = read_header(&mut file).ok_or(Error::CutInHeader { length: bytes.len() })?;
    let Header { cylinders, sides, .. } = header;
    let count = usize::from(cylinders) * usize::from(sides);
    if count == 0 || sides > 2 || (kind == Kind::Extended && count > MAX_TRACKS) {
        return Err(Error::Geometry { cylinders, sides });
    }

    let mut tracks = Vec::with_capacity(count);
    for (cylinder, side) in (0..cylinders).flat_map(|cylinder| (0..sides).map(move |side| (cylinder, side))) {
        let size = match kind {
            Kind::Plain => usize::from(header.track_size),
            Kind::Extended => usize::from(header.track_pages[tracks.len()]) * PAGE,
        };
        let offset = file.offset();
        if (kind == Kind::Extended && size == 0) || (file.rest().is_empty() && cylinder >= USUAL_CYLINDERS) {
            tracks.push(None);
            continue;
        }
        tracks.push(read_track(&mut file, kind, size).map_err(|fault| match fault {
            Fault::Cut => Error::CutInTrack { length: bytes.len(), cylinder, side },
            Fault::NoTrackInfo => Error::NoTrackInfo { cylinder, side, offset },
            Fault::TooManySectors => Error::TooManySectors { cylinder, side },
        })?);
    }
    read_offsets(&mut file, &mut tracks);

    let mut surfaces = [Vec::new(), Vec::new()];
    for (number, records) in tracks.into_iter().enumerate() {
        surfaces[number % usize::from(sides)].push(Arc::new(records.map(layout::lay_out).unwrap_or_default()));
    }
    Ok(Disc::from_sides(surfaces))
}

fn read_header(file: &mut Cursor) -> Option<Header> {
    file.take(48)?;
    let [cylinders, sides] = file.array()?;
    // Some tools keep flags in the top bits of the sides, and some leave them at 0.
    Some(Header { cylinders, sides: (sides & 0x3F).max(1), track_size: file.word()?, track_pages: file.array()? })
}

fn read_track(file: &mut Cursor, kind: Kind, size: usize) -> Result<Option<Records>, Fault> {
    let is_cut = file.rest().len() < size;
    let mut block = Cursor::new(file.take_up_to(size));
    let short = |fault| if is_cut { Fault::Cut } else { fault };
    let Some(signature) = block.take(16) else { return Err(short(Fault::NoTrackInfo)) };
    if !starts_like(signature, b"Track-Info") {
        // A plain DSK has no way to leave a track out, so tools fill its block with one value.
        let is_blank = !is_cut && signature.iter().all(|&byte| byte == signature[0]);
        return if is_blank { Ok(None) } else { Err(short(Fault::NoTrackInfo)) };
    }
    // The block's own cylinder and side are often wrong. Its place in the file decides.
    let [_, _, data_rate, recording_mode, size_code, count, gap, filler] =
        block.array().ok_or(short(Fault::NoTrackInfo))?;
    let count = usize::from(count);
    let list = block.take(track_header_size(count) - block.offset()).ok_or(short(Fault::TooManySectors))?;
    let list = &list.as_chunks::<8>().0[..count];

    let slot = plain_slot(size_code, count, block.rest().len(), is_cut);
    let mut sectors = Vec::with_capacity(count);
    for &[c, h, r, n, st1, st2, low, high] in list {
        let id = SectorId::from([c, h, r, n]);
        let stored = match kind {
            Kind::Plain => slot.unwrap_or(id.size()),
            Kind::Extended => usize::from(u16::from_le_bytes([low, high])),
        };
        let mut data = block.take_up_to(stored);
        if is_cut && data.len() < stored {
            return Err(Fault::Cut);
        }
        if kind == Kind::Plain {
            data = &data[..data.len().min(id.size())];
        }
        sectors.push(Record { id, st1, st2, data: data.to_vec() });
    }
    let (data_rate, recording_mode) = if kind == Kind::Plain { (0, 0) } else { (data_rate, recording_mode) };
    Ok(Some(Records { data_rate, recording_mode, size_code, gap, filler, sectors, offsets: None }))
}

/// The room that each sector has in a plain DSK. `None` if the track's size code cannot be right, which leaves each
/// sector's own.
fn plain_slot(size_code: u8, count: usize, room: usize, is_cut: bool) -> Option<usize> {
    let slot = if size_code == 6 { 0x1800 } else { SectorId::from([0, 0, 0, size_code]).size() };
    (is_cut || slot * count <= room).then_some(slot)
}

/// Reads the Offset-Info block, if a whole one follows the tracks. It only refines timing, so a bad one is ignored.
fn read_offsets(file: &mut Cursor, tracks: &mut [Option<Records>]) -> Option<()> {
    if !starts_like(file.take(OFFSETS_SIGNATURE.len())?, b"Offset-Info") {
        return None;
    }
    let mut all = Vec::new();
    for records in tracks.iter().flatten() {
        let length = file.word()?;
        all.push(Offsets { length, ids: records.sectors.iter().map(|_| file.word()).collect::<Option<_>>()? });
    }
    for (records, offsets) in tracks.iter_mut().flatten().zip(all) {
        records.offsets = Some(offsets);
    }
    Some(())
}
