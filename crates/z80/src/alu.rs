//! The arithmetic and logic unit: results and their flags, with no bus cycles.

use crate::Z80;
use crate::cpu::After;
use crate::flags::{self, CARRY, FLAGS_53, HALF, PV, SIGN, SUBTRACT, ZERO, sz53, sz53p, when};

/// H, overflow and carry, from the bits that took a carry or a borrow in an 8-bit sum: `a ^ b ^ result`.
#[inline(always)]
fn carry_flags(carries: u32) -> u8 {
    let overflow = (carries >> 5 ^ carries >> 6) as u8 & PV;
    carries as u8 & HALF | overflow | (carries >> 8) as u8 & CARRY
}

/// `a + b + carry` and its flags.
#[inline(always)]
fn add(a: u8, b: u8, carry: u8) -> (u8, u8) {
    let sum = u32::from(a) + u32::from(b) + u32::from(carry);
    (sum as u8, sz53(sum as u8) | carry_flags(u32::from(a ^ b) ^ sum))
}

/// `a - b - borrow` and its flags.
#[inline(always)]
pub(crate) fn subtract(a: u8, b: u8, borrow: u8) -> (u8, u8) {
    let difference = u32::from(a).wrapping_sub(u32::from(b) + u32::from(borrow));
    (difference as u8, sz53(difference as u8) | carry_flags(u32::from(a ^ b) ^ difference) | SUBTRACT)
}

/// The shift that an opcode's field names: its result, and the bit that falls out.
#[inline(always)]
fn shift(operation: u8, value: u8, carry: u8) -> (u8, u8) {
    let (top, bottom) = (value >> 7, value & 1);
    match operation {
        0 => (value.rotate_left(1), top),         // RLC
        1 => (value.rotate_right(1), bottom),     // RRC
        2 => (value << 1 | carry, top),           // RL
        3 => (value >> 1 | carry << 7, bottom),   // RR
        4 => (value << 1, top),                   // SLA
        5 => (value >> 1 | value & 0x80, bottom), // SRA
        6 => (value << 1 | 1, top),               // SLL, undocumented
        _ => (value >> 1, bottom),                // SRL
    }
}

impl Z80 {
    #[inline(always)]
    pub(crate) fn carry(&self) -> u8 {
        self.f & CARRY
    }

    /// The operation on A that an opcode's field names.
    #[inline(always)]
    pub(crate) fn accumulate(&mut self, operation: u8, value: u8) {
        let a = self.a;
        let (result, flags) = match operation {
            0 => add(a, value, 0),                     // ADD
            1 => add(a, value, self.carry()),          // ADC
            2 => subtract(a, value, 0),                // SUB
            3 => subtract(a, value, self.carry()),     // SBC
            4 => (a & value, sz53p(a & value) | HALF), // AND
            5 => (a ^ value, sz53p(a ^ value)),        // XOR
            6 => (a | value, sz53p(a | value)),        // OR
            // CP takes flags 3 and 5 from its operand.
            _ => (a, subtract(a, value, 0).1 & !FLAGS_53 | value & FLAGS_53),
        };
        self.a = result;
        self.set_flags(flags);
    }

    /// INC for a step of 1, and DEC for -1.
    #[inline(always)]
    pub(crate) fn count(&mut self, value: u8, step: i8) -> u8 {
        let result = value.wrapping_add_signed(step);
        let flags = if step > 0 { flags::incremented(result) } else { flags::decremented(result) };
        self.set_flags(flags | self.carry());
        result
    }

    /// RLCA, RRCA, RLA and RRA.
    #[inline(always)]
    pub(crate) fn rotate_a(&mut self, operation: u8) {
        let (result, carry) = shift(operation, self.a, self.carry());
        self.a = result;
        self.set_flags(self.f & (SIGN | ZERO | PV) | result & FLAGS_53 | carry);
    }

    /// The rotations and shifts of the CB page.
    #[inline(always)]
    pub(crate) fn shift(&mut self, operation: u8, value: u8) -> u8 {
        let (result, carry) = shift(operation, value, self.carry());
        self.set_flags(sz53p(result) | carry);
        result
    }

    /// BIT. Flags 3 and 5 come from `leak`: the register that is tested, or W for a byte of memory.
    #[inline(always)]
    pub(crate) fn bit(&mut self, bit: u8, value: u8, leak: u8) {
        let tested = value & 1 << bit;
        self.set_flags(tested & SIGN | when(tested == 0, ZERO | PV) | HALF | leak & FLAGS_53 | self.carry());
    }

    #[inline]
    pub(crate) fn daa(&mut self) {
        let carry = self.carry() != 0 || self.a > 0x99;
        let half = self.f & HALF != 0 || self.a & 0x0F > 9;
        let correction = when(carry, 0x60) | when(half, 0x06);
        let result =
            if self.f & SUBTRACT == 0 { self.a.wrapping_add(correction) } else { self.a.wrapping_sub(correction) };
        self.set_flags(sz53p(result) | (self.a ^ result) & HALF | self.f & SUBTRACT | when(carry, CARRY));
        self.a = result;
    }

    #[inline(always)]
    pub(crate) fn cpl(&mut self) {
        self.a = !self.a;
        self.set_flags(self.f & (SIGN | ZERO | PV | CARRY) | self.a & FLAGS_53 | HALF | SUBTRACT);
    }

    #[inline(always)]
    pub(crate) fn neg(&mut self) {
        let (result, flags) = subtract(0, self.a, 0);
        self.a = result;
        self.set_flags(flags);
    }

    #[inline(always)]
    pub(crate) fn scf(&mut self, previous: After) {
        self.set_carry_flags(previous, CARRY);
    }

    #[inline(always)]
    pub(crate) fn ccf(&mut self, previous: After) {
        self.set_carry_flags(previous, if self.carry() == 0 { CARRY } else { HALF });
    }

    /// SCF and CCF take flags 3 and 5 from A, on top of the old ones unless the previous instruction wrote F.
    #[inline(always)]
    fn set_carry_flags(&mut self, previous: After, flags: u8) {
        let stale = when(!matches!(previous, After::Flags | After::Iff2Read), self.f);
        self.set_flags(self.f & (SIGN | ZERO | PV) | (self.a | stale) & FLAGS_53 | flags);
    }

    /// 16-bit ADD. H, 3 and 5 come from the high bytes.
    #[inline(always)]
    pub(crate) fn add_words(&mut self, a: u16, b: u16) -> u16 {
        let (sum, carry) = a.overflowing_add(b);
        let half = ((a ^ b ^ sum) >> 8) as u8 & HALF;
        self.set_flags(self.f & (SIGN | ZERO | PV) | (sum >> 8) as u8 & FLAGS_53 | half | when(carry, CARRY));
        sum
    }

    /// 16-bit ADC or SBC, a byte at a time. The flags are those of the high bytes, but Z covers both.
    #[inline(always)]
    pub(crate) fn add_words_with_carry(&mut self, a: u16, b: u16, subtracting: bool) -> u16 {
        let operation = |a, b, carry| if subtracting { subtract(a, b, carry) } else { add(a, b, carry) };
        let (low, low_flags) = operation(a as u8, b as u8, self.carry());
        let (high, flags) = operation((a >> 8) as u8, (b >> 8) as u8, low_flags & CARRY);
        self.set_flags(flags & (low_flags | !ZERO));
        u16::from_le_bytes([low, high])
    }
}
