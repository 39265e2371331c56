//! Expressions, worked out in 64-bit integers straight from their tokens.
//!
//! A fault of syntax is an `Err`, and abandons the statement. A fault of value is reported and gives no value, so
//! that the statement keeps its size while the passes settle.

use std::ops::RangeInclusive;

use crate::error::Checked;
use crate::lexer::{Token, Word};
use crate::limits;
use crate::pass::Pass;
use crate::symbols::Value;

impl Pass<'_, '_> {
    pub(crate) fn value(&mut self, tokens: &[Token]) -> Checked<Value> {
        Parser { pass: self, rest: tokens, nesting: 0, is_condition: false, is_skipping: false }.whole()
    }

    pub(crate) fn truth(&mut self, tokens: &[Token]) -> Checked<Option<bool>> {
        let value = Parser { pass: self, rest: tokens, nesting: 0, is_condition: true, is_skipping: false }.whole()?;
        Ok(value.map(|value| value != 0))
    }

    /// The value if it is known and in `range`, else a harmless one.
    pub(crate) fn within(&mut self, value: Value, range: RangeInclusive<i64>, what: &str) -> i64 {
        let (low, high) = (*range.start(), *range.end());
        match value {
            Some(value) if range.contains(&value) => return value,
            Some(value) => self.report(format!("{value} is out of range for {what} ({low} to {high})")),
            None => {}
        }
        low.max(0)
    }

    pub(crate) fn byte(&mut self, value: Value) -> u8 {
        self.within(value, -128..=255, "a byte") as u8
    }

    pub(crate) fn word(&mut self, value: Value) -> [u8; 2] {
        (self.within(value, -32768..=65535, "a word") as u16).to_le_bytes()
    }
}

/// The code of a character in a string.
pub(crate) fn character(c: char) -> Checked<u8> {
    u8::try_from(c).map_err(|_| format!("`{c}` is not a Latin-1 character, and has no one-byte code"))
}

type Operation = fn(i64, i64) -> Option<i64>;

/// How tightly a binary operator binds, and what it does.
fn binary(name: &str) -> Option<(u8, Operation)> {
    fn shift(count: i64) -> Option<u32> {
        u32::try_from(count).ok().filter(|&count| count < 64)
    }
    Some(match name {
        "||" => (1, |a, b| Some((a != 0 || b != 0).into())),
        "&&" => (2, |a, b| Some((a != 0 && b != 0).into())),
        // As words they bind less tightly than comparisons, so that `x > 1 and x < 9` means what it says.
        "or" => (3, |a, b| Some(a | b)),
        "xor" => (3, |a, b| Some(a ^ b)),
        "and" => (4, |a, b| Some(a & b)),
        "=" | "==" | "eq" => (COMPARISON, |a, b| Some((a == b).into())),
        "!=" | "<>" | "ne" => (COMPARISON, |a, b| Some((a != b).into())),
        "<" | "lt" => (COMPARISON, |a, b| Some((a < b).into())),
        "<=" | "le" => (COMPARISON, |a, b| Some((a <= b).into())),
        ">" | "gt" => (COMPARISON, |a, b| Some((a > b).into())),
        ">=" | "ge" => (COMPARISON, |a, b| Some((a >= b).into())),
        "|" => (6, |a, b| Some(a | b)),
        "^" => (7, |a, b| Some(a ^ b)),
        "&" => (8, |a, b| Some(a & b)),
        "<<" | "shl" => (9, |a, b| i64::try_from(i128::from(a) << shift(b)?).ok()),
        ">>" | "shr" => (9, |a, b| Some(a >> shift(b)?)),
        "+" => (10, i64::checked_add),
        "-" => (10, i64::checked_sub),
        "*" => (11, i64::checked_mul),
        "/" => (11, i64::checked_div),
        "%" | "mod" => (11, i64::checked_rem),
        _ => return None,
    })
}

const COMPARISON: u8 = 5;
const UNARY: u8 = 12;

struct Parser<'a, 's, 'l> {
    pass: &'a mut Pass<'s, 'l>,
    rest: &'a [Token],
    nesting: usize,
    /// `not` is logical in a condition, and bitwise elsewhere.
    is_condition: bool,
    /// On the right of a `&&` or `||` whose left side has decided it.
    is_skipping: bool,
}

