//! What comes out of the mixer, measured.

use std::f64::consts::TAU;

use ay::{Ay, Output};
use fastrand::Rng;
use sound::Mixer;

const SECOND: u32 = 1_000_000;

fn drained(mixer: &mut Mixer) -> Vec<[i16; 2]> {
    let mut samples = Vec::new();
    mixer.drain(&mut samples);
    samples
}

fn tone(channel: usize, period: u16, volume: u8) -> Ay {
    let mut registers = [0; 16];
    registers[2 * channel..][..2].copy_from_slice(&period.to_le_bytes());
    (registers[7], registers[8 + channel]) = (0x38, volume);
    Ay::from_snapshot(0, registers)
}

/// One second of each side, after the DC has gone.
fn record(rate: u32, mut play: impl FnMut(&mut Mixer)) -> [Vec<f64>; 2] {
    let mut mixer = Mixer::new(rate);
    play(&mut mixer);
    let samples = drained(&mut mixer);
    [0, 1].map(|side| samples[samples.len() - rate as usize..].iter().map(|pair| f64::from(pair[side])).collect())
}

fn record_chip(rate: u32, mut ay: Ay) -> [Vec<f64>; 2] {
    record(rate, |mixer| ay.run(1_500_000, mixer))
}

fn rms(second: &[f64]) -> f64 {
    (second.iter().map(|sample| sample * sample).sum::<f64>() / second.len() as f64).sqrt()
}

/// The amplitude at one frequency, through a Hann window.
fn amplitude(second: &[f64], hertz: f64) -> f64 {
    let (mut real, mut imaginary) = (0.0, 0.0);
    for (index, sample) in second.iter().enumerate() {
        let turn = TAU * index as f64 / second.len() as f64;
        let windowed = sample * (1.0 - turn.cos());
        real += windowed * (turn * hertz).cos();
        imaginary += windowed * (turn * hertz).sin();
    }
    2.0 * real.hypot(imaginary) / second.len() as f64
}

fn decibels(ratio: f64) -> f64 {
    20.0 * ratio.log10()
}

#[test]
fn period_142_is_440_hz_at_any_rate() {
    for rate in [8000, 44_100, 48_000, 192_000] {
        let [left, _] = record_chip(rate, tone(0, 142, 15));
        let cycles = left.windows(2).filter(|pair| pair[0] < 0.0 && pair[1] >= 0.0).count();
        assert!(matches!(cycles, 440 | 441), "{cycles} cycles at {rate}");
        assert!(amplitude(&left, 62_500.0 / 142.0) > 1.2 * rms(&left));
    }
}

#[test]
fn a_is_left_b_is_centre_and_c_is_right() {
    let [a, b, c] = [0, 1, 2].map(|channel| record_chip(48_000, tone(channel, 142, 15)));
    assert!(rms(&a[0]) > 8000.0 && rms(&a[1]) == 0.0);
    assert!(c[0] == a[1] && c[1] == a[0] && b[0] == b[1]);
    assert!((rms(&b[0]) / rms(&a[0]) - 10.0 / 22.0).abs() < 0.001);
}

#[test]
fn volume_is_logarithmic() {
    let loudness: Vec<f64> = (0..16).map(|volume| rms(&record_chip(8000, tone(0, 142, volume))[0])).collect();
    assert_eq!(loudness[0], 0.0);
    assert!(loudness[1..].windows(2).all(|pair| (1.3..4.5).contains(&decibels(pair[1] / pair[0]))));
    assert!((decibels(loudness[15] / loudness[1]) - 37.9).abs() < 0.2);
}

#[test]
fn the_response_is_flat_from_60_hz_to_15_khz() {
    let fundamental = |period| amplitude(&record_chip(48_000, tone(0, period, 15))[0], 62_500.0 / f64::from(period));
    for period in [1000, 10, 4] {
        assert!(decibels(fundamental(period) / fundamental(62)).abs() < 0.1, "period {period}");
    }
}

#[test]
fn harmonics_over_the_nyquist_rate_do_not_fold_into_hearing() {
    for (rate, period) in [(48_000, 7), (48_000, 13), (44_100, 7), (44_100, 11)] {
        let [left, _] = record_chip(rate, tone(0, period, 15));
        let (pitch, rate) = (62_500.0 / f64::from(period), f64::from(rate));
        let fundamental = amplitude(&left, pitch);
        for hertz in (3..30).step_by(2).map(|harmonic| pitch * f64::from(harmonic)) {
            let alias = (hertz - (hertz / rate).round() * rate).abs();
            if hertz > rate / 2.0 && alias < 19_500.0 {
                let level = decibels(amplitude(&left, alias) / fundamental);
                assert!(level < -75.0, "{hertz} Hz at {rate} folds at {level} dB");
            }
        }
    }
}

