//! Images are built byte by byte, opened, and judged by what can be read from their tracks.

mod corpus;
mod habits;

use super::*;

/// R, N, ST1, ST2 and the stored data.
type Entry = (u8, u8, u8, u8, Vec<u8>);

fn pattern(seed: u64, length: usize) -> Vec<u8> {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..length).map(|_| rng.u8(..)).collect()
}

fn sound(record: u8) -> Entry {
    (record, 2, 0, 0, pattern(record.into(), 512))
}

fn usual() -> Vec<Entry> {
    (1..=9).map(sound).collect()
}

fn block(sectors: &[Entry]) -> Vec<u8> {
    let mut block = b"Track-Info\r\n\0\0\0\0\0\0\0\0\x02".to_vec();
    block.extend([sectors.len() as u8, 0x52, 0xE5]);
    for (r, n, st1, st2, data) in sectors {
        block.extend([0, 0, *r, *n, *st1, *st2]);
        block.extend((data.len() as u16).to_le_bytes());
    }
    block.resize(block.len().next_multiple_of(256), 0);
    block.extend(sectors.iter().flat_map(|sector| &sector.4));
    block.resize(block.len().next_multiple_of(256), 0);
    block
}

/// An extended image. A track with no sectors is left out.
fn extended(sides: u8, tracks: &[Vec<Entry>]) -> Vec<u8> {
    let blocks: Vec<_> = tracks.iter().map(|track| if track.is_empty() { Vec::new() } else { block(track) }).collect();
    let mut image = b"EXTENDED CPC DSK File\r\nDisk-Info\r\nCaiman".to_vec();
    image.resize(48, 0);
    image.extend([tracks.len() as u8 / sides, sides, 0, 0]);
    image.extend(blocks.iter().map(|block| (block.len() / 256) as u8));
    image.resize(256, 0);
    [image, blocks.concat()].concat()
}

fn plain(cylinders: u8, sectors: &[Entry]) -> Vec<u8> {
    let block = block(sectors);
    let mut image = b"MV - CPCEMU Disk-File\r\nDisk-Info\r\n".to_vec();
    image.resize(48, 0);
    image.extend([cylinders, 1]);
    image.extend((block.len() as u16).to_le_bytes());
    image.resize(256, 0);
    [image, block.repeat(cylinders.into())].concat()
}

fn open(sectors: Vec<Entry>) -> Disc {
    Disc::parse(&extended(1, &[sectors])).unwrap()
}

fn id_cells(disc: &Disc) -> Vec<u64> {
    disc.track(0, 0).sectors().map(|sector| sector.id_cell).collect()
}

/// ST1 and ST2 of each sector, from reading the ring.
fn statuses(disc: &Disc) -> Vec<(u8, u8)> {
    Records::read_from(disc.track(0, 0)).sectors.iter().map(|record| (record.st1, record.st2)).collect()
}

#[test]
fn the_crc_is_ccitt_over_the_sync_bytes_and_the_mark() {
    assert_eq!(Crc::after(Encoding::Mfm, Mark::Id).bytes(), [0xB2, 0x30]);
    assert_eq!(Crc::after(Encoding::Mfm, Mark::Id).with(&[0, 0, 1, 2]).bytes(), [0xCA, 0x6F]);
}

#[test]
fn a_usual_track_is_laid_out_as_the_controller_formats_it() {
    let disc = open(usual());
    assert_eq!(id_cells(&disc), (0..9).map(|number| 161 + 656 * number).collect::<Vec<_>>());
    assert_eq!(statuses(&disc), [(0, 0); 9]);
    assert_eq!(disc.read_sector(0, 0, 9), Some(sound(9).4));
    let track = disc.track(0, 0);
    assert_eq!((track.time_of(1), track.time_of(6250), track.cell_at(200_031)), (32, 200_000, 6250));
}

#[test]
fn statuses_become_real_faults() {
    let faults = [(0x20, 0x20), (0x20, 0), (1, 1), (0, 0x40), (0x20, 0x60)];
    let sectors = (1..).zip(faults).map(|(r, (st1, st2))| (r, 2, st1, st2, pattern(1, 512))).collect();
    assert_eq!(statuses(&open(sectors)), faults);
}

#[test]
fn bytes_that_differ_between_copies_are_weak() {
    let mut copies = pattern(1, 512).repeat(3);
    copies[512 + 300] ^= 1;
    copies[1024 + 301] ^= 1;
    let mut disc = open(vec![(1, 2, 0x20, 0x20, copies), sound(2)]);
    let weak = |disc: &Disc| (0..6250).filter(|&cell| disc.track(0, 0).is_weak(cell)).collect::<Vec<_>>();
    assert_eq!(weak(&disc), [206 + 300, 206 + 301]);

    disc.write_sector(0, 0, 2, &[1]).unwrap();
    assert_eq!(weak(&Disc::parse(&disc.to_dsk().unwrap()).unwrap()), [206 + 300, 206 + 301]);
    disc.write_sector(0, 0, 1, &[1]).unwrap();
    assert!(weak(&disc).is_empty());
}

