//! `caiman test`, as a user runs it, and the project's own screenshot suite.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Shows the border in the hardware colour that A holds after `body`, which runs again and again.
fn program(body: &str) -> String {
    format!(
        " ld hl,registers : xor a
crtc:   ld b,&bc : out (c),a : ld b,&be : outi : inc a : cp 10 : jr nz,crtc
        ld bc,&7f10 : out (c),c
again:  {body}
        or &40 : ld b,&7f : out (c),a : jr again
registers: db 63,0,46,&8e,38,0,0,30,0,7"
    )
}

struct Project(tempfile::TempDir);

struct Run {
    status: i32,
    out: String,
    error: String,
}

impl Project {
    fn new() -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        project.write("t/red.asm", &program("ld a,12"));
        project.write("t/blue.asm", &program("ld a,21"));
        project
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        files::write(&self.path(name), text.as_bytes()).unwrap();
    }

    /// Writes a suite whose first case starts on line 4. Each case is a name, a ROM, a picture and further keys.
    fn suite(&self, cases: &[(&str, &str, &str, &str)]) {
        let case = |(name, rom, golden, more): &(&str, &str, &str, &str)| {
            format!("[[case]]\nname = '''{name}'''\nlower-rom = '{rom}.asm'\ngolden = '{golden}.png'\n{more}\n")
        };
        self.write(
            "t/s.toml",
            &format!("version = 1\n[defaults]\nframes = 6\n{}", cases.iter().map(case).collect::<String>()),
        );
    }

    fn test(&self, options: &[&str]) -> Run {
        self.run(Path::new("t/s.toml"), options)
    }

    fn run(&self, suite: &Path, options: &[&str]) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_caiman"));
        command.current_dir(self.0.path()).env_remove("CAIMAN_ROMS").env("XDG_DATA_HOME", self.path("data"));
        let output = command.arg("test").arg(suite).args(options).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { status: output.status.code().unwrap(), out: text(output.stdout), error: text(output.stderr) }
    }

    fn list(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }
}

impl Run {
    #[track_caller]
    fn expect(&self, status: i32, parts: &[&str]) {
        let all = format!("{}{}", self.out, self.error);
        assert_eq!(self.status, status, "{all}");
        parts.iter().for_each(|part| assert!(all.contains(part), "no {part:?} in:\n{all}"));
    }
}

#[test]
fn our_own_programs_draw_their_golden_pictures() {
    let suite = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/screens/suite.toml");
    let report = Path::new(env!("CARGO_TARGET_TMPDIR")).join("screens");
    Project::new().run(&suite, &["--report", report.to_str().unwrap()]).expect(0, &["test result: ok."]);
}

#[test]
fn a_missing_picture_fails_until_it_is_written() {
    let project = Project::new();
    project.suite(&[("one", "red", "new/one", "")]);
    project.test(&[]).expect(1, &["test one ... FAILED", "one.png: there is no such picture"]);
    assert_eq!(project.list("t"), ["blue.asm", "red.asm", "s.toml"]);
    project.test(&["--update"]).expect(0, &["test one ... updated", "0 passed; 0 failed; 1 updated"]);
    project.test(&[]).expect(0, &["running 1 case\ntest one ... ok\n\ntest result: ok. 1 passed; 0 failed"]);
}

#[test]
fn a_difference_is_described_and_drawn_only_where_asked() {
    let project = Project::new();
    project.suite(&[("same", "red", "a", ""), ("../other", "red", "b", "")]);
    project.test(&["--update"]).expect(0, &[]);
    project.suite(&[("same", "red", "a", ""), ("../other", "blue", "b", "")]);
    project.test(&[]).expect(1, &["b.png: 417792 pixels differ, within x 0 to 767", "1 of 2 cases failed"]);
    assert_eq!((project.list(""), project.list("t").len()), (vec!["t".into()], 5));

    project.test(&["--report", "r"]).expect(1, &["2-other.difference.png"]);
    assert_eq!(project.list("r"), ["2-other.actual.png", "2-other.difference.png", "2-other.expected.png"]);
    let image = |name| session::Image::load(&project.path(name)).unwrap();
    assert_eq!(image("r/2-other.expected.png"), image("t/b.png"));
    let difference = image("r/2-other.actual.png").difference(&image("t/b.png")).unwrap();
    assert_eq!(&image("r/2-other.difference.png"), difference.image());
}

