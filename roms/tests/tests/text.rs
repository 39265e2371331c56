//! The text VDU, entry by entry. Tests that look at pixels bring their own matrices.

use rom_tests::{Bench, FRAME, In::*, address_of, on_both};

const SCREEN: u16 = 0xC000;
const TABLE: u16 = 0x8000;
const BUFFER: u16 = 0x9000;

fn print(bench: &mut Bench, bytes: &[u8]) {
    for &byte in bytes {
        bench.call("TXT_OUTPUT", &[A(byte)], "af bc de hl");
    }
}

/// Mode 2, with a font in which every line of a character is its own code, so that the screen can be read as text.
fn legible(bench: &mut Bench) {
    bench.call("TXT_SET_M_TABLE", &[DE(0), HL(TABLE)], "");
    bench.poke(TABLE, &(0..=255).flat_map(|code| [code; 8]).collect::<Vec<u8>>());
    print(bench, &[4, 2]);
}

/// The top left three characters of the first three rows, with dots for paper.
fn corner(bench: &Bench) -> String {
    let rows = [0, 80, 160].map(|row| bench.peek(SCREEN + row, 3)).join(&b' ');
    String::from_utf8_lossy(&rows).replace('\0', ".")
}

fn cursor(bench: &mut Bench) -> (u8, u8) {
    let out = bench.call("TXT_GET_CURSOR", &[], "bc de");
    (out.h, out.l)
}

fn inks(bench: &mut Bench) -> (u8, u8) {
    (bench.call("TXT_GET_PEN", &[], "bc de hl").a, bench.call("TXT_GET_PAPER", &[], "bc de hl").a)
}

fn state(bench: &mut Bench) -> u8 {
    bench.call("TXT_ASK_STATE", &[], "bc de hl").a
}

