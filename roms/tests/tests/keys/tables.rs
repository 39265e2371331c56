//! Translation tables and expansion strings.

use cpc::Key;
use rom_tests::{Bench, In::*, on_both};

use crate::{settle, typed};

fn string(bench: &mut Bench, token: u8) -> Vec<u8> {
    let calls = (0..=255).map(|index| bench.call("KM_GET_EXPAND", &[A(token), L(index)], "bc hl"));
    calls.take_while(|out| out.carry).map(|out| out.a).collect()
}

fn define(bench: &mut Bench, token: u8, text: &[u8]) -> bool {
    // Under the lower ROM.
    bench.poke(0x0200, text);
    bench.call("KM_SET_EXPAND", &[B(token), C(text.len() as u8), HL(0x0200)], "").carry
}

on_both! {
    fn each_table_can_be_read_and_changed(bench) {
        settle(bench);
        let key = A(Key::Q.number());
        assert_eq!(bench.call("KM_GET_TRANSLATE", &[key], "bc de").a, b'q');
        assert_eq!(bench.call("KM_GET_SHIFT", &[key], "bc de").a, b'Q');
        assert_eq!(bench.call("KM_GET_CONTROL", &[key], "bc de").a, 0x11);
        bench.call("KM_SET_TRANSLATE", &[key, B(b'1')], "bc de");
        bench.call("KM_SET_SHIFT", &[key, B(0xFF)], "bc de");
        bench.call("KM_SET_CONTROL", &[key, B(0x83)], "bc de");
        for keys in [&[Key::Q][..], &[Key::Shift, Key::Q], &[Key::Control, Key::Q]] {
            bench.tap(keys);
        }
        assert_eq!(typed(bench), b"13");
        assert_eq!([0xB496, 0xB4E6, 0xB536].map(|table| bench.peek(table + 67, 1)[0]), [b'1', 0xFF, 0x83]);
    }

    fn there_is_no_key_80_to_set(bench) {
        let before = bench.peek(0xB496, 0x110);
        for entry in ["KM_SET_TRANSLATE", "KM_SET_SHIFT", "KM_SET_CONTROL", "KM_SET_REPEAT"] {
            bench.call(entry, &[A(80), B(0)], "");
        }
        assert_eq!(bench.peek(0xB496, 0x110), before);
    }

    fn strings_grow_and_shrink_among_their_neighbours(bench) {
        assert!(define(bench, 0x9F, b"last") && define(bench, 0x81, b"a longer one") && define(bench, 0x8C, b""));
        let strings = [0x80, 0x81, 0x82, 0x8B, 0x8C, 0x9F].map(|token| string(bench, token));
        assert_eq!(strings, [&b"0"[..], b"a longer one", b"2", b"\r", b"", b"last"]);
        assert!(!define(bench, 0xA0, b"no such token"));
    }

    fn only_redefining_its_own_string_ends_an_expansion(bench) {
        settle(bench);
        for (token, rest) in [(0x80, &b"UN\"\r"[..]), (0x8C, b"")] {
            bench.tap(&[Key::Control, Key::Enter]);
            assert_eq!(bench.call("KM_READ_CHAR", &[], "").a, b'R');
            assert!(define(bench, token, b"other"));
            assert_eq!(typed(bench), rest);
        }
    }

    fn strings_fill_their_buffer_and_no_more(bench) {
        assert!(!define(bench, 0x90, &[b'x'; 104]));
        assert!(define(bench, 0x90, &[b'x'; 103]));
        assert!(!bench.call("KM_EXP_BUFFER", &[DE(0x6000), HL(48)], "").carry);
        assert_eq!(string(bench, 0x90).len(), 103);
        assert!(bench.call("KM_EXP_BUFFER", &[DE(0x6000), HL(49 + 255)], "").carry);
        assert_eq!((string(bench, 0x90), string(bench, 0x8C)), (vec![], b"RUN\"\r".to_vec()));
        assert!(define(bench, 0x8D, &[b'y'; 255]) && !define(bench, 0x8E, b"z"));
        assert_eq!(string(bench, 0x8D), [b'y'; 255]);
        assert_eq!(bench.peek(0x6000 + 49 + 255, 1), [0]);
    }
}
