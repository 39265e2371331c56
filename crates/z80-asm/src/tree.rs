//! Gathers a file's tokens into statements, and its statements into conditions, loops and macro bodies.

use std::rc::Rc;

use crate::error::Place;
use crate::keyword::{Block, Directive, Keyword, Test};
use crate::lexer::{Lexer, Token};
use crate::limits;

#[derive(Debug)]
pub(crate) struct Statement {
    pub(crate) place: Place,
    pub(crate) tokens: Vec<Token>,
    /// It is in the first column, or a colon touches it, as labels are written.
    pub(crate) in_label_position: bool,
    /// It is one token, and a colon touches it.
    pub(crate) before_colon: bool,
}

#[derive(Debug)]
pub(crate) enum Node {
    Plain(Statement),
    /// The branches, each under its `if`, `elseif` or `else`.
    If(Vec<Section>),
    Repeat(Section),
    While(Section),
    Macro(Rc<Section>),
    Fault(Place, String),
}

/// A block directive and the statements under it.
#[derive(Debug)]
pub(crate) struct Section {
    pub(crate) kind: Block,
    pub(crate) place: Place,
    pub(crate) operands: Vec<Token>,
    pub(crate) body: Vec<Node>,
}

pub(crate) fn parse(file: u32, source: &str) -> Vec<Node> {
    // CP/M and AMSDOS editors end a file with ^Z, and leave rubbish after it.
    let source = source.trim_start_matches('\u{FEFF}').split('\x1A').next().unwrap_or_default();
    let mut builder = Builder::default();
    let mut lexer = Lexer::default();
    let mut comment = Place { file, line: 1 };
    for (text, line) in source.lines().flat_map(|line| line.trim_end_matches('\r').split('\r')).zip(1..) {
        let place = Place { file, line };
        if !lexer.in_comment || text.contains("*/") {
            comment = place;
        }
        for statement in statements(place, lexer.line(text), !text.starts_with(char::is_whitespace)) {
            builder.add(statement);
            if builder.open.len() > limits::NESTING {
                return vec![Node::Fault(place, format!("blocks nest deeper than the limit of {}", limits::NESTING))];
            }
        }
    }
    if lexer.in_comment {
        builder.push(Node::Fault(comment, "the comment has no `*/`".into()));
    }
    builder.finish()
}

/// Whether `token` gives a meaning to the name before it, as in `name equ 1`.
pub(crate) fn defines_name(token: &Token) -> bool {
    token.is("=")
        || matches!(
            token.keyword(),
            Some(Keyword::Directive(Directive::Equ | Directive::Defl) | Keyword::Block(Block::Macro))
        )
}

/// Cuts a line at its colons.
fn statements(place: Place, tokens: Vec<Token>, in_first_column: bool) -> Vec<Statement> {
    let mut statements = Vec::new();
    let mut tokens = tokens.into_iter().peekable();
    while tokens.peek().is_some() {
        let mut own = Vec::new();
        let mut before_colon = false;
        while let Some(token) = tokens.next() {
            let Token::Colon { touching } = token else {
                own.push(token);
                continue;
            };
            if own.len() != 1 || !tokens.peek().is_some_and(defines_name) {
                before_colon = touching && own.len() == 1;
                break;
            }
        }
        if !own.is_empty() {
            let in_label_position = before_colon || (statements.is_empty() && in_first_column);
            statements.push(Statement { place, tokens: own, in_label_position, before_colon });
        }
    }
    statements
}

#[derive(Default)]
struct Builder {
    done: Vec<Node>,
    /// The blocks that have not ended, outermost first: the branches that have, and the section being read.
    open: Vec<(Vec<Section>, Section)>,
}

impl Builder {
    fn push(&mut self, node: Node) {
        self.open.last_mut().map_or(&mut self.done, |(_, section)| &mut section.body).push(node);
    }

    fn add(&mut self, mut statement: Statement) {
        let place = statement.place;
        let (at, kind) = match &statement.tokens[..] {
            [Token::Word(_), second, ..] if second.keyword() == Some(Keyword::Block(Block::Macro)) => (1, Block::Macro),
            [Token::Word(_), second, ..] if defines_name(second) => return self.push(Node::Plain(statement)),
            [only] if statement.before_colon && only.keyword().is_some_and(|keyword| !keyword.stands_alone()) => {
                return self.push(Node::Plain(statement));
            }
            tokens => match (tokens[0].keyword(), tokens.get(1).and_then(Token::keyword)) {
                (Some(Keyword::Block(kind)), _) => (0, kind),
                (None, Some(Keyword::Block(kind))) => (1, kind),
                _ => return self.push(Node::Plain(statement)),
            },
        };
        let mut operands = statement.tokens.split_off(at);
        let word = operands.remove(0).describe();
        if kind == Block::Macro {
            operands.splice(0..0, statement.tokens);
        } else if at == 1 {
            self.push(Node::Plain(Statement { in_label_position: true, ..statement }));
        }
        if Keyword::Block(kind).stands_alone() && !operands.is_empty() {
            self.push(Node::Fault(place, format!("{word} takes no operands")));
        }
        let section = Section { kind, place, operands, body: Vec::new() };
        match (self.open.last_mut().map(|(branches, open)| (open.kind, branches, open)), kind) {
            (_, Block::If(_) | Block::Repeat { .. } | Block::While | Block::Macro) => {
                self.open.push((Vec::new(), section));
            }
            (Some((Block::If(_) | Block::ElseIf, branches, open)), Block::ElseIf | Block::Else) => {
                branches.push(std::mem::replace(open, section));
            }
            (Some((Block::If(_) | Block::ElseIf | Block::Else, ..)), Block::EndIf)
            | (Some((Block::Repeat { .. }, ..)), Block::EndRepeat | Block::EndMacro)
            | (Some((Block::While, ..)), Block::EndWhile)
            | (Some((Block::Macro, ..)), Block::EndMacro) => self.close(),
            (Some((.., open)), _) => {
                let cause = format!("{word} does not fit the block that line {} opens", open.place.line);
                self.push(Node::Fault(place, cause));
            }
            (None, _) => self.push(Node::Fault(place, format!("{word} is outside any block"))),
        }
    }

    fn close(&mut self) {
        let Some((mut branches, section)) = self.open.pop() else { return };
        self.push(match section.kind {
            Block::Repeat { .. } => Node::Repeat(section),
            Block::While => Node::While(section),
            Block::Macro => Node::Macro(Rc::new(section)),
            _ => {
                branches.push(section);
                Node::If(branches)
            }
        });
    }

    fn finish(mut self) -> Vec<Node> {
        for (branches, section) in std::mem::take(&mut self.open) {
            let first = branches.first().unwrap_or(&section);
            let cause = match first.kind {
                Block::Repeat { .. } => "the loop has no `rend`",
                Block::While => "the loop has no `wend`",
                Block::Macro => "the macro has no `mend`",
                _ => "the condition has no `endif`",
            };
            self.done.push(Node::Fault(first.place, cause.into()));
        }
        self.done
    }
}

impl Section {
    /// What decides whether this branch of a condition is taken. `else` has nothing.
    pub(crate) fn test(&self) -> Option<Test> {
        match self.kind {
            Block::If(test) => Some(test),
            Block::ElseIf => Some(Test::Value(true)),
            _ => None,
        }
    }
}
