//! Works out what to type to start a disc, from the disc alone, as a user would who knew the customs of the day.

mod art;
mod program;

use disc::Disc;
use disc::amsdos::{self, Catalogue, File};

use art::Advice;
use program::{Program, USUAL_EXTENSIONS};

const CPM: &str = "|CPM";
const LAUNCHERS: [&str; 10] = ["MENU", "LOADER", "LOAD", "START", "RUN", "RUNME", "BOOT", "AUTORUN", "GO", "DEPART"];
/// How the names of instructions and cheats start, in the languages that most CPC software is in.
const EXTRAS: [&str; 12] =
    ["README", "READ-ME", "LISEZ", "LEEME", "LIESMICH", "HELP", "AIDE", "AYUDA", "INSTR", "NOTICE", "CHEAT", "POKES"];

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

/// Works out what may start `disc`.
pub fn starts(disc: &Disc) -> Starts {
    // A disc that boots itself need not have a directory.
    let catalogue = Catalogue::read(disc).ok();
    let all = catalogue.as_ref().map_or(&[][..], Catalogue::files);
    let advice = Advice::read(all);
    // AMSDOS refuses any other name, however it is typed.
    let files: Vec<&File> = all.iter().filter(|file| file.name().is_valid()).collect();
    let programs: Vec<Program> = files.iter().filter_map(|file| Program::new(disc, file, &files)).collect();
    let mut ranked: Vec<_> =
        programs.iter().map(|program| (Merit::of(program, &programs, &files, &advice), program)).collect();
    ranked.sort_by(|a, b| b.0.cmp(&a.0));

    let mut commands: Vec<String> = ranked.iter().map(|(_, program)| program.command()).collect();
    let mut is_toss_up = matches!(&ranked[..], [(first, _), (second, _), ..] if first.reasons == second.reasons);
    if is_bootable(disc) {
        // Every disc formatted as a system disc has CP/M's boot sector, so that alone does not outweigh a program.
        let best = ranked.first().map(|(merit, _)| &merit.reasons);
        let is_for_cpm = advice.says(CPM) || is_cpm_disc(&files);
        if best.is_some_and(|best| best.advised > 0 || (best.is_meant_for_basic() && !is_for_cpm)) {
            commands.push(CPM.into());
        } else {
            is_toss_up = !is_for_cpm && best.is_some_and(|best| best.is_of_user_0 && best.has_usual_extension);
            commands.insert(0, CPM.into());
        }
    }
    Starts { commands, is_toss_up }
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

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    reasons: Reasons,
    // These two settle a toss-up.
    loads_others: bool,
    /// How many files' names start as its own does, as `GAME1.BIN` does for `GAME.BAS`.
    namesakes: usize,
}

/// The reasons to think that a program is the one to start, weightiest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Reasons {
    /// The length of its name in the catalogue's advice, since advice to run `GAME2` also holds `GAME`.
    advised: usize,
    is_of_user_0: bool,
    is_named_disc: bool,
    is_no_extra: bool,
    is_visible: bool,
    has_usual_extension: bool,
    is_loaded_by_no_other: bool,
    /// Its name says so, or starts with a sign that puts it at the top of the catalogue.
    is_launcher: bool,
    /// Data can pass for a listing.
    has_header: bool,
    has_no_extension: bool,
    /// BASIC that calls itself `.BIN` is not meant to be noticed.
    is_basic: bool,
}

impl Reasons {
    fn is_meant_for_basic(&self) -> bool {
        self.is_of_user_0 && (self.is_named_disc || (self.is_visible && (self.has_usual_extension || self.is_basic)))
    }
}

impl Merit {
    fn of(program: &Program, programs: &[Program], files: &[&File], advice: &Advice) -> Self {
        let name = program.file.name();
        let (stem, extension) = (name.stem(), name.extension());
        let has_usual_extension = USUAL_EXTENSIONS.contains(&extension);
        let is_marked = !stem.starts_with(|c: char| c.is_ascii_alphanumeric());
        let is_loaded_by = |other: &Program| other.loads(name) && !program.loads(other.file.name());
        // A menu of instructions may well end by running the game.
        let is_extra = |program: &Program| EXTRAS.iter().any(|extra| program.file.name().stem().starts_with(extra));
        let told = if has_usual_extension { stem.to_owned() } else { format!("{stem}{extension}") };
        let reasons = Reasons {
            advised: if advice.says(&format!("RUN\"{told}")) { told.len() } else { 0 },
            is_of_user_0: program.file.user() == 0,
            is_named_disc: has_usual_extension && matches!(stem, "DISC" | "DISK"),
            is_no_extra: !is_extra(program),
            is_visible: !program.file.is_hidden(),
            has_usual_extension,
            is_loaded_by_no_other: !programs.iter().any(|other| !is_extra(other) && is_loaded_by(other)),
            is_launcher: is_marked || program.is_basic && LAUNCHERS.contains(&stem),
            has_header: program.has_header,
            has_no_extension: extension.is_empty(),
            is_basic: program.is_basic && extension != "BIN",
        };
        Self {
            reasons,
            loads_others: files.iter().any(|file| program.loads(file.name())),
            namesakes: files.iter().filter(|file| file.name().stem().starts_with(stem)).count(),
        }
    }
}
