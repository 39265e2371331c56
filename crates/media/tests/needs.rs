//! Which model a tape needs, for tapes that are recorded as the firmware records them.

use media::{Medium, needs};
use tape::Tape;

/// A file's type, its address, its length and the first of its bytes.
type File<'a> = (u8, u16, u16, &'a [u8]);

fn record(sync: u8, data: &[u8]) -> Vec<u8> {
    let mut bytes = vec![sync];
    for part in data.chunks(256) {
        let mut segment = part.to_vec();
        segment.resize(256, 0);
        let step = |crc: u16, _| crc << 1 ^ if crc >> 15 == 1 { 0x1021 } else { 0 };
        let crc = segment.iter().fold(0xFFFF, |crc, &byte| (0..8).fold(crc ^ u16::from(byte) << 8, step));
        bytes.extend(segment.into_iter().chain((!crc).to_be_bytes()));
    }
    bytes.extend([0xFF; 4]);
    let timings = [1160_u16, 580, 580, 580, 1160, 4096].map(u16::to_le_bytes).concat();
    [&[0x11], &timings[..], &[8, 10, 0], &bytes.len().to_le_bytes()[..3], &bytes].concat()
}

fn image(files: &[File]) -> Vec<u8> {
    let mut image = b"ZXTape!\x1A\x01\x14".to_vec();
    for &(kind, address, length, data) in files {
        let (size, address, length) = ((data.len() as u16).to_le_bytes(), address.to_le_bytes(), length.to_le_bytes());
        image.extend(record(0x2C, &[&[0; 16][..], &[1, 0xFF, kind], &size, &address, &[0xFF], &length].concat()));
        image.extend(record(0x16, data));
    }
    image
}

fn reason(image: &[u8]) -> Option<String> {
    let needs = needs(&Medium::Tape(Tape::parse(image).unwrap()));
    assert_eq!(needs.model(), needs.reason().and(Some("464")));
    needs.reason().map(String::from)
}

fn line(tokens: &[u8]) -> Vec<u8> {
    [&[tokens.len() as u8 + 5, 0, 10, 0], tokens, &[0, 0, 0]].concat()
}

fn basic(tokens: &[u8]) -> Option<String> {
    reason(&image(&[(0, 0x170, 50, &line(tokens))]))
}

#[test]
fn basic_that_wants_the_disc_systems_ram_needs_a_464() {
    assert!(basic(b"\xAA \x1C\x7F\xAB").unwrap().contains("disc system's RAM"));
    // MEMORY 43000, and MEMORY 40000.
    assert!(basic(b"\xAA \x1F\0\0\xF8\x27\x90").is_some());
    assert_eq!(basic(b"\xAA \x1F\0\0\x40\x1C\x90"), None);
    assert!(reason(&image(&[(0, 0x170, 39_000, &line(b"\xBF"))])).is_some());
}

#[test]
fn loading_over_the_disc_system_counts_only_under_basic() {
    let high: File = (2, 0xA000, 0x900, &[0]);
    let loader: File = (0, 0x170, 8, &line(b"\xBF"));
    assert!(reason(&image(&[loader, high])).unwrap().contains("loads over"));
    assert_eq!(reason(&image(&[loader, (2, 0xC000, 0x4000, &[0])])), None);
    assert_eq!(reason(&image(&[high])), None);
}

#[test]
fn the_464s_own_addresses_count_unless_the_later_ones_are_known_too() {
    assert!(basic(b"\xBE \x1C\xE8\xB4,\x0F").unwrap().contains("variables"));
    assert_eq!(basic(b"\xBE \x1C\xE8\xB4,\x0F\x01\xBE \x1C\x32\xB6,\x0F"), None);
    assert!(reason(&image(&[(2, 0x4000, 3, b"\xCD\x36\x28")])).unwrap().contains("ROM"));
    assert_eq!(reason(&image(&[(2, 0x4000, 6, b"\xCD\x36\x28\xCD\xA6\x29")])), None);
}

#[test]
fn a_loader_that_takes_its_key_from_the_screen_needs_a_464() {
    assert!(reason(&image(&[(2, 0x4000, 4, b"\x3A\x20\xC3\xA8")])).unwrap().contains("screen"));
    assert_eq!(reason(&image(&[(2, 0x4000, 4, b"\x3A\x20\x43\xA8")])), None);
    assert_eq!(reason(&image(&[(2, 0xC300, 4, b"\x3A\x20\xC3\xA8")])), None);
}

#[test]
fn a_damaged_record_is_no_evidence() {
    let sound = image(&[(0, 0x170, 50, &line(b"\xAA \x1C\x7F\xAB"))]);
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..100 {
        let mut bytes = sound.clone();
        bytes[sound.len() - random.usize(5..260)] ^= random.u8(1..);
        assert_eq!(reason(&bytes), None);
    }
}

#[test]
fn a_hardware_block_counts_only_if_it_rules_a_model_out() {
    let with = |tokens: &[u8], entry: [u8; 2]| {
        reason(&[&image(&[(0, 0x170, 50, &line(tokens))])[..], &[0x33, 1, 0], &entry].concat())
    };
    assert!(with(b"\xBF", [0x17, 3]).unwrap().contains("does not run on a 6128"));
    assert_eq!(with(b"\xBF", [0x15, 1]), None);
    assert_eq!(with(b"\xAA \x1C\x7F\xAB", [0x15, 3]), None);
}