#[test]
fn gap_data_follows_the_crc() {
    let data = pattern(1, 512);
    let crc = Crc::after(Encoding::Mfm, Mark::Data).with(&data).bytes();
    let stored = [&data[..], &crc, b"hidden"].concat();
    let disc = open(vec![(1, 2, 0, 0, stored.clone()), sound(2)]);
    assert_eq!(disc.track(0, 0).bytes(206, stored.len()), stored);
    assert_eq!(statuses(&disc), [(0, 0); 2]);
}

#[test]
fn a_sound_sector_that_is_stored_short_or_long_still_reads_well() {
    let disc = open(vec![(1, 2, 0, 0, vec![7; 100]), (2, 1, 0, 0, pattern(2, 512))]);
    assert_eq!(statuses(&disc), [(0, 0); 2]);
    assert_eq!(disc.read_sector(0, 0, 1), Some([vec![7; 100], vec![0xE5; 412]].concat()));
}

#[test]
fn a_sector_whose_id_claims_too_much_has_the_crc_of_its_real_size() {
    let disc = open(vec![(1, 6, 0x20, 0x20, vec![0xE5; 2048]), sound(2)]);
    assert_eq!(disc.read_sector(0, 0, 1).unwrap()[2047..2051], [0xE5, 0x84, 0xCA, 0x4E]);
    assert_eq!(statuses(&disc), [(0x20, 0x20), (0, 0)]);
}

#[test]
fn a_size_6_sector_fits_in_one_turn_and_wraps_round() {
    let disc = open(vec![(1, 6, 0x20, 0x20, pattern(1, 0x1800))]);
    let data = disc.read_sector(0, 0, 1).unwrap();
    assert_eq!(disc.track(0, 0).length(), 6250);
    assert_eq!(data[..0x1800], pattern(1, 0x1800));
    assert_eq!(data[6250..], data[..8192 - 6250]);
}

#[test]
fn reading_on_past_the_splice_stays_as_far_out_of_step_as_the_dumped_gap() {
    for (gap, expected) in [(0x4E, 0xE5), (0x9C, 0xCB), (0x90, 0x08)] {
        let disc = open(vec![(1, 2, 0x20, 0x20, [vec![0xE5; 512], vec![gap; 100], vec![0xFF; 12]].concat())]);
        let track = disc.track(0, 0);
        assert_eq!([300, 750, 6550].map(|cell| track.byte_after_mark(205, cell)), [0xE5, gap, expected]);
        assert_eq!(track.byte_after_mark(6455, 6550), 0xE5);
    }
}

#[test]
fn gaps_shrink_until_ten_sectors_fit() {
    let disc = open((1..=10).map(sound).collect());
    assert_eq!((disc.track(0, 0).length(), statuses(&disc)), (6250, vec![(0, 0); 10]));
}

#[test]
fn a_track_that_is_far_too_full_keeps_its_data_rate() {
    let disc = open((1..=40).map(sound).collect());
    assert_eq!(statuses(&disc), [(0, 0); 40]);
    assert_eq!(disc.track(0, 0).time_of(20_000), 20_000 * 32);
}

#[test]
fn sectors_overlap_where_one_holds_the_next() {
    let inner = open(vec![sound(1), sound(2), sound(3)]);
    let outer = (1, 4, 0x20, 0x20, inner.track(0, 0).bytes(206, 2048));
    let disc = open(vec![outer.clone(), sound(2), sound(3)]);
    assert_eq!(id_cells(&disc), id_cells(&inner));
    assert_eq!(disc.read_sector(0, 0, 1), Some(outer.4));
    assert_eq!(statuses(&disc), [(0x20, 0x20), (0, 0), (0, 0)]);
}

#[test]
fn offset_info_places_the_sectors_and_is_saved() {
    let words = [6300_u16, 500, 4000].map(u16::to_le_bytes).concat();
    let image = [&extended(1, &[vec![sound(1), sound(2)]])[..], b"Offset-Info\r\n\0\0", &words].concat();
    let disc = Disc::parse(&image).unwrap();
    assert_eq!(id_cells(&disc), [500, 4000]);
    assert_eq!(disc.track(0, 0).time_of(6300), 200_000);
    assert_eq!(disc.to_dsk().unwrap(), image);
}

