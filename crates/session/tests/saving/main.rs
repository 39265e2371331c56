//! Real programs on the free firmware, which load, save and have their discs changed.

mod disasters;
mod keeping;
mod loading;
mod swapping;

use std::fs;
use std::path::{Path, PathBuf};

use disc::Disc;
use disc::amsdos::{self, Catalogue, Format, Header};
use session::{Drive, FRAME_MICROS, Firmware, Session, Setup, Start};

const SECOND: u64 = 1_000_000;

fn setup(folder: &Path) -> Setup {
    let mut setup = Setup::default();
    setup.firmware = Firmware::Free;
    setup.saves = Some(folder.join("saves"));
    setup
}

fn start(folder: &Path, files: &[PathBuf]) -> Session {
    Session::start(&setup(folder), files).unwrap()
}

fn typing(folder: &Path, files: &[PathBuf], text: &str) -> Session {
    let mut setup = setup(folder);
    setup.start = Start::Type(text.to_owned());
    Session::start(&setup, files).unwrap()
}

/// A disc of BASIC listings.
fn disc_of(files: &[(&str, &str)]) -> Disc {
    let mut disc = Disc::formatted(Format::Data);
    for (name, text) in files {
        let listing = text.replace('\n', "\r\n") + "\r\n\x1A";
        amsdos::add(&mut disc, 0, &name.parse().unwrap(), listing.as_bytes()).unwrap();
    }
    disc
}

fn image(folder: &Path, name: &str, disc: &Disc) -> PathBuf {
    let path = folder.join(name);
    fs::write(&path, disc.to_dsk().unwrap()).unwrap();
    path
}

fn disc_in(session: &Session) -> Disc {
    Disc::parse(&session.disc_image(Drive::A).unwrap()).unwrap()
}

fn names(disc: &Disc) -> Vec<String> {
    Catalogue::read(disc).unwrap().files().iter().map(|file| file.name().to_string()).collect()
}

fn contents(disc: &Disc, name: &str) -> Vec<u8> {
    let file = Catalogue::read(disc).unwrap().find(0, &name.parse().unwrap()).unwrap().read(disc).unwrap();
    file[Header::SIZE..][..Header::parse(&file).unwrap().length()].to_vec()
}

fn run_until(session: &mut Session, mut is_done: impl FnMut(&mut Session) -> bool) {
    while !is_done(session) {
        assert!(session.now() < 120 * SECOND, "{}", session.screen_text());
        session.run_for(FRAME_MICROS);
    }
}

fn run_until_printed(session: &mut Session, character: u8) {
    session.keep_transcript();
    run_until(session, |session| session.take_transcript().contains(&character));
}
