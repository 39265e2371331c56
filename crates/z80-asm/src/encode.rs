//! Turns instructions into opcodes, by the bit fields of Zilog's Z80 CPU User Manual. The undocumented
//! instructions are those that the same fields give with an index prefix, or with a code that the manual leaves out.

use crate::error::Checked;
use crate::keyword::Register::{Af, AfAlt, Byte, I, Pair, R};
use crate::keyword::{Index, Mnemonic, Register};
use crate::lexer::{self, Token, Word};
use crate::operand::Operand::{At, Memory, Number, Reg};
use crate::operand::{self, Field, Operand};
use crate::pass::Pass;
use crate::symbols::Value;

const ADD: u8 = 0;
const ADC: u8 = 1;
const SBC: u8 = 3;
const BIT: u8 = 0x40;

/// The bytes of an instruction, or `None` if the Z80 has none with such operands.
type Code = Option<Vec<u8>>;

fn prefixed(index: Option<Index>, bytes: &[u8]) -> Code {
    Some(index.map(|index| index as u8).iter().chain(bytes).copied().collect())
}

impl Pass<'_, '_> {
    pub(crate) fn instruction(&mut self, word: &Word, mnemonic: Mnemonic, tokens: &[Token]) -> Checked {
        use Mnemonic::*;
        let mut parts = lexer::split(tokens);
        let mut condition = None;
        match (mnemonic, &parts[..]) {
            (Jp | Jr | Call, [first, _]) | (Ret, [first]) => {
                condition =
                    Some(operand::condition(first).ok_or("expected a condition: nz, z, nc, c, po, pe, p or m")?);
                parts.remove(0);
            }
            // `f` is not a register anywhere else, and is free to name a symbol.
            (In, [[Token::Word(first)], _]) if &*first.key == "f" => drop(parts.remove(0)),
            _ => {}
        }
        let operands = parts.iter().map(|part| self.operand(part)).collect::<Checked<Vec<_>>>()?;
        let code = match (mnemonic, &operands[..]) {
            (Fixed(bytes), []) => Some(bytes.to_vec()),
            (Nop, []) => Some(vec![0]),
            (Nop, &[Number(count)]) => Some(vec![0; self.within(count, 0..=0x1_0000, "a count") as usize]),
            (Ld, &[to, from]) => self.load(to, from),
            (Push, [_, ..]) => stack(0xC5, &operands),
            (Pop, [_, ..]) => stack(0xC1, &operands),
            (Ex, &[first, second]) => exchange(first, second).or_else(|| exchange(second, first)),
            (Inc, &[Reg(Pair(pair, index))]) => prefixed(index, &[0x03 | pair << 4]),
            (Dec, &[Reg(Pair(pair, index))]) => prefixed(index, &[0x0B | pair << 4]),
            (Inc, [operand]) => operand.field().and_then(|field| self.with_field(field, 0x04 | field.code << 3)),
            (Dec, [operand]) => operand.field().and_then(|field| self.with_field(field, 0x05 | field.code << 3)),
            (Arithmetic(operation), _) => self.arithmetic(operation, &operands),
            (Shift(operation), _) => self.bitwise(operation << 3, &operands),
            (Bit(operation), [Number(bit), rest @ ..]) => {
                let bit = self.within(*bit, 0..=7, "a bit number") as u8;
                self.bitwise(operation | bit << 3, rest)
            }
            (Jr, _) if condition > Some(3) => return Err("`jr` can only test nz, z, nc and c".into()),
            (Jp | Jr | Djnz | Call | Ret | Rst, _) => self.jump(mnemonic, condition, &operands),
            (In | Out, _) => self.port(mnemonic, &operands),
            (Im, &[Number(mode)]) => {
                Some(vec![0xED, [0x46, 0x56, 0x5E][self.within(mode, 0..=2, "an interrupt mode") as usize]])
            }
            _ => None,
        };
        self.emit(&code.ok_or_else(|| format!("the Z80 has no `{}` with these operands", word.text))?);
        Ok(())
    }

    fn displacement(&mut self, field: Field) -> Option<u8> {
        field.displacement.map(|value| self.within(value, -128..=127, "an index offset") as u8)
    }

    /// `opcode`, with the prefix and the displacement that `field` needs.
    fn with_field(&mut self, field: Field, opcode: u8) -> Code {
        let mut code = prefixed(field.index, &[opcode])?;
        code.extend(self.displacement(field));
        Some(code)
    }

