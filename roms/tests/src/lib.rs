//! A bench for the firmware's tests, and no part of the product. It boots a 6128 with a foreground ROM that only
//! waits, and calls the firmware as a program would. Each test runs on the free ROMs and, with the corpus, on the
//! originals, which shows that the test is right.

mod basic;
mod call;
pub mod dialogue;
mod roms;

use cpc::{Key, Machine, Model, Outputs, Probe, Spec};

pub use basic::Basic;
pub use call::{Call, In, Out};
pub use roms::{Firmware, address_of};

/// Where the CPU waits between calls, with interrupts on.
pub const PARK: u16 = 0x9FF0;
/// A frame, in microseconds.
pub const FRAME: u64 = 19_968;

/// Declares tests that take a booted [`Bench`]. Each runs on the free ROMs, and with the corpus on the originals.
/// `on_both! { with_dos; … }` boots them with the disc system.
#[macro_export]
macro_rules! on_both {
    ($(fn $name:ident($bench:ident) $body:block)*) => { $crate::on_both! { new; $(fn $name($bench) $body)* } };
    ($boot:ident; $(fn $name:ident($bench:ident) $body:block)*) => {$(
        mod $name {
            #[allow(unused_imports)]
            use super::*;

            fn test($bench: &mut $crate::Bench) $body

            #[test]
            fn free() {
                test(&mut $crate::Bench::$boot($crate::Firmware::Free));
            }

            #[test]
            #[ignore = "needs the corpus"]
            fn corpus_original() {
                test(&mut $crate::Bench::$boot($crate::Firmware::Original));
            }
        }
    )*};
}

/// Runs `work` on each firmware, prints the emulated time that it took, and fails if ours took longer.
pub fn assert_no_slower(what: &str, boot: fn(Firmware) -> Bench, work: impl Fn(&mut Bench)) {
    let [free, original] = [Firmware::Free, Firmware::Original].map(|firmware| {
        let mut bench = boot(firmware);
        work(&mut bench);
        bench.micros_in_calls
    });
    println!("{what}: {free} µs, and {original} µs on the original");
    assert!(free <= original, "{what} is slower than on the original");
}

/// A booted machine.
pub struct Bench {
    /// The machine.
    pub machine: Machine,
    /// Its picture, sound and printing.
    pub outputs: Outputs,
    /// Whose ROMs it has.
    pub firmware: Firmware,
    /// The emulated time that calls have taken so far.
    pub micros_in_calls: u64,
    /// Fills the registers that a call does not name.
    random: fastrand::Rng,
}

/// The registers of the chips, which the CPU cannot read back.
pub struct Chips {
    /// The hardware colours of the pens and the border.
    pub inks: [u8; 17],
    /// The Gate Array's mode and ROM switches.
    pub rmr: u8,
    /// The RAM configuration.
    pub banking: u8,
    /// The selected upper ROM.
    pub rom: u8,
    /// The CRTC's registers.
    pub crtc: [u8; 18],
    /// The PPI's port C.
    pub ppi_c: u8,
    /// The sound chip's registers.
    pub ay: [u8; 16],
}

impl Bench {
    /// A 6128 with a printer and no disc system.
    pub fn new(firmware: Firmware) -> Self {
        Self::boot(firmware, Model::Cpc6128, |_| {})
    }

    /// A 6128 whose disc system has been started by KL ROM WALK. The drives are empty.
    pub fn with_dos(firmware: Firmware) -> Self {
        let mut bench = Self::boot(firmware, Model::Cpc6128, |machine| machine.set_upper_rom(7, firmware.dos()));
        bench.call("KL_ROM_WALK", &[In::DE(0x0040), In::HL(0xABFF)], "-ix -iy");
        bench.micros_in_calls = 0;
        bench
    }

