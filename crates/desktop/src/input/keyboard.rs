//! Which CPC keys the host's keyboard holds down.
//!
//! A key that types a character presses whatever types that character on a CPC, and overrules SHIFT if the two
//! keyboards disagree. Held keys are remembered by their place, since a release can name another character.

use session::Key;
use winit::event::KeyEvent;
use winit::keyboard::{Key as HostKey, KeyCode, ModifiersState, NamedKey, PhysicalKey};

use crate::command::Command;

/// A key of the host's keyboard, and what the layout makes of it.
#[derive(Debug)]
pub(crate) struct Stroke {
    pub(crate) place: PhysicalKey,
    pub(crate) key: HostKey,
}

impl Stroke {
    pub(crate) fn of(event: &KeyEvent) -> Self {
        // After a dead key, only the text says what has been composed.
        let text = event.text.clone().filter(|text| text.chars().any(|c| !c.is_control() && c != ' '));
        Self { place: event.physical_key, key: text.map_or_else(|| event.logical_key.clone(), HostKey::Character) }
    }

    /// The character that is typed. A letter of another script counts as the Latin one on the same key.
    fn character(&self) -> Option<char> {
        const END_OF_LATIN: char = '\u{24F}';
        let HostKey::Character(text) = &self.key else { return None };
        match text.chars().last()? {
            c if c > END_OF_LATIN && c.is_alphabetic() => {
                let PhysicalKey::Code(code) = self.place else { return None };
                let letter = format!("{code:?}").strip_prefix("Key")?.chars().next()?;
                Some(if c.is_uppercase() { letter } else { letter.to_ascii_lowercase() })
            }
            c => Some(c),
        }
    }

    /// The command, if this is a hotkey.
    pub(crate) fn command(&self, modifiers: ModifiersState) -> Option<Command> {
        let with_modifier = if cfg!(target_os = "macos") { modifiers.super_key() } else { is_alt(modifiers) };
        match self.key {
            HostKey::Named(key) => Command::of_named(key, with_modifier),
            _ => self.character().filter(|_| with_modifier).and_then(Command::of_letter),
        }
    }

    /// Whether this is a shortcut of the desktop's, such as Alt+Tab, which the CPC should not see.
    pub(crate) fn is_for_the_desktop(&self, modifiers: ModifiersState) -> bool {
        let is_modifier = matches!(self.key, HostKey::Named(NamedKey::Shift | NamedKey::Control));
        !is_modifier && (modifiers.super_key() || (is_alt(modifiers) && !cfg!(target_os = "macos")))
    }

    /// The CPC key that stands for this key whatever it types.
    fn fixed_key(&self, as_joystick: bool) -> Option<Key> {
        use {KeyCode as Code, NamedKey as Named};
        let by_place = match self.place {
            PhysicalKey::Code(Code::Numpad0) => Some(Key::F0),
            PhysicalKey::Code(Code::Numpad1) => Some(Key::F1),
            PhysicalKey::Code(Code::Numpad2) => Some(Key::F2),
            PhysicalKey::Code(Code::Numpad3) => Some(Key::F3),
            PhysicalKey::Code(Code::Numpad4) => Some(Key::F4),
            PhysicalKey::Code(Code::Numpad5) => Some(Key::F5),
            PhysicalKey::Code(Code::Numpad6) => Some(Key::F6),
            PhysicalKey::Code(Code::Numpad7) => Some(Key::F7),
            PhysicalKey::Code(Code::Numpad8) => Some(Key::F8),
            PhysicalKey::Code(Code::Numpad9) => Some(Key::F9),
            PhysicalKey::Code(Code::NumpadDecimal) => Some(Key::FDot),
            PhysicalKey::Code(Code::NumpadEnter) => Some(Key::Enter),
            PhysicalKey::Code(Code::ControlLeft) if as_joystick => Some(Key::Fire1),
            PhysicalKey::Code(Code::ControlRight) if as_joystick => Some(Key::Fire2),
            _ => None,
        };
        let HostKey::Named(name) = self.key else { return by_place };
        by_place.or(match name {
            Named::ArrowUp if as_joystick => Some(Key::JoyUp),
            Named::ArrowDown if as_joystick => Some(Key::JoyDown),
            Named::ArrowLeft if as_joystick => Some(Key::JoyLeft),
            Named::ArrowRight if as_joystick => Some(Key::JoyRight),
            Named::ArrowUp => Some(Key::Up),
            Named::ArrowDown => Some(Key::Down),
            Named::ArrowLeft => Some(Key::Left),
            Named::ArrowRight => Some(Key::Right),
            Named::Shift => Some(Key::Shift),
            Named::Control => Some(Key::Control),
            Named::CapsLock => Some(Key::CapsLock),
            Named::Space => Some(Key::Space),
            Named::Enter => Some(Key::Return),
            Named::Tab => Some(Key::Tab),
            Named::Escape => Some(Key::Escape),
            Named::Backspace => Some(Key::Del),
            Named::Delete => Some(Key::Clr),
            Named::Insert | Named::End => Some(Key::Copy),
            Named::F1 => Some(Key::F1),
            Named::F2 => Some(Key::F2),
            Named::F3 => Some(Key::F3),
            Named::F4 => Some(Key::F4),
            Named::F5 => Some(Key::F5),
            Named::F6 => Some(Key::F6),
            Named::F7 => Some(Key::F7),
            Named::F8 => Some(Key::F8),
            Named::F9 => Some(Key::F9),
            Named::F10 => Some(Key::F0),
            _ => None,
        })
    }
}

/// Alt, but not Ctrl+Alt, which is how some systems report AltGr.
fn is_alt(modifiers: ModifiersState) -> bool {
    modifiers.alt_key() && !modifiers.control_key()
}

