//! Flux images of our own discs, and what they read back as.

mod hfe;
mod ipf;

use super::{BYTE, Cell, decode};
use crate::{Disc, Encoding, Mark, SectorId, Track};

/// Three cylinders of nine sectors, full of seeded noise.
fn sample_disc(sides: u8) -> Disc {
    let mut random = fastrand::Rng::with_seed(5);
    let mut disc = Disc::blank(3, sides);
    for (cylinder, head) in (0..3).flat_map(|cylinder| (0..sides).map(move |head| (cylinder, head))) {
        let ids: Vec<_> = (1..=9).map(|record| SectorId { cylinder, head, record, size_code: 2 }).collect();
        disc.format_track(cylinder, head, &ids, 0x52, 0xE5);
        for id in ids {
            let data: Vec<u8> = (0..512).map(|_| random.u8(..)).collect();
            disc.write_sector(cylinder, head, id.record, &data).unwrap();
        }
    }
    disc
}

fn bits(bytes: &[u8]) -> Vec<bool> {
    bytes.iter().flat_map(|byte| (0..8).map(move |bit| byte << bit & 0x80 != 0)).collect()
}

fn packed(bits: &[bool]) -> Vec<u8> {
    bits.chunks(8).map(|eight| (0..).zip(eight).map(|(at, &bit)| u8::from(bit) << (7 - at)).sum()).collect()
}

/// The cells that a drive would write for a track.
fn recorded(track: &Track) -> Vec<bool> {
    let is_fm = track.encoding() == Encoding::Fm;
    let data = bits(&track.bytes(0, track.length() as usize));
    let before = data.last().into_iter().chain(&data);
    let mut cells: Vec<bool> = before.zip(&data).flat_map(|(&before, &bit)| [is_fm || !before && !bit, bit]).collect();
    let marks = std::iter::successors(track.next_mark(0), |&(cell, _)| track.next_mark(cell + 1));
    for (cell, _) in marks.take_while(|&(cell, _)| cell < track.length()).filter(|&(_, mark)| mark != Mark::Index) {
        let first = cell as usize * BYTE;
        let missing = if is_fm { [4, 6, 8].map(|at| first + at) } else { [6, 22, 38].map(|at| first - at) };
        missing.into_iter().for_each(|clock| cells[clock] = false);
    }
    cells
}

fn decoded(cells: &[bool]) -> Track {
    decode(cells.iter().map(|&cell| cell.into()).collect())
}

fn disc_of(track: Track) -> Disc {
    let mut disc = Disc::blank(1, 1);
    *disc.track_mut(0, 0) = track;
    disc
}

/// Each sector's ID, data and whether both pass their CRCs, in order of number.
fn contents(track: &Track) -> Vec<([u8; 4], Vec<u8>, bool)> {
    let read = |sector: crate::track::Sector| {
        let ((cell, mark), size) = (sector.data_mark.unwrap(), sector.id.size());
        (sector.id.into(), track.bytes(cell + 1, size), sector.id_is_sound && track.is_sound(cell, mark, size))
    };
    let mut sectors: Vec<_> = track.sectors().map(read).collect();
    sectors.sort();
    sectors
}

#[track_caller]
fn assert_same_sectors(disc: &Disc, original: &Disc) {
    assert_eq!((disc.cylinders(), disc.sides()), (original.cylinders(), original.sides()));
    for (cylinder, side) in (0..disc.cylinders()).flat_map(|cylinder| [(cylinder, 0), (cylinder, 1)]) {
        assert_eq!(contents(disc.track(cylinder, side)), contents(original.track(cylinder, side)));
    }
}

fn data_cell(track: &Track, record: u8) -> u64 {
    track.find_data(record).unwrap().1
}

/// Cuts and mutates an image. `mend` puts its checksums right, so that the damage gets past them.
fn survives_damage(image: &[u8], headers: usize, mend: fn(&mut [u8])) {
    let mut random = fastrand::Rng::with_seed(6);
    let mut opened = 0;
    for _ in 0..200 {
        let _ = Disc::parse(&image[..random.usize(..image.len())]);
        let mut damaged = image.to_vec();
        for _ in 0..random.usize(1..4) {
            let end = if random.bool() { headers } else { image.len() };
            damaged[random.usize(8..end)] = random.u8(..);
        }
        mend(&mut damaged);
        if let Ok(disc) = Disc::parse(&damaged) {
            opened += 1;
            let _ = disc.to_dsk();
        }
    }
    assert!((1..200).contains(&opened), "{opened} opened");
}

#[test]
fn a_sector_reads_wherever_the_index_cuts_it() {
    let disc = sample_disc(1);
    let track = disc.track(0, 0);
    let id = track.sectors().next().unwrap().id_cell as usize * BYTE;
    let mut cells = recorded(track);
    cells.extend([true, false, false, true, false]);
    for index in (id - 70..id + 1200).step_by(13) {
        let turned = decoded(&[&cells[index..], &cells[..index]].concat());
        assert_eq!(contents(&turned), contents(track), "index at {index}");
        let expected = (data_cell(track, 5) as usize * BYTE - index) / BYTE;
        assert!(data_cell(&turned, 5).abs_diff(expected as u64) <= 1);
    }
}

