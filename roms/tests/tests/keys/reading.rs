//! Reading keys and characters, locks, and resets.

use cpc::Key;
use rom_tests::{FRAME, In::*, on_both};

use crate::{drain, hold, settle, typed};

on_both! {
    fn characters_are_expanded_and_keys_are_not(bench) {
        settle(bench);
        for (entry, a) in [("KM_READ_CHAR", 0), ("KM_READ_KEY", 7)] {
            let out = bench.call(entry, &[A(7)], "bc de hl");
            assert_eq!((out.a, out.carry, out.zero), (a, false, false));
        }
        for (entry, expected) in [("KM_READ_CHAR", &b"aA\x02RUN\"\r7"[..]), ("KM_READ_KEY", b"aA\x02\x8C\x87")] {
            bench.tap(&[Key::A]);
            bench.tap(&[Key::Shift, Key::A]);
            bench.tap(&[Key::Control, Key::Shift, Key::B]);
            bench.tap(&[Key::Control, Key::Enter]);
            bench.tap(&[Key::F7]);
            assert_eq!(drain(bench, entry), expected);
        }
    }

    fn waiting_lasts_until_a_key_is_pressed(bench) {
        for (entry, expected) in [("KM_WAIT_CHAR", b'1'), ("KM_WAIT_KEY", 0x81)] {
            let call = bench.begin(entry, &[]);
            bench.run(60 * FRAME);
            bench.tap(&[Key::F1]);
            let out = bench.finish(call, "bc de hl", None);
            assert_eq!((out.a, out.carry), (expected, true));
        }
    }

    fn a_returned_character_comes_first_and_unexpanded(bench) {
        settle(bench);
        bench.tap(&[Key::B]);
        bench.call("KM_CHAR_RETURN", &[A(b'x')], "af bc de hl");
        bench.call("KM_CHAR_RETURN", &[A(0x81)], "af bc de hl");
        assert_eq!(typed(bench), b"\x81b");
    }

    fn flushing_drops_keys_the_expansion_and_the_returned_character(bench) {
        settle(bench);
        bench.tap(&[Key::Control, Key::Enter]);
        bench.tap(&[Key::B]);
        assert_eq!(bench.call("KM_READ_CHAR", &[], "").a, b'R');
        bench.call("KM_CHAR_RETURN", &[A(b'x')], "");
        bench.call("KM_FLUSH", &[], "bc de hl");
        assert_eq!(typed(bench), b"");
    }

    fn locks_toggle_as_their_keys_are_read(bench) {
        settle(bench);
        for keys in [&[Key::CapsLock][..], &[Key::A], &[Key::Digit1]] {
            bench.tap(keys);
        }
        assert_eq!(bench.call("KM_GET_STATE", &[], "bc de").hl, 0);
        assert_eq!(typed(bench), b"A1");
        assert_eq!(bench.call("KM_GET_STATE", &[], "bc de").hl, 0xFF00);
        bench.call("KM_SET_LOCKS", &[HL(0x00FF)], "bc de hl");
        for keys in [&[Key::Digit1][..], &[Key::Control, Key::CapsLock], &[Key::A]] {
            bench.tap(keys);
        }
        assert_eq!(typed(bench), b"!a");
    }

    fn keys_and_joysticks_can_be_tested(bench) {
        settle(bench);
        hold(bench, &[Key::Shift, Key::JoyLeft, Key::Del, Key::Joy2Down], true);
        for key in 0..80 {
            let out = bench.call("KM_TEST_KEY", &[A(key)], "b de");
            assert_eq!((!out.zero, out.carry, out.c), ([21, 49, 74, 79].contains(&key), false, 0x20), "key {key}");
        }
        let out = bench.call("KM_GET_JOYSTICK", &[], "bc de");
        assert_eq!((out.a, out.h, out.l), (4, 4, 2));
        assert_eq!(bench.peek(0xB635, 10), [0, 0, 0x20, 0, 0, 0, 2, 0, 0, 0x84]);
    }

    fn a_reset_keeps_the_tables_and_initialising_does_not(bench) {
        settle(bench);
        let indirection = bench.peek(0xBDEE, 3);
        bench.call("KM_SET_TRANSLATE", &[A(Key::A.number()), B(b'?')], "");
        bench.call("KM_SET_DELAY", &[HL(0x2809)], "");
        bench.call("KM_SET_LOCKS", &[HL(0xFF00)], "");
        bench.call("KM_SET_EXPAND", &[B(0x81), C(0)], "");
        bench.poke(0xBDEE, &[0xC9, 0, 0]);
        bench.tap(&[Key::B]);
        bench.call("KM_RESET", &[], "");
        assert_eq!(bench.peek(0xBDEE, 3), indirection);
        [Key::A, Key::F1, Key::C].iter().for_each(|&key| bench.tap(&[key]));
        assert_eq!(typed(bench), b"?1C");
        assert_eq!(bench.call("KM_GET_DELAY", &[], "").hl, 0x2809);

        bench.tap(&[Key::B]);
        bench.call("KM_INITIALISE", &[], "");
        bench.tap(&[Key::A]);
        assert_eq!(typed(bench), b"a");
        assert_eq!(bench.call("KM_GET_DELAY", &[], "").hl, 0x1E02);
    }

    fn a_key_held_through_initialising_is_pressed_anew(bench) {
        settle(bench);
        hold(bench, &[Key::B], true);
        bench.call("KM_INITIALISE", &[], "");
        bench.run(2 * FRAME);
        assert_eq!(typed(bench), b"b");
    }

    fn initialising_recovers_from_overwritten_variables(bench) {
        settle(bench);
        bench.assemble(0x4000, "di : ld hl,&B496 : ld de,&B497 : ld bc,&1FC : ld (hl),&55 : ldir
            ld hl,&B496 : ld (&B68B),hl : ld (&B68D),hl : ld (&B68F),hl : jp KM_INITIALISE");
        bench.call("&4000", &[], "");
        bench.run(3 * FRAME);
        bench.call("KM_FLUSH", &[], "");
        bench.tap(&[Key::F2]);
        assert_eq!(typed(bench), b"2");
    }
}
