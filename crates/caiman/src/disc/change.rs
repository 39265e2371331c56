//! `caiman disc put` and `rm`. The image is written once, when every file has been dealt with.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use disc::Disc;
use disc::amsdos::{self, Catalogue, Header, Name};
use media::Medium;

use super::{about, names};
use crate::{Failure, Outcome, output};

#[derive(clap::Args)]
pub(super) struct Put {
    /// The disc, a DSK file
    image: PathBuf,
    /// The files. Each keeps its header if it has one, and a .bas listing gets the line ends that BASIC needs
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Its name on the disc, as NAME or USER:NAME [default: as much of FILE's as fits]
    #[arg(short, long)]
    name: Option<String>,
    /// The user, from 0 to 15
    #[arg(short, long, default_value = "0", value_parser = names::user_number())]
    user: u8,
    /// Give it a binary header with this load address, such as 0x4000, &4000 or 16384
    #[arg(long, value_name = "ADDRESS", value_parser = parse_address)]
    load: Option<u16>,
    /// The address at which RUN enters it
    #[arg(long, alias = "exec", value_name = "ADDRESS", value_parser = parse_address)]
    entry: Option<u16>,
    /// Leave out the AMSDOS header that it has
    #[arg(long, conflicts_with_all = ["load", "entry"])]
    strip_header: bool,
    /// Store it byte for byte, even if it is a listing
    #[arg(long, conflicts_with_all = ["load", "entry", "strip_header"])]
    raw: bool,
    /// Replace a file of the same name, even a read-only one
    #[arg(short, long)]
    force: bool,
}

#[derive(clap::Args)]
pub(super) struct Remove {
    /// The disc, a DSK file
    image: PathBuf,
    /// The files, as NAME or USER:NAME. * and ? are wildcards
    #[arg(value_name = "NAME", required = true)]
    names: Vec<String>,
    /// The user, from 0 to 15 [default: 0]
    #[arg(short, long, value_parser = names::user_number())]
    user: Option<u8>,
    /// Erase read-only files too
    #[arg(short, long)]
    force: bool,
}

fn parse_address(text: &str) -> Result<u16, String> {
    let hex = ["0x", "0X", "&", "#", "$"].iter().find_map(|prefix| text.strip_prefix(prefix));
    let address = hex.map_or_else(|| text.parse(), |digits| u16::from_str_radix(digits, 16));
    address.map_err(|_| "give an address up to 65535, as 0x4000, &4000 or 16384".to_owned())
}

pub(super) fn put(args: &Put) -> Outcome {
    if args.name.is_some() && args.files.len() > 1 {
        return Err(Failure::Bad("--name is for one file, and there are several".to_owned()));
    }
    let mut remarks = Vec::new();
    change(&args.image, |disc, catalogue| {
        let mut added = BTreeSet::new();
        for path in &args.files {
            let (user, name) = args.name_of(path)?;
            if !added.insert(name) {
                return Err(about(path, format_args!("it would be {name}, as another of the files is: use --name")));
            }
            let bytes = args.content(path, &name)?;
            if catalogue.find(user, &name).is_some() {
                if !args.force {
                    return Err(about(&args.image, format_args!("{name} is already on the disc: --force replaces it")));
                }
                amsdos::force_remove(disc, user, &name).map_err(|error| about(&args.image, error))?;
            }
            amsdos::add(disc, user, &name, &bytes).map_err(|error| about(&args.image, error))?;
            if args.name.is_none() && !path.file_name().is_some_and(|own| own.eq_ignore_ascii_case(name.to_string())) {
                remarks.push(format!("{} is {name} on the disc", path.display()));
            }
            if Header::parse(&bytes).is_none() && name.extension() == "BIN" && !args.raw && !args.strip_header {
                remarks.push(format!("{name} has no header, so BASIC cannot load it: --load and --entry add one"));
            }
        }
        Ok(())
    })?;
    remarks.iter().for_each(output::note);
    Ok(())
}

impl Put {
    fn name_of(&self, path: &Path) -> Result<(u8, Name), Failure> {
        let Some((user, name)) = self.name.as_deref().map(names::split_user) else {
            return Ok((self.user, media::disc_name(&path.to_string_lossy())));
        };
        Ok((user.unwrap_or(self.user), name.parse().map_err(|error| about(&self.image, error))?))
    }

    fn content(&self, path: &Path, name: &Name) -> Result<Vec<u8>, Failure> {
        let bytes = files::read(path, media::MAX_FILE_SIZE)?;
        let header = Header::parse(&bytes);
        let body = header.as_ref().map_or(&bytes[..], |header| {
            let rest = &bytes[Header::SIZE..];
            rest.get(..header.length()).filter(|body| !body.is_empty()).unwrap_or(rest)
        });
        if self.load.is_none() && self.entry.is_none() {
            return Ok(match (self.raw, self.strip_header) {
                (true, _) => bytes,
                (_, true) => body.to_vec(),
                _ => media::disc_file(&path.to_string_lossy(), &bytes)?,
            });
        }
        let load = self.load.or(header.as_ref().map(Header::load_address));
        let load = load.ok_or_else(|| about(path, "it has no header, so --entry needs --load too"))?;
        let entry = self.entry.or(header.as_ref().and_then(Header::entry_address)).unwrap_or(0);
        let length = u16::try_from(body.len()).ok().filter(|_| usize::from(load) + body.len() <= 0x10000);
        let too_long = || about(path, format_args!("its {} bytes do not fit in memory from &{load:04X}", body.len()));
        Ok([Header::binary(name, load, length.ok_or_else(too_long)?, entry).bytes(), body].concat())
    }
}

pub(super) fn remove(args: &Remove) -> Outcome {
    change(&args.image, |disc, catalogue| {
        let mut chosen = BTreeSet::new();
        for name in &args.names {
            let files = names::select(catalogue, args.user, name).map_err(|cause| about(&args.image, cause))?;
            chosen.extend(files.iter().map(|file| (file.user(), file.name())));
        }
        let erase = if args.force { amsdos::force_remove } else { amsdos::remove };
        chosen.iter().try_for_each(|(user, name)| erase(disc, *user, name)).map_err(|error| match error {
            amsdos::Error::ReadOnly(_) => about(&args.image, format_args!("{error}: --force erases it")),
            _ => about(&args.image, error),
        })
    })
}

fn change(image: &Path, edit: impl FnOnce(&mut Disc, &Catalogue) -> Outcome) -> Outcome {
    // Commands from a parallel build take turns. The image itself is replaced, so the lock is on its folder, where the
    // system allows that.
    let _turn =
        files::place(image).parent().and_then(|folder| fs::File::open(folder).ok()).filter(|f| f.lock().is_ok());
    let item = media::open_path(image)?.swap_remove(0);
    let (Medium::Disc(disc), true) = (item.medium(), item.path() == Some(image)) else {
        return Err(about(image, "only a DSK file can be changed, and not one in an archive"));
    };
    if fs::metadata(image).is_ok_and(|file| file.permissions().readonly()) {
        return Err(about(image, "the image is read-only"));
    }
    let mut disc = disc.clone();
    let catalogue = Catalogue::read(&disc).map_err(|error| about(image, error))?;
    edit(&mut disc, &catalogue)?;
    Ok(files::write(image, &disc.to_dsk().map_err(|error| about(image, error))?)?)
}
