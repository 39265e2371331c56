//! Fetches the English ROMs. Only a request by the user may lead here.
//!
//! No server is trusted: a file is kept only if it has the SHA-256 sum that is listed for it.

mod client;
#[cfg(test)]
mod tests;

use std::path::Path;
use std::time::Duration;

use crate::Generation::{Cpc464, Cpc664, Cpc6128};
use crate::Part::{Basic, Dos, Os};
use crate::original::sha256;
use crate::{Error, Identity, Language, Library, Part};
use client::Client;

/// The `rom` folder of the Caprice32 emulator, at a fixed commit.
pub const DEFAULT_SOURCE: &str =
    "https://raw.githubusercontent.com/ColinPitrat/caprice32/f56fa5e4db1489eb7ba032675bfd9ed2d3e0df88/rom";

/// For one whole file, so that a server that trickles cannot hold the program either.
const TIMEOUT: Duration = Duration::from_secs(30);

struct File {
    name: &'static str,
    sha256: &'static str,
    parts: &'static [Part],
}

const FILES: &[File] = &[
    File {
        name: "cpc6128.rom",
        sha256: "31c3668c67bea027dab698ece233c9434d9324f9ba7dac84db58f400b6689562",
        parts: &[Os(Cpc6128), Basic(Cpc6128)],
    },
    File {
        name: "amsdos.rom",
        sha256: "ea65e0fb44ee93ede4b6c507509b7e5ddf497fb7155023bea91ef229469fa04d",
        parts: &[Dos],
    },
    File {
        name: "cpc464.rom",
        sha256: "00960d9bf75b2b90856c970f1aa078e1e2aa028b2c104f1dded0262f5d37b15e",
        parts: &[Os(Cpc464), Basic(Cpc464)],
    },
    File {
        name: "cpc664.rom",
        sha256: "1fcb20cf169f170774bf94954db9372c95edd038a5cb8e5199774552b93f8747",
        parts: &[Os(Cpc664), Basic(Cpc664)],
    },
];

/// Downloads the English ROMs that `folder` lacks from `source`, the URL of a folder, and tells `installed` of each.
///
/// It blocks, for up to 30 seconds a file. It stops at the first failure; what came before is kept.
pub fn fetch(source: &str, folder: &Path, installed: impl FnMut(Identity)) -> Result<(), Error> {
    fetch_files(FILES, Library::default(), &Client::new(source, TIMEOUT)?, folder, installed)
}

fn fetch_files(
    files: &[File],
    mut library: Library,
    client: &Client,
    folder: &Path,
    mut installed: impl FnMut(Identity),
) -> Result<(), Error> {
    library.add_folder(folder);
    for file in files {
        let is_present =
            |&part| library.choice(part).is_some_and(|found| found.identity().language == Language::English);
        if file.parts.iter().all(is_present) {
            continue;
        }
        let bytes = client.get(file.name)?;
        if sha256(&bytes) != file.sha256 {
            return Err(client.error(file.name, "it is not the expected file: its SHA-256 sum is wrong"));
        }
        library.add(file.name, &bytes);
        library.install(folder)?.into_iter().for_each(&mut installed);
    }
    Ok(())
}
