//! What dumpers and other tools put in DSK files, beyond what the format's first description foresaw.

use super::*;

/// Offset-Info with these words, after an image.
fn with_offsets(image: &[u8], words: &[u16]) -> Vec<u8> {
    let words: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
    [image, b"Offset-Info\r\n\0\0", &words].concat()
}

fn with_gap(record: u8, gap: &[u8]) -> Entry {
    let data = sound(record).4;
    let crc = Crc::after(Encoding::Mfm, Mark::Data).with(&data).bytes();
    (record, 2, 0, 0, [&data[..], &crc, gap].concat())
}

/// Opens an image that should have the usual sectors on so many cylinders.
fn assert_usual(image: &[u8], cylinders: u8) {
    let disc = Disc::parse(image).unwrap();
    for (cylinder, record) in (0..cylinders).flat_map(|cylinder| (1..=9).map(move |record| (cylinder, record))) {
        assert_eq!(disc.read_sector(cylinder, 0, record), Some(sound(record).4));
    }
    assert_eq!(disc.sector_ids(cylinders, 0), []);
}

#[test]
fn offset_info_has_a_length_for_a_track_that_is_left_out() {
    let tracks = extended(1, &[vec![sound(1)], vec![], vec![sound(1), sound(2)], vec![]]);
    let whole = with_offsets(&tracks, &[6250, 200, 0, 6240, 500, 4000, 0]);
    for image in [whole.clone(), with_offsets(&tracks, &[6250, 200, 6240, 500, 4000])] {
        let disc = Disc::parse(&image).unwrap();
        assert_eq!(disc.track(2, 0).sectors().map(|sector| sector.id_cell).collect::<Vec<_>>(), [500, 4000]);
        assert!(disc.to_dsk().unwrap().ends_with(&whole[tracks.len()..]));
    }
}

#[test]
fn a_long_sector_that_was_dumped_up_to_the_next_id_runs_straight_on_into_it() {
    let dumped = [vec![0xDD; 258], vec![0x4E; 12], vec![0; 12]].concat();
    let disc = open(vec![(1, 4, 0x20, 0x20, dumped), sound(2)]);
    assert_eq!(disc.read_sector(0, 0, 1).unwrap()[281..290], [0, 0xA1, 0xA1, 0xA1, 0xFE, 0, 0, 2, 2]);
}

#[test]
fn sectors_with_one_id_keep_their_own_data_and_their_order() {
    let twin = |seed| (1, 2, 0, 0, pattern(seed, 512));
    let mut disc = open(vec![twin(7), sound(2), twin(8)]);
    assert_eq!([206, 206 + 2 * 656].map(|cell| disc.track(0, 0).bytes(cell, 512)), [twin(7).4, twin(8).4]);
    disc.write_sector(0, 0, 1, &twin(9).4).unwrap();
    assert_eq!(disc.to_dsk().unwrap(), extended(1, &[vec![twin(9), sound(2), twin(8)]]));
}

#[test]
fn sectors_of_size_6_and_more_keep_every_stored_byte() {
    for (size_code, stored) in [(6, 0x1800), (6, 6304), (6, 0x2000), (7, 0x4000), (8, 0x8000), (0xFF, 300)] {
        let image = extended(1, &[vec![(1, size_code, 0x20, 0x20, pattern(1, stored))]]);
        let disc = Disc::parse(&image).unwrap();
        assert_eq!(disc.read_sector(0, 0, 1).unwrap()[..stored], pattern(1, stored));
        assert_eq!(disc.to_dsk().unwrap(), image);
    }
}

#[test]
fn more_than_29_sectors_take_a_longer_header() {
    let image = extended(1, &[(1..=32).map(|r| (r, 0, 0, 0, pattern(r.into(), 128))).collect(), usual()]);
    let disc = Disc::parse(&image).unwrap();
    assert_eq!((disc.read_sector(0, 0, 32), disc.read_sector(1, 0, 1)), (Some(pattern(32, 128)), Some(sound(1).4)));
}

#[test]
fn there_may_be_tracks_past_the_fortieth() {
    assert_usual(&plain(43, &usual()), 43);
    assert_usual(&extended(1, &vec![usual(); 84]), 84);
}

#[test]
fn a_header_may_count_more_tracks_than_the_file_has() {
    let image = extended(1, &vec![usual(); 3]);
    let two = &image[..256 + 2 * 0x1300];
    for image in [two.to_vec(), [two, b"File downloaded from an archive"].concat(), with_offsets(two, &[0; 200])] {
        assert_usual(&image, 2);
    }
}

#[test]
fn a_wrong_track_size_gives_way_to_the_list_of_sectors() {
    for pages in [0, 0x12, 0x14, 0x15] {
        let mut image = plain(3, &usual());
        image[51] = pages;
        assert_usual(&image, 3);
        let mut image = extended(1, &vec![usual(); 3]);
        image[52..55].fill(pages.max(1));
        assert_usual(&image, 3);
    }
}

#[test]
fn a_block_need_not_be_padded_to_a_whole_page() {
    let mut image = extended(1, &[vec![with_gap(1, b"gap")], vec![sound(2)]]);
    let padded = Disc::parse(&image);
    image.drain(512 + 517..512 + 768);
    assert_eq!(Disc::parse(&image), padded);
}

#[test]
fn the_signature_may_be_the_other_kinds() {
    let mut image = plain(3, &usual());
    image[..8].copy_from_slice(b"EXTENDED");
    for entry in (0..3).flat_map(|track| (0..9).map(move |sector| 256 + track * 0x1300 + 24 + 8 * sector)) {
        image[entry + 6..entry + 8].fill(0);
    }
    assert_usual(&image, 3);

    let mut image = extended(1, &[usual(), vec![], usual()]);
    image[..8].copy_from_slice(b"MV - CPC");
    let disc = Disc::parse(&image).unwrap();
    assert_eq!([0, 1, 2].map(|cylinder| disc.sector_ids(cylinder, 0).len()), [9, 0, 9]);
}

#[test]
fn writing_a_sector_keeps_the_readings_gaps_statuses_and_places_of_the_rest_of_its_track() {
    let track = |written: Entry| {
        let weak = (2, 1, 0x20, 0x20, pattern(2, 3 * 256));
        let odd = (4, 2, 0x80, 0x40, pattern(4, 512));
        let sectors =
            vec![with_gap(1, b"key"), weak, written, odd, (5, 2, 1, 1, vec![]), (6, 5, 0x20, 0x20, vec![6; 99])];
        with_offsets(&extended(1, &[sectors]), &[6260, 200, 900, 1500, 2400, 3300, 4000])
    };
    let mut disc = Disc::parse(&track(with_gap(3, b"its own gap"))).unwrap();
    disc.write_sector(0, 0, 3, &sound(9).4).unwrap();
    assert_eq!(disc.to_dsk().unwrap(), track((3, 2, 0, 0, with_gap(9, b"its own gap").4)));
}

#[test]
fn writing_a_sector_shows_in_a_longer_one_that_holds_it() {
    let outer = (1, 4, 0x20, 0x20, open(vec![sound(1), sound(2), sound(3)]).track(0, 0).bytes(206, 2048));
    let mut disc = open(vec![outer, sound(2), sound(3)]);
    disc.write_sector(0, 0, 2, &[9; 512]).unwrap();
    let reopened = Disc::parse(&disc.to_dsk().unwrap()).unwrap();
    assert_eq!(reopened.read_sector(0, 0, 1).unwrap()[656..][..512], [9; 512]);
    assert_eq!(id_cells(&reopened), id_cells(&disc));
}
