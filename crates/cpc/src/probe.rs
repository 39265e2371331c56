//! Watching a machine from between its instructions.

use ppi::Port;
use z80::Z80;

use crate::board::Board;
use crate::ports::TAPE_WRITE;

/// Watches the CPU as it runs. A run without one pays nothing for the possibility.
pub trait Probe {
    /// Called before each instruction.
    fn before_instruction(&mut self, view: &View<'_>);
}

/// The socket of a ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Socket {
    /// At &0000.
    Lower,
    /// At &C000, in this slot.
    Upper(u8),
}

/// What a probe can see.
pub struct View<'a> {
    pub(crate) cpu: &'a Z80,
    pub(crate) board: &'a Board,
}

impl View<'_> {
    /// The CPU.
    #[inline]
    pub fn cpu(&self) -> &Z80 {
        self.cpu
    }

    /// The microsecond in which the instruction starts.
    #[inline]
    pub fn now(&self) -> u64 {
        self.board.next_start()
    }

    /// The byte that the CPU would read at `address`.
    #[inline]
    pub fn peek(&self, address: u16) -> u8 {
        self.board.memory.read(address)
    }

    /// The ROM that the CPU would read at `address`, if it would not read the RAM.
    #[inline]
    pub fn rom_at(&self, address: u16) -> Option<Socket> {
        self.board.memory.rom_at(address)
    }

    /// The level that is being sent to the tape.
    pub fn tape_output(&self) -> bool {
        self.board.ppi.output(Port::C) & TAPE_WRITE != 0
    }
}
