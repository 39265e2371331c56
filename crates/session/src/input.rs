//! Who holds which key. The player, the typist and timed presses share one keyboard, and none lets go of another's.

use std::collections::{BTreeMap, BTreeSet};

use cpc::{Key, Machine};

const PRESS_MICROS: u64 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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
}

impl Input {
    pub(crate) fn set(&mut self, holder: Holder, key: Key, down: bool, machine: &mut Machine) {
        if down {
            self.held.insert((key, holder));
        } else {
            self.held.remove(&(key, holder));
        }
        machine.set_key(key, self.held.iter().any(|&(held, _)| held == key));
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
