//! A press of a host key: what it types, and whether it is for the app, the desktop or the CPC.

use session::Key;
use winit::event::KeyEvent;
use winit::keyboard::{Key as HostKey, ModifiersState, NamedKey, NativeKey, PhysicalKey};
use winit::platform::modifier_supplement::KeyEventExtModifierSupplement;

use crate::command::Command;

/// A key of the host's keyboard, and what the layout makes of it.
#[derive(Debug)]
pub(crate) struct Stroke {
    pub(crate) place: PhysicalKey,
    pub(crate) key: HostKey,
    /// What the key gives with no modifier and no dead key before it.
    pub(super) bare: HostKey,
}

impl Stroke {
    pub(crate) fn of(event: &KeyEvent) -> Self {
        // After a dead key, only the text says what has been composed.
        let text = event.text.clone().filter(|text| text.chars().any(|c| !c.is_control() && c != ' '));
        let key = match (text, &event.logical_key) {
            (Some(text), _) => HostKey::Character(text),
            // xkb leaves only the keysym of a key that does not compose with the dead key before it.
            (None, &HostKey::Unidentified(NativeKey::Xkb(keysym @ 0x21..=0xFF))) => {
                HostKey::Character(char::from(keysym as u8).to_string().into())
            }
            (None, key) => key.clone(),
        };
        Self { place: event.physical_key, key, bare: event.key_without_modifiers() }
    }

    /// The character that is typed. A letter of another script counts as the Latin one on the same key.
    pub(super) fn character(&self) -> Option<char> {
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
        let with_modifier = has_modifier(modifiers);
        match self.key {
            HostKey::Named(key) => Command::of_named(key, with_modifier),
            _ => self.character().filter(|_| with_modifier).and_then(Command::of_letter),
        }
    }

    /// Whether this is a shortcut of the desktop's, such as Alt+Tab, which the CPC should not see.
    pub(crate) fn is_for_the_desktop(&self, modifiers: ModifiersState) -> bool {
        let is_modifier = matches!(self.key, HostKey::Named(NamedKey::Shift | NamedKey::Control));
        let is_shortcut = modifiers.super_key() || (is_alt(modifiers) && !cfg!(target_os = "macos"));
        is_shortcut && !is_modifier && self.stand_in(modifiers).is_none()
    }

    /// With the hotkeys' modifier, the cursor keys stand in for the keys that a laptop lacks.
    pub(super) fn stand_in(&self, modifiers: ModifiersState) -> Option<Key> {
        let with_modifier = if cfg!(target_os = "macos") { modifiers.super_key() } else { modifiers.alt_key() };
        match self.key {
            _ if !with_modifier => None,
            HostKey::Named(NamedKey::ArrowRight) => Some(Key::Copy),
            HostKey::Named(NamedKey::ArrowLeft) => Some(Key::Clr),
            HostKey::Named(NamedKey::ArrowDown) => Some(Key::Enter),
            HostKey::Named(NamedKey::ArrowUp) => Some(Key::FDot),
            _ => None,
        }
    }

    /// What the key would have typed with no dead key before it: `2` for `²`, and `A` for `Â`.
    pub(super) fn uncomposed(&self) -> Option<char> {
        const COMPOSED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻⁼¯·≃≲≳";
        const PLAIN: &str = "0123456789()+-=_.=<>";
        let typed = self.character()?;
        if let Some((_, plain)) = COMPOSED.chars().zip(PLAIN.chars()).find(|&(composed, _)| composed == typed) {
            return Some(plain);
        }
        let bare = self.bare.to_text().and_then(|text| text.chars().next()).filter(char::is_ascii_alphabetic);
        Some(match bare {
            Some(letter) if typed.is_uppercase() => letter.to_ascii_uppercase(),
            Some(letter) if typed.is_lowercase() => letter,
            _ => typed,
        })
    }
}

/// Whether the modifier of the hotkeys is down.
pub(crate) fn has_modifier(modifiers: ModifiersState) -> bool {
    if cfg!(target_os = "macos") { modifiers.super_key() } else { is_alt(modifiers) }
}

/// Alt, but not Ctrl+Alt, which is how some systems report AltGr.
fn is_alt(modifiers: ModifiersState) -> bool {
    modifiers.alt_key() && !modifiers.control_key()
}
