//! What is typed to start discs that are laid out as real ones are.

use disc::Disc;
use disc::amsdos::{self, Format, Header, Name};

fn start_command(disc: &Disc) -> Option<String> {
    media::starts(disc).commands().first().cloned()
}

#[derive(Clone, Copy)]
enum Content {
    Basic(&'static str),
    Code,
    Loader(&'static str),
    Data,
    Text(&'static str),
}
use Content::{Basic, Code, Data, Loader, Text};

fn disc(format: Format, files: &[(&str, Content)]) -> Disc {
    let mut disc = Disc::formatted(format);
    for &(name, content) in files {
        let name: Name = name.parse().unwrap();
        let bytes = match content {
            Basic(text) => [Header::basic(&name, text.len() as u16).bytes(), text.as_bytes()].concat(),
            Code => Header::binary(&name, 0x4000, 0, 0x4000).bytes().to_vec(),
            Loader(text) => {
                [Header::binary(&name, 0x4000, text.len() as u16, 0x4000).bytes(), text.as_bytes()].concat()
            }
            Data => Header::binary(&name, 0x4000, 0, 0).bytes().to_vec(),
            Text(text) => text.into(),
        };
        amsdos::add(&mut disc, 0, &name, &bytes).unwrap();
    }
    disc
}

fn started(files: &[(&str, Content)]) -> Option<String> {
    Some(start_command(&disc(Format::Data, files))?.strip_prefix("RUN\"").unwrap().to_owned())
}

fn bootable(files: &[(&str, Content)]) -> Disc {
    let mut disc = disc(Format::System, files);
    disc.write_sector(0, 0, 0x41, &[0xF3, 0x18, 0xFE]).unwrap();
    disc
}

fn hide_first_file(mut disc: Disc, track: u8, sector: u8) -> Disc {
    let mut directory = disc.read_sector(track, 0, sector).unwrap();
    directory[10] |= 0x80;
    disc.write_sector(track, 0, sector, &directory).unwrap();
    disc
}

#[test]
fn the_only_program_runs_whatever_its_extension() {
    let files = [("a.bin", Data), ("a.scr", Code), ("a.bak", Basic("")), ("notes", Text("Hello")), ("z.xyz", Code)];
    assert_eq!(started(&files).unwrap(), "Z.XYZ");
    assert_eq!(started(&files[..4]), None);
}

#[test]
fn basic_saved_as_text_is_a_program() {
    assert_eq!(started(&[("a.bas", Text("10 PRINT 1\r\n")), ("scores", Text("100\r\n200\r\n"))]).unwrap(), "A.BAS");
    assert_eq!(started(&[("a", Text("10 green bottles")), ("b.bas", Basic(""))]).unwrap(), "B.BAS");
}

#[test]
fn custom_picks_among_several_programs() {
    assert_eq!(started(&[("a.bas", Basic("")), ("disk.bin", Code)]).unwrap(), "DISK.BIN");
    assert_eq!(started(&[("a.bin", Code), ("b.bas", Basic(""))]).unwrap(), "B.BAS");
    assert_eq!(started(&[("a.bas", Basic("")), ("menu.bas", Basic(""))]).unwrap(), "MENU.BAS");
    assert_eq!(started(&[("a.bas", Basic("")), ("-b.bin", Code)]).unwrap(), "-B.BIN");
    assert_eq!(started(&[("a.bin", Code), ("b.bin", Code), ("b1.dat", Data)]).unwrap(), "B.BIN");
}

#[test]
fn a_program_that_another_loads_is_not_the_first() {
    assert_eq!(started(&[("menu.bas", Basic("")), ("z.bas", Basic("RUN\"!menu\0"))]).unwrap(), "Z.BAS");
    assert_eq!(started(&[("a.bin", Code), ("z.bin", Loader("\x01A.BIN\0"))]).unwrap(), "Z.BIN");
}

#[test]
fn a_hidden_program_runs_only_if_no_other_shows() {
    let hidden = |files| start_command(&hide_first_file(disc(Format::Data, files), 0, 0xC1)).unwrap();
    assert_eq!(hidden(&[("a.bas", Basic("")), ("b.bin", Code)]), "RUN\"B.BIN");
    assert_eq!(hidden(&[("a.bas", Basic(""))]), "RUN\"A.BAS");
}

#[test]
fn a_leading_exclamation_mark_is_doubled() {
    assert_eq!(started(&[("!a", Code)]).unwrap(), "!!A");
}

#[test]
fn a_collection_is_a_toss_up() {
    let starts = media::starts(&disc(Format::Data, &["a.bas", "b.bas"].map(|name| (name, Basic("")))));
    assert_eq!(starts.commands(), ["RUN\"A.BAS", "RUN\"B.BAS"]);
    assert!(starts.is_toss_up());
}

#[test]
fn a_boot_sector_counts_unless_the_disc_is_meant_for_basic() {
    let command = |disc: Disc| start_command(&disc).unwrap();
    assert_eq!(command(bootable(&[])), "|CPM");
    assert_eq!(command(bootable(&[("a.com", Text("")), ("b.com", Text("")), ("disc.bas", Basic(""))])), "|CPM");
    assert_eq!(command(hide_first_file(bootable(&[("a.bin", Code)]), 2, 0x41)), "|CPM");
    assert_eq!(command(bootable(&[("a.bas", Basic(""))])), "RUN\"A.BAS");
    assert_eq!(start_command(&Disc::formatted(Format::System)), None);
    assert_eq!(start_command(&Disc::blank(40, 1)), None);
}

/// Adds entries that are only names, as the art in a catalogue is.
fn with_entries(mut disc: Disc, names: &[&[u8; 11]]) -> Disc {
    let mut directory = disc.read_sector(0, 0, 0xC4).unwrap();
    for (entry, name) in directory.chunks_mut(32).zip(names) {
        entry.fill(0);
        entry[1..12].copy_from_slice(*name);
    }
    disc.write_sector(0, 0, 0xC4, &directory).unwrap();
    disc
}

#[test]
fn the_catalogues_art_is_obeyed() {
    let files = disc(Format::Data, &[("disc.bas", Basic("")), ("zap.bin", Code), ("zap2.bin", Code)]);
    let art = [b"\x01\x00\x1FABrun\x17\x00\x15", b"#\x06\"Z\x0F1a\x17p2\x15"];
    let starts = media::starts(&with_entries(files, &art));
    assert_eq!(starts.commands()[0], "RUN\"ZAP2.BIN");
    assert!(!starts.is_toss_up());
}

#[test]
fn another_users_program_runs_if_user_0_has_none() {
    let mut disc = disc(Format::Data, &[("a.bin", Data)]);
    let name = "b.bas".parse().unwrap();
    amsdos::add(&mut disc, 7, &name, Header::basic(&name, 0).bytes()).unwrap();
    assert_eq!(media::starts(&disc).commands(), ["|USER,7:RUN\"B.BAS"]);
}

#[test]
fn a_quote_in_a_name_is_spelled_out() {
    assert_eq!(started(&[("a\"b", Code)]).unwrap(), "A\"+CHR$(34)+\"B");
}

#[test]
fn instructions_are_not_the_game_even_if_they_run_it() {
    assert_eq!(started(&[("readme", Basic("RUN\"zap\0")), ("zap.bin", Code)]).unwrap(), "ZAP.BIN");
}

#[test]
fn a_protected_program_is_searched_for_names_too() {
    let mut disc = disc(Format::Data, &[("a.bas", Basic(""))]);
    let name = "z.bas".parse().unwrap();
    let mut file = [Header::basic(&name, 3).bytes(), &[b'"' ^ 0xAB, b'a' ^ 0x2C, b'"' ^ 0xED][..]].concat();
    (file[18], file[67]) = (1, file[67] + 1);
    amsdos::add(&mut disc, 0, &name, &file).unwrap();
    assert_eq!(media::starts(&disc).commands(), ["RUN\"Z.BAS", "RUN\"A.BAS"]);
}

#[test]
fn whatever_the_directory_holds_each_command_is_one_printable_line() {
    let mut random = fastrand::Rng::with_seed(1);
    let sound = disc(Format::Data, &[("a.bas", Basic("\"b\"")), ("b.bin", Loader("A.BAS")), ("c", Text("1 a"))]);
    for _ in 0..300 {
        let mut disc = sound.clone();
        let mut directory = disc.read_sector(0, 0, 0xC1).unwrap();
        (0..8).for_each(|_| directory[random.usize(..96)] = random.u8(..));
        disc.write_sector(0, 0, 0xC1, &directory).unwrap();
        assert!(media::starts(&disc).commands().concat().bytes().all(|byte| byte.is_ascii_graphic()));
    }
}
