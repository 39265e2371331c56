//! Points, lines, characters, clearing and filling.

use rom_tests::{Bench, In, address_of, on_both};

use crate::{FILL_BUFFER, FONT, SCREEN, at, cursor, fill, set, use_test_font, xy};

/// The pixels of a mode 2 screen that are set, by x and then y.
fn lit(bench: &Bench) -> Vec<(usize, usize)> {
    let screen = bench.peek(SCREEN, 0x4000);
    let is_set = |&(x, y): &(usize, usize)| {
        let line = 199 - y;
        screen[line % 8 * 0x800 + line / 8 * 80 + x / 8] & 0x80 >> (x % 8) != 0
    };
    (0..640).flat_map(|x| (0..200).map(move |y| (x, y))).filter(is_set).collect()
}

/// What a line between two pixels draws on an empty screen in mode 2.
fn line(bench: &mut Bench, from: (i16, i16), to: (i16, i16)) -> Vec<(usize, usize)> {
    bench.poke(SCREEN, &[0; 0x4000]);
    at(bench, "GRA_MOVE_ABSOLUTE", from.0, 2 * from.1);
    bench.call("GRA_LINE_ABSOLUTE", &xy(to.0, 2 * to.1), "");
    lit(bench)
}

fn ink_at(bench: &mut Bench, x: i16, y: i16) -> u8 {
    bench.call("GRA_TEST_ABSOLUTE", &xy(x, y), "").a
}

fn small_window(bench: &mut Bench) {
    bench.call("SCR_CLEAR", &[], "");
    at(bench, "GRA_WIN_WIDTH", 0, 63);
    at(bench, "GRA_WIN_HEIGHT", 0, 31);
}

