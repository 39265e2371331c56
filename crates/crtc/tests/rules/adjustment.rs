//! The lines that R5 adds to a frame.

use super::*;

/// Rows of four lines, and 16 lines of adjustment.
const EXAMPLE: [(usize, u8); 3] = [(4, 10), (5, 16), (9, 3)];

#[test]
fn r5_adds_its_number_of_lines() {
    for kind in BOTH {
        for r5 in 0..32 {
            let mut crtc = chip(kind, &[(4, 3), (5, r5), (7, 1)]);
            to_next_vsync(&mut crtc);
            assert_eq!(to_next_vsync(&mut crtc), (32 + u32::from(r5)) * 64);
        }
    }
}

#[test]
fn c9_counts_the_adjustment_in_one_row_on_type_0() {
    let lines = chip(Type0, &EXAMPLE).go_to(10, 3, 0).lines(16, |crtc| (crtc.row(), address(crtc)));
    let expected: Vec<_> = (0..16).map(|line| ((11, line), if line < 4 { 440 } else { 480 })).collect();
    assert_eq!(lines, expected);
}

#[test]
fn rows_go_on_through_the_adjustment_on_type_1() {
    let lines = chip(Type1, &EXAMPLE).go_to(10, 3, 0).lines(16, |crtc| (crtc.row(), address(crtc)));
    let expected: Vec<_> = (0..16).map(|line| ((11 + line / 4, line % 4), 440 + 40 * u16::from(line / 4))).collect();
    assert_eq!(lines, expected);
}

#[test]
fn r5_comes_too_late_from_c0_3_on_type_0() {
    let next = |kind, c0| chip(kind, &[]).go_to(38, 7, c0).set(5, 4).next_line().row();
    assert_eq!([next(Type0, 2), next(Type0, 3), next(Type1, 62)], [(39, 0), (0, 0), (39, 0)]);
}

#[test]
fn r5_written_to_the_next_line_ends_the_adjustment() {
    for kind in BOTH {
        assert_eq!(chip(kind, &EXAMPLE).go_to(11, 2, 2).set(5, 3).next_line().row(), (0, 0));
    }
}

#[test]
fn the_adjustment_wraps_through_31_when_r5_is_put_behind_it() {
    for kind in BOTH {
        let mut crtc = chip(kind, &EXAMPLE);
        assert_eq!(crtc.go_to(11, 3, 0).set(5, 2).until(|crtc| crtc.row() == (0, 0)), (32 - 3 + 2) * 64);
    }
}

#[test]
fn an_r5_of_0_never_ends_a_running_adjustment_on_type_1() {
    let mut crtc = chip(Type1, &EXAMPLE);
    crtc.go_to(11, 2, 10).set(5, 0).go_to(127, 0, 0);
    assert_eq!(crtc.go_to(10, 3, 0).next_line().row(), (0, 0));
    let counters = crtc.go_to(5, 1, 0).counters();
    assert!(counters.in_adjust);
    assert_eq!(crtc.set(5, counters.c5 + 1).next_line().row(), (0, 0));
}

#[test]
fn r4_moved_on_the_last_line_makes_c9_count_on_to_r5_on_type_0() {
    let mut crtc = chip(Type0, &[(5, 10)]);
    assert_eq!(crtc.go_to(38, 7, 20).set(4, 0).lines(3, Crtc::row), [(38, 8), (38, 9), (0, 0)]);
}

#[test]
fn r9_moved_on_the_last_line_puts_off_the_adjustment_on_type_0() {
    let rows = |c0| chip(Type0, &[(5, 10)]).go_to(38, 7, c0).set(9, 8).lines(3, Crtc::row);
    assert_eq!(rows(20), [(38, 8), (39, 0), (39, 1)]);
    assert_eq!(rows(63), [(39, 8), (39, 9), (0, 0)]);
}

#[test]
fn taking_back_the_last_line_at_c0_1_starts_an_adjustment_on_type_0() {
    let mut crtc = chip(Type0, &[]);
    assert_eq!(crtc.go_to(38, 7, 1).set(4, 50).lines(25, Crtc::row)[23..], [(38, 31), (0, 0)]);
}

#[test]
fn the_adjustment_is_certain_only_at_r0_on_type_1() {
    let rows = |c0| chip(Type1, &[(5, 1)]).go_to(38, 7, c0).set(4, 50).lines(2, Crtc::row);
    assert_eq!(rows(62), [(39, 0), (39, 1)]);
    assert_eq!(rows(63), [(39, 0), (0, 0)]);
}
