//! `caiman run`, as a user runs it. The machines run ROMs of our own, but in the tests that need the corpus.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

/// Shows a blue border that turns red for good once SPACE is pressed, prints "Hi" through a TXT OUTPUT of its own
/// and to the printer, and plays 440 Hz.
const ROM: &str = "
    org 0
    ld sp,&c000
    ld hl,setup
.next ld b,(hl) : inc hl : inc b : dec b : jr z,print
    inc b : outi : jr .next
print ld a,&c9 : ld (&bb5a),a
    ld a,'H' : call emit : ld a,'i' : call emit
.wait ld b,&f4 : in a,(c) : rla : jr c,.wait
    ld bc,&7f4c : out (c),c
    halt
emit call &bb5a
    ld b,&ef : out (c),a : or &80 : out (c),a
    ret
    macro crtc register,value
    db &bc,register,&bd,value
    endm
    macro ay register,value
    db &f4,register,&f6,&c0,&f6,0,&f4,value,&f6,&80,&f6,0
    endm
setup crtc 0,63 : crtc 2,46 : crtc 3,&8e : crtc 4,38 : crtc 7,30 : crtc 9,7
    db &7f,&10,&7f,&44,&f7,&82
    ay 0,142 : ay 7,&3e : ay 8,15
    db &f4,14,&f6,&c0,&f6,0,&f7,&92,&f6,&45,0";

struct Desk(TempDir);

struct Done {
    status: i32,
    out: String,
    errors: String,
}

impl Desk {
    fn new() -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        desk.write("rom.asm", ROM.as_bytes());
        desk
    }

    fn write(&self, name: &str, bytes: &[u8]) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn call(&self, arguments: &[&str]) -> Done {
        let mut command = Command::new(env!("CARGO_BIN_EXE_caiman"));
        command.current_dir(self.0.path()).env_remove("CAIMAN_ROMS").env_remove("XDG_DATA_HOME");
        let output = command.env("HOME", self.0.path()).arg("run").args(arguments).output().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Done { status: output.status.code().unwrap(), out: text(&output.stdout), errors: text(&output.stderr) }
    }

    fn run(&self, arguments: &str) -> Done {
        self.call(&format!("--lower-rom rom.asm {arguments}").split(' ').collect::<Vec<_>>())
    }
}

fn blank_disc() -> Vec<u8> {
    disc::Disc::formatted(disc::amsdos::Format::Data).to_dsk().unwrap()
}

#[test]
fn a_screenshot_is_expected_again_until_a_key_changes_it() {
    let desk = Desk::new();
    assert_eq!(desk.run("--seconds 0.5 --screenshot out/blue.png").status, 0);
    assert_eq!(desk.run("--frames 20 --expect out/blue.png").status, 0);
    assert_eq!(desk.run("--seconds 0.5 --press space@0.6 --expect out/blue.png").status, 0);
    let pressed = desk.run("--seconds 0.5 --press space@0.1 --expect out/blue.png");
    assert_eq!(pressed.status, 1);
    assert_eq!(pressed.errors, "caiman: out/blue.png: 417792 pixels differ, within x 0 to 767 and y 0 to 543\n");
}

#[test]
fn screenshots_are_numbered_by_their_interval() {
    let desk = Desk::new();
    desk.run("--seconds 0.7 --screenshots shots --every 0.2 --press space@0.5");
    assert_eq!(fs::read_dir(desk.0.path().join("shots")).unwrap().count(), 3);
    assert_eq!(desk.read("shots/00001.png"), desk.read("shots/00002.png"));
    assert_ne!(desk.read("shots/00002.png"), desk.read("shots/00003.png"));
}

#[test]
fn the_transcript_and_the_printer_get_what_was_sent_and_the_text_stops_the_run() {
    let desk = Desk::new();
    let found = desk.run("--until-text Hi --transcript - --printer paper --wav short.wav");
    assert_eq!((found.status, found.out.as_str(), desk.read("paper")), (0, "Hi", b"Hi".to_vec()));
    assert!(desk.read("short.wav").len() < 48_000);
    let missed = desk.run("--until-text Ho --seconds 0.25");
    assert_eq!((missed.status, missed.errors.as_str()), (1, "caiman: \"Ho\" was not printed in 0.25 seconds\n"));
}

#[test]
fn the_wav_holds_the_tone_at_its_pitch() {
    let desk = Desk::new();
    desk.run("--seconds 2 --wav tone.wav");
    let samples: Vec<i16> = hound::WavReader::new(&desk.read("tone.wav")[..]).unwrap().samples().flatten().collect();
    assert_eq!(samples.len(), 2 * 2 * 48_000);
    let left: Vec<i16> = samples[2 * 48_000..].iter().step_by(2).copied().collect();
    assert!((440..=441).contains(&left.windows(2).filter(|pair| pair[0] < 0 && pair[1] >= 0).count()));
}

