//! The chip against its data sheet, and its fast path against its exact step.

use ay::{Ay, Hearing, Output, ULTRASONIC};
use fastrand::Rng;

/// The levels in each microsecond, and the number of holds that they came in.
struct Trace {
    hearing: Hearing,
    levels: Vec<[u8; 3]>,
    holds: usize,
}

impl Output for Trace {
    fn hold(&mut self, levels: [u8; 3], micros: u32) {
        self.levels.extend(std::iter::repeat_n(levels, micros as usize));
        self.holds += 1;
    }

    fn hearing(&self) -> Hearing {
        self.hearing
    }
}

fn trace(ay: &mut Ay, micros: u64, hearing: Hearing) -> Trace {
    let mut trace = Trace { hearing, levels: Vec::new(), holds: 0 };
    ay.run(micros, &mut trace);
    trace
}

fn channel_a(ay: &mut Ay, micros: u64) -> Vec<u8> {
    trace(ay, micros, Hearing::Everything).levels.iter().map(|levels| levels[0]).collect()
}

/// How long each level lasts.
fn lengths(levels: &[u8]) -> Vec<usize> {
    levels.chunk_by(u8::eq).map(<[u8]>::len).collect()
}

fn set(ay: &mut Ay, register: u8, value: u8) {
    ay.select(register);
    ay.write(value);
}

fn with(writes: &[(u8, u8)]) -> Ay {
    let mut ay = Ay::new();
    writes.iter().for_each(|&(register, value)| set(&mut ay, register, value));
    ay
}

#[test]
fn registers_keep_only_the_bits_that_they_have() {
    let widths = [8, 4, 8, 4, 8, 4, 5, 8, 5, 5, 5, 8, 8, 4, 8, 8];
    for (register, width) in (0..).zip(widths) {
        assert_eq!(with(&[(register, 0xFF)]).read(0xFF), 0xFF >> (8 - width), "register {register}");
    }
    assert_eq!(Ay::from_snapshot(1, [0xFF; 16]).read(0xFF), 0x0F);
}

#[test]
fn an_address_over_15_deselects_the_chip() {
    for address in 16..=255 {
        let ay = with(&[(address, 0x33)]);
        assert_eq!((ay.registers(), ay.read(0)), ([0; 16], 0xFF));
    }
}

#[test]
fn a_port_reads_its_pins_and_as_an_output_pulls_them_low_too() {
    let mut ay = with(&[(14, 0x0F), (15, 0x12)]);
    let read = |ay: &mut Ay| {
        [14, 15].map(|port| {
            ay.select(port);
            ay.read(0x3C)
        })
    };
    assert_eq!(read(&mut ay), [0x3C, 0xFF]);
    set(&mut ay, 7, 0xC0);
    assert_eq!(read(&mut ay), [0x0C, 0x12]);
}

#[test]
fn a_tone_turns_over_every_8_periods_and_period_0_is_period_1() {
    for (period, half) in [(0u16, 8), (1, 8), (142, 1136), (4095, 32_760)] {
        let [low, high] = period.to_le_bytes();
        let mut ay = with(&[(0, low), (1, high), (7, 0x3E), (8, 15)]);
        assert_eq!(lengths(&channel_a(&mut ay, 4 * half as u64)), [half; 4]);
    }
}

#[test]
fn a_new_period_is_compared_with_the_count_so_far() {
    for (period, expected) in [(10, [8, 80]), (60, [80, 480])] {
        let mut ay = with(&[(0, 100), (7, 0x3E), (8, 15)]);
        ay.run(50 * 8, &mut ());
        set(&mut ay, 0, period);
        assert_eq!(lengths(&channel_a(&mut ay, 1000))[..2], expected);
    }
}

#[test]
fn noise_is_a_17_bit_sequence_shifted_every_16_periods() {
    const LENGTH: usize = (1 << 17) - 1;
    let levels = channel_a(&mut with(&[(6, 2), (7, 0x37), (8, 1)]), 32 * LENGTH as u64);
    assert!(lengths(&levels).iter().all(|length| length % 32 == 0));
    let bits: Vec<u8> = levels.into_iter().step_by(32).collect();
    assert!(bits.windows(18).all(|bits| bits[17] == bits[0] ^ bits[3]));
    assert_eq!(bits.iter().filter(|&&bit| bit == 1).count(), 1 << 16);
}

