//! The records of a track that has been written to.
//!
//! A fresh dump knows less than the image did: it has no gap data, and makes up its readings of a weak sector. So each
//! sector that the writing left alone keeps the record that it came with.

use crate::layout;
use crate::record::{MAX_TRACK_DATA, Offsets, Record, Records};
use crate::track::{Sector, Track};

pub(super) fn dump(track: &Track) -> Records {
    let fresh = Records::read_from(track);
    let Some(former) = track.former_records() else { return fresh };
    let before = layout::lay_out(former.clone());
    let originals: Vec<(Sector, &Record)> = before.sectors().zip(&former.sectors).collect();

    let mut sectors = fresh.sectors.clone();
    let mut in_place = 0;
    for (sector, record) in track.sectors().zip(&mut sectors) {
        let is_same =
            |old: &Sector| (old.id_cell, old.id, old.id_is_sound) == (sector.id_cell, sector.id, sector.id_is_sound);
        if let Some((old, original)) = originals.iter().find(|(old, original)| is_same(old) && original.id == old.id) {
            in_place += 1;
            carry_over(record, original, (track, &sector), (&before, old));
        }
    }
    if sectors.iter().map(|record| record.data.len()).sum::<usize>() > MAX_TRACK_DATA {
        fresh
    } else if in_place == sectors.len() && in_place == former.sectors.len() {
        Records { sectors, ..former.clone() }
    } else {
        Records { sectors, offsets: former.offsets.as_ref().map(|_| Offsets::measure(track)), ..fresh }
    }
}

/// Replaces a fresh record by the original if the sector is as it was, or else gives it back its gap data.
fn carry_over(
    record: &mut Record,
    original: &Record,
    (track, new): (&Track, &Sector),
    (before, old): (&Track, &Sector),
) {
    let (Some((cell, mark)), Some((old_cell, old_mark))) = (new.data_mark, old.data_mark) else {
        if new.data_mark == old.data_mark {
            record.clone_from(original);
        }
        return;
    };
    let size = new.id.size();
    // What is stored is not on the track when it is several readings, or a tool's padding.
    let is_on_track = before.bytes(old_cell + 1, original.data.len()) == original.data;
    let stored = if is_on_track { original.data.len() } else { size };
    let is_sound = track.is_sound(cell, mark, size);
    let extent = if is_sound { stored.max(size) } else { stored };
    let is_same = |cell| (track.byte(cell), track.is_weak(cell)) == (before.byte(cell), before.is_weak(cell));
    if (cell, mark, is_sound) == (old_cell, old_mark, before.is_sound(old_cell, old_mark, size))
        && (cell + 1..).take(extent).all(is_same)
    {
        record.clone_from(original);
    } else if stored > size && record.data.len() == size && (is_sound || !stored.is_multiple_of(size)) {
        record.data = track.bytes(cell + 1, stored);
    }
}