#[test]
fn a_saved_snapshot_and_a_saved_disc_open_again() {
    let desk = Desk::new();
    desk.write("a.dsk", &blank_disc());
    desk.run("a.dsk --seconds 0.5 --press space@0.1 --screenshot red.png --save-snapshot red.sna --save-disc b.dsk");
    assert_eq!(desk.run("red.sna b.dsk --frames 3 --expect red.png").status, 0);
    assert_eq!(desk.read("b.dsk"), blank_disc());
}

#[test]
fn a_bad_file_gets_one_line_with_its_name_and_exit_2() {
    let desk = Desk::new();
    desk.run("--frames 1 --save-snapshot whole.sna --screenshot picture.dsk");
    desk.write("empty.dsk", b"");
    fs::create_dir(desk.0.path().join("empty")).unwrap();
    desk.write("cut.dsk", &blank_disc()[..5000]);
    desk.write("cut.sna", &desk.read("whole.sna")[..5000]);
    desk.write("cut.cdt", b"ZXTape!\x1a\x01\x14\x10\x00\x00\x20\x00abc");
    desk.write("cut.zip", b"PK\x03\x04\x14\x00");
    desk.write("letter.cdt", b"Dear Sir or Madam, I enclose a tape.");
    for name in
        ["empty.dsk", "cut.dsk", "cut.sna", "cut.cdt", "cut.zip", "letter.cdt", "picture.dsk", "absent.dsk", "empty"]
    {
        let done = desk.call(&[name]);
        assert_eq!((done.status, done.errors.lines().count()), (2, 1), "{name}: {}", done.errors);
        assert!(done.errors.starts_with(&format!("caiman: {name}: ")), "{}", done.errors);
    }
}

#[test]
fn a_wrong_call_gets_exit_2_and_its_cause() {
    let desk = Desk::new();
    for (arguments, cause) in [
        ("--ram 100", "100 KB"),
        ("--model 128", "no model is called"),
        ("--crtc 9", "the type of the CRTC"),
        ("--seconds=-1", "a time is from 0"),
        ("--type é", "no key that types 'é'"),
        ("--save-disc a.dsk", "there is no disc in it"),
        ("--expect rom.asm", "rom.asm: it is not a whole PNG"),
        ("--config rom.asm", "rom.asm:"),
        ("--transcript ./rom.asm", "rom.asm: it is named twice"),
        ("--expect a.png --screenshot b/../a.png", "a.png: it is named twice"),
        ("--until-text 日本語", "a CPC cannot print '日'"),
        ("--roms nowhere", "nowhere: no such folder"),
    ] {
        let done = desk.run(arguments);
        assert!(done.status == 2 && done.errors.contains(cause), "{arguments}: {}", done.errors);
    }
}

#[test]
fn without_the_original_roms_it_says_how_to_get_them() {
    let done = Desk::new().call(&["--firmware", "original"]);
    assert!(done.status == 2 && done.errors.contains("caiman roms download"), "{}", done.errors);
}

#[test]
fn with_no_roms_every_model_boots_to_basic_and_takes_what_is_typed() {
    for model in ["464", "664", "6128"] {
        let done = Desk::new().call(&["--model", model, "--type", "print 6*7\\n", "--seconds", "3", "--text"]);
        assert!(done.out.ends_with("Ready\nprint 6*7\n 42\nReady\n"), "{model}: {}{}", done.out, done.errors);
    }
}

/// Runs a listing that calls `code`, on the free firmware. Returns what was said on standard error.
fn warning_for(code: &str) -> String {
    let bytes = z80_asm::assemble("code", &format!(" org &8000 : {code} : ret")).unwrap().bytes().to_vec();
    let pokes: String = (0x8000..).zip(bytes).map(|(address, byte)| format!("POKE {address},{byte}:")).collect();
    let desk = Desk::new();
    desk.write("a.bas", format!("10 {pokes}\n20 PRINT \"go\":CALL &8000:CALL &8000:PRINT \"back\"").as_bytes());
    let done = desk.call(&["a.bas", "--seconds", "6", "--transcript", "-"]);
    assert!(done.out.contains("go\r\n"), "{}", done.out);
    done.errors
}

#[test]
fn a_program_that_strays_in_the_free_roms_is_noticed_once() {
    for (code, deed) in [
        ("call &b906 : ld a,(&2345)", "reads the free os.rom at &2345"),
        ("call &b900 : ld hl,&d000 : ld a,(hl)", "reads the free basic.rom at &D000"),
        ("call &b906 : call &3a01", "jumps into the free os.rom at &3A01"),
        ("rst 1,&ba01", "jumps into the free os.rom at &3A01"),
        ("ld hl,&ba01 : call &0b", "jumps into the free os.rom at &3A01"),
        ("ld hl,&cb37 : ld c,0 : call &1b", "jumps into the free basic.rom at &CB37"),
        ("ld hl,far : call &23 : ret : far: dw &fff0 : db 7", "jumps into the free dos.rom at &FFF0"),
        ("call &b906 : ld hl,&3a01 : call &1e", "jumps into the free os.rom at &3A01"),
        ("rst 3,far : ret : far: dw &fff0 : db 7", "jumps into the free dos.rom at &FFF0"),
    ] {
        let said = warning_for(code);
        assert!(said.contains(deed) && said.contains("roms download") && said.lines().count() == 1, "{code}: {said}");
    }
}

