//! The same random calls on both firmwares: results and times.

use fastrand::Rng;
use rom_tests::{Bench, Firmware, In};

use crate::real::{Real, SEED, Status, X, between, call};

fn both() -> [Bench; 2] {
    [Firmware::Free, Firmware::Original].map(Bench::new)
}

/// Favours the ends of the range, the edges of whole numbers, and runs of equal bits.
fn awkward(random: &mut Rng) -> Real {
    let exponent = match random.u8(..4) {
        0 => random.u64(..256),
        1 => random.choice([0, 1, 2, 0x40, 0x41, 0x80, 0x81, 0x90, 0xA0, 0xA1, 0xBF, 0xC0, 0xFE, 0xFF]).unwrap(),
        _ => random.u64(0x70..0xA4),
    };
    let (bits, run) = (random.u32(..), u32::MAX >> random.u32(1..32));
    let mantissa = random.choice([bits, bits, bits | run, bits & !run, bits & (run | 1 << 31)]).unwrap();
    Real(exponent << 32 | u64::from(mantissa))
}

/// What a call leaves that its contract defines.
fn outcome(bench: &mut Bench, entry: &str, operands: [Real; 2], [a, c]: [u8; 2]) -> String {
    let integer = [In::HL((operands[0].0 ^ operands[0].0 >> 24) as u16 >> (c % 16)), In::DE(X)];
    let pointers = if entry == "REAL_FROM_INTEGER" { &integer[..] } else { &[] };
    let (x, out) = call(bench, entry, operands, &[&[In::A(a), In::C(c)], pointers].concat(), "-ix -iy");
    match entry {
        "REAL_FROM_INTEGER" | "REAL_NEGATE" => format!("{x:X?}"),
        "REAL_COMPARE" | "REAL_SIGN" => format!("{:?}", (out.a, out.carry, out.zero)),
        "REAL_TO_INTEGER" => format!("{:?}", out.carry.then_some((out.hl, out.a > 0x7F))),
        "REAL_TO_BINARY" | "REAL_FIX" | "REAL_INT" => format!("{:X?}", (x, out.carry.then_some(out.bc))),
        "REAL_TO_DECIMAL" => format!("{:X?}", (x, out.bc, out.e, out.hl)),
        "REAL_SEED_RANDOM" => format!("{:X?}", bench.peek(SEED, 4)),
        _ => format!("{:?}", (x.value(), Status::of(&out))),
    }
}

const EXACT: [&str; 18] = [
    "REAL_FROM_INTEGER",
    "REAL_FROM_BINARY",
    "REAL_FROM_LONG_BINARY",
    "REAL_TO_INTEGER",
    "REAL_TO_BINARY",
    "REAL_FIX",
    "REAL_INT",
    "REAL_TO_DECIMAL",
    "REAL_SCALE_BY_TEN",
    "REAL_ADD",
    "REAL_REVERSE_SUBTRACT",
    "REAL_MULTIPLY",
    "REAL_DIVIDE",
    "REAL_COMPARE",
    "REAL_SIGN",
    "REAL_SEED_RANDOM",
    "REAL_RANDOM",
    "REAL_LAST_RANDOM",
];

/// Each function, the range of its operands, and the least percentage of results that must be equal in every bit.
const FUNCTIONS: [(&str, [f64; 2], usize); 9] = [
    ("REAL_SQR", [0.0, 1000.0], 80),
    ("REAL_POWER", [0.0, 10.0], 80),
    ("REAL_EXP", [-20.0, 20.0], 80),
    ("REAL_LOG", [0.0, 10.0], 99),
    ("REAL_LOG10", [0.0, 1000.0], 99),
    ("REAL_SIN", [-400.0, 400.0], 99),
    ("REAL_COS", [-400.0, 400.0], 99),
    ("REAL_TAN", [-400.0, 400.0], 99),
    ("REAL_ATN", [-4.0, 4.0], 97),
];

