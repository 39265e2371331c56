//! The CPU's state, and the step from one instruction to the next.

use serde::{Deserialize, Serialize};

use crate::Bus;
use crate::registers::{Pair, Refresh, RegisterFile};

/// A Z80.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Z80 {
    pub(crate) a: u8,
    pub(crate) f: u8,
    pub(crate) file: RegisterFile,
    pub(crate) sp: u16,
    pub(crate) pc: u16,
    pub(crate) wz: u16,
    pub(crate) af_alt: u16,
    pub(crate) bc_alt: u16,
    pub(crate) de_alt: u16,
    pub(crate) hl_alt: u16,
    pub(crate) i: u8,
    pub(crate) r: Refresh,
    pub(crate) im: u8,
    pub(crate) iff1: bool,
    pub(crate) iff2: bool,
    pub(crate) after: After,
}

/// What the last step leaves behind for the next. The cases exclude each other, so all this bookkeeping costs an
/// instruction one comparison and one store.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum After {
    /// Nothing to remember.
    Other,
    /// The ALU wrote F. This is the latch known as Q, which shows in SCF and CCF.
    Flags,
    /// `LD A,I` or `LD A,R` wrote F, with IFF2 in P/V.
    Iff2Read,
    /// IFF1 was set too late for this instruction's sample of INT.
    Enable,
    /// HALT: the CPU fetches and does nothing until an interrupt.
    Halt,
    /// A DD that followed another prefix has been fetched, and its opcode has not.
    PrefixIx,
    /// The same for FD.
    PrefixIy,
}

impl Default for Z80 {
    fn default() -> Self {
        Self::new()
    }
}

impl Z80 {
    /// A CPU just after power-on: reset, with all ones in the registers that a reset does not touch.
    pub fn new() -> Self {
        Self {
            a: 0xFF,
            f: 0xFF,
            file: RegisterFile::POWER_ON,
            sp: 0xFFFF,
            pc: 0,
            wz: 0xFFFF,
            af_alt: 0xFFFF,
            bc_alt: 0xFFFF,
            de_alt: 0xFFFF,
            hl_alt: 0xFFFF,
            i: 0,
            r: Refresh::new(0),
            im: 0,
            iff1: false,
            iff2: false,
            after: After::Other,
        }
    }

    /// The RESET pin: clears PC, I and R, disables interrupts and selects mode 0. Other registers keep their values.
    pub fn reset(&mut self) {
        *self = Self { pc: 0, i: 0, r: Refresh::new(0), im: 0, iff1: false, iff2: false, after: After::Other, ..*self };
    }

    /// Runs one instruction, or one fetch while halted.
    ///
    /// A step is always short: a repeating block instruction takes one for each byte, and a run of DD and FD
    /// prefixes, which can fill memory, takes one for each prefix.
    ///
    /// All the unprefixed instructions are inlined here, so that the caller's loop becomes one jump table. Call it
    /// from few places.
    #[inline(always)]
    pub fn step(&mut self, bus: &mut impl Bus) {
        if matches!(self.after, After::Halt | After::PrefixIx | After::PrefixIy) {
            return self.resume(bus);
        }
        let opcode = self.fetch_opcode(bus);
        self.execute(bus, opcode, Pair::HL);
    }

    /// A step that does not begin a new instruction.
    #[cold]
    #[inline(never)]
    fn resume(&mut self, bus: &mut impl Bus) {
        match self.after {
            After::PrefixIx => self.indexed_page(bus, Pair::IX),
            After::PrefixIy => self.indexed_page(bus, Pair::IY),
            _ => _ = self.fetch_in_place(bus),
        }
    }

    /// Whether the CPU is waiting in a HALT. PC then points past it.
    #[inline]
    pub fn is_halted(&self) -> bool {
        self.after == After::Halt
    }

    /// Leaves a halted CPU as `fetches` steps would, without the bus cycles.
    #[inline]
    pub fn skip_halted(&mut self, fetches: u32) {
        self.r.count(fetches as u8);
    }

    /// False inside a chain of prefixes, where no interrupt is taken and [`Z80::registers`] is not the whole story.
    #[inline]
    pub fn is_between_instructions(&self) -> bool {
        !matches!(self.after, After::PrefixIx | After::PrefixIy)
    }
}
