//! The 64 KB that a program is assembled into, and the two addresses that move through it.

use crate::error::Place;

const SIZE: usize = 0x1_0000;

/// Why bytes could not be stored.
pub(crate) enum Refusal {
    PastTheEnd,
    PastTheLimit(usize),
    Overlap(usize, Place),
}

/// Bytes that one line stored.
struct Span {
    addresses: std::ops::Range<usize>,
    place: Place,
}

pub(crate) struct Output {
    /// Where the next byte will run: `$`.
    pub(crate) address: usize,
    /// Where the next byte is stored.
    pub(crate) store: usize,
    /// Inside `phase`, how far `address` was from `store` before it.
    pub(crate) phase: Option<isize>,
    /// The highest address that may be stored to.
    pub(crate) limit: usize,
    /// False after `nocode`.
    pub(crate) enabled: bool,
    memory: Vec<u8>,
    /// For each address, the number of its span counted from 1, or 0.
    owners: Vec<u32>,
    spans: Vec<Span>,
    /// The last line was refused. One report is enough for a section that runs into something.
    refusing: bool,
}

impl Output {
    pub(crate) fn new() -> Self {
        Self {
            address: 0,
            store: 0,
            phase: None,
            limit: SIZE - 1,
            enabled: true,
            memory: vec![0; SIZE],
            owners: vec![0; SIZE],
            spans: Vec::new(),
            refusing: false,
        }
    }

    pub(crate) fn move_to(&mut self, address: usize, store: usize) {
        (self.address, self.store, self.refusing) = (address, store, false);
    }

    /// The addresses move on even if the bytes are refused, so that later labels keep their values.
    pub(crate) fn emit(&mut self, bytes: &[u8], place: Place) -> Result<(), Refusal> {
        let addresses = self.store..self.store + bytes.len();
        (self.address, self.store) = (self.address + bytes.len(), addresses.end);
        let refusal = if bytes.is_empty() {
            return Ok(());
        } else if self.address > SIZE || (self.enabled && self.store > SIZE) {
            Refusal::PastTheEnd
        } else if !self.enabled {
            return Ok(());
        } else if addresses.end > self.limit + 1 {
            Refusal::PastTheLimit(self.limit)
        } else if let Some(taken) = addresses.clone().find(|&address| self.owners[address] != 0) {
            Refusal::Overlap(taken, self.spans[self.owners[taken] as usize - 1].place)
        } else {
            self.memory[addresses.clone()].copy_from_slice(bytes);
            self.owners[addresses.clone()].fill(self.spans.len() as u32 + 1);
            self.spans.push(Span { addresses, place });
            self.refusing = false;
            return Ok(());
        };
        if std::mem::replace(&mut self.refusing, true) { Ok(()) } else { Err(refusal) }
    }

    /// The lowest address that was stored to, and the bytes from there to the highest.
    pub(crate) fn image(&self) -> (u16, &[u8]) {
        let start = self.spans.iter().map(|span| span.addresses.start).min().unwrap_or(0);
        let end = self.spans.iter().map(|span| span.addresses.end).max().unwrap_or(0);
        (start as u16, &self.memory[start..end])
    }
}
