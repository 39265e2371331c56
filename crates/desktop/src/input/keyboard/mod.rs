//! Which CPC keys the host's keyboard and the one on the screen hold down.
//!
//! A key that types a character presses whatever types that character with the fitted ROM, and overrules SHIFT if the
//! two keyboards disagree. Caps Lock is then the host's alone, since two locks can fall out of step. Held keys are
//! remembered by their place, since a release can name another character.

mod places;
mod stroke;
#[cfg(test)]
mod tests;

use config::KeyboardMode;
use session::{Chord, Key, Layout};
use winit::keyboard::{Key as HostKey, ModifiersState, NamedKey, PhysicalKey};

pub(crate) use stroke::{Stroke, has_modifier};

/// What holds a key down.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Finger {
    Host(PhysicalKey),
    Pointer,
    /// SHIFT and CONTROL on the screen stay down until another key has been pressed.
    Latch,
}

#[derive(Debug, Default)]
pub(crate) struct Keyboard {
    held: Vec<(Finger, Key)>,
    /// The latest character, whose modifiers count while it is held.
    needs: Option<(Finger, Chord)>,
    /// The character of a dead key that waits for the next, if it is one that programs use by itself.
    dead: Option<char>,
    /// What has been down, after each change.
    changes: Vec<Vec<Key>>,
}

impl Keyboard {
    /// Fails with the character, if the CPC lacks it.
    pub(crate) fn press(
        &mut self,
        stroke: &Stroke,
        modifiers: ModifiersState,
        settings: &config::Keyboard,
        layout: &Layout,
    ) -> Result<(), char> {
        let finger = Finger::Host(stroke.place);
        self.lift(finger);
        let by_place = stroke.key_in_its_place().filter(|_| settings.mode == KeyboardMode::Positional);
        if let Some(key) =
            stroke.stand_in(modifiers).or(by_place).or(stroke.fixed_key(settings.cursor_keys_as_joystick))
        {
            match stroke.key {
                HostKey::Named(NamedKey::Shift | NamedKey::Control) => {}
                // It takes back the dead key, and nothing more.
                HostKey::Named(NamedKey::Backspace) if self.dead.take().is_some() => return Ok(()),
                _ => self.type_dead(finger, layout),
            }
            self.hold(finger, key, None);
        } else if let HostKey::Dead(dead) = stroke.key {
            self.dead = dead.filter(|dead| "^`~".contains(*dead));
        } else if let Some(mut character) = stroke.character() {
            // In BASIC `2^a` is a power. Only a letter that the ROM has, such as `è`, is taken as one with an accent.
            let is_whole =
                self.dead == Some(character) || (!character.is_ascii() && layout.keys_for(character).is_some());
            if self.dead.is_some() && !is_whole {
                self.type_dead(finger, layout);
                character = stroke.uncomposed().unwrap_or(character);
            }
            self.dead = None;
            let chord = layout.keys_for(character).ok_or(character)?;
            // Two host keys can need the same CPC key, as `-` and `=` do, and a fast typist overlaps them.
            self.held.retain(|&(_, key)| key != chord.key);
            self.note();
            self.hold(finger, chord.key, Some(chord));
        }
        Ok(())
    }

    fn type_dead(&mut self, finger: Finger, layout: &Layout) {
        if let Some(chord) = self.dead.take().and_then(|dead| layout.keys_for(dead)) {
            self.hold(finger, chord.key, Some(chord));
            self.lift(finger);
        }
    }

    pub(crate) fn release(&mut self, place: PhysicalKey) {
        self.lift(Finger::Host(place));
    }

    /// Holds a key of the keyboard on the screen, or lets go of it.
    pub(crate) fn point_at(&mut self, key: Option<Key>) {
        self.lift(Finger::Pointer);
        match key {
            Some(key) if self.held.contains(&(Finger::Latch, key)) => {
                self.held.retain(|&it| it != (Finger::Latch, key))
            }
            Some(key @ (Key::Shift | Key::Control)) => self.hold(Finger::Latch, key, None),
            Some(key) => self.hold(Finger::Pointer, key, None),
            None => {}
        }
        self.note();
    }

    /// Lets go of all that the keyboard on the screen holds.
    pub(crate) fn release_screen_keys(&mut self) {
        self.held.retain(|(finger, _)| matches!(finger, Finger::Host(_)));
        self.note();
    }

    pub(crate) fn release_host_keys(&mut self) {
        self.held.retain(|(finger, _)| !matches!(finger, Finger::Host(_)));
        (self.needs, self.dead) = (None, None);
        self.note();
    }

    fn hold(&mut self, finger: Finger, key: Key, chord: Option<Chord>) {
        self.held.push((finger, key));
        self.needs = chord.map(|chord| (finger, chord));
        self.note();
    }

    fn lift(&mut self, finger: Finger) {
        let Some(&(_, key)) = self.held.iter().find(|&&(by, _)| by == finger) else { return };
        // To a game SHIFT is a key like any other, so it goes up when the host's does, whatever else is held.
        self.needs.take_if(|&mut (by, _)| by == finger || key == Key::Shift);
        self.held.retain(|&(by, _)| by != finger && by != Finger::Latch);
        self.note();
    }

    fn note(&mut self) {
        self.changes.push(self.held());
        self.changes.dedup();
    }

    /// What has been down after each change since the last call. One press can type two characters.
    pub(crate) fn take_changes(&mut self) -> Vec<Vec<Key>> {
        std::mem::take(&mut self.changes)
    }

    /// The CPC keys that are down.
    pub(crate) fn held(&self) -> Vec<Key> {
        let is_overruled = |by, key| self.needs.is_some() && key == Key::Shift && by != Finger::Latch;
        let mut keys: Vec<Key> = self.held.iter().filter(|&&(by, key)| !is_overruled(by, key)).map(|it| it.1).collect();
        if let Some((_, chord)) = self.needs {
            keys.extend(chord.shift.then_some(Key::Shift));
            keys.extend(chord.control.then_some(Key::Control));
        }
        keys.sort();
        keys.dedup();
        keys
    }
}