    fn with_word(&mut self, index: Option<Index>, opcode: &[u8], value: Value) -> Code {
        prefixed(index, &[opcode, &self.word(value)].concat())
    }

    fn load(&mut self, to: Operand, from: Operand) -> Code {
        match (to, from) {
            (Reg(Register::A), At(Pair(pair @ (0 | 1), _))) => Some(vec![0x0A | pair << 4]),
            (At(Pair(pair @ (0 | 1), _)), Reg(Register::A)) => Some(vec![0x02 | pair << 4]),
            (Reg(Register::A), Memory(address)) => self.with_word(None, &[0x3A], address),
            (Memory(address), Reg(Register::A)) => self.with_word(None, &[0x32], address),
            (Reg(I), Reg(Register::A)) => Some(vec![0xED, 0x47]),
            (Reg(R), Reg(Register::A)) => Some(vec![0xED, 0x4F]),
            (Reg(Register::A), Reg(I)) => Some(vec![0xED, 0x57]),
            (Reg(Register::A), Reg(R)) => Some(vec![0xED, 0x5F]),
            (Reg(Pair(pair, index)), Number(value)) => self.with_word(index, &[0x01 | pair << 4], value),
            (Reg(Pair(2, index)), Memory(address)) => self.with_word(index, &[0x2A], address),
            (Memory(address), Reg(Pair(2, index))) => self.with_word(index, &[0x22], address),
            (Reg(Pair(pair, _)), Memory(address)) => self.with_word(None, &[0xED, 0x4B | pair << 4], address),
            (Memory(address), Reg(Pair(pair, _))) => self.with_word(None, &[0xED, 0x43 | pair << 4], address),
            (Reg(Register::SP), Reg(Pair(2, index))) => prefixed(index, &[0xF9]),
            // Not an instruction, but shorthand for a load of each half.
            (Reg(Pair(to @ 0..=2, to_index)), Reg(Pair(from @ 0..=2, from_index))) => {
                let mut half =
                    |low: u8| self.load(Reg(Byte(2 * to + low, to_index)), Reg(Byte(2 * from + low, from_index)));
                Some([half(0)?, half(1)?].concat())
            }
            (_, Number(value)) => {
                let to = to.field()?;
                Some([self.with_field(to, 0x06 | to.code << 3)?, vec![self.byte(value)]].concat())
            }
            _ => {
                let (to, from) = (to.field()?, from.field()?);
                // A prefix changes every H and L in the instruction, unless it changes (HL).
                let is_half = |field: Field| matches!(field.code, 4 | 5);
                let fits = match (to.code, from.code) {
                    (Field::MEMORY, Field::MEMORY) => false,
                    (Field::MEMORY, _) => from.index.is_none(),
                    (_, Field::MEMORY) => to.index.is_none(),
                    _ => !(is_half(to) && is_half(from)) || to.index == from.index,
                };
                let indexed = if to.index.is_some() { to } else { from };
                self.with_field(fits.then_some(indexed)?, 0x40 | to.code << 3 | from.code)
            }
        }
    }

    fn arithmetic(&mut self, operation: u8, operands: &[Operand]) -> Code {
        match *operands {
            [Reg(Pair(2, index)), Reg(Pair(pair, other))] if pair != 2 || other == index => match (operation, index) {
                (ADD, _) => prefixed(index, &[0x09 | pair << 4]),
                (ADC, None) => Some(vec![0xED, 0x4A | pair << 4]),
                (SBC, None) => Some(vec![0xED, 0x42 | pair << 4]),
                _ => None,
            },
            [Number(value)] | [Reg(Register::A), Number(value)] => Some(vec![0xC6 | operation << 3, self.byte(value)]),
            [operand] | [Reg(Register::A), operand] => {
                let field = operand.field()?;
                self.with_field(field, 0x80 | operation << 3 | field.code)
            }
            _ => None,
        }
    }

    /// The CB page. `opcode` lacks only its register field.
    fn bitwise(&mut self, opcode: u8, operands: &[Operand]) -> Code {
        let field = operands.first()?.field()?;
        match (self.displacement(field), &operands[1..]) {
            (None, []) if field.index.is_none() => Some(vec![0xCB, opcode | field.code]),
            (Some(offset), []) => prefixed(field.index, &[0xCB, offset, opcode | Field::MEMORY]),
            // Undocumented: the result is copied to a register too. BIT has no result.
            (Some(offset), &[Reg(Byte(copy, None))]) if opcode & 0xC0 != BIT => {
                prefixed(field.index, &[0xCB, offset, opcode | copy])
            }
            _ => None,
        }
    }

