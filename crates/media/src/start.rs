//! Works out what to type to start a disc, from the disc alone, as a user would who knew the customs of the day.

use disc::Disc;
use disc::amsdos::{self, Catalogue, File, Header, Kind, Name};

use crate::listing::is_listing;

const CPM: &str = "|CPM";
/// The extensions that AMSDOS tries when `RUN` is given none.
const USUAL_EXTENSIONS: [&str; 3] = ["", "BAS", "BIN"];
const BACKUP_EXTENSIONS: [&str; 2] = ["BAK", "$$$"];
const PICTURE_EXTENSIONS: [&str; 5] = ["SCR", "SCN", "PIC", "WIN", "PAL"];
const LAUNCHERS: [&str; 8] = ["MENU", "LOADER", "START", "RUN", "RUNME", "BOOT", "AUTORUN", "GO"];

/// The commands that may start a disc.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Starts {
    commands: Vec<String>,
    is_toss_up: bool,
}

impl Starts {
    /// Commands such as `RUN"GAME.BAS` or `|CPM`, with no line end, best first. There is none for a disc of data.
    pub fn commands(&self) -> &[String] {
        &self.commands
    }

    /// Whether the first command is only a guess, and the second may as well be right.
    pub fn is_toss_up(&self) -> bool {
        self.is_toss_up
    }
}

/// The command that starts `disc`, such as `RUN"GAME.BAS` or `|CPM`.
pub fn start_command(disc: &Disc) -> Option<String> {
    starts(disc).commands.into_iter().next()
}

/// Works out what may start `disc`.
pub fn starts(disc: &Disc) -> Starts {
    // A disc that boots itself need not have a directory.
    let catalogue = Catalogue::read(disc).ok();
    let files: Vec<&File> =
        catalogue.iter().flat_map(Catalogue::files).filter(|file| file.user() == 0 && file.name().is_valid()).collect();
    let programs: Vec<Program> = files.iter().filter_map(|file| Program::new(disc, file, &files)).collect();
    let ranked: Vec<_> = programs.iter().map(|program| (program.merit(&programs, &files), program.name)).collect();
    let best = ranked.iter().map(|(merit, _)| merit).max();

    // Every disc formatted as a system disc has CP/M's boot sector, so that alone does not outweigh a program.
    let is_for_basic = best.is_some_and(|best| best.is_named_disc || best.is_visible) && !is_cpm_disc(&files);
    let boots = is_bootable(disc) && !is_for_basic;
    let is_toss_up = !boots && ranked.iter().filter(|(merit, _)| Some(merit) == best).count() > 1;
    let mut ranked = ranked;
    ranked.sort_by(|a, b| b.0.cmp(&a.0));
    // BASIC takes a leading `!` as the request to load without messages, and drops it.
    let runs =
        ranked.iter().map(|(_, name)| format!("RUN\"{}{name}", if name.stem().starts_with('!') { "!" } else { "" }));
    Starts { commands: boots.then(|| CPM.to_owned()).into_iter().chain(runs).collect(), is_toss_up }
}

/// A formatter leaves one filler byte, or a pattern of two. No code is so plain.
fn is_bootable(disc: &Disc) -> bool {
    amsdos::boot_sector(disc).is_some_and(|sector| {
        let mut values = sector.to_vec();
        values.sort_unstable();
        values.dedup();
        values.len() > 2
    })
}

/// Whether the disc holds CP/M Plus itself, or more programs for CP/M than for BASIC.
fn is_cpm_disc(files: &[&File]) -> bool {
    let count = |extensions: &[&str]| files.iter().filter(|file| extensions.contains(&file.name().extension())).count();
    count(&["EMS"]) > 0 || count(&["COM"]) > count(&USUAL_EXTENSIONS)
}

/// The reasons to think that a program is the one to start, weightiest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    is_named_disc: bool,
    is_visible: bool,
    has_usual_extension: bool,
    is_loaded_by_no_other: bool,
    /// Its name says so, or starts with a sign that puts it at the top of the catalogue.
    is_launcher: bool,
    /// Data can pass for a listing.
    has_header: bool,
    has_no_extension: bool,
    is_basic: bool,
    loads_others: bool,
    /// How many files' names start as its own does, as `GAME1.BIN` does for `GAME.BAS`.
    namesakes: usize,
}

