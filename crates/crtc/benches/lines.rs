//! What a scan line costs on the fast path, with the firmware's registers: `cargo bench -p crtc`.

use std::hint::black_box;
use std::time::Instant;

use crtc::{Crtc, Snapshot, Type};

const LINES: u32 = 312 * 500;

fn main() {
    for kind in [Type::Type0, Type::Type1] {
        let mut snapshot = Snapshot::default();
        snapshot.registers[..14].copy_from_slice(&[63, 40, 46, 0x8E, 38, 0, 25, 30, 0, 7, 0, 0, 0x30, 0]);
        let mut crtc = Crtc::from_snapshot(kind, &snapshot);
        let best = (0..50).map(|_| {
            let start = Instant::now();
            run(&mut crtc, LINES * 64);
            start.elapsed()
        });
        let nanoseconds = best.min().unwrap_or_default().as_secs_f64() * 1e9 / f64::from(LINES);
        println!("type {}: {nanoseconds:.1} ns a line", kind.number());
    }
}

fn run(crtc: &mut Crtc, mut characters: u32) {
    while characters > 0 {
        let crtc = black_box(&mut *crtc);
        black_box(crtc.outputs());
        let n = crtc.run_length().min(characters);
        crtc.advance(n);
        characters -= n;
    }
}
