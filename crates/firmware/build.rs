//! Assembles the free firmware, and lists the addresses at which its routines start.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

const SOURCES: &str = "../../roms";
const ROM_SIZE: usize = 0x4000;

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    for name in ["os", "basic", "dos"] {
        let source = Path::new(SOURCES).join(name).with_extension("asm");
        let program = z80_asm::assemble_file(&source).inspect_err(|errors| eprintln!("{errors}"));
        let program = program.map_err(|_| format!("{} has errors", source.display()))?;
        program.files().iter().for_each(|file| println!("cargo::rerun-if-changed={}", file.display()));
        let mut rom = program.bytes().to_vec();
        if rom.len() > ROM_SIZE {
            return Err(format!("{} is {} bytes too large", source.display(), rom.len() - ROM_SIZE).into());
        }
        rom.resize(ROM_SIZE, 0xFF);
        fs::write(out.join(name).with_extension("rom"), rom)?;
        let routines = program.symbols().iter().filter(|symbol| symbol.is_label() && !symbol.name().contains('.'));
        let mut entries: Vec<u16> = routines.map(|symbol| symbol.value() as u16).collect();
        // Nothing in our BASIC stands where the original's routines do, but for its entry.
        if name == "basic" {
            entries = vec![0xC006];
        }
        entries.sort_unstable();
        fs::write(out.join(name).with_extension("entries"), format!("&{entries:?}"))?;
    }
    Ok(())
}