on_both! {
    fn points_are_plotted_and_tested(bench) {
        set(bench, "GRA_SET_PEN", 2);
        bench.call("GRA_PLOT_ABSOLUTE", &xy(2, 399), "");
        bench.call("GRA_PLOT_RELATIVE", &xy(4, 0), "");
        assert_eq!((bench.peek(SCREEN, 1), cursor(bench)), (vec![0x05], (6, 399)));
        assert_eq!(ink_at(bench, 0, 398), 0);
        assert_eq!(bench.call("GRA_TEST_RELATIVE", &xy(3, 0), "").a, 2);
        assert_eq!(cursor(bench), (3, 398));
    }

    fn outside_the_window_nothing_is_plotted_and_all_is_paper(bench) {
        small_window(bench);
        set(bench, "GRA_SET_PAPER", 3);
        for (x, y) in [(-2, 0), (64, 0), (0, -2), (0, 32), (0, 512)] {
            at(bench, "GRA_PLOT_ABSOLUTE", x, y);
            assert_eq!(ink_at(bench, x, y), 3);
        }
        assert_eq!(lit(bench), []);
    }

    fn the_indirections_get_absolute_user_coordinates(bench) {
        bench.assemble(0x5000, "ld (&4000),de : ld (&4002),hl : ret");
        at(bench, "GRA_MOVE_ABSOLUTE", 10, 20);
        for (n, name) in (1..).zip(["PLOT", "TEST", "LINE"]) {
            bench.poke(address_of(&format!("IND_GRA_{name}")), &[0xC3, 0x00, 0x50]);
            at(bench, &format!("GRA_{name}_RELATIVE"), n.into(), 1);
            assert_eq!(bench.peek(0x4000, 4), [10 + n, 0, 21, 0]);
        }
    }

    fn all_drawing_goes_through_scr_write(bench) {
        bench.call("SCR_CLEAR", &[], "");
        bench.poke(address_of("IND_SCR_WRITE"), &[0xC9]);
        set(bench, "GRA_SET_PAPER", 2);
        at(bench, "GRA_PLOT_ABSOLUTE", 100, 100);
        for mask in [0xFF, 0x33] {
            set(bench, "GRA_SET_LINE_MASK", mask);
            for (x, y) in [(100, 0), (0, 50), (-50, -9)] {
                bench.call("GRA_LINE_RELATIVE", &xy(x, y), "");
            }
        }
        set(bench, "GRA_WR_CHAR", b'A');
        assert_eq!((lit(bench), cursor(bench)), (vec![], (216, 182)));
    }

    fn a_line_rounds_halves_away_from_its_lower_end_whichever_way_it_is_given(bench) {
        set(bench, "SCR_SET_MODE", 2);
        for expected in [
            [(0, 0), (1, 0), (2, 1), (3, 1), (4, 1)],
            [(0, 1), (1, 1), (2, 0), (3, 0), (4, 0)],
            [(0, 0), (0, 1), (1, 2), (1, 3), (1, 4)],
        ] {
            let [one, other] = [expected[0], expected[4]].map(|(x, y)| (x as i16, y as i16));
            assert_eq!(line(bench, one, other), expected);
            assert_eq!(line(bench, other, one), expected);
        }
    }

    fn the_first_point_can_be_left_out(bench) {
        set(bench, "SCR_SET_MODE", 2);
        set(bench, "GRA_SET_FIRST", 0);
        assert_eq!(line(bench, (0, 0), (2, 1)), [(1, 1), (2, 1)]);
        assert_eq!(line(bench, (2, 1), (0, 0)), [(0, 0), (1, 1)]);
        assert_eq!(line(bench, (5, 5), (5, 5)), []);
    }

    fn the_mask_turns_only_inside_the_window_and_carries_on(bench) {
        set(bench, "SCR_SET_MODE", 2);
        set(bench, "GRA_SET_LINE_MASK", 0b1100_0100);
        assert_eq!(line(bench, (6, 1), (-3, 0)), [(0, 0), (1, 0), (5, 1)]);
        assert_eq!(line(bench, (0, 0), (0, 3)), [(0, 1), (0, 2)]);
    }

    fn gaps_take_the_paper_unless_it_is_transparent(bench) {
        set(bench, "GRA_SET_PAPER", 2);
        set(bench, "GRA_SET_LINE_MASK", 0xAA);
        for (transparent, byte) in [(0xFF, 0xA0), (0, 0xA5)] {
            set(bench, "GRA_SET_BACK", transparent);
            at(bench, "GRA_MOVE_ABSOLUTE", 0, 399);
            at(bench, "GRA_LINE_RELATIVE", 6, 0);
            assert_eq!(bench.peek(SCREEN, 1), [byte]);
        }
    }

    fn a_line_from_far_away_crosses_the_screen_where_it_should(bench) {
        set(bench, "SCR_SET_MODE", 2);
        let expected: Vec<_> = (0..640).map(|x| (x, (x + 2) / 4)).collect();
        assert_eq!(line(bench, (-8000, -2000), (8000, 2000)), expected);
    }

    fn a_character_hangs_from_the_cursor_and_is_clipped(bench) {
        set(bench, "SCR_SET_MODE", 2);
        use_test_font(bench);
        bench.poke(FONT + 8, &[0x81, 0, 0x10, 0, 0, 0, 0, 0x81]);
        at(bench, "GRA_MOVE_ABSOLUTE", -3, 402);
        bench.call("GRA_WR_CHAR", &[In::A(1)], "");
        assert_eq!(cursor(bench), (5, 402));
        at(bench, "GRA_MOVE_ABSOLUTE", 636, 4);
        bench.call("GRA_WR_CHAR", &[In::A(1)], "");
        assert_eq!(lit(bench), [(0, 199), (4, 194), (636, 2), (639, 0)]);
    }

    fn clearing_fills_the_window_and_homes_the_cursor(bench) {
        set(bench, "SCR_SET_MODE", 2);
        set(bench, "GRA_SET_PAPER", 1);
        for entry in ["GRA_WIN_WIDTH", "GRA_WIN_HEIGHT", "GRA_MOVE_ABSOLUTE"] {
            at(bench, entry, 9, 20);
        }
        bench.call("GRA_CLEAR_WINDOW", &[], "");
        let expected: Vec<_> = (8..24).flat_map(|x| (4..=10).map(move |y| (x, y))).collect();
        assert_eq!((lit(bench), cursor(bench)), (expected, (0, 0)));
    }

    fn a_fill_covers_other_inks_and_stops_at_a_diagonal_of_the_pen(bench) {
        small_window(bench);
        set(bench, "GRA_SET_PEN", 3);
        at(bench, "GRA_PLOT_ABSOLUTE", 40, 4);
        set(bench, "GRA_SET_PEN", 1);
        at(bench, "GRA_MOVE_ABSOLUTE", 0, 0);
        at(bench, "GRA_LINE_ABSOLUTE", 30, 30);
        assert!(!fill(bench, 2, 100), "the cursor is on the boundary");
        at(bench, "GRA_MOVE_ABSOLUTE", 64, 0);
        assert!(!fill(bench, 2, 100), "the cursor is outside the window");
        at(bench, "GRA_MOVE_ABSOLUTE", 20, 4);
        assert!(fill(bench, 2, 1), "a plain shape needs no buffer");
        let inks = [(2, 0), (62, 30), (40, 4), (10, 10), (10, 12)].map(|(x, y)| ink_at(bench, x, y));
        assert_eq!(inks, [2, 2, 2, 1, 0]);
    }

    fn a_fill_reports_a_full_buffer_and_keeps_within_it(bench) {
        small_window(bench);
        for (length, whole) in [(1, false), (8, false), (16, false), (300, true)] {
            bench.call("GRA_CLEAR_WINDOW", &[], "");
            for (x, y) in [(10, 10), (30, 16), (40, 8), (16, 24), (50, 20), (24, 4)] {
                at(bench, "GRA_PLOT_ABSOLUTE", x, y);
            }
            bench.poke(FILL_BUFFER + length, &[0x5A; 8]);
            at(bench, "GRA_MOVE_ABSOLUTE", 20, 20);
            assert_eq!(fill(bench, 2, length), whole);
            assert_eq!(bench.peek(FILL_BUFFER + length, 8), [0x5A; 8]);
        }
    }
}
