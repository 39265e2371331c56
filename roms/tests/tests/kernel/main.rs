//! The kernel: restarts, ROM and RAM switching, commands, events and timers.

mod calls;
mod commands;
mod events;
mod timers;

use rom_tests::Bench;

/// Where tests put their code, their data and their routines' results.
const CODE: u16 = 0x4000;
const DATA: u16 = 0x5000;
const RESULT: u16 = 0x6000;

/// Runs `source` as a subroutine.
fn run(bench: &mut Bench, source: &str) -> rom_tests::Out {
    bench.assemble(CODE, &format!("{source} : ret"));
    bench.call("&4000", &[], "-ix -iy")
}

/// Fits an upper ROM made of `source`.
fn fit(bench: &mut Bench, slot: u8, source: &str) {
    let screen = bench.peek(0xC000, 0x4000);
    let program = bench.assemble(0xC000, source);
    bench.poke(0xC000, &screen);
    bench.machine.set_upper_rom(slot, &std::array::from_fn(|at| program.bytes().get(at).copied().unwrap_or(0)));
}
