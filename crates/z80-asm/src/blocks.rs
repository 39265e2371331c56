//! Runs the tree of a source: conditions, loops, and macros with their arguments.

use std::borrow::Cow;
use std::rc::Rc;

use crate::error::{Checked, Place};
use crate::keyword::{Block, Test};
use crate::lexer::{self, Token, Word};
use crate::limits;
use crate::pass::Pass;
use crate::symbols::Kind;
use crate::tree::{Node, Section};

pub(crate) struct Macro {
    name: Rc<Word>,
    parameters: Vec<Rc<Word>>,
    section: Rc<Section>,
}

pub(crate) struct Call {
    called: Rc<Macro>,
    arguments: Vec<Vec<Token>>,
    pub(crate) place: Place,
}

impl Call {
    pub(crate) fn name(&self) -> &str {
        &self.called.name.text
    }

    fn argument(&self, name: &str) -> Option<&[Token]> {
        let index = self.called.parameters.iter().position(|parameter| &*parameter.key == name)?;
        Some(&self.arguments[index])
    }

    /// Appends what `word` stands for: the argument for `name` or `{name}`, or one word made from `left{name}right`.
    fn substitute(&self, word: &Rc<Word>, tokens: &mut Vec<Token>) -> Checked {
        let bare = word.key.strip_prefix('{').and_then(|key| key.strip_suffix('}')).unwrap_or(&word.key);
        if let Some(argument) = self.argument(bare) {
            tokens.extend_from_slice(argument);
            return Ok(());
        }
        let (mut pasted, mut rest) = (String::new(), &*word.text);
        while let Some((before, after)) = rest.split_once('{')
            && let Some((name, after)) = after.split_once('}')
        {
            pasted += before;
            match self.argument(&name.to_lowercase()) {
                Some([Token::Word(part)]) => pasted += &part.text,
                Some([Token::Number(part)]) => pasted += &part.to_string(),
                Some(_) => return Err(format!("`{name}` must be one word or number to be part of `{}`", word.text)),
                None => return Err(format!("the macro has no parameter `{name}`")),
            }
            rest = after;
        }
        tokens.push(if pasted.is_empty() { Token::Word(word.clone()) } else { Token::from_word(&(pasted + rest)) });
        Ok(())
    }
}

impl Pass<'_, '_> {
    pub(crate) fn run(&mut self, nodes: &[Node]) {
        if self.nesting == limits::NESTING {
            return self.give_up(format!("includes, macros and blocks nest deeper than the limit of {}", self.nesting));
        }
        self.nesting += 1;
        self.spend(4);
        for node in nodes {
            if self.stop.is_some() {
                break;
            }
            if let Err(cause) = self.node(node) {
                self.report(cause);
            }
        }
        self.nesting -= 1;
    }

    fn node(&mut self, node: &Node) -> Checked {
        match node {
            Node::Plain(statement) => {
                let tokens = self.begin(statement.place, &statement.tokens)?;
                self.statement(statement, &tokens)
            }
            Node::If(branches) => self.condition(branches),
            Node::Repeat(section) => self.repeat(section),
            Node::While(section) => self.repeat_while(section),
            Node::Macro(section) => self.define_macro(section),
            Node::Fault(place, cause) => {
                self.begin(*place, &[])?;
                Err(cause.clone())
            }
        }
    }

