//! The ROMs under test. Ours are assembled from their sources as the tests start.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use cpc::BANK_SIZE;
use z80_asm::Program;

use crate::PARK;

type Rom = [u8; BANK_SIZE];

/// Whose ROMs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Firmware {
    /// Ours.
    Free,
    /// Amstrad's, from the corpus.
    Original,
}

fn padded(program: &Program) -> Rom {
    std::array::from_fn(|index| program.bytes().get(index).copied().unwrap_or(0xFF))
}

/// Tests run in their crate's folder, which is inside that of the sources.
fn ours(name: &str) -> Rom {
    padded(&z80_asm::assemble_file(&Path::new("..").join(name)).unwrap_or_else(|errors| panic!("{errors}")))
}

fn original(name: &str, half: usize) -> Rom {
    let home = || std::env::home_dir().unwrap_or_default().join(".cache/caiman-corpus");
    let path = std::env::var_os("CAIMAN_CORPUS").map_or_else(home, PathBuf::from).join("roms").join(name);
    fs::read(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display())).as_chunks().0[half]
}

macro_rules! once {
    ($rom:expr) => {{
        static ROM: LazyLock<Rom> = LazyLock::new(|| $rom);
        &ROM
    }};
}

impl Firmware {
    /// The operating system.
    pub fn os(self) -> &'static Rom {
        match self {
            Self::Free => once!(ours("os.asm")),
            Self::Original => once!(original("cpc6128.rom", 0)),
        }
    }

    /// BASIC.
    pub fn basic(self) -> &'static Rom {
        match self {
            Self::Free => once!(ours("basic.asm")),
            Self::Original => once!(original("cpc6128.rom", 1)),
        }
    }

    /// The disc system.
    pub fn dos(self) -> &'static Rom {
        match self {
            Self::Free => once!(ours("dos.asm")),
            Self::Original => once!(original("amsdos.rom", 0)),
        }
    }
}

/// A foreground ROM that switches both ROMs off and waits in the RAM.
pub(crate) fn waiting_foreground() -> &'static Rom {
    once!(padded(&assemble(
        0xC000,
        &format!(
            " db &80,1,0,0 : dw names : jp start
            names: str \"WAIT\" : db 0
            start: ld hl,wait : ld de,{PARK}-3 : ld bc,5 : ldir : ld sp,&C000 : jp {PARK}-3
            wait: call KL_U_ROM_DISABLE : jr $"
        )
    )))
}

static NAMES: LazyLock<String> = LazyLock::new(|| {
    let files = fs::read_dir("../interface").expect("the interface's sources").flatten();
    files.flat_map(|file| fs::read_to_string(file.path())).collect()
});

pub(crate) fn assemble(address: u16, source: &str) -> Program {
    let source = format!(" org {address} : {source}\n{}", *NAMES);
    z80_asm::assemble("test", &source).unwrap_or_else(|errors| panic!("{errors}"))
}

/// The value of a name in `interface/`, or of a number such as `&BD7C`.
pub fn address_of(name: &str) -> u16 {
    static SYMBOLS: LazyLock<Program> = LazyLock::new(|| assemble(0, "nop"));
    let number = name.strip_prefix('&').and_then(|digits| u16::from_str_radix(digits, 16).ok());
    number.or_else(|| SYMBOLS.symbol(name)).unwrap_or_else(|| panic!("no entry is called {name}"))
}
