//! One disc's saves: taken on the thread that runs the machine, and written on any.

use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::SeqCst};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use disc::Disc;

use crate::home::Home;
use crate::{Address, Error, Fingerprint, Store, Writes, format};

/// What is asked for in every frame is outside the mutex, which is held while a file is written.
struct Shared {
    home: Mutex<Home>,
    /// The number of the latest version of the disc that is safe.
    written: AtomicU64,
    /// Versions that were passed over, and must be set aside before anything else is written.
    passed_over: Mutex<Vec<Disc>>,
    has_overlay: AtomicBool,
    address: Mutex<Option<Address>>,
}

impl Shared {
    fn home(&self) -> MutexGuard<'_, Home> {
        self.home.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn passed_over(&self) -> MutexGuard<'_, Vec<Disc>> {
        self.passed_over.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn address(&self) -> MutexGuard<'_, Option<Address>> {
        self.address.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn set_aside(&self, home: &Home) -> Result<Option<String>, Error> {
        let (discs, mut news) = (self.passed_over().clone(), None);
        for disc in discs {
            news = Some(home.set_aside(&disc)?);
            self.passed_over().remove(0);
        }
        Ok(news)
    }

    fn note(&self, home: &Home, written: u64) {
        self.has_overlay.store(home.overlay.is_some(), SeqCst);
        *self.address() = home.address();
        self.written.store(written, SeqCst);
    }
}

/// Looks after one disc. The discs that it is shown have side A up.
pub struct Keeper {
    shared: Arc<Shared>,
    keeps_writes: bool,
    /// The latest version of the disc, and its number.
    disc: Disc,
    number: u64,
}

/// A version of a disc that is waiting to be written. If it fails or is dropped, its [`Keeper`] offers it again.
#[must_use]
pub struct Save {
    shared: Arc<Shared>,
    disc: Disc,
    number: u64,
}

impl Save {
    /// Writes it, unless a later one has been written. Returns what the person has to be told, if anything.
    pub fn write(self) -> Result<Option<String>, Error> {
        let mut home = self.shared.home();
        if self.shared.written.load(SeqCst) >= self.number {
            return Ok(None);
        }
        let news = [self.shared.set_aside(&home)?, home.save(&self.disc)?];
        self.shared.note(&home, self.number);
        Ok(news.into_iter().flatten().reduce(|first, second| first + " " + &second))
    }
}

impl Keeper {
    /// Takes charge of the image `name`, which holds `original` and is at `path` if it is a plain DSK file.
    ///
    /// The error is why its overlay cannot be used. That file is then left alone, and writes go to a new disc.
    pub fn open(
        store: &Store,
        name: &str,
        image: Fingerprint,
        path: Option<&Path>,
        original: &Disc,
    ) -> (Self, Option<Error>) {
        let mut home = Home::new(store, name, Some(image), path, original);
        let loaded = home.load(&image);
        (Self::new(store, home, loaded.as_ref().unwrap_or(original)), loaded.err())
    }

    /// Takes charge of a disc that has no image. It gets one when it is first saved.
    pub fn of_new_disc(store: &Store, name: &str, disc: &Disc) -> Self {
        Self::new(store, Home::new(store, name, None, None, disc), disc)
    }

    fn new(store: &Store, home: Home, disc: &Disc) -> Self {
        let (has_overlay, address) = (home.overlay.is_some().into(), home.address().into());
        let shared = Arc::new(Shared {
            home: Mutex::new(home),
            written: 0.into(),
            passed_over: Mutex::default(),
            has_overlay,
            address,
        });
        Self { shared, keeps_writes: store.writes != Writes::Nowhere, disc: disc.clone(), number: 0 }
    }

    /// The latest version of the disc.
    pub fn disc(&self) -> &Disc {
        &self.disc
    }

    /// Takes note of what the disc now holds.
    pub fn update(&mut self, disc: &Disc) {
        self.number += u64::from(format::differences(&self.disc, disc).next().is_some());
        self.disc = disc.clone();
    }

    /// Takes `disc` as the latest version, with nothing to write, if it would make the same image. A disc that has been
    /// through a file may differ from the one in a save state in what the file does not hold.
    pub fn recognise(&mut self, disc: &Disc) {
        if !self.disc.has_tracks_of(disc)
            && disc.to_dsk().is_ok_and(|file| self.disc.to_dsk().is_ok_and(|it| it == file))
        {
            self.disc = disc.clone();
        }
    }

    /// As [`update`](Self::update), for a disc that comes of an earlier version. The latest is set aside, and not lost.
    pub fn supersede(&mut self, disc: &Disc) {
        if self.keeps_writes {
            self.shared.passed_over().push(self.disc.clone());
        }
        self.number += 1;
        self.disc = disc.clone();
    }

    /// The latest version, if it has yet to be written.
    pub fn save(&self) -> Option<Save> {
        (self.keeps_writes && self.is_unsaved()).then(|| Save {
            shared: self.shared.clone(),
            disc: self.disc.clone(),
            number: self.number,
        })
    }

    fn is_unsaved(&self) -> bool {
        self.shared.written.load(SeqCst) < self.number
    }

    /// Whether a [`Save`] has been handed out, and is neither written nor dropped.
    pub fn is_saving(&self) -> bool {
        Arc::strong_count(&self.shared) > 1
    }

    /// Whether the disc has changes that its image has not.
    pub fn has_changes(&self) -> bool {
        self.is_unsaved() || self.shared.has_overlay.load(SeqCst)
    }

    /// Whether its image is a plain DSK file.
    pub fn has_file(&self) -> bool {
        self.shared.address().as_ref().is_some_and(|address| address.path.is_some())
    }

    /// A new disc has none until it is first saved.
    pub fn address(&self) -> Option<Address> {
        self.shared.address().clone()
    }

    /// Takes the image as one that was made for this disc in an earlier run, so that it goes on taking the writes.
    pub fn adopt_image(&mut self) {
        let mut home = self.shared.home();
        home.is_made_for_it = true;
        *self.shared.address() = home.address();
    }

    /// Whether this is the disc of the image with that fingerprint.
    pub fn is_of(&self, image: Fingerprint) -> bool {
        self.shared.home().image == Some(image)
    }

    /// Writes the disc to its image, all-or-nothing. Returns the file's name.
    pub fn write_to_image(&mut self) -> Result<String, Error> {
        let mut home = self.shared.home();
        self.shared.set_aside(&home)?;
        let name = home.write_to_image(&self.disc)?;
        self.shared.note(&home, self.number);
        Ok(name)
    }

    /// Goes back to the image. The changes are set aside, for [`restore`](Self::restore).
    pub fn discard(&mut self) -> Result<(), Error> {
        self.replace(Home::discard)
    }

    /// Brings back the changes that were last discarded. Any made since are set aside in their turn.
    pub fn restore(&mut self) -> Result<(), Error> {
        self.replace(Home::restore)
    }

    fn replace(&mut self, by: fn(&mut Home, &Disc) -> Result<Disc, Error>) -> Result<(), Error> {
        let mut home = self.shared.home();
        self.shared.set_aside(&home)?;
        self.disc = by(&mut home, &self.disc)?;
        self.shared.note(&home, self.number);
        Ok(())
    }

    /// The command that the person chose to start the disc with.
    pub fn start(&self) -> Result<Option<String>, Error> {
        self.shared.home().start()
    }

    /// Remembers the command that starts the disc.
    pub fn remember_start(&self, command: &str) -> Result<(), Error> {
        self.shared.home().remember_start(command)
    }
}
