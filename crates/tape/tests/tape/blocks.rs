//! The pulses of each kind of block, and the errors.

use fastrand::Rng;
use tape::Tape;

use crate::recordings::zlib;
use crate::{block, descriptions, generalized, image, random_image, sized, tape, tone};

/// Each pulse's length, negative if it is low.
fn pulses(blocks: &[&[u8]]) -> Vec<i64> {
    tape(blocks).pulses().map(|pulse| i64::from(pulse.t_states()) * if pulse.is_high() { 1 } else { -1 }).collect()
}

fn lengths(blocks: &[&[u8]]) -> Vec<i64> {
    pulses(blocks).into_iter().map(i64::abs).collect()
}

fn error(bytes: &[u8]) -> String {
    Tape::parse(bytes).unwrap_err().to_string()
}

#[test]
fn a_standard_block_has_the_spectrums_timings() {
    for (flag, pilot, first_bit) in [(0x00, 8063, 855), (0x80, 3223, 1710)] {
        let expected = [&vec![2168; pilot][..], &[667, 735], &[first_bit; 2], &[855; 14]].concat();
        assert_eq!(lengths(&[&block(0x10, &[0, 1], &[flag])]), expected);
    }
}

#[test]
fn a_turbo_block_is_pilot_sync_bits_and_pause() {
    let turbo = block(0x11, &[900, 300, 400, 50, 100, 3], &[3, 10, 0, 1, 0, 0, 0b1011_1111]);
    assert_eq!(pulses(&[&turbo]), [900, -900, 900, -300, 400, -100, 100, -50, 50, -100, 100, -3500, -31_500]);
}

#[test]
fn the_level_carries_from_block_to_block() {
    let (sequence, data) = (block(0x13, &[], &[2, 7, 0, 0, 1]), block(0x14, &[5, 9], &[2, 0, 0, 1, 0, 0, 0x40]));
    assert_eq!(pulses(&[&tone(20, 1), &sequence, &data]), [20, -7, 256, -5, 5, -9, 9]);
}

#[test]
fn a_direct_recording_gives_levels_and_leaves_its_last() {
    let recording = block(0x15, &[79, 0], &[4, 1, 0, 0, 0b1101_0000]);
    assert_eq!(pulses(&[&recording, &tone(5, 1)]), [79, 79, -79, 79, 5]);
}

#[test]
fn a_csw_recording_starts_at_the_current_level_and_leaves_its_last() {
    for (compression, runs) in [(1, vec![2, 3]), (2, zlib(&[2, 3]))] {
        let recording = sized(0x18, &[&[0, 0, 0xB8, 0x88, 0, compression, 2, 0, 0, 0], &runs[..]].concat());
        assert_eq!(pulses(&[&tone(5, 1), &recording, &tone(6, 1)]), [5, -200, 300, 6]);
    }
}

#[test]
fn a_generalized_symbol_may_start_with_an_edge_with_none_or_at_a_level() {
    assert_eq!(pulses(&[&generalized(0, [0, 0], 0x60)]), [9, -9, 9, -5, 6, -7, 6, -7, 5]);
    assert_eq!(pulses(&[&generalized(0, [1, 1], 0x60)]), [9, -9, 9, 5, 6, -7, -6, 7, 5]);
    assert_eq!(pulses(&[&generalized(1, [2, 3], 0x30)]), [9, -9, 9, -5, -5, 6, -7, 6, -7, 3500]);
}

#[test]
fn generalized_data_that_spells_out_too_much_is_refused() {
    for length in [0, 1] {
        let bomb = sized(0x19, &[0, 0, 0, 0, 0, 0, 0, 0, 255, 255, 255, 255, 1, 1, 0, length, 0]);
        assert_eq!(error(&image(&[&bomb])), "the tape's pulses take more than 64 MB");
    }
}

#[test]
fn a_choice_that_playing_on_would_miss_is_at_the_end_of_the_tape() {
    let blocks: [&[u8]; 4] = [b"\x28\x09\0\x02\x01\0\x01a\x03\0\x01b", &tone(1, 1), b"\x23\x02\0", &tone(2, 1)];
    assert_eq!(lengths(&blocks), [1, 2]);
    assert_eq!(descriptions(&tape(&blocks))[0], "Choice: a, b");
}

#[test]
fn a_pause_ends_the_last_pulse_and_then_is_low() {
    assert_eq!(pulses(&[&tone(5, 2), &block(0x20, &[3], &[])]), [5, -5, 3500, -7000]);
}

#[test]
fn the_first_pulse_after_a_silence_starts_with_a_rising_edge() {
    assert_eq!(pulses(&[&tone(5, 1), &block(0x20, &[3], &[]), &tone(6, 2)]), [5, -3500, -7000, 6, -6]);
}

#[test]
fn a_pause_of_0_does_not_stop_an_amstrads_tape() {
    assert_eq!(pulses(&[&tone(5, 1), &block(0x20, &[0], &[]), &tone(6, 1)]), [5, -6]);
}

