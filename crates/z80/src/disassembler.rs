//! Machine code to text, as CPC programmers write it: lower case, with `&` before hexadecimal numbers.
//!
//! Undocumented instructions have their usual names (`sll`, `ixh`, `in f,(c)`, `out (c),0`, `rlc (ix+&01),b`), and an
//! opcode that repeats another reads as that one. Bytes that do nothing read as `db`.

use std::fmt;

use crate::decode::{fields, interrupt_mode};
use crate::registers::field::{H, L, MEMORY};

const REGISTERS: [&str; 8] = ["b", "c", "d", "e", "h", "l", "(hl)", "a"];
const CONDITIONS: [&str; 8] = ["nz", "z", "nc", "c", "po", "pe", "p", "m"];
const ARITHMETIC: [&str; 8] = ["add a,", "adc a,", "sub ", "sbc a,", "and ", "xor ", "or ", "cp "];
const ON_ACCUMULATOR: [&str; 8] = ["rlca", "rrca", "rla", "rra", "daa", "cpl", "scf", "ccf"];
const SHIFTS: [&str; 8] = ["rlc", "rrc", "rl", "rr", "sla", "sra", "sll", "srl"];
const SPECIAL: [&str; 6] = ["ld i,a", "ld r,a", "ld a,i", "ld a,r", "rrd", "rld"];
const BLOCK: [[&str; 4]; 4] = [
    ["ldi", "cpi", "ini", "outi"],
    ["ldd", "cpd", "ind", "outd"],
    ["ldir", "cpir", "inir", "otir"],
    ["lddr", "cpdr", "indr", "otdr"],
];

/// One disassembled instruction. `Display` gives its text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instruction {
    text: String,
    length: u16,
}

impl Instruction {
    /// Its size in bytes, prefixes included: from 1 to 5.
    pub fn length(&self) -> u16 {
        self.length
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(&self.text)
    }
}

/// Disassembles the instruction at `address`, taking its bytes from `read`.
///
/// A DD or FD that has no effect on its opcode is part of that instruction, as it is for the CPU. One that is followed
/// by another DD or FD stands alone.
pub fn disassemble(address: u16, read: impl FnMut(u16) -> u8) -> Instruction {
    let mut reader = Reader { read, address, length: 0, hl: "hl" };
    let mut opcode = reader.byte();
    if let prefix @ (0xDD | 0xFD) = opcode {
        reader.hl = if prefix == 0xDD { "ix" } else { "iy" };
        opcode = reader.byte();
        if matches!(opcode, 0xDD | 0xFD) {
            return Instruction { text: format!("db &{prefix:02x}"), length: 1 };
        }
    }
    let text = reader.main_page(opcode);
    Instruction { text, length: reader.length }
}

struct Reader<F> {
    read: F,
    address: u16,
    length: u16,
    /// The pair that stands for HL.
    hl: &'static str,
}

impl<F: FnMut(u16) -> u8> Reader<F> {
    fn main_page(&mut self, opcode: u8) -> String {
        let (x, y, z) = fields(opcode);
        let (hl, ss, row) = (self.hl, self.word(y >> 1, "sp"), usize::from(y));
        match (x, z, y) {
            (0, 0, 0) => "nop".into(),
            (0, 0, 1) => "ex af,af'".into(),
            (0, 0, 2) => format!("djnz {}", self.relative()),
            (0, 0, 3) => format!("jr {}", self.relative()),
            (0, 0, _) => format!("jr {},{}", CONDITIONS[row - 4], self.relative()),
            (0, 1, 0 | 2 | 4 | 6) => format!("ld {ss},{}", self.nn()),
            (0, 1, _) => format!("add {hl},{ss}"),
            (0, 2, 0 | 2) => format!("ld ({ss}),a"),
            (0, 2, 1 | 3) => format!("ld a,({ss})"),
            (0, 2, 4) => format!("ld ({}),{hl}", self.nn()),
            (0, 2, 5) => format!("ld {hl},({})", self.nn()),
            (0, 2, 6) => format!("ld ({}),a", self.nn()),
            (0, 2, _) => format!("ld a,({})", self.nn()),
            (0, 3, 0 | 2 | 4 | 6) => format!("inc {ss}"),
            (0, 3, _) => format!("dec {ss}"),
            (0, 4, _) => format!("inc {}", self.operand(y)),
            (0, 5, _) => format!("dec {}", self.operand(y)),
            (0, 6, _) => format!("ld {},{}", self.operand(y), self.n()),
            (0, _, _) => ON_ACCUMULATOR[row].into(),
            (1, MEMORY, MEMORY) => "halt".into(),
            (1, MEMORY, _) => format!("ld {},{}", REGISTERS[row], self.operand(z)),
            (1, _, MEMORY) => format!("ld {},{}", self.operand(y), REGISTERS[usize::from(z)]),
            (1, _, _) => format!("ld {},{}", self.operand(y), self.operand(z)),
            (2, _, _) => format!("{}{}", ARITHMETIC[row], self.operand(z)),
            (_, 0, _) => format!("ret {}", CONDITIONS[row]),
            (_, 1, 1) => "ret".into(),
            (_, 1, 3) => "exx".into(),
            (_, 1, 5) => format!("jp ({hl})"),
            (_, 1, 7) => format!("ld sp,{hl}"),
            (_, 1, _) => format!("pop {}", self.word(y >> 1, "af")),
            (_, 2, _) => format!("jp {},{}", CONDITIONS[row], self.nn()),
            (_, 3, 0) => format!("jp {}", self.nn()),
            (_, 3, 1) => self.cb_page(),
            (_, 3, 2) => format!("out ({}),a", self.n()),
            (_, 3, 3) => format!("in a,({})", self.n()),
            (_, 3, 4) => format!("ex (sp),{hl}"),
            (_, 3, 5) => "ex de,hl".into(),
            (_, 3, 6) => "di".into(),
            (_, 3, _) => "ei".into(),
            (_, 4, _) => format!("call {},{}", CONDITIONS[row], self.nn()),
            (_, 5, 1) => format!("call {}", self.nn()),
            (_, 5, 5) => self.ed_page(),
            (_, 5, _) => format!("push {}", self.word(y >> 1, "af")),
            (_, 6, _) => format!("{}{}", ARITHMETIC[row], self.n()),
            _ => format!("rst &{:02x}", y * 8),
        }
    }

