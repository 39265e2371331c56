//! The 8-bit and 16-bit loads, the stack and the exchanges.

use std::mem::replace;

use crate::bus::read_word;
use crate::cpu::After;
use crate::flags::{PV, sz53, when};
use crate::registers::field::MEMORY;
use crate::registers::{Pair, Refresh};
use crate::{Bus, Z80};

/// The value of the field `qq` that names AF, where `ss` has SP.
const AF: u8 = 3;

impl Z80 {
    /// `LD r,r'`. Beside `(IX+d)`, H and L are themselves and not the halves of IX.
    #[inline(always)]
    pub(crate) fn ld_r_r<const TO: u8, const FROM: u8>(&mut self, bus: &mut impl Bus, hl: Pair) {
        match TO {
            MEMORY => {
                let address = self.operand_address(bus, hl);
                bus.write(address, *self.register(FROM, Pair::HL));
            }
            _ => {
                let value = self.operand::<FROM>(bus, hl);
                *self.register(TO, if FROM == MEMORY { Pair::HL } else { hl }) = value;
            }
        }
    }

    /// `LD r,n`
    #[inline(always)]
    pub(crate) fn ld_r_n<const R: u8>(&mut self, bus: &mut impl Bus, hl: Pair) {
        match R {
            MEMORY => {
                let (address, value) = match hl {
                    Pair::HL => (self.pair(hl), self.immediate(bus)),
                    _ => self.indexed_address_and_byte(bus, hl),
                };
                bus.write(address, value);
            }
            _ => *self.register(R, hl) = self.immediate(bus),
        }
    }

    /// `LD A,(BC)` and `LD A,(DE)`
    #[inline(always)]
    pub(crate) fn load_a(&mut self, bus: &mut impl Bus, address: u16) {
        self.wz = address.wrapping_add(1);
        self.a = bus.read(address);
    }

    /// `LD (BC),A` and `LD (DE),A`
    #[inline(always)]
    pub(crate) fn store_a(&mut self, bus: &mut impl Bus, address: u16) {
        self.latch_after_writing_a(address);
        bus.write(address, self.a);
    }

    /// `LD A,(nn)`
    #[inline(always)]
    pub(crate) fn load_a_from_nn(&mut self, bus: &mut impl Bus) {
        let address = self.immediate_word(bus);
        self.load_a(bus, address);
    }

    /// `LD (nn),A`
    #[inline(always)]
    pub(crate) fn store_a_at_nn(&mut self, bus: &mut impl Bus) {
        let address = self.immediate_word(bus);
        self.store_a(bus, address);
    }

    /// `LD A,I` and `LD A,R`
    #[inline(always)]
    pub(crate) fn ld_a_ir(&mut self, bus: &mut impl Bus, value: u8) {
        bus.idle(1);
        self.a = value;
        self.f = sz53(value) | when(self.iff2, PV) | self.carry();
        self.after = After::Iff2Read;
    }

    /// `LD I,A`
    #[inline(always)]
    pub(crate) fn ld_i_a(&mut self, bus: &mut impl Bus) {
        bus.idle(1);
        self.i = self.a;
    }

    /// `LD R,A`
    #[inline(always)]
    pub(crate) fn ld_r_a(&mut self, bus: &mut impl Bus) {
        bus.idle(1);
        self.r = Refresh::new(self.a);
    }

    /// `LD ss,nn`
    #[inline(always)]
    pub(crate) fn ld_ss_nn(&mut self, bus: &mut impl Bus, ss: u8, hl: Pair) {
        let value = self.immediate_word(bus);
        self.set_word(ss, hl, value);
    }

    /// `LD ss,(nn)`
    #[inline(always)]
    pub(crate) fn load_ss_from_nn(&mut self, bus: &mut impl Bus, ss: u8, hl: Pair) {
        let address = self.immediate_word(bus);
        self.wz = address.wrapping_add(1);
        self.set_word(ss, hl, read_word(bus, address));
    }

    /// `LD (nn),ss`
    #[inline(always)]
    pub(crate) fn store_ss_at_nn(&mut self, bus: &mut impl Bus, ss: u8, hl: Pair) {
        let address = self.immediate_word(bus);
        let [low, high] = self.word(ss, hl).to_le_bytes();
        self.wz = address.wrapping_add(1);
        bus.write(address, low);
        bus.write(self.wz, high);
    }

    /// `LD SP,HL`
    #[inline(always)]
    pub(crate) fn ld_sp_hl(&mut self, bus: &mut impl Bus, hl: Pair) {
        bus.idle(2);
        self.sp = self.pair(hl);
    }

    /// `PUSH qq`
    #[inline(always)]
    pub(crate) fn push_qq(&mut self, bus: &mut impl Bus, qq: u8, hl: Pair) {
        self.push(bus, if qq == AF { self.af() } else { self.word(qq, hl) });
    }

    /// `POP qq`
    #[inline(always)]
    pub(crate) fn pop_qq(&mut self, bus: &mut impl Bus, qq: u8, hl: Pair) {
        let value = self.pop(bus);
        if qq == AF { self.set_af(value) } else { self.set_word(qq, hl, value) }
    }

    /// `EX AF,AF'`
    #[inline(always)]
    pub(crate) fn ex_af(&mut self) {
        let af = self.af();
        let other = replace(&mut self.af_alt, af);
        self.set_af(other);
    }

    /// `EX DE,HL`, which a prefix does not change.
    #[inline(always)]
    pub(crate) fn ex_de_hl(&mut self) {
        let de = self.exchange(Pair::DE, self.pair(Pair::HL));
        self.set_pair(Pair::HL, de);
    }

    /// `EXX`
    #[inline(always)]
    pub(crate) fn exx(&mut self) {
        self.bc_alt = self.exchange(Pair::BC, self.bc_alt);
        self.de_alt = self.exchange(Pair::DE, self.de_alt);
        self.hl_alt = self.exchange(Pair::HL, self.hl_alt);
    }

    /// `EX (SP),HL`
    #[inline(always)]
    pub(crate) fn ex_sp_hl(&mut self, bus: &mut impl Bus, hl: Pair) {
        self.wz = self.pop(bus);
        let old = self.exchange(hl, self.wz);
        self.push(bus, old);
        bus.idle(2);
    }

    #[inline(always)]
    fn exchange(&mut self, pair: Pair, value: u16) -> u16 {
        let old = self.pair(pair);
        self.set_pair(pair, value);
        old
    }
}
