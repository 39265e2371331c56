//! Tests of the whole board, on programs of our own.

mod digiblaster;
mod laziness;
mod picture;
mod snapshots;
mod timing;
mod wiring;

use crate::{CrtcType, Machine, Model, Outputs, Spec};

const FRAME: u64 = 19_968;

/// The CRTC's registers as the firmware sets them.
const STANDARD: [u8; 14] = [63, 40, 46, 0x8E, 38, 0, 25, 30, 0, 7, 0, 0, 0x30, 0];

struct Rig {
    machine: Machine,
    outputs: Outputs,
}

impl Rig {
    /// A 6128 with the standard screen and no ROMs, about to run `source` from &0000 in RAM.
    fn new(source: &str) -> Self {
        Self::with_spec(Spec::new(Model::Cpc6128), source)
    }

    fn with_crtc(crtc: CrtcType, source: &str) -> Self {
        Self::with_spec(Spec { crtc, ..Spec::new(Model::Cpc6128) }, source)
    }

    fn with_spec(spec: Spec, source: &str) -> Self {
        let mut rig = Self { machine: Machine::new(spec), outputs: Outputs::new(48_000) };
        rig.machine.board.video.gate_array.write(0x8D);
        rig.machine.board.follow_rom_switches();
        (0..).zip(STANDARD).for_each(|(register, value)| rig.set_crtc(register, value));
        let program = z80_asm::assemble("test", &format!(" org 0\n{source}")).unwrap();
        rig.load(0, program.bytes());
        rig
    }

    fn load(&mut self, address: usize, bytes: &[u8]) {
        self.machine.board.memory.ram_mut()[address..][..bytes.len()].copy_from_slice(bytes);
    }

    fn set_crtc(&mut self, register: u8, value: u8) {
        self.machine.board.video.crtc.select(register);
        self.machine.board.video.crtc.write(value);
    }

    fn run(&mut self, micros: u64) -> &mut Self {
        self.machine.run_until(self.machine.now() + micros, &mut self.outputs, None);
        self
    }

    /// Runs one instruction, or takes an interrupt, and says how many NOPs that took.
    fn step(&mut self) -> u64 {
        let start = self.machine.now();
        self.run(1).machine.now() - start
    }

    fn a(&self) -> u8 {
        self.machine.cpu.a()
    }
}
