//! Assembles the game, and puts it on a disc with the greeting.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use disc::Disc;
use disc::amsdos::{self, Format, Header, Name};

const SOURCES: &str = "../../assets/welcome";
const END_OF_TEXT: char = '\x1A';

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={SOURCES}");
    let mut disc = Disc::formatted(Format::Data);
    let name = "DISC.BIN".parse()?;
    amsdos::add(&mut disc, 0, &name, &game(&name)?)?;
    amsdos::add(&mut disc, 0, &"README.BAS".parse()?, greeting()?.as_bytes())?;
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("welcome.dsk"), disc.to_dsk()?)?;
    Ok(())
}

fn game(name: &Name) -> Result<Vec<u8>, Box<dyn Error>> {
    let source = Path::new(SOURCES).join("main.asm");
    let program = z80_asm::assemble_file(&source).inspect_err(|errors| eprintln!("{errors}"));
    let program = program.map_err(|_| format!("{} has errors", source.display()))?;
    let header = Header::binary(name, program.origin(), program.bytes().len().try_into()?, program.entry());
    Ok([header.bytes(), program.bytes()].concat())
}

/// The listing as the CPC keeps text, whatever line ends the checkout has.
fn greeting() -> Result<String, Box<dyn Error>> {
    let listing = fs::read_to_string(Path::new(SOURCES).join("readme.bas"))?;
    let mut text: String = listing.lines().flat_map(|line| [line, "\r\n"]).collect();
    text.push(END_OF_TEXT);
    Ok(text)
}
