//! The directives that are one statement each: symbols, addresses, data, checks and files.

use std::rc::Rc;

use crate::error::Checked;
use crate::expression::character;
use crate::keyword::Directive;
use crate::lexer::{self, Token, Word};
use crate::pass::{Pass, Stop};
use crate::symbols::Kind;

impl Pass<'_, '_> {
    /// The name is defined even if its value is wrong, so that its uses are not errors too.
    pub(crate) fn assign(&mut self, name: &Rc<Word>, kind: Kind, tokens: &[Token]) -> Checked {
        let value = self.value(tokens);
        self.define(name, kind, value.clone().unwrap_or_default())?;
        value.map(drop)
    }

    pub(crate) fn directive(&mut self, word: &Word, directive: Directive, tokens: &[Token]) -> Checked {
        use Directive::*;
        match (directive, &lexer::split(tokens)[..]) {
            (Let, [[Token::Word(name), Token::Sign("="), value @ ..]]) => self.assign(name, Kind::Variable, value)?,
            (Org, _) if self.output.phase.is_some() => return Err("`org` cannot come before `dephase`".into()),
            (Org, [address]) => {
                let address = self.address(address)?;
                self.output.move_to(address, address);
            }
            (Org, [address, store]) => {
                let (address, store) = (self.address(address)?, self.address(store)?);
                self.output.move_to(address, store);
            }
            (Phase, _) if self.output.phase.is_some() => return Err("`phase` cannot be inside another".into()),
            (Phase, [address]) => {
                let address = self.address(address)?;
                self.output.phase = Some(self.output.address as isize - self.output.store as isize);
                self.output.address = address;
            }
            (Dephase, []) => {
                let offset = self.output.phase.take().ok_or("`dephase` has no `phase`")?;
                self.output.address = self.output.store.saturating_add_signed(offset);
            }
            (Bytes | Words | Str, items @ [_, ..]) => self.data(directive, items)?,
            (Space, [count, fill @ ..]) if fill.len() < 2 => {
                let count = self.value(count)?;
                let count = self.within(count, 0..=0x1_0000, "a size");
                self.fill(count as usize, fill)?;
            }
            (Align, [boundary, fill @ ..]) if fill.len() < 2 => {
                let boundary = self.value(boundary)?;
                let boundary = self.within(boundary, 1..=0x1_0000, "a boundary") as usize;
                self.fill(self.output.address.next_multiple_of(boundary) - self.output.address, fill)?;
            }
            (Limit, [address]) => self.output.limit = self.address(address)?,
            // WinAPE's second operand is a breakpoint.
            (Run, [address] | [address, _]) => self.entry = Some(self.address(address)? as u16),
            (Assert, [condition, message @ ..]) => {
                if self.truth(condition)? == Some(false) {
                    let separator = if message.is_empty() { "" } else { ": " };
                    return Err(format!("the assertion failed{separator}{}", self.message(message)?));
                }
            }
            (Error, message @ [_, ..]) => return Err(self.message(message)?),
            (Include, [[Token::Text(name)]]) => {
                let tree = self.sources.source(self.place, &name.raw)?;
                self.run(&tree);
                self.stop = self.stop.filter(|&stop| stop != Stop::End);
            }
            (Incbin, [[Token::Text(name)], range @ ..]) if range.len() < 3 => self.incbin(&name.raw, range)?,
            (Code(enabled), []) => self.output.enabled = enabled,
            (Listing, []) => {}
            (End, entry @ ([] | [_])) => {
                if let [address] = entry {
                    self.entry = Some(self.address(address)? as u16);
                }
                self.stop.get_or_insert(Stop::End);
            }
            _ => return Err(format!("`{}` takes {}", word.text, usage(directive))),
        }
        Ok(())
    }

    fn address(&mut self, tokens: &[Token]) -> Checked<usize> {
        let value = self.value(tokens)?;
        Ok(self.within(value, 0..=0xFFFF, "an address") as usize)
    }

    fn data(&mut self, directive: Directive, items: &[&[Token]]) -> Checked {
        let mut bytes = Vec::new();
        for item in items {
            match item {
                [Token::Text(text)] if directive != Directive::Words => {
                    self.spend(text.value.len());
                    if self.stop.is_some() {
                        break;
                    }
                    bytes.extend(text.value.chars().map(character).collect::<Checked<Vec<u8>>>()?);
                    if let (Directive::Str, false, Some(last)) = (directive, text.value.is_empty(), bytes.last_mut()) {
                        *last |= 0x80;
                    }
                }
                _ => match self.value(item)? {
                    value if directive == Directive::Words => bytes.extend(self.word(value)),
                    value => bytes.push(self.byte(value)),
                },
            }
        }
        self.emit(&bytes);
        Ok(())
    }

    fn fill(&mut self, count: usize, fill: &[&[Token]]) -> Checked {
        let value = fill.first().map_or(Ok(Some(0)), |tokens| self.value(tokens))?;
        let byte = self.byte(value);
        self.emit(&vec![byte; count]);
        Ok(())
    }

    fn incbin(&mut self, name: &str, range: &[&[Token]]) -> Checked {
        let (_, content) = self.sources.binary(self.place, name)?;
        let mut bytes = &content[..];
        if let Some(offset) = range.first() {
            let offset = self.value(offset)?;
            bytes = &bytes[self.within(offset, 0..=bytes.len() as i64, "an offset into the file") as usize..];
        }
        if let Some(length) = range.get(1) {
            let length = self.value(length)?;
            bytes = &bytes[..self.within(length, 0..=bytes.len() as i64, "a length in the file") as usize];
        }
        self.emit(bytes);
        Ok(())
    }

    /// Strings and values, joined.
    fn message(&mut self, parts: &[&[Token]]) -> Checked<String> {
        let mut message = String::new();
        for part in parts {
            match part {
                [Token::Text(text)] => message.extend(text.value.chars().take(200)),
                _ => message += &self.value(part)?.map_or("?".into(), |value| value.to_string()),
            }
        }
        Ok(message)
    }
}

fn usage(directive: Directive) -> &'static str {
    use Directive::*;
    match directive {
        Equ | Defl => "a name before it and a value after it",
        Let => "`name = value`",
        Org => "an address, then perhaps where to store the code",
        Phase | Limit | Run => "an address",
        Bytes | Words | Str => "one value or more",
        Space => "a size, then perhaps a byte to fill with",
        Align => "a boundary, then perhaps a byte to fill with",
        Assert => "a condition, then perhaps a message",
        Error => "a message",
        Include => "a file's name in quotes",
        Incbin => "a file's name in quotes, then perhaps an offset and a length",
        End => "at most an address",
        Dephase | Code(_) | Listing => "no operands",
    }
}
