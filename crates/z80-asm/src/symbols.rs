//! Labels, constants and variables, and the scopes of local names.
//!
//! A name that this pass has not defined yet takes the value that the pass before gave it.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use crate::error::Place;
use crate::lexer::Word;

/// `None` while it depends on a symbol that is not known.
pub(crate) type Value = Option<i64>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Label,
    Constant,
    Variable,
}

/// A full name in lower case, and the number of the expansion that owns it, if one does.
pub(crate) type Key = (Rc<str>, Option<u32>);

#[derive(Debug)]
pub(crate) struct Definition {
    pub(crate) name: Rc<str>,
    pub(crate) kind: Kind,
    pub(crate) value: Value,
    pub(crate) place: Place,
}

#[derive(Default)]
pub(crate) struct Table {
    pub(crate) definitions: HashMap<Key, Definition>,
    /// Maxam defines `name` as `.name`. This has the key of each such name, or `None` if several routines have one.
    dotted: HashMap<Rc<str>, Option<Key>>,
}

#[derive(Default)]
pub(crate) struct Symbols {
    earlier: Table,
    pub(crate) current: Table,
    /// The last ordinary label, which owns the local ones after it.
    parent: Option<Rc<Word>>,
    /// The macro calls and turns of loops that are open, outermost first.
    expansions: Vec<u32>,
    expansion_count: u32,
    used: HashSet<Key>,
}

impl Symbols {
    pub(crate) fn after(earlier: Table) -> Self {
        Self { earlier, ..Self::default() }
    }

    pub(crate) fn depth(&self) -> usize {
        self.expansions.len()
    }

    pub(crate) fn open_expansion(&mut self) {
        self.expansion_count += 1;
        self.expansions.push(self.expansion_count);
    }

    pub(crate) fn close_expansion(&mut self) {
        self.expansions.pop();
    }

    /// The keys that `word` can stand for, innermost scope first.
    fn keys(&self, word: &Word) -> impl Iterator<Item = Key> {
        let depth = if word.is_local() { word.depth.unwrap_or(usize::MAX).min(self.depth()) } else { 0 };
        let outermost = || match &self.parent {
            Some(parent) if word.is_local() => (format!("{}{}", parent.key, word.key).into(), None),
            _ => (word.key.clone(), None),
        };
        let inner = self.expansions[..depth].iter().rev().map(|&expansion| (word.key.clone(), Some(expansion)));
        inner.chain(std::iter::once_with(outermost))
    }

    /// Gives the name's key, or else the place where it is already defined.
    pub(crate) fn define(&mut self, word: &Rc<Word>, kind: Kind, value: Value, place: Place) -> Result<Key, Place> {
        // An assignment in a loop changes the variable outside it, if there is one.
        let variable = |key: &Key| self.current.definitions.get(key).is_some_and(|old| old.kind == Kind::Variable);
        let assigned = if kind == Kind::Variable { self.keys(word).find(variable) } else { None };
        let key = assigned.clone().or_else(|| self.keys(word).next()).unwrap_or_default();
        let name = match &self.parent {
            Some(parent) if word.is_local() && key.1.is_none() => format!("{}{}", parent.text, word.text).into(),
            _ => word.text.clone(),
        };
        if kind == Kind::Label && !word.is_local() {
            self.parent = Some(word.clone());
        }
        if let (None, Some(old)) = (&assigned, self.current.definitions.get(&key)) {
            return Err(old.place);
        }
        if let (None, None, Some(bare)) = (assigned, key.1, word.key.strip_prefix('.')) {
            self.current.dotted.entry(bare.into()).and_modify(|key| *key = None).or_insert(Some(key.clone()));
        }
        self.current.definitions.insert(key.clone(), Definition { name, kind, value, place });
        Ok(key)
    }

    /// `None` if there is no such symbol.
    pub(crate) fn read(&mut self, word: &Word) -> Option<Value> {
        let find = |key: Key| {
            let earlier = || self.earlier.definitions.get(&key).filter(|old| old.kind != Kind::Variable);
            let value = self.current.definitions.get(&key).or_else(earlier)?.value;
            Some((key, value))
        };
        let dotted = || self.earlier.dotted.get(&word.key).or(self.current.dotted.get(&word.key))?.clone();
        let (key, value) = self.keys(word).find_map(find).or_else(|| dotted().and_then(find))?;
        self.used.insert(key);
        Some(value)
    }

    /// Whether a line above defines `word`. Later lines do not count, or `ifndef x : x equ 1` would never settle.
    pub(crate) fn is_defined(&self, word: &Word) -> bool {
        self.keys(word).any(|key| self.current.definitions.contains_key(&key))
    }

    pub(crate) fn is_used(&self, key: &Key) -> bool {
        self.used.contains(key)
    }

    /// The first symbol on which this pass and the one before disagree.
    pub(crate) fn unsettled(&self) -> Option<&Definition> {
        let (now, before) = (&self.current.definitions, &self.earlier.definitions);
        let changed = now.iter().filter(|(key, new)| before.get(key).is_none_or(|old| old.value != new.value));
        let gone = before.iter().filter(|(key, _)| !now.contains_key(key));
        changed.chain(gone).map(|(_, definition)| definition).min_by_key(|it| (it.place, &it.name))
    }
}
