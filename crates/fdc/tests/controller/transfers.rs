//! Reading, writing, scanning and formatting.

use super::*;

const READ: u8 = 0x46;
const READ_DELETED: u8 = 0x4C;
const WRITE: u8 = 0x45;
const WRITE_DELETED: u8 = 0x49;
const SKIP: u8 = 0x20;
const MULTI_TRACK: u8 = 0x80;

fn format(host: &mut Host, size_code: u8, ids: &[[u8; 4]]) {
    assert_eq!(host.write(&[0x4D, 0, size_code, ids.len() as u8, 0x52, 0xAA], ids.as_flattened())[..3], [0, 0, 0]);
}

/// A disc with one sector, numbered 1, of size 2.
fn dumped(st1: u8, st2: u8, data: &[u8]) -> Disc {
    let mut disc = Disc::blank(1, 1);
    disc.format_track(0, 0, &[[0, 0, 1, 2].into()], 0x52, 0);
    let mut image = disc.to_dsk().unwrap();
    image.truncate(512);
    image[52] = 1 + (data.len() / 256) as u8;
    image[284..288].copy_from_slice(&[st1, st2, 0, (data.len() / 256) as u8]);
    Disc::parse(&[&image, data].concat()).unwrap()
}

#[test]
fn a_good_read_ends_abnormally_on_its_last_sector() {
    assert_eq!(Host::new().read(&sectors(READ, 2, 4)), (vec![0xE0; 1536], vec![0x40, 0x80, 0, 0, 0, 4, 2]));
}

#[test]
fn a_byte_comes_every_32_microseconds_and_a_sector_every_turn() {
    let mut host = Host::new();
    host.send(&sectors(READ, 1, 1));
    host.take(1);
    let first = host.now;
    host.take(511);
    assert!((host.now - first).abs_diff(511 * 32) < 7);
    host.result();
    host.send(&sectors(READ, 1, 1));
    host.take(1);
    assert!((host.now - first).abs_diff(200_000) < 7);
}

#[test]
fn execution_shows_only_once_the_head_has_loaded() {
    let mut host = Host::new();
    host.send(&[0x4A, 0]);
    assert_eq!(host.status(), BUSY);
    host.now += 4096;
    assert_ne!(host.status() & EXECUTING, 0);
    assert_eq!(host.result(), [0, 0, 0, 0, 0, 1, 2]);
    assert_eq!(host.ask(&[0x4A, 0])[5], 2);
}

#[test]
fn execution_does_not_show_at_once_even_with_the_head_loaded() {
    let mut host = Host::new();
    host.read(&sectors(READ, 1, 1));
    host.send(&sectors(READ, 2, 2));
    host.now += 50;
    assert_eq!(host.status(), BUSY);
}

#[test]
fn a_read_id_that_fails_gives_the_cylinder_and_the_rest_of_the_last_id() {
    let mut host = Host::new();
    host.read(&sectors(READ, 5, 5));
    host.send(&[0x0F, 0, 41]);
    host.await_interrupt();
    assert_eq!(host.ask(&[0x4A, 0]), [0x40, 1, 0, 41, 0, 5, 2]);
}

#[test]
fn a_search_ends_at_the_second_index_hole() {
    let mut host = Host::new();
    assert_eq!(host.ask(&sectors(READ, 10, 10)), [0x40, 4, 0, 0, 0, 10, 2]);
    assert!(host.now.abs_diff(400_000) < 7);
    assert_eq!(Host::with(Disc::blank(40, 1)).ask(&[0x4A, 0])[..3], [0x40, 1, 0]);
    assert_eq!(host.ask(&sectors(READ & !0x40, 1, 1))[..3], [0x40, 1, 0]);
}

#[test]
fn another_cylinder_is_wrong_and_cylinder_255_is_bad() {
    for (cylinder, st2) in [(7, 0x10), (0xFF, 0x02)] {
        let mut host = Host::new();
        format(&mut host, 2, &[[cylinder, 0, 1, 2]]);
        assert_eq!(host.ask(&sectors(READ, 1, 1))[..3], [0x40, 4, st2]);
    }
}

#[test]
fn missing_any_byte_but_the_last_is_an_overrun() {
    for (count, st1) in [(0, 0x10), (510, 0x10), (511, 0x80)] {
        for code in [READ, WRITE] {
            let mut host = Host::new();
            host.send(&sectors(code, 1, 1));
            if code == READ {
                drop(host.take(count))
            } else {
                host.give(&vec![0; count])
            }
            host.now += 1_000_000;
            assert_eq!(host.result(), [0x40, st1, 0, 0, 0, 1, 2]);
        }
    }
}

