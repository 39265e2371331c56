//! The inks, the line style, the origin, the window and the cursor.

use rom_tests::{Bench, In, address_of, on_both};

use crate::{at, cursor, pair, set, xy};

/// The first point's switch, the line mask and the transparency.
const STYLE: u16 = 0xB6B2;

fn inks(bench: &mut Bench) -> [u8; 2] {
    ["GRA_GET_PEN", "GRA_GET_PAPER"].map(|entry| bench.call(entry, &[], "bc de hl").a)
}

fn window(bench: &mut Bench) -> [(i16, i16); 2] {
    ["GRA_GET_W_WIDTH", "GRA_GET_W_HEIGHT"].map(|entry| pair(bench.call(entry, &[], "bc")))
}

fn origin(bench: &mut Bench) -> (i16, i16) {
    pair(bench.call("GRA_GET_ORIGIN", &[], "af bc"))
}

fn change_everything(bench: &mut Bench) {
    for (entry, value) in [("GRA_SET_PEN", 3), ("GRA_SET_PAPER", 2), ("SCR_ACCESS", 1)] {
        set(bench, entry, value);
    }
    bench.poke(STYLE, &[0, 0x55, 0xFF]);
    for entry in ["GRA_SET_ORIGIN", "GRA_WIN_WIDTH", "GRA_WIN_HEIGHT", "GRA_MOVE_ABSOLUTE"] {
        at(bench, entry, 16, 103);
    }
}

fn writes_with_xor(bench: &mut Bench) -> bool {
    bench.poke(0x4000, &[0xF0]);
    bench.assemble(0x5000, "call KL_L_ROM_ENABLE : call IND_SCR_WRITE : jp KL_L_ROM_DISABLE");
    bench.call("&5000", &[In::HL(0x4000), In::BC(0xFFFF)], "");
    bench.peek(0x4000, 1) == [0x0F]
}

on_both! {
    fn initialise_restores_the_inks_style_origin_and_window(bench) {
        change_everything(bench);
        bench.call("GRA_INITIALISE", &[], "");
        assert_eq!(inks(bench), [1, 0]);
        assert_eq!(bench.peek(STYLE, 3), [0xFF, 0xFF, 0]);
        assert_eq!([origin(bench), cursor(bench)], [(0, 0); 2]);
        assert_eq!(window(bench), [(0, 639), (398, 1)]);
    }

    fn reset_restores_the_indirections_and_style_only(bench) {
        let indirections = address_of("IND_GRA_PLOT");
        let before = bench.peek(indirections, 9);
        change_everything(bench);
        bench.poke(indirections, &[0xC9; 9]);
        bench.call("GRA_RESET", &[], "");
        assert_eq!(bench.peek(indirections, 9), before);
        assert_eq!(bench.peek(STYLE, 3), [0xFF, 0xFF, 0]);
        assert_eq!((inks(bench), origin(bench)), ([3, 2], (16, 103)));
        assert!(writes_with_xor(bench));
    }

    fn default_restores_the_style_and_write_mode(bench) {
        change_everything(bench);
        bench.call("GRA_DEFAULT", &[], "");
        assert_eq!(bench.peek(STYLE, 3), [0xFF, 0xFF, 0]);
        assert_eq!(inks(bench), [3, 2]);
        assert!(!writes_with_xor(bench));
    }

    fn the_style_is_stored_as_given(bench) {
        for (entry, value) in [("GRA_SET_FIRST", 1), ("GRA_SET_LINE_MASK", 2), ("GRA_SET_BACK", 3)] {
            bench.call(entry, &[In::A(value)], "af bc de hl");
        }
        assert_eq!(bench.peek(STYLE, 3), [1, 2, 3]);
    }

    fn inks_are_cut_to_the_mode_and_outlast_it(bench) {
        set(bench, "SCR_SET_MODE", 0);
        bench.call("GRA_SET_PEN", &[In::A(23)], "bc de hl");
        bench.call("GRA_SET_PAPER", &[In::A(14)], "bc de hl");
        assert_eq!(inks(bench), [7, 14]);
        for (mode, expected) in [(1, [3, 2]), (0, [3, 2]), (2, [1, 0])] {
            set(bench, "SCR_SET_MODE", mode);
            assert_eq!(inks(bench), expected);
        }
    }

    fn a_new_mode_resets_the_origin_and_window_but_not_the_style(bench) {
        change_everything(bench);
        set(bench, "SCR_SET_MODE", 2);
        assert_eq!([origin(bench), cursor(bench)], [(0, 0); 2]);
        assert_eq!(window(bench), [(0, 639), (398, 1)]);
        assert_eq!(bench.peek(STYLE, 3), [0, 0x55, 0xFF]);
    }

    fn the_cursor_moves_and_a_new_origin_takes_it_home(bench) {
        bench.call("GRA_MOVE_ABSOLUTE", &xy(-7, 32_767), "");
        bench.call("GRA_MOVE_RELATIVE", &xy(10, 1), "");
        assert_eq!(cursor(bench), (3, -32_768));
        bench.call("GRA_SET_ORIGIN", &xy(-5, 201), "");
        assert_eq!([origin(bench), cursor(bench)], [(-5, 201), (0, 0)]);
    }

    fn a_window_is_sorted_widened_to_bytes_and_kept_on_the_screen(bench) {
        for mode in 0..3 {
            set(bench, "SCR_SET_MODE", mode);
            for ((one, other), expected) in [
                ((100, 13), [(8, 103), (100, 13)]),
                ((-32_768, 32_767), [(0, 639), (398, 1)]),
                ((-20, -5), [(0, 7), (0, 1)]),
                ((700, 800), [(632, 639), (398, 399)]),
            ] {
                bench.call("GRA_WIN_WIDTH", &xy(one, other), "");
                bench.call("GRA_WIN_HEIGHT", &xy(one, other), "");
                assert_eq!(window(bench), expected);
            }
        }
    }

    fn the_origin_rounds_down_and_distances_round_towards_it(bench) {
        set(bench, "SCR_SET_MODE", 0);
        at(bench, "GRA_SET_ORIGIN", -7, -7);
        for (user, base) in [(-4, (-3, -6)), (-3, (-2, -5)), (-1, (-2, -4)), (3, (-2, -3)), (-32_768, (8190, 16_380))] {
            assert_eq!(pair(bench.call("GRA_FROM_USER", &xy(user, user), "bc")), base);
        }
    }
}
