//! The host keys that stand for a CPC key whatever they type.

use session::Key;
use winit::keyboard::{Key as HostKey, KeyCode, NamedKey, PhysicalKey};

use super::Stroke;

impl Stroke {
    /// The CPC key that stands for this key whatever it types.
    pub(super) fn fixed_key(&self, as_joystick: bool) -> Option<Key> {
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
            Named::Space => Some(Key::Space),
            Named::Enter => Some(Key::Return),
            Named::Tab => Some(Key::Tab),
            Named::Escape => Some(Key::Escape),
            Named::Backspace => Some(Key::Del),
            Named::Delete => Some(Key::Clr),
            Named::Insert | Named::End => Some(Key::Copy),
            Named::PageDown => Some(Key::Enter),
            Named::PageUp => Some(Key::FDot),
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

    /// The CPC key that lies where this key does.
    pub(super) fn key_in_its_place(&self) -> Option<Key> {
        let PhysicalKey::Code(code) = self.place else { return None };
        Some(match code {
            KeyCode::Minus => Key::Minus,
            KeyCode::Equal => Key::Caret,
            KeyCode::BracketLeft => Key::At,
            KeyCode::BracketRight => Key::LeftBracket,
            KeyCode::Semicolon => Key::Colon,
            KeyCode::Quote => Key::Semicolon,
            KeyCode::Backslash => Key::RightBracket,
            KeyCode::Comma => Key::Comma,
            KeyCode::Period => Key::Period,
            KeyCode::Slash => Key::Slash,
            KeyCode::Backquote | KeyCode::IntlBackslash | KeyCode::IntlRo => Key::Backslash,
            KeyCode::Space => Key::Space,
            KeyCode::CapsLock => Key::CapsLock,
            _ => {
                let name = format!("{code:?}");
                name.strip_prefix("Key").or(name.strip_prefix("Digit"))?.parse().ok()?
            }
        })
    }
}