/// A file that `RUN` would start.
struct Program {
    name: Name,
    is_hidden: bool,
    has_header: bool,
    is_basic: bool,
    /// The strings in it that could be names of files.
    mentions: Vec<Name>,
}

impl Program {
    fn new(disc: &Disc, file: &File, files: &[&File]) -> Option<Self> {
        let name = file.name();
        if BACKUP_EXTENSIONS.contains(&name.extension()) || name.to_string().contains('"') {
            return None;
        }
        let header = file.header(disc).ok()?;
        let content = || file.read(disc).unwrap_or_default();
        let body = || content().into_iter().skip(Header::SIZE).collect::<Vec<_>>();
        let (is_basic, mut mentions) = match &header {
            Some(header) if header.kind() == Kind::Basic && header.is_protected() => (true, Vec::new()),
            Some(header) if header.kind() == Kind::Basic => (true, names_in_basic(&body())),
            // Paint programs give a picture an entry address, for the code in it that sets the inks.
            Some(_) if PICTURE_EXTENSIONS.contains(&name.extension()) => return None,
            Some(header) if header.kind() == Kind::Binary && header.entry_address().is_some() => {
                (false, names_in_code(&body()))
            }
            None if USUAL_EXTENSIONS.contains(&name.extension()) => {
                (true, names_in_basic(&Some(content()).filter(|text| is_listing(text))?))
            }
            _ => return None,
        };
        mentions.sort_unstable();
        mentions.dedup();
        // Only names that are on the disc are kept, so that ranking stays quick whatever a file holds.
        mentions.retain(|&mention| files.iter().any(|file| opens(mention, file.name())));
        Some(Self { name, is_hidden: file.is_hidden(), has_header: header.is_some(), is_basic, mentions })
    }

    /// Whether it has a string that would open `file`. Its own stem, alone, means itself.
    fn loads(&self, file: Name) -> bool {
        let is_itself = |mention: Name| opens(mention, self.name);
        self.mentions.iter().any(|&mention| opens(mention, file) && !is_itself(mention))
    }

    fn merit(&self, programs: &[Self], files: &[&File]) -> Merit {
        let (stem, extension) = (self.name.stem(), self.name.extension());
        let has_usual_extension = USUAL_EXTENSIONS.contains(&extension);
        let is_marked = !stem.starts_with(|c: char| c.is_ascii_alphanumeric());
        Merit {
            is_named_disc: has_usual_extension && matches!(stem, "DISC" | "DISK"),
            is_visible: !self.is_hidden,
            has_usual_extension,
            is_loaded_by_no_other: !programs.iter().any(|other| other.loads(self.name) && !self.loads(other.name)),
            is_launcher: is_marked || self.is_basic && LAUNCHERS.contains(&stem),
            has_header: self.has_header,
            has_no_extension: extension.is_empty(),
            is_basic: self.is_basic,
            loads_others: files.iter().any(|file| self.loads(file.name())),
            namesakes: files.iter().filter(|file| file.name().stem().starts_with(stem)).count(),
        }
    }
}

/// Strings are kept as text in a tokenised program. One at the end of a line needs no closing quote.
fn names_in_basic(source: &[u8]) -> Vec<Name> {
    let name = |after_quote: &[u8]| {
        let text = after_quote.split(u8::is_ascii_control).next()?;
        str::from_utf8(text).ok()?.trim_start_matches('!').trim().parse().ok()
    };
    source.split(|&byte| byte == b'"').skip(1).filter_map(name).collect()
}

/// In code, any letter could be a short name by chance, so only names with an extension count.
fn names_in_code(code: &[u8]) -> Vec<Name> {
    let words = code.split(|byte| !byte.is_ascii_graphic()).filter(|word| word.contains(&b'.'));
    words
        .filter_map(|word| str::from_utf8(word).ok()?.parse().ok())
        .filter(|name: &Name| !name.extension().is_empty())
        .collect()
}

/// Whether AMSDOS, asked for `name`, could open `file`.
fn opens(name: Name, file: Name) -> bool {
    name == file
        || name.extension().is_empty() && name.stem() == file.stem() && USUAL_EXTENSIONS.contains(&file.extension())
}
