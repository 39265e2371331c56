//! Block transfer, search, input and output. `step` is 1 for the forms that go up and -1 for those that go down.
//!
//! A repeating form handles one byte and then moves PC back on to itself, so interrupts come between the bytes.

use crate::alu::subtract;
use crate::flags::{CARRY, FLAG_3, FLAG_5, FLAGS_53, HALF, PV, SIGN, SUBTRACT, ZERO, parity, sz53, when};
use crate::registers::{Pair, field};
use crate::{Bus, Z80};

/// Transfers and searches put bit 1 of an internal sum in flag 5, and bit 3 in flag 3.
#[inline(always)]
fn flags_53_from_sum(sum: u8) -> u8 {
    sum << 4 & FLAG_5 | sum & FLAG_3
}

impl Z80 {
    /// `LDI`, `LDD`, `LDIR` and `LDDR`
    #[inline(always)]
    pub(crate) fn block_load(&mut self, bus: &mut impl Bus, step: i16, repeat: bool) {
        let value = bus.read(self.pair(Pair::HL));
        bus.write(self.pair(Pair::DE), value);
        bus.idle(2);
        self.step_pair(Pair::HL, step);
        self.step_pair(Pair::DE, step);
        let more = self.step_pair(Pair::BC, -1) != 0;
        let kept = self.f & (SIGN | ZERO | CARRY);
        self.set_flags(kept | flags_53_from_sum(self.a.wrapping_add(value)) | when(more, PV));
        if repeat && more {
            self.repeat(bus);
        }
    }

    /// `CPI`, `CPD`, `CPIR` and `CPDR`
    #[inline(always)]
    pub(crate) fn block_compare(&mut self, bus: &mut impl Bus, step: i16, repeat: bool) {
        let value = bus.read(self.pair(Pair::HL));
        bus.idle(5);
        self.step_pair(Pair::HL, step);
        self.wz = self.wz.wrapping_add_signed(step);
        let more = self.step_pair(Pair::BC, -1) != 0;
        let (difference, flags) = subtract(self.a, value, 0);
        let sum = difference.wrapping_sub(u8::from(flags & HALF != 0));
        let compared = flags & (SIGN | ZERO | HALF | SUBTRACT);
        self.set_flags(compared | flags_53_from_sum(sum) | when(more, PV) | self.carry());
        if repeat && more && difference != 0 {
            self.repeat(bus);
        }
    }

    /// `INI`, `IND`, `INIR` and `INDR`. The port has B as it was before the count.
    #[inline(always)]
    pub(crate) fn block_input(&mut self, bus: &mut impl Bus, step: i16, repeat: bool) {
        bus.idle(1);
        let port = self.pair(Pair::BC);
        let value = bus.input(port);
        bus.write(self.pair(Pair::HL), value);
        self.wz = port.wrapping_add_signed(step);
        self.decrement_b();
        self.step_pair(Pair::HL, step);
        self.finish_block_io(bus, value, self.wz as u8, repeat);
    }

    /// `OUTI`, `OUTD`, `OTIR` and `OTDR`. The port has B as it is after the count.
    #[inline(always)]
    pub(crate) fn block_output(&mut self, bus: &mut impl Bus, step: i16, repeat: bool) {
        bus.idle(1);
        let value = bus.read(self.pair(Pair::HL));
        self.decrement_b();
        let port = self.pair(Pair::BC);
        bus.output(port, value);
        self.wz = port.wrapping_add_signed(step);
        let hl = self.step_pair(Pair::HL, step);
        self.finish_block_io(bus, value, hl as u8, repeat);
    }

    /// H, P/V and carry come from adding the byte that was moved to `addend`: C stepped for input, L for output.
    #[inline(always)]
    fn finish_block_io(&mut self, bus: &mut impl Bus, value: u8, addend: u8, repeat: bool) {
        let b = *self.register(field::B, Pair::HL);
        let (sum, carry) = value.overflowing_add(addend);
        let negative = value & SIGN != 0;
        self.set_flags(sz53(b) | when(carry, HALF | CARRY) | parity(sum & 7 ^ b) | when(negative, SUBTRACT));
        if repeat && b != 0 {
            self.repeat(bus);
            // While PC goes back, B passes through the ALU again with the carry, and that shows in H and P/V.
            let again = if negative { b.wrapping_sub(carry.into()) } else { b.wrapping_add(carry.into()) };
            self.f = (self.f & !HALF | (b ^ again) & HALF) ^ parity(again & 7) ^ PV;
        }
    }

    /// Moves PC back to the prefix, which leaves bits 11 and 13 of PC in flags 3 and 5.
    #[inline(always)]
    fn repeat(&mut self, bus: &mut impl Bus) {
        bus.idle(5);
        self.wz = self.pc.wrapping_sub(1);
        self.pc = self.pc.wrapping_sub(2);
        self.f = self.f & !FLAGS_53 | (self.pc >> 8) as u8 & FLAGS_53;
    }
}
