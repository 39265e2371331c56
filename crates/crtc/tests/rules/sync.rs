//! HSYNC and VSYNC.

use super::*;

fn rest_of_hsync(crtc: &mut Crtc) -> u32 {
    crtc.until(|crtc| !hsync(crtc))
}

fn rest_of_vsync(crtc: &mut Crtc) -> u32 {
    crtc.until(|crtc| !vsync(crtc))
}

fn has_vsync_within(crtc: &mut Crtc, lines: usize) -> bool {
    crtc.trace(lines * 64).iter().any(|outputs| outputs.vsync)
}

#[test]
fn hsync_starts_at_r2_and_lasts_r3_characters_even_into_the_next_line() {
    for kind in BOTH {
        for width in 1..16 {
            let mut crtc = chip(kind, &[(2, 55), (3, width)]);
            assert_eq!((crtc.until(hsync), rest_of_hsync(&mut crtc)), (55, width.into()));
        }
    }
}

#[test]
fn a_width_of_0_gives_no_hsync() {
    for kind in BOTH {
        assert!(chip(kind, &[(3, 0x80)]).trace(200).iter().all(|outputs| !outputs.hsync));
    }
}

#[test]
fn r2_written_to_c0_starts_hsync_at_once() {
    for kind in BOTH {
        assert_eq!(rest_of_hsync(chip(kind, &[]).ticks(10).set(2, 10)), 14);
    }
}

#[test]
fn r2_met_again_during_hsync_is_ignored() {
    for kind in BOTH {
        assert_eq!(rest_of_hsync(chip(kind, &[]).ticks(48).set(2, 52)), 12);
    }
}

#[test]
fn a_width_written_to_the_count_ends_hsync_and_one_behind_it_wraps() {
    for kind in BOTH {
        let rest = |width| rest_of_hsync(chip(kind, &[]).ticks(46 + 5).set(3, width));
        assert_eq!([rest(6), rest(5), rest(4)], [1, 0, 15]);
    }
}

#[test]
fn a_width_of_0_cuts_hsync_on_type_1() {
    let rest = |kind| rest_of_hsync(chip(kind, &[]).ticks(46 + 5).set(3, 0));
    assert_eq!([rest(Type0), rest(Type1)], [11, 0]);
}

#[test]
fn r2_met_where_hsync_ends_adds_16_characters_on_type_1() {
    let rest = |kind| rest_of_hsync(chip(kind, &[(2, 11), (3, 10)]).ticks(15).set(2, 21));
    assert_eq!([rest(Type0), rest(Type1)], [6, 6 + 16]);
}

#[test]
fn a_new_width_where_hsync_ends_at_r2_resumes_it_on_type_0() {
    assert_eq!(rest_of_hsync(chip(Type0, &[(2, 11), (3, 10)]).ticks(15).set(2, 21).ticks(6).set(3, 1)), 7);
}

#[test]
fn lines_of_one_character_give_an_endless_hsync_on_type_1() {
    let pins = |kind| chip(kind, &[(0, 0), (2, 0), (3, 1)]).lines(40, hsync);
    assert_eq!(pins(Type0), [false, true].repeat(20));
    assert_eq!(pins(Type1), [true; 40]);
}

#[test]
fn vsync_lasts_the_lines_in_r3_on_type_0() {
    for (r3, lines) in [(0x1E, 1), (0x8E, 8), (0xFE, 15), (0x0E, 16)] {
        assert_eq!(rest_of_vsync(chip(Type0, &[(3, r3)]).go_to(30, 0, 0)), lines * 64);
    }
}

#[test]
fn vsync_lasts_16_lines_on_type_1() {
    assert_eq!(rest_of_vsync(chip(Type1, &[]).go_to(30, 0, 0)), 16 * 64);
}

#[test]
fn a_height_put_behind_the_count_wraps_on_type_0() {
    let rest = |c4, c9| rest_of_vsync(chip(Type0, &[(3, 0x9E)]).go_to(c4, c9, 0).set(3, 0x8E));
    assert_eq!([rest(30, 7), rest(31, 0)], [64, 16 * 64]);
}

#[test]
fn r7_written_to_c4_starts_vsync_at_once_and_counts_that_line_on_type_1() {
    for c0 in [0, 20] {
        assert_eq!(rest_of_vsync(chip(Type1, &[]).go_to(5, 3, c0).set(7, 5)), 16 * 64 - u32::from(c0));
    }
}

#[test]
fn r7_written_to_c4_starts_vsync_a_character_later_and_does_not_count_that_line_on_type_0() {
    let mut crtc = chip(Type0, &[]);
    assert_eq!(crtc.go_to(5, 3, 20).set(7, 5).until(vsync), 1);
    assert_eq!(rest_of_vsync(&mut crtc), 9 * 64 - 21);
}

#[test]
fn r7_written_to_c4_before_c0_2_blocks_vsync_for_the_row_on_type_0() {
    let pulses = |c0| has_vsync_within(chip(Type0, &[]).go_to(5, 3, c0).set(7, 5), 100);
    assert_eq!([0, 1, 2].map(pulses), [false, false, true]);
}

#[test]
fn a_line_of_two_characters_blocks_the_vsync_after_it_on_type_0() {
    let pulses = |kind, r0| has_vsync_within(chip(kind, &[]).go_to(29, 7, 0).set(0, r0).next_line().set(0, 63), 100);
    assert_eq!([pulses(Type0, 1), pulses(Type0, 2), pulses(Type1, 1)], [false, true, true]);
}

#[test]
fn lines_of_one_character_freeze_vsync_on_type_0() {
    let lasts = |r0| vsync(chip(Type0, &[(3, 0x1E)]).go_to(30, 0, 0).set(0, r0).ticks(2));
    assert_eq!([lasts(0), lasts(1)], [true, false]);
}

#[test]
fn r7_can_neither_end_nor_restart_a_running_vsync() {
    for kind in BOTH {
        let mut crtc = chip(kind, &[(3, 0x0E)]);
        assert_eq!(rest_of_vsync(crtc.go_to(30, 4, 0).set(7, 31)), 12 * 64);
    }
}

#[test]
fn vsync_comes_once_while_c4_stays_at_r7() {
    for kind in BOTH {
        let mut crtc = chip(kind, &[(7, 0)]);
        assert!(vsync(crtc.ticks(312 * 64).set(4, 0)));
        rest_of_vsync(&mut crtc);
        assert!(!has_vsync_within(&mut crtc, 400));
    }
}

#[test]
fn a_frame_as_long_as_vsync_makes_it_endless() {
    for kind in BOTH {
        assert_eq!(chip(kind, &[(3, 0x0E), (4, 1), (7, 0)]).ticks(16 * 64).lines(100, vsync), [true; 100]);
    }
}

#[test]
fn vsync_can_start_in_any_row_that_the_adjustment_reaches() {
    let pulses = |kind, r7| has_vsync_within(&mut chip(kind, &[(5, 9), (7, r7)]), 400);
    assert_eq!([39, 40, 41].map(|r7| pulses(Type0, r7)), [true, false, false]);
    assert_eq!([39, 40, 41].map(|r7| pulses(Type1, r7)), [true, true, false]);
}