#[test]
fn the_level_can_be_set() {
    let [low, high] = [0, 1].map(|level| block(0x2B, &[1, 0], &[level]));
    assert_eq!(pulses(&[&low, &tone(5, 2), &high, &tone(6, 1)]), [-5, 5, 6]);
}

#[test]
fn information_and_unknown_blocks_are_passed_over() {
    let silent: [&[u8]; 13] = [
        b"\x21\x02hi",
        b"\x22",
        b"\x28\x05\0\x01\x01\0\x01a",
        b"\x2A\0\0\0\0",
        b"\x30\x02hi",
        b"\x31\x05\x02hi",
        b"\x32\x04\0\x01\0\x01a",
        b"\x33\x01\0\x15\0",
        b"\x3412345678",
        b"\x350123456789abcdef\x02\0\0\0hi",
        b"\x40\0\x02\0\0hi",
        b"ZXTape!\x1A\x01\x14",
        b"\x77\x03\0\0\0abc",
    ];
    for block in silent {
        assert_eq!(pulses(&[&tone(5, 1), block, &tone(6, 1)]), [5, -6], "block {:02X}", block[0]);
    }
}

#[test]
fn a_signature_or_padding_after_the_last_block_is_ignored() {
    for trailer in [&b"From the archive, 2014"[..], &[0x1A; 127], &[0; 63]] {
        assert_eq!(pulses(&[&tone(5, 1), trailer]), [5]);
    }
    assert!(error(&image(&[&tone(5, 1), &[0xE5; 1000]])).contains("cut short in block 2"));
}

#[test]
fn loops_jumps_and_calls_are_followed() {
    let [one, two, three] = [1, 2, 3].map(|length| tone(length, 1));
    let jump = |offset: i16| block(0x23, &[offset.cast_unsigned()], &[]);
    assert_eq!(lengths(&[&block(0x24, &[3], &[]), &one, &two, &[0x25], &three]), [1, 2, 1, 2, 1, 2, 3]);
    assert_eq!(lengths(&[&jump(3), &one, &jump(3), &two, &jump(-3), &three]), [2, 1, 3]);
    let call = block(0x26, &[3, 5, 3, 5], &[]);
    assert_eq!(lengths(&[&call, &three, &jump(5), &one, &[0x27], &two, &[0x27]]), [2, 1, 2, 3]);
}

#[test]
fn errors_name_the_cause_and_the_place() {
    let after_a_tone = |block: &[u8]| error(&image(&[&tone(5, 1), block]));
    assert_eq!(error(b""), "not a CDT, CSW or WAV tape image");
    assert_eq!(error(b"ZXTape!\x1A\x01"), "the tape image is cut short in its header");
    assert_eq!(error(b"ZXTape!\x1A\x02\0"), "the tape image is of version 2, and only version 1 is known");
    assert_eq!(error(&image(&[b"\x30\x02hi"])), "the tape is blank");
    assert_eq!(after_a_tone(b"\x10\0\0\x05\0ab"), "the tape image is cut short in block 2 (type &10, at offset 15)");
    assert_eq!(after_a_tone(b"\x23\xFE\xFF"), "the tape's block 2 (type &23, at offset 15) leads outside the tape");
    assert!(after_a_tone(b"\x18\0\0\0\0").ends_with("(type &18, at offset 15) is damaged"));
    assert!(after_a_tone(b"\x23\0\0").starts_with("the tape never ends"));
    assert!(after_a_tone(b"\x23\xFF\xFF").starts_with("the tape never ends"));
    assert_eq!(after_a_tone(&[0x22; 250_000]), "the tape has more than 250000 blocks");
    assert_eq!(after_a_tone(b"\x24\xFF\xFF\x20\xFF\xFF\x25"), "the tape is more than 24 hours long");
}

#[test]
fn a_damaged_image_is_refused_or_plays_for_its_stated_length() {
    let (mut refused, mut played) = (0, 0);
    for seed in 0..5000 {
        let mut rng = Rng::with_seed(seed);
        let mut bytes = random_image(&mut rng);
        for _ in 0..rng.u8(..4) {
            let at = rng.usize(8..bytes.len());
            bytes[at] = [0, 0xFF, rng.u8(0x10..0x36), rng.u8(..)][rng.usize(..4)];
        }
        if rng.u8(..4) == 0 {
            bytes.truncate(rng.usize(..bytes.len()));
        }
        match Tape::parse(&bytes) {
            Ok(tape) if tape.length() < 10_000_000 => {
                let t_states: u64 = tape.pulses().map(|pulse| u64::from(pulse.t_states())).sum();
                assert_eq!(tape.length(), (t_states * 2).div_ceil(7), "seed {seed}");
                played += 1;
            }
            Ok(tape) => assert!(tape.pulses().take(1000).all(|pulse| pulse.t_states() > 0), "seed {seed}"),
            Err(_) => refused += 1,
        }
    }
    assert!(refused > 1000 && played > 1000, "{refused} refused, {played} played");
}
