//! Opening files and zips, good and bad.

use std::io::{Cursor, Write};

use disc::Disc;
use media::{Medium, open};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const SNAPSHOT: &[u8] = b"MV - SNA\0\0";
/// A CDT with one block, a pause.
const TAPE: &[u8] = b"ZXTape!\x1A\x01\x14\x20\x10\x00";

fn dsk() -> Vec<u8> {
    let mut disc = Disc::blank(1, 1);
    disc.format_track(0, 0, &[disc::SectorId::default()], 0x52, 0xE5);
    disc.to_dsk().unwrap()
}

fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for &(name, bytes) in members {
        writer.start_file(name, SimpleFileOptions::default()).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// Overwrites a field of every entry in a zip's central directory.
fn patched(mut zip: Vec<u8>, offset: usize, field: &[u8]) -> Vec<u8> {
    for start in 0..zip.len() {
        if zip[start..].starts_with(b"PK\x01\x02") {
            zip[start + offset..][..field.len()].copy_from_slice(field);
        }
    }
    zip
}

fn claiming(zip: Vec<u8>, size: u32) -> Vec<u8> {
    patched(zip, 24, &size.to_le_bytes())
}

fn names(bytes: &[u8]) -> Vec<String> {
    open("z", bytes).unwrap().iter().map(|item| item.name().to_owned()).collect()
}

fn error(name: &str, bytes: &[u8]) -> String {
    open(name, bytes).unwrap_err().to_string()
}

#[test]
fn content_decides_and_not_the_name() {
    let medium = |name, bytes| open(name, bytes).unwrap().remove(0).into_medium();
    let dsk = dsk();
    assert!(matches!(medium("a.cdt", &dsk), Medium::Disc(_)));
    assert!(matches!(medium("a.zip", TAPE), Medium::Tape(_)));
    assert!(matches!(medium("a.dsk", SNAPSHOT), Medium::Snapshot(bytes) if bytes == SNAPSHOT));
}

#[test]
fn a_zip_gives_its_media_in_natural_order_without_the_junk() {
    let bytes = zip(&[
        ("Game/DISC 10.DSK", &dsk()),
        ("Game/readme.txt", b"Hello"),
        ("__MACOSX/Game/disc 2.dsk", SNAPSHOT),
        ("Game/._disc 2.dsk", SNAPSHOT),
        ("Game/disc 2.dsk", &dsk()),
        ("more.zip", &zip(&[("a\nb", TAPE)])),
    ]);
    assert_eq!(names(&bytes), ["z/Game/disc 2.dsk", "z/Game/DISC 10.DSK", "z/more.zip/a\\nb"]);
}

#[test]
fn other_kinds_of_file_are_named() {
    let cases: [(&[u8], &str); _] = [
        (b"", "the file is empty"),
        (b"MV - ", "cut short"),
        (b"CAPS\0\0\0\x0C....DATA", "a CT-RAW disc image"),
        (b"RIFF....AMS!", "a CPR cartridge"),
        (b"7z\xBC\xAF\x27\x1C", "a 7z archive"),
        (b"Rar!\x1A\x07\0", "a RAR archive"),
        (&[&b"a"[..], &[0; 147], b"   541\0 ", &[0; 356]].concat(), "a tar archive"),
        (b"BZh91AY&SY", "a bzip2 archive"),
        (b"ZXST\x01\x04", "a ZX Spectrum snapshot"),
        (b"\x89PNG\r\n", "a PNG picture"),
        (&[1; 49_179], "a ZX Spectrum snapshot"),
        (b"\n<!DOCTYPE html>", "a web page"),
        (&[0; 300], "not a DSK disc image"),
    ];
    for (bytes, cause) in cases {
        let error = error("a.DSK", bytes);
        assert!(error.starts_with("a.DSK: ") && error.contains(cause), "{error}");
    }
}

#[test]
fn a_bad_zip_says_what_is_wrong_and_with_which_member() {
    let good = zip(&[("a", SNAPSHOT)]);
    assert_eq!(error("z", &good[..good.len() - 30]), "z: the zip is cut short or damaged");
    assert_eq!(error("z", &zip(&[])), "z: the zip holds no disc, tape, snapshot or CPC program");
    assert_eq!(error("z", &zip(&[("a.txt", b"Hello"), ("b.dsk", b"")])), "z/b.dsk: the file is empty");
    assert!(error("z", &zip(&[("a.png", b"\x89PNG"), ("b", b"SCP\0")])).starts_with("z/b: it is a SuperCard"));
    assert!(error("z", &zip(&[("a", &dsk()[..40]), ("b", &dsk())])).starts_with("z/a: "));
    assert_eq!(error("z", &patched(good.clone(), 16, b"CRC!")), "z/a: its data in the zip is damaged");
    assert!(error("z", &patched(good.clone(), 8, &[1])).starts_with("z/a: it is locked with a password"));
    assert_eq!(
        error("z", &patched(good, 10, &[14])),
        "z/a: it is packed by a method other than Deflate: unpack it first"
    );
}

#[test]
fn zip_bombs_are_refused() {
    let one = zip(&[("a", &[0; 100_000])]);
    assert_eq!(error("z", &claiming(one.clone(), 1 << 30)), "z/a: it unpacks to more than the limit of 64 MB");
    assert_eq!(error("z", &claiming(one.clone(), 10)), "z/a: its data in the zip is damaged");
    let five = zip(&["a", "b", "c", "d", "e"].map(|name| (name, SNAPSHOT)));
    assert_eq!(error("z", &claiming(five, 60 << 20)), "z/a: its data in the zip is damaged");
    let large = [SNAPSHOT, &[0; 600]].concat();
    let two = claiming(zip(&[("a", &large), ("b", &large)]), 60 << 20);
    assert_eq!(error("z", &two), "z/b: with it, the files unpack to more than the limit of 100 MB");
    let nested = zip(&[("x", &zip(&[("y", &zip(&[("w", &one)]))]))]);
    assert_eq!(error("z", &nested), "z/x/y/w: archives are nested deeper than the limit of 3");

    let mut crowd = ZipWriter::new(Cursor::new(Vec::new()));
    (0..10_001).for_each(|number| crowd.add_directory(number.to_string(), SimpleFileOptions::default()).unwrap());
    assert_eq!(error("z", crowd.finish().unwrap().get_ref()), "z: it holds more than the limit of 10000 files");
}

#[test]
fn any_damage_gives_media_or_one_line() {
    let mut random = fastrand::Rng::with_seed(1);
    let samples = [dsk(), TAPE.to_vec(), zip(&[("a.dsk", &dsk()), ("b", TAPE)])];
    for round in 0..1500 {
        let mut bytes = samples[round % samples.len()].clone();
        for _ in 0..random.usize(1..4) {
            let place = random.usize(..bytes.len());
            bytes[place] = random.u8(..);
        }
        bytes.truncate(random.usize(..bytes.len() * 4));
        match open("a", &bytes) {
            Ok(items) => assert!(!items.is_empty()),
            Err(error) => assert!(error.to_string().starts_with('a') && !error.to_string().contains('\n')),
        }
    }
}