#[test]
#[ignore = "needs the corpus"]
fn corpus_arithmetic_is_equal_bit_for_bit() {
    let (mut benches, mut random) = (both(), Rng::with_seed(4));
    for _ in 0..2000 {
        let x = awkward(&mut random);
        let near = Real(x.0 ^ random.u64(..) >> random.u32(31..64) ^ random.u64(..) & Real::SIGN);
        let operands = [x, if random.u8(..4) == 0 { near } else { awkward(&mut random) }];
        let inputs = [random.i8(..) >> random.u8(..4), random.i8(..)].map(|byte| byte as u8);
        for entry in EXACT {
            let [ours, theirs] = benches.each_mut().map(|bench| outcome(bench, entry, operands, inputs));
            assert_eq!(ours, theirs, "{entry} on {operands:X?} with {inputs:X?}");
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_functions_mostly_agree_in_every_bit() {
    const CALLS: usize = 500;
    let (mut benches, mut random) = (both(), Rng::with_seed(5));
    for (entry, [low, high], least) in FUNCTIONS {
        let (mut bits, mut digits) = (0, 0);
        for turn in 0..CALLS {
            let operands = [(); 2].map(|()| Real::of(between(&mut random, low, high)));
            let [ours, theirs] = benches.each_mut().map(|bench| {
                bench.call("REAL_SET_ANGLE_MODE", &[In::A(turn as u8 & 1)], "");
                call(bench, entry, operands, &[], "-ix -iy").0.value()
            });
            assert!((ours - theirs).abs() <= theirs.abs() * 2e-8, "{entry} on {operands:X?}: {ours}, not {theirs}");
            bits += usize::from(ours == theirs);
            digits += usize::from(format!("{ours:.8e}") == format!("{theirs:.8e}"));
        }
        println!("{entry}: of {CALLS} results, {bits} are equal in bits and {digits} in nine digits");
        assert!(bits * 100 >= least * CALLS, "{entry}");
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_sines_agree_near_the_axes() {
    let (mut benches, mut random) = (both(), Rng::with_seed(7));
    for _ in 0..600 {
        let is_degrees = random.bool();
        let axis = f64::from(random.i8(-4..=4)) * if is_degrees { 90.0 } else { std::f64::consts::FRAC_PI_2 };
        let angle = Real::of(axis + (random.f64() - 0.5) * 2f64.powi(random.i32(-30..0)));
        for entry in ["REAL_SIN", "REAL_COS", "REAL_TAN"] {
            let [ours, theirs] = benches.each_mut().map(|bench| {
                bench.call("REAL_SET_ANGLE_MODE", &[In::A(is_degrees.into())], "");
                outcome(bench, entry, [angle; 2], [0; 2])
            });
            assert_eq!(ours, theirs, "{entry} {}", angle.value());
        }
    }
}

/// The 8 µs above allow for interrupts, which fall unevenly, and for the few cycles that the shortest calls lose.
#[test]
#[ignore = "needs the corpus"]
fn corpus_no_slower_and_not_much_faster() {
    let (mut benches, mut random) = (both(), Rng::with_seed(6));
    let functions = FUNCTIONS.map(|(entry, ..)| (entry, 40));
    for (entry, calls) in EXACT.map(|entry| (entry, 1500)).into_iter().chain(functions) {
        for is_whole in [false, true] {
            benches.iter_mut().for_each(|bench| bench.micros_in_calls = 0);
            for _ in 0..calls {
                let values = [(); 2].map(|()| between(&mut random, 1.0, 12.0));
                let operands = values.map(|value| Real::of(if is_whole { value.round() } else { value }));
                let inputs = [random.i8(-4..=4) as u8, random.u8(..)];
                for bench in &mut benches {
                    outcome(bench, entry, operands, inputs);
                }
            }
            let [ours, theirs] = benches.each_ref().map(|bench| bench.micros_in_calls);
            println!("{entry}, whole {is_whole}: {} µs, and {} µs on the original", ours / calls, theirs / calls);
            assert!((theirs * 4 / 5..=theirs + 8 * calls).contains(&ours), "{entry}");
        }
    }
}
