//! The files that one disc lives in, as this window last saw them. Whatever writes holds the store's lock.

use std::fs;
use std::path::{Path, PathBuf};

use disc::Disc;
use sha2::{Digest, Sha256};

use crate::identity::{identity, key};
use crate::{Address, Error, Fingerprint, Store, Writes, choices, format, store};

/// No DSK is larger.
const MAX_IMAGE_SIZE: u64 = 64 << 20;

/// The end of the field in which a DSK names the program that made it.
const CREATOR_END: std::ops::Range<usize> = 0x2C..0x30;

pub(crate) struct Home {
    store: Store,
    name: String,
    /// `None` for a new disc that has not been saved yet.
    pub(crate) image: Option<Fingerprint>,
    /// The image, if it is a plain DSK file.
    pub(crate) path: Option<PathBuf>,
    /// What the image holds.
    original: Disc,
    /// The overlay as it was last read or written here.
    pub(crate) overlay: Option<Vec<u8>>,
    is_overlay_unreadable: bool,
    identity: Option<Fingerprint>,
    pub(crate) is_made_for_it: bool,
}

impl Home {
    pub(crate) fn new(store: &Store, name: &str, image: Option<Fingerprint>, path: Option<&Path>, disc: &Disc) -> Self {
        Self {
            store: store.clone(),
            name: name.to_owned(),
            image,
            path: path.map(files::place),
            original: disc.clone(),
            overlay: None,
            is_overlay_unreadable: false,
            identity: image.map(|image| identity(Some(store), &image, path.unwrap_or(Path::new(name)), disc)),
            is_made_for_it: false,
        }
    }

    fn key(&self, image: &Fingerprint) -> Fingerprint {
        key(image, self.path.as_deref().unwrap_or(Path::new(&self.name)), &self.original)
    }

    fn writes_to_image(&self) -> bool {
        self.is_made_for_it || self.store.writes == Writes::Image
    }

    pub(crate) fn address(&self) -> Option<Address> {
        Some(Address { identity: self.identity?, path: self.path.clone(), is_made_for_it: self.is_made_for_it })
    }

    /// The disc with its overlay on it.
    pub(crate) fn load(&mut self, image: &Fingerprint) -> Result<Disc, Error> {
        let path = self.store.overlay(&self.key(image));
        self.is_overlay_unreadable = true;
        self.overlay = store::read(&path)?;
        let disc = match &self.overlay {
            Some(file) => format::apply(file, image, &self.original).map_err(|cause| Error::about(&path, cause))?,
            None => self.original.clone(),
        };
        self.is_overlay_unreadable = false;
        Ok(disc)
    }

    /// Keeps `disc` where the settings say. Returns what the person has to know, if it went anywhere else.
    pub(crate) fn save(&mut self, disc: &Disc) -> Result<Option<String>, Error> {
        let _lock = self.store.lock()?;
        let Some(image) = self.image else {
            return Ok(Some(format!("The new disc is kept as {}.", self.branch(disc)?)));
        };
        if let Some(conflict) = self.conflict(&image) {
            let (name, path) = (self.name.clone(), self.branch(disc)?);
            return Ok(Some(format!("{name}: {conflict}, so this window's disc is now kept as {path}.")));
        }
        let refusal = match self.path.clone().filter(|_| self.writes_to_image()) {
            Some(path) => match self.replace_image(&path, disc) {
                Ok(()) => return Ok(None),
                Err(error) => Some(error),
            },
            None => None,
        };
        let is_first = self.overlay.is_none();
        self.write_overlay(&image, disc)?;
        Ok(refusal.filter(|_| is_first).map(|error| format!("{error}. The changes are kept in the saves folder.")))
    }