/// The modifiers that the latest character needs.
#[derive(Debug)]
struct Needs {
    place: PhysicalKey,
    shift: bool,
    control: bool,
}

#[derive(Debug)]
pub(crate) struct Keyboard {
    held: Vec<(PhysicalKey, Key)>,
    needs: Option<Needs>,
    as_joystick: bool,
}

impl Keyboard {
    pub(crate) fn new(cursor_keys_as_joystick: bool) -> Self {
        Self { held: Vec::new(), needs: None, as_joystick: cursor_keys_as_joystick }
    }

    /// Returns whether the cursor keys are now the joystick.
    pub(crate) fn toggle_joystick(&mut self) -> bool {
        self.as_joystick = !self.as_joystick;
        self.as_joystick
    }

    pub(crate) fn press(&mut self, stroke: &Stroke) {
        let place = stroke.place;
        self.release(place);
        if let Some(key) = stroke.fixed_key(self.as_joystick) {
            self.held.push((place, key));
            self.needs = None;
        } else if let Some(chord) = stroke.character().and_then(session::keys_for) {
            self.held.push((place, chord.key));
            self.needs = Some(Needs { place, shift: chord.shift, control: chord.control });
        }
    }

    pub(crate) fn release(&mut self, place: PhysicalKey) {
        // To a game SHIFT is a key like any other, so it goes up when the host's does, whatever else is held.
        let is_shift = self.held.contains(&(place, Key::Shift));
        self.needs.take_if(|needs| needs.place == place || is_shift);
        self.held.retain(|&(held, _)| held != place);
    }

    pub(crate) fn release_all(&mut self) {
        self.held.clear();
        self.needs = None;
    }

    /// The CPC keys that are down.
    pub(crate) fn held(&self) -> Vec<Key> {
        let mut keys: Vec<Key> = self.held.iter().map(|&(_, key)| key).collect();
        if let Some(needs) = &self.needs {
            keys.retain(|&key| key != Key::Shift);
            keys.extend(needs.shift.then_some(Key::Shift));
            keys.extend(needs.control.then_some(Key::Control));
        }
        keys.sort();
        keys.dedup();
        keys
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn typed(code: KeyCode, text: &str) -> Stroke {
        Stroke { place: code.into(), key: HostKey::Character(text.into()) }
    }

    fn named(code: KeyCode, name: NamedKey) -> Stroke {
        Stroke { place: code.into(), key: HostKey::Named(name) }
    }

    fn holding(strokes: &[Stroke]) -> Keyboard {
        let mut keyboard = Keyboard::new(false);
        strokes.iter().for_each(|stroke| keyboard.press(stroke));
        keyboard
    }

    fn shift() -> Stroke {
        named(KeyCode::ShiftLeft, NamedKey::Shift)
    }

    #[test]
    fn a_character_overrules_shift_only_while_it_is_held() {
        let mut keyboard = holding(&[shift(), typed(KeyCode::Semicolon, ":")]);
        assert_eq!(keyboard.held(), [Key::Colon]);
        keyboard.release(KeyCode::Semicolon.into());
        assert_eq!(keyboard.held(), [Key::Shift]);
        assert_eq!(holding(&[typed(KeyCode::Equal, "=")]).held(), [Key::Shift, Key::Minus]);
    }

    #[test]
    fn shift_works_as_a_fire_button_while_a_letter_is_held() {
        let mut keyboard = holding(&[typed(KeyCode::KeyO, "o"), shift()]);
        assert_eq!(keyboard.held(), [Key::Shift, Key::O]);
        keyboard.press(&typed(KeyCode::KeyQ, "Q"));
        keyboard.release(KeyCode::ShiftLeft.into());
        assert_eq!(keyboard.held(), [Key::O, Key::Q]);
    }

    #[test]
    fn a_key_stays_down_until_both_of_its_host_keys_are_up() {
        let mut keyboard = holding(&[shift(), named(KeyCode::ShiftRight, NamedKey::Shift)]);
        keyboard.release(KeyCode::ShiftLeft.into());
        assert_eq!(keyboard.held(), [Key::Shift]);
    }

    #[test]
    fn a_cyrillic_layout_types_the_latin_letter_on_the_key() {
        assert_eq!(holding(&[typed(KeyCode::KeyQ, "й")]).held(), [Key::Q]);
        assert_eq!(holding(&[typed(KeyCode::Digit2, "é")]).held(), []);
    }

    #[test]
    fn a_cursor_key_held_across_the_toggle_does_not_stick() {
        let up = || named(KeyCode::ArrowUp, NamedKey::ArrowUp);
        let mut keyboard = holding(&[up()]);
        keyboard.toggle_joystick();
        keyboard.release(KeyCode::ArrowUp.into());
        assert_eq!(keyboard.held(), []);
        keyboard.press(&up());
        keyboard.press(&named(KeyCode::ControlLeft, NamedKey::Control));
        assert_eq!(keyboard.held(), [Key::JoyUp, Key::Fire1]);
    }

    #[test]
    fn no_hotkey_takes_a_key_of_the_cpc() {
        for modifiers in [ModifiersState::empty(), ModifiersState::SHIFT, ModifiersState::CONTROL] {
            for c in ' '..='~' {
                assert_eq!(typed(KeyCode::KeyA, &c.to_string()).command(modifiers), None);
            }
            for name in [NamedKey::Enter, NamedKey::Escape, NamedKey::Tab, NamedKey::F1, NamedKey::F10] {
                assert_eq!(named(KeyCode::KeyA, name).command(modifiers), None);
            }
        }
    }
}
