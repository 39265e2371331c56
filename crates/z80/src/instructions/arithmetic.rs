//! The 8-bit and 16-bit arithmetic and logic groups.

use crate::registers::Pair;
use crate::registers::field::MEMORY;
use crate::{Bus, Z80};

impl Z80 {
    /// `ADD A,r`, `ADC A,r`, `SUB r`, `SBC A,r`, `AND r`, `XOR r`, `OR r` and `CP r`
    #[inline(always)]
    pub(crate) fn alu_r<const R: u8>(&mut self, bus: &mut impl Bus, operation: u8, hl: Pair) {
        let value = self.operand::<R>(bus, hl);
        self.accumulate(operation, value);
    }

    /// The same eight with `n`.
    #[inline(always)]
    pub(crate) fn alu_n(&mut self, bus: &mut impl Bus, operation: u8) {
        let value = self.immediate(bus);
        self.accumulate(operation, value);
    }

    /// `INC r` and `DEC r`
    #[inline(always)]
    pub(crate) fn inc_dec<const R: u8>(&mut self, bus: &mut impl Bus, hl: Pair, step: i8) {
        match R {
            MEMORY => {
                let address = self.operand_address(bus, hl);
                let value = bus.read(address);
                bus.idle(1);
                bus.write(address, self.count(value, step));
            }
            _ => {
                let value = *self.register(R, hl);
                *self.register(R, hl) = self.count(value, step);
            }
        }
    }

    /// `INC ss` and `DEC ss`
    #[inline(always)]
    pub(crate) fn inc_dec_ss(&mut self, bus: &mut impl Bus, ss: u8, hl: Pair, step: i16) {
        bus.idle(2);
        self.set_word(ss, hl, self.word(ss, hl).wrapping_add_signed(step));
    }

    /// `ADD HL,ss`
    #[inline(always)]
    pub(crate) fn add_hl_ss(&mut self, bus: &mut impl Bus, ss: u8, hl: Pair) {
        bus.idle(7);
        let value = self.pair(hl);
        self.wz = value.wrapping_add(1);
        let result = self.add_words(value, self.word(ss, hl));
        self.set_pair(hl, result);
    }

    /// `ADC HL,ss` and `SBC HL,ss`
    #[inline(always)]
    pub(crate) fn adc_sbc_hl_ss(&mut self, bus: &mut impl Bus, ss: u8, subtracting: bool) {
        bus.idle(7);
        let value = self.pair(Pair::HL);
        self.wz = value.wrapping_add(1);
        let result = self.add_words_with_carry(value, self.word(ss, Pair::HL), subtracting);
        self.set_pair(Pair::HL, result);
    }
}