#[test]
fn update_rewrites_only_the_pictures_that_changed() {
    let project = Project::new();
    project.suite(&[("a", "red", "a", ""), ("b", "red", "b", "")]);
    project.test(&["--update"]).expect(0, &[]);
    // The same pixels in other bytes, as after a PNG optimiser.
    let marked = [fs::read(project.path("t/a.png")).unwrap(), b"mark".to_vec()].concat();
    fs::write(project.path("t/a.png"), &marked).unwrap();
    project.suite(&[("a", "red", "a", ""), ("b", "blue", "b", "")]);
    project.test(&["--update"]).expect(0, &["test a ... ok\ntest b ... updated"]);
    assert_eq!(fs::read(project.path("t/a.png")).unwrap(), marked);
    project.test(&[]).expect(0, &["2 passed"]);
}

#[test]
fn cases_that_share_a_picture_must_agree_even_when_updating() {
    let project = Project::new();
    project.suite(&[("slow", "red", "a", "seconds = 2"), ("b", "blue", "./a", ""), ("c", "red", "a", "")]);
    for first in ["updated", "ok"] {
        let lines = format!("test slow ... {first}\ntest b ... FAILED\ntest c ... ok");
        project.test(&["--update"]).expect(1, &[&lines, "from the case `slow`"]);
    }
}

#[test]
fn keys_roms_and_the_model_reach_the_machine() {
    let project = Project::new();
    // Each program shows red if it finds what its case asks for, and blue if not.
    let verdict = "ld a,12 : jr z,$+4 : ld a,21";
    let space = "ld bc,&f782 : out (c),c : ld bc,&f40e : out (c),c : ld bc,&f6c0 : out (c),c : out (c),0
        ld bc,&f792 : out (c),c : ld bc,&f645 : out (c),c : ld b,&f4 : in a,(c) : and &80";
    let bank = "ld hl,&4000 : ld bc,&7fc0 : out (c),c : ld (hl),0 : ld a,&c4 : out (c),a : ld (hl),1
        out (c),c : ld a,(hl) : dec a";
    let rom = "ld bc,&df05 : out (c),c : ld a,(&c010) : cp 42";
    for (name, body) in [("space", space), ("bank", bank), ("rom", rom)] {
        project.write(&format!("t/{name}.asm"), &program(&format!("{body} : {verdict}")));
    }
    project.write("t/five.asm", " org &c010 : db 42");
    project.suite(&[
        ("red", "red", "red", ""),
        ("blue", "blue", "blue", ""),
        ("pressed", "space", "red", "press = ['space@0.05']"),
        ("released", "space", "blue", "press = ['space@0.05']\nseconds = 0.3"),
        ("64 KB", "bank", "red", "model = 464"),
        ("128 KB", "bank", "blue", "model = '6128'"),
        ("expanded", "bank", "blue", "model = 464\nram = 128"),
        ("slot 5", "rom", "red", "rom = { 5 = 'five.asm' }"),
        ("slot 6", "rom", "blue", "rom.6 = 'five.asm'"),
    ]);
    project.test(&["--update"]).expect(0, &["7 passed; 0 failed; 2 updated"]);
    assert_ne!(fs::read(project.path("t/red.png")).unwrap(), fs::read(project.path("t/blue.png")).unwrap());
}

