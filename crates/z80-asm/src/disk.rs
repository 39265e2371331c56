//! Reads sources from the host. They are often written where a name's letter case makes no difference.

use std::fs;
use std::path::{Path, PathBuf};

use crate::error::Checked;
use crate::limits;

/// The file at `path`, or else the only one whose path is the same but for letter case.
pub(crate) fn read(path: &Path) -> Checked<Vec<u8>> {
    match files::read(path, limits::FILE_SIZE) {
        Err(error) if error.is_not_found() => files::read(&in_any_case(path)?, limits::FILE_SIZE),
        read => read,
    }
    .map_err(|error| error.to_string())
}

fn in_any_case(path: &Path) -> Checked<PathBuf> {
    let mut found = PathBuf::new();
    for part in path {
        if found.join(part).exists() {
            found.push(part);
            continue;
        }
        let entries = fs::read_dir(Path::new(".").join(&found)).into_iter().flatten().flatten();
        let mut names: Vec<_> = entries.map(|entry| entry.file_name()).collect();
        names.retain(|name| name.eq_ignore_ascii_case(part));
        names.sort();
        match &names[..] {
            [] => return Ok(path.to_owned()),
            [name] => found.push(name),
            [one, other, ..] => {
                let (path, one, other) = (path.display(), one.display(), other.display());
                return Err(files::printable(&format!("{path}: {one} and {other} differ from it only in letter case")));
            }
        }
    }
    Ok(found)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_source_from_windows_assembles_and_a_name_that_fits_two_files_is_refused() {
        let folder = tempfile::tempdir().unwrap();
        let at = |name: &str| folder.path().join(name);
        let source = "\u{FEFF}ORG 0\r\n\r\nINCLUDE \"LIB\\Part.asm\"\r\nDB Two\r\n";
        fs::write(at("a.asm"), source.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()).unwrap();
        fs::create_dir(at("lib")).unwrap();
        fs::write(at("lib/part.asm"), "\u{FEFF}two equ 2\r\n\r\nret").unwrap();
        assert_eq!(crate::assemble_file(&at("a.asm")).unwrap().bytes(), [0xC9, 2]);
        // Where the host ignores letter case, there cannot be two.
        if fs::File::create_new(at("lib/PART.ASM")).is_ok() {
            let error = crate::assemble_file(&at("a.asm")).unwrap_err().to_string();
            assert!(error.contains("PART.ASM and part.asm differ from it only in letter case"), "{error}");
        }
    }
}