impl Parser<'_, '_, '_> {
    fn whole(mut self) -> Checked<Value> {
        let value = self.binding(0)?;
        self.rest.first().map_or(Ok(value), |token| Err(format!("expected an operator, not {}", token.describe())))
    }

    fn take(&mut self, sign: &str) -> bool {
        let found = self.rest.first().is_some_and(|token| token.is(sign));
        self.rest = &self.rest[usize::from(found)..];
        found
    }

    fn expect(&mut self, sign: &str) -> Checked {
        if self.take(sign) { Ok(()) } else { Err(format!("a `{sign}` is missing")) }
    }

    /// Reads as much as is joined by operators that bind at least as tightly as `least`.
    fn binding(&mut self, least: u8) -> Checked<Value> {
        self.nesting += 1;
        if self.nesting > limits::EXPRESSION_NESTING {
            return Err(format!("the expression nests deeper than the limit of {}", limits::EXPRESSION_NESTING));
        }
        let mut left = self.term()?;
        loop {
            let name = match self.rest.first() {
                Some(Token::Sign(sign)) => sign,
                Some(Token::Word(word)) => &*word.key,
                _ => break,
            };
            let Some((strength, operation)) = binary(name).filter(|(strength, _)| *strength >= least) else { break };
            self.rest = &self.rest[1..];
            let is_decided = matches!((name, left.map(|left| left != 0)), ("&&", Some(false)) | ("||", Some(true)));
            let was_skipping = self.is_skipping;
            self.is_skipping |= is_decided;
            let right = self.binding(strength + 1)?;
            self.is_skipping = was_skipping;
            left = left.zip(if is_decided { left } else { right }).and_then(|(a, b)| {
                let result = operation(a, b);
                if result.is_none() && !self.is_skipping {
                    self.pass.report(if b == 0 {
                        "division by zero".into()
                    } else {
                        format!("{a} {name} {b} overflows")
                    });
                }
                result
            });
        }
        self.nesting -= 1;
        Ok(left)
    }

    fn term(&mut self) -> Checked<Value> {
        let Some((token, rest)) = self.rest.split_first() else { return Err("a value is missing".into()) };
        self.rest = rest;
        Ok(match token {
            Token::Number(number) => Some(*number),
            Token::Text(text) => match text.value.parse() {
                Ok(c) => Some(character(c)?.into()),
                Err(_) => return Err("a string must have exactly one character to be a number".into()),
            },
            Token::Sign("$") => Some(self.pass.output.address as i64),
            Token::Sign("(") => {
                let value = self.binding(0)?;
                self.expect(")")?;
                value
            }
            Token::Sign("+") => self.binding(UNARY)?,
            Token::Sign("-") => self.binding(UNARY)?.map(i64::wrapping_neg),
            Token::Sign("~") => self.binding(UNARY)?.map(|value| !value),
            Token::Sign("!") => self.binding(UNARY)?.map(|value| (value == 0).into()),
            Token::Word(word) if word.register.is_none() => self.named(word)?,
            Token::Word(word) => return Err(format!("the register `{}` cannot be part of an expression", word.text)),
            other => return Err(format!("expected a value, not {}", other.describe())),
        })
    }

    /// A function or a symbol. A function's name is a symbol's unless an operand follows.
    fn named(&mut self, word: &Word) -> Checked<Value> {
        let has_operand = match self.rest.first() {
            Some(Token::Word(next)) => binary(&next.key).is_none(),
            Some(Token::Sign(sign)) => matches!(*sign, "(" | "$"),
            next => next.is_some(),
        };
        Ok(match if has_operand { &*word.key } else { "" } {
            "hi" | "high" => self.binding(UNARY)?.map(|value| value >> 8 & 0xFF),
            "lo" | "low" => self.binding(UNARY)?.map(|value| value & 0xFF),
            "abs" => self.binding(UNARY)?.map(i64::wrapping_abs),
            "not" if self.is_condition => self.binding(COMPARISON)?.map(|value| (value == 0).into()),
            "not" => self.binding(UNARY)?.map(|value| !value),
            name @ ("min" | "max") => {
                self.expect("(")?;
                let a = self.binding(0)?;
                self.expect(",")?;
                let b = self.binding(0)?;
                self.expect(")")?;
                a.zip(b).map(|(a, b)| if name == "min" { a.min(b) } else { a.max(b) })
            }
            "defined" => match self.rest {
                [Token::Sign("("), Token::Word(name), Token::Sign(")"), rest @ ..] => {
                    self.rest = rest;
                    Some(self.pass.is_defined(name).into())
                }
                _ => return Err("expected one name in brackets after `defined`".into()),
            },
            _ if self.is_skipping => None,
            _ if self.rest.first().is_some_and(|next| next.is("(")) => {
                return Err(format!("unknown function `{}`", word.text));
            }
            _ => self.pass.read_symbol(word),
        })
    }
}
