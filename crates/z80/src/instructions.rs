//! The instructions, in the groups of the data sheet. Each body is the machine cycles that follow the opcode fetch.
//!
//! Operands have the data sheet's names: `r` a register, `ss` and `qq` a pair, `cc` a condition, `n` and `nn` a byte
//! and a word of the instruction. `hl` is the pair that stands for HL: itself, or IX or IY after a prefix.

mod arithmetic;
mod bits;
mod block;
mod jump;
mod load;
mod port;

use crate::registers::Pair;
use crate::registers::field::MEMORY;
use crate::{Bus, Z80};

impl Z80 {
    /// The address of the operand `(HL)`, or of `(IX+d)`, which takes five T-states to add up.
    #[inline(always)]
    fn operand_address(&mut self, bus: &mut impl Bus, hl: Pair) -> u16 {
        if hl == Pair::HL {
            return self.pair(Pair::HL);
        }
        let address = self.indexed_address(bus, hl);
        bus.idle(5);
        address
    }

    /// The address of `(IX+d)`, and the byte after `d`. Reading that byte overlaps three of the five T-states.
    #[inline(always)]
    fn indexed_address_and_byte(&mut self, bus: &mut impl Bus, index: Pair) -> (u16, u8) {
        let address = self.indexed_address(bus, index);
        let byte = self.immediate(bus);
        bus.idle(2);
        (address, byte)
    }

    #[inline(always)]
    fn indexed_address(&mut self, bus: &mut impl Bus, index: Pair) -> u16 {
        let displacement = self.displacement(bus);
        self.wz = self.pair(index).wrapping_add_signed(displacement);
        self.wz
    }

    /// Reads the register or the byte of memory that a register field names.
    #[inline(always)]
    fn operand<const R: u8>(&mut self, bus: &mut impl Bus, hl: Pair) -> u8 {
        match R {
            MEMORY => {
                let address = self.operand_address(bus, hl);
                bus.read(address)
            }
            _ => *self.register(R, hl),
        }
    }

    /// An instruction that writes A to an address leaves A in W, and only the low byte of the next address in Z.
    #[inline(always)]
    fn latch_after_writing_a(&mut self, address: u16) {
        self.wz = u16::from_le_bytes([(address as u8).wrapping_add(1), self.a]);
    }
}
