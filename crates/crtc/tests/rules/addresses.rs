//! VMA and VMA'.

use super::*;

#[test]
fn each_row_starts_r1_characters_after_the_last_and_wraps_at_14_bits() {
    for kind in BOTH {
        let mut crtc = chip(kind, &[(12, 0x3F), (13, 0xF0)]);
        assert_eq!(address(crtc.go_to(0, 7, 0)), 0x3FF0);
        assert_eq!(address(crtc.go_to(0, 7, 63)), 63 - 16);
        assert_eq!(address(crtc.go_to(2, 0, 0)), 80 - 16);
    }
}

#[test]
fn a_new_start_address_waits_for_the_next_frame() {
    for kind in BOTH {
        let mut crtc = chip(kind, &[]);
        assert_eq!(address(crtc.go_to(1, 0, 5).set(12, 0x10).go_to(2, 0, 0)), 80);
        assert_eq!(address(crtc.go_to(0, 0, 0)), 0x1000);
    }
}

#[test]
fn every_line_of_the_first_row_takes_the_start_address_on_type_1() {
    let starts = |kind| chip(kind, &[]).go_to(0, 6, 5).set(13, 100).lines(2, address);
    assert_eq!([starts(Type0), starts(Type1)], [[0, 40], [100, 140]]);
}

#[test]
fn the_row_after_a_frame_of_one_row_takes_the_start_address_on_type_1() {
    let mut crtc = chip(Type1, &[(4, 0), (5, 10)]);
    assert_eq!(crtc.go_to(1, 6, 5).set(13, 100).lines(2, address), [100, 140]);
}

#[test]
fn rows_repeat_when_r1_is_beyond_r0() {
    for (kind, repeated) in [(Type0, 0), (Type1, 80)] {
        let mut crtc = chip(kind, &[]);
        assert_eq!(address(crtc.go_to(2, 0, 5).set(1, 64).go_to(9, 0, 0)), 80);
        assert_eq!(address(crtc.go_to(0, 0, 0)), 0);
        assert_eq!(address(crtc.go_to(3, 0, 0)), repeated, "only type 0 loads VMA' at the start of a frame");
    }
}

#[test]
fn r1_moved_in_its_own_character_misses_the_row_address() {
    let next = |c0| address(chip(Type1, &[]).go_to(24, 7, c0).set(1, 255).next_line());
    assert_eq!([next(40), next(41)], [960, 1000]);
}

#[test]
fn r1_met_twice_in_a_line_takes_the_row_address_twice() {
    for kind in BOTH {
        assert_eq!(address(chip(kind, &[]).go_to(1, 7, 45).set(1, 50).next_line()), 90);
    }
}

/// R5 goes from 0 to 1 and back, then the start address changes.
fn rupture_for_dummies(crtc: &mut Crtc, c0: u8) -> Vec<u16> {
    crtc.go_to(5, 5, c0).set(5, 1).next_line().set(5, 0).set(13, 7).lines(2, address)
}

#[test]
fn r5_raised_from_0_at_r0_opens_the_start_address_on_type_1() {
    assert_eq!(rupture_for_dummies(&mut chip(Type1, &[]), 63), [7, 7], "an even frame stays open");
    assert_eq!(rupture_for_dummies(chip(Type1, &[]).ticks(312 * 64), 63), [7, 47], "an odd one shuts with the row");
    assert_eq!(rupture_for_dummies(&mut chip(Type1, &[]), 62), [200, 240]);
    assert_eq!(rupture_for_dummies(&mut chip(Type0, &[]), 63), [200, 240]);
}

#[test]
fn the_rupture_for_dummies_ends_with_its_frame() {
    let mut crtc = chip(Type1, &[]);
    rupture_for_dummies(&mut crtc, 63);
    assert_eq!(address(crtc.ticks(2 * 312 * 64)), 247);
}

#[test]
fn taking_back_a_widened_last_line_opens_the_start_address_on_type_1() {
    let next = |c0| address(chip(Type1, &[]).go_to(38, 7, c0).set(0, 127).ticks(9).set(9, 9).next_line());
    assert_eq!([next(62), next(63)], [39 * 40, 0]);
}
