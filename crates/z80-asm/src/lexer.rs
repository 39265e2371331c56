//! Cuts lines of source into tokens. A fault becomes a token too, so that it is harmless in code that is left out.

use std::rc::Rc;

use crate::keyword::{Keyword, Register};
use crate::limits;

#[derive(Clone, Debug)]
pub(crate) enum Token {
    Word(Rc<Word>),
    Number(i64),
    Text(Rc<Text>),
    Sign(&'static str),
    /// One that touches the word before it marks a label. Any colon ends a statement.
    Colon {
        touching: bool,
    },
    Bad(Rc<String>),
}

#[derive(Clone, Debug)]
pub(crate) struct Word {
    /// As it was written.
    pub(crate) text: Rc<str>,
    /// In lower case.
    pub(crate) key: Rc<str>,
    pub(crate) keyword: Option<Keyword>,
    pub(crate) register: Option<Register>,
    /// For a macro's argument, how many expansions were open where it was written. Its local labels belong there.
    pub(crate) depth: Option<usize>,
}

#[derive(Debug)]
pub(crate) struct Text {
    pub(crate) value: String,
    /// With its backslashes as they were written, for a file's name.
    pub(crate) raw: String,
}

impl Word {
    pub(crate) fn is_local(&self) -> bool {
        self.key.starts_with(['.', '@'])
    }
}

impl Token {
    pub(crate) fn from_word(text: &str) -> Self {
        if text.len() > limits::NAME_LENGTH {
            return bad(format!("a name is longer than the limit of {} characters", limits::NAME_LENGTH));
        }
        let key = text.to_lowercase();
        let (keyword, register) = (Keyword::find(&key), Register::find(&key));
        Self::Word(Rc::new(Word { text: text.into(), key: key.into(), keyword, register, depth: None }))
    }

    pub(crate) fn is(&self, sign: &str) -> bool {
        matches!(self, Self::Sign(own) if *own == sign)
    }

    pub(crate) fn keyword(&self) -> Option<Keyword> {
        if let Self::Word(word) = self { word.keyword } else { None }
    }

    pub(crate) fn register(&self) -> Option<Register> {
        if let Self::Word(word) = self { word.register } else { None }
    }

    /// The token as an error message names it.
    pub(crate) fn describe(&self) -> String {
        match self {
            Self::Word(word) => format!("`{}`", word.text),
            Self::Number(number) => format!("the number {number}"),
            Self::Text(_) => "a string".into(),
            Self::Sign(sign) => format!("`{sign}`"),
            Self::Colon { .. } => "`:`".into(),
            Self::Bad(cause) => cause.to_string(),
        }
    }
}

/// The comma-separated parts of `tokens`. Commas inside brackets do not count.
pub(crate) fn split(tokens: &[Token]) -> Vec<&[Token]> {
    if tokens.is_empty() {
        return Vec::new();
    }
    let mut depth = 0;
    let is_separator = |token: &Token| {
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        depth == 0 && token.is(",")
    };
    tokens.split(is_separator).collect()
}

/// Longer signs come first.
const SIGNS: [&str; 26] = [
    ",", "(", ")", "<<", ">>", "<=", ">=", "==", "!=", "<>", "&&", "||", "+", "-", "*", "/", "%", "&", "|", "^", "~",
    "!", "<", ">", "=", "$",
];

#[derive(Default)]
pub(crate) struct Lexer {
    /// Inside `/* */`, which may span lines.
    pub(crate) in_comment: bool,
}

impl Lexer {
    pub(crate) fn line(&mut self, line: &str) -> Vec<Token> {
        let mut tokens = Vec::new();
        let mut rest = line;
        loop {
            if self.in_comment {
                let Some((_, after)) = rest.split_once("*/") else { return tokens };
                (rest, self.in_comment) = (after, false);
            }
            let spaced = rest.starts_with(char::is_whitespace);
            rest = rest.trim_start();
            if rest.is_empty() || rest.starts_with(';') || rest.starts_with("//") {
                return tokens;
            }
            if let Some(after) = rest.strip_prefix("/*") {
                (rest, self.in_comment) = (after, true);
                continue;
            }
            let (token, length) = if rest.starts_with(':') {
                (Token::Colon { touching: !spaced }, 1)
            } else {
                token(rest, !spaced && ends_with_value(&tokens))
            };
            tokens.push(token);
            rest = &rest[length..];
        }
    }
}

/// Tells the operators of `x&15` and `x%10` from the numbers of `cp&15` and `1+%10`.
fn ends_with_value(tokens: &[Token]) -> bool {
    match tokens {
        [] | [.., Token::Colon { .. }] => false,
        [.., last @ Token::Sign(_)] => last.is(")") || last.is("$"),
        [last] | [.., Token::Colon { .. }, last] => last.keyword().is_none(),
        _ => true,
    }
}

fn bad(cause: String) -> Token {
    Token::Bad(Rc::new(cause))
}

fn run_length(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|c| !belongs(c)).unwrap_or(text.len())
}

