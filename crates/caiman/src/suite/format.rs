//! The suite's file. Users keep these, so a key never changes its meaning. Unknown keys and types are refused,
//! which leaves later releases free to add them, and makes an older release say so rather than pass.

use std::collections::{BTreeMap, HashSet};
use std::ops::Range;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use session::{FRAME_MICROS, Setup, Start};
use toml::{Spanned, Value};

use super::case::Case;
use crate::machine;

const VERSION: i64 = 1;
const MAX_FILE_SIZE: u64 = 4 << 20;
/// A day of emulated time.
const MAX_SECONDS: f64 = 86_400.0;

/// What is read first, since a later version may have keys that this one does not know.
#[derive(Deserialize)]
struct Header {
    version: Option<Spanned<i64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Suite {
    #[serde(rename = "version")]
    _version: i64,
    defaults: Option<Spanned<Keys>>,
    #[serde(default)]
    case: Vec<Spanned<Keys>>,
}

/// A `[[case]]`, or the `[defaults]` for the keys that a case leaves out.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Keys {
    name: Option<Spanned<String>>,
    files: Option<Vec<PathBuf>>,
    model: Option<Spanned<Value>>,
    crtc: Option<Spanned<u8>>,
    ram: Option<u32>,
    firmware: Option<Spanned<String>>,
    roms: Option<Vec<PathBuf>>,
    lower_rom: Option<PathBuf>,
    rom: Option<BTreeMap<String, Spanned<PathBuf>>>,
    drive_b: Option<PathBuf>,
    autostart: Option<bool>,
    r#type: Option<String>,
    press: Option<Vec<Spanned<String>>>,
    seconds: Option<Spanned<f64>>,
    frames: Option<Spanned<u32>>,
    golden: Option<Spanned<PathBuf>>,
}

/// Where in the file, and what is wrong.
struct Fault(Range<usize>, String);

fn fault<T>(at: &Spanned<T>, cause: impl ToString) -> Fault {
    Fault(at.span(), cause.to_string())
}

impl From<toml::de::Error> for Fault {
    fn from(error: toml::de::Error) -> Self {
        let cause = error.message().replace("unknown field", "unknown key").replace('\n', " ");
        Self(error.span().unwrap_or_default(), cause)
    }
}

/// The cases of a suite. There is at least one. The error is `file:line: cause`.
pub(super) fn load(path: &Path, settings: &Setup) -> Result<Vec<Case>, String> {
    let bytes = files::read(path, MAX_FILE_SIZE).map_err(|error| error.to_string())?;
    let text = config::tidy_toml(&bytes)
        .map_err(|line| files::printable(&format!("{}:{line}: it is not UTF-8 text", path.display())))?;
    let line_ends: Vec<_> = text.match_indices('\n').map(|(offset, _)| offset).collect();
    let place = |offset: usize| {
        files::printable(&format!("{}:{}", path.display(), 1 + line_ends.partition_point(|&end| end < offset)))
    };
    let folder = path.parent().unwrap_or(Path::new(""));
    parse(&text, folder, settings, place)
        .map_err(|Fault(span, cause)| format!("{}: {}", place(span.start), files::printable(&cause)))
}

fn parse(text: &str, folder: &Path, settings: &Setup, place: impl Fn(usize) -> String) -> Result<Vec<Case>, Fault> {
    let version = toml::from_str::<Header>(text)?.version;
    let version = version.ok_or_else(|| Fault(0..0, format!("a suite starts with `version = {VERSION}`")))?;
    if *version.get_ref() != VERSION {
        let cause = format!("the suite has version {}, and this Caiman reads version {VERSION}", version.get_ref());
        return Err(fault(&version, cause));
    }
    let suite: Suite = toml::from_str(text)?;
    let defaults = suite.defaults.map(Spanned::into_inner).unwrap_or_default();
    if let Some(name) = &defaults.name {
        return Err(fault(name, "each case needs a `name` of its own"));
    }
    if suite.case.is_empty() {
        return Err(fault(&version, "the suite has no [[case]]"));
    }
    let mut names = HashSet::new();
    let named = |keys: &Spanned<Keys>| {
        let name = keys.get_ref().name.as_ref().filter(|name| !name.get_ref().is_empty());
        let name = name.ok_or_else(|| fault(keys, "the case has no `name`"))?;
        if !names.insert(name.get_ref().clone()) {
            return Err(fault(name, format!("another case is called `{}`", name.get_ref())));
        }
        Reader { own: keys, defaults: &defaults, settings, folder }.case(name.get_ref(), place(keys.span().start))
    };
    suite.case.iter().map(named).collect()
}

/// One case's keys, over the defaults and the settings.
struct Reader<'a> {
    own: &'a Spanned<Keys>,
    defaults: &'a Keys,
    settings: &'a Setup,
    folder: &'a Path,
}

impl<'a> Reader<'a> {
    fn get<T>(&self, key: fn(&'a Keys) -> &'a Option<T>) -> Option<&'a T> {
        key(self.own.get_ref()).as_ref().or(key(self.defaults).as_ref())
    }

