//! Tracks as flux images hold them: a ring of *bit cells*, each with or without a flux reversal.
//!
//! Clock and data cells alternate, and nothing but an address mark says which is which or where a byte starts. So a
//! track's bytes are framed afresh at each mark, and its cells are kept for a controller that reads on past the next.

mod dump;
mod frame;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::{Disc, Track};

pub(crate) use dump::dump;
use frame::decode;

/// Clock and data cells to a byte.
pub(crate) const BYTE: usize = 16;

/// Real drives stop at about 84. This is what an extended DSK image can hold of two sides.
pub(crate) const MAX_CYLINDERS: usize = 102;

/// The most cells that an HFE track can have: over two and a half times those of a CPC's.
pub(crate) const MAX_CELLS: usize = 1 << 18;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Cell {
    Empty,
    Reversal,
    /// Reads differently each time.
    Weak,
}

impl From<bool> for Cell {
    fn from(is_reversal: bool) -> Cell {
        if is_reversal { Cell::Reversal } else { Cell::Empty }
    }
}

/// A track's cells, from the index hole.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Flux {
    /// Eight to a byte, the first in the top bit.
    #[serde(with = "serde_bytes")]
    reversals: Vec<u8>,
    length: usize,
    /// The place of each mark in the track's ring of bytes, and its first cell. In order of place.
    marks: Vec<(usize, usize)>,
}

impl Flux {
    fn new(cells: &[Cell]) -> Flux {
        let pack = |eight: &[Cell]| {
            eight.iter().fold(0, |byte, &cell| byte << 1 | u8::from(cell == Cell::Reversal)) << (8 - eight.len())
        };
        Flux { reversals: cells.chunks(8).map(pack).collect(), length: cells.len(), marks: Vec::new() }
    }

    /// The data bits of the sixteen cells from `first`.
    fn byte_at(&self, first: usize) -> u8 {
        let is_within = first + BYTE <= self.length;
        (first + 1..first + BYTE).step_by(2).fold(0, |byte, cell| {
            let cell = if is_within { cell } else { cell.checked_rem(self.length).unwrap_or(0) };
            byte << 1 | self.reversals.get(cell / 8).map_or(0, |eight| eight >> (7 - cell % 8) & 1)
        })
    }

    /// The bytes that a controller reads once it has locked on to the mark at a place, by their distance from it.
    pub(crate) fn locked_to(&self, place: usize) -> Option<impl Fn(usize) -> u8> {
        let (_, first) = self.marks[self.marks.binary_search_by_key(&place, |&(place, _)| place).ok()?];
        Some(move |distance| self.byte_at(first + distance * BYTE))
    }

    pub(crate) fn is_valid(&self) -> bool {
        self.length.div_ceil(8) == self.reversals.len() && self.marks.iter().all(|&(_, cell)| cell / 4 <= self.length)
    }
}

/// The tracks of an image, as they are decoded.
#[derive(Default)]
pub(crate) struct Sides {
    tracks: [Vec<Arc<Track>>; 2],
    cells_decoded: u64,
}

impl Sides {
    pub(crate) fn put(&mut self, cylinder: usize, side: usize, track: Track) {
        let tracks = &mut self.tracks[side];
        tracks.resize(tracks.len().max(cylinder + 1), Arc::default());
        tracks[cylinder] = Arc::new(track);
    }

    pub(crate) fn decode(&mut self, cylinder: usize, side: usize, cells: Vec<Cell>) {
        self.cells_decoded += cells.len() as u64;
        self.put(cylinder, side, decode(cells));
    }

    /// The disc, and how many cells it took. Images of single-sided discs often list a second side, with nothing on it.
    pub(crate) fn into_disc(mut self) -> (Disc, u64) {
        if self.tracks[1].iter().all(|track| track.next_mark(0).is_none()) {
            self.tracks[1].clear();
        }
        (Disc::from_sides(self.tracks), self.cells_decoded)
    }
}
