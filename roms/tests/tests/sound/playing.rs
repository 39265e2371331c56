//! What the chip is given as time passes.

use rom_tests::on_both;

use super::*;

/// Plays `sounds`, and gives each value that `read` finds in the registers with the ticks that it lasted, up to the
/// silence.
fn play(bench: &mut Bench, sounds: &[Sound], read: fn([u8; 16]) -> u16) -> Vec<(u16, u32)> {
    for (index, &sound) in sounds.iter().enumerate() {
        queue(bench, Sound { status: if index == 0 { A | HOLD } else { A }, ..sound });
    }
    next_interrupt(bench);
    bench.run(700);
    bench.call("SOUND_RELEASE", &[In::A(A)], "-ix");
    let mut runs: Vec<(u16, u32)> = Vec::new();
    while bench.chips().ay[MIXER] != 0x3F {
        let value = read(bench.chips().ay);
        match runs.last_mut() {
            Some((last, ticks)) if *last == value => *ticks += 1,
            _ => runs.push((value, 1)),
        }
        assert!(runs.len() < 50 && runs.iter().all(|&(_, ticks)| ticks < 1000), "the sound goes on: {runs:?}");
        (0..3).for_each(|_| next_interrupt(bench));
        bench.run(2500);
    }
    runs
}

fn volumes(bench: &mut Bench, sections: &[u8], duration: i16) -> Vec<(u16, u32)> {
    envelope(bench, "SOUND_AMPL_ENVELOPE", 1, sections);
    play(bench, &[Sound { volume_envelope: 1, duration, ..BEEP }], |ay| ay[VOLUME_A].into())
}

fn periods(bench: &mut Bench, sections: &[u8], duration: i16) -> Vec<(u16, u32)> {
    envelope(bench, "SOUND_TONE_ENVELOPE", 1, sections);
    play(bench, &[Sound { tone_envelope: 1, duration, ..BEEP }], |ay| u16::from_le_bytes([ay[0], ay[1]]))
}

on_both! {
    fn sounds_follow_one_another_for_their_durations(bench) {
        let sounds = [(1, 3), (2, 256), (3, 1), (4, 257)].map(|(volume, duration)| Sound { volume, duration, ..BEEP });
        assert_eq!(play(bench, &sounds, |ay| ay[VOLUME_A].into()), [(1, 3), (2, 256), (3, 1), (4, 257)]);
    }

    fn busy_chords_lose_no_interrupts(bench) {
        envelope(bench, "SOUND_TONE_ENVELOPE", 1, &[1, 9, 1, 1]);
        envelope(bench, "SOUND_AMPL_ENVELOPE", 1, &[1, 9, 1, 1]);
        let chord = Sound { status: A | B | C, volume_envelope: 1, tone_envelope: 1, noise: 1, duration: 1, ..BEEP };
        let (start, time) = (bench.machine.now(), bench.word(TIME));
        for turn in 0..100 {
            queue(bench, Sound { status: chord.status | FLUSH, ..chord });
            queue(bench, chord);
            bench.run(turn * 137);
        }
        let (due, counted) = ((bench.machine.now() - start) / INTERRUPT, u64::from(bench.word(TIME) - time));
        assert!(counted.abs_diff(due) <= 1, "{counted} of {due} interrupts");
    }

    fn a_period_of_0_is_noise_alone(bench) {
        assert_eq!(play(bench, &[Sound { period: 0, noise: 1, ..BEEP }], |ay| ay[MIXER].into()), [(0b110_111, 20)]);
    }

    fn an_empty_volume_envelope_lasts_two_seconds(bench) {
        assert_eq!(volumes(bench, &[0], 0), [(9, 200)]);
    }

    fn a_duration_cuts_or_outlasts_the_volume_envelope(bench) {
        assert_eq!(volumes(bench, &[1, 3, 1, 2], 3), [(10, 2), (11, 1)]);
        assert_eq!(volumes(bench, &[1, 3, 1, 2], 300), [(10, 2), (11, 2), (12, 296)]);
    }

    fn a_negative_duration_repeats_the_envelope_and_the_volume_wraps(bench) {
        assert_eq!(volumes(bench, &[1, 2, 3, 2], -2), [(12, 2), (15, 2), (2, 2), (5, 2)]);
    }

    fn no_steps_sets_the_volume_and_no_pause_is_256_ticks(bench) {
        assert_eq!(volumes(bench, &[2, 0, 5, 2, 1, 255, 0], 0), [(5, 2), (4, 256)]);
    }

    fn a_hardware_envelope_runs_through_steps_of_0(bench) {
        assert_eq!(volumes(bench, &[3, 0x8A, 1, 2, 2, 0, 3, 1, 2, 1], 0), [(16, 6), (2, 1)]);
        assert_eq!(bench.chips().ay[11..14], [1, 2, 10]);
    }

    fn a_hardware_section_at_the_end_lasts_256_ticks(bench) {
        assert_eq!(volumes(bench, &[2, 1, 1, 2, 0x8A, 1, 2], -2), [(10, 2), (1, 2), (16, 256)]);
    }

    fn a_tone_envelope_stays_on_its_last_step(bench) {
        assert_eq!(periods(bench, &[2, 2, 254, 2, 0, 5, 1], 300), [(298, 2), (296, 2), (301, 296)]);
    }

    fn a_tone_envelope_can_set_the_period_and_repeat(bench) {
        let played = periods(bench, &[0x82, 1, 100, 1, 0xF1, 5, 2], 7);
        assert_eq!(played, [(400, 1), (261, 2), (361, 1), (261, 2), (361, 1)]);
    }
}
