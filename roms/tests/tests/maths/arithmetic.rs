//! The four operations, signs and random numbers.

use rom_tests::{In, on_both};

use crate::real::Status::{DivisionByZero, Done, Overflow};
use crate::real::{LARGEST, Real, SEED, between, call, on, work_out};

on_both! {
    fn move_copies_five_bytes(bench) {
        let (x, out) = call(bench, "REAL_MOVE", [Real(0), Real(0x12_3456_789A)], &[], "a bc de hl");
        assert_eq!((x, out.carry), (Real(0x12_3456_789A), true));
    }

    fn products_and_quotients_are_rounded_to_the_nearest(bench) {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let [x, y] = [1e4, 3.0].map(|size| between(&mut random, -size, size));
            assert_eq!(work_out(bench, "REAL_MULTIPLY", x, y), (Real::of(x * y).value(), Done));
            assert_eq!(work_out(bench, "REAL_DIVIDE", x, y), (Real::of(x / y).value(), Done));
        }
    }

    fn sums_within_the_guard_bits_are_rounded_to_the_nearest(bench) {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..200 {
            let [x, y] = [(); 2].map(|()| between(&mut random, 1.0, 200.0) * if random.bool() { 1.0 } else { -1.0 });
            assert_eq!(work_out(bench, "REAL_ADD", x, y), (Real::of(x + y).value(), Done));
            assert_eq!(work_out(bench, "REAL_REVERSE_SUBTRACT", x, y), (Real::of(y - x).value(), Done));
        }
    }

    fn a_term_33_places_down_is_ignored(bench) {
        assert_eq!(work_out(bench, "REAL_ADD", 1.0, -1.5 * 2f64.powi(-33)), (1.0, Done));
        assert_eq!(work_out(bench, "REAL_ADD", 1.0, -(2f64.powi(-32))), (1.0 - 2f64.powi(-32), Done));
    }

    fn zeros_overflow_and_underflow(bench) {
        for (entry, x, y, expected) in [
            ("REAL_ADD", 0.0, 2.5, (2.5, Done)),
            ("REAL_ADD", 2.5, 0.0, (2.5, Done)),
            ("REAL_ADD", 2.5, -2.5, (0.0, Done)),
            ("REAL_ADD", -1e38, -1e38, (-LARGEST, Overflow)),
            ("REAL_REVERSE_SUBTRACT", 2.5, 0.0, (-2.5, Done)),
            ("REAL_MULTIPLY", 0.0, 1e30, (0.0, Done)),
            ("REAL_MULTIPLY", 1e-30, 1e-30, (0.0, Done)),
            ("REAL_MULTIPLY", 1e30, -1e30, (-LARGEST, Overflow)),
            ("REAL_DIVIDE", 1e-30, 1e30, (0.0, Done)),
            ("REAL_DIVIDE", 1e30, 1e-30, (LARGEST, Overflow)),
            ("REAL_DIVIDE", -1.0, 0.0, (-LARGEST, DivisionByZero)),
            ("REAL_DIVIDE", 0.0, 0.0, (LARGEST, DivisionByZero)),
        ] {
            assert_eq!(work_out(bench, entry, x, y), expected, "{entry} {x} {y}");
        }
    }

    fn compare_and_sign_order_the_reals(bench) {
        let values = [-1e9, -1.000_000_001, -1.0, -1e-9, 0.0, 1e-9, 1.0, 1.000_000_001, 1.000_001, 1.001, 1.5, 1e9];
        let expected = |x: f64, y: f64| (x.total_cmp(&y) as i8 as u8, x < y, x == y);
        for x in values {
            let (_, out) = on(bench, "REAL_SIGN", x, &[], "bc de hl -ix");
            assert_eq!((out.a, out.carry, out.zero), expected(x, 0.0));
            for y in values {
                let (kept, out) = call(bench, "REAL_COMPARE", [x, y].map(Real::of), &[], "bc de hl -ix -iy");
                assert_eq!((kept, (out.a, out.carry, out.zero)), (Real::of(x), expected(x, y)), "{x} {y}");
            }
        }
    }

    fn negate_flips_the_sign(bench) {
        for (x, top) in [(2.5, 0xA0), (-2.5, 0x20)] {
            let (result, out) = on(bench, "REAL_NEGATE", x, &[], "bc de hl -ix");
            assert_eq!((result.value(), out.a, out.carry), (-x, top, false));
        }
    }

    fn random_numbers_follow_their_seed(bench) {
        let next = |bench: &mut _, entry| on(bench, entry, 1.0, &[], "hl -ix").0;
        bench.call("REAL_RESET_RANDOM", &[], "af bc de");
        assert_eq!(next(bench, "REAL_RANDOM"), Real(0x7F_0B3B_CE50));
        assert_eq!(next(bench, "REAL_LAST_RANDOM"), Real(0x7F_0B3B_CE50));
        on(bench, "REAL_SEED_RANDOM", -2.5, &[], "c -ix");
        assert_eq!(next(bench, "REAL_RANDOM"), Real(0x80_459D_E728));
        call(bench, "REAL_SEED_RANDOM", [Real(0x1234_5678), Real(0)], &[In::C(0)], "c -ix");
        assert_eq!(bench.peek(SEED, 4), 0x8965_6C07u32.to_le_bytes(), "any zero gives the first seed");
    }
}
