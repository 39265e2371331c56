//! Files that belong on a disc and came without one: a program by itself, or the files of a folder or a zip.

use std::collections::BTreeSet;

use disc::Disc;
use disc::amsdos::{self, Catalogue, Format, Header, Kind, Name};
use unicode_normalization::UnicodeNormalization;

use crate::budget::Budget;
use crate::tree::{Member, Tree};
use crate::{Error, Item, Medium, basic, kind, natural, playlist};

const BASIC: &str = "BASIC program";
const BINARY: &str = "AMSDOS file";
const FILES: &str = "loose files";
const DIRECTORY_ENTRIES: usize = 64;
/// No text larger than this becomes a program that fits on a disc, even from UTF-16.
const MAX_PROGRAM_SIZE: usize = 1 << 20;
/// What comes with a program, and is for the host.
const HOST_EXTENSIONS: &[&str] = &[
    "md", "nfo", "diz", "htm", "html", "url", "rtf", "json", "xml", "asm", "sym", "lst", "py", "sh", "bat", "mp3",
    "bmp",
];
const HOST_NAMES: &[&str] = &["readme", "read me", "lisezmoi", "leeme", "license", "licence", "copying", "makefile"];

/// Whether the item is a disc that was made here.
pub(crate) fn is_loose(item: &Item) -> bool {
    [BASIC, BINARY, FILES].contains(&item.format())
}

/// As much of a host file's name as AMSDOS can hold: `Télé jeu 2.bin` is `TELEJEU2.BIN`.
pub fn disc_name(path: &str) -> Name {
    Name::nearest(&natural::fold(kind::without_gz(path).rsplit(['/', '\\']).next().unwrap_or_default()))
}

/// The file `path` as it should be on a disc: a `.bas` file with no header in a form that BASIC loads, and any other
/// as it is.
pub fn disc_file(path: &str, bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let is_source = kind::has_extension(path, &["bas"]) && Header::parse(bytes).is_none();
    let program = (is_source && bytes.len() <= MAX_PROGRAM_SIZE).then(|| basic::file(path, &disc_name(path), bytes));
    program.flatten().unwrap_or_else(|| Ok(bytes.to_vec())).map_err(|cause| Error::new(path, cause))
}

/// A disc that holds one BASIC program, or one file with a header.
pub(crate) fn program(path: &str, bytes: &[u8]) -> Result<Item, Error> {
    let header = Header::parse(bytes);
    let refusal = || Error::new(path, kind::refusal(path, bytes));
    if header.is_none() && (kind::is_foreign(bytes) || bytes.len() > MAX_PROGRAM_SIZE) {
        return Err(refusal());
    }
    let item = |name: Name, file: Vec<u8>, format| {
        let disc = make_disc(&[(name, file)]).map_err(|cause| Error::new(path, cause))?;
        Ok(Item::new(path, Medium::Disc(disc), format, bytes))
    };
    let own_name = disc_name(path);
    let name = own_name.with_extension(*b"BAS");
    if let Some(file) = basic::file(path, &name, &bytes[..bytes.len().min(MAX_PROGRAM_SIZE)]) {
        return item(name, file.map_err(|cause| Error::new(path, cause))?, BASIC);
    }
    let header = header.ok_or_else(refusal)?;
    let (held, length) = (bytes.len() - Header::SIZE, header.length());
    if held < length {
        return Err(Error::new(path, format!("the file is cut short: it has {held} of its {length} bytes")));
    }
    if header.kind() == Kind::Binary && header.entry_address().is_some() {
        return item(own_name.with_extension(*b"BIN"), bytes.to_vec(), BINARY);
    }
    let address = header.load_address();
    let notice = format!(
        "{own_name} has no entry address, so it cannot be run. It is on the disc, and loads at &{address:04X}."
    );
    Ok(item(own_name, bytes.to_vec(), BINARY)?.with_notice(notice))
}

/// `files` are members with their first bytes.
pub(crate) fn has_header(files: &[(&Member, Vec<u8>)]) -> bool {
    files.iter().any(|(_, head)| Header::parse(head).is_some())
}

pub(crate) fn has_program(files: &[(&Member, Vec<u8>)]) -> bool {
    has_header(files) || files.iter().any(|(member, _)| kind::has_extension(&member.path, &["bas"]))
}

