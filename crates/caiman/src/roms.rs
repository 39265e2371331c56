//! `caiman roms`: shows which original ROMs there are, puts more in the user's ROM folder, and exports the free ones.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use firmware::{Identity, Library, Part, Walk, download};

use crate::{Failure, Outcome};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Show which ROMs were found, and where
    List {
        /// A further folder to search
        #[arg(long, value_name = "DIR")]
        roms: Vec<PathBuf>,
    },
    /// Copy the original ROMs from files, folders or zips to your ROM folder
    Import {
        /// Where to look. ROMs are recognised by content, whatever their names
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
    },
    /// Download the English ROMs to your ROM folder, checking their SHA-256 sums
    Download {
        /// A folder on the web that holds cpc464.rom, cpc664.rom, cpc6128.rom and amsdos.rom
        #[arg(long, value_name = "URL", env = "CAIMAN_ROMS_URL", default_value = download::DEFAULT_SOURCE)]
        from: String,
    },
    /// Write the free firmware as files, for another emulator or a real CPC
    Export {
        /// Where to write them
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
}

pub(crate) fn run(args: Args) -> Outcome {
    match args.action {
        Action::List { roms } => list(roms),
        Action::Import { paths } => import(&paths),
        Action::Download { from } => fetch(&from),
        Action::Export { folder } => export(&folder),
    }
}

fn export(folder: &Path) -> Outcome {
    for image in firmware::free::ALL {
        let path = folder.join(image.file_name());
        files::write(&path, image.rom().bytes())?;
        say(shown(&path));
    }
    Ok(())
}

fn list(given: Vec<PathBuf>) -> Outcome {
    let folders = crate::machine::rom_folders(&given, &[]).map_err(Failure::Bad)?;
    let library = Library::search(&folders);
    for &part in Part::ALL {
        let Some(chosen) = library.choice(part) else {
            say(format_args!("{part:<16}missing"));
            continue;
        };
        for found in library.iter().filter(|found| found.identity().part == part) {
            let note = if found.identity() == chosen.identity() { "" } else { " (not used)" };
            say(format_args!("{part:<16}{:<9}{}{note}", found.identity().language, found.source()));
        }
    }
    say("");
    folders.iter().for_each(|folder| say(format_args!("Searched {}", shown(folder))));
    if Part::ALL.iter().any(|&part| library.choice(part).is_none()) {
        say("A machine whose ROMs are missing runs on Caiman's free firmware.");
        say("To get the originals, run `caiman roms download`, or `caiman roms import PATH` if you have them.");
    }
    Ok(())
}

/// A shell pattern such as `*.rom` takes in other ROMs too, so a path with no original in it is only a warning.
fn import(paths: &[PathBuf]) -> Outcome {
    let folder = user_folder()?;
    let mut library = Library::default();
    let mut complaints = Vec::new();
    for path in paths {
        let count = if path.is_dir() { add_folder(&mut library, path) } else { add_file(&mut library, path)? };
        if count == 0 {
            complaints.push(format!("{}: it holds no original CPC ROM", shown(path)));
        }
    }
    let failure = if complaints.len() == paths.len() { complaints.pop() } else { None };
    complaints.into_iter().for_each(warn);
    if let Some(failure) = failure {
        return Err(Failure::Bad(failure));
    }
    let new = library.install(&folder)?;
    new.iter().copied().for_each(say_added);
    say_total(new.len(), &folder);
    Ok(())
}

fn add_folder(library: &mut Library, folder: &Path) -> usize {
    let walk = Walk::new(folder);
    if walk.is_cut_short {
        warn(format_args!("{}: only the first {} names in it were looked at", shown(folder), Walk::MAX_ENTRIES));
    }
    let is_zip = |path: &Path| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"));
    let candidates = walk.files.iter().filter(|(path, size)| Library::may_hold_roms(*size) || is_zip(path));
    // The user did not name these files, so one that cannot be read is no reason to stop.
    candidates.map(|(path, _)| add_file(library, path).unwrap_or(0)).sum()
}

fn add_file(library: &mut Library, path: &Path) -> Result<usize, Failure> {
    let (name, bytes) = (path.to_string_lossy(), files::read(path, media::MAX_FILE_SIZE)?);
    if !media::is_zip(&bytes) {
        return Ok(library.add(&name, &bytes));
    }
    let mut count = 0;
    media::unzip(&name, &bytes, |name, bytes| {
        count += library.add(name, bytes);
        Ok(())
    })?;
    Ok(count)
}

fn fetch(source: &str) -> Outcome {
    let folder = user_folder()?;
    let mut count = 0;
    download::fetch(source, &folder, |identity| {
        say_added(identity);
        count += 1;
    })?;
    say_total(count, &folder);
    Ok(())
}

fn user_folder() -> Result<PathBuf, Failure> {
    config::folders::roms().ok_or_else(|| Failure::Bad("there is no home folder to keep the ROMs in".into()))
}

fn shown(path: &Path) -> String {
    files::printable(&path.to_string_lossy())
}

fn say_added(identity: Identity) {
    say(format_args!("{:<16}{}", identity.part, identity.language));
}

fn say_total(count: usize, folder: &Path) {
    match count {
        0 => say(format_args!("These ROMs are already in {}", shown(folder))),
        1 => say(format_args!("Added 1 ROM to {}", shown(folder))),
        _ => say(format_args!("Added {count} ROMs to {}", shown(folder))),
    }
}

/// A reader that has gone, as `head` does, must not stop the work half way.
fn say(line: impl Display) {
    let _ = writeln!(io::stdout(), "{line}");
}

fn warn(line: impl Display) {
    let _ = writeln!(io::stderr(), "caiman: {line}");
}
