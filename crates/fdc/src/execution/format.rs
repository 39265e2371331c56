//! Format Track: writes from the index hole, asks the CPU for each sector's ID, and fills up to the next index hole.
//!
//! Nothing checks that the sectors fit. If they do not, the writing goes on round the ring and destroys the first ones.

use std::iter::repeat_n;

use disc::{Crc, Mark, Track};

use super::{Execution, Next, Stage, Wiring, next_index, write_all};
use crate::drive::Drives;
use crate::status::st1;

impl Execution {
    pub(super) fn format_lead_in(&mut self, drives: &mut Drives) -> Option<Next> {
        let track = self.track_mut(drives)?;
        let cell = self.write_gap(track, track.cell_at(self.due), self.encoding.gap_4a());
        let cell = self.write_start_of_field(track, cell, Mark::Index);
        let cell = self.write_gap(track, cell, self.encoding.gap_1());
        Some(self.format_next(track, cell))
    }

    /// Begins a sector at `cell`, or ends the track there.
    fn format_next(&mut self, track: &mut Track, cell: u64) -> Next {
        if self.sectors_done >= self.last {
            let index = next_index(track, cell - 1);
            self.write_gap(track, cell, (index - cell) as usize);
            return Next::At(index, Stage::FormatEnd);
        }
        self.sectors_done += 1;
        let cell = self.write_start_of_field(track, cell, Mark::Id) - 1;
        Next::At(cell, Stage::FormatId { cell, asked: 0 })
    }

    pub(super) fn format_id(&mut self, mark_cell: u64, asked: usize, wiring: &mut Wiring) -> Option<Next> {
        if wiring.register.wants_service {
            return Some(self.fail(st1::OVERRUN, 0));
        }
        let track = self.track_mut(wiring.drives)?;
        let cell = mark_cell + asked as u64;
        if asked > 0 {
            track.write(cell, wiring.register.value);
        }
        if asked < 4 {
            wiring.register.wants_service = true;
            return Some(Next::At(cell + 1, Stage::FormatId { cell: mark_cell, asked: asked + 1 }));
        }

        // The command's N sizes the data field, whatever the ID's says.
        let id = [1, 2, 3, 4].map(|offset| track.byte(mark_cell + offset));
        self.id = [id[0], id[1], id[2], self.id.size_code].into();
        let data = vec![self.extra; self.id.size()];
        let cell = write_all(track, cell + 1, Crc::after(self.encoding, Mark::Id).with(&id).bytes());
        let cell = self.write_gap(track, cell, self.encoding.gap_2());
        let cell = self.write_start_of_field(track, cell, Mark::Data);
        let crc = Crc::after(self.encoding, Mark::Data).with(&data).bytes();
        let cell = write_all(track, cell, data.into_iter().chain(crc));
        let cell = self.write_gap(track, cell, self.gap.into());
        Some(self.format_next(track, cell))
    }

    fn write_gap(&self, track: &mut Track, from: u64, length: usize) -> u64 {
        write_all(track, from, repeat_n(self.encoding.gap_byte(), length))
    }

    /// Writes a preamble and a mark, and returns the cell after them.
    fn write_start_of_field(&self, track: &mut Track, from: u64, mark: Mark) -> u64 {
        let cell = write_all(track, from, self.encoding.preamble(mark).iter().copied());
        track.write_mark(cell, mark);
        cell + 1
    }
}
