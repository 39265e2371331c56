//! The operands of an instruction, told apart by their shape.

use crate::error::Checked;
use crate::keyword::{Index, Register};
use crate::lexer::Token;
use crate::pass::Pass;
use crate::symbols::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operand {
    /// `a`, `hl`
    Reg(Register),
    /// `(hl)`, `(c)`, `(ix)`
    At(Register),
    /// `(ix+1)`
    Indexed(Index, Value),
    /// `(&4000)`
    Memory(Value),
    /// `&4000`
    Number(Value),
}

/// An operand that an opcode's three-bit register field can name.
#[derive(Clone, Copy)]
pub(crate) struct Field {
    pub(crate) code: u8,
    pub(crate) index: Option<Index>,
    /// For `(ix+d)` and `(iy+d)`.
    pub(crate) displacement: Option<Value>,
}

impl Field {
    /// The code of `(hl)`.
    pub(crate) const MEMORY: u8 = 6;
}

impl Operand {
    pub(crate) fn field(self) -> Option<Field> {
        let (code, index, displacement) = match self {
            Self::Reg(Register::Byte(code, index)) => (code, index, None),
            Self::At(Register::Pair(2, index)) => (Field::MEMORY, index, index.map(|_| Some(0))),
            Self::Indexed(index, displacement) => (Field::MEMORY, Some(index), Some(displacement)),
            _ => return None,
        };
        Some(Field { code, index, displacement })
    }
}

/// The number of the condition that `tokens` name.
pub(crate) fn condition(tokens: &[Token]) -> Option<u8> {
    let [Token::Word(word)] = tokens else { return None };
    ["nz", "z", "nc", "c", "po", "pe", "p", "m"].iter().position(|name| **name == *word.key).map(|code| code as u8)
}

/// What is inside brackets that enclose all of `tokens`. `(1)+(2)` has none.
fn bracketed(tokens: &[Token]) -> Option<&[Token]> {
    let [Token::Sign("("), inner @ .., Token::Sign(")")] = tokens else { return None };
    let step = |depth: usize, token: &Token| (depth + usize::from(token.is("("))).checked_sub(token.is(")").into());
    inner.iter().try_fold(0, step).map(|_| inner)
}

impl Pass<'_, '_> {
    pub(crate) fn operand(&mut self, tokens: &[Token]) -> Checked<Operand> {
        let inner = bracketed(tokens);
        let content = inner.unwrap_or(tokens);
        Ok(match (inner.is_some(), content.first().and_then(Token::register), content) {
            (false, Some(register), [_]) => Operand::Reg(register),
            (true, Some(register), [_]) => Operand::At(register),
            (true, Some(Register::Pair(_, Some(index))), [_, Token::Sign("+" | "-"), ..]) => {
                Operand::Indexed(index, self.value(&content[1..])?)
            }
            (true, ..) => Operand::Memory(self.value(content)?),
            (false, ..) => Operand::Number(self.value(content)?),
        })
    }
}
