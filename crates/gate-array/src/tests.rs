use super::*;

const DELAY: u8 = 4;
const BORDER_INK: Colour = 31;

/// Runs characters with fixed pins, and returns their pixels, from where modes 0 and 1 start.
fn run(chip: &mut GateArray, hsync: bool, vsync: bool, bytes: &[[u8; 2]], display: bool) -> Vec<Colour> {
    let fetch = Fetch { bytes, display: [display; 2] };
    let mut out = vec![BORDER_INK; bytes.len() * PIXELS_PER_CHARACTER + 1];
    chip.enter(hsync, vsync);
    chip.draw(fetch, 0, &mut out);
    chip.advance(fetch);
    out.split_off(1)
}

fn hsync(chip: &mut GateArray, width: usize, vsync: bool) {
    run(chip, true, vsync, &vec![[0; 2]; width], false);
    run(chip, false, vsync, &[[0; 2]; 10], false);
}

/// A chip in `mode` whose every pen has its own number as its ink.
fn showing(mode: u8) -> GateArray {
    let mut chip = GateArray::new(DELAY);
    for pen in 0..=16 {
        chip.write(pen);
        chip.write(0x40 | if pen == 16 { BORDER_INK as u8 } else { pen });
    }
    chip.write(0x80 | mode);
    hsync(&mut chip, 14, false);
    chip
}

fn first_byte(chip: &mut GateArray, byte: u8) -> Vec<Colour> {
    run(chip, false, false, &[[byte, 0], [0, 0]], true)[16..24].to_vec()
}

fn lines_to_interrupt(chip: &mut GateArray) -> usize {
    (1..=200)
        .find(|_| {
            hsync(chip, 14, false);
            chip.is_interrupting()
        })
        .unwrap()
}

fn after_lines(lines: usize) -> GateArray {
    let mut chip = GateArray::new(DELAY);
    (0..lines).for_each(|_| hsync(&mut chip, 14, false));
    chip
}

#[test]
fn modes_0_1_and_3_take_their_pens_from_the_scattered_bits() {
    assert_eq!(first_byte(&mut showing(0), 0b1000_0110), [9, 9, 9, 9, 2, 2, 2, 2]);
    assert_eq!(first_byte(&mut showing(0), 0b0010_1001), [6, 6, 6, 6, 8, 8, 8, 8]);
    assert_eq!(first_byte(&mut showing(1), 0b1010_0110), [1, 1, 2, 2, 3, 3, 0, 0]);
    assert_eq!(first_byte(&mut showing(3), 0b1011_0111), [1, 1, 1, 1, 2, 2, 2, 2]);
}

#[test]
fn mode_2_is_one_pixel_early() {
    let pixels = run(&mut showing(2), false, false, &[[0b1011_0001, 0], [0, 0]], true);
    assert_eq!(pixels[14..23], [BORDER_INK, 1, 0, 1, 1, 0, 0, 0, 1]);
}

#[test]
fn the_mode_changes_only_after_an_hsync_of_two_characters() {
    let mut chip = showing(1);
    chip.write(0x80);
    assert_eq!(first_byte(&mut chip, 0xFF), [3; 8]);
    hsync(&mut chip, 1, false);
    assert_eq!(first_byte(&mut chip, 0xFF), [3; 8]);
    hsync(&mut chip, 2, false);
    assert_eq!(first_byte(&mut chip, 0xFF), [15; 8]);
}

#[test]
fn a_mode_written_after_six_characters_of_hsync_waits_for_the_next() {
    for (written_at, pen) in [(5, 15), (6, 3)] {
        let mut chip = showing(1);
        run(&mut chip, true, false, &vec![[0; 2]; written_at], false);
        chip.write(0x80);
        hsync(&mut chip, 14 - written_at, false);
        assert_eq!(first_byte(&mut chip, 0xFF), [pen; 8]);
    }
}

#[test]
fn a_new_ink_shows_from_the_middle_of_its_microsecond() {
    for mode in 0..4 {
        let mut chip = showing(mode);
        chip.write(0x45);
        let pixels = run(&mut chip, false, false, &[[0; 2]], false);
        assert_eq!(pixels, [[BORDER_INK; 8], [5; 8]].concat(), "mode {mode}");
    }
}

#[test]
fn hsync_blanks_the_picture_after_the_crtcs_delay() {
    let mut chip = showing(1);
    let pixels = [true, false].map(|hsync| run(&mut chip, hsync, false, &[[0; 2]; 2], false)).concat();
    assert_eq!(pixels, [&[BORDER_INK; 4][..], &[BLACK; 32], &[BORDER_INK; 28]].concat());
}

#[test]
fn vsync_blanks_26_lines_and_reaches_the_monitor_for_four() {
    let mut chip = showing(1);
    for line in 1..=27 {
        hsync(&mut chip, 14, line == 1);
        assert_eq!(chip.is_sending_vsync(), (2..6).contains(&line));
        assert_eq!(run(&mut chip, false, false, &[[0; 2]], false)[8] == BLACK, line < 26);
    }
}

#[test]
fn the_interrupt_comes_every_52_lines() {
    let mut chip = after_lines(0);
    for _ in 0..3 {
        assert_eq!(lines_to_interrupt(&mut chip), 52);
        chip.acknowledge();
    }
}

#[test]
fn a_late_acknowledge_takes_32_from_the_counter() {
    let mut chip = after_lines(52 + 40);
    chip.acknowledge();
    assert_eq!(lines_to_interrupt(&mut chip), 44);
}

#[test]
fn vsync_resets_the_counter_after_two_lines_and_interrupts_if_it_had_reached_32() {
    for (before, interrupts) in [(29, false), (30, true)] {
        let mut chip = after_lines(before);
        hsync(&mut chip, 14, true);
        assert!(!chip.is_interrupting());
        hsync(&mut chip, 14, true);
        assert_eq!(chip.is_interrupting(), interrupts);
        chip.acknowledge();
        assert_eq!(lines_to_interrupt(&mut chip), 52);
    }
}

#[test]
fn a_reset_in_the_last_character_of_hsync_beats_its_count() {
    for (left, lines) in [(1, 52), (2, 51)] {
        let mut chip = after_lines(60);
        run(&mut chip, true, false, &[[0; 2]; 8], false);
        chip.write(0x90);
        assert!(!chip.is_interrupting());
        hsync(&mut chip, left, false);
        assert_eq!(lines_to_interrupt(&mut chip), lines);
    }
}