#[test]
fn a_program_that_keeps_to_what_the_free_roms_provide_gets_no_warning() {
    let reads = ["&3a08", "&069e", "&1eef"].map(|address| format!("call &b906 : ld a,({address})"));
    let others = ["call &bb03", "call &b900 : ld a,(&c002)", "call &b906 : call &08bd", "ld hl,&88bd : call &0b"];
    for code in reads.iter().map(String::as_str).chain(others) {
        assert_eq!(warning_for(code), "", "{code}");
    }
}

#[test]
fn a_snapshot_of_the_free_firmware_says_so_and_goes_on() {
    let desk = Desk::new();
    desk.call(&["--type", "a=41\\n", "--seconds", "2", "--save-snapshot", "a.sna"]);
    assert!(cpc::Snapshot::parse(&desk.read("a.sna")).unwrap().is_of_free_firmware());
    assert!(desk.call(&["a.sna", "--type", "?a+1\\n", "--seconds", "2", "--text"]).out.ends_with(" 42\nReady\n"));
}

#[test]
fn a_save_state_opens_as_a_file_and_time_counts_from_it() {
    let desk = Desk::new();
    desk.call(&["--type", "a=41\\n", "--seconds", "2", "--save-state", "a.bin"]);
    assert!(desk.call(&["a.bin", "--type", "?a+1\\n", "--seconds", "1.5", "--text"]).out.ends_with(" 42\nReady\n"));
}

fn corpus_roms() -> PathBuf {
    let home = || std::env::home_dir().unwrap().join(".cache/caiman-corpus");
    std::env::var_os("CAIMAN_CORPUS").map_or_else(home, PathBuf::from).join("roms")
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_roms_take_every_character_typed_on_each_model() {
    let roms = corpus_roms();
    let all: String = ('#'..='~').chain("aa!!AaaA".chars()).collect();
    let text = format!("mode 2:for i=1 to 3000:next\nprint \"{}\"\n", all.replace('\\', "\\\\"));
    for model in ["464", "664", "6128"] {
        let options = ["--roms", roms.to_str().unwrap(), "--model", model, "--seconds", "20", "--text"];
        let done = Desk::new().call(&[&options[..], &["--type", &text]].concat());
        assert!(done.out.replace('\n', "").ends_with(&format!("{all}Ready")), "{model}: {}", done.out);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_the_free_basic_is_refused_on_an_older_operating_system() {
    let pair = fs::read(corpus_roms().join("cpc464.rom"));
    let desk = Desk::new();
    desk.write("old.rom", &pair.unwrap()[..0x4000]);
    let done = desk.call(&["--firmware", "free", "--lower-rom", "old.rom"]);
    assert!(done.status == 2 && done.errors.contains("the free BASIC needs the 6128's"), "{}", done.errors);
}

#[test]
fn a_program_saved_to_tape_loads_again() {
    let desk = Desk::new();
    for (speed, seconds) in [(0, "35"), (1, "25")] {
        let typed = format!("|TAPE:SPEED WRITE {speed}\n10 PRINT 6*7*1001\nSAVE\"GAME.BAS\"\n");
        assert_eq!(desk.call(&["--type", &typed, "--seconds", seconds, "--save-tape", "game.cdt"]).errors, "");
        // A pause, and two turbo blocks of one segment each.
        assert_eq!(desk.read("game.cdt").len(), 10 + 3 + 2 * (19 + 263));
        assert_eq!(desk.call(&["game.cdt", "--until-text", "42042", "--seconds", seconds]).errors, "");
    }
    let idle = desk.run("--frames 1 --save-tape none.cdt");
    assert_eq!((idle.status, &*idle.errors), (1, "caiman: none.cdt: the machine saved nothing to tape\n"));
}

#[test]
fn an_image_that_a_playlist_names_is_never_overwritten() {
    let desk = Desk::new();
    desk.write("a.dsk", &disc::Disc::formatted(disc::amsdos::Format::Data).to_dsk().unwrap());
    desk.write("set.m3u", b"a.dsk\n");
    let done = desk.run("set.m3u --frames 1 --save-disc a.dsk");
    assert!(done.status == 2 && done.errors.contains("a.dsk: it is named twice"), "{}", done.errors);
}
