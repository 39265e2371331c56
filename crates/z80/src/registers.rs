//! The registers: as the instructions address them, and as a plain value for snapshots and debuggers.

use serde::{Deserialize, Serialize};

use crate::Z80;
use crate::cpu::After;

/// A copy of the CPU's registers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Registers {
    /// The accumulator and the flags.
    pub af: u16,
    /// BC.
    pub bc: u16,
    /// DE.
    pub de: u16,
    /// HL.
    pub hl: u16,
    /// AF'.
    pub af_alt: u16,
    /// BC'.
    pub bc_alt: u16,
    /// DE'.
    pub de_alt: u16,
    /// HL'.
    pub hl_alt: u16,
    /// IX.
    pub ix: u16,
    /// IY.
    pub iy: u16,
    /// The stack pointer.
    pub sp: u16,
    /// The program counter.
    pub pc: u16,
    /// The internal address latch, also known as MEMPTR. It shows in flags 3 and 5 after `BIT b,(HL)`.
    pub wz: u16,
    /// The page of the mode 2 interrupt vectors.
    pub i: u8,
    /// The refresh counter.
    pub r: u8,
    /// The interrupt mode: 0, 1 or 2.
    pub im: u8,
    /// Whether maskable interrupts are enabled.
    pub iff1: bool,
    /// The copy of IFF1 that survives an NMI.
    pub iff2: bool,
}

/// A register pair whose halves can be used by themselves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pair {
    BC,
    DE,
    HL,
    IX,
    IY,
}

/// The halves of each pair lie apart. Side by side they would be read as one word, and the host stalls on that when
/// one of them has just been written, as in `INC L` then `LD A,(HL)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct RegisterFile {
    high: [u8; 5],
    low: [u8; 5],
}

impl RegisterFile {
    pub(crate) const POWER_ON: Self = Self { high: [0xFF; 5], low: [0xFF; 5] };
}

/// The R register, whose low seven bits count M1 cycles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Refresh {
    /// The count is kept doubled, so that it wraps by itself.
    doubled: u8,
    bit_7: bool,
}

impl Refresh {
    #[inline(always)]
    pub(crate) fn new(value: u8) -> Self {
        Self { doubled: value << 1, bit_7: value & 0x80 != 0 }
    }

    #[inline(always)]
    pub(crate) fn get(self) -> u8 {
        u8::from(self.bit_7) << 7 | self.doubled >> 1
    }

    #[inline(always)]
    pub(crate) fn count(&mut self, fetches: u8) {
        self.doubled = self.doubled.wrapping_add(fetches << 1);
    }
}

/// The values of an opcode's register field `r`. 6 is no register: it stands for the byte at HL.
pub(crate) mod field {
    pub(crate) const B: u8 = 0;
    pub(crate) const C: u8 = 1;
    pub(crate) const D: u8 = 2;
    pub(crate) const E: u8 = 3;
    pub(crate) const H: u8 = 4;
    pub(crate) const L: u8 = 5;
    pub(crate) const MEMORY: u8 = 6;
}

impl Z80 {
    /// A copy of the registers.
    pub fn registers(&self) -> Registers {
        Registers {
            af: self.af(),
            bc: self.pair(Pair::BC),
            de: self.pair(Pair::DE),
            hl: self.pair(Pair::HL),
            af_alt: self.af_alt,
            bc_alt: self.bc_alt,
            de_alt: self.de_alt,
            hl_alt: self.hl_alt,
            ix: self.pair(Pair::IX),
            iy: self.pair(Pair::IY),
            sp: self.sp,
            pc: self.pc,
            wz: self.wz,
            i: self.i,
            r: self.r.get(),
            im: self.im,
            iff1: self.iff1,
            iff2: self.iff2,
        }
    }

    /// Loads the registers. A new PC ends a HALT or a chain of prefixes. An interrupt mode above 2 is taken as 2.
    pub fn set_registers(&mut self, registers: &Registers) {
        if registers.pc != self.pc && (self.is_halted() || !self.is_between_instructions()) {
            self.after = After::Other;
        }
        self.set_af(registers.af);
        self.set_pair(Pair::BC, registers.bc);
        self.set_pair(Pair::DE, registers.de);
        self.set_pair(Pair::HL, registers.hl);
        self.af_alt = registers.af_alt;
        self.bc_alt = registers.bc_alt;
        self.de_alt = registers.de_alt;
        self.hl_alt = registers.hl_alt;
        self.set_pair(Pair::IX, registers.ix);
        self.set_pair(Pair::IY, registers.iy);
        self.sp = registers.sp;
        self.pc = registers.pc;
        self.wz = registers.wz;
        self.i = registers.i;
        self.r = Refresh::new(registers.r);
        self.im = registers.im.min(2);
        self.iff1 = registers.iff1;
        self.iff2 = registers.iff2;
    }

    /// The program counter.
    #[inline]
    pub fn pc(&self) -> u16 {
        self.pc
    }

    /// The stack pointer.
    #[inline]
    pub fn sp(&self) -> u16 {
        self.sp
    }

    /// The accumulator.
    #[inline]
    pub fn a(&self) -> u8 {
        self.a
    }

    #[inline(always)]
    pub(crate) fn af(&self) -> u16 {
        u16::from_le_bytes([self.f, self.a])
    }

    #[inline(always)]
    pub(crate) fn set_af(&mut self, value: u16) {
        [self.f, self.a] = value.to_le_bytes();
    }

    #[inline(always)]
    pub(crate) fn pair(&self, pair: Pair) -> u16 {
        u16::from_le_bytes([self.file.low[pair as usize], self.file.high[pair as usize]])
    }

    #[inline(always)]
    pub(crate) fn set_pair(&mut self, pair: Pair, value: u16) {
        [self.file.low[pair as usize], self.file.high[pair as usize]] = value.to_le_bytes();
    }

    /// Adds `step` to a pair, and returns the new value.
    #[inline(always)]
    pub(crate) fn step_pair(&mut self, pair: Pair, step: i16) -> u16 {
        let value = self.pair(pair).wrapping_add_signed(step);
        self.set_pair(pair, value);
        value
    }

    /// The register that the field `r` names, where H and L are the halves of `hl`. Not for [`field::MEMORY`].
    #[inline(always)]
    pub(crate) fn register(&mut self, r: u8, hl: Pair) -> &mut u8 {
        match r {
            field::B => &mut self.file.high[Pair::BC as usize],
            field::C => &mut self.file.low[Pair::BC as usize],
            field::D => &mut self.file.high[Pair::DE as usize],
            field::E => &mut self.file.low[Pair::DE as usize],
            field::H => &mut self.file.high[hl as usize],
            field::L => &mut self.file.low[hl as usize],
            _ => &mut self.a,
        }
    }

    /// The word that the field `ss` names: BC, DE, `hl` or SP.
    #[inline(always)]
    pub(crate) fn word(&self, ss: u8, hl: Pair) -> u16 {
        match ss {
            0 => self.pair(Pair::BC),
            1 => self.pair(Pair::DE),
            2 => self.pair(hl),
            _ => self.sp,
        }
    }

    #[inline(always)]
    pub(crate) fn set_word(&mut self, ss: u8, hl: Pair, value: u16) {
        match ss {
            0 => self.set_pair(Pair::BC, value),
            1 => self.set_pair(Pair::DE, value),
            2 => self.set_pair(hl, value),
            _ => self.sp = value,
        }
    }
}