fn is_for_the_host(path: &str, head: &[u8]) -> bool {
    let file = path.rsplit('/').next().unwrap_or_default().to_lowercase();
    let is_paper = HOST_NAMES.contains(&kind::stem(&file)) && !kind::has_extension(path, &["bas"]);
    Header::parse(head).is_none()
        && (is_paper
            || kind::is_foreign(head)
            || kind::has_extension(path, HOST_EXTENSIONS)
            || playlist::is_named(path))
}

/// One disc with all those of `files` that are for a CPC, whichever folders they are in.
pub(crate) fn gather(
    name: &str,
    tree: &mut dyn Tree,
    files: &[(&Member, Vec<u8>)],
    budget: &mut Budget,
) -> Result<Item, Error> {
    let members: Vec<&Member> =
        files.iter().filter(|(member, head)| !is_for_the_host(&member.path, head)).map(|(member, _)| *member).collect();
    match members[..] {
        [] => return Err(Error::new(name, "it holds no disc, tape, snapshot or CPC program")),
        [only] => return program(&only.name, &tree.read(only, budget)?),
        _ if members.len() > DIRECTORY_ENTRIES => {
            let cause = format!("its {} files are too many for a disc, which holds {DIRECTORY_ENTRIES}", members.len());
            return Err(Error::new(name, cause));
        }
        _ => {}
    }
    let mut sources = Vec::new();
    for member in members {
        if member.size > MAX_PROGRAM_SIZE as u64 {
            return Err(Error::new(&member.name, format!("its {} KB are too much for a disc", member.size >> 10)));
        }
        let file_name: String = member.path.rsplit('/').next().unwrap_or_default().nfc().collect();
        sources.push((file_name, tree.read(member, budget)?, member));
    }
    // The disc follows from what is fingerprinted alone, so that saved changes fit it wherever the files come from.
    sources.sort_by(|a, b| (&a.0, &a.1).cmp(&(&b.0, &b.1)));
    let names = distinct_names(&sources.iter().map(|(name, ..)| name.as_str()).collect::<Vec<_>>());
    let (mut contents, mut identity) = (Vec::new(), Vec::new());
    for ((file_name, bytes, member), name) in sources.iter().zip(names) {
        contents.push((name, disc_file(&member.name, bytes)?));
        for field in [file_name.as_bytes(), bytes] {
            identity.extend((field.len() as u64).to_le_bytes());
            identity.extend(field);
        }
    }
    let disc = make_disc(&contents).map_err(|cause| Error::new(name, cause))?;
    Ok(Item::new(name, Medium::Disc(disc), FILES, &identity))
}

/// A name that is legal as it stands has first claim, since a program may ask for it. The others are numbered.
fn distinct_names(files: &[&str]) -> Vec<Name> {
    let mut taken = BTreeSet::new();
    let claims: Vec<_> =
        files.iter().map(|file| file.parse::<Name>().ok().filter(|name| taken.insert(*name))).collect();
    let mut free_name = |file: &str| {
        let wanted = disc_name(file);
        let mut names = std::iter::once(wanted).chain((2..=u8::MAX).map(|number| wanted.numbered(number)));
        names.find(|name| taken.insert(*name)).unwrap_or(wanted)
    };
    files.iter().zip(claims).map(|(file, claim)| claim.unwrap_or_else(|| free_name(file))).collect()
}

fn make_disc(files: &[(Name, Vec<u8>)]) -> Result<Disc, String> {
    let mut disc = Disc::formatted(Format::Data);
    let free = Catalogue::read(&disc).map_err(|error| error.to_string())?.free_space() / 1024;
    let needed: usize = files.iter().map(|(_, bytes)| bytes.len().div_ceil(1024)).sum();
    if needed > free {
        return Err(format!("it is too much for a disc: it needs {needed} KB, and a blank disc has {free} KB free"));
    }
    for (name, bytes) in files {
        amsdos::add(&mut disc, 0, name, bytes).map_err(|error| error.to_string())?;
    }
    // By way of an image, so that it counts as changed only once a program writes to it.
    disc.to_dsk().and_then(|image| Disc::parse(&image)).map_err(|error| error.to_string())
}
