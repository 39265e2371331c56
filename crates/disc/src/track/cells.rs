//! A track as plain data, for the files that keep one.

use super::Track;
use crate::field::{Encoding, Mark};
use crate::flux::Flux;
use crate::splice::Splice;

/// More than the longest flux track has room for.
const MAX_MARKS: usize = 8192;

/// All that a head finds on a track. Places count bytes from the index hole.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cells {
    /// How it is recorded.
    pub encoding: Encoding,
    /// One turn. There is none on a track that has never been formatted.
    pub bytes: Vec<u8>,
    /// The places of the address marks.
    pub marks: Vec<(usize, Mark)>,
    /// The places that read differently each time.
    pub weak: Vec<usize>,
    /// The place from which a read is out of step, and by how many clock and data bits.
    pub splice: Option<(usize, u8)>,
}

impl Track {
    /// What is on the track.
    pub fn cells(&self) -> Cells {
        Cells {
            encoding: self.encoding,
            bytes: self.ring.clone(),
            marks: self.marks.clone(),
            weak: self.weak.clone(),
            splice: self.splice.map(|splice| (splice.place, splice.slip)),
        }
    }

    /// This track once it has been written to so that it holds `cells`, unless a place is out of order or out of range.
    pub fn with_cells(&self, cells: Cells) -> Option<Track> {
        let Cells { encoding, bytes: ring, marks, weak, splice } = cells;
        let fit = |places: &[usize]| places.is_sorted() && places.last().is_none_or(|&last| last < ring.len());
        let marked: Vec<usize> = marks.iter().map(|&(place, _)| place).collect();
        let splice = splice.map(|(place, slip)| Splice { place, slip });
        let former_records = self.records.as_ref().or(self.former_records.as_ref()).cloned();
        (fit(&marked) && fit(&weak) && splice.is_none_or(|splice| splice.place <= ring.len())).then(|| Track {
            encoding,
            ring,
            marks,
            weak,
            splice,
            former_records,
            ..Track::default()
        })
    }

    pub(crate) fn is_valid(&self) -> bool {
        self.marks.len() <= MAX_MARKS
            && self.marks.is_sorted_by_key(|&(place, _)| place)
            && self.weak.is_sorted()
            && self.marks.iter().map(|(place, _)| place).chain(&self.weak).all(|&place| place < self.ring.len())
            && self.flux.as_ref().is_none_or(Flux::is_valid)
    }
}
