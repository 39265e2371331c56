//! What opening one file may cost in all, however its archives and playlists multiply it.

use tape::Tape;

use crate::Error;

pub(crate) const MAX_MEMBERS: usize = 10_000;
/// Collections are often zips of zips, whose images may be packed again.
pub(crate) const MAX_NESTING: usize = 3;
const MAX_UNPACKED: u64 = 100 << 20;
const MAX_MEDIA: usize = 200;
/// A small image can stand for many long tracks, or for a long run of blocks, so the media are weighed once made.
const MAX_WEIGHT: u64 = 64 << 20;
/// What the order of a tape's blocks can take, once its loops are unrolled.
const TAPE_WEIGHT: u64 = 1 << 20;

#[derive(Default)]
pub(crate) struct Budget {
    members: usize,
    unpacked: u64,
    media: usize,
    weight: u64,
    is_spent: bool,
}

impl Budget {
    /// Whether a limit has been met, after which nothing more is tried.
    pub(crate) fn is_spent(&self) -> bool {
        self.is_spent
    }

    fn check(&mut self, name: &str, is_over: bool, cause: impl Fn() -> String) -> Result<(), Error> {
        self.is_spent |= is_over;
        if is_over { Err(Error::new(name, cause())) } else { Ok(()) }
    }

    pub(crate) fn nest(&mut self, name: &str, depth: usize) -> Result<(), Error> {
        self.check(name, depth >= MAX_NESTING, || format!("archives are nested deeper than the limit of {MAX_NESTING}"))
    }

    pub(crate) fn list(&mut self, name: &str, members: usize) -> Result<(), Error> {
        self.members += members;
        self.check(name, self.members > MAX_MEMBERS, || format!("it holds more than the limit of {MAX_MEMBERS} files"))
    }

    pub(crate) fn unpack(&mut self, name: &str, size: u64) -> Result<(), Error> {
        self.unpacked = self.unpacked.saturating_add(size);
        let cause = || format!("with it, the files unpack to more than the limit of {} MB", MAX_UNPACKED >> 20);
        self.check(name, self.unpacked > MAX_UNPACKED, cause)
    }

    /// To be asked before each medium is made.
    pub(crate) fn admit(&mut self, name: &str) -> Result<(), Error> {
        self.media += 1;
        let cause =
            || format!("a set is limited to {MAX_MEDIA} images and {} MB: open fewer at once", MAX_WEIGHT >> 20);
        self.check(name, self.media > MAX_MEDIA || self.weight > MAX_WEIGHT, cause)
    }

    pub(crate) fn weigh(&mut self, weight: u64) {
        self.weight += weight;
    }

    pub(crate) fn weigh_tape(&mut self, tape: &Tape) {
        self.weigh(tape.weight().max(TAPE_WEIGHT));
    }

    /// An image that is decoded may take long to turn out damaged, and leaves nothing to weigh.
    pub(crate) fn weigh_failure(&mut self) {
        self.weigh(MAX_WEIGHT / 2);
    }
}
