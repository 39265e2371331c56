//! What tells one disc from another, even once its image has been written to.

use std::path::{Path, PathBuf};

use disc::Disc;
use sha2::{Digest, Sha256};

use crate::{Fingerprint, Store, choices};

/// What it takes to find a disc again in a later run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Address {
    /// See [`identity`].
    pub identity: Fingerprint,
    /// The image, if it is a plain DSK file.
    pub path: Option<PathBuf>,
    /// Whether the file was made for this disc, and so takes its writes whatever the settings say.
    pub is_made_for_it: bool,
}

/// Names the disc of the image at `place` for good: it is the fingerprint that the image had before Caiman first wrote
/// to it. Blank discs are all alike, so each goes by its place as well.
pub fn identity(store: Option<&Store>, image: &Fingerprint, place: &Path, disc: &Disc) -> Fingerprint {
    let key = key(image, place, disc);
    store.and_then(|store| choices::read_first(&store.choices(&key))).unwrap_or(key)
}

/// What the overlay of `image` is filed under.
pub(crate) fn key(image: &Fingerprint, place: &Path, disc: &Disc) -> Fingerprint {
    if !disc.is_blank() {
        return *image;
    }
    Sha256::new_with_prefix(image).chain_update(files::place(place).to_string_lossy().as_bytes()).finalize().into()
}