/// The token that `text` starts with, and its length.
fn token(text: &str, after_value: bool) -> (Token, usize) {
    let in_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '.' | '@' | '?' | '{' | '}');
    let in_number = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.';
    let mut characters = text.chars();
    let first = characters.next().unwrap_or_default();
    let tail = characters.as_str();
    let is_prefix = match first {
        '#' | '$' => tail.starts_with(|c: char| c.is_ascii_alphanumeric()),
        '&' if !after_value => number(&text[..1 + run_length(tail, in_number)]).is_some(),
        '%' if !after_value => tail.starts_with(['0', '1']),
        _ => false,
    };
    if is_prefix || first.is_ascii_digit() {
        let digits = &text[..1 + run_length(tail, in_number)];
        let token = number(digits).map_or_else(|| bad(format!("`{digits:.40}` is not a whole number")), Token::Number);
        (token, digits.len())
    } else if in_word(first) {
        let mut length = run_length(text, in_word);
        if text[..length].eq_ignore_ascii_case("af") && text[length..].starts_with('\'') {
            length += 1;
        }
        (Token::from_word(&text[..length]), length)
    } else if first == '"' || first == '\'' {
        // Maxam has no escapes, and its `"\"` is a backslash.
        let string = string(text, first == '"').or_else(|| string(text, false));
        string.unwrap_or_else(|| (bad("the string has no closing quote".into()), text.len()))
    } else if let Some(sign) = SIGNS.iter().find(|sign| text.starts_with(**sign)) {
        (Token::Sign(sign), sign.len())
    } else {
        (bad(format!("unexpected character `{first}`")), first.len_utf8())
    }
}

fn number(text: &str) -> Option<i64> {
    let text = text.to_ascii_lowercase().replace('_', "");
    let before = |prefixes: &[&str], radix| prefixes.iter().find_map(|p| text.strip_prefix(p)).map(|d| (d, radix));
    let (digits, radix) = before(&["&x", "%"], 2)
        .or_else(|| before(&["&h", "&", "#", "$", "0x"], 16))
        .or_else(|| text.strip_suffix('h').map(|digits| (digits, 16)))
        .or_else(|| text.strip_suffix('b').map(|digits| (digits, 2)))
        .or_else(|| before(&["0b"], 2))
        .unwrap_or((&text, 10));
    i64::from_str_radix(digits, radix).ok()
}

/// The string that `text` starts with. Inside it, two quotes stand for one.
fn string(text: &str, escapes: bool) -> Option<(Token, usize)> {
    let mut rest = text.chars();
    let quote = rest.next()?;
    let mut value = String::new();
    loop {
        let c = rest.next()?;
        let ahead = rest.as_str();
        let (c, skip) = match c {
            _ if c == quote && ahead.starts_with(quote) => (c, 1),
            _ if c == quote => {
                let length = text.len() - ahead.len();
                return Some((Token::Text(Rc::new(Text { value, raw: text[1..length - 1].into() })), length));
            }
            '\\' if escapes => escape(ahead).unwrap_or((c, 0)),
            _ => (c, 0),
        };
        value.push(c);
        rest = ahead[skip..].chars();
    }
}

/// The character that a backslash and `text` stand for, and how much of `text` that takes.
fn escape(text: &str) -> Option<(char, usize)> {
    Some(match text.chars().next()? {
        'n' => ('\n', 1),
        'r' => ('\r', 1),
        't' => ('\t', 1),
        '0' => ('\0', 1),
        'x' => (u8::from_str_radix(text.get(1..3)?, 16).ok()?.into(), 3),
        c @ ('\\' | '"') => (c, 1),
        _ => return None,
    })
}
