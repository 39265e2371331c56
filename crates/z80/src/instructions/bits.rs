//! The rotate and shift group, and the bit set, reset and test group.

use crate::decode::fields;
use crate::flags::sz53p;
use crate::registers::Pair;
use crate::registers::field::MEMORY;
use crate::{Bus, Z80};

impl Z80 {
    /// What the CB opcode with the fields `x` and `y` makes of a byte. BIT has no result.
    #[inline(always)]
    fn bit_operation(&mut self, x: u8, y: u8, value: u8, leak: u8) -> Option<u8> {
        match x {
            0 => Some(self.shift(y, value)),
            1 => {
                self.bit(y, value, leak);
                None
            }
            2 => Some(value & !(1 << y)), // RES
            _ => Some(value | 1 << y),    // SET
        }
    }

    #[inline(always)]
    pub(crate) fn bit_operation_on_register(&mut self, x: u8, y: u8, r: u8) {
        let value = *self.register(r, Pair::HL);
        if let Some(result) = self.bit_operation(x, y, value, value) {
            *self.register(r, Pair::HL) = result;
        }
    }

    /// Returns what it wrote.
    #[inline(always)]
    pub(crate) fn bit_operation_on_memory(&mut self, bus: &mut impl Bus, x: u8, y: u8, address: u16) -> Option<u8> {
        let value = bus.read(address);
        bus.idle(1);
        let result = self.bit_operation(x, y, value, (self.wz >> 8) as u8)?;
        bus.write(address, result);
        Some(result)
    }

    /// `DD CB d op` and `FD CB d op`. The opcode comes in a plain read, so R does not count it. The operand is always
    /// `(IX+d)`, and a register that the opcode names gets a copy of the result.
    #[inline(never)]
    pub(crate) fn indexed_bit_operation(&mut self, bus: &mut impl Bus, index: Pair) {
        let (address, opcode) = self.indexed_address_and_byte(bus, index);
        let (x, y, r) = fields(opcode);
        if let Some(result) = self.bit_operation_on_memory(bus, x, y, address)
            && r != MEMORY
        {
            *self.register(r, Pair::HL) = result;
        }
    }

    /// `RLD`
    #[inline(always)]
    pub(crate) fn rld(&mut self, bus: &mut impl Bus) {
        self.rotate_digits(bus, |digit, byte| (byte >> 4, byte << 4 | digit));
    }

    /// `RRD`
    #[inline(always)]
    pub(crate) fn rrd(&mut self, bus: &mut impl Bus) {
        self.rotate_digits(bus, |digit, byte| (byte & 0x0F, digit << 4 | byte >> 4));
    }

    /// `rotate` takes the low digit of A and the byte at HL, and gives their new values.
    #[inline(always)]
    fn rotate_digits(&mut self, bus: &mut impl Bus, rotate: impl Fn(u8, u8) -> (u8, u8)) {
        let address = self.pair(Pair::HL);
        let (digit, byte) = rotate(self.a & 0x0F, bus.read(address));
        bus.idle(4);
        bus.write(address, byte);
        self.wz = address.wrapping_add(1);
        self.a = self.a & 0xF0 | digit;
        self.set_flags(sz53p(self.a) | self.carry());
    }
}
