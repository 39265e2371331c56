use std::collections::BTreeSet;

use winit::keyboard::KeyCode;

use super::*;

fn stroke(code: KeyCode, key: HostKey) -> Stroke {
    Stroke { place: code.into(), bare: key.clone(), key }
}

fn typed(code: KeyCode, text: &str) -> Stroke {
    stroke(code, HostKey::Character(text.into()))
}

fn named(code: KeyCode, name: NamedKey) -> Stroke {
    stroke(code, HostKey::Named(name))
}

fn shift() -> Stroke {
    named(KeyCode::ShiftLeft, NamedKey::Shift)
}

fn press(keyboard: &mut Keyboard, stroke: &Stroke) -> Result<(), char> {
    keyboard.press(stroke, ModifiersState::empty(), &config::Keyboard::default(), &Layout::default())
}

fn holding(strokes: &[Stroke]) -> Keyboard {
    let mut keyboard = Keyboard::default();
    strokes.iter().for_each(|stroke| press(&mut keyboard, stroke).unwrap());
    keyboard
}

/// The characters of the keys that have gone down.
fn text(mut keyboard: Keyboard) -> String {
    let (layout, mut before, mut text) = (Layout::default(), Vec::new(), String::new());
    for keys in keyboard.take_changes() {
        let (shift, control) = (keys.contains(&Key::Shift), keys.contains(&Key::Control));
        for &key in keys.iter().filter(|key| !before.contains(*key)) {
            text.extend(layout.characters().find(|it| it.1 == Chord { key, shift, control }).map(|it| it.0));
        }
        before = keys;
    }
    text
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
    press(&mut keyboard, &typed(KeyCode::KeyQ, "Q")).unwrap();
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
fn overlapping_characters_that_share_a_key_both_arrive() {
    assert_eq!(text(holding(&[typed(KeyCode::Equal, "="), typed(KeyCode::Minus, "-")])), "=-");
}

#[test]
fn a_cyrillic_layout_types_the_latin_letter_on_the_key_and_a_lacking_character_is_named() {
    assert_eq!(holding(&[typed(KeyCode::KeyQ, "й")]).held(), [Key::Q]);
    assert_eq!(press(&mut Keyboard::default(), &typed(KeyCode::Digit2, "é")), Err('é'));
}

#[test]
fn a_dead_key_is_typed_before_whatever_follows_it() {
    let capital = Stroke { bare: HostKey::Character("a".into()), ..typed(KeyCode::KeyA, "Â") };
    for (next, expected) in [
        (typed(KeyCode::Space, "^"), "^"),
        (typed(KeyCode::Digit2, "²"), "^2"),
        (typed(KeyCode::KeyX, "x"), "^x"),
        (capital, "^A"),
        (named(KeyCode::Backspace, NamedKey::Backspace), ""),
    ] {
        assert_eq!(text(holding(&[stroke(KeyCode::Backquote, HostKey::Dead(Some('^'))), shift(), next])), expected);
    }
}

#[test]
fn a_laptop_reaches_all_73_keys_by_their_places() {
    use {KeyCode::*, NamedKey as Named};
    #[rustfmt::skip]
    let places = [
        Backquote, Digit1, Digit2, Digit3, Digit4, Digit5, Digit6, Digit7, Digit8, Digit9, Digit0, Minus, Equal,
        KeyQ, KeyW, KeyE, KeyR, KeyT, KeyY, KeyU, KeyI, KeyO, KeyP, BracketLeft, BracketRight, Backslash,
        CapsLock, KeyA, KeyS, KeyD, KeyF, KeyG, KeyH, KeyJ, KeyK, KeyL, Semicolon, Quote,
        KeyZ, KeyX, KeyC, KeyV, KeyB, KeyN, KeyM, Comma, Period, Slash, Space,
    ];
    let arrows = [Named::ArrowUp, Named::ArrowDown, Named::ArrowLeft, Named::ArrowRight];
    #[rustfmt::skip]
    let names = [
        Named::F1, Named::F2, Named::F3, Named::F4, Named::F5, Named::F6, Named::F7, Named::F8, Named::F9, Named::F10,
        Named::Escape, Named::Tab, Named::Shift, Named::Control, Named::Enter, Named::Backspace,
    ];
    let (none, alt) = (ModifiersState::empty(), ModifiersState::ALT | ModifiersState::SUPER);
    let strokes = (places.into_iter().map(|code| (typed(code, "é"), none)))
        .chain(names.into_iter().chain(arrows).map(|name| (named(Fn, name), none)))
        .chain(arrows.map(|name| (named(Fn, name), alt)));
    let mut settings = config::Keyboard::default();
    settings.mode = KeyboardMode::Positional;
    let mut reached = BTreeSet::new();
    for (stroke, modifiers) in strokes {
        let mut keyboard = Keyboard::default();
        assert!(stroke.command(modifiers).is_none() && !stroke.is_for_the_desktop(modifiers));
        keyboard.press(&stroke, modifiers, &settings, &Layout::default()).unwrap();
        reached.extend(keyboard.held().into_iter().map(Key::number));
    }
    assert_eq!(reached, (0..72).chain([79]).collect());
}

#[test]
fn a_cursor_key_held_while_it_becomes_the_joystick_does_not_stick() {
    let up = named(KeyCode::ArrowUp, NamedKey::ArrowUp);
    let (mut keyboard, mut settings) = (Keyboard::default(), config::Keyboard::default());
    press(&mut keyboard, &up).unwrap();
    settings.cursor_keys_as_joystick = true;
    for stroke in [up, named(KeyCode::ControlLeft, NamedKey::Control)] {
        keyboard.press(&stroke, ModifiersState::empty(), &settings, &Layout::default()).unwrap();
    }
    assert_eq!(keyboard.held(), [Key::JoyUp, Key::Fire1]);
}

#[test]
fn shift_on_the_screen_lasts_for_one_key_or_until_it_is_pressed_again() {
    let mut keyboard = Keyboard::default();
    for key in [Key::Shift, Key::A, Key::A, Key::Shift, Key::Shift, Key::B, Key::Control] {
        keyboard.point_at(Some(key));
        keyboard.point_at(None);
    }
    assert_eq!(keyboard.held(), [Key::Control]);
    keyboard.release_screen_keys();
    assert_eq!(keyboard.held(), []);
    assert_eq!(text(keyboard), "Aab");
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
