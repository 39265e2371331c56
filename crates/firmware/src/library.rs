//! The original ROMs that the user has, and which of them a machine gets.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::original::{Known, ORIGINALS, identify};
use crate::rom::{HEADER_SIZE, SIZE};
use crate::{Error, Generation, Identity, Language, Part, Rom, Walk};

/// An OS, a BASIC and AMSDOS are the most that dumps put in one file.
const MAX_ROMS_IN_A_FILE: u64 = 3;

/// An original ROM, and where it was found.
#[derive(Clone, Debug)]
pub struct Found {
    identity: Identity,
    source: String,
    rom: Rom,
}

impl Found {
    /// Which original it is.
    pub fn identity(&self) -> Identity {
        self.identity
    }

    /// The name of the file that held it, safe to print.
    pub fn source(&self) -> &str {
        &self.source
    }
}

/// A set of original ROMs. Of two copies, the first is kept.
#[derive(Clone, Debug)]
pub struct Library {
    table: &'static [Known],
    found: BTreeMap<Identity, Found>,
}

impl Default for Library {
    fn default() -> Self {
        Self::knowing(ORIGINALS)
    }
}

impl Library {
    pub(crate) fn knowing(table: &'static [Known]) -> Self {
        Self { table, found: BTreeMap::new() }
    }

    /// Looks in and below `folders`, within the limits of [`Walk`]. What cannot be read is passed over.
    pub fn search(folders: &[PathBuf]) -> Self {
        let mut library = Self::default();
        folders.iter().for_each(|folder| library.add_folder(folder));
        library
    }

    pub(crate) fn add_folder(&mut self, folder: &Path) {
        for (path, size) in Walk::new(folder).files {
            if Self::may_hold_roms(size)
                && let Ok(bytes) = files::read(&path, size)
            {
                self.add(&path.to_string_lossy(), &bytes);
            }
        }
    }

    /// Whether a file of `size` bytes is worth reading: one to three ROMs, with or without an AMSDOS header.
    pub fn may_hold_roms(size: u64) -> bool {
        let (roms, extra) = (size / SIZE as u64, size % SIZE as u64);
        (1..=MAX_ROMS_IN_A_FILE).contains(&roms) && (extra == 0 || extra == HEADER_SIZE as u64)
    }

    /// Takes the original ROMs from the content of the file `name`, and says how many it holds.
    pub fn add(&mut self, name: &str, bytes: &[u8]) -> usize {
        if !Self::may_hold_roms(bytes.len() as u64) {
            return 0;
        }
        let mut count = 0;
        // From the end, which leaves out a header.
        for code in bytes.rchunks_exact(SIZE) {
            if let Some(identity) = identify(self.table, code) {
                let found = || Found { identity, source: files::printable(name), rom: Rom::padded(code) };
                self.found.entry(identity).or_insert_with(found);
                count += 1;
            }
        }
        count
    }

    /// Every ROM in the set.
    pub fn iter(&self) -> impl Iterator<Item = &Found> {
        self.found.values()
    }

    /// The ROM that a machine gets for `part`: the English one if there is one, and the BASIC that goes with the OS.
    pub fn choice(&self, part: Part) -> Option<&Found> {
        let wanted = match part {
            Part::Basic(generation) => self.choice(Part::Os(generation)).map(|os| os.identity.language),
            Part::Os(_) | Part::Dos => None,
        };
        let exact = Identity { part, language: wanted.unwrap_or(Language::English) };
        self.found.get(&exact).or_else(|| self.iter().find(|found| found.identity.part == part))
    }

    /// Copies to `folder` each ROM that it lacks, and says which those were.
    pub fn install(&self, folder: &Path) -> Result<Vec<Identity>, Error> {
        let mut present = Self::knowing(self.table);
        present.add_folder(folder);
        let new = self.iter().filter(|found| !present.found.contains_key(&found.identity));
        new.map(|found| {
            files::write(&unused_path(folder, &found.identity.file_name()), found.rom.bytes())?;
            Ok(found.identity)
        })
        .collect()
    }

    /// The operating system of a machine.
    pub fn os(&self, generation: Generation) -> Option<Rom> {
        self.require_os(generation).ok()
    }

    /// The BASIC of a machine.
    pub fn basic(&self, generation: Generation) -> Option<Rom> {
        self.require_basic(generation).ok()
    }

    /// AMSDOS.
    pub fn dos(&self) -> Option<Rom> {
        self.require_dos().ok()
    }

    /// As [`Library::os`], with an error that says how to get it.
    pub fn require_os(&self, generation: Generation) -> Result<Rom, Error> {
        self.require(Part::Os(generation))
    }

