//! CSW and WAV.

use std::io::Write;

use fastrand::Rng;
use tape::Tape;

use crate::{descriptions, file, tape};

pub(crate) fn zlib(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn csw_1(flags: u8, runs: &[u8]) -> Vec<u8> {
    [&b"Compressed Square Wave\x1A\x01\x01"[..], &35_000u16.to_le_bytes(), &[1, flags, 0, 0, 0], runs].concat()
}

/// It has a header extension, and a wrong count of pulses.
fn csw_2(compression: u8, runs: &[u8]) -> Vec<u8> {
    let header = [&44_100u32.to_le_bytes()[..], &[9; 4], &[compression, 0, 2], &[b' '; 16 + 2]].concat();
    [b"Compressed Square Wave\x1A\x02\0", &header[..], runs].concat()
}

fn pulses(image: &[u8]) -> Vec<(bool, u32)> {
    Tape::parse(image).unwrap().pulses().map(|pulse| (pulse.is_high(), pulse.t_states())).collect()
}

fn error(image: &[u8]) -> String {
    Tape::parse(image).unwrap_err().to_string()
}

#[test]
fn a_csw_has_short_and_long_pulses_and_a_first_level() {
    let runs = [3, 0, 0, 1, 0, 0, 255];
    assert_eq!(pulses(&csw_1(0, &runs)), [(false, 300), (true, 25_600), (false, 25_500)]);
    assert_eq!(pulses(&csw_1(1, &runs))[0], (true, 300));
    assert_eq!(pulses(&csw_2(2, &zlib(&runs))), pulses(&csw_2(1, &runs)));
}

#[test]
fn a_csws_edges_do_not_drift() {
    assert_eq!(Tape::parse(&csw_2(1, &[1; 441_000])).unwrap().length(), 10_000_000);
}

#[test]
fn a_bad_csw_is_refused_with_its_cause() {
    assert!(error(&csw_2(3, &[1])).contains("method 3"));
    assert!(error(&csw_2(2, &[1, 2, 3])).contains("damaged"));
    assert!(error(&csw_2(1, &[])[..40]).contains("cut short"));
    assert!(error(&csw_2(2, &zlib(&vec![1; 65 << 20]))).contains("more than 64 MB"));
}

#[derive(Clone, Copy, Debug)]
struct Sound {
    hertz: u32,
    bits: u16,
    is_float: bool,
    is_extensible: bool,
    gains: &'static [f64],
    /// DC, hum and hiss, as shares of the loudest gain.
    dirt: [f64; 3],
}

const CLEAN: Sound =
    Sound { hertz: 44_100, bits: 16, is_float: false, is_extensible: false, gains: &[0.8], dirt: [0.0; 3] };
const DIRTY: Sound = Sound { gains: &[0.02], dirt: [10.0, 1.0, 0.25], ..CLEAN };

fn wav(tape: &Tape, sound: Sound) -> Vec<u8> {
    let Sound { hertz, bits, is_float, is_extensible, gains, dirt: [dc, hum, hiss] } = sound;
    let (mut data, mut rng, mut end, mut frames, mut wave) = (Vec::new(), Rng::with_seed(1), 0, 0, 0.0);
    let loudest = gains.iter().copied().fold(0.0, f64::max);
    for pulse in tape.pulses() {
        end += u64::from(pulse.t_states());
        let level = if pulse.t_states() > 20_000 { 0.0 } else { f64::from(pulse.is_high()) * 2.0 - 1.0 };
        while frames * 3_500_000 < end * u64::from(hertz) {
            wave += (level - wave) * (25_000.0 / f64::from(hertz)).min(1.0);
            let mains = (frames as f64 / f64::from(hertz) * 50.0 * std::f64::consts::TAU).sin();
            for gain in gains {
                let sample = wave * gain + loudest * (dc + hum * mains + hiss * (rng.f64() * 2.0 - 1.0));
                let whole = ((sample * 2e9) as i32).to_le_bytes();
                match (bits, is_float) {
                    (8, _) => data.push(whole[3] ^ 0x80),
                    (32, true) => data.extend((sample as f32).to_le_bytes()),
                    (64, true) => data.extend(sample.to_le_bytes()),
                    _ => data.extend(&whole[4 - usize::from(bits / 8)..]),
                }
            }
            frames += 1;
        }
    }
    let (tag, channels) = (if is_float { 3 } else { 1 }, gains.len() as u16);
    let mut format = vec![tag, channels, hertz as u16, (hertz >> 16) as u16, 0, 0, channels * bits / 8, bits];
    if is_extensible {
        format[0] = 0xFFFE;
        format.extend([22, bits, 0, 0, tag, 0, 0, 0, 0, 0, 0, 0]);
    }
    let format: Vec<u8> = format.into_iter().flat_map(u16::to_le_bytes).collect();
    let chunk = |id: &[u8], body: &[u8]| [id, &(body.len() as u32).to_le_bytes(), body].concat();
    [&b"RIFF\0\0\0\0WAVE"[..], &chunk(b"fmt ", &format), b"JUNK\x01\0\0\0x\0", &chunk(b"data", &data)].concat()
}

/// The names are only found in a header whose CRC is right, so the list shows that every bit of them came through.
const NAMES: [&str; 2] = ["GAME.BAS block 1", "GAME.BAS block 2"];

fn two_blocks() -> Tape {
    tape(&[b"\x20\xE8\x03", &file("GAME.BAS", 1), &file("GAME.BAS", 2)])
}

#[test]
fn every_kind_of_wav_is_read_and_split_at_its_silences() {
    let sounds = [
        CLEAN,
        Sound { bits: 8, hertz: 11_025, ..CLEAN },
        Sound { bits: 24, hertz: 96_000, is_extensible: true, ..DIRTY },
        Sound { bits: 32, hertz: 22_050, ..DIRTY },
        Sound { bits: 32, is_float: true, is_extensible: true, ..DIRTY },
        Sound { bits: 64, is_float: true, hertz: 16_000, ..CLEAN },
        Sound { gains: &[0.0, 0.02], ..DIRTY },
        Sound { gains: &[0.02, 0.0], ..DIRTY },
        Sound { gains: &[0.02, -0.02], ..DIRTY },
        Sound { gains: &[0.001], ..DIRTY },
    ];
    for sound in sounds {
        let read = Tape::read_wav(&wav(&two_blocks(), sound)[..]).unwrap();
        assert_eq!(descriptions(&read), NAMES, "{sound:?}");
        assert!(read.length().abs_diff(two_blocks().length()) < 5000, "{sound:?}");
    }
}

#[test]
fn a_wavs_stated_length_is_believed_only_if_a_chunk_follows() {
    let right = wav(&two_blocks(), Sound { hertz: 16_000, ..CLEAN });
    let expected = Tape::parse(&right).unwrap();
    for length in [0, 1001, u32::MAX] {
        let mut wrong = right.clone();
        wrong[50..54].copy_from_slice(&length.to_le_bytes());
        assert_eq!(Tape::parse(&wrong).unwrap(), expected, "{length}");
    }
    assert_eq!(Tape::parse(&[&right[..], b"LIST\0\x10\0\0", &[0x55; 4096]].concat()).unwrap(), expected);
}

#[test]
fn a_wav_is_saved_as_its_pulses() {
    let read = Tape::parse(&wav(&two_blocks(), DIRTY)).unwrap();
    let saved: Tape = serde_json::from_str(&serde_json::to_string(&read).unwrap()).unwrap();
    assert!(saved.pulses().eq(read.pulses()));
}

#[test]
fn a_bad_wav_is_refused_with_its_cause() {
    let mut bytes = wav(&tape(&[b"\x20\xE8\x03"]), Sound { gains: &[0.0], ..CLEAN });
    assert_eq!(error(&bytes), "the tape is blank");
    assert!(error(&bytes[..30]).contains("cut short"));
    bytes[20] = 0x55;
    assert!(error(&bytes).contains("format &0055"));
}

#[test]
fn a_damaged_recording_is_refused_or_plays_for_its_stated_length() {
    let short = tape(&[&crate::tone(900, 40)]);
    let sounds = [CLEAN, Sound { bits: 32, is_float: true, is_extensible: true, gains: &[1.0, 0.5], ..DIRTY }];
    let runs = [5, 9, 0, 1, 1, 0, 0, 7];
    let samples = [wav(&short, sounds[0]), wav(&short, sounds[1]), csw_1(0, &runs), csw_2(2, &zlib(&runs))];
    let mut played = 0;
    for seed in 0..4000 {
        let mut rng = Rng::with_seed(seed);
        let mut bytes = samples[rng.usize(..4)].clone();
        for _ in 0..rng.u8(..4) {
            let at = rng.usize(12..bytes.len().min(100));
            bytes[at] = [0, 0xFF, rng.u8(..)][rng.usize(..3)];
        }
        if rng.u8(..4) == 0 {
            bytes.truncate(rng.usize(..bytes.len()));
        }
        if let Ok(tape) = Tape::parse(&bytes) {
            let t_states: u64 = tape.pulses().map(|pulse| u64::from(pulse.t_states())).sum();
            assert_eq!(tape.length(), (t_states * 2).div_ceil(7), "seed {seed}");
            played += 1;
        }
    }
    assert!((1000..3500).contains(&played), "{played} played");
}
