//! The result of an assembly.

use std::path::PathBuf;

/// Assembled code, and its symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    pub(crate) origin: u16,
    pub(crate) bytes: Vec<u8>,
    pub(crate) entry: u16,
    pub(crate) symbols: Vec<Symbol>,
    pub(crate) files: Vec<PathBuf>,
}

/// A label or a constant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Symbol {
    pub(crate) name: String,
    pub(crate) value: i64,
    pub(crate) is_label: bool,
}

impl Program {
    /// Where the first of the bytes belongs: the lowest address that anything was stored at.
    pub fn origin(&self) -> u16 {
        self.origin
    }

    /// Everything from the origin to the highest address stored at, with zeros between the sections.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The address that `run` gives, or else the origin.
    pub fn entry(&self) -> u16 {
        self.entry
    }

    /// The labels and constants, in the order of their names. Those local to a macro or a loop are left out.
    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    /// The low 16 bits of a symbol's value. Case does not matter, and a local label is called `parent.local`.
    pub fn symbol(&self, name: &str) -> Option<u16> {
        let name = name.to_lowercase();
        let index = self.symbols.binary_search_by(|symbol| symbol.name.to_lowercase().cmp(&name)).ok()?;
        Some(self.symbols[index].value as u16)
    }

    /// The main source, then every file that was included: what a build must watch.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }
}

impl Symbol {
    /// The name, in the case of its definition.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The whole value. A constant need not fit in 16 bits.
    pub fn value(&self) -> i64 {
        self.value
    }

    /// Whether it marks a place in the program, rather than being given by `equ`.
    pub fn is_label(&self) -> bool {
        self.is_label
    }
}
