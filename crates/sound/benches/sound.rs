//! What the chip and the mixer cost together at 48 kHz: `cargo bench -p sound`. Each figure is the best of many tries.

use std::hint::black_box;
use std::time::Instant;

use ay::Ay;
use sound::Mixer;

const FRAME: u64 = 20_000;

/// Plays with these registers, and writes to the volume of channel A `writes` times in each frame.
fn measure(name: &str, registers: [u8; 14], writes: u64) {
    let mut ay = Ay::from_snapshot(8, std::array::from_fn(|index| registers.get(index).copied().unwrap_or(0)));
    let (mut mixer, mut samples) = (Mixer::new(48_000), Vec::new());
    let second = |_| {
        let start = Instant::now();
        for _ in 0..1_000_000 / FRAME {
            for write in 0..writes {
                ay.write(registers[8].saturating_sub(write as u8 % 4));
                ay.run(FRAME / writes, &mut mixer);
            }
            samples.clear();
            mixer.drain(black_box(&mut samples));
        }
        start.elapsed()
    };
    let best = (0..200).map(second).min().unwrap_or_default();
    println!("{name:<32}{:.3} ms for each emulated second", best.as_secs_f64() * 1000.0);
}

fn main() {
    measure("silence", [0; 14], 1);
    measure("three tones", [142, 0, 95, 0, 56, 2, 0, 0x38, 15, 13, 12, 0, 0, 0], 10);
    measure("tones, noise and envelope", [142, 0, 95, 0, 56, 2, 8, 0x28, 15, 13, 16, 35, 0, 10], 10);
    measure("three ultrasonic tones", [0, 0, 1, 0, 2, 0, 0, 0x38, 15, 15, 15, 0, 0, 0], 1);
    measure("samples at 10 kHz", [0, 0, 0, 0, 0, 0, 0, 0x3F, 15, 0, 0, 0, 0, 0], 200);
    measure("the fastest noise", [0, 0, 0, 0, 0, 0, 1, 0x07, 15, 15, 15, 0, 0, 0], 1);
}
