//! Sets, playlists, gzip files, folders and loose files.

use std::io::{Cursor, Write};

use disc::Disc;
use disc::amsdos::{Catalogue, Format, Header};
use flate2::{Compression, write::GzEncoder};
use media::{Item, Medium, open, open_path};
use zip::{ZipWriter, write::SimpleFileOptions};

const TAPE: &[u8] = b"ZXTape!\x1A\x01\x14\x20\x10\x00";

type Files<'a> = [(&'a str, &'a [u8])];

fn dsk() -> Vec<u8> {
    let mut disc = Disc::blank(1, 1);
    disc.format_track(0, 0, &[disc::SectorId::default()], 0x52, 0xE5);
    disc.to_dsk().unwrap()
}

fn binary(length: u16, entry: u16) -> Vec<u8> {
    [&Header::binary(&"x".parse().unwrap(), 0x4000, length, entry).bytes()[..], &vec![0xC9; length.into()]].concat()
}

fn zip(members: &Files) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for &(name, bytes) in members {
        writer.start_file(name, SimpleFileOptions::default()).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn folder(members: &Files) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in members {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
    }
    folder
}

fn names(items: &[Item]) -> Vec<&str> {
    items.iter().map(|item| item.name().rsplit(['/', '\\']).next().unwrap()).collect()
}

fn catalogue(item: &Item) -> Vec<String> {
    let Medium::Disc(disc) = item.medium() else { panic!("not a disc") };
    Catalogue::read(disc).unwrap().files().iter().map(|file| file.name().to_string()).collect()
}

fn error(name: &str, bytes: &[u8]) -> String {
    open(name, bytes).unwrap_err().to_string()
}

#[test]
fn a_set_is_ordered_by_kind_then_dump_then_disc_then_side() {
    let sets: [&[&str]; 7] = [
        &["G (Disk 1)(Side A).dsk", "g (disk 1)(side b).dsk", "G (Disk 2 of 10).dsk", "G (Disk 10 of 10).dsk"],
        &["G (UK) (Face 1A).dsk", "G (F) (Face 1B).dsk", "G (E) (Face 2A).dsk"],
        &["G_CaraA.dsk", "G - Cara B.dsk"],
        &["G Disc IV.dsk", "G Disc IX.dsk"],
        &["G (Side A).dsk", "G (Side B).dsk", "G (Side A)[a].dsk", "G (Side B)[t].dsk", "G (Side A) [b].dsk"],
        &["Z.dsk", "A (Side A).cdt", "A (Side B).cdt"],
        &["G (Disk 1)/z.dsk", "G (Disk 2)/a.dsk"],
    ];
    let dsk = dsk();
    for set in sets {
        let members: Vec<_> =
            set.iter().rev().map(|&n| (n, if n.ends_with("cdt") { TAPE } else { &dsk[..] })).collect();
        let items = open("z", &zip(&members)).unwrap();
        assert_eq!(items.iter().map(|item| &item.name()[2..]).collect::<Vec<_>>(), set);
        assert_eq!(names(&open_path(folder(&members).path()).unwrap()), names(&items));
    }
}

#[test]
fn a_blank_disc_a_damaged_spare_dump_and_extras_do_not_stop_a_set_from_starting() {
    let blank = Disc::formatted(Format::Data).to_dsk().unwrap();
    let bytes = zip(&[
        ("blank.dsk", &blank),
        ("extras.zip", &zip(&[("map.png", b"\x89PNG")])),
        ("game [b].dsk", &dsk()[..40]),
        ("game.dsk", &dsk()),
        ("music.m3u", b"title.mp3"),
        ("music.wav", b"RIFF....WAVE"),
        ("source.zip", &zip(&[("a.bas", b"10 CLS")])),
    ]);
    assert_eq!(names(&open("z", &bytes).unwrap()), ["game.dsk", "blank.dsk"]);
}

#[test]
fn the_fingerprint_is_of_the_unpacked_image_and_only_a_plain_dsk_has_a_path() {
    let dsk = dsk();
    let folder = folder(&[("a.dsk", &dsk), ("b.gz", &gzip(&dsk)), ("c", &zip(&[("d.dsk.gz", &gzip(&dsk))]))]);
    let [a, b, c] = ["a.dsk", "b.gz", "c"].map(|name| open_path(&folder.path().join(name)).unwrap().remove(0));
    assert_eq!([b.fingerprint(), c.fingerprint()], [a.fingerprint(); 2]);
    assert_eq!([a.path(), b.path(), c.path()], [Some(&*folder.path().join("a.dsk")), None, None]);
    assert_eq!(c.format(), "extended DSK");
}

