//! A Z80 assembler in the syntax that CPC programmers use. `docs/assembler.md` describes the language.
//!
//! ```
//! let program = z80_asm::assemble("flash.asm", "org &4000\nstart: inc a : jr start")?;
//! assert_eq!(program.bytes(), [0x3C, 0x18, 0xFD]);
//! assert_eq!(program.symbol("start"), Some(0x4000));
//! # Ok::<(), z80_asm::Errors>(())
//! ```
//!
//! Each file is cut into tokens and gathered into a tree of blocks once. The tree is then run, pass after pass,
//! until a pass ends with the symbols that it began with. Only that last pass's errors are real.

mod blocks;
mod directives;
mod disk;
mod encode;
mod error;
mod expression;
mod keyword;
mod lexer;
mod limits;
mod operand;
mod output;
mod pass;
mod program;
mod sources;
mod symbols;
mod tree;

use std::path::Path;

pub use error::{Error, Errors};
pub use program::{Program, Symbol};

/// Assembles `source`, which errors call `name`. No file is read, so `include` and `incbin` are errors.
pub fn assemble(name: &str, source: &str) -> Result<Program, Errors> {
    assemble_with(name, source, |path| Err(format!("{}: no files can be read here", path.display())))
}

/// Assembles `source`, and calls `load` once for each file that it includes. The path is relative to the folder of
/// the file that asks. An error from `load` should name the file and the cause.
pub fn assemble_with(
    name: &str,
    source: &str,
    mut load: impl FnMut(&Path) -> Result<Vec<u8>, String>,
) -> Result<Program, Errors> {
    pass::run_until_stable(sources::Sources::new(Path::new(name), source, &mut load))
}

/// Assembles a file, in UTF-8, UTF-16 or Latin-1, and those that it includes.
pub fn assemble_file(path: &Path) -> Result<Program, Errors> {
    let mut load = disk::read;
    let bytes = load(path).map_err(Errors::unreadable)?;
    let source = sources::decode(path, &bytes).map_err(Errors::unreadable)?;
    pass::run_until_stable(sources::Sources::new(path, &source, &mut load))
}
