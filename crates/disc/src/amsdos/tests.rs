use super::*;
use crate::{Disc, SectorId};

fn name(text: &str) -> Name {
    text.parse().unwrap()
}

fn read(disc: &Disc, user: u8, text: &str) -> Result<Vec<u8>, Error> {
    Catalogue::read(disc)?.find(user, &name(text)).unwrap().read(disc)
}

fn patch_directory(disc: &mut Disc, patch: impl FnOnce(&mut [u8])) {
    let mut sector = disc.read_sector(0, 0, 0xC1).unwrap();
    patch(&mut sector);
    disc.write_sector(0, 0, 0xC1, &sector).unwrap();
}

#[test]
fn each_format_is_detected_and_holds_what_cat_reports() {
    for (format, kilobytes) in [(Format::Data, 178), (Format::System, 169), (Format::Ibm, 154)] {
        let mut disc = Disc::formatted(format);
        assert!(!disc.is_changed());
        let catalogue = Catalogue::read(&disc).unwrap();
        assert_eq!((catalogue.format(), catalogue.free_space()), (format, kilobytes * 1024));

        let mut random = fastrand::Rng::with_seed(1);
        let bytes: Vec<u8> = (0..kilobytes * 1024).map(|_| random.u8(..)).collect();
        add(&mut disc, 0, &name("all"), &bytes).unwrap();
        assert_eq!(read(&Disc::parse(&disc.to_dsk().unwrap()).unwrap(), 0, "all").unwrap(), bytes);
        assert_eq!(add(&mut disc, 0, &name("b"), b"x"), Err(Error::DiscFull { name: name("b"), needed: 1, free: 0 }));
    }
    assert_eq!(Catalogue::read(&Disc::blank(40, 1)).unwrap_err(), Error::UnknownFormat);
}

#[test]
fn a_file_is_laid_out_as_cpm_does_it() {
    let mut disc = Disc::formatted(Format::System);
    add(&mut disc, 3, &name("a.txt"), &[7; 16 * 1024 + 130]).unwrap();
    let directory = disc.read_sector(2, 0, 0x41).unwrap();
    assert_eq!(directory[..18], *b"\x03A       TXT\0\0\0\x80\x02\x03");
    assert_eq!(directory[32..50], *b"\x03A       TXT\x01\0\0\x02\x12\0");
    // Block 18 is sector 36 after the reserved tracks.
    assert_eq!(disc.read_sector(6, 0, 0x41).unwrap()[129..131], [7, 0x1A]);
    assert_eq!(read(&disc, 3, "a.txt").unwrap().len(), 16 * 1024 + 256);
}

#[test]
fn a_header_gives_the_exact_length() {
    let header = Header::binary(&name("a.bin"), 0x4000, 3, 0x4001);
    let bytes = header.bytes();
    assert_eq!((&bytes[1..12], bytes[18], &bytes[21..28]), (&b"A       BIN"[..], 2, &[0, 0x40, 0, 3, 0, 1, 0x40][..]));
    assert_eq!(bytes[64..69], [3, 0, 0, 0x83, 2]);
    assert_eq!((header.kind(), header.load_address(), header.entry_address()), (Kind::Binary, 0x4000, Some(0x4001)));

    let file = [&bytes[..], b"abc"].concat();
    let mut disc = Disc::formatted(Format::Data);
    add(&mut disc, 0, &name("a.bin"), &file).unwrap();
    assert_eq!(read(&disc, 0, "a.bin").unwrap(), file);
    assert_eq!(Catalogue::read(&disc).unwrap().files()[0].header(&disc).unwrap(), Some(header));
}

#[test]
fn a_wrong_checksum_or_a_run_of_zeros_is_no_header() {
    let mut bytes = *Header::basic(&name("a"), 9).bytes();
    assert_eq!(Header::parse(&bytes).unwrap().kind(), Kind::Basic);
    assert_eq!(Header::parse(&bytes[..127]), None);
    bytes[66] ^= 1;
    assert_eq!(Header::parse(&bytes), None);
    assert_eq!(Header::parse(&[0; 128]), None);
}

#[test]
fn names_are_eight_and_three_in_upper_case() {
    assert_eq!(name("-Byte'98.x").to_string(), "-BYTE'98.X");
    assert_eq!(name("disc."), name("DISC"));
    for bad in ["", ".bas", "ninechars", "a.four", "a b", "a.b.c", "*.bas", "é", "a:b"] {
        assert_eq!(bad.parse::<Name>(), Err(Error::BadName(bad.into())));
    }
}

