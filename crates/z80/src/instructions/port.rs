//! The input and output group. A port address has 16 bits, with A or B on the top half.

use crate::flags::sz53p;
use crate::registers::Pair;
use crate::registers::field::MEMORY;
use crate::{Bus, Z80};

impl Z80 {
    /// `IN A,(n)`
    #[inline(always)]
    pub(crate) fn in_a_n(&mut self, bus: &mut impl Bus) {
        let port = u16::from_le_bytes([self.immediate(bus), self.a]);
        self.wz = port.wrapping_add(1);
        self.a = bus.input(port);
    }

    /// `OUT (n),A`
    #[inline(always)]
    pub(crate) fn out_n_a(&mut self, bus: &mut impl Bus) {
        let port = u16::from_le_bytes([self.immediate(bus), self.a]);
        self.latch_after_writing_a(port);
        bus.output(port, self.a);
    }

    /// `IN r,(C)`. The form that names no register only sets the flags.
    #[inline(always)]
    pub(crate) fn in_r_c(&mut self, bus: &mut impl Bus, r: u8) {
        let port = self.pair(Pair::BC);
        self.wz = port.wrapping_add(1);
        let value = bus.input(port);
        self.set_flags(sz53p(value) | self.carry());
        if r != MEMORY {
            *self.register(r, Pair::HL) = value;
        }
    }

    /// `OUT (C),r`. The form that names no register writes 0 on an NMOS chip (a CMOS one writes &FF).
    #[inline(always)]
    pub(crate) fn out_c_r(&mut self, bus: &mut impl Bus, r: u8) {
        let port = self.pair(Pair::BC);
        self.wz = port.wrapping_add(1);
        bus.output(port, if r == MEMORY { 0 } else { *self.register(r, Pair::HL) });
    }
}