    fn paths(&self, key: fn(&'a Keys) -> &'a Option<Vec<PathBuf>>) -> Vec<PathBuf> {
        self.get(key).into_iter().flatten().map(|path| self.folder.join(path)).collect()
    }

    fn case(&self, name: &str, place: String) -> Result<Case, Fault> {
        let golden =
            self.get(|keys| &keys.golden).ok_or_else(|| fault(self.own, "the case has no `golden` picture"))?;
        // `--update` overwrites it, so it must not be a disc or a source that was named by mistake.
        if !golden.get_ref().extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png")) {
            return Err(fault(golden, "the golden picture's name must end in .png"));
        }
        let mut upper_roms = Vec::new();
        for (slot, path) in self.get(|keys| &keys.rom).into_iter().flatten() {
            let slot = slot.parse().map_err(|_| fault(path, format!("`{slot}` is not a ROM slot from 0 to 255")))?;
            upper_roms.push((slot, self.folder.join(path.get_ref())));
        }
        let micros = self.micros()?;
        let press = |text: &Spanned<String>| match machine::parse_press(text.get_ref()) {
            Ok((_, start)) if start >= micros => Err(fault(text, format!("the case `{name}` ends before this press"))),
            parsed => parsed.map_err(|cause| fault(text, cause)),
        };
        Ok(Case {
            name: name.to_owned(),
            place,
            files: self.paths(|keys| &keys.files),
            setup: self.setup()?,
            lower_rom: self.get(|keys| &keys.lower_rom).map(|path| self.folder.join(path)),
            upper_roms,
            presses: self.get(|keys| &keys.press).into_iter().flatten().map(press).collect::<Result<_, _>>()?,
            micros,
            golden: self.folder.join(golden.get_ref()),
        })
    }

    fn setup(&self) -> Result<Setup, Fault> {
        let mut setup = self.settings.clone();
        if let Some(model) = self.get(|keys| &keys.model) {
            let name = model.get_ref().as_str().map_or_else(|| model.get_ref().to_string(), str::to_owned);
            setup.model = Some(name.parse().map_err(|cause| fault(model, cause))?);
        }
        if let Some(crtc) = self.get(|keys| &keys.crtc) {
            setup.crtc = Some(machine::parse_crtc(&crtc.get_ref().to_string()).map_err(|cause| fault(crtc, cause))?);
        }
        if let Some(firmware) = self.get(|keys| &keys.firmware) {
            setup.firmware = firmware.get_ref().parse().map_err(|cause| fault(firmware, cause))?;
        }
        setup.ram_kb = self.get(|keys| &keys.ram).copied().or(setup.ram_kb);
        setup.rom_folders = machine::rom_folders(&self.paths(|keys| &keys.roms), &setup.rom_folders)
            .map_err(|cause| fault(self.own, cause))?;
        setup.drive_b = self.get(|keys| &keys.drive_b).map(|path| self.folder.join(path));
        setup.start = match (self.get(|keys| &keys.r#type), self.get(|keys| &keys.autostart)) {
            (Some(text), _) => Start::Type(text.clone()),
            (None, Some(false)) => Start::Nothing,
            (None, Some(true)) => Start::Auto,
            (None, None) => setup.start,
        };
        Ok(setup)
    }

    /// `seconds` and `frames` are two ways to give one thing, so either in a case replaces both in the defaults.
    fn micros(&self) -> Result<u64, Fault> {
        let own = self.own.get_ref();
        let keys = if own.seconds.is_some() || own.frames.is_some() { own } else { self.defaults };
        let (micros, span) = match (&keys.seconds, &keys.frames) {
            (Some(_), Some(frames)) => return Err(fault(frames, "give `seconds` or `frames`, not both")),
            (Some(seconds), None) => ((seconds.get_ref() * 1e6).round(), seconds.span()),
            (None, Some(frames)) => (f64::from(*frames.get_ref()) * FRAME_MICROS as f64, frames.span()),
            (None, None) => return Err(fault(self.own, "the case needs `seconds` or `frames`")),
        };
        if !(1.0..=MAX_SECONDS * 1e6).contains(&micros) {
            return Err(Fault(span, format!("a case lasts more than 0 seconds, and at most {MAX_SECONDS}")));
        }
        Ok(micros as u64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SAMPLE: &str = "version = 1\n[defaults]\nseconds = 2.5\nmodel = 464\n[[case]]\nname = 'a'\ngolden = 'a.png'\n\
        files = ['a.dsk']\ncrtc = 1\nram = 128\nfirmware = \"free\"\ntype = \"run\\n\"\npress = ['space@1.5']\n\
        [[case]]\nname = 'b'\ngolden = 'b.png'\nframes = 9\nautostart = false\n";

    /// `CAIMAN_FUZZ_ROUNDS` makes a long run of it.
    #[test]
    fn a_damaged_suite_is_read_or_is_refused_by_its_line() {
        let rounds = std::env::var("CAIMAN_FUZZ_ROUNDS").map_or(500, |rounds| rounds.parse::<u64>().unwrap());
        let (folder, mut random) = (tempfile::tempdir().unwrap(), fastrand::Rng::with_seed(1));
        let path = folder.path().join("suite.toml");
        let words = ["-", "1e999", "nan", "99999999999", "[", "]", "'", "\"", "@", "\n", "é", "=", "0", "{}", "\\"];
        for round in 0..rounds {
            let mut text = SAMPLE.as_bytes().to_vec();
            for _ in 0..round % 4 {
                let [at, from] = [(); 2].map(|()| random.usize(..text.len()));
                let piece = match random.bool() {
                    true => words[random.usize(..words.len())].as_bytes().to_vec(),
                    false => text[from..].iter().copied().take(random.usize(..20)).collect(),
                };
                text.splice(at..text.len().min(at + random.usize(..4)), piece);
            }
            std::fs::write(&path, &text).unwrap();
            match load(&path, &Setup::default()) {
                Ok(cases) => assert!(!cases.is_empty()),
                Err(error) => {
                    assert!(round % 4 > 0 && error.contains("suite.toml:") && !error.contains('\n'), "{error}")
                }
            }
        }
    }
}
