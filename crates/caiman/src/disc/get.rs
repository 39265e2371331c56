//! `caiman disc get`.

use std::path::{Path, PathBuf};

use disc::Disc;
use disc::amsdos::{self, File, Header};

use super::{about, check_free, names};
use crate::{Outcome, output};

const END_OF_TEXT: u8 = 0x1A;
const RECORD_SIZE: usize = 128;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The disc, in any format that Caiman opens
    image: PathBuf,
    /// The files, as NAME or USER:NAME. * and ? are wildcards
    #[arg(value_name = "NAME", required_unless_present = "all", conflicts_with = "all")]
    names: Vec<String>,
    /// Every file, of every user unless --user is given
    #[arg(short, long)]
    all: bool,
    /// The file to write (- is standard output), or the folder to write to [default: the current folder]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The user, from 0 to 15 [default: 0]
    #[arg(short, long, value_parser = names::user_number())]
    user: Option<u8>,
    /// Leave out the AMSDOS header
    #[arg(long)]
    strip_header: bool,
    /// Keep the padding, up to a whole record of 128 bytes
    #[arg(long, conflicts_with = "strip_header")]
    raw: bool,
    /// Replace files that exist
    #[arg(short, long)]
    force: bool,
}

pub(super) fn run(args: &Args) -> Outcome {
    let (disc, catalogue) = super::open(&args.image)?;
    let is_wanted = |file: &&File| args.all && args.user.is_none_or(|user| user == file.user());
    let mut chosen: Vec<&File> = catalogue.files().iter().filter(is_wanted).collect();
    for name in &args.names {
        chosen.extend(names::select(&catalogue, args.user, name).map_err(|cause| about(&args.image, cause))?);
    }
    chosen.sort_by_key(|file| (file.user(), file.name()));
    chosen.dedup_by_key(|file| (file.user(), file.name()));

    if args.output.as_deref() == Some(Path::new("-")) {
        let content = |file| args.content(&disc, file).map_err(|error| about(&args.image, error));
        return chosen.into_iter().try_for_each(|file| output::print(&content(file)?));
    }
    let targets = args.targets(&chosen)?;
    let mut unread = Vec::new();
    for (file, target) in chosen.iter().zip(&targets) {
        match args.content(&disc, file) {
            Ok(bytes) => files::write(target, &bytes)?,
            Err(error) => unread.push(format!("{} cannot be read: {error}", file.name())),
        }
    }
    if unread.is_empty() { Ok(()) } else { Err(about(&args.image, unread.join("; "))) }
}

impl Args {
    /// Where each file goes. All are checked before any is written.
    fn targets(&self, chosen: &[&File]) -> Result<Vec<PathBuf>, crate::Failure> {
        let is_many = self.all || self.names.len() > 1 || self.names.iter().any(|name| name.contains(['*', '?']));
        let is_folder = |path: &Path| path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator);
        let targets = match &self.output {
            Some(file) if !is_many && !is_folder(file) => vec![file.clone()],
            folder => {
                let folder = folder.clone().unwrap_or_default();
                let targets: Vec<_> = names::for_host(chosen).iter().map(|name| folder.join(name)).collect();
                // The disc chose these names, and a link would let it write outside the folder.
                let is_special = |path: &&PathBuf| path.symlink_metadata().is_ok_and(|found| !found.is_file());
                if let Some(target) = targets.iter().find(is_special) {
                    return Err(about(target, "it exists already, and is not an ordinary file"));
                }
                targets
            }
        };
        let items = media::open_path(&self.image)?;
        let sources = items.iter().flat_map(media::Item::sources).chain([&self.image]);
        let sources: Vec<PathBuf> = sources.map(|source| files::place(source)).collect();
        for target in &targets {
            if sources.contains(&files::place(target)) {
                return Err(about(target, "it is the image, and would be overwritten"));
            }
            check_free(target, self.force)?;
        }
        Ok(targets)
    }

    fn content(&self, disc: &Disc, file: &File) -> Result<Vec<u8>, amsdos::Error> {
        if self.raw {
            return file.read_records(disc);
        }
        let mut bytes = file.read(disc)?;
        match Header::parse(&bytes) {
            Some(_) if self.strip_header => drop(bytes.drain(..Header::SIZE)),
            Some(_) => {}
            None => bytes.truncate(text_length(&bytes).unwrap_or(bytes.len())),
        }
        Ok(bytes)
    }
}

/// Where a text file ends, within its last record.
fn text_length(bytes: &[u8]) -> Option<usize> {
    let end = bytes.iter().position(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace())?;
    (bytes[end] == END_OF_TEXT && bytes.len() - end <= RECORD_SIZE).then_some(end)
}