    /// Boots `model` with the 6128's operating system, after `fit` has added what else it needs.
    pub fn boot(firmware: Firmware, model: Model, fit: impl FnOnce(&mut Machine)) -> Self {
        let mut spec = Spec::new(model);
        spec.printer = true;
        let mut machine = Machine::new(spec);
        machine.set_lower_rom(firmware.os());
        machine.set_upper_rom(0, roms::waiting_foreground());
        fit(&mut machine);
        let mut bench = Self::around(machine, firmware);
        bench.run_to_park("booting", 5_000_000, None);
        bench
    }

    fn around(machine: Machine, firmware: Firmware) -> Self {
        let (outputs, random) = (Outputs::new(48_000), fastrand::Rng::with_seed(1));
        Self { machine, outputs, firmware, micros_in_calls: 0, random }
    }

    /// Lets the machine run.
    pub fn run(&mut self, micros: u64) {
        self.machine.run_until(self.machine.now() + micros, &mut self.outputs, None);
        self.outputs.mixer().drain(&mut Vec::new());
    }

    /// Holds keys down together for three frames, and leaves them up for three.
    pub fn tap(&mut self, keys: &[Key]) {
        for down in [true, false] {
            keys.iter().for_each(|&key| self.machine.set_key(key, down));
            self.run(3 * FRAME);
        }
    }

    /// Writes to the RAM.
    pub fn poke(&mut self, address: u16, bytes: &[u8]) {
        (address..=u16::MAX).zip(bytes).for_each(|(address, &byte)| self.machine.poke(address, byte));
    }

    /// Reads the base 64 KB of RAM.
    pub fn peek(&self, address: u16, length: usize) -> Vec<u8> {
        self.machine.ram()[address.into()..][..length].to_vec()
    }

    /// Reads a word of RAM.
    pub fn word(&self, address: u16) -> u16 {
        let bytes = self.peek(address, 2);
        u16::from_le_bytes([bytes[0], bytes[1]])
    }

    /// Assembles `source`, which may use the firmware's names, into the RAM at `address`.
    pub fn assemble(&mut self, address: u16, source: &str) -> z80_asm::Program {
        let program = roms::assemble(address, source);
        self.poke(address, program.bytes());
        program
    }

    /// The chips' registers, by way of a snapshot.
    pub fn chips(&self) -> Chips {
        fn array<const N: usize>(bytes: &[u8]) -> [u8; N] {
            std::array::from_fn(|index| bytes[index])
        }
        let file = self.machine.to_snapshot();
        let (inks, crtc, ay) = (array(&file[0x2F..]), array(&file[0x43..]), array(&file[0x5B..]));
        Chips { inks, rmr: file[0x40] & 0x0F, banking: file[0x41], rom: file[0x55], crtc, ppi_c: file[0x58], ay }
    }

    /// Runs until the CPU comes back to [`PARK`]. Returns the microsecond in which it did.
    fn run_to_park(&mut self, what: &str, limit: u64, probe: Option<&mut dyn Probe>) -> u64 {
        struct Arrival<'a>(Option<u64>, Option<&'a mut dyn Probe>);
        impl Probe for Arrival<'_> {
            fn before_instruction(&mut self, view: &cpc::View<'_>) {
                if view.cpu().pc() == PARK {
                    self.0.get_or_insert(view.now());
                } else if let Some(probe) = &mut self.1 {
                    probe.before_instruction(view);
                }
            }
        }
        let (mut arrival, start) = (Arrival(None, probe), self.machine.now());
        loop {
            let (now, pc) = (self.machine.now(), self.machine.registers().pc);
            match arrival.0 {
                Some(time) if pc == PARK => return time,
                _ => assert!(now - start < limit, "{what} did not return: the CPU is at &{pc:04X}"),
            }
            let slice = if arrival.0.is_some() { 16 } else { ((now - start) / 8).clamp(16, FRAME) };
            self.machine.run_until(now + slice, &mut self.outputs, Some(&mut arrival));
        }
    }
}