    /// Makes `disc` the image. Returns the file's name.
    pub(crate) fn write_to_image(&mut self, disc: &Disc) -> Result<String, Error> {
        let (Some(image), Some(path)) = (self.image, self.path.clone()) else {
            return Err(Error::about(&self.name, "only a plain DSK file can be written to: export the disc instead"));
        };
        let _lock = self.store.lock()?;
        if let Some(conflict) = self.conflict(&image) {
            return Err(Error::about(&path, format_args!("{conflict}: export the disc instead")));
        }
        self.replace_image(&path, disc)?;
        Ok(shown(&path))
    }

    /// Sets the changes on `disc` aside, and returns the image's own disc.
    pub(crate) fn discard(&mut self, disc: &Disc) -> Result<Disc, Error> {
        let nothing = || Error::about(&self.name, "it has no changes to discard");
        let image = self.image.ok_or_else(nothing)?;
        let is_changed = format::differences(&self.original, disc).next().is_some();
        if !is_changed && self.overlay.is_none() {
            return Err(nothing());
        }
        let _lock = self.store.lock()?;
        let path = self.store.overlay(&self.key(&image));
        let current = store::read(&path)?;
        if current.is_some() && current != self.overlay {
            return Err(Error::about(&self.name, "another window has saved to it: open it again first"));
        }
        if let Some(file) = current.as_ref().filter(|_| self.is_overlay_unreadable || !is_changed) {
            files::write(&self.store.next_discarded(&self.key(&image)), file)?;
        }
        if is_changed {
            files::write(&self.store.next_discarded(&self.key(&image)), &self.encode(&image, disc)?)?;
        }
        if current.is_some() {
            fs::remove_file(&path).map_err(|error| Error::about(&path, error))?;
        }
        (self.overlay, self.is_overlay_unreadable) = (None, false);
        Ok(self.original.clone())
    }

    /// Keeps a version of the disc that is about to be written over. Returns where the person finds it.
    pub(crate) fn set_aside(&self, disc: &Disc) -> Result<String, Error> {
        let _lock = self.store.lock()?;
        let name = files::printable(&self.name);
        // Discarded changes are filed under the image's fingerprint, which writing to the image changes.
        if let Some(image) = self.image.filter(|_| !self.writes_to_image()) {
            files::write(&self.store.next_discarded(&self.key(&image)), &self.encode(&image, disc)?)?;
            return Ok(format!("{name}: its later saves have been set aside. Restoring its changes brings them back."));
        }
        let path = self.store.new_disc(&self.name);
        files::write(&path, &disc.to_dsk().map_err(|error| Error::about(&path, error))?)?;
        Ok(format!("{name}: its later saves are kept as {}.", shown(&path)))
    }

    /// Brings back the changes that were last discarded, and sets those on `disc` aside in their turn.
    pub(crate) fn restore(&mut self, disc: &Disc) -> Result<Disc, Error> {
        let found = self.image.and_then(|image| Some((image, self.store.last_discarded(&self.key(&image))?)));
        let (image, path) = found.ok_or_else(|| Error::about(&self.name, "no changes to it have been discarded"))?;
        let _lock = self.store.lock()?;
        if let Some(conflict) = self.conflict(&image) {
            return Err(Error::about(&self.name, conflict));
        }
        let file = files::read(&path, format::MAX_SIZE)?;
        let restored = format::apply(&file, &image, &self.original).map_err(|cause| Error::about(&path, cause))?;
        if format::differences(&self.original, disc).next().is_some() {
            files::write(&self.store.next_discarded(&self.key(&image)), &self.encode(&image, disc)?)?;
        }
        self.write_overlay(&image, &restored)?;
        // If it stays, there is one copy more than is needed.
        fs::remove_file(&path).ok();
        Ok(restored)
    }

    pub(crate) fn start(&self) -> Result<Option<String>, Error> {
        self.image.map_or(Ok(None), |image| Ok(choices::read(&self.store.choices(&image))?.start))
    }

    pub(crate) fn remember_start(&self, command: &str) -> Result<(), Error> {
        let _lock = self.store.lock()?;
        self.image
            .map_or(Ok(()), |image| choices::change(&self.store.choices(&image), |it| it.start = Some(command.into())))
    }