    fn jump(&mut self, mnemonic: Mnemonic, condition: Option<u8>, operands: &[Operand]) -> Code {
        use Mnemonic::*;
        let opcode = |always: u8, conditional: u8| condition.map_or(always, |code| conditional | code << 3);
        match (mnemonic, operands) {
            (Jp, &[At(Pair(2, index)) | Reg(Pair(2, index))]) if condition.is_none() => prefixed(index, &[0xE9]),
            (Jp, &[Number(target)]) => self.with_word(None, &[opcode(0xC3, 0xC2)], target),
            (Call, &[Number(target)]) => self.with_word(None, &[opcode(0xCD, 0xC4)], target),
            (Jr, &[Number(target)]) => Some(vec![opcode(0x18, 0x20), self.relative(target)]),
            (Djnz, &[Number(target)]) => Some(vec![0x10, self.relative(target)]),
            (Ret, []) => Some(vec![opcode(0xC9, 0xC0)]),
            (Rst, &[Number(target)]) => Some(vec![self.restart(target)]),
            // The firmware's restarts take an address from the two bytes after them.
            (Rst, &[Number(target), Number(address)]) => {
                let opcode = self.restart(target);
                self.with_word(None, &[opcode], address)
            }
            _ => None,
        }
    }

    fn relative(&mut self, target: Value) -> u8 {
        if target.is_none() {
            return 0;
        }
        // The program counter wraps round, so a jump may cross from the top of memory to the bottom.
        let distance = u16::from_le_bytes(self.word(target)).wrapping_sub((self.output.address + 2) as u16) as i16;
        if i8::try_from(distance).is_err() {
            self.report(format!("the relative jump is out of range: {distance} bytes (-128 to 127)"));
        }
        distance as u8
    }

    /// Maxam and the Firmware Guide number the restarts from 0 to 7. Zilog gives their addresses.
    fn restart(&mut self, target: Value) -> u8 {
        match target.unwrap_or(0) {
            number @ 0..=7 => 0xC7 | (number as u8) << 3,
            address if address & !0x38 == 0 => 0xC7 | address as u8,
            other => {
                self.report(format!("{other} is not a restart: 0 to 7, or a multiple of 8 up to &38"));
                0xC7
            }
        }
    }

    fn port(&mut self, mnemonic: Mnemonic, operands: &[Operand]) -> Code {
        use Mnemonic::{In, Out};
        match (mnemonic, operands) {
            (In, &[Reg(Register::A), Memory(port)]) => Some(vec![0xDB, self.byte(port)]),
            (Out, &[Memory(port), Reg(Register::A)]) => Some(vec![0xD3, self.byte(port)]),
            (In, &[Reg(Byte(code, None)), At(Register::C | Pair(0, _))]) => Some(vec![0xED, 0x40 | code << 3]),
            (Out, &[At(Register::C | Pair(0, _)), Reg(Byte(code, None))]) => Some(vec![0xED, 0x41 | code << 3]),
            (In, [At(Register::C | Pair(0, _))]) => Some(vec![0xED, 0x70]),
            (Out, [At(Register::C | Pair(0, _)), Number(Some(0) | None)]) => Some(vec![0xED, 0x71]),
            _ => None,
        }
    }
}

/// A PUSH or POP of each operand, in the order written.
fn stack(opcode: u8, operands: &[Operand]) -> Code {
    let one = |operand: &Operand| match *operand {
        Reg(Pair(pair @ 0..=2, index)) => prefixed(index, &[opcode | pair << 4]),
        Reg(Af) => Some(vec![opcode | 0x30]),
        _ => None,
    };
    Some(operands.iter().map(one).collect::<Option<Vec<_>>>()?.concat())
}

fn exchange(first: Operand, second: Operand) -> Code {
    match (first, second) {
        (Reg(Af), Reg(Af | AfAlt)) => Some(vec![0x08]),
        (Reg(Register::DE), Reg(Register::HL)) => Some(vec![0xEB]),
        (At(Register::SP), Reg(Pair(2, index))) => prefixed(index, &[0xE3]),
        _ => None,
    }
}