#[test]
fn an_ultrasonic_tone_is_silent_and_halves_the_level_that_it_carries() {
    for period in 0..=3 {
        assert_eq!(rms(&record_chip(48_000, tone(0, period, 15))[0]), 0.0);
    }
    // A 500 Hz wave played through the volume register, over a tone of period 1: as the chip gives it to the mixer,
    // and with every edge.
    let play = |run: fn(&mut Ay, &mut Mixer)| {
        let mut ay = tone(0, 1, 0);
        ay.select(8);
        let [left, _] = record(48_000, |mixer| {
            for half in 0..1200 {
                ay.write(half as u8 % 2 * 15);
                run(&mut ay, mixer);
            }
        });
        amplitude(&left, 500.0)
    };
    let averaged = play(|ay, mixer| ay.run(1000, mixer));
    let exact = play(|ay, mixer| (0..1000).for_each(|_| mixer.hold(ay.step(), 1)));
    assert!(exact > 5000.0 && (averaged / exact - 1.0).abs() < 0.01);
}

#[test]
fn a_steady_level_fades_to_exactly_0() {
    let mut mixer = Mixer::new(48_000);
    for levels in [[15; 3], [0; 3]] {
        mixer.hold(levels, SECOND);
        let samples = drained(&mut mixer);
        assert!(samples[30][0].abs() > 20_000);
        assert!(samples[24_000..].iter().all(|&sample| sample == [0, 0]));
    }
}

#[test]
fn full_volume_does_not_clip() {
    for half_period in [24, 32, 40, 64, 100, 1000, 32_760, 200_000] {
        let mut mixer = Mixer::new(48_000);
        for rest in [0, 15] {
            mixer.hold([rest; 3], SECOND / 4);
            (0..20).for_each(|half| mixer.hold([half % 2 * 15; 3], half_period));
        }
        let peak = drained(&mut mixer).as_flattened().iter().map(|sample| sample.unsigned_abs()).max().unwrap();
        assert!((24_000..32_000).contains(&peak), "{peak} with halves of {half_period}");
    }
}

#[test]
fn the_count_of_samples_never_drifts() {
    for (rate, millihertz) in [(44_100.0, 44_100_000), (47_812.345, 47_812_345)] {
        let (mut mixer, mut count) = (Mixer::new(48_000), 0);
        mixer.set_rate(rate);
        for frame in 1..=10_000 {
            mixer.hold([0; 3], 19_968);
            count += drained(&mut mixer).len() as u64;
            assert_eq!(count, frame * 19_968 * millihertz / 1_000_000_000);
        }
    }
}

#[test]
fn absurd_rates_and_the_longest_hold_are_safe() {
    for (rate, expected) in [(0.0, 1000), (-1.0, 1000), (f64::NAN, 1000), (f64::INFINITY, 768_000)] {
        let mut mixer = Mixer::new(0);
        mixer.set_rate(rate);
        mixer.hold([255; 3], SECOND);
        assert_eq!(drained(&mut mixer).len(), expected);
    }
    let mut mixer = Mixer::new(1000);
    mixer.hold([15; 3], u32::MAX);
    assert_eq!(drained(&mut mixer).len(), 4_294_967);
}

#[test]
fn samples_do_not_depend_on_how_holds_and_drains_are_cut() {
    for seed in 0..30 {
        let mut rng = Rng::with_seed(seed);
        let rate = rng.u32(8000..100_000);
        let (mut whole, mut cut, mut samples) = (Mixer::new(rate), Mixer::new(rate), Vec::new());
        for _ in 0..300 {
            let (levels, longest) = ([(); 3].map(|()| rng.u8(..16)), [10, 500, 50_000][rng.usize(..3)]);
            let mut micros = rng.u32(..longest);
            whole.hold(levels, micros);
            while micros > 0 {
                let part = rng.u32(..=micros);
                cut.hold(levels, part);
                micros -= part;
                if rng.bool() {
                    cut.drain(&mut samples);
                }
            }
        }
        cut.drain(&mut samples);
        assert!(samples == drained(&mut whole), "seed {seed}");
    }
}
