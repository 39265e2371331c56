//! `run_length`, `advance` and `line_length` against single ticks, under random writes.

use crtc::{Counters, Crtc, Outputs, Snapshot, Type};
use fastrand::Rng;

const TYPES: [Type; 2] = [Type::Type0, Type::Type1];

/// Mostly small, so that counters meet their registers, and each other's edge cases, all the time.
fn value_for(register: u8, rng: &mut Rng) -> u8 {
    match (register, rng.u8(..10)) {
        (3 | 8 | 12 | 13, 0..6) | (_, 0) => rng.u8(..),
        (0..=2, 1..6) => rng.u8(..24),
        (5 | 8, 1..8) => 0,
        _ => rng.u8(..4),
    }
}

fn random_chip(kind: Type, rng: &mut Rng) -> Crtc {
    let mut snapshot = Snapshot::default();
    snapshot.registers = std::array::from_fn(|register| value_for(register as u8, rng));
    snapshot.counters = rng.bool().then(|| Counters {
        c0: value_for(0, rng),
        c4: value_for(4, rng),
        c9: value_for(9, rng),
        c5: value_for(5, rng),
        hsync_count: rng.u8(..),
        vsync_count: rng.u8(..),
        in_hsync: rng.bool(),
        in_vsync: rng.bool(),
        in_adjust: rng.bool(),
    });
    Crtc::from_snapshot(kind, &snapshot)
}

/// Calls `walk` again and again on chips that are written to in between. It moves the chip on.
fn for_random_programs(mut walk: impl FnMut(&mut Crtc, &mut Rng)) {
    for kind in TYPES {
        for seed in 0..300 {
            let mut rng = Rng::with_seed(seed);
            let mut crtc = random_chip(kind, &mut rng);
            let calm = rng.u8(2..60);
            for _ in 0..1000 {
                while rng.u8(..calm) == 0 {
                    let register = rng.u8(..14);
                    crtc.select(register);
                    crtc.write(value_for(register, &mut rng));
                }
                walk(&mut crtc, &mut rng);
            }
        }
    }
}

fn later(outputs: Outputs, characters: u32) -> Outputs {
    Outputs { address: (outputs.address + characters as u16) & 0x3FFF, ..outputs }
}

#[test]
fn a_run_has_steady_outputs_and_advancing_equals_ticking() {
    for_random_programs(|fast, rng| {
        let (first, length) = (fast.outputs(), fast.run_length());
        assert!(first.address < 0x4000 && first.raster < 32);
        let n = if rng.bool() { length } else { rng.u32(1..=length) };
        let mut slow = fast.clone();
        for i in 0..n {
            assert_eq!(slow.outputs(), later(first, i), "{i} characters on from {fast:?}");
            slow.tick();
        }
        fast.advance(n);
        assert_eq!(*fast, slow);
    });
}

#[test]
fn a_line_has_one_raster_no_start_of_vsync_and_at_most_two_ends_of_hsync() {
    for_random_programs(|crtc, rng| {
        let (first, mut ahead) = (crtc.outputs(), crtc.clone());
        let (mut last, mut hsync_ends) = (first, 0);
        for i in 1..crtc.line_length() {
            ahead.tick();
            let now = ahead.outputs();
            assert_eq!((now.address, now.raster), (later(first, i).address, first.raster), "{crtc:?}");
            assert!(last.vsync || !now.vsync, "{crtc:?}");
            hsync_ends += u32::from(last.hsync && !now.hsync);
            last = now;
        }
        assert!(hsync_ends <= 2, "{crtc:?}");
        crtc.advance(rng.u32(1..=crtc.run_length()));
    });
}

#[test]
fn a_standard_frame_takes_four_runs_a_line() {
    for kind in TYPES {
        let mut snapshot = Snapshot::default();
        snapshot.registers[..10].copy_from_slice(&[63, 40, 46, 0x8E, 38, 0, 25, 30, 0, 7]);
        let mut crtc = Crtc::from_snapshot(kind, &snapshot);
        for _ in 0..312 {
            assert_eq!(crtc.line_length(), 64);
            for length in [40, 6, 14, 4] {
                assert_eq!(crtc.run_length(), length);
                crtc.advance(length);
            }
        }
    }
}
