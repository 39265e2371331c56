//! R8's two interlace modes, and the parity of frames and rows.

use super::*;

/// Rows of about four lines, in a frame of ten rows.
fn video(kind: Type, r9: u8) -> Crtc {
    chip(kind, &[(4, 9), (6, 5), (7, 3), (8, 3), (9, r9), (3, 0x2E)])
}

fn next_frame(crtc: &mut Crtc) -> &mut Crtc {
    crtc.until(|crtc| crtc.row().0 != 0);
    crtc.until(|crtc| crtc.row().0 == 0);
    crtc
}

fn rasters(crtc: &mut Crtc, lines: usize) -> Vec<u8> {
    [vec![raster(crtc)], crtc.lines(lines - 1, raster)].concat()
}

#[test]
fn interlace_sync_gives_312_and_a_half_lines_between_vsyncs() {
    for kind in BOTH {
        let mut crtc = chip(kind, &[(8, 1)]);
        assert_eq!(to_next_vsync(&mut crtc), 240 * 64 + 31);
        assert_eq!([(); 3].map(|()| to_next_vsync(&mut crtc)), [20_001, 19_999, 20_001]);
    }
}

#[test]
fn mode_2_is_not_interlace() {
    for kind in BOTH {
        assert_eq!(chip(kind, &[(8, 2)]).trace(50_000), chip(kind, &[]).trace(50_000));
    }
}

#[test]
fn the_interlace_line_follows_the_adjustment_of_an_even_frame() {
    for (kind, line) in [(Type0, (39, 8)), (Type1, (40, 0))] {
        let mut crtc = chip(kind, &[(5, 8), (8, 1)]);
        assert_eq!(crtc.go_to(39, 7, 0).lines(2, Crtc::row), [line, (0, 0)]);
        assert_eq!(crtc.go_to(39, 7, 0).next_line().row(), (0, 0));
    }
}

#[test]
fn parity_stands_still_when_c4_never_reaches_r6_on_type_0() {
    let mut crtc = chip(Type0, &[(6, 100), (8, 1)]);
    to_next_vsync(&mut crtc);
    assert_eq!([(); 2].map(|()| to_next_vsync(&mut crtc)), [312 * 64; 2]);
}

#[test]
fn interlaced_video_shows_even_lines_then_odd_ones() {
    for (kind, r9) in [(Type0, 6), (Type1, 7)] {
        let mut crtc = video(kind, r9);
        assert_eq!(rasters(&mut crtc, 6), [0, 2, 4, 6, 0, 2]);
        assert_eq!(rasters(next_frame(&mut crtc), 6), [1, 3, 5, 7, 1, 3]);
        assert_eq!(address(&crtc), 40);
    }
}

#[test]
fn rows_of_nine_lines_take_even_and_odd_lines_by_turns() {
    for (kind, r9) in [(Type0, 7), (Type1, 8)] {
        let mut crtc = video(kind, r9);
        assert_eq!(rasters(&mut crtc, 10), [0, 2, 4, 6, 8, 1, 3, 5, 7, 0]);
        assert_eq!(rasters(next_frame(&mut crtc), 10), [1, 3, 5, 7, 0, 2, 4, 6, 8, 1]);
    }
}

#[test]
fn vsync_waits_a_line_in_an_odd_row_of_an_odd_frame_on_type_0() {
    for (kind, r9, line) in [(Type0, 7, 2), (Type1, 8, 0)] {
        let mut crtc = video(kind, r9);
        to_next_vsync(next_frame(&mut crtc));
        assert_eq!((crtc.row().0, raster(&crtc)), (3, line));
    }
}

#[test]
fn turning_video_on_doubles_c9_from_the_next_line_on_type_0() {
    let on_at = |c9| rasters(chip(Type0, &[(9, 6)]).go_to(0, c9, 9).set(8, 3), 4);
    assert_eq!([on_at(1), on_at(3), on_at(6)], [[1, 4, 6, 0], [3, 8, 10, 12], [6, 0, 2, 4]]);
}

#[test]
fn turning_video_on_at_r9_of_an_odd_frame_overflows_c9_on_type_0() {
    let mut crtc = chip(Type0, &[(9, 6)]);
    assert_eq!(rasters(next_frame(&mut crtc).go_to(0, 6, 9).set(8, 3), 3), [6, 15, 17]);
}

#[test]
fn turning_video_off_compares_the_doubled_c9_with_plain_r9_on_type_0() {
    assert_eq!(video(Type0, 6).go_to(1, 3, 9).set(8, 0).next_line().row(), (2, 0));
    assert_eq!(next_frame(&mut video(Type0, 6)).go_to(1, 3, 9).set(8, 0).next_line().row(), (1, 4));
}

#[test]
fn video_on_and_off_in_an_even_line_makes_the_frame_even_on_type_1() {
    for frames in 0..2 {
        let mut crtc = chip(Type1, &[]);
        crtc.ticks(frames * 312 * 64).go_to(3, 2, 5).set(8, 3).ticks(4).set(8, 0).ticks(4).set(8, 1);
        to_next_vsync(&mut crtc);
        assert_eq!(crtc.counters().c0, 31);
    }
}

#[test]
fn switching_video_changes_bit_0_of_c9_in_two_steps_on_type_1() {
    let mut crtc = chip(Type1, &[(9, 6)]);
    crtc.go_to(1, 1, 5).set(8, 3);
    assert_eq!(crtc.trace(3).iter().map(|outputs| outputs.raster).collect::<Vec<_>>(), [0, 1, 1]);
    assert_eq!(raster(crtc.set(8, 0)), 0);
}