    /// Why saving to this image or its overlay would lose something: what is there, or what is being saved.
    fn conflict(&self, image: &Fingerprint) -> Option<&'static str> {
        // An image that has only been moved or renamed still finds its overlay.
        let file = self.path.as_ref().and_then(|path| files::read(path, MAX_IMAGE_SIZE).ok());
        match store::read(&self.store.overlay(&self.key(image))) {
            _ if file.is_some_and(|file| fingerprint(&file) != *image) => {
                Some("the file has changed since it was opened")
            }
            Ok(None) => None,
            Ok(current) if current != self.overlay => Some("another window has saved to it"),
            Ok(_) if !self.is_overlay_unreadable => None,
            _ => Some("its earlier saves cannot be read"),
        }
    }

    fn encode(&self, image: &Fingerprint, disc: &Disc) -> Result<Vec<u8>, Error> {
        format::encode(image, &self.name, &self.original, disc).map_err(|error| Error::about(&self.name, error))
    }

    fn write_overlay(&mut self, image: &Fingerprint, disc: &Disc) -> Result<(), Error> {
        let file = self.encode(image, disc)?;
        files::write(&self.store.overlay(&self.key(image)), &file)?;
        (self.overlay, self.is_overlay_unreadable) = (Some(file), false);
        Ok(())
    }

    /// Makes `disc` a file of its own, which takes all later writes. Returns the file's name.
    fn branch(&mut self, disc: &Disc) -> Result<String, Error> {
        let path = self.store.new_disc(&self.name);
        self.write_image(&path, disc, None)?;
        self.is_made_for_it = true;
        Ok(shown(&path))
    }

    fn replace_image(&mut self, path: &Path, disc: &Disc) -> Result<(), Error> {
        match fs::metadata(path) {
            Ok(metadata) if metadata.permissions().readonly() => Err(Error::about(path, "it is read-only")),
            Ok(_) => self.write_image(path, disc, self.identity),
            Err(_) => Err(Error::about(path, "it is no longer there")),
        }
    }

    /// The old overlay stays, as the saves of any other copy of the old image. So one rename is the whole change.
    /// Without `first`, the identity to hand on, it is a disc of its own.
    fn write_image(&mut self, path: &Path, disc: &Disc, first: Option<Fingerprint>) -> Result<(), Error> {
        let mut file = disc.to_dsk().map_err(|error| Error::about(path, error))?;
        // An overlay that was made for a file with the very same bytes would hide what is being written, and
        // another disc that came to the same bytes would lose its identity.
        let is_taken = |image: Fingerprint| {
            let other = choices::read_first(&self.store.choices(&key(&image, path, disc)));
            self.store.overlay(&image).exists() || other.is_some_and(|other| Some(other) != first)
        };
        let mut stamp = 0u32;
        while is_taken(fingerprint(&file)) {
            stamp += 1;
            file[CREATOR_END].copy_from_slice(&stamp.to_be_bytes());
        }
        let image = fingerprint(&file);
        if let Ok(Some(start)) = self.start() {
            // A forgotten choice is no reason to lose a save.
            choices::change(&self.store.choices(&image), |it| it.start = Some(start)).ok();
        }
        let key = key(&image, path, disc);
        if let Some(first) = first.filter(|first| *first != key) {
            // Nor is a forgotten identity.
            choices::change(&self.store.choices(&key), |it| it.first = Some(store::hex(&first))).ok();
        }
        files::write(path, &file)?;
        self.identity = first.or(Some(key));
        (self.image, self.path, self.original) = (Some(image), Some(files::place(path)), disc.clone());
        (self.overlay, self.is_overlay_unreadable) = (None, false);
        Ok(())
    }
}

fn fingerprint(file: &[u8]) -> Fingerprint {
    Sha256::digest(file).into()
}

fn shown(path: &Path) -> String {
    files::printable(&path.to_string_lossy())
}