#[test]
fn a_read_that_overruns_loses_only_the_bytes_that_were_missed() {
    let data: Vec<u8> = (0..=255).cycle().take(512).collect();
    for code in [READ, 0x42] {
        let mut host = Host::with(dumped(0, 0, &data));
        host.send(&sectors(code, 1, 1));
        assert_eq!(host.take(10), data[..10]);
        host.now += 5 * 32;
        assert_eq!(host.take(usize::MAX), data[14..]);
        assert_eq!(host.result()[..2], [0x40, 0x10]);
    }
}

#[test]
fn a_write_that_overruns_repeats_its_last_byte() {
    let mut host = Host::new();
    host.send(&sectors(WRITE, 1, 1));
    host.give(&[1, 2]);
    host.now += 1_000_000;
    host.result();
    let (data, result) = host.read(&sectors(READ, 1, 1));
    assert_eq!((data[0], &data[1..], result[1]), (1, &[2; 511][..], 0x80));
}

#[test]
fn a_data_error_hides_an_overrun() {
    let mut host = Host::with(dumped(0x20, 0x20, &[0; 512]));
    host.send(&sectors(READ, 1, 1));
    host.now += 1_000_000;
    assert_eq!(host.result()[..3], [0x40, 0x20, 0x20]);
}

#[test]
fn dma_mode_overruns_because_nothing_answers() {
    let mut host = Host::new();
    host.send(&[3, 0xA1, 2]);
    assert_eq!(host.read(&sectors(READ, 1, 1)), (vec![], vec![0x40, 0x10, 0, 0, 0, 1, 2]));
}

#[test]
fn dumped_faults_give_their_statuses_again() {
    for (st1, st2, length) in [(0x20, 0x20, 512), (0x20, 0, 0), (1, 1, 0), (0x20, 0x60, 512)] {
        let (data, result) = Host::with(dumped(st1, st2, &[3; 512])).read(&sectors(READ, 1, 1));
        assert_eq!((data, &result[..3]), (vec![3; length], &[0x40, st1, st2][..]));
    }
}

#[test]
fn weak_bytes_differ_between_reads_but_not_between_runs() {
    let disc = dumped(0x20, 0x20, &[[0; 256], [1; 256], [0; 256], [2; 256]].concat());
    let mut host = Host::with(disc.clone());
    let [first, second] = [(); 2].map(|()| host.read(&sectors(READ, 1, 1)).0);
    assert_eq!(first[..256], second[..256]);
    assert_ne!(first[256..], second[256..]);
    assert_eq!(Host::with(disc).read(&sectors(READ, 1, 1)).0, first);
}

#[test]
fn the_other_kind_of_sector_ends_a_read_normally_or_is_skipped() {
    let mut host = Host::new();
    assert_eq!(host.write(&sectors(WRITE_DELETED, 2, 2), &[5; 512])[..3], [0x40, 0x80, 0]);
    assert_eq!(host.read(&sectors(READ, 1, 3)), ([[0xE0; 512], [5; 512]].concat(), vec![0, 0, 0x40, 0, 0, 2, 2]));
    assert_eq!(host.read(&sectors(READ | SKIP, 1, 3)).0, [0xE0; 1024]);
    assert_eq!(host.read(&sectors(READ_DELETED | SKIP, 1, 3)).0, [5; 512]);
}

#[test]
fn multi_track_goes_on_at_sector_1_of_side_1() {
    let (data, result) = Host::with(formatted(2)).read(&sectors(READ | MULTI_TRACK, 2, 2));
    assert_eq!(data, [[0xE0; 512], [0xE1; 512], [0xE1; 512]].concat());
    assert_eq!(result, [0x44, 0x80, 0, 0, 1, 2, 2]);
}

#[test]
fn a_drive_with_one_head_ignores_the_side() {
    assert_eq!(Host::new().ask(&[0x4A, 4]), [4, 0, 0, 0, 0, 1, 2]);
}

#[test]
fn size_0_transfers_dtl_bytes() {
    let mut host = Host::new();
    format(&mut host, 0, &[[0, 0, 1, 0]]);
    assert_eq!(host.write(&[WRITE, 0, 0, 0, 1, 0, 1, 0x2A, 3], &[1; 128])[1], 0x80);
    assert_eq!(host.read(&[READ, 0, 0, 0, 1, 0, 1, 0x2A, 5]).0, [1, 1, 1, 0, 0]);
}

#[test]
fn a_sector_that_has_begun_outlasts_the_motor() {
    let mut host = Host::new();
    host.send(&sectors(READ, 1, 9));
    host.take(3);
    host.fdc.set_motor(host.now, false);
    assert_eq!((host.take(usize::MAX).len(), host.result()), (509, vec![0x48, 0, 0, 0, 0, 2, 2]));
}