#[test]
fn sides_alternate_and_missing_tracks_are_unformatted() {
    let disc = Disc::parse(&extended(2, &[vec![sound(1)], vec![sound(2)], vec![], vec![sound(4)]])).unwrap();
    let first = |cylinder, side| disc.sector_ids(cylinder, side).first().map(|id| id.record);
    assert_eq!(
        [first(0, 0), first(0, 1), first(1, 0), first(1, 1), first(2, 0)],
        [Some(1), Some(2), None, Some(4), None]
    );
    assert_eq!(Disc::parse(&disc.to_dsk().unwrap()), Ok(disc));
}

#[test]
fn writing_one_track_keeps_the_others_records_and_spares_clones() {
    let odd = vec![(1, 3, 0xA4, 0x32, pattern(1, 777))];
    let original = Disc::parse(&extended(1, &[odd.clone(), usual()])).unwrap();
    let mut disc = original.clone();
    disc.write_sector(1, 0, 5, &[9; 512]).unwrap();
    assert!(disc.is_changed() && !original.is_changed());
    assert_eq!(original.read_sector(1, 0, 5), Some(sound(5).4));

    let saved = disc.to_dsk().unwrap();
    assert!(saved[256..].starts_with(&block(&odd)));
    let reopened = Disc::parse(&saved).unwrap();
    assert_eq!(reopened.track(1, 0).bytes(0, 6250), disc.track(1, 0).bytes(0, 6250));
    assert_eq!(reopened.read_sector(1, 0, 5), Some(vec![9; 512]));
}

#[test]
fn sloppy_headers_are_forgiven() {
    let mut image = plain(40, &usual());
    image[8..34].fill(b'x');
    image[48] = 42;
    image[49] = 0;
    image[256 + 10..256 + 20].fill(1);
    let disc = Disc::parse(&image).unwrap();
    assert_eq!((disc.read_sector(0, 0, 1), disc.read_sector(39, 0, 9)), (Some(sound(1).4), Some(sound(9).4)));
}

#[test]
fn a_cut_or_damaged_file_says_where() {
    assert_eq!(Disc::parse(b"PK"), Err(Error::NotAnImage));
    for mut image in [plain(2, &usual()), extended(1, &[usual(), usual()])] {
        assert_eq!(Disc::parse(&image[..100]), Err(Error::CutInHeader { length: 100 }));
        for length in [0x1404, 0x1410, 0x1500, image.len() - 1] {
            assert_eq!(Disc::parse(&image[..length]), Err(Error::CutInTrack { length, cylinder: 1, side: 0 }));
        }
        image[0x1400] = b'?';
        assert_eq!(Disc::parse(&image), Err(Error::NoTrackInfo { cylinder: 1, side: 0, offset: 0x1400 }));
    }
}

#[test]
fn a_mutated_image_is_refused_or_survives_saving() {
    let mut rng = fastrand::Rng::with_seed(765);
    let words = [6250_u16, 200, 900, 3000].map(u16::to_le_bytes).concat();
    let odd = vec![sound(1), (2, 1, 0x20, 0x20, pattern(2, 768)), (3, 6, 0x20, 0x60, pattern(3, 900))];
    let images = [plain(1, &usual()), [&extended(1, &[odd])[..], b"Offset-Info\r\n\0\0", &words].concat()];
    let mut opened = 0;
    for round in 0..3000 {
        let mut image = images[round % 2].clone();
        for _ in 0..rng.usize(1..6) {
            let place = [rng.usize(48..54), rng.usize(272..304), image.len() - rng.usize(1..9)][rng.usize(..3)];
            image[place] = rng.u8(..) >> rng.u8(..8);
        }
        let Ok(mut disc) = Disc::parse(&image) else { continue };
        opened += 1;
        let Ok(saved) = disc.to_dsk() else { continue };
        assert_eq!(Disc::parse(&saved).unwrap().track(0, 0), disc.track(0, 0), "round {round}");
        disc.track_mut(0, 0).write(rng.u64(..7000), 0);
        assert!(Disc::parse(&disc.to_dsk().unwrap()).is_ok(), "round {round}");
    }
    assert!(opened > 1000);
}

#[test]
fn flipping_swaps_the_sides_and_nothing_else() {
    let mut disc = Disc::blank(40, 1);
    let id = SectorId { cylinder: 3, head: 0, record: 1, size_code: 2 };
    assert!(!disc.flipped().is_changed());
    disc.format_track(3, 0, &[id], 0x52, 0xE5);
    disc.set_write_protected(true);
    let flipped = disc.flipped();
    assert_eq!((flipped.sector_ids(3, 0), flipped.sector_ids(3, 1)), (vec![], vec![id]));
    assert!(flipped.is_changed() && flipped.is_write_protected());
    assert_eq!(flipped.flipped(), disc);
}