    fn cb_page(&mut self) -> String {
        let indexed = (self.hl != "hl").then(|| self.operand(MEMORY));
        let (x, y, z) = fields(self.byte());
        let register = REGISTERS[usize::from(z)];
        let operands = match indexed {
            None => register.into(),
            Some(memory) if x == 1 || z == MEMORY => memory,
            Some(memory) => format!("{memory},{register}"),
        };
        match x {
            0 => format!("{} {operands}", SHIFTS[usize::from(y)]),
            1 => format!("bit {y},{operands}"),
            2 => format!("res {y},{operands}"),
            _ => format!("set {y},{operands}"),
        }
    }

    fn ed_page(&mut self) -> String {
        self.hl = "hl";
        let opcode = self.byte();
        let (x, y, z) = fields(opcode);
        let (ss, row) = (self.word(y >> 1, "sp"), usize::from(y));
        match (x, z, y) {
            (1, 0, MEMORY) => "in f,(c)".into(),
            (1, 0, _) => format!("in {},(c)", REGISTERS[row]),
            (1, 1, MEMORY) => "out (c),0".into(),
            (1, 1, _) => format!("out (c),{}", REGISTERS[row]),
            (1, 2, 0 | 2 | 4 | 6) => format!("sbc hl,{ss}"),
            (1, 2, _) => format!("adc hl,{ss}"),
            (1, 3, 0 | 2 | 4 | 6) => format!("ld ({}),{ss}", self.nn()),
            (1, 3, _) => format!("ld {ss},({})", self.nn()),
            (1, 4, _) => "neg".into(),
            (1, 5, 1) => "reti".into(),
            (1, 5, _) => "retn".into(),
            (1, 6, _) => format!("im {}", interrupt_mode(y)),
            (1, 7, 0..=5) => SPECIAL[row].into(),
            (2, 0..=3, 4..) => BLOCK[row - 4][usize::from(z)].into(),
            _ => format!("db &ed,&{opcode:02x}"),
        }
    }

    /// What a register field names. For `(ix+d)` this reads `d`.
    fn operand(&mut self, r: u8) -> String {
        let (hl, name) = (self.hl, REGISTERS[usize::from(r)]);
        match r {
            H | L if hl != "hl" => format!("{hl}{name}"),
            MEMORY if hl != "hl" => {
                let displacement = self.byte().cast_signed();
                let sign = if displacement < 0 { '-' } else { '+' };
                format!("({hl}{sign}&{:02x})", displacement.unsigned_abs())
            }
            _ => name.into(),
        }
    }

    /// What a pair field names, where the last choice is SP or AF.
    fn word(&self, field: u8, last: &'static str) -> &'static str {
        ["bc", "de", self.hl, last][usize::from(field)]
    }

    fn n(&mut self) -> String {
        format!("&{:02x}", self.byte())
    }

    fn nn(&mut self) -> String {
        format!("&{:04x}", u16::from_le_bytes([self.byte(), self.byte()]))
    }

    /// The target of a relative jump.
    fn relative(&mut self) -> String {
        let displacement = self.byte().cast_signed();
        format!("&{:04x}", self.address.wrapping_add(self.length).wrapping_add_signed(displacement.into()))
    }

    fn byte(&mut self) -> u8 {
        let byte = (self.read)(self.address.wrapping_add(self.length));
        self.length += 1;
        byte
    }
}
