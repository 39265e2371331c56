//! The line editor.

mod desk;

use desk::Desk;
use rom_tests::{Bench, Firmware, on_both};

const RETURN: u8 = 13;
const CLR: u8 = 0x10;
const DEL: u8 = 0x7F;
const COPY: u8 = 0xE0;
const TOGGLE: u8 = 0xE1;
const ESC: u8 = 0xFC;
const UP: u8 = 0xF0;
const DOWN: u8 = 0xF1;
const LEFT: u8 = 0xF2;
const RIGHT: u8 = 0xF3;
/// Added to an arrow.
const SHIFT: u8 = 4;
const CONTROL: u8 = 8;

on_both! {
    fn return_ends_the_line_with_carry(bench) {
        let mut desk = Desk::new(bench, (6, 3), b">", b"");
        assert_eq!(desk.press(b"abc\x01efg\xF2\xF2"), r">abc\x01e/[f]g..../......");
        assert_eq!(desk.line(), b"abc\x01efg");
        let (out, screen) = desk.finish(RETURN);
        assert_eq!((out.a, out.carry, out.zero, &*screen), (RETURN, true, false, r">abc\x01e/fg[.].../......"));
    }

    fn escape_says_break_after_the_line(bench) {
        let (out, screen) = Desk::new(bench, (6, 4), b">", b"abc").finish(ESC);
        assert_eq!((out.a, out.carry, out.zero, &*screen), (ESC, false, true, ">abc*B/reak*./[.]...../......"));
    }

    fn a_break_that_ends_at_the_edge_leaves_an_empty_row(bench) {
        assert_eq!(Desk::new(bench, (8, 3), b">", b"").finish(ESC).1, ">*Break*/......../[.].......");
    }

    fn the_cursor_starts_after_a_line_number(bench) {
        for (line, screen) in [("10 ab", "10.[a]b."), ("10 ", "10.[.].."), ("ab 10", "[a]b.10.")] {
            let mut desk = Desk::new(bench, (6, 1), b"", line.as_bytes());
            assert_eq!(desk.press(&[]), screen);
            desk.finish(RETURN);
        }
    }

    fn characters_are_inserted_overwritten_and_deleted(bench) {
        let mut desk = Desk::new(bench, (4, 2), b">", b"abc");
        assert_eq!(desk.press(&[RIGHT, b'X']), ">aX[b]/c...");
        assert_eq!(desk.press(&[CLR, DEL]), ">a[c]./....");
        assert_eq!(desk.press(&[TOGGLE, b'Y', b'Z']), ">aYZ/[.]...");
        assert_eq!((desk.line(), desk.bells()), (b"aYZ".to_vec(), 0));
    }

    fn arrows_move_within_the_line(bench) {
        let mut desk = Desk::new(bench, (6, 2), b">", b"abcdefghi");
        assert_eq!(desk.press(&[DOWN]), ">abcde/f[g]hi..");
        assert_eq!(desk.press(&[CONTROL + LEFT]), ">abcde/[f]ghi..");
        assert_eq!(desk.press(&[CONTROL + DOWN, UP]), ">abc[d]e/fghi..");
        assert_eq!(desk.press(&[CONTROL + RIGHT]), ">abcd[e]/fghi..");
        assert_eq!((&*desk.press(&[CONTROL + UP]), desk.bells()), (">[a]bcde/fghi..", 0));
    }

    fn what_cannot_be_done_rings_the_bell(bench) {
        let mut desk = Desk::new(bench, (6, 2), b">", b"ab");
        desk.press(&[LEFT, UP, DOWN, DEL, COPY, CONTROL + DOWN, RIGHT, CLR]);
        assert_eq!((desk.line(), desk.bells()), (b"ab".to_vec(), 7));
    }

    fn a_line_holds_255_characters(bench) {
        let mut desk = Desk::new(bench, (40, 10), b"", &[b'a'; 254]);
        desk.press(b"bc");
        assert_eq!((desk.line(), desk.bells()), ([&b"b"[..], &[b'a'; 254]].concat(), 1));
    }

    fn the_cursor_roams_while_the_line_is_empty(bench) {
        let mut desk = Desk::new(bench, (4, 2), b">", b"");
        assert_eq!(desk.press(&[UP, RIGHT]), "..[.]./>...");
    }

    fn copy_reads_from_under_the_copy_cursor(bench) {
        let mut desk = Desk::new(bench, (6, 2), b"hello\r\n>", b"");
        assert_eq!(desk.press(&[SHIFT + UP, SHIFT + UP, COPY, COPY]), "hel[l]o./>el[.]..");
        assert_eq!(desk.line(), b"el");
        assert_eq!(desk.finish(RETURN).1, "hello./>el[.]..");
    }

    fn the_copy_cursor_follows_its_text(bench) {
        let mut desk = Desk::new(bench, (4, 3), b"\nwxyz>", b"ab");
        assert_eq!(desk.press(&[SHIFT + RIGHT, b'X', b'Y']), "wxyz/>XY[a]/[b]...");
    }

    fn a_line_longer_than_the_window_keeps_the_cursor_in_view(bench) {
        let mut desk = Desk::new(bench, (6, 2), b">", b"abcdefghijklmnopq");
        assert_eq!(desk.press(&[]), ">[a]bcde/fghijk");
        assert_eq!(desk.press(&[CONTROL + DOWN]), "lmnopq/[.].....");
        assert_eq!(desk.press(&[CONTROL + UP]), "[a]bcdef/ghijkl");
    }
}

/// Edits a random line with random keys. Returns what could be seen after each.
fn random_edit(bench: &mut Bench, seed: u64) -> Vec<String> {
    let random = &mut fastrand::Rng::with_seed(seed);
    // The original loses track of its cursors when they meet at a window's edge, so the copy cursor gets room.
    let copying = random.bool();
    let size = if copying { (70, 6) } else { (random.u8(4..10), random.u8(2..7)) };
    let text = |random: &mut fastrand::Rng| (0..random.u8(..20)).map(|_| random.u8(b'a'..=b'z')).collect::<Vec<_>>();
    let (prompt, line) = (text(random), if random.bool() { text(random) } else { Vec::new() });
    let mut desk = Desk::new(bench, size, &prompt, &line);
    let mut seen = vec![desk.press(&[])];
    for _ in 0..30 {
        let code = match random.u8(..10) {
            0..5 => random.u8(UP..ESC),
            5..7 => random.u8(b'A'..=b'Z'),
            _ => [CLR, DEL, DEL, COPY, COPY, COPY, TOGGLE, 0, 7, 0xE2][random.usize(..10)],
        };
        if !copying && (code == COPY || (UP + SHIFT..UP + CONTROL).contains(&code)) {
            continue;
        }
        let screen = desk.press(&[code]);
        seen.push(format!("{code:02X} {screen} {} {}", desk.line().escape_ascii(), desk.bells()));
    }
    seen.push(desk.finish(if random.bool() { RETURN } else { ESC }).1);
    seen
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_random_editing_looks_as_on_the_original() {
    let mut benches = [Firmware::Free, Firmware::Original].map(Bench::new);
    let differences = (0..30).filter_map(|seed| {
        let [free, original] = benches.each_mut().map(|bench| random_edit(bench, seed));
        let step = free.iter().zip(&original).position(|(free, original)| free != original)?;
        let before = original[step.saturating_sub(2)..=step].join("\n");
        Some(format!("seed {seed}, on the original:\n{before}\n{} is ours\n", free[step]))
    });
    let differences: Vec<_> = differences.collect();
    assert!(differences.is_empty(), "{} differ\n{}", differences.len(), differences.join("\n"));
}
