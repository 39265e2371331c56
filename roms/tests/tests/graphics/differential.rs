//! Random calls on both firmwares must leave the same pixels and variables.

use fastrand::Rng;
use rom_tests::{Bench, Firmware, In};

use crate::{FILL_BUFFER, SCREEN, use_test_font, xy};

struct Both {
    benches: [Bench; 2],
    random: Rng,
    history: Vec<String>,
}

impl Both {
    fn new(seed: u64) -> Self {
        let mut benches = [Firmware::Free, Firmware::Original].map(Bench::new);
        benches.iter_mut().for_each(use_test_font);
        Self { benches, random: Rng::with_seed(seed), history: Vec::new() }
    }

    fn call(&mut self, entry: &str, inputs: &[In]) {
        self.history.push(format!("{entry} {inputs:?}"));
        let [free, original] = self.benches.each_mut().map(|bench| {
            let out = bench.call(entry, inputs, "");
            let result = match entry {
                "GRA_TEST_ABSOLUTE" | "GRA_TEST_RELATIVE" | "GRA_GET_PEN" | "GRA_GET_PAPER" => (out.a.into(), 0),
                "GRA_FROM_USER" | "GRA_GET_W_WIDTH" | "GRA_GET_W_HEIGHT" => (out.de, out.hl),
                "GRA_FILL" => (out.carry.into(), 0),
                _ => (0, 0),
            };
            ((result, bench.peek(0xB693, 18), bench.peek(0xB6B2, 3)), bench.peek(SCREEN, 0x4000))
        });
        let last = &self.history[self.history.len().saturating_sub(6)..];
        assert_eq!(free.0, original.0, "after {last:?}");
        assert!(free.1 == original.1, "the screens differ after {last:?}, with {:?}", free.0);
    }

    fn any_byte(&mut self, entry: &str) {
        let value = [0, 0xFF, self.random.u8(..)][self.random.usize(..3)];
        self.call(entry, &[In::A(value)]);
    }

    /// A point on the screen, or up to `margin` beyond it.
    fn point(&mut self, margin: i16) -> [In; 2] {
        xy(self.random.i16(-margin..640 + margin), self.random.i16(-margin..400 + margin))
    }

    fn step(&mut self, most: i16) -> [In; 2] {
        let [x, y] = [(); 2].map(|()| if self.random.u8(..8) == 0 { 0 } else { self.random.i16(-most..=most) });
        xy(x, y)
    }

    fn anywhere(&mut self) -> [In; 2] {
        xy(self.random.i16(..), self.random.i16(..))
    }

    fn draw(&mut self, entry: &str, place: impl FnOnce(&mut Self) -> [In; 2]) {
        let inputs = place(self);
        self.call(entry, &inputs);
    }

    /// A new mode, on a screen that has scrolled.
    fn new_screen(&mut self, round: u8) {
        self.call("SCR_SET_MODE", &[In::A(round % 3)]);
        let offset = self.random.u16(..0x800);
        self.call("SCR_SET_OFFSET", &[In::HL(offset)]);
    }

    fn change_style(&mut self) {
        let entries =
            ["GRA_SET_PEN", "GRA_SET_PAPER", "GRA_SET_BACK", "GRA_SET_FIRST", "GRA_SET_LINE_MASK", "SCR_ACCESS"];
        let entry = entries[self.random.usize(..entries.len())];
        self.any_byte(entry);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_random_drawing_matches_the_original() {
    let mut both = Both::new(1);
    for round in 0..12 {
        both.new_screen(round);
        for _ in 0..300 {
            match both.random.u8(..60) {
                0 => both.draw("GRA_WIN_WIDTH", |both| xy(both.random.i16(-50..250), both.random.i16(200..700))),
                1 => both.draw("GRA_WIN_HEIGHT", |both| xy(both.random.i16(150..450), both.random.i16(-50..200))),
                2 => both.draw("GRA_SET_ORIGIN", |both| both.step(60)),
                3 => {
                    let entries =
                        ["GRA_GET_W_WIDTH", "GRA_GET_W_HEIGHT", "GRA_GET_PEN", "GRA_GET_PAPER", "GRA_CLEAR_WINDOW"];
                    entries[..both.random.usize(4..=5)].iter().for_each(|entry| both.call(entry, &[]));
                }
                4..16 => both.change_style(),
                16..18 => both.draw("GRA_FROM_USER", Both::anywhere),
                18..22 => both.draw("GRA_MOVE_ABSOLUTE", |both| both.point(30)),
                22 => both.draw("GRA_MOVE_RELATIVE", |both| both.step(30)),
                23..26 => both.draw("GRA_PLOT_ABSOLUTE", |both| both.point(30)),
                26 => both.draw("GRA_PLOT_RELATIVE", |both| both.step(9)),
                27..30 => both.draw("GRA_TEST_ABSOLUTE", |both| both.point(30)),
                30 => both.draw("GRA_TEST_RELATIVE", |both| both.step(9)),
                31..37 => both.draw("GRA_LINE_ABSOLUTE", |both| both.point(100)),
                37 => both.draw("GRA_LINE_ABSOLUTE", |both| both.point(1500)),
                38..43 => both.draw("GRA_LINE_RELATIVE", |both| both.step(8)),
                43..50 => both.draw("GRA_LINE_RELATIVE", |both| both.step(150)),
                _ => both.any_byte("GRA_WR_CHAR"),
            }
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_lines_from_far_away_match_the_original() {
    let mut both = Both::new(2);
    for round in 0..3 {
        both.new_screen(round);
        both.call("SCR_ACCESS", &[In::A(1)]);
        for _ in 0..6 {
            let [x, y] = [(); 2].map(|()| both.random.i16(-15_000..15_000));
            both.call("GRA_MOVE_ABSOLUTE", &xy(300 + x, 200 + y));
            both.call("GRA_LINE_ABSOLUTE", &xy(340 - x, 170 - y));
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_random_fills_match_the_original() {
    let mut both = Both::new(3);
    for round in 0..18 {
        both.new_screen(round);
        both.draw("GRA_SET_ORIGIN", |both| xy(both.random.i16(-20..560), both.random.i16(-20..340)));
        let origin = [0xB693, 0xB695].map(|address| both.benches[0].word(address).cast_signed());
        both.call("GRA_WIN_WIDTH", &xy(origin[0], origin[0] + 100));
        both.call("GRA_WIN_HEIGHT", &xy(origin[1], origin[1] + 80));
        let inside = |both: &mut Both| xy(both.random.i16(-5..105), both.random.i16(-5..85));
        for _ in 0..4 {
            for _ in 0..3 {
                both.change_style();
                both.draw("GRA_LINE_ABSOLUTE", inside);
                both.any_byte("GRA_WR_CHAR");
            }
            both.draw("GRA_MOVE_ABSOLUTE", inside);
            let ink = both.random.u8(..);
            both.call("GRA_FILL", &[In::A(ink), In::HL(FILL_BUFFER), In::DE(0x2000)]);
        }
    }
}
