//! Powers, logarithms and trigonometry, held to the host's.

use std::f64::consts::{FRAC_PI_2, PI};

use rom_tests::{Bench, In, on_both};

use crate::real::Status::{DivisionByZero, Done, Improper, Overflow};
use crate::real::{LARGEST, Real, between, on, work_out};

/// The error may be `limit` times the larger of 1 and the result.
#[track_caller]
fn assert_close(bench: &mut Bench, entry: &str, [low, high]: [f64; 2], limit: f64, host: impl Fn(f64) -> f64) {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..60 {
        let x = between(&mut random, low, high);
        let (result, status) = work_out(bench, entry, x, 2.75);
        assert_eq!(status, Done);
        assert!((result - host(x)).abs() <= limit * host(x).abs().max(1.0), "{entry} {x} gave {result}");
    }
}

on_both! {
    fn pi_is_the_nearest_real(bench) {
        let (x, out) = on(bench, "REAL_PI", 0.0, &[], "a bc hl");
        assert_eq!((x, out.carry), (Real::of(PI), true));
    }

    fn powers_and_logarithms_are_accurate(bench) {
        assert_close(bench, "REAL_SQR", [0.0, 100.0], 2e-9, f64::sqrt);
        assert_close(bench, "REAL_POWER", [0.0, 10.0], 4e-9, |x| x.powf(2.75));
        assert_close(bench, "REAL_LOG", [0.0, 4.0], 1e-9, f64::ln);
        assert_close(bench, "REAL_LOG10", [0.0, 1e30], 1e-9, f64::log10);
        assert_close(bench, "REAL_EXP", [-3.0, 3.0], 2e-9, f64::exp);
        assert_close(bench, "REAL_EXP", [80.0, 88.0], 4e-8, f64::exp);
    }

    fn trigonometry_is_accurate_in_both_units(bench) {
        for (mode, unit) in [(1, PI / 180.0), (0, 1.0)] {
            bench.call("REAL_SET_ANGLE_MODE", &[In::A(mode)], "af bc de hl");
            let turn = [-2.0 * PI / unit, 2.0 * PI / unit];
            assert_close(bench, "REAL_SIN", turn, 3e-9, |x| (x * unit).sin());
            assert_close(bench, "REAL_SIN", [0.0, 2e-5], 1e-14, |x| (x * unit).sin());
            assert_close(bench, "REAL_COS", turn, 4e-9, |x| (x * unit).cos());
            assert_close(bench, "REAL_TAN", [-1.0 / unit, 1.0 / unit], 3e-9, |x| (x * unit).tan());
            assert_close(bench, "REAL_ATN", [-3.0, 3.0], 2e-9, |x| x.atan() / unit);
        }
    }

    fn exact_cases_and_errors(bench) {
        for (entry, x, y, expected) in [
            ("REAL_POWER", 2.0, 10.0, (1024.0, Done)),
            ("REAL_POWER", 3.0, 20.0, (3_486_784_401.0, Done)),
            ("REAL_POWER", -2.0, -3.0, (-0.125, Done)),
            ("REAL_POWER", -1.0, 1_000_001.0, (-1.0, Done)),
            ("REAL_POWER", 0.0, 0.0, (1.0, Done)),
            ("REAL_POWER", 0.0, 2.0, (0.0, Done)),
            ("REAL_POWER", 1e30, -2.0, (0.0, Done)),
            ("REAL_POWER", 0.0, -1.0, (LARGEST, DivisionByZero)),
            ("REAL_POWER", 1e30, 2.0, (LARGEST, Overflow)),
            ("REAL_POWER", 2.0, 127.0, (LARGEST, Overflow)),
            ("REAL_POWER", -2.0, 0.5, (2.0, Improper)),
            ("REAL_SQR", 0.0, 0.0, (0.0, Done)),
            ("REAL_SQR", 9.0, 0.0, (3.0, Done)),
            ("REAL_SQR", 16.0, 0.0, (4.0, Done)),
            ("REAL_SQR", -1.0, 0.0, (1.0, Improper)),
            ("REAL_LOG", 1.0, 0.0, (0.0, Done)),
            ("REAL_LOG", 0.0, 0.0, (0.0, Overflow)),
            ("REAL_LOG10", 1000.0, 0.0, (3.0, Done)),
            ("REAL_LOG10", -1.0, 0.0, (-1.0, Overflow)),
            ("REAL_EXP", 0.0, 0.0, (1.0, Done)),
            ("REAL_EXP", 88.5, 0.0, (LARGEST, Overflow)),
            ("REAL_EXP", 1e9, 0.0, (LARGEST, Overflow)),
            ("REAL_EXP", -88.9, 0.0, (0.0, Done)),
            ("REAL_EXP", -100.0, 0.0, (0.0, Done)),
            ("REAL_SIN", 0.0, 0.0, (0.0, Done)),
            ("REAL_SIN", PI, 0.0, (0.0, Done)),
            ("REAL_COS", 0.0, 0.0, (1.0, Done)),
            ("REAL_COS", FRAC_PI_2, 0.0, (0.0, Done)),
            ("REAL_TAN", FRAC_PI_2, 0.0, (LARGEST, DivisionByZero)),
            ("REAL_ATN", 0.0, 0.0, (0.0, Done)),
            ("REAL_ATN", 1.0, 0.0, (Real(0x80_490F_DAA0).value(), Done)),
        ] {
            assert_eq!(work_out(bench, entry, x, y), expected, "{entry} {x} {y}");
        }
        for entry in ["REAL_SIN", "REAL_COS", "REAL_TAN"] {
            assert_eq!(work_out(bench, entry, 1e6, 0.0).1, Improper);
        }
    }

    fn familiar_angles_in_degrees(bench) {
        bench.call("REAL_SET_ANGLE_MODE", &[In::A(0xFF)], "af bc de hl");
        for (entry, angle, expected) in [
            ("REAL_SIN", 30.0, Real::of(0.5)),
            ("REAL_SIN", 90.0, Real(0x80_7FFF_FFFF)),
            ("REAL_COS", 60.0, Real(0x7F_7FFF_FFFC)),
            ("REAL_COS", 270.0, Real(0)),
            ("REAL_TAN", 45.0, Real::of(1.0)),
        ] {
            assert_eq!(work_out(bench, entry, angle, 0.0), (expected.value(), Done), "{entry} {angle}");
        }
    }
}
