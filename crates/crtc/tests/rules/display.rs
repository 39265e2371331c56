//! DISPTMG. In the pictures `#` is a character shown, `.` border, and `/` one whose second half is border.

use super::*;

/// Lines of eight characters, five of them shown.
fn small(kind: Type, changes: &[(usize, u8)]) -> Crtc {
    chip(kind, &[&[(0, 7), (1, 5)], changes].concat())
}

fn picture(crtc: &mut Crtc, characters: usize) -> String {
    let draw = |outputs: Outputs| match outputs.display {
        [true, true] => '#',
        [true, false] => '/',
        [false, true] => '\\',
        [false, false] => '.',
    };
    crtc.trace(characters).into_iter().map(draw).collect()
}

#[test]
fn the_standard_picture_is_40_characters_by_200_lines() {
    for kind in BOTH {
        let line = "#".repeat(40) + &".".repeat(24);
        let frame = line.repeat(200) + &".".repeat(112 * 64);
        assert!(picture(&mut chip(kind, &[]), 2 * 312 * 64) == frame.repeat(2));
    }
}

#[test]
fn r1_at_r0_leaves_one_character_of_border() {
    for kind in BOTH {
        assert_eq!(picture(&mut small(kind, &[(1, 7)]), 10), "#######.##");
    }
}

#[test]
fn r1_beyond_r0_leaves_half_a_character_of_border_on_type_0() {
    assert_eq!(picture(&mut small(Type0, &[(1, 8)]), 10), "#######/##");
    assert_eq!(picture(&mut small(Type1, &[(1, 8)]), 10), "##########");
}

#[test]
fn an_r1_of_0_is_in_time_in_the_first_character() {
    for kind in BOTH {
        assert_eq!(picture(small(kind, &[]).ticks(8).set(1, 0), 6), "......");
        assert_eq!(picture(small(kind, &[]).ticks(9).set(1, 0), 6), "######");
    }
}

#[test]
fn a_wrapped_c0_does_not_end_the_border() {
    for kind in BOTH {
        assert_eq!(picture(small(kind, &[]).ticks(6).set(0, 3).ticks(250), 6), "....##");
    }
}

#[test]
fn r6_written_to_c4_shuts_the_rest_of_the_frame_at_once() {
    for kind in BOTH {
        let mut crtc = small(kind, &[]);
        assert_eq!(picture(crtc.go_to(3, 2, 2).set(6, 3), 2), "..");
        assert_eq!(picture(crtc.set(6, 25).go_to(4, 0, 0), 2), "..");
        assert_eq!(picture(crtc.go_to(0, 0, 0), 2), "##");
    }
}

#[test]
fn there_is_border_while_r6_is_0_on_type_1() {
    for (kind, meanwhile) in [(Type0, "##"), (Type1, "..")] {
        let mut crtc = small(kind, &[]);
        assert_eq!(picture(crtc.go_to(3, 2, 0).set(6, 0), 2), meanwhile);
        assert_eq!(picture(crtc.set(6, 25), 2), "##");
    }
}

#[test]
fn an_r6_of_0_in_the_first_row_shuts_the_frame_on_type_1() {
    assert_eq!(picture(small(Type1, &[]).set(6, 0).ticks(1).set(6, 25).go_to(4, 0, 0), 2), "..");
}

#[test]
fn an_r6_of_0_carried_over_from_the_last_frame_does_not_shut_the_next_on_type_1() {
    let mut crtc = small(Type1, &[(4, 0)]);
    assert_eq!(picture(crtc.go_to(0, 7, 6).set(6, 0).next_line().set(6, 25), 2), "##");
}

#[test]
fn an_r6_of_0_chops_the_first_line_on_type_0() {
    assert_eq!(picture(&mut small(Type0, &[(6, 0)]), 12), "/////.......");
}

#[test]
fn a_chopped_line_shuts_the_frame_only_if_it_reaches_r1_on_type_0() {
    assert_eq!(picture(small(Type0, &[(6, 0)]).ticks(3).set(6, 25), 7), "##...##");
    assert_eq!(picture(small(Type0, &[(6, 0)]).ticks(6).set(6, 25), 4), "....");
}

#[test]
fn skew_delays_the_display_or_turns_it_off_on_type_0() {
    for (r8, expected) in [(0x10, ".#####.."), (0x20, "..#####."), (0x30, "........")] {
        assert_eq!(picture(small(Type0, &[(8, r8)]).next_line(), 8), expected);
        assert_eq!(picture(small(Type1, &[(8, r8)]).next_line(), 8), "#####...");
    }
}

#[test]
fn skew_turns_the_half_character_of_border_into_a_whole_one() {
    assert_eq!(picture(small(Type0, &[(1, 8), (8, 0x10)]).ticks(6), 4), "##.#");
}

#[test]
fn skew_taken_off_in_the_first_character_removes_the_border_between_lines() {
    let mut crtc = small(Type0, &[(1, 7)]);
    assert_eq!(picture(crtc.ticks(4).set(8, 0x10), 4) + &picture(crtc.set(8, 0), 2), "######");
}

#[test]
fn skew_put_on_at_r1_doubles_the_border() {
    assert_eq!(picture(small(Type0, &[(1, 7)]).ticks(7).set(8, 0x10), 3), "..#");
}