#[test]
fn a_bad_file_stops_only_its_own_case() {
    let project = Project::new();
    project.write("t/wrong.asm", "\n jp nowhere");
    project.write("t/ram.asm", " org &4000 : nop");
    project.write("t/cut.png", "PNG");
    project.suite(&[
        ("a", "red", "a", "files = ['gone.dsk']"),
        ("b", "wrong", "a", ""),
        ("c", "ram", "a", ""),
        ("d", "red", "cut", ""),
        ("e", "red", "e", ""),
    ]);
    let run = project.test(&[]);
    let causes = ["wrong.asm:2: unknown symbol", "ram.asm: its code is at &4000", "cut.png: it is not", "e ... FAILED"];
    run.expect(2, &causes);
    assert!(run.error.starts_with("caiman: t/s.toml:4: t") && run.error.contains("gone.dsk: "), "{}", run.error);
}

#[test]
fn junit_keeps_names_as_text() {
    let project = Project::new();
    project.suite(&[("good", "red", "a", ""), ("<b>\"&]]>\n", "blue", "a", ""), ("broken", "gone", "a", "")]);
    project.test(&["--update", "--junit", "out/junit.xml"]).expect(2, &[]);
    let xml = fs::read_to_string(project.path("out/junit.xml")).unwrap();
    for part in
        [r#"tests="3" failures="1" errors="1""#, r#"name="&lt;b&gt;&quot;&amp;]]&gt;\n""#, "<failure ", "<error "]
    {
        assert!(xml.contains(part), "no {part} in:\n{xml}");
    }
}

#[test]
fn a_fault_in_the_suite_is_named_by_its_line_before_anything_runs() {
    let project = Project::new();
    let refused = |line: u32, cause: &str| {
        let run = project.test(&["--update"]);
        run.expect(2, &[&format!("s.toml:{line}: "), cause]);
        assert_eq!((run.out.as_str(), run.error.lines().count()), ("", 1));
    };
    for (key, cause) in [
        ("secnds = 1", "unknown key `secnds`"),
        ("seconds = 'ten'", "invalid type"),
        ("seconds = nan", "more than 0 seconds"),
        ("frames = 0", "more than 0 seconds"),
        ("model = 128", "no model is called"),
        ("crtc = 9", "CRTC"),
        ("press = ['spice@0']", "spice"),
        ("press = ['space@9']", "ends before this press"),
        ("rom = { 256 = 'a.rom' }", "not a ROM slot"),
        ("files = = 1", ""),
    ] {
        project.suite(&[("a", "red", "a", key)]);
        refused(8, cause);
    }
    project.suite(&[("a", "red", "a", "seconds = 1\nframes = 1")]);
    refused(9, "not both");
    project.suite(&[("a", "red", "a", ""), ("a", "red", "b", "")]);
    refused(10, "another case is called `a`");
    for (text, line, cause) in [
        ("", 1, "`version = 1`"),
        ("version = 1", 1, "no [[case]]"),
        ("\nversion = 2\nsteps = []", 2, "has version 2"),
        ("version = 1\n[[case]]\nframes = 1", 2, "no `name`"),
        ("version = 1\n[[case]]\nname = 'a'\nframes = 1", 2, "no `golden`"),
        ("version = 1\n[[case]]\nname = 'a'\ngolden = 'a.png'", 2, "needs `seconds` or `frames`"),
        ("version = 1\n[[case]]\nname = 'a'\ngolden = 'red.asm'", 4, "must end in .png"),
    ] {
        project.write("t/s.toml", text);
        refused(line, cause);
    }
}

#[test]
fn a_suite_is_the_same_with_a_byte_order_mark_other_line_ends_and_keys_in_capitals() {
    let project = Project::new();
    let suite = "version = 1\n[[case]]\nname = 'a'\nfirmware = 'free'\nframes = 2\ngolden = 'a.png'\n";
    project.write("plain.toml", suite);
    project.run(&project.path("plain.toml"), &["--update"]).expect(0, &["1 updated"]);
    for end in ["\r\n\r\n", "\r"] {
        let text = suite.replace("case", "CASE").replace("frames", "Frames").replace("free", "FREE");
        project.write("other.toml", &format!("\u{FEFF}{}", text.replace('\n', end)));
        project.run(&project.path("other.toml"), &[]).expect(0, &["1 passed"]);
    }
}