#[test]
fn ejecting_the_disc_ends_a_command() {
    let mut host = Host::new();
    host.send(&sectors(READ, 1, 9));
    host.take(3);
    assert!(host.fdc.eject(host.now, Drive::A).is_some());
    assert_eq!(host.result()[0], 0xC8);
}

#[test]
fn a_protected_disc_is_not_written() {
    let mut disc = dumped(0, 0, &[0; 512]);
    disc.set_write_protected(true);
    let mut host = Host::with(disc);
    assert_eq!(host.ask(&sectors(WRITE, 1, 1))[..3], [0x40, 2, 0]);
    assert_eq!(host.ask(&[0x4D, 0, 2, 9, 0x52, 0])[..3], [0x40, 2, 0]);
    assert!(!host.fdc.disc(Drive::A).unwrap().is_changed());
}

#[test]
fn read_track_starts_at_the_index_and_reads_on_into_the_gap() {
    let mut host = Host::new();
    format(&mut host, 2, &[[0, 0, 7, 2], [0, 0, 3, 2]]);
    let (data, result) = host.read(&[0x42, 0, 0, 0, 1, 3, 1, 0x2A, 0xFF]);
    assert_eq!((&data[..512], &data[514..596]), (&[0xAA; 512][..], &[0x4E; 82][..]));
    assert_eq!(data[608..616], [0xA1, 0xA1, 0xA1, 0xFE, 0, 0, 3, 2]);
    assert_eq!(result[..3], [0x40, 0xA4, 0x20]);
}

#[test]
fn read_track_misses_an_id_that_comes_too_soon_after_a_data_field() {
    for (distance, second) in [(9, 3), (15, 2)] {
        let mut disc = Disc::blank(1, 1);
        let track = disc.track_mut(0, 0);
        for (id, byte) in [(100, 1), (100 + 44 + 515 + distance, 2), (2000, 3)] {
            track.write_mark(id, disc::Mark::Id);
            track.write_mark(id + 44, disc::Mark::Data);
            track.write(id + 45, byte);
        }
        let (data, _) = Host::with(disc).read(&[0x42, 0, 0, 0, 1, 2, 2, 0x10, 0xFF]);
        assert_eq!([data[0], data[512]], [1, second]);
    }
}

#[test]
fn what_is_formatted_and_written_can_be_saved() {
    let mut host = Host::with(Disc::blank(40, 1));
    format(&mut host, 2, &[[0, 0, 7, 2], [0, 0, 3, 2]]);
    host.write(&sectors(WRITE, 3, 3), &[9; 512]);
    let saved = Disc::parse(&host.fdc.disc(Drive::A).unwrap().to_dsk().unwrap()).unwrap();
    assert_eq!([7, 3].map(|record| saved.read_sector(0, 0, record).unwrap()), [[0xAA; 512], [9; 512]]);
}

#[test]
fn formatting_more_than_a_turn_destroys_the_first_sectors() {
    let mut host = Host::new();
    format(&mut host, 7, &[[0, 0, 1, 2]]);
    assert_eq!(host.ask(&[0x4A, 0])[..3], [0x40, 1, 0]);
}

#[test]
fn scans_compare_the_disc_with_the_cpu() {
    let (equal, low, high) = (0x51, 0x59, 0x5D);
    let cases =
        [(equal, 0xE0, 8), (equal, 0xFF, 8), (equal, 0, 4), (low, 0xE1, 0), (low, 0, 4), (high, 0, 0), (high, 0xE1, 4)];
    for (code, byte, st2) in cases {
        let result = Host::new().write(&[code, 0, 0, 0, 1, 2, 3, 0x2A, 2], &[byte; 1024]);
        assert_eq!(result, [0, 0, st2, 0, 0, if st2 == 4 { 3 } else { 1 }, 2], "{code:02X} {byte:02X}");
    }
}

#[test]
fn ff_on_the_disc_is_no_wildcard() {
    let mut host = Host::with(dumped(0, 0, &[0xFF; 512]));
    assert_eq!(host.write(&[0x51, 0, 0, 0, 1, 2, 1, 0x2A, 1], &[0; 512])[..3], [0, 0, 4]);
}

#[test]
fn a_scan_that_strides_over_its_last_sector_finds_no_data() {
    assert_eq!(Host::new().write(&[0x51, 0, 0, 0, 1, 2, 9, 0x2A, 3], &[0; 1536]), [0x40, 4, 0, 0, 0, 10, 2]);
}
