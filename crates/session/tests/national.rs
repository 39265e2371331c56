//! Typing, starting and reading the screen on the French, Spanish and Danish ROMs.

use std::path::PathBuf;

use session::{Rom, Session, Setup, Start};

/// Each operating system, and the letters of its own that its keys type.
const ROMS: [(&str, &str); 6] = [
    ("464-fr", "àçéùè§"),
    ("6128-fr", "àçéùè§"),
    ("464-sp", "Ññ¿¡₧"),
    ("6128-sp", "Ññ¿¡₧"),
    ("464-dk", "ÆØÅæøå"),
    ("6128-dk", "ÆØÅæøå"),
];

fn corpus(name: &str) -> PathBuf {
    let home = || std::env::home_dir().unwrap().join(".cache/caiman-corpus");
    std::env::var_os("CAIMAN_CORPUS").map_or_else(home, PathBuf::from).join(name)
}

fn screen(rom: &str, start: Start, files: &[PathBuf], seconds: u64) -> String {
    let load = |part: &str| Rom::load(&corpus(&format!("other-roms/{rom}-{part}.rom")));
    let mut setup = Setup::default();
    setup.model = rom.split('-').next().map(|model| model.parse().unwrap());
    setup.rom_folders = vec![corpus("roms")];
    setup.lower_rom = Some(load("os").unwrap());
    setup.upper_roms.extend(load("basic").map(|basic| (0, basic)));
    setup.start = start;
    let mut session = Session::start(&setup, files).unwrap();
    session.run_for(seconds * 1_000_000);
    session.screen_text()
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_national_roms_take_every_ascii_character() {
    for (rom, _) in ROMS {
        // No French key gives a grave accent.
        let all: String = ('#'..='~').filter(|&c| c != '`' || !rom.ends_with("fr")).collect();
        let sum: usize = all.bytes().zip(1..).map(|(code, place)| usize::from(code) * place).sum();
        let text = format!("a$=\"{all}\"\nfor i=1 to len(a$):s=s+i*asc(mid$(a$,i)):next:?s\n");
        let screen = screen(rom, Start::Type(text), &[], 16);
        assert!(screen.ends_with(&format!(" {sum}\nReady\n")), "{rom}: {screen}");
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_national_letters_are_typed_and_read_back() {
    for (rom, letters) in ROMS {
        let screen = screen(rom, Start::Type(format!("?\"{letters} 0Oo1\"\n")), &[], 4);
        assert!(screen.ends_with(&format!("\n{letters} 0Oo1\nReady\n")), "{rom}: {screen}");
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_a_tape_starts_on_national_roms() {
    for (rom, _) in ROMS {
        let screen = screen(rom, Start::Auto, &[corpus("titles/8bp-nibiru-v27.cdt")], 9);
        assert!(screen.contains("Loading"), "{rom}: {screen}");
    }
}
