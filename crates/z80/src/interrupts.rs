//! INT and NMI, and the instructions that control them. The board watches the lines, and calls in between steps.

use crate::bus::read_word;
use crate::cpu::After;
use crate::flags::PV;
use crate::registers::Pair;
use crate::{Bus, Z80};

const MODE_1_HANDLER: u16 = 0x0038;
const NMI_HANDLER: u16 = 0x0066;

impl Z80 {
    /// Whether INT would be taken now: IFF1 is set, not by the last instruction, and no prefix awaits its opcode.
    #[inline]
    pub fn accepts_interrupt(&self) -> bool {
        self.iff1 && !matches!(self.after, After::Enable | After::PrefixIx | After::PrefixIy)
    }

    /// Takes INT in the current mode. Call it only when [`Z80::accepts_interrupt`].
    ///
    /// Mode 0 runs the byte from the bus as an opcode, normally an RST. If that begins a longer instruction, the rest
    /// is read from memory at PC.
    #[inline(never)]
    pub fn interrupt(&mut self, bus: &mut impl Bus) {
        // On an NMOS chip, `LD A,I` and `LD A,R` copy IFF2 so late that this interrupt has already cleared it.
        if self.after == After::Iff2Read {
            self.f &= !PV;
        }
        self.after = After::Other;
        self.di();
        self.r.count(1);
        let byte = bus.acknowledge();
        match self.im {
            0 => self.execute_out_of_line(bus, byte, Pair::HL),
            1 => self.rst(bus, MODE_1_HANDLER),
            _ => {
                // All eight bits count, although the data sheet asks for an even vector.
                self.push(bus, self.pc);
                self.jump(read_word(bus, u16::from_le_bytes([byte, self.i])));
            }
        }
    }

    /// Takes NMI. Call it only when [`Z80::is_between_instructions`]. IFF2 keeps its value, for RETN to restore.
    #[inline(never)]
    pub fn nmi(&mut self, bus: &mut impl Bus) {
        self.after = After::Other;
        self.iff1 = false;
        self.fetch_in_place(bus);
        self.rst(bus, NMI_HANDLER);
    }

    #[inline(always)]
    pub(crate) fn di(&mut self) {
        (self.iff1, self.iff2) = (false, false);
    }

    #[inline(always)]
    pub(crate) fn ei(&mut self) {
        (self.iff1, self.iff2) = (true, true);
        self.after = After::Enable;
    }

    /// `RETN` and `RETI` both restore IFF1. If that enables interrupts, they wait one instruction as after EI.
    #[inline(always)]
    pub(crate) fn retn(&mut self, bus: &mut impl Bus) {
        if self.iff2 && !self.iff1 {
            self.after = After::Enable;
        }
        self.iff1 = self.iff2;
        self.ret(bus);
    }
}
