//! C0, C9 and C4, and type 0's last line.

use super::*;

#[test]
fn a_standard_frame_is_312_lines_of_64_characters() {
    for kind in BOTH {
        let mut crtc = chip(kind, &[]);
        assert_eq!(to_next_vsync(&mut crtc), 240 * 64);
        assert_eq!(to_next_vsync(&mut crtc), 312 * 64);
    }
}

#[test]
fn c0_wraps_through_255_without_a_new_line_when_r0_is_put_behind_it() {
    for kind in BOTH {
        let mut crtc = chip(kind, &[]);
        crtc.go_to(1, 2, 30).set(0, 20);
        assert_eq!(crtc.until(|crtc| raster(crtc) == 3), 256 - 30 + 21);
    }
}

#[test]
fn r0_written_in_the_last_character_still_widens_the_line() {
    for kind in BOTH {
        assert_eq!(chip(kind, &[]).go_to(1, 2, 63).set(0, 127).ticks(1).counters().c0, 64);
    }
}

#[test]
fn c9_wraps_through_31_when_r9_is_put_behind_it() {
    for kind in BOTH {
        let mut crtc = chip(kind, &[]);
        crtc.go_to(1, 3, 10).set(9, 1);
        assert_eq!(crtc.lines(31, Crtc::row)[27..], [(1, 31), (1, 0), (1, 1), (2, 0)]);
    }
}

#[test]
fn c4_wraps_through_127_when_r4_is_put_behind_it() {
    for kind in BOTH {
        let mut crtc = chip(kind, &[]);
        crtc.go_to(10, 0, 10).set(4, 5);
        assert_eq!(crtc.go_to(127, 7, 0).next_line().row(), (0, 0));
    }
}

#[test]
fn r9_written_to_c9_ends_the_row_up_to_the_last_character() {
    for kind in BOTH {
        assert_eq!(chip(kind, &[]).go_to(1, 3, 63).set(9, 3).next_line().row(), (2, 0));
    }
}

#[test]
fn r9_moved_away_at_r0_steps_both_c4_and_c9_on_type_0() {
    let next = |kind, c0| chip(kind, &[]).go_to(1, 7, c0).set(9, 9).next_line().row();
    assert_eq!([next(Type0, 62), next(Type0, 63), next(Type1, 63)], [(1, 8), (2, 8), (1, 8)]);
}

#[test]
fn the_last_line_cannot_be_taken_back_from_c0_2_on_type_0() {
    let next = |kind, register, c0| chip(kind, &[]).go_to(38, 7, c0).set(register, 0).next_line().row();
    assert_eq!([next(Type0, 4, 0), next(Type0, 4, 2), next(Type1, 4, 2)], [(39, 0), (0, 0), (39, 0)]);
    assert_eq!([next(Type0, 9, 0), next(Type0, 9, 2), next(Type1, 9, 2)], [(38, 8), (0, 0), (38, 8)]);
}

#[test]
fn a_line_cannot_become_the_last_from_c0_2_on_type_0() {
    let next = |kind, c0| chip(kind, &[]).go_to(20, 7, c0).set(4, 20).next_line().row();
    assert_eq!([next(Type0, 1), next(Type0, 2), next(Type1, 63)], [(0, 0), (21, 0), (0, 0)]);
}

#[test]
fn a_wrapped_c0_does_not_reopen_the_last_line_on_type_0() {
    let mut crtc = chip(Type0, &[]);
    crtc.go_to(38, 7, 30).set(0, 20).ticks(256 - 30).set(4, 0);
    assert_eq!(crtc.next_line().row(), (0, 0));
}

#[test]
fn a_line_by_line_rupture_starts_from_the_last_line_on_type_0_and_the_first_on_type_1() {
    for (kind, c4, c9) in [(Type0, 38, 7), (Type1, 0, 0)] {
        let mut crtc = chip(kind, &[]);
        crtc.go_to(c4, c9, 10).set(4, 0).set(9, 0);
        for start in 1..20 {
            crtc.ticks(5).set(13, start).next_line();
            assert_eq!((crtc.row(), address(&crtc)), ((0, 0), start.into()));
        }
    }
}

#[test]
fn lines_of_two_characters_add_a_line_to_each_frame_on_type_0() {
    let rows = |kind| chip(kind, &[(0, 1), (4, 0), (9, 1)]).lines(5, Crtc::row);
    assert_eq!(rows(Type0), [(0, 1), (1, 0), (0, 0), (0, 1), (1, 0)]);
    assert_eq!(rows(Type1), [(0, 1), (0, 0), (0, 1), (0, 0), (0, 1)]);
}

#[test]
fn lines_of_one_character_freeze_c9_on_type_0() {
    let after = |kind| chip(kind, &[]).go_to(1, 3, 0).set(0, 0).ticks(10).set(0, 63).next_line().row();
    assert_eq!([after(Type0), after(Type1)], [(1, 4), (2, 6)]);
}

#[test]
fn c4_steps_once_as_the_end_of_a_row_freezes_on_type_0() {
    let mut crtc = chip(Type0, &[]);
    assert_eq!(crtc.go_to(1, 7, 0).set(0, 0).lines(3, Crtc::row), [(2, 7); 3]);
}

#[test]
fn freezing_the_last_line_leaves_the_adjustment_running_on_type_0() {
    let mut crtc = chip(Type0, &[(0, 0), (4, 0), (9, 0)]);
    assert_eq!(crtc.lines(2, Crtc::row), [(1, 0); 2]);
    assert_eq!(crtc.set(0, 63).next_line().row(), (1, 1));
    assert_eq!(crtc.set(5, 2).next_line().row(), (0, 0));
}

#[test]
fn widening_a_line_of_two_in_its_second_character_steps_c4_on_type_0() {
    let widened = |kind, c0| chip(kind, &[(0, 1)]).go_to(6, 7, c0).set(0, 63).ticks(2).row();
    assert_eq!([widened(Type0, 0), widened(Type0, 1), widened(Type1, 1)], [(6, 7), (7, 7), (6, 7)]);
}

#[test]
fn widening_a_last_line_of_two_lets_c9_run_to_r5_on_type_0() {
    let mut crtc = chip(Type0, &[(0, 1), (4, 6)]);
    crtc.go_to(6, 7, 1).set(0, 63).ticks(4).set(5, 10);
    assert_eq!(crtc.lines(3, Crtc::row), [(7, 8), (7, 9), (0, 0)]);
}

#[test]
fn the_chip_finds_its_frame_when_programmed_after_power_on() {
    for kind in BOTH {
        let mut crtc = Crtc::new(kind);
        for (register, &value) in STANDARD.iter().enumerate().rev() {
            crtc.ticks(20).set(register as u8, value);
        }
        to_next_vsync(&mut crtc);
        to_next_vsync(&mut crtc);
        assert_eq!(to_next_vsync(&mut crtc), 312 * 64);
    }
}
