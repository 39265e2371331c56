//! `caiman disc` and `caiman info`, as a user runs them.

use std::fs;
use std::process::Command;

use disc::Disc;
use disc::amsdos::{self, Format};

struct Desk(tempfile::TempDir);

impl Desk {
    /// A folder with a blank `a.dsk`, and these files.
    fn with(files: &[(&str, &[u8])]) -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, bytes)| files::write(&desk.0.path().join(name), bytes).unwrap());
        desk.ok("disc new a.dsk");
        desk
    }

    fn run(&self, arguments: &str, status: i32) -> [String; 2] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_caiman"));
        let output = command.current_dir(self.0.path()).args(arguments.split(' ')).output().unwrap();
        let texts = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(status), "{arguments}: {texts:?}");
        texts
    }

    fn ok(&self, arguments: &str) -> String {
        self.run(arguments, 0)[0].clone()
    }

    fn refuses(&self, arguments: &str, cause: &str) {
        let before = self.read("a.dsk");
        let [_, error] = self.run(arguments, 2);
        assert!(error.contains(cause), "{error}");
        assert!(self.read("a.dsk") == before, "{arguments} changed the image");
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }
}

#[test]
fn a_header_is_added_kept_or_stripped() {
    let desk = Desk::with(&[("game.bin", b"\xC9\0\x1A"), ("note.txt", b"Hello\n"), ("b.bas", b"10 CLS\n")]);
    desk.ok("disc put a.dsk game.bin --load &4000 --entry 0x4001");
    desk.ok("disc put a.dsk note.txt b.bas --user 3");
    assert!(desk.ok("disc ls a.dsk").contains("0  GAME.BIN           3  binary     &4000  &4001\n"));
    desk.ok("disc get a.dsk --all -o out");
    assert_eq!(desk.read("out/GAME.BIN")[128..], *b"\xC9\0\x1A");
    assert_eq!(desk.read("out/3_NOTE.TXT"), b"Hello\n");
    assert_eq!(desk.ok("disc get a.dsk 3:b.* -o -"), "10 CLS\r\n");
    desk.ok("disc put a.dsk out/GAME.BIN --name copy");
    desk.ok("disc get a.dsk copy --strip-header -o bare");
    assert_eq!(desk.read("bare"), desk.read("game.bin"));
    desk.refuses("disc rm a.dsk note.txt", "there is 3:NOTE.TXT");
    desk.ok("disc rm a.dsk *.* 3:*");
    assert_eq!(desk.ok("disc ls a.dsk"), "0 files, 178 KB free, data format\n");
}

#[test]
fn nothing_is_overwritten_by_surprise_and_a_failure_leaves_the_image_whole() {
    let desk = Desk::with(&[("x", b"1"), ("y", b"2"), ("big", &[1; 179 * 1024])]);
    desk.ok("disc put a.dsk x");
    desk.refuses("disc new a.dsk", "exists already");
    desk.refuses("disc put a.dsk y x", "X is already on the disc");
    desk.refuses("disc put a.dsk y big", "BIG needs 179 KB");
    desk.refuses("disc put a.dsk big --name x --force", "X needs 179 KB");
    desk.refuses("disc put a.dsk big --load 0", "do not fit in memory");
    desk.refuses("disc rm a.dsk x absent", "absent is not on the disc");
    desk.refuses("disc get a.dsk x -o y", "exists already");
    desk.refuses("disc get a.dsk x -o a.dsk --force", "it is the image");
    let names: Vec<_> = (0..64).map(|number| number.to_string()).collect();
    names.iter().for_each(|name| fs::write(desk.0.path().join(name), "").unwrap());
    desk.refuses(&format!("disc put a.dsk {}", names.join(" ")), "the directory has no room for 63");
    desk.ok("disc put a.dsk y --name x --force");
    assert_eq!(desk.ok("disc get a.dsk x -o -"), "2");
}

#[test]
fn a_name_on_a_disc_cannot_leave_the_folder_or_drive_the_terminal() {
    let names: [&[u8; 11]; 12] = [
        b"../../X    ",
        b"..         ",
        b".       .  ",
        b"/TMP/X     ",
        b"..\\X       ",
        b"C:X        ",
        b"CON     TXT",
        b"com1       ",
        b"           ",
        b"\x1B[2J\x9B\x07\r\nBAS",
        b"twin       ",
        b"TWIN       ",
    ];
    let mut disc = Disc::formatted(Format::Data);
    (0..names.len()).for_each(|n| amsdos::add(&mut disc, 0, &n.to_string().parse().unwrap(), b"10 CLS").unwrap());
    let mut directory = disc.read_sector(0, 0, 0xC1).unwrap();
    directory.chunks_mut(32).zip(names).for_each(|(entry, name)| entry[1..12].copy_from_slice(name));
    disc.write_sector(0, 0, 0xC1, &directory).unwrap();
    let desk = Desk::with(&[("odd.dsk", &disc.to_dsk().unwrap())]);

    desk.ok("disc get odd.dsk --all -o in/deep");
    let listed = |folder: &str| {
        let entries = fs::read_dir(desk.0.path().join(folder)).unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names.join(" ")
    };
    assert_eq!([listed("."), listed("in")], ["a.dsk in odd.dsk", "deep"]);
    assert_eq!(listed("in/deep"), "C_X TWIN _ _._ _CON.TXT _TMP_X __ __2J____.BAS ___X ______X _com1 twin_2");
    for (call, status) in
        [("info odd.dsk", 0), ("info odd.dsk --json", 0), ("disc ls odd.dsk", 0), ("disc rm odd.dsk 1:*", 2)]
    {
        assert!(!desk.run(call, status).concat().contains(|c: char| c.is_control() && c != '\n'), "{call}");
    }
}

#[cfg(unix)]
#[test]
fn a_link_in_the_target_folder_is_not_followed() {
    let desk = Desk::with(&[("x", b"1"), ("precious", b"old"), ("out/other", b"")]);
    std::os::unix::fs::symlink("../precious", desk.0.path().join("out/X")).unwrap();
    desk.ok("disc put a.dsk x");
    desk.refuses("disc get a.dsk --all -o out --force", "not an ordinary file");
    assert_eq!(desk.read("precious"), b"old");
}

#[test]
fn info_describes_each_medium_of_a_set() {
    let tape = b"ZXTape!\x1A\x01\x14\x20\xD0\x07";
    let desk = Desk::with(&[("disc.bas", b"10 CLS"), ("b.cdt", tape), ("set.m3u", b"A.DSK\nb.cdt")]);
    desk.ok("disc put a.dsk disc.bas");
    let report: serde_json::Value = serde_json::from_str(&desk.ok("info set.m3u --json")).unwrap();
    let [disc, tape] = [0, 1].map(|index| &report["media"][index]);
    assert_eq!([&disc["kind"], &disc["start"], &disc["model"]], ["disc", "RUN\"DISC.BAS", "6128"]);
    assert_eq!(disc["catalogue"]["files"][0]["name"], "DISC.BAS");
    assert_eq!([&tape["kind"], &tape["format"]], ["tape", "CDT"]);
    assert!(desk.ok("info a.dsk").contains("Start:    RUN\"DISC.BAS\n"));
}
