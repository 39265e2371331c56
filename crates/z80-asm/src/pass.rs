//! One pass over the source, and the loop that repeats it until the symbols settle.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use crate::blocks::{Call, Macro};
use crate::error::{Checked, Errors, Place};
use crate::keyword::{Directive, Keyword};
use crate::lexer::{Token, Word};
use crate::limits;
use crate::output::{Output, Refusal};
use crate::program::{Program, Symbol};
use crate::sources::Sources;
use crate::symbols::{Key, Kind, Symbols, Table, Value};
use crate::tree::{self, Statement};

/// Why the rest of a file is not assembled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stop {
    /// `end` ends the file that it is in.
    End,
    /// A limit was met, which ends the whole assembly.
    Limit,
}

pub(crate) struct Pass<'s, 'l> {
    pub(crate) sources: &'s mut Sources<'l>,
    pub(crate) symbols: Symbols,
    pub(crate) output: Output,
    pub(crate) entry: Option<u16>,
    pub(crate) macros: HashMap<Rc<str>, Rc<Macro>>,
    /// The macro calls that are open, outermost first.
    pub(crate) calls: Vec<Call>,
    pub(crate) nesting: usize,
    pub(crate) place: Place,
    pub(crate) stop: Option<Stop>,
    work: usize,
    errors: Vec<(Place, String)>,
    reported: HashSet<(Place, String)>,
    /// The first use of a symbol that has no value. Unless it depends on itself, another error says why.
    valueless: Option<(Place, String)>,
    /// Indented words that were taken for labels. Each is a misspelt instruction, unless something refers to it.
    doubtful: Vec<(Key, Place, Rc<Word>)>,
}

pub(crate) fn run_until_stable(mut sources: Sources) -> Result<Program, Errors> {
    let (mut earlier, mut work, mut passes) = (Table::default(), 0, 0);
    loop {
        let main = sources.main.clone();
        let mut pass = Pass::new(&mut sources, earlier);
        pass.run(&main);
        (work, passes) = (work + pass.work, passes + 1);
        if pass.stop == Some(Stop::Limit) {
            return Err(pass.into_errors());
        }
        let Some(unsettled) = pass.symbols.unsettled() else { return pass.finish() };
        if passes == limits::PASSES || work > limits::WORK {
            let cause = format!("the value of `{}` has not settled after {passes} passes", unsettled.name);
            pass.errors = vec![(unsettled.place, cause)];
            return Err(pass.into_errors());
        }
        earlier = pass.symbols.current;
    }
}

impl<'s, 'l> Pass<'s, 'l> {
    fn new(sources: &'s mut Sources<'l>, earlier: Table) -> Self {
        Self {
            sources,
            symbols: Symbols::after(earlier),
            output: Output::new(),
            entry: None,
            macros: HashMap::new(),
            calls: Vec::new(),
            nesting: 0,
            place: Place::default(),
            stop: None,
            work: 0,
            errors: Vec::new(),
            reported: HashSet::new(),
            valueless: None,
            doubtful: Vec::new(),
        }
    }

    fn into_errors(self) -> Errors {
        Errors(self.errors.into_iter().map(|(place, cause)| self.sources.error(place, cause)).collect())
    }

    fn finish(mut self) -> Result<Program, Errors> {
        for (key, place, word) in std::mem::take(&mut self.doubtful) {
            if !self.symbols.is_used(&key) {
                self.place = place;
                self.report(format!("unknown instruction `{}` (a label here needs a colon)", word.text));
            }
        }
        if self.errors.is_empty() {
            self.errors.extend(self.valueless.take());
        }
        if !self.errors.is_empty() {
            return Err(self.into_errors());
        }
        let mut listed: Vec<_> = self.symbols.current.definitions.iter().collect();
        listed.retain(|((_, expansion), definition)| expansion.is_none() && definition.kind != Kind::Variable);
        listed.sort_unstable_by_key(|(key, _)| *key);
        let symbols = listed.into_iter().filter_map(|(_, it)| {
            Some(Symbol { name: it.name.to_string(), value: it.value?, is_label: it.kind == Kind::Label })
        });
        let (origin, bytes) = self.output.image();
        Ok(Program {
            origin,
            bytes: bytes.to_vec(),
            entry: self.entry.unwrap_or(origin),
            symbols: symbols.collect(),
            files: self.sources.paths.clone(),
        })
    }

    /// Notes a fault in the current line, and carries on.
    pub(crate) fn report(&mut self, mut cause: String) {
        if self.errors.len() > limits::ERRORS || self.stop == Some(Stop::Limit) {
            return;
        }
        if self.errors.len() == limits::ERRORS {
            cause = format!("there are more errors than these {}", limits::ERRORS);
        } else if let Some(call) = self.calls.first() {
            cause += &format!(" (in `{}`, called at {})", call.name(), self.sources.describe(call.place));
        }
        if self.reported.insert((self.place, cause.clone())) {
            self.errors.push((self.place, cause));
        }
    }

    /// Ends the assembly. The errors so far are dropped, as they may be only references to what was never reached.
    pub(crate) fn give_up(&mut self, cause: String) {
        if self.stop != Some(Stop::Limit) {
            self.errors.clear();
            self.report(cause);
            self.stop = Some(Stop::Limit);
        }
    }

