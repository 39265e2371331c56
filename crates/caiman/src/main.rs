//! The command line.

mod asm;
mod disc;
mod info;
mod machine;
mod manuals;
mod output;
mod roms;
mod run;
mod suite;
#[cfg(feature = "window")]
mod window;

use std::io::Write;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// An Amstrad CPC emulator. Give it a disc, a tape, a snapshot or a zip, and it plays.
#[derive(Parser)]
#[command(name = "caiman", version, args_conflicts_with_subcommands = true)]
#[cfg_attr(not(feature = "window"), command(subcommand_required = true))]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    machine: machine::Args,
}

#[derive(Subcommand)]
enum Command {
    /// Run a machine with no window and no sound device, as fast as possible
    Run(Box<run::Args>),
    /// Run the cases of a suite, and compare each screen with its golden picture
    Test(suite::Args),
    /// Say what a file is, what is on it, and how it would be started
    Info(info::Args),
    /// Make a disc image, list it, and move files on and off it
    Disc(disc::Args),
    /// Assemble a Z80 source
    Asm(asm::Args),
    /// List, import or download the original ROMs
    Roms(roms::Args),
    /// Write the man pages and the shell completions
    Manuals(manuals::Args),
}

/// Why a command did not succeed.
enum Failure {
    /// An expectation was not met: exit status 1.
    Unmet(String),
    /// A wrong call or a bad file: exit status 2.
    Bad(String),
}

type Outcome = Result<(), Failure>;

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Failure::Bad(error.to_string())
    }
}

fn main() -> ExitCode {
    let cli = Cli::parse();
    let outcome = match cli.command {
        #[cfg(feature = "window")]
        None => window::run(cli.machine),
        #[cfg(not(feature = "window"))]
        None => Err(Failure::Bad("this Caiman was built without its window".to_owned())),
        Some(Command::Run(args)) => run::run(*args),
        Some(Command::Test(args)) => suite::run(args),
        Some(Command::Info(args)) => info::run(args),
        Some(Command::Disc(args)) => disc::run(args),
        Some(Command::Asm(args)) => asm::run(args),
        Some(Command::Roms(args)) => roms::run(args),
        Some(Command::Manuals(args)) => manuals::run(args),
    };
    let (status, message) = match outcome {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Unmet(message)) => (1, message),
        Err(Failure::Bad(message)) => (2, message),
    };
    // With standard error closed there is nobody to tell, and the status still says it.
    let _ = writeln!(std::io::stderr(), "caiman: {message}");
    ExitCode::from(status)
}