    /// Moves to a line, and gives its tokens with the arguments of the innermost macro in place.
    fn begin<'t>(&mut self, place: Place, tokens: &'t [Token]) -> Checked<Cow<'t, [Token]>> {
        self.place = place;
        let mut tokens = Cow::Borrowed(tokens);
        if let Some(call) = self.calls.last().filter(|call| !call.arguments.is_empty()) {
            let mut expanded = Vec::with_capacity(tokens.len());
            for token in tokens.iter() {
                match token {
                    Token::Word(word) => call.substitute(word, &mut expanded)?,
                    other => expanded.push(other.clone()),
                }
                if expanded.len() > limits::STATEMENT_LENGTH {
                    self.give_up(format!("the line expands past the limit of {} tokens", limits::STATEMENT_LENGTH));
                    return Ok(Cow::Borrowed(&[]));
                }
            }
            tokens = Cow::Owned(expanded);
        }
        self.spend(4 + tokens.len());
        match tokens.iter().find(|token| matches!(token, Token::Bad(_))) {
            Some(bad) => Err(bad.describe()),
            None => Ok(tokens),
        }
    }

    /// While a condition's value is not known, no branch is taken.
    fn condition(&mut self, branches: &[Section]) -> Checked {
        for branch in branches {
            let operands = self.begin(branch.place, &branch.operands)?;
            let taken = match (branch.test(), &operands[..]) {
                (None, _) => true,
                (Some(Test::Defined(wanted)), [Token::Word(word)]) => self.is_defined(word) == wanted,
                (Some(Test::Defined(_)), _) => return Err("expected one name to test for".into()),
                (Some(Test::Value(wanted)), _) => match self.truth(&operands)? {
                    Some(truth) => truth == wanted,
                    None => break,
                },
            };
            if taken {
                self.run(&branch.body);
                break;
            }
        }
        Ok(())
    }

    pub(crate) fn is_defined(&self, word: &Word) -> bool {
        self.symbols.is_defined(word) || self.macros.contains_key(&word.key)
    }

    fn expand(&mut self, body: &[Node]) {
        self.symbols.open_expansion();
        self.run(body);
        self.symbols.close_expansion();
    }

    fn repeat(&mut self, section: &Section) -> Checked {
        let operands = self.begin(section.place, &section.operands)?;
        let first = if let Block::Repeat { first } = section.kind { first } else { 0 };
        let (count, counter, first) = match lexer::split(&operands)[..] {
            [count] => (count, None, Some(first)),
            [count, [Token::Word(counter)]] => (count, Some(counter), Some(first)),
            [count, [Token::Word(counter)], first] => (count, Some(counter), self.value(first)?),
            _ => return Err("expected a count, then perhaps a counter's name and its first value".into()),
        };
        let count = self.value(count)?;
        for turn in 0..self.within(count, 0..=i32::MAX.into(), "a count") {
            self.place = section.place;
            if let Some(counter) = counter {
                self.define(counter, Kind::Variable, first.map(|first| first.wrapping_add(turn)))?;
            }
            self.expand(&section.body);
            if self.stop.is_some() {
                break;
            }
        }
        Ok(())
    }

    fn repeat_while(&mut self, section: &Section) -> Checked {
        while self.stop.is_none() {
            let operands = self.begin(section.place, &section.operands)?;
            if self.truth(&operands)? != Some(true) {
                break;
            }
            self.expand(&section.body);
        }
        Ok(())
    }

    fn define_macro(&mut self, section: &Rc<Section>) -> Checked {
        let operands = self.begin(section.place, &section.operands)?;
        if !self.calls.is_empty() {
            return Err("a macro cannot be defined inside another".into());
        }
        let mut names = Vec::new();
        for token in operands.iter().filter(|token| !token.is(",")) {
            let Token::Word(word) = token else { return Err(format!("expected a name, not {}", token.describe())) };
            names.push(word.clone());
        }
        let Some((name, parameters)) = names.split_first() else { return Err("the macro has no name".into()) };
        if parameters.len() > limits::PARAMETERS {
            return Err(format!("the macro has more parameters than the limit of {}", limits::PARAMETERS));
        }
        if let Some(twice) = parameters.iter().find(|it| parameters.iter().filter(|p| p.key == it.key).count() > 1) {
            return Err(format!("two parameters are called `{}`", twice.text));
        }
        if name.keyword.is_some() || name.register.is_some() {
            return Err(format!("`{}` is a reserved word, and cannot name a macro", name.text));
        }
        if let Some(old) = self.macros.get(&name.key) {
            return Err(format!("`{}` is already defined at {}", name.text, self.sources.describe(old.section.place)));
        }
        if self.symbols.is_defined(name) {
            return Err(format!("`{}` is used or defined above: a macro must come before its calls", name.text));
        }
        let new = Macro { name: name.clone(), parameters: parameters.to_vec(), section: section.clone() };
        self.macros.insert(name.key.clone(), Rc::new(new));
        Ok(())
    }

    pub(crate) fn call(&mut self, name: &Word, operands: &[Token]) -> Checked {
        let called = self.macros[&name.key].clone();
        // RASM calls a macro that has no parameters as `name (void)`.
        let is_void = matches!(operands, [open, Token::Word(word), _] if open.is("(") && &*word.key == "void");
        let depth = self.symbols.depth();
        let bind = |token: &Token| match token {
            Token::Word(word) if word.is_local() && word.depth.is_none() => {
                Token::Word(Rc::new(Word { depth: Some(depth), ..Word::clone(word) }))
            }
            other => other.clone(),
        };
        let arguments = lexer::split(if is_void { &[] } else { operands });
        let arguments: Vec<Vec<Token>> = arguments.iter().map(|tokens| tokens.iter().map(bind).collect()).collect();
        let wanted = called.parameters.len();
        if arguments.len() != wanted {
            let plural = if wanted == 1 { "" } else { "s" };
            return Err(format!("`{}` takes {wanted} argument{plural}, not {}", name.text, arguments.len()));
        }
        self.calls.push(Call { called: called.clone(), arguments, place: self.place });
        self.expand(&called.section.body);
        self.calls.pop();
        Ok(())
    }
}