#[test]
fn the_top_bits_of_the_extension_are_flags() {
    let mut disc = Disc::formatted(Format::Data);
    add(&mut disc, 0, &name("a.bas"), b"").unwrap();
    add(&mut disc, 0, &name("b.bas"), b"").unwrap();
    patch_directory(&mut disc, |directory| [9, 32 + 10].into_iter().for_each(|at| directory[at] |= 0x80));
    let catalogue = Catalogue::read(&disc).unwrap();
    let flags: Vec<_> =
        catalogue.files().iter().map(|file| (file.name(), file.is_read_only(), file.is_hidden())).collect();
    assert_eq!(flags, [(name("a.bas"), true, false), (name("b.bas"), false, true)]);
    assert_eq!(remove(&mut disc, 0, &name("a.bas")), Err(Error::ReadOnly(name("a.bas"))));
}

#[test]
fn removing_frees_every_extent_of_that_user_alone() {
    let mut disc = Disc::formatted(Format::Data);
    add(&mut disc, 0, &name("a"), &[1; 40_000]).unwrap();
    add(&mut disc, 1, &name("a"), &[2; 128]).unwrap();
    assert_eq!(add(&mut disc, 1, &name("a"), b""), Err(Error::Exists(name("a"))));
    assert_eq!(add(&mut disc, 16, &name("a"), b""), Err(Error::BadUser(16)));
    remove(&mut disc, 0, &name("a")).unwrap();
    assert_eq!(remove(&mut disc, 0, &name("a")), Err(Error::NotFound(name("a"))));
    assert_eq!(Catalogue::read(&disc).unwrap().free_space(), 177 * 1024);
    assert_eq!(read(&disc, 1, "a").unwrap(), [2; 128]);
}

#[test]
fn a_failed_add_changes_nothing() {
    let mut disc = Disc::formatted(Format::Data);
    disc.format_track(1, 0, &[], 0x52, 0xE5);
    let before = disc.clone();
    assert_eq!(add(&mut disc, 0, &name("a"), &[1; 9000]), Err(Error::MissingSector { track: 1, sector: 0xC1 }));
    assert_eq!(disc, before);
    (0..64).for_each(|number| add(&mut disc, 0, &name(&number.to_string()), b"").unwrap());
    assert_eq!(add(&mut disc, 0, &name("a"), b"x"), Err(Error::DirectoryFull(name("a"))));
}

#[test]
fn a_missing_extent_is_an_error_not_a_shorter_file() {
    let mut disc = Disc::formatted(Format::Data);
    add(&mut disc, 0, &name("a"), &[1; 40_000]).unwrap();
    patch_directory(&mut disc, |directory| directory[32] = 0xE5);
    assert_eq!(read(&disc, 0, "a"), Err(Error::Damaged(name("a"))));
}

#[test]
fn hostile_directories_give_errors_and_printable_names() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut sound = Disc::formatted(Format::Data);
    (0..5).for_each(|number| add(&mut sound, 0, &name(&number.to_string()), &[number; 33_000]).unwrap());
    let mut failures = 0;
    for round in 0..150 {
        let mut disc = sound.clone();
        patch_directory(&mut disc, |directory| {
            (0..round * 3).for_each(|_| directory[random.usize(..512)] = random.u8(..))
        });
        for file in Catalogue::read(&disc).unwrap().files() {
            assert!(!file.name().to_string().contains(char::is_control));
            failures += usize::from(file.header(&disc).and(file.read(&disc)).is_err());
        }
        if add(&mut disc, 0, &name("new"), &[9; 2048]).is_ok() {
            assert_eq!(read(&disc, 0, "new").unwrap(), [9; 2048]);
        }
    }
    assert!(failures > 0);
}

#[test]
fn a_decoy_with_the_number_of_a_directory_sector_is_passed_over() {
    let mut disc = Disc::formatted(Format::Data);
    let decoy = SectorId { record: 0xC1, ..SectorId::default() };
    disc.format_track(0, 0, &[vec![decoy], disc.sector_ids(0, 0)].concat(), 0x20, 0xE5);
    add(&mut disc, 0, &name("a"), &[1; 128]).unwrap();
    assert_eq!(read(&disc, 0, "a").unwrap(), [1; 128]);
    assert_eq!(disc.read_sector(0, 0, 0xC1).unwrap(), [0xE5; 128]);
}
