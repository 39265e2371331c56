//! Who holds which key. The player, the typist and timed presses share one keyboard, and none lets go of another's.

use std::collections::{BTreeMap, BTreeSet};

use cpc::{Key, Machine};
use serde::{Deserialize, Serialize};

use crate::journal::Journal;

const PRESS_MICROS: u64 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Holder {
    Player,
    Typist,
    /// A timed press, by when it starts.
    Press(u64),
}

#[derive(Default)]
pub(crate) struct Input {
    held: BTreeSet<(Key, Holder)>,
    /// What timed presses will do, by when.
    changes: BTreeMap<u64, Vec<(Holder, Key, bool)>>,
    pub(crate) journal: Journal,
}

/// The keys that a save state keeps: those of the typist and of timed presses. The player's hands are not part of it.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Scripted {
    held: BTreeSet<(Key, Holder)>,
    changes: BTreeMap<u64, Vec<(Holder, Key, bool)>>,
}

impl Holder {
    fn is_scripted(self) -> bool {
        matches!(self, Self::Typist | Self::Press(_))
    }
}

impl Input {
    pub(crate) fn set(&mut self, holder: Holder, key: Key, down: bool, machine: &mut Machine) {
        if down {
            self.held.insert((key, holder));
        } else {
            self.held.remove(&(key, holder));
        }
        self.show(key, machine);
    }

    /// Every change to the machine's keys goes through here, so that the journal has them all.
    fn show(&mut self, key: Key, machine: &mut Machine) {
        self.journal.set_key(key, self.held.iter().any(|&(held, _)| held == key), machine);
    }

    pub(crate) fn scripted(&self) -> Scripted {
        let held = self.held.iter().copied().filter(|(_, holder)| holder.is_scripted()).collect();
        Scripted { held, changes: self.changes.clone() }
    }

    /// Makes a machine from another time hold the keys that were scripted then, and those that the player holds now.
    pub(crate) fn resume(&mut self, scripted: Scripted, machine: &mut Machine) {
        self.held.retain(|(_, holder)| !holder.is_scripted());
        self.held.extend(scripted.held.into_iter().filter(|(_, holder)| holder.is_scripted()));
        self.changes = scripted.changes;
        Key::ALL.iter().for_each(|&key| self.show(key, machine));
    }

    pub(crate) fn release_all(&mut self, holder: Holder, machine: &mut Machine) {
        for (key, _) in self.held.clone().into_iter().filter(|&(_, by)| by == holder) {
            self.set(holder, key, false, machine);
        }
    }

    pub(crate) fn press_at(&mut self, key: Key, start: u64) {
        for (time, down) in [(start, true), (start.saturating_add(PRESS_MICROS), false)] {
            self.changes.entry(time).or_default().push((Holder::Press(start), key, down));
        }
    }

    pub(crate) fn apply_presses(&mut self, now: u64, machine: &mut Machine) {
        while let Some(due) = self.changes.first_entry().filter(|entry| *entry.key() <= now) {
            due.remove().into_iter().for_each(|(holder, key, down)| self.set(holder, key, down, machine));
        }
    }

    /// When the first timed press after `now` starts or ends.
    pub(crate) fn next_change(&self, now: u64) -> u64 {
        self.changes.range(now + 1..).next().map_or(u64::MAX, |(&time, _)| time)
    }
}
