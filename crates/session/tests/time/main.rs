//! Save states, rewinding, run-ahead and POKEs, with real programs on the free firmware.

mod damage;
mod pokes;
mod rewinding;
mod saves;
mod states;

use std::fs;
use std::path::{Path, PathBuf};

use disc::Disc;
use disc::amsdos::{self, Catalogue, Format};
use session::{Drive, FRAME_MICROS, Firmware, Key, Poke, Rewind, Session, Setup, Start};

const SECOND: u64 = 1_000_000;

/// Reads a file and writes another, to a tune.
const COPIER: &str = "10 SOUND 1,200,3000,12:OPENIN\"RUN.BAS\":LINE INPUT#9,A$:CLOSEIN:?\"<\"\n\
                      20 SAVE\"COPY\",B,&C000,&1000:?\"copied\";LEN(A$);\">\"";

fn setup() -> Setup {
    let mut setup = Setup::default();
    setup.firmware = Firmware::Free;
    setup
}

fn typing(mut setup: Setup, files: &[PathBuf], text: &str) -> Session {
    setup.start = Start::Type(text.to_owned());
    Session::start(&setup, files).unwrap()
}

fn blank() -> Session {
    typing(setup(), &[], "")
}

fn disc_with(folder: &Path, listing: &str) -> PathBuf {
    let (mut disc, path) = (Disc::formatted(Format::Data), folder.join("game.dsk"));
    let listing = listing.replace('\n', "\r\n") + "\r\n\x1A";
    amsdos::add(&mut disc, 0, &"RUN.BAS".parse().unwrap(), listing.as_bytes()).unwrap();
    fs::write(&path, disc.to_dsk().unwrap()).unwrap();
    path
}

fn copier(folder: &Path) -> Session {
    typing(setup(), &[disc_with(folder, COPIER)], "run\"run\n")
}

/// Plays what it hears on a tape, whose one block has its data from the sixth second to the twentieth.
fn listener(folder: &Path) -> Session {
    let mut rng = fastrand::Rng::with_seed(1);
    let data: Vec<u8> = std::iter::once(0xFF).chain((1..2048).map(|_| rng.u8(..))).collect();
    let path = folder.join("noise.cdt");
    fs::write(&path, [&b"ZXTape!\x1A\x01\x14\x10\x00\x00\x00\x08"[..], &data].concat()).unwrap();
    let disc = disc_with(folder, "10 OUT &F600,16\n20 A=INP(&F500):SOUND 129,A+9:?A;:GOTO 20");
    typing(setup(), &[disc, path], "run\"run\n")
}

fn run_until(session: &mut Session, step: u64, mut is_done: impl FnMut(&mut Session) -> bool) {
    while !is_done(session) {
        assert!(session.now() < 120 * SECOND, "{}", session.screen_text());
        session.run_for(step);
    }
}

fn run_until_printed(session: &mut Session, character: u8) {
    session.keep_transcript();
    run_until(session, FRAME_MICROS, |session| session.take_transcript().contains(&character));
}

/// Runs a little way into the first sector that is written.
fn run_into_a_write(session: &mut Session) {
    run_until(session, 1000, |session| session.is_disc_changed(Drive::A));
}

fn names(session: &Session) -> Vec<String> {
    let disc = Disc::parse(&session.disc_image(Drive::A).unwrap()).unwrap();
    Catalogue::read(&disc).unwrap().files().iter().map(|file| file.name().to_string()).collect()
}