#[test]
fn the_envelope_shapes_are_those_of_the_data_sheet() {
    let (fall, rise) = (r"\___", "/___");
    let continuing = [r"\\\\", r"\___", r"\/\/", r"\^^^", "////", "/^^^", r"/\/\", "/___"];
    for (shape, picture) in (0..).zip([fall; 4].into_iter().chain([rise; 4]).chain(continuing)) {
        let level = |ramp, step| match ramp {
            '/' => step,
            '\\' => 15 - step,
            '^' => 15,
            _ => 0,
        };
        let expected: Vec<u8> =
            picture.chars().flat_map(|ramp| (0..16).flat_map(move |step| [level(ramp, step); 48])).collect();
        let mut ay = with(&[(7, 0x3F), (8, 16), (11, 3), (13, shape)]);
        assert_eq!(channel_a(&mut ay, 64 * 48), expected, "shape {shape}");
    }
}

#[test]
fn writing_the_same_shape_restarts_the_envelope() {
    let mut ay = with(&[(7, 0x3F), (8, 16), (11, 5), (13, 10)]);
    let first = channel_a(&mut ay, 16 * 37);
    ay.write(10);
    assert_eq!(channel_a(&mut ay, 16 * 37), first);
}

#[test]
fn a_volume_write_takes_effect_at_its_microsecond() {
    let mut ay = with(&[(7, 0x3F), (8, 3)]);
    assert_eq!(channel_a(&mut ay, 3), [3; 3]);
    ay.write(12);
    assert_eq!(channel_a(&mut ay, 2), [12; 2]);
}

#[test]
fn what_cannot_be_heard_makes_no_edges() {
    assert_eq!(trace(&mut Ay::new(), 100_000, Hearing::Everything).holds, 1);
    let ultrasonic = trace(&mut with(&[(0, 3), (7, 0x3E), (8, 9)]), 100_000, Hearing::Audible);
    assert_eq!((ultrasonic.holds, ultrasonic.levels[0]), (1, [9 | ULTRASONIC, 0, 0]));
    assert_eq!(trace(&mut with(&[(0, 4), (7, 0x3E), (8, 9)]), 3200, Hearing::Audible).holds, 100);
}

#[test]
fn runs_equal_steps_however_the_time_is_cut() {
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let (mut stepped, mut fast, mut deaf) = (Ay::new(), Ay::new(), Ay::new());
        for _ in 0..60 {
            for _ in 0..rng.u8(..5) {
                let (register, most) = (rng.u8(..14), [0, 3, 31, 255][rng.usize(..4)]);
                let value = if matches!(register, 1 | 3 | 5 | 12) && rng.u8(..4) > 0 { 0 } else { rng.u8(..=most) };
                [&mut stepped, &mut fast, &mut deaf].into_iter().for_each(|ay| set(ay, register, value));
            }
            let longest = [20, 300, 5000][rng.usize(..3)];
            let micros = rng.u64(..longest);
            let expected: Vec<_> = (0..micros).map(|_| stepped.step()).collect();
            let mut levels = Vec::new();
            while let left @ 1.. = micros - levels.len() as u64 {
                levels.extend(trace(&mut fast, rng.u64(..=left), Hearing::Everything).levels);
            }
            deaf.run(micros, &mut ());
            assert!(levels == expected, "seed {seed}");
            assert_eq!((&fast, &deaf), (&stepped, &stepped), "seed {seed}");
        }
    }
}

#[test]
fn hours_in_one_run_equal_the_same_in_many() {
    struct Total(u64);
    impl Output for Total {
        fn hold(&mut self, _: [u8; 3], micros: u32) {
            self.0 += u64::from(micros);
        }
    }
    let mut whole = with(&[(0, 255), (1, 15), (7, 0x3E), (8, 16), (11, 255), (12, 255), (13, 14)]);
    let (mut cut, mut total) = (whole.clone(), Total(0));
    whole.run(10_000 * 999_983, &mut total);
    (0..10_000).for_each(|_| cut.run(999_983, &mut ()));
    assert_eq!((whole, total.0), (cut, 10_000 * 999_983));
}
