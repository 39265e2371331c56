//! The key manager.

mod compared;
mod reading;
mod scanning;
mod tables;

use cpc::Key;
use rom_tests::{Bench, FRAME};

/// The original makes its first scan most of a second after it starts.
fn settle(bench: &mut Bench) {
    bench.run(50 * FRAME);
}

/// Presses or releases keys, and waits for two scans.
fn hold(bench: &mut Bench, keys: &[Key], down: bool) {
    keys.iter().for_each(|&key| bench.machine.set_key(key, down));
    bench.run(2 * FRAME + FRAME / 4);
}

fn drain(bench: &mut Bench, entry: &str) -> Vec<u8> {
    let next = || Some(bench.call(entry, &[], "bc de hl")).filter(|out| out.carry).map(|out| out.a);
    std::iter::from_fn(next).take(300).collect()
}

/// The characters that are waiting.
fn typed(bench: &mut Bench) -> Vec<u8> {
    drain(bench, "KM_READ_CHAR")
}
