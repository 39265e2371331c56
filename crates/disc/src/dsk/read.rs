//! Opens DSK images. Tools have bent the format in many ways, so only what leaves data in doubt is an error.

use std::sync::Arc;

use super::{Kind, MAX_TRACKS, OFFSETS_SIGNATURE, PAGE, starts_like, track_header_size};
use crate::cursor::Cursor;
use crate::field::SectorId;
use crate::record::{Offsets, Record, Records};
use crate::{Disc, Error, layout};

/// Tools disagree about what follows these words in the signatures.
const TRACK_INFO: &[u8] = b"Track-Info";
const OFFSET_INFO: &[u8] = b"Offset-Info";

struct Header {
    cylinders: u8,
    sides: u8,
    track_size: u16,
    track_pages: [u8; MAX_TRACKS],
}

impl Header {
    /// The size given for a track's block, which is 0 for a track that is left out. Where a tool has filled in only
    /// the other kind's field, that one is used.
    fn block_size(&self, kind: Kind, number: usize) -> usize {
        let has_table = self.track_pages.iter().any(|&pages| pages != 0);
        if has_table && (kind == Kind::Extended || self.track_size == 0) {
            self.track_pages.get(number).map_or(0, |&pages| usize::from(pages) * PAGE)
        } else {
            self.track_size.into()
        }
    }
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
        let stated = header.block_size(kind, tracks.len());
        let offset = file.offset();
        let is_left_out = stated == 0 && (kind == Kind::Extended || header.block_size(kind, 0) != 0);
        if is_left_out || (offset > PAGE && is_past_the_tracks(file.rest())) {
            tracks.push(None);
            continue;
        }
        let size = true_size(file.rest(), kind, stated);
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

/// Whether all that is left is nothing, the Offset-Info or an archive's short note. Headers often count more tracks
/// than were written, whereas a file that was cut by accident hardly ever stops just between two.
fn is_past_the_tracks(rest: &[u8]) -> bool {
    let is_note = rest.len() < PAGE && !starts_like(rest, &TRACK_INFO[..rest.len().min(TRACK_INFO.len())]);
    rest.is_empty() || is_note || starts_like(rest, OFFSET_INFO)
}

/// The size of the block at the start of `rest`. Tools get it wrong: they leave out its header, round it down, or do
/// not pad the block to it. So the block's own list of sectors is believed, if only that leads to the next block.
fn true_size(rest: &[u8], kind: Kind, stated: usize) -> usize {
    let Some(listed) = listed_size(rest, kind) else { return stated };
    let next_after = |size: usize| rest.get(size..).filter(|_| size > 0);
    let sizes = [stated, listed, listed.next_multiple_of(PAGE)];
    let leads_to = |is_next: fn(&[u8]) -> bool| sizes.into_iter().find(|&size| next_after(size).is_some_and(is_next));
    leads_to(|next| next.is_empty() || starts_like(next, TRACK_INFO) || starts_like(next, OFFSET_INFO))
        .or_else(|| leads_to(is_past_the_tracks))
        .unwrap_or(stated)
}

/// What a block's header and the sectors that it lists add up to, if a track could be so large.
fn listed_size(block: &[u8], kind: Kind) -> Option<usize> {
    let mut block = Cursor::new(block);
    block.take(20).filter(|start| starts_like(start, TRACK_INFO))?;
    let [size_code, count, _, _] = block.array()?;
    let count = usize::from(count);
    let list = block.take(8 * count)?.as_chunks::<8>().0;
    let data = match kind {
        Kind::Plain => count * slot_size(size_code),
        Kind::Extended => list.iter().map(stored_length).sum(),
    };
    Some(track_header_size(count) + data).filter(|&size| size <= usize::from(u16::MAX))
}

fn stored_length(&[.., low, high]: &[u8; 8]) -> usize {
    u16::from_le_bytes([low, high]).into()
}

fn read_track(file: &mut Cursor, kind: Kind, size: usize) -> Result<Option<Records>, Fault> {
    let is_cut = file.rest().len() < size;
    let mut block = Cursor::new(file.take_up_to(size));
    let short = |fault| if is_cut { Fault::Cut } else { fault };
    let Some(signature) = block.take(16) else { return Err(short(Fault::NoTrackInfo)) };
    if !starts_like(signature, TRACK_INFO) {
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
    // Some tools put plain tracks, which give no lengths, under an extended header.
    let has_lengths = kind == Kind::Extended && (slot.is_none() || list.iter().any(|entry| entry[4..] != [0; 4]));
    let mut sectors = Vec::with_capacity(count);
    for entry @ &[c, h, r, n, st1, st2, ..] in list {
        let id = SectorId::from([c, h, r, n]);
        let stored = if has_lengths { stored_length(entry) } else { slot.unwrap_or(id.size()) };
        let mut data = block.take_up_to(stored);
        if is_cut && data.len() < stored {
            return Err(Fault::Cut);
        }
        if !has_lengths {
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
    let slot = slot_size(size_code);
    (is_cut || slot * count <= room).then_some(slot)
}

fn slot_size(size_code: u8) -> usize {
    if size_code == 6 { 0x1800 } else { SectorId::from([0, 0, 0, size_code]).size() }
}

/// Reads the Offset-Info block, if a whole one follows the tracks. It only refines timing, so a bad one is ignored.
fn read_offsets(file: &mut Cursor, tracks: &mut [Option<Records>]) -> Option<()> {
    if !starts_like(file.take(OFFSETS_SIGNATURE.len())?, OFFSET_INFO) {
        return None;
    }
    // SAMdisk gives a length even to a track that is left out. A block with no room for those is without them.
    let used = &tracks[..=tracks.iter().rposition(Option::is_some)?];
    let words: usize = used.iter().map(|track| 1 + track.as_ref().map_or(0, |records| records.sectors.len())).sum();
    let lists_every_track = file.rest().len() >= 2 * words;
    let mut all = Vec::new();
    for track in used.iter().filter(|track| lists_every_track || track.is_some()) {
        let length = file.word()?;
        let Some(records) = track else { continue };
        all.push(Offsets { length, ids: records.sectors.iter().map(|_| file.word()).collect::<Option<_>>()? });
    }
    for (records, offsets) in tracks.iter_mut().flatten().zip(all) {
        records.offsets = Some(offsets);
    }
    Some(())
}
