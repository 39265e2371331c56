//! A whole CPC as one value.

use disc::Disc;
use serde::{Deserialize, Serialize};
use z80::{Registers, Z80};

use crate::board::Board;
use crate::bus::Bus;
use crate::{BANK_SIZE, Drive, Key, Outputs, Probe, Spec, scheduler};

/// All the state of a CPC. The same state and the same timed inputs give the same result on every host.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "crate::stored::Unchecked")]
pub struct Machine {
    pub(crate) cpu: Z80,
    pub(crate) board: Board,
}

impl Machine {
    /// A machine at power-on, with its ROM sockets empty.
    pub fn new(spec: Spec) -> Self {
        Self { cpu: Z80::new(), board: Board::new(spec) }
    }

    /// The hardware.
    pub fn spec(&self) -> Spec {
        self.board.spec
    }

    /// Plugs the Digiblaster in, or pulls it out.
    pub fn set_digiblaster(&mut self, is_plugged_in: bool) {
        self.board.spec.digiblaster = is_plugged_in;
    }

    /// The ROM at &0000.
    pub fn lower_rom(&self) -> &[u8] {
        self.board.memory.lower_rom()
    }

    /// Fits the ROM at &0000.
    pub fn set_lower_rom(&mut self, rom: &[u8; BANK_SIZE]) {
        self.board.memory.set_lower_rom(rom);
    }

    /// Fits a ROM at &C000.
    pub fn set_upper_rom(&mut self, slot: u8, rom: &[u8; BANK_SIZE]) {
        self.board.memory.set_upper_rom(slot, rom);
    }

    /// Microseconds since power-on.
    pub fn now(&self) -> u64 {
        self.board.next_start()
    }

    /// Runs to the first gap between instructions at or after the microsecond `end`. How a stretch of time is cut
    /// into calls makes no difference.
    pub fn run_until(&mut self, end: u64, outputs: &mut Outputs, probe: Option<&mut dyn Probe>) {
        scheduler::run_until(&mut self.cpu, &mut Bus::new(&mut self.board, outputs), end, probe);
    }

    /// Pulls the reset line. The RAM, the discs and the tape stay as they are.
    pub fn reset(&mut self) {
        self.cpu.reset();
        self.board.reset();
    }

    /// Presses or releases a key, or a switch of a joystick.
    pub fn set_key(&mut self, key: Key, down: bool) {
        self.board.keyboard.set(key, down);
    }

    /// The CPU's registers.
    pub fn registers(&self) -> Registers {
        self.cpu.registers()
    }

    /// Sets the CPU's registers.
    pub fn set_registers(&mut self, registers: &Registers) {
        self.cpu.set_registers(registers);
    }

    /// The byte of RAM that the CPU has at `address`, whether or not a ROM hides it.
    pub fn peek(&self, address: u16) -> u8 {
        self.ram()[self.board.memory.place_of_write(address)]
    }

    /// Writes a byte to the RAM that the CPU has at `address`.
    pub fn poke(&mut self, address: u16, value: u8) {
        self.board.memory.store(self.board.memory.place_of_write(address), value);
    }

    /// All the RAM: the base 64 KB, then each extra block.
    pub fn ram(&self) -> &[u8] {
        self.board.memory.ram()
    }

    /// Puts a disc in a drive, in place of the one that was there.
    pub fn insert_disc(&mut self, drive: Drive, disc: Disc) {
        self.board.fdc.insert(self.board.now(), drive, disc);
    }

    /// The disc in a drive, with all that has been written to it.
    pub fn disc(&self, drive: Drive) -> Option<&Disc> {
        self.board.fdc.disc(drive)
    }

    /// Takes the disc out of a drive.
    pub fn eject_disc(&mut self, drive: Drive) {
        self.board.fdc.eject(self.board.now(), drive);
    }

    /// Moves the write-protect tab of the disc in a drive.
    pub fn set_write_protected(&mut self, drive: Drive, protected: bool) {
        self.board.fdc.set_write_protected(drive, protected);
    }

    /// The drive whose light is on.
    pub fn active_drive(&self) -> Option<Drive> {
        self.board.fdc.active_drive()
    }

    /// Whether a drive is seeking, reading or writing.
    pub fn is_disc_working(&self) -> bool {
        self.board.fdc.is_working()
    }

    /// The sound chip's registers.
    pub fn sound_registers(&self) -> [u8; 16] {
        self.board.ay.registers()
    }

    /// Whether the motor of the disc drives is on.
    pub fn is_disc_turning(&self) -> bool {
        self.board.fdc.is_motor_on()
    }
}