#[test]
fn fingerprints_never_change() {
    let start = |item: &Item| u32::from_be_bytes(*item.fingerprint().first_chunk().unwrap());
    assert_eq!(start(&open("a", TAPE).unwrap()[0]), 0x8586_2A28);
    assert_eq!(start(&open("z", &zip(&[("x/b.dat", b"2"), ("x/a.bas", b"10 CLS")])).unwrap()[0]), 0x9877_B2E1);
}

#[test]
fn a_gzip_file_may_come_in_parts_and_is_bounded() {
    let parts = [gzip(&TAPE[..5]), gzip(&TAPE[5..]), vec![0; 9]].concat();
    assert_eq!(open("a.gz", &parts).unwrap()[0].format(), "CDT");
    assert_eq!(error("a.gz", &gzip(TAPE)[..20]), "a.gz: the gzip file is cut short or damaged");
    assert_eq!(error("a.gz", &gzip(&vec![0; 1 << 20]).repeat(70)), "a.gz: it unpacks to more than the limit of 64 MB");
    assert!(error("a.gz", &(0..4).fold(TAPE.to_vec(), |bytes, _| gzip(&bytes))).contains("nested deeper"));
}

#[test]
fn a_playlist_gives_the_same_set_however_it_is_saved() {
    let plain = "#EXTM3U\nSub/Télé 2.dsk\na.cdt\n";
    let utf_16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let forms = [
        plain.into(),
        format!("\u{FEFF}{}", plain.replace('\n', " \r\n\r\n")).into(),
        plain.replace('\n', "\r").into(),
        plain.to_uppercase().replace('/', "\\").into(),
        plain.replace('é', "e\u{301}").into(),
        utf_16(plain),
        utf_16(&format!("\u{FEFF}{plain}")),
        b"Sub/T\xE9l\xE9 2.dsk\na.cdt".to_vec(),
        b"Sub/T\x82l\x82 2.dsk\na.cdt\r\n\x1A".to_vec(),
        "\"./Sub/../Sub/Télé 2.dsk\"|Side A\nC:\\Games\\a.cdt".into(),
    ];
    let dsk = dsk();
    for form in forms {
        let members = [("g/set.M3U", &form[..]), ("g/a.cdt", TAPE), ("g/Sub/Télé 2.dsk", &dsk), ("g/other.dsk", &dsk)];
        let folder = folder(&members);
        for items in [open("z", &zip(&members)), open_path(&folder.path().join("g/set.M3U")), open_path(folder.path())]
        {
            assert_eq!(items.unwrap().iter().map(Item::format).collect::<Vec<_>>(), ["extended DSK", "CDT"]);
        }
    }
}

#[test]
fn a_name_in_code_page_437_is_found() {
    let mut bytes = zip(&[("t~~.cdt", TAPE), ("a.m3u", "Téà.cdt".as_bytes())]);
    while let Some(at) = bytes.windows(3).position(|name| name == b"t~~") {
        bytes[at + 1..at + 3].copy_from_slice(&[0x82, 0x85]);
    }
    assert_eq!(names(&open("z", &bytes).unwrap()), ["téà.cdt"]);
}

#[test]
fn a_bad_playlist_says_which_line_and_why() {
    for (text, cause) in [
        ("a.cdt\n\nset.m3u", "line 3 names \"set.m3u\", which is the playlist itself"),
        ("a.cdt\nt.m3u", "which is another playlist"),
        ("http://example.invalid/a.cdt", "which is a URL"),
        ("b.dsk", "line 1 names \"b.dsk\", which is not there"),
    ] {
        let members = [("set.m3u", text.as_bytes()), ("a.cdt", TAPE), ("t.m3u", b"set.m3u")];
        let on_host = open_path(&folder(&members).path().join("set.m3u")).unwrap_err().to_string();
        assert!(on_host.contains(cause) && error("z", &zip(&members)).contains(cause), "{on_host}");
    }
    let twins = zip(&[("set.m3u", b"Ab.cdt"), ("ab.cdt", TAPE), ("AB.cdt", TAPE)]);
    assert!(error("z", &twins).contains("could be \"AB.cdt\" or \"ab.cdt\""));
    let empty = folder(&[("a.m3u", b"# nothing\n")]);
    assert!(open_path(&empty.path().join("a.m3u")).unwrap_err().to_string().ends_with("names no file"));
}

