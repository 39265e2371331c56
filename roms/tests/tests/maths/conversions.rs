//! Between reals, whole numbers and decimal digits.

use rom_tests::{In, on_both};

use crate::real::{LARGEST, Real, Status, X, call, on};

on_both! {
    fn integers_become_reals(bench) {
        for magnitude in [0, 1, 2, 255, 256, 12_345, 65_535] {
            for (sign, factor) in [(0x7F, 1.0), (0x80, -1.0)] {
                let out = bench.call("REAL_FROM_INTEGER", &[In::HL(magnitude), In::DE(X), In::A(sign)], "bc");
                assert_eq!((out.hl, Real::at(bench, X).value()), (X, factor * f64::from(magnitude)));
            }
        }
    }

    fn four_and_five_bytes_become_reals(bench) {
        for bytes in [0, 1, 0x100, 0x12_3456, 0x8000_0001, 0xFFFF_FFFF] {
            let operands = [Real(0x55 << 32 | bytes), Real(0)];
            let (x, out) = call(bench, "REAL_FROM_BINARY", operands, &[In::A(0x80)], "bc de hl -ix");
            assert_eq!((x.value(), out.carry), (-(bytes as f64), true));
            let (x, out) = call(bench, "REAL_FROM_LONG_BINARY", operands, &[In::A(0), In::C(0x80)], "de hl -ix");
            assert_eq!((x, out.carry), (Real::of((bytes << 8 | 0x80) as f64), true));
        }
    }

    fn to_integer_rounds_a_half_away_from_zero(bench) {
        for x in [0.0, -0.2, 0.5, -0.5, 2.49, 255.5, -32_768.0, 65_535.4, 65_535.5, -1e9] {
            let (kept, out) = on(bench, "REAL_TO_INTEGER", x, &[], "bc de -ix");
            let (whole, is_negative) = (x.round(), x.round() < 0.0);
            assert_eq!((kept, out.carry), (Real::of(x), whole.abs() < 65_536.0), "{x}");
            if out.carry {
                assert_eq!((f64::from(out.hl), out.a > 0x7F, out.f > 0x7F), (whole.abs(), is_negative, is_negative));
            }
        }
    }

    fn to_binary_fix_and_int_round_their_own_ways(bench) {
        let ways =
            [("REAL_TO_BINARY", f64::round as fn(f64) -> f64), ("REAL_FIX", f64::trunc), ("REAL_INT", f64::floor)];
        for (entry, round) in ways {
            for size in [0.0, 1e-20, 0.5, 1.0, 255.5, 256.0, 65_535.75, 1e8 + 0.25, 4_294_967_295.0] {
                for x in [size, -size] {
                    let (result, out) = on(bench, entry, x, &[], "de hl -ix");
                    let magnitude = round(x).abs() as u32;
                    let length = (magnitude.max(1).ilog(256) + 1) as u8;
                    let expected = (magnitude, if x < 0.0 { 0x80 } else { 0 }, length, true);
                    assert_eq!((result.0 as u32, out.b, out.c, out.carry), expected, "{entry} {x}");
                }
            }
            let (kept, out) = on(bench, entry, -4_294_967_296.0, &[], "bc de hl -ix");
            assert_eq!((kept.value(), out.carry), (-4_294_967_296.0, false));
        }
    }

    fn to_decimal_gives_nine_digits(bench) {
        for (x, digits, power) in [
            (1.25, 125_000_000, -8),
            (-0.012_345, 123_450_000, -10),
            (999_999_999.25, 999_999_999, 0),
            (999_999_999.5, 100_000_000, 1),
            (1e20, 100_000_000, 12),
            (-1e-20, 100_000_000, -28),
            (LARGEST, 170_141_183, 30),
        ] {
            let (result, out) = on(bench, "REAL_TO_DECIMAL", x, &[], "-ix -iy");
            let sign = if x < 0.0 { 0xFF } else { 1 };
            assert_eq!((result.0 as u32, out.e as i8), (digits, power), "{x}");
            assert_eq!((out.b, out.d, out.c, out.hl), (sign, sign, 4, X + 3));
        }
        let (result, out) = call(bench, "REAL_TO_DECIMAL", [Real(0x9234_5678), Real(0)], &[], "hl -ix -iy");
        assert_eq!((result.0 as u8, out.b, out.c, out.e), (0, 0, 1, 0));
    }

    fn scaling_by_powers_of_ten(bench) {
        let mut scale = |x: f64, power: i8| {
            let (result, out) = on(bench, "REAL_SCALE_BY_TEN", x, &[In::A(power as u8)], "hl -ix -iy");
            (result.value(), Status::of(&out))
        };
        for power in -13..=26 {
            let expected = Real::of(10f64.powi(power.into())).value();
            assert_eq!(scale(1.0, power), (expected, Status::Done), "{power}");
        }
        assert_eq!(scale(-1.0, 39), (-LARGEST, Status::Overflow));
        assert_eq!(scale(1.0, -60), (0.0, Status::Done));
    }
}