    pub(crate) fn spend(&mut self, work: usize) {
        self.work += work;
        if self.work > limits::WORK_PER_PASS {
            self.give_up(format!("the source expands past the limit of {} tokens", limits::WORK_PER_PASS));
        }
    }

    pub(crate) fn emit(&mut self, bytes: &[u8]) {
        self.spend(bytes.len() / 8);
        let cause = match self.output.emit(bytes, self.place) {
            Ok(()) => return,
            Err(Refusal::PastTheEnd) => "the code runs past &FFFF".into(),
            Err(Refusal::PastTheLimit(limit)) => format!("the code runs past the limit of &{limit:04X}"),
            Err(Refusal::Overlap(address, place)) => {
                format!("&{address:04X} already holds code from {}", self.sources.describe(place))
            }
        };
        self.report(cause);
    }

    pub(crate) fn read_symbol(&mut self, word: &Word) -> Value {
        let value = self.symbols.read(word);
        match value {
            None => self.report(format!("unknown symbol `{}`", word.text)),
            Some(None) if self.valueless.is_none() => {
                self.valueless = Some((self.place, format!("`{}` depends on a symbol defined by itself", word.text)));
            }
            Some(_) => {}
        }
        value.flatten()
    }

    pub(crate) fn define(&mut self, word: &Rc<Word>, kind: Kind, value: Value) -> Checked<Key> {
        if word.register.is_some() {
            return Err(format!("`{}` is a register, and cannot name a symbol", word.text));
        }
        if word.key.contains(['{', '}']) {
            return Err(format!("`{}` has braces that name no macro parameter", word.text));
        }
        self.spend(4);
        let defined = self.symbols.define(word, kind, value, self.place);
        defined.map_err(|first| format!("`{}` is already defined at {}", word.text, self.sources.describe(first)))
    }

    fn label(&mut self, word: &Rc<Word>) -> Option<Key> {
        // Running past the top is reported once, and not again at each use of a label beyond it.
        let address = if self.output.address > 0x1_0000 { self.output.address & 0xFFFF } else { self.output.address };
        let defined = self.define(word, Kind::Label, Some(address as i64));
        defined.map_err(|cause| self.report(cause)).ok()
    }

    /// `tokens` are those of `statement`, with any macro arguments in place.
    pub(crate) fn statement(&mut self, statement: &Statement, tokens: &[Token]) -> Checked {
        let (word, rest) = match tokens {
            [] => return Ok(()),
            [Token::Word(word), rest @ ..] => (word, rest),
            [other, ..] => return Err(format!("expected a label or an instruction, not {}", other.describe())),
        };
        match rest {
            [sign, value @ ..] if tree::defines_name(sign) => {
                let is_constant = sign.keyword() == Some(Keyword::Directive(Directive::Equ));
                return self.assign(word, if is_constant { Kind::Constant } else { Kind::Variable }, value);
            }
            [] if statement.before_colon && word.keyword.is_some_and(|keyword| !keyword.stands_alone()) => {
                self.label(word);
            }
            // In `text db "…"` and `error ld a,1`, the directive is a label.
            [Token::Word(second), operands @ ..]
                if matches!(word.keyword, Some(Keyword::Directive(_))) && is_not_expression(second, operands) =>
            {
                self.label(word);
                return self.operation(second, operands);
            }
            _ if self.is_operation(word) => return self.operation(word, rest),
            [] => {
                let is_plainly_label = statement.in_label_position || word.is_local();
                if let (Some(key), false) = (self.label(word), is_plainly_label) {
                    self.doubtful.push((key, self.place, word.clone()));
                }
            }
            [Token::Word(second), operands @ ..] if self.is_operation(second) => {
                self.label(word);
                return self.operation(second, operands);
            }
            [Token::Word(second), ..] if statement.in_label_position && second.register.is_none() => {
                self.label(word);
                return Err(format!("neither `{}` nor `{}` is an instruction or a macro", word.text, second.text));
            }
            _ => return Err(format!("unknown instruction `{}`", word.text)),
        }
        Ok(())
    }

    fn is_operation(&self, word: &Word) -> bool {
        word.keyword.is_some() || self.macros.contains_key(&word.key)
    }

    fn operation(&mut self, word: &Word, operands: &[Token]) -> Checked {
        match word.keyword {
            Some(Keyword::Mnemonic(mnemonic)) => self.instruction(word, mnemonic, operands),
            Some(Keyword::Directive(directive)) => self.directive(word, directive, operands),
            Some(Keyword::Block(_)) => Err(format!("`{}` cannot come from a macro's argument", word.text)),
            None => self.call(word, operands),
        }
    }
}

/// Whether `word` and `rest` can only be an instruction or data, although a symbol may have a keyword's name.
fn is_not_expression(word: &Word, rest: &[Token]) -> bool {
    match (word.keyword, rest) {
        (Some(keyword @ Keyword::Mnemonic(_)), []) => keyword.stands_alone(),
        (Some(Keyword::Mnemonic(_)), [next, ..]) => !matches!(next, Token::Sign(_)) || next.is("("),
        (_, []) => false,
        _ => matches!(&*word.key, "db" | "dw" | "ds" | "dm" | "defb" | "defw" | "defs" | "defm"),
    }
}