on_both! {
    fn initialise_resets_every_stream_and_drops_the_matrices(bench) {
        legible(bench);
        bench.call("TXT_STR_SELECT", &[A(3)], "");
        print(bench, &[14, 1, 15, 0, 31, 5, 5]);
        bench.call("TXT_INITIALISE", &[], "");
        assert_eq!(bench.call("TXT_STR_SELECT", &[A(3)], "").a, 0);
        assert_eq!((inks(bench), cursor(bench), state(bench)), ((1, 0), (1, 1), 2));
        assert!(!bench.call("TXT_GET_M_TABLE", &[], "").carry);
    }

    fn a_control_code_can_be_replaced_until_a_reset(bench) {
        let table = bench.call("TXT_GET_CONTROLS", &[], "af bc de").hl;
        assert_eq!(table, 0xB763);
        bench.assemble(0x9100, "ld (&9000),a : ld (&9001),bc : ld de,&9003 : ld bc,3 : ldir : ret");
        bench.poke(table + 3 * 30, &[2, 0x00, 0x91]);
        print(bench, &[30, 7, 9]);
        assert_eq!(bench.peek(BUFFER, 6), [9, 9, 3, 30, 7, 9]);
        bench.poke(address_of("IND_TXT_OUT_ACTION"), &[0xC9]);
        bench.call("TXT_RESET", &[], "");
        print(bench, &[30]);
        assert_eq!(cursor(bench), (1, 1));
    }

    fn a_disabled_vdu_heeds_only_code_6(bench) {
        legible(bench);
        bench.call("TXT_VDU_DISABLE", &[], "bc de hl");
        assert_eq!(state(bench), 0x83);
        print(bench, b"a\n\x1F\x06\x06b\x06c\x15d");
        bench.call("TXT_VDU_ENABLE", &[], "bc de hl");
        print(bench, b"e");
        assert_eq!((corner(bench).as_str(), state(bench)), ("ce. ... ...", 2));
    }

    fn characters_are_written_and_read_back(bench) {
        legible(bench);
        bench.call("TXT_WR_CHAR", &[A(7)], "");
        print(bench, b"\x01\x0Dz\x08");
        assert_eq!(bench.peek(SCREEN + 0x3800, 3), [7, 13, b'z']);
        let out = bench.call("TXT_RD_CHAR", &[], "bc de hl");
        assert_eq!((out.a, out.carry), (b'z', true));
        bench.poke(SCREEN + 2, &[1]);
        let out = bench.call("TXT_RD_CHAR", &[], "bc de hl");
        assert_eq!((out.a, out.carry), (0, false));
    }

    fn the_font_is_read_back_beside_the_users_matrices(bench) {
        bench.call("TXT_SET_M_TABLE", &[DE(250), HL(TABLE)], "");
        print(bench, &[25, 251, 1, 2, 3, 4, 5, 6, 7, 8]);
        for code in [b' ', b'A', b'z', 251] {
            print(bench, &[code, 8]);
            assert_eq!(bench.call("TXT_RD_CHAR", &[], "").a, code);
        }
    }

    fn printing_goes_through_the_indirections(bench) {
        for (name, log) in [("UNDRAW_CURSOR", 1), ("WRITE_CHAR", 2), ("UNWRITE", 3), ("DRAW_CURSOR", 4)] {
            let routine = 0x9100 + 0x20 * log;
            let source = format!("push hl : ld hl,{BUFFER} : inc (hl) : ld l,(hl) : ld (hl),{log} : pop hl : ret");
            bench.assemble(routine, &source);
            bench.assemble(address_of(&format!("IND_TXT_{name}")), &format!("jp {routine}"));
        }
        print(bench, b"a");
        bench.call("TXT_RD_CHAR", &[], "");
        assert_eq!(bench.peek(BUFFER, 7), [6, 1, 2, 4, 1, 3, 4]);
    }

    fn graphic_writing_moves_the_graphics_cursor_and_obeys_no_code(bench) {
        print(bench, &[12, 5, b'a']);
        bench.call("TXT_SET_GRAPHIC", &[A(1)], "bc de hl");
        print(bench, b"b\n");
        assert_eq!((cursor(bench), bench.call("GRA_ASK_CURSOR", &[], "").de), ((1, 1), 48));
    }

    fn a_window_is_sorted_and_clipped(bench) {
        assert!(!bench.call("TXT_GET_WINDOW", &[], "bc").carry);
        bench.call("TXT_WIN_ENABLE", &[H(99), D(3), L(9), E(0xFE)], "");
        let out = bench.call("TXT_GET_WINDOW", &[], "bc");
        assert_eq!((out.h, out.d, out.l, out.e, out.carry, cursor(bench)), (3, 39, 0, 9, true, (1, 1)));
    }

    fn a_window_wraps_rolls_and_clears_alone(bench) {
        legible(bench);
        print(bench, b"xyz\x1A\x01\x02\x01\x02abcde");
        assert_eq!(corner(bench), "xyz .cd .e.");
        assert_eq!(bench.call("TXT_GET_CURSOR", &[], "").a, 0xFF);
        print(bench, b"\x1E\x0Bf");
        assert_eq!(corner(bench), "xyz .f. .cd");
        bench.call("TXT_CLEAR_WINDOW", &[], "");
        assert_eq!((corner(bench).as_str(), cursor(bench)), ("xyz ... ...", (1, 1)));
    }

    fn the_whole_screen_rolls_by_its_offset(bench) {
        print(bench, b"\x1F\x01\x19\na");
        assert_eq!(bench.call("SCR_GET_LOCATION", &[], "").hl, 80);
    }

    fn codes_16_to_20_erase_about_the_cursor(bench) {
        legible(bench);
        for (code, left) in (16..).zip(["abc d.f ghi", "abc ..f ghi", "abc d.. ghi", "... ..f ghi", "abc d.. ..."]) {
            print(bench, b"\x1A\x00\x02\x00\x02abcdefghi\x1F\x02\x02");
            print(bench, &[code]);
            assert_eq!(corner(bench), left);
        }
    }

    fn code_19_on_the_top_row_clears_whole_columns(bench) {
        legible(bench);
        print(bench, b"abc\r\ndef\x1A\x00\x01\x00\x00\x13");
        assert_eq!(corner(bench), "..c ..f ...");
    }

    fn codes_set_colours_and_ring_the_bell(bench) {
        print(bench, &[28, 2, 5, 6, 29, 7, 8, 7]);
        assert_eq!(bench.call("SCR_GET_INK", &[A(2)], "").bc, 0x0506);
        assert_eq!(bench.call("SCR_GET_BORDER", &[], "").bc, 0x0708);
        bench.run(8 * FRAME);
        assert_eq!(bench.chips().ay[..11], [90, 0, 90, 0, 90, 0, 0, 0x38, 11, 11, 11]);
        bench.run(4 * FRAME);
        assert_eq!(bench.chips().ay[8..11], [0; 3]);
    }

    fn the_cursor_is_placed_and_validated(bench) {
        bench.call("TXT_WIN_ENABLE", &[H(2), D(11), L(3), E(7)], "");
        bench.call("TXT_SET_CURSOR", &[H(4), L(2)], "bc de");
        assert_eq!(cursor(bench), (4, 2));
        bench.call("TXT_SET_COLUMN", &[A(30)], "bc de");
        assert_eq!(cursor(bench), (30, 2));
        bench.call("TXT_SET_ROW", &[A(9)], "bc de");
        assert_eq!(cursor(bench), (30, 9));
        for (asked, given, roll) in [(0x0B01, 0x0102, None), (0x0B05, 0x0105, Some(0xFF)), (0x0001, 0x0A01, Some(0))] {
            let out = bench.call("TXT_VALIDATE", &[HL(asked)], "c de");
            assert_eq!((out.hl, (!out.carry).then_some(out.b)), (given, roll));
        }
    }

    fn the_blob_needs_both_its_switches(bench) {
        legible(bench);
        for (entry, keeps, flags, byte) in [
            ("TXT_CUR_ON", "af bc de hl", 0, 0xFF),
            ("TXT_CUR_DISABLE", "bc de hl", 1, 0),
            ("TXT_CUR_ENABLE", "bc de hl", 0, 0xFF),
            ("TXT_CUR_OFF", "af bc de hl", 2, 0),
            ("TXT_PLACE_CURSOR", "bc de hl", 2, 0xFF),
            ("TXT_REMOVE_CURSOR", "bc de hl", 2, 0),
        ] {
            bench.call(entry, &[], keeps);
            assert_eq!((state(bench), bench.peek(SCREEN, 1)[0]), (flags, byte), "{entry}");
        }
    }

    fn inks_swap_and_keep_their_numbers_in_a_new_mode(bench) {
        bench.call("TXT_SET_PEN", &[A(7)], "bc de");
        bench.call("TXT_SET_PAPER", &[A(2)], "bc de");
        assert_eq!(inks(bench), (3, 2));
        bench.call("TXT_INVERSE", &[], "bc de");
        print(bench, &[4, 0]);
        assert_eq!(inks(bench), (2, 3));
    }

    fn transparent_characters_keep_what_is_behind(bench) {
        legible(bench);
        for (back, byte) in [(1, 0x63), (0, 0x62)] {
            bench.call("TXT_SET_BACK", &[A(back)], "bc de");
            assert_eq!(bench.call("TXT_GET_BACK", &[], "bc").a != 0, back != 0);
            print(bench, b"\ra\rb");
            assert_eq!(bench.peek(SCREEN, 1), [byte]);
        }
    }

    fn only_the_users_matrices_can_be_set(bench) {
        assert!(!bench.call("TXT_SET_M_TABLE", &[DE(240), HL(TABLE)], "").carry);
        let out = bench.call("TXT_GET_M_TABLE", &[], "bc de");
        assert_eq!((out.carry, out.a, out.hl), (true, 240, TABLE));
        bench.poke(BUFFER, b"a matrix");
        for (code, users, address) in [(239, false, 0x3800 + 239 * 8), (241, true, TABLE + 8)] {
            assert_eq!(bench.call("TXT_SET_MATRIX", &[A(code), HL(BUFFER)], "").carry, users);
            let out = bench.call("TXT_GET_MATRIX", &[A(code)], "bc de");
            assert_eq!((out.carry, out.hl), (users, address));
        }
        let out = bench.call("TXT_SET_M_TABLE", &[DE(241), HL(TABLE + 0x100)], "");
        assert_eq!((out.carry, out.a, out.hl, bench.peek(TABLE + 0x100, 8)), (true, 240, TABLE, b"a matrix".to_vec()));
        bench.call("TXT_SET_M_TABLE", &[DE(256)], "");
        assert!(!bench.call("TXT_GET_MATRIX", &[A(255)], "").carry);
    }

    fn a_matrix_can_be_copied_from_the_font(bench) {
        bench.call("TXT_SET_M_TABLE", &[DE(255), HL(TABLE)], "");
        let space = bench.call("TXT_GET_MATRIX", &[A(b' ')], "").hl;
        bench.poke(space, &[0xFF; 8]);
        bench.poke(TABLE, &[0xFF; 8]);
        bench.call("TXT_SET_MATRIX", &[A(255), HL(space)], "");
        assert!(bench.peek(TABLE, 8) != [0xFF; 8], "it was read from the RAM under the font");
    }

    fn streams_are_selected_and_swapped(bench) {
        print(bench, &[31, 4, 5]);
        assert_eq!(bench.call("TXT_STR_SELECT", &[A(9)], "bc de").a, 0);
        print(bench, &[31, 6, 7]);
        bench.call("TXT_SWAP_STREAMS", &[B(0), C(1)], "");
        assert_eq!(cursor(bench), (4, 5));
        assert_eq!(bench.call("TXT_STR_SELECT", &[A(0)], "bc de").a, 1);
        assert_eq!(cursor(bench), (6, 7));
    }
}