#[test]
fn a_read_that_runs_over_a_splice_is_out_of_step_until_the_next_mark() {
    let disc = sample_disc(1);
    let original = disc.track(0, 0);
    let mark = data_cell(original, 1);
    let mut cells = recorded(original);
    cells.remove((mark as usize + 530) * BYTE);
    let track = decoded(&cells);
    assert_eq!(contents(&track), contents(original));
    assert_eq!(track.byte_after_mark(mark, mark + 520), 0x4E);
    // The clock bits of the gap, and of the next ID's sync bytes.
    assert_eq!(track.byte_after_mark(mark, mark + 540), 0x21);
    let (id, _) = track.next_mark(mark + 1).unwrap();
    assert_eq!((track.byte_after_mark(mark, id - 2), track.byte(id - 2)), (0x14, 0xA1));
}

#[test]
fn only_the_first_sync_byte_needs_its_clock_missing() {
    let disc = sample_disc(1);
    let original = disc.track(0, 0);
    let mut cells = recorded(original);
    let mark = data_cell(original, 1) as usize * BYTE;
    (cells[mark - 6], cells[mark - 22]) = (true, true);
    assert_eq!(contents(&decoded(&cells)), contents(original));
    cells[mark - 38] = true;
    assert!(decoded(&cells).find_data(1).is_none());
}

#[test]
fn a_long_track_still_passes_in_one_turn() {
    let disc = sample_disc(1);
    let track = decoded(&[recorded(disc.track(0, 0)), bits(&[0xAA; 400])].concat());
    assert_eq!((track.length(), track.time_of(6450)), (6450, 200_000));
}

#[test]
fn a_stretch_with_no_flux_is_weak() {
    let disc = sample_disc(1);
    let mark = data_cell(disc.track(0, 0), 2);
    let mut cells = recorded(disc.track(0, 0));
    cells[(mark as usize + 100) * BYTE..][..10 * BYTE].fill(false);
    let track = decoded(&cells);
    assert_eq!([98, 100, 109, 111].map(|at| track.is_weak(mark + at)), [false, true, true, false]);
}

#[test]
fn a_track_without_marks_is_unformatted() {
    for length in [0, 1, 63, 64, 100_000] {
        assert_eq!(decode(vec![Cell::Weak; length]), Track::default());
    }
}

#[test]
fn a_flux_track_can_be_written_to() {
    let mut original = sample_disc(1);
    let mut disc = disc_of(decoded(&recorded(original.track(0, 0))[3..]));
    for disc in [&mut disc, &mut original] {
        disc.write_sector(0, 0, 4, b"new").unwrap();
    }
    assert_eq!(contents(disc.track(0, 0)), contents(original.track(0, 0)));
}

#[test]
fn a_dsk_of_a_flux_disc_keeps_places_gap_data_and_weak_bytes() {
    let mut original = sample_disc(1);
    let [gap, weak] = [1, 3].map(|record| data_cell(original.track(0, 0), record) + 515);
    original.track_mut(0, 0).write(gap, 0xF7);
    let mut cells: Vec<Cell> = recorded(original.track(0, 0))[20 * BYTE..].iter().map(|&cell| cell.into()).collect();
    cells[(weak as usize - 100) * BYTE..][..BYTE].fill(Cell::Weak);
    let disc = disc_of(decode(cells));
    let saved = Disc::parse(&disc.to_dsk().unwrap()).unwrap();
    assert_same_sectors(&saved, &disc);
    let track = saved.track(0, 0);
    assert_eq!((track.length(), track.byte(gap - 20), track.is_weak(weak - 100)), (6230, 0xF7, true));
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_flux_images_keep_their_sectors_as_a_dsk() {
    let folder = std::env::home_dir().unwrap().join(".cache/caiman-corpus/unscored");
    let files = std::fs::read_dir(folder).unwrap().map(|entry| std::fs::read(entry.unwrap().path()).unwrap());
    let images: Vec<_> = files.filter(|bytes| crate::hfe::is_image(bytes) || crate::ipf::is_image(bytes)).collect();
    assert!(!images.is_empty());
    for disc in images.iter().map(|bytes| Disc::parse(bytes).unwrap()) {
        let saved = Disc::parse(&disc.to_dsk().unwrap()).unwrap();
        assert!(!disc.sector_ids(0, 0).is_empty());
        for (cylinder, side) in (0..disc.cylinders()).flat_map(|cylinder| [(cylinder, 0), (cylinder, 1)]) {
            let mut ids = disc.sector_ids(cylinder, side);
            ids.truncate(255);
            assert_eq!(saved.sector_ids(cylinder, side), ids);
            for id in ids {
                // A sector that is longer than its track is saved for one turn.
                let [before, after] = [&disc, &saved].map(|disc| {
                    disc.read_sector(cylinder, side, id.record).map(|data| data[..data.len().min(6144)].to_vec())
                });
                assert!(before == after, "{id:?}");
            }
        }
    }
}
