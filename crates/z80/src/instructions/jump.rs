//! Jumps, calls and returns. A target passes through WZ on its way to PC.

use crate::registers::{Pair, field};
use crate::{Bus, Z80};

impl Z80 {
    #[inline(always)]
    pub(crate) fn jump(&mut self, target: u16) {
        self.wz = target;
        self.pc = target;
    }

    /// `JP nn` and `JP cc,nn`
    #[inline(always)]
    pub(crate) fn jp(&mut self, bus: &mut impl Bus, taken: bool) {
        self.wz = self.immediate_word(bus);
        if taken {
            self.pc = self.wz;
        }
    }

    /// `JR e` and `JR cc,e`
    #[inline(always)]
    pub(crate) fn jr(&mut self, bus: &mut impl Bus, taken: bool) {
        let displacement = self.displacement(bus);
        if taken {
            bus.idle(5);
            self.jump(self.pc.wrapping_add_signed(displacement));
        }
    }

    /// `DJNZ e`
    #[inline(always)]
    pub(crate) fn djnz(&mut self, bus: &mut impl Bus) {
        bus.idle(1);
        let b = self.decrement_b();
        self.jr(bus, b != 0);
    }

    #[inline(always)]
    pub(super) fn decrement_b(&mut self) -> u8 {
        let b = self.register(field::B, Pair::HL);
        *b = b.wrapping_sub(1);
        *b
    }

    /// `CALL nn` and `CALL cc,nn`
    #[inline(always)]
    pub(crate) fn call(&mut self, bus: &mut impl Bus, taken: bool) {
        self.wz = self.immediate_word(bus);
        if taken {
            self.rst(bus, self.wz);
        }
    }

    /// `RST p`
    #[inline(always)]
    pub(crate) fn rst(&mut self, bus: &mut impl Bus, target: u16) {
        self.push(bus, self.pc);
        self.jump(target);
    }

    /// `RET`
    #[inline(always)]
    pub(crate) fn ret(&mut self, bus: &mut impl Bus) {
        let target = self.pop(bus);
        self.jump(target);
    }

    /// `RET cc`
    #[inline(always)]
    pub(crate) fn ret_cc(&mut self, bus: &mut impl Bus, cc: u8) {
        bus.idle(1);
        if self.condition(cc) {
            self.ret(bus);
        }
    }
}
