//! The opcode map. An opcode is three bit fields, `xxyyyzzz`: X and Z choose the instruction, and Y an operand or an
//! operation. Where Y names a register pair, its top two bits do, and its low bit chooses between two instructions.
//!
//! The fields are const parameters, so the decoding is done by the compiler. What is left at run time is one jump
//! table for each page, to code with the operands built in.

use crate::cpu::After;
use crate::registers::Pair;
use crate::registers::field::MEMORY;
use crate::{Bus, Z80};

/// Splits an opcode into X, Y and Z.
#[inline(always)]
pub(crate) const fn fields(opcode: u8) -> (u8, u8, u8) {
    (opcode >> 6, opcode >> 3 & 7, opcode & 7)
}

/// `dispatch!(opcode, cpu.method(arguments))` calls `cpu.method::<X, Y, Z>(arguments)` with the opcode's fields.
macro_rules! dispatch {
    ($opcode:ident, $cpu:ident.$method:ident $arguments:tt) => {
        dispatch!(@rows $opcode, $cpu.$method $arguments,
            0o00 0o01 0o02 0o03 0o04 0o05 0o06 0o07 0o10 0o11 0o12 0o13 0o14 0o15 0o16 0o17
            0o20 0o21 0o22 0o23 0o24 0o25 0o26 0o27 0o30 0o31 0o32 0o33 0o34 0o35 0o36 0o37)
    };
    (@rows $opcode:ident, $cpu:ident.$method:ident $arguments:tt, $($xy:literal)*) => {
        dispatch!(@arms $opcode, $cpu.$method $arguments,
            $(($xy 0) ($xy 1) ($xy 2) ($xy 3) ($xy 4) ($xy 5) ($xy 6) ($xy 7))*)
    };
    (@arms $opcode:ident, $cpu:ident.$method:ident $arguments:tt, $(($xy:literal $z:literal))*) => {
        match $opcode {
            $(Opcode::<$xy, $z>::VALUE => $cpu.$method::<{ $xy >> 3 }, { $xy & 7 }, $z> $arguments,)*
        }
    };
}

/// Gives `dispatch!` a pattern for each opcode.
struct Opcode<const XY: u8, const Z: u8>;

impl<const XY: u8, const Z: u8> Opcode<XY, Z> {
    const VALUE: u8 = XY << 3 | Z;
}

impl Z80 {
    /// Runs an opcode of the main page that has just been fetched. After DD or FD, `hl` is IX or IY.
    #[inline(always)]
    pub(crate) fn execute(&mut self, bus: &mut impl Bus, opcode: u8, hl: Pair) {
        dispatch!(opcode, self.main_opcode(bus, hl));
    }

    /// The one copy of the main page that IX, IY and mode 0 interrupts share.
    #[inline(never)]
    pub(crate) fn execute_out_of_line(&mut self, bus: &mut impl Bus, opcode: u8, hl: Pair) {
        self.execute(bus, opcode, hl);
    }

    /// DD and FD. Of several in a row only the last counts, and each ends a step.
    ///
    /// A lone prefix leaves Q for SCF and CCF to see, as in SingleStepTests/z80. A longer chain clears it.
    #[inline(always)]
    fn index_prefix(&mut self, bus: &mut impl Bus, index: Pair, hl: Pair, previous: After) {
        match (hl, index) {
            (Pair::HL, _) => {
                self.after = previous;
                self.indexed_page(bus, index);
            }
            (_, Pair::IX) => self.after = After::PrefixIx,
            _ => self.after = After::PrefixIy,
        }
    }

    #[inline(always)]
    pub(crate) fn indexed_page(&mut self, bus: &mut impl Bus, index: Pair) {
        let opcode = self.fetch_opcode(bus);
        self.execute_out_of_line(bus, opcode, index);
    }

    #[inline(never)]
    fn cb_page(&mut self, bus: &mut impl Bus) {
        let opcode = self.fetch_opcode(bus);
        dispatch!(opcode, self.cb_opcode(bus));
    }

    #[inline(never)]
    fn ed_page(&mut self, bus: &mut impl Bus) {
        let opcode = self.fetch_opcode(bus);
        dispatch!(opcode, self.ed_opcode(bus));
    }