    /// As [`Library::basic`], with an error that says how to get it.
    pub fn require_basic(&self, generation: Generation) -> Result<Rom, Error> {
        self.require(Part::Basic(generation))
    }

    /// As [`Library::dos`], with an error that says how to get it.
    pub fn require_dos(&self) -> Result<Rom, Error> {
        self.require(Part::Dos)
    }

    fn require(&self, part: Part) -> Result<Rom, Error> {
        self.choice(part).map(|found| found.rom.clone()).ok_or(Error::Missing(part))
    }
}

/// A file that already has the name is not the original, so it may be the user's own patched ROM: it is kept.
fn unused_path(folder: &Path, name: &str) -> PathBuf {
    let mut path = folder.join(name);
    let mut copy = 1;
    while path.symlink_metadata().is_ok() {
        copy += 1;
        path = folder.join(name).with_extension(format!("{copy}.rom"));
    }
    path
}

#[cfg(test)]
pub(crate) mod tests {
    use super::*;
    use crate::Generation::{Cpc464, Cpc6128};
    use crate::original::{known, sha256};

    pub(crate) const OS: &[u8] = &[1; SIZE];
    pub(crate) const BASIC: &[u8] = &[2; SIZE];
    pub(crate) const DOS: &[u8] = &[3; SIZE];
    const FRENCH_OS: &[u8] = &[4; SIZE];
    const FRENCH_BASIC: &[u8] = &[5; SIZE];

    /// An empty library to which the ROMs above are the originals.
    pub(crate) fn library() -> Library {
        let table = [
            (Part::Os(Cpc6128), Language::French, FRENCH_OS),
            (Part::Basic(Cpc6128), Language::French, FRENCH_BASIC),
            (Part::Os(Cpc6128), Language::English, OS),
            (Part::Basic(Cpc6128), Language::English, BASIC),
            (Part::Dos, Language::English, DOS),
        ];
        Library::knowing(
            Vec::from(table.map(|(part, language, code)| known(part, language, sha256(code).leak()))).leak(),
        )
    }

    #[test]
    fn roms_are_found_by_content_as_halves_pairs_or_behind_a_header() {
        let folder = tempfile::tempdir().unwrap();
        files::write(&folder.path().join("notes.txt"), &[BASIC, OS].concat()).unwrap();
        files::write(&folder.path().join("below/x"), &[&[9; HEADER_SIZE], DOS].concat()).unwrap();
        files::write(&folder.path().join("cpc464.rom"), &[9; 2 * SIZE]).unwrap();
        let mut library = library();
        library.add_folder(&folder.path().join("no such folder"));
        library.add_folder(folder.path());
        assert_eq!(library.os(Cpc6128).unwrap().bytes(), OS);
        assert_eq!(library.basic(Cpc6128).unwrap().bytes(), BASIC);
        assert_eq!(library.dos().unwrap().bytes(), DOS);
        assert_eq!(library.os(Cpc464), None);
    }

    #[test]
    fn english_is_preferred_and_basic_follows_the_os() {
        let mut library = library();
        library.add("a", &[FRENCH_OS, BASIC].concat());
        assert_eq!(library.basic(Cpc6128).unwrap().bytes(), BASIC);
        library.add("b", FRENCH_BASIC);
        assert_eq!(library.basic(Cpc6128).unwrap().bytes(), FRENCH_BASIC);
        library.add("c", OS);
        assert_eq!(library.os(Cpc6128).unwrap().bytes(), OS);
        assert_eq!(library.basic(Cpc6128).unwrap().bytes(), BASIC);
    }

    #[test]
    fn a_missing_rom_says_how_to_get_it() {
        let error = library().require_basic(Cpc464).unwrap_err();
        assert!(error.is_missing());
        assert!(error.to_string().starts_with("the CPC 464 BASIC ROM was not found: run `caiman roms download`"));
    }

    #[test]
    fn installing_adds_what_is_lacking_and_overwrites_nothing() {
        let folder = tempfile::tempdir().unwrap();
        let patched = folder.path().join("amsdos-english.rom");
        files::write(&patched, b"mine").unwrap();
        files::write(&folder.path().join("os"), OS).unwrap();
        let mut library = library();
        assert_eq!(library.add("all", &[OS, BASIC, DOS].concat()), 3);
        let new: Vec<_> = library.install(folder.path()).unwrap().iter().map(|identity| identity.part).collect();
        assert_eq!(new, [Part::Basic(Cpc6128), Part::Dos]);
        assert_eq!(std::fs::read(patched).unwrap(), b"mine");
        assert_eq!(library.install(folder.path()).unwrap(), []);
    }
}
