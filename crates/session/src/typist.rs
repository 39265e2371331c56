//! Types text on the keyboard matrix. It goes by the machine's own scans and not by the clock, so a key is not lost
//! while a program has the interrupts off, and after each RETURN it waits until keys are wanted again.

use std::collections::VecDeque;

use cpc::Key;
use serde::{Deserialize, Serialize};

use crate::layout::{Chord, keys_for};
use crate::watcher::Seen;

/// How many frames with a scan a key is held for, and left up for. The firmware debounces a release over two scans.
const HOLD: u16 = 2;
const GAP: u16 = 1;
const GAP_BEFORE_SAME_KEY: u16 = 3;
/// The frames with a scan after which typing goes on though nothing has asked the firmware for keys: a program that
/// reads the keyboard itself never will, and one that uses the firmware may call its routines directly.
const PATIENCE: u16 = 100;
const PATIENCE_WITH_FIRMWARE: u16 = 1500;
/// The firmware throws away the keys that were pressed before it finished its prompt.
const PROMPT_DELAY: u16 = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum State {
    /// For the machine to want keys.
    Waiting {
        firmware: bool,
    },
    /// The modifiers of the next chord are down, and nothing else.
    Gap(u16),
    Holding(Chord),
}

/// Save states hold it, by the names of its fields.
#[derive(Clone, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Typist {
    queue: VecDeque<Chord>,
    state: State,
    /// The frames with a scan that this state has lasted.
    scans: u16,
    /// Whether the RETURN just typed has been followed by a call for keys.
    wanted: bool,
}

fn modifiers(chord: &Chord) -> Vec<Key> {
    [(chord.shift, Key::Shift), (chord.control, Key::Control)].iter().filter(|m| m.0).map(|m| m.1).collect()
}

impl Default for Typist {
    fn default() -> Self {
        Self::new(true)
    }
}

impl Typist {
    /// A machine that `is_running` may be waiting already. One that is not has yet to boot.
    pub(crate) fn new(is_running: bool) -> Self {
        let state = if is_running { State::Gap(0) } else { State::Waiting { firmware: false } };
        Self { queue: VecDeque::new(), state, scans: 0, wanted: false }
    }

    pub(crate) fn push(&mut self, chords: Vec<Chord>) {
        self.queue.extend(chords);
    }

    /// How many chords have yet to be started.
    pub(crate) fn waiting(&self) -> usize {
        self.queue.len()
    }

    /// Cuts short an idle typist's wait: the machine is not watched then, so it may have asked for keys unseen.
    pub(crate) fn hurry(&mut self) {
        if !self.is_busy() && matches!(self.state, State::Waiting { .. }) {
            self.scans = self.scans.max(PATIENCE_WITH_FIRMWARE - PATIENCE);
        }
    }

    pub(crate) fn answer_prompt(&mut self) {
        if let Some(space) = keys_for(' ') {
            self.queue.push_front(space);
            if !matches!(self.state, State::Holding(_)) {
                (self.state, self.scans) = (State::Gap(PROMPT_DELAY), 0);
            }
        }
    }

    pub(crate) fn is_busy(&self) -> bool {
        !self.queue.is_empty() || matches!(self.state, State::Holding(_))
    }

    /// Takes what happened in the last frame. Returns the keys to hold from now on, if they change.
    pub(crate) fn tick(&mut self, seen: Seen) -> Option<Vec<Key>> {
        let scanned = match self.state {
            State::Holding(chord) => seen.lines_read >> (chord.key.number() / 8) & 1 != 0,
            _ => seen.lines_read != 0,
        };
        self.scans = self.scans.saturating_add(scanned.into());
        let next = self.queue.front().copied();
        let next_modifiers = || next.as_ref().map(modifiers).unwrap_or_default();
        let (state, keys) = match self.state {
            State::Waiting { firmware } => {
                let firmware = firmware || seen.firmware;
                self.state = State::Waiting { firmware };
                self.wanted |= seen.wants_keys;
                if !self.wanted && self.scans < if firmware { PATIENCE_WITH_FIRMWARE } else { PATIENCE } {
                    return None;
                }
                (State::Gap(GAP_BEFORE_SAME_KEY), next_modifiers())
            }
            State::Gap(length) if self.scans.saturating_add(1) < length => return None,
            State::Gap(length) if self.scans < length => return Some(next_modifiers()),
            State::Gap(_) => {
                let chord = self.queue.pop_front()?;
                self.wanted = false;
                (State::Holding(chord), [modifiers(&chord), vec![chord.key]].concat())
            }
            State::Holding(chord) => {
                self.wanted |= seen.wants_keys;
                if self.scans < HOLD {
                    return None;
                } else if chord.key == Key::Return {
                    (State::Waiting { firmware: seen.firmware }, Vec::new())
                } else {
                    let is_same = next.is_none_or(|next| next.key == chord.key);
                    (State::Gap(if is_same { GAP_BEFORE_SAME_KEY } else { GAP }), next_modifiers())
                }
            }
        };
        (self.state, self.scans) = (state, 0);
        Some(keys)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::layout::Layout;

    fn chords_for(text: &str) -> Result<Vec<Chord>, crate::Error> {
        Layout::default().chords_for(text)
    }

    const SCAN: Seen = Seen { firmware: true, wants_keys: false, play_prompt: false, lines_read: 0x3FF };

    fn keys_held(typist: &mut Typist, seen: Seen, frames: usize) -> Vec<Vec<Key>> {
        (0..frames).filter_map(|_| typist.tick(seen)).filter(|keys| !keys.is_empty()).collect()
    }

    #[test]
    fn each_line_waits_until_keys_are_wanted() {
        let mut typist = Typist::new(false);
        typist.push(chords_for("a\nb").unwrap());
        assert!(keys_held(&mut typist, SCAN, 500).is_empty());
        typist.tick(Seen { wants_keys: true, ..SCAN });
        assert_eq!(keys_held(&mut typist, SCAN, 500), [[Key::A], [Key::Return]]);
        typist.tick(Seen { wants_keys: true, ..SCAN });
        assert_eq!(keys_held(&mut typist, SCAN, 500), [[Key::B]]);
        assert!(!typist.is_busy());
    }

    #[test]
    fn a_key_stays_down_until_its_line_has_been_read() {
        let mut typist = Typist::new(true);
        typist.push(chords_for("a").unwrap());
        assert_eq!(keys_held(&mut typist, Seen::default(), 500), [[Key::A]]);
        assert!(typist.is_busy());
        keys_held(&mut typist, SCAN, 2);
        assert!(!typist.is_busy());
    }

    #[test]
    fn a_program_that_reads_the_keyboard_itself_is_typed_to_after_two_seconds() {
        let mut typist = Typist::new(false);
        typist.push(chords_for("A").unwrap());
        let direct = Seen { firmware: false, ..SCAN };
        assert!(keys_held(&mut typist, direct, 99).is_empty());
        assert_eq!(keys_held(&mut typist, direct, 10).last().unwrap(), &[Key::Shift, Key::A]);
    }
}
