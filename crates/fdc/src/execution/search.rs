//! Finding a sector: the controller reads each ID field that comes by, until the index hole has passed twice.

use disc::{Crc, Mark, SectorId, Track};
use serde::{Deserialize, Serialize};

use super::{Execution, Next, Stage, Wiring, next_index};
use crate::command::Operation;
use crate::drive::Drives;
use crate::status::{st0, st1, st2};

/// An ID field's mark, four bytes and CRC.
pub(super) const ID_FIELD: u64 = 7;

/// How many of the cells before a mark the controller must have read in order to recognise it.
const LOCK_ON: u64 = 4;

/// The same when Read Track comes out of a data field, and its clock has to settle again on the zeros before the mark.
/// Roudoudou's Secutrack relies on an ID at 9 cells being missed, and a whole preamble is 15: this is between the two.
const LOCK_ON_AFTER_DATA: u64 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Search {
    /// The cell of the second index hole.
    pub(super) limit: u64,
    saw_id: bool,
    /// WC and BC, which are reported only if the sector is not found.
    cylinder_flags: u8,
}

impl Execution {
    pub(super) fn start_search(&mut self, drives: &Drives) -> Option<Next> {
        let track = self.track(drives).filter(|_| drives.is_ready(self.due, self.drive()))?;
        let cell = track.cell_at(self.due);
        let search = Search { limit: next_index(track, cell) + track.length(), saw_id: false, cylinder_flags: 0 };
        let lock_on = match self.stage {
            // Read Track was already reading while it waited for the index hole.
            Stage::Index => 0,
            Stage::DataEnd(_) if self.operation == Operation::ReadTrack => LOCK_ON_AFTER_DATA,
            _ => LOCK_ON,
        };
        Some(self.await_id(search, track, cell + lock_on))
    }

    fn await_id(&self, search: Search, track: &Track, from: u64) -> Next {
        let id = std::iter::successors(track.next_mark(from), |&(cell, _)| track.next_mark(cell + 1))
            .take_while(|&(cell, _)| cell < search.limit && track.encoding() == self.encoding)
            .find(|&(_, mark)| mark == Mark::Id);
        match id {
            Some((cell, _)) => Next::At(cell + ID_FIELD, Stage::Id(search, cell)),
            None => Next::At(search.limit, Stage::NotFound(search)),
        }
    }

    pub(super) fn check_id(&mut self, mut search: Search, cell: u64, wiring: &mut Wiring) -> Option<Next> {
        let track = self.track(wiring.drives)?;
        let [c, h, r, n, high, low] = [1, 2, 3, 4, 5, 6].map(|offset| wiring.noise.read(track, cell, cell + offset));
        let id = SectorId::from([c, h, r, n]);
        let is_sound = Crc::after(self.encoding, Mark::Id).with(&[c, h, r, n]).bytes() == [high, low];
        match self.operation {
            Operation::ReadId if is_sound => {
                self.id = id;
                return Some(Next::End(st0::NORMAL));
            }
            Operation::ReadId => {}
            Operation::ReadTrack => {
                self.st1 |= if id == self.id { 0 } else { st1::NO_DATA };
                self.st1 |= if is_sound { 0 } else { st1::DATA_ERROR };
                return Some(self.await_data(track, cell));
            }
            _ if id == self.id && is_sound => return Some(self.await_data(track, cell)),
            _ if id == self.id => return Some(self.fail(st1::DATA_ERROR, 0)),
            _ if id.cylinder == self.id.cylinder || !is_sound => {}
            _ if id.cylinder == 0xFF => search.cylinder_flags |= st2::BAD_CYLINDER,
            _ => search.cylinder_flags |= st2::WRONG_CYLINDER,
        }
        search.saw_id = true;
        Some(self.await_id(search, track, cell + ID_FIELD))
    }

    pub(super) fn give_up(&mut self, search: Search) -> Next {
        self.fail(if search.saw_id { st1::NO_DATA } else { st1::MISSING_MARK }, search.cylinder_flags)
    }

    pub(super) fn miss_data_mark(&mut self) -> Next {
        self.fail(st1::MISSING_MARK, st2::MISSING_DATA_MARK)
    }
}
