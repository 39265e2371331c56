//! Spaces out the changes to the CPC's switches, so that a program that reads them once a frame sees each, in order.
//!
//! At a human pace a change goes through at the next frame. Only those that come closer together wait: a tap shorter
//! than a frame, a doubled letter, or a character for which SHIFT must move first.

use std::collections::{BTreeMap, VecDeque};

use session::Key;

/// Frames for which a switch stays as it is put. The firmware takes a key as released when two scans agree.
const SETTLE: u64 = 2;
/// A queue this long is no typing, but a device gone wild. It is cut short.
const MAX_WAITING: usize = 4096;

#[derive(Debug, Default)]
pub(crate) struct Switches {
    /// What is down once the queue has run out.
    wanted: Vec<Key>,
    /// What is down now.
    closed: Vec<Key>,
    queue: VecDeque<(Key, bool)>,
    frame: u64,
    /// The first frame in which each switch may move again.
    free_at: BTreeMap<Key, u64>,
    /// The first frame in which another key may go down: keys that one scan finds are read in the matrix's order.
    press_at: u64,
    /// The first frame in which SHIFT or CONTROL may move without changing the last character.
    modifier_at: u64,
}

fn is_modifier(key: Key) -> bool {
    matches!(key, Key::Shift | Key::Control)
}

fn is_joystick(key: Key) -> bool {
    (Key::JoyUp..=Key::Fire3).contains(&key) || key >= Key::Joy2Up
}

impl Switches {
    /// Says which switches the host now holds down.
    pub(crate) fn want(&mut self, keys: Vec<Key>) {
        self.enqueue(keys);
        if self.queue.len() > MAX_WAITING {
            self.skip_waiting();
        }
    }

    fn enqueue(&mut self, keys: Vec<Key>) {
        let released = self.wanted.iter().filter(|key| !keys.contains(key)).map(|&key| (key, false));
        let pressed = keys.iter().filter(|key| !self.wanted.contains(key)).map(|&key| (key, true));
        let mut changes: Vec<_> = released.chain(pressed).collect();
        // Keys go up, then the modifiers move, then keys go down.
        changes.sort_by_key(|&(key, down)| if is_modifier(key) { 1 } else { 2 * u8::from(down) });
        self.queue.extend(changes);
        self.wanted = keys;
    }

    /// Forgets the taps that have not gone through, and heads straight for what the host holds.
    pub(crate) fn skip_waiting(&mut self) {
        self.queue.clear();
        let wanted = std::mem::replace(&mut self.wanted, self.closed.clone());
        self.enqueue(wanted);
    }

    /// The switches that are down.
    pub(crate) fn closed(&self) -> &[Key] {
        &self.closed
    }

    /// Makes the changes that are due before the next frame.
    pub(crate) fn next_frame(&mut self) {
        while let Some(&(key, down)) = self.queue.front() {
            let is_character = down && !is_modifier(key) && !is_joystick(key);
            let turn = match is_modifier(key) {
                true => self.modifier_at,
                false if is_character => self.press_at,
                false => 0,
            };
            if self.frame < turn.max(self.free_at.get(&key).copied().unwrap_or(0)) {
                break;
            }
            self.queue.pop_front();
            self.closed.retain(|&closed| closed != key);
            self.closed.extend(down.then_some(key));
            self.free_at.insert(key, self.frame + SETTLE);
            if is_modifier(key) {
                self.press_at = self.frame + SETTLE;
            } else if is_character {
                (self.press_at, self.modifier_at) = (self.frame + 1, self.frame + SETTLE);
            }
        }
        self.frame += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Key::{A, B, Fire1, JoyLeft, JoyUp, Minus, Shift};

    /// What is down in each frame, when the host goes through `states` at once.
    fn frames(states: &[&[Key]], count: usize) -> Vec<Vec<Key>> {
        let mut switches = Switches::default();
        states.iter().for_each(|keys| switches.want(keys.to_vec()));
        let next = |_| {
            switches.next_frame();
            switches.closed().to_vec()
        };
        (0..count).map(next).collect()
    }

    #[test]
    fn a_tap_shorter_than_a_frame_lasts_two() {
        assert_eq!(frames(&[&[A], &[]], 3), [vec![A], vec![A], vec![]]);
    }

    #[test]
    fn a_doubled_letter_has_a_gap() {
        assert_eq!(frames(&[&[A], &[], &[A]], 5), [vec![A], vec![A], vec![], vec![], vec![A]]);
    }

    #[test]
    fn rolled_keys_go_down_in_separate_frames() {
        assert_eq!(frames(&[&[B], &[B, A]], 2), [vec![B], vec![B, A]]);
    }

    #[test]
    fn shift_settles_before_the_key_that_needs_it() {
        let both = vec![Shift, Minus];
        assert_eq!(frames(&[&[Minus, Shift], &[]], 5), [vec![Shift], vec![Shift], both.clone(), both, vec![]]);
    }

    #[test]
    fn a_joystick_moves_at_once() {
        assert_eq!(frames(&[&[JoyUp, JoyLeft, Fire1]], 1), [[JoyUp, JoyLeft, Fire1]]);
    }

    #[test]
    fn whatever_happens_the_switches_end_as_the_host_holds_them() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut switches = Switches::default();
        for _ in 0..200 {
            let mut keys = Vec::new();
            for _ in 0..random.usize(1..20) {
                keys = [A, B, Shift, Fire1].into_iter().filter(|_| random.bool()).collect();
                switches.want(keys.clone());
                match random.u8(..8) {
                    0 => switches.skip_waiting(),
                    1..4 => switches.next_frame(),
                    _ => {}
                }
            }
            (0..200).for_each(|_| switches.next_frame());
            assert!(keys.len() == switches.closed().len() && keys.iter().all(|key| switches.closed().contains(key)));
        }
    }
}
