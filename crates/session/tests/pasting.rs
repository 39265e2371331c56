//! Pasted listings, as BASIC lists them to the printer.

use std::path::PathBuf;

use session::{FRAME_MICROS, Firmware, Key, Paste, Session, Setup, Start};

fn booted(mut setup: Setup) -> Session {
    (setup.start, setup.printer) = (Start::Nothing, true);
    let mut session = Session::start(&setup, &[]).unwrap();
    session.run_for(100 * FRAME_MICROS);
    session
}

fn free() -> Session {
    let mut setup = Setup::default();
    setup.firmware = Firmware::Free;
    booted(setup)
}

fn tap(session: &mut Session, keys: &[Key]) {
    for down in [true, false] {
        for &key in keys {
            session.set_key(key, down);
            session.run_for(5 * FRAME_MICROS);
        }
    }
}

fn paste(session: &mut Session, text: &str) {
    let mut paste = Paste::start(session, text).unwrap();
    while paste.feed(session) {
        session.run_for(FRAME_MICROS);
    }
    assert_eq!(paste.percent(), 100);
}

/// Lines with every character and many doubled ones. Some are as long as can be.
/// They are in quotes, since the original LIST drops what follows a `|` elsewhere.
fn listing(count: usize) -> Vec<String> {
    let mut random = fastrand::Rng::with_seed(1);
    let line = |number: usize| {
        let mut line = format!("{number} DATA \"");
        let length = if number % 100 == 7 { 254 } else { random.usize(12..20) };
        while line.len() < length {
            line.extend(std::iter::repeat_n(random.char(' '..='~'), random.usize(1..3)).filter(|&c| c != '"'));
        }
        line.truncate(length);
        line + "\""
    };
    (1..=count).map(line).collect()
}

fn takes_a_listing(mut session: Session, count: usize) {
    let lines = listing(count);
    tap(&mut session, &[Key::CapsLock]);
    // Backwards, so that BASIC must move the whole program for each line.
    let text: String = lines.iter().rev().map(|line| line.replacen(' ', "\t", 1) + "\r\n").collect();
    paste(&mut session, &format!("{text}width 255:list #8\n"));
    session.run_for(10_000_000);
    let printed = String::from_utf8(session.take_printed()).unwrap();
    assert_eq!(printed.lines().count(), count);
    printed.lines().zip(&lines).for_each(|(printed, line)| assert_eq!(printed, line));
    tap(&mut session, &[Key::Q]);
    assert!(session.screen_text().ends_with("\nQ\n"), "CAPS LOCK is on again: {}", session.screen_text());
}

#[test]
fn a_long_listing_loses_nothing_with_caps_lock_on() {
    takes_a_listing(free(), 200);
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_a_long_listing_loses_nothing_on_the_original_roms() {
    let home = || std::env::home_dir().unwrap().join(".cache/caiman-corpus");
    let on = |model: &str| {
        let mut setup = Setup::default();
        setup.model = Some(model.parse().unwrap());
        setup.rom_folders = vec![std::env::var_os("CAIMAN_CORPUS").map_or_else(home, PathBuf::from).join("roms")];
        let session = booted(setup);
        assert!(!session.has_free_firmware());
        takes_a_listing(session, 200);
    };
    std::thread::scope(|scope| {
        for model in ["464", "664", "6128"] {
            scope.spawn(move || on(model));
        }
    });
}

#[test]
fn cancelling_stops_the_typing_and_puts_the_shift_lock_back() {
    let mut session = free();
    tap(&mut session, &[Key::Control, Key::CapsLock]);
    let mut paste = Paste::start(&mut session, &"1".repeat(200)).unwrap();
    while paste.percent() < 10 && paste.feed(&mut session) {
        session.run_for(FRAME_MICROS);
    }
    paste.cancel(&mut session);
    session.run_for(2_000_000);
    tap(&mut session, &[Key::Digit1]);
    let screen = session.screen_text();
    assert!(screen.ends_with("111!\n") && screen.lines().last().unwrap().len() < 22, "{screen}");
}