    #[inline(always)]
    fn main_opcode<const X: u8, const Y: u8, const Z: u8>(&mut self, bus: &mut impl Bus, hl: Pair) {
        let previous = std::mem::replace(&mut self.after, After::Other);
        let ss = Y >> 1;
        match X {
            0 => match Z {
                0 => match Y {
                    0 => {} // NOP
                    1 => self.ex_af(),
                    2 => self.djnz(bus),
                    3 => self.jr(bus, true),
                    _ => self.jr(bus, self.condition(Y & 3)),
                },
                1 => match const { Y & 1 } {
                    0 => self.ld_ss_nn(bus, ss, hl),
                    _ => self.add_hl_ss(bus, ss, hl),
                },
                2 => match Y {
                    0 | 2 => self.store_a(bus, self.word(ss, hl)),
                    1 | 3 => self.load_a(bus, self.word(ss, hl)),
                    4 => self.store_ss_at_nn(bus, ss, hl),
                    5 => self.load_ss_from_nn(bus, ss, hl),
                    6 => self.store_a_at_nn(bus),
                    _ => self.load_a_from_nn(bus),
                },
                3 => self.inc_dec_ss(bus, ss, hl, if Y & 1 == 0 { 1 } else { -1 }),
                4 => self.inc_dec::<Y>(bus, hl, 1),
                5 => self.inc_dec::<Y>(bus, hl, -1),
                6 => self.ld_r_n::<Y>(bus, hl),
                _ => match Y {
                    4 => self.daa(),
                    5 => self.cpl(),
                    6 => self.scf(previous),
                    7 => self.ccf(previous),
                    _ => self.rotate_a(Y),
                },
            },
            1 => match const { Y == MEMORY && Z == MEMORY } {
                true => self.after = After::Halt,
                false => self.ld_r_r::<Y, Z>(bus, hl),
            },
            2 => self.alu_r::<Z>(bus, Y, hl),
            _ => match Z {
                0 => self.ret_cc(bus, Y),
                1 => match Y {
                    1 => self.ret(bus),
                    3 => self.exx(),
                    5 => self.pc = self.pair(hl), // JP (HL)
                    7 => self.ld_sp_hl(bus, hl),
                    _ => self.pop_qq(bus, ss, hl),
                },
                2 => self.jp(bus, self.condition(Y)),
                3 => match Y {
                    0 => self.jp(bus, true),
                    1 if hl == Pair::HL => self.cb_page(bus),
                    1 => self.indexed_bit_operation(bus, hl),
                    2 => self.out_n_a(bus),
                    3 => self.in_a_n(bus),
                    4 => self.ex_sp_hl(bus, hl),
                    5 => self.ex_de_hl(),
                    6 => self.di(),
                    _ => self.ei(),
                },
                4 => self.call(bus, self.condition(Y)),
                5 => match Y {
                    1 => self.call(bus, true),
                    3 => self.index_prefix(bus, Pair::IX, hl, previous),
                    5 => self.ed_page(bus),
                    7 => self.index_prefix(bus, Pair::IY, hl, previous),
                    _ => self.push_qq(bus, ss, hl),
                },
                6 => self.alu_n(bus, Y),
                _ => self.rst(bus, u16::from(Y) * 8),
            },
        }
    }

    #[inline(always)]
    fn cb_opcode<const X: u8, const Y: u8, const Z: u8>(&mut self, bus: &mut impl Bus) {
        match Z {
            MEMORY => _ = self.bit_operation_on_memory(bus, X, Y, self.pair(Pair::HL)),
            _ => self.bit_operation_on_register(X, Y, Z),
        }
    }

    /// The chip decodes this page loosely, so several instructions repeat. The opcodes left over do nothing.
    #[inline(always)]
    fn ed_opcode<const X: u8, const Y: u8, const Z: u8>(&mut self, bus: &mut impl Bus) {
        match X {
            1 => match Z {
                0 => self.in_r_c(bus, Y),
                1 => self.out_c_r(bus, Y),
                2 => self.adc_sbc_hl_ss(bus, Y >> 1, Y & 1 == 0),
                3 => match const { Y & 1 } {
                    0 => self.store_ss_at_nn(bus, Y >> 1, Pair::HL),
                    _ => self.load_ss_from_nn(bus, Y >> 1, Pair::HL),
                },
                4 => self.neg(),
                5 => self.retn(bus),
                6 => self.im = interrupt_mode(Y),
                _ => match Y {
                    0 => self.ld_i_a(bus),
                    1 => self.ld_r_a(bus),
                    2 => self.ld_a_ir(bus, self.i),
                    3 => self.ld_a_ir(bus, self.r.get()),
                    4 => self.rrd(bus),
                    5 => self.rld(bus),
                    _ => {}
                },
            },
            2 if const { Y >= 4 } => {
                let (step, repeat) = (if Y & 1 == 0 { 1 } else { -1 }, Y & 2 != 0);
                match Z {
                    0 => self.block_load(bus, step, repeat),
                    1 => self.block_compare(bus, step, repeat),
                    2 => self.block_input(bus, step, repeat),
                    3 => self.block_output(bus, step, repeat),
                    _ => {}
                }
            }
            _ => {}
        }
    }
}

/// The mode that an IM instruction selects, from its Y field.
#[inline(always)]
pub(crate) const fn interrupt_mode(y: u8) -> u8 {
    (y & 3).saturating_sub(1)
}
