//! What has been done to the machine from outside, for whoever means to run the same stretch of time again.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicU64, Ordering};

use cpc::{Key, Machine};

/// How many strokes are remembered. A reader takes them every frame or two.
const KEPT: usize = 1024;

/// A key going down or up, at a time of the machine's own clock.
#[derive(Clone, Copy)]
pub(crate) struct Stroke {
    pub(crate) at: u64,
    pub(crate) key: Key,
    pub(crate) down: bool,
}

/// How far a journal has been read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Bookmark {
    /// Which run of which machine. No two journals share one.
    pub(crate) era: u64,
    cuts: u64,
    strokes: u64,
}

pub(crate) struct Journal {
    end: Bookmark,
    latest: VecDeque<Stroke>,
}

impl Default for Journal {
    fn default() -> Self {
        static ERAS: AtomicU64 = AtomicU64::new(0);
        let era = ERAS.fetch_add(1, Ordering::Relaxed);
        Self { end: Bookmark { era, cuts: 0, strokes: 0 }, latest: VecDeque::new() }
    }
}

impl Journal {
    pub(crate) fn set_key(&mut self, key: Key, down: bool, machine: &mut Machine) {
        machine.set_key(key, down);
        if self.latest.len() == KEPT {
            self.latest.pop_front();
        }
        self.latest.push_back(Stroke { at: machine.now(), key, down });
        self.end.strokes += 1;
    }

    /// Notes a change that keys cannot repeat. Whatever changes the machine, other than by running it, must call this.
    pub(crate) fn cut(&mut self) {
        self.end.cuts += 1;
    }

    pub(crate) fn end(&self) -> Bookmark {
        self.end
    }

    /// The strokes since a bookmark, if they are all that has been done.
    pub(crate) fn since(&self, bookmark: Bookmark) -> Option<Box<[Stroke]>> {
        if (bookmark.era, bookmark.cuts) != (self.end.era, self.end.cuts) {
            return None;
        }
        let first = self.latest.len().checked_sub((self.end.strokes - bookmark.strokes) as usize)?;
        Some(self.latest.range(first..).copied().collect())
    }
}