#[test]
fn a_loose_binary_is_a_disc_and_says_so_if_it_cannot_be_run() {
    let game = open("Télé jeu.exe", &binary(49_051, 0x4000)).unwrap().remove(0);
    assert_eq!((catalogue(&game), game.notice()), (vec!["TELEJEU.BIN".to_owned()], None));
    let picture = open("title.scr", &binary(9, 0)).unwrap().remove(0);
    assert!(picture.notice().unwrap().starts_with("TITLE.SCR has no entry address"));
    assert_eq!(error("a", &binary(9, 1)[..130]), "a: the file is cut short: it has 2 of its 9 bytes");
}

#[test]
fn loose_files_share_a_disc_under_distinct_names_without_the_junk() {
    let code = binary(9, 0);
    let members: [(&str, &[u8]); 7] = [
        ("g/disc.bas", b"10 CLS\n"),
        ("g/level one.dat", b"1"),
        ("g/levelone.dat", &code),
        ("g/more/LEVELONE.DAT", b"3"),
        ("g/README.txt", b"Hello"),
        ("g/cover.png", b"\x89PNG"),
        ("g/.DS_Store", b"x"),
    ];
    let (zipped, plain) = (open("z", &zip(&members)).unwrap(), open_path(&folder(&members).path().join("g")).unwrap());
    assert_eq!(catalogue(&zipped[0]), ["DISC.BAS", "LEVELON2.DAT", "LEVELON3.DAT", "LEVELONE.DAT"]);
    assert_eq!(zipped[0].fingerprint(), plain[0].fingerprint());
    let big = binary(60_000, 0);
    let too_much = zip(&["a", "b", "c", "d"].map(|name| (name, &big[..])));
    assert_eq!(
        error("z", &too_much),
        "z: it is too much for a disc: it needs 236 KB, and a blank disc has 178 KB free"
    );
}

#[test]
fn a_set_has_a_limit() {
    let (names, dsk) = ((0..201).map(|number| number.to_string()).collect::<Vec<_>>(), dsk());
    let members: Vec<_> = names.iter().map(|name| (name.as_str(), &dsk[..])).collect();
    assert!(error("z", &zip(&members)).contains("a set is limited to 200 images"));
}

#[test]
fn any_playlist_name_or_damage_gives_media_or_one_line() {
    let mut random = fastrand::Rng::with_seed(3);
    let pieces =
        ["a", ".cdt", "/", "\\", "..", "\n", "é", "(", "]", "Side", " ", "1", "of", "#", "|", ":", "\x1B", ".gz"];
    for round in 0..300 {
        let mut text = || (0..random.usize(..9)).map(|_| pieces[random.usize(..pieces.len())]).collect::<String>();
        let (name, list) = (text() + "b", text());
        let mut bytes = match round % 3 {
            0 => zip(&[(&name, TAPE), ("a.cdt", TAPE), ("l.m3u", list.as_bytes())]),
            1 => zip(&[(&name, &binary(3, 1))]),
            _ => gzip(TAPE),
        };
        if round % 2 == 0 {
            let place = random.usize(..bytes.len());
            bytes[place] = random.u8(..);
        }
        match open("a", &bytes) {
            Ok(items) => assert!(!items[0].name().contains(char::is_control)),
            Err(error) => assert!(error.to_string().starts_with('a') && !error.to_string().contains(char::is_control)),
        }
    }
}

#[test]
fn a_side_that_is_no_image_is_an_error_and_not_a_gap() {
    for (name, content, cause) in
        [("Game (Side A).dsk", &b""[..], "empty"), ("Game (Side A).dsk", &[0; 600], "signature")]
    {
        let said = error("game.zip", &zip(&[(name, content), ("Game (Side B).dsk", &dsk())]));
        assert!(said.contains(name) && said.contains(cause), "{said}");
    }
}

#[test]
fn the_files_of_a_folder_are_named_as_its_sources() {
    let folder = folder(&[("a.bas", b"10 END"), ("b.bas", b"10 STOP")]);
    assert_eq!(open_path(folder.path()).unwrap()[0].sources(), ["a.bas", "b.bas"].map(|name| folder.path().join(name)));
}
