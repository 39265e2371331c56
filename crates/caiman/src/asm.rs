//! `caiman asm`, and ROMs that are given as source.

use std::io::Write;
use std::path::{Path, PathBuf};

use session::Rom;
use z80_asm::{Errors, Program};

use crate::{Failure, Outcome};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The Z80 source
    source: PathBuf,
    /// Where to write the code, with no header
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Also write the labels and constants, as `name equ &4000` lines
    #[arg(long, value_name = "FILE")]
    symbols: Option<PathBuf>,
}

pub(crate) fn run(args: Args) -> Outcome {
    let program = z80_asm::assemble_file(&args.source).map_err(|errors| list(&args.source, &errors))?;
    if program.bytes().is_empty() && (args.symbols.is_none() || program.symbols().is_empty()) {
        return Err(Failure::Bad(format!("{}: it holds no code", name(&args.source))));
    }
    let outputs = [Some(&args.output), args.symbols.as_ref()];
    for output in outputs.into_iter().flatten() {
        if program.files().iter().any(|input| is_same_file(input, output)) {
            return Err(Failure::Bad(format!("{}: it is an input, and would be overwritten", name(output))));
        }
    }
    if args.symbols.as_ref().is_some_and(|symbols| is_same_file(symbols, &args.output)) {
        return Err(Failure::Bad(format!("{}: it cannot hold both the code and the symbols", name(&args.output))));
    }
    files::write(&args.output, program.bytes())?;
    if let Some(path) = &args.symbols {
        files::write(path, symbol_list(&program).as_bytes())?;
    }
    Ok(())
}

/// Prints the errors as bare `file:line: cause` lines, which editors can jump to.
fn list(source: &Path, errors: &Errors) -> Failure {
    if errors.iter().all(|error| error.place().is_none()) {
        return Failure::Bad(errors.to_string());
    }
    let _ = writeln!(std::io::stderr(), "{errors}");
    Failure::Bad(format!("{}: it has errors, and nothing was written", name(source)))
}

fn is_same_file(a: &Path, b: &Path) -> bool {
    files::place(a) == files::place(b)
}

fn name(path: &Path) -> String {
    files::printable(&path.to_string_lossy())
}

/// The symbols as source, which another program can include.
fn symbol_list(program: &Program) -> String {
    let line = |symbol: &z80_asm::Symbol| {
        let sign = if symbol.value() < 0 { "-" } else { "" };
        format!("{} equ {sign}&{:04X}\n", symbol.name(), symbol.value().unsigned_abs())
    };
    program.symbols().iter().map(line).collect()
}

/// Reads a ROM, or assembles it if the file's name ends in `.asm`.
pub(crate) fn load_rom(path: &Path) -> Result<Rom, String> {
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("asm")) {
        return Rom::load(path).map_err(|error| error.to_string());
    }
    let program = z80_asm::assemble_file(path).map_err(|errors| errors.to_string())?;
    if program.bytes().is_empty() {
        return Err(format!("{}: it holds no code", name(path)));
    }
    let start = usize::from(program.origin());
    let last = start + program.bytes().len() - 1;
    if last >= 0x4000 && start < 0xC000 {
        let cause = format!("its code is at &{start:04X} to &{last:04X}");
        return Err(format!("{}: {cause}, and a ROM's is below &4000 or from &C000 up", name(path)));
    }
    let bytes = [&vec![0; start % 0x4000], program.bytes()].concat();
    Rom::from_bytes(&path.to_string_lossy(), &bytes).map_err(|error| error.to_string())
}
