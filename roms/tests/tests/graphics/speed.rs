//! Drawing takes no more emulated time than on the original.

use rom_tests::{Bench, assert_no_slower};

use crate::{at, fill, set, use_test_font};

/// Times `work` in each mode, but not what `prepare` does first.
fn race(what: &str, prepare: impl Fn(&mut Bench), work: impl Fn(&mut Bench)) {
    for mode in 0..3 {
        assert_no_slower(&format!("{what} in mode {mode}"), Bench::new, |bench| {
            set(bench, "SCR_SET_MODE", mode);
            prepare(bench);
            bench.micros_in_calls = 0;
            work(bench);
        });
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_points_are_no_slower() {
    for entry in ["GRA_PLOT_ABSOLUTE", "GRA_TEST_ABSOLUTE"] {
        race(entry, |_| {}, |bench| (0..200).for_each(|n| _ = at(bench, entry, n * 3, n * 7 % 400)));
    }
}

fn race_lines(what: &str, mask: u8, transparent: u8, from: (i16, i16), to: (i16, i16)) {
    let prepare = |bench: &mut Bench| {
        set(bench, "GRA_SET_LINE_MASK", mask);
        set(bench, "GRA_SET_BACK", transparent);
        at(bench, "GRA_MOVE_ABSOLUTE", from.0, from.1);
    };
    // Short lines are repeated more, so that it does not matter where the interrupts fall.
    let rounds = if (to.0 - from.0) + (to.1 - from.1) < 50 { 200 } else { 3 };
    race(what, prepare, |bench| {
        for (x, y) in [to, from].repeat(rounds) {
            at(bench, "GRA_LINE_ABSOLUTE", x, y);
        }
    });
}

macro_rules! line_races {
    ($($name:ident: $mask:expr, $transparent:expr, $from:expr, $to:expr;)*) => {$(
        #[test]
        #[ignore = "needs the corpus"]
        fn $name() {
            race_lines(stringify!($name), $mask, $transparent, $from, $to);
        }
    )*};
}

line_races! {
    corpus_level_lines_are_no_slower: 0xFF, 0, (0, 100), (639, 100);
    corpus_nearly_level_lines_are_no_slower: 0xFF, 0, (0, 100), (639, 102);
    corpus_upright_lines_are_no_slower: 0xFF, 0, (100, 0), (100, 399);
    corpus_slanting_lines_are_no_slower: 0xFF, 0, (0, 0), (639, 399);
    corpus_lines_of_one_point_are_no_slower: 0xFF, 0, (100, 100), (100, 100);
    corpus_short_level_lines_are_no_slower: 0xFF, 0, (100, 100), (108, 100);
    corpus_short_slanting_lines_are_no_slower: 0xFF, 0, (100, 100), (104, 102);
    corpus_clipped_lines_are_no_slower: 0xFF, 0, (-500, -100), (900, 700);
    corpus_hidden_lines_are_no_slower: 0xFF, 0, (-500, -100), (-100, 700);
    corpus_level_dashes_are_no_slower: 0xF0, 0, (0, 100), (639, 100);
    corpus_level_transparent_dashes_are_no_slower: 0xF0, 1, (0, 100), (639, 100);
    corpus_upright_dashes_are_no_slower: 0xF0, 0, (100, 0), (100, 399);
    corpus_upright_transparent_dashes_are_no_slower: 0xF0, 1, (100, 0), (100, 399);
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_characters_are_no_slower() {
    for transparent in [0, 1] {
        let prepare = |bench: &mut Bench| {
            use_test_font(bench);
            set(bench, "GRA_SET_BACK", transparent);
            at(bench, "GRA_MOVE_ABSOLUTE", 3, 101);
        };
        race("characters", prepare, |bench| (0..19).for_each(|code| set(bench, "GRA_WR_CHAR", code)));
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_clearing_is_no_slower() {
    race("clearing", |_| {}, |bench| (0..5).for_each(|_| _ = bench.call("GRA_CLEAR_WINDOW", &[], "")));
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_filling_is_no_slower() {
    for size in [10, 100] {
        let diamond = |bench: &mut Bench| {
            at(bench, "GRA_SET_ORIGIN", 320, 200);
            at(bench, "GRA_MOVE_ABSOLUTE", size, 0);
            for (x, y) in [(0, size), (-size, 0), (0, -size), (size, 0)] {
                at(bench, "GRA_LINE_ABSOLUTE", x, y);
            }
            at(bench, "GRA_MOVE_ABSOLUTE", 0, 0);
        };
        race("filling", diamond, |bench| assert!(fill(bench, 1, 1000)));
    }
}
