//! `caiman disc`: making a disc image, and moving files on and off it.

mod change;
mod get;
pub(crate) mod listing;
mod names;

use std::fmt::Display;
use std::path::{Path, PathBuf};

use disc::Disc;
use disc::amsdos::{Catalogue, Format};
use media::Medium;

use crate::{Failure, Outcome, output};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Make an empty, formatted disc
    New {
        /// The image to make
        image: PathBuf,
        /// data holds 178 KB, and system 169 KB with room for CP/M
        #[arg(long, value_enum, default_value = "data", ignore_case = true)]
        format: NewFormat,
        /// Replace IMAGE if it exists
        #[arg(short, long)]
        force: bool,
    },
    /// List the files of every user, hidden ones included
    Ls {
        /// The disc, in any format that Caiman opens
        image: PathBuf,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Copy files off a disc
    Get(get::Args),
    /// Copy files on to a disc
    Put(change::Put),
    /// Erase files from a disc
    Rm(change::Remove),
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum NewFormat {
    Data,
    System,
}

pub(crate) fn run(args: Args) -> Outcome {
    match args.command {
        Command::New { image, format, force } => {
            let disc = Disc::formatted(match format {
                NewFormat::Data => Format::Data,
                NewFormat::System => Format::System,
            });
            check_free(&image, force)?;
            Ok(files::write(&image, &disc.to_dsk()?)?)
        }
        Command::Ls { image, json } => {
            let (disc, catalogue) = open(&image)?;
            output::report(&listing::Listing::new(&disc, &catalogue), json)
        }
        Command::Get(args) => get::run(&args),
        Command::Put(args) => change::put(&args),
        Command::Rm(args) => change::remove(&args),
    }
}

fn about(path: &Path, cause: impl Display) -> Failure {
    Failure::Bad(files::printable(&format!("{}: {cause}", path.display())))
}

/// The first disc in a file, for reading.
fn open(image: &Path) -> Result<(Disc, Catalogue), Failure> {
    let mut items = media::open_path(image)?;
    items.retain(|item| matches!(item.medium(), Medium::Disc(_)));
    if let [first, _, ..] = &items[..] {
        output::note(format_args!("{} is the first of {} discs", first.name(), items.len()));
    }
    let Some(Medium::Disc(disc)) = items.into_iter().next().map(media::Item::into_medium) else {
        return Err(about(image, "it is not a disc"));
    };
    let catalogue = Catalogue::read(&disc).map_err(|error| about(image, error))?;
    Ok((disc, catalogue))
}

/// A device, such as `/dev/null`, has nothing to lose.
fn check_free(path: &Path, force: bool) -> Outcome {
    if path.is_dir() {
        Err(about(path, "it is a folder, not a file"))
    } else if path.is_file() && !force {
        Err(about(path, "it exists already: --force replaces it"))
    } else {
        Ok(())
    }
}
